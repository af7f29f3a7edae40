import { describe, expect, test } from 'vitest';
import { buildCommand } from '../../src/codec/index.js';
import { apidSignature, Diagnostics, polynomial } from '../../src/model/index.js';
import { lower } from '../../src/practices/index.js';
import { databaseOf, entry, equals, excluding, ieee, including, integer, signed, unsigned } from '../support/model.js';
import { changes, lowered, read } from './support.js';

const one = (type) => lowered(databaseOf({ P: type }));
const outside = (level, min, max) => ({ level, when: 'outside', ...(min && { min }), ...(max && { max }) });
const limited = (type, ranges, more = {}) => ({ ...type, alarm: { triggerCount: 1, ranges, ...more } });
const calibrated = (toEng, bits = 8) => ({ kind: 'float', encoding: unsigned(bits), calibrator: { toEng } });
const terms = (xml) => [...xml.matchAll(/coefficient="([^"]+)"/g)].map((match) => Number(match[1]));
const spline = (pairs, more = {}) => ({
  kind: 'spline',
  points: pairs.map(([input, output]) => ({ input, output })),
  ...more,
});
const points = (xml, order) =>
  [...xml.matchAll(/order="(\d)" raw="([^"]+)" calibrated="([^"]+)"/g)]
    .filter((m) => m[1] === order)
    .map((m) => [+m[2], +m[3]]);

describe('calibrators', () => {
  test('a line gets its exact inverse, as 8 terms after 8', async () => {
    const { xml, codes } = await one(calibrated(polynomial([-10, 0.5])));
    expect(terms(xml)).toEqual([-10, 0.5, 0, 0, 0, 0, 0, 0, 20, 2, 0, 0, 0, 0, 0, 0]);
    expect(codes).toEqual([]);
  });

  test('segments get their points swapped', async () => {
    const { xml } = await one(
      calibrated(
        spline([
          [0, 9],
          [100, 4],
          [255, -1],
        ]),
      ),
    );
    expect(points(xml, '2')).toEqual([
      [-1, 255],
      [4, 100],
      [9, 0],
    ]);
  });

  test('extrapolation becomes a point at each end of the raw range', async () => {
    const { xml } = await one(
      calibrated(
        spline(
          [
            [10, 20],
            [20, 40],
          ],
          { extrapolate: true },
        ),
      ),
    );
    expect(points(xml, '1')).toEqual([
      [0, 0],
      [10, 20],
      [20, 40],
      [255, 510],
    ]);
  });

  test('a curve that turns has no inverse, and says so', async () => {
    const { xml, codes } = await one(calibrated(polynomial([0, -200, 1])));
    expect(terms(xml).slice(8)).toEqual([0, 0, 0, 0, 0, 0, 0, 0]);
    expect(codes).toEqual(['lower-no-inverse']);
  });

  test('degree 9 is fitted, and its worst error reported', async () => {
    const result = await one(calibrated(polynomial([0, 1, 0, 0, 0, 0, 0, 0, 0, 1e-20])));
    expect(result.findings[0].message).toMatch(/fitted by a polynomial of degree 7, with a worst error of \d/);
    expect(await changes(result)).toEqual([]);
  });
});

describe('limits keep their meaning, though the profile alarms on equality', () => {
  test.each([
    [
      'an excluded end stays',
      limited(integer(8), [outside('warning', excluding(2), excluding(9))]),
      'CriticalRange minInclusive="2" maxInclusive="9"',
    ],
    [
      'an included end of an integer moves by a count',
      limited(integer(8), [outside('caution', including(2), including(9))]),
      'WarningRange minInclusive="1" maxInclusive="10"',
    ],
    [
      'an included end of a float moves by one step',
      limited({ kind: 'float', encoding: ieee(64) }, [outside('advisory', undefined, including(1))]),
      `WatchRange maxInclusive="${1 + 2 ** -52}"`,
    ],
    [
      'limits on counts go through a falling curve',
      limited(calibrated(polynomial([100, -2])), [outside('emergency', excluding(10), excluding(40))], { onRaw: true }),
      'SevereRange minInclusive="20" maxInclusive="80"',
    ],
    [
      'a band in alarm is marked',
      limited(integer(8), [{ level: 'warning', when: 'inside', min: including(3), max: excluding(7) }]),
      /OutsideAlarm[^]*minInclusive="3" maxInclusive="6"/,
    ],
    [
      'a change of more than 5 counts is one of 6',
      limited(integer(8), undefined, { change: { ranges: [outside('emergency', including(-5), including(5))] } }),
      'SevereRange minInclusive="-6" maxInclusive="6"',
    ],
  ])('%s', async (_, type, expected) => {
    const result = await one(type);
    expect(result.xml).toMatch(expected);
    expect(result.codes).toEqual([]);
    expect(await changes(result)).toEqual([]);
  });

  test('a milder limit that can never be reached is left out', async () => {
    const { xml } = await one(
      limited(integer(8), [
        outside('caution', excluding(3), excluding(9)),
        outside('warning', excluding(1), excluding(9)),
      ]),
    );
    expect(xml).toContain('<xtce:WarningRange minInclusive="3"/>');
  });

  test('limits on an enumeration become state alarms', async () => {
    const states = ['A', 'B', 'C', 'D'].map((label, value) => ({ label, value }));
    const { xml } = await one(
      limited({ kind: 'enumerated', encoding: unsigned(2), states }, [outside('warning', undefined, excluding(2))]),
    );
    expect([...xml.matchAll(/alarmLevel="(\w+)" enumerationValue="(\d)"/g)].map((m) => m[1] + m[2])).toEqual([
      'critical2',
      'critical3',
    ]);
  });
});

