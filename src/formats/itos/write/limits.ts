import { invertCurve } from '../../../adapt/fit.js';
import type { ItemReport } from '../../../adapt/item-report.js';
import { ALARM_LEVELS, evaluatePolynomial, severityOf } from '../../../model/index.js';
import type { Alarm, AlarmLevel, AlarmRange, Bound, ChangeAlarm, Numeric, Polynomial } from '../../../model/index.js';
import { CONSECUTIVE_SAMPLES } from '../conventions.js';
import { factOf } from '../facts.js';
import type { Cells } from '../records/layouts.js';
import { formatBound, formatNumber } from '../records/numbers.js';
import { domainOf, type StorableType } from './storable.js';
import { switchesOf, wholeBeside, type Mnemonics } from './switches.js';
import type { Writer } from './writer.js';

/** The levels that may take each colour, in order of preference. */
const RED: readonly AlarmLevel[] = ['warning', 'emergency'];
const YELLOW: readonly AlarmLevel[] = ['caution', 'distress', 'advisory'];

export interface Limited {
  readonly type: StorableType;
  /** The conversion that is written, through which ITOS checks limits. */
  readonly curve: Polynomial | undefined;
  readonly report: ItemReport;
}

/** Alarms on states become limits on the raw value, where the quiet states lie together. */
function stateRanges({ states = [], otherStates }: Alarm, { type, report }: Limited): AlarmRange[] {
  if (otherStates) report.warn('itos-alarm-lost', `a value with no state is no longer sure to raise ${otherStates}`);
  const levels = new Map(states.map(({ label, level }) => [label, level]));
  const rated = (type.kind === 'enumerated' ? type.states : []).map(({ label, value, maxValue = value }) => {
    const level = levels.get(label) ?? otherStates ?? 'normal';
    return { value, maxValue, severity: level === 'normal' ? -1 : severityOf(level) };
  });
  const used = new Set([...levels.values(), otherStates]);
  return ALARM_LEVELS.filter((level) => used.has(level)).flatMap((level): AlarmRange[] => {
    const sorted = rated.toSorted((a, b) => (a.value < b.value ? -1 : 1));
    const quiet = ({ severity }: (typeof rated)[number]): boolean => severity < severityOf(level);
    const [first, last] = [sorted.findIndex(quiet), sorted.findLastIndex(quiet)];
    if (first < 0 || !sorted.slice(first, last).every(quiet)) {
      report.warn(
        'itos-alarm-lost',
        `its ${level} states do not lie at the ends of its values, so no limit can stand for them`,
      );
      return [];
    }
    const [min, max] = [sorted[first - 1]?.maxValue, sorted[last + 1]?.value].map((value) =>
      value === undefined ? undefined : { value, inclusive: false },
    );
    report.warn('itos-alarm-changed', `its ${level} states become limits, which unnamed values beyond them also break`);
    return [{ level, when: 'outside', min, max }];
  });
}

/** ITOS checks the converted value, so limits on the raw one are converted too. */
function onConverted(ranges: readonly AlarmRange[], curve: Polynomial, { type, report }: Limited): AlarmRange[] {
  const { coefficients } = curve;
  const at = (input: Numeric): number => evaluatePolynomial(coefficients, Number(input));
  const { min, max } = coefficients.length > 2 ? domainOf(type) : { min: 0, max: 1 };
  const rising = at(max) > at(min);
  if (!Number.isFinite(max - min) || !invertCurve(curve, { min, max, whole: type.encoding.kind === 'integer' }, 0)) {
    report.warn(
      'itos-alarm-lost',
      'its limits are on the raw value, and its conversion does not keep raw values in order',
    );
    return [];
  }
  report.warn('itos-alarm-changed', 'its limits on the raw value are converted to engineering values');
  const moved = (bound?: Bound): Bound | undefined => bound && { ...bound, value: at(bound.value) };
  return ranges.map((range) => ({
    ...range,
    min: moved(rising ? range.min : range.max),
    max: moved(rising ? range.max : range.min),
  }));
}

