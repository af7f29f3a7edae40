import type { AlarmLevel, ChangeAlarm } from './alarm.js';
import { compact } from './plain-data.js';
import type { Interval, Numeric } from './value.js';

/** The interval between two values, either of which may be absent. Undefined when both are. */
export function between(
  low: Numeric | undefined,
  high: Numeric | undefined,
  ends: 'inclusive' | 'exclusive',
): Interval | undefined {
  if (low === undefined && high === undefined) return undefined;
  const [min, max] = [low, high].map((value) =>
    value === undefined ? value : { value, inclusive: ends === 'inclusive' },
  );
  return compact({ min, max });
}

/** The alarm for a change, up or down, that is greater than `delta`. */
export function changeBeyond(delta: Numeric, level: AlarmLevel): ChangeAlarm {
  // Negating zero would give -0.
  return { ranges: [{ level, when: 'outside', ...between(delta && -delta, delta, 'inclusive') }] };
}
