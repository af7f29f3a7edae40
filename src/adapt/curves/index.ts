import {
  adjacentDouble,
  ANY_NUMBER,
  closedInterval,
  evaluateCurve,
  invertExactly,
  isPlainCurve,
  overlap,
  polynomial,
  unite,
  type Calibrator,
  type Domain,
  type Interval,
  type PlainCurve,
  type Point,
  type Polynomial,
  type ScalarType,
  type Spline,
  type TimeType,
} from '../../model/index.js';
import { measureError, type CurveError } from './errors.js';
import { fitPolynomial, fitSegments, roughly, sampleCurve } from './fit.js';
import type { ItemReport } from '../item-report.js';
import { describeDomains, encodedDomain, findFittingDomains, findValid, spanDomains } from '../ranges.js';
import type { RangedValue, ValueSide } from '../ranges.js';

/** What a number is to its curve. */
export type CurveNumber = 'coefficient' | keyof Point;

/** The curves that a target holds. None has steps, extrapolates or runs a formula. */
export interface CurveCapabilities {
  readonly maxDegree: number;
  /** 0 where it has no line segments. */
  readonly maxPoints: number;
  /** The points that a fit may use, where that is fewer. */
  readonly fittedPoints?: number;
  /** A point's input is a whole number, of at most this magnitude. */
  readonly maxWholeInput?: number;
  /** It takes a lone point, and points that share an input. */
  readonly allowsFaultyPoints?: boolean;
  /** It solves the curve to build commands, so the curve must only rise or only fall, and errors are in counts. */
  readonly isSolved?: boolean;
  /** A number as it will be read back, and no finite one if it cannot be written. Absent where every double is kept. */
  readonly round?: (value: number, role: CurveNumber) => number;
  readonly codes: {
    readonly lost: string;
    readonly approximated: string;
    /** Absent where `approximated` serves. */
    readonly rounded?: string;
    /** For other points that give the same values. Absent where that loses nothing. */
    readonly restated?: string;
  };
}

/** The value that a curve belongs to, and what is wanted of the curve. */
export interface CurveUse extends RangedValue {
  /** The side of the curve's inputs; absent for raw values. */
  readonly from?: ValueSide;
  /** The only kind that will do. */
  readonly form?: PlainCurve['kind'];
}

/** A curve from raw to engineering values. */
export interface ForwardCurve {
  readonly curve: PlainCurve;
  /** False when it only follows the source closely. */
  readonly isExact: boolean;
}

interface CurveCandidate extends CurveError {
  readonly curve: PlainCurve;
}

/** How far past its ends an extended spline gets points, since one segment out to 2^63 would swamp small values. */
const EXTENSIONS = [2 ** 20, 2 ** 40];
/** An error this small is the arithmetic's, and not the translation's. */
const NEGLIGIBLE_COUNTS = 1e-3;

/** A time as seconds from its epoch, where that is a straight line in the raw value. */
export function findSecondsCurve({ scale, offset = 0, fine }: TimeType): Polynomial | undefined {
  if (!fine) return polynomial([offset, scale]);
  const isLinear = 2 ** fine.sizeInBits === fine.ticksPerSecond * scale;
  return isLinear ? polynomial([offset, 1 / fine.ticksPerSecond]) : undefined;
}

function sampleDomains(curve: PlainCurve, domains: readonly Domain[]): Point[] {
  return domains.flatMap((domain) => sampleCurve(curve, domain));
}

function reverseCurve(toRaw: PlainCurve, value: RangedValue): ForwardCurve | undefined {
  const exact = invertExactly(toRaw);
  if (exact) return { curve: exact, isExact: true };
  const domain = spanDomains(findFittingDomains(value, 'eng', toRaw));
  const sampled = invertExactly({ kind: 'spline', points: sampleCurve(toRaw, domain) });
  return sampled && { curve: sampled, isExact: false };
}

/** The curve that stands for a calibrator. As in the codec, a command is built by its curve to raw, if it has one. */
export function findForwardCurve(
  { toEng, toRaw }: Calibrator,
  value: RangedValue,
  commanded = false,
): ForwardCurve | undefined {
  const usesToRaw = commanded ? toRaw && toRaw.kind !== 'opaque' : !toEng || toEng.kind === 'opaque';
  const reversed = usesToRaw && isPlainCurve(toRaw) ? reverseCurve(toRaw, value) : undefined;
  return reversed ?? (isPlainCurve(toEng) ? { curve: toEng, isExact: !usesToRaw } : undefined);
}

/** The raw values that an argument can be sent as, in ascending intervals. Undefined when its calibration hides them. */
export function findSendable(type: ScalarType): Interval[] | undefined {
  const raw = encodedDomain(type);
  // A context may choose another curve, and a time is in seconds, so then only ranges of raw values are known.
  const isKnown = !type.contextCalibrators && !('scale' in type);
  const forward = type.calibrator && isKnown ? findForwardCurve(type.calibrator, type, true) : undefined;
  const curve = forward?.isExact || raw.whole ? forward?.curve : undefined;
  const isHidden = !isKnown || (type.calibrator && !curve);
  if (isHidden && type.validRanges?.some(({ on }) => on === 'eng')) return undefined;
  const valid = findValid(type, 'raw', curve);
  const counted = curve ? unite(valid, raw.whole) : valid;
  return counted.filter((interval) => counted.length === 1 || overlap([interval], [closedInterval(raw)]).length > 0);
}

