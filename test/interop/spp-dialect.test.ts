import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { convert, Diagnostics, loadDatabase } from '../../src/index.js';
import { ROOT, shared } from '../support/files.js';
import { compareWithSpp, expectValid, listBoundaryPackets, listSeededPackets } from './peers/spp-agreement.js';
import { Spp } from './peers/spp.js';

const spp = new Spp();
afterAll(() => spp.stop());

const MAX_REAL_PACKETS = 200;
const example = (path) => join(ROOT, 'examples', path);
const corpus = readdirSync(shared('corpus'), { recursive: true }).filter((path) => /\.(xml|dbx)$/.test(path));
const SOURCES = [
  ...['itos', 'hosc', 'tmddat', 'xtce/heron.xml'].map(example),
  shared('cases/c3i-example/example.xml'),
  ...corpus.sort().map((path) => shared('corpus', path)),
];
const nameSource = (path) => relative(path.startsWith(ROOT) ? ROOT : shared(), path);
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

async function expectAgreement(title, database, morePackets) {
  const packets = [...listBoundaryPackets(database), ...morePackets];
  const { comparison, path } = await compareWithSpp(spp, database, packets);
  paths.push(path);
  const { compared, excused, values, faults } = comparison;
  rows.push(
    `${title}: ${comparison.packets} packets, ${values} values of ${compared.size} items; ${excused.size} items excepted\n`,
  );
  expect([...faults.values()].slice(0, 6)).toEqual([]);
}

test.each(SOURCES.map((path) => [nameSource(path), path]))('%s', async (title, path) => {
  const database = await load(path);
  await expectAgreement(title, database, [...listSeededPackets(database, 4), ...listRealPackets(path)]);
});

test.each(SOURCES.map((path) => [nameSource(path), path]))(
  '%s as a Required Practices deliverable',
  async (title, path) => {
    const { files } = await convert(await load(path), new Diagnostics(), { to: 'xtce', date: new Date(0) });
    await expectAgreement(`${title}, delivered`, await load(files[0]), []);
  },
);

test('each is valid XTCE', () => expectValid(paths));

test('the figures are those that are listed', async () => {
  await expect(rows.join('')).toMatchFileSnapshot('spp-agreement.txt');
});
