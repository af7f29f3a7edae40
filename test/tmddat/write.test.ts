import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { diffDatabases } from '../../src/compare/diff.js';
import { fitNumber } from '../../src/formats/tmddat/records/numbers.js';
import { apidSignature, polynomial } from '../../src/model/index.js';
import { foreignDatabase } from '../hosc/foreign-models.js';
import { databaseOf, entry, equals, excluding, including, integer, unsigned } from '../support/model.js';
import { decode, EXAMPLE, filesIn, oneChannel, read, records, write } from './support.js';

const packet = (types, entries, more = {}) => databaseOf(types, { containers: [{ name: 'P', entries, ...more }] });
const single = (type) => packet({ X: type }, [entry('X')]);
const calibrated = (toEng, size = 8) => single({ kind: 'float', encoding: unsigned(size), calibrator: { toEng } });
const BYTES = Array.from({ length: 256 }, (_, byte) => [byte]);

/** Writes a database, and checks that the result is valid. */
async function translate(database) {
  const written = write(database);
  const back = await read(written.files, { validating: true });
  expect(back.said).toBe('');
  return { ...written, database: back.database };
}

test.each([false, true])('the example comes back unchanged (sfdu: %s)', async (sfdu) => {
  const { database } = await read(filesIn(EXAMPLE));
  const { files, said } = write(database, { sfdu, date: new Date(0) });
  expect([said, diffDatabases(database, (await read(files)).database)]).toEqual(['', []]);
  expect(files.map(({ path }) => path).join(' ')).toBe(
    sfdu
      ? 'DECOM0.1.2.DCM DECAL-MAP.2.A.CPT DECAL-SBY.2.A.CPT DECAL-ST.2.0.DST DECAL-CC.2.1.DCC DECAL-IT.2.0.DIT dmdccl.2.0.src'
      : 'DECOM012.TXT DECALM2A.TXT DECALS2A.TXT STAT2-0.TXT COEF2-1.TXT INT2-0.TXT DMDCCL.2-0 HEADERS.SFD',
  );
});

test('records have the columns of section 4.2.1, line ends and a Control-Z', () => {
  const alarm = { triggerCount: 1, ranges: [{ level: 'warning', when: 'outside', max: including(7.5) }] };
  const type = { kind: 'float', encoding: unsigned(8), calibrator: { toEng: polynomial([-1, 0.25]) }, alarm };
  const { text, said } = write(single({ ...type, units: [{ text: 'units:Volt' }] }));
  expect(said).toBe('');
  expect(text('DECOM010.TXT')).toBe(`${records('decom', ['P|||||0|0|8', 'X||P|||91|0|8'])}\x1a`);
  expect(text('DECALM10.TXT')).toBe(`${records('decal', ['X||CC|UI|F|V||F|EU|0|7.5|F|H'])}\x1a`);
  expect(text('COEF1-0.TXT')).toBe(`${records('coef', ['X|2|-1E+0|2.5E-1|0E+0|0E+0|0E+0|0E+0'])}\x1a`);
});

test('names are made legal and unique, and legal ones are never displaced', async () => {
  const names = ['BATTERY_VOLTAGE', 'BATTTAGE', 'batttage', 'DERIVED', 'Δt', '__proto__', 'E-0107/1', 'P'];
  const types = Object.fromEntries(names.map((name) => [name, integer(8)]));
  const { database, said } = await translate(
    packet(
      types,
      names.map((name) => entry(name)),
    ),
  );
  const [{ raw }] = decode(database, undefined, [[0, 1, 2, 3, 4, 5, 6, 7]]);
  expect(raw).toEqual({ BATTTA_2: 0, BATTTAGE: 1, battta_3: 2, DERIVE_2: 3, _t: 4, proto: 5, 'E-0107/1': 6, P: 7 });
  expect(said).toContain('tmddat-renamed: BATTERY_VOLTAGE: its BLOCK_ID is BATTTA_2');
});

test('annotations cannot steer a file name or break a record', async () => {
  const parameters = [
    { name: 'X', type: integer(8), shortDescription: 'a\r\nb é', annotations: { 'tmddat.sensor': 'Q' } },
  ];
  const { files, codes, database } = await translate(
    databaseOf({}, { parameters, annotations: { 'tmddat.decom.version': '../x' } }),
  );
  expect([files[0].path, database.parameters[0].shortDescription]).toEqual(['DECOM010.TXT', 'a b e']);
  expect(codes).toEqual(Array(3).fill('tmddat-text-changed'));
});

