import { joinRuns } from '../../../../layout/index.js';
import { compact, sameData, type BitRun, type FloatEncoding, type IntegerEncoding } from '../../../../model/index.js';

export type NumberEncoding = IntegerEncoding | FloatEncoding;

/**
 * The encoding under which a consumer finds a number whose bits lie in `runs`, and the bit at which that starts. Undefined
 * unless they are adjacent, or are whole bytes in little-endian order.
 */
export function findPlainEncoding<T extends NumberEncoding>(
  encoding: T,
  runs: readonly BitRun[],
  isAligned: boolean,
): { encoding: T; offset: number } | undefined {
  const plain = compact({ ...encoding, byteOrder: undefined, bitOrder: undefined });
  const offset = Math.min(...runs.map((run) => run.offset));
  if (joinRuns(runs).length === 1) return { encoding: plain, offset };
  const bytes = Array.from({ length: encoding.sizeInBits / 8 }, (_, at) => ({
    offset: offset + 8 * at,
    sizeInBits: 8,
  }));
  const isLittleEndian = isAligned && offset % 8 === 0 && sameData(runs, bytes.reverse());
  return isLittleEndian ? { encoding: { ...plain, byteOrder: 'littleEndian' }, offset } : undefined;
}
