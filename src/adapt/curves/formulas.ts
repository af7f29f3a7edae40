import {
  addTerms,
  ANY_NUMBER,
  compact,
  evaluatePolynomial,
  findCorners,
  polynomial,
  solvePolynomial,
  type Alarm,
  type Calibrator,
  type Curve,
  type MathOperation,
  type Polynomial,
  type ScalarType,
} from '../../model/index.js';
import { BINARY_OPERATORS, evaluateMath, STACK_OPERATORS, UNARY_OPERATORS } from '../../model/math.js';
import { roughly } from './fit.js';
import { followExpansions, type Expansion } from './formula-limits.js';
import type { ItemReport } from '../item-report.js';
import { encodedDomain, findFittingDomains, type ValueSide } from '../ranges.js';

type Terms = readonly number[];

/** Far past what any target holds, and it keeps a large power from taking all the memory. */
const MAX_DEGREE = 64;
/** A relative error this small is the arithmetic's, and not the translation's. */
const NEGLIGIBLE = 1e-9;
/** Steps from an input. They are not whole, since a float's arithmetic on whole numbers is often exact. */
const NEIGHBOURS = [0, -1.1, 1.1, -2.3, 2.3, -3.3, 3.3, -7.1, 7.1];

function multiply(left: Terms, right: Terms): Terms {
  const shifted = right.map((factor, at) => [...new Array<number>(at).fill(0), ...left.map((term) => term * factor)]);
  return shifted.reduce<Terms>((sum, terms) => addTerms(sum, terms, 1), []);
}

function raise(base: Terms, [power = 0, ...varying]: Terms): Terms | undefined {
  if (varying.length > 0 || !Number.isInteger(power) || power < 0 || power * (base.length - 1) > MAX_DEGREE) return;
  return new Array<Terms>(power).fill(base).reduce(multiply, [1]);
}

/** Undefined when the result is no polynomial. */
function operate(operator: string, stack: Terms[]): Terms | undefined {
  const right = stack.pop();
  const unary = UNARY_OPERATORS.get(operator);
  if (unary) return right?.length === 1 ? right.map((constant) => unary(constant)) : undefined;
  const left = stack.pop();
  const binary = BINARY_OPERATORS.get(operator);
  if (!binary || !left || !right) return undefined;
  const [constant = 0] = right;
  const isConstant = left.length === 1 && right.length === 1;
  if (isConstant || (operator === '/' && right.length === 1)) return left.map((term) => binary(term, constant));
  if (operator === '+' || operator === '-') return addTerms(left, right, operator === '+' ? 1 : -1);
  if (operator === '*') return multiply(left, right);
  if (operator === '^') return raise(left, right);
  return operator === 'y^x' ? raise(right, left) : undefined;
}

/** A formula multiplied out. Undefined when it is no polynomial in its input alone. */
export function expandFormula({ steps }: MathOperation): Polynomial | undefined {
  const stack: Terms[] = [];
  for (const step of steps) {
    const shuffle = step.kind === 'operator' ? STACK_OPERATORS.get(step.operator) : undefined;
    if (shuffle) {
      const [count, returned] = shuffle;
      if (stack.length < count) return undefined;
      const taken = stack.splice(-count);
      stack.push(...returned.map((at) => taken[at] ?? []));
      continue;
    }
    let terms: Terms | undefined;
    if (step.kind === 'input') terms = [0, 1];
    else if (step.kind === 'constant') terms = [step.value];
    else if (step.kind === 'operator') terms = operate(step.operator, stack);
    if (!terms?.every(Number.isFinite) || terms.length > MAX_DEGREE + 1) return undefined;
    // Adding zero turns -0 into 0.
    stack.push(polynomial(terms.map((term) => term + 0)).coefficients);
  }
  return stack.length === 1 ? polynomial(stack[0] ?? []) : undefined;
}

/**
 * Large terms that cancel lose their digits, which shows where the value is small: near its roots and its turns. The
 * errors may cancel too at any one input, so its neighbours are tried as well.
 */
function measureCancellation(formula: MathOperation, curve: Polynomial, type: ScalarType, side: ValueSide): number {
  const fitted = findFittingDomains(type, side, curve);
  // A fit assumes ends for a float, but a formula holds beyond them.
  const domains = type.validRanges || fitted[0]?.whole ? fitted : [...fitted, ANY_NUMBER];
  let worst = 0;
  for (const domain of domains) {
    const places = [domain.min, domain.max, ...solvePolynomial(curve.coefficients, 0, domain)];
    const near = [...places, ...findCorners(curve, domain)].flatMap((place) => NEIGHBOURS.map((step) => place + step));
    for (const input of domain.whole ? near.map(Math.round) : near) {
      const wanted = evaluateMath(formula, input, () => undefined) ?? Infinity;
      const error = Math.abs(evaluatePolynomial(curve.coefficients, input) - wanted);
      const isInside = input >= domain.min && input <= domain.max;
      if (isInside && error > NEGLIGIBLE * Math.max(1, Math.abs(wanted))) worst = Math.max(worst, error);
    }
  }
  return worst;
}

/** A type for a target without formulas: each that is a polynomial becomes one. `code` warns of lost digits. */
export function expandFormulas<T extends ScalarType>(type: T, code: string, report: ItemReport): T {
  const calibrators = [type.calibrator, ...(type.contextCalibrators ?? []).map(({ use }) => use)];
  if (!calibrators.some((one) => one?.toEng?.kind === 'math' || one?.toRaw?.kind === 'math')) return type;
  const faithful: Expansion[] = [];
  const expand = (formula: Curve | undefined, side: ValueSide): Curve | undefined => {
    const curve = formula?.kind === 'math' ? expandFormula(formula) : undefined;
    if (formula?.kind !== 'math' || !curve) return formula;
    const error = curve.coefficients.length > 2 ? measureCancellation(formula, curve, type, side) : 0;
    if (error > 0) report.warn(code, `its formula is multiplied out, and loses about ${roughly(error)} to rounding`);
    else if (side === 'raw') faithful.push({ formula, curve });
    return curve;
  };
  const expandBoth = (calibrator: Calibrator): Calibrator =>
    compact({ ...calibrator, toEng: expand(calibrator.toEng, 'raw'), toRaw: expand(calibrator.toRaw, 'eng') });
  const calibrator = type.calibrator && expandBoth(type.calibrator);
  const contextCalibrators = type.contextCalibrators?.map((context) => ({ ...context, use: expandBoth(context.use) }));
  const follow = (alarm: Alarm): Alarm => followExpansions(alarm, faithful, encodedDomain(type), code, report);
  return compact({
    ...type,
    calibrator,
    contextCalibrators,
    alarm: type.alarm && follow(type.alarm),
    contextAlarms: type.contextAlarms?.map((context) => ({ ...context, use: follow(context.use) })),
  });
}
