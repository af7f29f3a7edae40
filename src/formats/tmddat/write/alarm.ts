import type { ItemReport } from '../../../adapt/item-report.js';
import {
  contains,
  integerRange,
  sameData,
  severityOf,
  type Alarm,
  type AlarmLevel,
  type AlarmRange,
  type Bound,
  type Numeric,
  type ScalarType,
} from '../../../model/index.js';
import { limitsAreHex } from '../data-types.js';
import { fitNumber, roughly } from '../records/numbers.js';
import { ANY_CHANGE } from '../read/alarm.js';
import { WIDTHS, type Cells } from '../records/tables.js';

/** The one alarm that a channel can have. */
interface Envelope {
  readonly code: 'E' | 'I' | 'H' | 'L' | 'C' | 'M';
  readonly level: AlarmLevel;
  readonly low?: Numeric;
  readonly high?: Numeric;
}

/** Values that are listed one by one to turn alarms on states into a range. */
const MAX_LISTED_VALUES = 1 << 16;

function mostSevere<T extends { readonly level: AlarmLevel }>(parts: readonly T[]): T[] {
  // Red stands for `warning`, so that is preferred to a level that alarms later.
  const rank = ({ level }: T): number => (level === 'warning' ? Infinity : severityOf(level));
  const best = parts.reduce((most, part) => Math.max(most, rank(part)), -1);
  return parts.filter((part) => rank(part) === best);
}

/** A range with one end, in alarm inside, is the range beyond that end, in alarm outside. */
function asOutside(range: AlarmRange): AlarmRange {
  const { level, when, min, max } = range;
  if (when === 'outside' || !min === !max) return range;
  const flip = (bound?: Bound): Bound | undefined => bound && { value: bound.value, inclusive: !bound.inclusive };
  return { level, when: 'outside', min: flip(max), max: flip(min) };
}

function rangeEnvelope(all: readonly AlarmRange[], whole: boolean, report: ItemReport): Envelope | undefined {
  const ranges = mostSevere(all).map(asOutside);
  const outside = ranges.filter(({ when }) => when === 'outside');
  const used = outside.length > 0 ? outside : ranges.slice(0, 1);
  const [first] = used;
  if (!first) return undefined;
  const lost = [
    ...all.filter(({ level }) => level !== first.level),
    ...ranges.filter((range) => !used.includes(range)),
  ];
  if (lost.length > 0) {
    const limits = lost.map(({ level, min, max }) => `${level} (${min?.value ?? 'none'}, ${max?.value ?? 'none'})`);
    report.warn('tmddat-alarm-lost', `a channel has one red alarm, so it loses the limits ${limits.join(', ')}`);
  }
  const inside = first.when === 'inside';
  const limit = (end: 'min' | 'max'): Numeric | undefined => {
    const inwards = end === 'min' ? 1 : -1;
    const bounds = used
      .flatMap((range) => range[end] ?? [])
      .filter(({ value }) => Number(value) !== -inwards * Infinity);
    const [bound] = bounds.sort((a, b) => inwards * (Number(b.value) - Number(a.value)) || +a.inclusive - +b.inclusive);
    if (!bound || bound.inclusive !== inside) return bound?.value;
    const value = Number(bound.value);
    if (whole && Math.abs(value) < Number.MAX_SAFE_INTEGER) {
      return Number.isInteger(value) ? value + (inside ? -inwards : inwards) : value;
    }
    report.warn('tmddat-alarm-changed', `a value equal to its limit of ${bound.value} is no longer in alarm`);
    return bound.value;
  };
  const [low, high] = [limit('min'), limit('max')];
  if (low === undefined && high === undefined) {
    if (inside) report.warn('tmddat-alarm-lost', 'its alarm on every value is lost');
    return undefined;
  }
  const ends = low === undefined ? 'H' : high === undefined ? 'L' : 'E';
  if (!inside) return { code: ends, level: first.level, low, high };
  return {
    code: ends === 'E' ? 'I' : ends === 'H' ? 'L' : 'H',
    level: first.level,
    low: low ?? high,
    high: high ?? low,
  };
}

/** Alarms on states as one range of DNs, where the values in alarm, or the others, are consecutive. */
function stateRange(alarm: Alarm, type: ScalarType): AlarmRange | undefined {
  if (type.kind !== 'enumerated' || type.encoding?.kind !== 'integer') return undefined;
  const { min, max } = integerRange(type.encoding);
  const [least, count] = [Number(min), Number(max) - Number(min) + 1];
  if (count > MAX_LISTED_VALUES) return undefined;
  const levels = new Array<AlarmLevel | 'normal'>(count).fill(alarm.otherStates ?? 'normal');
  const listed = new Map(alarm.states?.map(({ label, level }) => [label, level]));
  for (const { label, value, maxValue = value } of type.states.toReversed()) {
    const level = listed.get(label) ?? alarm.otherStates ?? 'normal';
    levels.fill(level, Math.max(0, Number(value) - least), Math.max(0, Number(maxValue) - least + 1));
  }
  const [level, ...others] = [...new Set(levels)].filter((one) => one !== 'normal');
  if (!level || others.length > 0) return undefined;
  return (['outside', 'inside'] as const)
    .map((when): AlarmRange => {
      const [within, margin] = when === 'outside' ? (['normal', 0] as const) : ([level, 1] as const);
      const bound = (at: number): Bound => ({ value: least + at, inclusive: margin === 0 });
      return {
        level,
        when,
        min: bound(levels.indexOf(within) - margin),
        max: bound(levels.lastIndexOf(within) + margin),
      };
    })
    .find((range) =>
      levels.every((one, at) => (contains(range, least + at) === (range.when === 'inside')) === (one === level)),
    );
}

