import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { buildCommand, createDecoder, createEncoder } from '../../src/codec/index.js';
import { Diagnostics } from '../../src/model/index.js';
import { transcodeStream } from '../../src/practices/transcode/index.js';
import { readDatabase } from '../../src/operations/read/database.js';
import {
  at,
  bytes,
  closed,
  collect,
  database,
  dynamic,
  field,
  hex,
  int,
  is,
  open,
  raw,
  states,
  text,
} from '../codec/build.js';
import { lowered, read, splitDems, transcoded } from '../practices/support.js';
import { ROOT } from '../support/files.js';
import { inPer, moduleOf, oneDem, randomDems, sampleMessages, topic } from './support.js';

const ranged = (min, max, more = {}) => ({
  ...int(16, 'twosComplement'),
  validRanges: [{ on: 'raw', min, max }],
  ...more,
});
const per = (db, values) => createEncoder(inPer(db)).encode({ container: 'M', raw: values });
const content = (message) => hex(message.subarray(24));
const mapId = (message) => hex(message.subarray(16, 24));

/** The header and content map ID of a message, before other content. */
function withContent(message, digits) {
  const changed = Buffer.concat([message.subarray(0, 24), bytes(digits)]);
  changed.writeUInt16BE(changed.length);
  return changed;
}

describe('content, worked from X.691', () => {
  test.each([
    ['a signed integer is an offset from its lower bound', int(8, 'twosComplement'), -2, '7e'],
    ['a valid value takes an extension bit and the bits of its range', ranged(closed(-3), closed(4)), 2, '50'],
    ['an open end is the next whole number inside', ranged(open(-4), open(4.5)), 2, '50'],
    ['an invalid value goes as an extension, with a length', ranged(closed(-3), closed(4)), -300, '817f6a00'],
    ['a state is its index, after the choice', states(8, 'A', 'B', 'C'), 2, '40'],
    ['a value with no label is the other alternative', states(8, 'A', 'B', 'C'), 200, 'e400'],
    ['states that cover every value need no choice', states(1, 'OFF', 'ON'), 1, '80'],
    ['text goes without its padding', text('utf-8', { sizeInBits: 56 }), 'A', '2820'],
    ['a packed decimal keeps its bits', int(12, 'packedBcd'), 123, '1230'],
  ])('%s', (_, type, value, expected) => {
    const db = oneDem({ X: type });
    const message = per(db, { X: value });
    expect(content(message)).toBe(expected);
    expect(createDecoder(db).decode(message).raw).toEqual({ X: value });
  });

  test('the header is the DEM’s, with its own size and content map ID', () => {
    const header = { seconds: 0x01020304, milliseconds: 1, source: 9, opaque: 2 ** 18 - 1 };
    const message = createEncoder(inPer(oneDem({ X: int(8) }))).encode({ container: 'M', raw: { X: 5 }, header });
    expect(hex(message.subarray(0, 16))).toBe('0019fe3f0c82000101020304007f0009');
    // printf 'per abcd s(i0..255)' | sha256sum
    expect(mapId(message)).toBe('54b2c8b122c5bccd');
  });

  test('a message with no content has no byte for it', () => expect(per(oneDem({}), {})).toHaveLength(24));

  test('65,536 samples or more take no length', () => {
    const db = oneDem({ X: int(1) }, [field('X', { repeat: { count: 70_000, gap: 0 } })]);
    const X = Array.from({ length: 70_000 }, () => 1);
    expect(content(per(db, { X }))).toBe('ff'.repeat(8750));
    expect(createDecoder(db).decode(per(db, { X })).raw).toEqual({ X });
  });
});

test('the content map ID follows ranges and states, and not names', () => {
  const idOf = (name, type) => mapId(per(oneDem({ [name]: type }), { [name]: 1 }));
  const types = [
    int(16, 'twosComplement'),
    ranged(closed(0), closed(4)),
    ranged(closed(1), closed(5)),
    states(16, 'A', 'B'),
  ];
  expect(new Set(types.map((type) => idOf('X', type))).size).toBe(4);
  expect(idOf('Y', states(16, 'C', 'D'))).toBe(idOf('X', types[3]));
});

test('random layouts decode alike in both forms', () => {
  const db = randomDems(40);
  const decoder = createDecoder(db);
  for (const message of sampleMessages(db)) {
    expect(decoder.decode(message.per)).toEqual(decoder.decode(message.dem));
    expect(decoder.decode(message.per).raw).toEqual(message.raw);
  }
});