describe('numbers', () => {
  test('whatever a column can hold is written exactly', () => {
    const text = fc.stringMatching(/^-?(\d{1,6}\.?\d{0,6}|\.\d{1,11})(E-?\d{1,2})?$/);
    fc.assert(
      fc.property(
        text,
        fc.boolean(),
        (cell, scientific) => Number(fitNumber(+cell, cell.length, scientific)) === +cell,
      ),
      {
        numRuns: 2000,
      },
    );
  });

  test('a rounded coefficient is reported with the error that it causes', () => {
    // 1/3 - 0.33333333333 is 3.33e-12, and the largest DN is 65,535.
    expect(write(calibrated(polynomial([0, 1 / 3]), 16)).said).toContain(
      'X: in its calibration, 0.3333333333333333 is written as 0.33333333333, with a worst error of 2.18e-7 over raw 0 to 65535',
    );
  });

  test('so are a rounded pair and a rounded limit', () => {
    const points = [
      { input: 0, output: 0 },
      { input: 255, output: 1234.5678 },
    ];
    expect(write(calibrated({ kind: 'spline', points })).said).toMatch(
      /1234.5678 is written as 1234.57, with a worst error of 0.0022 /,
    );
    const ranges = [{ level: 'warning', when: 'outside', max: including(123456.789012) }];
    expect(write(single(integer(32, { alarm: { triggerCount: 1, ranges } }))).said).toMatch(
      /ALARM_HI 123456.789012 is written as 123456.789: the limit moves by -0.000012/,
    );
  });

  test.each([
    polynomial([1, 0.5, 0, 0, 0, 0, 0, 1e-15]),
    { kind: 'spline', points: Array.from({ length: 52 }, (_, at) => ({ input: 5 * at, output: Math.sqrt(at) })) },
  ])('the reported error of a fitted $kind is its true worst', async (curve) => {
    const source = calibrated(curve);
    const { database, said } = await translate(source);
    const [before, after] = [source, database].map((one) => decode(one, 'P', BYTES).map(({ eng }) => eng.X));
    const worst = Math.max(...before.map((value, at) => Math.abs(value - after[at])));
    expect(said).toMatch(new RegExp(`tmddat-approximated: .* worst error of ${Number(worst.toPrecision(3))} `));
  });
});

describe('meaning survives', () => {
  const states = ['A', 'B', 'C', 'D'].map((label, value) => ({ label, value }));
  const ranged = (...ranges) =>
    integer(8, { alarm: { triggerCount: 1, ranges: ranges.map((one) => ({ level: 'warning', ...one })) } });
  const onStates = (...labels) => ({
    kind: 'enumerated',
    encoding: unsigned(8),
    states,
    alarm: { triggerCount: 1, states: labels.map((label) => ({ label, level: 'warning' })) },
  });
  test.each([
    ['limits that alarm on equality', ranged({ when: 'outside', min: excluding(10), max: excluding(20) })],
    ['an inside range with its ends', ranged({ when: 'inside', min: including(10), max: including(20) })],
    ['an inside range with one end', ranged({ when: 'inside', min: including(10) })],
    [
      'separate low and high limits',
      ranged({ when: 'outside', min: including(3) }, { when: 'inside', min: excluding(9) }),
    ],
    ['alarms on states', onStates('B', 'C')],
    ['a mask', integer(8, { alarm: { triggerCount: 1, masks: [{ level: 'warning', mask: 0x18, expected: 0x10 }] } })],
  ])('%s', async (_, type) => {
    const { database, said } = await translate(single(type));
    const [before, after] = [single(type), database].map((one) =>
      decode(one, 'P', BYTES).map(({ eng, alarms }) => [eng, alarms]),
    );
    expect([said, after]).toEqual(['', before]);
  });

  const periodic = (name, period, phase) => ({ kind: 'periodic', operand: { name, on: 'raw' }, period, phase });
  test.each([
    ['another counter', periodic('N', 4, 1)],
    ['an inequality', { ...equals('N', 11), operator: '>' }],
    ['a label', equals('S', 'C', 'eng')],
    ['either of two values', { kind: 'any', conditions: [equals('N', 1), equals('N', 6)] }],
    [
      'two switches and a deck',
      { kind: 'all', conditions: [equals('N', 3), periodic('MOD_91', 7, 3), equals('S', 0)] },
    ],
    ['a deck too far in for OFFSET', periodic('MOD_91', 91, 90)],
  ])('a sample chosen by %s', async (_, condition) => {
    const types = {
      MOD_91: integer(8),
      N: integer(4),
      S: { kind: 'enumerated', encoding: unsigned(2), states },
      X: integer(4),
    };
    const entries = [
      entry('MOD_91'),
      entry('N'),
      entry('S'),
      entry('X', 1992, { condition, repeat: { count: 2, gap: 0 } }),
    ];
    const source = packet(types, entries, { sizeInBits: 2000 });
    const { database, said } = await translate(source);
    const frames = BYTES.slice(0, 91).map(([count]) => [
      count,
      ((count % 16) << 4) | ((count % 3) << 2),
      ...Array(247).fill(0),
      0x5a,
    ]);
    const [before, after] = [source, database].map((one) => decode(one, 'P', frames).map(({ raw }) => raw));
    expect(before.some(({ X }) => X)).toBe(true);
    expect([said, after]).toEqual(['', before]);
  });
});

