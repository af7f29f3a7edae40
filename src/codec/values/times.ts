import { parseTime, timeFormatter, type TimeFormatter } from '../../c3i/time.js';
import { toNumeric, type Numeric, type TimeType } from '../../model/index.js';
import { nearestCount } from './calibrate.js';
import type { OperandReader } from './conditions.js';
import { badValue } from '../faults.js';

export function secondsOf({ scale, offset = 0, fine }: TimeType, raw: Numeric): number {
  // Dividing by 1000 gives the nearest double to a count of milliseconds; multiplying by 0.001 may not.
  const scaled = (count: number): number => (Number.isInteger(1 / scale) ? count / (1 / scale) : count * scale);
  if (!fine) return scaled(Number(raw)) + offset;
  const unit = 2 ** fine.sizeInBits;
  const count = typeof raw === 'bigint' ? Number(raw >> BigInt(fine.sizeInBits)) : Math.floor(raw / unit);
  const ticks = typeof raw === 'bigint' ? Number(BigInt.asUintN(fine.sizeInBits, raw)) : raw - count * unit;
  return scaled(count) + offset + ticks / fine.ticksPerSecond;
}

function rawOfSeconds({ scale, offset = 0, fine, encoding }: TimeType, seconds: number): Numeric {
  const counts = (seconds - offset) / scale;
  if (!Number.isFinite(counts)) return counts;
  if (!fine) return encoding?.kind === 'float' ? counts : nearestCount(counts);
  const whole = Math.floor(counts);
  const ticks = nearestCount((counts - whole) * scale * fine.ticksPerSecond);
  const carries = ticks >= scale * fine.ticksPerSecond;
  if (!carries && ticks >= 2 ** fine.sizeInBits)
    throw badValue(`${seconds} s needs more ticks than its fine part holds`);
  return toNumeric((BigInt(carries ? whole + 1 : whole) << BigInt(fine.sizeInBits)) + BigInt(carries ? 0 : ticks));
}

/** The same type counted from the value of the time that it is relative to. Undefined when that has none. */
function anchored(type: TimeType, values: OperandReader): TimeType | undefined {
  if (!type.relativeTo) return type;
  const { relativeTo, ...rest } = type;
  const base = values.read({ ...relativeTo, on: 'eng' })?.eng;
  if (typeof base === 'string') return { ...rest, kind: 'absoluteTime', epoch: base };
  return typeof base === 'number' ? { ...rest, epoch: undefined, offset: (type.offset ?? 0) + base } : undefined;
}

const formatters = new WeakMap<TimeType, TimeFormatter>();

/** ISO 8601 for an absolute time with an epoch, else seconds. Undefined when the raw value is no time. */
export function timeOf(type: TimeType, raw: Numeric, values: OperandReader): string | Numeric | undefined {
  const own = type.kind === 'absoluteTime' ? anchored(type, values) : type;
  if (!own) return undefined;
  let format = formatters.get(own);
  if (!format) formatters.set(own, (format = timeFormatter(own) ?? ((): undefined => undefined)));
  return own.kind === 'absoluteTime' && own.epoch !== undefined ? format(raw) : secondsOf(own, raw);
}

export function rawOfTime(type: TimeType, eng: string | number, values: OperandReader): Numeric {
  const own = type.kind === 'absoluteTime' ? anchored(type, values) : type;
  if (!own) throw badValue(`it counts from ${type.relativeTo?.name}, which has no value`);
  return typeof eng === 'string' ? parseTime(own, eng) : rawOfSeconds(own, eng);
}
