import {
  contains,
  evaluatePolynomial,
  findState,
  integerRange,
  isNumeric,
  isRecord,
  toNumeric,
  type FloatEncoding,
  type Numeric,
  type ScalarType,
  type ValidRange,
  type Value,
} from '../../model/index.js';
import { badValue, outOfRange, shown } from '../faults.js';
import { meets } from './calibrate.js';
import { floatFormat } from './floats.js';
import { secondsOf } from './times.js';
import { countOf, describeInterval, describeInvalid, invalidity, parseDecimal, statesOf, toEng } from './to-eng.js';
import type { ConversionScope } from './to-eng.js';
import { measureText } from './write-field.js';

const FITTING_ERROR_IN_COUNTS = 0.01;

/** The float that is sent for a number, or NaN if none is. */
function quantise(encoding: FloatEncoding, value: number): number {
  const format = floatFormat(encoding);
  const bits = format.encode(value);
  return bits === undefined ? NaN : format.decode(Number(bits >> 32n), Number(bits & 0xffff_ffffn));
}

/** The next raw value that can be sent, upwards (1) or downwards (-1). */
function stepRaw({ encoding }: ScalarType, raw: Numeric, direction: 1 | -1): Numeric | undefined {
  if (encoding?.kind === 'integer' && (typeof raw === 'bigint' || Number.isInteger(raw))) {
    const next = toNumeric(BigInt(raw) + BigInt(direction));
    const { min, max } = integerRange(encoding);
    return next >= min && next <= max ? next : undefined;
  }
  if (encoding?.kind !== 'float') return undefined;
  const from = Number(raw);
  const least = Math.max(Number.MIN_VALUE, (Math.abs(from) * Number.EPSILON) / 4);
  for (let distance = least; distance < Infinity; distance *= 2) {
    const next = quantise(encoding, from + direction * distance);
    if (next !== from) return Number.isFinite(next) ? next : undefined;
  }
  return undefined;
}

/** What a raw value means, as a number. Undefined where its calibration gives none. */
function findEngNumber(type: ScalarType, raw: Numeric, scope: ConversionScope): Numeric | undefined {
  if (type.kind === 'absoluteTime') return secondsOf(type, raw);
  // The warnings of a value that is only tried are not the message's.
  const quiet: ConversionScope = { aggregates: scope.aggregates, read: (one) => scope.read(one), warn: () => null };
  const eng = toEng(type, raw, quiet);
  if (eng === null) return undefined;
  return isNumeric(eng) ? eng : raw;
}

/** Whether a count stands for an end that a range includes, but for the error of a pair of fitted polynomials. */
function isFittedEnd({ calibrator, encoding, validRanges = [] }: ScalarType, raw: Numeric): boolean {
  const toRaw = calibrator?.toEng && calibrator.toRaw;
  if (encoding?.kind !== 'integer' || toRaw?.kind !== 'polynomial' || toRaw.coefficients.length <= 2) return false;
  const ends = validRanges
    .filter(({ on, excluded }) => on === 'eng' && !excluded)
    .flatMap(({ min, max }) => [min, max]);
  return ends.some((end) => {
    if (!end?.inclusive) return false;
    return Math.abs(evaluatePolynomial(toRaw.coefficients, Number(end.value)) - Number(raw)) < FITTING_ERROR_IN_COUNTS;
  });
}

/**
 * Whether a raw value lies in one of a type's ranges. Of two curves, one may be only fitted to the other, and nothing
 * says which, so either may find it inside.
 */
function isInside(type: ScalarType, raw: Numeric, scope: ConversionScope): boolean {
  if (isFittedEnd(type, raw)) return true;
  const { calibrator } = type;
  const hasBoth = calibrator?.toEng && calibrator.toRaw;
  const readings = hasBoth ? [type, { ...type, calibrator: { toRaw: calibrator.toRaw } }] : [type];
  return readings.some((reading) => {
    const meant = findEngNumber(reading, raw, scope);
    if (meant !== undefined) return !invalidity(reading, raw, meant);
    return !!type.validRanges?.some((range) => range.on === 'raw' && meets(range, raw));
  });
}

/** One sample on its way to being sent. */
export interface Commanded {
  /** With any calibration undone, and rounded to a count where it is sent as one. */
  readonly raw: Value;
  /** The engineering value that the user gave, if the raw one came from that. */
  readonly eng: Value | undefined;
}

