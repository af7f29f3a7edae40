import {
  ANY_NUMBER,
  asDomain,
  closedInterval,
  complement,
  findInputs,
  integerRange,
  overlap,
  unite,
  type Domain,
  type Encoding,
  type FloatEncoding,
  type Interval,
  type Numeric,
  type PlainCurve,
  type ValidRange,
} from '../model/index.js';

/** What bounds a value. Any scalar type is one. */
export interface RangedValue {
  readonly encoding?: Encoding;
  /** The encodings that entries give it, which take the place of its own. */
  readonly sentAs?: readonly Encoding[];
  readonly validRanges?: readonly ValidRange[];
}

/** The raw value, or the engineering value. */
export type ValueSide = ValidRange['on'];

/** A float's own range is too wide to fit a curve over. */
const ASSUMED_REACH = 1000;
function greatestFloat({ form, sizeInBits }: FloatEncoding): number {
  const fraction = (bits: number): number => 1 - 2 ** -Math.min(53, bits);
  if (form === 'ibm') return fraction(sizeInBits - 8) * 2 ** 252;
  if (form === 'vax') return fraction(sizeInBits - 8) * 2 ** 127;
  if (form === 'milStd1750a') return fraction(sizeInBits - 9) * 2 ** 127;
  if (sizeInBits === 16) return fraction(11) * 2 ** 16;
  return sizeInBits === 32 ? fraction(24) * 2 ** 128 : Number.MAX_VALUE;
}

/** The least and greatest finite raw values of an encoding. Text and binary data may stand for any number. */
export function encodedRange(encoding: Encoding | undefined): { min: Numeric; max: Numeric } {
  if (encoding?.kind === 'integer') return integerRange(encoding);
  if (encoding?.kind !== 'float') return { min: -Number.MAX_VALUE, max: Number.MAX_VALUE };
  const max = greatestFloat(encoding);
  return { min: encoding.form === 'milStd1750a' ? -(2 ** 127) : -max, max };
}

/** Every raw value that can arrive. It has no ends unless they are all integers. */
export function encodedDomain({ encoding, sentAs }: RangedValue): Domain {
  const encodings = sentAs?.length ? sentAs : [encoding];
  if (encodings.some((one) => one?.kind !== 'integer')) return ANY_NUMBER;
  const ranges = encodings.map(encodedRange);
  const min = Math.min(...ranges.map((range) => Number(range.min)));
  const max = Math.max(...ranges.map((range) => Number(range.max)));
  return { min, max, whole: true };
}

/** The valid values of one side. `curve` leads from it to the other side, and is absent where the two are equal. */
export function findValid(value: RangedValue, side: ValueSide, curve: PlainCurve | undefined): Interval[] {
  const { whole } = encodedDomain(value);
  const [only, other] = value.validRanges ?? [];
  // One closed range stays as its source states it, so that it returns unchanged.
  const isPlain = only && !other && !only.excluded && only.min?.inclusive !== false && only.max?.inclusive !== false;
  if (isPlain && (!curve || (only.on === side && curve.kind === 'polynomial')))
    return [{ min: only.min, max: only.max }];
  const parts = value.validRanges?.flatMap(({ on, excluded, ...interval }) => {
    const allowed = unite(excluded ? complement(interval) : [interval], whole && (on === 'raw' || !curve));
    return on === side || !curve ? allowed : allowed.flatMap((one) => findInputs(curve, one, whole && side === 'raw'));
  });
  const defined = curve?.kind === 'spline' ? findInputs(curve, {}) : [{}];
  return overlap(unite(parts ?? [{}], whole && !curve), defined);
}

/** A domain with an end assumed wherever it has none, beyond the points of a spline. */
function assumeEnds({ min, max, whole }: Domain, curve: PlainCurve): Domain {
  if (min > -Infinity && max < Infinity) return { min, max, whole };
  const known = [min, max, ...(curve.kind === 'spline' ? curve.points.map(({ input }) => input) : [])];
  const finite = known.filter(Number.isFinite);
  return {
    min: min > -Infinity ? min : finite.reduce((least, input) => Math.min(least, 2 * input), -ASSUMED_REACH),
    max: max < Infinity ? max : finite.reduce((most, input) => Math.max(most, 2 * input), ASSUMED_REACH),
    whole,
  };
}

function widenToWholes(interval: Interval): Interval {
  const { min, max } = asDomain(interval, true);
  return closedInterval({ min: Math.floor(min), max: Math.ceil(max) });
}

/** The stretch of engineering values nearest to zero, where a curve comes back into the raw range far away. */
function pickNearest(intervals: readonly Interval[]): Interval[] {
  const distance = ({ min, max }: Interval): number => Math.max(Number(min?.value ?? 0), -Number(max?.value ?? 0), 0);
  return intervals.toSorted((a, b) => distance(a) - distance(b)).slice(0, 1);
}

/**
 * The inputs over which a curve is fitted, in ascending stretches: those that the encoding holds, that the curve has a
 * value for, and that are valid. `side` is the side of its inputs.
 */
export function findFittingDomains(value: RangedValue, side: ValueSide, curve: PlainCurve): Domain[] {
  const raw = encodedDomain(value);
  if (side === 'raw' && !value.validRanges && curve.kind === 'polynomial') return [assumeEnds(raw, curve)];
  const whole = raw.whole && side === 'raw';
  const encoded = side === 'raw' ? [closedInterval(raw)] : findInputs(curve, closedInterval(raw));
  const choose = (validRanges: RangedValue['validRanges']): Domain[] => {
    let valid = findValid({ ...value, validRanges }, side, curve);
    // A valid engineering value may be sent as the count just past its range.
    if (whole) valid = unite(valid.map(widenToWholes), true);
    valid = overlap(valid, encoded);
    if (side === 'eng' && !validRanges?.some(({ on }) => on === 'eng')) valid = pickNearest(valid);
    return valid.map((one) => assumeEnds(asDomain(one, whole), curve));
  };
  const valid = choose(value.validRanges);
  return valid.length > 1 || valid.some(({ min, max }) => min < max) ? valid : choose(undefined);
}

/** The one domain that holds several. */
export function spanDomains(domains: readonly Domain[]): Domain {
  return { min: domains[0]?.min ?? 0, max: domains.at(-1)?.max ?? 0, whole: domains[0]?.whole ?? false };
}

/** The stretches of a domain, for a message. */
export function describeDomains(domains: readonly Domain[], side: ValueSide): string {
  const show = (value: number): number => (Number.isInteger(value) ? value : Number(value.toPrecision(6)));
  const stretches = domains.map(({ min, max }) => `${show(min)} to ${show(max)}`);
  return `${side === 'raw' ? 'raw' : 'engineering values'} ${stretches.join(' and ')}`;
}
