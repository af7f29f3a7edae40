import { ALARM_LEVELS, compact, integerRange, moreSevere, nonEmpty, polynomial } from '../model/index.js';
import type { Alarm, AlarmLevel, AlarmRange, Bound, ChangeAlarm, ScalarType, State } from '../model/index.js';
import { withInclusiveness, type IntervalEnd } from './bounds.js';
import type { Domain } from './fit.js';
import type { ItemReport } from './item-report.js';
import type { LimitCapabilities, LimitCodes, LimitedValue } from './limit-capabilities.js';
import { carryInterval, passesEnds } from './limit-curves.js';
import { alarmingParts, shapeRanges } from './limit-shapes.js';
import { absorbUnlabelled, canRateMasks, joinRuns, rateLabel, rateStates } from './limit-states.js';

const ANY_NUMBER: Domain = { min: -Number.MAX_VALUE, max: Number.MAX_VALUE, whole: false };

/** One alarm on its way to a target. */
interface Restating extends LimitedValue {
  readonly target: LimitCapabilities;
  readonly report: ItemReport;
  readonly raw: Domain;
  readonly onRaw: boolean;
}

/** All the raw values that a type can send, valid or not, since any of them may raise an alarm. */
export function sendableDomain({ kind, encoding }: ScalarType): Domain {
  if (encoding?.kind !== 'integer')
    return { ...ANY_NUMBER, whole: !encoding && kind !== 'float' && !kind.endsWith('Time') };
  const { min, max } = integerRange(encoding);
  return { min: Number(min), max: Number(max), whole: true };
}

function alter({ target, report }: Restating, kind: keyof LimitCodes, cause: string): void {
  report.warn(target.codes[kind] ?? target.codes.changed, cause);
}

function lose({ target, report }: Restating, cause: string): undefined {
  return report.warn(target.codes.lost, cause + (target.afterLoss ?? ''));
}

function describeRange({ level, min, max }: AlarmRange): string {
  return `${level} (${min?.value ?? 'none'}, ${max?.value ?? 'none'})`;
}

function mapLevel(level: AlarmLevel, what: string, restating: Restating): AlarmLevel {
  const mapped = restating.target.levels[level];
  if (mapped) alter(restating, 'levelChanged', `its ${level} ${what} are written as ${mapped} ${what}`);
  return mapped ?? level;
}

/** A level below all of the target's would raise a false alarm, so it gives way to any other that needs its place. */
function mapRangeLevels(ranges: readonly AlarmRange[], restating: Restating): AlarmRange[] {
  const { levels, name, codes } = restating.target;
  const mildest = ALARM_LEVELS.find((level) => !levels[level]);
  const rivals = ranges.map(({ level }) => level).filter((level) => (levels[level] ?? level) === mildest);
  const worst = rivals.reduce(moreSevere, undefined);
  return ranges.flatMap((range) => {
    const { level } = range;
    if (level === worst || moreSevere(level, mildest) === level)
      return { ...range, level: mapLevel(level, 'limits', restating) };
    restating.report.warn(
      codes.levelLost ?? codes.lost,
      `${name} has too few levels, so it loses the limits ${describeRange(range)}`,
    );
    return [];
  });
}

/** Moves each bound that disagrees with the target about equality, by one count or one step of a double. */
function restateEquality(range: AlarmRange, domain: Domain, restating: Restating): AlarmRange {
  const { target } = restating;
  if (target.onLimit === 'either') return range;
  const inclusive = (range.when === 'inside') === (target.onLimit === 'alarm');
  const restate = (end: IntervalEnd): Bound | undefined => {
    const bound = range[end];
    const moved = withInclusiveness(bound, end, inclusive, domain.whole);
    if (!bound || !moved || moved === bound) return moved;
    // No count comes near such a limit, and moving it would spell out all its digits.
    if (Math.abs(Number(bound.value)) / 2 > Math.max(domain.max, Number.MAX_SAFE_INTEGER))
      return { ...bound, inclusive };
    if (domain.whole || target.precision === 'double') return moved;
    const effect = target.onLimit === 'alarm' ? 'is now in alarm' : 'is no longer in alarm';
    alter(restating, 'changed', `a value equal to its ${range.level} limit of ${bound.value} ${effect}`);
    return { ...bound, inclusive };
  };
  return compact({ ...range, min: restate('min'), max: restate('max') });
}

