import {
  compact,
  contains,
  severityOf,
  type Alarm,
  type AlarmRange,
  type Bound,
  type Interval,
} from '../../../../model/index.js';
import { MAX_FLOAT_CELL, clamp } from '../defaults.js';
import type { SomeCells } from '../facts.js';
import { asWritten, onEngineering, restated } from './bounds.js';
import type { Writing } from './sets.js';
import { codeOf, statesOf } from './states.js';

const MAX_TOLERANCE = 99;

export type LimitCells = SomeCells<'limit'>;
export type ExpectedCells = SomeCells<'expectedState'>;

/** A row needs a limit, so one that senses nothing has a limit that nothing reaches. */
export const NO_LIMITS: LimitCells = { WARNING_HIGH: MAX_FLOAT_CELL, TOLER: 0 };

function lose({ target, leaf }: Writing, message: string): undefined {
  return target.about(leaf.parameter).warn('hosc-alarm-lost', message);
}

function change({ target, leaf }: Writing, message: string): void {
  target.about(leaf.parameter).warn('hosc-alarm-changed', message);
}

function toleranceOf(writing: Writing, alarm: Alarm): number {
  if (alarm.masks) lose(writing, 'its alarm on a bit mask is lost');
  if (alarm.conditions) lose(writing, 'its alarm on a condition is lost');
  if (alarm.clearCount) change(writing, `its alarm clears after one sample rather than ${alarm.clearCount}`);
  if (alarm.triggerCount > MAX_TOLERANCE + 1)
    change(writing, `its alarm is raised after ${MAX_TOLERANCE + 1} samples rather than ${alarm.triggerCount}`);
  return Math.min(MAX_TOLERANCE, Math.max(0, alarm.triggerCount - 1));
}

/** The values that are not in alarm, if they are one interval. */
function quietInterval({ when, min, max }: AlarmRange): Interval | undefined {
  const opposite = (bound: Bound | undefined): Bound | undefined => bound && { ...bound, inclusive: !bound.inclusive };
  if (when === 'outside') return { min, max };
  return !min === !max ? undefined : { min: opposite(max), max: opposite(min) };
}

function limitPair(writing: Writing, range: AlarmRange, on: 'raw' | 'eng'): (number | undefined)[] {
  const quiet = quietInterval(range);
  const span = quiet && onEngineering(writing.leaf, quiet, on);
  if (!span) {
    const cause = quiet
      ? 'they are on raw counts, and its calibration does not keep their order'
      : 'they alarm inside a range';
    return lose(writing, `its ${range.level} limits are lost: ${cause}`) ?? [];
  }
  return ([-1, 1] as const).map((side) => {
    const bound = side < 0 ? span.min : span.max;
    if (!bound || !Number.isFinite(Number(bound.value))) return undefined;
    const exact = restated(bound, side, false, span.whole);
    const value = exact ?? clamp(Number(bound.value), MAX_FLOAT_CELL);
    if (Math.abs(Number(bound.value)) > MAX_FLOAT_CELL)
      change(writing, `its limit ${bound.value} is written as ${value}`);
    else if (exact === undefined) change(writing, `a value equal to its ${range.level} limit ${value} is now in alarm`);
    return value;
  });
}

function deltaOf(writing: Writing, { change: limits, onRaw }: Alarm): number | undefined {
  if (!limits) return undefined;
  const { ranges, ...form } = limits;
  const range = ranges.at(-1);
  const [low, high] = [Number(range?.min?.value), Number(range?.max?.value)];
  if (
    !range ||
    range.when !== 'outside' ||
    low !== -high ||
    Object.keys(form).length > 0 ||
    (onRaw && writing.leaf.parameter.type.calibrator)
  ) {
    return lose(
      writing,
      'its change alarm is lost: a delta is one size of change in engineering units, up or down, between two samples',
    );
  }
  if (ranges.length > 1 || range.level !== 'emergency' || !range.min?.inclusive || !range.max?.inclusive) {
    change(
      writing,
      `its change alarm becomes a delta of ${high}, which has no level and allows a change of exactly that size`,
    );
  }
  return clamp(high, MAX_FLOAT_CELL);
}

