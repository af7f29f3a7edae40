import { join } from 'node:path';
import { expect, it } from 'vitest';
import { inForms } from '../../src/conformance/database/forms.js';
import { generateVectors } from '../../src/conformance/generate/index.js';
import { judge } from '../../src/conformance/judge/judge.js';
import { Diagnostics } from '../../src/model/index.js';
import { readDatabase } from '../../src/operations/read/database.js';
import { inputFile, ROOT } from '../support/files.js';
import { schemaCheck } from './support.js';

const topic = { system: 100, contentId: 1, contentMapId: 'c3' };
const calibrator = { kind: 'polynomial', toEng: [-40, 0.5], toRaw: [80, 2] };
const alarm = { triggerCount: 2, limits: [{ level: 'warning', high: 10 }] };
const database = {
  telemetry: [
    { name: 'HK', ...topic, parameters: [{ name: 'TEMP', type: 'unsigned', bits: 8, startBit: 0, calibrator, alarm }] },
  ],
  commands: [
    {
      name: 'SET',
      ...topic,
      parameters: [{ name: 'LEVEL', type: 'signed', bits: 8, startBit: 0, limits: { low: -5, high: 30 } }],
    },
  ],
};

async function generated(input) {
  const diagnostics = new Diagnostics();
  const file = JSON.parse(generateVectors(await readDatabase(input, diagnostics), diagnostics).text);
  const vectors = (name) => file.groups.find((group) => group.name === name).vectors;
  return { file, vectors, diagnostics };
}

it('tries below, on and above each limit, and says whose answers they are', async () => {
  const { file, vectors } = await generated(inputFile('mine.xml', inForms({ database }, ['xtce']).xtce));
  expect(schemaCheck('vectors')(file)).toEqual([]);
  expect(file.generated).toBe(true);
  expect(file.definitions.database.database).toMatchObject(database);

  // 10 degrees is (10 + 40) / 0.5 = 100 counts.
  const received = vectors('db/HK/receive').map(({ exchanges: [, first, second] }) => [
    first.request.bytes.slice(34),
    first.expect.eng.TEMP,
    first.expect.alarms.TEMP,
    second.expect.alarms.TEMP,
  ]);
  expect(received).toEqual(
    expect.arrayContaining([
      ['00', -40, undefined, undefined],
      ['63', 9.5, undefined, undefined],
      ['64', 10, undefined, 'warning'],
      ['ff', 87.5, undefined, 'warning'],
    ]),
  );
  const sent = vectors('db/SET/command').map(({ exchanges: [{ request, expect }] }) => [
    request.arguments.LEVEL,
    expect.bytes?.slice(34),
  ]);
  expect(sent).toEqual(
    expect.arrayContaining([
      [-6, undefined],
      [-5, 'fb'],
      [30, '1e'],
      [31, undefined],
    ]),
  );
});

it('carries a database that is not of DEMs as its own files', async () => {
  const { file, diagnostics } = await generated(join(ROOT, 'examples/itos'));
  expect(Object.keys(file.definitions.database)).toEqual(['source']);
  expect(file.definitions.database.source.files.map(({ name }) => name)).toEqual([
    'kestrel_cmd.dbx',
    'kestrel_tlm.dbx',
  ]);
  expect(diagnostics.items.filter(({ code }) => code.startsWith('vectors-'))).toEqual([]);
});

it('tells a wrong value from a right one, however small the parameter', async () => {
  const records = ['ALG|PICO|+|0|1e-14', 'TLM|CUP_I|+|||U12|16|A||||PICO||T', 'PKT|100|CUP_I||+||U12|6|0|16'];
  const { file } = await generated(inputFile('cup.dbx', records.join('\n')));
  const group = file.groups.find(({ name }) => name.endsWith('/receive'));
  const exchange = group.vectors.map(({ exchanges }) => exchanges[1]).find(({ expect }) => expect.raw.CUP_I === 65_535);
  const outcome = async (CUP_I) => (await judge(group, exchange, { ...exchange.expect, eng: { CUP_I } })).outcome;
  expect(await Promise.all([6.5535e-10, 6.5534e-10, 0].map(outcome))).toEqual(['passed', 'wrongAnswer', 'wrongAnswer']);
});
