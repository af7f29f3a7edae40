import type { Operand } from './condition.js';
import type { Numeric } from './value.js';

/** A check covers its container from the reference, less the bits that it skips, as far as the field that holds it. */
interface ErrorCheckBase {
  /** Absent for the start of the container. */
  readonly reference?: 'end';
  readonly bitsFromReference?: number;
  /** The parameter or argument that holds the result. On a type, absent for a value of that type. */
  readonly field?: Operand;
}

export interface CrcCheck extends ErrorCheckBase {
  readonly kind: 'crc';
  /** Both are absent where the source's polynomial is none. */
  readonly width?: number;
  /** A bit for each term below the highest. */
  readonly polynomial?: Numeric;
  readonly initialRemainder?: Numeric;
  readonly finalXor?: Numeric;
  readonly reflectData?: true;
  readonly reflectRemainder?: true;
  /** Absent for most significant bit first. */
  readonly direction?: 'leastSignificantFirst';
}

export interface ChecksumCheck extends ErrorCheckBase {
  readonly kind: 'checksum';
  /** One of XTCE's names, such as `sum16`, `fletcher32` or `custom`. */
  readonly algorithm: string;
  readonly hashSizeInBits?: number;
}

/** Makes the number of ones even or odd, in the bits that it covers and itself together. */
export interface ParityCheck extends ErrorCheckBase {
  readonly kind: 'parity';
  readonly form: 'even' | 'odd';
}

/** Combines the bits that it covers in units of its field's size. */
export interface XorCheck extends ErrorCheckBase {
  readonly kind: 'xor';
}

/** Says that a parameter or an argument is computed from the message's other bits: XTCE's ErrorDetectCorrect. */
export type ErrorCheck = CrcCheck | ChecksumCheck | ParityCheck | XorCheck;
