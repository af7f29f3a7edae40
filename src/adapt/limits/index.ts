import {
  ALARM_LEVELS,
  compact,
  nonEmpty,
  polynomial,
  type Alarm,
  type ChangeAlarm,
  type ScalarType,
} from '../../model/index.js';
import type { ItemReport } from '../item-report.js';
import {
  alter,
  lose,
  type LimitCapabilities,
  type LimitedValue,
  type Restating,
  type WithOnly,
} from './capabilities.js';
import { mapLevels, restateRanges } from './ranges.js';
import { restateAsRanges, restateAsStates } from './states.js';
import { encodedDomain } from '../ranges.js';

type LabelField = 'name' | 'shortDescription' | 'longDescription' | 'annotations' | 'source';
type LevelField = 'onRaw' | 'ranges' | 'states' | 'otherStates' | 'masks' | 'conditions';
type AlarmField = LabelField | LevelField | 'triggerCount' | 'clearCount' | 'change';
type ChangeField = 'ranges' | 'perSecond' | 'percentage' | 'spanInSamples' | 'spanInSeconds';

/** The parts of an alarm that judge one sample by itself. */
function restateLevels(alarm: Alarm, restating: Restating): Partial<Alarm> {
  const { states, target } = restating;
  const masks = target.masks && alarm.masks && mapLevels(alarm.masks, restating);
  const rest = masks ? { ...alarm, masks: undefined } : alarm;
  if (states && target.states !== 'limits') return { masks, ...restateAsStates(rest, states, restating) };
  if (!states && rest.masks) lose(restating, `${target.name} has no alarm on a bit mask`);
  if (!states && (rest.states ?? rest.otherStates)) lose(restating, 'it has alarms on states, but no states');
  const ranges = states ? restateAsRanges(rest, states, restating) : (rest.ranges ?? []);
  return { masks, ranges: nonEmpty(restateRanges(mapLevels(ranges, restating), restating)) };
}

/** The change in a value, as a value of its own. Only along a straight line do raw steps give even engineering ones. */
function watchChange(restating: Restating, isStep: boolean): Restating {
  const { conversion, raw, target } = restating;
  const terms = typeof conversion === 'object' && conversion.kind === 'polynomial' ? conversion.coefficients : [];
  const slope = terms.length === 2 && isStep && raw.whole ? polynomial([0, terms[1] ?? 0]) : 'irregular';
  return {
    ...restating,
    raw: { min: raw.min - raw.max, max: raw.max - raw.min, whole: raw.whole && isStep },
    conversion: typeof conversion === 'object' ? slope : conversion,
    // A difference of two engineering values is rounded, so a limit must not lie on a count.
    halfway: true,
    target: {
      ...target,
      onLimit: target.change === 'size' ? 'normal' : target.onLimit,
      ranges: target.change === 'any' ? target.ranges : 'outside',
    },
  };
}

function restateChange(change: WithOnly<ChangeAlarm, ChangeField>, restating: Restating): ChangeAlarm | undefined {
  const { ranges: given, perSecond, percentage, spanInSamples = 1, spanInSeconds } = change;
  const { name, change: kind, changeLevel: level = 'emergency', states } = restating.target;
  const refuse = (): undefined => lose(restating, `${name} cannot hold its kind of change alarm`);
  const isStep = !perSecond && !percentage && spanInSamples === 1 && !spanInSeconds;
  if ((!isStep && kind !== 'any') || (restating.states && states !== 'limits')) return refuse();
  const changing = watchChange(restating, !perSecond && !percentage);
  if (kind === 'any') {
    const ranges = nonEmpty(restateRanges(given, changing));
    return ranges && { ...change, ranges };
  }
  // The one limit is the greatest change that is expected, so it is the mildest.
  const mildest = ALARM_LEVELS.find((one) => given.some((range) => range.level === one));
  const own = given.filter((range) => range.level === mildest);
  const [range] = restateRanges(own, changing);
  if (!range) return undefined;
  const low = Number(range.min?.value ?? -Infinity);
  const high = Number(range.max?.value ?? Infinity);
  const fits = { all: low === 0 && high === 0, size: low === -high && high >= 0, signed: low < 0 && high > 0 };
  if (!fits[kind]) return refuse();
  if (given.some((one) => one.level !== level))
    alter(restating, 'levelChanged', `${name} has one level of change alarm, which gets its ${mildest} limits`);
  return { ranges: [{ ...range, level }] };
}

/** Warns of the sets that a condition chooses, for a target that has none. */
export function reportContextAlarms(type: ScalarType, target: LimitCapabilities, report: ItemReport): void {
  if (!type.contextAlarms || target.contexts) return;
  const kept = type.alarm ? 'only its default limits' : 'only its default limits, which are none';
  lose({ target, report }, `${target.name} cannot switch sets, so it keeps ${kept}`, 'contexts');
}

/**
 * The nearest alarm that a target can hold, with a warning for each way in which its meaning differs. Its name,
 * descriptions and annotations come through, for the writer to keep or to name.
 */
export function restateAlarm(
  alarm: WithOnly<Alarm, AlarmField>,
  value: LimitedValue,
  target: LimitCapabilities,
  report: ItemReport,
): Alarm {
  const { triggerCount, clearCount = 1, onRaw, conditions, change } = alarm;
  const { type, conversion, states } = value;
  const watchesRaw = !!onRaw || !conversion || type.kind === 'enumerated' || type.kind === 'boolean';
  const halfway = target.precision === 'column';
  const restating = { type, conversion, states, target, report, raw: encodedDomain(type), onRaw: watchesRaw, halfway };

  if (conditions && !target.conditions) lose(restating, `${target.name} has no alarm on a condition`);
  const isBlind = conversion === 'lost' && !watchesRaw;
  if (isBlind) lose(restating, `its limits are on an engineering value that ${target.name} cannot work out`);
  const levels: Partial<Alarm> = isBlind ? {} : restateLevels(alarm, restating);

  const clamp = (count: number, [min, max]: readonly [number, number]): number => Math.max(min, Math.min(max, count));
  const trigger = clamp(triggerCount, target.triggerCounts);
  const clear = clamp(clearCount, target.clearCounts);
  const countsDiffer = trigger !== triggerCount || clear !== clearCount;
  if (countsDiffer && (Object.values(levels).some(Boolean) || (conditions && target.conditions))) {
    const now = `${target.name} takes ${trigger} sample${trigger > 1 ? 's' : ''} to raise its alarm and ${clear} to clear it`;
    const cause = `${now}, where it took ${triggerCount} to raise it and ${clearCount} to clear it`;
    if (trigger !== triggerCount) alter(restating, 'trigger', cause);
    if (clear !== clearCount) alter(restating, 'clear', cause);
  }
  // Spreading the alarm into this would cost more than all the steps above.
  return compact({
    name: alarm.name,
    shortDescription: alarm.shortDescription,
    longDescription: alarm.longDescription,
    annotations: alarm.annotations,
    source: alarm.source,
    triggerCount: trigger,
    clearCount: clear === clearCount ? alarm.clearCount : clear,
    onRaw: target.rawLimits && onRaw,
    ranges: levels.ranges,
    states: levels.states,
    otherStates: levels.otherStates,
    masks: levels.masks,
    conditions: target.conditions && conditions,
    change: change && !isBlind ? restateChange(change, restating) : undefined,
  });
}
