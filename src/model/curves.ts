import type { Curve, Polynomial, Spline } from './calibration.js';

/** A curve that depends on its input alone, and that can be worked without a message. */
export type PlainCurve = Polynomial | Spline;

export function isPlainCurve(curve: Curve | undefined): curve is PlainCurve {
  return curve?.kind === 'polynomial' || (curve?.kind === 'spline' && (curve.order ?? 1) <= 1);
}

export function evaluatePolynomial(coefficients: readonly number[], input: number): number {
  if (coefficients.length === 0) return 0;
  // A test for undefined would make the engine box each term, in what is the innermost loop of curve fitting.
  let sum = coefficients[coefficients.length - 1] as number;
  for (let exponent = coefficients.length - 2; exponent >= 0; exponent--) {
    sum = sum * input + (coefficients[exponent] as number);
  }
  return sum;
}

/** The coefficients of one polynomial, plus a multiple of another. */
export function addTerms(left: readonly number[], right: readonly number[], factor: number): number[] {
  const longer = left.length < right.length ? right : left;
  return longer.map((_, exponent) => (left[exponent] ?? 0) + factor * (right[exponent] ?? 0));
}

export function evaluateSpline({ points, order, extrapolate }: Spline, input: number): number | undefined {
  const first = points[0];
  const last = points.at(-1);
  if (!first || !last || Number.isNaN(input)) return undefined;
  if (!extrapolate && (input < first.input || input > last.input)) return undefined;
  let low = 0;
  let high = points.length - 1;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if ((points[middle]?.input ?? 0) <= input) low = middle;
    else high = middle;
  }
  const from = points[low] ?? first;
  const to = points[high] ?? last;
  if (order === 0) return input >= to.input ? to.output : from.output;
  if (input === to.input || from.input === to.input) return to.output;
  // Multiplying first would round a large count on a segment of slope 1.
  if (to.output - from.output === to.input - from.input) return from.output + (input - from.input);
  return from.output + ((input - from.input) * (to.output - from.output)) / (to.input - from.input);
}

/** Undefined outside a spline that does not extrapolate. */
export function evaluateCurve(curve: PlainCurve, input: number): number | undefined {
  return curve.kind === 'polynomial' ? evaluatePolynomial(curve.coefficients, input) : evaluateSpline(curve, input);
}
