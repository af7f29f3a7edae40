import { fitSegments, roughly } from '../../../../adapt/curves/fit.js';
import { findForwardCurve } from '../../../../adapt/curves/index.js';
import type { ItemReport } from '../../../../adapt/item-report.js';
import { encodedRange } from '../../../../adapt/ranges.js';
import { calibrate } from '../../../../codec/values/calibrate.js';
import {
  addTerms,
  closedInterval,
  evaluatePolynomial,
  evaluateSpline,
  intersect,
  isEmptyInterval,
  polynomial,
  type Calibrator,
  type Interval,
  type PlainCurve,
  type Point,
  type Polynomial,
  type ScalarType,
  type Spline,
} from '../../../../model/index.js';
import { listCounts, type CountReading, type CountStretch } from './counts.js';
import { DIFFERS } from './findings.js';

/** A curve from counts to engineering values, and the counts that it serves. The first piece that holds a count is used. */
export interface CurvePiece {
  readonly counts: Interval;
  readonly curve: PlainCurve;
}

export const SAME_VALUE = polynomial([0, 1]);
/** What the parser gives where xtcekit gives no value. */
export const NO_VALUE = polynomial([NaN]);

/** The widest count that gets a table of all its values. */
export const MAX_TABLE_BITS = 12;
/** Past this many stretches, a table is the smaller form. */
const FEW_STRETCHES = 16;
const MAX_STRETCHES = 1024;
const FITTED_POINTS = 256;
const FITTED_SAMPLES = 2048;
/** A relative error this small is the arithmetic's, and not the translation's. */
const NEGLIGIBLE = 1e-9;

/** The parser fails at a spline's last point and outside its points, and takes steps unless it is told the order. */
function guardSpline(spline: Spline): CurvePiece[] {
  const { points, order = 1, extrapolate } = spline;
  const first = points[0];
  const last = points.at(-1);
  if (!first || !last) return [];
  const counts = extrapolate ? {} : closedInterval({ min: first.input, max: last.input });
  const atLast = polynomial([last.output]);
  if (first.input === last.input) return [{ counts, curve: atLast }];
  const pieces: CurvePiece[] = [{ counts: closedInterval({ min: last.input, max: last.input }), curve: atLast }];
  // The parser would divide by zero to extend a segment of no length.
  if (extrapolate && order === 1 && points.at(-2)?.input === last.input) {
    pieces.push({ counts: closedInterval({ min: last.input }), curve: atLast });
  }
  if (extrapolate && order === 1 && points[1]?.input === first.input) {
    const below = { max: { value: first.input, inclusive: false } };
    pieces.push({ counts: below, curve: polynomial([points[1].output]) });
  }
  return [...pieces, { counts, curve: { ...spline, order } }];
}

/** The parser fails where a power of the count passes the greatest double. */
function guardPolynomial(curve: Polynomial, { encoding }: CountReading): CurvePiece[] {
  const degree = curve.coefficients.length - 1;
  const reach = Number.MAX_VALUE ** (1 / degree) * (1 - NEGLIGIBLE);
  if (degree < 2 || encodedRange(encoding).max < reach) return [{ counts: {}, curve }];
  const beyond = (sign: number): Polynomial => polynomial([evaluatePolynomial(curve.coefficients, sign * Infinity)]);
  const limit = encoding.kind === 'integer' ? BigInt(Math.floor(reach)) : reach;
  return [
    { counts: closedInterval({ min: limit }), curve: beyond(1) },
    { counts: closedInterval({ max: -limit }), curve: beyond(-1) },
    { counts: {}, curve },
  ];
}

function guardCurve(curve: PlainCurve, reading: CountReading): CurvePiece[] {
  return curve.kind === 'spline' ? guardSpline(curve) : guardPolynomial(curve, reading);
}

/** A curve of raw values as one of counts. Undefined where large terms would cancel, or steps would turn round. */
function composeCurve(curve: PlainCurve, { min, max, origin, slope }: CountStretch): PlainCurve | undefined {
  if (curve.kind === 'spline') {
    const points = curve.points.map(({ input, output }) => ({ input: input / slope + origin, output }));
    const hasSteps = curve.order === 0 || new Set(points.map(({ input }) => input)).size < points.length;
    if (slope < 0 && hasSteps) return undefined;
    const moved = { ...curve, points: slope < 0 ? points.toReversed() : points };
    const keepsPoints = curve.points.every(({ input, output }) => {
      return hasSteps || evaluateSpline(moved, input / slope + origin) === output;
    });
    return keepsPoints ? moved : undefined;
  }
  let terms: number[] = [];
  for (const coefficient of curve.coefficients.toReversed()) {
    const multiplied = addTerms([0, ...terms], terms, -origin).map((term) => term * slope);
    terms = addTerms(multiplied, [coefficient], 1);
  }
  const isClose = [BigInt(min), BigInt(min) + 1n, BigInt(max)].every((count) => {
    const distance = Number.isInteger(origin) ? Number(count - BigInt(origin)) : Number(count) - origin;
    const wanted = evaluatePolynomial(curve.coefficients, distance * slope);
    return Math.abs(evaluatePolynomial(terms, Number(count)) - wanted) <= NEGLIGIBLE * Math.max(1, Math.abs(wanted));
  });
  return isClose ? polynomial(terms) : undefined;
}

