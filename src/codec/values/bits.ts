import { countBits } from '../../layout/index.js';
import { toNumeric, type BitRun, type Numeric } from '../../model/index.js';

/** One message inside a larger buffer. A splitter moves one window along a stream, so that nothing is copied. */
export interface Window {
  view: DataView;
  /** In bytes. */
  start: number;
  sizeInBits: number;
}

/** Bits as sent, right-aligned in whole bytes. */
export interface SentBits {
  readonly sizeInBits: number;
  readonly bytes: Uint8Array;
}

/** The widest integer that a number holds exactly. */
export const EXACT_BITS = 53;

export function windowOf(bytes: Uint8Array): Window {
  return { view: new DataView(bytes.buffer, bytes.byteOffset, bytes.length), start: 0, sizeInBits: bytes.length * 8 };
}

export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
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

export function bitStringOf(unsigned: Numeric, sizeInBits: number): SentBits {
  const bytes = new Uint8Array(Math.ceil(sizeInBits / 8));
  if (sizeInBits <= 32 && unsigned <= 0xffffffff) {
    for (let at = bytes.length - 1, rest = Number(unsigned); at >= 0; at--, rest >>>= 8) bytes[at] = rest;
  } else if (typeof unsigned === 'bigint') {
    for (let at = bytes.length - 1, rest = unsigned; at >= 0; at--, rest >>= 8n) bytes[at] = Number(rest & 0xffn);
  } else {
    for (let at = bytes.length - 1, rest = unsigned; at >= 0; at--, rest = Math.floor(rest / 256))
      bytes[at] = rest % 256;
  }
  return { sizeInBits, bytes };
}

export function unsignedOf(bytes: Uint8Array): Numeric {
  return readUnsigned(windowOf(bytes), 0, bytes.length * 8);
}
