import { rateLabel, rateStates } from '../../../../adapt/limits/states.js';
import { restateAlarm } from '../../../../adapt/limits/index.js';
import { encodedDomain } from '../../../../adapt/ranges.js';
import { compact, type Alarm, type Bound } from '../../../../model/index.js';
import { HOSC_LIMITS, EXPECTED_STATES } from '../../capabilities.js';
import { MAX_FLOAT_CELL, clamp } from '../defaults.js';
import type { SomeCells } from '../facts.js';
import { asWritten } from './bounds.js';
import type { LeafWriting } from './sets.js';
import { codeOf, statesOf } from './states.js';

export type LimitCells = SomeCells<'limit'>;
export type ExpectedCells = SomeCells<'expectedState'>;

/** A row needs a limit, so one that senses nothing has a limit that nothing reaches. */
export const NO_LIMITS: LimitCells = { WARNING_HIGH: MAX_FLOAT_CELL, TOLER: 0 };

/** One row of the Limit table. */
export function limitCells({ leaf }: LeafWriting, given: Alarm): LimitCells {
  const { report } = leaf;
  const type = { ...leaf.parameter.type, sentAs: leaf.sentAs };
  const alarm = restateAlarm(given, { type, conversion: leaf.conversion }, HOSC_LIMITS, report);
  const spell = (bound: Bound | undefined): number | undefined => {
    if (!bound) return undefined;
    const value = clamp(Number(bound.value), MAX_FLOAT_CELL);
    if (value !== bound.value) report.warn('hosc-alarm-changed', `its limit ${bound.value} is written as ${value}`);
    return value;
  };
  const caution = alarm.ranges?.find(({ level }) => level === 'caution');
  const warning = alarm.ranges?.find(({ level }) => level === 'warning');
  let cautionLow = spell(caution?.min) ?? -Infinity;
  let cautionHigh = spell(caution?.max) ?? Infinity;
  let warningLow = spell(warning?.min) ?? -Infinity;
  const warningHigh = spell(warning?.max) ?? Infinity;
  if (!leaf.isNative) {
    // A caution limit that a warning limit hides means nothing, and the rules forbid it.
    if (asWritten(cautionLow) <= asWritten(warningLow)) cautionLow = -Infinity;
    if (asWritten(cautionHigh) >= asWritten(warningHigh)) cautionHigh = Infinity;
    if (asWritten(Math.max(cautionLow, warningLow)) >= asWritten(Math.min(cautionHigh, warningHigh))) {
      report.warn('hosc-alarm-lost', 'its low limits are lost, since they are not below its high ones');
      cautionLow = -Infinity;
      warningLow = -Infinity;
    }
  }
  const [CAUTION_LOW, CAUTION_HIGH, WARNING_LOW, WARNING_HIGH] = [cautionLow, cautionHigh, warningLow, warningHigh].map(
    (limit) => (Number.isFinite(limit) ? limit : undefined),
  );
  const cells = compact({ CAUTION_LOW, CAUTION_HIGH, WARNING_LOW, WARNING_HIGH });
  const isEmpty = Object.keys(cells).length === 0 && !leaf.isNative;
  const DELTA = spell(alarm.change?.ranges[0]?.max);
  return compact({ ...(isEmpty ? NO_LIMITS : cells), DELTA, TOLER: alarm.triggerCount - 1 });
}

/** One row of the Expected State table, if exactly one state is out of alarm. */
export function expectedCells({ leaf }: LeafWriting, given: Alarm): ExpectedCells | undefined {
  const { report } = leaf;
  const lose = (cause: string): undefined => report.warn('hosc-alarm-lost', `its alarm is lost${cause}`);
  const type = { ...leaf.parameter.type, sentAs: leaf.sentAs };
  const states = statesOf(type);
  const alarm = restateAlarm(given, { type, states }, EXPECTED_STATES, report);
  const labels = new Set([...states, ...(alarm.states ?? [])].map(({ label }) => label));
  const [expected, ...others] = [...labels].filter((label) => !rateLabel(alarm, label));
  const EXPECTED_STATE = expected === undefined || others.length > 0 ? undefined : codeOf(leaf, expected);
  if (EXPECTED_STATE === undefined) return lose(': a discrete has one expected state, and every other is in alarm');
  if (!leaf.isNative && !leaf.defaultCodes?.has(EXPECTED_STATE))
    return lose(`, since its expected state ${expected} is`);
  const hasOthers = (): boolean =>
    'contextStates' in type || rateStates(alarm, states, encodedDomain(type)).some(({ label }) => label === undefined);
  if (!alarm.otherStates && hasOthers())
    report.warn('hosc-alarm-changed', `its expected state is ${EXPECTED_STATE}, so every other value is a warning`);
  return { EXPECTED_STATE, TOLER: alarm.triggerCount - 1 };
}
