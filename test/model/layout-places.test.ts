import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createDecoder, createEncoder } from '../../src/codec/index.js';
import { flatMessages } from '../../src/layout/index.js';
import { leafSamples } from '../../src/model/index.js';
import { at, database, dynamic, field, int, is, raw } from '../codec/build.js';

const upTo = (max, min = 0) => fc.integer({ min, max });
const rarely = (arbitrary) => fc.oneof({ arbitrary: fc.constant(undefined), weight: 4 }, arbitrary);

/** Each condition and each count that varies has a switch of its own, in a header before the other fields. */
const SWITCHES = ['S0', 'S1', 'S2'];
const ADDRESS_BITS = 12;
const MESSAGE_BYTES = [2 ** ADDRESS_BITS / 8 - 1, 401];

const placing = {
  from: fc.constantFrom('previousEntry', 'previousEntry', 'containerStart', 'containerEnd', 'nextEntry'),
  offset: upTo(40),
  count: rarely(fc.constantFrom(0, 1, 2, 3, 'varies')),
  gap: upTo(9),
  isConditional: rarely(fc.constant(true)),
  joinsPrevious: fc.boolean(),
  cut: rarely(upTo(30, 1)),
};
const value = fc.record({ ...placing, size: upTo(12, 2), form: fc.constantFrom('scalar', 'scalar', 'array', 'pairs') });
const holding = (inner) => fc.record({ ...placing, isSized: fc.boolean(), inner: fc.array(inner, { maxLength: 3 }) });
const sketches = fc.record({
  inherited: fc.array(value, { maxLength: 2 }),
  own: fc.array(fc.oneof(value, holding(fc.oneof(value, holding(value)))), { minLength: 1, maxLength: 4 }),
  isSized: fc.boolean(),
});

function typeOf({ size, form }) {
  if (form === 'scalar') return int(size);
  const members = ['x', 'y'].map((name) => ({ name, type: int(size) }));
  return { kind: 'array', dimensions: [2], element: form === 'array' ? int(size) : { kind: 'aggregate', members } };
}

/** The first `cut` bits are sent after the rest. */
const swapped = (size, cut) => [
  { offset: size - cut + 3, sizeInBits: cut },
  { offset: 0, sizeInBits: size - cut },
];

function build({ inherited, own, isSized }) {
  const types = SWITCHES.map((name) => [name, int(1)]);
  const containers = [];
  const free = [...SWITCHES];
  // The extent of a container that states no size may come out the same whichever way its contents move.
  let mayCoincide = false;
  const moves = (one) => one.isConditional || one.count === 'varies' || /End|next/.test(one.from) || isLoose(one);
  const isLoose = (one) => one.inner && !one.isSized && !one.cut && one.inner.some(moves);

  const entryOf = (sketch, next, depth) => {
    const { from, offset, count, gap, cut, inner } = sketch;
    mayCoincide ||= isLoose(sketch) && (next?.from === 'previousEntry' || count !== undefined);
    const isLost = from === 'nextEntry' && next?.from === 'previousEntry';
    const entry = at(offset + (depth === 0 && from === 'containerStart' ? 200 : 0), isLost ? 'containerStart' : from);
    if (sketch.isConditional && free.length > 0) entry.condition = is(raw(free.pop()), '==', 1);
    if (count === 'varies' && free.length > 0) entry.repeat = { count: dynamic(raw(free.pop()), 2, 1), gap };
    if (typeof count === 'number') entry.repeat = { count, gap };
    if (!inner) {
      const name = `P${types.length}`;
      const size = sketch.size * { scalar: 1, array: 2, pairs: 4 }[sketch.form];
      types.push([name, typeOf(sketch)]);
      return field(name, { ...entry, runs: cut < size ? swapped(size, cut) : undefined });
    }
    const size = depth === 0 ? 600 : 200;
    const entries = entriesOf(inner, depth + 1);
    const name = `C${containers.length}`;
    containers.push({ name, entries, sizeInBits: sketch.isSized ? size - 8 : undefined });
    return { kind: 'container', container: name, ...entry, runs: cut && swapped(size, cut) };
  };
  const entriesOf = (list, depth) => {
    const entries = [];
    for (const [index, sketch] of list.entries()) {
      const entry = entryOf(sketch, list[index + 1], depth);
      const previous = list[index - 1];
      const canJoin = previous?.form === 'scalar' && !entry.condition;
      entries.push(canJoin && sketch.joinsPrevious ? { ...entry, condition: entries.at(-1).condition } : entry);
    }
    return entries;
  };

  const all = entriesOf([...inherited, ...own], 0);
  const header = [...SWITCHES.map((name) => field(name)), ...all.slice(0, inherited.length)];
  containers.push(
    { name: 'BASE', abstract: true, entries: header },
    {
      name: 'M',
      base: { container: 'BASE' },
      entries: all.slice(inherited.length),
      sizeInBits: isSized ? 3000 : undefined,
    },
  );
  return { db: database(types, containers), mayCoincide, isSized };
}

