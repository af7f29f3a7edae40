import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createDecoder, createEncoder } from '../../src/codec/index.js';
import { compileType } from '../../src/per/index.js';
import {
  at,
  calibrated,
  closed,
  database,
  dynamic,
  eng,
  field,
  hex,
  int,
  is,
  poly,
  raw,
  states,
} from '../codec/build.js';
import { ROOT, scratch } from '../support/files.js';
import { jsonLines, xtcekit } from '../support/run.js';
import { inPer, load, messageType, moduleOf, oneDem, randomDems, sampleMessages, samplesOf, topic } from './support.js';

const notation = (text) => text.replace(/ *--.*/g, '').replace(/\s+/g, ' ');

describe.each(['dem', 'per'])('the %s module', (form) => {
  test('codes random layouts as the codec does, and reads back to do the same', async () => {
    const db = randomDems(60);
    const { module, text, found } = await moduleOf(db, form);
    const back = await load(text);
    expect([...found, ...back.found]).toEqual([]);
    expect(back.database.containers.map((one) => one.topic)).toEqual(db.containers.map((one) => one.topic));
    for (const message of sampleMessages(db)) {
      const type = messageType(module, message.name);
      const value = compileType(type).decode(message[form]);
      expect(samplesOf(type, value, message.encodings)).toEqual(message.samples);
      expect(value.header).toMatchObject({
        totalBytes: message[form].length,
        system: 100,
        type: 2,
        milliseconds: 999,
        source: 7,
      });
      expect(hex(compileType(type).encode(value))).toBe(hex(message[form]));
      const decoded = createDecoder(back.database).decode(message[form]);
      expect(decoded.eng).toEqual(createDecoder(db).decode(message.dem).eng);
      expect(hex(createEncoder(back.database).encode(decoded))).toBe(hex(message[form]));
    }
  });

  test('keeps any name or text as text', async () => {
    const awkward = [
      'END',
      'end',
      'a--b',
      '*/ X ::= NULL /*',
      '\n-- parameter: "Z"\r',
      '9',
      '__proto__',
      'é',
      '温度',
      '-',
      'spare',
      'DemHeader',
      'x'.repeat(300),
    ];
    for (const names of [
      awkward,
      ...fc.sample(fc.uniqueArray(fc.string({ unit: 'binary', minLength: 1 }), { minLength: 1 }), 15),
    ]) {
      const type = (name) => ({ ...states(4, ...names), units: [{ text: name }] });
      const parameters = names.map((name) => ({
        name,
        shortDescription: name,
        longDescription: name,
        type: type(name),
      }));
      const containers = names.map((name, index) => ({
        name,
        topic: topic(index),
        entries: names.map((one) => field(one)),
      }));
      const { text } = await moduleOf(database({}, containers, { name: names[0], parameters }), form);
      expect(text).toMatch(/^[ -~\n]*$/);
      const back = await load(text);
      expect(back.found).toEqual([]);
      expect(back.database).toMatchObject({ name: names[0], parameters, containers: names.map((name) => ({ name })) });
    }
  });

  test('defines a shared enumeration once', async () => {
    const types = Object.fromEntries(['A', 'B', 'C'].map((name) => [name, states(8, 'IDLE', 'BUSY')]));
    expect((await moduleOf(oneDem(types), form)).text.match(/"BUSY"/g)).toHaveLength(1);
  });

  test('keeps conditions that it can judge, and never guesses at the rest', async () => {
    const decodedBy = async (key, operand) => {
      const entries = [
        field('K', at(0)),
        field('A', { ...at(8), condition: is(operand, '==', 2) }),
        field('Z', at(16)),
      ];
      const db = oneDem({ K: key, A: int(8), Z: int(8) }, entries);
      const message = createEncoder(form === 'per' ? inPer(db) : db).encode({
        container: 'M',
        raw: { K: 1, Z: 3, ...(operand.on === 'eng' && { A: 4 }) },
      });
      return createDecoder((await load((await moduleOf(db, form)).text)).database).decode(message);
    };
    expect((await decodedBy(int(8), raw('K'))).raw).toEqual({ K: 1, Z: 3 });
    expect((await decodedBy(calibrated(int(8), poly(0, 2)), eng('K'))).error).toMatch(/condition on K/);
  });

  test('refuses a DEM whose fields move', async () => {
    const db = oneDem({ N: int(8), X: int(8) }, [
      field('N'),
      field('X', { repeat: { count: dynamic(raw('N')), gap: 0 } }),
    ]);
    expect((await moduleOf(db, form)).found).toMatchObject([{ severity: 'error', code: 'per-layout-varies' }]);
  });
});

describe('layouts', () => {
  test('interleaved samples are a list of groups', async () => {
    const repeat = { count: 1000, gap: 9 };
    const { text } = await moduleOf(
      oneDem({ A: int(8), B: int(8) }, [field('A', { ...at(0), repeat }), field('B', { ...at(9), repeat })]),
    );
    expect(notation(text)).toContain(
      '{ samples SEQUENCE (SIZE (1000)) OF SEQUENCE { a Unsigned8, spare Bits1, b Unsigned8 } }',
    );
  });

  test('a gap past 8 KiB is octets, then bits', async () => {
    const { text } = await moduleOf(oneDem({ A: int(8) }, [field('A', at(65_539))]));
    expect(text).toContain('SEQUENCE { octets OCTET STRING (SIZE (8192)), bits BIT STRING (SIZE (3)) }');
  });

  test.each([
    ['asn1-field-overlaid', [field('A', at(0)), field('B', at(4))]],
    ['asn1-size-varies', [field('A'), field('B', { condition: is(raw('A'), '==', 1) })]],
    ['asn1-sample-order', [field('A', at(8)), field('A', at(0))]],
  ])('%s is reported', async (code, entries) => {
    expect((await moduleOf(oneDem({ A: int(8), B: int(8) }, entries))).found).toMatchObject([
      { severity: 'warning', code },
    ]);
  });

  test('an encoding outside the profile reads back', async () => {
    const db = oneDem({ A: int(16, 'signMagnitude', { byteOrder: 'littleEndian' }) });
    const back = await load((await moduleOf(db)).text);
    expect(
      createDecoder(back.database).decode(createEncoder(db).encode({ container: 'M', raw: { A: -5 } })).raw,
    ).toEqual({ A: -5 });
  });
});

