import { SECONDS_PER_DAY } from '../../../c3i/calendar.js';
import { parseTime1 } from '../rules/times.js';

/** Mission elapsed time has no calendar, so its years are all of one length. */
const ELAPSED_YEAR = 365 * SECONDS_PER_DAY;

const padded = (value: number, digits = 2): string => String(Math.floor(value)).padStart(digits, '0');

/** Seconds in `YY:DDD:HH:MM:SS` read as a duration; NaN for text of another form. */
export function parseElapsed(text: string): number {
  const [, years, days, time = ''] = /^(\d\d):(\d{3}):(.*)$/.exec(text) ?? [];
  return Number(years) * ELAPSED_YEAR + Number(days) * SECONDS_PER_DAY + parseTime1(time);
}

export function formatTime1(seconds: number): string {
  return [seconds / 3600, (seconds / 60) % 60, seconds % 60].map((part) => padded(part)).join(':');
}

export function formatTime2(seconds: number, scale: 'utc' | 'elapsed'): string {
  const year = scale === 'utc' ? new Date(seconds * 1000).getUTCFullYear() : Math.floor(seconds / ELAPSED_YEAR);
  const sinceDayZero = scale === 'utc' ? seconds - Date.UTC(year, 0, 0) / 1000 : seconds % ELAPSED_YEAR;
  return `${padded(year % 100)}:${padded(sinceDayZero / SECONDS_PER_DAY, 3)}:${formatTime1(sinceDayZero % SECONDS_PER_DAY)}`;
}