describe('conditional samples', () => {
  const when = (value) => ({ ...at(8), condition: is(raw('K'), '==', value) });
  const db = oneDem({ K: int(8), A: int(8), B: int(4) }, [field('K', at(0)), field('A', when(1)), field('B', when(2))]);

  test.each([
    [{ K: 1, A: 255 }, '807fc0'],
    [{ K: 2, B: 15 }, '40bc'],
    [{ K: 3 }, '00c0'],
  ])('%o has presence bits first', (values, expected) => {
    expect(content(per(db, values))).toBe(expected);
    expect(createDecoder(db).decode(per(db, values)).raw).toEqual(values);
  });

  test('one whose presence belies its condition is an error', () => {
    const decode = (digits) => createDecoder(db).decode(withContent(per(db, { K: 3 }), digits)).error;
    expect(decode('80ffc0')).toBe('M: A is present, and its condition does not hold');
    expect(decode('40bc')).toBeUndefined();
    expect(decode('0040')).toMatch(/A/);
  });

  test('a condition may read an earlier message', () => {
    const two = database({ K: int(8), A: int(8) }, [
      { name: 'Key', topic: topic(1), entries: [field('K')] },
      { name: 'M', topic: topic(2), entries: [field('A', { condition: is(raw('K'), '==', 1) })] },
    ]);
    const lines = [
      ['Key', { K: 1 }],
      ['M', { A: 9 }],
      ['Key', { K: 0 }],
      ['M', {}],
    ];
    const [encoder, decoder] = [createEncoder(inPer(two)), createDecoder(two)];
    const decoded = lines.map(([container, values]) => decoder.decode(encoder.encode({ container, raw: values })));
    expect(decoded.map((one) => [one.container, one.raw])).toEqual(lines);
  });
});

describe('bad messages', () => {
  test.each([
    ['cut short', int(16), 'ff', /^M: X: /],
    ['too long', int(8), 'ffff', /^M: /],
    ['past the last state', states(8, 'A', 'B', 'C'), '60', /^M: X: .*at bit 193/],
    [
      'an extension that the field cannot hold',
      ranged(closed(0), closed(1)),
      '8180800000',
      /X: 65536 does not fit 16 bits/,
    ],
  ])('%s', (_, type, digits, cause) => {
    const db = oneDem({ X: type });
    const result = createDecoder(db).decode(withContent(per(db, { X: 1 }), digits));
    expect(result).toEqual({ code: 'per-bad-value', container: 'M', error: expect.stringMatching(cause) });
  });

  test('fields that share bits must agree', () => {
    const db = oneDem({ WORD: int(8), FLAG: int(1) }, [field('WORD', at(0)), field('FLAG', at(0))]);
    const good = per(db, { WORD: 128, FLAG: 1 });
    expect(createDecoder(db).decode(good).raw).toEqual({ WORD: 128, FLAG: 1 });
    expect(createDecoder(db).decode(withContent(good, '0080')).error).toMatch(/share bits/);
  });

  test('a framing that is named takes only its own form', () => {
    const db = oneDem({ X: int(8) });
    const [message] = sampleMessages(db);
    const decode = (form, kind) => createDecoder(db, { framing: { kind } }).decode(message[form]).error;
    expect([decode('per', 'per'), decode('dem', 'dem')]).toEqual([undefined, undefined]);
    expect(decode('per', 'dem')).toBe('it is a per message, and the framing is dem');
    expect(decode('dem', 'per')).toBe('it is a dem message, and the framing is per');
  });

  test('a message from another revision of the ranges is not recognised', () => {
    const old = per(oneDem({ X: ranged(closed(0), closed(7)) }), { X: 3 });
    expect(createDecoder(oneDem({ X: ranged(closed(1), closed(8)) })).decode(old).code).toBe('decode-unrecognised');
  });

  test('a database with no DEMs, or fields that move, is refused', () => {
    expect(() => per(database({}, [{ name: 'M', entries: [] }]), {})).toThrow(/defines none/);
    const moving = oneDem({ N: int(8), X: int(8) }, [
      field('N'),
      field('X', { repeat: { count: dynamic(raw('N')), gap: 0 } }),
    ]);
    expect(() => per(moving, { N: 1, X: [1] })).toThrow(/X is in pieces, or has no fixed place/);
  });
});