function envelopeOf(alarm: Alarm, type: ScalarType, whole: boolean, report: ItemReport): Envelope | undefined {
  const onStates = !!alarm.otherStates || !!alarm.states?.some(({ level }) => level !== 'normal');
  const fromStates = onStates && !alarm.ranges ? stateRange(alarm, type) : undefined;
  const ranged = rangeEnvelope(fromStates ? [fromStates] : (alarm.ranges ?? []), whole, report);
  const [mask] = ranged ? [] : mostSevere(alarm.masks ?? []);
  const [step] = alarm.change?.ranges ?? [];
  const anyChange =
    !ranged && !mask && step && sameData(alarm.change, { ranges: [{ ...ANY_CHANGE, level: step.level }] });
  const lost = Object.entries({
    'alarms on states': onStates && !fromStates,
    'mask alarms': (alarm.masks?.length ?? 0) > (mask ? 1 : 0),
    'alarms on conditions': alarm.conditions,
    'limits on change': alarm.change && !anyChange,
  }).flatMap(([what, isLost]) => (isLost ? what : []));
  if (lost.length > 0) report.warn('tmddat-alarm-lost', `no envelope holds its ${lost.join(' or its ')}`);
  if (mask) return { code: 'M', level: mask.level, low: mask.mask, high: mask.expected };
  return anyChange ? { code: 'C', level: step.level } : ranged;
}

/** Undefined when the column holds nothing that will serve. */
function limitText(
  value: Numeric,
  column: string,
  hex: boolean,
  exact: boolean,
  report: ItemReport,
): string | undefined {
  const number = Number(value);
  if (hex && number >= 0 && Number.isSafeInteger(number) && number < 16 ** WIDTHS.limit) {
    return number.toString(16).toUpperCase().padStart(2, '0');
  }
  // A sign keeps a decimal number from being read as hex.
  const text =
    hex && number >= 0 ? fitNumber(number, WIDTHS.limit - 1)?.replace(/^/, '+') : fitNumber(number, WIDTHS.limit);
  if (text !== undefined && Number(text) === value) return text;
  if (text === undefined || exact) {
    report.warn('tmddat-alarm-lost', `${column} cannot hold ${value}, so the alarm is left out`);
    return undefined;
  }
  const moved = typeof value === 'bigint' ? Number(BigInt(Number(text)) - value) : Number(text) - value;
  report.warn(
    'tmddat-number-rounded',
    `${column} ${value} is written as ${text}: the limit moves by ${roughly(moved)}`,
  );
  return text;
}

interface AlarmOptions {
  readonly dnType: string;
  /** The one to use when DN and EU are the same. */
  readonly testType: string;
  /** Limits that came from TMDDAT go back even if they are out of order. */
  readonly isNative: boolean;
}

/** The cells of a DECAL record that its alarm decides. */
export function writeAlarm(alarm: Alarm, type: ScalarType, options: AlarmOptions, report: ItemReport): Cells {
  const { dnType, testType, isNative } = options;
  const onRaw = !!alarm.onRaw || !type.calibrator;
  const envelope = envelopeOf(alarm, type, onRaw && type.encoding?.kind === 'integer', report);
  if (!envelope) return {};
  const { code, level, low, high } = envelope;
  if (!isNative && code !== 'M' && Number(low) > Number(high)) {
    const effect = code === 'I' ? 'no value' : 'every value';
    report.warn(
      'tmddat-alarm-lost',
      `its alarm holds for ${effect}, and is left out: ALARM_LO ${low} may not be above ALARM_HI ${high}`,
    );
    return {};
  }
  const TEST_TYPE = type.calibrator ? (onRaw ? 'DN' : 'EU') : testType;
  const cells: Record<string, string> = { TEST_TYPE, ALARM_ENV: code };
  for (const [column, value] of [
    ['ALARM_LO', low],
    ['ALARM_HI', high],
  ] as const) {
    if (value === undefined) continue;
    const text = limitText(value, column, limitsAreHex(dnType, TEST_TYPE), code === 'M', report);
    if (text === undefined) return {};
    cells[column] = text;
  }
  if (level !== 'warning') report.warn('tmddat-alarm-changed', `its ${level} alarm becomes red, which is a warning`);
  if (alarm.triggerCount !== 1 || (alarm.clearCount ?? 1) !== 1) {
    const counts = `${alarm.triggerCount} to raise it and ${alarm.clearCount ?? 1} to clear it`;
    report.warn('tmddat-alarm-changed', `its alarm follows every sample, where it took ${counts}`);
  }
  return cells;
}
