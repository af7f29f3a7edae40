import { readInputFile } from '../io/files.js';
import { packageVersion } from '../io/package-files.js';
import { sameData, UsageError } from '../model/index.js';
import type { Results } from './results.js';
import { readShaped } from './shapes/common.js';
import { resultsShape } from './shapes/results.js';
import { readFilters, type Filters } from './settings.js';
import type { Suite } from './suite/suite.js';
import { listDistinctWarnings } from './translation/warnings.js';

/** What was put to which system, and how each case went. */
export interface Tested extends Pick<Results, 'system' | 'translation' | 'repeats' | 'cases'> {
  readonly filters: Filters;
}

const CODE = 'certify-bad-shard';

const hashesOf = ({ vectors, features }: Pick<Results, 'vectors' | 'features'>): string[] =>
  [...vectors, ...features].map(({ sha256 }) => sha256).sort();

/** What every shard of one run shares. */
function identityOf({ system, selection, repeats }: Results): unknown[] {
  const { name, version, capabilities, dialect, link } = system;
  return [
    { name, version, capabilities, dialect, link },
    { ...readFilters(selection), shard: selection.shard?.count },
    repeats,
  ];
}

function mergeTranslations(shards: readonly Results[]): Results['translation'] {
  const translations = shards.flatMap(({ translation }) => translation ?? []);
  const warnings = listDistinctWarnings(translations.flatMap((translation) => translation.warnings));
  return translations[0] && { dialect: translations[0].dialect, warnings };
}

/** Joins the results of all the shards of one run. Any that are missing, repeated or of another run are refused. */
export function mergeShards(paths: readonly string[], suite: Suite): Tested {
  const shards = new Map<number, Results>();
  let first: Results | undefined;
  for (const file of paths) {
    const results = readShaped(readInputFile(file), resultsShape, CODE) as unknown as Results;
    const { index } = results.selection.shard ?? {};
    const refuse = (cause: string): UsageError => new UsageError(CODE, cause, { file });
    if (index === undefined) throw refuse('is not the results of a shard');
    if (shards.has(index)) throw refuse(`is shard ${index} again`);
    if (results.tool.version !== packageVersion() || !sameData(hashesOf(results), hashesOf(suite))) {
      throw refuse('was made with another version or other cases; give the same --db, --vectors and --features');
    }
    first ??= results;
    const isSameRun = sameData(identityOf(results), identityOf(first));
    if (!isSameRun) throw refuse(`differs from ${paths[0]} in its system or its options`);
    shards.set(index, results);
  }
  const count = first?.selection.shard?.count ?? 1;
  if (!first || shards.size !== count)
    throw new UsageError(CODE, `the run has ${count} shards, and ${shards.size} were given`);
  const all = [...shards.values()];
  const order = new Map(suite.cases.map(({ id }, at) => [id, at]));
  const byId = new Map(all.flatMap((shard) => shard.cases).map(({ knownFailure: _listed, ...one }) => [one.id, one]));
  return {
    system: { ...first.system, restarts: all.reduce((sum, shard) => sum + shard.system.restarts, 0) },
    translation: mergeTranslations(all),
    filters: readFilters({ ...first.selection, shard: undefined }),
    repeats: first.repeats,
    cases: [...byId.values()].sort((a, b) => (order.get(a.id) ?? -1) - (order.get(b.id) ?? -1)),
  };
}
