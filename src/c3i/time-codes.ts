import {
  dayOf,
  parseReading,
  readingText,
  SECONDS_PER_DAY,
  timeError,
  uniformReading,
  uniformSeconds,
} from './calendar.js';
import { checkUtc, taiToUtc, utcToTai } from './leap-seconds.js';
import { minus, nearest, plus, ratio, times, type Ratio } from './ratio.js';
import { parseEpoch, secondsSince, type Epoch } from './time.js';

/** The CCSDS unsegmented code. Past 4 and 3 octets it needs the second P-field octet of CCSDS 301.0-B-4. */
export interface CucFormat {
  readonly code: 'cuc';
  readonly coarseOctets: number;
  readonly fineOctets: number;
  /** An agency's own epoch, as a time type gives it. Absent for 1958-01-01 TAI. */
  readonly epoch?: string;
}

/** The CCSDS day-segmented code, which follows UTC. */
export interface CdsFormat {
  readonly code: 'cds';
  readonly dayOctets: 2 | 3;
  /** 2 count microseconds, and 4 picoseconds. */
  readonly submillisecondOctets: 0 | 2 | 4;
  /** An agency's own first day. Absent for 1958-01-01. */
  readonly epoch?: string;
}

export type TimeCodeFormat = CucFormat | CdsFormat;

/** Table E1.5-1's relative time. It counts every second, as GPS does. */
export const RELATIVE_TIME: CucFormat = { code: 'cuc', coarseOctets: 4, fineOctets: 4, epoch: 'GPS' };

function utcText({ atomic, start }: Epoch, seconds: Ratio): string {
  return `${readingText((atomic ? taiToUtc : uniformReading)(plus(start, seconds)))}Z`;
}

function segmentOctets(format: TimeCodeFormat): number[] {
  const within = (value: number, min: number, max: number): boolean =>
    Number.isInteger(value) && value >= min && value <= max;
  if (format.code === 'cuc') {
    if (within(format.coarseOctets, 1, 7) && within(format.fineOctets, 0, 10)) {
      return [format.coarseOctets + format.fineOctets];
    }
  } else if (within(format.dayOctets, 2, 3) && [0, 2, 4].includes(format.submillisecondOctets)) {
    return [format.dayOctets, 4, format.submillisecondOctets];
  }
  throw timeError('CCSDS 301.0 has no time code of these sizes');
}

function firstDay({ epoch = '1958-01-01' }: CdsFormat): number {
  const { day, second } = parseReading(epoch);
  if (second.n !== 0n) throw timeError(`a day-segmented code's epoch must be a midnight, not ${epoch}`);
  return day;
}

const ticksPerMillisecond = (format: CdsFormat): bigint =>
  ({ 0: 1n, 2: 1000n, 4: 1_000_000_000n })[format.submillisecondOctets];
const ticksPerSecond = (format: CucFormat): bigint => 256n ** BigInt(format.fineOctets);

/** A T-field as UTC, in ASCII code A and exact to its last bit. */
export function decodeTimeCode(format: TimeCodeFormat, tField: Uint8Array): string {
  const sizes = segmentOctets(format);
  const size = sizes.reduce((sum, octets) => sum + octets);
  if (tField.length !== size) throw timeError(`the T-field must have ${size} octets, not ${tField.length}`);
  let at = 0;
  const [first = 0n, milliseconds = 0n, ticks = 0n] = sizes.map((octets) =>
    tField.subarray(at, (at += octets)).reduce((value, octet) => (value << 8n) | BigInt(octet), 0n),
  );
  if (format.code === 'cuc') return utcText(parseEpoch(format.epoch ?? 'TAI'), ratio(first, ticksPerSecond(format)));
  const perMillisecond = ticksPerMillisecond(format);
  if (ticks >= perMillisecond) throw timeError(`the submillisecond segment, ${ticks}, is a millisecond or more`);
  const second = ratio(milliseconds * perMillisecond + ticks, 1000n * perMillisecond);
  return `${readingText(checkUtc({ day: firstDay(format) + Number(first), second }))}Z`;
}

function segmentsOf(format: TimeCodeFormat, utc: string): bigint[] {
  if (format.code === 'cuc') {
    return [nearest(times(secondsSince(parseEpoch(format.epoch ?? 'TAI'), utc), ratio(ticksPerSecond(format))))];
  }
  const perMillisecond = ticksPerMillisecond(format);
  const perSecond = ratio(1000n * perMillisecond);
  // Rounding in TAI carries into a leap second or the next day, whichever follows.
  const { day, second } = taiToUtc(ratio(nearest(times(utcToTai(parseReading(utc)), perSecond)), perSecond.n));
  const ticks = times(second, perSecond).n;
  return [BigInt(day - firstDay(format)), ticks / perMillisecond, ticks % perMillisecond];
}

/** The T-field nearest to a UTC time. A time outside the code's range is an error. */
export function encodeTimeCode(format: TimeCodeFormat, utc: string): Uint8Array {
  const sizes = segmentOctets(format);
  const segments = segmentsOf(format, utc);
  const octets = sizes.flatMap((size, index) => {
    const value = segments[index] ?? 0n;
    if (value >> BigInt(8 * size)) throw timeError(`${utc} is outside the range of this time code`);
    return Array.from({ length: size }, (_, at) => Number((value >> BigInt(8 * (size - 1 - at))) & 0xffn));
  });
  return Uint8Array.from(octets);
}

