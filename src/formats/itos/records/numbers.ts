import { DECIMAL, parseDecimal, withoutNegativeZero } from '../../../io/numbers.js';
import { toNumeric, type Numeric } from '../../../model/index.js';

const INTEGER = /^([+-]?)(0x[\da-f]{1,64}|0b[01]{1,256}|\d{1,64})$/i;

/** Decimal, hexadecimal or binary, and never octal: `017` is seventeen. Undefined when it is no finite number. */
export function parseNumber(text: string): Numeric | undefined {
  if (/^\d{1,15}$/.test(text)) return Number(text);
  const [, sign, digits] = INTEGER.exec(text) ?? [];
  if (digits) return toNumeric(sign === '-' ? -BigInt(digits) : BigInt(digits));
  if (/^[+-]?DBL_MAX$/i.test(text)) return text.startsWith('-') ? -Number.MAX_VALUE : Number.MAX_VALUE;
  return withoutNegativeZero(parseDecimal(text));
}

/** Why some text is not a number, where the cause can be told. */
export function whyNotNumber(text: string): string {
  if (/^[+-]?[\d.]*,[\d.,]+(e[+-]?\d+)?$/i.test(text)) {
    return ': it has a decimal comma or a thousands separator; write digits with a decimal point';
  }
  return DECIMAL.test(text) ? ': it is too large' : '';
}

export function formatNumber(value: Numeric | undefined): string | undefined {
  // Spelt in full, a large float would read back as an integer.
  if (typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER) {
    return Math.max(-Number.MAX_VALUE, Math.min(Number.MAX_VALUE, value)).toExponential();
  }
  return value?.toString();
}

/** An end of a range, which is blank when there is none. */
export function formatBound(value: Numeric | undefined, end: 'low' | 'high'): string | undefined {
  const open = value !== undefined && (end === 'low' ? value <= -Number.MAX_VALUE : value >= Number.MAX_VALUE);
  return open ? undefined : formatNumber(value);
}

export function isWhole(value: Numeric): boolean {
  return typeof value === 'bigint' || Number.isInteger(value);
}
