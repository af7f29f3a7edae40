import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { bytes } from '../codec/build.js';
import { scratch } from '../support/files.js';
import { jsonLines, xtcekit } from '../support/run.js';
import { bits, container, field, integerType, parameter, x, xtce } from '../xtce/support.js';

const folder = scratch();
const path = (name) => join(folder, name);

test('a wrong checksum is an error with its place, and is not transcoded', () => {
  const sum = bits(8, {}, x('ErrorDetectCorrect', {}, x('Checksum', { name: 'sum8' })));
  const types = [integerType('U8'), integerType('SUM', sum)];
  const parameters = [parameter('P'), parameter('Q', 'SUM')];
  writeFileSync(path('sum.xml'), xtce({ types, parameters, containers: [container('C', [field('P'), field('Q')])] }));
  const db = ['--db', path('sum.xml')];
  const input = bytes('0505 0607');
  const fault = /error decode-check-failed: message 1 at byte 2: .*Q: it is 0x7, and the sum8 checksum .* is 0x6/;

  const decoded = xtcekit(['decode', '-', ...db], { input });
  expect(decoded).toMatchObject({ status: 1, stderr: expect.stringMatching(fault) });
  expect(jsonLines(decoded.stdout).map(({ raw }) => raw.P)).toEqual([5, 6]);

  xtcekit(['convert', path('sum.xml'), '--to', 'xtce', '-o', path('dems.xml')]);
  const map = ['--map', path('dems.map.json')];
  const dems = xtcekit(['transcode', '-', ...db, ...map, '--to', 'dem'], { input });
  expect(dems).toMatchObject({ status: 1, stderr: expect.stringMatching(fault) });
  expect(xtcekit(['transcode', '-', ...db, ...map, '--to', 'native'], { input: dems.bytes }).bytes).toEqual(
    bytes('0505'),
  );
});
