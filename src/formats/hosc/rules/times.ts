import { SECONDS_PER_DAY } from '../../../c3i/calendar.js';

const MONTHS = ['JAN', 'FEB', 'MAR', 'APR', 'MAY', 'JUN', 'JUL', 'AUG', 'SEP', 'OCT', 'NOV', 'DEC'];
/** Two-digit years from this one up are of the 1900s, as Appendix B's examples 95 and 03 imply. */
const FIRST_YEAR_OF_1900S = 70;

/** Seconds in `HH:MM:SS`. This and the others give NaN for text of another form. */
export function parseTime1(text: string): number {
  const [, hours, minutes, seconds] = /^([01]\d|2[0-3]):([0-5]\d):([0-5]\d)$/.exec(text) ?? [];
  return Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
}

/** Seconds since 1970 of `YY:DDD:HH:MM:SS`. */
export function parseTime2(text: string): number {
  const [, year, day, time = ''] = /^(\d\d):(\d{3}):(.*)$/.exec(text) ?? [];
  if (!(Number(day) >= 1 && Number(day) <= 366)) return NaN;
  const start = Date.UTC(Number(year) + (Number(year) < FIRST_YEAR_OF_1900S ? 2000 : 1900), 0) / 1000;
  return start + (Number(day) - 1) * SECONDS_PER_DAY + parseTime1(time);
}

/** Seconds since 1970 of `DD-MMM-YYYY HH:MM:SS`. */
export function parseTimestamp(text: string): number {
  const [, day, month = '', year, time = ''] = /^(\d\d)-([A-Z]{3})-(\d{4}) (.*)$/i.exec(text) ?? [];
  const monthIndex = MONTHS.indexOf(month.toUpperCase());
  const date = new Date(Date.UTC(Number(year), monthIndex, Number(day)));
  return date.getUTCMonth() === monthIndex ? date.getTime() / 1000 + parseTime1(time) : NaN;
}
