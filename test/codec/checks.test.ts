import { describe, expect, test } from 'vitest';
import { buildCommands } from '../../src/codec/index.js';
import {
  aggregate,
  argument,
  binary,
  codes,
  database,
  decode,
  encode,
  eng,
  field,
  fixed,
  float,
  hex,
  int,
  ofArgument,
  oneCommand,
  oneMessage,
  send,
} from './build.js';

const asHex = (text) => Buffer.from(text).toString('hex');
const DIGITS = asHex('123456789');
const holding = (type, ...checks) => ({ ...type, checks });
const after = (data, type) => ({ DATA: binary(4 * data.length), CHECK: type });
const checksum = (algorithm, more = {}) => ({ kind: 'checksum', algorithm, ...more });
const CCITT = { kind: 'crc', width: 16, polynomial: 0x1021, initialRemainder: 0xffff };
const REFLECTED = { reflectData: true, reflectRemainder: true };

describe('a check is sent, accepted when right and reported when wrong', () => {
  const crc = (width, polynomial, initialRemainder, finalXor, more = {}) => ({
    kind: 'crc',
    width,
    polynomial,
    initialRemainder,
    finalXor,
    ...more,
  });
  const ones = 2n ** 64n - 1n;

  test.each([
    // The check values of the CRC catalogue, as the Python package crccheck lists them.
    ['CRC-3/GSM', crc(3, 3, 0, 7), DIGITS, '04'],
    ['CRC-5/USB', crc(5, 5, 0x1f, 0x1f, REFLECTED), DIGITS, '19'],
    ['CRC-8/SMBUS', crc(8, 7, 0, 0), DIGITS, 'f4'],
    ['CRC-12/UMTS', crc(12, 0x80f, 0, 0, { reflectRemainder: true }), DIGITS, '0daf'],
    ['CRC-16/IBM-3740', CCITT, DIGITS, '29b1'],
    ['the same with its highest term', { ...CCITT, polynomial: 0x11021 }, DIGITS, '29b1'],
    ['CRC-16/RIELLO', crc(16, 0x1021, 0xb2aa, 0, REFLECTED), DIGITS, '63d0'],
    ['CRC-16/KERMIT, by direction', crc(16, 0x1021, 0, 0, { direction: 'leastSignificantFirst' }), DIGITS, '2189'],
    ['CRC-32/ISO-HDLC', crc(32, 0x04c11db7, 0xffffffff, 0xffffffff, REFLECTED), DIGITS, 'cbf43926'],
    ['CRC-64/XZ', crc(64, 0x42f0e1eba9ea3693n, ones, ones, REFLECTED), DIGITS, '995dc9bbdf1939fa'],
    // zlib.adler32, and GNU `sum -r`, which prints 53615.
    ['adler32', checksum('adler32'), DIGITS, '091e01de'],
    ['unix_sum', checksum('unix_sum'), DIGITS, 'd16f'],
    // The bytes 0x31 to 0x39 come to 477, and their exclusive or to 0x31.
    ['sum8', checksum('sum8'), DIGITS, 'dd'],
    ['sum16', checksum('sum16'), DIGITS, '01dd'],
    ['sum24', checksum('sum24'), DIGITS, '0001dd'],
    ['sum32 in a narrower field', checksum('sum32', { hashSizeInBits: 32 }), DIGITS, 'dd'],
    ['XOR', { kind: 'xor' }, DIGITS, '31'],
    ['XOR of words', { kind: 'xor' }, '12340f0f', '1d3b'],
    // Fletcher's usual check values. Then 1 and 2 sum to 3, and 1 + 3 is 4; and 0 to 3 give 0 and 1, modulo 3.
    ['fletcher16', checksum('fletcher16'), asHex('abcde'), 'c8f0'],
    ['fletcher32', checksum('fletcher32'), asHex('abcde'), 'f04fc729'],
    ['fletcher8', checksum('fletcher8'), '12', '43'],
    ['fletcher4', checksum('fletcher4'), '1b', '04'],
    ['even parity', { kind: 'parity', form: 'even' }, '07', '01'],
    ['odd parity', { kind: 'parity', form: 'odd' }, '07', '00'],
  ])('%s', (_, check, data, expected) => {
    const types = after(data, holding(int(4 * expected.length), check));
    expect(send(oneCommand(types), { DATA: data })).toBe(data + expected);
    const telemetry = oneMessage(types);
    expect(encode(telemetry, { eng: { DATA: data } })).toBe(data + expected);
    expect(codes(decode(telemetry, data + expected))).toEqual([]);
    const damaged = data.slice(0, -1) + (parseInt(data.slice(-1), 16) ^ 1).toString(16);
    expect(codes(decode(telemetry, damaged + expected))).toEqual(['decode-check-failed']);
  });
});

