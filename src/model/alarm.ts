import type { Condition } from './condition.js';
import { between } from './intervals.js';
import type { Described } from './item.js';
import { contains, type Interval, type Numeric } from './value.js';

/** From least to most severe. C3I's names, with XTCE's `distress` in its place among them. */
export const ALARM_LEVELS = ['advisory', 'caution', 'distress', 'warning', 'emergency'] as const;

export type AlarmLevel = (typeof ALARM_LEVELS)[number];

/**
 * In alarm when the value is outside, or inside, the interval.
 * Limits of -5 and 5 that alarm on equality are `outside` with both ends excluded.
 */
export interface AlarmRange extends Interval {
  readonly level: AlarmLevel;
  readonly when: 'outside' | 'inside';
}

export interface StateAlarm {
  readonly label: string;
  readonly level: AlarmLevel | 'normal';
}

/** In alarm when `value & mask` differs from `expected`. */
export interface MaskAlarm {
  readonly level: AlarmLevel;
  readonly mask: Numeric;
  readonly expected: Numeric;
}

export interface ConditionAlarm {
  readonly level: AlarmLevel;
  readonly when: Condition;
}

/** Limits on the signed change of a value. A delta limit with no level in its source is `emergency`, as in C3I. */
export interface ChangeAlarm {
  readonly ranges: readonly AlarmRange[];
  /** Absent for the change between samples. */
  readonly perSecond?: true;
  readonly percentage?: true;
  /** Absent for 1. */
  readonly spanInSamples?: number;
  readonly spanInSeconds?: number;
}

/** One set of limits. The most severe part that holds gives the level; a set with no parts turns sensing off. */
export interface Alarm extends Described {
  /** A label only: two sets that differ in name alone mean the same. */
  readonly name?: string;
  /** Consecutive samples in violation before the alarm is raised. */
  readonly triggerCount: number;
  /** Consecutive samples within limits before a raised alarm clears. Absent for 1. */
  readonly clearCount?: number;
  /** Absent when limits apply to the engineering value. On an enumeration, ranges always apply to the raw one. */
  readonly onRaw?: true;
  /** By ascending severity. */
  readonly ranges?: readonly AlarmRange[];
  readonly states?: readonly StateAlarm[];
  /** The level of every state that `states` does not list, and of a raw value with no label. */
  readonly otherStates?: AlarmLevel;
  readonly masks?: readonly MaskAlarm[];
  readonly conditions?: readonly ConditionAlarm[];
  readonly change?: ChangeAlarm;
}

export function severityOf(level: AlarmLevel): number {
  return ALARM_LEVELS.indexOf(level);
}

/** The more severe of two levels, where undefined is no alarm. */
export function moreSevere(a: AlarmLevel | undefined, b: AlarmLevel | undefined): AlarmLevel | undefined {
  return a === undefined || (b !== undefined && severityOf(b) > severityOf(a)) ? b : a;
}

/** Whether a range puts a value in alarm. */
export function breaksRange(range: AlarmRange, value: Numeric): boolean {
  return contains(range, value) === (range.when === 'inside');
}

/** Whether a mask puts a finite value in alarm. A fraction does not count. */
export function breaksMask({ mask, expected }: MaskAlarm, value: Numeric): boolean {
  const bits = BigInt(typeof value === 'number' ? Math.trunc(value) : value);
  return (bits & BigInt(mask)) !== BigInt(expected);
}

/** The alarm for a change, up or down, that is greater than `delta`. */
export function changeBeyond(delta: Numeric, level: AlarmLevel): ChangeAlarm {
  // Negating zero would give -0.
  return { ranges: [{ level, when: 'outside', ...between(delta && -delta, delta, 'inclusive') }] };
}
