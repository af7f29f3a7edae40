import { expect, test } from 'vitest';
import { extentOf, flatCommands, flatMessages } from '../../src/layout/index.js';
import { integerRange } from '../../src/model/index.js';
import { databaseOf, entry, equals, integer, signed, unsigned } from '../support/model.js';

const places = (message) => message.fields.map(({ name, offset, count, stride }) => [name, offset, count, stride]);

test('bases, included containers, arrays and aggregates open out to absolute offsets', () => {
  const point = {
    kind: 'aggregate',
    members: [
      { name: 'x', type: integer(8) },
      { name: 'y', type: integer(4) },
    ],
  };
  const database = databaseOf(
    { ID: integer(16), A: integer(8), P: { kind: 'array', element: point, dimensions: [2] } },
    {
      containers: [
        { name: 'Root', abstract: true, entries: [entry('ID')] },
        { name: 'Part', entries: [entry('A', 4, { repeat: { count: 2, gap: 8 } })] },
        {
          name: 'Packet',
          base: { container: 'Root', condition: equals('ID', 7) },
          entries: [{ kind: 'container', container: 'Part' }, entry('P')],
        },
      ],
    },
  );
  const [message, ...others] = flatMessages(database);
  expect(others).toEqual([]);
  expect(places(message)).toEqual([
    ['ID', 0, 1, 16],
    ['A', 20, 2, 16],
    ['P.x', 44, 1, 8],
    ['P.y', 52, 1, 4],
    ['P.x', 56, 1, 8],
    ['P.y', 64, 1, 4],
  ]);
  expect(message.signature).toEqual([{ offset: 0, sizeInBits: 16, value: 7 }]);
  expect(extentOf(message.fields)).toBe(68);
});

test('what follows a conditional field has no fixed offset, unless it is placed from the start', () => {
  const entries = [entry('A', 0, { condition: equals('C', 1) }), entry('B'), entry('C', 32)];
  const database = databaseOf(
    { A: integer(8), B: integer(8), C: integer(8) },
    { containers: [{ name: 'M', entries }] },
  );
  expect(flatMessages(database)[0].fields.map(({ offset }) => offset)).toEqual([0, undefined, 32]);
});

test('a container that includes itself is refused', () => {
  const containers = [{ name: 'M', signature: [], entries: [{ kind: 'container', container: 'M' }] }];
  expect(() => flatMessages(databaseOf({}, { containers }))).toThrow(/M includes itself/);
});

test('an assigned argument is inherited hidden, with its value', () => {
  const base = { name: 'Base', abstract: true, arguments: [{ name: 'op', type: integer(8) }] };
  const child = { name: 'Go', base: { command: 'Base', assignments: [{ argument: 'op', value: 3 }] }, arguments: [] };
  const flat = flatCommands(databaseOf({}, { commands: [base, child] }));
  expect(flat.map((command) => command.arguments)).toEqual([
    [{ name: 'op', type: integer(8), hidden: true, initialValue: 3 }],
  ]);
});

test.each([
  [unsigned(64), 0, 18446744073709551615n],
  [signed(8), -128, 127],
  [unsigned(8, { form: 'signMagnitude' }), -127, 127],
  [unsigned(14, { form: 'packedBcd' }), 0, 3999],
])('the range of %j', (encoding, min, max) => {
  expect(integerRange(encoding)).toEqual({ min, max });
});

test.each([
  ['containers that each include the next twice', 60, 2, 1],
  ['few repeats of a container with many fields', 1, 2000, 2000],
])('%s are refused before they are opened out', (_what, levels, copies, width) => {
  const containers = Array.from({ length: levels + 1 }, (_, level) => ({
    name: `C${level}`,
    entries:
      level < levels
        ? Array(copies).fill({ kind: 'container', container: `C${level + 1}` })
        : Array(width).fill(entry('A')),
  }));
  const database = databaseOf({ A: integer(8) }, { containers });
  expect(() => flatMessages(database)).toThrow(/expands past 1000000 fields/);
});

test('aggregates that double at each level are refused, unless there are none of them', () => {
  let type = integer(8);
  for (let level = 0; level < 60; level++)
    type = { kind: 'aggregate', members: ['a', 'b'].map((name) => ({ name, type })) };
  const withCount = (count) =>
    databaseOf({ A: type }, { containers: [{ name: 'M', entries: [entry('A', 0, { repeat: { count, gap: 0 } })] }] });
  expect(() => flatMessages(withCount(1))).toThrow(/expands past/);
  expect(flatMessages(withCount(0))[0].fields).toEqual([]);
});
