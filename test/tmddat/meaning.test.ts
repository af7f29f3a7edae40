import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { createEncoder } from '../../src/codec/index.js';
import { diffDatabases } from '../../src/compare/diff.js';
import { decode, EXAMPLE, filesIn, oneChannel, read, records, write } from './support.js';

/** Reads a set, and checks that it comes back from the writer. */
async function load(tables) {
  const result = await read(tables);
  expect(diffDatabases(result.database, (await read(write(result.database).files)).database)).toEqual([]);
  return result;
}

async function decodeEach(tables, values) {
  const messages = values.map((value) => [value].flat());
  return decode((await load(tables)).database, 'F', messages);
}

describe('layout', () => {
  const frame = ['F|||||0|0|32', 'MOD_91||F|||0|0|8', 'SW||F|||0|8|8', 'DECK||F|||0|16|16'];
  async function framesWith(record) {
    const { database } = await load({ decom: [...frame, record] });
    const frames = Array.from({ length: 91 }, (_, count) => [count, count % 2, 0xab, 0xcd]);
    return decode(database, 'F', frames).flatMap(({ raw }, count) => ('E-0001' in raw ? [[count, raw['E-0001']]] : []));
  }

  test.each([
    ['FREQUENCY 1, slot 70', '|| 1|1128', [70], 0xcd],
    ['FREQUENCY 7, slot 12', '|| 7|192', [12, 25, 38, 51, 64, 77, 90], 0xab],
    ['FREQUENCY 7, slot 0', '|| 7|8', [0, 13, 26, 39, 52, 65, 78], 0xcd],
    ['a SWITCH and FREQUENCY 13, slot 3', '1|SW|13|48', [3, 17, 31, 45, 59, 73, 87], 0xab],
    ['a SWITCH on the counter', '5|MOD_91| 1|0', [5], 0xab],
    ['FREQUENCY 0', '|| 0|0', [], 0],
  ])('%s', async (_, cells, counts, value) => {
    expect(await framesWith(`E-0001||DECK|${cells}|8`)).toEqual(counts.map((count) => [count, value]));
  });

  test('a FREQUENCY makes no deck under a root that has no counter', async () => {
    const { database } = await load({ decom: [...frame, 'STORED|||||0|0|8', 'E-0001||STORED|||7|0|8'] });
    expect(decode(database, 'STORED', [[9]])[0].raw).toEqual({ 'E-0001': 9 });
  });

  test('samples are in the order of their bits, and each has its own size', async () => {
    const decom = ['E-0001||F|||91|8|4', 'E-0001||F|||91|0|8', 'F||null|||0|0|16'];
    expect((await decodeEach({ decom }, [[0x12, 0x34]]))[0].raw).toEqual({ 'E-0001': [0x12, 3] });
  });

  test('a block may have a value, be a SWITCH and hold others', async () => {
    const decom = ['F|||||0|0|16', 'ID||F|||0|0|8', 'TOP||ID|||0|0|4', 'E-0001||F|18|ID|91|8|8'];
    const [hit, miss] = await decodeEach({ decom }, [
      [0x12, 7],
      [0x13, 7],
    ]);
    expect([hit.raw, miss.raw]).toEqual([
      { ID: 18, TOP: 1, 'E-0001': 7 },
      { ID: 19, TOP: 1 },
    ]);
  });

  test("the example's frames decode, from the record or from a block inside it, and encode to the same bytes", async () => {
    const { database } = await read(filesIn(EXAMPLE));
    const bytes = readFileSync(join(EXAMPLE, 'frames/cycle.bin'));
    const frames = Array.from({ length: 91 }, (_, at) => bytes.subarray(36 * at, 36 * at + 36));
    const lines = decode(database, 'RECORD', frames);
    expect(lines[2].eng).toMatchObject({ 'E-0102': -1.5, 'E-0107/2': 'High gain', 'E-0301': 35, 'E-0120': 0.015625 });
    expect(lines[90]).toMatchObject({ raw: { 'E-0402': 245, DUMPING: 1 }, alarms: { 'E-0402': 'warning' } });
    const encoder = createEncoder(database);
    expect(Buffer.concat(lines.map((line) => encoder.encode(line)))).toEqual(bytes);
    expect(decode(database, 'CLOCK', [[0, 1, 0, 90]])[0].raw).toEqual({ RIM: 256, MOD_91: 90 });
    expect(decode(database, undefined, [frames[0]])[0].container).toBe('RECORD');
  });
});

