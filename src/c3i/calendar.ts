import { XtcekitError } from '../model/diagnostics.js';
import { decimal, floor, fractionWriter, plus, ratio, type Ratio } from './ratio.js';

export const SECONDS_PER_DAY = 86_400;
const MS_PER_DAY = 1000 * SECONDS_PER_DAY;
/** The finest CCSDS code needs 80. */
const MAX_FRACTION_DIGITS = 400;

/** What a clock shows. */
export interface ClockReading {
  /** Counted from 1970-01-01. */
  readonly day: number;
  /** Of the day: 86,400 or more in a leap second. */
  readonly second: Ratio;
}

export function dayOf(year: number, month: number, dayOfMonth: number): number {
  return new Date(0).setUTCFullYear(year, month - 1, dayOfMonth) / MS_PER_DAY;
}

const FIRST_DAY = dayOf(1, 1, 1);
const LAST_DAY = dayOf(9999, 12, 31);
const TWO_DIGITS = Array.from({ length: 61 }, (_, value) => String(value).padStart(2, '0'));
let lastDate = { day: 0, text: '1970-01-01' };

/** `YYYY-MM-DDThh:mm:ss`, or undefined outside the years 1 to 9999. */
export function wholeSecondText(day: number, second: number): string | undefined {
  if (!(day >= FIRST_DAY && day <= LAST_DAY)) return undefined;
  if (day !== lastDate.day) lastDate = { day, text: new Date(day * MS_PER_DAY).toISOString().slice(0, 10) };
  const minutes = Math.min(Math.floor(second / 60), 1439);
  const hour = TWO_DIGITS[Math.floor(minutes / 60)];
  return `${lastDate.text}T${hour}:${TWO_DIGITS[minutes % 60]}:${TWO_DIGITS[second - 60 * minutes]}`;
}

export function timeError(message: string): XtcekitError {
  return new XtcekitError('time-invalid', message);
}

/** CCSDS ASCII code A (month and day) or B (day of the year), with no closing `Z`. */
export function readingText({ day, second }: ClockReading, code: 'A' | 'B' = 'A'): string {
  const whole = wholeSecondText(day, Number(floor(second)));
  if (whole === undefined) throw timeError('the time is outside the years 0001 to 9999');
  const text = whole + fractionWriter(second.d)(second.n % second.d);
  if (code === 'A') return text;
  const dayOfYear = day - dayOf(Number(text.slice(0, 4)), 1, 0);
  return `${text.slice(0, 5)}${String(dayOfYear).padStart(3, '0')}${text.slice(10)}`;
}

const DATE = String.raw`(?<year>\d{4})-(?:(?<month>\d\d)-(?<date>\d\d)|(?<ordinal>\d{3}))`;
const SECOND = String.raw`(?<second>\d\d)(?:[.,](?<fraction>\d{1,${MAX_FRACTION_DIGITS}}))?`;
const TIME = String.raw`[T ](?<hour>\d\d)(?::(?<minute>\d\d)(?::${SECOND})?)?`;
const ZONE = String.raw`Z|(?<sign>[+-])(?<zoneHour>[01]\d|2[0-3])(?::?(?<zoneMinute>[0-5]\d))?`;
const DATE_TIME = new RegExp(`^${DATE}(?:${TIME})?(?:${ZONE})?$`, 'i');

/** Reads ASCII code A or B, which may stop after any field from the day on, and may give an offset from UTC. */
export function parseReading(text: string): ClockReading {
  const fields = DATE_TIME.exec(text.trim())?.groups;
  if (!fields) {
    throw timeError(`"${text.slice(0, 80)}" is not a time such as 2010-01-18T17:20:43.5Z or 2010-018T17:20:43.5Z`);
  }
  const field = (name: string): number => Number(fields[name] ?? 0);
  const year = field('year');
  const month = fields.ordinal ? 1 : field('month');
  const date = field('date') + field('ordinal');
  const day = dayOf(year, month, date);
  const exists = year >= 1 && month >= 1 && month <= 12 && date >= 1;
  if (!exists || day >= dayOf(year, fields.ordinal ? 13 : month + 1, 1)) throw timeError(`"${text}" names no date`);
  const zone = (fields.sign === '-' ? -1 : 1) * (60 * field('zoneHour') + field('zoneMinute'));
  const minutes = 60 * field('hour') + field('minute') - zone;
  const days = Math.floor(minutes / 1440);
  const minute = minutes - 1440 * days;
  if (field('hour') > 23 || field('minute') > 59 || field('second') > (minute === 1439 ? 60 : 59)) {
    throw timeError(`"${text}" names no time of day`);
  }
  return { day: day + days, second: decimal(`${60 * minute + field('second')}.${fields.fraction ?? 0}`) };
}

/** Seconds from 1970 on a clock whose every day has 86,400. */
export function uniformSeconds({ day, second }: ClockReading): Ratio {
  if (floor(second) >= SECONDS_PER_DAY) {
    throw timeError(`${readingText({ day, second })} is a leap second, which this clock does not count`);
  }
  return plus(ratio(day * SECONDS_PER_DAY), second);
}

export function uniformReading(seconds: Ratio): ClockReading {
  const day = floor({ n: seconds.n, d: seconds.d * BigInt(SECONDS_PER_DAY) });
  return { day: Number(day), second: plus(seconds, ratio(-day * BigInt(SECONDS_PER_DAY))) };
}

/** An ISO 8601 instant in milliseconds from 1970. `Date.parse` alone misreads a long fraction that begins with zeros. */
export function countMilliseconds(instant: string): number {
  return Date.parse(instant.replace(/(\.\d{3})\d+/, '$1'));
}