describe('the field of a check', () => {
  const sendAfterDigits = (type, values = {}) => send(oneCommand(after(DIGITS, type)), { DATA: DIGITS, ...values });

  test.each([
    ['little-endian', int(16, 'unsigned', { byteOrder: 'littleEndian' }), 'b129'],
    ['binary', binary(16), '29b1'],
    ['wider than the check', int(24, 'twosComplement'), '0029b1'],
    ['given a default', { ...int(16), initialValue: 0 }, '29b1'],
  ])('may be %s', (_, type, expected) => expect(sendAfterDigits(holding(type, CCITT))).toBe(DIGITS + expected));

  test('may be a member', () => {
    const trailer = aggregate({ CRC: holding({ ...int(16), initialValue: 0 }, CCITT) });
    expect(sendAfterDigits(trailer)).toBe(`${DIGITS}29b1`);
    expect(sendAfterDigits(trailer, { CHECK: {} })).toBe(`${DIGITS}29b1`);
  });

  test('may be given, if it is right', () => {
    expect(sendAfterDigits(holding(int(16), CCITT), { CHECK: 0x29b1 })).toBe(`${DIGITS}29b1`);
    expect(() => sendAfterDigits(holding(int(16), CCITT), { CHECK: 1 })).toThrow(
      'CHECK: it is 0x1, and the CRC of bits 0 to 71 is 0x29b1',
    );
  });

  test.each([
    [int(8), checksum('custom'), 'scripts are never run'],
    [int(8), checksum('luhn'), 'XTCE does not say what digits it takes'],
    [int(8), CCITT, "its 16 bits do not fit the field's 8"],
    [int(16), { kind: 'xor' }, 'it covers 72 bits, which are not whole units of 16'],
    [int(16), { ...CCITT, bitsFromReference: 72 }, 'it covers no bits'],
    [float(16), CCITT, 'its field is not an integer'],
  ])('must be given where it cannot be computed (%#)', (type, check, cause) => {
    const checked = holding({ ...type, initialValue: 0 }, check);
    expect(() => sendAfterDigits(checked)).toThrow(`cannot be computed, since ${cause}`);
    const sent = sendAfterDigits(checked, { CHECK: 0 });
    expect(sent).toBe(DIGITS + '0'.repeat(type.encoding.sizeInBits / 4));
    expect(codes(decode(oneMessage(after(DIGITS, checked)), sent))).toEqual(['decode-check-skipped']);
  });
});

describe('what a check covers', () => {
  const sum = (more = {}) => holding(int(8), checksum('sum8', more));
  const build = (db) => {
    const [{ bytes, warnings = [] }] = buildCommands(db, 'C');
    return [hex(bytes), ...warnings.map(({ code }) => code)];
  };
  const [A, B, C] = [1, 2, 4].map((value) => fixed(8, value));
  const S = argument('S');

  test.each([
    ['the start, less the bits skipped', { bitsFromReference: 8 }, [A, B, C, S], ['01020406']],
    ['the end, less the field itself', { reference: 'end', bitsFromReference: 8 }, [A, B, C, S], ['01020407']],
    ['the end, less more', { reference: 'end', bitsFromReference: 16 }, [A, B, C, S], ['01020403']],
    ['the end, back to a field in the header', { reference: 'end' }, [S, A, B, C], ['07010204']],
    ['the start, past a field in the header', { bitsFromReference: 16 }, [A, S, B, C], ['01060204']],
    ['the start, with bits after the field', {}, [A, B, S, C], ['01020304', 'encode-check-coverage']],
  ])('counts from %s', (_, more, entries, expected) => {
    expect(build(oneCommand({ S: sum(more) }, entries))).toEqual(expected);
  });

  test('need not be whole bytes', () => {
    // 1101 followed by four zeros, divided by 10011, leaves 0100.
    const db = oneCommand({ S: holding(int(4), { kind: 'crc', width: 4, polynomial: 3 }) }, [fixed(4, 0b1101), S]);
    expect(build(db)).toEqual(['d4']);
  });

  test('includes another check, and a length that is filled', () => {
    const types = { LEN: int(16), S: sum({ reference: 'end', bitsFromReference: 8 }), T: sum() };
    const header = [fixed(16, 0x1801), fixed(16, 0xc000), argument('LEN')];
    // T is 0x18 + 0x01 + 0xc0 + 0x02 + 0x04 + 0x04.
    expect(build(oneCommand(types, [...header, S, C, argument('T')]))[0]).toBe('1801c00000020404e3');
  });

  test('is the container that declares it, wherever that is included', () => {
    const inner = { name: 'INNER', entries: [field('X'), field('S')], checks: [checksum('sum8', { field: eng('S') })] };
    const twice = { kind: 'container', container: 'INNER', repeat: { count: 2, gap: 0 } };
    const db = database({ X: int(8), S: int(8) }, [{ name: 'M', entries: [fixed(8, 9), twice] }, inner]);
    expect(encode(db, { eng: { X: [5, 6] } })).toBe('0905050606');
    expect(decode(db, '0905050607').warnings).toMatchObject([{ message: expect.stringContaining('bits 24 to 31') }]);
  });

  test("is the whole command, where its container names an argument's member", () => {
    const checks = [checksum('sum8', { field: ofArgument('S', { path: ['SUM'] }) })];
    expect(build(oneCommand({ S: aggregate({ SUM: int(8) }) }, [A, B, S], { checks }))).toEqual(['010203']);
  });

  test('is unknown where no field is named, which a warning says', () => {
    expect(build(oneCommand({}, [A], { checks: [CCITT] }))).toEqual(['01', 'encode-check-unheld']);
  });
});