describe('values', () => {
  test.each([
    ['UI', [0xff], 255],
    ['SI', [0xfe], -2],
    ['H', [0x1f], 31],
    ['D', [1], 1],
    ['A', [0x4f, 0x4b], 'OK'],
    ['HF', [0x3f, 0xc0, 0, 0], 1.5],
    ['AF', [0x3f, 0xc0, 0, 0], '3fc00000'],
    ['MF', [0x3f, 0xc0, 0, 0], '3fc00000'],
  ])('type %s', async (type, bytes, value) => {
    const [{ eng }] = await decodeEach(oneChannel(`|${type}`, 8 * bytes.length), [bytes]);
    expect(eng['E-0001']).toBe(value);
  });

  test.each([
    ['ST', { status: ['E-0001|3|Off||On'] }, [0, 1, 2, 3], ['Off', null, 'On', null]],
    ['CC', { coef: ['E-0001|3|-.100000E+2|.5|.25D0|0|0|0'] }, [0, 4], [-10, -4]],
    ['IT', { int: ['E-0001|3|10|1.0|20|3.0|40|-1'] }, [9, 10, 15, 30, 40, 41], [null, 1, 2, 1, -1, null]],
    ['CC', {}, [5], [null]],
  ])('conversion %s %j', async (code, table, raws, values) => {
    const lines = await decodeEach(oneChannel(`${code}|UI`, 8, table), raws);
    expect(lines.map(({ eng }) => eng['E-0001'])).toEqual(values);
  });
});

describe('alarms', () => {
  const doubled = { coef: ['E-0001|2|0|2'] };
  test.each([
    ['E', 'UI', 'DN|10|20', [9, 21, 22, 40, 41]],
    ['E', 'UI', 'EU|20|40', [9, 21, 22, 40, 41]],
    ['I', 'UI', 'DN|10|20', [11, 16, 19]],
    ['I', 'UI', 'EU|20|40', [11, 16, 19]],
    ['H', 'UI', 'DN|30|21', [22, 40, 41]],
    ['H', 'UI', 'EU|0|80.0', [41]],
    ['L', 'UI', 'DN|11|0', [9, 10]],
    ['L', 'UI', 'EU|20|0', [9]],
    ['L', 'H', 'DN|10|00', [9, 10, 11]],
    ['M', 'H', 'DN|11|10', [9, 10, 11, 19, 21, 40, 41]],
    ['M', 'UI', 'DN|0x20|0', [40, 41]],
    ['M', 'UI', 'DN|2F|0A', [9, 11, 16, 19, 20, 21, 22, 40, 41]],
    ['N', 'UI', 'EU|20|40', []],
  ])('envelope %s on %s, %s', async (envelope, type, limits, alarming) => {
    const raws = [9, 10, 11, 16, 19, 20, 21, 22, 40, 41];
    const lines = await decodeEach(oneChannel(`CC|${type}|F|||F|${limits}|F|${envelope}`, 8, doubled), raws);
    expect(raws.filter((_, at) => lines[at].alarms['E-0001'] === 'warning')).toEqual(alarming);
  });

  test('envelope C alarms on any change', async () => {
    const lines = await decodeEach(oneChannel('|UI|I|||F|DN|0|0|F|C'), [5, 5, 6, 6, 5]);
    expect(lines.map(({ changeAlarms }) => !!changeAlarms)).toEqual([false, false, true, false, true]);
  });

  test('an alarm and a conversion on opaque bits are kept, and not applied', async () => {
    const { codes, database } = await load(oneChannel('CC|AF|F|||F|EU|1.5|2.5|F|E', 32, doubled));
    expect(codes).toEqual(['tmddat-conversion-not-applied', 'tmddat-alarm-not-applied']);
    expect(write(database).text('DECALM10.TXT')).toBe(
      `${records('decal', ['E-0001||CC|AF|F|||F|EU|1.5|2.5|F|E'])}\x1a`,
    );
  });
});

describe('CCL', () => {
  const one = '/* not DERIVE("D-0002",1) ENDFUNCT */\nFUNCT CHAN="E-0001"\n  DERIVE ("D-0001",X)\nENDFUNCT';
  const two = 'FUNCT CHAN="E-0001"\nDERIVE("D-0002",1)\nENDFUNCT';
  const both = 'FUNCT CHAN="E-0001"\nDERIVE("D-0001",1) DERIVE("D-0002",2)\nENDFUNCT';
  const text = `${one}\n\n${two}\n\n${both}\n\n/* end */\n`;
  const set = { decal: ['D-0002|||HF', 'D-0001|||HF', 'E-0001|||UI'] };

  test('each function goes with the channels that it derives, and is written once, in order', async () => {
    const { parameter, database } = await load({ ...set, 'DMDCCL.1-0': text });
    expect(parameter('D-0001').annotations['tmddat.ccl']).toBe(`${one}\n\n${both}`);
    expect(parameter('D-0002').annotations['tmddat.ccl']).toBe(`${two}\n\n${both}`);
    expect(write(database).text('DMDCCL.1-0')).toBe(`${text.replaceAll('\n', '\r\n')}\x1a`);
  });

  test('it may be 80-character records with no line ends', async () => {
    const unbroken = one.split('\n').map((line) => line.padEnd(80));
    const { parameter } = await read({ ...set, 'dmdcc1.1.0.src': unbroken.join('') });
    expect(parameter('D-0001').annotations['tmddat.ccl']).toBe(one);
  });
});

