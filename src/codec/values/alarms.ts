import {
  breaksMask,
  breaksRange,
  isNumeric,
  isScalarType,
  leavesOf,
  moreSevere,
  toNumeric,
  XtcekitError,
  type Alarm,
  type AlarmLevel,
  type AlarmRange,
  type ChangeAlarm,
  type DataType,
  type Numeric,
  type ScalarType,
  type Value,
} from '../../model/index.js';
import { chosen, holds } from './conditions.js';
import { MAX_HISTORY, resultOrFault, unsupported } from '../faults.js';
import type { Scope } from './scope.js';
import { secondsOf } from './times.js';
import { memberOf } from './to-raw.js';
import { unsignedOfHex } from './bits.js';

type Level = AlarmLevel | undefined;

/** The most severe levels among a parameter's samples in one message. */
export interface AlarmVerdict {
  level: Level;
  change: Level;
}

/** Follows one parameter from sample to sample, across messages. */
export type Monitor = (raw: Value, eng: Value, verdict: AlarmVerdict) => void;

function rangeLevel(ranges: readonly AlarmRange[], value: Numeric): Level {
  let level: Level;
  for (const range of ranges) if (breaksRange(range, value)) level = moreSevere(level, range.level);
  return level;
}

/** The number that limits apply to, if the sample has one. */
function limitedValue(type: ScalarType, alarm: Alarm, raw: Value, eng: Value): Numeric | undefined {
  let value = alarm.onRaw || type.kind === 'enumerated' || type.kind === 'boolean' ? raw : eng;
  if (type.kind === 'absoluteTime' && typeof value === 'string' && isNumeric(raw)) value = secondsOf(type, raw);
  if (type.encoding?.kind === 'binary' && typeof value === 'string') value = unsignedOfHex(raw as string);
  return isNumeric(value) && !Number.isNaN(value) ? value : undefined;
}

function stateLevel(type: ScalarType, { states, otherStates }: Alarm, eng: Value): Level {
  const label = type.kind === 'boolean' ? (eng ? (type.trueLabel ?? 'True') : (type.falseLabel ?? 'False')) : eng;
  const listed = states?.filter((state) => state.label === label || state.label === String(eng ?? '\0')) ?? [];
  if (listed.length === 0) return otherStates;
  return listed.reduce<Level>((worst, { level }) => (level === 'normal' ? worst : moreSevere(worst, level)), undefined);
}

function violation(type: ScalarType, alarm: Alarm, value: Numeric | undefined, eng: Value, scope: Scope): Level {
  let level = alarm.states || alarm.otherStates ? stateLevel(type, alarm, eng) : undefined;
  if (value !== undefined && alarm.ranges) level = moreSevere(level, rangeLevel(alarm.ranges, value));
  if (alarm.masks && value !== undefined && (typeof value === 'bigint' || Number.isFinite(value))) {
    for (const mask of alarm.masks) if (breaksMask(mask, value)) level = moreSevere(level, mask.level);
  }
  for (const { when, level: own } of alarm.conditions ?? []) {
    if (unlessFaulty(scope, () => holds(when, scope))) level = moreSevere(level, own);
  }
  return level;
}

function unlessFaulty<T>(scope: Scope, check: () => T): T | undefined {
  const result = resultOrFault(check);
  if (!(result instanceof XtcekitError)) return result;
  scope.warn('decode-alarm-unchecked', `an alarm is not checked: ${result.message}`);
  return undefined;
}

interface Past {
  readonly raw: Value;
  readonly eng: Value;
  readonly seconds: number | undefined;
}

/** The latest sample that is far enough back, in both samples and seconds. */
function baseline(change: ChangeAlarm, past: readonly Past[], now: number | undefined): Past | undefined {
  const { spanInSamples = 1, spanInSeconds = 0, perSecond } = change;
  if (!perSecond && !spanInSeconds) return past.at(-spanInSamples);
  if (now === undefined) throw unsupported('it needs the time of each message, which only a DEM header gives');
  return past.findLast(
    ({ seconds = now }, at) => past.length - at >= spanInSamples && seconds < now && now - seconds >= spanInSeconds,
  );
}

