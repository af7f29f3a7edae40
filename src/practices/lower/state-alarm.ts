import type { ItemReport } from '../../adapt/item-report.js';
import {
  compact,
  contains,
  nonEmpty,
  severityOf,
  type Alarm,
  type AlarmLevel,
  type AlarmRange,
} from '../../model/index.js';
import { profileLevel, reportUnheld } from './alarm.js';
import type { LoweredState } from './states.js';

const MAX_STATE_ALARMS = 255;

function levelOfState(alarm: Alarm, { source, raw }: LoweredState): AlarmLevel | undefined {
  const listed = alarm.states?.filter(({ label }) => label === source.label).map(({ level }) => level);
  const levels = [
    ...(listed?.length ? listed : [alarm.otherStates]).filter((level) => level !== undefined && level !== 'normal'),
    ...(alarm.ranges ?? [])
      .filter((range) => contains(range, raw) === (range.when === 'inside'))
      .map(({ level }) => level),
    ...(alarm.masks ?? [])
      .filter(({ mask, expected }) => (BigInt(raw) & BigInt(mask)) !== BigInt(expected))
      .map(({ level }) => level),
  ];
  return levels.sort((a, b) => severityOf(b) - severityOf(a))[0];
}

/** The level of each value of an enumeration, whatever kind of limit gives it. */
export function lowerStateAlarm(
  alarm: Alarm,
  states: readonly LoweredState[],
  allLabelled: boolean,
  report: ItemReport,
): Alarm | undefined {
  reportUnheld(alarm, report);
  if (alarm.change) report.warn('lower-alarm-in-map', 'an enumeration cannot have a change alarm; it stays in the map');
  if (!allLabelled && (alarm.ranges ?? alarm.masks ?? alarm.otherStates)) {
    report.warn('lower-alarm-unlabelled', 'without the map, only its labelled values raise alarms');
  }
  let room = MAX_STATE_ALARMS;
  const levels = states.map((state) => {
    const level = levelOfState(alarm, state);
    return { ...state.state, level: level && room-- > 0 ? profileLevel(level, report) : undefined };
  });
  if (room < 0)
    report.warn('lower-alarm-in-map', `without the map, only ${MAX_STATE_ALARMS} of its states raise alarms`);
  const alarming = levels.flatMap(({ label, value, level }) => (level ? [{ label, value, level }] : []));
  if (alarming.length === 0) return undefined;
  if (alarm.triggerCount > 1) {
    report.warn(
      'lower-alarm-trigger',
      `without the map, its state alarm triggers on 1 sample, not ${alarm.triggerCount}`,
    );
  }
  // As the XTCE is read: an alarm goes by its label, unless the label's values differ in level.
  const byLabel = new Map(levels.map(({ label, level }) => [label, level]));
  const mixed = new Set(levels.filter(({ label, level }) => byLabel.get(label) !== level).map(({ label }) => label));
  const labelled = [...byLabel].flatMap(([label, level]) => (level && !mixed.has(label) ? [{ label, level }] : []));
  const ranges = alarming
    .filter(({ label }) => mixed.has(label))
    .map(({ value, level }): AlarmRange => ({
      level,
      when: 'inside',
      min: { value, inclusive: true },
      max: { value, inclusive: true },
    }))
    .sort((a, b) => severityOf(a.level) - severityOf(b.level));
  return compact({ triggerCount: 1, states: nonEmpty(labelled), ranges: nonEmpty(ranges) });
}