describe('what the profile cannot hold is named, and comes back from the map', () => {
  const range = [outside('warning', undefined, excluding(9))];
  test.each([
    [
      'lower-switched-limits',
      { ...integer(8), contextAlarms: [{ when: equals('P', 1), use: { triggerCount: 1, ranges: range } }] },
    ],
    [
      'lower-switched-calibration',
      {
        ...calibrated(polynomial([0, 1])),
        contextCalibrators: [{ when: equals('P', 1), use: { toEng: polynomial([1, 1]) } }],
      },
    ],
    [
      'lower-calibrator-in-map',
      calibrated({ kind: 'math', steps: [{ kind: 'input' }, { kind: 'operator', operator: 'ln' }] }),
    ],
    ['lower-alarm-in-map', limited(integer(8), undefined, { masks: [{ level: 'warning', mask: 3, expected: 0 }] })],
    ['lower-alarm-level', limited(integer(8), [outside('distress', undefined, excluding(9))])],
    ['lower-alarm-clearing', limited(integer(8), range, { clearCount: 2 })],
    [
      'lower-states-cut',
      { kind: 'enumerated', encoding: unsigned(16), states: [{ label: 'ANY', value: 0, maxValue: 999 }] },
    ],
    ['lower-states-in-map', { kind: 'enumerated', encoding: ieee(32), states: [{ label: 'HALF', value: 0.5 }] }],
    ['lower-boolean', { kind: 'boolean', encoding: unsigned(1) }],
    ['lower-time', { kind: 'absoluteTime', encoding: unsigned(32), epoch: 'UNIX', scale: 1 }],
    ['lower-precision', { kind: 'float', encoding: { kind: 'float', form: 'ibm', sizeInBits: 64 } }],
    ['lower-text-size', { kind: 'string', encoding: { kind: 'string', charset: 'utf-8', terminator: '00' } }],
    ['lower-unit-unknown', integer(8, { units: [{ text: 'furlongs a fortnight' }] })],
    ['lower-text-not-ascii', integer(8, { shortDescription: 'Température <à> "bord" & co' })],
    ['lower-text-cut', integer(8, { longDescription: 'x'.repeat(1025) })],
    ['lower-range-in-map', integer(8, { validRanges: [{ on: 'raw', max: including(3), excluded: true }] })],
    ['lower-facts-in-map', integer(8, { annotations: { 'itos.subsystems': 'EPS' } })],
  ])('%s', async (code, type) => {
    const result = await one(type);
    expect(result.codes).toContain(code);
    expect(await changes(result)).toEqual([]);
  });
});

describe('units', () => {
  const unit = (text, units = {}) =>
    lowered(databaseOf({ P: integer(8, { units: [{ text }] }) }), { mission: { units } });

  test('become QNAMEs with their abbreviation', async () => {
    expect((await unit('Bq')).xml).toContain('<xtce:Unit description="Bq">units:Becquerel</xtce:Unit>');
  });

  test('an ambiguous one is never guessed, but the mission may say', async () => {
    const guessed = await unit('A');
    expect(guessed.xml).not.toContain('units:');
    expect(guessed.findings[0].message).toContain('units:Ampere or units:Angstrom');
    expect((await unit('A', { A: 'units:Ampere' })).xml).toContain('units:Ampere');
    await expect(unit('A', { A: 'units:Amp' })).rejects.toThrow('not a QNAME');
  });
});