function settleRanges(ranges: readonly AlarmRange[], domain: Domain, restating: Restating): readonly AlarmRange[] {
  const restated = ranges.map((range) => restateEquality(range, domain, restating));
  const { kept, lost } = shapeRanges(restated, domain, restating.target);
  const worst = lost[0];
  if (worst) {
    const what = (worst.min ?? worst.max) ? `${worst.when} a range, ${describeRange(worst)}` : 'on every value';
    const more = lost.length > 1 ? `, or for ${lost.length - 1} more` : '';
    lose(restating, `${restating.target.name} has no place for its alarm ${what}${more}`);
  }
  return kept;
}

/** The raw values that are valid, if they are one interval. */
function validDomain({ type, raw }: Restating): Domain {
  const [valid, other] = type.validRanges ?? [];
  if (valid?.on !== 'raw' || valid.excluded || other) return raw;
  return { ...raw, min: Number(valid.min?.value ?? raw.min), max: Number(valid.max?.value ?? raw.max) };
}

function carryRange(range: AlarmRange, restating: Restating, halfway: boolean): AlarmRange[] {
  const { conversion: curve, raw } = restating;
  const cause = `its ${range.level} limits on the raw value have no equal in engineering units`;
  if (typeof curve !== 'object') return lose(restating, cause) ?? [];
  const exact = carryInterval(range, curve, raw, halfway);
  const carried = exact ?? carryInterval(range, curve, validDomain(restating), halfway);
  if (!carried) return lose(restating, cause) ?? [];
  if (!exact) alter(restating, 'changed', `${cause}, except within its valid range`);
  if (alarmingParts(range).some((part) => passesEnds(part, curve, raw)))
    lose(restating, 'counts beyond its segments raise no alarm');
  const { level, when } = range;
  if (carried === 'empty') return when === 'outside' ? [{ level, when: 'inside' }] : [];
  return carried.min || carried.max || when === 'inside' ? [compact({ level, when, ...carried })] : [];
}

function restateRanges(given: readonly AlarmRange[], restating: Restating, halfway: boolean): readonly AlarmRange[] {
  const { conversion, raw, onRaw, target } = restating;
  if (!onRaw) return settleRanges(given, ANY_NUMBER, restating);
  if (!conversion || conversion === 'lost' || target.rawLimits) return settleRanges(given, raw, restating);
  const onCounts = raw.whole ? settleRanges(given, raw, restating) : given;
  const carried = onCounts.flatMap((range) => carryRange(range, restating, halfway));
  return settleRanges(carried, ANY_NUMBER, restating);
}

/** Alarms on states as limits on the raw value. Where that helps, the values with no label give way. */
function statesAsRanges(alarm: Alarm, states: readonly State[], restating: Restating): readonly AlarmRange[] {
  const { target, raw } = restating;
  for (const { label } of alarm.states ?? [])
    if (!states.some((state) => state.label === label))
      lose(restating, `its alarm names ${label}, which is not a state`);
  const runs = rateStates({ ...alarm, ranges: undefined }, states, raw);
  const exact = joinRuns(runs);
  const usual = shapeRanges(exact, raw, { ...target, ranges: 'outside' });
  if (usual.lost.length === 0) return usual.kept;
  const loose = joinRuns(absorbUnlabelled(runs));
  const fits = (ranges: readonly AlarmRange[]): boolean => {
    const mapped = ranges.map((range) => ({ ...range, level: target.levels[range.level] ?? range.level }));
    return shapeRanges(mapped, raw, target).lost.length === 0;
  };
  if (fits(exact) || !fits(loose)) return exact;
  alter(
    restating,
    'unlabelled',
    'its alarms on states become limits, which judge a value with no state like its neighbours',
  );
  return loose;
}

