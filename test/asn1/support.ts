import fc from 'fast-check';
import { createEncoder } from '../../src/codec/index.js';
import { flatCommands, flatMessages } from '../../src/layout/index.js';
import { atBit, Diagnostics, integerRange, toNumeric } from '../../src/model/index.js';
import { parseModules } from '../../src/per/index.js';
import { translate } from '../../src/operations/translate.js';
import { readDatabase } from '../../src/operations/read/database.js';
import { binary, database, float, int, text } from '../codec/build.js';
import { inputFile, textOf } from '../support/files.js';

export const topic = (contentId = 1, type = 2) => ({ system: 100, type, contentId, contentMapId: 'abcd' });
export const inPer = (db) => ({ ...db, framing: { kind: 'per' } });
export const problems = (diagnostics) => diagnostics.items.filter(({ severity }) => severity !== 'note');

/** A database of one DEM, `M`. By default it holds every parameter in turn. */
export function oneDem(types, entries = Object.keys(types).map((parameter) => ({ kind: 'parameter', parameter }))) {
  return database(types, [{ name: 'M', topic: topic(), entries }], { framing: { kind: 'dem' } });
}

export async function moduleOf(db, encoding = 'dem', options = {}) {
  const diagnostics = new Diagnostics();
  const { files, map } = await translate(db, diagnostics, { to: 'asn1', encoding, date: new Date(0), ...options });
  const source = textOf(files[0]);
  return {
    text: source,
    map,
    module: parseModules([{ file: 'out.asn', text: source }])[0],
    found: problems(diagnostics),
  };
}

export async function load(content, options = {}) {
  const diagnostics = new Diagnostics();
  const loaded = await readDatabase([inputFile('input', content)], diagnostics, options);
  return { ...loaded, found: problems(diagnostics) };
}

const fact = ({ comments }, ...keys) =>
  keys.flatMap((key) =>
    comments.filter((one) => one.startsWith(`${key}: `)).map((one) => JSON.parse(one.slice(key.length + 1))),
  )[0];

export function messageType(module, name) {
  return [...module.types.values()].find((one) => fact(one, 'container', 'command') === name).type;
}

/** One sample of a module's type as the raw value that it stands for. Written apart from the product's own movers. */
function rawOf(type, value, encoding) {
  if (type.kind === 'choice') {
    const [[name, chosen]] = Object.entries(value);
    return rawOf(type.fields.find((one) => one.name === name).type, chosen, encoding);
  }
  if (type.kind === 'enumerated') return toNumeric(type.items.find(({ name }) => name === value).value);
  if (type.kind === 'integer') return value;
  if (type.kind === 'bitString') {
    const bits = BigInt(`0x${Buffer.from(value.bytes).toString('hex')}`) >> BigInt(-value.length & 7);
    return bits.toString(16).padStart(2 * value.bytes.length, '0');
  }
  const bytes = Buffer.concat([value], encoding.sizeInBits / 8);
  if (encoding.kind === 'binary') return bytes.toString('hex');
  if (encoding.kind === 'float') return bytes.length === 4 ? bytes.readFloatBE() : bytes.readDoubleBE();
  return new TextDecoder(encoding.charset).decode(bytes).replace(/\0+$/, '');
}

/** Every parameter's and argument's samples in a value of a message type, found by the module's comments. */
export function samplesOf(type, value, encodings) {
  const samples = new Map();
  const walk = ({ fields }, record) => {
    for (const field of fields.filter(({ name }) => record[name] !== undefined)) {
      const isList = field.type.kind === 'sequenceOf';
      const [element, values] = isList ? [field.type.element, record[field.name]] : [field.type, [record[field.name]]];
      const name = fact(field, 'parameter', 'argument');
      for (const one of values) {
        if (name === undefined) void (element.kind === 'sequence' && walk(element, one));
        else
          samples
            .set(name, samples.get(name) ?? [])
            .get(name)
            .push(rawOf(element, one, encodings.get(name)));
      }
    }
  };
  walk(type.fields[2].type, value.content);
  return Object.fromEntries(samples);
}

function randomRaw({ encoding, type }, isCommand, random) {
  const bits = (size) =>
    BigInt.asUintN(
      size,
      Array.from({ length: size / 30 + 1 }).reduce((all) => (all << 30n) | BigInt(random(2 ** 30)), 0n),
    );
  if (type.kind === 'enumerated' && (isCommand || random(3))) return type.states[random(type.states.length)].value;
  if (encoding.kind === 'float') return (random(2001) - 1000) / 4;
  if (encoding.kind === 'string') return 'Hi'.slice(0, Math.min(random(3), encoding.sizeInBits / 16));
  if (encoding.kind === 'binary')
    return bits(encoding.sizeInBits)
      .toString(16)
      .padStart(2 * Math.ceil(encoding.sizeInBits / 8), '0');
  const { min, max } = integerRange(encoding);
  return [min, max, toNumeric(BigInt(min) + bits(encoding.sizeInBits))][Math.min(2, random(6))];
}

