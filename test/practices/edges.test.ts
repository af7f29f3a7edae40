import { describe, expect, test } from 'vitest';
import { buildCommand, createDecoder, createEncoder } from '../../src/codec/index.js';
import { polynomial } from '../../src/model/index.js';
import { databaseOf, entry, equals, excluding, ieee, including, integer, signed, unsigned } from '../support/model.js';
import { changes, lowered, read } from './support.js';

const spline = (...pairs) => ({ kind: 'spline', points: pairs.map(([input, output]) => ({ input, output })) });
const calibrated = (calibrator, encoding = unsigned(8), more = {}) => ({
  kind: 'float',
  encoding,
  calibrator,
  ...more,
});
const above = (max, more = {}) => ({ triggerCount: 1, ranges: [{ level: 'warning', when: 'outside', max }], ...more });
const ABS = { kind: 'math', steps: [{ kind: 'input' }, { kind: 'operator', operator: 'abs' }] };

/** Lowers, and insists that the source comes back. */
async function returning(source, options = {}) {
  const result = await lowered(source, options);
  expect(await changes(result)).toEqual([]);
  return { ...result, profile: (await read(result.xml)).database };
}
const packet = (type, more = {}) =>
  databaseOf({ P: type }, { containers: [{ name: 'M', entries: [entry('P')], ...more }] });

describe('telemetry without the map', () => {
  const decoded = async (type, P) => {
    const { profile } = await returning(packet(type));
    return createDecoder(profile).decode(createEncoder(profile).encode({ container: 'M', raw: { P } }));
  };

  test('segments that jump keep their approach to the jump', async () => {
    expect((await decoded(calibrated({ toEng: spline([0, 0], [5, 5], [5, 10], [9, 12]) }), 4)).eng.P).toBe(4);
  });

  test('segments extrapolate past the valid range, and stay exact in a 64-bit field', async () => {
    const toEng = { ...spline([10, 20], [20, 40]), extrapolate: true };
    const validRanges = [{ on: 'raw', min: including(10), max: including(20) }];
    expect((await decoded(calibrated({ toEng }, signed(64), { validRanges }), 3)).eng.P).toBe(6);
  });

  test('a float on a limit that allows it stays out of alarm once the limit is calibrated', async () => {
    const type = calibrated({ toEng: polynomial([1000, 1]) }, ieee(64), {
      alarm: above(including(1), { onRaw: true }),
    });
    expect([(await decoded(type, 1)).alarms, (await decoded(type, 1.5)).alarms]).toEqual([{}, { P: 'warning' }]);
  });

  const onCounts = { alarm: above(excluding(200), { onRaw: true }) };
  const many = Array.from({ length: 256 }, (_, value) => ({ label: `S${value}`, value }));
  test.each([
    ['counts beyond its segments', calibrated({ toEng: spline([0, 0], [220, 9]) }, unsigned(8), onCounts)],
    ['has no inverse', calibrated({ toEng: polynomial([0, -200, 1]) }, unsigned(32))],
    ['no equal in engineering units', calibrated({ toEng: polynomial([0, -200, 1]) }, unsigned(32), onCounts)],
    ['cannot hold its calibrator', calibrated({ toEng: ABS, toRaw: polynomial([0, 2]) })],
    ['cannot hold its calibrator', calibrated({ toEng: polynomial([0, Infinity]) })],
    ['one direction of its calibrator', calibrated({ toEng: polynomial([0, 2]), toRaw: spline([0, 0], [9, 3]) })],
    [
      'only 255 of its states',
      { kind: 'enumerated', encoding: unsigned(8), states: many, alarm: { triggerCount: 1, otherStates: 'caution' } },
    ],
    ['values that fit 32 bits', { kind: 'enumerated', encoding: signed(64), states: [{ label: 'BAD', value: -1 }] }],
    ['its label "A  B" is "A B"', { kind: 'enumerated', encoding: unsigned(8), states: [{ label: 'A  B', value: 1 }] }],
    [
      'state descriptions',
      { kind: 'enumerated', encoding: unsigned(8), states: [{ label: 'A', value: 1, shortDescription: 'On' }] },
    ],
    ['initial value', { kind: 'binary', encoding: { kind: 'binary', sizeInBits: 4 }, initialValue: 'ff' }],
    ['initial value of an array', { kind: 'array', element: integer(8), dimensions: [2], initialValue: [1, 2] }],
  ])('a warning says: %s', async (text, type) => {
    const { findings } = await returning(packet(type));
    expect(findings.map(({ message }) => message).join('\n')).toContain(text);
  });

  test('limits come back when they cut through one label and cover another', async () => {
    const states = [
      { label: 'LOW', value: 0, maxValue: 3 },
      { label: 'HIGH', value: 4 },
    ];
    const type = { kind: 'enumerated', encoding: unsigned(8), states, alarm: above(excluding(3)) };
    const levels = await Promise.all([2, 3, 4].map(async (raw) => (await decoded(type, raw)).alarms.P));
    expect(levels).toEqual([undefined, 'warning', 'warning']);
  });

  test('rates that are given for no packet are reported', async () => {
    const { codes } = await lowered(packet(integer(8)), {
      mission: { rates: { M: { nominalRate: 2 }, N: { nominalRate: 2 } } },
    });
    expect(codes).toEqual(['lower-rate-unused']);
  });

  test.each([{ nominalRate: -1 }, { nominalRate: 5, maximumRate: 2 }])(
    'rates of %o are mended aloud',
    async (rates) => {
      expect((await returning(packet(integer(8), rates))).codes).toEqual(['lower-rate']);
    },
  );
});

