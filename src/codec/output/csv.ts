import type { Value } from '../../model/index.js';
import { formatNumber, isOrdinaryNumber, toJson } from './json.js';
import { TextBuffer } from './text-buffer.js';
import type { TableLayout } from './table-layout.js';
import type { RowBlock, TableWriter } from './rows.js';

const COMMA = 0x2c;

/** Spreadsheets skip leading blanks, and some accept the full-width signs. An apostrophe is guarded so that one can always be removed. */
const FORMULA_START = /^(?:[\s\p{Cc}\p{Cf}]*[=+\-@＝＋－＠]|['\t\r\n])/u;
const NEGATIVE_NUMBER = /^-\d+(?:\.\d+)?$/;
const NEEDS_QUOTES = /[",;\t\r\n]|^$/;

function textCell(text: string): string {
  const safe = FORMULA_START.test(text) && !NEGATIVE_NUMBER.test(text) ? `'${text}` : text;
  return NEEDS_QUOTES.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

export function csvCell(value: Value | undefined): string {
  // A spreadsheet would take -Infinity for a formula. This is a number, and overflows to the same value.
  if (value === -Infinity) return '-1e999';
  if (typeof value === 'number') return formatNumber(value);
  if (value === undefined || value === null) return '';
  if (typeof value === 'string') return textCell(value);
  return typeof value === 'object' ? textCell(toJson(value)) : `${value}`;
}

/** Writes one row of a block. */
function rowWriter(out: TextBuffer, { cells }: RowBlock, width: number): (row: number) => void {
  let last = 0;
  const filled = [...cells]
    .sort(([a], [b]) => a - b)
    .map(([at, values]) => {
      const commas = at - last;
      last = at;
      // Names and labels seldom change from row to row, so the last cell is remembered.
      return { commas, values, value: undefined as Value | undefined, cell: '' };
    });
  return (row) => {
    for (const column of filled) {
      out.fill(COMMA, column.commas);
      const value = column.values[row];
      if (isOrdinaryNumber(value)) out.number(value);
      else {
        if (!Object.is(value, column.value)) [column.value, column.cell] = [value, csvCell(value)];
        out.text(column.cell);
      }
    }
    out.fill(COMMA, width - 1 - last);
    out.text('\r\n');
  };
}

/** RFC 4180, in UTF-8. */
export function createCsvWriter({ columns }: TableLayout): TableWriter {
  const headings = [`${columns.map(({ name }) => textCell(name)).join()}\r\n`];
  const write: TableWriter['write'] = ({ count, blocks }) => {
    const out = new TextBuffer();
    out.text(headings.pop() ?? '');
    const writers = new Array<(row: number) => void>(count);
    const rows = new Uint32Array(count);
    for (const block of blocks) {
      const writer = rowWriter(out, block, columns.length);
      block.order.forEach((place, row) => ((writers[place] = writer), (rows[place] = row)));
    }
    rows.forEach((row, place) => writers[place]?.(row));
    return out.take();
  };
  return { write, end: () => write({ count: 0, blocks: [] }) };
}
