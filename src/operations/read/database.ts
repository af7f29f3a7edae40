import { asFile, type Input, type InputFile } from '../../io/files.js';
import { isFolder } from '../../io/folders.js';
import { UsageError, type Database, type Diagnostics } from '../../model/index.js';
import { findFormat } from '../../registry/index.js';
import type { FormatName, FormatReadOptions } from '../../registry/types.js';
import { checkNotPacked, detectCommonFormat } from './detect.js';
import { adoptEarlierForms } from './earlier-forms.js';
import { allowNeighbours, gatherFolder, reportStrays } from './folders.js';

/** The files and folders of one database. */
export type DatabaseInput = Input | readonly Input[];

export interface ReadOptions extends FormatReadOptions {
  /** Detected when absent. */
  readonly from?: FormatName;
}

export interface LoadOptions extends ReadOptions {
  /** The map file of a database in the Required Practices, which restores its source's names and layout. */
  readonly map?: Input;
}

export interface LoadedDatabase {
  readonly database: Database;
  /** With a map: the DEMs that the XTCE describes, under the source's names and with its full meaning. */
  readonly dems?: Database;
  readonly format: FormatName;
  /** Every file that was read. */
  readonly files: readonly InputFile[];
}

/** Reads files and folders as one database. The result is usable only if `diagnostics` has no errors. */
export async function readDatabase(
  inputs: DatabaseInput,
  diagnostics: Diagnostics,
  options: LoadOptions = {},
): Promise<LoadedDatabase> {
  const from = options.from && findFormat(options.from);
  const gathered = [inputs].flat().map((input) => {
    if (typeof input === 'string' && isFolder(input)) return gatherFolder(input, from);
    return { files: [checkNotPacked(asFile(input))], seen: [] };
  });
  const given = gathered.flatMap(({ files }) => files);
  if (given.length === 0) throw new UsageError('input-empty', 'no input was given');
  const format = from ?? detectCommonFormat(given);
  const reader = await (format.loadReader?.() ?? format.load());
  const files = [...given];
  const database = await reader.read(given, diagnostics, { ...options, ...allowNeighbours(files) });
  const seen = gathered.flatMap((folder) => folder.seen);
  reportStrays(seen, files, format, reader, diagnostics);
  const loaded = { database: await adoptEarlierForms(database), format: format.name, files };
  return options.map === undefined || diagnostics.hasErrors ? loaded : applyMap(loaded, options.map, diagnostics);
}

/** Whether a database was read as the Required Practices have it, so that a map can restore its source. */
export function isInProfile({ format, database, dems }: LoadedDatabase): boolean {
  return !dems && findFormat(format).takesMap === true && database.framing?.kind === 'dem';
}

/** Restores the source of a database in the Required Practices. */
export async function applyMap(loaded: LoadedDatabase, map: Input, diagnostics: Diagnostics): Promise<LoadedDatabase> {
  const file = asFile(map);
  if (!isInProfile(loaded)) {
    const message = 'a map applies only to XTCE in the Required Practices, and the database is not';
    throw new UsageError('map-unused', message, { file: file.path });
  }
  const { pairWithProfile } = await import('../../codec/per/profiles.js');
  const { parseMap } = await import('../../practices/map/file.js');
  const { lift } = await import('../../practices/lift/index.js');
  const lifted = lift(loaded.database, parseMap(file, diagnostics), diagnostics);
  const database = await adoptEarlierForms(lifted.database);
  const dems = await adoptEarlierForms(lifted.dems);
  return { ...loaded, database, dems: pairWithProfile(dems, loaded.database), files: [...loaded.files, file] };
}