describe('layout', () => {
  const packet = (types, entries) =>
    databaseOf(types, { containers: [{ name: 'M', signature: [apidSignature(9)], entries }] });

  test('overlapping and swapped fields each get their own big-endian bits, and the topic takes the APID', async () => {
    const types = { A: integer(3), B: { kind: 'integer', encoding: signed(16, { byteOrder: 'littleEndian' }) } };
    const { xml } = await lowered(packet(types, [entry('A', 48), entry('B', 48, { repeat: { count: 3, gap: 16 } })]), {
      mission: { systemCode: 100 },
    });
    const { database } = await read(xml);
    expect(database.containers[0]).toMatchObject({
      topic: { system: 100, type: 2, contentId: 9 },
      entries: [entry('A', 0), entry('B', 8)],
    });
    expect(database.parameters[1].type.encoding).toEqual(signed(16));
    expect(xml).toMatch(/<xtce:Count>\s*<xtce:FixedValue>2</);
  });

  test('a parameter that is signed in one place and unsigned in another gets a bit more', async () => {
    const { xml } = await lowered(packet({ A: integer(8) }, [entry('A', 48), entry('A', 56, { encoding: signed(8) })]));
    expect((await read(xml)).database.parameters[0].type.encoding).toEqual(signed(9));
  });

  const blob = (bytes) => ({ kind: 'binary', encoding: { kind: 'binary', sizeInBits: 8 * bytes } });

  test('content past 65,000 bytes is split, and one field that large is refused by name', async () => {
    const split = await lowered(packet({ A: blob(40_000), B: blob(25_000) }, [entry('A', 48), entry('B')]));
    expect((await read(split.xml)).database.containers).toHaveLength(2);
    expect(await changes(split)).toEqual([]);
    const diagnostics = new Diagnostics();
    lower(packet({ A: blob(65_000) }, [entry('A', 48)]), diagnostics);
    expect(diagnostics.items[0]).toMatchObject({
      severity: 'error',
      message: 'M: A takes 65000 bytes, more than a DEM holds',
    });
  });

  test('names that XML or the header would not allow are changed, and come back', async () => {
    const result = await lowered(
      databaseOf({
        'E-0107/1': integer(8),
        DEMType: integer(8),
        P: integer(8),
        PType: integer(8),
        ['__proto__']: integer(8),
      }),
    );
    expect((await read(result.xml)).database.parameters.map(({ name }) => name)).toEqual([
      'E-0107_1',
      'DEMType_2',
      'P',
      'PType_2',
      '__proto__',
    ]);
    expect(await changes(result)).toEqual([]);
  });
});

describe('commands', () => {
  const argument = (name) => ({ kind: 'argument', argument: name });
  const volts = {
    kind: 'float',
    encoding: unsigned(8),
    calibrator: { toRaw: polynomial([0, 10]) },
    validRanges: [{ on: 'eng', min: including(0), max: including(20) }],
  };
  const command = {
    name: 'SET',
    significance: { level: 'hazardous' },
    arguments: [
      { name: 'key', type: integer(4), hidden: true, initialValue: 0xb },
      { name: 'volts', type: volts, initialValue: 5 },
      { name: 'pair', type: { kind: 'array', element: integer(8), dimensions: [2] } },
    ],
    container: { name: 'SET', entries: [argument('key'), argument('volts'), argument('pair')] },
    verifiers: [
      { stage: 'complete', condition: { ...equals('P', 3, 'eng'), operator: '>=' }, timeoutSeconds: 7.25 },
      { stage: 'received', condition: equals('P', 1) },
    ],
  };
  const sequences = [
    { name: 'START', steps: [{ command: 'SET', assignments: [{ argument: 'pair', value: [1, 2] }] }] },
  ];
  const source = databaseOf({ P: integer(8) }, { commands: [command], sequences });

  test('hidden fields are fixed, arrays are opened out, and the forward curve runs to counts', async () => {
    const { xml, codes } = await lowered(source);
    const bytes = buildCommand((await read(xml)).database, 'SET', { volts: 12, pair_0: 1, pair_1: 2 });
    expect(Buffer.from(bytes.subarray(24)).toString('hex')).toBe('b0780102');
    expect(terms(xml).slice(0, 2)).toEqual([0, 10]);
    expect(xml).toContain('timeToStopChecking="PT7.25S"');
    expect([...xml.matchAll(/<xtce:Argument name="(\w+)" value="(\d+)"/g)].map((m) => `${m[1]}=${m[2]}`)).toEqual([
      'volts=5',
      'pair_0=1',
      'pair_1=2',
    ]);
    expect(codes).toEqual(['lower-significance', 'lower-verifier-in-map', 'lower-facts-in-map']);
  });

  test('they come back whole', async () => {
    expect(await changes(await lowered(source, { keepNames: false }))).toEqual([]);
  });

  test('edits to a range and to a fixed value come through', async () => {
    const result = await lowered(source, { keepNames: false });
    expect(await changes(result, 'maxInclusive="20"', 'maxInclusive="15"')).toEqual([
      'changed command SET: arguments[volts].type.validRanges[0].max.value: 20 -> 15',
    ]);
    expect(await changes(result, 'binaryValue="0B"', 'binaryValue="0C"')).toEqual([
      'changed command SET: arguments[key].initialValue: 11 -> 12',
    ]);
  });

  test("an edit that the source's layout cannot follow is an error", async () => {
    const { xml, map } = await lowered(source);
    const resized = xml.replace(/(name="voltsType"[^]*?IntegerDataEncoding sizeInBits=")8/, '$116');
    expect((await read(resized, map)).errors).toEqual([expect.stringContaining('volts was resized')]);
  });
});
