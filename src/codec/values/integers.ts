import { integerRange, toNumeric, type IntegerEncoding, type Numeric } from '../../model/index.js';
import { EXACT_BITS } from './bits.js';
import { outOfRange } from '../faults.js';

/** Undefined when a digit is not decimal. */
function fromBcd(bits: Numeric, unpacked: boolean): Numeric | undefined {
  const hex = bits.toString(16);
  const digits = unpacked
    ? (hex.length % 2 ? `0${hex}` : hex).replace(/(.)(.)/g, (_, zone, digit) => (zone === '0' ? digit : 'x'))
    : hex;
  if (!/^\d+$/.test(digits)) return undefined;
  return digits.length < 16 ? Number(digits) : toNumeric(BigInt(digits));
}

/** Turns a field's bits, read as an unsigned integer, into its value. */
export function integerDecoder({ form, sizeInBits }: IntegerEncoding): (bits: Numeric) => Numeric | undefined {
  if (form === 'unsigned') return (bits) => bits;
  if (form === 'bcd' || form === 'packedBcd') return (bits) => fromBcd(bits, form === 'bcd');
  const carry = form === 'onesComplement' ? 1 : 0;
  const half = 2 ** (sizeInBits - 1);
  if (sizeInBits <= EXACT_BITS) {
    return (bits) =>
      bits < half ? bits : form === 'signMagnitude' ? half - Number(bits) : Number(bits) - 2 * half + carry;
  }
  const bigHalf = BigInt(half);
  return (bits) => {
    if (bits < bigHalf) return bits;
    return toNumeric(form === 'signMagnitude' ? bigHalf - BigInt(bits) : BigInt(bits) - 2n * bigHalf + BigInt(carry));
  };
}

const ranges = new WeakMap<IntegerEncoding, ReturnType<typeof integerRange>>();

/** An integer whose low bits are those that are sent for a value. It may be negative. */
export function integerBits(encoding: IntegerEncoding, value: Numeric): Numeric {
  const { form, sizeInBits } = encoding;
  let range = ranges.get(encoding);
  if (!range) ranges.set(encoding, (range = integerRange(encoding)));
  if (!(value >= range.min && value <= range.max)) {
    throw outOfRange(`raw value ${value} does not fit ${sizeInBits} bits, which hold ${range.min} to ${range.max}`);
  }
  if (form === 'bcd') return BigInt(`0x${String(value).replace(/\d/g, '0$&')}`);
  if (form === 'packedBcd') return BigInt(`0x${value}`);
  if (value >= 0 || form === 'twosComplement') return value;
  return form === 'signMagnitude' ? (1n << BigInt(sizeInBits - 1)) - BigInt(value) : BigInt(value) - 1n;
}
