import { expandFormulas } from '../../../adapt/curves/formulas.js';
import type { ItemReport } from '../../../adapt/item-report.js';
import { assumeEncoding, listStates, restateTime } from '../../../adapt/plain-types.js';
import type { RangedValue } from '../../../adapt/ranges.js';
import {
  compact,
  evaluateCurve,
  invertExactly,
  isNumeric,
  isPlainCurve,
  toNumeric,
  type Encoding,
  type Numeric,
  type ScalarType,
  type TimeType,
  type Value,
} from '../../../model/index.js';
import { formatDate, parseDate } from '../epochs.js';
import { wholeCode } from '../type-codes.js';

/** A type cut down to what ITOS has: numbers, states, text and its own times, always with an encoding. */
export type StorableType = ScalarType & RangedValue & { readonly encoding: Encoding };

export interface StoredEncoding {
  readonly encoding: Encoding;
  /** Set when ITOS cannot interpret the value, so that only its bits are kept: what it was. */
  readonly opaque?: string;
  /** A value too wide for a word becomes this many bytes. */
  readonly bytes?: number;
}

const GROUND_STRING_BYTES = 64;
const NAMED_EPOCHS = new Map([
  ['UNIX', '1970-01-01T00:00:00Z'],
  ['TAI', '1958-01-01T00:00:00Z'],
  ['GPS', '1980-01-06T00:00:00Z'],
  ['J2000', '2000-01-01T12:00:00Z'],
]);

const unsigned = (sizeInBits: number): Encoding => ({ kind: 'integer', form: 'unsigned', sizeInBits });

function isNative(encoding: Encoding, size: number): boolean {
  if (encoding.bitOrder) return false;
  if (encoding.kind === 'integer') return size <= 64 && ['unsigned', 'twosComplement'].includes(encoding.form);
  if (encoding.kind === 'float') return encoding.form === 'ieee754' && (size === 32 || size === 64);
  if (encoding.kind === 'binary') return false;
  const ordered = !encoding.byteOrder || (String(encoding.byteOrder) === '1,0' && size % 16 === 0);
  return ordered && size % 8 === 0 && !encoding.lengthPrefixInBits && !/^(utf-16|utf-32|ebcdic)/.test(encoding.charset);
}

/** Undefined when the size depends on the message, or is neither a word nor whole bytes. */
export function storedEncoding(encoding: Encoding): StoredEncoding | undefined {
  const size = encoding.sizeInBits;
  if (typeof size !== 'number' || size < 1) return undefined;
  if (isNative(encoding, size)) return { encoding };
  const form = encoding.kind === 'string' ? encoding.charset : encoding.kind === 'binary' ? '' : encoding.form;
  const opaque = [`${size}-bit`, encoding.bitOrder && 'bit-reversed', form, encoding.kind].filter(Boolean).join(' ');
  if (size > 64) return size % 8 === 0 ? { encoding: unsigned(8), opaque, bytes: size / 8 } : undefined;
  const byteOrder = encoding.kind === 'string' ? undefined : encoding.byteOrder;
  return { encoding: compact({ ...unsigned(size), byteOrder }), opaque };
}

/** For a value that travels in no message, or whose size is not fixed. */
function groundEncoding(type: ScalarType, initialValue: Value | undefined): Encoding {
  if (type.kind === 'absoluteTime') return unsigned(32);
  if (type.kind !== 'string' && type.kind !== 'binary') {
    const assumed = assumeEncoding(type);
    // Having no packet to fit, it takes a whole word.
    return { ...assumed, sizeInBits: assumed.sizeInBits > 32 ? 64 : 32 };
  }
  const bytes = Math.max(GROUND_STRING_BYTES, typeof initialValue === 'string' ? Buffer.byteLength(initialValue) : 0);
  return { kind: 'string', charset: 'utf-8', sizeInBits: 8 * bytes };
}

/** An epoch as the reader would give it back. Undefined when it has a fraction, which ITOS uses for ticks. */
function storableEpoch(epoch: string | undefined): string | undefined {
  const date = parseDate(formatDate(NAMED_EPOCHS.get(epoch ?? '') ?? epoch ?? '') ?? '');
  return date && !/\.\d*[1-9]/.test(date) ? `${date.slice(0, 19)}Z` : undefined;
}

