import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { buildCommand, convert, createDecoder, Diagnostics, diffDatabases, loadDatabase } from '../../src/index.js';
import { flatMessages } from '../../src/layout/index.js';
import { apidSignature } from '../../src/model/index.js';
import { at, bytes, database, decode, encode, field, hex, int, is, raw } from '../codec/build.js';
import { scratch } from '../support/files.js';

const u8 = int(8);
const include = (container, more = {}) => ({ kind: 'container', container, ...more });
const fromEnd = (bits) => at(bits, 'containerEnd');
const part = (entries, more = {}) => ({ name: 'PART', abstract: true, entries, ...more });
const offsets = (db) => Object.fromEntries(flatMessages(db)[0].fields.map(({ name, offset }) => [name, offset]));

async function translate(db, options) {
  const diagnostics = new Diagnostics();
  const output = join(scratch(), 'out');
  await convert(db, diagnostics, { output, keepNames: true, ...options });
  expect(diagnostics.items.filter(({ code }) => /(field|entry|command)-lost|layout-varies/.test(code))).toEqual([]);
  return (await loadDatabase(output, diagnostics)).database;
}

/** Each way to put VALUE at bits 16 to 23 of a BLOCK of 32 bits. */
const WAYS = [
  ['from its stated end', { entries: [field('VALUE', fromEnd(8))] }, []],
  ['from an inherited entry', { base: { container: 'PART' }, entries: [] }, [part([field('VALUE', fromEnd(8))])]],
  [
    "from an included container's end",
    { entries: [include('PART', at(8))] },
    [part([field('VALUE', fromEnd(0))], { sizeInBits: 16 })],
  ],
  ['from the end of what holds its container', { entries: [include('PART')] }, [part([field('VALUE', fromEnd(8))])]],
  ['before the next entry', { entries: [field('VALUE', at(0, 'nextEntry')), field('OTHER', at(24))] }, []],
  [
    'in a container in pieces',
    { entries: [include('PART', { runs: [0, 16].map((offset) => ({ offset, sizeInBits: 8 })) })] },
    [part([field('OTHER'), field('VALUE')])],
  ],
  [
    'after a repeat that is placed from the end',
    { entries: [field('OTHER', { ...fromEnd(16), repeat: { count: 2, gap: 0 } }), field('VALUE')] },
    [],
  ],
];

describe.each(WAYS)('a field that is placed %s', (_, block, parts) => {
  const holding = (entry, more) =>
    database({ VALUE: u8, OTHER: u8 }, [
      { name: 'M', entries: [entry], ...more },
      { name: 'BLOCK', abstract: true, sizeInBits: 32, ...block },
      ...parts,
    ]);
  const packet = holding(include('BLOCK', at(48)), { signature: [apidSignature(5)] });
  const dem = holding(include('BLOCK'), { topic: { system: 1, type: 2, contentId: 5, contentMapId: 'ab' } });

  test('is read there in a longer message too', () => {
    expect(decode(packet, '0005c0000004 01020304 05').raw.VALUE).toBe(3);
  });

  test.each(['itos', 'hosc'])('decodes alike from %s', async (to) => {
    expect(decode(await translate(packet, { to }), '0005c0000003 01020304').raw.VALUE).toBe(3);
  });

  test('decodes alike from tmddat', async () => {
    const back = await translate(packet, { to: 'tmddat' });
    const { name } = back.parameters.find((one) => JSON.stringify(one).includes('VALUE'));
    expect(createDecoder(back).decode(bytes('0005c0000003 01020304')).raw[name]).toBe(3);
  });

  test('keeps its place in an ASN.1 module', async () => {
    expect(offsets(await translate(dem, { to: 'asn1' })).VALUE).toBe(16);
  });
});

test('the profile keeps the layout of a DEM whose field counts from an end', async () => {
  const topic = { system: 1, type: 2, contentId: 5, contentMapId: 'ab' };
  const block = part([field('VALUE', fromEnd(8))], { sizeInBits: 32 });
  const dem = database({ VALUE: u8 }, [{ name: 'M', topic, entries: [include('PART')] }, block]);
  expect(offsets(await translate(dem, { to: 'xtce' }))).toEqual({ VALUE: 16 });
});

