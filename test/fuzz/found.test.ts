import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { exchangeShape } from '../../src/conformance/shapes/vectors.js';
import { Diagnostics } from '../../src/model/index.js';
import { translate } from '../../src/operations/translate.js';
import { readDatabase } from '../../src/operations/read/database.js';
import { inputFile, ROOT, textOf } from '../support/files.js';

// The least cases of the faults that longer runs have found.

async function errorsOf(files) {
  const diagnostics = new Diagnostics();
  await readDatabase(files, diagnostics);
  return diagnostics.items.filter(({ severity }) => severity === 'error').map(({ code }) => code);
}

function hoscWith(file, from, to) {
  const folder = join(ROOT, 'examples/hosc');
  return readdirSync(folder).map((name) => {
    const text = readFileSync(join(folder, name), 'utf8');
    return inputFile(name, name === file ? text.replace(from, to) : text);
  });
}

test('a HOSC format too long to be a number is refused', async () => {
  const files = hoscWith('packet_format.txt', '0001', '9'.repeat(400));
  expect(await errorsOf(files)).toContain('hosc-stream-unclear');
});

test.each([
  [/(?<="ContentMapID" value=")\w+/, 'no hex'],
  [/(?<="DEMSystem" value=")\w+/, '2048'],
  [/(?<="DEMContentID" value=")\w+/, '-1'],
])('a topic that no header can hold is refused: %s as %s', async (place, value) => {
  const { database } = await readDatabase([inputFile('a.dbx', 'TLM|A|+|||U1\nPKT|1|A||+||U1|6\n')], new Diagnostics());
  const { files } = await translate(database, new Diagnostics(), { to: 'xtce' });
  expect(await errorsOf([inputFile('a.xml', textOf(files[0]).replace(place, value))])).not.toEqual([]);
});

test("a vector's change alarms must be a list", () => {
  const isSound = (changeAlarms) =>
    exchangeShape.safeParse({ request: { op: 'reset' }, expect: { changeAlarms } }).success;
  expect([isSound(['A']), isSound({ A: 1 })]).toEqual([true, false]);
});

test('a HOSC integer of two thousand million bits is refused', async () => {
  expect(await errorsOf(hoscWith('measurement.txt', ',2047,11,', ',2047,2147483647,'))).toContain('layout-too-large');
});
