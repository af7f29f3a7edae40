import { afterAll, expect, test } from 'vitest';
import { COMMANDS } from '../constructs/commands.js';
import { alarmConstructs, CALIBRATORS, ENCODINGS, LAYOUTS } from '../constructs/telemetry.js';
import { xmllint } from '../support/run.js';
import { FORMS } from '../xtce/dialects/yamcs-forms.js';
import { compareWithYamcs, listVectorCommands, listVectorPackets } from './peers/agreement.js';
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

test('each is valid XTCE', () => {
  expect(xmllint(paths, '1.2').stderr).toBe(paths.map((path) => `${path} validates\n`).join(''));
});

test('what has no equivalent is what is listed', async () => {
  await expect(outcomes.join('')).toMatchFileSnapshot('yamcs-constructs.txt');
});
