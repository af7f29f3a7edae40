import {
  contains,
  isNumeric,
  leafNameOf,
  operandsOf,
  sameData,
  type Bound,
  type Comparison,
  type Condition,
  type Interval,
  type Operand,
} from '../../../../model/index.js';
import { MAX_FLOAT_CELL } from '../defaults.js';
import type { Dependence, Selector } from '../read/selectors.js';
import { holdsValues, isUnbounded, justBelow, onEngineering, restated } from './bounds.js';
import { domainOf, hasStates, isNumber, type Leaf, type Leaves } from './leaves.js';
import { codeOf, statesOf } from './states.js';
import type { Target } from './target.js';

/** A condition as the states or ranges of one measurement, any of which meets it. */
export interface Selection {
  readonly by: Leaf;
  readonly selectors: readonly Selector[];
}

function tighter(a: Bound | undefined, b: Bound | undefined, side: 1 | -1): Bound | undefined {
  if (!a || !b) return a ?? b;
  if (a.value === b.value) return a.inclusive ? b : a;
  return a.value < b.value === (side === 1) ? a : b;
}

function compared({ operator, value }: Comparison, leaf: Leaf): Interval[] | undefined {
  const label = typeof value === 'boolean' ? undefined : value;
  const named = statesOf(leaf.parameter.type).filter((state) => state.label === label);
  const numbers = isNumeric(value) ? [{ value }] : typeof value === 'boolean' ? [{ value: Number(value) }] : named;
  const [state, ...others] = numbers as { value: Bound['value']; maxValue?: Bound['value'] }[];
  if (!state || (others.length > 0 && operator !== '==')) return undefined;
  const [low, high] = [state.value, state.maxValue ?? state.value];
  const [below, above] = [{ max: { value: low, inclusive: false } }, { min: { value: high, inclusive: false } }];
  const [min, max] = [
    { value: low, inclusive: true },
    { value: high, inclusive: true },
  ];
  return { '==': [{ min, max }], '!=': [below, above], '<': [below], '<=': [{ max }], '>': [above], '>=': [{ min }] }[
    operator
  ];
}

function intervalsOf(condition: Condition, leaf: Leaf): Interval[] | undefined {
  if (condition.kind === 'comparison') return compared(condition, leaf);
  if (condition.kind !== 'all' && condition.kind !== 'any') return undefined;
  const parts = condition.conditions.map((part) => intervalsOf(part, leaf));
  if (!parts.every((part) => part !== undefined)) return undefined;
  if (condition.kind === 'any') return parts.flat();
  const overlap = (a: Interval, b: Interval): Interval[] => {
    const [min, max] = [tighter(a.min, b.min, -1), tighter(a.max, b.max, 1)];
    return min && max && !(min.value < max.value || (min.inclusive && contains({ max }, min.value)))
      ? []
      : [{ min, max }];
  };
  return parts.reduce((sofar, part) => sofar.flatMap((a) => part.flatMap((b) => overlap(a, b))), [{}]);
}

/** The states that make up the intervals; undefined if they split a state, or take in a value that has none. */
function stateSelectors(target: Target, leaf: Leaf, intervals: readonly Interval[]): Selector[] | undefined {
  const { min, max } = domainOf(leaf);
  const states = statesOf(leaf.parameter.type);
  const isInside = (value: number): boolean => intervals.some((interval) => contains(interval, value));
  const labelOf = (raw: number): string | undefined =>
    states.find(({ value, maxValue = value }) => raw >= value && raw <= maxValue)?.label;
  // Nothing changes between one edge and the next, so the values around the edges stand for all.
  const edges = [
    ...states.flatMap(({ value, maxValue }) => [value, maxValue]),
    ...intervals.flatMap((one) => [one.min?.value, one.max?.value]),
  ];
  const probes = [
    min,
    max,
    ...edges.flatMap((edge) => [-1, 0, 1].map((step) => Math.round(Number(edge)) + step)),
  ].filter((raw) => raw >= min && raw <= max);
  const labels = new Set(probes.filter(isInside).map(labelOf));
  if (probes.some((raw) => !isInside(raw) && labelOf(raw) !== undefined && labels.has(labelOf(raw)))) return undefined;
  if (labels.delete(undefined) && labels.size > 0) {
    target
      .about(leaf.parameter)
      .warn('hosc-condition-changed', 'a condition on it no longer holds for the values that have no state');
  }
  const codes = [...labels].map((label) => codeOf(target, leaf, label ?? ''));
  return codes.length > 0 && !codes.includes(undefined) ? codes.map((STATE_CODE) => ({ STATE_CODE })) : undefined;
}