function storableTime(type: TimeType, encoding: Encoding, report: ItemReport): StorableType {
  const { offset, fine, relativeTo, epoch: given } = type;
  const epoch = type.kind === 'absoluteTime' ? storableEpoch(given) : undefined;
  const counted = encoding.kind === 'integer' && encoding.form === 'unsigned' && !offset && !relativeTo;
  const anchored = epoch !== undefined || type.kind === 'relativeTime';
  const hasWholeTicks = Number.isInteger(fine?.ticksPerSecond ?? 0);
  if (!counted || !anchored || !hasWholeTicks || type.calibrator || !wholeCode(type, encoding)) {
    const codes = { changed: 'itos-time-as-number', alarmLost: 'itos-alarm-lost' };
    return { ...restateTime(type, codes, 'no ITOS time has this layout and epoch', report), encoding };
  }
  if (given !== 'UNIX' && NAMED_EPOCHS.has(given ?? '')) {
    report.warn('itos-time-scale', `ITOS knows no ${given} time scale, so it counts plain seconds from ${epoch}`);
  }
  return compact({ ...type, epoch, encoding });
}

/** The nearest type that ITOS has, with a warning for each way in which it differs. */
export function storableType(
  source: ScalarType,
  given: Encoding | undefined,
  initialValue: Value | undefined,
  report: ItemReport,
): StorableType {
  const type = expandFormulas(source, 'itos-approximated', report);
  const { encoding, opaque, bytes } = (given && storedEncoding(given)) ?? {
    encoding: groundEncoding(type, initialValue),
  };
  if (opaque) {
    const dropped = type.kind === 'binary' ? '' : ', with no conversion, limits, range or default';
    report.warn(
      'itos-raw-bits',
      `ITOS has no ${opaque} type, so it is written as ${bytes ? 'an array of bytes' : 'raw bits'}${dropped}`,
    );
    return { kind: 'integer', encoding };
  }
  if (encoding.kind === 'string') {
    if (type.kind !== 'string' && given?.kind === 'string')
      report.warn('itos-type-changed', `its text is no longer read as ${type.kind}`);
    if (!/^0*$/.test(encoding.terminator ?? ''))
      report.warn('itos-type-changed', `its text no longer ends at ${encoding.terminator}`);
    if (encoding.charset !== 'utf-8' && encoding.charset !== 'ascii') {
      report.warn('itos-type-changed', `ITOS does not record that its text is ${encoding.charset}`);
    }
    if (type.alarm ?? type.contextAlarms) report.warn('itos-alarm-lost', 'ITOS has no alarms on text');
    return compact({ kind: 'string', encoding, units: type.units });
  }
  if (type.kind === 'absoluteTime' || type.kind === 'relativeTime') return storableTime(type, encoding, report);
  if (type.kind === 'boolean') {
    const states = listStates(type, encoding);
    const labels = `${states[1]?.label} and ${states[0]?.label}`;
    report.warn('itos-type-changed', `its true and false are written as the states ${labels}`);
    return { ...type, kind: 'enumerated', states, encoding };
  }
  if (type.kind !== 'string' && type.kind !== 'binary') return { ...type, encoding };
  report.warn('itos-type-changed', `its ${type.kind} value is written as the number that encodes it`);
  return { kind: 'integer', encoding };
}

/** The raw value of an engineering number, before any rounding, where it can be worked out exactly. */
function uncalibrated(type: StorableType, value: Numeric): Numeric | undefined {
  if (type.contextCalibrators) return undefined;
  if (!type.calibrator) return value;
  const { toEng, toRaw } = type.calibrator;
  const curve = !toRaw && isPlainCurve(toEng) ? invertExactly(toEng) : toRaw;
  return isPlainCurve(curve) ? evaluateCurve(curve, Number(value)) : undefined;
}

/** The raw value that an engineering value stands for, where there is one. */
export function rawValueOf(type: StorableType, value: Value | undefined): Numeric | undefined {
  if (typeof value === 'boolean') return Number(value);
  if (type.kind === 'enumerated')
    return isNumeric(value) ? value : type.states.find(({ label }) => label === value)?.value;
  const raw =
    isNumeric(value) && (type.kind === 'integer' || type.kind === 'float') ? uncalibrated(type, value) : undefined;
  if (typeof raw !== 'number') return raw;
  if (!Number.isFinite(raw)) return undefined;
  return type.encoding.kind === 'integer' ? toNumeric(BigInt(Math.sign(raw) * Math.round(Math.abs(raw)))) : raw;
}
