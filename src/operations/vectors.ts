import { join } from 'node:path';
import type { Diagnostics } from '../model/index.js';
import { runJob, type Job } from './job.js';
import { loadInput, type DatabaseJobOptions } from './load.js';
import type { DatabaseInput, LoadOptions } from './read/database.js';

/** The text of a vector file for a job's database. */
export async function makeVectors(
  job: Job,
  inputs: DatabaseInput,
  options: LoadOptions,
): Promise<{ text: string; count: number }> {
  const { generateVectors } = await import('../conformance/generate/index.js');
  const generated = generateVectors(await loadInput(job, inputs, options), job.diagnostics, options);
  job.stopIfBlocked();
  return generated;
}

/** Writes boundary vectors for a database to `vectors.json` in the folder `output`, and counts them. */
export function writeVectors(
  inputs: DatabaseInput,
  diagnostics: Diagnostics,
  options: DatabaseJobOptions & { readonly output: string },
): Promise<{ vectors: number; file: string }> {
  return runJob(diagnostics, options, async (job) => {
    const { text, count } = await makeVectors(job, inputs, options);
    const file = join(options.output, 'vectors.json');
    job.outputs.add(file, text);
    return { vectors: count, file };
  });
}
