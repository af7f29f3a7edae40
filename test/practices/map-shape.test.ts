import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { diffDatabases } from '../../src/compare/diff.js';
import { format as itos } from '../../src/formats/itos/index.js';
import { Diagnostics, toModelJson, XtcekitError } from '../../src/model/index.js';
import { lift, lower, parseMap } from '../../src/practices/index.js';
import { inputFile } from '../support/files.js';
import { databaseOf, entry, integer } from '../support/model.js';
import { randomDatabase } from '../xtce/random-database.js';
import { lowered, read } from './support.js';

/** A map whose checksum suits whatever its source has become, worked from the format's description. */
function resealed(map) {
  const { database, ...lists } = map.source;
  const lines = (items) => (Array.isArray(items) ? items.map((item) => `\n${toModelJson(item)}`).join(',') : '');
  const parts = Object.entries(lists).map(([name, items]) => `"${name}": [${lines(items)}\n]`);
  const checksum = createHash('sha256')
    .update(`{\n"database": ${toModelJson(database)},\n${parts.join(',\n')}\n}`)
    .digest('hex');
  return inputFile('m.json', JSON.stringify({ ...map, checksum }));
}

function* placesIn(data) {
  for (const [key, value] of Object.entries(data)) {
    yield [data, key];
    if (typeof value === 'object' && !('$integer' in value)) yield* placesIn(value);
  }
}

test('a map with a good checksum is refused when its shape is wrong', async () => {
  const result = await lowered(databaseOf({ P: integer(8) }, { containers: [{ name: 'M', entries: [entry('P')] }] }));
  const map = JSON.parse(String(result.map.bytes));
  expect((await read(result.xml, resealed(map))).codes).toEqual([]);
  map.source.containers[0].rest.entries = 5;
  await expect(read(result.xml, resealed(map))).rejects.toMatchObject({ code: 'map-invalid', at: { file: 'm.json' } });
});

test('no wrong shape in a map gives anything but a diagnostic', async () => {
  const junk = fc.constantFrom(undefined, null, 1.5, 'x', [], {}, [null]);
  const damages = fc.array(fc.tuple(fc.nat(), junk), { minLength: 25, maxLength: 25 });
  let refused = 0;
  const property = fc.asyncProperty(randomDatabase, fc.noBias(damages), async (source, list) => {
    const result = await lowered(source);
    const { database: current } = await read(result.xml);
    for (const [where, value] of list) {
      const map = JSON.parse(String(result.map.bytes));
      const places = [...placesIn(map.source)];
      const [holder, key] = places[where % places.length];
      holder[key] = value;
      try {
        const diagnostics = new Diagnostics();
        const { database } = lift(current, parseMap(resealed(JSON.parse(JSON.stringify(map)))), diagnostics);
        if (diagnostics.hasErrors) continue;
        diffDatabases(source, database);
        lower(database, diagnostics);
        itos.write(database, diagnostics);
      } catch (error) {
        if (!(error instanceof XtcekitError))
          throw new Error(`${key} = ${JSON.stringify(value)}: ${error.stack}`, { cause: error });
        refused++;
      }
    }
  });
  await fc.assert(property, { numRuns: Number(process.env.XTCEKIT_FUZZ_RUNS ?? 8), endOnFailure: true });
  expect(refused).toBeGreaterThan(50);
});
