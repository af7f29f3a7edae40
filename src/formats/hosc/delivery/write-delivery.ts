import { stripAccents } from '../../../adapt/names.js';
import type { Diagnostics } from '../../../model/diagnostics.js';
import { LIST_FILES, TABLE_NAMES, columnsOf, tableOf, type HoscColumn, type TableName } from '../tables/index.js';
import { ILLEGAL_CHARACTERS, formatNumber } from './cells.js';
import { locationOf, shown, valueOf, type Delivery, type Placed } from './rows.js';

export interface TextFile {
  readonly name: string;
  readonly content: string;
}

type Report = (severity: 'error' | 'warning', code: string, message: string) => void;

const LOOKALIKES = new Map(
  Object.entries({
    '[{': '(',
    ']}': ')',
    '‘’`': "'",
    '“”': '"',
    '–—−~': '-',
    '\\|': '/',
    '%': 'pct',
    '°': 'deg',
    µμ: 'u',
    '±': '+/-',
  }).flatMap(([characters, legal]) => [...characters].map((character) => [character, legal] as const)),
);

/** Prose as its column can hold it: accents dropped, other illegal characters replaced, and cut to length. */
export function fitProse(text: string, column: HoscColumn): string {
  const legal = stripAccents(text).replace(
    ILLEGAL_CHARACTERS,
    (character) => LOOKALIKES.get(character) ?? (/\s/.test(character) ? ' ' : '_'),
  );
  return (column.upperCase ? legal.toUpperCase() : legal).slice(0, column.length);
}

function writeNumber(value: number, column: HoscColumn, report: Report): string {
  const isTiny = column.type === 'floating point' && Math.abs(value) < 1;
  const text = formatNumber(value, column) ?? (isTiny ? '0' : undefined);
  const room = `${column.length} characters of ${column.type}`;
  if (text === undefined) report('error', 'hosc-number-does-not-fit', `${value} cannot be written in ${room}`);
  else if (Number(text) !== value)
    report('warning', 'hosc-number-rounded', `${value} is rounded to ${text} to fit ${room}`);
  return text ?? '';
}

function writeText(value: string, column: HoscColumn, report: Report): string {
  const text = column.prose ? fitProse(value, column) : value;
  if (text !== value) {
    const message = `${shown(value)} is written as ${shown(text)}: the column holds ${column.length} characters from a limited set`;
    report('warning', 'hosc-text-changed', message);
  } else if (text.length > column.length) {
    report('error', 'hosc-text-does-not-fit', `${shown(text)} is longer than the column's ${column.length} characters`);
  } else if (/\p{Cc}/u.test(text)) {
    report('error', 'hosc-text-does-not-fit', `${shown(text)} holds a line break or another control character`);
  } else if (text.search(ILLEGAL_CHARACTERS) >= 0) {
    report('warning', 'hosc-illegal-character', `${shown(text)} holds a character that the HOSC does not accept`);
  }
  return /[\s,;"]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** A row's table and key, for messages. */
export function describeRow(table: TableName, row: Placed): string {
  const { title, key } = tableOf(table);
  return `${title} ${key.map((column) => String(valueOf(row, column)).slice(0, 60)).join('/')}`;
}

function writeTable(table: TableName, rows: readonly Placed[], diagnostics: Diagnostics): string {
  const columns = columnsOf(table);
  const lines = rows.map((row) => {
    const cells = columns.map(([name, column]) => {
      const value = valueOf(row, name);
      if (value === undefined) return '';
      const report: Report = (severity, code, message) =>
        diagnostics[severity](code, `${describeRow(table, row)}: ${name} ${message}`, locationOf(row, name));
      return typeof value === 'number' ? writeNumber(value, column, report) : writeText(value, column, report);
    });
    return `${cells.join(',')};\n`;
  });
  return lines.join('');
}

/**
 * The list file of each volume that has a table, and a file for each table that is present. Prose is made to fit, and
 * numbers are rounded, with a warning; anything else that does not fit its column is an error.
 */
export function writeDelivery(delivery: Delivery, diagnostics: Diagnostics): TextFile[] {
  return ([1, 2] as const).flatMap((volume) => {
    const tables = TABLE_NAMES.filter((table) => tableOf(table).volume === volume);
    const files = tables.flatMap((table) => {
      const rows = delivery[table];
      return rows ? [{ name: tableOf(table).file, content: writeTable(table, rows, diagnostics) }] : [];
    });
    const entries = tables.map(
      (table) => `${tableOf(table).title}, ${delivery[table] ? tableOf(table).file : 'n/a'}\n`,
    );
    return files.length > 0 ? [{ name: LIST_FILES[volume], content: entries.join('') }, ...files] : [];
  });
}