describe('a source that is already DEMs', () => {
  const topic = { system: 1, type: 2, contentId: 3, contentMapId: '01' };

  test('gets a new content ID where two of its messages share one', async () => {
    const containers = ['01', '02'].map((contentMapId) => ({
      name: `M${contentMapId}`,
      topic: { ...topic, contentMapId },
      entries: [],
    }));
    const { profile, codes } = await returning(databaseOf({}, { containers }));
    expect(profile.containers.map(({ topic }) => topic.contentId)).toEqual([3, 2048]);
    expect(codes).toEqual(['lower-topic-changed']);
  });

  test('keeps the system that it was given when it is lowered again, as transcode does', async () => {
    const source = databaseOf({}, { containers: [{ name: 'M', topic, entries: [] }] });
    const { map } = await lowered(source, { mission: { systemCode: 7 } });
    const { profile, codes } = await returning(source, { previousMap: map });
    expect([profile.containers[0].topic.system, codes]).toEqual([7, ['lower-topic-changed']]);
  });

  test('gets a new layout where its fields overlap', async () => {
    const containers = [{ name: 'M', topic, entries: [entry('A', 0), entry('B', 4)] }];
    const [dem] = (await returning(databaseOf({ A: integer(8), B: integer(8) }, { containers }))).profile.containers;
    expect(dem.entries).toMatchObject([entry('A', 0), entry('B', 8)]);
    expect(dem.topic.contentMapId).not.toBe('01');
  });
});

