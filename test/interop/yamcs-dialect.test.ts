import { afterAll, describe, expect, test } from 'vitest';
import { convert, Diagnostics, loadDatabase } from '../../src/index.js';
import { xmllint } from '../support/run.js';
import { compareWithYamcs, listVectorCommands, listVectorPackets } from './peers/agreement.js';
import { listRealPackets, SOURCES } from './peers/sources.js';
import { Yamcs } from './peers/yamcs.js';

const yamcs = new Yamcs();
afterAll(() => yamcs.stop());

const WHOLLY_AGREEING = ['examples/itos', 'corpus/itos/resource-prospector.dbx'];

const load = async (input) => (await loadDatabase([input], new Diagnostics())).database;
const rows = [];
const paths = [];

async function expectAgreement(title, database, realPackets) {
  const packets = [...listVectorPackets(database), ...realPackets];
  const agreement = await compareWithYamcs(yamcs, database, packets, listVectorCommands(database));
  const { faults, excepted, counts, path } = agreement;
  paths.push(path);
  const figures = Object.entries(counts).map(([what, count]) => `${count} ${what}`);
  rows.push(`${title}: ${figures.join(', ')}; excepted: ${[...excepted.keys()].join(' ') || 'none'}\n`);
  expect([...faults.values()].slice(0, 8).join('\n')).toBe('');
  return agreement;
}

describe.each(SOURCES)('%s', (title, path) => {
  test('agrees, except where a warning names the item', async () => {
    const database = await load(path);
    const { excepted } = await expectAgreement(title, database, listRealPackets(path));
    const commands = new Set(database.commands.map(({ name }) => name));
    if (WHOLLY_AGREEING.includes(title)) expect([...excepted].filter(([name]) => !commands.has(name))).toEqual([]);
  });

  test('agrees as a Required Practices deliverable', async () => {
    const { files } = await convert(await load(path), new Diagnostics(), { to: 'xtce', date: new Date(0) });
    await expectAgreement(`${title}, delivered`, await load(files[0]), []);
  });
});

test('each is valid XTCE', () => {
  expect(xmllint(paths, '1.2').stderr.slice(0, 50_000)).toBe(paths.map((path) => `${path} validates\n`).join(''));
});

test('the figures are those that are listed', async () => {
  await expect(rows.join('')).toMatchFileSnapshot('yamcs-dialect.txt');
});
