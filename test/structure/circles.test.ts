import { readdirSync, readFileSync } from 'node:fs';
import { join, posix, sep } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../support/files.js';

/** An `import` or `export ... from` statement, of values or of types, that names another of our files. */
const STATIC_IMPORT = /^(?:import|export)\s(?:[^;]*?\sfrom\s)?'(\.[^']*)\.js';/gm;

function listImports(file: string, sources: Map<string, string>): string[] {
  const statements = [...sources.get(file).matchAll(STATIC_IMPORT)];
  const imported = statements.map(([, path]) => posix.join(posix.dirname(file), `${path}.ts`));
  const missing = imported.find((path) => !sources.has(path));
  if (missing) throw new Error(`${file} imports ${missing}, which is not there`);
  return [...new Set(imported)];
}

/** At least one circle through each group of files that import each other. */
function findCircles(sources: Map<string, string>): string[] {
  const circles = [];
  const finished = new Set<string>();
  const visit = (file: string, trail: string[]): void => {
    if (finished.has(file)) return;
    if (trail.includes(file)) {
      circles.push([...trail.slice(trail.indexOf(file)), file].join(' > '));
      return;
    }
    for (const imported of listImports(file, sources)) visit(imported, [...trail, file]);
    finished.add(file);
  };
  for (const file of sources.keys()) visit(file, []);
  return circles;
}

test('no files in src import each other in a circle', () => {
  const folder = join(ROOT, 'src');
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('.ts'));
  const sources = new Map(files.map((file) => [file.replaceAll(sep, '/'), readFileSync(join(folder, file), 'utf8')]));
  expect(listImports('index.ts', sources)).toContain('model/diagnostics.ts');
  expect(findCircles(sources)).toEqual([]);
});

function findCirclesClosedBy(statement: string): string[] {
  const sources = {
    'a.ts': "import { b } from './deep/b.js';\nimport { c } from './c.js';",
    'deep/b.ts': "import { c } from '../c.js';",
    'c.ts': `import { join } from 'node:path';\n${statement}`,
  };
  return findCircles(new Map(Object.entries(sources)));
}

test.each([
  "import { a } from './a.js';",
  "import type { A } from './a.js';",
  "import {\n  a,\n  type A,\n} from './a.js';",
  "import * as a from './a.js';",
  "import './a.js';",
  "export * from './a.js';",
  "export type { A } from './a.js';",
])('a circle is found when it is closed by %j', (statement) => {
  expect(findCirclesClosedBy(statement)).toEqual(['a.ts > deep/b.ts > c.ts > a.ts']);
});

test.each(['', "export const load = () => import('./a.js');", "// import { a } from './a.js';"])(
  'two routes to one file are no circle, with %j in it',
  (statement) => expect(findCirclesClosedBy(statement)).toEqual([]),
);

test('an import that leads nowhere is not passed over', () => {
  expect(() => findCirclesClosedBy("import { d } from './d.js';")).toThrow('c.ts imports d.ts');
});