function holdsForm(curve: PlainCurve, capabilities: CurveCapabilities): boolean {
  const { maxDegree, maxPoints, maxWholeInput, allowsFaultyPoints } = capabilities;
  if (curve.kind === 'polynomial') return curve.coefficients.length <= maxDegree + 1;
  const inputs = curve.points.map(({ input }) => input);
  if (curve.order === 0 || curve.extrapolate || inputs.length > maxPoints) return false;
  if (maxWholeInput && inputs.some((input) => !Number.isInteger(input) || Math.abs(input) > maxWholeInput))
    return false;
  return !!allowsFaultyPoints || (inputs.length > 1 && new Set(inputs).size === inputs.length);
}

function listNumbers(curve: PlainCurve): readonly number[] {
  return curve.kind === 'spline' ? curve.points.flatMap(({ input, output }) => [input, output]) : curve.coefficients;
}

/** A curve with other numbers. Of points that come to share an input, the first stays. */
function mapNumbers(curve: PlainCurve, map: (value: number, role: CurveNumber) => number): PlainCurve {
  if (curve.kind === 'polynomial') return polynomial(curve.coefficients.map((term) => map(term, 'coefficient')));
  const points = curve.points.map(({ input, output }) => ({
    input: map(input, 'input'),
    output: map(output, 'output'),
  }));
  return { kind: 'spline', points: points.filter(({ input }, at) => input !== points[at - 1]?.input) };
}

/** A curve as it will be read back, with each number that changes. Undefined when the target cannot take it. */
function roundCurve(
  exact: PlainCurve,
  capabilities: CurveCapabilities,
): { curve: PlainCurve; changes: string[] } | undefined {
  const { round, isSolved } = capabilities;
  if (!holdsForm(exact, capabilities)) return undefined;
  const changes: string[] = [];
  const write = (value: number, role: CurveNumber): number => {
    const written = round ? round(value, role) : value;
    if (written !== value) changes.push(`${value} is written as ${written}`);
    return written;
  };
  const rounded = round ? mapNumbers(exact, write) : exact;
  const curve = changes.length > 0 ? rounded : exact;
  const isUsable = listNumbers(curve).every(Number.isFinite) && holdsForm(curve, capabilities);
  return isUsable && (!isSolved || invertExactly(curve)) ? { curve, changes } : undefined;
}

/** Line segments with the same values: a step gets a point before its rise, and extrapolation a point at each end. */
function restateSegments(spline: Spline, { min, max, whole }: Domain, onWholes: boolean): Spline {
  const first = spline.points[0]?.input ?? 0;
  const last = spline.points.at(-1)?.input ?? 0;
  const inputs = spline.points.flatMap(({ input }, at) => {
    const isStep = at > 0 && (spline.order === 0 || input === spline.points[at - 1]?.input);
    const before = whole || onWholes ? Math.ceil(input) - 1 : adjacentDouble(input, -1);
    const own = onWholes ? [Math.floor(input), Math.ceil(input)] : [input];
    return isStep ? [Math.max(first, before), ...own] : own;
  });
  const beyond = [min, ...EXTENSIONS.flatMap((far) => [first - far, last + far]), max].filter(
    (input) => input >= min && input <= max && (input < first || input > last),
  );
  const sorted = [...new Set([...inputs, ...beyond])].sort((a, b) => a - b);
  const points = sorted.flatMap((input) => {
    const output = evaluateCurve(spline, input);
    return output === undefined || (onWholes && !Number.isInteger(input)) ? [] : { input, output };
  });
  return { kind: 'spline', points };
}

function widenDomains(domains: Domain[], others: Domain[]): Domain[] {
  const span = spanDomains(domains);
  const { min, max } = spanDomains(others);
  if (min >= span.min && max <= span.max) return domains;
  return [{ ...span, min: Math.min(min, span.min), max: Math.max(max, span.max) }];
}

function limitInputs(domain: Domain, { maxWholeInput }: CurveCapabilities): Domain {
  if (!maxWholeInput) return domain;
  const min = Math.max(Math.floor(domain.min), -maxWholeInput);
  return { min, max: Math.min(Math.ceil(domain.max), maxWholeInput), whole: true };
}