test('a command has closed ranges and states, and its fixed fields take no bits', () => {
  const entries = [
    { kind: 'argument', argument: 'LEVEL' },
    { kind: 'fixed', sizeInBits: 8, value: 0xa5 },
    { kind: 'argument', argument: 'MODE' },
  ];
  const all = [
    { name: 'LEVEL', type: ranged(closed(10), closed(17)) },
    { name: 'MODE', type: states(8, 'A', 'B', 'C') },
  ];
  const db = database({}, [], {
    commands: [{ name: 'SET', arguments: all, container: { name: 'P', topic: topic(1, 1), entries } }],
  });
  const message = buildCommand(inPer(db), 'SET', { LEVEL: 15, MODE: 'C' });
  expect(content(message)).toBe('b0');
  expect(createDecoder(db).decode(message)).toMatchObject({ container: 'SET', eng: { LEVEL: 15, MODE: 'C' } });
  expect(() => buildCommand(inPer(db), 'SET', { LEVEL: 18, MODE: 'C' })).toThrow(/LEVEL/);
});

describe('a lowered source', () => {
  // The map gives MODE a sign and a range of values, and LEVEL two valid ranges. The XTCE has none of them.
  const mode = { ...int(8, 'twosComplement'), kind: 'enumerated', states: [{ label: 'LOW', value: -3, maxValue: -1 }] };
  const level = {
    ...int(8),
    validRanges: [0, 9].map((low) => ({ on: 'raw', min: closed(low), max: closed(low + 1) })),
  };
  const alarm = { triggerCount: 1, ranges: [{ level: 'warning', when: 'outside', max: open(5) }] };
  const source = database({ MODE: mode, LEVEL: level, TEMP: ranged(closed(0), closed(7), { alarm }) }, [
    { name: 'HK', entries: ['MODE', 'LEVEL', 'TEMP'].map((name) => field(name)) },
  ]);
  const packet = bytes('fe 09 0064');

  test.each([true, false])('agrees with its XTCE, its map and its module (keepNames: %s)', async (keepNames) => {
    const delivery = await lowered(source, { keepNames });
    const { bytes: message, errors } = await transcoded(delivery, packet, 'per');
    expect(errors).toEqual([]);
    const [alone, mapped] = [await read(delivery.xml), await read(delivery.xml, delivery.map)];
    expect(Object.values(createDecoder(alone.database).decode(message).eng)).toEqual(['LOW', 9, 100]);
    const decoded = createDecoder(mapped.dems).decode(message);
    expect(decoded).toMatchObject({ raw: { MODE: -2, LEVEL: 9, TEMP: 100 }, alarms: { TEMP: 'warning' } });
    expect(hex(createEncoder(inPer(mapped.dems)).encode(decoded))).toBe(hex(message));
    for (const db of [source, alone.database])
      expect((await moduleOf(db, 'per', { keepNames })).text).toContain(`'${mapId(message).toUpperCase()}'H`);
    expect(hex((await transcoded(delivery, message, 'native')).bytes)).toBe(hex(packet));
  });

  test.each(['itos', 'hosc', 'tmddat', 'xtce'])(
    'the %s example means the same in both forms, with its map',
    async (name) => {
      const { database: example } = await readDatabase([join(ROOT, 'examples', name)], new Diagnostics());
      const { xml, map } = await lowered(example, { keepNames: false });
      const [{ database: profile }, { dems }] = [await read(xml), await read(xml, map)];
      const [first, second] = [createDecoder(dems), createDecoder(dems)];
      const messages = sampleMessages(profile);
      const { text: module } = await moduleOf(example, 'per');
      for (const { dem, per: message } of messages) {
        expect(second.decode(message)).toEqual({ ...first.decode(dem), raw: expect.any(Object) });
        expect(module).toContain(mapId(message).toUpperCase());
      }
      expect(messages.length).toBeGreaterThan(0);
    },
  );
});

test('DEMs change form with no map', async () => {
  const db = randomDems(5);
  const messages = sampleMessages(db);
  for (const [from, to] of [
    ['dem', 'per'],
    ['per', 'dem'],
  ]) {
    const chunks = await collect(
      transcodeStream(
        messages.map((one) => one[from]),
        db,
        new Diagnostics(),
        { to },
      ),
    );
    expect(splitDems(Buffer.concat(chunks)).map(hex)).toEqual(messages.map((one) => hex(one[to])));
  }
});
