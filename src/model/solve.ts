import { polynomial, type Spline } from './calibration.js';
import { evaluateCurve, evaluatePolynomial, type PlainCurve } from './curves.js';
import { ANY_NUMBER, closedInterval, unite, type Domain } from './intervals.js';
import { contains, type Bound, type Interval } from './value.js';

/** The inputs among which a solution is sought, both ends included. */
export type SearchRange = Pick<Domain, 'min' | 'max'>;

type Residual = (input: number) => number;

/** Narrows a change of sign down to neighbouring doubles. */
function bisect(residual: Residual, from: number, to: number): number {
  const rising = residual(from) < 0;
  for (let [low, high] = [from, to]; ;) {
    const middle = low < 0 && high > 0 ? 0 : low / 2 + high / 2;
    if (!(middle > low && middle < high)) return Math.abs(residual(low)) <= Math.abs(residual(high)) ? low : high;
    const value = residual(middle);
    if (value === 0) return middle;
    if (value < 0 === rising) low = middle;
    else high = middle;
  }
}

/** The roots of a function that is monotonic between the ascending `stops`. */
function rootsBetween(residual: Residual, stops: readonly number[], slack: (input: number) => number): number[] {
  const values = stops.map(residual);
  return stops.flatMap((stop, at) => {
    const [value = NaN, next = NaN] = [values[at], values[at + 1]];
    const touching = Number.isFinite(value) && Math.abs(value) <= slack(stop) ? [stop] : [];
    const crosses = Math.sign(value) * Math.sign(next) < 0;
    return crosses ? [...touching, bisect(residual, stop, stops[at + 1] ?? stop)] : touching;
  });
}

function differentiate(coefficients: readonly number[]): number[] {
  return coefficients.slice(1).map((term, at) => term * (at + 1));
}

/** Every input in the span that gives the output. Between its derivative's roots, a polynomial is monotonic. */
export function solvePolynomial(
  coefficients: readonly number[],
  output: number,
  span: SearchRange = ANY_NUMBER,
): number[] {
  const [constant = 0, slope = 0] = coefficients;
  if (coefficients.length <= 2) return slope !== 0 ? [(output - constant) / slope] : output === constant ? [0] : [];
  const terms = [constant - output, ...coefficients.slice(1)];
  const cauchyBound = 1 + Math.max(...terms.map((term) => Math.abs(term / (terms.at(-1) ?? 1))));
  const reach = Math.min(cauchyBound, Number.MAX_VALUE);
  const [min, max] = [Math.max(span.min, -reach), Math.min(span.max, reach)];
  if (!(min <= max)) return [];
  const turns = solvePolynomial(differentiate(coefficients), 0, { min, max }).filter(
    (turn) => turn > min && turn < max,
  );
  const sizes = coefficients.map(Math.abs);
  return rootsBetween(
    (input) => evaluatePolynomial(coefficients, input) - output,
    [min, ...turns, max],
    (input) => 4 * Number.EPSILON * evaluatePolynomial(sizes, Math.abs(input)),
  );
}

/** For steps and line segments. */
export function solveSegments({ points, order, extrapolate }: Spline, output: number): number[] {
  const exact = points.filter((point) => point.output === output).map(({ input }) => input);
  if (order === 0) return exact;
  const between = points.slice(1).flatMap((to, at) => {
    const from = points[at] ?? to;
    const share = (output - from.output) / (to.output - from.output);
    const inside = (share > 0 || (extrapolate && at === 0)) && (share < 1 || (extrapolate && at === points.length - 2));
    const input = from.input + ((output - from.output) * (to.input - from.input)) / (to.output - from.output);
    return inside && Number.isFinite(input) ? [input] : [];
  });
  return [...exact, ...between];
}

const EVEN_STOPS = 256;
const POWERS_OF_TWO = Array.from({ length: 257 }, (_, at) => 2 ** (at - 128));

/** For a curve of unknown shape: looks for changes of sign, then checks each root, since a pole changes sign too. */
export function solveBySearch(
  curve: (input: number) => number | undefined,
  output: number,
  span: SearchRange,
): number[] {
  const residual = (input: number): number => (curve(input) ?? NaN) - output;
  const even = Array.from({ length: EVEN_STOPS + 1 }, (_, at) => span.min + ((span.max - span.min) * at) / EVEN_STOPS);
  const stops = [...new Set([0, ...even, ...POWERS_OF_TWO, ...POWERS_OF_TWO.map((power) => -power)])]
    .filter((stop) => Number.isFinite(stop) && stop >= span.min && stop <= span.max)
    .sort((a, b) => a - b);
  const tolerance = 1e-9 * Math.max(1, Math.abs(output));
  return rootsBetween(residual, stops, () => 0).filter((root) => Math.abs(residual(root)) <= tolerance);
}

