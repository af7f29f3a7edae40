import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { convert, Diagnostics } from '../../../src/index.js';
import { at, closed, dynamic, eng, field, float, int, is, poly, raw, states } from '../../codec/build.js';
import { argument, command as oneCommand, computed, telemetry } from '../../constructs/mission.js';
import { observeTelemetry } from '../../constructs/observe.js';
import { randomDatabase } from '../random-database.js';
import { command, decode, differences, read, standardPart } from '../support.js';
import { FORMS } from './yamcs-forms.js';

// These hold the forms that real Yamcs is known to run. test/interop has it run them.

async function write({ database }, options = { dialect: 'yamcs' }) {
  const diagnostics = new Diagnostics();
  const { files } = await convert(database, diagnostics, { to: 'xtce', ...options });
  const whole = files[0].text();
  expect(differences(database, read(whole).database)).toEqual([]);
  const text = standardPart(whole);
  const list = (severity) => diagnostics.items.filter((one) => one.severity === severity).map(({ message }) => message);
  return { text, ...read(text), warnings: list('warning'), notes: list('note') };
}

const writePlain = (construct) => write(construct, { profile: 'native' });
const receive = ({ database }, content) => decode(database, `0064 c000 0000 ${content}`);
const time = (size, more) => ({ ...int(size), kind: 'absoluteTime', scale: 1, ...more });

