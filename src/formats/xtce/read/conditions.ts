import {
  allOf,
  type Comparison,
  type ComparisonOperator,
  type Condition,
  type IntegerValue,
  type Opaque,
  type Operand,
} from '../../../model/index.js';
import { whole } from '../carry.js';
import { at, detach, flag, number, take, takeAll, text, type Node } from '../node.js';
import type { Mutable, XtceScope } from './scope.js';

/** The operand's name is settled once every declaration is known. */
export function readOperand(node: Node, scope: XtceScope): Operand {
  const argument = text(node, 'argumentRef');
  const operand: Mutable<Operand> = {
    name: argument ?? text(node, 'parameterRef') ?? '',
    on: flag(node, 'useCalibratedValue') === false ? 'raw' : 'eng',
  };
  const instance = number(node, 'instance');
  if (argument !== undefined) operand.scope = 'argument';
  if (instance) operand.instance = instance;
  scope.reading.unsettled.push({ operand, node, scope });
  return operand;
}

function readComparison(node: Node, scope: XtceScope): Comparison {
  const [left = node, right] = takeAll(node, 'ParameterInstanceRef', 'ArgumentInstanceRef');
  const operator = (text(node, 'comparisonOperator') ??
    take(node, 'ComparisonOperator')?.text ??
    '==') as ComparisonOperator;
  const operand = readOperand(left, scope);
  if (right) return { kind: 'comparison', operand, operator, value: readOperand(right, scope) };
  const value = text(node, 'value') ?? take(node, 'Value')?.text ?? '';
  const comparison: Comparison = { kind: 'comparison', operand, operator, value };
  scope.reading.unsettled.push({ comparison, node, scope });
  return comparison;
}

function readCondition(node: Node, scope: XtceScope): Condition[] {
  if (node.name === 'Comparison' || node.name === 'Condition') return [readComparison(node, scope)];
  const conditions = takeAll(node).flatMap((child) => readCondition(child, scope));
  if (node.name === 'ORedConditions' && conditions.length > 1) return [{ kind: 'any', conditions }];
  const all = allOf(conditions);
  return all ? [all] : [];
}

export function opaque(node: Node, what: string): Opaque {
  return { kind: 'opaque', what, annotations: whole(node), source: at(node) };
}

/** The condition that an element holds. Several side by side must all hold. */
export function readCriteria(node: Node | undefined, scope: XtceScope): Condition | undefined {
  if (!node) return undefined;
  const custom = detach(node, 'CustomAlgorithm');
  const parts = takeAll(node, 'Comparison', 'ComparisonList', 'BooleanExpression');
  const conditions = parts.flatMap((part) => readCondition(part, scope));
  return allOf(custom ? [...conditions, opaque(custom, 'a custom algorithm')] : conditions);
}

/** For a place that must have a condition. Without one, it never holds. */
export function requireCriteria(node: Node | undefined, scope: XtceScope): Condition {
  return readCriteria(node, scope) ?? { kind: 'any', conditions: [] };
}

export function readInteger(node: Node | undefined, scope: XtceScope): IntegerValue | undefined {
  const fixed = take(node, 'FixedValue');
  if (fixed) return Number(fixed.text);
  const dynamic = take(node, 'DynamicValue');
  const reference = take(dynamic, 'ParameterInstanceRef') ?? take(dynamic, 'ArgumentInstanceRef');
  if (reference) {
    const adjustment = take(dynamic, 'LinearAdjustment');
    const slope = number(adjustment, 'slope') ?? 1;
    const intercept = number(adjustment, 'intercept') ?? 0;
    return { kind: 'dynamic', operand: readOperand(reference, scope), slope, intercept };
  }
  const list = take(node, 'DiscreteLookupList');
  if (list) {
    const cases = takeAll(list).map((item) => ({
      when: requireCriteria(item, scope),
      use: number(item, 'value') ?? 0,
    }));
    const otherwise = number(list, 'defaultValue');
    if (otherwise !== undefined) cases.push({ when: { kind: 'all', conditions: [] }, use: otherwise });
    return { kind: 'lookup', cases };
  }
  if (node) scope.reading.diagnostics.error('xtce-missing-value', `${node.name} gives no value`, at(node));
  return undefined;
}

/** A size that is negative is not known, so the content decides it. */
export function readSize(node: Node | undefined, scope: XtceScope): IntegerValue | undefined {
  const size = readInteger(node, scope);
  if (!node || typeof size !== 'number' || size >= 0) return size;
  scope.reading.diagnostics.breach('xtce-size', `a size of ${size} bits is read as no stated size`, at(node));
  return undefined;
}

export function shifted(value: IntegerValue, amount: number): IntegerValue {
  if (typeof value === 'number') return value + amount;
  if (value.kind === 'dynamic') return { ...value, intercept: value.intercept + amount };
  return { ...value, cases: value.cases.map(({ when, use }) => ({ when, use: use + amount })) };
}

function checkCount(count: IntegerValue, node: Node, scope: XtceScope): IntegerValue {
  if (typeof count !== 'number' || count >= 0) return count;
  scope.reading.diagnostics.error('xtce-size', `an array cannot have ${count} elements`, at(node));
  return 0;
}

/** The number of elements along each dimension. */
export function readDimensions(list: Node | undefined, scope: XtceScope): IntegerValue[] | undefined {
  if (!list?.children.length) return undefined;
  return takeAll(list).map((dimension) => {
    if (dimension.name === 'Size') return checkCount(readInteger(dimension, scope) ?? 0, dimension, scope);
    const start = readInteger(take(dimension, 'StartingIndex'), scope) ?? 0;
    const end = readInteger(take(dimension, 'EndingIndex'), scope) ?? -1;
    if (typeof start !== 'number') {
      const message = 'an array that starts at an index taken from the message is not supported';
      scope.reading.diagnostics.error('xtce-unsupported', message, at(dimension));
    } else if (start !== 0) {
      const message = `the elements from index ${start} are numbered from 0 instead`;
      scope.reading.diagnostics.warning('xtce-array-start', message, at(dimension));
    }
    return checkCount(shifted(end, 1 - (typeof start === 'number' ? start : 0)), dimension, scope);
  });
}