/** The ranges that hold what the user asked for. It is refused if there are none. */
function listAskedRanges(
  type: ScalarType,
  count: Numeric,
  eng: Value | undefined,
  scope: ConversionScope,
): ValidRange[] {
  const asked = typeof eng === 'string' && type.kind !== 'enumerated' ? parseDecimal(eng) : eng;
  const meant = findEngNumber(type, count, scope) ?? count;
  const isAsked = (range: ValidRange): boolean => {
    if (!isNumeric(asked)) return isInside({ ...type, validRanges: [range] }, count, scope);
    if (range.on === 'eng') return meets(range, asked);
    if (meets(range, count)) return true;
    // Rounding may have carried it on to an end that the range leaves out.
    const isOnEnd = [range.min, range.max].some((bound) => bound?.value === count);
    if (!isOnEnd || asked === meant || type.encoding?.kind !== 'integer') return false;
    const beside = stepRaw(type, count, findLean(type, count, asked, scope));
    return beside !== undefined && meets(range, beside);
  };
  const ranges = Number.isNaN(count) ? [] : (type.validRanges ?? []).filter(isAsked);
  if (ranges.length === 0) throw outOfRange(describeInvalid(type, count, isNumeric(asked) ? asked : meant));
  return ranges;
}

/** On which side of a count an engineering value lies. */
function findLean(type: ScalarType, count: Numeric, asked: Numeric, scope: ConversionScope): 1 | -1 {
  const here = findEngNumber(type, count, scope) ?? NaN;
  const above = findEngNumber(type, stepRaw(type, count, 1) ?? count, scope) ?? here;
  const below = findEngNumber(type, stepRaw(type, count, -1) ?? count, scope) ?? here;
  const isRising = above > below;
  return asked > here === isRising ? 1 : -1;
}

/** A value inside a range is sent as the nearest count or float that is inside it too. */
function roundInward(type: ScalarType, { raw, eng }: Commanded, count: Numeric, scope: ConversionScope): Value {
  const asked = { ...type, validRanges: listAskedRanges(type, count, eng, scope) };
  const { encoding } = type;
  const nearest = encoding?.kind === 'float' ? quantise(encoding, Number(count)) : count;
  // One that does not fit its field is refused when it is written.
  if (Number.isNaN(nearest)) return raw;
  if (isInside(asked, nearest, scope)) return raw;
  const neighbours = [stepRaw(type, nearest, -1), stepRaw(type, nearest, 1)].filter(isNumeric);
  const inside = neighbours.find((neighbour) => isInside(asked, neighbour, scope));
  if (inside !== undefined) return inside;
  const meant = findEngNumber(type, nearest, scope);
  // Where nothing says what a count means, a range can be judged only on what was asked.
  if (meant === undefined && asked.validRanges.some(({ on }) => on === 'eng')) return raw;
  const sent = describeInvalid(asked, nearest, meant ?? nearest);
  throw outOfRange(`nothing near ${shown(eng ?? raw)} can be sent: ${sent}`);
}

/** XTCE does not say whether a greatest size includes a length prefix. A command keeps within both readings. */
function checkPrefixedSize({ encoding }: ScalarType, raw: Value): void {
  if (encoding?.kind !== 'string' || !encoding.lengthPrefixInBits || encoding.sizeInBits !== undefined) return;
  const { maxSizeInBits = Infinity } = encoding;
  const size = measureText(encoding, raw);
  if (size <= maxSizeInBits) return;
  throw outOfRange(`${shown(raw)} takes ${size} bits with its length prefix, and the most is ${maxSizeInBits}`);
}

function checkSize({ sizeRange, encoding }: ScalarType, raw: Value): void {
  if (!sizeRange || typeof raw !== 'string') return;
  const isText = encoding?.kind !== 'binary';
  const size = isText ? [...raw].length : raw.length / 2;
  if (contains(sizeRange, size)) return;
  const has = `${shown(raw)} has ${size} ${isText ? 'characters' : 'bytes'}`;
  throw outOfRange(`${has}, and its size must be in ${describeInterval(sizeRange)}`);
}

/** The raw value that a command sends. It is never an undefined state, nor outside its ranges of value or of size. */
export function settleCommanded(type: ScalarType, commanded: Commanded, scope: ConversionScope): Value {
  const { raw } = commanded;
  if (isRecord(raw) && type.encoding?.kind !== 'string') throw badValue('a command takes no ill-formed number');
  checkSize(type, raw);
  checkPrefixedSize(type, raw);
  if (type.kind === 'enumerated' && isNumeric(raw)) {
    if (findState(statesOf(type, scope), raw)) return raw;
    if (!type.open) throw outOfRange(`raw value ${raw} is not one of its states`);
  }
  const count = type.validRanges && type.kind !== 'string' ? countOf(type, raw) : undefined;
  return count === undefined ? raw : roundInward(type, commanded, count, scope);
}
