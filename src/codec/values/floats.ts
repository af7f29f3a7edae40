import type { FloatEncoding } from '../../model/index.js';
import { outOfRange, unsupported } from '../faults.js';

/** A float as two unsigned words: its last 32 bits are `low`, and any before them are `high`. */
interface FloatFormat {
  decode(high: number, low: number): number;
  /** Undefined when the value is too large, or has no form. */
  encode(value: number): bigint | undefined;
}

const scratch = new DataView(new ArrayBuffer(8));

export function roundAway(value: number): number {
  return (value < 0 ? -Math.round(-value) : Math.round(value)) + 0;
}

/** The `e` for which 2^(e-1) <= magnitude < 2^e. */
function exponentOf(magnitude: number): number {
  const guess = Math.floor(Math.log2(magnitude));
  return 2 ** guess > magnitude ? guess : guess + 1;
}

const ieee16: FloatFormat = {
  decode(_, bits) {
    const [exponent, fraction] = [(bits >> 10) & 31, bits & 1023];
    const finite = exponent === 0 ? fraction * 2 ** -24 : (1024 + fraction) * 2 ** (exponent - 25);
    return (bits >> 15 ? -1 : 1) * (exponent < 31 ? finite : fraction === 0 ? Infinity : NaN);
  },
  encode(value) {
    if (Number.isNaN(value)) return 0x7e00n;
    const sign = value < 0 || Object.is(value, -0) ? 0x8000 : 0;
    const magnitude = Math.abs(value);
    if (magnitude === Infinity) return BigInt(sign + 0x7c00);
    const exponent = magnitude < 2 ** -14 ? 1 : exponentOf(magnitude) + 14;
    const exact = magnitude / 2 ** (exponent - 25);
    const tiedToEven = exact % 1 === 0.5 ? 2 * Math.round(exact / 2) : Math.round(exact);
    const bits = (exponent - 1) * 1024 + tiedToEven;
    return bits < 0x7c00 ? BigInt(sign + bits) : undefined;
  },
};

const ieee32: FloatFormat = {
  decode(_, bits) {
    scratch.setUint32(0, bits);
    return scratch.getFloat32(0);
  },
  encode(value) {
    if (Number.isNaN(value)) return 0x7fc00000n;
    if (Number.isFinite(value) && !Number.isFinite(Math.fround(value))) return undefined;
    scratch.setFloat32(0, value);
    return BigInt(scratch.getUint32(0));
  },
};

const ieee64: FloatFormat = {
  decode(high, low) {
    scratch.setUint32(0, high);
    scratch.setUint32(4, low);
    return scratch.getFloat64(0);
  },
  encode(value) {
    if (Number.isNaN(value)) return 0x7ff8n << 48n;
    scratch.setFloat64(0, value);
    return scratch.getBigUint64(0);
  },
};

/** A two's complement fraction of 24 bits, an exponent of 8, then `extra` more bits of the fraction. */
function milStd1750a(extra: 0 | 16): FloatFormat {
  const one = 2 ** (23 + extra);
  return {
    decode(high, low) {
      const word = extra ? (high << 16) | (low >>> 16) : low | 0;
      const fraction = (word >> 8) * 2 ** extra + (extra ? low & 0xffff : 0);
      return (fraction / one) * 2 ** ((word << 24) >> 24);
    },
    encode(value) {
      if (!Number.isFinite(value)) return undefined;
      let exponent = Math.max(-128, exponentOf(Math.abs(value)));
      let fraction = roundAway((value / 2 ** exponent) * one);
      if (fraction === 0) return 0n;
      // A normal fraction lies in [1/2, 1) or in [-1, -1/2).
      if (fraction === one) [fraction, exponent] = [one / 2, exponent + 1];
      else if (fraction === -one / 2 && exponent > -128) [fraction, exponent] = [-one, exponent - 1];
      if (exponent > 127) return undefined;
      const [bits, shift] = [BigInt.asUintN(24 + extra, BigInt(fraction)), BigInt(extra)];
      return ((((bits >> shift) << 8n) | BigInt(exponent & 0xff)) << shift) | BigInt.asUintN(extra, bits);
    },
  };
}

