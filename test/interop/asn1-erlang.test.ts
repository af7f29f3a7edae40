import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createDecoder, createEncoder } from '../../src/codec/index.js';
import { schemaType } from '../../src/metadata/schema.js';
import { compileType, findType, parseModules } from '../../src/per/index.js';
import {
  inPer,
  load,
  messageType,
  moduleOf,
  oneDem,
  randomDems,
  sampleMessages,
  samplesOf,
  topic,
} from '../asn1/support.js';
import { at, database, field, hex, int, is, raw, states } from '../codec/build.js';
import { erlangCompile } from '../support/erlang.js';
import { ROOT, scratch, shared } from '../support/files.js';
import { jsonLines, xtcekit } from '../support/run.js';

const FORMS = ['dem', 'per'];
const EXAMPLE = shared('cases/c3i-example/example.xml');

function converted(folder, name, input, ...options) {
  const path = join(folder, name);
  expect(xtcekit(['convert', input, '-o', path, ...options])).toMatchObject({ status: 0 });
  return path;
}

function compiled(text) {
  const file = join(scratch(), 'module.asn');
  writeFileSync(file, text);
  return { oracle: erlangCompile([file]), module: parseModules([{ file, text }])[0] };
}

/** Erlang must find in our bytes the values that we encoded. Gives the bytes that it makes of those values. */
function throughErlang(text, messages, form) {
  const { oracle, module } = compiled(text);
  const types = messages.map(({ name }) => messageType(module, name));
  const decoded = oracle.run(messages.map((message, index) => ({ type: types[index], bytes: message[form] })));
  const encoded = oracle.run(decoded.map(({ value }, index) => ({ type: types[index], value })));
  messages.forEach(({ samples, encodings, [form]: bytes }, index) => {
    const { value } = decoded[index];
    expect(samplesOf(types[index], value, encodings)).toMatchObject(samples);
    expect(value.header).toMatchObject({ totalBytes: bytes.length, seconds: 1e9, milliseconds: 999, source: 7 });
    expect(hex(encoded[index].bytes)).toBe(hex(bytes));
  });
  return Buffer.concat(encoded.map(({ bytes }) => bytes));
}

test('Erlang compiles the schemas, and reads and rewrites a database in PER byte for byte', () => {
  const own = readdirSync(join(ROOT, 'schemas')).filter((name) => /^(Dem|Metadata).*\.asn$/.test(name));
  const oracle = erlangCompile(own.map((name) => join(ROOT, 'schemas', name)));
  const [folder, type] = [scratch(), schemaType('DatabaseFile')];
  const files = ['hosc', 'xtce', 'tmddat'].map((name) =>
    readFileSync(converted(folder, name, join(ROOT, 'examples', name), '--to', 'per')),
  );
  const values = oracle.run(files.map((bytes) => ({ type, bytes }))).map(({ value }) => value);
  expect(values).toEqual(files.map((bytes) => compileType(type).decode(new Uint8Array(bytes))));
  expect(oracle.run(values.map((value) => ({ type, value }))).map(({ bytes }) => hex(bytes))).toEqual(files.map(hex));
});

test("the C3I example's layout module gives its two golden messages", () => {
  const { telemetry, command } = JSON.parse(readFileSync(shared('cases/c3i-example/expected.json'), 'utf8'));
  const path = converted(scratch(), 'example.asn', EXAMPLE, '--to', 'asn1');
  const { oracle, module } = compiled(readFileSync(path, 'utf8'));
  const start = (name, totalBytes) => {
    const { contentMapId, ...topic } = module.values.get(`topic-${name}`).value;
    const rest = { opaque1: 0, opaque2: 0, opaque3: 0, seconds: 0, milliseconds: 0, source: 1 };
    return { header: { totalBytes, mapIdBytes: 8, ...topic, ...rest }, contentMapId };
  };
  const packet = {
    cui1: telemetry.raw.CUI1.map((value) => Buffer.from(Float32Array.of(value).buffer).swap32()),
    cui2: Buffer.from('HELLO WORLD', 'utf16le').swap16(),
    cui3: { negative: -16384 },
    cuia: { negative: -2000 },
    cuib: { nonNegative: 6001 },
  };
  const results = oracle.run([
    { type: findType([module], 'PacketCUI'), value: { ...start('PacketCUI', 76), content: packet } },
    {
      type: findType([module], 'MyCommandCUI'),
      value: { ...start('MyCommandCUI', 27), content: { cmdCUI1: 10, fixed: 90, cmdCUI3: 'on' } },
    },
  ]);
  expect(results.map(({ bytes }) => hex(bytes))).toEqual([telemetry.bytes, command.bytes]);
  const [line] = jsonLines(xtcekit(['decode', '-', '--db', path], { input: results[0].bytes }).stdout);
  expect(line).toMatchObject({ container: telemetry.container, raw: telemetry.raw });
});

