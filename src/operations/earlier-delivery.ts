import { lstatSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { readHead, readInputFile } from '../io/files.js';
import { entriesOf, filesBelow, filesIn, isFolder, matchName, statsOf } from '../io/folders.js';
import { isSameFile } from '../io/output.js';
import { groupBy } from '../model/groups.js';
import { UsageError } from '../model/diagnostics.js';
import { FORMATS, type RegisteredFormat } from '../registry/index.js';
import type { Job } from './job.js';
import { detectFormat, formatByName } from './read/detect.js';

const NAMES_SHOWN = 8;

/** Whether a folder is the delivery's own or one of its parts, and not reached by a link. */
function isWithin(root: string, folder: string, format: RegisteredFormat): boolean {
  if (folder === root) return true;
  const isPart = dirname(folder) === root && format.folder?.parts?.test(basename(folder)) === true;
  return isPart && !lstatSync(folder).isSymbolicLink();
}

/** The files in each folder that a reader of the new delivery would look in, or that an earlier one may have used. */
function surveyFolders(root: string, written: readonly string[]): Map<string, string[]> {
  // With no files of its own, a folder is read together with all that lies below it.
  if (!written.some((path) => dirname(path) === root)) return groupBy(filesBelow(root), dirname);
  const isPart = (path: string): boolean => FORMATS.some(({ folder }) => folder?.parts?.test(basename(path)));
  const parts = entriesOf(root).filter((path) => isPart(path) && isFolder(path));
  return groupBy([root, ...parts].flatMap(filesIn), dirname);
}

/** A folder's files of one format: its lists with what they name, and all that its reader would take for tables. */
async function findTables(
  paths: readonly string[],
  format: RegisteredFormat,
  isTarget: boolean,
): Promise<{ listed: string[]; tables: string[] }> {
  const heads = paths.map(readHead);
  // A file of the user's, such as packet.txt, is another format's table only where that format's delivery lies.
  if (!isTarget && !heads.some((head) => detectFormat(head) === format)) return { listed: [], tables: [] };
  const reader = await format.load();
  const names = paths.map((path) => basename(path));
  const lists = paths.filter((path) => format.folder?.lists?.test(basename(path)) && statsOf(path));
  const named = lists.flatMap((list) => {
    const matches = (reader.listTables?.(readInputFile(list)) ?? []).map((name) => matchName(name, names));
    return matches.filter(({ length }) => length === 1).map(([name = '']) => join(dirname(list), name));
  });
  // Whatever a list says, a file such as mission.dbx is no table of its delivery.
  const listed = [...lists, ...named].filter((path) => (formatByName(path) ?? format) === format);
  const tables = heads.filter((head) => detectFormat(head) === format || reader.isTable?.(head));
  return { listed, tables: [...listed, ...tables.map(({ path }) => path)] };
}

/**
 * Sees that a folder will hold the new delivery alone. What an earlier delivery's own list names is removed as the new
 * files are put in place. Any other table may be the user's, so the folder is refused.
 */
export async function clearEarlierDelivery(
  job: Job,
  folder: string,
  target: RegisteredFormat,
  newPaths: readonly string[],
): Promise<void> {
  const root = resolve(folder);
  const written = newPaths.map((path) => resolve(path));
  // Some file systems ignore letter case, and then LIMIT.TXT is replaced by limit.txt.
  const isReplaced = (path: string): boolean =>
    written.some((other) => other.toLowerCase() === path.toLowerCase() && isSameFile(other, path));
  const removable = new Set<string>();
  const stale = new Set<string>();
  for (const [place, paths] of surveyFolders(root, written)) {
    for (const format of FORMATS.filter((one) => one.folder)) {
      const isOwn = isWithin(root, place, format);
      const { listed, tables } = await findTables(paths, format, isOwn && format === target);
      if (isOwn) for (const path of listed) removable.add(path);
      for (const path of tables) if (!isReplaced(path)) stale.add(path);
    }
  }

  const unlisted = [...stale].filter((path) => !removable.has(path)).map((path) => relative(root, path));
  if (unlisted.length > 0) {
    const more = unlisted.length > NAMES_SHOWN ? ` and ${unlisted.length - NAMES_SHOWN} more` : '';
    const names = unlisted.slice(0, NAMES_SHOWN).join(', ') + more;
    const message = `holds ${names}, which would pass for tables of the new delivery. No list of this folder names them, so they may be yours: remove them, or write to another folder`;
    throw new UsageError('output-stale-tables', message, { file: folder });
  }
  const files = [...stale].map((path) => join(folder, relative(root, path)));
  for (const file of files) job.outputs.remove(file);
  const newNames = new Set(written.map((path) => basename(path).toLowerCase()));
  for (const file of files) {
    const isList = FORMATS.some((format) => format.folder?.lists?.test(basename(file)));
    if (isList && !newNames.has(basename(file).toLowerCase())) {
      const message = 'is removed with all the tables that it lists, since the new delivery has no such volume';
      job.diagnostics.warning('output-volume-removed', message, { file });
    } else job.diagnostics.note('output-table-removed', 'was of an earlier delivery, and is removed', { file });
  }
}
