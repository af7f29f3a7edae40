import type { Database, Diagnostics, Framing } from '../model/index.js';
import { runJob, type Job, type JobOptions } from './job.js';
import {
  isInProfile,
  readDatabase,
  type DatabaseInput,
  type LoadedDatabase,
  type LoadOptions,
} from './read/database.js';

/** What an operation takes when it reads its own database. */
export interface DatabaseJobOptions extends LoadOptions, JobOptions {}

/** Loaded databases that no map applies to, though they may be DEMs: those restored already, and other formats'. */
const outsideProfile = new WeakSet<Database>();

/** Reads a job's database, and stops if it has errors. No output of the job may replace its files. */
export async function loadInput(job: Job, inputs: DatabaseInput, options: LoadOptions): Promise<LoadedDatabase> {
  const loaded = await readDatabase(inputs, job.diagnostics, options);
  job.stopOnErrors();
  for (const file of loaded.files) job.protect(file);
  if (!isInProfile(loaded)) outsideProfile.add(loaded.database);
  return loaded;
}

/** Reads files and folders as one database. It rejects if they have errors, all of which are in `diagnostics`. */
export function loadDatabase(
  inputs: DatabaseInput,
  diagnostics: Diagnostics,
  options: DatabaseJobOptions = {},
): Promise<LoadedDatabase> {
  return runJob(diagnostics, options, (job) => loadInput(job, inputs, options));
}

/** Profile XTCE with a map describes its DEMs and its source's packets: any framing but theirs asks for the packets. */
export async function loadForMessages(
  job: Job,
  inputs: DatabaseInput,
  options: LoadOptions & { readonly framing?: Pick<Framing, 'kind'> },
): Promise<Database> {
  const { database, dems } = await loadInput(job, inputs, options);
  job.stopIfBlocked();
  const kind = options.framing?.kind ?? 'dem';
  return dems && (kind === 'dem' || kind === 'per') ? dems : database;
}

/** For a database that was loaded before the job began: keeps its outputs off the files that the items came from. */
export function protectSources(job: Job, { source, parameters, containers, commands }: Database): void {
  const items = [{ source }, ...parameters, ...containers, ...commands];
  job.protect(...new Set(items.map((item) => item.source?.file)));
}

/** Whether a map may restore a source from this database. A copy, or one built in code, is judged by its framing. */
export function mayBeInProfile(database: Database): boolean {
  return database.framing?.kind === 'dem' && !outsideProfile.has(database);
}
