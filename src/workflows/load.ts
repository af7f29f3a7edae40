import { basename } from 'node:path';
import { pairWithProfile } from '../codec/per/profiles.js';
import type { FormatName, FormatReadOptions } from '../registry/types.js';
import { MAX_INPUT_BYTES, readInputFile, type InputFile } from '../io/files.js';
import { UsageError, type Database, type Diagnostics } from '../model/index.js';
import { checkNotPacked, detectFormat, formatByName } from './detect.js';
import { formatNamed } from './formats.js';
import { filesBelow, filesIn, isFolder, neighbourAccess, statsOf, staysInFolder } from './inputs.js';

/** A path of a file or a folder, or a file that is already in memory. */
export type Input = string | InputFile;

export interface LoadOptions extends FormatReadOptions {
  /** Detected when absent. */
  readonly from?: FormatName;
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

export function asFile(input: Input): InputFile {
  return typeof input === 'string' ? readInputFile(input) : input;
}

/** Formats whose files make sense only as a folder's whole. The others are gathered from its subfolders too. */
const DELIVERIES: readonly (FormatName | undefined)[] = ['hosc', 'tmddat'];

/** Formats that are made from a source, and so often lie beside it. In a folder, they give way to any other. */
const PRODUCTS: readonly (FormatName | undefined)[] = ['asn1', 'per'];

const HOSC_LIST = /^[tc]dblist\.txt$/i;

/** A long recording or a broken link counts only if it is named like a part of a database. */
function mayBeDatabase(path: string): boolean {
  return !!formatByName(path) || /\.(txt|csv)$/i.test(path) || (statsOf(path)?.size ?? Infinity) <= MAX_INPUT_BYTES;
}

/** Leaves out the links by which a list could reach outside the folder. */
function candidatesIn(folder: string): string[] {
  const paths = filesIn(folder).filter(mayBeDatabase);
  const isList = (path: string): boolean => HOSC_LIST.test(basename(path));
  return paths.some(isList) ? paths.filter((path) => isList(path) || staysInFolder(path)) : paths;
}

function filesOfFolder(folder: string, from: FormatName | undefined): InputFile[] {
  const direct = candidatesIn(folder);
  const delivery = from ?? direct.map(formatByName).find((format) => DELIVERIES.includes(format));
  if (DELIVERIES.includes(delivery) && direct.length > 0) return direct.map(readInputFile);
  const known = filesBelow(folder).filter((path) => formatByName(path) && (!from || formatByName(path) === from));
  const sources = known.filter((path) => !PRODUCTS.includes(formatByName(path)));
  const named = sources.length > 0 ? sources : known;
  const files = named.length > 0 ? named.map(readInputFile) : direct.map(readInputFile).filter(detectFormat);
  if (files.length === 0) throw new UsageError('input-empty', 'holds no database files', { file: folder });
  return files;
}

function formatOf(files: readonly InputFile[]): FormatName {
  const found = files.map((file) => ({ file: file.path, format: detectFormat(file) }));
  const [first, ...others] = found.filter(({ format }) => format);
  if (!first?.format) {
    const cause = files[0]?.bytes.length === 0 ? 'is empty' : 'is in no format that xtcekit knows; --from names one';
    throw new UsageError('format-unknown', cause, { file: files[0]?.path ?? '-' });
  }
  const delivery = found.find(({ format }) => DELIVERIES.includes(format))?.format;
  const other = others.find(({ format }) => format !== first.format);
  if (other && !delivery) {
    const message = `is ${other.format}, but ${first.file} is ${first.format}; one database has one format`;
    throw new UsageError('format-mixed', message, { file: other.file });
  }
  return delivery ?? first.format;
}

/** Reads files and folders as one database. The result is usable only if `diagnostics` has no errors. */
export async function loadDatabase(
  inputs: readonly Input[],
  diagnostics: Diagnostics,
  options: LoadOptions = {},
): Promise<LoadedDatabase> {
  const { from, map, ...readOptions } = options;
  const given = inputs.flatMap((input) =>
    typeof input === 'string' && isFolder(input) ? filesOfFolder(input, from) : [checkNotPacked(asFile(input))],
  );
  if (given.length === 0) throw new UsageError('input-empty', 'no input was given');
  const format = from ?? formatOf(given);
  const files = [...given];
  const database = await (
    await formatNamed(format)
  ).read(given, diagnostics, { ...readOptions, ...neighbourAccess(files) });
  const loaded = { database, format, files };
  return map === undefined || diagnostics.hasErrors ? loaded : applyMap(loaded, map, diagnostics);
}

export function isInProfile({ format, database }: LoadedDatabase): boolean {
  return (format === 'xtce' || format === 'per') && database.framing?.kind === 'dem';
}

export async function applyMap(loaded: LoadedDatabase, map: Input, diagnostics: Diagnostics): Promise<LoadedDatabase> {
  const file = asFile(map);
  if (!isInProfile(loaded)) {
    const message = 'a map applies only to XTCE in the Required Practices, and the database is not';
    throw new UsageError('map-unused', message, { file: file.path });
  }
  const [{ parseMap }, { lift }] = await Promise.all([
    import('../practices/map/file.js'),
    import('../practices/lift/index.js'),
  ]);
  const { database, dems } = lift(loaded.database, parseMap(file, diagnostics), diagnostics);
  return { ...loaded, database, dems: pairWithProfile(dems, loaded.database), files: [...loaded.files, file] };
}
