import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createAdapter } from '../../src/conformance/adapter/index.js';
import { generateVectors } from '../../src/conformance/generate/index.js';
import {
  createColumnDecoder,
  decodeToJsonLines,
  Diagnostics,
  encodeFile,
  loadDatabase,
  writeDictionaryFiles,
} from '../../src/index.js';
import { bytes, collect, hex } from '../codec/build.js';
import { readParquet, tables } from '../codec/tables/tables.js';
import { inputFile, scratch } from '../support/files.js';
import { jsonLines } from '../support/run.js';
import { read } from '../xtce/support.js';
import { SAMPLE, SAMPLE_PACKETS, SAMPLE_RESULTS } from './sample.js';

const FILE = inputFile('sample.xml', SAMPLE);
const { database } = read(SAMPLE);
const framing = { kind: 'fixed', sizeInBytes: 3 };
const STREAM = SAMPLE_PACKETS.map((packet) => packet.padEnd(6, '0')).join('');

async function decodeLines(options = {}) {
  return Buffer.concat(await collect(decodeToJsonLines([bytes(STREAM)], database, { framing, ...options }))).toString();
}

test('JSON lines have them, and encode again to the same bytes', async () => {
  const text = await decodeLines();
  expect(jsonLines(text)).toMatchObject(SAMPLE_RESULTS);
  const pieces = [];
  const diagnostics = new Diagnostics();
  const output = (piece) => pieces.push(hex(piece));
  await encodeFile(inputFile('values.jsonl', text), FILE, diagnostics, { framing, output });
  expect([pieces.join(''), diagnostics.items]).toEqual([STREAM, []]);
});

test('a derived value can be selected without its inputs', async () => {
  const lines = jsonLines(await decodeLines({ select: ['E'] }));
  expect(lines.map(({ eng, invalid }) => [eng, invalid])).toEqual([
    [{}, undefined],
    [{ E: 100 }, undefined],
    [{ E: 100 }, ['E']],
  ]);
});

test('CSV has a column for each, and one for what is invalid', async () => {
  const { only } = await tables(database, STREAM, { format: 'csv', framing });
  expect(only.toString().split('\r\n')).toEqual([
    'index,container,ID,A,B,D,E,C,alarms,changeAlarms,invalid,offset,error',
    '0,ONE,1,60,1,120,,,"{""D"":""caution""}",,,,',
    '1,TWO,2,,,,100,20,,,,,',
    '2,ONE,1,60,0,120,100,,,,"{""A"":true,""D"":true,""E"":true}",,',
    '',
  ]);
});

test('so has Parquet', async () => {
  const { rows, types } = await readParquet((await tables(database, STREAM, { format: 'parquet', framing })).only);
  expect(types.D).toBe('DOUBLE');
  expect(rows.map(({ D, E, invalid }) => [D, E, invalid])).toEqual([
    [120, null, null],
    [null, 100, null],
    [120, 100, '{"A":true,"D":true,"E":true}'],
  ]);
});

test('so have columns', () => {
  const decoder = createColumnDecoder(database, { framing });
  decoder.push(bytes(STREAM));
  decoder.end();
  const { columns, findings } = decoder.take().tables.find(({ container }) => container === 'ONE');
  expect(columns.find(({ name }) => name === 'E').eng).toEqual([undefined, 100]);
  expect(findings.get(1).invalid).toEqual(['A', 'D', 'E']);
});

test("xtcekit's adapter answers with them", async () => {
  const adapter = createAdapter();
  const ask = async (request) => JSON.parse(await adapter(JSON.stringify({ id: 'r', ...request })));
  await ask({ op: 'load', source: { format: 'xtce', files: [{ name: 'a.xml', base64: btoa(SAMPLE) }] } });
  const replies = [];
  for (const packet of SAMPLE_PACKETS) replies.push(await ask({ op: 'decode', bytes: packet }));
  expect(replies).toMatchObject(SAMPLE_RESULTS);
});

test('vectors judge a derived value by its engineering value and alarm, and never send one', async () => {
  const { text } = generateVectors(await loadDatabase(FILE, new Diagnostics()), new Diagnostics());
  const exchanges = JSON.parse(text).groups.flatMap(({ vectors }) => vectors.flatMap((vector) => vector.exchanges));
  const received = exchanges.map((exchange) => exchange.expect).filter(({ container }) => container === 'ONE');
  expect(received.length).toBeGreaterThan(3);
  for (const { raw, eng, alarms } of received) {
    expect(eng.D).toBe(2 * raw.A);
    expect(alarms.D).toBe(raw.B === 1 && raw.A > 50 ? 'caution' : undefined);
  }
  expect(exchanges.filter(({ request, expect: answer }) => 'D' in (request.raw ?? answer.raw ?? {}))).toEqual([]);
});

test('the data dictionary shows them', async () => {
  const output = scratch();
  await writeDictionaryFiles(FILE, new Diagnostics(), { output });
  const folder = join(output, 'parameters');
  const pages = readdirSync(folder).map((name) => readFileSync(join(folder, name), 'utf8'));
  const words = pages
    .join('')
    .replace(/<[^>]*>/g, ' ')
    .replace(/\s+/g, ' ');
  expect(words).toContain('Make_D A 2 * (postfix) A is updated');
  expect(words).toContain('Gap C D - abs (postfix) HEAD arrives');
  expect(words).toContain('Valid when B = 1');
});
