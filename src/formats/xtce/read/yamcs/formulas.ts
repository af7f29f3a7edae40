import type { Curve, MathOperation, MathStep, Point } from '../../../../model/index.js';

/** A step of a postfix formula: a constant, `x` for the input, or an operator. */
type FormulaWord = number | string;

/** 2^29 + 1. Multiplying by it and subtracting twice rounds a double to the 24 bits of a single. */
const SINGLE_SPLITTER = 536_870_913;

function toStep(word: FormulaWord | MathStep): MathStep {
  if (typeof word === 'object') return word;
  if (typeof word === 'number') return { kind: 'constant', value: word };
  return word === 'x' ? { kind: 'input' } : { kind: 'operator', operator: word };
}

export function buildFormula(words: readonly (FormulaWord | MathStep)[]): MathOperation {
  return { kind: 'math', steps: words.map(toStep) };
}

export const SINGLE_PRECISION = buildFormula(['x', SINGLE_SPLITTER, '*', 'x', SINGLE_SPLITTER, '*', 'x', '-', '-']);
export const WHOLE_PART = buildFormula(['x', 'int']);

function spellPolynomial(coefficients: readonly number[]): FormulaWord[] {
  const [highest = 0, ...lower] = coefficients.toReversed();
  return [highest, ...lower.flatMap((coefficient) => ['x', '*', coefficient, '+'])];
}

/** The sum of each segment's line, times whether the input lies on that segment. The outer ones go on for ever. */
function spellSegments(points: readonly Point[]): FormulaWord[] {
  const words: FormulaWord[] = [0];
  for (const [index, from] of points.entries()) {
    const to = points[index + 1];
    if (!to || to.input === from.input) continue;
    words.push('x', from.input, '-', to.output - from.output, '*', to.input - from.input, '/', from.output, '+');
    if (index > 0) words.push('x', from.input, '>', '*');
    if (index < points.length - 2) words.push('x', to.input, '<=', '*');
    words.push('+');
  }
  return words;
}

/** A curve whose result is rounded, halves upwards, and held at 0 or more unless it is `signed`. */
export function roundCurve(curve: Curve, signed: boolean): Curve {
  if (curve.kind === 'opaque') return curve;
  const rounding = [0.5, '+', 1, 'div', ...(signed ? [] : [0, 'max'])];
  if (curve.kind === 'math') return buildFormula([...curve.steps, ...rounding]);
  const words = curve.kind === 'polynomial' ? spellPolynomial(curve.coefficients) : spellSegments(curve.points);
  return buildFormula([...words, ...rounding]);
}
