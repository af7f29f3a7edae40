import { describe, expect, test } from 'vitest';
import { describeDifference, diffDatabases } from '../../src/compare/diff.js';
import { polynomial } from '../../src/model/index.js';
import { databaseOf, entry, equals, excluding, including, integer, unsigned } from '../support/model.js';

const diff = (a, b) => diffDatabases(a, b).map(describeDifference);
const limited = (max, more = {}) =>
  integer(8, { alarm: { triggerCount: 1, ranges: [{ level: 'warning', when: 'outside', max }], ...more } });
const packet = (entries, types = { A: integer(8), B: integer(8) }) =>
  databaseOf(types, { containers: [{ name: 'M', entries }] });

test('a limit, and whether it includes its end, are differences', () => {
  const before = databaseOf({ A: limited(excluding(5)) });
  expect(diff(before, databaseOf({ A: limited(excluding(6)) }))).toEqual([
    'changed parameter A: type.alarm.ranges[0].max.value: 5 -> 6',
  ]);
  expect(diff(before, databaseOf({ A: limited(including(5)) }))).toEqual([
    'changed parameter A: type.alarm.ranges[0].max.inclusive: false -> true',
  ]);
});

test('added and removed items are named', () => {
  expect(diff(databaseOf({ A: integer(8) }), databaseOf({ B: integer(8) }))).toEqual([
    'removed parameter A',
    'added parameter B',
  ]);
});

test('the names of types and sets are no difference', () => {
  const typed = (name) => ({
    ...limited(excluding(5), { name }),
    name,
    calibrator: { name, toEng: polynomial([0, 2]) },
  });
  expect(diff(databaseOf({ A: typed('one') }), databaseOf({ A: typed('two') }))).toEqual([]);
});

test('how a layout is built is no difference', () => {
  const inherited = databaseOf(
    { A: integer(8), B: integer(8) },
    {
      containers: [
        { name: 'Root', abstract: true, entries: [entry('A')] },
        { name: 'M', base: { container: 'Root', condition: equals('A', 3) }, entries: [entry('B'), entry('B')] },
      ],
    },
  );
  const entries = [entry('B', 8, { repeat: { count: 2, gap: 0 } }), entry('A', 0)];
  const flat = {
    ...inherited,
    containers: [{ name: 'M', signature: [{ offset: 0, sizeInBits: 8, value: 3 }], entries }],
  };
  expect(diff(inherited, flat)).toEqual([]);
});

test.each([
  ['an offset', entry('B', 9)],
  ['a repeat', entry('B', 8, { repeat: { count: 2, gap: 0 } })],
  ['a condition', entry('B', 8, { condition: equals('A', 1) })],
  ['a local encoding', entry('B', 8, { encoding: unsigned(7) })],
  [
    'a split',
    entry('B', 8, {
      runs: [
        { offset: 4, sizeInBits: 4 },
        { offset: 0, sizeInBits: 4 },
      ],
    }),
  ],
])('%s is a difference', (_, changed) => {
  expect(diff(packet([entry('A', 0), entry('B', 8)]), packet([entry('A', 0), changed]))[0]).toMatch(
    /^changed container M: fields\[B\]/,
  );
});

test("a format's own facts are compared only when both sides have some", () => {
  const noted = (annotations) => ({ ...databaseOf({ A: integer(8) }), annotations });
  expect(diff(noted({ 'itos.a': '1' }), noted(undefined))).toEqual([]);
  expect(diff(noted({ 'itos.a': '1' }), noted({ 'itos.a': '2' }))).toHaveLength(1);
});

describe('the way in which a meaning is written', () => {
  const between = (a, b, more = [{}, {}]) =>
    diffDatabases(databaseOf({ P: a }, more[0]), databaseOf({ P: b }, more[1])).map(describeDifference);
  const enumeration = (...states) => ({ kind: 'enumerated', states });
  const [off, on, any] = [
    { label: 'OFF', value: 0 },
    { label: 'ON', value: 1 },
    { label: 'ANY', value: 0, maxValue: 9 },
  ];

  test('states in another order differ only where the first would win', () => {
    expect(between(enumeration(off, on), enumeration(on, off))).toEqual([]);
    expect(between(enumeration(on, any), enumeration(any, on))).not.toEqual([]);
    const twin = { label: 'ON', value: 2 };
    expect(between(enumeration(on, twin), enumeration(twin, on))).not.toEqual([]);
  });

  test('a large number is the same as an integer and as a float', () => {
    const from = (initialValue) => integer(64, { initialValue });
    expect(between(from(1e18), from(10n ** 18n))).toEqual([]);
    expect(between(from(1e18), from(10n ** 18n + 1n))).toHaveLength(1);
  });

  test("an entry that repeats its type's encoding changes nothing", () => {
    const holding = (more) => ({ containers: [{ name: 'M', entries: [entry('P', 0, more)] }] });
    expect(between(integer(8), integer(8), [holding({}), holding({ encoding: integer(8).encoding })])).toEqual([]);
  });

  test('a changed sync pattern is a difference', () => {
    const framed = (value) => ({
      framing: { kind: 'tdm', majorFrames: [{ container: 'M', sync: { offset: 0, sizeInBits: 8, value } }] },
    });
    expect(between(integer(8), integer(8), [framed(1), framed(2)])).toEqual([
      'changed database: frames[M].sync.value: 1 -> 2',
    ]);
  });
});
