import type { Spline } from './calibration.js';
import { evaluatePolynomial } from './curves.js';

/** The inputs among which a solution is sought, both ends included. */
export interface SearchRange {
  readonly min: number;
  readonly max: number;
}

const EVERYWHERE: SearchRange = { min: -Infinity, max: Infinity };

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

/** Every input in the span that gives the output. Between its derivative's roots, a polynomial is monotonic. */
export function solvePolynomial(coefficients: readonly number[], output: number, span = EVERYWHERE): number[] {
  const [constant = 0, slope = 0] = coefficients;
  if (coefficients.length <= 2) return slope !== 0 ? [(output - constant) / slope] : output === constant ? [0] : [];
  const terms = [constant - output, ...coefficients.slice(1)];
  const cauchyBound = 1 + Math.max(...terms.map((term) => Math.abs(term / (terms.at(-1) ?? 1))));
  const reach = Math.min(cauchyBound, Number.MAX_VALUE);
  const [min, max] = [Math.max(span.min, -reach), Math.min(span.max, reach)];
  if (!(min <= max)) return [];
  const derivative = coefficients.slice(1).map((term, at) => term * (at + 1));
  const turns = solvePolynomial(derivative, 0, { min, max }).filter((turn) => turn > min && turn < max);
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