test.each(['itos', 'hosc'])("a command's argument from its stated end is sent alike from %s", async (to) => {
  const header = { kind: 'fixed', sizeInBits: 64, value: 0x1805c00000050001n };
  const entries = [header, { kind: 'argument', argument: 'LEVEL', ...fromEnd(8) }];
  const container = { name: 'SET', entries, sizeInBits: 96 };
  const db = database({}, [], { commands: [{ name: 'SET', arguments: [{ name: 'LEVEL', type: u8 }], container }] });
  expect(hex(buildCommand(await translate(db, { to }), 'SET', { LEVEL: 7 }))).toBe('1805c0000005000100000700');
});

describe('fixed places', () => {
  const types = { A: u8, B: u8, C: u8 };
  const message = (entries, more = {}, ...parts) => database(types, [{ name: 'M', entries, ...more }, ...parts]);
  const ifA = { condition: is(raw('A'), '==', 1) };

  test('are no difference to diff, however they are stated', () => {
    const sized = (place) => message([field('A', place)], { sizeInBits: 32 });
    expect(diffDatabases(sized(fromEnd(8)), sized(at(16)))).toEqual([]);
    expect(diffDatabases(sized(fromEnd(16)), sized(at(16)))).toHaveLength(1);
  });

  test('follow from one entry to the next under one condition, unless the first may change it', () => {
    expect(offsets(message([field('A'), field('B', ifA), field('C', ifA)])).C).toBe(16);
    expect(offsets(message([field('A'), field('A', ifA), field('C', ifA)])).C).toBeUndefined();
  });

  test('follow a container only if its conditional entries cannot lengthen it', () => {
    const after = (entries) => offsets(message([include('PART'), field('C')], {}, part(entries))).C;
    expect(after([field('A', at(8)), field('B', { ...at(0), ...ifA })])).toBe(16);
    expect(after([field('B', { ...at(8), ...ifA }), field('A', at(0))])).toBeUndefined();
  });

  test('do not follow a container that a longer descendant may stand for', () => {
    const longer = { name: 'LONGER', base: { container: 'PART', ...ifA }, entries: [field('B')] };
    const db = message([include('PART', { repeat: { count: 1, gap: 0 } }), field('C')], {}, part([field('A')]), longer);
    expect([decode(db, '010203').raw.C, decode(db, '0003').raw.C]).toEqual([3, 3]);
    expect(offsets(db)).toEqual({ A: 0, C: undefined });
  });

  test('are not before the start of the message', () => {
    const db = message([field('A', fromEnd(8))], { sizeInBits: 8 });
    expect([decode(db, '01').error, offsets(db).A]).toEqual(['M: A: it would start at bit -8', undefined]);
  });

  test('give a message that ends in pieces room for them all', () => {
    const runs = [0, 24].map((offset) => ({ offset, sizeInBits: 8 }));
    const db = message([include('PART', { runs })], { sizeInBits: 16 }, part([field('A')]));
    expect(encode(db, { raw: { A: 1 } })).toBe('01000000');
  });

  test('give a message its stated size, when a trailer that it includes counts from the end', () => {
    const db = message([field('A'), include('PART')], { sizeInBits: 32 }, part([field('B', fromEnd(0))]));
    expect(encode(db, { raw: { A: 1, B: 2 } })).toBe('01000002');
  });

  test("identify a message by a base's field that lies before the message's first entry", () => {
    const base = { container: 'PART', ...ifA };
    const db = message([field('B', at(16))], { base, sizeInBits: 32 }, part([field('A', at(0, 'nextEntry'))]));
    expect([decode(db, '00010200').raw, decode(db, '00000201').code]).toEqual([{ A: 1, B: 2 }, 'decode-unrecognised']);
  });
});