describe('commands', () => {
  const field = (argument) => ({ kind: 'argument', argument });
  const commandOf = (types, more = {}) => ({
    name: 'SET',
    arguments: Object.entries(types).map(([name, type]) => ({ name, type })),
    container: { name: 'SET', entries: Object.keys(types).map(field) },
    ...more,
  });
  const withCommand = (command, more = {}) => databaseOf({}, { commands: [command], ...more });
  const content = ({ profile }, values) =>
    Buffer.from(buildCommand(profile, 'SET', values).subarray(24)).toString('hex');
  const within = (min, max) => ({ validRanges: [{ on: 'eng', min: including(min), max: including(max) }] });
  const pair = { kind: 'array', element: integer(8), dimensions: [2] };

  test('a range may reach past what the field holds', async () => {
    const volts = calibrated({ toRaw: polynomial([0, 10]) }, unsigned(8), within(5, 30));
    const gain = { kind: 'float', encoding: ieee(32), ...within(0, 1e300) };
    const result = await returning(withCommand(commandOf({ volts, gain })));
    expect(result.codes).toEqual([]);
    expect(content(result, { volts: 25.5, gain: 1 })).toBe('ff3f800000');
    for (const refused of [4.9, 26]) expect(() => content(result, { volts: refused, gain: 1 })).toThrow('volts');
  });

  test('a range that the field cannot reach does not become its last value', async () => {
    const { xml, codes } = await returning(
      withCommand(commandOf({ n: integer(8, { validRanges: [{ on: 'raw', min: including(300) }] }) })),
    );
    expect([xml.includes('ValidRange'), codes]).toEqual([false, ['lower-range-in-map']]);
  });

  test('segments end where the field does', async () => {
    const result = await returning(withCommand(commandOf({ t: calibrated({ toRaw: spline([0, -100], [40, 300]) }) })));
    expect(result.xml).toMatch(/order="1" raw="10" calibrated="0"[^]*order="1" raw="35.5" calibrated="255"/);
    expect(content(result, { t: 20 })).toBe('64');
  });

  test('a curve to counts gets its inverse over the field, though zero lies outside it', async () => {
    const { profile } = await returning(
      withCommand(commandOf({ k: calibrated({ toRaw: polynomial([-600, 2, 0.001]) }) })),
    );
    expect(createDecoder(profile).decode(buildCommand(profile, 'SET', { k: 300 })).eng.k).toBeCloseTo(300, 3);
  });

  test('a state that is a range is sent as the source sends it', async () => {
    const mode = { kind: 'enumerated', encoding: signed(8), states: [{ label: 'BACK', value: -9, maxValue: -6 }] };
    expect(content(await returning(withCommand(commandOf({ mode }))), { mode: 'BACK' })).toBe('fa');
  });

  test('a value keeps its own name rather than `default`, and is still the default', async () => {
    const states = [
      { label: 'default', value: 1 },
      { label: 'on', value: 1 },
    ];
    const result = await returning(
      withCommand(commandOf({ mode: { kind: 'enumerated', encoding: unsigned(8), states, initialValue: 'default' } })),
    );
    expect([content(result, { mode: 'on' }), content(result, {})]).toEqual(['01', '01']);
  });

  test("an element does not take another argument's name, and a member keeps its default", async () => {
    const point = { kind: 'aggregate', members: [{ name: 'x', type: integer(8), initialValue: 7 }] };
    const source = withCommand(commandOf({ pair, pair_0: integer(8), point }));
    await returning(source, { keepNames: false });
    expect(content(await returning(source), { pair_0_: 1, pair_1: 2, pair_0: 3 })).toBe('01020307');
  });

  test('a value that a base container is given is fixed, whatever its encoding', async () => {
    const base = { name: 'Head', abstract: true, role: 'command', entries: [entry('OP')] };
    const container = { name: 'SET', base: { container: 'Head', condition: equals('OP', -2) }, entries: [] };
    const parameters = [{ name: 'OP', role: 'command', type: { kind: 'integer', encoding: signed(8) } }];
    const source = withCommand(commandOf({}, { container }), { parameters, containers: [base] });
    expect(content(await returning(source), {})).toBe('fe');
  });

  test.each([
    [
      'lower-field-repeated',
      withCommand(commandOf({ n: integer(8) }, { container: { name: 'SET', entries: [field('n'), field('n')] } })),
    ],
    [
      'lower-field-omitted',
      withCommand(
        commandOf({ n: integer(8) }, { arguments: [{ name: 'n', type: integer(8), hidden: true, initialValue: 300 }] }),
      ),
    ],
    [
      'lower-initial-value',
      withCommand(commandOf({ v: calibrated({ toRaw: polynomial([0, 10]) }, unsigned(8), { initialValue: 99 }) })),
    ],
    [
      'lower-sequence-in-map',
      withCommand(commandOf({ n: integer(8) }), {
        sequences: [{ name: 'GO', steps: [{ command: 'SET', assignments: [] }] }],
      }),
    ],
  ])('%s', async (code, source) => expect((await returning(source)).codes).toContain(code));

  const steps = [{ command: 'SET', assignments: [{ argument: 'pair', value: [1, 2] }] }];
  test.each([
    [
      'a default for one element',
      'Argument name="pair_0" argumentTypeRef',
      'Argument initialValue="9" name="pair_0" argumentTypeRef',
      'part of a larger',
    ],
    ['a value of one element in a step', 'name="pair_1" value="2"', 'name="pair_1" value="3"', 'part of a larger'],
    ['a new place for a field', /(argumentRef="pair_1">[^]*?FixedValue>)8/, '$116', 'moved'],
  ])('%s, edited in the XTCE, is refused', async (_, from, to, message) => {
    const { xml, map } = await lowered(withCommand(commandOf({ pair }), { sequences: [{ name: 'GO', steps }] }));
    expect((await read(xml.replace(from, to), map)).errors[0]).toContain(message);
  });

  test('an edited hidden value leaves its range alone', async () => {
    const hidden = { name: 'n', type: integer(8, within(1, 9)), hidden: true, initialValue: 2 };
    const result = await lowered(withCommand(commandOf({ n: hidden.type }, { arguments: [hidden] })));
    expect(await changes(result, 'binaryValue="02"', 'binaryValue="03"')).toEqual([
      'changed command SET: arguments[n].initialValue: 2 -> 3',
    ]);
  });
});

describe('an edit to the XTCE', () => {
  const source = packet({
    kind: 'integer',
    encoding: unsigned(16, { byteOrder: 'littleEndian' }),
    alarm: above(excluding(9)),
  });

  test("to a field's sign keeps the source's byte order", async () => {
    const signs = await changes(
      await lowered(source),
      /(name="PType"[^]*?IntegerDataEncoding)/,
      '$1 encoding="twosCompliment"',
    );
    expect(signs).toEqual(['changed parameter P: type.encoding.form: "unsigned" -> "twosComplement"']);
  });

  const context =
    '<xtce:ContextAlarm><xtce:ContextMatch><xtce:Comparison parameterRef="P" value="1"/></xtce:ContextMatch></xtce:ContextAlarm>';
  test.each([
    ['a topic', 'parameterRef="DEMContentID" value="2048"', 'parameterRef="DEMContentID" value="7"'],
    ['switched limits', '</xtce:DefaultAlarm>', `$&<xtce:ContextAlarmList>${context}</xtce:ContextAlarmList>`],
  ])('of %s, which cannot come through, is reported', async (_, from, to) => {
    const { xml, map } = await lowered(source);
    expect((await read(xml.replace(from, to), map)).codes).toEqual(['map-edit-unused']);
  });
});