function splitByStretch(curve: PlainCurve, reading: CountReading): CurvePiece[] | undefined {
  const { encoding, stretches } = reading;
  if (!stretches) return guardCurve(curve, reading);
  if (stretches.length > (encoding.sizeInBits > MAX_TABLE_BITS ? MAX_STRETCHES : FEW_STRETCHES)) return undefined;
  const pieces: CurvePiece[] = [];
  for (const stretch of stretches) {
    const composed = composeCurve(curve, stretch);
    if (!composed) return undefined;
    for (const piece of guardCurve(composed, reading)) {
      const counts = intersect(piece.counts, closedInterval(stretch));
      if (!isEmptyInterval(counts)) pieces.push({ ...piece, counts });
    }
  }
  return pieces;
}

/** A calibration as a function, if it needs nothing but the raw value. */
export function findOwnFunction(
  type: ScalarType,
  calibrator: Calibrator | undefined,
): ((raw: number) => number | undefined) | undefined {
  if (!calibrator) return (raw) => raw;
  const curve = [calibrator.toEng, calibrator.toRaw].find((one) => one && one.kind !== 'opaque');
  if (!curve || (curve.kind === 'math' && curve.steps.some(({ kind }) => kind === 'operand'))) return undefined;
  return (raw) => {
    try {
      return calibrate(type, calibrator, raw, { read: () => undefined });
    } catch {
      // A formula that the codec cannot run gives no value there either.
      return undefined;
    }
  };
}

/** A step for each count. One more point keeps the last count off the spline's last point. */
function tabulate(evaluate: (raw: number) => number | undefined, reading: CountReading): CurvePiece[] {
  const points: Point[] = [];
  let end = 0;
  for (const [count, raw] of listCounts(reading)) {
    const output = (raw === undefined ? undefined : evaluate(raw)) ?? NaN;
    if (!Object.is(output, points.at(-1)?.output)) points.push({ input: count, output });
    end = count + 1;
  }
  return [{ counts: {}, curve: { kind: 'spline', order: 0, points: [...points, { input: end, output: 0 }] } }];
}

/** Line segments near a function of a wide integer, with a warning that gives their error. */
function approximate(
  evaluate: (raw: number) => number | undefined,
  { encoding }: CountReading,
  report: ItemReport,
): CurvePiece[] | undefined {
  const range = encodedRange(encoding);
  const width = Number(range.max) - Number(range.min);
  const even = Array.from({ length: FITTED_SAMPLES + 1 }, (_, at) => Number(range.min) + (width * at) / FITTED_SAMPLES);
  // Logarithms and reciprocals bend most near zero.
  const nearZero = Array.from({ length: 4 * encoding.sizeInBits }, (_, at) => 2 ** (at / 4));
  const inputs = [...even, ...nearZero, ...nearZero.map((input) => -input), 0].map((input) => Math.round(input) + 0);
  const samples = [...new Set(inputs)]
    .filter((input) => input >= range.min && input <= range.max)
    .sort((a, b) => a - b)
    .map((input) => ({ input, output: evaluate(input) ?? NaN }))
    .filter(({ output }) => Number.isFinite(output));
  if (samples.length < 2) return undefined;
  const { curve, worstError } = fitSegments(samples, FITTED_POINTS);
  const error = `off by about ${roughly(worstError)} at most over ${samples.length} sampled counts`;
  report.warn(DIFFERS, `spp cannot run its calibration, and will follow line segments, ${error}`);
  return guardSpline(curve);
}

/** A calibration in pieces that the parser runs without failing. Undefined when there are none. */
export function splitCalibration(
  type: ScalarType,
  calibrator: Calibrator | undefined,
  reading: CountReading,
  report: ItemReport,
): CurvePiece[] | undefined {
  const forward = calibrator ? findForwardCurve(calibrator, type) : { curve: SAME_VALUE, isExact: true };
  const isTheCodecs = !calibrator?.toEng || calibrator.toEng.kind === 'opaque' || calibrator.toEng === forward?.curve;
  const pieces = forward?.isExact && isTheCodecs ? splitByStretch(forward.curve, reading) : undefined;
  if (pieces) return pieces;

  const evaluate = findOwnFunction(type, calibrator);
  const { encoding, stretches } = reading;
  if (!evaluate || encoding.kind !== 'integer') return undefined;
  if (encoding.sizeInBits <= MAX_TABLE_BITS) return tabulate(evaluate, reading);
  return stretches ? undefined : approximate(evaluate, reading, report);
}
