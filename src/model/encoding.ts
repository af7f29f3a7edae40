import type { IntegerValue } from './condition.js';
import { XtcekitError } from './diagnostics.js';
import type { Annotated } from './item.js';
import { toNumeric, type Numeric } from './value.js';

interface EncodingBase extends Annotated {
  /**
   * Absent for most significant byte first. A list gives the significance of each byte as sent, 0 the highest:
   * `[2, 3, 0, 1]` sends 0x0A0B0C0D as 0C 0D 0A 0B. On text, the list repeats along the string.
   */
  readonly byteOrder?: 'littleEndian' | readonly number[];
  /** Absent for most significant bit first. */
  readonly bitOrder?: 'leastSignificantFirst';
}

export type IntegerForm = 'unsigned' | 'twosComplement' | 'onesComplement' | 'signMagnitude' | 'bcd' | 'packedBcd';

export interface IntegerEncoding extends EncodingBase {
  readonly kind: 'integer';
  readonly form: IntegerForm;
  readonly sizeInBits: number;
}

/** `vax` is F at 32 bits and D at 64, with its 16-bit words in the VAX's own memory order. */
export type FloatForm = 'ieee754' | 'milStd1750a' | 'ibm' | 'vax';

export interface FloatEncoding extends EncodingBase {
  readonly kind: 'float';
  readonly form: FloatForm;
  readonly sizeInBits: number;
}

export type Charset =
  'utf-8' | 'utf-16be' | 'utf-16le' | 'utf-32be' | 'utf-32le' | 'ascii' | 'latin1' | 'windows-1252' | 'ebcdic';

/** With neither terminator nor prefix, text fills its field and trailing NULs are padding. */
export interface StringEncoding extends EncodingBase {
  readonly kind: 'string';
  readonly charset: Charset;
  /** The whole field. When absent, the field ends where the terminator or the prefix says. */
  readonly sizeInBits?: IntegerValue;
  readonly maxSizeInBits?: number;
  /** Hex. */
  readonly terminator?: string;
  /** The width of a leading count of the text's bytes. */
  readonly lengthPrefixInBits?: number;
  /** Shorter text is sent with blanks after it, rather than NULs. */
  readonly padding?: 'blank';
  /** Set on bytes that are no text, but end as text does. Their value is hex, and none of them is padding. */
  readonly isBinary?: true;
}

/** A value that is not whole bytes is right-aligned in its hex. */
export interface BinaryEncoding extends EncodingBase {
  readonly kind: 'binary';
  readonly sizeInBits: IntegerValue;
}

export type Encoding = IntegerEncoding | FloatEncoding | StringEncoding | BinaryEncoding;

/** The one spelling of a byte permutation, so that equal orders compare equal. */
export function normalByteOrder(significance: readonly number[]): EncodingBase['byteOrder'] {
  if (significance.every((rank, index) => rank === index)) return undefined;
  const last = significance.length - 1;
  return significance.every((rank, index) => rank === last - index) ? 'littleEndian' : significance;
}

/** Far past any real integer. The range of a much longer one would not fit in memory. */
export const MAX_RANGE_BITS = 65_536;

/** The least and greatest values that an integer encoding holds. */
export function integerRange({ form, sizeInBits }: IntegerEncoding): { min: Numeric; max: Numeric } {
  if (sizeInBits > MAX_RANGE_BITS) {
    const message = `an integer of ${sizeInBits} bits is past the limit of ${MAX_RANGE_BITS}`;
    throw new XtcekitError('layout-too-large', message);
  }
  const half = 1n << BigInt(sizeInBits - 1);
  const range = (min: bigint, max: bigint): { min: Numeric; max: Numeric } => ({
    min: toNumeric(min),
    max: toNumeric(max),
  });
  switch (form) {
    case 'unsigned':
      return range(0n, 2n * half - 1n);
    case 'twosComplement':
      return range(-half, half - 1n);
    case 'onesComplement':
    case 'signMagnitude':
      return range(1n - half, half - 1n);
    case 'bcd':
    case 'packedBcd': {
      const digitBits = form === 'bcd' ? 8 : 4;
      const wholeDigits = 10n ** BigInt(Math.floor(sizeInBits / digitBits));
      const leadingValues = BigInt(Math.min(10, 2 ** (sizeInBits % digitBits)));
      return range(0n, wholeDigits * leadingValues - 1n);
    }
  }
}
