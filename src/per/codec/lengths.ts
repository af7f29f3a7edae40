import { describeBounds } from '../constraints.js';
import { Asn1ValueError } from '../errors.js';
import type { Asn1Value, Bounds } from '../types.js';
import { widthOf, type Coder } from './coder.js';
import type { BitReader } from './reader.js';
import { completeEncoding, type BitWriter } from './writer.js';

const BLOCK = 16_384;
const MAX_BLOCKS = 4;

type WriteItems<T> = (writer: BitWriter, value: T, from: number, count: number) => void;
type ReadItems<T> = (reader: BitReader, into: T, count: number) => void;

/** A length determinant with its items, in fragments where there are 16K or more (X.691 11.9). */
export function writeFragments<T>(writer: BitWriter, value: T, length: number, items: WriteItems<T>): void {
  let from = 0;
  while (length - from >= BLOCK) {
    const blocks = Math.min(MAX_BLOCKS, Math.floor((length - from) / BLOCK));
    writer.bits(0xc0 | blocks, 8);
    items(writer, value, from, blocks * BLOCK);
    from += blocks * BLOCK;
  }
  const rest = length - from;
  if (rest < 128) writer.bits(rest, 8);
  else writer.bits(0x8000 | rest, 16);
  items(writer, value, from, rest);
}

/** A result of 16K or more is a fragment, and another length follows its items. */
function readLength(reader: BitReader): number {
  const first = reader.bits(8);
  if (first < 0x80) return first;
  if (first < 0xc0) return ((first & 0x3f) << 8) | reader.bits(8);
  const blocks = first & 0x3f;
  if (blocks >= 1 && blocks <= MAX_BLOCKS) return blocks * BLOCK;
  throw reader.fault(`a fragment has 1 to ${MAX_BLOCKS} blocks, not ${blocks}`, reader.position - 8);
}

export function readFragments<T>(reader: BitReader, into: T, items: ReadItems<T>): number {
  for (let total = 0; ;) {
    const count = readLength(reader);
    items(reader, into, count);
    total += count;
    if (count < BLOCK) return total;
  }
}

/** How a size constraint frames the items of a string or list. */
export interface LengthForm {
  write<T>(writer: BitWriter, value: T, length: number, items: WriteItems<T>): void;
  read<T>(reader: BitReader, into: T, items: ReadItems<T>): number;
}

/** The one length that a size permits, if that needs no length on the wire. */
export function fixedLengthOf({ min, max = Infinity, extensible }: Bounds<number>): number | undefined {
  return min === max && max < MAX_BLOCKS * BLOCK && !extensible ? max : undefined;
}

export function framingOf(size: Bounds<number>): LengthForm {
  const { min = 0, max = Infinity, extensible } = size;
  const width = max < MAX_BLOCKS * BLOCK ? widthOf(max - min) : undefined;
  const outside = (length: number): string => `the size ${length} is outside ${describeBounds(size)}`;
  return {
    write(writer, value, length, items) {
      const inRoot = length >= min && length <= max;
      if (extensible) writer.bits(inRoot ? 0 : 1, 1);
      else if (!inRoot) throw new Asn1ValueError(outside(length));
      if (width === undefined || !inRoot) return writeFragments(writer, value, length, items);
      writer.bits(length - min, width);
      items(writer, value, 0, length);
    },
    read(reader, into, items) {
      const start = reader.position;
      if (extensible && reader.bits(1)) return readFragments(reader, into, items);
      const length = width === undefined ? readFragments(reader, into, items) : min + reader.bits(width);
      if (length < min || length > max) throw reader.fault(outside(length), start);
      if (width !== undefined) items(reader, into, length);
      return length;
    },
  };
}

export const writeOctetItems: WriteItems<Uint8Array> = (writer, bytes, from, count) =>
  writer.run(bytes, from, count * 8);
export const readOctetItems: ReadItems<Uint8Array[]> = (reader, pieces, count) => pieces.push(reader.run(count * 8));

export function joined(pieces: readonly Uint8Array[]): Uint8Array {
  return pieces.length === 1 ? (pieces[0] as Uint8Array) : new Uint8Array(Buffer.concat(pieces));
}

export function writeOctets(writer: BitWriter, bytes: Uint8Array): void {
  writeFragments(writer, bytes, bytes.length, writeOctetItems);
}

export function readOctets(reader: BitReader): Uint8Array {
  const pieces: Uint8Array[] = [];
  readFragments(reader, pieces, readOctetItems);
  return joined(pieces);
}

/** A normally small number (X.691 11.6), as the index of an extension is. */
export function writeSmallNumber(writer: BitWriter, value: number): void {
  if (value < 64) return writer.bits(value, 7);
  const octets = Math.ceil(widthOf(value) / 8);
  writer.bits(0x100 | octets, 9);
  writer.number(value, octets * 8);
}

export function readSmallNumber(reader: BitReader): number {
  if (!reader.bits(1)) return reader.bits(6);
  const octets = reader.bits(8);
  if (octets < 1 || octets > 6) throw reader.fault("an extension's index has 1 to 6 octets", reader.position - 8);
  return reader.number(octets * 8);
}

/** An extension travels as a complete encoding behind a length, so that older decoders can skip it (X.691 11.2). */
export function writeOpenType(writer: BitWriter, coder: Coder, value: unknown): void {
  writeOctets(writer, completeEncoding(coder, value, writer.depth));
}

export function readOpenType(reader: BitReader, coder: Coder): Asn1Value {
  const starts: { outer: number; inner: number }[] = [];
  let length = 0;
  const { bytes, end, viewEnd, locate, position: lengthAt } = reader;
  readFragments(reader, starts, (_reader, _starts, count) => {
    reader.need(count * 8);
    starts.push({ outer: reader.position, inner: length });
    reader.position += count * 8;
    length += count * 8;
  });
  const after = reader.position;
  if (starts.length === 1) reader.position = after - length;
  else {
    reader.position = lengthAt;
    reader.bytes = readOctets(reader);
    reader.position = reader.viewEnd = 0;
    reader.locate = (position) => {
      const { outer = 0, inner = 0 } = starts.findLast((start) => start.inner <= position) ?? {};
      return locate ? locate(outer + position - inner) : outer + position - inner;
    };
  }
  const start = reader.position;
  reader.end = start + length;
  const value = coder.decode(reader);
  // Erlang sends no octet at all for some values that take no bits, and the meaning is clear.
  if (length > 0) reader.finish(start);
  reader.bytes = bytes;
  reader.position = after;
  reader.end = end;
  reader.viewEnd = viewEnd;
  reader.locate = locate;
  return value;
}
