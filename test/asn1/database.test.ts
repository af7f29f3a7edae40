import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { format } from '../../src/formats/per/index.js';
import { schemaText } from '../../src/io/package-files.js';
import { SCHEMA_MODULES, schemaType } from '../../src/metadata/schema.js';
import { Diagnostics, emptyDatabase, fromModelJson, withoutSources, XtcekitError } from '../../src/model/index.js';
import { compileType, findType, parseModules } from '../../src/per/index.js';
import { readDatabase } from '../../src/operations/read/database.js';
import { calibrated, database, field, hex, int, poly, states } from '../codec/build.js';
import { inputFile, ROOT } from '../support/files.js';
import { randomDatabase } from '../xtce/random-database.js';
import { load } from './support.js';

function write(db, diagnostics = undefined) {
  const own = new Diagnostics();
  const [{ content }] = format.write(db, diagnostics ?? own);
  expect(own.items).toEqual([]);
  return content;
}

const read = (bytes, diagnostics = new Diagnostics()) => format.read([inputFile('db.per', bytes)], diagnostics);
const sealed = (body) =>
  Buffer.concat([Buffer.from('\x89XTCEDB\n\0\x01', 'latin1'), createHash('sha256').update(body).digest(), body]);
const bodyOf = (db) => compileType(schemaType('Body')).decode(write(db).subarray(42));

test('an empty database, worked from the schema', () => {
  // A bit and one text of one byte; a bit and six empty tables; a bit, three presence bits, text 0, four bits and five empty lists.
  const bits = [
    '0',
    '00000001 00000001 01000001',
    '0',
    '0'.repeat(48),
    '0 000',
    '00000001 00000000',
    '0000',
    '0'.repeat(40),
  ];
  const digits = bits.join('').replaceAll(' ', '').padEnd(144, '0');
  const body = Buffer.from(digits.match(/.{8}/g).map((byte) => parseInt(byte, 2)));
  expect(hex(write(emptyDatabase('A')))).toBe(hex(sealed(body)));
});

test('random databases come back as the same data', () => {
  fc.assert(
    fc.property(randomDatabase, (db) => void expect(withoutSources(read(write(db)))).toEqual(withoutSources(db))),
    { numRuns: 60 },
  );
});

test.each(['itos', 'hosc', 'tmddat', 'xtce'])(
  'the %s example is detected, comes back the same, and is written the same again',
  async (name) => {
    const { database: db } = await readDatabase([join(ROOT, 'examples', name)], new Diagnostics());
    const back = await load(write(db));
    expect([back.format, back.found]).toEqual(['per', []]);
    expect(withoutSources(back.database)).toEqual(withoutSources(db));
    expect(hex(write(back.database))).toBe(hex(write(db)));
  },
);

test('a file of version 1 still reads', () => {
  const stored = (name) => readFileSync(join(import.meta.dirname, 'version-1', name));
  expect(withoutSources(read(stored('mission.per')))).toEqual(fromModelJson(String(stored('mission.json'))));
});

test('numbers and keys keep their exact values', () => {
  const numbers = [-0, NaN, -Infinity, 0.1, 2 ** 53, 5e-324];
  const initialValue = Object.fromEntries([
    ['__proto__', [2n ** 64n, -(2n ** 70n), null]],
    ['kind', 'list'],
    ['source', numbers],
  ]);
  const db = database({ X: { ...calibrated(int(8), poly(...numbers)), initialValue } }, []);
  const { type } = read(write(db)).parameters[0];
  expect(type.calibrator.toEng.coefficients).toEqual(numbers);
  expect(Object.entries(type.initialValue)).toEqual(Object.entries(initialValue));
});

test('shared types stay shared, and equal lists of states are stored once', () => {
  const labels = Array.from({ length: 300 }, (_, at) => `STATE_${at}`);
  const shared = states(16, ...labels);
  const db = database({ A: shared, B: shared, C: states(16, ...labels) }, []);
  const [a, b, c] = read(write(db)).parameters.map(({ type }) => type);
  expect([a === b, a === c]).toEqual([true, false]);
  expect(bodyOf(db).tables.states).toHaveLength(1);
});

test('what the schema lacks is never dropped in silence', () => {
  const diagnostics = new Diagnostics();
  write(database({ X: { ...int(8), novelty: 1 } }, []), diagnostics);
  expect(diagnostics.items).toMatchObject([{ code: 'per-fact-lost', message: expect.stringContaining('novelty') }]);
  expect(() => write(database({ X: { kind: 'novel' } }, []))).toThrow(/not a value of the schema's DataType/);
  expect(() => write(database({ X: int(-1) }, []))).toThrow(XtcekitError);
});

describe('bad files', () => {
  const db = database({ X: states(8, 'OFF', 'ON') }, [{ name: 'M', entries: [field('X')] }]);
  const good = write(db);
  const rewritten = (edit) => {
    const body = bodyOf(db);
    edit(body);
    return sealed(compileType(schemaType('Body')).encode(body));
  };

  test('any changed bit, and any change of length, is refused', () => {
    for (let bit = 0; bit < 8 * good.length; bit++) {
      const damaged = Buffer.from(good);
      damaged[bit >> 3] ^= 1 << (bit & 7);
      expect(() => read(damaged)).toThrow(XtcekitError);
    }
    for (let length = 0; length < good.length; length++)
      expect(() => read(good.subarray(0, length))).toThrow(XtcekitError);
    expect(() => read(Buffer.concat([good, Buffer.alloc(1)]))).toThrow(/checksum/);
  });

  test('a later version is named', () =>
    expect(() => read(Buffer.from(good).fill(2, 9, 10))).toThrow(/format version 2/));

  test('a type may not hold itself', () => {
    const array = { array: { type: { description: {} }, element: 0, dimensions: [] } };
    expect(() => read(rewritten(({ tables }) => (tables.dataTypes[0] = array)))).toThrow(
      /DataType 0, which is not defined/,
    );
  });

  test('missing items, repeated names and types that expand without end are reported together', async () => {
    const doubled = (type) => ({ kind: 'aggregate', members: ['a', 'b'].map((name) => ({ name, type })) });
    const huge = Array.from({ length: 60 }).reduce(doubled, int(8));
    const { found } = await load(
      write(
        database(
          [
            ['X', huge],
            ['X', int(8)],
          ],
          [{ name: 'M', entries: [field('Y')] }],
        ),
      ),
    );
    expect(found.map(({ message }) => message.split(' ').slice(0, 4).join(' '))).toEqual([
      'X is defined twice',
      'M refers to Y,',
      'X has over 1000000',
    ]);
  });

  test('additions from a later schema are passed over with a warning', () => {
    const later = SCHEMA_MODULES.map((file) => ({
      file,
      text: schemaText(file).replace(/^Parameter ::= SEQUENCE \{.*?^(?=\})/ms, '$&, novelty BOOLEAN'),
    }));
    const body = bodyOf(db);
    body.database.parameters[0].novelty = true;
    const diagnostics = new Diagnostics();
    expect(
      withoutSources(read(sealed(compileType(findType(parseModules(later), 'Body')).encode(body)), diagnostics)),
    ).toEqual(db);
    expect(diagnostics.items).toMatchObject([{ severity: 'warning', code: 'per-later-additions' }]);
  });
});
