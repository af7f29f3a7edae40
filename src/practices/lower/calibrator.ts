import { fitPolynomial, fitSegments, invertCurve, sampleCurve, type Domain } from '../../adapt/fit.js';
import type { ItemReport } from '../../adapt/item-report.js';
import {
  compact,
  evaluateCurve,
  integerRange,
  isPlainCurve,
  type Calibrator,
  type Curve,
  type PlainCurve,
  type Point,
  type Spline,
  type ValidRange,
} from '../../model/index.js';
import { adjacentDouble } from '../../adapt/bounds.js';
import type { DemEncoding } from './encoding.js';
import { clipped } from './fitting.js';

const MAX_DEGREE = 7;
const MAX_POINTS = 100;
/** A float's own range is too wide to fit a curve over. */
const ASSUMED_FLOAT_RANGE = 1000;
const FURTHEST = 2 ** 40;
/** Engineering values of every size, the smallest first. */
const STARTS = [0, ...Array.from({ length: 400 }, (_, at) => 1.1 ** at / 1024).flatMap((size) => [size, -size])];
/** How far past its ends an extended spline gets points, since one segment out to 2^63 would swamp small values. */
const EXTENSIONS = [2 ** 20, 2 ** 40];

function domainWithin(domain: Domain, ranges: readonly ValidRange[] | undefined, on: 'raw' | 'eng'): Domain {
  const range = ranges?.length === 1 && ranges[0]?.on === on && !ranges[0].excluded ? ranges[0] : undefined;
  const [low, high] = [Number(range?.min?.value ?? domain.min), Number(range?.max?.value ?? domain.max)];
  const [min, max] = domain.whole
    ? [Math.max(domain.min, Math.ceil(low)), Math.min(domain.max, Math.floor(high))]
    : [low, high];
  return min < max && Number.isFinite(max - min) ? { ...domain, min, max } : domain;
}

export function rawDomain(encoding: DemEncoding, ranges: readonly ValidRange[] | undefined): Domain {
  const whole = encoding.kind === 'integer';
  const { min, max } = whole ? integerRange(encoding) : { min: -ASSUMED_FLOAT_RANGE, max: ASSUMED_FLOAT_RANGE };
  return domainWithin({ min: Number(min), max: Number(max), whole }, ranges, 'raw');
}

/** Engineering values wide enough that a curve to raw values covers the raw range. */
function engDomain(toRaw: Curve, raw: Domain, ranges: readonly ValidRange[] | undefined): Domain {
  if (toRaw.kind === 'spline' && !toRaw.extrapolate) {
    return { min: toRaw.points[0]?.input ?? 0, max: toRaw.points.at(-1)?.input ?? 0, whole: false };
  }
  // Zero may lie outside the range, as it does for kelvins, so the search starts from the first input that lies within it.
  const rawAt = (input: number): number => (isPlainCurve(toRaw) ? evaluateCurve(toRaw, input) : undefined) ?? NaN;
  const isWithin = (input: number): boolean => rawAt(input) >= raw.min && rawAt(input) <= raw.max;
  const start = STARTS.find(isWithin) ?? 0;
  const reach = (direction: number): number => {
    let step = direction / 1024;
    while (Math.abs(step) < FURTHEST && isWithin(start + step)) step *= 1.1;
    return start + step;
  };
  return domainWithin({ min: reach(-1), max: reach(1), whole: false }, ranges, 'eng');
}

/** Line segments with the same values: steps get a point before each rise, and extrapolation a point at each end. */
function asSegments(spline: Spline, { min, max, whole }: Domain): Point[] {
  const at = (input: number): Point => ({ input, output: evaluateCurve(spline, input) ?? NaN });
  const justBefore = (input: number): number => (whole ? Math.ceil(input) - 1 : adjacentDouble(input, -1));
  const inputs = spline.points.flatMap(({ input }, index) =>
    (index > 0 && spline.order === 0) || input === spline.points[index - 1]?.input
      ? [justBefore(input), input]
      : [input],
  );
  const [first = 0, last = 0] = [spline.points[0]?.input, spline.points.at(-1)?.input];
  const beyond = [min, ...EXTENSIONS.flatMap((far) => [first - far, last + far]), max].filter(
    (input) => spline.extrapolate && input >= min && input <= max && (input < first || input > last),
  );
  return [...new Set([...inputs.map((input) => Math.max(first, input)), ...beyond])].sort((a, b) => a - b).map(at);
}

const figure = (value: number): string => String(Number(value.toPrecision(3)));

function isFiniteCurve(curve: PlainCurve): boolean {
  const numbers =
    curve.kind === 'spline' ? curve.points.flatMap(({ input, output }) => [input, output]) : curve.coefficients;
  return numbers.every(Number.isFinite);
}

