import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { createAdapter } from '../../src/conformance/adapter/index.js';
import { readShaped } from '../../src/conformance/shapes/common.js';
import { resultsShape } from '../../src/conformance/shapes/results.js';
import {
  certify,
  convert,
  createDecoder,
  decodeToTables,
  Diagnostics,
  loadDatabase,
  readInputFile,
  transcode,
} from '../../src/index.js';
import { fromModelJson, withoutSources } from '../../src/model/index.js';
import { readParquet } from '../codec/tables/tables.js';
import { ROOT } from '../support/files.js';
import { jsonLines } from '../support/run.js';
import { OPENED } from './samples.js';

// Every file here was written by the release itself (see freeze.js), and is never regenerated.
const stored = (...parts) => join(ROOT, 'test/release/0.1.0', ...parts);
const textOf = (...parts) => readFileSync(stored(...parts), 'utf8');
const DATE = new Date('2026-01-01T00:00:00Z');
const PACKETS = readFileSync(join(ROOT, 'examples/kestrel.packets.bin'));

async function open(input, map = undefined) {
  const diagnostics = new Diagnostics();
  const loaded = await loadDatabase(stored(input), diagnostics, { map: map && stored(map) });
  return { ...loaded, diagnostics };
}

async function collect(pieces) {
  const all = [];
  for await (const piece of pieces) all.push(piece.bytes ?? piece);
  return Buffer.concat(all);
}

describe('what 0.1.0 stored', () => {
  test.each(OPENED)('$name opens as the database that the release read from it', async ({ name, input, map }) => {
    const { database, diagnostics } = await open(input, map);
    expect(withoutSources(database)).toEqual(fromModelJson(textOf('models', `${name}.json`)));
    expect(diagnostics.items.filter(({ severity }) => severity !== 'note')).toEqual([]);
  });

  const carriers = ['hosc', 'tmddat'].flatMap((to) => [
    { to, input: `${to}.native.xml` },
    { to, input: `${to}.per` },
    { to, input: `${to}.xml`, map: `${to}.map.json` },
  ]);
  test.each(carriers)('the facts in $input give back every table of the source', async ({ to, input, map }) => {
    const { database } = await open(input, map);
    const { files } = await convert(database, new Diagnostics(), { to, date: DATE });
    const written = Object.fromEntries(files.map((file) => [file.path.split(/[\\/]/).at(-1), file.text()]));
    const names = readdirSync(stored(`${to}.returned`));
    expect(written).toEqual(Object.fromEntries(names.map((name) => [name, textOf(`${to}.returned`, name)])));
  });

  test('a map gives the next delivery the same identifiers', async () => {
    const { database } = await open('kestrel.native.xml');
    const options = { to: 'xtce', map: readInputFile(stored('kestrel.map.json')), mission: { systemCode: 100 } };
    const { files } = await convert(database, new Diagnostics(), options);
    const next = await loadDatabase(files[0], new Diagnostics());
    const earlier = await open('kestrel.xml');
    const identifiers = ({ parameters, containers, commands }) => [
      [...parameters, ...containers, ...commands].map(({ name }) => name),
      containers.map(({ topic }) => topic),
    ];
    expect(identifiers(next.database)).toEqual(identifiers(earlier.database));
  });

  test.each(['dem', 'per'])('%s messages return to the packets that they were made from', async (form) => {
    const { database } = await open('kestrel.native.xml');
    const options = { to: 'native', map: stored('kestrel.map.json') };
    const data = [readFileSync(stored(`kestrel.${form}.bin`))];
    const packets = await collect(transcode(data, database, new Diagnostics(), options));
    const values = (bytes) => {
      const decoder = createDecoder(database);
      return [0, 30, 60, 90].map((at) => decoder.decode(bytes.subarray(at, at + 30)).eng);
    };
    expect(values(packets).map(({ BATT_V }) => BATT_V)).toEqual([28, 26.5, 25.5, 25].map((v) => expect.closeTo(v, 1)));
    expect(values(packets)).toEqual(values(PACKETS));
  });

  test('Parquet keeps its metadata, its column types and its rows', async () => {
    const { database } = await open('kestrel.native.xml');
    const written = await collect(decodeToTables([PACKETS], database, new Diagnostics(), { format: 'parquet' }));
    const read = async (bytes) => {
      const { metadata, rows, types } = await readParquet(bytes);
      return { rows, types, facts: JSON.parse(metadata.key_value_metadata.find(({ key }) => key === 'xtcekit').value) };
    };
    const earlier = await read(readFileSync(stored('kestrel.parquet')));
    expect(earlier.facts.version).toBe(1);
    expect(await read(written)).toMatchObject(earlier);
  });

  test('every vector is run and passes, with the evidence attached', async () => {
    const options = { vectors: [stored('vectors.json')], tags: '@own', evidence: [stored('evidence.json')] };
    const { cases, requirements } = await certify({ ...options, repeats: 1 });
    const ids = Array.from(textOf('vectors.json').matchAll(/"id": ?"([^"]+)"/g), ([, id]) => id);
    expect(ids.length).toBeGreaterThan(100);
    expect(cases.map(({ id, outcome }) => [id, outcome])).toEqual(ids.map((id) => [id, 'passed']));
    const [{ requirement, ...claim }] = JSON.parse(textOf('evidence.json')).evidence;
    expect(requirements.find(({ id }) => id === requirement).evidence).toMatchObject([claim]);
  });

  test('its requests get the replies that they got then', async () => {
    const answer = createAdapter();
    const replies = [];
    for (const line of textOf('requests.jsonl').trim().split('\n')) replies.push(JSON.parse(await answer(line)));
    const [hello, ...answers] = jsonLines(textOf('replies.jsonl'));
    expect(replies[0]).toMatchObject({ protocol: 1, capabilities: expect.arrayContaining(hello.capabilities) });
    expect(replies.slice(1)).toMatchObject(answers);
  });

  test('its results open whole, and a run of the same cases has all of their fields', async () => {
    const earlier = JSON.parse(textOf('results.json'));
    expect(readShaped(readInputFile(stored('results.json')), resultsShape, 'certify-bad-shard')).toEqual(earlier);
    const now = await certify({ cases: earlier.selection.cases, evidence: [stored('evidence.json')] });
    expect(Object.keys(now)).toEqual(expect.arrayContaining(Object.keys(earlier)));
    expect(now).toMatchObject({ version: 1, verdict: earlier.verdict, cases: earlier.cases });
  });
});
