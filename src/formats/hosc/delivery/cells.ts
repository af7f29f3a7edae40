import { isNumericColumn } from '../tables/column.js';
import { citation, type HoscColumn, type ColumnType } from '../tables/index.js';

/** The column types of each volume, in the order of the rules of section 4.1 that enforce them. */
export const TYPE_RULES: Readonly<Record<1 | 2, readonly ColumnType[]>> = {
  1: ['character', 'integer', 'hexadecimal', 'scientific notation', 'floating point', 'time1', 'time2', 'timestamp'],
  2: ['character', 'integer', 'scientific notation', 'floating point', 'timestamp'],
};

/** Everything outside Appendix C. */
export const ILLEGAL_CHARACTERS = /[^A-Za-z0-9 :.,"'&;!_=\-+/><#@()$]/gu;

export const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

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
    const value = NUMBER.test(text) ? Number(text) : NaN;
    return (column.type === 'integer' ? Number.isSafeInteger(value) : Number.isFinite(value)) ? value : undefined;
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

function withoutExponent(value: number): string {
  const [mantissa = '', exponent = ''] = Math.abs(value).toExponential().split('e');
  const digits = mantissa.replace('.', '');
  const point = Number(exponent) + 1;
  const plain =
    point <= 0
      ? `0.${'0'.repeat(-point)}${digits}`
      : point >= digits.length
        ? digits.padEnd(point, '0')
        : `${digits.slice(0, point)}.${digits.slice(point)}`;
  return value < 0 ? `-${plain}` : plain;
}

function withExponent(value: number): string {
  return value.toExponential().toUpperCase();
}

/**
 * A number in the column's notation, with as many digits as its length allows. Undefined if it is too large, too small
 * to leave a digit, or a fraction in an integer column.
 */
export function formatNumber(value: number, { type, length }: HoscColumn): string | undefined {
  if (!Number.isFinite(value) || (type === 'integer' && !Number.isInteger(value))) return undefined;
  for (let digits = 17; digits >= (type === 'integer' ? 17 : 1); digits--) {
    const rounded = digits === 17 ? value : Number(value.toPrecision(digits));
    if (!Number.isFinite(rounded)) continue;
    const plain = withoutExponent(rounded);
    const forms = [plain, plain.replace(/^(-?)0\./, '$1.')];
    if (type === 'scientific notation') forms.push(withExponent(rounded));
    const fitting = forms.find((form) => form.length <= length);
    if (fitting) return fitting;
  }
  return undefined;
}

/** The text of a value that was built rather than read. */
export function cellTextOf(value: string | number | undefined, column: HoscColumn): string {
  return typeof value === 'number' ? (formatNumber(value, column) ?? String(value).toUpperCase()) : (value ?? '');
}
