import type { TimeType } from '../model/data-type.js';
import { XtcekitError } from '../model/diagnostics.js';
import { toNumeric, type Numeric } from '../model/value.js';
import { dayOf, parseReading, SECONDS_PER_DAY, timeError, uniformSeconds, wholeSecondText } from './calendar.js';
import { utcToTai, wholeTaiToUtc } from './leap-seconds.js';
import {
  decimal,
  floor,
  fractionWriter,
  intended,
  minus,
  nearest,
  over,
  plus,
  ratio,
  times,
  toNumber,
  type Ratio,
} from './ratio.js';

/** Where a count starts, in seconds from 1970 on TAI's clock if `atomic`, else on a UTC clock with no leap seconds. */
export interface Epoch {
  readonly atomic: boolean;
  readonly start: Ratio;
}

const NAMED_EPOCHS: ReadonlyMap<string, Epoch> = new Map([
  ['UNIX', { atomic: false, start: ratio(0) }],
  ['TAI', { atomic: true, start: ratio(dayOf(1958, 1, 1) * SECONDS_PER_DAY) }],
  ['GPS', { atomic: true, start: ratio(dayOf(1980, 1, 6) * SECONDS_PER_DAY + 19) }],
  // Noon in Terrestrial Time, which is 32.184 s ahead of TAI.
  ['J2000', { atomic: true, start: minus(ratio((dayOf(2000, 1, 1) + 0.5) * SECONDS_PER_DAY), decimal('32.184')) }],
]);

export function parseEpoch(epoch: string): Epoch {
  return NAMED_EPOCHS.get(epoch) ?? { atomic: false, start: uniformSeconds(parseReading(epoch)) };
}

export function secondsSince({ atomic, start }: Epoch, time: string): Ratio {
  return minus((atomic ? utcToTai : uniformSeconds)(parseReading(time)), start);
}

/** Prepares to show `n / d` seconds from 1970 as UTC. */
function instantWriter(atomic: boolean, d: bigint): (n: bigint) => string | undefined {
  const fraction = fractionWriter(d);
  return (n) => {
    const whole = floor({ n, d });
    const seconds = Number(whole);
    const day = Math.floor(seconds / SECONDS_PER_DAY);
    const utc = atomic ? wholeTaiToUtc(seconds) : { day, second: seconds - day * SECONDS_PER_DAY };
    const text = utc && wholeSecondText(utc.day, utc.second);
    return text && `${text}${fraction(n - whole * d)}Z`;
  };
}

interface CountingClock extends Epoch {
  /** Seconds per count, and per tick of the fine part. */
  readonly step: Ratio;
  readonly tick: Ratio;
  readonly fineBits: bigint;
}

function clockOf({ kind, epoch, relativeTo, scale, offset = 0, fine }: TimeType): CountingClock {
  if (kind !== 'absoluteTime' || epoch === undefined || relativeTo) throw timeError('the type has no fixed epoch');
  const ticksPerSecond = fine?.ticksPerSecond ?? 1;
  if (![scale, offset, ticksPerSecond].every(Number.isFinite) || scale === 0 || ticksPerSecond <= 0) {
    throw timeError('the type has no usable scale');
  }
  const { atomic, start } = parseEpoch(epoch);
  const tick = over(ratio(1), intended(ticksPerSecond));
  const fineBits = BigInt(fine?.sizeInBits ?? 0);
  return { atomic, start: plus(start, intended(offset)), step: intended(scale), tick, fineBits };
}

/**
 * An absolute time as ISO 8601 in UTC, with no trailing zeros. Undefined outside the years 1 to 9999, and when the
 * fine part runs past a whole count.
 */
export type TimeFormatter = (raw: Numeric) => string | undefined;

function clockFormatter({ atomic, start, step, tick, fineBits }: CountingClock): TimeFormatter {
  const d = [start.d, step.d, tick.d].reduce((multiple, next) => multiple * ratio(multiple, next).d);
  const parts = (value: Ratio): bigint => (value.n * d) / value.d;
  const origin = parts(start);
  const perCount = parts(step);
  const perTick = parts(tick);
  const mask = (1n << fineBits) - 1n;
  const write = instantWriter(atomic, d);
  return (raw) => {
    if (typeof raw === 'number' && !Number.isInteger(raw)) {
      if (fineBits || !Number.isFinite(raw)) return undefined;
      const seconds = plus(start, times(step, decimal(raw)));
      return instantWriter(atomic, seconds.d)(seconds.n);
    }
    const bits = BigInt(raw);
    const fine = (bits & mask) * perTick;
    return fine > 0n && fine >= perCount ? undefined : write(origin + (bits >> fineBits) * perCount + fine);
  };
}

/** Prepares once to format a type's values. Undefined when the type has no epoch that gives a date. */
export function timeFormatter(type: TimeType): TimeFormatter | undefined {
  try {
    return clockFormatter(clockOf(type));
  } catch (error) {
    if (error instanceof XtcekitError) return undefined;
    throw error;
  }
}

/** The raw value nearest to a UTC time. Whether the encoding can hold it is for the encoder to say. */
export function parseTime(type: TimeType, text: string): Numeric {
  const clock = clockOf(type);
  const { step, tick, fineBits } = clock;
  const counts = over(secondsSince(clock, text), step);
  if (!fineBits) return type.encoding?.kind === 'float' ? toNumber(counts) : toNumeric(nearest(counts));
  const count = floor(counts);
  const ticksPerCount = over(step, tick);
  const ticks = nearest(times(minus(counts, ratio(count)), ticksPerCount));
  if (ticks * ticksPerCount.d >= ticksPerCount.n) return toNumeric((count + 1n) << fineBits);
  if (ticks >> fineBits) throw timeError(`"${text}" needs ${ticks} ticks, which ${fineBits} bits cannot hold`);
  return toNumeric((count << fineBits) + ticks);
}
