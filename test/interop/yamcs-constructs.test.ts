import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { Diagnostics, loadDatabase } from '../../src/index.js';
import { COMMANDS } from '../constructs/commands.js';
import { alarmConstructs, CALIBRATORS, ENCODINGS, LAYOUTS } from '../constructs/telemetry.js';
import { shared } from '../support/files.js';
import { xmllint } from '../support/run.js';
import { FORMS } from '../xtce/dialects/yamcs-forms.js';
import { randomDatabase } from '../xtce/random-database.js';
import { compareWithYamcs, listVectorCommands, listVectorPackets, writeForYamcs } from './peers/agreement.js';
import { Yamcs } from './peers/yamcs.js';

const yamcs = new Yamcs();
afterAll(() => yamcs.stop());

const alarms = alarmConstructs({ triggerCount: 1 });
const constructs = Object.entries({ ...ENCODINGS, ...CALIBRATORS, ...alarms, ...LAYOUTS, ...COMMANDS, ...FORMS });
const outcomes = [];
const paths = [];

test.each(constructs)('%s means the same to Yamcs, or a warning names the item', async (title, construct) => {
  const { database, packets, requests } = construct;
  const allPackets = [...packets, ...listVectorPackets(database)];
  const allRequests = [...requests, ...listVectorCommands(database)];
  const { faults, excepted, warnings, path } = await compareWithYamcs(yamcs, database, allPackets, allRequests);
  paths.push(path);
  const verdict = excepted.size > 0 ? `${[...excepted.keys()].join(' and ')} differs` : 'agrees';
  if (warnings.length > 0) outcomes.push(`${title}: ${verdict}\n`, ...warnings.map(({ message }) => `  ${message}\n`));
  expect([...faults.values()].join('\n')).toBe('');
});

test('Yamcs loads the dialect of any database', async () => {
  const loads = async (database) => {
    const { path } = await writeForYamcs(database);
    expect((await yamcs.load([path])).error).toBeUndefined();
  };
  await fc.assert(fc.asyncProperty(randomDatabase, loads), { numRuns: 150 });
});

test('it loads several files as one, with the references of their verifiers', async () => {
  const folder = shared('yamcs-missions/peaksat');
  const files = readdirSync(folder)
    .sort()
    .map((name) => join(folder, name));
  const { database } = await loadDatabase(files, new Diagnostics(), { fromDialect: 'yamcs' });
  const { path, findings } = await writeForYamcs(database);
  expect(findings.filter(({ message }) => message.includes('which it will not have'))).toEqual([]);
  expect((await yamcs.load([path])).error).toBeUndefined();
});

test('each is valid XTCE', () => {
  expect(xmllint(paths, '1.2').stderr).toBe(paths.map((path) => `${path} validates\n`).join(''));
});

test('what has no equivalent is what is listed', async () => {
  await expect(outcomes.join('')).toMatchFileSnapshot('yamcs-constructs.txt');
});
