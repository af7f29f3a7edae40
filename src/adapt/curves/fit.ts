import {
  addTerms,
  coveredDomain,
  evaluateCurve,
  evaluatePolynomial,
  findCorners,
  findDirection,
  invertExactly,
  polynomial,
  type Domain,
  type PlainCurve,
  type Point,
  type Polynomial,
  type Spline,
} from '../../model/index.js';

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

/** Points as two columns. A large database has millions of them, which are too many to make objects of, or to test for undefined. */
interface Samples {
  readonly inputs: Float64Array;
  readonly outputs: Float64Array;
}

const columns = new Map<string, Float64Array>();

/** A column of zeros, which serves until the next for the same use. A new one for each curve keeps the collector busy. */
function reuseColumn(use: 'inputs' | 'outputs' | 'last' | 'older', length: number): Float64Array {
  let column = columns.get(use);
  if (!column || column.length < length) {
    column = new Float64Array(length);
    columns.set(use, column);
  }
  return column.subarray(0, length).fill(0);
}

function asSamples(points: readonly Point[]): Samples {
  return {
    inputs: Float64Array.from(points, ({ input }) => input),
    outputs: Float64Array.from(points, ({ output }) => output),
  };
}

function takeSamples(curve: PlainCurve, domain: Domain): Samples {
  const corners = findCorners(curve, domain);
  const { min, max } = coveredDomain(curve, { ...domain, whole: false });
  const wanted = domain.whole ? Math.min(SAMPLE_COUNT, Math.floor(max - min) + 1) : SAMPLE_COUNT;
  const count = wanted > 0 ? wanted : 0;
  const inputs = reuseColumn('inputs', count + corners.length);
  for (let at = 0; at < count; at++) {
    const input = min + ((max - min) * at) / Math.max(1, count - 1);
    inputs[at] = domain.whole ? Math.round(input) : input;
  }
  inputs.set(corners, count);
  if (corners.length > 0) inputs.sort();

  const outputs = reuseColumn('outputs', inputs.length);
  let kept = 0;
  for (let at = 0; at < inputs.length; at++) {
    // Adding zero makes -0 and 0 one input.
    const input = (inputs[at] as number) + 0;
    if (!(input >= min && input <= max) || (kept > 0 && input === inputs[kept - 1])) continue;
    const output = evaluateCurve(curve, input) ?? Infinity;
    if (!Number.isFinite(output)) continue;
    inputs[kept] = input;
    outputs[kept++] = output;
  }
  return { inputs: inputs.subarray(0, kept), outputs: outputs.subarray(0, kept) };
}

/** Evenly spaced inputs, with a spline's own points and a polynomial's turns, which even steps could pass over. */
export function sampleCurve(curve: PlainCurve, domain: Domain): Point[] {
  const { inputs, outputs } = takeSamples(curve, domain);
  return Array.from(inputs, (input, at) => ({ input, output: outputs[at] as number }));
}

/** Infinite as soon as it is seen to pass `limit`. */
function measureFit({ inputs, outputs }: Samples, coefficients: readonly number[], limit: number): number {
  let worst = 0;
  for (let at = 0; at < inputs.length; at++) {
    const error = Math.abs(evaluatePolynomial(coefficients, inputs[at] as number) - (outputs[at] as number));
    if (!(error <= limit)) return Infinity;
    if (error > worst) worst = error;
  }
  return worst;
}

/** The sums that a fit needs of one polynomial of an orthogonal series. */
interface BasisSums {
  readonly norm: number;
  readonly projection: number;
  readonly moment: number;
}

/**
 * Forsythe's recurrence: the next polynomial's values, written over those of the one before `last`. The loop is alone
 * in its function, since the engine would otherwise discard its compiled code for nearly every curve.
 */
function advanceBasis(
  { inputs, outputs }: Samples,
  last: Float64Array,
  older: Float64Array,
  centre: number,
  ratio: number,
): BasisSums {
  let norm = 0;
  let projection = 0;
  let moment = 0;
  for (let at = 0; at < inputs.length; at++) {
    const input = inputs[at] as number;
    const value = (input - centre) * (last[at] as number) - ratio * (older[at] as number);
    older[at] = value;
    norm += value * value;
    projection += value * (outputs[at] as number);
    moment += value * value * input;
  }
  return { norm, projection, moment };
}

/** The fit of each degree, as coefficients. Orthogonal polynomials avoid ill-conditioned normal equations. */
function leastSquares(samples: Samples, maxDegree: number): number[][] {
  const count = samples.inputs.length;
  const fits: number[][] = [];
  // The series starts from 1, which the recurrence gives from 0 and -1.
  let last = { terms: [] as number[], values: reuseColumn('last', count) };
  let older = { terms: [-1], values: reuseColumn('older', count).fill(-1) };
  let centre = 0;
  let ratio = 1;
  let lastNorm = 1;
  while (fits.length <= Math.min(maxDegree, count - 1)) {
    const { norm, projection, moment } = advanceBasis(samples, last.values, older.values, centre, ratio);
    if (!(norm > 0 && Number.isFinite(norm))) break;
    const terms = addTerms(addTerms([0, ...last.terms], last.terms, -centre), older.terms, -ratio);
    fits.push(terms.map((term, exponent) => (fits.at(-1)?.[exponent] ?? 0) + (term * projection) / norm));
    const next = { terms, values: older.values };
    older = last;
    last = next;
    centre = moment / norm;
    ratio = norm / lastNorm;
    lastNorm = norm;
  }
  return fits;
}

/** The highest degree goes first. It is usually the best, and then the others are ruled out within a few points. */
function fitSamples(samples: Samples, maxDegree: number): Approximation<Polynomial> {
  let best = { coefficients: [0], worstError: Infinity };
  for (const coefficients of leastSquares(samples, maxDegree).reverse()) {
    const worstError = measureFit(samples, coefficients, best.worstError);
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

/**
 * The inverse of a curve, of the same kind: exact where it can be, else fitted over the domain.
 * The error is that of a round trip, in the curve's input units. Undefined when two inputs share an output.
 */
export function invertCurve(curve: PlainCurve, domain: Domain, maxDegree = 7): Approximation<PlainCurve> | undefined {
  if (curve.kind === 'spline' || curve.coefficients.length <= 2) {
    const exact = invertExactly(curve);
    return exact && { curve: exact, worstError: 0 };
  }
  const { inputs, outputs } = takeSamples(curve, domain);
  const direction = findDirection(outputs);
  if (direction < 0) for (const column of [inputs, outputs]) column.reverse();
  return direction === 0 ? undefined : fitSamples({ inputs: outputs, outputs: inputs }, maxDegree);
}
