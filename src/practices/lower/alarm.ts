import { invertCurve, type Domain } from '../../adapt/fit.js';
import type { ItemReport } from '../../adapt/item-report.js';
import {
  compact,
  evaluateCurve,
  nonEmpty,
  severityOf,
  type Alarm,
  type AlarmLevel,
  type AlarmRange,
  type Bound,
  type ChangeAlarm,
  type PlainCurve,
} from '../../model/index.js';
import { adjacentDouble, withInclusiveness } from '../../adapt/bounds.js';

/** The value that a numeric alarm watches, as the profile has it. */
export interface Watched {
  readonly raw: Domain;
  /** The calibrator that the XTCE holds. */
  readonly toEng?: PlainCurve;
  /** The source has an engineering value that the XTCE does not give. */
  readonly engLost: boolean;
}

/** In the profile, a value equal to a limit is in alarm. */
function alarmingOnEquality(range: AlarmRange, whole: boolean): AlarmRange {
  const inclusive = range.when === 'inside';
  const [min, max] = [
    withInclusiveness(range.min, 'min', inclusive, whole),
    withInclusiveness(range.max, 'max', inclusive, whole),
  ];
  return compact({ level: range.level, when: range.when, min, max });
}

/** Limits on counts as limits on engineering values, which is exact for a curve that only rises or only falls. */
function calibrated(range: AlarmRange, curve: PlainCurve, domain: Domain): AlarmRange | undefined {
  const through = (bound: Bound | undefined): Bound | undefined =>
    bound && { ...bound, value: evaluateCurve(curve, Number(bound.value)) ?? NaN };
  const [min, max] = [through(range.min), through(range.max)];
  const ends = [range.min, range.max].flatMap((bound) => (bound ? [Number(bound.value)] : []));
  const covered = { ...domain, min: Math.min(domain.min, ...ends), max: Math.max(domain.max, ...ends) };
  // A float has no range within which a curve could be shown not to turn.
  if (!domain.whole && curve.kind === 'polynomial' && curve.coefficients.length > 2) return undefined;
  if (!invertCurve(curve, covered, 1) || Number.isNaN(min?.value) || Number.isNaN(max?.value)) return undefined;
  const [first, last] =
    curve.kind === 'spline' ? [curve.points[0]?.input, curve.points.at(-1)?.input] : [covered.min, covered.max];
  const rises = (evaluateCurve(curve, last ?? 0) ?? 0) > (evaluateCurve(curve, first ?? 0) ?? 0);
  return compact({ ...range, min: rises ? min : max, max: rises ? max : min });
}

const low = ({ min }: AlarmRange): number | bigint => min?.value ?? -Infinity;
const high = ({ max }: AlarmRange): number | bigint => max?.value ?? Infinity;

/** Where a more severe level starts first, a milder limit is never reached, and the profile wants it left out. */
function nestOutside(range: AlarmRange, severer: readonly AlarmRange[]): AlarmRange | undefined {
  const min = severer.every((other) => low(range) > low(other)) ? range.min : undefined;
  const max = severer.every((other) => high(range) < high(other)) ? range.max : undefined;
  return (min ?? max) && compact({ ...range, min, max });
}

/** The profile wants each milder band to start strictly before the next. */
function nestInside(range: AlarmRange, next: AlarmRange | undefined, report: ItemReport): AlarmRange | undefined {
  if (!next) return range;
  if (low(range) >= low(next) && high(range) <= high(next)) return undefined;
  if (low(range) > high(next) || high(range) < low(next)) {
    report.warn(
      'lower-alarm-in-map',
      `its ${range.level} band does not surround the ${next.level} one; it stays in the map`,
    );
    return undefined;
  }
  const beyond = (bound: Bound | undefined, direction: 1 | -1): Bound | undefined =>
    bound && { ...bound, value: adjacentDouble(Number(bound.value), direction) };
  const min = low(range) < low(next) ? range.min : beyond(next.min, -1);
  const max = high(range) > high(next) ? range.max : beyond(next.max, 1);
  if (min !== range.min || max !== range.max) {
    report.warn(
      'lower-alarm-widened',
      `its ${range.level} band now ends one floating-point step outside the ${next.level} one`,
    );
  }
  return compact({ ...range, min, max });
}

export function profileLevel(level: AlarmLevel, report: ItemReport): AlarmLevel {
  if (level === 'distress')
    report.warn('lower-alarm-level', 'the profile has no distress level, so it becomes warning');
  return level === 'distress' ? 'warning' : level;
}

