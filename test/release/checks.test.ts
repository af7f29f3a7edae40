import { join } from 'node:path';
import { expect, test } from 'vitest';
import { buildCommand, Diagnostics, diffDatabases, loadDatabase } from '../../src/index.js';
import { hex } from '../codec/build.js';
import { ROOT } from '../support/files.js';
import { write } from '../xtce/support.js';

// Release 0.1.0 wrote these from source.xml, and carried its CRC as an annotation.
const stored = (name) => join(ROOT, 'test/release/0.1.0/checks', name);

test.each([
  ['stored.per', {}],
  ['profile.xml', { map: stored('profile.map.json') }],
  ['native-1.1.xml', {}],
])('the CRC in %s is computed, and written once', async (name, options) => {
  const diagnostics = new Diagnostics();
  const { database } = await loadDatabase(stored(name), diagnostics, options);
  const source = await loadDatabase(stored('source.xml'), diagnostics, { fromDialect: 'standard' });
  expect(diagnostics.items.filter(({ severity }) => severity !== 'note')).toEqual([]);
  // Python's binascii.crc_hqx(b'\x01', 0xffff) is 0xf1d1.
  expect(hex(buildCommand(database, 'ARM', { KEY: 1 }))).toBe('01f1d1');
  expect(diffDatabases(source.database, database)).toEqual([]);
  expect(write(database).text.match(/<xtce:CRC /g)).toHaveLength(1);
});
