import { fitDecimal, parseDecimal } from '../../../io/numbers.js';
import { citation, isNumericColumn, type ColumnType, type HoscColumn } from '../tables/index.js';

/** The column types of each volume, in the order of the rules of section 4.1 that enforce them. */
export const TYPE_RULES: Readonly<Record<1 | 2, readonly ColumnType[]>> = {
  1: ['character', 'integer', 'hexadecimal', 'scientific notation', 'floating point', 'time1', 'time2', 'timestamp'],
  2: ['character', 'integer', 'scientific notation', 'floating point', 'timestamp'],
};

/** Everything outside Appendix C. */
export const ILLEGAL_CHARACTERS = /[^A-Za-z0-9 :.,"'&;!_=\-+/><#@()$]/gu;

/** The diagnostic code and the citation of a numbered rule, or of a column's rules. */
export function ruleIdentity(volume: 1 | 2, section: string, item: number | string): { code: string; rule: string } {
  const label = typeof item === 'number' ? `rule ${item}` : item;
  const code = `hosc-${volume === 1 ? 'tlm' : 'cmd'}-${section}-${label}`.toLowerCase().replace(/[._ ]/g, '-');
  return { code, rule: citation(volume, section, label) };
}

export function typeRule(volume: 1 | 2, type: ColumnType): { code: string; rule: string } {
  return ruleIdentity(volume, '4.1', TYPE_RULES[volume].indexOf(type) + 1);
}

/** The value that a cell's text stands for, however loosely it is written; undefined if it stands for none. */
export function parseCell(text: string, column: HoscColumn): string | number | undefined {
  if (isNumericColumn(column)) {
    const value = parseDecimal(text);
    return column.type !== 'integer' || Number.isSafeInteger(value) ? value : undefined;
  }
  if (column.type === 'hexadecimal' && !/^[\da-f]+$/i.test(text)) return undefined;
  if (column.type === 'character' && !column.identifier) return text;
  const upper = text.toUpperCase();
  // A spreadsheet drops the leading zeros of a code such as 003.
  return column.values && /^\d+$/.test(upper) ? upper.padStart(column.length, '0') : upper;
}

/** Blanks inside quotes count only in free text. */
export function significantText(text: string, column: HoscColumn): string {
  return column.type === 'character' && !column.identifier ? text : text.trim();
}

/**
 * A number in the column's notation, with as many digits as its length allows. Undefined if it is too large, too small
 * to leave a digit, or a fraction in an integer column.
 */
export function formatNumber(value: number, { type, length }: HoscColumn): string | undefined {
  if (type === 'integer' && !Number.isInteger(value)) return undefined;
  return fitDecimal(value, length, type === 'scientific notation' ? ['plain', 'scientific'] : ['plain']);
}

/** The text of a value that was built rather than read. */
export function cellTextOf(value: string | number | undefined, column: HoscColumn): string {
  return typeof value === 'number' ? (formatNumber(value, column) ?? String(value).toUpperCase()) : (value ?? '');
}
