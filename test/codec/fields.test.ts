import { describe, expect, test } from 'vitest';
import { decodeValue, encodeValue } from '../../src/codec/index.js';
import { binary, codes, decode, encode, field, float, int, oneMessage, text } from './build.js';

const both = (type, value, data) => {
  const db = oneMessage({ X: type });
  expect(decode(db, data).raw.X).toEqual(value);
  expect(encode(db, { raw: { X: value } })).toBe(data);
};

describe('integers', () => {
  test.each([
    [int(16, 'unsigned', { byteOrder: 'littleEndian' }), 4660, '3412'],
    [int(32, 'unsigned', { byteOrder: [2, 3, 0, 1] }), 0x0a0b0c0d, '0c0d0a0b'],
    [int(32, 'unsigned', { byteOrder: [1, 2, 3, 0] }), 0x0a0b0c0d, '0b0c0d0a'],
    [int(12, 'unsigned', { byteOrder: 'littleEndian' }), 0xabc, 'bca0'],
    [int(16, 'unsigned', { bitOrder: 'leastSignificantFirst' }), 0x0003, 'c000'],
    [int(8, 'onesComplement'), -1, 'fe'],
    [int(8, 'signMagnitude'), -5, '85'],
    [int(64, 'signMagnitude'), -5, '8000000000000005'],
    [int(64, 'onesComplement'), -(2n ** 63n) + 1n, '8000000000000000'],
    [int(16, 'packedBcd'), 1984, '1984'],
    [int(24, 'bcd'), 907, '090007'],
    [int(64, 'packedBcd'), 9999999999999999n, '9999999999999999'],
    [int(64), 2n ** 64n - 1n, 'ffffffffffffffff'],
    [int(64), 2 ** 53 - 1, '001fffffffffffff'],
    [int(64), 2n ** 53n, '0020000000000000'],
    [int(64, 'twosComplement'), -2, 'fffffffffffffffe'],
  ])('%# is coded both ways', both);

  test('the least value of every width is a one and then zeros', () => {
    for (let size = 2; size <= 64; size++) {
      const least = -(2n ** BigInt(size - 1));
      const db = oneMessage({ X: int(size, 'twosComplement') });
      const data = '80'.padEnd(2 * Math.ceil(size / 8), '0');
      expect(encode(db, { raw: { X: String(least) } })).toBe(data);
      expect(BigInt(decode(db, data).raw.X)).toBe(least);
      expect(() => encode(db, { raw: { X: least - 1n } })).toThrow(/X: .*does not fit/);
      expect(() => encode(db, { raw: { X: -least } })).toThrow(/does not fit/);
    }
  });

  test.each([
    [2.5, '03'],
    [-2.5, 'fd'],
    [-0.4, '00'],
  ])('%d rounds, halves away from zero', (value, data) => {
    expect(encode(oneMessage({ X: int(8, 'twosComplement') }), { eng: { X: value } })).toBe(data);
  });

  test.each([NaN, 'Infinity', '', '1,5', true, [1, 2], {}])('%j is refused as an engineering value', (value) => {
    expect(() => encode(oneMessage({ X: int(8) }), { eng: { X: value } })).toThrow(/^M: X: /);
  });

  test('a digit that is not decimal is kept as hex', () => {
    both(int(16, 'packedBcd'), { hex: '1a84' }, '1a84');
    const message = decode(oneMessage({ X: int(8, 'bcd') }), '12');
    expect([message.eng.X, codes(message)]).toEqual([null, ['decode-ill-formed']]);
  });
});

describe('floats', () => {
  test.each([
    [float(16), 1, '3c00'],
    [float(16), 65504, '7bff'],
    [float(16), -(2 ** -24), '8001'],
    [float(16), -Infinity, 'fc00'],
    [float(32), 0.10000000149011612, '3dcccccd'],
    [float(32), -0, '80000000'],
    [float(32), NaN, '7fc00000'],
    [float(32, 'ieee754', { byteOrder: [2, 3, 0, 1] }), 1.5, '00003fc0'],
    [float(64, 'ieee754', { byteOrder: 'littleEndian' }), 22.4, '6666666666663640'],
    // A fraction in two's complement, times a power of two.
    [float(32, 'milStd1750a'), 0.5 * 2 ** 127, '4000007f'],
    [float(32, 'milStd1750a'), 10, '50000004'],
    [float(32, 'milStd1750a'), 0.25, '400000ff'],
    [float(32, 'milStd1750a'), -1, '80000000'],
    [float(32, 'milStd1750a'), -0.5, '800000ff'],
    [float(32, 'milStd1750a'), -12, 'a0000004'],
    [float(32, 'milStd1750a'), 0, '00000000'],
    [float(48, 'milStd1750a'), 1 + 2 ** -38, '400000010001'],
    [float(48, 'milStd1750a'), -12, 'a00000040000'],
    // 118.625 is 0x76.A, or 0x0.76A times 16 squared.
    [float(32, 'ibm'), -118.625, 'c276a000'],
    [float(32, 'ibm'), 1, '41100000'],
    [float(32, 'ibm'), 0, '00000000'],
    [float(64, 'ibm'), 1 + 2 ** -52, '4110000000000001'],
    // 1 is a half times 2: exponent 129, so the first word is 0x4080.
    [float(32, 'vax'), 1, '80400000'],
    [float(32, 'vax'), -(1 + 2 ** -23), '80c00100'],
    [float(32, 'vax'), NaN, '00800000'],
    [float(64, 'vax'), 1.5 + 2 ** -52, 'c040000000000800'],
  ])('%# is coded both ways', both);

  test.each([
    [float(16), 65520],
    [float(32), 1e39],
    [float(32, 'milStd1750a'), 2 ** 127],
    [float(32, 'ibm'), 1e76],
    [float(32, 'vax'), 2 ** 127],
    [float(32, 'ibm'), NaN],
  ])('%# does not overflow in silence', (type, value) => {
    expect(() => encodeValue(type, value)).toThrow(/does not fit/);
  });

  test('a half-precision tie goes to the even neighbour', () => {
    expect([2049, 2051].map((value) => encodeValue(float(16), value).bits)).toEqual([0x6800, 0x6802]);
  });

  test('an unknown size is refused by name', () => {
    expect(decode(oneMessage({ X: float(128) }), '00'.repeat(16)).error).toMatch(/X: ieee754 floats of 128 bits/);
  });
});

