import { join } from 'node:path';
import { compact, UsageError } from '../model/index.js';
import type { ReadOptions } from '../operations/read/database.js';
import { READ_OPTIONS } from '../registry/index.js';
import { MISSIONS, SYSTEMS } from './catalogue.js';
import type { Selection } from './results.js';

/** Which cases to put, and to whom. The options for reading a database apply to `db`. */
export interface CertifySettings extends ReadOptions {
  /** The system's adapter, as a shell command. Without it or `replies`, xtcekit's own codec is tested. */
  readonly adapter?: string;
  /** A lab's replies to exported requests. */
  readonly replies?: string;
  /** The `results.json` of every shard of one run, to be joined in place of testing anything. */
  readonly merge?: readonly string[];
  /** Only what Appendix C applies to this system, such as `MS`, and to this reference mission, such as `IC`. */
  readonly system?: string;
  readonly mission?: string;
  /** Only these cases, such as `@C3I-1525 or @send`. */
  readonly tags?: string;
  /** Only these cases, by id. One that ends in `*` stands for all that begin so. */
  readonly cases?: readonly string[];
  /** Only every `count`th case, from the `index`th. Both count from 1. */
  readonly shard?: Selection['shard'];
  /** Folders of your own feature files. */
  readonly features?: readonly string[];
  /** Your own vector files, or folders of them. */
  readonly vectors?: readonly string[];
  /** The files of your own database, for which vectors are generated, and its map. */
  readonly db?: readonly string[];
  readonly map?: string;
  /** Files of your claims for the requirements that no run can pass. */
  readonly evidence?: readonly string[];
  /** A file of the ids of cases that are expected to fail. */
  readonly knownFailures?: string;
  /** How many times to put each case. The default is 2. */
  readonly repeats?: number;
  /** How long to wait for each reply. The default is 10. */
  readonly timeoutSeconds?: number;
  /** The folder for `results.json`, `index.html` and `junit.xml`. Without it, nothing is written. */
  readonly output?: string;
}

/** The settings that narrow the suite. */
export type Filters = Pick<Selection, 'system' | 'mission' | 'tags' | 'cases' | 'shard'>;

const MAX_REPEATS = 100;
const MAX_TIMEOUT_SECONDS = 86_400;

/** The code of a system of Appendix C, from its code or its name in any letter case. */
function findSystemCode(text: string): string | undefined {
  return Object.entries(SYSTEMS).find((names) => names.some((name) => name.toLowerCase() === text.toLowerCase()))?.[0];
}

const isCount = (value: number, most: number): boolean => Number.isInteger(value) && value >= 1 && value <= most;

/** Refuses a setting that is out of range, and those that do not go together. */
export function checkSettings(settings: CertifySettings): void {
  const { adapter, replies, merge, system, mission, tags, cases, shard, repeats, timeoutSeconds = 1 } = settings;
  const need = (holds: unknown, message: string): void => {
    if (!holds) throw new UsageError('usage', message);
  };
  const isMission = MISSIONS.some((code) => code === mission);
  const choosesRun = [adapter, replies, system, mission, tags, cases, shard, repeats].some((one) => one !== undefined);
  need(adapter === undefined || adapter.trim(), 'the adapter must be a command');
  need(adapter === undefined || replies === undefined, 'give an adapter or a file of replies, not both');
  need(!merge || !choosesRun, 'a merge runs nothing, so it takes no adapter, replies, repeats or choice of cases');
  need(system === undefined || findSystemCode(system), `the system must be one of ${Object.keys(SYSTEMS).join(', ')}`);
  need(mission === undefined || isMission, `the mission must be one of ${MISSIONS.join(', ')}`);
  need(
    !shard || (Number.isInteger(shard.count) && isCount(shard.index, shard.count)),
    'a shard is K/N, with K from 1 to N',
  );
  need(isCount(repeats ?? 1, MAX_REPEATS), `the repeats must be a whole number from 1 to ${MAX_REPEATS}`);
  need(
    timeoutSeconds > 0 && timeoutSeconds <= MAX_TIMEOUT_SECONDS,
    `the timeout must be above 0, and at most ${MAX_TIMEOUT_SECONDS} seconds`,
  );
}

/** The filters among the settings, as the results record them. */
export function readFilters({ system, mission, tags, cases, shard }: Filters): Filters {
  return compact({ system: system && findSystemCode(system), mission, tags, cases, shard });
}

/** The flag of each setting that decides what a case is and who answers it, which a rerun needs too. */
const RERUN_FLAGS = new Map<string, string>([
  ...['adapter', 'replies', 'db', 'from', 'map'].map((key) => [key, `--${key}`] as const),
  ...READ_OPTIONS.map(({ key, flag }) => [key, flag.replace(/ .*/, '')] as const),
  ...['features', 'vectors', 'repeats'].map((key) => [key, `--${key}`] as const),
  ['timeoutSeconds', '--timeout'],
]);

function quoted(word: string): string {
  if (/^[\w@%+=:,./-]+$/.test(word)) return word;
  return process.platform === 'win32' ? `"${word.replaceAll('"', '""')}"` : `'${word.replaceAll("'", "'\\''")}'`;
}

/** It writes to a folder of its own, so that it does not replace the report that names it. */
export function rerunCommand(settings: CertifySettings, id: string): string {
  const given = new Map<string, unknown>(Object.entries(settings));
  const words = [...RERUN_FLAGS].flatMap(([key, flag]) =>
    [given.get(key) || []].flat().flatMap((value) => (value === true ? [flag] : [flag, String(value)])),
  );
  const output = join(settings.output ?? 'reports', 'rerun');
  return ['xtcekit', 'certify', ...words, '--case', id, '-o', output].map(quoted).join(' ');
}
