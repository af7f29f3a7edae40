import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { extentOf, flatMessages } from '../../src/layout/index.js';
import { Diagnostics } from '../../src/model/index.js';
import { inputFile, ROOT, scratch } from '../support/files.js';
import { xmllint } from '../support/run.js';
import { asOthersSee, decode, differences, read, VERSIONS, write } from '../xtce/support.js';

/** Arbitrary bytes, with the message's identifying bits set. */
function sampleOf({ container, fields, signature }, seed) {
  const size = container.sizeInBits ?? extentOf(fields);
  const bytes = Buffer.from(Array.from({ length: Math.ceil(size / 8) }, (_, at) => (at * 37 + seed * 11) % 91));
  for (const { offset, sizeInBits, value } of signature) {
    for (let bit = 0; bit < sizeInBits; bit++) {
      const [at, mask] = [(offset + bit) >> 3, 0x80 >> ((offset + bit) % 8)];
      bytes[at] = (BigInt(value) >> BigInt(sizeInBits - 1 - bit)) & 1n ? bytes[at] | mask : bytes[at] & ~mask;
    }
  }
  return bytes.toString('hex');
}

describe.each(['itos', 'hosc', 'tmddat'])('the %s example', async (name) => {
  const { format } = await import(`../../src/formats/${name}/index.ts`);
  const folder = join(ROOT, 'examples', name);
  const files = readdirSync(folder).filter((file) => /\.(txt|dbx)$/i.test(file));
  const database = await format.read(
    files.map((file) => inputFile(file, readFileSync(join(folder, file)))),
    new Diagnostics(),
  );

  test.each(VERSIONS)('is valid XTCE %s, and comes back with no difference', (version) => {
    const { text } = write(database, version);
    const path = join(scratch(), 'out.xml');
    writeFileSync(path, text);
    expect(xmllint(path, version).status).toBe(0);
    expect(differences(database, read(text).database)).toEqual([]);
  });

  test('gives other tools the same values and alarms, or a warning that names the item', () => {
    const [standard, { messages }] = [asOthersSee(database), write(database)];
    let compared = 0;
    for (const message of flatMessages(database)) {
      for (const seed of [0, 1, 2, 3, 4, 5]) {
        const hex = sampleOf(message, seed);
        const [ours, theirs] = [decode(database, hex), decode(standard, hex)];
        for (const [parameter, value] of Object.entries(ours.raw ?? {})) {
          const written = parameter.replace(/[./:[\]\s]/g, '_');
          if (messages.includes(written)) continue;
          expect([parameter, theirs.error ?? theirs.raw[written]]).toEqual([parameter, value]);
          const eng = ours.eng[parameter];
          expect([parameter, theirs.eng[written]]).toEqual([
            parameter,
            Number.isFinite(eng) ? expect.closeTo(eng, 6) : eng,
          ]);
          expect([parameter, theirs.alarms[written]]).toEqual([parameter, ours.alarms[parameter]]);
          compared++;
        }
      }
    }
    expect(compared).toBeGreaterThan(30);
  });
});
