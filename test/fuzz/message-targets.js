import { createColumnDecoder, createDecoder, createEncoder, decodeToJsonLines } from '../../dist/codec/index.js';
import { decodeToTables, fromJson, toJson } from '../../dist/codec/index.js';
import { createPatterns } from '../../dist/conformance/generate/boundaries.js';
import { createTelemetryTrials } from '../../dist/conformance/generate/telemetry.js';
import { decodeText } from '../../dist/io/text.js';
import { flatMessages } from '../../dist/layout/index.js';
import { Diagnostics, isRecord } from '../../dist/model/index.js';
import * as per from '../../dist/per/index.js';
import { EXAMPLES, file, read, sample, unlessRefused, write } from './databases.js';
import { ASN1, XTCE } from './samples.js';

const modulesOf = (source) => per.parseModules([{ file: source.path, text: decodeText(source) }]);

function asn1Seeds(fileOf) {
  return ASN1.map(([text, json]) => () => {
    const type = per.findType(modulesOf(file('m.asn', text)), 'T');
    const codec = per.compileType(type);
    return { type, codec, json, files: [fileOf({ text, json, bytes: codec.encode(per.fromJson(type, json)) })] };
  });
}

const notation = ([source], random, { json }) =>
  unlessRefused(async () => {
    const types = modulesOf(source).flatMap((module) => Array.from(module.types.values(), ({ type }) => type));
    const type = random.pick(types);
    if (type && random.oneIn(2)) await unlessRefused(() => per.compileType(type).decodePrefix(random.bytes(20)));
    else if (type) await unlessRefused(() => per.compileType(type).encode(per.fromJson(type, json)));
    return types;
  });

/** A value that was accepted must be one that the type permits. */
function rewritten(value, { type, codec }) {
  if (value === undefined) return undefined;
  // The first pass fills in defaults.
  const whole = codec.decode(codec.encode(value));
  const json = per.toJson(type, whole);
  const again = per.toJson(type, codec.decode(codec.encode(per.fromJson(type, json))));
  if (json !== again) throw new Error(`${json} comes back as ${again}`);
  return json;
}

/** Good messages of each container: those that `vectors` would make. */
function messagesOf(database) {
  const trialsOf = createTelemetryTrials(database, createPatterns());
  return flatMessages(database).flatMap((message) =>
    trialsOf(message)
      .trials.filter(({ isInvalid }) => !isInvalid)
      .flatMap(({ exchanges }) => exchanges.flatMap(({ request }) => request.bytes ?? []))
      .slice(0, 3)
      .map((hex) => Buffer.from(hex, 'hex')),
  );
}

const example = (format) => read(format, EXAMPLES[format]);
const lowered = async (format) => read('xtce', (await write(await example(format), { to: 'xtce' })).files);
const EXTRAS = XTCE.map((text) => () => read('xtce', [file('a.xml', text)]));
const PACKETS = ['itos', 'hosc', 'xtce'].map((format) => () => example(format));
const DEMS = ['itos', 'hosc', 'xtce'].map((format) => () => lowered(format));

function asPer(database, bytes) {
  const { container, raw } = createDecoder(database).decode(bytes);
  return createEncoder({ ...database, framing: { kind: 'per' } }).encode({ container, raw });
}

const MESSAGES_IN_A_STREAM = 4;

/** Short streams of each database's messages, one of which a case takes. */
const streams = (databases, options, messagesFor = messagesOf) =>
  databases.map((load) => async () => {
    const database = await load();
    const messages = messagesFor(database);
    const files = Array.from({ length: Math.ceil(messages.length / MESSAGES_IN_A_STREAM) }, (_, at) =>
      file('stream.bin', Buffer.concat(messages.slice(at * MESSAGES_IN_A_STREAM, (at + 1) * MESSAGES_IN_A_STREAM))),
    );
    return { database, options, files, oneFileACase: true };
  });