function changeLevel(change: ChangeAlarm, value: Numeric, before: Numeric, elapsed: number): Level {
  const exact =
    (typeof value === 'bigint' || typeof before === 'bigint') && Number(value) % 1 === 0 && Number(before) % 1 === 0;
  let delta = exact ? toNumeric(BigInt(value) - BigInt(before)) : Number(value) - Number(before);
  if (change.percentage && delta !== 0) delta = (100 * Number(delta)) / Math.abs(Number(before));
  if (change.perSecond) delta = Number(delta) / elapsed;
  return Number.isNaN(delta) ? undefined : rangeLevel(change.ranges, delta);
}

function scalarMonitor(type: ScalarType, scope: Scope): Monitor {
  const changes = [type.alarm, ...(type.contextAlarms ?? []).map(({ use }) => use)].flatMap((set) => set?.change ?? []);
  const depths = changes.map((change) =>
    change.perSecond || change.spanInSeconds ? Infinity : (change.spanInSamples ?? 1),
  );
  const depth = Math.min(MAX_HISTORY, Math.max(0, ...depths));
  const past: Past[] = [];
  let [violations, conformances] = [0, 0];
  let raised: Level;

  return (raw, eng, verdict) => {
    const alarm = type.contextAlarms
      ? unlessFaulty(scope, () => chosen(type.contextAlarms, scope) ?? type.alarm)
      : type.alarm;
    const value = alarm && limitedValue(type, alarm, raw, eng);
    const level = alarm && violation(type, alarm, value, eng, scope);
    if (alarm && level) {
      conformances = 0;
      if (++violations >= alarm.triggerCount || raised) raised = level;
    } else if (alarm && value === undefined && (alarm.ranges || alarm.masks)) {
      // A sample with no value neither raises nor clears an alarm.
      scope.warn('decode-alarm-unchecked', 'its limits are not checked, since it has no numeric value');
    } else {
      violations = 0;
      if (++conformances >= (alarm?.clearCount ?? 1)) raised = undefined;
    }
    verdict.level = moreSevere(verdict.level, raised);

    const change = alarm?.change;
    const earlier = change && unlessFaulty(scope, () => baseline(change, past, scope.seconds));
    const before = earlier && limitedValue(type, alarm, earlier.raw, earlier.eng);
    if (change && value !== undefined && before !== undefined) {
      const elapsed = (scope.seconds ?? 0) - (earlier?.seconds ?? 0);
      verdict.change = moreSevere(verdict.change, changeLevel(change, value, before, elapsed));
    }
    if (depth > 0 && past.push({ raw, eng, seconds: scope.seconds }) > 2 * depth) past.splice(0, depth);
  };
}

export function hasAlarms(type: DataType): boolean {
  return leavesOf(type).some((leaf) => leaf.type.alarm ?? leaf.type.contextAlarms);
}

/** The elements of an array count as consecutive samples; each member of an aggregate is followed by itself. */
export function createMonitor(type: DataType, scope: Scope): Monitor {
  if (isScalarType(type)) return scalarMonitor(type, scope);
  if (type.kind === 'array') {
    const element = createMonitor(type.element, scope);
    const walk: Monitor = (raw, eng, verdict) => {
      if (!Array.isArray(raw)) return element(raw, eng, verdict);
      raw.forEach((item: Value, at) => walk(item, (eng as Value[])[at] ?? null, verdict));
    };
    return walk;
  }
  const members = type.members
    .filter((member) => hasAlarms(member.type))
    .map((member) => [member.name, createMonitor(member.type, scope)] as const);
  return (raw, eng, verdict) => {
    scope.aggregates.push({ type, raw: raw as Record<string, Value> });
    for (const [name, monitor] of members) monitor(memberOf(raw, name) ?? null, memberOf(eng, name) ?? null, verdict);
    scope.aggregates.pop();
  };
}