/** One row of the Limit table. */
export function limitCells(writing: Writing, alarm: Alarm): LimitCells {
  const limits = { CAUTION: [-Infinity, Infinity], WARNING: [-Infinity, Infinity] };
  for (const range of alarm.ranges ?? []) {
    const level = severityOf(range.level) < severityOf('warning') ? 'CAUTION' : 'WARNING';
    if (level !== range.level.toUpperCase())
      change(
        writing,
        `its ${range.level} limits are written as ${level.toLowerCase()} limits, the tightest of which apply`,
      );
    const [[low = -Infinity, high = Infinity], [least = 0, most = 0]] = [
      limitPair(writing, range, alarm.onRaw ? 'raw' : 'eng'),
      limits[level],
    ];
    limits[level] = [Math.max(least, low), Math.min(most, high)];
  }
  if (alarm.states ?? alarm.otherStates) lose(writing, 'its alarm on states is lost, since it is no discrete');
  let [cautionLow = 0, cautionHigh = 0] = limits.CAUTION;
  let [warningLow = 0] = limits.WARNING;
  const [, warningHigh = 0] = limits.WARNING;
  if (!writing.target.isNative) {
    // A caution limit that a warning limit hides means nothing, and the rules forbid it.
    if (asWritten(cautionLow) <= asWritten(warningLow)) cautionLow = -Infinity;
    if (asWritten(cautionHigh) >= asWritten(warningHigh)) cautionHigh = Infinity;
    if (asWritten(Math.max(cautionLow, warningLow)) >= asWritten(Math.min(cautionHigh, warningHigh))) {
      lose(writing, 'its low limits are lost, since they are not below its high ones');
      [cautionLow, warningLow] = [-Infinity, -Infinity];
    }
  }
  const [CAUTION_LOW, CAUTION_HIGH, WARNING_LOW, WARNING_HIGH] = [cautionLow, cautionHigh, warningLow, warningHigh].map(
    (limit) => (Number.isFinite(limit) ? limit : undefined),
  );
  const cells = compact({ CAUTION_LOW, CAUTION_HIGH, WARNING_LOW, WARNING_HIGH });
  const isEmpty = Object.keys(cells).length === 0 && !writing.target.isNative;
  return compact({
    ...(isEmpty ? NO_LIMITS : cells),
    DELTA: deltaOf(writing, alarm),
    TOLER: toleranceOf(writing, alarm),
  });
}

/** One row of the Expected State table, if exactly one state is out of alarm. */
export function expectedCells(writing: Writing, alarm: Alarm): ExpectedCells | undefined {
  const { target, leaf } = writing;
  const { states = [], otherStates, ranges = [] } = alarm;
  const known = statesOf(leaf.parameter.type);
  const levelsOf = (label: string): string[] => {
    const listed = states.filter((state) => state.label === label).map(({ level }) => level);
    const values = known.flatMap((state) =>
      state.label === label ? [state.value, state.maxValue ?? state.value] : [],
    );
    const broken = ranges.filter((range) =>
      values.some((value) => contains(range, value) === (range.when === 'inside')),
    );
    return [...(listed.length > 0 ? listed : [otherStates ?? 'normal']), ...broken.map(({ level }) => level)].filter(
      (level) => level !== 'normal',
    );
  };
  const labels = [...new Set([...known, ...states].map(({ label }) => label))];
  const [expected, ...others] = labels.filter((label) => levelsOf(label).length === 0);
  const EXPECTED_STATE = expected === undefined || others.length > 0 ? undefined : codeOf(target, leaf, expected);
  if (EXPECTED_STATE === undefined)
    return lose(writing, 'its alarm is lost: a discrete has one expected state, and every other is in alarm');
  if (!target.isNative && !leaf.defaultCodes?.has(EXPECTED_STATE))
    return lose(writing, `its alarm is lost, since its expected state ${expected} is`);
  if (otherStates !== 'warning' || labels.flatMap(levelsOf).some((level) => level !== 'warning')) {
    change(writing, `its alarm becomes the expected state ${EXPECTED_STATE}, so every other value is a warning`);
  }
  if (alarm.change) lose(writing, 'its change alarm is lost, since a discrete has no delta');
  return { EXPECTED_STATE, TOLER: toleranceOf(writing, alarm) };
}
