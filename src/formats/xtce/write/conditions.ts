import {
  integerRange,
  isScalarType,
  type Comparison,
  type Condition,
  type DataType,
  type IntegerValue,
  type Operand,
  type PeriodicCondition,
} from '../../../model/index.js';
import { carriedWhole } from '../carry.js';
import { element, type Attributes, type Node } from '../node.js';
import { shifted } from '../read/conditions.js';
import { differs, followRenames, referenceTo, type Site } from './site.js';
import { formatValue } from './values.js';

/** The most values that a periodic condition is spelled out as. */
const MAX_PHASE_VALUES = 256;

function typeOfOperand({ name, scope, path = [] }: Operand, site: Site): DataType | undefined {
  let type = scope ? undefined : site.plan.named.parameter.get(name)?.item.type;
  for (const step of path) {
    if (type?.kind === 'array') type = type.element;
    else if (type?.kind === 'aggregate') type = type.members.find((member) => member.name === step)?.type;
  }
  return type;
}

export function operandAttributes({ name, scope, path = [], on, instance }: Operand, site: Site): Attributes {
  const { localNames, named } = site.plan;
  // XTCE 1.2's pattern for references has no room for dots or brackets.
  const steps = path.map((step) => {
    const text = typeof step === 'number' ? step : localNames.alias(step);
    return site.version !== '1.3' ? `/${text}` : typeof step === 'number' ? `[${text}]` : `.${text}`;
  });
  const reference =
    (scope ? localNames.alias(name) : referenceTo(named.parameter.get(name), name, site)) + steps.join('');
  const useCalibratedValue = on === 'raw' ? false : undefined;
  const isArgument = scope !== undefined && site.seesArguments && (site.version === '1.3' || steps.length === 0);
  return isArgument
    ? { argumentRef: reference, useCalibratedValue }
    : { parameterRef: reference, instance, useCalibratedValue };
}

function operandElement(operand: Operand, site: Site): Node {
  const attributes = operandAttributes(operand, site);
  return element('argumentRef' in attributes ? 'ArgumentInstanceRef' : 'ParameterInstanceRef', attributes);
}

function literal({ operand, value }: Comparison, site: Site): string {
  return formatValue(value as string, operand.on === 'eng' ? typeOfOperand(operand, site) : undefined) ?? '';
}

function comparisonElement(comparison: Comparison, site: Site): Node {
  const { operand, operator } = comparison;
  const test = { comparisonOperator: operator === '==' ? undefined : operator, value: literal(comparison, site) };
  if (site.seesArguments) return element('Comparison', test, [operandElement(operand, site)]);
  return element('Comparison', { ...operandAttributes(operand, site), ...test });
}

function spellOut({ operand, period, phase }: PeriodicCondition, site: Site): Condition {
  const type = typeOfOperand(operand, site);
  const encoding = type && isScalarType(type) ? type.encoding : undefined;
  const greatest = encoding?.kind === 'integer' ? Number(integerRange(encoding).max) : Infinity;
  const count = Math.floor((greatest - phase) / period) + 1;
  if (count > MAX_PHASE_VALUES) {
    const effect = `for other tools it holds only while ${operand.name} is under ${MAX_PHASE_VALUES * period}`;
    differs(site, `a condition on ${operand.name} modulo ${period}`, effect);
  }
  const values = Array.from({ length: Math.min(count, MAX_PHASE_VALUES) }, (_, turn) => phase + turn * period);
  return { kind: 'any', conditions: values.map((value) => ({ kind: 'comparison', operand, operator: '==', value })) };
}

type Plain = Comparison | { readonly kind: 'all' | 'any'; readonly conditions: readonly Plain[] };