describe('telemetry for Yamcs', () => {
  test('a calibrated integer is a float', async () => {
    const written = await write(telemetry({ ...int(8), calibrator: { toEng: poly(-40.5, 0.5) } }));
    expect(written.typeOf('PROBE')).toMatchObject({ kind: 'float', host: { sizeInBits: 64 } });
    expect(receive(written, '00 64 00').eng.PROBE).toBe(9.5);
  });

  test.each([
    ['signMagnitude', '01'],
    ['onesComplement', 'ff'],
  ])('negative zero in %s keeps its label when the bits are reversed', async (form, bits) => {
    const encoding = { ...int(8, form).encoding, bitOrder: 'leastSignificantFirst' };
    const written = await write(telemetry({ ...states(8, 'OFF', 'ON'), encoding }));
    expect(receive(written, `00 ${bits} 00`).eng.PROBE).toBe('OFF');
    expect(receive(written, '00 80 00').eng.PROBE).toBe('ON');
  });

  test('bits that have no value are named where Yamcs would not mark them', async () => {
    const points = [0, 100].map((input) => ({ input, output: input }));
    const calibrator = { toEng: { kind: 'spline', points } };
    const listWarnings = async (type) => (await write(telemetry(type))).warnings;
    const switched = { ...int(8), contextCalibrators: [{ when: is(raw('SEL'), '==', 1), use: calibrator }] };
    expect(await listWarnings({ ...int(8), calibrator })).toEqual([]);
    expect(await listWarnings(switched)).toEqual([
      'PROBE: it has no value beyond its line segments, but Yamcs will show one and check its limits',
    ]);
    expect(await listWarnings(int(8, 'packedBcd'))).toEqual([expect.stringContaining('where a digit is over 9')]);
  });

  test('a character that an argument cannot hold draws a note', async () => {
    const listNotes = async (charset) => {
      const type = { kind: 'string', encoding: { kind: 'string', charset, sizeInBits: 32 } };
      return (await write(oneCommand(type, []))).notes.filter((note) => note.includes('"?"'));
    };
    expect(await listNotes('ascii')).toEqual([expect.stringContaining('GO argument PROBE')]);
    expect(await listNotes('utf-8')).toEqual([]);
  });

  test("a switch on a swapped state's count reads a piece", async () => {
    const written = await write(FORMS['limits that a swapped state switches by its count']);
    expect(written.warnings).toEqual([]);
    // The low word comes first, so these are 1 and 2.
    expect(receive(written, '00 00010000 ff').alarms?.PROBE).toBeUndefined();
    expect(receive(written, '00 00020000 ff')).toMatchObject({ eng: { MODE_RAW: 2 }, alarms: { PROBE: 'warning' } });
  });

  test('a dated epoch is an offset from UNIX', async () => {
    const written = await write(telemetry(time(32, { epoch: '2000-01-01T00:00:00Z' })));
    // 10,957 days of 86,400 s.
    expect(written.typeOf('PROBE')).toMatchObject({ epoch: 'UNIX', offset: 946_684_800 });
  });

  test('milliseconds count from a coarse time', async () => {
    const written = await write(FORMS['a time in milliseconds']);
    expect(receive(written, '00 0000003c 01f4 00').eng.PROBE).toBe('1970-01-01T00:01:00.5Z');
    expect(written.typeOf('PROBE').relativeTo.name).toBe('PROBE_COARSE');
    expect(written.warnings).toEqual([]);
  });

  test('a relative time is seconds', async () => {
    const written = await write(telemetry({ ...time(16, { scale: 0.5 }), kind: 'relativeTime' }));
    expect(written.text).not.toContain('RelativeTime');
    expect(receive(written, '00 0007 00').eng.PROBE).toBe(3.5);
  });

  test('samples with a gap are each placed', async () => {
    const entry = { ...at(60), repeat: { count: 3, gap: 4 } };
    const written = await write(telemetry(int(12), { entry }));
    expect(written.text).not.toContain('RepeatEntry');
    expect(receive(written, '00 0000 0fff 0001 09').raw).toMatchObject({ PROBE: [0, 4095, 1], TAIL: 9 });
  });

  test.each([
    ['word-swapped', int(32, 'twosComplement', { byteOrder: [2, 3, 0, 1] }), 'fffe ffff', -2],
    ['packed BCD', int(16, 'packedBcd'), '1234', 1234],
    ['half', float(16), 'c100', -2.5],
    ['IBM', float(32, 'ibm'), 'c276a000', -118.625],
    ['VAX', float(32, 'vax'), '80400000', 1],
    ['48-bit 1750A', float(48, 'milStd1750a'), '400000 04 0000', 8],
  ])('%s bits are decoded by a formula', async (_title, type, bits, value) => {
    const written = await write(telemetry(type));
    expect(written.typeOf('PROBE').encoding).toEqual({
      kind: 'integer',
      form: 'unsigned',
      sizeInBits: type.encoding.sizeInBits,
    });
    expect(receive(written, `00 ${bits} 00`).eng.PROBE).toBe(value);
  });

  test.each(Object.keys(FORMS).filter((title) => title.startsWith('a band')))(
    '%s alarms alike with no inside range',
    async (title) => {
      const { database, packets } = FORMS[title];
      const written = await write(FORMS[title]);
      const listAlarms = (one) => observeTelemetry(one, packets)['PROBE alarm'];
      expect(written.text).not.toMatch(/rangeForm|AlarmMultiRanges/);
      expect(listAlarms(written.database)).toEqual(listAlarms(database));
      expect(listAlarms(database).length).toBeGreaterThan(0);
    },
  );

  test('a context lists each label in place of its default level', async () => {
    const written = await write(FORMS['a default level in a context']);
    expect(written.text).not.toContain('defaultAlarmLevel');
    const { states: levels } = written.typeOf('PROBE').contextAlarms[0].use;
    expect(levels.filter(({ level }) => level === 'warning').map(({ label }) => label)).toEqual([
      'OFF',
      'SAFE',
      'UNDEF',
    ]);
  });

  test('what has no equivalent is named, and the rest is read', async () => {
    const entries = [field('PROBE', { condition: is(raw('SEL', { instance: -1 }), '==', 1) }), field('TAIL', at(64))];
    const written = await write(telemetry(int(8), { entries }));
    expect(written.warnings).toEqual([
      'PROBE: Yamcs cannot run a condition on an earlier sample of SEL, so it will give it no value in PKT1',
    ]);
    expect(receive(written, '01 02 03').raw).toEqual({ CCSDS_APID: 100, SEL: 1, TAIL: 3 });
  });
});

