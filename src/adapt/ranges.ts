import { compact, contains, evaluateCurve, integerRange } from '../model/index.js';
import type { Bound, Encoding, FloatEncoding, Interval, Numeric, PlainCurve, ValidRange } from '../model/index.js';
import { solvePolynomial, solveSegments } from '../model/solve.js';
import { complement, intersect, isEmptyInterval, wholeEnd } from './bounds.js';
import type { Domain } from './fit.js';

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
/** Solving a calibration may miss a whole count by this much. */
const COUNT_SLACK = 1e-6;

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
  if (encodings.some((one) => one?.kind !== 'integer')) return { min: -Infinity, max: Infinity, whole: false };
  const ends = encodings.map(encodedRange).flatMap(({ min, max }) => [Number(min), Number(max)]);
  return { min: Math.min(...ends), max: Math.max(...ends), whole: true };
}

/** The interval that includes both its ends. An absent or infinite one is open. */
export function closedInterval({ min, max }: { min?: Numeric; max?: Numeric }): Interval {
  const including = (value: Numeric | undefined): Bound | undefined =>
    value !== undefined && Number.isFinite(Number(value)) ? { value, inclusive: true } : undefined;
  return compact({ min: including(min), max: including(max) });
}

function closeOnWholes(interval: Interval): Interval {
  return closedInterval({ min: wholeEnd(interval, 'min'), max: wholeEnd(interval, 'max') });
}

/** The same values as the fewest intervals, in ascending order. Among whole numbers, each includes its ends. */
export function unite(intervals: readonly Interval[], whole: boolean): Interval[] {
  const tidy = (interval: Interval): Interval => (whole ? closeOnWholes(interval) : interval);
  let gaps: Interval[] = [{}];
  for (const interval of intervals.map(tidy).filter((one) => !isEmptyInterval(one))) {
    gaps = overlap(gaps, complement(interval).map(tidy));
  }
  return gaps.reduce<Interval[]>((left, gap) => overlap(left, complement(gap).map(tidy)), [{}]);
}

/** The values that are in both lists of intervals. */
export function overlap(first: readonly Interval[], second: readonly Interval[]): Interval[] {
  return first.flatMap((one) => second.map((other) => intersect(one, other))).filter((one) => !isEmptyInterval(one));
}

function pickBetween(low: number | undefined, high: number | undefined): number {
  if (low === undefined) return high === undefined ? 0 : high - Math.abs(high) - 1;
  return high === undefined ? low + Math.abs(low) + 1 : low / 2 + high / 2;
}

/** The inputs for which a curve has a value, and one that lies in an interval. */
export function findInputs(curve: PlainCurve, outputs: Interval, whole = false): Interval[] {
  const holds = (input: number): boolean => {
    const output = evaluateCurve(curve, input);
    return output !== undefined && contains(outputs, output);
  };
  // Between two cuts, the curve stays inside the interval or stays outside it.
  const cuts = new Map(curve.kind === 'spline' ? curve.points.map(({ input }) => [input, holds(input)]) : []);
  for (const bound of [outputs.min, outputs.max]) {
    if (!bound) continue;
    const output = Number(bound.value);
    const roots = curve.kind === 'spline' ? solveSegments(curve, output) : solvePolynomial(curve.coefficients, output);
    for (const root of roots.filter(Number.isFinite)) {
      const isCount = whole && Math.abs(root - Math.round(root)) < COUNT_SLACK;
      cuts.set(isCount ? Math.round(root) : root, bound.inclusive);
    }
  }
  const parts: Interval[] = [];
  let min: Bound | undefined;
  for (const cut of [...[...cuts.keys()].sort((a, b) => a - b), undefined]) {
    const max = cut === undefined ? undefined : { value: cut, inclusive: false };
    if (holds(pickBetween(min && Number(min.value), cut))) parts.push({ min, max });
    if (cut !== undefined && cuts.get(cut)) parts.push(closedInterval({ min: cut, max: cut }));
    min = max;
  }
  return unite(parts, false);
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

/** The one interval that holds several, which are in ascending order. */
export function spanIntervals(intervals: readonly Interval[]): Interval {
  return { min: intervals[0]?.min, max: intervals.at(-1)?.max };
}

/** A domain with an end assumed wherever it has none, beyond the points of a spline. */
function assumeEnds({ min, max, whole }: Domain, curve: PlainCurve): Domain {
  const known = [min, max, ...(curve.kind === 'spline' ? curve.points.map(({ input }) => input) : [])];
  const finite = known.filter(Number.isFinite);
  return {
    min: min > -Infinity ? min : finite.reduce((least, input) => Math.min(least, 2 * input), -ASSUMED_REACH),
    max: max < Infinity ? max : finite.reduce((most, input) => Math.max(most, 2 * input), ASSUMED_REACH),
    whole,
  };
}

/** An interval's ends as numbers, infinite where it has none. */
export function asDomain({ min, max }: Interval, whole: boolean): Domain {
  return { min: Number(min?.value ?? -Infinity), max: Number(max?.value ?? Infinity), whole };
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

function widenToWholes(interval: Interval): Interval {
  const { min, max } = asDomain(interval, true);
  return closedInterval({ min: Math.floor(min), max: Math.ceil(max) });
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
