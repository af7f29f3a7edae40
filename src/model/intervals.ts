import { compact } from './plain-data.js';
import { contains, toNumeric, type Bound, type Interval, type Numeric } from './value.js';

/** The numbers from one to another, both included. An open end is infinite. */
export interface Domain {
  readonly min: number;
  readonly max: number;
  /** Only whole numbers occur. */
  readonly whole: boolean;
}

export const ANY_NUMBER: Domain = { min: -Infinity, max: Infinity, whole: false };

/** One end of an interval. */
export type IntervalEnd = 'min' | 'max';

/** The interval between two values, either of which may be absent. Undefined when both are. */
export function between(
  low: Numeric | undefined,
  high: Numeric | undefined,
  ends: 'inclusive' | 'exclusive',
): Interval | undefined {
  if (low === undefined && high === undefined) return undefined;
  const [min, max] = [low, high].map((value) =>
    value === undefined ? value : { value, inclusive: ends === 'inclusive' },
  );
  return compact({ min, max });
}

/** The interval that includes both its ends. An absent or infinite one is open. */
export function closedInterval({ min, max }: { min?: Numeric; max?: Numeric }): Interval {
  const including = (value: Numeric | undefined): Bound | undefined =>
    value !== undefined && Number.isFinite(Number(value)) ? { value, inclusive: true } : undefined;
  return compact({ min: including(min), max: including(max) });
}

/** An interval's ends as numbers, infinite where it has none. */
export function asDomain({ min, max }: Interval, whole: boolean): Domain {
  return { min: Number(min?.value ?? -Infinity), max: Number(max?.value ?? Infinity), whole };
}

const scratch = new DataView(new ArrayBuffer(8));

/** The next double above or below a value. */
export function adjacentDouble(value: number, direction: 1 | -1): number {
  if (!Number.isFinite(value)) return value;
  if (value === 0) return direction * Number.MIN_VALUE;
  scratch.setFloat64(0, value);
  scratch.setBigInt64(0, scratch.getBigInt64(0) + BigInt(direction * Math.sign(value)));
  return scratch.getFloat64(0);
}

function adjacentInteger(value: Numeric, direction: 1 | -1): Numeric {
  if (typeof value === 'bigint' || Number.isInteger(value)) return toNumeric(BigInt(value) + BigInt(direction));
  const round = direction > 0 ? Math.ceil : Math.floor;
  // Adding zero turns -0 into 0.
  return round(Number(value)) + 0;
}

/**
 * A bound that admits the same values as `bound`, but with the wanted inclusiveness: `x <= 10` becomes `x < 11` for
 * whole numbers, and ends at the next double otherwise. A bound that admits all is no bound.
 */
export function withInclusiveness(
  bound: Bound | undefined,
  end: IntervalEnd,
  inclusive: boolean,
  whole: boolean,
): Bound | undefined {
  if (!bound || bound.value === (end === 'min' ? -Infinity : Infinity)) return undefined;
  if (bound.inclusive === inclusive) return bound;
  const direction = (end === 'max') === bound.inclusive ? 1 : -1;
  const value = whole ? adjacentInteger(bound.value, direction) : adjacentDouble(Number(bound.value), direction);
  return { value, inclusive };
}

/** The least or the greatest whole number of an interval. Undefined at an end that is open. */
export function wholeEnd(interval: Interval, end: IntervalEnd): Numeric | undefined {
  const beyond = withInclusiveness(interval[end], end, false, true);
  return withInclusiveness(beyond, end, true, true)?.value;
}

/** The values that are not in an interval: those below it, then those above. */
export function complement({ min, max }: Interval): Interval[] {
  const parts: Interval[] = [];
  if (min) parts.push({ max: { value: min.value, inclusive: !min.inclusive } });
  if (max) parts.push({ min: { value: max.value, inclusive: !max.inclusive } });
  return parts;
}

function pickTighter(first: Interval, second: Interval, end: IntervalEnd): Bound | undefined {
  const bound = first[end];
  const other = second[end];
  if (!bound || !other) return bound ?? other;
  return contains({ [end]: other }, bound.value) ? bound : other;
}

/** The values that are in both intervals, which may be none. */
export function intersect(first: Interval, second: Interval): Interval {
  return { min: pickTighter(first, second, 'min'), max: pickTighter(first, second, 'max') };
}

/** The least interval that holds two others. */
export function enclose(first: Interval, second: Interval): Interval {
  const common = intersect(first, second);
  return {
    min: common.min === first.min ? second.min : first.min,
    max: common.max === first.max ? second.max : first.max,
  };
}

/** Whether an interval holds no number at all. */
export function isEmptyInterval({ min, max }: Interval): boolean {
  if (!min || !max || min.value < max.value) return false;
  return !(contains({ min }, max.value) && contains({ max }, min.value));
}

/** The values that are in both lists of intervals. */
export function overlap(first: readonly Interval[], second: readonly Interval[]): Interval[] {
  return first.flatMap((one) => second.map((other) => intersect(one, other))).filter((one) => !isEmptyInterval(one));
}

/** The same values as the fewest intervals, in ascending order. Among whole numbers, each includes its ends. */
export function unite(intervals: readonly Interval[], whole: boolean): Interval[] {
  const tidy = (interval: Interval): Interval =>
    whole ? closedInterval({ min: wholeEnd(interval, 'min'), max: wholeEnd(interval, 'max') }) : interval;
  let gaps: Interval[] = [{}];
  for (const interval of intervals.map(tidy).filter((one) => !isEmptyInterval(one))) {
    gaps = overlap(gaps, complement(interval).map(tidy));
  }
  return gaps.reduce<Interval[]>((left, gap) => overlap(left, complement(gap).map(tidy)), [{}]);
}

/** The one interval that holds several, which are in ascending order. */
export function spanIntervals(intervals: readonly Interval[]): Interval {
  return { min: intervals[0]?.min, max: intervals.at(-1)?.max };
}

/** The least finite value of a domain that is not below an interval. */
export function leastMember(interval: Interval, domain: Domain): Numeric {
  const min = domain.whole ? wholeEnd(interval, 'min') : withInclusiveness(interval.min, 'min', true, false)?.value;
  return min !== undefined && min > domain.min ? min : Math.max(domain.min, -Number.MAX_VALUE);
}

/** Whether an interval holds some finite value of a domain. */
export function holdsAny(interval: Interval, domain: Domain): boolean {
  const least = leastMember(interval, domain);
  return least <= Math.min(domain.max, Number.MAX_VALUE) && contains(interval, least);
}
