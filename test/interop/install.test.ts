import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, test } from 'vitest';
import { PRINTED, PROGRAM, writeCredentials } from '../docs/library-program.js';
import { followReadme } from '../docs/session.js';
import { ROOT, scratch } from '../support/files.js';
import { jsonLines, run } from '../support/run.js';

// What `npm run` adds to the environment would point a new npm back at this checkout.
const env = {
  ...Object.fromEntries(
    Object.keys(process.env).flatMap((name) =>
      /^npm_(package|lifecycle|config_local_prefix)/.test(name) ? [[name, undefined]] : [],
    ),
  ),
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_prefer_offline: 'true',
};

function succeed(cwd, program, ...args) {
  const { status, stdout, stderr } = run(program, args, { cwd, env });
  expect(status, `${program} ${args.join(' ')}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

/** Packing and installing both build, so they work on a copy of the tracked files. */
const copy = join(scratch(), 'xtcekit');
const tracked = succeed(ROOT, 'git', 'ls-files', '-z')
  .split('\0')
  .filter((path) => path && existsSync(join(ROOT, path)));

beforeAll(() => {
  for (const path of tracked) cpSync(join(ROOT, path), join(copy, path));
  succeed(copy, 'git', 'init', '-q');
  succeed(copy, 'git', 'add', '-A');
  const identity = ['user.name=test', 'user.email=test@example.invalid', 'commit.gpgsign=false'];
  succeed(copy, 'git', ...identity.flatMap((setting) => ['-c', setting]), 'commit', '-qm', 'Copy');
  symlinkSync(join(ROOT, 'node_modules'), join(copy, 'node_modules'));
});

function pack() {
  mkdirSync(join(copy, 'dist'), { recursive: true });
  writeFileSync(join(copy, 'dist/left-by-an-earlier-build.js'), '');
  for (const folder of ['yamcs/target', 'spp/.venv', 'spp/__pycache__']) {
    mkdirSync(join(copy, 'adapters', folder), { recursive: true });
    writeFileSync(join(copy, 'adapters', folder, 'left-by-setup'), '');
  }
  return join(copy, succeed(copy, 'npm', 'pack', '--silent').trim());
}

describe.each([
  ['npm pack', pack],
  ['a git URL', () => `git+${pathToFileURL(copy)}`],
])('installed from %s', (_, source) => {
  const project = scratch();
  const installed = join(project, 'node_modules/xtcekit');
  const xtcekit = (line) => succeed(project, join(project, 'node_modules/.bin/xtcekit'), ...line.split(' '));

  beforeAll(() => {
    writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }');
    succeed(project, 'npm', 'install', source());
    cpSync(join(installed, 'examples'), join(project, 'examples'), { recursive: true });
  });

  test('it holds the built code, its data and the manual, and nothing else', () => {
    const built = tracked.flatMap((path) =>
      /^src\/.*\.ts$/.test(path) ? ['.js', '.d.ts'].map((end) => `dist${path.slice(3, -3)}${end}`) : [],
    );
    const shipped =
      /^((adapters|docs|examples|features|schemas|vectors)\/|(README.md|CONTRIBUTING.md|LICENSE|package.json)$)/;
    const held = readdirSync(installed, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map(({ parentPath, name }) => join(parentPath, name).slice(installed.length + 1))
      .filter((path) => !path.startsWith('node_modules/'));
    expect(held.sort()).toEqual([...built, ...tracked.filter((path) => shipped.test(path))].sort());
  });

  test('convert, decode and certify work', () => {
    xtcekit('convert examples/itos --to xtce -o kestrel.xml');
    const decoded = xtcekit(
      'decode examples/kestrel.packets.bin --db kestrel.xml --map kestrel.map.json --framing ccsds',
    );
    expect(jsonLines(decoded).map(({ eng }) => eng.BATT_V)).toEqual([28, 26.5, 25.5, 25]);
    xtcekit('certify -o report');
    const { verdict, selection } = JSON.parse(readFileSync(join(project, 'report/results.json'), 'utf8'));
    expect([verdict, selection.complete]).toEqual(['passed', true]);
  });

  // Both sources give the same files, and setting up is slow.
  test.each(source === pack ? ['yamcs', 'spp'] : [])(
    'one command sets up the %s adapter, which then certifies',
    (name) => {
      const adapter = `node_modules/xtcekit/adapters/${name}`;
      const early = run(`${adapter}/run`, [], { cwd: project });
      expect([early.status, early.stderr]).toEqual([1, expect.stringContaining(`adapters/${name}/setup`)]);
      succeed(project, `${adapter}/setup`);
      xtcekit(`certify --adapter ${adapter}/run --timeout 120 --case signed/receive/* --repeats 1 -o ${name}`);
      const { verdict, translation } = JSON.parse(readFileSync(join(project, name, 'results.json'), 'utf8'));
      expect([verdict, translation.dialect]).toEqual(['passed', name]);
    },
  );

  test("the library page's program compiles strictly, declarations included, and runs", () => {
    const compilerOptions = { strict: true, skipLibCheck: false, module: 'nodenext', target: 'es2022', types: [] };
    writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: ['program.ts'] }));
    writeFileSync(join(project, 'program.ts'), PROGRAM);
    writeCredentials(project);
    succeed(project, process.execPath, join(ROOT, 'node_modules/typescript/bin/tsc'));
    expect(succeed(project, process.execPath, 'program.js')).toBe(PRINTED);
  });
});

test("the README's npm start writes what it says, and its npx commands then work", () => {
  const [, listing] = succeed(copy, 'npm', 'start').split('The outputs are in');
  const outputs = Array.from(listing.matchAll(/^ {2}(\S+)/gm), ([, path]) => path);
  expect(outputs).toContain('index.html');
  expect(outputs.filter((path) => !existsSync(join(copy, 'reports', path)))).toEqual([]);
  followReadme({
    cwd: copy,
    env: { ...env, npm_config_cache: scratch(), npm_config_offline: 'true', XTCE_SCHEMA_DIR: '' },
  });
});