/** One range a level, all of one kind, each strictly inside or outside the next. */
function nested(ranges: readonly AlarmRange[], report: ItemReport): AlarmRange[] {
  const mostSevereFirst = [...ranges].sort((a, b) => severityOf(b.level) - severityOf(a.level));
  const kept: AlarmRange[] = [];
  for (const source of mostSevereFirst) {
    const range = { ...source, level: profileLevel(source.level, report) };
    const next = kept[0];
    if (next && (next.when !== range.when || (next.level === range.level && range.when === 'inside'))) {
      report.warn(
        'lower-alarm-in-map',
        `the profile cannot hold its ${source.level} range beside the others; it stays in the map`,
      );
      continue;
    }
    const twin = next?.level === range.level ? kept.shift() : undefined;
    const min = twin && low(twin) > low(range) ? twin.min : range.min;
    const max = twin && high(twin) < high(range) ? twin.max : range.max;
    const fitted =
      range.when === 'outside' ? nestOutside({ ...range, min, max }, kept) : nestInside(range, next, report);
    if (fitted) kept.unshift(fitted);
  }
  return kept;
}

function lowerChange(change: ChangeAlarm, whole: boolean, report: ItemReport): ChangeAlarm | undefined {
  const [mildest, ...severer] = [...change.ranges].sort((a, b) => severityOf(a.level) - severityOf(b.level));
  if (!mildest) return undefined;
  const range = { ...alarmingOnEquality(mildest, whole), level: 'emergency' as const };
  const betweenSamples = !change.perSecond && !change.percentage && (change.spanInSamples ?? 1) === 1;
  if (!betweenSamples || range.when !== 'outside' || low(range) >= 0 || high(range) <= 0) {
    report.warn('lower-alarm-in-map', 'the profile cannot hold its kind of change alarm; it stays in the map');
    return undefined;
  }
  if (severer.length > 0 || mildest.level !== 'emergency') {
    report.warn(
      'lower-alarm-level',
      `the profile has one level of change alarm, which gets its ${mildest.level} limits`,
    );
  }
  return (range.min ?? range.max) && { ranges: [range] };
}

export function reportUnheld(alarm: Alarm, report: ItemReport): void {
  if (alarm.conditions) report.warn('lower-alarm-in-map', 'the profile has no alarm conditions; they stay in the map');
  if ((alarm.clearCount ?? 1) > 1) {
    report.warn(
      'lower-alarm-clearing',
      `without the map, its alarm clears after 1 good sample, not ${alarm.clearCount}`,
    );
  }
}

export function lowerNumericAlarm(alarm: Alarm, watched: Watched, report: ItemReport): Alarm | undefined {
  const { raw, toEng, engLost } = watched;
  if (engLost && !alarm.onRaw) {
    report.warn(
      'lower-alarm-in-map',
      'its limits need an engineering value that the profile cannot give; they stay in the map',
    );
    return undefined;
  }
  reportUnheld(alarm, report);
  if (alarm.masks ?? alarm.states ?? alarm.otherStates) {
    report.warn('lower-alarm-in-map', 'the profile cannot hold its mask or state alarms; they stay in the map');
  }
  const whole = raw.whole && (!toEng || !!alarm.onRaw);
  const onCounts = toEng && alarm.onRaw ? toEng : undefined;
  const ranges = (alarm.ranges ?? [])
    .map((range) => (whole ? alarmingOnEquality(range, true) : range))
    .map((range) => (onCounts ? calibrated(range, onCounts, raw) : range))
    .map((range) => range && alarmingOnEquality(range, false));
  const isPartial =
    onCounts?.kind === 'spline' &&
    (!raw.whole || [raw.min, raw.max].some((end) => evaluateCurve(onCounts, end) === undefined));
  if (alarm.ranges && isPartial) {
    report.warn('lower-alarm-in-map', 'without the map, counts beyond its segments raise no alarm');
  }
  if (ranges.includes(undefined) || (onCounts && alarm.change)) {
    report.warn('lower-alarm-in-map', 'its limits on counts have no equal in engineering units; they stay in the map');
  }
  const held = nonEmpty(
    nested(
      ranges.filter((range) => range !== undefined),
      report,
    ),
  );
  const change = alarm.change && !onCounts ? lowerChange(alarm.change, whole, report) : undefined;
  return (held ?? change) && compact({ triggerCount: alarm.triggerCount, ranges: held, change });
}
