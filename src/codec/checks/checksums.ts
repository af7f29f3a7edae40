import type { BitRun } from '../../model/index.js';
import { readBits, readBytes, type Window } from '../values/bits.js';

/** A checksum of whole bytes. */
interface NamedChecksum {
  readonly width: number;
  compute(bytes: Uint8Array): number;
}

const ADLER_MODULUS = 65_521;

export function countOnes(message: Window, { offset, sizeInBits }: BitRun): number {
  let ones = 0;
  for (let at = offset; at < offset + sizeInBits; at++) ones += readBits(message, at, 1);
  return ones;
}

/** Combines whole units of at most 32 bits. A sum drops its carries. */
export function combineUnits(method: 'xor' | 'sum', message: Window, covered: BitRun, unitInBits: number): number {
  let total = 0;
  for (let at = covered.offset; at < covered.offset + covered.sizeInBits; at += unitInBits) {
    const unit = readBits(message, at, unitInBits);
    total = method === 'xor' ? (total ^ unit) >>> 0 : (total + unit) % 2 ** unitInBits;
  }
  return total;
}

function defineSum(width: number): NamedChecksum {
  return { width, compute: (bytes) => bytes.reduce((sum, byte) => sum + byte, 0) % 2 ** width };
}

/** Units below a byte come from its high end. Words are little-endian, as in the published check values. */
function splitUnits(bytes: Uint8Array, unitInBits: number): Iterable<number> {
  if (unitInBits === 8) return bytes;
  if (unitInBits === 16) {
    const length = Math.ceil(bytes.length / 2);
    return Array.from({ length }, (_, at) => (bytes[2 * at] ?? 0) + 256 * (bytes[2 * at + 1] ?? 0));
  }
  const shifts = Array.from({ length: 8 / unitInBits }, (_, at) => 8 - unitInBits * (at + 1));
  return [...bytes].flatMap((byte) => shifts.map((shift) => (byte >> shift) % 2 ** unitInBits));
}

/** A running sum in the low half, and the sum of its values in the high half. */
function sumTwice(units: Iterable<number>, first: number, modulus: number, halfInBits: number): number {
  let low = first;
  let high = 0;
  for (const unit of units) {
    low = (low + unit) % modulus;
    high = (high + low) % modulus;
  }
  return high * 2 ** halfInBits + low;
}

function defineFletcher(width: number): NamedChecksum {
  const half = width / 2;
  return { width, compute: (bytes) => sumTwice(splitUnits(bytes, half), 0, 2 ** half - 1, half) };
}

function sumRotating(bytes: Uint8Array): number {
  return bytes.reduce((sum, byte) => ((sum >> 1) + ((sum & 1) << 15) + byte) & 0xffff, 0);
}

/** By XTCE's name. Its luhn, verhoeff and damm work on decimal digits, and nothing says how bits become those. */
export const NAMED_CHECKSUMS: ReadonlyMap<string, NamedChecksum> = new Map([
  ['unix_sum', { width: 16, compute: sumRotating }],
  ['sum8', defineSum(8)],
  ['sum16', defineSum(16)],
  ['sum24', defineSum(24)],
  ['sum32', defineSum(32)],
  ['fletcher4', defineFletcher(4)],
  ['fletcher8', defineFletcher(8)],
  ['fletcher16', defineFletcher(16)],
  ['fletcher32', defineFletcher(32)],
  ['adler32', { width: 32, compute: (bytes) => sumTwice(bytes, 1, ADLER_MODULUS, 16) }],
]);

export function computeChecksum(checksum: NamedChecksum, message: Window, { offset, sizeInBits }: BitRun): number {
  return checksum.compute(readBytes(message, offset, sizeInBits));
}
