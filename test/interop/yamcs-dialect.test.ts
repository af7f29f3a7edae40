import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { convert, Diagnostics, loadDatabase } from '../../src/index.js';
import { ROOT, shared } from '../support/files.js';
import { xmllint } from '../support/run.js';
import { compareWithYamcs, listVectorCommands, listVectorPackets } from './peers/agreement.js';
import { Yamcs } from './peers/yamcs.js';

const yamcs = new Yamcs();
afterAll(() => yamcs.stop());

const MAX_REAL_PACKETS = 200;
const example = (path) => join(ROOT, 'examples', path);
const corpus = readdirSync(shared('corpus'), { recursive: true }).filter((path) => /\.(xml|dbx)$/.test(path));
const SOURCES = [
  ...['itos', 'hosc', 'tmddat', 'xtce/heron.xml'].map(example),
  shared('cases/c3i-example/example.xml'),
  ...corpus.sort().map((path) => shared('corpus', path)),
].map((path) => [relative(path.startsWith(ROOT) ? ROOT : shared(), path), path]);
const WHOLLY_AGREEING = ['examples/itos', 'corpus/itos/resource-prospector.dbx'];

const load = async (input) => (await loadDatabase([input], new Diagnostics())).database;
const rows = [];
const paths = [];

function split(data, prefix) {
  const packets = [];
  for (let at = prefix; at < data.length; at += packets.at(-1).length + prefix) {
    packets.push(data.subarray(at, at + data.readUInt16BE(at + 4) + 7));
  }
  return packets.slice(0, MAX_REAL_PACKETS);
}

function listRealPackets(path) {
  if (path === example('itos')) return split(readFileSync(example('kestrel.packets.bin')), 0);
  if (!path.endsWith('/definition.xml')) return [];
  const { skipBytesPerPacket } = JSON.parse(readFileSync(join(path, '../meta.json'), 'utf8'));
  return split(readFileSync(join(path, '../packets.bin')), skipBytesPerPacket);
}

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