test.each([
  ['the C3I example', EXAMPLE],
  ['the HOSC example', join(ROOT, 'examples/hosc')],
  ['Resource Prospector', shared('corpus/itos/resource-prospector.dbx')],
])(
  'Erlang agrees on every message of %s, in both forms and both ways',
  async (_, source) => {
    const folder = scratch();
    const xml = source === EXAMPLE ? source : converted(folder, 'mission.xml', source, '--to', 'xtce');
    const messages = sampleMessages((await load(readFileSync(xml))).database);
    const lines = FORMS.map((form) => {
      const module = converted(folder, 'mission.asn', source, '--to', 'asn1', '--encoding', form);
      const input = throughErlang(readFileSync(module, 'utf8'), messages, form);
      return jsonLines(xtcekit(['decode', '-', '--db', xml, '--framing', form], { input }).stdout);
    });
    expect(lines[0].map(({ container, error }) => error ?? container)).toEqual(messages.map(({ name }) => name));
    expect(lines[1]).toEqual(lines[0]);
  },
  1_200_000,
);

test.each(FORMS)('Erlang agrees on random layouts as %s', async (form) => {
  const db = randomDems(40);
  const { text } = await moduleOf(db, form);
  expect(text).toMatch(form === 'dem' ? /octets OCTET STRING/ : /\.\.\.\)/);
  throughErlang(
    text,
    [1, 2, 3].flatMap((seed) => sampleMessages(db, seed)),
    form,
  );
});

test('Erlang agrees on conditional samples, among enough fields to need parts', async () => {
  const plain = Array.from({ length: 40 }, (_, index) => `P${index}`);
  const types = Object.fromEntries(['A', ...plain].map((name) => [name, int(8)]));
  const entries = plain.map((name, index) => field(name, at(8 * index)));
  const db = oneDem(types, entries.toSpliced(35, 0, field('A', { ...at(320), condition: is(raw('P0'), '==', 1) })));
  const header = { seconds: 1e9, milliseconds: 999, source: 7 };
  const messages = [{ P0: 0 }, { P0: 1, A: 77 }].map((own) => {
    const values = { ...Object.fromEntries(plain.map((name, index) => [name, index])), ...own };
    const per = createEncoder(inPer(db)).encode({ container: 'M', raw: values, header });
    expect(createDecoder(db).decode(per).raw).toEqual(values);
    const samples = Object.fromEntries(Object.entries(values).map(([name, value]) => [name, [value]]));
    return { name: 'M', samples, encodings: new Map(), per };
  });
  const { text } = await moduleOf(db, 'per');
  throughErlang(text, messages, 'per');
  expect((await load(text)).found).toEqual([]);
});

test.each(FORMS)('Erlang takes awkward names and text, and a message with no content, as %s', async (form) => {
  const names = [
    'END',
    'end',
    'ANY',
    'DEFINED',
    'UTCTime',
    'a--b',
    '/* "',
    '*/',
    '9',
    'é',
    'Unsigned8',
    'x'.repeat(300),
  ];
  const parameters = names.map((name) => ({
    name,
    shortDescription: `${name}\nX ::= NULL`,
    type: states(8, ...names),
  }));
  const containers = names.map((name, index) => ({
    name,
    topic: topic(index),
    entries: names.slice(0, index).map((one) => field(one)),
  }));
  const db = database({}, containers, { name: 'END', parameters });
  throughErlang((await moduleOf(db, form)).text, sampleMessages(db), form);
});