/** A value equal to an ITOS limit is in alarm. Among whole numbers, a bound that means otherwise moves by one. */
function alarmingOnEquality(range: AlarmRange, whole: boolean, report: ItemReport): AlarmRange {
  const inclusive = range.when === 'inside';
  const moved = (bound: Bound | undefined, outwards: 1 | -1): Bound | undefined => {
    if (!bound || bound.inclusive === inclusive) return bound;
    if (whole) return { value: wholeBeside(bound.value, inclusive === outwards > 0 ? -1 : 1, false), inclusive };
    report.warn('itos-bound-changed', `a value of exactly ${bound.value} now raises its ${range.level} alarm`);
    return { value: bound.value, inclusive };
  };
  return { ...range, min: moved(range.min, -1), max: moved(range.max, 1) };
}

/** One record has one sense, so beside ranges that alarm outside, one that alarms inside is turned about. */
function asOutside(range: AlarmRange, report: ItemReport): AlarmRange[] {
  const { level, when, min, max } = range;
  if (when === 'outside') return [range];
  const turned = (bound?: Bound): Bound | undefined => bound && { value: bound.value, inclusive: !bound.inclusive };
  if (!min !== !max) return [{ level, when: 'outside', min: turned(max), max: turned(min) }];
  report.warn('itos-alarm-lost', `its ${level} alarm inside a range cannot share a set with alarms outside one`);
  return [];
}

function rangesOf(alarm: Alarm, limited: Limited): AlarmRange[] {
  const { type, curve, report } = limited;
  const raw = alarm.onRaw ?? (type.kind === 'enumerated' || !(type.calibrator ?? type.contextCalibrators));
  let ranges = [...(alarm.ranges ?? []), ...(alarm.states || alarm.otherStates ? stateRanges(alarm, limited) : [])];
  if (!raw && !curve && ranges.length > 0) {
    report.warn('itos-alarm-lost', 'its limits are on an engineering value that ITOS cannot work out');
    return [];
  }
  if (ranges.some(({ when }) => when === 'outside')) ranges = ranges.flatMap((range) => asOutside(range, report));
  ranges = ranges.map((range) => alarmingOnEquality(range, raw && type.encoding.kind === 'integer', report));
  return raw && curve && ranges.length > 0 ? onConverted(ranges, curve, limited) : ranges;
}

function endsOf(ranges: readonly AlarmRange[], report: ItemReport): [low?: string, high?: string] {
  const inverted = ranges[0]?.when === 'inside';
  if (inverted && ranges.length > 1)
    report.warn('itos-alarm-lost', `only the first of its ${ranges[0]?.level} ranges is kept`);
  if (inverted && !(ranges[0]?.min ?? ranges[0]?.max)) {
    report.warn('itos-alarm-lost', `ITOS has no limit that every value breaks, as its ${ranges[0]?.level} alarm is`);
  }
  let [low, high]: (Numeric | undefined)[] = [];
  for (const { min, max } of inverted ? ranges.slice(0, 1) : ranges) {
    if (min && (low === undefined || min.value > low)) low = min.value;
    if (max && (high === undefined || max.value < high)) high = max.value;
  }
  return [formatBound(low, 'low'), formatBound(high, 'high')];
}

function limitCells(alarm: Alarm, limited: Limited, writer: Writer): Cells {
  const { report } = limited;
  if (alarm.masks) report.warn('itos-alarm-lost', 'ITOS has no alarm on a bit mask');
  if (alarm.conditions) report.warn('itos-alarm-lost', 'ITOS has no alarm on a condition');
  const ranges = rangesOf(alarm, limited);
  const levels = new Set(ranges.map(({ level }) => level));
  const [red, yellow] = [RED, YELLOW].map((choices) => choices.find((level) => levels.has(level)));
  for (const level of levels) {
    if (level !== red && level !== yellow)
      report.warn('itos-level-lost', `ITOS has two levels, so its ${level} limits are left out`);
    else if (level !== RED[0] && level !== YELLOW[0]) {
      report.warn('itos-level-changed', `its ${level} limits become ${level === red ? 'red' : 'yellow'} ones`);
    }
  }
  const { triggerCount, clearCount = 1 } = alarm;
  if (ranges.length > 0 && (triggerCount !== CONSECUTIVE_SAMPLES || clearCount !== CONSECUTIVE_SAMPLES)) {
    report.warn(
      'itos-trigger-count',
      `ITOS raises and clears an alarm after 2 samples, not after ${triggerCount} and ${clearCount}`,
    );
  }
  const [redLow, redHigh] = endsOf(
    ranges.filter(({ level }) => level === red),
    report,
  );
  const [yellowLow, yellowHigh] = endsOf(
    ranges.filter(({ level }) => level === yellow),
    report,
  );
  const inverted = ranges[0]?.when === 'inside' ? 'T' : undefined;
  const ascending = (...ends: (string | undefined)[]): boolean =>
    ends.filter(Boolean).every((end, at, given) => at === 0 || Number(end) >= Number(given[at - 1]));
  if (
    !(inverted
      ? ascending(redLow, redHigh) && ascending(yellowLow, yellowHigh)
      : ascending(redLow, yellowLow, yellowHigh, redHigh))
  ) {
    report.warn(
      'itos-limit-order',
      'its limits are written as they are, though ITOS expects them to rise from red low to red high',
    );
  }
  return {
    redLow,
    yellowLow,
    yellowHigh,
    redHigh,
    inverted,
    description: writer.description(alarm, report) || undefined,
  };
}