/** A fit of each kind that may be used. */
function fitCurves(
  source: PlainCurve,
  domains: Domain[],
  use: CurveUse,
  capabilities: CurveCapabilities,
): PlainCurve[] {
  const { maxDegree, maxPoints, fittedPoints = maxPoints, maxWholeInput, isSolved } = capabilities;
  const samples = sampleDomains(source, domains);
  if (samples.length < 2 || (isSolved && !invertExactly({ kind: 'spline', points: samples }))) return [];
  const fits: PlainCurve[] = [];
  if (use.form !== 'polynomial' && maxPoints > 0) {
    const reach = domains.map((domain) => limitInputs(domain, capabilities));
    const shape = source.kind === 'spline' ? restateSegments(source, spanDomains(reach), !!maxWholeInput) : source;
    fits.push(fitSegments(sampleDomains(shape, reach), fittedPoints).curve);
  }
  if (use.form !== 'spline') fits.push(fitPolynomial(samples, maxDegree).curve);
  return fits;
}

function describeForm(curve: PlainCurve): string {
  return curve.kind === 'spline'
    ? `${curve.points.length} points`
    : `a polynomial of degree ${curve.coefficients.length - 1}`;
}

/** What becomes of the inputs that the error was not measured over. */
function describeBeyond(source: PlainCurve, { curve, hasGaps }: CurveCandidate, domain: Domain, use: CurveUse): string {
  if (hasGaps) return '; it has no value near an end';
  const all = use.from === 'eng' ? ANY_NUMBER : encodedDomain(use);
  const outside = [all.min, all.max].filter((end) => end < domain.min || end > domain.max);
  if (outside.length === 0) return '';
  if (source.kind === 'spline' && !source.extrapolate && curve.kind === 'polynomial')
    return '; it also gives values beyond its points, where the source gives none';
  return curve.kind === 'polynomial' ? '; beyond that it may be far off' : '; it has no value beyond its points';
}

/** The nearest curve that a target holds, with a warning if it differs. Undefined, and no warning, if none is near. */
export function adaptCurve(
  { curve: source, isExact }: ForwardCurve,
  use: CurveUse,
  capabilities: CurveCapabilities,
  report: ItemReport,
): PlainCurve | undefined {
  const { codes, isSolved = false, maxWholeInput } = capabilities;
  const { from = 'raw', form = source.kind } = use;
  const kept = isExact && form === source.kind ? roundCurve(source, capabilities) : undefined;
  if (kept?.changes.length === 0) return source;
  if (!listNumbers(source).every(Number.isFinite)) return undefined;

  // Telemetry outside its valid range still has a value, so segments that can be kept extend over the whole encoding.
  const isRestated = !kept && isExact && source.kind === 'spline' && form === 'spline';
  const encoded = isRestated ? findFittingDomains({ ...use, validRanges: undefined }, from, source) : [];
  // A float's ends are assumed, and its valid range may pass them.
  const extent = isRestated ? widenDomains(encoded, findFittingDomains(use, from, source)) : [];
  const reach = limitInputs(spanDomains(extent), capabilities);
  const restated = isRestated ? roundCurve(restateSegments(source, reach, !!maxWholeInput), capabilities) : undefined;
  const domains = restated ? extent : findFittingDomains(use, from, source);
  const given = kept ?? restated;
  const fits = given ? [] : fitCurves(source, domains, use, capabilities);
  const [best] = (given ? [given] : fits.flatMap((fit) => roundCurve(fit, capabilities) ?? []))
    .map(({ curve }): CurveCandidate => ({ curve, ...measureError(source, curve, domains, isSolved) }))
    .filter(({ worst }) => Number.isFinite(worst))
    .sort((a, b) => a.worst - b.worst);
  if (!best) return undefined;

  const domain = spanDomains(domains);
  const error = `a worst error of ${roughly(best.worst)}${isSolved ? ' counts' : ''} over ${describeDomains(domains, from)}`;
  if (kept) {
    // Rounding that moves no count may still refuse the value at the last point, or at the end of a range of counts.
    const hasEnds = source.kind === 'spline' || use.validRanges?.some(({ on }) => on === 'raw');
    const isNegligible = isSolved && domain.whole && !hasEnds && best.worst < NEGLIGIBLE_COUNTS;
    if (!isNegligible)
      report.warn(codes.rounded ?? codes.approximated, `in its calibration, ${kept.changes.join(', ')}, with ${error}`);
    return best.curve;
  }
  const isCutShort = source.kind === 'spline' && source.extrapolate && !encodedDomain(use).whole;
  const code = restated?.changes.length === 0 && !isCutShort ? codes.restated : codes.approximated;
  const beyond = describeBeyond(source, best, domain, use);
  if (code) report.warn(code, `its calibration is fitted by ${describeForm(best.curve)}, with ${error}${beyond}`);
  return best.curve;
}

/** The curve from raw to engineering values that a target is given for a calibrator, or a warning that it has none. */
export function adaptCalibrator(
  calibrator: Calibrator,
  use: CurveUse,
  capabilities: CurveCapabilities,
  report: ItemReport,
): PlainCurve | undefined {
  const forward = findForwardCurve(calibrator, use, capabilities.isSolved);
  const curve = forward && adaptCurve(forward, use, capabilities, report);
  if (curve) return curve;
  const what = capabilities.isSolved ? 'curve that only rises or only falls' : 'polynomial or table of points';
  return report.warn(capabilities.codes.lost, `no ${what} can stand for its calibration, so its values stay raw`);
}
