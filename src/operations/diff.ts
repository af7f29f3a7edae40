import { diffDatabases, type Difference } from '../compare/diff.js';
import { pathOf } from '../io/files.js';
import { UsageError, type Database, type Diagnostics } from '../model/index.js';
import { runJob } from './job.js';
import type { DatabaseJobOptions } from './load.js';
import { applyMap, isInProfile, readDatabase, type DatabaseInput, type LoadedDatabase } from './read/database.js';

/** Compares the meaning of two databases, in any formats. A `map` restores each that is in the Required Practices. */
export function diffFiles(
  before: DatabaseInput,
  after: DatabaseInput,
  diagnostics: Diagnostics,
  options: DatabaseJobOptions = {},
): Promise<Difference[]> {
  return runJob(diagnostics, options, async (job) => {
    const { map, ...readOptions } = options;
    const older = await readDatabase(before, job.diagnostics, readOptions);
    const newer = await readDatabase(after, job.diagnostics, readOptions);
    job.stopOnErrors();
    if (map && !isInProfile(older) && !isInProfile(newer)) {
      throw new UsageError('map-unused', 'neither side is XTCE in the Required Practices', { file: pathOf(map) });
    }
    const restore = async (side: LoadedDatabase): Promise<Database> =>
      (map && isInProfile(side) ? await applyMap(side, map, job.diagnostics) : side).database;
    const sides = await Promise.all([restore(older), restore(newer)]);
    job.stopOnErrors();
    return diffDatabases(...sides);
  });
}
