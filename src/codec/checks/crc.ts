import type { BitRun } from '../../model/index.js';
import { readBits, readBytes, type Window } from '../values/bits.js';

/** A CRC, in the terms of the usual catalogues. */
export interface CrcParameters {
  readonly width: number;
  /** Without its highest term. */
  readonly polynomial: bigint;
  readonly initialRemainder?: bigint;
  readonly finalXor?: bigint;
  /** Takes each byte from its least significant bit, so it needs whole bytes. */
  readonly reflectData?: boolean;
  readonly reflectRemainder?: boolean;
}

/** Gives a check's value for some bits of a message. */
export type Digest = (message: Window, covered: BitRun) => bigint;

function reflect(value: bigint, width: number): bigint {
  return BigInt(`0b${[...value.toString(2).padStart(width, '0')].reverse().join('')}`);
}

/** Works a byte at a time, in a register that is widened at its low end to hold one. */
export function createCrc(parameters: CrcParameters): Digest {
  const { width, initialRemainder = 0n, finalXor = 0n, reflectData, reflectRemainder } = parameters;
  const size = BigInt(Math.max(width, 8));
  const spare = size - BigInt(width);
  const mask = (1n << size) - 1n;
  const topByte = size - 8n;
  const shiftIn = (register: bigint, bit: number): bigint => {
    const shifted = (register << 1n) & mask;
    return Number(register >> (size - 1n)) === bit ? shifted : shifted ^ (parameters.polynomial << spare);
  };
  const bytes = Array.from({ length: 256 }, (_, byte) => BigInt(byte));
  const table = bytes.map((byte) =>
    Array<number>(8)
      .fill(0)
      .reduce(shiftIn, byte << topByte),
  );
  const asTaken = bytes.map((byte) => Number(reflectData ? reflect(byte, 8) : byte));

  return (message, { offset, sizeInBits }) => {
    const wholeBits = sizeInBits - (sizeInBits % 8);
    let register = initialRemainder << spare;
    for (const byte of readBytes(message, offset, wholeBits)) {
      const index = Number(register >> topByte) ^ (asTaken[byte] ?? 0);
      register = ((register << 8n) & mask) ^ (table[index] ?? 0n);
    }
    for (let at = wholeBits; at < sizeInBits; at++) register = shiftIn(register, readBits(message, offset + at, 1));
    const remainder = register >> spare;
    return (reflectRemainder ? reflect(remainder, width) : remainder) ^ finalXor;
  };
}
