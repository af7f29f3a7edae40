import { fitPolynomial, fitSegments, invertCurve, sampleCurve } from '../../../../adapt/fit.js';
import {
  isPlainCurve,
  polynomial,
  type Calibrator,
  type PlainCurve,
  type ScalarType,
} from '../../../../model/index.js';
import { domainOf } from './leaves.js';
import type { Writing } from './sets.js';

const MAX_DEGREE = 9;
const MAX_POINTS = 21;
const MAX_RAW_COUNT = 99_999_999_999;

/** A time is written as its count of seconds. */
export function calibratorOf(type: ScalarType): Calibrator | undefined {
  if (!('scale' in type) || type.calibrator) return type.calibrator;
  const slope = type.fine ? type.scale / 2 ** type.fine.sizeInBits : type.scale;
  return slope === 1 && !type.offset ? undefined : { toEng: polynomial([type.offset ?? 0, slope]) };
}

/** The curve from raw to engineering values, where one can be worked without a message. */
export function plainCurve({ target, leaf }: Writing, { toEng, toRaw }: Calibrator): PlainCurve | undefined {
  if (isPlainCurve(toEng)) return toEng;
  const isExact = isPlainCurve(toRaw) && (toRaw.kind === 'spline' || toRaw.coefficients.length <= 2);
  const inverse = !toEng && isExact ? invertCurve(toRaw, domainOf(leaf))?.curve : undefined;
  return (
    inverse ??
    target
      .about(leaf.parameter)
      .warn('hosc-calibration-lost', 'a calibration that is no polynomial and no line segments is lost')
  );
}

function fitsAsItIs(curve: PlainCurve, kind: PlainCurve['kind'], isNative: boolean): boolean {
  if (curve.kind === 'polynomial') return kind === 'polynomial' && curve.coefficients.length <= MAX_DEGREE + 1;
  const { points, order = 1, extrapolate } = curve;
  const isWhole = points.every(
    ({ input }, at) =>
      Number.isInteger(input) && Math.abs(input) <= MAX_RAW_COUNT && (isNative || input !== points[at - 1]?.input),
  );
  return (
    kind === 'spline' &&
    order === 1 &&
    !extrapolate &&
    isWhole &&
    (isNative || points.length >= 2) &&
    points.length <= MAX_POINTS
  );
}

/** The curve, or the nearest of the kind that the tables hold. */
export function fittedCurve(
  { target, leaf }: Writing,
  curve: PlainCurve,
  kind: PlainCurve['kind'],
): PlainCurve | undefined {
  if (fitsAsItIs(curve, kind, target.isNative)) return curve;
  const domain = domainOf(leaf);
  const reach =
    kind === 'spline'
      ? { min: Math.max(domain.min, -MAX_RAW_COUNT), max: Math.min(domain.max, MAX_RAW_COUNT), whole: true }
      : domain;
  // A corner between two counts is held by the counts on either side of it.
  const corners =
    kind === 'spline' && curve.kind === 'spline'
      ? curve.points.flatMap(({ input }) => [-1, 0, 1].map((step) => Math.round(input) + step))
      : [];
  const around = corners.flatMap((input) =>
    input < reach.min || input > reach.max ? [] : sampleCurve(curve, { min: input, max: input, whole: true }),
  );
  const sampled = [...sampleCurve(curve, reach), ...around].filter(
    ({ input }) => kind !== 'spline' || Number.isInteger(input),
  );
  const points = [...new Map(sampled.map((point) => [point.input, point])).values()].sort((a, b) => a.input - b.input);
  if (points.length < 2)
    return target
      .about(leaf.parameter)
      .warn('hosc-calibration-lost', 'a calibration that covers under two counts is lost');
  const { curve: fitted, worstError } =
    kind === 'spline' ? fitSegments(points, MAX_POINTS) : fitPolynomial(points, MAX_DEGREE);
  const form =
    fitted.kind === 'spline'
      ? `${fitted.points.length} point pairs`
      : `a polynomial of degree ${fitted.coefficients.length - 1}`;
  const message = `a calibration is approximated by ${form} over raw ${points[0]?.input} to ${points.at(-1)?.input}; the worst error is ${Number(worstError.toPrecision(3))}`;
  target.about(leaf.parameter).warn('hosc-calibration-approximated', message);
  return fitted;
}
