import {
  breaksMask,
  breaksRange,
  findState,
  holdsAny,
  leastMember,
  moreSevere,
  nonEmpty,
  type Alarm,
  type AlarmLevel,
  type AlarmRange,
  type Domain,
  type Interval,
  type Numeric,
  type State,
  type StateAlarm,
} from '../../model/index.js';
import { alter, lose, type Restating } from './capabilities.js';
import { mapLevel } from './ranges.js';
import { shapeRanges } from './shapes.js';

/** Under a mask, this many counts are judged one by one. */
const MAX_MASKED_COUNTS = 256;

/** Neighbouring raw values of an enumeration that have one label and one level. */
export interface StateRun extends Interval {
  readonly label: string | undefined;
  readonly level: AlarmLevel | undefined;
}

/** The level that an alarm's states give a label, or a value that has none. */
export function rateLabel({ states = [], otherStates }: Alarm, label: string | undefined): AlarmLevel | undefined {
  const levels = states.filter((state) => state.label === label).map(({ level }) => level);
  if (levels.length === 0) return otherStates;
  return levels.filter((level) => level !== 'normal').reduce(moreSevere, undefined);
}

function hasFewCounts({ min, max, whole }: Domain): boolean {
  return whole && max - min < MAX_MASKED_COUNTS;
}

/** Every raw value of an enumeration, in ascending runs, with the level that states, ranges and masks give it. */
export function rateStates(alarm: Alarm, states: readonly State[], domain: Domain): StateRun[] {
  const { ranges = [], masks = [] } = alarm;
  const edges = new Set<Numeric | undefined>(states.flatMap(({ value, maxValue }) => [value, maxValue]));
  for (const { min, max } of ranges) edges.add(min?.value).add(max?.value);
  if (masks.length > 0 && hasFewCounts(domain)) for (let raw = domain.min; raw <= domain.max; raw++) edges.add(raw);

  const pieces: Interval[] = [];
  let min: Interval['min'];
  for (const value of [...edges].filter((edge) => edge !== undefined).sort((a, b) => (a < b ? -1 : 1))) {
    const on = { value, inclusive: true };
    const beside = { value, inclusive: false };
    pieces.push({ min, max: beside }, { min: on, max: on });
    min = beside;
  }
  return [...pieces, { min }]
    .filter((piece) => holdsAny(piece, domain))
    .map((piece) => {
      const raw = leastMember(piece, domain);
      const label = findState(states, raw)?.label;
      const broken = [...ranges.filter((one) => breaksRange(one, raw)), ...masks.filter((one) => breaksMask(one, raw))];
      return { ...piece, label, level: broken.map(({ level }) => level).reduce(moreSevere, rateLabel(alarm, label)) };
    });
}

/** The runs that are in alarm, with neighbours of one level joined. */
function joinRuns(runs: readonly StateRun[]): AlarmRange[] {
  const ranges: AlarmRange[] = [];
  runs.forEach(({ level, min, max }, at) => {
    const before = level && level === runs[at - 1]?.level ? ranges.pop() : { min };
    if (level) ranges.push({ level, when: 'inside', min: before?.min, max });
  });
  return ranges;
}

/** Gives each value with no label a level that breaks no run: its end state's at least, or between two, the milder. */
function absorbUnlabelled(runs: readonly StateRun[]): StateRun[] {
  return runs.map((run, at) => {
    if (run.label !== undefined) return run;
    const before = runs.findLast(({ label }, other) => other < at && label !== undefined);
    const after = runs.find(({ label }, other) => other > at && label !== undefined);
    if (!before || !after) return { ...run, level: moreSevere(run.level, (before ?? after)?.level) };
    return { ...run, level: moreSevere(before.level, after.level) === before.level ? after.level : before.level };
  });
}

function rateOrWarn(alarm: Alarm, states: readonly State[], restating: Restating): StateRun[] {
  if (alarm.masks && !hasFewCounts(restating.raw))
    alter(restating, 'changed', 'its alarm on a bit mask holds only for the states that are single values');
  return rateStates(alarm, states, restating.raw);
}

/** An enumeration's states, masks and ranges as limits on the raw value. Where that helps, the values with no label give way. */
export function restateAsRanges(alarm: Alarm, states: readonly State[], restating: Restating): readonly AlarmRange[] {
  const { target, raw } = restating;
  if (!(alarm.states ?? alarm.otherStates ?? alarm.masks)) return alarm.ranges ?? [];
  const unknown = alarm.states?.find(({ label }) => !states.some((state) => state.label === label));
  if (unknown) lose(restating, `its alarm names ${unknown.label}, which is not a state`);
  const runs = rateOrWarn(alarm, states, restating);
  const exact = joinRuns(runs);
  const usual = shapeRanges(exact, raw, { ...target, ranges: 'outside' });
  if (usual.lost.length === 0) return usual.kept;
  const fits = (ranges: readonly AlarmRange[]): boolean => {
    const mapped = ranges.map((range) => ({ ...range, level: target.levels[range.level] ?? range.level }));
    return shapeRanges(mapped, raw, target).lost.length === 0;
  };
  const loose = joinRuns(absorbUnlabelled(runs));
  if (fits(exact) || !fits(loose)) return exact;
  alter(restating, 'unlabelled', 'its states become limits, which judge a value with no state like its neighbours');
  return loose;
}

/** A level for each label, or ranges that give one for each labelled value, whatever kind of limit gave it. */
export function restateAsStates(alarm: Alarm, states: readonly State[], restating: Restating): Partial<Alarm> {
  const { type, target } = restating;
  const byValue = target.states === 'values';
  const runs = byValue || alarm.ranges || alarm.masks ? rateOrWarn(alarm, states, restating) : [];
  const unlabelled = new Set(runs.filter(({ label }) => label === undefined).map(({ level }) => level));
  const [otherStates = alarm.otherStates] = unlabelled.size === 1 ? unlabelled : [];
  if ([...unlabelled].some((level) => level !== (byValue ? undefined : otherStates)))
    alter(restating, 'unlabelled', 'only its labelled values are sure to raise their alarms');
  if (byValue)
    return { ranges: nonEmpty(joinRuns(runs).map((one) => ({ ...one, level: mapLevel(one.level, restating) }))) };

  if (runs.length > 0 && (type.calibrator ?? (type.kind === 'enumerated' && type.contextStates)))
    alter(restating, 'changed', 'its limits go to the labels that its default states give the raw values');
  const levels = new Map(alarm.states?.map(({ label }) => [label, rateLabel(alarm, label)]));
  for (const { label, level } of runs) if (label !== undefined) levels.set(label, moreSevere(levels.get(label), level));
  const split = runs.find(({ label, level }) => label !== undefined && level !== levels.get(label));
  if (split)
    alter(restating, 'changed', `its limits cut through the state ${split.label}, all of which is now in alarm`);
  const listed = [...levels]
    .filter(([label, level]) => level !== otherStates || alarm.states?.some((state) => state.label === label))
    .map(([label, level]): StateAlarm => ({ label, level: level ? mapLevel(level, restating) : 'normal' }));
  return { states: nonEmpty(listed), otherStates: otherStates && mapLevel(otherStates, restating) };
}
