import type { Described, Diagnostics, Numeric, SourceLocation } from '../../../model/index.js';
import { formatRecord } from './format-record.js';
import { CARRIED, cellIndex, keyOf, LAYOUTS, SECTIONS, type DbxCells, type DbxField, type Tag } from './layouts.js';
import { parseNumber, whyNotNumber } from './numbers.js';
import type { RawRecord } from './scan.js';

const MAX_QUOTED = 60;

/** A user's text, short enough and on one line, for a message. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED)}...` : text);
}

/** A record of a known kind, read by field name. A field that cannot be read is reported, and reads as blank. */
export class DbxRow {
  #reported: Set<string> | undefined;

  constructor(
    readonly tag: Tag,
    readonly raw: RawRecord,
    readonly diagnostics: Diagnostics,
  ) {}

  get name(): string {
    return this.text('name');
  }

  /** With any blanks that its quotes hold. */
  verbatim(field: DbxField): string {
    const { cells } = this.raw;
    const index = cellIndex(this.tag, field);
    // Reading outside an array is slow, and most records end early.
    return index >= 0 && index < cells.length ? (cells[index] ?? '') : '';
  }

  text(field: DbxField): string {
    return this.verbatim(field).trim();
  }

  key(field: DbxField = 'name'): string {
    return keyOf(this.text(field));
  }

  at(field?: DbxField | number): SourceLocation {
    const { file, places, cells } = this.raw;
    const index = Math.min(typeof field === 'string' ? cellIndex(this.tag, field) : (field ?? 0), cells.length - 1);
    return { file, line: places[2 * index], column: places[2 * index + 1] };
  }

  error(code: string, field: DbxField, message: string, rule?: string): undefined {
    return this.#report('error', code, field, message, rule);
  }

  breach(code: string, field: DbxField, message: string, rule?: string): undefined {
    return this.#report('breach', code, field, message, rule);
  }

  warning(code: string, field: DbxField, message: string, rule?: string): undefined {
    return this.#report('warning', code, field, message, rule);
  }

  /** Such as `field 8 (start byte)`. */
  title(field: DbxField): string {
    const words = field.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
    return `field ${cellIndex(this.tag, field) + 1}${field.startsWith('field') ? '' : ` (${words})`}`;
  }

  require(field: DbxField): boolean {
    if (!this.text(field)) this.error('itos-missing-field', field, `${this.title(field)} is blank`);
    return this.text(field) !== '';
  }

  number(field: DbxField): Numeric | undefined {
    const text = this.text(field);
    if (!text) return undefined;
    const value = parseNumber(text);
    if (value !== undefined) return value;
    const message = `${this.title(field)} is ${quoted(text)}, which is not a number${whyNotNumber(text)}`;
    return this.error('itos-bad-number', field, message, 'ITOS 3.3');
  }

  integer(field: DbxField, min: number, max: number): number | undefined {
    const value = this.number(field);
    if (value === undefined) return undefined;
    if (typeof value === 'number' && Number.isInteger(value) && value >= min && value <= max) return value;
    const message = `${this.title(field)} is ${this.text(field)}, not a whole number from ${min} to ${max}`;
    return this.error('itos-out-of-range', field, message);
  }

  flag(field: DbxField): boolean | undefined {
    const text = this.key(field);
    if (/^(T|F|TRUE|FALSE)$/.test(text)) return text.startsWith('T');
    if (text) this.error('itos-bad-flag', field, `${this.title(field)} is ${quoted(this.text(field))}, not T or F`);
    return undefined;
  }

  /** What comes before `<HTML>` is the short description, and what follows it is the long one. */
  descriptions(): Pick<Described, 'shortDescription' | 'longDescription'> {
    const text = this.verbatim('description');
    const mark = text.search(/<html>/i);
    return {
      shortDescription: (mark < 0 ? text : text.slice(0, mark).trimEnd()) || undefined,
      longDescription: (mark >= 0 && text.slice(mark + '<html>'.length)) || undefined,
    };
  }

  /** The fields that travel as annotations. */
  carried(): DbxCells {
    const cells: DbxCells = {};
    for (const field of CARRIED[this.tag] ?? []) cells[field] = this.verbatim(field);
    cells.subsystems &&= cells.subsystems.trim().split(/\s+/).join(' ');
    return cells;
  }

  cells(): DbxCells {
    return Object.fromEntries(LAYOUTS[this.tag].map((field) => [field, this.verbatim(field)]));
  }

  /** The record in the one spelling that the writer gives it. */
  toString(): string {
    return formatRecord(this.tag, this.cells());
  }

  #report(how: 'error' | 'breach' | 'warning', code: string, field: DbxField, cause: string, rule?: string): undefined {
    // A set is read once for each item that uses it, but its faults are its own.
    const finding = `${code} ${field} ${cause}`;
    if (this.#reported?.has(finding)) return undefined;
    (this.#reported ??= new Set()).add(finding);
    const owner = this.tag === 'FLD' ? `${this.text('command')}.${this.name}` : this.name;
    const subject = /^[\w.]{1,255}$/.test(owner) ? owner : quoted(owner);
    this.diagnostics[how](code, `${this.tag} ${subject}: ${cause}`, this.at(field), rule ?? SECTIONS[this.tag]);
    return undefined;
  }
}
