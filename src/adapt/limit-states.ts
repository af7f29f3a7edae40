import { breaksMask, breaksRange, findState, moreSevere } from '../model/index.js';
import type { Alarm, AlarmLevel, AlarmRange, Interval, Numeric, State } from '../model/index.js';
import { holdsAny, leastMember } from './bounds.js';
import type { Domain } from './fit.js';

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

/** Whether `rateStates` gives the level of every value under a mask, rather than that of the first in each run. */
export function canRateMasks({ min, max, whole }: Domain): boolean {
  return whole && max - min < MAX_MASKED_COUNTS;
}

/** Every raw value of an enumeration, in ascending runs, with the level that states, ranges and masks give it. */
export function rateStates(alarm: Alarm, states: readonly State[], domain: Domain): StateRun[] {
  const { ranges = [], masks = [] } = alarm;
  const edges = new Set<Numeric | undefined>(states.flatMap(({ value, maxValue }) => [value, maxValue]));
  for (const { min, max } of ranges) edges.add(min?.value).add(max?.value);
  if (masks.length > 0 && canRateMasks(domain)) for (let raw = domain.min; raw <= domain.max; raw++) edges.add(raw);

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
export function joinRuns(runs: readonly StateRun[]): AlarmRange[] {
  const ranges: AlarmRange[] = [];
  runs.forEach(({ level, min, max }, at) => {
    const before = level && level === runs[at - 1]?.level ? ranges.pop() : { min };
    if (level) ranges.push({ level, when: 'inside', min: before?.min, max });
  });
  return ranges;
}

/** Gives each value with no label a level that breaks no run: its end state's at least, or between two, the milder. */
export function absorbUnlabelled(runs: readonly StateRun[]): StateRun[] {
  return runs.map((run, at) => {
    if (run.label !== undefined) return run;
    const before = runs[at - 1];
    const after = runs[at + 1];
    if (!before || !after) return { ...run, level: moreSevere(run.level, (before ?? after)?.level) };
    return { ...run, level: moreSevere(before.level, after.level) === before.level ? after.level : before.level };
  });
}