/** Comparisons in alternating groups of two or more, which is all that XTCE has. Undefined for anything else. */
function plain(condition: Condition, site: Site): Plain | undefined {
  if (condition.kind === 'comparison') return condition;
  if (condition.kind === 'sustained') {
    differs(site, `a wait of ${condition.seconds} s before a context applies`, 'other tools will switch at once');
    return plain(condition.condition, site);
  }
  if (condition.kind === 'periodic') return plain(spellOut(condition, site), site);
  if (condition.kind !== 'all' && condition.kind !== 'any') return undefined;
  const parts = condition.conditions.map((part) => plain(part, site));
  if (!parts.every((part) => part !== undefined)) return undefined;
  const conditions = parts.flatMap((part) => (part.kind === condition.kind ? part.conditions : [part]));
  return conditions.length > 1 ? { kind: condition.kind, conditions } : conditions[0];
}

function expression(condition: Plain, site: Site): Node {
  if (condition.kind !== 'comparison') {
    const parts = condition.conditions.map((part) => expression(part, site));
    return element(condition.kind === 'all' ? 'ANDedConditions' : 'ORedConditions', {}, parts);
  }
  const { operand, operator, value } = condition;
  const right =
    typeof value === 'object' ? operandElement(value, site) : element('Value', {}, literal(condition, site));
  return element('Condition', {}, [operandElement(operand, site), element('ComparisonOperator', {}, operator), right]);
}

export function criterion(source: Condition, site: Site): Node {
  const carried = source.kind === 'opaque' ? carriedWhole(source.annotations) : undefined;
  if (carried) return followRenames(carried, site);
  const condition = plain(source, site);
  if (!condition) {
    const what = source.kind === 'opaque' ? source.what : `this ${source.kind} condition`;
    differs(site, what, 'other tools will see an empty algorithm in its place');
    return element('CustomAlgorithm', { name: 'Condition', shortDescription: what });
  }
  const isSimple = (part: Plain): part is Comparison => part.kind === 'comparison' && typeof part.value !== 'object';
  if (isSimple(condition)) return comparisonElement(condition, site);
  if (condition.kind === 'all' && condition.conditions.every(isSimple)) {
    const comparisons = condition.conditions.map((part) => comparisonElement(part, site));
    return element('ComparisonList', {}, comparisons);
  }
  return element('BooleanExpression', {}, [expression(condition, site)]);
}

export function criteria(name: string, condition: Condition | undefined, site: Site): Node | undefined {
  return condition && element(name, {}, [criterion(condition, site)]);
}

export function integerChoice(value: IntegerValue, site: Site): Node {
  if (typeof value === 'number') return element('FixedValue', {}, String(value));
  if (value.kind === 'dynamic') {
    const { operand, slope, intercept } = value;
    const adjustment =
      (slope !== 1 || intercept !== 0) && element('LinearAdjustment', { slope, intercept: intercept || undefined });
    return element('DynamicValue', {}, [operandElement(operand, site), adjustment]);
  }
  const always = ({ when }: (typeof value.cases)[number]): boolean =>
    when.kind === 'all' && when.conditions.length === 0;
  const defaultValue = value.cases.find(always)?.use ?? (site.version === '1.3' ? 0 : undefined);
  const cases = value.cases.filter((item) => !always(item));
  if (value.cases.length === 0) differs(site, 'a size that is not known', 'other tools will see a made-up one');
  if (cases.length === 0) return integerChoice(defaultValue ?? 0, site);
  const lookups = cases.map(({ when, use }) => element('DiscreteLookup', { value: use }, [criterion(when, site)]));
  return element('DiscreteLookupList', { defaultValue }, lookups);
}

export function integerElement(name: string, value: IntegerValue, site: Site, attributes?: Attributes): Node {
  return element(name, attributes, [integerChoice(value, site)]);
}

export function dimensionList(dimensions: readonly IntegerValue[], site: Site): Node {
  const dimension = (size: IntegerValue): Node =>
    element('Dimension', {}, [
      integerElement('StartingIndex', 0, site),
      integerElement('EndingIndex', shifted(size, -1), site),
    ]);
  return element('DimensionList', {}, dimensions.map(dimension));
}
