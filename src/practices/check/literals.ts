import { parseDecimal } from '../../io/numbers.js';
import { childNamed, type XmlElement } from '../../xml/tree.js';

const INTEGER = /^([+-]?\d+|0x[\da-f]+|0o[0-7]+|0b[01]+)$/i;
const DURATION = /^P(\d+Y)?(\d+M)?(\d+D)?(T(?=\d)(\d+H)?(\d+M)?(\d+(\.\d+)?S)?)?$/;

/** XTCE's FixedIntegerValueType. */
export function parseInteger(text: string | undefined): bigint | undefined {
  const trimmed = text?.trim() ?? '';
  return INTEGER.test(trimmed) ? BigInt(trimmed) : undefined;
}

/** A size, count or position, where exactness past 2^53 does not matter. */
export function parseCount(text: string | undefined): number | undefined {
  const value = parseInteger(text);
  return value === undefined ? undefined : Number(value);
}

/** A finite xs:double. */
export function parseDouble(text: string | undefined): number | undefined {
  return parseDecimal(text?.trim() ?? '');
}

/** A whole number exactly, or else a double. */
export function parseNumber(text: string | undefined): bigint | number | undefined {
  return parseInteger(text) ?? parseDouble(text);
}

export function parseBoolean(text: string | undefined): boolean | undefined {
  const trimmed = text?.trim();
  if (trimmed === 'true' || trimmed === '1') return true;
  return trimmed === 'false' || trimmed === '0' ? false : undefined;
}

/** The digits of hexadecimal text, with or without `0x`. */
export function hexDigits(text: string): string | undefined {
  return /^(?:0x)?([\da-f]+)$/i.exec(text.trim())?.[1];
}

export function isPositiveDuration(text: string): boolean {
  return DURATION.test(text.trim()) && /[1-9]/.test(text);
}

export function isCalendarDate(text: string): boolean {
  const time = /^\d{4}-\d\d-\d\d$/.test(text) ? Date.parse(text) : NaN;
  return !Number.isNaN(time) && new Date(time).toISOString().startsWith(text);
}

export function descend(element: XmlElement | undefined, ...path: string[]): XmlElement | undefined {
  return path.reduce(childNamed, element);
}

/** The number in the FixedValue at the end of a path. */
export function fixedValue(element: XmlElement | undefined, ...path: string[]): number | undefined {
  return parseCount(descend(element, ...path, 'FixedValue')?.text);
}