/** Seeded raw values for every message of a database of DEMs, with their bytes in both forms. */
export function sampleMessages(db, seed = 1) {
  let state = seed;
  const random = (below) => Math.floor(((state = (state * 48_271) % 2_147_483_647) / 2_147_483_647) * below);
  const [dem, per] = [createEncoder(db), createEncoder(inPer(db))];
  const all = [
    ...flatMessages(db).map(({ container, fields }) => ({ name: container.name, fields })),
    ...flatCommands(db).map(({ command, message }) => ({
      name: command.name,
      fields: message.fields,
      isCommand: true,
    })),
  ];
  return all.map(({ name, fields, isCommand }) => {
    const valued = fields.filter(({ type }) => type);
    const samples = {};
    const eng = {};
    for (const field of valued) {
      // A command's value must be valid, and an end of its range is.
      const [range] = (isCommand && field.type.validRanges) || [];
      const end = range?.excluded ? range.max.value + 1 : (range?.min ?? range?.max)?.value;
      if (range?.on === 'eng' && field.type.calibrator) eng[field.name] = end;
      else samples[field.name] = Array.from({ length: field.count }, () => end ?? randomRaw(field, isCommand, random));
    }
    const raw = Object.fromEntries(
      Object.entries(samples).map(([key, list]) => [key, list.length > 1 ? list : list[0]]),
    );
    const values = { container: name, raw, eng, header: { seconds: 1_000_000_000, milliseconds: 999, source: 7 } };
    const encodings = new Map(valued.map((field) => [field.name, field.encoding]));
    return { name, samples, raw, encodings, dem: dem.encode(values), per: per.encode(values) };
  });
}

const size = (min, max) => fc.integer({ min, max });
const bound = (value) => ({ value, inclusive: true });
const sampleType = fc.oneof(
  size(1, 64).map((bits) => int(bits)),
  size(1, 64).map((bits) => int(bits, 'twosComplement')),
  fc.tuple(size(5, 40), size(-16, 3), size(3, 15)).map(([bits, min, max]) => ({
    ...int(bits, 'twosComplement'),
    validRanges: [{ on: 'raw', min: bound(min), max: bound(max) }],
  })),
  fc.tuple(size(2, 9), size(1, 4)).map(([bits, count]) => ({
    ...int(bits),
    kind: 'enumerated',
    states: Array.from({ length: count }, (_, at) => ({ label: `S${at}`, value: 3 - at })),
  })),
  fc.constantFrom(float(32), float(64), text('utf-8', { sizeInBits: 24 }), text('utf-16be', { sizeInBits: 48 })),
  size(1, 70).map((bits) => binary(bits)),
);

/** After a gap, some parameters whose samples interleave. Now and then one has fewer samples than the rest. */
const stretch = fc.record({
  gap: fc.oneof({ arbitrary: size(0, 9), weight: 5 }, { arbitrary: size(65_536, 90_000), weight: 1 }),
  count: size(1, 5),
  members: fc.array(fc.tuple(sampleType, fc.constantFrom(0, 0, 3), fc.constantFrom(0, 0, 0, 1)), {
    minLength: 1,
    maxLength: 3,
  }),
});

/** A database of DEMs with random layouts, whose entries are not in the order of their bits. */
export function randomDems(count) {
  const layouts = fc.sample(fc.array(stretch, { minLength: 1, maxLength: 5 }), count);
  const types = [];
  const containers = layouts.map((stretches, index) => {
    let next = 0;
    const entries = stretches.flatMap(({ gap, count: samples, members }) => {
      const stride = members.reduce((sum, [type, space]) => sum + type.encoding.sizeInBits + space, 0);
      let offset = (next += gap);
      next += samples * stride;
      return members.map(([type, space, fewer]) => {
        const [parameter, own, position] = [`P${types.length}`, type.encoding.sizeInBits, atBit(offset)];
        types.push([parameter, type]);
        offset += own + space;
        const repeat = samples - fewer > 1 && { repeat: { count: samples - fewer, gap: stride - own } };
        return { kind: 'parameter', parameter, position, ...repeat };
      });
    });
    return { name: `M${index}`, topic: topic(index + 1), entries: index % 2 ? entries.reverse() : entries };
  });
  return database(types, containers, { framing: { kind: 'dem' } });
}
