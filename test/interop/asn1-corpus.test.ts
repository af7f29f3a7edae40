import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { diffDatabases } from '../../src/compare/diff.js';
import { Diagnostics } from '../../src/model/index.js';
import { translate } from '../../src/operations/translate.js';
import { readDatabase } from '../../src/operations/read/database.js';
import { load, moduleOf } from '../asn1/support.js';
import { ROOT, scratch, shared, textOf } from '../support/files.js';
import { xtcekit } from '../support/run.js';

const corpus = readdirSync(shared('corpus'), { recursive: true }).filter((path) => /\.(xml|dbx)$/.test(path));

test('the corpus is all there', () => expect(corpus).toHaveLength(23));

test.each([
  ...corpus.map((path) => shared('corpus', path)),
  shared('cases/c3i-example/example.xml'),
  ...['dbase', 'sfdu'].map((name) => join(ROOT, 'examples/tmddat', name)),
])('%s goes to PER and back unchanged', async (path) => {
  const { database } = await readDatabase([path], new Diagnostics());
  const diagnostics = new Diagnostics();
  const { files } = await translate(database, diagnostics, { to: 'per' });
  const back = await load(files[0].content);
  expect([...diagnostics.items, ...back.found]).toEqual([]);
  expect(diffDatabases(database, back.database)).toEqual([]);
});

test.each(corpus.filter((path) => path.endsWith('.xml')))(
  "%s's modules are the same from the source and from its XTCE, and read back",
  async (path) => {
    const { database } = await readDatabase([shared('corpus', path)], new Diagnostics());
    const { files } = await translate(database, new Diagnostics(), { to: 'xtce', date: new Date(0) });
    const { database: profile } = await load(textOf(files[0]));
    const notation = ({ text }) => text.replace(/ *--.*/g, '').replace(/\s+/g, ' ');
    for (const form of ['dem', 'per']) {
      const module = await moduleOf(database, form);
      expect(notation(await moduleOf(profile, form))).toBe(notation(module));
      const back = await load(module.text);
      expect(back.found).toEqual([]);
      expect(back.database.containers.map(({ name, topic }) => [name, topic])).toEqual(
        profile.containers.map(({ name, topic }) => [name, topic]),
      );
    }
  },
);

test('the command reads a database in PER like any other', () => {
  const file = (name) => shared('corpus/packets/jpss', name);
  const [xml, per] = [file('definition.xml'), join(scratch(), 'database.bin')];
  expect(xtcekit(['convert', xml, '--to', 'per', '-o', per]).status).toBe(0);
  expect([xtcekit(['diff', xml, per]).status, xtcekit(['validate', per]).status]).toEqual([0, 0]);
  const input = readFileSync(file('packets.bin')).subarray(0, 71 * 20);
  const [fromXml, fromPer] = [xml, per].map((db) => xtcekit(['decode', '-', '--db', db], { input }));
  expect([fromPer.status, fromPer.stdout]).toEqual([0, fromXml.stdout]);
});
