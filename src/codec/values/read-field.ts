import { through } from '../../layout/index.js';
import {
  type BitRun,
  type Encoding,
  type FloatEncoding,
  type IntegerEncoding,
  type StringEncoding,
  type Value,
} from '../../model/index.js';
import { CODE_UNIT_BYTES, valueRuns } from './bit-order.js';
import { bytesOfInteger, EXACT_BITS, gather, hexOf, readBigRuns, readBytes, readRuns, type Window } from './bits.js';
import { chooseTextCoding } from './charsets.js';
import { badLayout } from '../faults.js';
import { floatFormat } from './floats.js';
import { integerDecoder } from './integers.js';
import { asBuffer } from '../../per/values.js';

/** Gives a field's raw value. The caller has checked that the field lies inside the window. */
export type FieldReader = (window: Window, offset: number, sizeInBits: number) => Value;

function integerReader(encoding: IntegerEncoding, pieces?: readonly BitRun[]): FieldReader {
  const runs = valueRuns(encoding, encoding.sizeInBits, pieces);
  const join = encoding.sizeInBits <= EXACT_BITS ? readRuns : readBigRuns;
  const decode = integerDecoder(encoding);
  return (window, offset) => {
    const bits = join(window, offset, runs);
    return decode(bits) ?? { hex: hexOf(bytesOfInteger(bits, encoding.sizeInBits)) };
  };
}

function floatReader(encoding: FloatEncoding, pieces?: readonly BitRun[]): FieldReader {
  const { decode } = floatFormat(encoding);
  const runs = valueRuns(encoding, encoding.sizeInBits, pieces);
  const split = Math.max(0, encoding.sizeInBits - 32);
  const high = through([{ offset: 0, sizeInBits: split }], runs);
  const low = through([{ offset: split, sizeInBits: 32 }], runs);
  return (window, offset) => decode(readRuns(window, offset, high), readRuns(window, offset, low));
}

function orderedBytes(encoding: Encoding, window: Window, offset: number, size: number): Uint8Array {
  if (!encoding.byteOrder && !encoding.bitOrder) return readBytes(window, offset, size);
  return readBytes(gather(window, offset, valueRuns(encoding, size)), 0, size);
}

/** Where the bits of a string's length prefix lie. Only a little-endian string turns it round. */
export function prefixRuns({ byteOrder, lengthPrefixInBits: sizeInBits = 0 }: StringEncoding): readonly BitRun[] {
  const order = byteOrder === 'littleEndian' ? byteOrder : undefined;
  return valueRuns({ kind: 'integer', form: 'unsigned', sizeInBits, byteOrder: order }, sizeInBits);
}

/** A terminator narrower than a code unit, such as 00 in UTF-16, stands for a whole unit. */
export function terminatorOf({ charset, terminator = '' }: StringEncoding): Uint8Array {
  const digits = terminator ? 2 * (CODE_UNIT_BYTES[charset] ?? 1) : 0;
  return Buffer.from(charset.endsWith('le') ? terminator.padEnd(digits, '0') : terminator.padStart(digits, '0'), 'hex');
}

/** The first terminator that starts on a code unit, or -1. */
export function findTerminator(bytes: Uint8Array, encoding: StringEncoding): number {
  if (!encoding.terminator) return -1;
  const [text, mark, unit] = [asBuffer(bytes), terminatorOf(encoding), CODE_UNIT_BYTES[encoding.charset] ?? 1];
  let at = text.indexOf(mark);
  while (at > 0 && at % unit !== 0) at = text.indexOf(mark, at + 1);
  return at;
}

function withoutPadding(bytes: Uint8Array, unit: number): Uint8Array {
  return bytes.subarray(0, Math.ceil((bytes.findLastIndex((byte) => byte !== 0) + 1) / unit) * unit);
}

function textBytes(encoding: StringEncoding, window: Window, offset: number, size: number): Uint8Array {
  const prefix = encoding.lengthPrefixInBits ?? 0;
  if (size < prefix) throw badLayout(`its ${size} bits cannot hold its length prefix`);
  const bytes = orderedBytes(encoding, window, offset + prefix, size - prefix - ((size - prefix) % 8));
  if (prefix) {
    const length = readRuns(window, offset, prefixRuns(encoding));
    if (length > bytes.length) throw badLayout(`its prefix counts ${length} bytes in a field of ${bytes.length}`);
    return bytes.subarray(0, length);
  }
  if (encoding.isBinary) return bytes;
  const end = findTerminator(bytes, encoding);
  return end >= 0 ? bytes.subarray(0, end) : withoutPadding(bytes, CODE_UNIT_BYTES[encoding.charset] ?? 1);
}

/** The size of a string that ends where its prefix or its terminator says, or else with the message. */
export function measureString(encoding: StringEncoding, window: Window, offset: number): number {
  const { lengthPrefixInBits: prefix, maxSizeInBits = Infinity, terminator } = encoding;
  const left = window.sizeInBits - offset;
  if (offset < 0 || left < (prefix ?? 0)) return prefix ?? 0;
  if (prefix) {
    const size = 8 * readRuns(window, offset, prefixRuns(encoding));
    if (size > maxSizeInBits) throw badLayout(`its prefix counts ${size} bits, and the most is ${maxSizeInBits}`);
    return prefix + size;
  }
  const room = Math.floor(Math.min(left, maxSizeInBits) / 8) * 8;
  if (!terminator) return room;
  // The search widens by doubling, so that many short strings in a long message stay linear.
  for (let reach = 512; ; reach *= 2) {
    const end = findTerminator(orderedBytes(encoding, window, offset, Math.min(reach, room)), encoding);
    if (end >= 0) return 8 * (end + terminatorOf(encoding).length);
    if (reach >= room) break;
  }
  if (left < maxSizeInBits) throw badLayout('the message ends before its terminator');
  return room;
}

/** Bits that are no value of their encoding, such as ill-formed text, are kept as `{ hex }`. */
export function fieldReader(encoding: Encoding, pieces?: readonly BitRun[]): FieldReader {
  if (encoding.kind === 'integer') return integerReader(encoding, pieces);
  if (encoding.kind === 'float') return floatReader(encoding, pieces);
  const read: FieldReader = (window, offset, size) => {
    if (encoding.kind === 'binary') return hexOf(orderedBytes(encoding, window, offset, size));
    const bytes = textBytes(encoding, window, offset, size);
    return chooseTextCoding(encoding).decode(bytes) ?? { hex: hexOf(bytes) };
  };
  if (!pieces) return read;
  return (window, offset) => {
    const joined = gather(window, offset, pieces);
    return read(joined, 0, joined.sizeInBits);
  };
}