/** A level for each label or each labelled value, whatever kind of limit gives it. */
function restateAsStates(alarm: Alarm, states: readonly State[], restating: Restating): Partial<Alarm> {
  const { target, raw } = restating;
  const isNumeric = !!(alarm.ranges ?? alarm.masks) || target.states === 'values';
  const runs = isNumeric ? rateStates(alarm, states, raw) : [];
  const levels = new Map<string | undefined, AlarmLevel | undefined>();
  for (const label of [...(alarm.states ?? []).map((state) => state.label), undefined])
    levels.set(label, rateLabel(alarm, label));
  for (const { label, level } of runs) levels.set(label, moreSevere(levels.get(label), level));
  const unlabelled = runs.filter(({ label }) => label === undefined);
  const isEven = unlabelled.every(({ level }) => level === levels.get(undefined));
  const mapped = (level: AlarmLevel): AlarmLevel => mapLevel(level, 'states', restating);
  if (target.states === 'values' ? unlabelled.some(({ level }) => level) : !isEven)
    alter(restating, 'unlabelled', 'only its labelled values are sure to raise their alarms');
  if (target.states === 'values')
    return { ranges: joinRuns(runs).map((range) => ({ ...range, level: mapped(range.level) })) };

  for (const { label, level } of runs) {
    if (label !== undefined && level !== levels.get(label))
      alter(restating, 'changed', `its limits cut through the state ${label}, all of which is now in alarm`);
  }
  const others = isEven ? levels.get(undefined) : alarm.otherStates;
  const listed = [...levels].flatMap(([label, level]) => {
    const isNeeded = level !== others || alarm.states?.some((state) => state.label === label);
    return label !== undefined && isNeeded ? [{ label, level: level ? mapped(level) : ('normal' as const) }] : [];
  });
  return { states: nonEmpty(listed), otherStates: others && mapped(others) };
}

/** The parts of an alarm that judge one sample by itself. */
function restateLevels(alarm: Alarm, restating: Restating): Partial<Alarm> {
  const { type, states, target, raw } = restating;
  const masks =
    target.masks && alarm.masks?.map((mask) => ({ ...mask, level: mapLevel(mask.level, 'masks', restating) }));
  const toRate = masks ? { ...alarm, masks: undefined } : alarm;
  let ranges = alarm.ranges ?? [];
  if (!states) {
    if (toRate.masks) lose(restating, `${target.name} has no alarm on a bit mask`);
    if (alarm.states ?? alarm.otherStates) lose(restating, 'it has alarms on states, but is written with no states');
  } else {
    const byNumber = target.states === 'labels' && (alarm.ranges ?? toRate.masks);
    if (byNumber && (type.calibrator ?? (type.kind === 'enumerated' && type.contextStates)))
      alter(restating, 'changed', 'its limits go to the labels that its default states give the raw values');
    if (toRate.masks && !canRateMasks(raw))
      alter(restating, 'changed', 'its alarm on a bit mask holds only for the states that are single values');
    if (target.states !== 'limits') return { masks, ...restateAsStates(toRate, states, restating) };
    if (alarm.states ?? alarm.otherStates ?? toRate.masks)
      ranges = [...ranges, ...statesAsRanges(toRate, states, restating)];
  }
  const restated = restateRanges(mapRangeLevels(ranges, restating), restating, target.precision === 'column');
  return { masks, ranges: nonEmpty(restated) };
}