export function encodePField(format: TimeCodeFormat): Uint8Array {
  segmentOctets(format);
  if (format.code === 'cds') {
    const epoch = firstDay(format) === dayOf(1958, 1, 1) ? 0 : 0x08;
    return Uint8Array.of(0x40 | epoch | ((format.dayOctets - 2) << 2) | (format.submillisecondOctets / 2));
  }
  const coarse = Math.min(format.coarseOctets, 4);
  const fine = Math.min(format.fineOctets, 3);
  const first = ((format.epoch ?? 'TAI') === 'TAI' ? 0x10 : 0x20) | ((coarse - 1) << 2) | fine;
  const second = ((format.coarseOctets - coarse) << 5) | ((format.fineOctets - fine) << 2);
  return second ? Uint8Array.of(0x80 | first, second) : Uint8Array.of(first);
}

/** The format that a leading P-field states, and the octets after it. It cannot say what an agency's epoch is. */
export function decodePField(bytes: Uint8Array, agencyEpoch?: string): { format: TimeCodeFormat; rest: Uint8Array } {
  const [first = 0, next] = bytes;
  const id = (first >> 4) & 7;
  const extended = first >= 0x80;
  const second = extended ? next : 0;
  const isCuc = (id === 1 || id === 2) && second !== undefined && second < 0x80;
  const isCds = id === 4 && !extended && (first & 3) !== 3;
  if (!isCuc && !isCds) throw timeError('the P-field is not that of an unsegmented or day-segmented code');
  const ownEpoch = isCuc ? id === 2 : (first & 0x08) !== 0;
  if (ownEpoch && agencyEpoch === undefined) throw timeError("the P-field calls for the agency's epoch");
  const epoch = ownEpoch ? { epoch: agencyEpoch } : {};
  const format: TimeCodeFormat = isCuc
    ? {
        code: 'cuc',
        coarseOctets: ((first >> 2) & 3) + 1 + (second >> 5),
        fineOctets: (first & 3) + ((second >> 2) & 7),
      }
    : { code: 'cds', dayOctets: first & 4 ? 3 : 2, submillisecondOctets: first & 2 ? 4 : first & 1 ? 2 : 0 };
  return { format: { ...format, ...epoch }, rest: bytes.subarray(extended ? 2 : 1) };
}

/** A UTC time in CCSDS ASCII code A (`2010-01-18T17:20:43Z`) or B (`2010-018T17:20:43Z`). */
export function toAsciiTimeCode(utc: string, code: 'A' | 'B'): string {
  return `${readingText(checkUtc(parseReading(utc)), code)}Z`;
}

export type TimeScale = 'utc' | 'tai' | 'gps';

const SECONDS_BEHIND_TAI = { tai: ratio(0), gps: ratio(19) };

/** What one scale's clock shows at the instant when another's shows `time`. Only UTC ends in `Z`. */
export function convertTimeScale(time: string, from: TimeScale, to: TimeScale): string {
  const reading = parseReading(time);
  const tai = from === 'utc' ? utcToTai(reading) : plus(uniformSeconds(reading), SECONDS_BEHIND_TAI[from]);
  if (to === 'utc') return `${readingText(taiToUtc(tai))}Z`;
  return readingText(uniformReading(minus(tai, SECONDS_BEHIND_TAI[to])));
}

/** The time in a DEM's header (J2.77 to J2.79). */
export interface DemTime {
  readonly seconds: number;
  readonly milliseconds: number;
  readonly epoch: 'epoch1970' | 'epoch2000';
  /** UTC counts days of 86,400 s. TAI counts every second, from its own midnight. */
  readonly scale: 'utc' | 'tai';
}

function demEpoch({ epoch, scale }: Pick<DemTime, 'epoch' | 'scale'>): Epoch {
  if (!['epoch1970', 'epoch2000'].includes(epoch) || !['utc', 'tai'].includes(scale)) {
    throw timeError(`a DEM's time cannot have epoch ${epoch} and scale ${scale}`);
  }
  return { atomic: scale === 'tai', start: ratio(epoch === 'epoch2000' ? dayOf(2000, 1, 1) * SECONDS_PER_DAY : 0) };
}

export function decodeDemTime(time: DemTime): string {
  const { seconds, milliseconds } = time;
  if (seconds !== seconds >>> 0 || milliseconds !== milliseconds >>> 0 || milliseconds > 999) {
    throw timeError(`${seconds} s and ${milliseconds} ms is not a DEM's time`);
  }
  return utcText(demEpoch(time), ratio(1000 * seconds + milliseconds, 1000));
}

export function encodeDemTime(
  utc: string,
  { epoch = 'epoch1970', scale = 'utc' }: Partial<Pick<DemTime, 'epoch' | 'scale'>> = {},
): DemTime {
  const total = Number(nearest(times(secondsSince(demEpoch({ epoch, scale }), utc), ratio(1000))));
  if (total < 0 || total >= 1000 * 2 ** 32) throw timeError(`${utc} is outside the range of a DEM's time`);
  return { seconds: Math.floor(total / 1000), milliseconds: total % 1000, epoch, scale };
}
