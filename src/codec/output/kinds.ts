import { parseEpoch } from '../../c3i/time.js';
import { integerRange, XtcekitError, type Numeric, type ScalarType, type TimeType } from '../../model/index.js';
import { resultOrFault } from '../faults.js';
import { isAlwaysNumeric } from '../values/to-eng.js';

/** What every value of a column is. `bytes` are held as hex and a `time` as ISO 8601, as in decoded lines. */
export type ColumnKind =
  | { readonly is: 'integer'; readonly min: Numeric; readonly max: Numeric }
  | { readonly is: 'float32' | 'float64' | 'boolean' | 'text' | 'bytes' }
  | { readonly is: 'time'; readonly fitsTimestamp: boolean };

export const TEXT: ColumnKind = { is: 'text' };
const FLOAT64: ColumnKind = { is: 'float64' };

export function unsigned(sizeInBits: number): ColumnKind {
  return { is: 'integer', ...integerRange({ kind: 'integer', form: 'unsigned', sizeInBits }) };
}

function fitsDouble(kind: ColumnKind): boolean {
  if (kind.is === 'integer') return typeof kind.min === 'number' && typeof kind.max === 'number';
  return kind.is === 'float32' || kind.is === 'float64';
}

/** The narrowest kind that holds the values of both. */
export function widen(a: ColumnKind, b: ColumnKind): ColumnKind {
  if (a.is === 'integer' && b.is === 'integer') {
    return { is: 'integer', min: a.min < b.min ? a.min : b.min, max: a.max > b.max ? a.max : b.max };
  }
  if (a.is === b.is) return a.is === 'time' && a.fitsTimestamp ? b : a;
  return fitsDouble(a) && fitsDouble(b) ? FLOAT64 : TEXT;
}

/** The number that an encoding gives, before any calibration. */
function countKind({ encoding }: ScalarType): ColumnKind {
  if (encoding?.kind === 'integer') return { is: 'integer', ...integerRange(encoding) };
  if (encoding?.kind === 'float') {
    return encoding.form === 'ieee754' && encoding.sizeInBits <= 32 ? { is: 'float32' } : FLOAT64;
  }
  if (encoding?.kind !== 'binary') return FLOAT64;
  const size = encoding.sizeInBits;
  return typeof size === 'number' && size >= 1 && size <= 64 ? unsigned(size) : TEXT;
}

/** BCD is text, like a string, since an ill-formed value is kept as `{"hex": ...}`. */
export function rawKind(type: ScalarType): ColumnKind {
  return isAlwaysNumeric(type) ? countKind(type) : type.encoding?.kind === 'binary' ? { is: 'bytes' } : TEXT;
}

/** Whether every value is a whole number of microseconds, on a clock that has no leap seconds. */
function fitsTimestamp(
  { encoding, calibrator, contextCalibrators, scale, offset = 0, fine }: TimeType,
  epoch: string,
): boolean {
  if (encoding?.kind !== 'integer' || calibrator || contextCalibrators) return false;
  const parsed = resultOrFault(() => parseEpoch(epoch));
  if (parsed instanceof XtcekitError) return false;
  const { atomic, start } = parsed;
  const steps = [scale * 1e6, offset * 1e6, 1e6 / (fine?.ticksPerSecond ?? 1)];
  return !atomic && (start.n * 1_000_000n) % start.d === 0n && steps.every(Number.isSafeInteger);
}

export function engKind(type: ScalarType): ColumnKind {
  switch (type.kind) {
    case 'integer':
    case 'float':
      if (type.calibrator) return FLOAT64;
      return type.contextCalibrators ? widen(FLOAT64, countKind(type)) : countKind(type);
    case 'boolean':
      return { is: 'boolean' };
    case 'binary':
      return { is: 'bytes' };
    case 'relativeTime':
      return FLOAT64;
    case 'absoluteTime':
      if (type.relativeTo || type.encoding?.kind === 'string') return TEXT;
      return type.epoch === undefined ? FLOAT64 : { is: 'time', fitsTimestamp: fitsTimestamp(type, type.epoch) };
    default:
      return TEXT;
  }
}
