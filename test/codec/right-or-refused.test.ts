import { describe, expect, test } from 'vitest';
import { createDecoder, createEncoder } from '../../src/codec/index.js';
import {
  aggregate,
  argument,
  at,
  binary,
  bytes,
  calibrated,
  closed,
  codes,
  database,
  encode,
  field,
  fixed,
  float,
  hex,
  int,
  is,
  ofArgument,
  oneCommand,
  open,
  poly,
  raw,
  send,
  text,
} from './build.js';

const sendOne = (type, X) => send(oneCommand({ X: type }), { X });

describe('a value that reaches no bits is refused', () => {
  const types = { A: int(8), B: int(8) };
  const whenA = { condition: is(ofArgument('A'), '==', 1) };
  const length = { kind: 'computed', sizeInBits: 8, computation: { kind: 'length', unitInBits: 8, adjustment: 0 } };

  test.each([
    ['with no entry', [argument('A')], 'B is given, but no entry sends it'],
    ['under a false condition', [argument('A'), argument('B', whenA)], 'leave it out of the message'],
    ['under a later entry', [argument('A'), argument('B'), { ...fixed(8, 0), ...at(8) }], 'share bit'],
    ['under a computed field', [argument('A'), argument('B'), { ...length, ...at(8) }], 'share bit'],
  ])('%s', (_, entries, cause) => expect(() => send(oneCommand(types, entries), { A: 2, B: 5 })).toThrow(cause));

  test('unless it chooses what is sent', () => {
    expect(send(oneCommand(types, [argument('B', whenA)]), { A: 1, B: 5 })).toBe('05');
  });

  test('where the criteria overrule a member', () => {
    const condition = is(raw('HEAD', { path: ['ID'] }), '==', 7);
    const db = database({ HEAD: aggregate({ ID: int(8) }) }, [
      { name: 'BASE', abstract: true, entries: [field('HEAD')] },
      { name: 'M', base: { container: 'BASE', condition }, entries: [] },
    ]);
    expect(encode(db, { eng: { HEAD: { ID: 7 } } })).toBe('07');
    expect(() => encode(db, { eng: { HEAD: { ID: 8 } } })).toThrow(/share bit|criteria/);
  });

  test("where a command's raw value overrules its engineering value", () => {
    const encoder = createEncoder(oneCommand({ X: calibrated(int(8), poly(0, 0.5)) }));
    expect(hex(encoder.encode({ container: 'C', raw: { X: 4 }, eng: { X: 2.1 } }))).toBe('04');
    expect(() => encoder.encode({ container: 'C', raw: { X: 4 }, eng: { X: 9 } })).toThrow('leave one out');
  });
});

describe('text and binary data', () => {
  const ended = text('ascii', { terminator: '00', maxSizeInBits: 32 });
  const sizeRange = { min: closed(1), max: closed(2) };

  test.each([
    [ended, 'abc', '61626300'],
    [text('ascii', { terminator: '00', sizeInBits: 32 }), 'abcd', '61626364'],
    [{ ...text('utf-8', { terminator: '00' }), sizeRange }, 'éé', 'c3a9c3a900'],
    [{ ...binary(16), sizeRange }, 'aabb', 'aabb'],
  ])('are sent when they fit (%#)', (type, value, sent) => expect(sendOne(type, value)).toBe(sent));

  test.each([
    [ended, 'abcd', 'the most is 3 before its terminator'],
    [ended, 'é', 'cannot be written in ascii'],
    [text('ascii', { terminator: '2323' }), 'a#', 'holds its own terminator'],
    [text('ascii', { lengthPrefixInBits: 2 }), 'abcd', 'the most is 3'],
    [text('ascii', { lengthPrefixInBits: 8, maxSizeInBits: 32 }), 'abcd', '40 bits with its length prefix'],
    [{ ...ended, sizeRange }, 'abc', 'has 3 characters, and its size must be in [1, 2]'],
    [{ ...ended, sizeRange }, '', 'has 0 characters'],
    [{ ...binary(24), sizeRange }, 'aabbcc', 'has 3 bytes'],
  ])('are refused when they do not (%#)', (type, value, cause) => expect(() => sendOne(type, value)).toThrow(cause));
});

