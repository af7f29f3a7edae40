import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Diagnostics, diffDatabases, loadDatabase } from '../../src/index.js';
import { TARGETS, write } from '../constructs/targets.js';
import { ROOT } from '../support/files.js';

// Release 0.1.0 wrote these from source.dbx, whose command takes text.
const stored = (name) => join(ROOT, 'test/release/0.1.0/text', name);

test.each([
  ['stored.per', {}],
  ['profile.xml', { map: stored('profile.map.json') }],
  ['native.xml', {}],
])('the text argument in %s is still that of its source', async (name, options) => {
  const { database } = await loadDatabase(stored(name), new Diagnostics(), options);
  const source = await loadDatabase(stored('source.dbx'), new Diagnostics());
  expect(diffDatabases(source.database, database)).toEqual([]);
  expect((await write(database, TARGETS.itos)).findings).toEqual([]);
});
