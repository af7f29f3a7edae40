import { sampleCurve } from '../../../../adapt/fit.js';
import { evaluateCurve, isPlainCurve, type Bound, type Interval } from '../../../../model/index.js';
import { formatNumber } from '../../delivery/index.js';
import { RANGE_END } from '../../tables/column.js';
import { MAX_FLOAT_CELL, clamp } from '../defaults.js';
import type { Selector } from '../read/selectors.js';
import { domainOf, type Leaf } from './leaves.js';

/** An interval of engineering values, and whether only whole numbers occur among them. */
export interface Span extends Interval {
  readonly whole: boolean;
}

function isCalibrated({ parameter: { type } }: Leaf): boolean {
  const isScaled = 'scale' in type && (type.scale !== 1 || !!type.offset || !!type.fine);
  return isScaled || !!(type.calibrator ?? type.contextCalibrators);
}

/** The first whole number outside a bound; `side` is -1 for a minimum and 1 for a maximum. */
function wholeBeyond({ value, inclusive }: Bound, side: 1 | -1): number {
  const outward = side * Number(value);
  return 0 + side * (inclusive ? Math.floor(outward) + 1 : Math.ceil(outward));
}

/** An interval of raw or engineering values, in engineering values. Undefined unless the calibration keeps their order. */
export function onEngineering(leaf: Leaf, interval: Interval, on: 'raw' | 'eng'): Span | undefined {
  const domain = domainOf(leaf);
  if (!isCalibrated(leaf)) return { ...interval, whole: domain.whole };
  if (on === 'eng') return { ...interval, whole: false };
  const { calibrator, contextCalibrators } = leaf.parameter.type;
  const curve = calibrator?.toEng;
  if (contextCalibrators || !isPlainCurve(curve)) return undefined;
  const outputs = sampleCurve(curve, domain).map(({ output }) => output);
  const [slope, ...others] = new Set(outputs.slice(1).map((output, at) => Math.sign(output - (outputs[at] ?? NaN))));
  if (!slope || others.length > 0) return undefined;
  // Halfway between two counts, it does not matter whether the end is included.
  const convert = (bound: Bound | undefined, side: 1 | -1, inclusive: boolean): Bound | undefined => {
    if (!bound) return undefined;
    const value = evaluateCurve(curve, domain.whole ? wholeBeyond(bound, side) - side / 2 : Number(bound.value));
    return { value: Number(value?.toPrecision(12)), inclusive: domain.whole ? inclusive : bound.inclusive };
  };
  const ends = [convert(interval.min, -1, false), convert(interval.max, 1, false)];
  if (ends.some((end) => Number.isNaN(end?.value))) return undefined;
  const [min, max] = slope > 0 ? ends : ends.reverse();
  return { min, max, whole: false };
}

/** A bound restated so that it includes its end, or does not. Undefined where that would move it. */
export function restated(bound: Bound, side: 1 | -1, inclusive: boolean, whole: boolean): number | undefined {
  if (bound.inclusive === inclusive) return clamp(Number(bound.value), MAX_FLOAT_CELL);
  return whole ? clamp(wholeBeyond(bound, side) - (inclusive ? side : 0), MAX_FLOAT_CELL) : undefined;
}

/** The next value below that a floating point column holds in full. */
export function justBelow(value: number): number {
  const digits = Math.max(1, Math.floor(Math.log10(Math.abs(value))) + 1);
  const decimals = Math.max(0, 13 - digits);
  return clamp(Number((value - 10 ** -decimals).toFixed(decimals)), MAX_FLOAT_CELL);
}

/** The value that a floating point column will hold. Two bounds that differ may meet there. */
export function asWritten(value: number): number {
  return Number(formatNumber(value, RANGE_END) ?? (Math.abs(value) < 1 ? 0 : value));
}

export function holdsValues({ LOW_RANGE = -MAX_FLOAT_CELL, HIGH_RANGE = MAX_FLOAT_CELL }: Selector): boolean {
  return asWritten(LOW_RANGE) < asWritten(HIGH_RANGE);
}

/** Whether it can take a value beyond any that a column holds, so that the greatest is no stand-in for an open end. */
export function isUnbounded(leaf: Leaf): boolean {
  return leaf.sent.kind === 'float' || domainOf(leaf).max > MAX_FLOAT_CELL;
}
