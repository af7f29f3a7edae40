import type { ItemReport } from '../../adapt/item-report.js';
import { stripAccents } from '../../adapt/names.js';
import { compact, type Described } from '../../model/index.js';

const MAX_SHORT = 64;
const MAX_LONG = 1024;

const STAND_INS: Readonly<Record<string, string>> = {
  '‘': "'",
  '’': "'",
  '“': '"',
  '”': '"',
  '–': '-',
  '—': '-',
  '°': 'deg',
  '±': '+/-',
  '×': 'x',
  μ: 'u',
  ß: 'ss',
};

/** Printable 7-bit text of at most `limit` characters, with a warning if anything but spacing had to change. */
export function lowerText(text: string, limit: number, what: string, report: ItemReport): string {
  const spaced = text.replace(/[ \t\r\n]+/g, ' ').trim();
  const ascii = /^[ -~]*$/.test(spaced)
    ? spaced
    : stripAccents(spaced).replace(/[^ -~]/gu, (character) => STAND_INS[character] ?? '?');
  if (ascii !== spaced) report.warn('lower-text-not-ascii', `its ${what} is not ASCII; the map keeps the original`);
  if (ascii.length > limit)
    report.warn('lower-text-cut', `its ${what} is cut to ${limit} characters; the map keeps it whole`);
  return ascii.slice(0, limit).trim();
}

/** A short description that is too long goes whole into the long one, when that is free. */
export function lowerDescriptions(item: Described, report: ItemReport): Described {
  const { shortDescription, longDescription } = item;
  const overflows = !longDescription && (shortDescription?.length ?? 0) > MAX_SHORT;
  const whole = overflows ? shortDescription : longDescription;
  const long = whole && lowerText(whole, MAX_LONG, 'description', report);
  const short = overflows
    ? long?.slice(0, MAX_SHORT).trim()
    : shortDescription && lowerText(shortDescription, MAX_SHORT, 'short description', report);
  return compact({ shortDescription: short || undefined, longDescription: long || undefined });
}
