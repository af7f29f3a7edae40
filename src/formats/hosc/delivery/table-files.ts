import { basename } from 'node:path';
import type { InputFile } from '../../../io/files.js';
import { decodeText } from '../../../io/text.js';
import type { Diagnostics, SourceLocation } from '../../../model/diagnostics.js';
import { LIST_FILES, TABLE_NAMES, columnsOf, tableOf, type TableName } from '../tables/index.js';
import { findHeaderRow, plainName } from './header-row.js';
import { textRule } from './read-table.js';
import { detectDialect, nextRecord, positionTracker, scanRecord, type Dialect } from './records.js';
import { shown } from './rows.js';

export interface ListEntry {
  readonly table: TableName;
  readonly fileName: string;
  readonly at: SourceLocation;
}

/** The volume whose list file this is, going by its name. */
export function listVolume(path: string): 1 | 2 | undefined {
  return ([1, 2] as const).find((volume) => LIST_FILES[volume] === basename(path).toUpperCase());
}

function stem(path: string): string {
  return basename(path).replace(/\.(txt|csv|tsv|dat)$/i, '');
}

function tableNamed(name: string, volume?: 1 | 2): TableName | undefined {
  const wanted = plainName(name).replace(/TABLE$/, '');
  return TABLE_NAMES.find((candidate) => {
    const { title, aliases = [], file, volume: own } = tableOf(candidate);
    return (volume ?? own) === own && [title, stem(file), ...aliases].some((known) => plainName(known) === wanted);
  });
}

/** Enough of a file to hold its header row. */
const HEADER_BYTES = 8192;

/** The table that a file holds, going by its name or else by a header row that names every column. */
export function tableOfFile({ path, bytes }: InputFile): TableName | undefined {
  const name = stem(path);
  const named =
    tableNamed(name) ??
    tableNamed(name.replace(/^(tdb|t)[_-]?/i, ''), 1) ??
    tableNamed(name.replace(/^cdb[_-]?/i, ''), 2);
  if (named) return named;
  const text = decodeText({ path, bytes: bytes.subarray(0, HEADER_BYTES) });
  const dialect = detectDialect(text, 0);
  return TABLE_NAMES.find((table) => {
    const header = findHeaderRow(text, table, dialect);
    const width = columnsOf(table).length;
    return header?.columns.filter(Boolean).length === width && header.headings.filter(plainName).length === width;
  });
}

/** The entries of a list file that name a file in its own folder. */
export function readList(list: InputFile, volume: 1 | 2, diagnostics: Diagnostics): ListEntry[] {
  const text = decodeText(list, diagnostics);
  const dialect: Dialect = {
    separator: [',', '\t', ';'].find((mark) => text.includes(mark)) ?? ',',
    terminator: '\n',
    width: 2,
  };
  const positionOf = positionTracker(text);
  const entries: ListEntry[] = [];
  const listed = new Set<TableName>();
  for (let offset = nextRecord(text, 0, dialect); offset < text.length;) {
    const { cells, end } = scanRecord(text, offset, dialect);
    const at = { file: list.path, ...positionOf(offset) };
    const refuse = (code: string, message: string): void => diagnostics.error(code, message, at, textRule(volume));
    offset = nextRecord(text, end, dialect);
    const [title = '', named = '', ...rest] = cells;
    const fileName = named
      .replace(/;$/, '')
      .trim()
      .replace(/^\.[\\/]/, '');
    const table = tableNamed(title, volume);
    if (listed.size === 0 && /^TABLE(NAME)?$/.test(plainName(title))) continue;
    if (!table) {
      const message = `${shown(title)} is not a ${volume === 1 ? 'telemetry' : 'command'} table`;
      if (/^n\/a$/i.test(fileName)) diagnostics.breach('hosc-list-unknown-table', message, at, textRule(volume));
      else refuse('hosc-list-unknown-table', message);
    } else if (!fileName || rest.some((cell) => cell && cell !== ';')) {
      refuse('hosc-list-entry', 'an entry is a table name, a comma, and one file name or n/a');
    } else if (listed.has(table)) refuse('hosc-list-twice', `${tableOf(table).title} is listed twice`);
    else if (!/^n\/a$/i.test(fileName)) {
      if (/[\\/]|^[a-z]:|^\.\.?$/i.test(fileName)) {
        refuse('hosc-list-outside', `${shown(fileName)} is outside the list's own folder; give a plain file name`);
      } else entries.push({ table, fileName, at });
    }
    if (table) listed.add(table);
  }
  if (listed.size === 0) diagnostics.error('hosc-list-empty', 'lists no table', { file: list.path }, textRule(volume));
  return entries;
}