function rangeSelector(target: Target, leaf: Leaf, interval: Interval, on: Operand['on']): Selector | undefined {
  const span = onEngineering(leaf, interval, on);
  if (!span) return undefined;
  const end = (bound: Bound | undefined, side: 1 | -1): number | undefined => {
    const exact = bound && restated(bound, side, side === 1, span.whole);
    if (!bound || exact !== undefined) return exact;
    const moved = justBelow(Number(bound.value));
    if (on === 'eng') {
      const message = `a range holds its high end and not its low, so the bound ${bound.value} on it is written as ${moved}`;
      target.about(leaf.parameter).warn('hosc-condition-changed', message);
    }
    return moved;
  };
  if (!(span.min && span.max) && !target.isNative && isUnbounded(leaf)) {
    const message = `a range needs both ends, so a condition on it no longer holds beyond a magnitude of ${MAX_FLOAT_CELL}`;
    target.about(leaf.parameter).warn('hosc-condition-changed', message);
  }
  return { LOW_RANGE: end(span.min, -1), HIGH_RANGE: end(span.max, 1) };
}

/** The one measurement that a condition reads, if the rules let it select. */
function subjectOf(leaves: Leaves, condition: Condition): [Leaf, Operand] | [] {
  const [operand, ...others] = operandsOf(condition);
  const leaf = operand && leaves.byName.get(leafNameOf(operand));
  if (!leaf || operand.scope || operand.instance || operand.path?.some((step) => typeof step === 'number')) return [];
  return isNumber(leaf) && !leaf.isDependent && others.every((other) => sameData(other, operand))
    ? [leaf, operand]
    : [];
}

export function selectionOf(target: Target, leaves: Leaves, condition: Condition): Selection | undefined {
  const [by, operand] = subjectOf(leaves, condition);
  if (!by || !operand || (by.dataType === 'IUND' && !target.isNative)) return undefined;
  const byState = hasStates(by.parameter.type);
  if (
    byState &&
    condition.kind === 'comparison' &&
    condition.operator === '==' &&
    typeof condition.value === 'string'
  ) {
    const STATE_CODE = codeOf(target, by, condition.value);
    return STATE_CODE === undefined ? undefined : { by, selectors: [{ STATE_CODE }] };
  }
  const intervals = intervalsOf(condition, by);
  if (!intervals) return undefined;
  const isRange = target.isNative && intervals.every(({ min, max }) => !min?.inclusive && max?.inclusive !== false);
  const selectors =
    byState && !isRange
      ? stateSelectors(target, by, intervals)
      : intervals.map((one) => rangeSelector(target, by, one, operand.on));
  return selectors?.every((selector) => selector !== undefined) ? { by, selectors } : undefined;
}

/** For the tables in which a range needs both its ends. */
export function closed(selector: Selector): Selector {
  const { STATE_CODE, LOW_RANGE = -MAX_FLOAT_CELL, HIGH_RANGE = MAX_FLOAT_CELL } = selector;
  return STATE_CODE === undefined ? { LOW_RANGE, HIGH_RANGE } : selector;
}

export interface Presence {
  readonly SAMPLE_COMP: 'C' | 'R';
  readonly by: Leaf;
  readonly cells: Dependence;
}

const MAX_COUNTER_CELL = 9999;

function countedPresence(target: Target, leaves: Leaves, condition: Condition): Presence | undefined {
  const [periodic, floor, ...others] = condition.kind === 'all' ? condition.conditions : [condition];
  const [by, operand] = subjectOf(leaves, condition);
  if (!by || periodic?.kind !== 'periodic' || others.length > 0) return undefined;
  const { period, phase } = periodic;
  const least = !floor ? 0 : floor.kind === 'comparison' && floor.operator === '>=' ? Number(floor.value) : NaN;
  const start = phase + period * Math.max(0, Math.ceil((least - phase) / period));
  const { type } = by.parameter;
  const isPlain =
    !type.calibrator && !hasStates(type) && by.encoding.kind === 'integer' && by.encoding.form === 'unsigned';
  if (!(isPlain || (target.isNative && operand?.on === 'raw')) || !(Math.max(start, period) <= MAX_COUNTER_CELL))
    return undefined;
  return { SAMPLE_COMP: 'C', by, cells: { START_COUNTER_VALUE: start, COUNTER_OFFSET: period } };
}

/** The condition of a sample or a subset as counter or range dependence. */
export function presenceOf(target: Target, leaves: Leaves, condition: Condition): Presence | undefined {
  const counted = countedPresence(target, leaves, condition);
  if (counted) return counted;
  const selection = selectionOf(target, leaves, condition);
  const [cells, ...others] = selection?.selectors ?? [];
  const isOne = cells && others.length === 0 && (target.isNative || holdsValues(cells));
  return selection && isOne ? { SAMPLE_COMP: 'R', by: selection.by, cells } : undefined;
}
