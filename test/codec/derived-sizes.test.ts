import { describe, expect, test } from 'vitest';
import {
  aggregate,
  argument,
  array,
  binary,
  database,
  dynamic,
  encode,
  field,
  int,
  ofArgument,
  oneCommand,
  oneMessage,
  raw,
  send,
  text,
} from './build.js';

const byN = (slope?, intercept?) => dynamic(ofArgument('N'), slope, intercept);
const byMember = (name, slope?) => dynamic({ name, scope: 'member', on: 'raw' }, slope);
const sized = (type, count = int(8)) => oneCommand({ N: count, X: type });

describe('a size that is left out follows from the data', () => {
  test.each([
    ['an array', array(int(8), byN()), [10, 20, 30], '030a141e'],
    ['an empty array', array(int(8), byN()), [], '00'],
    ['an array counted by its last index', array(int(8), byN(1, 1)), [10, 20], '010a14'],
    ['an array counted in pairs', array(int(8), byN(2)), [1, 2, 3, 4], '0201020304'],
    ['an inner dimension', array(int(8), 1, byN()), [[1, 2]], '020102'],
    ['an array in an array', array(array(int(8), byN()), 2), [[1], [2]], '010102'],
    ['an array in an aggregate', aggregate({ A: array(int(8), byN()) }), { A: [7] }, '0107'],
    ['binary data', binary(byN(8, -8)), 'aabb', '03aabb'],
    ['text, in bytes and not characters', text('utf-8', { sizeInBits: byN(8) }), 'aé', '0361c3a9'],
    ['text and its terminator', text('ascii', { sizeInBits: byN(8), terminator: '00' }), 'ab', '03616200'],
    ['text and its prefix', text('ascii', { sizeInBits: byN(8), lengthPrefixInBits: 8 }), 'ab', '03026162'],
    ['text in words', text('ascii', { sizeInBits: byN(16) }), 'abc', '0261626300'],
    ['the longest of several texts', array(text('ascii', { sizeInBits: byN(8) }), 2), ['a', 'bc'], '0261006263'],
  ])('of %s', (_, type, X, expected) => expect(send(sized(type), { X })).toBe(expected));

  test('in place of a default, unless that has room for the text', () => {
    const three = { ...int(8), initialValue: 3 };
    expect(send(sized(array(int(8), byN()), three), { X: [9] })).toBe('0109');
    expect(send(sized(text('ascii', { sizeInBits: byN(8) }), three), { X: 'a' })).toBe('03610000');
    expect(send(sized(text('ascii', { sizeInBits: byN(8) }), three), { X: 'abcd' })).toBe('0461626364');
  });

  test('where a member states it, in each element', () => {
    const record = aggregate({ LEN: int(8), DATA: binary(byMember('LEN', 8)) });
    const X = [{ DATA: 'aa' }, { DATA: 'bbcc' }];
    expect(send(sized(array(record, byN())), { X })).toBe('0201aa02bbcc');
    const nested = aggregate({ ROWS: int(8), TABLE: aggregate({ CELLS: array(int(8), byMember('ROWS')) }) });
    expect(send(oneCommand({ X: nested }), { X: { TABLE: { CELLS: [5, 6] } } })).toBe('020506');
  });

  test('where a member of another argument states it', () => {
    const count = dynamic(ofArgument('HEAD', { path: ['N'] }));
    const db = oneCommand({ HEAD: aggregate({ ID: int(8), N: int(8) }), X: array(int(8), count) });
    expect(send(db, { HEAD: { ID: 9 }, X: [1, 2] })).toBe('09020102');
  });

  test('of a repeated entry', () => {
    const entries = [argument('N'), argument('X', { repeat: { count: byN(), gap: 0 } })];
    expect(send(oneCommand({ N: int(8), X: int(8) }, entries), { X: [4, 5] })).toBe('020405');
  });

  test('in telemetry, for each round of a repeated container', () => {
    expect(encode(oneMessage({ N: int(8), X: array(int(8), dynamic(raw('N'))) }), { eng: { X: [1] } })).toBe('0101');
    const rounds = { kind: 'container', container: 'ROUND', repeat: { count: dynamic(raw('ROUNDS')), gap: 0 } };
    const db = database({ ROUNDS: int(8), N: int(8), X: binary(dynamic(raw('N'), 8)) }, [
      { name: 'M', entries: [field('ROUNDS'), rounds] },
      { name: 'ROUND', entries: [field('N'), field('X')] },
    ]);
    expect(encode(db, { eng: { X: ['aa', 'bbcc'] } })).toBe('0201aa02bbcc');
  });
});

test.each([
  ['a count that disagrees', array(int(8), byN()), { N: 2, X: [1] }, 'it has 1 elements, and must have 2'],
  ['a size that disagrees', binary(byN(8)), { N: 1, X: 'aabb' }, 'is not 8 bits'],
  ['a size too small for its text', text('ascii', { sizeInBits: byN(8) }), { N: 1, X: 'ab' }, 'the most is 1'],
  ['data that no count can state', array(int(8), byN(2)), { X: [1] }, 'X has 1 elements, and comes in units of 2'],
  ['a count past its own field', array(int(8), byN()), { X: Array(256).fill(0) }, 'raw value 256 does not fit'],
  ['rows of two lengths', array(int(8), 2, byN()), { X: [[1], [2, 3]] }, 'it has 2 elements, and must have 1'],
  ['text past its greatest size', text('ascii', { sizeInBits: byN(8), maxSizeInBits: 16 }), { X: 'abc' }, 'most is 16'],
])('%s is refused', (_, type, values, cause) => expect(() => send(sized(type), values)).toThrow(cause));
