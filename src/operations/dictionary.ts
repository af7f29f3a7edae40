import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { UsageError, type Database, type Diagnostics } from '../model/index.js';
import { runJob, type Job, type JobOptions } from './job.js';
import { loadInput, protectSources, type DatabaseJobOptions } from './load.js';
import type { DatabaseInput } from './read/database.js';

export interface WrittenDictionary {
  /** The path of the front page. */
  readonly index: string;
  readonly files: number;
}

async function writeSite(job: Job, database: Database, folder: string): Promise<WrittenDictionary> {
  const { removeStalePages, renderDictionary } = await import('../report/dictionary/index.js');
  const written = new Set<string>();
  for (const { path, text } of await renderDictionary(database, job.diagnostics)) {
    job.outputs.add(join(folder, path), text);
    written.add(path);
    // Lets an interrupt be heard, while the earlier site is still whole.
    await setImmediate();
  }
  job.stopIfBlocked();
  // The old pages go only once the new ones are in place.
  await job.commit();
  removeStalePages(folder, written, job.diagnostics);
  return { index: join(folder, 'index.html'), files: written.size };
}

/** Writes a database as a site to browse offline, in place of an earlier one. It gives the path of the front page. */
export function writeDictionary(
  database: Database,
  diagnostics: Diagnostics,
  folder: string,
  options: JobOptions = {},
): Promise<string> {
  return runJob(diagnostics, options, async (job) => {
    protectSources(job, database);
    return (await writeSite(job, database, folder)).index;
  });
}

/** Reads a database, and writes its site to the folder `output`. */
export function writeDictionaryFiles(
  inputs: DatabaseInput,
  diagnostics: Diagnostics,
  options: DatabaseJobOptions & { readonly output: string },
): Promise<WrittenDictionary> {
  return runJob(diagnostics, options, async (job) => {
    if (options.output === '-' || options.output === '') {
      throw new UsageError('output-not-folder', 'a dictionary is many files, so -o must name a folder');
    }
    const { database } = await loadInput(job, inputs, options);
    job.stopIfBlocked();
    return writeSite(job, database, options.output);
  });
}
