import { conditionIntervals, findSoleOperand } from '../../../../adapt/conditions.js';
import { carryInterval, passesEnds } from '../../../../adapt/limits/carry.js';
import { rateStates } from '../../../../adapt/limits/states.js';
import { encodedDomain } from '../../../../adapt/ranges.js';
import {
  isEmptyInterval,
  isPlainCurve,
  leafNameOf,
  withInclusiveness,
  type AlarmRange,
  type Condition,
  type Interval,
  type IntervalEnd,
  type Operand,
} from '../../../../model/index.js';
import { MAX_FLOAT_CELL, clamp } from '../defaults.js';
import type { Dependence, Selector } from '../read/selectors.js';
import { holdsValues, isUnbounded, justBelow } from './bounds.js';
import { calibratorOf } from './curves.js';
import { hasStates, isNumber, type MeasurementLeaf, type Leaves } from './leaves.js';
import { codeOf, statesOf } from './states.js';

/** A condition as the states or ranges of one measurement, any of which meets it. */
export interface SelectorSet {
  readonly by: MeasurementLeaf;
  readonly selectors: readonly Selector[];
}

/** The states that make up the intervals; undefined if they split a state, or take in a value that has none. */
function stateSelectors(leaf: MeasurementLeaf, intervals: readonly Interval[]): Selector[] | undefined {
  const ranges = intervals.map((interval): AlarmRange => ({ ...interval, level: 'warning', when: 'inside' }));
  const runs = rateStates({ triggerCount: 1, ranges }, statesOf(leaf.parameter.type), encodedDomain(leaf));
  const labels = new Set(runs.filter(({ level }) => level).map(({ label }) => label));
  if (runs.some(({ label, level }) => !level && label !== undefined && labels.has(label))) return undefined;
  if (labels.delete(undefined) && labels.size > 0) {
    leaf.report.warn('hosc-condition-changed', 'a condition on it no longer holds for the values that have no state');
  }
  const codes = [...labels].map((label) => codeOf(leaf, label ?? ''));
  return codes.length > 0 && !codes.includes(undefined) ? codes.map((STATE_CODE) => ({ STATE_CODE })) : undefined;
}

/** The values that a switch reads, which are calibrated ones. Undefined when they do not tell raw values apart. */
function asSwitched(leaf: MeasurementLeaf, interval: Interval): Interval | 'empty' | undefined {
  const { type } = leaf.parameter;
  const curve = calibratorOf(type)?.toEng;
  if (type.contextCalibrators || !isPlainCurve(curve)) return undefined;
  const raw = encodedDomain(leaf);
  if (passesEnds(interval, curve, raw))
    leaf.report.warn('hosc-condition-changed', 'a condition on it no longer holds beyond its points');
  return carryInterval(interval, curve, raw, true);
}

function rangeSelector(leaf: MeasurementLeaf, interval: Interval, on: Operand['on']): Selector | undefined {
  const isCalibrated = calibratorOf(leaf.parameter.type) ?? leaf.parameter.type.contextCalibrators;
  const span = isCalibrated && on === 'raw' ? asSwitched(leaf, interval) : interval;
  if (!span || span === 'empty') return undefined;
  const whole = leaf.sent.kind === 'integer' && !isCalibrated;
  const restate = (end: IntervalEnd): number | undefined => {
    const bound = span[end];
    const exact = withInclusiveness(bound, end, end === 'max', whole);
    if (!bound || !exact || exact === bound || whole) return exact && clamp(Number(exact.value), MAX_FLOAT_CELL);
    const moved = justBelow(Number(bound.value));
    // A bound on counts has been put halfway between two, where the move is harmless.
    if (on === 'eng' || leaf.sent.kind !== 'integer') {
      const message = `a range holds its high end and not its low, so the bound ${bound.value} on it is written as ${moved}`;
      leaf.report.warn('hosc-condition-changed', message);
    }
    return moved;
  };
  if (!(span.min && span.max) && !leaf.isNative && isUnbounded(leaf)) {
    const message = `a range needs both ends, so a condition on it no longer holds beyond a magnitude of ${MAX_FLOAT_CELL}`;
    leaf.report.warn('hosc-condition-changed', message);
  }
  return { LOW_RANGE: restate('min'), HIGH_RANGE: restate('max') };
}

