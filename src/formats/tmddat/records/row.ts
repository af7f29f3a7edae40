import type { Diagnostics, SourceLocation } from '../../../model/index.js';
import { keyOf } from '../names.js';
import { parseNumber } from './numbers.js';
import { TABLES, type TmddatCells, type SourceRecord, type TableKind } from './tables.js';

/** A record that reads its own cells, and reports their faults. */
export class TmddatRow implements SourceRecord {
  readonly kind: TableKind;
  readonly cells: TmddatCells;
  readonly at: SourceLocation;
  readonly name: string;
  readonly key: string;
  readonly #diagnostics: Diagnostics;

  constructor({ kind, cells, at }: SourceRecord, diagnostics: Diagnostics) {
    this.kind = kind;
    this.cells = cells;
    this.at = at;
    this.name = cells.BLOCK_ID ?? '';
    this.key = keyOf(this.name);
    this.#diagnostics = diagnostics;
  }

  text(column: string): string {
    return this.cells[column] ?? '';
  }

  /** Upper case. A code that the column does not allow reads as a blank. */
  code(column: string, severity: 'error' | 'breach' = 'error'): string {
    const code = this.text(column).toUpperCase();
    const codes = TABLES[this.kind].columns.find(({ name }) => name === column)?.codes ?? [];
    if (code === '' || codes.includes(code)) return code;
    this[severity]('tmddat-bad-code', `${column} is "${this.text(column)}", and must be one of ${codes.join(', ')}`);
    return '';
  }

  /** A count, or a number of bits. As in dBASE, a blank is 0. */
  whole(column: string): number {
    const text = this.text(column);
    if (/^(\+?\d{1,9}(\.0*)?)?$/.test(text)) return Number(text);
    this.error('tmddat-bad-number', `${column} is "${text}", and must be a whole number from 0`);
    return 0;
  }

  /** NaN for a cell that holds no number. */
  decimal(column: string): number {
    const text = this.text(column);
    const value = parseNumber(text);
    if (value !== undefined) return value;
    const cause = text === '' ? 'is blank, and needs a number' : `is "${text}", which is not a number`;
    const hint = /\d,\d/.test(text) ? '; use a decimal point, and no commas' : '';
    this.error('tmddat-bad-number', `${column} ${cause}${hint}`);
    return NaN;
  }

  error(code: string, message: string): void {
    this.#report('error', code, message);
  }

  breach(code: string, message: string): void {
    this.#report('breach', code, message);
  }

  warning(code: string, message: string): void {
    this.#report('warning', code, message);
  }

  note(code: string, message: string): void {
    this.#report('note', code, message);
  }

  #report(severity: 'error' | 'breach' | 'warning' | 'note', code: string, message: string): void {
    this.#diagnostics[severity](code, `${this.name || 'a record'}: ${message}`, this.at, TABLES[this.kind].rule);
  }
}