function lowerCurve(curve: Curve | undefined, domain: Domain, report: ItemReport): PlainCurve | undefined {
  if (!isPlainCurve(curve) || !isFiniteCurve(curve)) return undefined;
  if (curve.kind === 'polynomial' && curve.coefficients.length <= MAX_DEGREE + 1) return curve;
  if (curve.kind === 'spline' && curve.extrapolate && !domain.whole) {
    report.warn('lower-calibrator-approximated', `its segments extrapolate only from ${domain.min} to ${domain.max}`);
  }
  const points = curve.kind === 'spline' ? asSegments(curve, domain) : sampleCurve(curve, domain);
  if (points.length < 2) return undefined;
  if (curve.kind === 'spline' && points.length <= MAX_POINTS) return { kind: 'spline', points };
  const fitted = curve.kind === 'spline' ? fitSegments(points, MAX_POINTS) : fitPolynomial(points, MAX_DEGREE);
  const limit = curve.kind === 'spline' ? `${MAX_POINTS} points` : `degree ${MAX_DEGREE}`;
  report.warn(
    'lower-calibrator-approximated',
    `its calibrator is fitted to ${limit}, with a worst error of ${figure(fitted.worstError)}`,
  );
  return fitted.curve;
}

function derivedInverse(curve: PlainCurve, domain: Domain, unit: string, report: ItemReport): PlainCurve | undefined {
  const inverse = invertCurve(curve, domain, MAX_DEGREE);
  const range = `from ${(domain.whole ? String : figure)(domain.min)} to ${(domain.whole ? String : figure)(domain.max)}`;
  if (!inverse) report.warn('lower-no-inverse', `its calibrator has no inverse ${range}, so none is written`);
  else if (inverse.worstError > 0) {
    const message = `its inverse is fitted ${range}, with a worst round-trip error of ${figure(inverse.worstError)} ${unit}`;
    if (domain.whole && inverse.worstError < 0.5) report.note('lower-inverse-fitted', message);
    else report.warn('lower-inverse-inexact', message);
  }
  return inverse?.curve;
}

export interface CalibratorUse {
  readonly encoding: DemEncoding;
  readonly validRanges: readonly ValidRange[] | undefined;
  /** The direction that the profile writes first: `toEng` for telemetry, `toRaw` for commands. */
  readonly forward: 'toEng' | 'toRaw';
}

/** A command's segments must end where its encoding does. */
function sendable({ toEng, toRaw }: Calibrator, encoding: DemEncoding): Calibrator | undefined {
  if (toRaw?.kind !== 'spline') return compact({ toEng, toRaw });
  const forward = clipped(toRaw, 'output', encoding);
  const inverse = toEng?.kind === 'spline' ? clipped(toEng, 'input', encoding) : undefined;
  const anyDomain = { min: 0, max: 0, whole: false };
  return forward && compact({ toEng: inverse ?? invertCurve(forward, anyDomain)?.curve, toRaw: forward });
}

/** Both directions, as curves of one kind. Undefined when the profile cannot hold the calibrator. */
export function lowerCalibrator(
  calibrator: Calibrator,
  use: CalibratorUse,
  report: ItemReport,
): Calibrator | undefined {
  const { encoding, validRanges, forward } = use;
  const backward = forward === 'toEng' ? 'toRaw' : 'toEng';
  const raw = rawDomain(encoding, validRanges);
  const eng = calibrator.toRaw && engDomain(calibrator.toRaw, raw, validRanges);
  // Telemetry outside its valid range still has a value, so segments extend over the whole encoding.
  const extent = calibrator.toEng?.kind === 'spline' ? rawDomain(encoding, undefined) : raw;
  const held = {
    toEng: lowerCurve(calibrator.toEng, extent, report),
    toRaw: eng && lowerCurve(calibrator.toRaw, eng, report),
  };
  // The other direction stands in only for a curve that cannot be run at all.
  if (held[forward] ?? (calibrator[forward]?.kind ?? 'opaque') === 'opaque') {
    if (held[forward] && held[forward].kind !== held[backward]?.kind) held[backward] = undefined;
    if ((held.toEng ?? held.toRaw) && ((calibrator.toEng && !held.toEng) || (calibrator.toRaw && !held.toRaw))) {
      report.warn(
        'lower-calibrator-in-map',
        'one direction of its calibrator stays in the map, and is derived from the other',
      );
    }
    if (held.toEng) held.toRaw ??= derivedInverse(held.toEng, raw, 'counts', report);
    else if (held.toRaw && eng) held.toEng = derivedInverse(held.toRaw, eng, 'engineering units', report);
  }
  const lowered = forward === 'toRaw' ? sendable(held, encoding) : compact(held);
  if (lowered?.[forward]) return lowered;
  report.warn('lower-calibrator-in-map', 'the profile cannot hold its calibrator: without the map, values stay raw');
  return undefined;
}