describe('commands for Yamcs', () => {
  const listEntries = ({ database }) => database.commands[0].container.entries;

  test('fixed values reach the end of a stated size', async () => {
    const written = await write(oneCommand(int(8), [], { container: { sizeInBits: 128 } }));
    expect(written.text).not.toContain('BinaryEncoding');
    expect(command(written.database, 'GO', { PROBE: 1, TAIL: 2 })).toBe('1801c000000900050100020000000000');
  });

  test('a DEM has its header and its size as fixed values', async () => {
    const topic = { system: 100, type: 1, contentId: 7, contentMapId: 'ab' };
    const written = await write(
      oneCommand(int(8), [], { container: { topic, entries: [argument('PROBE'), argument('TAIL')] } }),
    );
    expect(listEntries(written).map(({ kind }) => kind)).toEqual(['fixed', 'argument', 'argument']);
    expect(command(written.database, 'GO', { PROBE: 1, TAIL: 2 })).toBe('001400400c8100070000000000000001ab010002');
  });

  test('a sign and a magnitude are sent by a formula', async () => {
    const written = await write(oneCommand(int(16, 'signMagnitude'), []));
    expect(written.text).not.toContain('signMagnitude');
    expect(command(written.database, 'GO', { PROBE: -3, TAIL: 0 }).slice(16, 20)).toBe('8003');
  });

  test('a checksum of arguments is named', async () => {
    const entries = [argument('PROBE'), argument('TAIL'), computed(16, { kind: 'checksum', method: 'sum', from: 0 })];
    const { warnings } = await write(oneCommand(int(16), [], { entries }));
    expect(warnings).toEqual([expect.stringMatching(/^GO: .* checksum .* send zeros/)]);
  });

  test('one that would be sent wrongly cannot be sent', async () => {
    const written = await write(oneCommand(float(32, 'ibm'), []));
    expect(written.database.commands[0].abstract).toBe(true);
    expect(written.warnings).toEqual([expect.stringMatching(/^GO: .*PROBE.* not offer this command/)]);
  });
});

describe('plain native output', () => {
  const findType = ({ database }) => database.commands[0].arguments[0].type;

  test('an argument takes no more than its field holds', async () => {
    expect(findType(await writePlain(oneCommand(int(8), []))).host).toEqual({ sizeInBits: 8, signed: false });
    const signed = findType(await writePlain(oneCommand(int(8, 'twosComplement'), [])));
    expect(signed.validRanges).toEqual([{ on: 'eng', min: closed(-128), max: closed(127) }]);
  });

  test("a member's size is a reference to an argument", async () => {
    const data = { kind: 'array', element: int(8), dimensions: [dynamic(eng('used', { scope: 'member' }))] };
    const members = [
      { name: 'used', type: int(8) },
      { name: 'data', type: data },
    ];
    const { text } = await writePlain(oneCommand({ kind: 'aggregate', members }, []));
    expect(text).toContain('<xtce:ArgumentInstanceRef argumentRef="used"/>');
  });

  test.each([
    ['a band', FORMS['a band between limits']],
    ['a dated time', telemetry(time(32, { epoch: '2000-01-01' }))],
    ['a stated size', oneCommand(int(8), [], { container: { sizeInBits: 128 } })],
  ])('%s draws one note that names the option', async (_title, construct) => {
    expect((await writePlain(construct)).notes).toEqual([expect.stringContaining('--dialect yamcs')]);
  });

  test.each([
    ['states', telemetry(states(8, 'OFF', 'ON'))],
    ['a plain command', oneCommand(int(8), [])],
  ])('%s, which Yamcs runs, draws none', async (_title, construct) => {
    expect((await writePlain(construct)).notes).toEqual([]);
  });
});

test('any database returns from the dialect', async () => {
  const returns = async (database) => void (await write({ database }));
  await fc.assert(fc.asyncProperty(randomDatabase, returns), { numRuns: 40 });
});