/** The one measurement that a condition reads, if the rules let it select. */
function subjectOf(leaves: Leaves, condition: Condition): [MeasurementLeaf, Operand] | [] {
  const operand = findSoleOperand(condition);
  const leaf = operand && leaves.byName.get(leafNameOf(operand));
  return leaf && isNumber(leaf) && !leaf.isDependent ? [leaf, operand] : [];
}

export function selectionOf(leaves: Leaves, condition: Condition): SelectorSet | undefined {
  const [by, operand] = subjectOf(leaves, condition);
  if (!by || !operand || (by.dataType === 'IUND' && !by.isNative)) return undefined;
  const byState = hasStates(by.parameter.type);
  const label = condition.kind === 'comparison' && condition.operator === '==' ? condition.value : undefined;
  if (byState && typeof label === 'string') {
    const STATE_CODE = codeOf(by, label);
    return STATE_CODE === undefined ? undefined : { by, selectors: [{ STATE_CODE }] };
  }
  const intervals = conditionIntervals(condition, statesOf(by.parameter.type))?.filter((one) => !isEmptyInterval(one));
  if (!intervals) return undefined;
  const isRange = by.isNative && intervals.every(({ min, max }) => !min?.inclusive && max?.inclusive !== false);
  const selectors =
    byState && !isRange ? stateSelectors(by, intervals) : intervals.map((one) => rangeSelector(by, one, operand.on));
  return selectors?.every((selector) => selector !== undefined) ? { by, selectors } : undefined;
}

/** For the tables in which a range needs both its ends. */
export function closed(selector: Selector): Selector {
  const { STATE_CODE, LOW_RANGE = -MAX_FLOAT_CELL, HIGH_RANGE = MAX_FLOAT_CELL } = selector;
  return STATE_CODE === undefined ? { LOW_RANGE, HIGH_RANGE } : selector;
}

export interface Presence {
  readonly SAMPLE_COMP: 'C' | 'R';
  readonly by: MeasurementLeaf;
  readonly cells: Dependence;
}

/** The cell that names the measurement on which a sample or a subset depends. */
export function nameDependence({ SAMPLE_COMP, by }: Presence): MeasurementLeaf['dependence'] {
  return SAMPLE_COMP === 'C' ? { COUNTER_MSID: by.msid } : { RANGE_MSID: by.msid };
}

export const MAX_COUNTER_CELL = 9999;

function countedPresence(leaves: Leaves, condition: Condition): Presence | undefined {
  const [periodic, floor, ...others] = condition.kind === 'all' ? condition.conditions : [condition];
  const [by, operand] = subjectOf(leaves, condition);
  if (!by || periodic?.kind !== 'periodic' || others.length > 0) return undefined;
  const { period, phase } = periodic;
  const least = !floor ? 0 : floor.kind === 'comparison' && floor.operator === '>=' ? Number(floor.value) : NaN;
  const start = phase + period * Math.max(0, Math.ceil((least - phase) / period));
  const { type } = by.parameter;
  const isPlain =
    !type.calibrator && !hasStates(type) && by.encoding.kind === 'integer' && by.encoding.form === 'unsigned';
  if (!(isPlain || (by.isNative && operand?.on === 'raw')) || !(Math.max(start, period) <= MAX_COUNTER_CELL))
    return undefined;
  return { SAMPLE_COMP: 'C', by, cells: { START_COUNTER_VALUE: start, COUNTER_OFFSET: period } };
}

/** The condition of a sample or a subset as counter or range dependence. */
export function presenceOf(leaves: Leaves, condition: Condition): Presence | undefined {
  const counted = countedPresence(leaves, condition);
  if (counted) return counted;
  const selection = selectionOf(leaves, condition);
  const [cells, ...others] = selection?.selectors ?? [];
  const isOne = selection && cells && others.length === 0 && (selection.by.isNative || holdsValues(cells));
  return isOne ? { SAMPLE_COMP: 'R', by: selection.by, cells } : undefined;
}
