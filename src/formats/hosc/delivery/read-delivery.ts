import { basename, dirname } from 'node:path';
import type { InputFile } from '../../../io/files.js';
import { matchName } from '../../../io/folders.js';
import { XtcekitError, type Diagnostics } from '../../../model/diagnostics.js';
import type { ReadContext } from '../../format.js';
import { LIST_FILES, tableOf, type TableName } from '../tables/index.js';
import { readTable } from './read-table.js';
import { shown, type Delivery, type Placed } from './rows.js';
import { listVolume, readList, tableOfFile, type ListEntry } from './table-files.js';

function findListed(
  { table, fileName, at }: ListEntry,
  list: InputFile,
  files: readonly InputFile[],
  diagnostics: Diagnostics,
  options: ReadContext,
): InputFile | undefined {
  const beside = files.filter(({ path }) => dirname(path) === dirname(list.path));
  const given = new Map(beside.map((file) => [basename(file.path), file]));
  const names = new Set([...given.keys(), ...(options.listBeside?.(list) ?? [])]);
  const matches = matchName(fileName, [...names]);
  const [match] = matches;
  if (matches.length > 1) {
    diagnostics.error('hosc-list-ambiguous', `${shown(fileName)} could be ${matches.map(shown).join(' or ')}`, at);
    return undefined;
  }
  try {
    const file = match === undefined ? undefined : (given.get(match) ?? options.readBeside?.(list, match));
    if (file) return file;
    const message = `there is no file ${shown(fileName)} beside the list; write n/a if ${tableOf(table).title} is not delivered`;
    diagnostics.error('hosc-list-missing-file', message, at);
  } catch (error) {
    if (!(error instanceof XtcekitError)) throw error;
    diagnostics.error(error.code, `${shown(fileName)} ${error.message}`, at);
  }
  return undefined;
}

/**
 * Reads list files with the tables that they name, or table files alone. `files` may be every file of a folder.
 * It reports what stands in the way of reading; `checkDelivery` applies the rules.
 */
export function readDelivery(
  files: readonly InputFile[],
  diagnostics: Diagnostics,
  options: ReadContext = {},
): Delivery {
  const tables: { [T in TableName]?: Placed[] } = {};
  const lists: { 1?: string; 2?: string } = {};
  const used = new Set<string>();
  const governed = new Set<string>();
  const add = (table: TableName, file: InputFile): void => {
    used.add(file.path);
    tables[table] = (tables[table] ?? []).concat(readTable(file, table, diagnostics));
  };
  const errorsBefore = diagnostics.errorCount;

  for (const list of files) {
    const volume = listVolume(list.path);
    if (!volume || used.has(list.path)) continue;
    used.add(list.path);
    governed.add(`${volume}${dirname(list.path)}`);
    lists[volume] ??= list.path;
    for (const entry of readList(list, volume, diagnostics)) {
      const file = findListed(entry, list, files, diagnostics, options);
      if (file) add(entry.table, file);
    }
  }

  for (const file of files) {
    if (used.has(file.path)) continue;
    const at = { file: file.path };
    const table = tableOfFile(file);
    if (!table) {
      const message = 'is not read: no list names it, and neither its name nor a header row says which table it holds';
      diagnostics[governed.size === 0 ? 'warning' : 'note']('hosc-unknown-file', message, at);
    } else if (governed.has(`${tableOf(table).volume}${dirname(file.path)}`)) {
      const { title, volume } = tableOf(table);
      const message = `looks like the ${title} table, but is not read: ${LIST_FILES[volume]} does not name it`;
      diagnostics.warning('hosc-unlisted-file', message, at);
    } else add(table, file);
  }

  if (Object.keys(tables).length === 0 && diagnostics.errorCount === errorsBefore) {
    const message = `no HOSC table was found; name each table's file in ${LIST_FILES[1]} or ${LIST_FILES[2]}`;
    diagnostics.error('hosc-no-tables', message, files[0] && { file: files[0].path });
  }
  return { ...tables, lists } as Delivery;
}
