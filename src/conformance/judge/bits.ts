import type { FieldRun } from '../results.js';

/** Bit 0 is the most significant of the first byte. Undefined past the end. */
export function bitAt(bytes: Uint8Array, bit: number): number | undefined {
  const byte = bytes[bit >> 3];
  return byte === undefined ? undefined : (byte >> (7 - (bit & 7))) & 1;
}

/** Marks where two messages differ, over the length that they share, leaving out the bits that are never judged. */
export function maskDifferences(expected: Uint8Array, actual: Uint8Array, layout: readonly FieldRun[]): Uint8Array {
  const shared = Math.min(expected.length, actual.length);
  const mask = Uint8Array.from({ length: shared }, (_, at) => (expected[at] ?? 0) ^ (actual[at] ?? 0));
  for (const { offset, sizeInBits } of layout.filter(({ ignored }) => ignored)) {
    for (let bit = offset; bit < Math.min(offset + sizeInBits, 8 * shared); bit++) {
      mask[bit >> 3] = (mask[bit >> 3] ?? 0) & ~(0x80 >> (bit & 7));
    }
  }
  return mask;
}
