import { OPPOSITE_OPERATORS } from '../../../../layout/index.js';
import {
  contains,
  sameData,
  type Comparison,
  type ComparisonOperator,
  type Condition,
  type Interval,
  type Operand,
  type Scalar,
} from '../../../../model/index.js';

/** A condition that the parser can judge: comparisons of the parameters that the dialect declares, in groups. */
export type ParserTest = Comparison | { readonly kind: 'all' | 'any'; readonly conditions: readonly ParserTest[] };

export const ALWAYS: ParserTest = { kind: 'all', conditions: [] };
export const NEVER: ParserTest = { kind: 'any', conditions: [] };

/** The most lists of comparisons that one test is multiplied out to. */
const MAX_ALTERNATIVES = 1024;

export function compare(operand: Operand, operator: ComparisonOperator, value: Scalar | Operand): Comparison {
  return { kind: 'comparison', operand, operator, value };
}

/** A group, reduced to `ALWAYS`, `NEVER` or its one part where it comes to that. */
export function joinTests(kind: 'all' | 'any', tests: readonly ParserTest[]): ParserTest {
  const neutral = kind === 'all' ? ALWAYS : NEVER;
  const decisive = kind === 'all' ? NEVER : ALWAYS;
  if (tests.includes(decisive)) return decisive;
  const conditions = tests.flatMap((test) => (test.kind === kind ? test.conditions : [test]));
  return conditions.length > 1 ? { kind, conditions } : (conditions[0] ?? neutral);
}

export function negate(test: ParserTest): ParserTest {
  if (test.kind !== 'comparison') return joinTests(test.kind === 'all' ? 'any' : 'all', test.conditions.map(negate));
  const { operand, operator } = test;
  const opposite = { ...test, operator: OPPOSITE_OPERATORS[operator] };
  if (operand.on === 'raw' || operator === '==' || operator === '!=') return opposite;
  // NaN is neither above a number nor below it. Raw operands are integers.
  return joinTests('any', [opposite, compare(operand, '!=', operand)]);
}

/** The test that a value lies in an interval. An end that no possible value passes is left out. */
export function testWithin(operand: Operand, { min, max }: Interval, possible: Interval = {}): ParserTest {
  const isPoint = min?.inclusive && max?.inclusive && min.value === max.value;
  if (isPoint) return compare(operand, '==', min.value);
  const tests: ParserTest[] = [];
  if (min && !(possible.min && contains({ min }, possible.min.value))) {
    tests.push(compare(operand, min.inclusive ? '>=' : '>', min.value));
  }
  if (max && !(possible.max && contains({ max }, possible.max.value))) {
    tests.push(compare(operand, max.inclusive ? '<=' : '<', max.value));
  }
  return joinTests('all', tests);
}

export function testWithinAny(operand: Operand, intervals: readonly Interval[], possible?: Interval): ParserTest {
  const tests = intervals.map((interval) => testWithin(operand, interval, possible));
  return joinTests('any', tests);
}

/**
 * A test as lists of comparisons with constants, any one of which may hold. In calibrators and sizes, the parser runs
 * nothing else rightly. Undefined when there is no such form.
 */
export function listAlternatives(test: ParserTest): ParserTest[] | undefined {
  if (test.kind === 'comparison') return typeof test.value === 'object' ? undefined : [test];
  let alternatives = test.kind === 'all' ? [ALWAYS] : [];
  for (const part of test.conditions) {
    const own = listAlternatives(part);
    if (!own) return undefined;
    if (test.kind === 'any') alternatives.push(...own);
    else alternatives = alternatives.flatMap((sofar) => own.map((next) => joinTests('all', [sofar, next])));
    if (alternatives.length > MAX_ALTERNATIVES) return undefined;
  }
  return alternatives;
}

/** Tests that say the same as these, where one that always holds has become a comparison and its opposite. */
export function spellAlways(test: ParserTest, operand: Operand): Condition[] {
  return sameData(test, ALWAYS) ? [compare(operand, '==', 0), compare(operand, '!=', 0)] : [test];
}
