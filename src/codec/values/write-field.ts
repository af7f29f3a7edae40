import { isDeepStrictEqual } from 'node:util';
import { through } from '../../layout/index.js';
import {
  isNumeric,
  isRecord,
  isScalarType,
  type BitRun,
  type DataType,
  type Encoding,
  type StringEncoding,
  type Value,
} from '../../model/index.js';
import { valueRuns } from './bit-order.js';
import { bytesOfInteger, hexOf } from './bits.js';
import { chooseTextCoding } from './charsets.js';
import { badValue, outOfRange, shown } from '../faults.js';
import { floatBits } from './floats.js';
import { integerBits } from './integers.js';
import { findTerminator, prefixRuns, terminatorOf } from './read-field.js';

/** A value's bits, most significant first, and where they go in its field. */
export interface FieldBits {
  readonly sizeInBits: number;
  /** Right-aligned. */
  readonly bytes: Uint8Array;
  readonly runs: readonly BitRun[];
}

export function bytesOfHex(hex: unknown): Uint8Array {
  const digits = typeof hex === 'string' ? /^(?:0x)?([0-9a-f]*)$/i.exec(hex)?.[1] : undefined;
  if (digits === undefined) throw badValue(`${shown(hex)} is not a string of hex digits`);
  return Buffer.from(digits.length % 2 ? `0${digits}` : digits, 'hex');
}

function exactBytes(hex: unknown, size: number | undefined): Uint8Array {
  const bytes = bytesOfHex(hex);
  const sizeInBits = size ?? bytes.length * 8;
  if (bytes.length !== Math.ceil(sizeInBits / 8) || (bytes[0] ?? 0) >> (sizeInBits % 8 || 8)) {
    throw outOfRange(`${shown(hex)} is not ${sizeInBits} bits, right-aligned in ${Math.ceil(sizeInBits / 8)} bytes`);
  }
  return bytes;
}

function contentOf(encoding: StringEncoding, raw: Value): Uint8Array {
  if (isRecord(raw)) return bytesOfHex(raw.hex);
  if (typeof raw !== 'string') throw badValue(`${shown(raw)} is not text`);
  const bytes = chooseTextCoding(encoding).encode(raw);
  if (!bytes)
    throw badValue(`${shown(raw)} cannot be written in ${encoding.isBinary ? 'whole bytes of hex' : encoding.charset}`);
  return bytes;
}

/** The bits that text needs, with its prefix or its terminator. */
export function measureText(encoding: StringEncoding, raw: Value): number {
  const delimiter = encoding.lengthPrefixInBits || 8 * terminatorOf(encoding).length;
  return 8 * contentOf(encoding, raw).length + delimiter;
}

/** How many bytes of text a field holds. One with no size of its own is ended by its terminator, which must fit. */
function measureRoom(encoding: StringEncoding, size: number | undefined): number {
  const { lengthPrefixInBits: prefix = 0, maxSizeInBits = Infinity } = encoding;
  const countable = prefix ? 2 ** prefix - 1 : Infinity;
  if (size === undefined) {
    const mark = prefix ? 0 : terminatorOf(encoding).length;
    return Math.min(countable, Math.floor(maxSizeInBits / 8) - mark);
  }
  if (size > maxSizeInBits && typeof encoding.sizeInBits !== 'number') {
    throw outOfRange(`its size comes to ${size} bits, and the most is ${maxSizeInBits}`);
  }
  if (size < prefix) throw outOfRange(`its ${size} bits cannot hold its length prefix`);
  return Math.min(countable, Math.floor((size - prefix) / 8));
}

function stringBits(encoding: StringEncoding, raw: Value, size: number | undefined): FieldBits {
  const content = contentOf(encoding, raw);
  const prefix = encoding.lengthPrefixInBits ?? 0;
  const mark = prefix ? new Uint8Array() : terminatorOf(encoding);
  // A terminator of several bytes may also begin in the text's last ones.
  const end = prefix ? -1 : findTerminator(Buffer.concat([content, mark]), encoding);
  if (end >= 0 && end < content.length) throw badValue(`${shown(raw)} holds its own terminator`);
  const most = measureRoom(encoding, size);
  if (content.length > most) {
    const beside = size === undefined && mark.length > 0 ? ' before its terminator' : '';
    throw outOfRange(`${shown(raw)} takes ${content.length} bytes, and the most is ${most}${beside}`);
  }

  const length = size === undefined ? content.length + mark.length : Math.floor((size - prefix) / 8);
  const count = bytesOfInteger(content.length, prefix);
  const bytes = new Uint8Array(count.length + length);
  if (encoding.padding === 'blank') bytes.fill(contentOf(encoding, ' ')[0] ?? 0);
  bytes.set(count);
  bytes.set(content, count.length);
  if (content.length + mark.length <= length) bytes.set(mark, count.length + content.length);
  const text = valueRuns(encoding, length * 8).map((run) => ({ ...run, offset: prefix + run.offset }));
  return { sizeInBits: prefix + length * 8, bytes, runs: [...prefixRuns(encoding), ...text] };
}

function plainBytes(encoding: Exclude<Encoding, StringEncoding>, raw: Value, size: number | undefined): Uint8Array {
  if (encoding.kind === 'binary') return exactBytes(raw, size);
  if (isRecord(raw)) return exactBytes(raw.hex, encoding.sizeInBits);
  if (!isNumeric(raw)) throw badValue(`${shown(raw)} is not a number`);
  const bits = encoding.kind === 'integer' ? integerBits(encoding, raw) : floatBits(encoding, Number(raw));
  return bytesOfInteger(bits, encoding.sizeInBits);
}

/** With no size, a string or a binary value takes as much room as it needs. */
export function fieldBits(encoding: Encoding, raw: Value, size?: number, pieces?: readonly BitRun[]): FieldBits {
  if (encoding.kind === 'string') {
    const field = stringBits(encoding, raw, size);
    return pieces ? { ...field, runs: through(field.runs, pieces) } : field;
  }
  const bytes = plainBytes(encoding, raw, size);
  const sizeInBits = encoding.kind === 'binary' ? (size ?? 8 * bytes.length) : encoding.sizeInBits;
  return { sizeInBits, bytes, runs: valueRuns(encoding, sizeInBits, pieces) };
}

/** Whether two raw values are sent alike, as 0.1 and its nearest 32-bit float are. */
export function sameRaw(type: DataType, a: Value, b: Value): boolean {
  if (!isScalarType(type) || type.encoding?.kind !== 'float') return isDeepStrictEqual(a, b);
  return hexOf(fieldBits(type.encoding, a).bytes) === hexOf(fieldBits(type.encoding, b).bytes);
}