describe('reading', () => {
  const db = oneDem({
    A: { ...int(8), validRanges: [{ on: 'raw', min: closed(1), max: closed(9) }] },
    B: int(8, 'packedBcd'),
  });
  const edited = async (form, from, to) => {
    const { text } = await moduleOf(db, form);
    expect(text).toMatch(from);
    return load(text.replace(from, to));
  };

  test('a field that is added to a layout comes through', async () => {
    const { database: back } = await edited('dem', 'a Unsigned8,', 'a Unsigned8,\nextra INTEGER (0..7),');
    expect(back.containers[0].entries.map((one) => [one.parameter, one.position.offset])).toEqual([
      ['A', 0],
      ['extra', 8],
      ['B', 11],
    ]);
  });

  test.each([
    ['dem', 'Unsigned8 ::= INTEGER (0..255)', 'Unsigned8 ::= INTEGER (1..256)', /own bits/],
    ['dem', 'OCTET STRING (SIZE (1))', 'OCTET STRING (SIZE (2))', /own bits/],
    ['dem', 'a Unsigned8', 'a Unsigned8 OPTIONAL', /optional/],
    [
      'dem',
      'a Unsigned8',
      'a SEQUENCE (SIZE (65000)) OF SEQUENCE { b SEQUENCE (SIZE (65000)) OF Unsigned8 }',
      /passes the 65000/,
    ],
    ['dem', 'a Unsigned8', 'a Missing', /Missing/],
    ['dem', '(0..1023)', '(0..999)', /DEM header/],
    ['dem', '"packedBcd"', '"roman"', /"encoding" comment/],
    ['dem', /topic-M .*/, '', /needs its topic/],
    ['per', '(1..9, ...)', '(1..10, ...)', /no longer match/],
    ['per', '(1..9, ...)', '(1..9)', /no longer match/],
    ['per', 'start bit: 8', 'start bit: -8', /"start bit" comment/],
  ])('%s: %s made %s is refused at its line', async (form, from, to, cause) => {
    const { found } = await edited(form, from, to);
    expect(found).toMatchObject([
      { severity: 'error', message: expect.stringMatching(cause), line: expect.any(Number) },
    ]);
  });

  test('a foreign module, or a later version, is refused', async () => {
    await expect(load('M DEFINITIONS ::= BEGIN T ::= NULL END')).rejects.toMatchObject({ code: 'asn1-foreign-module' });
    await expect(edited('dem', 'xtcekit module: 1', 'xtcekit module: 2')).rejects.toMatchObject({
      code: 'asn1-version',
    });
  });
});

test('the command lowers a source as it does for XTCE, and codes commands by the module or the XTCE alike', () => {
  const folder = scratch();
  const [xml, asn, map] = ['m.xml', 'm.asn', 'm.map.json'].map((name) => join(folder, name));
  const convert = (...args) =>
    xtcekit(['convert', join(ROOT, 'examples/itos'), ...args], { env: { SOURCE_DATE_EPOCH: '0' } }).status;
  expect(convert('--to', 'asn1', '--encoding', 'per', '-o', asn)).toBe(0);
  const first = readFileSync(map, 'utf8');
  expect(convert('--to', 'xtce', '-o', xml)).toBe(0);
  expect(readFileSync(map, 'utf8')).toBe(first);
  expect(readFileSync(asn, 'utf8')).toContain('-- source name: "SC_MODE"');

  const built = xtcekit([
    'command',
    'SET_HEATER',
    'battery',
    'SETPOINT=280',
    '--db',
    xml,
    '--map',
    map,
    '--framing',
    'per',
  ]);
  const input = Buffer.from(built.stdout.trim(), 'hex');
  const [byModule, byXtce] = [asn, xml].map((db) => xtcekit(['decode', '-', '--db', db], { input }).stdout);
  expect(jsonLines(byModule)[0].raw).toEqual(jsonLines(byXtce)[0].raw);
  expect(xtcekit(['encode', '-', '--db', xml, '--framing', 'per'], { input: byXtce }).bytes).toEqual(input);

  expect(xtcekit(['convert', xml, '--to', 'asn1', '-o', join(folder, 'own.asn')]).status).toBe(0);
  expect(existsSync(join(folder, 'own.map.json'))).toBe(false);
  expect(JSON.parse(xtcekit(['inspect', folder, '--json']).stdout).format).toBe('xtce');
  expect(convert('--to', 'per', '--encoding', 'per')).toBe(2);
});

test("a unit's factor and power are in the module", async () => {
  const units = [
    { text: 'm', factor: '1000' },
    { text: 's', power: -1 },
  ];
  const { text } = await moduleOf(oneDem({ SPEED: { ...int(8), units } }));
  expect(text).toContain('-- units: "1000 m s^-1"');
});
