import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { buildCommand, createEncoder, readMessages } from '../../src/codec/index.js';
import { Diagnostics, leafSamples, leavesOf, leafName } from '../../src/model/index.js';
import { translate } from '../../src/operations/translate.js';
import { readDatabase } from '../../src/operations/read/database.js';
import { argumentType, telemetryType } from '../practices/random-types.js';
import { changes, decodeAll, lowered, read, splitDems, transcoded } from '../practices/support.js';
import { inputFile, scratch, shared, textOf } from '../support/files.js';
import { databaseOf } from '../support/model.js';
import { xmllint } from '../support/run.js';
import { randomDatabase } from '../xtce/random-database.js';

const load = async (input) => (await readDatabase([input], new Diagnostics())).database;
const output = join(scratch(), 'out.xml');

/** Lowers, and insists on OMG's schema, the profile check, and a return with no finding and no difference. */
async function delivered(source, options = {}) {
  const result = await lowered(source, options);
  writeFileSync(output, result.xml);
  expect(xmllint(output, '1.1').stderr).toMatch(/^\S+ validates\n$/);
  expect((await read(result.xml, result.map)).codes).toEqual([]);
  expect(await changes(result)).toEqual([]);
  return result;
}

const corpus = readdirSync(shared('corpus'), { recursive: true }).filter((path) => path.endsWith('.xml'));
test.each(corpus)('%s lowers to valid XTCE, and comes back', async (path) => {
  await delivered(await load(shared('corpus', path)), { keepNames: false });
});

test('random databases and types lower to valid XTCE', async () => {
  for (const source of fc.sample(randomDatabase, 12)) await delivered(source);
  const parameters = fc.sample(telemetryType, 300).map((type, at) => ({ name: `P${at}`, type }));
  const all = fc.sample(argumentType, 300).map((type, at) => ({ name: `A${at}`, type }));
  const container = { name: 'SET', entries: all.map(({ name }) => ({ kind: 'argument', argument: name })) };
  await delivered(databaseOf({}, { parameters, commands: [{ name: 'SET', arguments: all, container }] }));
});

async function packetSet(name) {
  const path = (file) => shared('corpus/packets', name, file);
  const skipBytes = JSON.parse(readFileSync(path('meta.json'), 'utf8')).skipBytesPerPacket;
  const source = await load(path('definition.xml'));
  const packets = [];
  for await (const { bytes } of readMessages([readFileSync(path('packets.bin'))], source, { skipBytes }))
    packets.push(Buffer.from(bytes));
  return { source, packets };
}

/** The engineering values of each packet, gathered from its DEMs, which a reader with no map decodes. */
async function valuesAsDems(result, packets) {
  const { bytes, errors } = await transcoded(result, Buffer.concat(packets), 'dem');
  expect(errors).toEqual([]);
  return decodeAll((await read(result.xml)).database, splitDems(bytes)).map(({ eng }) => eng);
}

test.each(readdirSync(shared('corpus/packets')))(
  'the packets of %s keep their values as DEMs, or a warning names them',
  async (name) => {
    const { source, packets: all } = await packetSet(name);
    const packets = all.slice(0, 300);
    const result = await lowered(source);
    const warnings = result.findings.filter(({ code }) =>
      /^lower-(field|calibrator|state|switched-cal|time|boolean)/.test(code),
    );
    const isNamed = (leaf) =>
      warnings.some(({ message }) => message.startsWith(`${leaf}:`) || message.includes(`carries ${leaf},`));
    const [direct, dems] = [decodeAll(source, packets).map(({ eng }) => eng), await valuesAsDems(result, packets)];
    const idOf = new Map(JSON.parse(String(result.map.bytes)).source.parameters.map(({ id, rest }) => [rest.name, id]));
    const leaves = source.parameters.flatMap(({ name, type }) =>
      leavesOf(type).map(({ path }) => ({ name, path, leaf: leafName(name, path) })),
    );
    const compared = leaves.filter(({ name, leaf }) => !isNamed(leaf) && direct.some((eng) => name in eng));
    expect(compared.length).toBeGreaterThan(20);
    for (const { name, path, leaf } of compared) {
      const expected = direct.flatMap((eng) => leafSamples(eng[name], path));
      expect(
        dems.flatMap((eng) => leafSamples(eng[idOf.get(leaf)], [])),
        leaf,
      ).toEqual(expected);
    }
  },
);

test('JPSS goes from XTCE to ITOS to the Required Practices, and its 7,200 packets give the same values at every step', async () => {
  const { source, packets } = await packetSet('jpss');
  const diagnostics = new Diagnostics();
  const itos = await load(
    inputFile('jpss.dbx', textOf((await translate(source, diagnostics, { to: 'itos' })).files[0])),
  );
  const lines = (values) => values.map((eng) => JSON.stringify(eng, Object.keys(eng).sort()));
  const [expected, asItos] = [source, itos].map((database) =>
    lines(decodeAll(database, packets).map(({ eng }) => eng)),
  );
  expect(expected).toHaveLength(7200);
  const other = readFileSync(shared('corpus/packets/jpss/expected.jsonl'), 'utf8').trim().split('\n');
  expect(expected.slice(0, 200)).toEqual(lines(other.map((line) => JSON.parse(line).eng)));
  expect(asItos).toEqual(expected);
  expect(lines(await valuesAsDems(await delivered(itos), packets))).toEqual(expected);
});

test("Appendix I's example, lowered again under its own names, keeps its topics and its golden messages", async () => {
  const { telemetry, command } = JSON.parse(readFileSync(shared('cases/c3i-example/expected.json'), 'utf8'));
  const source = await load(shared('cases/c3i-example/example.xml'));
  const { database } = await read((await delivered(source)).xml);
  const topics = ({ containers, commands }) =>
    [...containers, ...commands.map(({ container }) => container)].map(({ topic }) => topic);
  expect(topics(database)).toEqual(topics(source));
  const hex = (bytes) => Buffer.from(bytes).toString('hex');
  expect(hex(createEncoder(database).encode({ container: telemetry.container, raw: telemetry.raw }))).toBe(
    telemetry.bytes,
  );
  expect(hex(buildCommand(database, command.name, command.arguments))).toBe(command.bytes);
});
