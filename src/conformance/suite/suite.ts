import { basename, join, resolve, sep } from 'node:path';
import { readInputFile, type InputFile } from '../../io/files.js';
import { packagePath } from '../../io/package-files.js';
import { UsageError, type Diagnostics } from '../../model/index.js';
import { filesIn, isFolder } from '../../io/folders.js';
import { REQUIREMENTS } from '../catalogue.js';
import type { HashedFile, Results } from '../results.js';
import { readShaped } from '../shapes/common.js';
import { expectsSomething, vectorFileShape, type VectorFile, type VectorGroup } from '../shapes/vectors.js';
import { CALIBRATION_TOLERANCE, sha256, type Case } from './case.js';
import { readFeatures, type Scenario } from './features.js';

export interface Suite {
  readonly cases: readonly Case[];
  readonly vectors: Results['vectors'];
  readonly features: readonly HashedFile[];
}

/** What a user adds to the standard's suite. */
export interface OwnCases {
  readonly featureFolders?: readonly string[];
  readonly vectorFiles?: readonly InputFile[];
}

type CaseOrigin = Pick<Case, 'feature' | 'scenario' | 'location' | 'tags' | 'own'>;

export function vectorFilesAt(path: string): InputFile[] {
  const paths = isFolder(path) ? filesIn(path).filter((file) => file.endsWith('.json')) : [path];
  if (paths.length === 0) throw new UsageError('certify-bad-vectors', 'holds no vector files', { file: path });
  return paths.map(readInputFile);
}

function casesOfGroup(file: VectorFile, group: VectorGroup, setting: CaseOrigin): Case[] {
  const { name, vectors, ...shared } = group;
  return vectors.map(({ definition: key, ...vector }) => {
    if (key !== undefined && !Object.hasOwn(file.definitions, key)) {
      const message = `${vector.id} of ${name} needs the definition ${key}, which is missing`;
      throw new UsageError('certify-bad-vectors', message, { file: setting.location });
    }
    const definition = key === undefined ? undefined : file.definitions[key];
    return { ...setting, ...shared, ...vector, definition, layouts: file.layouts, generated: file.generated };
  });
}

const slug = (text: string): string =>
  text
    .toLowerCase()
    .replace(/[^\p{L}\d]+/gu, '-')
    .replace(/^-|-$/g, '');
const portable = (path: string): string => path.split(sep).join('/');

function caseOfScenario({ draft, tags }: Scenario, id: string, setting: CaseOrigin): Case {
  const { exchanges, definition, note } = draft;
  const isEither = exchanges.some(({ or }) => or);
  return {
    ...setting,
    id,
    requirements: tags.filter((tag) => tag.startsWith('@C3I-')).map((tag) => tag.slice(1)),
    verdict: isEither ? 'acceptable' : exchanges.some(({ expect }) => expect.rejected) ? 'invalid' : 'valid',
    origin: setting.own ? "Given in the user's feature file." : 'Worked from the standard, in the feature file.',
    tolerance: draft.isApproximate ? CALIBRATION_TOLERANCE : undefined,
    definition,
    exchanges,
    note,
  };
}

function checkCases(cases: readonly Case[], diagnostics: Diagnostics): void {
  const seen = new Set<string>();
  for (const { id, requirements, location, exchanges } of cases) {
    const [, file = location, line] = /^(.*):(\d+)$/.exec(location) ?? [];
    const at = { file, line: line === undefined ? undefined : Number(line) };
    if (seen.has(id)) diagnostics.error('certify-duplicate-case', `two cases have the id ${id}`, at);
    seen.add(id);
    if (!expectsSomething(exchanges)) diagnostics.error('certify-bad-vectors', `${id} expects nothing`, at);
    for (const unknown of requirements.filter((requirement) => !REQUIREMENTS.has(requirement))) {
      diagnostics.error('certify-unknown-requirement', `${unknown} is not a C3I requirement`, at);
    }
  }
}

/** The standard's features and golden vectors, then the user's own. Usable only if `diagnostics` has no errors. */
export async function loadSuite(
  diagnostics: Diagnostics,
  { featureFolders = [], vectorFiles = [] }: OwnCases = {},
): Promise<Suite> {
  const vectors: Results['vectors'][number][] = [];
  const noted = (path: string, bytes: Uint8Array, file: VectorFile): VectorFile => {
    const count = file.groups.reduce((sum, group) => sum + group.vectors.length, 0);
    vectors.push({ path, sha256: sha256(bytes), count, ...(file.generated && { generated: true }) });
    return file;
  };
  const golden = new Map(
    vectorFilesAt(packagePath('vectors')).flatMap(({ path, bytes }) => {
      const file = noted(`vectors/${basename(path)}`, bytes, JSON.parse(Buffer.from(bytes).toString()) as VectorFile);
      return file.groups.map((group) => [group.name, { file, group }] as const);
    }),
  );

  const features: HashedFile[] = [];
  const parts: Case[][] = [];
  const rowCounts = new Map<string, number>();
  for (const folder of [undefined, ...featureFolders]) {
    if (folder !== undefined && !isFolder(folder))
      throw new UsageError('certify-bad-feature', 'is not a folder', { file: folder });
    const before = diagnostics.errorCount;
    const root = folder ?? packagePath('features');
    const { scenarios, sources } = await readFeatures(resolve(root), diagnostics);
    if (scenarios.length === 0 && diagnostics.errorCount === before) {
      throw new UsageError('certify-bad-feature', 'holds no scenarios', { file: root });
    }
    const pathOf = (file: string): string => portable(join(folder ?? 'features', file));
    for (const [file, text] of sources) features.push({ path: pathOf(file), sha256: sha256(text) });
    const prefix = folder === undefined ? '' : 'own/';
    for (const scenario of scenarios) {
      const { file, line, feature, name, tags, draft } = scenario;
      const location = `${pathOf(file)}:${line}`;
      const setting: CaseOrigin = { feature, scenario: name, location, tags, ...(prefix && { own: true }) };
      for (const wanted of draft.groups) {
        const found = golden.get(wanted);
        if (found)
          parts.push(casesOfGroup(found.file, found.group, setting).map((one) => ({ ...one, id: prefix + one.id })));
        else diagnostics.error('certify-bad-step', `no vectors are named ${wanted}`, { file: pathOf(file), line });
      }
      if (draft.exchanges.length === 0) continue;
      const stem = `${prefix}${portable(file).replace(/\.feature$/, '')}/${slug(name)}`;
      const row = (rowCounts.get(stem) ?? 0) + 1;
      rowCounts.set(stem, row);
      parts.push([caseOfScenario(scenario, `${stem}/${row}`, setting)]);
    }
  }

  for (const input of vectorFiles) {
    const file = noted(input.path, input.bytes, readShaped(input, vectorFileShape, 'certify-bad-vectors', diagnostics));
    const feature = file.generated ? "Vectors generated by xtcekit's codec" : "The user's own vectors";
    for (const group of file.groups) {
      const tags = group.requirements.map((id) => `@${id}`);
      parts.push(casesOfGroup(file, group, { feature, scenario: group.name, location: input.path, tags, own: true }));
    }
  }
  const cases = parts.flat();
  checkCases(cases, diagnostics);
  return { cases, vectors, features: features.sort((a, b) => (a.path < b.path ? -1 : 1)) };
}