const yellowAndRed = ['caution', 'warning'].map((level, at) => ({ level, when: 'outside', max: including(5 + at) }));
const dynamic = { kind: 'dynamic', operand: { name: 'X', on: 'raw' }, slope: 8, intercept: 0 };
test.each([
  [
    single(integer(16, { encoding: unsigned(16, { byteOrder: 'littleEndian' }) })),
    /X: no DN type is unsigned of 16 bits with its bytes/,
  ],
  [single({ kind: 'enumerated', encoding: unsigned(8), states: [{ label: 'FAR', value: 4 }] }), /X: .* it loses FAR/],
  [
    single(integer(8, { alarm: { triggerCount: 1, ranges: yellowAndRed } })),
    /X: .* loses the limits caution \(none, 5\)/,
  ],
  [single(integer(8, { alarm: { triggerCount: 3, ranges: yellowAndRed } })), /X: .* where it took 3 to raise it/],
  [
    single(integer(8, { contextAlarms: [{ when: equals('X', 1), use: { triggerCount: 1 } }] })),
    /X: .* only its default limits/,
  ],
  [single(integer(8, { units: [{ text: 'furlongs' }] })), /X: EU_UNITS cannot hold "furlongs", and is "furlo"/],
  [single(integer(8, { annotations: { 'itos.colour': 'red' } })), /itos.colour of X has no place/],
  [
    calibrated({ kind: 'math', steps: [{ kind: 'input' }, { kind: 'operator', operator: 'ln' }] }),
    /X: no polynomial or table of points can stand for its calibration/,
  ],
  [packet({ X: integer(16) }, [entry('X')], { signature: [apidSignature(9)] }), /P: .* loses 9 in 11 bits at 5/],
  [packet({ X: integer(8) }, [entry('X', 0), entry('X', 100_000)]), /P: X is left out, since it ends at bit 100008/],
  [packet({ X: integer(8) }, [entry('X'), entry('X', 8, { repeat: { count: dynamic, gap: 0 } })]), /P: X is left out/],
  [{ ...single(integer(8)), commands: [{ name: 'FIRE', arguments: [] }] }, /FIRE: TMDDAT holds no commands/],
])('a loss is named, and the rest is valid: %#', async (database, message) => {
  expect((await translate(database)).said).toMatch(message);
});

describe('what the rules forbid is left out, with a warning', () => {
  const types = { A: integer(8), S: integer(8), X: integer(8) };
  const dependent = entry('X', 16, { condition: equals('S', 1) });

  test.each([
    [
      'is itself conditional',
      [entry('A', 0), entry('S', 8, { condition: equals('A', 1) }), dependent],
      /not in every frame/,
    ],
    ['is in another message', [entry('A', 0), dependent], /no record defines its SWITCH/],
    ['is too narrow for its CASE', [entry('S', 8), { ...dependent, condition: equals('S', 256) }], /never holds/],
  ])('a sample whose SWITCH %s', async (_name, entries, cause) => {
    const { said, database } = await translate(packet(types, entries));
    expect(said).toMatch(/tmddat-entry-lost: X: it is left out of P/);
    expect(said).toMatch(cause);
    expect(database.parameters.find(({ name }) => name === 'X').type.encoding.sizeInBits).toBe(8);
  });

  test('limits that are out of order, unless they came from TMDDAT so', async () => {
    const ranges = [{ level: 'warning', when: 'outside', min: including(10), max: including(0) }];
    const { said } = await translate(single(integer(8, { alarm: { triggerCount: 1, ranges } })));
    expect(said).toMatch(/tmddat-alarm-lost: X: its alarm holds for every value/);
    const { database } = await read(oneChannel('|UI|I|||T|DN|10|0|F|E'));
    expect(diffDatabases(database, (await read(write(database).files)).database)).toEqual([]);
  });

  test('so that any database gives a valid set', () =>
    fc.assert(
      fc.asyncProperty(foreignDatabase, async (database) => void (await translate(database))),
      { numRuns: 60 },
    ));
});
