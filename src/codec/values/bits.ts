import { countBits } from '../../layout/index.js';
import { toNumeric, type BitRun, type Numeric } from '../../model/index.js';
import { asBuffer } from '../../per/values.js';

/** One message inside a larger buffer. A splitter moves one window along a stream, so that nothing is copied. */
export interface Window {
  view: DataView;
  /** In bytes. */
  start: number;
  sizeInBits: number;
}

/** The widest integer that a number holds exactly. */
export const EXACT_BITS = 53;

export function windowOf(bytes: Uint8Array): Window {
  return { view: new DataView(bytes.buffer, bytes.byteOffset, bytes.length), start: 0, sizeInBits: bytes.length * 8 };
}

export function hexOf(bytes: Uint8Array): string {
  return asBuffer(bytes).toString('hex');
}

/** At most 53 bits, most significant first. */
export function readBits({ view, start }: Window, offset: number, size: number): number {
  if (size === 0) return 0;
  let at = start + (offset >>> 3);
  const available = 8 - (offset & 7);
  let value = view.getUint8(at) & ((1 << available) - 1);
  if (size <= available) return value >>> (available - size);
  let left = size - available;
  for (; left >= 8; left -= 8) value = value * 256 + view.getUint8(++at);
  return left === 0 ? value : value * (1 << left) + (view.getUint8(at + 1) >>> (8 - left));
}

export function readBigBits(window: Window, offset: number, size: number): bigint {
  let value = 0n;
  for (let done = 0; done < size; done += 32) {
    const step = Math.min(32, size - done);
    value = (value << BigInt(step)) | BigInt(readBits(window, offset + done, step));
  }
  return value;
}

export function readUnsigned(window: Window, offset: number, size: number): Numeric {
  return size <= EXACT_BITS ? readBits(window, offset, size) : toNumeric(readBigBits(window, offset, size));
}

/** The runs as one unsigned integer, of at most 53 bits. */
export function readRuns(window: Window, offset: number, runs: readonly BitRun[]): number {
  let bits = 0;
  for (const run of runs) bits = bits * 2 ** run.sizeInBits + readBits(window, offset + run.offset, run.sizeInBits);
  return bits;
}

/** The runs as one unsigned integer, of any size. */
export function readBigRuns(window: Window, offset: number, runs: readonly BitRun[]): Numeric {
  let bits = 0n;
  for (const run of runs) {
    bits = (bits << BigInt(run.sizeInBits)) | readBigBits(window, offset + run.offset, run.sizeInBits);
  }
  return toNumeric(bits);
}

/** Right-aligned. The result may share the window's memory. */
export function readBytes(window: Window, offset: number, size: number): Uint8Array {
  const { view, start } = window;
  if ((offset | size) % 8 === 0) return new Uint8Array(view.buffer, view.byteOffset + start + offset / 8, size / 8);
  const bytes = new Uint8Array(Math.ceil(size / 8));
  const lead = size % 8 || 8;
  for (let at = 0; at < bytes.length; at++) {
    bytes[at] = at === 0 ? readBits(window, offset, lead) : readBits(window, offset + lead + (at - 1) * 8, 8);
  }
  return bytes;
}

/** Puts the low `size` bits of a value, or of its two's complement, in place of those at `offset`. */
export function writeBits(bytes: Uint8Array, offset: number, size: number, value: Numeric): void {
  for (let end = offset + size, rest = value; end > offset;) {
    const shift = -end & 7;
    const width = Math.min(8 - shift, end - offset);
    const mask = ((1 << width) - 1) << shift;
    const low = typeof rest === 'bigint' ? Number(rest & 0xffn) : rest & 0xff;
    rest = typeof rest === 'bigint' ? rest >> BigInt(width) : Math.floor(rest / (1 << width));
    end -= width;
    bytes[end >>> 3] = ((bytes[end >>> 3] ?? 0) & ~mask) | ((low << shift) & mask);
  }
}

/** The runs, joined into a window of their own. */
export function gather(window: Window, offset: number, runs: readonly BitRun[]): Window {
  const sizeInBits = countBits(runs);
  const joined = windowOf(new Uint8Array(Math.ceil(sizeInBits / 8) + 1));
  let filled = 0;
  for (const run of runs) {
    for (let done = 0; done < run.sizeInBits; done += 8) {
      const step = Math.min(8, run.sizeInBits - done);
      const piece = readBits(window, offset + run.offset + done, step) << (16 - step - (filled & 7));
      joined.view.setUint16(filled >>> 3, joined.view.getUint16(filled >>> 3) | piece);
      filled += step;
    }
  }
  return { ...joined, sizeInBits };
}

/** The low bits of a value, or of its two's complement, right-aligned in whole bytes. */
export function bytesOfInteger(value: Numeric, sizeInBits: number): Uint8Array {
  const bytes = new Uint8Array(Math.ceil(sizeInBits / 8));
  writeBits(bytes, -sizeInBits & 7, sizeInBits, value);
  return bytes;
}

/** Hex digits, perhaps none, read as an unsigned integer. */
export function unsignedOfHex(hex: string): Numeric {
  return toNumeric(BigInt(`0x0${hex}`));
}
