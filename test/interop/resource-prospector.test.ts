import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { extentOf, flatMessages } from '../../src/layout/index.js';
import { Diagnostics } from '../../src/model/index.js';
import { readDatabase } from '../../src/operations/read/database.js';
import { scratch, shared } from '../support/files.js';
import { jsonLines, xmllint, xtcekit } from '../support/run.js';

const SOURCE = shared('corpus/itos/resource-prospector.dbx');
const folder = scratch();
const [XTCE, MAP] = [join(folder, 'rp.xml'), join(folder, 'rp.map.json')];
const identifiers = (path) => JSON.parse(readFileSync(path, 'utf8')).identifiers;
let converted;

beforeAll(() => {
  converted = xtcekit(['convert', SOURCE, '--to', 'xtce', '-o', XTCE]);
});

test('converts, with warnings that fit one screen', () => {
  expect(converted.status).toBe(0);
  expect(converted.stderr.split('\n').length).toBeLessThan(24);
});

test("passes OMG's 1.1 schema and the profile check", () => {
  expect(xmllint(XTCE, '1.1').status).toBe(0);
  expect(xtcekit(['validate', XTCE, '--profile', 'constellation']).status).toBe(0);
});

test('comes back with its map, and an edited limit comes through', () => {
  const [edited, back] = [join(folder, 'edited.xml'), join(folder, 'back.dbx')];
  expect(xtcekit(['convert', XTCE, '--map', MAP, '--to', 'itos', '-o', back]).status).toBe(0);
  expect(xtcekit(['diff', SOURCE, back])).toMatchObject({ status: 0, stdout: 'No differences.\n' });

  writeFileSync(edited, readFileSync(XTCE, 'utf8').replace('maxInclusive="129600"', 'maxInclusive="130000"'));
  xtcekit(['convert', edited, '--map', MAP, '--to', 'itos', '-o', back]);
  const { differences } = JSON.parse(xtcekit(['diff', SOURCE, back, '--json']).stdout);
  expect(differences).toMatchObject([{ name: 'CI_HK_IDLESECONDS', before: '129600', after: '130000' }]);
});

test('adding a mnemonic changes no existing CxCUI', () => {
  const [extra, map] = [join(folder, 'extra.dbx'), join(folder, 'grown.map.json')];
  writeFileSync(extra, 'TLM|AAA_NEW|+|||U1\nPKT|389|AAA_NEW||+||U1|900\n');
  writeFileSync(map, readFileSync(MAP));
  expect(xtcekit(['convert', extra, SOURCE, '--to', 'xtce', '-o', join(folder, 'grown.xml')]).status).toBe(0);
  const { 'parameter AAA_NEW': added, ...others } = identifiers(map);
  expect(added).toHaveLength(16);
  expect(others).toEqual(identifiers(MAP));
});

test('random bytes in each of the 133 packets give the same values directly and as DEMs', async () => {
  const { database } = await readDatabase([SOURCE], new Diagnostics());
  let seed = 20_080_309;
  const nextByte = () => (seed = (Math.imul(seed, 1_664_525) + 1_013_904_223) >>> 0) >>> 24;
  // Small bytes hit labels and limits; any bytes exercise every bit.
  const packets = [0xff, 0x03, 0xff].flatMap((mask) =>
    flatMessages(database).map(({ fields, signature }) => {
      const packet = Buffer.from(
        Array.from({ length: Math.max(7, Math.ceil(extentOf(fields) / 8)) }, () => nextByte() & mask),
      );
      packet.writeUInt16BE(0x0800 | signature[0].value, 0);
      packet.writeUInt16BE(packet.length - 7, 4);
      return packet;
    }),
  );
  const input = Buffer.concat(packets);
  const dems = xtcekit(['transcode', '-', '--db', SOURCE, '--map', MAP, '--to', 'dem'], { input });
  expect(dems.status).toBe(0);
  const direct = jsonLines(xtcekit(['decode', '-', '--db', SOURCE], { input }).stdout);
  const mapped = jsonLines(xtcekit(['decode', '-', '--db', XTCE, '--map', MAP], { input: dems.bytes }).stdout);
  const meaning = ({ container, raw, eng, alarms }) => ({ container, raw, eng, alarms });
  expect(new Set(direct.map(({ container }) => container)).size).toBe(133);
  expect(mapped.map(meaning)).toEqual(direct.map(meaning));

  // With no map, only what the conversion warned of may differ: times, and labels past the profile's 256.
  const cuis = identifiers(MAP);
  const plain = jsonLines(xtcekit(['decode', '-', '--db', XTCE], { input: dems.bytes }).stdout);
  const excused = new Set(
    database.parameters
      .filter(({ type }) => type.kind.endsWith('Time') || type.states?.length > 256)
      .map(({ name }) => name),
  );
  const differing = direct.flatMap(({ eng }, index) =>
    Object.keys(eng).filter(
      (name) =>
        !excused.has(name) && JSON.stringify(eng[name]) !== JSON.stringify(plain[index].eng[cuis[`parameter ${name}`]]),
    ),
  );
  expect(differing).toEqual([]);
});