describe('validation', () => {
  const frame = ['F|||||0|0|24', 'MOD_91||F|||0|0|8', 'D||F|||0|8|8'];
  const layout = (...more) => ({ decom: [...frame, ...more], decal: ['E-0001|||UI'] });
  const pairs = (cells) => oneChannel('IT|UI', 8, { int: [`E-0001|${cells}`] });
  const chain = Array.from({ length: 300 }, (_, at) => `B${at}||${at < 299 ? `B${at + 1}` : ''}|||0|0|8`);

  test('a SWITCH need only be present whenever the parent is', async () => {
    const tables = layout('B||F|1|D|0|16|8', 'S||B|||0|0|4', 'E-0001||B|1|S|91|4|4');
    expect((await read(tables, { validating: true })).said).toBe('');
  });

  test.each([
    ['no-parent', 'warning', layout('E-0001||GONE|||91|0|8'), /PARENT, GONE/],
    ['cycle', 'error', layout('A||B|||0|0|8', 'B||A|||0|0|8'), /A in B in A/],
    ['cycle', 'error', layout('A||A|||0|0|8'), /A in A/],
    ['too-deep', 'error', { decom: chain, decal: ['B0|||UI'] }, /less than 100 deep/],
    ['extent', 'warning', layout('E-0001||F|||91|20|8'), /bits 20 to 27 overrun the 24 bits of F/],
    ['extent', 'warning', layout('E-0001||D|||91|8|8'), /only a FREQUENCY of 1, 7 or 13/],
    ['extent', 'warning', layout('E-0001||D|||13|56|8'), /past the 7 slots/],
    ['extent', 'warning', layout('E-0001||D|||13|12|8'), /overrun slot 1/],
    ['extent', 'warning', layout('G|||||0|0|8', 'E-0001||G|||13|8|8'), /no MOD_91/],
    ['bad-switch', 'warning', layout('E-0001||F|1|GONE|91|16|8'), /SWITCH, GONE/],
    ['bad-switch', 'warning', layout('E-0001||F|1||91|16|8'), /CASE 1 has no SWITCH/],
    ['bad-switch', 'warning', layout('E-0001||F|256|D|91|16|8'), /never holds/],
    ['bad-switch', 'warning', layout('S||D|1|MOD_91|0|0|8', 'E-0001||F|1|S|91|16|8'), /not in every frame of F/],
    ['duplicate', 'warning', layout('E-0001||F|||91|16|8', 'E-0001||F|||91|16|8'), /line 4 gives it the same place/],
    ['size-conflict', 'error', layout('D||F|||0|16|4', 'X||D|||0|0|4'), /4 here and 8 at line 3/],
    ['no-decal', 'warning', layout('E-0002||F|||91|16|8'), /E-0002/],
    ['no-conversion', 'warning', oneChannel('ST|UI'), /no STATUS record/],
    ['no-conversion', 'warning', oneChannel('CC|UI'), /no coefficient record/],
    ['no-conversion', 'warning', oneChannel('IT|UI'), /no interpolation record/],
    ['dn-order', 'warning', pairs('2|9|0|3|1'), /3 follows 9/],
    ['dn-order', 'error', pairs('2|9|0|9|1'), /9 occurs twice/],
    ['bad-count', 'warning', pairs('2|0|0|3|1|5|2'), /leaves out THIRD_DN, THIRD_EU/],
    ['bad-number', 'error', pairs('2|0|0,5|3|1'), /FRST_EU is "0,5".*decimal point/],
    ['bad-code', 'error', oneChannel('|XX'), /DN_DAT_TYP is "XX"/],
    ['limit-order', 'warning', oneChannel('|UI|I|||F|DN|9|3|F|E'), /9 is above/],
    [
      'decal-mismatch',
      'warning',
      { ...oneChannel('|UI'), 'DECALS10.TXT': records('decal', ['E-0001|||SI']) },
      /DN_DAT_TYP/,
    ],
    ['ccl-channel', 'warning', { ...oneChannel('|UI'), 'DMDCCL.1-0': 'FUNCT CHAN="E-0009"\nENDFUNCT' }, /E-0009/],
    ['ccl-unclosed', 'warning', { ...oneChannel('|UI'), 'DMDCCL.1-0': 'FUNCT CHAN="E-0001"' }, /no ENDFUNCT/],
  ])('%s (%s when loading) %#', async (code, severity, tables, message) => {
    const { items } = await read(tables, { validating: true });
    const errors = items.filter((item) => item.severity === 'error');
    expect(new Set(errors.map((error) => error.code))).toEqual(new Set([`tmddat-${code}`]));
    expect(errors[0]).toMatchObject({ message: expect.stringMatching(message), line: expect.any(Number) });
    const { said } = await (severity === 'error' ? read(tables) : load(tables));
    expect(said).toContain(`${severity} tmddat-${code}`);
  });
});
