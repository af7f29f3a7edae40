import { Asn1ValueError } from '../errors.js';
import { MAX_ENCODING_BYTES, MAX_VALUE_DEPTH } from '../limits.js';

/** The engine makes arrays of up to 64 bytes cheaply. Longer results share a block, as Node's buffers do. */
const MAX_CHEAP_BYTES = 64;
const BLOCK_BYTES = 16_384;
let block = new ArrayBuffer(0);
let blockView = new DataView(block);
let blockUsed = 0;

/** Copying a short result by hand costs less than making the view that `set` would need. */
function copyOf({ bytes, view, length }: BitWriter): Uint8Array {
  if (length > BLOCK_BYTES / 8) return bytes.slice(0, length);
  if (length <= MAX_CHEAP_BYTES) {
    const copy = new Uint8Array(length);
    for (let at = 0; at < length; at++) copy[at] = bytes[at] as number;
    return copy;
  }
  if (blockUsed + length > block.byteLength) {
    block = new ArrayBuffer(BLOCK_BYTES);
    blockView = new DataView(block);
    blockUsed = 0;
  }
  const target = blockView;
  const start = blockUsed;
  const last = length - 4;
  for (let at = 0; at < last; at += 4) target.setInt32(start + at, view.getInt32(at, true), true);
  target.setInt32(start + last, view.getInt32(last, true), true);
  blockUsed += length;
  return new Uint8Array(block, start, length);
}

export class BitWriter {
  bytes = new Uint8Array(1024);
  view = new DataView(this.bytes.buffer);
  /** Whole bytes written. */
  length = 0;
  /** Its low `pendingCount` bits, fewer than eight, are not yet in `bytes`. */
  pending = 0;
  pendingCount = 0;
  depth = 0;

  /** Up to 24 bits; `value` must fit them. */
  bits(value: number, count: number): void {
    this.reserve(0);
    const pending = (this.pending << count) | value;
    const total = this.pendingCount + count;
    this.view.setInt32(this.length, pending << (32 - total));
    this.pending = pending & 0x7f;
    this.pendingCount = total & 7;
    this.length += total >> 3;
  }

  /** Takes in `count` bits that were stored straight into `view`, behind the pending ones. */
  advance(count: number): void {
    const total = this.pendingCount + count;
    this.length += total >> 3;
    this.pendingCount = total & 7;
    this.pending = (this.bytes[this.length] as number) >> (8 - this.pendingCount);
  }

  /** Makes room for `count` bytes, and for the whole word that the last write stores. */
  reserve(count: number): void {
    if (this.length + count + 4 > this.bytes.length) this.#grow(count + 4);
  }

  /** Up to 53 bits. */
  number(value: number, count: number): void {
    if (count <= 24) return this.bits(value, count);
    const high = Math.floor(value / 0x1000000);
    if (count > 48) this.number(high, count - 24);
    else this.bits(high, count - 24);
    this.bits(value & 0xffffff, 24);
  }

  bigint(value: bigint, count: number): void {
    if (count <= 53) return this.number(Number(value), count);
    if (count <= 101) {
      this.number(Number(value >> 48n), count - 48);
      return this.number(Number(BigInt.asUintN(48, value)), 48);
    }
    const hex = (value << BigInt(-count & 7)).toString(16).padStart(Math.ceil(count / 8) * 2, '0');
    this.run(Buffer.from(hex, 'hex'), 0, count);
  }

  /** `count` bits, from the top of `source[first]`. */
  run(source: Uint8Array, first: number, count: number): void {
    const whole = Math.floor(count / 8);
    this.reserve(whole);
    const { bytes, length, pendingCount } = this;
    if (whole > 32 && pendingCount === 0) bytes.set(source.subarray(first, first + whole), length);
    else {
      let { pending } = this;
      for (let index = 0; index < whole; index++) {
        pending = (pending << 8) | (source[first + index] as number);
        bytes[length + index] = pending >> pendingCount;
      }
      this.pending = pending & 0x7f;
    }
    this.length += whole;
    if (count & 7) this.bits((source[first + whole] as number) >> (-count & 7), count & 7);
  }

  enter(): void {
    if (++this.depth > MAX_VALUE_DEPTH) throw new Asn1ValueError(`nesting is limited to ${MAX_VALUE_DEPTH} levels`);
  }

  reset(depth: number): void {
    this.length = this.pending = this.pendingCount = 0;
    this.depth = depth;
  }

  /** The complete encoding: padded to a whole octet, and never empty (X.691 11.1). */
  finish(): Uint8Array {
    if (this.pendingCount > 0 || this.length === 0) this.bits(0, 8 - this.pendingCount);
    return copyOf(this);
  }

  #grow(extra: number): void {
    const needed = this.length + extra;
    if (needed > MAX_ENCODING_BYTES) throw new Asn1ValueError(`an encoding is limited to ${MAX_ENCODING_BYTES} bytes`);
    const larger = new Uint8Array(Math.min(needed * 2, MAX_ENCODING_BYTES));
    larger.set(this.bytes);
    this.bytes = larger;
    this.view = new DataView(larger.buffer);
  }
}

const MAX_SPARE_BYTES = 2 ** 17;
const spareWriters: BitWriter[] = [];

/** Writers are reused, since making a buffer costs more than encoding a small message. */
export function completeEncoding(
  coder: { encode: (writer: BitWriter, value: unknown) => void },
  value: unknown,
  depth: number,
): Uint8Array {
  const writer = spareWriters.pop() ?? new BitWriter();
  writer.reset(depth);
  coder.encode(writer, value);
  const bytes = writer.finish();
  if (writer.bytes.length <= MAX_SPARE_BYTES) spareWriters.push(writer);
  return bytes;
}
