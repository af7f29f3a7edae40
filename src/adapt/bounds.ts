import { contains, isNumeric, toNumeric } from '../model/index.js';
import type { Bound, Comparison, Condition, Interval, Numeric, State } from '../model/index.js';
import type { Domain } from './fit.js';

/** One end of an interval. */
export type IntervalEnd = 'min' | 'max';

const scratch = new DataView(new ArrayBuffer(8));

/** The next double above or below a value. */
export function adjacentDouble(value: number, direction: 1 | -1): number {
  if (!Number.isFinite(value)) return value;
  if (value === 0) return direction * Number.MIN_VALUE;
  scratch.setFloat64(0, value);
  scratch.setBigInt64(0, scratch.getBigInt64(0) + BigInt(direction * Math.sign(value)));
  return scratch.getFloat64(0);
}

function isWhole(value: Numeric): boolean {
  return typeof value === 'bigint' || Number.isInteger(value);
}

function adjacentInteger(value: Numeric, direction: 1 | -1): Numeric {
  if (isWhole(value)) return toNumeric(BigInt(value) + BigInt(direction));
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

/** Whether an interval holds no number at all. */
export function isEmptyInterval({ min, max }: Interval): boolean {
  if (!min || !max || min.value < max.value) return false;
  return !(contains({ min }, max.value) && contains({ max }, min.value));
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

function comparedIntervals({ operator, value }: Comparison, states: readonly State[]): Interval[] | undefined {
  const number = typeof value === 'boolean' ? Number(value) : value;
  const named = isNumeric(number) ? [{ label: '', value: number }] : states.filter(({ label }) => label === value);
  const equal = named.map(({ value: low, maxValue: high = low }: State) => ({
    min: { value: low, inclusive: true },
    max: { value: high, inclusive: true },
  }));
  const [only, other] = equal;
  if (!only) return undefined;
  if (operator === '==') return equal;
  if (other) return undefined;
  const { min, max } = only;
  const intervals = {
    '!=': complement(only),
    '<': complement({ min }),
    '>': complement({ max }),
    '<=': [{ max }],
    '>=': [{ min }],
  };
  return intervals[operator];
}

/** The values that meet a condition on one number, as intervals that may be empty. Undefined for any other condition. */
export function conditionIntervals(condition: Condition, states: readonly State[]): Interval[] | undefined {
  if (condition.kind === 'comparison') return comparedIntervals(condition, states);
  if (condition.kind !== 'all' && condition.kind !== 'any') return undefined;
  const parts = condition.conditions.map((part) => conditionIntervals(part, states));
  if (!parts.every((part) => part !== undefined)) return undefined;
  if (condition.kind === 'any') return parts.flat();
  const narrow = (sofar: Interval[], part: Interval[]): Interval[] =>
    sofar.filter((one) => !isEmptyInterval(one)).flatMap((one) => part.map((other) => intersect(one, other)));
  return parts.reduce(narrow, [{}]);
}
