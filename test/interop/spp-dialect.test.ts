import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { convert, Diagnostics, loadDatabase } from '../../src/index.js';
import { ROOT } from '../support/files.js';
import { listRealPackets, SOURCES } from './peers/sources.js';
import { compareWithSpp, expectValid, listBoundaryPackets, listSeededPackets } from './peers/spp-agreement.js';
import { Spp } from './peers/spp.js';

const spp = new Spp();
afterAll(() => spp.stop());

const load = async (input) => (await loadDatabase([input], new Diagnostics())).database;
const rows = [];
const paths = [];
const totals = { values: 0, packets: 0, excepted: 0 };

async function expectAgreement(title, database, morePackets) {
  const packets = [...listBoundaryPackets(database), ...morePackets];
  const { comparison, path } = await compareWithSpp(spp, database, packets);
  paths.push(path);
  const { compared, excused, values, faults } = comparison;
  totals.values += values;
  totals.packets += comparison.packets;
  totals.excepted += excused.size;
  rows.push(
    `${title}: ${comparison.packets} packets, ${values} values of ${compared.size} items; ${excused.size} items excepted\n`,
  );
  expect([...faults.values()].slice(0, 6)).toEqual([]);
}

test.each(SOURCES)('%s', async (title, path) => {
  const database = await load(path);
  await expectAgreement(title, database, [...listSeededPackets(database, 4), ...listRealPackets(path)]);
});

test.each(SOURCES)('%s as a Required Practices deliverable', async (title, path) => {
  const { files } = await convert(await load(path), new Diagnostics(), { to: 'xtce', date: new Date(0) });
  await expectAgreement(`${title}, delivered`, await load(files[0]), []);
});

test('each is valid XTCE', () => expectValid(paths));

test('the figures are those that are listed', async () => {
  await expect(rows.join('')).toMatchFileSnapshot('spp-dialect.txt');
  const [values, packets, excepted] = Object.values(totals).map((total) => total.toLocaleString('en'));
  const figures = `All ${paths.length} files load. All ${values} values of ${packets} packets agree, ${excepted} items`;
  expect(readFileSync(join(ROOT, 'docs/ground-systems.md'), 'utf8').includes(figures), figures).toBe(true);
});
