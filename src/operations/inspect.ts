import { summarise, type Summary } from '../compare/summary.js';
import type { Diagnostics } from '../model/index.js';
import type { FormatName } from '../registry/types.js';
import { runJob } from './job.js';
import { loadInput, type DatabaseJobOptions } from './load.js';
import type { DatabaseInput } from './read/database.js';

/** Says what format a database is in, and counts what it holds. */
export function inspectFiles(
  inputs: DatabaseInput,
  diagnostics: Diagnostics,
  options: DatabaseJobOptions = {},
): Promise<Summary & { readonly format: FormatName }> {
  return runJob(diagnostics, options, async (job) => {
    const { database, format } = await loadInput(job, inputs, options);
    return { format, ...summarise(database) };
  });
}
