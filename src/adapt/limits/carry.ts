import {
  closedInterval,
  complement,
  coveredDomain,
  findOutputs,
  holdsAny,
  intersect,
  wholeEnd,
  type Bound,
  type Domain,
  type Interval,
  type IntervalEnd,
  type PlainCurve,
} from '../../model/index.js';

/** Far enough from a float for its engineering value to differ, as a share of its size. */
const FLOAT_STEP = 1e-9;
/** Few enough digits for any column. */
const HALFWAY_DIGITS = 12;

/** Whether an interval holds raw values that a curve gives no value for. */
export function passesEnds(interval: Interval, curve: PlainCurve, raw: Domain): boolean {
  const uncovered = complement(closedInterval(coveredDomain(curve, raw)));
  return uncovered.some((part) => holdsAny(intersect(interval, part), raw));
}

/** At one end of an interval, the last raw value that is in it and the first that is not. */
function straddle(interval: Interval, end: IntervalEnd, whole: boolean): { inner: number; outer: number } {
  const outwards = end === 'max' ? 1 : -1;
  const value = Number((whole ? wholeEnd(interval, end) : interval[end]?.value) ?? outwards * Infinity);
  if (whole || !Number.isFinite(value)) return { inner: value, outer: value + outwards };
  const step = outwards * FLOAT_STEP * (Math.abs(value) || 1);
  return interval[end]?.inclusive ? { inner: value, outer: value + step } : { inner: value - step, outer: value };
}

/**
 * The interval of engineering values that holds just the raw values of `interval`: undefined when the curve mixes them
 * with others, and `empty` when there are none. An end that no raw value passes is left out. With `halfway`, a bound
 * lies between two counts, where neither rounding nor equality matters.
 */
export function carryInterval(
  interval: Interval,
  curve: PlainCurve,
  raw: Domain,
  halfway: boolean,
): Interval | 'empty' | undefined {
  const findExtremes = (from: number, to: number): Domain | undefined =>
    findOutputs(curve, { min: Math.max(from, raw.min), max: Math.min(to, raw.max), whole: raw.whole });
  const low = straddle(interval, 'min', raw.whole);
  const high = straddle(interval, 'max', raw.whole);
  const within = findExtremes(low.inner, high.inner);
  if (!within) return 'empty';

  let carried: Interval = {};
  for (const end of ['min', 'max'] as const) {
    const beyond = end === 'min' ? findExtremes(-Infinity, low.outer) : findExtremes(high.outer, Infinity);
    if (!beyond || Math.abs(Number(interval[end]?.value ?? Infinity)) === Infinity) continue;
    const inclusive = !!interval[end]?.inclusive;
    const place = (inner: number, outer: number): Bound => {
      if (!halfway || !raw.whole) return { value: inclusive ? inner : outer, inclusive };
      const middle = inner / 2 + outer / 2;
      const short = Number(middle.toPrecision(HALFWAY_DIGITS));
      return { value: Math.abs(short - middle) < Math.abs(inner - middle) ? short : middle, inclusive };
    };
    if (beyond.max < within.min) carried = intersect(carried, { min: place(within.min, beyond.max) });
    else if (beyond.min > within.max) carried = intersect(carried, { max: place(within.max, beyond.min) });
    else return undefined;
  }
  return carried;
}
