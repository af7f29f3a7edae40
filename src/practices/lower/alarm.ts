import type { ItemReport } from '../../adapt/item-report.js';
import type { LimitedValue } from '../../adapt/limits/capabilities.js';
import { restateAlarm } from '../../adapt/limits/index.js';
import {
  adjacentDouble,
  compact,
  contains,
  nonEmpty,
  severityOf,
  type Alarm,
  type AlarmRange,
  type Bound,
  type ScalarType,
} from '../../model/index.js';
import { PROFILE_LIMITS } from '../capabilities.js';
import type { LoweredState } from './states.js';

const MAX_STATE_ALARMS = 255;
const STATE_LIMITS: typeof PROFILE_LIMITS = { ...PROFILE_LIMITS, triggerCounts: [1, 1] };

/** The profile wants each end of a milder band strictly outside that of the next. */
function surround(range: AlarmRange, next: AlarmRange | undefined, whole: boolean, report: ItemReport): AlarmRange {
  if (!next || range.when === 'outside') return range;
  const widen = (own: Bound | undefined, inner: Bound | undefined, outwards: 1 | -1): Bound | undefined => {
    if (!own || !inner || outwards * (Number(own.value) - Number(inner.value)) > 0) return own;
    const cause = `its ${range.level} band now ends one floating-point step outside the ${next.level} one`;
    if (!whole) report.warn('lower-alarm-widened', cause);
    return { ...own, value: adjacentDouble(Number(inner.value), outwards) };
  };
  return compact({ ...range, min: widen(range.min, next.min, -1), max: widen(range.max, next.max, 1) });
}

/** The nearest alarm on a number that the profile allows. Undefined when nothing is left of it. */
export function lowerNumericAlarm(alarm: Alarm, limited: LimitedValue, report: ItemReport): Alarm | undefined {
  const { triggerCount, ranges: restated = [], change } = restateAlarm(alarm, limited, PROFILE_LIMITS, report);
  const { encoding } = limited.type;
  // Past 53 bits, a step of a double is more than one count.
  const whole = !limited.conversion && encoding?.kind === 'integer' && encoding.sizeInBits < 53;
  const nested: AlarmRange[] = [];
  for (const range of restated.toReversed()) nested.unshift(surround(range, nested[0], whole, report));
  const ranges = nonEmpty(nested);
  return (ranges ?? change) && compact({ triggerCount, ranges, change });
}

/** The level of each labelled value of an enumeration. Undefined when none has one. */
export function lowerStateAlarm(
  alarm: Alarm,
  type: ScalarType,
  states: readonly LoweredState[],
  report: ItemReport,
): Alarm | undefined {
  const labelled = states.map(({ source, raw }) => ({ label: source.label, value: raw }));
  const { ranges = [] } = restateAlarm(alarm, { type, states: labelled }, STATE_LIMITS, report);
  const rated = states.map(({ state, raw }) => ({ ...state, level: ranges.find((one) => contains(one, raw))?.level }));
  for (const state of rated.filter(({ level }) => level).slice(MAX_STATE_ALARMS)) {
    report.warn('lower-alarm-in-map', `without the map, only ${MAX_STATE_ALARMS} of its states raise alarms`);
    state.level = undefined;
  }
  if (!rated.some(({ level }) => level)) return undefined;
  // As the XTCE is read: an alarm goes by its label, unless the label's values differ in level.
  const byLabel = new Map(rated.map(({ label, level }) => [label, level]));
  const mixed = new Set(rated.filter(({ label, level }) => byLabel.get(label) !== level).map(({ label }) => label));
  const listed = [...byLabel].flatMap(([label, level]) => (level && !mixed.has(label) ? [{ label, level }] : []));
  const singles = rated.flatMap(({ label, value, level }): AlarmRange[] => {
    const on = { value, inclusive: true };
    return level && mixed.has(label) ? [{ level, when: 'inside', min: on, max: on }] : [];
  });
  singles.sort((a, b) => severityOf(a.level) - severityOf(b.level));
  return compact({ triggerCount: 1, states: nonEmpty(listed), ranges: nonEmpty(singles) });
}