describe('text and binary', () => {
  test.each([
    [text('utf-8', { sizeInBits: 32 }), 'é', 'c3a90000'],
    [text('utf-8', { sizeInBits: 32 }), '\ufeffA', 'efbbbf41'],
    [text('utf-16be', { sizeInBits: 48 }), 'Ā', '010000000000'],
    [text('utf-16le', { sizeInBits: 32 }), '😀', '3dd800de'],
    [text('utf-16be', { terminator: '00' }), 'ĀA', '010000410000'],
    [text('utf-32le', { sizeInBits: 32 }), '😀', '00f60100'],
    [text('windows-1252', { sizeInBits: 8 }), '€', '80'],
    [text('latin1', { sizeInBits: 8 }), '\x80', '80'],
    [text('ebcdic', { sizeInBits: 32 }), 'Ab 9', 'c18240f9'],
    [text('ascii', { sizeInBits: 32, byteOrder: [1, 0] }), 'ABC', '42410043'],
    [text('ascii', { terminator: '0d0a' }), 'OK', '4f4b0d0a'],
    [text('ascii', { terminator: '00', maxSizeInBits: 24 }), 'OK', '4f4b00'],
    [text('ascii', { lengthPrefixInBits: 16 }), 'OK', '00024f4b'],
    [text('ascii', { lengthPrefixInBits: 4 }), 'OK', '24f4b0'],
    [text('ascii', { lengthPrefixInBits: 8, sizeInBits: 32 }), 'A\0', '02410000'],
    [text('utf-8', { sizeInBits: 24 }), { hex: '41ff' }, '41ff00'],
    [text('utf-16be', { sizeInBits: 16 }), { hex: 'd800' }, 'd800'],
    [text('ascii', { sizeInBits: 8 }), { hex: '80' }, '80'],
    [text('windows-1252', { sizeInBits: 8 }), { hex: '81' }, '81'],
    [binary(12), '0abc', 'abc0'],
    [binary(24, { byteOrder: 'littleEndian' }), '010203', '030201'],
  ])('%# is coded both ways', both);

  test('a terminator inside a fixed size ends the text, but not the field', () => {
    const db = oneMessage({ S: text('utf-8', { sizeInBits: 32, terminator: '00' }), N: int(8) });
    expect(decode(db, '4100585807').eng).toEqual({ S: 'A', N: 7 });
  });

  test('ill-formed text has no engineering value', () => {
    const message = decode(oneMessage({ S: text('utf-8', { sizeInBits: 8 }) }), 'c3');
    expect([message.eng.S, codes(message)]).toEqual([null, ['decode-ill-formed']]);
  });

  test.each([
    [text('utf-8', { sizeInBits: 8 }), 'é', /takes 2 bytes/],
    [text('ascii', { sizeInBits: 8 }), 'é', /cannot be written in ascii/],
    [text('utf-8', { sizeInBits: 32 }), '\ud800', /cannot be written/],
    [text('ascii', { terminator: '3b' }), 'a;b', /holds its own terminator/],
    [text('ascii', { lengthPrefixInBits: 1 }), 'ab', /the most is 1/],
    [binary(12), '1abc', /is not 12 bits/],
    [binary(16), 'ab', /is not 16 bits/],
    [binary(8), 'zz', /hex digits/],
  ])('%# is never cut or altered to fit', (type, value, cause) => {
    expect(() => encodeValue(type, value)).toThrow(cause);
  });

  test.each([
    [text('ascii', { terminator: '00' }), '4142', /before its terminator/],
    [text('ascii', { lengthPrefixInBits: 8 }), '0541', /needs 48 bits/],
    [text('ascii', { lengthPrefixInBits: 8, sizeInBits: 16 }), '0541', /counts 5 bytes/],
  ])('%# cannot run past its room', (type, data, cause) => {
    expect(decode(oneMessage({ S: type }), data).error).toMatch(cause);
  });
});

test('a value in pieces is joined, most significant first', () => {
  const runs = [
    { offset: 12, sizeInBits: 4 },
    { offset: 0, sizeInBits: 4 },
  ];
  const db = oneMessage({ X: int(8, 'twosComplement'), Y: int(8) }, [field('X', { runs }), field('Y')]);
  expect(decode(db, 'e00f07').raw).toEqual({ X: -2, Y: 7 });
  expect(encode(db, { raw: { X: -2, Y: 7 } })).toBe('e00f07');
});

test('a single value is coded by itself', () => {
  expect(encodeValue(int(5, 'twosComplement'), -2)).toEqual({ sizeInBits: 5, bits: 0b11110 });
  expect(decodeValue(int(5, 'twosComplement'), 0b11110)).toBe(-2);
});
