import { compact, type TimeType } from '../../model/index.js';
import type { TimeCode } from './type-codes.js';

export const DEFAULT_EPOCH_MNEMONIC = 'GBL_DEF_EPOCH';

const MOC_EPOCH = '1968-05-24T00:00:00Z';
/** Two-digit years run from 1958, the earliest epoch in use, to 2057. */
const FIRST_YEAR = 1958;
const DAY = 86_400_000;
const DATE = /^(\d{2}|\d{4})-(\d{1,3})-(\d{1,2}):(\d{1,2}):(\d{1,2})(\.\d{1,10})?$/;
const ISO = /^(\d{4}-\d\d-\d\d)(?:T(\d\d:\d\d:\d\d)(\.\d+)?)?(Z|[+-]\d\d:\d\d)?$/;

/** `68-145-0:0:0.065536` as ISO 8601, with its fraction kept digit for digit. */
export function parseDate(text: string): string | undefined {
  const match = DATE.exec(text);
  if (!match) return undefined;
  const [given = 0, day = 0, hour = 0, minute = 0, second = 0] = match.slice(1, 6).map(Number);
  const year = match[1]?.length === 4 ? given : FIRST_YEAR + ((given + 2000 - FIRST_YEAR) % 100);
  const date = new Date(Date.UTC(year, 0, day, hour, minute, second));
  if (date.getUTCFullYear() !== year || hour > 23 || minute > 59 || second > 59) return undefined;
  return `${date.toISOString().slice(0, 19)}${match[6] ?? ''}Z`;
}

export function formatDate(iso: string): string | undefined {
  const [, day, time = '00:00:00', fraction = '', zone = 'Z'] = ISO.exec(iso) ?? [];
  const date = new Date(`${day}T${time}${zone}`);
  if (Number.isNaN(date.getTime())) return undefined;
  const year = date.getUTCFullYear();
  const yearText = String(year).slice(year >= FIRST_YEAR && year < FIRST_YEAR + 100 ? 2 : 0);
  const dayOfYear = String(Math.floor((date.getTime() - Date.UTC(year, 0, 0)) / DAY)).padStart(3, '0');
  return `${yearText}-${dayOfYear}-${date.toISOString().slice(11, 19)}${fraction}`;
}

export type TimeCount = Pick<TimeType, 'kind' | 'epoch' | 'scale' | 'fine'>;

/**
 * How a time counts, given the values of the epoch mnemonic that it names and of GBL_DEF_EPOCH. An epoch's fraction is
 * no part of the date: read as microseconds, it is the number of ticks in a second.
 */
export function clockOf(code: TimeCode, named: string | undefined, usual: string | undefined): TimeCount {
  const epoch = named ?? usual ?? MOC_EPOCH;
  const ticks = Number(/\.(\d+)/.exec(epoch)?.[1]?.padEnd(6, '0') ?? 0);
  // The usual epoch's 65,536 describes CUC subseconds; the other types have a tick of their own.
  const applies = named !== undefined || (code.fineBits === 16 && code.scale === 1);
  const ticksPerSecond = (applies && ticks) || code.ticksPerSecond;
  return compact({
    kind: code.absolute ? 'absoluteTime' : 'relativeTime',
    epoch: code.absolute ? `${epoch.slice(0, 19)}Z` : undefined,
    scale: code.scale,
    fine: code.fineBits ? { sizeInBits: code.fineBits, ticksPerSecond } : undefined,
  });
}

export function sameClock(a: TimeCount, b: TimeCount): boolean {
  const sameFine = a.fine?.sizeInBits === b.fine?.sizeInBits && a.fine?.ticksPerSecond === b.fine?.ticksPerSecond;
  return a.kind === b.kind && a.epoch === b.epoch && a.scale === b.scale && sameFine;
}
