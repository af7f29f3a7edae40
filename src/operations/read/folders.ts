import { basename, dirname, join, resolve } from 'node:path';
import type { FormatReader, ReadContext } from '../../formats/format.js';
import { MAX_INPUT_BYTES, readHead, readInputFile, type InputFile } from '../../io/files.js';
import { entriesOf, filesBelow, filesIn, isFolder, statsOf, staysInFolder } from '../../io/folders.js';
import { UsageError, type Diagnostics } from '../../model/diagnostics.js';
import { FORMATS, type RegisteredFormat } from '../../registry/index.js';
import { detectFormat, formatByName } from './detect.js';

/** Copies, and pages in markup, which may look like a part of a database and are none. */
const LOOKALIKES = /(~|\.(bak|old|orig|html?|xsd|xsl|svg))$/i;

/** A long recording or a broken link counts only if it is named like a part of a database. */
function mayBeDatabase(path: string): boolean {
  if (formatByName(path) || /\.(txt|csv)$/i.test(path)) return true;
  return (statsOf(path)?.size ?? Infinity) <= MAX_INPUT_BYTES;
}

/** Leaves out the links by which a list could reach outside the folder. */
function findCandidates(folder: string): string[] {
  const paths = filesIn(folder).filter(mayBeDatabase);
  const isList = (path: string): boolean => FORMATS.some((format) => format.folder?.lists?.test(basename(path)));
  return paths.some(isList) ? paths.filter((path) => isList(path) || staysInFolder(path)) : paths;
}

/** The files of a folder that make a database, and all that was `seen` there. A delivery is taken whole. */
export function gatherFolder(folder: string, from?: RegisteredFormat): { files: InputFile[]; seen: string[] } {
  const direct = findCandidates(folder);
  const formats = from ? [from] : direct.map(formatByName);
  if (direct.length > 0 && formats.some((format) => format?.folder)) {
    return { files: direct.map(readInputFile), seen: entriesOf(folder) };
  }
  const seen = filesBelow(folder);
  const known = seen.filter((path) => (from ? formatByName(path) === from : formatByName(path)));
  const sources = known.filter((path) => !formatByName(path)?.isProduct);
  const named = sources.length > 0 ? sources : known;
  const files = named.length > 0 ? named.map(readInputFile) : direct.map(readInputFile).filter(detectFormat);
  if (files.length === 0) throw new UsageError('input-empty', 'holds no database files', { file: folder });
  return { files, seen };
}

function looksLikePart(path: string, format: RegisteredFormat, reader: FormatReader): boolean {
  if (isFolder(path)) return format.folder?.parts?.test(basename(path)) ?? false;
  if (LOOKALIKES.test(path)) return false;
  const head = readHead(path);
  return detectFormat(head) === format || (reader.isTable?.(head) ?? false);
}

/** Names each thing in a folder that no reader was given. One that may be a lost part of the database is a warning. */
export function reportStrays(
  seen: readonly string[],
  read: readonly InputFile[],
  format: RegisteredFormat,
  reader: FormatReader,
  diagnostics: Diagnostics,
): void {
  const used = new Set(read.flatMap(({ path }) => [resolve(path), resolve(dirname(path))]));
  for (const file of seen) {
    if (used.has(resolve(file))) continue;
    if (looksLikePart(file, format, reader)) {
      const message = `looks like ${format.title}, but is not read with its folder; to include it, name it as an input too`;
      diagnostics.warning('input-skipped', message, { file });
    } else {
      diagnostics.note('input-skipped', `is not read as a part of this ${format.title} database`, { file });
    }
  }
}

/** Lets a format read the files beside a list file and no others, adding each to `opened`. */
export function allowNeighbours(opened: InputFile[]): ReadContext {
  return {
    listBeside({ path }) {
      // A list that is only in memory has no folder, and its tables are among the inputs.
      const hasFolder = path !== '-' && isFolder(dirname(path));
      return hasFolder ? filesIn(dirname(path)).map((neighbour) => basename(neighbour)) : [];
    },
    readBeside(file, name) {
      const path = join(dirname(file.path), name);
      if (basename(name) !== name || !staysInFolder(path)) {
        throw new UsageError('input-outside-folder', "leads outside the list's own folder", { file: file.path });
      }
      const neighbour = readInputFile(path);
      opened.push(neighbour);
      return neighbour;
    },
  };
}
