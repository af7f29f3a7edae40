import { countMilliseconds } from '../../c3i/calendar.js';
import { toJson } from '../../codec/output/json.js';
import { isRecord } from '../../model/index.js';
import { excerpt } from '../links/link.js';
import type { FieldRun, Json, JsonObject } from '../results.js';
import { bitAt, maskDifferences } from './bits.js';

export interface Mismatch {
  readonly message: string;
  readonly field?: string;
}

/** Where a value is, and how closely it must agree. `what` names it in the message, and `field` in the layout. */
interface ValuePlace {
  readonly what: string;
  readonly field: string;
  readonly tolerance: number;
  readonly scale?: number;
  readonly instantMilliseconds?: number;
}

const LONG_INTEGER = /^-?\d{16,}$/;
const ISO_INSTANT = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?Z$/;

const shown = (value: Json | undefined): string => (value === undefined ? 'missing' : excerpt(toJson(value)));
export const memberOf = (object: Json | undefined, name: string): Json | undefined =>
  isRecord(object) && Object.hasOwn(object, name) ? (object as JsonObject)[name] : undefined;

/** Times are equal whatever their trailing zeros, and with or without the `Z`. */
export const plainTime = (text: string): string =>
  text.replace(/Z$/, '').replace(/\.(\d*[1-9])?0*$/, (_, digits?: string) => (digits ? `.${digits}` : ''));

const isInstant = (value: Json | undefined): value is string => typeof value === 'string' && ISO_INSTANT.test(value);

function sameInstant(expected: string, actual: string, milliseconds: number | undefined): boolean {
  if (plainTime(expected) === plainTime(actual)) return true;
  return (
    milliseconds !== undefined && Math.abs(countMilliseconds(expected) - countMilliseconds(actual)) <= milliseconds
  );
}

function sameScalar(expected: Json | undefined, actual: Json | undefined, place: ValuePlace): boolean {
  const { tolerance, scale = 1 } = place;
  if (typeof expected === 'string' && typeof actual === 'number' && LONG_INTEGER.test(expected)) {
    return Number.isInteger(actual) && BigInt(actual) === BigInt(expected);
  }
  if (tolerance > 0 && isInstant(expected) && isInstant(actual))
    return sameInstant(expected, actual, place.instantMilliseconds);
  if (typeof expected !== 'number') return expected === actual;
  // A large float may be printed as digits alone, which reads as a long integer.
  const number = typeof actual === 'string' && LONG_INTEGER.test(actual) ? Number(actual) : actual;
  if (typeof number !== 'number') return false;
  if (tolerance > 0) return Math.abs(number - expected) <= tolerance * Math.max(scale, Math.abs(expected));
  return Object.is(expected, -0) ? Object.is(number, -0) : number === expected;
}

/** The first place at which two values differ. */
export function compareValues(
  expected: Json | undefined,
  actual: Json | undefined,
  place: ValuePlace,
): Mismatch | undefined {
  const { what, field } = place;
  if (Array.isArray(expected) && Array.isArray(actual) && expected.length === actual.length) {
    return firstOf(expected.keys(), (at) =>
      compareValues(expected[at] as Json, actual[at] as Json, { ...place, field: `${field}[${at}]` }),
    );
  }
  if (isRecord(expected) && isRecord(actual)) {
    return firstOf(new Set([...Object.keys(expected), ...Object.keys(actual)]), (name) =>
      compareValues(memberOf(expected, name), memberOf(actual, name), { ...place, field: `${field}.${name}` }),
    );
  }
  if (sameScalar(expected, actual, place)) return undefined;
  return { message: `${what}${field} is ${shown(actual)}, and should be ${shown(expected)}.`, field };
}

export function firstOf<T, Found>(items: Iterable<T>, find: (item: T) => Found | undefined): Found | undefined {
  for (const item of items) {
    const found = find(item);
    if (found !== undefined) return found;
  }
  return undefined;
}

const covers = ({ offset, sizeInBits }: FieldRun, bit: number): boolean => bit >= offset && bit < offset + sizeInBits;

/** The first difference between two messages, leaving out the bits that the layout says are never judged. */
export function compareBytes(
  expectedHex: string,
  actualHex: string,
  layout: readonly FieldRun[],
): Mismatch | undefined {
  const expected = Buffer.from(expectedHex, 'hex');
  const actual = Buffer.from(actualHex, 'hex');
  const mask = maskDifferences(expected, actual, layout);
  const isSameSize = expected.length === actual.length;
  const sizes = isSameSize ? '' : `The message has ${actual.length} bytes, and should have ${expected.length}.`;
  const byte = mask.findIndex(Boolean);
  if (byte < 0) {
    const field = layout.find((run) => !run.ignored && run.offset + run.sizeInBits > 8 * actual.length)?.name;
    return sizes ? { message: sizes, field } : undefined;
  }
  const bit = 8 * byte + Math.clz32(mask[byte] ?? 0) - 24;
  const run = layout.find((one) => !one.ignored && covers(one, bit));
  const place = run
    ? `${run.name} is wrong at its bit ${bit - run.offset} (bit ${bit} of the message)`
    : `Bit ${bit} is wrong`;
  const message = `${place}: it is ${bitAt(actual, bit)}, and should be ${bitAt(expected, bit)}. ${sizes}`;
  return { message: message.trim(), field: run?.name };
}
