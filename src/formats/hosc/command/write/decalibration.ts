import { fitSegments, invertCurve, sampleCurve, type Domain } from '../../../../adapt/fit.js';
import type { ItemReport } from '../../../../adapt/item-report.js';
import {
  evaluateCurve,
  integerRange,
  isPlainCurve,
  polynomial,
  type Interval,
  type PlainCurve,
  type Point,
  type ScalarType,
} from '../../../../model/index.js';
import { formatNumber } from '../../delivery/index.js';
import { TABLES, type Column } from '../../tables/index.js';

/** The table sets no limit; this many segments follow a smooth curve closely and stay readable. */
const MAX_FITTED_POINTS = 64;
const { CAL_COEF_0 } = TABLES.commandField.columns;
const { COUNTS, VALUE } = TABLES.pointPairDecalibration.columns;

/** The nearest number that the column holds; NaN if there is none. */
export function asWritten(value: number, column: Column): number {
  return Number(formatNumber(value, column));
}

function countsOf({ encoding, validRanges = [] }: ScalarType): Domain {
  const { min, max } = encoding?.kind === 'integer' ? integerRange(encoding) : { min: -Infinity, max: Infinity };
  const range: Interval =
    validRanges.length === 1 && validRanges[0]?.on === 'raw' && !validRanges[0].excluded ? validRanges[0] : {};
  return {
    min: Math.max(Number(min), Number(range.min?.value ?? min)),
    max: Math.min(Number(max), Number(range.max?.value ?? max)),
    whole: true,
  };
}

function valuesOf({ validRanges = [] }: ScalarType): Domain {
  const range = validRanges.find(({ on, excluded }) => on === 'eng' && !excluded);
  return { min: Number(range?.min?.value), max: Number(range?.max?.value), whole: false };
}

/** Counts and their values, densely enough to measure an approximation against. */
function samplesOf(type: ScalarType, toEng: PlainCurve | undefined, toRaw: PlainCurve | undefined): Point[] {
  const domain = toEng ? countsOf(type) : valuesOf(type);
  const curve = toEng ?? toRaw;
  if (!curve || !Number.isFinite(domain.max - domain.min)) return [];
  const samples = sampleCurve(curve, domain);
  const points = toEng ? samples : samples.map(({ input, output }) => ({ input: output, output: input }));
  return points.sort((a, b) => a.input - b.input);
}

function isMonotonic(points: readonly Point[]): boolean {
  return invertCurve({ kind: 'spline', points }, { min: 0, max: 0, whole: true }) !== undefined;
}

function segmentsOf(points: readonly Point[]): PlainCurve | undefined {
  const written = points.map(({ input, output }) => ({
    input: asWritten(input, COUNTS),
    output: asWritten(output, VALUE),
  }));
  const isLegal = written.every(({ input, output }) => Number.isFinite(input + output)) && isMonotonic(written);
  return isLegal ? { kind: 'spline', points: written } : undefined;
}

function exactCurve(curve: PlainCurve | undefined): PlainCurve | undefined {
  if (curve?.kind === 'spline') return curve.order === 0 || curve.extrapolate ? undefined : segmentsOf(curve.points);
  const line = curve?.coefficients.length === 2 ? curve.coefficients.map((term) => asWritten(term, CAL_COEF_0)) : [];
  return line[1] && line.every(Number.isFinite) ? polynomial(line) : undefined;
}

function worstCounts(curve: PlainCurve, samples: readonly Point[]): number {
  const inverse = invertCurve(curve, { min: 0, max: 0, whole: true })?.curve;
  return samples.reduce(
    (worst, { input, output }) =>
      Math.max(worst, Math.abs(((inverse && evaluateCurve(inverse, output)) ?? input) - input)),
    0,
  );
}

/** An error this small is the arithmetic's, and not the translation's. */
const NEGLIGIBLE_COUNTS = 1e-3;

/** A line or monotonic segments from counts to values, just as the columns will hold it. Undefined if none will do. */
export function decalibrationOf(type: ScalarType, report: ItemReport): PlainCurve | undefined {
  const { toEng: forward, toRaw: inverse } = type.calibrator ?? {};
  // Commands are built by the curve to raw, where there is one.
  const toRaw = isPlainCurve(inverse) ? inverse : undefined;
  const inverted =
    toRaw && (toRaw.kind === 'spline' || toRaw.coefficients.length <= 2)
      ? invertCurve(toRaw, valuesOf(type))?.curve
      : undefined;
  const toEng = inverted ?? (isPlainCurve(forward) ? forward : undefined);
  const samples = samplesOf(type, toEng, toRaw);
  const wholeCounts = [...new Map(samples.map(({ input }) => [Math.round(input), 0])).keys()];
  const dense: PlainCurve = toEng ?? { kind: 'spline', points: samples, extrapolate: true };
  const atCounts = wholeCounts
    .map((input) => ({ input, output: evaluateCurve(dense, input) ?? NaN }))
    .filter(({ output }) => !Number.isNaN(output));
  const exact = exactCurve(toEng);
  const curve =
    exact ?? (isMonotonic(atCounts) ? segmentsOf(fitSegments(atCounts, MAX_FITTED_POINTS).curve.points) : undefined);
  const worst = curve ? worstCounts(curve, samples) : 0;
  if (curve && (!exact || worst > NEGLIGIBLE_COUNTS)) {
    const form = curve.kind === 'spline' ? `${curve.points.length} point pairs` : 'a line with rounded coefficients';
    report.warn(
      'hosc-decalibration-approximated',
      `its calibration is written as ${form}, off by at most ${Number(worst.toPrecision(3))} counts`,
    );
  }
  return curve;
}
