import fc from 'fast-check';
import { expect, test } from 'vitest';
import { csvCell } from '../../../src/codec/output/csv.js';
import { database, field, int, is, oneMessage, raw, text } from '../build.js';
import { mission, stream, tables } from './tables.js';

const csv = async (db, data, options = {}) =>
  String((await tables(db, data, { format: 'csv', ...options })).only).split('\r\n');

test('containers share one table, in the order of the stream, and a bad message has a row', async () => {
  expect(await csv(mission, stream)).toEqual([
    'index,container,MODE,MODE.raw,VOLTS,VOLTS.raw,RATE,alarms,changeAlarms,offset,error',
    '0,POWER,SAFE,0,25.5,51,,,,,',
    '1,WHEEL,RUN,1,,,-5,,,,',
    '2,,,,,,,,,16,no container matches this packet of APID 3',
    '3,POWER,,7,125,250,,"{""VOLTS"":""warning""}",,,',
    '',
  ]);
});

test.each([
  ['raw', '0,POWER,0,51,,,,,'],
  ['eng', '0,POWER,SAFE,25.5,,,,,'],
])('only the %s values', async (values, line) => {
  const [headings, first] = await csv(mission, stream, { values });
  expect([headings, first]).toEqual(['index,container,MODE,VOLTS,RATE,alarms,changeAlarms,offset,error', line]);
});

test('an empty stream gives the headings', async () => {
  expect(await csv(mission, '', { select: ['RATE'] })).toEqual([
    'index,container,RATE,alarms,changeAlarms,offset,error',
    '',
  ]);
});

test('split tables hold their own columns, and bad messages have a file', async () => {
  const { files } = await tables(mission, stream, { format: 'csv', split: true, values: 'raw' });
  expect(Object.fromEntries([...files].map(([name, data]) => [name, String(data)]))).toEqual({
    'POWER.csv':
      'index,container,MODE,VOLTS,alarms,changeAlarms\r\n0,POWER,0,51,,\r\n3,POWER,7,250,"{""VOLTS"":""warning""}",\r\n',
    'WHEEL.csv': 'index,container,RATE,MODE,alarms,changeAlarms\r\n1,WHEEL,-5,1,,\r\n',
    'bad-messages.csv': 'index,container,offset,error\r\n2,,16,no container matches this packet of APID 3\r\n',
  });
});

test('file names stay in the folder and apart', async () => {
  const names = ['../x', 'hk', 'HK', 'bad-messages', 'NUL'];
  const containers = names.map((name, value) => ({
    name,
    signature: [{ offset: 0, sizeInBits: 8, value }],
    entries: [field('X')],
  }));
  const { files } = await tables(database({ X: int(8) }, containers), '0001020304', { format: 'csv', split: true });
  expect([...files.keys()]).toEqual([
    'x___x.csv',
    'hk.csv',
    'HK_2.csv',
    'bad-messages_2.csv',
    'xNUL.csv',
    'bad-messages.csv',
  ]);
});

test('samples are a list, members are columns, and an absent value is empty', async () => {
  const point = { kind: 'aggregate', members: ['x', 'y'].map((name) => ({ name, type: int(4) })) };
  const types = { F: int(8), P: { kind: 'array', element: point, dimensions: [2] }, S: int(8), C: int(8) };
  const condition = is(raw('F'), '==', 1);
  const db = oneMessage(types, [
    field('F'),
    field('P'),
    field('S'),
    field('S', { condition }),
    field('C', { condition }),
  ]);
  expect(await csv(db, '011234050607 001234050000', { framing: { kind: 'fixed', sizeInBytes: 6 } })).toEqual([
    'index,container,F,P.x,P.y,S,C,alarms,changeAlarms,offset,error',
    '0,M,1,"[1,3]","[2,4]","[5,6]",7,,,,',
    '1,M,0,"[1,3]","[2,4]",[5],,,,,',
    '',
  ]);
});

test('ill-formed text keeps its bytes in the raw column', async () => {
  const lines = await csv(oneMessage({ T: text('utf-8', { sizeInBits: 16 }) }), 'c328');
  expect(lines[1]).toBe('0,M,,"{""hex"":""c328""}",,,,');
});

test("a DEM's header has columns", async () => {
  const db = oneMessage({ X: int(8) }, undefined, {
    topic: { system: 100, type: 2, contentId: 519, contentMapId: 'ab' },
  });
  expect((await csv(db, '0012 0040 0c820207 00000009 0080 0003 ab 2a')).slice(0, 2)).toEqual([
    'index,container,header.seconds,header.milliseconds,header.source,header.opaque,X,alarms,changeAlarms,offset,error',
    '0,M,9,2,3,0,42,,,,',
  ]);
});

test('parameters keep their names, unless two differ only in case, and no heading is a formula', async () => {
  const names = ['INDEX', '__proto__', 'v', 'V', '=1+1'];
  const db = database(
    names.map((name) => [name, int(8)]),
    [{ name: '@M', entries: names.map((name) => field(name)) }],
  );
  const { only, diagnostics } = await tables(db, '0102030405', { format: 'csv' });
  expect(String(only)).toBe(
    "index_2,container,INDEX,__proto__,v,V_2,'=1+1,alarms,changeAlarms,offset,error\r\n0,'@M,1,2,3,4,5,,,,\r\n",
  );
  expect(diagnostics).toMatchObject([{ code: 'decode-column-renamed', severity: 'warning' }]);
});

test('a shared table wider than a spreadsheet is refused', async () => {
  const names = Array.from({ length: 16_400 }, (_, at) => `P${at}`);
  const containers = ['A', 'B'].map((name) => ({ name, entries: names.map((one) => field(one)) }));
  const db = database(
    names.map((name) => [name, int(8)]),
    containers,
  );
  await expect(csv(db, '')).rejects.toMatchObject({ code: 'decode-too-wide' });
});

test.each([
  [-5, '-5'],
  [-1.5e-9, '-1.5e-9'],
  [-0, '-0.0'],
  [-(2n ** 63n), '-9223372036854775808'],
  [NaN, 'NaN'],
  [-Infinity, '-1e999'],
  [false, 'false'],
  [null, ''],
  ['', '""'],
  ['-12.5', '-12.5'],
  ['-12V', "'-12V"],
  ['-1+1', "'-1+1"],
  ['+X', "'+X"],
  [' =A1', "' =A1"],
  ['＝A1', "'＝A1"],
  ['\tx', `"'\tx"`],
  ["'x", "''x"],
  ['a,"b"\r\nc', '"a,""b""\r\nc"'],
])('the cell for %o is %s', (value, cell) => {
  expect(csvCell(value)).toBe(cell);
});

test('any text is one RFC 4180 field that is no formula, and can be recovered', () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...'=+-@\'",\r\n\t 1a') }), (text) => {
      const [, quoted, plain] = /^(?:"((?:[^"]|"")*)"|([^",\r\n]*))$/.exec(csvCell(text));
      const field = plain ?? quoted.replaceAll('""', '"');
      expect(field).not.toMatch(/^\s*(?:[=+@]|-(?!\d+$))/);
      expect(field.replace(/^'/, '')).toBe(text);
    }),
  );
});
