import { polynomial, type Point, type Polynomial, type Spline } from '../model/calibration.js';
import { evaluateCurve, evaluatePolynomial, type PlainCurve } from '../model/curves.js';
import { solvePolynomial } from '../model/solve.js';

/** The inputs over which a curve is approximated. */
export interface Domain {
  readonly min: number;
  readonly max: number;
  /** Only whole numbers occur. */
  readonly whole: boolean;
}

export interface Approximation<T> {
  readonly curve: T;
  /** The greatest absolute error over the points that were sampled. */
  readonly worstError: number;
}

const SAMPLE_COUNT = 1025;

/** An error's size, for a message. */
export function roughly(value: number): string {
  return String(Number(value.toPrecision(3)));
}

/** The inputs at which a curve may change direction: a spline's points, or those of a polynomial's turns in a domain. */
export function findCorners(curve: PlainCurve, domain: Domain): number[] {
  if (curve.kind === 'spline') return curve.points.map(({ input }) => input);
  if (curve.coefficients.length <= 2) return [];
  const slope = curve.coefficients.slice(1).map((term, at) => term * (at + 1));
  const turns = solvePolynomial(slope, 0, domain).filter((input) => input >= domain.min && input <= domain.max);
  return domain.whole ? turns.flatMap((input) => [Math.floor(input), Math.ceil(input)]) : turns;
}

/** Points as two columns. A large database has millions of them, which are too many to make objects of. */
interface Samples {
  readonly inputs: Float64Array;
  readonly outputs: Float64Array;
}

function asSamples(points: readonly Point[]): Samples {
  return {
    inputs: Float64Array.from(points, ({ input }) => input),
    outputs: Float64Array.from(points, ({ output }) => output),
  };
}

function samplesOf(curve: PlainCurve, domain: Domain): Samples {
  const corners = findCorners(curve, domain);
  const bounded = curve.kind === 'spline' && !curve.extrapolate;
  const min = bounded ? Math.max(domain.min, corners[0] ?? 0) : domain.min;
  const max = bounded ? Math.min(domain.max, corners.at(-1) ?? 0) : domain.max;
  const wanted = domain.whole ? Math.min(SAMPLE_COUNT, Math.floor(max - min) + 1) : SAMPLE_COUNT;
  const count = wanted > 0 ? wanted : 0;
  const inputs = new Float64Array(count + corners.length);
  for (let at = 0; at < count; at++) {
    const input = min + ((max - min) * at) / Math.max(1, count - 1);
    inputs[at] = domain.whole ? Math.round(input) : input;
  }
  inputs.set(corners, count);
  if (corners.length > 0) inputs.sort();

  const outputs = new Float64Array(inputs.length);
  let kept = 0;
  for (let at = 0, previous = NaN; at < inputs.length; at++) {
    // Adding zero makes -0 and 0 one input.
    const input = (inputs[at] ?? NaN) + 0;
    if (input === previous || !(input >= min && input <= max)) continue;
    const output = evaluateCurve(curve, (previous = input)) ?? NaN;
    if (!Number.isFinite(output)) continue;
    inputs[kept] = input;
    outputs[kept++] = output;
  }
  return { inputs: inputs.subarray(0, kept), outputs: outputs.subarray(0, kept) };
}

/** Evenly spaced inputs, with a spline's own points and a polynomial's turns, which even steps could pass over. */
export function sampleCurve(curve: PlainCurve, domain: Domain): Point[] {
  const { inputs, outputs } = samplesOf(curve, domain);
  return Array.from(inputs, (input, at) => ({ input, output: outputs[at] ?? NaN }));
}

/** Infinite as soon as it is seen to pass `limit`. */
function worstErrorOf({ inputs, outputs }: Samples, coefficients: readonly number[], limit: number): number {
  let worst = 0;
  for (let at = 0; at < inputs.length; at++) {
    const error = Math.abs(evaluatePolynomial(coefficients, inputs[at] ?? 0) - (outputs[at] ?? 0));
    if (!(error <= limit)) return Infinity;
    if (error > worst) worst = error;
  }
  return worst;
}

/** One of a series of orthogonal polynomials, with its value at each sample and its sums over them. */
interface Basis {
  readonly coefficients: readonly number[];
  readonly values: Float64Array;
  readonly norm: number;
  readonly projection: number;
  readonly moment: number;
}

function firstBasis({ inputs, outputs }: Samples): Basis {
  let projection = 0;
  let moment = 0;
  for (let at = 0; at < inputs.length; at++) {
    projection += outputs[at] ?? 0;
    moment += inputs[at] ?? 0;
  }
  const values = new Float64Array(inputs.length).fill(1);
  return { coefficients: [1], values, norm: inputs.length, projection, moment };
}