/** A sign, a power of 16 in excess 64, and a fraction. */
function ibm(size: 32 | 64): FloatFormat {
  const one = 2 ** (size - 8);
  return {
    decode(high, low) {
      const [first, rest] = size === 32 ? [low, 0] : [high, low];
      const fraction = ((first & 0xffffff) + rest / 2 ** 32) / 2 ** 24;
      return (first >>> 31 ? -1 : 1) * fraction * 2 ** (4 * (((first >>> 24) & 127) - 64));
    },
    encode(value) {
      if (!Number.isFinite(value)) return undefined;
      let exponent = Math.max(-64, Math.ceil(exponentOf(Math.abs(value)) / 4));
      let fraction = Math.round((Math.abs(value) / 2 ** (4 * exponent)) * one);
      if (fraction === one) [fraction, exponent] = [one / 16, exponent + 1];
      if (exponent > 63) return undefined;
      const sign = value < 0 || Object.is(value, -0) ? 128 : 0;
      return (BigInt(sign + exponent + 64) << BigInt(size - 8)) | BigInt(fraction);
    },
  };
}

const swapPairs = (word: number): number => (((word & 0x00ff00ff) << 8) | ((word >>> 8) & 0x00ff00ff)) >>> 0;

/** A sign, an exponent in excess 128 and a fraction with a hidden bit, in 16-bit words with the low byte first. */
function vax(size: 32 | 64): FloatFormat {
  const one = 2 ** (size - 8);
  return {
    decode(high, low) {
      const [first, rest] = size === 32 ? [swapPairs(low), 0] : [swapPairs(high), swapPairs(low)];
      const exponent = (first >>> 23) & 255;
      // A negative zero is the reserved operand.
      if (exponent === 0) return first >>> 31 ? NaN : 0;
      return (first >>> 31 ? -1 : 1) * (0x800000 + (first & 0x7fffff) + rest / 2 ** 32) * 2 ** (exponent - 152);
    },
    encode(value) {
      if (Number.isNaN(value)) return 0x80n << BigInt(size - 16);
      if (!Number.isFinite(value)) return undefined;
      if (Math.abs(value) < 2 ** -129) return 0n;
      const magnitude = Math.max(Math.abs(value), 2 ** -128);
      const exponent = exponentOf(magnitude);
      const fraction = BigInt(Math.round((magnitude / 2 ** exponent) * one));
      const unsigned = (BigInt(exponent + 127) << BigInt(size - 9)) + fraction;
      if (unsigned >> BigInt(size - 1)) return undefined;
      const bits = unsigned | (value < 0 ? 1n << BigInt(size - 1) : 0n);
      return ((bits & 0x00ff00ff00ff00ffn) << 8n) | ((bits >> 8n) & 0x00ff00ff00ff00ffn);
    },
  };
}

const FORMATS: Readonly<Record<FloatEncoding['form'], Readonly<Record<number, FloatFormat>>>> = {
  ieee754: { 16: ieee16, 32: ieee32, 64: ieee64 },
  milStd1750a: { 32: milStd1750a(0), 48: milStd1750a(16) },
  ibm: { 32: ibm(32), 64: ibm(64) },
  vax: { 32: vax(32), 64: vax(64) },
};

export function floatFormat({ form, sizeInBits }: FloatEncoding): FloatFormat {
  const format = FORMATS[form][sizeInBits];
  if (!format) throw unsupported(`${form} floats of ${sizeInBits} bits are not supported`);
  return format;
}

export function floatBits(encoding: FloatEncoding, value: number): bigint {
  const bits = floatFormat(encoding).encode(value);
  if (bits === undefined) throw outOfRange(`${value} does not fit a ${encoding.sizeInBits}-bit ${encoding.form} float`);
  return bits;
}