/** Decodes a stream that arrives in two pieces. Every line must be JSON. */
async function decodeStream([{ bytes }], random, { database, options }) {
  const cut = random.below(bytes.length);
  const source = [bytes.subarray(0, cut), bytes.subarray(cut)];
  let isSound = true;
  const settings = { ...options, onError: () => (isSound = false) };
  if (random.oneIn(50)) {
    const format = random.pick(['csv', 'parquet']);
    for await (const piece of decodeToTables(source, database, new Diagnostics(), { ...settings, format })) void piece;
  } else if (random.oneIn(10)) {
    const columns = createColumnDecoder(database, settings);
    for (const piece of source) columns.push(piece);
    columns.end();
    columns.take();
  } else {
    for await (const lines of decodeToJsonLines(source, database, settings))
      JSON.parse(`[${Buffer.from(lines).toString().trimEnd().replaceAll('\n', ',')}]`);
  }
  return isSound;
}

const stream = (seeds) => ({ kind: 'bytes', seeds, run: decodeStream });
const COUNTING = Buffer.from(Array.from({ length: 64 }, (_, at) => 1 + (at % 3)));

/** One of the HOSC example's: four minor frames, each with a sync pattern and a count, in either of two formats. */
function majorFrame(number) {
  const bytes = Buffer.alloc(96, 1);
  for (let minor = 0; minor < 4; minor++) bytes.set([0xfa, 0xf3, 0x20, minor], 24 * minor);
  bytes.set([1 + (number % 2), number], 4);
  return bytes;
}

const valueSeeds = () =>
  [...PACKETS, ...DEMS, ...EXTRAS].flatMap((load) =>
    ['raw', 'eng'].map((key) => async () => {
      const database = await load();
      const decoded = [...messagesOf(database), COUNTING].map((bytes) => createDecoder(database).decode(bytes));
      const lines = decoded
        .filter((one) => !('error' in one))
        .map(({ container, header, ...values }) => toJson({ container, header, [key]: values[key] }));
      const files = lines.map((line, at) => file(`${at}.jsonl`, line));
      return files.length > 0 ? { encoder: createEncoder(database), files, oneFileACase: true } : undefined;
    }),
  );

function encodeLine([line], _, { encoder }) {
  let values;
  try {
    values = fromJson(decodeText(line));
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
  }
  return isRecord(values) && unlessRefused(() => encoder.encode(values));
}

export const MESSAGE_TARGETS = {
  notation: { kind: 'notation', seeds: () => asn1Seeds(({ text }) => file('m.asn', text)), run: notation },
  uper: {
    kind: 'bytes',
    seeds: () => asn1Seeds(({ bytes }) => file('value.per', bytes)),
    run: async ([{ bytes }], _, seed) => rewritten(await unlessRefused(() => seed.codec.decode(bytes)), seed),
  },
  'asn1-json': {
    kind: 'json',
    seeds: () => asn1Seeds(({ json }) => file('value.json', json)),
    run: async ([json], _, seed) =>
      rewritten(await unlessRefused(() => per.fromJson(seed.type, decodeText(json))), seed),
  },
  values: { kind: 'json', seeds: valueSeeds, run: encodeLine },
  'ccsds-stream': stream(() => [
    ...streams(PACKETS, {}),
    ...streams(PACKETS, { skipBytes: 2 }, (database) =>
      messagesOf(database).map((bytes) => Buffer.concat([Buffer.alloc(2), bytes])),
    ),
  ]),
  'dem-stream': stream(() => streams(DEMS, {})),
  'per-stream': stream(() =>
    streams(DEMS, { framing: { kind: 'per' } }, (database) =>
      messagesOf(database).map((bytes) => asPer(database, bytes)),
    ),
  ),
  'tdm-stream': stream(() =>
    streams([() => example('hosc')], { framing: { kind: 'tdm' } }, () => [0, 1, 2].map(majorFrame)),
  ),
  'fixed-stream': stream(() => [
    ...streams([() => example('tmddat')], {}, () => [
      sample('examples/tmddat/frames/cycle.bin').bytes.subarray(0, 216),
    ]),
    ...streams(EXTRAS, { framing: { kind: 'fixed', sizeInBytes: 8 } }, () => [COUNTING]),
  ]),
};
