import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { alarmConstructs, CALIBRATORS, ENCODINGS, LAYOUTS } from '../constructs/telemetry.js';
import { SPP_CONSTRUCTS } from '../xtce/dialects/spp-constructs.js';
import { randomDatabase } from '../xtce/random-database.js';
import { compareWithSpp, expectValid, listBoundaryPackets, listSeededPackets } from './peers/spp-agreement.js';
import { Spp } from './peers/spp.js';

const spp = new Spp();
afterAll(() => spp.stop());

/** The parser checks no limits, so each switch of limits is tried as a switch of calibration. */
function listSwitches() {
  return Object.entries(alarmConstructs({})).flatMap(([title, { database, packets }]) => {
    if (!title.startsWith('switch ')) return [];
    const parameters = database.parameters.map((parameter) => {
      const [context] = parameter.type.contextAlarms ?? [];
      const use = { toEng: { kind: 'polynomial', coefficients: [0.5, 3] } };
      const type = { kind: 'float', encoding: parameter.type.encoding, contextCalibrators: [{ ...context, use }] };
      return context ? { ...parameter, type } : parameter;
    });
    return [[title, { database: { ...database, parameters }, packets }]];
  });
}

const constructs = [
  ...Object.entries({ ...ENCODINGS, ...CALIBRATORS, ...LAYOUTS, ...SPP_CONSTRUCTS }),
  ...listSwitches(),
];
const outcomes = [];
const paths = [];

test.each(constructs)('%s gives our values, or a warning names the item', async (title, { database, packets }) => {
  const { comparison, findings, path } = await compareWithSpp(spp, database, [
    ...packets,
    ...listBoundaryPackets(database),
    ...listSeededPackets(database, 12),
  ]);
  paths.push(path);
  const warnings = findings.filter(({ code, severity }) => severity === 'warning' && code !== 'xtce-dialect-unused');
  outcomes.push(...warnings.map(({ code, message }) => `${title}: ${code.replace('xtce-dialect-', '')} ${message}\n`));
  expect([...comparison.faults.values()]).toEqual([]);
  expect(comparison.values + warnings.length).toBeGreaterThan(0);
});

test('it loads the dialect of any database', async () => {
  const load = async (database) => void paths.push((await compareWithSpp(spp, database, [])).path);
  await fc.assert(fc.asyncProperty(randomDatabase, load), { numRuns: 25, endOnFailure: true });
});

test('each is valid XTCE', () => expectValid(paths));

test('the warnings are those that are listed', async () => {
  await expect(outcomes.join('')).toMatchFileSnapshot('../constructs/changes/spp.txt');
});
