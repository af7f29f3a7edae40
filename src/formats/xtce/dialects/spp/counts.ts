import { resultOrFault } from '../../../../codec/faults.js';
import { valueRuns } from '../../../../codec/values/bit-order.js';
import { windowOf } from '../../../../codec/values/bits.js';
import { fieldReader } from '../../../../codec/values/read-field.js';
import { joinRuns, spanOf } from '../../../../layout/index.js';
import {
  integerRange,
  isNumeric,
  XtcekitError,
  type BitRun,
  type IntegerEncoding,
  type Numeric,
} from '../../../../model/index.js';
import { findPlainEncoding, type NumberEncoding } from '../shared/encodings.js';

/** Counts over which the raw value is a straight line: `(count - origin) * slope`. */
export interface CountStretch {
  readonly min: Numeric;
  readonly max: Numeric;
  readonly origin: number;
  readonly slope: number;
}

/** How the parser reads a number's bits. What it calls the raw value is the count. */
export interface CountReading {
  readonly encoding: NumberEncoding;
  /** Absent when the count is the raw value. A count in no stretch has no value. */
  readonly stretches?: readonly CountStretch[];
}

/** The widest field of which every pattern is tried. */
export const MAX_ENUMERATED_BITS = 16;

const PARSED_FLOATS = ['ieee754 16', 'ieee754 32', 'ieee754 64', 'milStd1750a 32'];

/** Where a value's bits lie in its field, most significant first. Undefined for an order that does not fit. */
export function findValueRuns(encoding: NumberEncoding, pieces?: readonly BitRun[]): BitRun[] | undefined {
  const runs = resultOrFault(() => joinRuns(valueRuns(encoding, encoding.sizeInBits, pieces)));
  return runs instanceof XtcekitError ? undefined : runs;
}

/** Read as two's complement, the counts from zero up are right already. */
function restateNegatives(encoding: IntegerEncoding): CountReading {
  const counted: IntegerEncoding = { ...encoding, form: 'twosComplement' };
  const { min, max } = integerRange(counted);
  const line = encoding.form === 'onesComplement' ? { origin: -1, slope: 1 } : { origin: Number(min), slope: -1 };
  return {
    encoding: counted,
    stretches: [
      { min, max: -1, ...line },
      { min: 0, max, origin: 0, slope: 1 },
    ],
  };
}

/** Each value of the first byte, which holds the sign and the exponent, scales the 24 bits after it. */
function listIbmStretches(): CountStretch[] {
  return Array.from({ length: 256 }, (_, first) => {
    const min = first * 2 ** 24;
    const sign = first < 128 ? 1 : -1;
    return { min, max: min + 2 ** 24 - 1, origin: min, slope: sign * 2 ** (4 * ((first % 128) - 64) - 24) };
  });
}

/** Has the codec read every pattern of a narrow field, and joins those that rise by one. */
function enumerateStretches(
  encoding: NumberEncoding,
  pieces: readonly BitRun[] | undefined,
  span: number,
): CountStretch[] {
  const read = fieldReader(encoding, pieces);
  const window = windowOf(new Uint8Array(MAX_ENUMERATED_BITS / 8));
  const stretches: { min: number; max: number; origin: number; slope: number }[] = [];
  for (let count = 0; count < 2 ** span; count++) {
    window.view.setUint16(0, count);
    const raw = read(window, MAX_ENUMERATED_BITS - span, encoding.sizeInBits);
    if (!isNumeric(raw)) continue;
    const origin = count - Number(raw);
    const last = stretches.at(-1);
    if (last?.max === count - 1 && last.origin === origin) last.max = count;
    else stretches.push({ min: count, max: count, origin, slope: 1 });
  }
  return stretches;
}

/** Undefined when nothing that the parser reads leads to the value. */
export function planCountReading(source: NumberEncoding, pieces?: readonly BitRun[]): CountReading | undefined {
  const { kind, form, sizeInBits } = source;
  const runs = findValueRuns(source, pieces);
  if (!runs) return undefined;
  // The parser turns bytes round wherever in a byte they start.
  const plain = findPlainEncoding({ kind, form, sizeInBits } as NumberEncoding, runs, true);
  const isInOrder = plain?.offset === 0;
  const encoding = plain?.encoding ?? source;
  const unsigned = { kind: 'integer', form: 'unsigned' } as const;

  if (isInOrder && encoding.kind === 'float') {
    if (PARSED_FLOATS.includes(`${form} ${sizeInBits}`)) return { encoding };
    if (form !== 'ibm' || sizeInBits !== 32) return undefined;
    return { encoding: { ...encoding, ...unsigned }, stretches: listIbmStretches() };
  }
  if (encoding.kind === 'float') return undefined;
  if (isInOrder && (form === 'unsigned' || form === 'twosComplement')) return { encoding };
  if (isInOrder && (form === 'onesComplement' || form === 'signMagnitude')) return restateNegatives(encoding);
  const span = spanOf(runs);
  if (span > MAX_ENUMERATED_BITS) return undefined;
  return { encoding: { ...unsigned, sizeInBits: span }, stretches: enumerateStretches(source, pieces, span) };
}

/** Every count of a narrow integer, in order, with its raw value if it has one. */
export function* listCounts({ encoding, stretches }: CountReading): Iterable<[count: number, raw: number | undefined]> {
  const { min, max } = integerRange(encoding as IntegerEncoding);
  let at = 0;
  for (let count = Number(min); count <= max; count++) {
    while ((stretches?.[at]?.max ?? Infinity) < count) at++;
    const stretch = stretches?.[at];
    if (!stretches) yield [count, count];
    else if (!stretch || stretch.min > count) yield [count, undefined];
    else yield [count, (count - stretch.origin) * stretch.slope + 0];
  }
}