function restateChange(change: ChangeAlarm, restating: Restating): ChangeAlarm | undefined {
  const { ranges: given, perSecond, percentage, spanInSamples = 1, spanInSeconds, ...unknown } = change;
  unknown satisfies Record<string, never>;
  const { target, conversion, raw } = restating;
  const refuse = (): undefined => lose(restating, `${target.name} cannot hold its kind of change alarm`);
  const isStep = !perSecond && !percentage && spanInSamples === 1 && !spanInSeconds;
  if ((!isStep && target.change !== 'any') || (restating.states && target.states !== 'limits')) return refuse();

  // A step in the raw value is in proportion to the step in the engineering value only along a straight line.
  // Rounding blurs even that, so the limit must lie between two counts.
  const terms = typeof conversion === 'object' && conversion.kind === 'polynomial' ? conversion.coefficients : [];
  const slope = terms.length === 2 && isStep && raw.whole ? polynomial([0, terms[1] ?? 0]) : 'irregular';
  const reach = Math.min(raw.max - raw.min, Number.MAX_VALUE);
  const stepping: Restating = {
    ...restating,
    type: { kind: 'float' },
    raw: perSecond || percentage ? ANY_NUMBER : { min: -reach, max: reach, whole: raw.whole },
    conversion: typeof conversion === 'object' ? slope : conversion,
    target: { ...target, onLimit: target.change === 'size' ? 'normal' : target.onLimit },
  };
  if (target.change === 'any') {
    const ranges = nonEmpty(restateRanges(given, stepping, true));
    return ranges && { ...change, ranges };
  }

  // The one limit is the greatest change that is expected, so it is the mildest.
  const mildest = ALARM_LEVELS.find((level) => given.some((range) => range.level === level));
  const own = given.filter(({ level }) => level === mildest);
  const [range] = restateRanges(own, { ...stepping, target: { ...stepping.target, ranges: 'outside' } }, true);
  const level = target.changeLevel ?? 'emergency';
  if (given.some((one) => one.level !== level))
    alter(restating, 'levelChanged', `${target.name} has one level of change alarm, which gets its ${mildest} limits`);
  if (!range) return undefined;
  const low = Number(range.min?.value ?? -Infinity);
  const high = Number(range.max?.value ?? Infinity);
  const fits = { all: low === 0 && high === 0, size: low === -high && high >= 0, signed: low < 0 && high > 0 };
  return fits[target.change] ? { ranges: [{ ...range, level }] } : refuse();
}

/** Warns of the sets that a condition chooses, for a target that has none. */
export function reportContextAlarms(type: ScalarType, target: LimitCapabilities, report: ItemReport): void {
  if (!type.contextAlarms || target.contexts) return;
  const cause = `it keeps only its default limits${type.alarm ? '' : ', which are none'}, since ${target.name} cannot switch sets`;
  report.warn(target.codes.contexts ?? target.codes.lost, cause + (target.afterLoss ?? ''));
}

/** The nearest alarm that a target can hold, with a warning for each way in which its meaning differs. */
export function restateAlarm(alarm: Alarm, value: LimitedValue, target: LimitCapabilities, report: ItemReport): Alarm {
  const { name, shortDescription, longDescription, annotations, source, ...meaning } = alarm;
  const {
    triggerCount,
    clearCount = 1,
    onRaw,
    ranges,
    states,
    otherStates,
    masks,
    conditions,
    change,
    ...unknown
  } = meaning;
  unknown satisfies Record<string, never>;
  const { type, conversion } = value;
  const watchesRaw = !!onRaw || !conversion || type.kind === 'enumerated' || type.kind === 'boolean';
  const restating = { ...value, target, report, raw: sendableDomain(type), onRaw: watchesRaw };

  if (conditions && !target.conditions) lose(restating, `${target.name} has no alarm on a condition`);
  const isBlind = conversion === 'lost' && !watchesRaw;
  if (isBlind) lose(restating, `its limits are on an engineering value that ${target.name} cannot work out`);
  const levels = isBlind ? {} : compact(restateLevels(alarm, restating));

  const clamp = (count: number, [min, max]: readonly [number, number]): number => Math.max(min, Math.min(max, count));
  const trigger = clamp(triggerCount, target.triggerCounts);
  const clear = clamp(clearCount, target.clearCounts);
  if (levels.ranges?.length || levels.states || levels.otherStates || levels.masks) {
    const cause = `its alarm takes ${trigger} to raise and ${clear} to clear, in samples, where it took ${triggerCount} to raise it and ${clearCount} to clear it`;
    if (trigger !== triggerCount) alter(restating, 'trigger', cause);
    if (clear !== clearCount) alter(restating, 'clear', cause);
  }
  return compact({
    ...{ name, shortDescription, longDescription, annotations, source },
    triggerCount: trigger,
    clearCount: clear === clearCount ? alarm.clearCount : undefined,
    onRaw: target.rawLimits ? onRaw : undefined,
    ...levels,
    conditions: target.conditions && conditions,
    change: change && !isBlind ? restateChange(change, restating) : undefined,
  });
}