describe('a range is judged on what is sent', () => {
  const within = (type, on, min, max, more = {}) => ({ ...type, validRanges: [{ on, min, max, ...more }] });
  const tenth = (type, on) => within(type, on, closed(-0.1), closed(0.1));
  const quarters = calibrated(int(8), poly(0, 0.25));
  const falling = calibrated(int(8), poly(10, -0.25));

  test.each([
    // The nearest 32-bit float to 0.1 is 3dcccccd, which is above it.
    ['a float at its end', tenth(float(32), 'eng'), 0.1, '3dcccccc'],
    ['a float at its other end', tenth(float(32), 'raw'), -0.1, 'bdcccccc'],
    ['a float well inside', within(float(32), 'eng', closed(0), closed(1)), 0.1, '3dcccccd'],
    ['a float that rounds to an open end', within(float(32), 'eng', open(0), open(1)), 0.999999999, '3f7fffff'],
    ['a float that rounds to an open zero', within(float(32), 'eng', open(0), open(1)), 1e-60, '00000001'],
    // 0.3 is 0x4ccccc.cc over 2^23, times 2^-1.
    ['a 1750A float', within(float(32, 'milStd1750a'), 'eng', closed(0), closed(0.3)), 0.3, '4cccccff'],
    ['a count past the end', within(quarters, 'eng', closed(0), closed(1.2)), 1.2, '04'],
    ['a count before the start', within(quarters, 'eng', closed(0.3), closed(2)), 0.3, '02'],
    ['a count of a falling curve', within(falling, 'eng', closed(0), closed(9.2)), 9.2, '04'],
    ['a count on an open raw end', within(quarters, 'raw', closed(0), open(4)), 0.95, '03'],
    ['the same of a falling curve', within(falling, 'raw', closed(0), open(4)), 9.05, '03'],
    ['a fraction of a plain integer', within(int(8), 'eng', closed(0), open(10)), 9.6, '09'],
    ['a count in an excluded range', within(quarters, 'eng', closed(1), closed(2), { excluded: true }), 0.95, '03'],
    [
      '3 tenths, though 3 * 0.1 > 0.3',
      within(calibrated(int(8), poly(0, 0.1)), 'eng', closed(0), closed(0.3)),
      0.3,
      '03',
    ],
    [
      'a zero that an offset cancels',
      within(calibrated(int(8), poly(-0.3, 0.1)), 'eng', closed(-1), closed(0)),
      0,
      '03',
    ],
  ])('%s is sent inside it', (_, type, value, expected) => {
    const db = oneCommand({ X: type });
    expect(send(db, { X: value })).toBe(expected);
    const decoded = createDecoder(db, { root: 'C' }).decode(bytes(expected));
    expect(codes(decoded)).toEqual([]);
    expect(hex(createEncoder(db).encode(decoded))).toBe(expected);
  });

  test.each([
    ['just past the end, though its count is inside', within(quarters, 'eng', closed(0), closed(1)), 1.01],
    ['on an open end', within(float(32), 'eng', open(0), open(1)), 1],
    ['on an open raw end', within(quarters, 'raw', closed(0), open(4)), 1],
    ['past an open raw end', within(quarters, 'raw', closed(0), open(4)), 1.05],
    ['in a range that holds no count', within(quarters, 'eng', closed(0.3), closed(0.4)), 0.35],
    ['that is no number', within(float(32), 'eng', closed(1), closed(2), { excluded: true }), NaN],
    [
      'that is sent as text',
      within({ ...text('ascii', { sizeInBits: 16 }), kind: 'integer' }, 'eng', closed(0), closed(9)),
      10,
    ],
  ])('a value %s is refused', (_, type, value) => expect(() => sendOne(type, value)).toThrow('is not valid'));

  test('an assigned value at the end still identifies its command', () => {
    const {
      commands: [command],
      ...rest
    } = oneCommand({ X: tenth(float(32), 'eng') });
    const assigned = command.arguments.map((one) => ({ ...one, hidden: true, initialValue: 0.1 }));
    const db = { ...rest, commands: [{ ...command, arguments: assigned }] };
    expect(createDecoder(db, { root: 'C' }).decode(bytes(send(db, {}))).container).toBe('C');
  });
});