/** In message `k`, each bit is bit `k` of its own place. Together they show where any decoded bit came from. */
const ADDRESS_MESSAGES = Array.from({ length: ADDRESS_BITS }, (_, k) => {
  const bytes = new Uint8Array(MESSAGE_BYTES[0]);
  for (let bit = 0; bit < 8 * bytes.length; bit++) bytes[bit >> 3] |= ((bit >> k) & 1) << (7 - (bit & 7));
  return bytes;
});

function decodeAddresses(decoder, switches, length) {
  return ADDRESS_MESSAGES.map((message) => {
    const bytes = message.slice(0, length);
    bytes[0] = (switches << 5) | (bytes[0] & 31);
    return decoder.decode(bytes).raw;
  });
}

/** For each sample of a leaf, the places of its bits, most significant first. */
function placesRead(decoded, { entry, path, sizeInBits }) {
  const planes = decoded.map((values) => leafSamples(values[entry.parameter], path));
  return planes[0].map((_, sample) =>
    Array.from({ length: sizeInBits }, (_, bit) =>
      planes.reduce((place, plane, k) => place | (((plane[sample] >> (sizeInBits - 1 - bit)) & 1) << k), 0),
    ),
  );
}

/** The same from the flat fields, with undefined for a sample that has no fixed place. It stops where a count varies. */
function placesStated(fields) {
  const samples = [];
  for (const { offset, sizeInBits, count, stride, runs = [{ offset: 0, sizeInBits }] } of fields) {
    const bits = runs.flatMap((run) => Array.from({ length: run.sizeInBits }, (_, bit) => run.offset + bit));
    const steady = fields.length === 1 && stride !== undefined ? 3 : 1;
    for (let sample = 0; sample < (count ?? steady); sample++) {
      const isKnown = offset !== undefined && (sample === 0 || stride !== undefined);
      samples.push(isKnown ? bits.map((bit) => offset + sample * (stride ?? 0) + bit) : undefined);
    }
    if (count === undefined) break;
  }
  return samples;
}

test('a flat field has a fixed place just when the decoder always finds it there, in messages of any length', () => {
  const seen = { layouts: 0, fixed: 0, moving: 0, encoded: 0 };
  fc.assert(
    fc.property(sketches.map(build), ({ db, mayCoincide, isSized }) => {
      const decoder = createDecoder(db, { root: 'M' });
      const readings = [];
      for (let switches = 0; switches < 2 ** SWITCHES.length; switches++) {
        for (const length of MESSAGE_BYTES) {
          const decoded = decodeAddresses(decoder, switches, length);
          if (!decoded[0]) return;
          readings.push(decoded);
        }
      }
      seen.layouts++;
      const fields = flatMessages(db).at(-1).fields.slice(SWITCHES.length);
      const decodedNames = readings.flatMap(([values]) => Object.keys(values));
      const flatNames = [...SWITCHES, ...fields.map(({ entry }) => entry.parameter)];
      expect(new Set(flatNames)).toEqual(new Set(decodedNames));

      for (const name of new Set(fields.map((one) => one.name))) {
        const own = fields.filter((one) => one.name === name);
        const read = readings.map((decoded) => placesRead(decoded, own[0]));
        for (const [sample, stated] of placesStated(own).entries()) {
          const found = new Set(read.flatMap((samples) => samples[sample]?.join() ?? []));
          // The switches hide the addresses of their own bits.
          if (read.some((samples) => samples[sample]?.some((place) => place < 3 || place === 4095))) continue;
          if (stated) expect([...found], name).toEqual([stated.join()]);
          else if (!mayCoincide) expect(found.size, name).toBeGreaterThan(1);
          seen[stated ? 'fixed' : 'moving']++;
        }
      }

      if (!isSized) return;
      const values = readings.at(-1)[2];
      const encoded = createEncoder(db).encode({ container: 'M', raw: values });
      expect(decoder.decode(encoded).raw).toEqual(values);
      seen.encoded++;
    }),
    { numRuns: 200 },
  );
  for (const [what, count] of Object.entries(seen)) expect(count, what).toBeGreaterThan(40);
});