/** Forsythe's recurrence. The new values are written over those of `before`, which has no further use. */
function nextBasis({ inputs, outputs }: Samples, last: Basis, before: Basis | undefined): Basis {
  const centre = last.moment / last.norm;
  const ratio = last.norm / (before?.norm ?? 1);
  const lastValues = last.values;
  const values = before?.values ?? new Float64Array(inputs.length);
  let norm = 0;
  let projection = 0;
  let moment = 0;
  for (let at = 0; at < inputs.length; at++) {
    const input = inputs[at] ?? 0;
    const value = (input - centre) * (lastValues[at] ?? 0) - ratio * (values[at] ?? 0);
    values[at] = value;
    norm += value * value;
    projection += value * (outputs[at] ?? 0);
    moment += value * value * input;
  }
  const coefficients = [0, ...last.coefficients].map(
    (shifted, at) => shifted - centre * (last.coefficients[at] ?? 0) - ratio * (before?.coefficients[at] ?? 0),
  );
  return { coefficients, values, norm, projection, moment };
}

/** The fit of each degree, as coefficients. Orthogonal polynomials avoid ill-conditioned normal equations. */
function leastSquares(samples: Samples, maxDegree: number): number[][] {
  const fits: number[][] = [];
  let basis: Basis | undefined;
  let before: Basis | undefined;
  while (fits.length <= Math.min(maxDegree, samples.inputs.length - 1)) {
    [before, basis] = [basis, basis ? nextBasis(samples, basis, before) : firstBasis(samples)];
    const { coefficients, norm, projection } = basis;
    if (!(norm > 0 && Number.isFinite(norm))) break;
    const lower = fits.at(-1);
    fits.push(coefficients.map((term, exponent) => (lower?.[exponent] ?? 0) + (term * projection) / norm));
  }
  return fits;
}

/** The highest degree goes first. It is usually the best, and then the others are ruled out within a few points. */
function fitSamples(samples: Samples, maxDegree: number): Approximation<Polynomial> {
  let best = { coefficients: [0], worstError: Infinity };
  for (const coefficients of leastSquares(samples, maxDegree).reverse()) {
    const worstError = worstErrorOf(samples, coefficients, best.worstError);
    if (worstError < Infinity) best = { coefficients, worstError };
  }
  return { curve: polynomial(best.coefficients), worstError: best.worstError };
}

/** By least squares. Every degree up to `maxDegree` is tried, since rounding can make a higher one worse. */
export function fitPolynomial(points: readonly Point[], maxDegree: number): Approximation<Polynomial> {
  return fitSamples(asSamples(points), maxDegree);
}

/** Line segments through at most `maxPoints` of the points, each new one placed where the error is worst. */
export function fitSegments(points: readonly Point[], maxPoints: number): Approximation<Spline> {
  const kept = new Set([0, points.length - 1]);
  for (;;) {
    const curve: Spline = { kind: 'spline', points: points.filter((_, at) => kept.has(at)) };
    const errors = points.map(({ input, output }) => Math.abs((evaluateCurve(curve, input) ?? output) - output));
    const worstError = errors.reduce((worst, error) => Math.max(worst, error), 0);
    if (kept.size >= maxPoints || !(worstError > 0)) return { curve, worstError };
    kept.add(errors.indexOf(worstError));
  }
}

/** 1 when the values only rise, -1 when they only fall, else 0. */
function directionOf(values: Float64Array): number {
  const direction = Math.sign((values[1] ?? NaN) - (values[0] ?? NaN)) || 0;
  for (let at = 1; at < values.length; at++) {
    if (!(direction * ((values[at] ?? 0) - (values[at - 1] ?? 0)) > 0)) return 0;
  }
  return direction;
}

function swapped(points: readonly Point[]): Point[] {
  return points.map(({ input, output }) => ({ input: output, output: input })).sort((a, b) => a.input - b.input);
}

/** The inverse of a sloping line, or of segments that only rise or only fall. No other curve has one of its own kind. */
export function invertExactly(curve: PlainCurve): PlainCurve | undefined {
  if (curve.kind === 'spline') {
    const isMonotonic = curve.order !== 0 && directionOf(asSamples(curve.points).outputs) !== 0;
    return isMonotonic ? { ...curve, points: swapped(curve.points) } : undefined;
  }
  const [intercept = 0, slope = 0, ...higher] = curve.coefficients;
  return slope === 0 || higher.length > 0 ? undefined : polynomial([0 - intercept / slope, 1 / slope]);
}

/**
 * The inverse of a curve, of the same kind: exact where it can be, else fitted over the domain.
 * The error is that of a round trip, in the curve's input units. Undefined when two inputs share an output.
 */
export function invertCurve(curve: PlainCurve, domain: Domain, maxDegree = 7): Approximation<PlainCurve> | undefined {
  if (curve.kind === 'spline' || curve.coefficients.length <= 2) {
    const exact = invertExactly(curve);
    return exact && { curve: exact, worstError: 0 };
  }
  const { inputs, outputs } = samplesOf(curve, domain);
  const direction = directionOf(outputs);
  if (direction < 0) for (const column of [inputs, outputs]) column.reverse();
  return direction === 0 ? undefined : fitSamples({ inputs: outputs, outputs: inputs }, maxDegree);
}
