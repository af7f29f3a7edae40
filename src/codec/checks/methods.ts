import type { ChecksumCheck, CrcCheck, ErrorCheck } from '../../model/index.js';
import { cached } from '../cache.js';
import { combineUnits, computeChecksum, countOnes, NAMED_CHECKSUMS } from './checksums.js';
import { createCrc, type Digest } from './crc.js';

/** How a check is computed for a field of some size. */
export interface CheckMethod {
  /** What it covers must be a whole number of these. */
  readonly unitInBits: number;
  readonly digest: Digest;
}

const MAX_CRC_BITS = 128;
const MAX_XOR_BITS = 32;

/** What a user calls it. */
export function nameCheck(check: ErrorCheck): string {
  if (check.kind === 'checksum') return `${check.algorithm} checksum`;
  return check.kind === 'parity' ? `${check.form} parity` : check.kind.toUpperCase();
}

function createCrcMethod(check: CrcCheck, fieldBits: number): CheckMethod | string {
  const { width } = check;
  if (width === undefined || check.polynomial === undefined) return 'it has no polynomial';
  if (!Number.isInteger(width) || width < 1 || width > MAX_CRC_BITS) return `a width of ${width} is not supported`;
  if (width > fieldBits) return `its ${width} bits do not fit the field's ${fieldBits}`;
  // Some databases write the highest term too.
  const polynomial = BigInt(check.polynomial) & ~(1n << BigInt(width));
  const initialRemainder = BigInt(check.initialRemainder ?? 0);
  const finalXor = BigInt(check.finalXor ?? 0);
  if ((polynomial | initialRemainder | finalXor) >> BigInt(width)) return `its constants are wider than ${width} bits`;
  const reflectData = !!(check.reflectData ?? check.direction);
  const reflectRemainder = !!(check.reflectRemainder ?? check.direction);
  const digest = createCrc({ width, polynomial, initialRemainder, finalXor, reflectData, reflectRemainder });
  return { unitInBits: reflectData ? 8 : 1, digest };
}

function createChecksumMethod({ algorithm, hashSizeInBits }: ChecksumCheck, fieldBits: number): CheckMethod | string {
  const checksum = NAMED_CHECKSUMS.get(algorithm);
  if (!checksum) return algorithm === 'custom' ? 'scripts are never run' : 'XTCE does not say what digits it takes';
  // A plain sum has the same low bits however many are kept.
  const isSum = algorithm.startsWith('sum');
  const needed = isSum ? Math.min(checksum.width, fieldBits) : checksum.width;
  if (needed > fieldBits) return `its ${needed} bits do not fit the field's ${fieldBits}`;
  if (needed > (hashSizeInBits ?? Infinity)) return `its hash size of ${hashSizeInBits} bits is too small`;
  const digest: Digest = (message, covered) => BigInt(computeChecksum(checksum, message, covered) % 2 ** needed);
  return { unitInBits: 8, digest };
}

function createMethod(check: ErrorCheck, fieldBits: number): CheckMethod | string {
  switch (check.kind) {
    case 'crc':
      return createCrcMethod(check, fieldBits);
    case 'checksum':
      return createChecksumMethod(check, fieldBits);
    case 'parity': {
      const odd = Number(check.form === 'odd');
      return { unitInBits: 1, digest: (message, covered) => BigInt((countOnes(message, covered) + odd) % 2) };
    }
    case 'xor': {
      if (fieldBits > MAX_XOR_BITS) return `a width of ${fieldBits} is not supported`;
      const digest: Digest = (message, covered) => BigInt(combineUnits('xor', message, covered, fieldBits));
      return { unitInBits: fieldBits, digest };
    }
  }
}

const methods = new WeakMap<ErrorCheck, Map<number, CheckMethod | string>>();

/** The method, or else why there is none. */
export function findMethod(check: ErrorCheck, fieldBits: number): CheckMethod | string {
  const bySize = cached(methods, check, () => new Map<number, CheckMethod | string>());
  return cached(bySize, fieldBits, () => createMethod(check, fieldBits));
}
