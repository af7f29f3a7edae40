import {
  ANY_NUMBER,
  contains,
  evaluatePolynomial,
  evaluateSpline,
  integerRange,
  solveBySearch,
  solvePolynomial,
  solveSegments,
  type Calibrator,
  type Curve,
  type Numeric,
  type ScalarType,
  type SearchRange,
  type Spline,
  type ValidRange,
} from '../../model/index.js';
import { numberOf, type OperandReader } from './conditions.js';
import { notRun, outOfRange } from '../faults.js';
import { roundAway } from './floats.js';
import { evaluateMath } from '../../model/math.js';

/** A spline of order 2 or more: the polynomial through that many points and one, around the input's segment. */
function interpolate(spline: Spline, order: number, input: number): number | undefined {
  if (evaluateSpline(spline, input) === undefined) return undefined;
  const segment = spline.points.findLastIndex((point) => point.input <= input);
  const first = Math.max(0, Math.min(segment - Math.floor((order - 1) / 2), spline.points.length - order - 1));
  const near = spline.points.slice(first, first + order + 1);
  const weight = (own: number): number =>
    near.reduce((all, other) => (other.input === own ? all : (all * (input - other.input)) / (own - other.input)), 1);
  return near.reduce((sum, point) => sum + point.output * weight(point.input), 0);
}

function evaluate(curve: Curve, input: number, values: OperandReader): number | undefined {
  switch (curve.kind) {
    case 'polynomial':
      return evaluatePolynomial(curve.coefficients, input);
    case 'spline':
      return curve.order && curve.order > 1 ? interpolate(curve, curve.order, input) : evaluateSpline(curve, input);
    case 'math':
      return evaluateMath(curve, input, (operand) => numberOf(operand, values));
    case 'opaque':
      throw notRun(curve);
  }
}

function solve(curve: Curve, output: number, span: SearchRange, values: OperandReader): number[] {
  if (curve.kind === 'polynomial') return solvePolynomial(curve.coefficients, output, span);
  if (curve.kind === 'spline' && (curve.order ?? 1) <= 1) return solveSegments(curve, output);
  const ends = curve.kind === 'spline' && !curve.extrapolate ? curve.points.map(({ input }) => input) : [];
  const within = { min: ends[0] ?? span.min, max: ends.at(-1) ?? span.max };
  return solveBySearch((input) => evaluate(curve, input, values), output, within);
}

export function meets(range: ValidRange, value: Numeric): boolean {
  return contains(range, value) !== !!range.excluded;
}

/** Of several solutions: one that `penalties` finds least fault with, then the nearest to zero, then the positive. */
function best(inputs: readonly number[], penalties: readonly ((input: number) => number)[]): number | undefined {
  const order = [...penalties, Math.abs, (input: number) => -input];
  return inputs.toSorted((a, b) => order.map((penalty) => penalty(a) - penalty(b)).find(Boolean) ?? 0)[0];
}

function invalidity({ validRanges = [] }: ScalarType, on: 'raw' | 'eng'): (input: number) => number {
  return (input) => Number(!validRanges.some((range) => range.on === on && meets(range, input)));
}

/** Undefined where the calibration gives no value. */
export function calibrate(
  type: ScalarType,
  { toEng, toRaw }: Calibrator,
  raw: number,
  values: OperandReader,
): number | undefined {
  if (toEng && (toEng.kind !== 'opaque' || !toRaw)) return evaluate(toEng, raw, values);
  return toRaw ? best(solve(toRaw, raw, ANY_NUMBER, values), [invalidity(type, 'eng')]) : raw;
}

/** Arithmetic leaves 0.15 / 0.1 just short of the half that it stands for; 15 digits put it back. */
export function nearestCount(value: number): number {
  return roundAway(Math.abs(value) < 1e12 ? Number(value.toPrecision(15)) : value);
}

/** The raw value for an engineering one, in whole counts unless the encoding is a float or text. */
export function decalibrate(
  type: ScalarType,
  { toEng, toRaw }: Calibrator,
  eng: number,
  values: OperandReader,
): number {
  const { encoding } = type;
  const round = encoding?.kind === 'integer' || encoding?.kind === 'binary' ? nearestCount : Number;
  let raw: number | undefined = eng;
  if (toRaw && (toRaw.kind !== 'opaque' || !toEng)) raw = evaluate(toRaw, eng, values);
  else if (toEng) {
    const { min, max } = encoding?.kind === 'integer' ? integerRange(encoding) : ANY_NUMBER;
    const roots = solve(toEng, eng, { min: Number(min) - 0.5, max: Number(max) + 0.5 }, values).map(round);
    const miss = (count: number): number => Math.abs((evaluate(toEng, count, values) ?? Infinity) - eng);
    raw = best(roots, [(count) => Number(count < min || count > max), invalidity(type, 'raw'), miss]);
  }
  if (raw === undefined) throw outOfRange(`its calibration has no raw value for ${eng}`);
  return round(raw);
}