/** The inputs at which a curve may change direction: a spline's points, or those of a polynomial's turns in a domain. */
export function findCorners(curve: PlainCurve, domain: Domain): number[] {
  if (curve.kind === 'spline') return curve.points.map(({ input }) => input);
  if (curve.coefficients.length <= 2) return [];
  const roots = solvePolynomial(differentiate(curve.coefficients), 0, domain);
  const turns = roots.filter((input) => input >= domain.min && input <= domain.max);
  return domain.whole ? turns.flatMap((input) => [Math.floor(input), Math.ceil(input)]) : turns;
}

/** The part of a domain that a curve gives values for. */
export function coveredDomain(curve: PlainCurve, domain: Domain): Domain {
  if (curve.kind === 'polynomial' || curve.extrapolate) return domain;
  const min = Math.max(domain.min, curve.points[0]?.input ?? Infinity);
  const max = Math.min(domain.max, curve.points.at(-1)?.input ?? -Infinity);
  return domain.whole ? { min: Math.ceil(min), max: Math.floor(max), whole: true } : { min, max, whole: false };
}

/** The least and the greatest output of a curve over a domain. Undefined when it gives none there. */
export function findOutputs(curve: PlainCurve, domain: Domain): Domain | undefined {
  const { min, max } = coveredDomain(curve, domain);
  if (min > max) return undefined;
  const turns = curve.kind === 'polynomial' ? findCorners(curve, domain) : [];
  const outputs = [min, max, ...turns].map((input) => evaluateCurve(curve, input) ?? 0);
  // Where two points share an input, the curve comes up to the first although its value is the second.
  if (curve.kind === 'spline')
    for (const { input, output } of curve.points) if (input > min && input <= max) outputs.push(output);
  return { min: Math.min(...outputs), max: Math.max(...outputs), whole: false };
}

/** Solving a calibration may miss a whole count by this much. */
const COUNT_SLACK = 1e-6;

function pickBetween(low: number | undefined, high: number | undefined): number {
  if (low === undefined) return high === undefined ? 0 : high - Math.abs(high) - 1;
  return high === undefined ? low + Math.abs(low) + 1 : low / 2 + high / 2;
}

/** The inputs for which a curve has a value, and one that lies in an interval. */
export function findInputs(curve: PlainCurve, outputs: Interval, whole = false): Interval[] {
  const holds = (input: number): boolean => {
    const output = evaluateCurve(curve, input);
    return output !== undefined && contains(outputs, output);
  };
  // Between two cuts, the curve stays inside the interval or stays outside it.
  const cuts = new Map(curve.kind === 'spline' ? curve.points.map(({ input }) => [input, holds(input)]) : []);
  for (const bound of [outputs.min, outputs.max]) {
    if (!bound) continue;
    const output = Number(bound.value);
    const roots = curve.kind === 'spline' ? solveSegments(curve, output) : solvePolynomial(curve.coefficients, output);
    for (const root of roots.filter(Number.isFinite)) {
      const isCount = whole && Math.abs(root - Math.round(root)) < COUNT_SLACK;
      cuts.set(isCount ? Math.round(root) : root, bound.inclusive);
    }
  }
  const parts: Interval[] = [];
  let min: Bound | undefined;
  for (const cut of [...[...cuts.keys()].sort((a, b) => a - b), undefined]) {
    const max = cut === undefined ? undefined : { value: cut, inclusive: false };
    if (holds(pickBetween(min && Number(min.value), cut))) parts.push({ min, max });
    if (cut !== undefined && cuts.get(cut)) parts.push(closedInterval({ min: cut, max: cut }));
    min = max;
  }
  return unite(parts, false);
}

/** 1 when the values only rise, -1 when they only fall, else 0. */
export function findDirection(values: Float64Array): number {
  if (values.length < 2) return 0;
  const direction = Math.sign((values[1] as number) - (values[0] as number));
  for (let at = 1; at < values.length; at++) {
    if (!(direction * ((values[at] as number) - (values[at - 1] as number)) > 0)) return 0;
  }
  return direction;
}

/** The inverse of a sloping line, or of segments that only rise or only fall. No other curve has one of its own kind. */
export function invertExactly(curve: PlainCurve): PlainCurve | undefined {
  if (curve.kind === 'polynomial') {
    const [intercept = 0, slope = 0, ...higher] = curve.coefficients;
    return slope === 0 || higher.length > 0 ? undefined : polynomial([0 - intercept / slope, 1 / slope]);
  }
  if (curve.order === 0 || findDirection(Float64Array.from(curve.points, ({ output }) => output)) === 0) return;
  const swapped = curve.points.map(({ input, output }) => ({ input: output, output: input }));
  return { ...curve, points: swapped.sort((a, b) => a.input - b.input) };
}