/** The one delta limit that a mnemonic can have: a size of change between samples, which alarms when exceeded. */
function deltaOf(alarms: readonly Alarm[], { type, curve, report }: Limited): Numeric | undefined {
  const owner = alarms.find(({ change }) => change);
  if (!owner?.change) return undefined;
  const { ranges, ...manner }: ChangeAlarm = owner.change;
  const range = ranges.findLast(
    ({ when, min, max }) =>
      when === 'outside' && min && max && max.value >= 0 && (max.value && -max.value) === min.value,
  );
  const comparable =
    type.kind === 'enumerated' || (owner.onRaw ? !curve : curve || !(type.calibrator ?? type.contextCalibrators));
  if (!range?.max || !comparable || Object.values(manner).some((value) => value !== undefined)) {
    report.warn(
      'itos-alarm-lost',
      'its change alarm is not an even limit on the step in its converted value between samples',
    );
    return undefined;
  }
  const delta = range.max.value;
  if (ranges.length > 1 || range.level !== 'emergency') {
    report.warn('itos-level-changed', `its change alarm becomes one delta limit of ${delta}, which has no level`);
  }
  if (!range.max.inclusive || !range.min?.inclusive)
    report.warn('itos-bound-changed', `a change of exactly ${delta} no longer alarms`);
  if (!alarms.every(({ change }) => change?.ranges.some(({ max }) => max?.value === delta))) {
    report.warn('itos-alarm-changed', `its delta limit of ${delta} now applies whichever limit set is in use`);
  }
  return delta;
}

/** Adds a type's LIM records, and returns what its TLM record's field 11 should hold. */
export function writeLimits(limited: Limited, mnemonic: string, mnemonics: Mnemonics, writer: Writer): string {
  const { type, report } = limited;
  const { alarm, contextAlarms = [] } = type;
  const alarms = [...(alarm ? [alarm] : []), ...contextAlarms.map(({ use }) => use)];
  if (alarms.length === 0) return '';
  if (type.kind === 'absoluteTime' || type.kind === 'relativeTime') {
    report.warn('itos-alarm-lost', 'ITOS has no limits on a time');
    return '';
  }
  // Of two equal switches ITOS would keep the last, where the model uses the first.
  const switched = new Map<string, Cells>();
  contextAlarms.forEach(({ when, use }, at) => {
    const switches = switchesOf(when, mnemonics);
    if (!switches)
      return report.warn(
        'itos-alarm-lost',
        `limit set ${use.name ?? at + 1} is left out: its condition is not a range of one raw value`,
      );
    const cells = limitCells(use, limited, writer);
    for (const it of switches)
      if (!switched.has(JSON.stringify(it))) switched.set(JSON.stringify(it), { ...cells, ...it });
  });
  const records = [...switched.values()];
  const usual = alarm && {
    ...limitCells(alarm, limited, writer),
    low: factOf(alarm, 'low'),
    high: factOf(alarm, 'high'),
  };
  if (usual && (Object.values(usual).some(Boolean) || alarm.clearCount === CONSECUTIVE_SAMPLES)) records.push(usual);
  const name =
    records.length > 0 ? writer.defineSet('LIM', records, alarms.find((set) => set.name)?.name, `${mnemonic}_LIM`) : '';
  return `${name} ${formatNumber(deltaOf(alarms, limited)) ?? ''}`.trim();
}
