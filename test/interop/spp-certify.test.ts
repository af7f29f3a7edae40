import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { certify, isAsExpected, isFailure } from '../../src/index.js';
import { ROOT, shared } from '../support/files.js';
import { SPP_ADAPTER } from './peers/spp.js';

const MANUAL = readFileSync(join(ROOT, 'docs/ground-systems.md'), 'utf8');
const common = { adapter: SPP_ADAPTER, timeoutSeconds: 240 };
const findList = (name) => join(ROOT, 'adapters/spp', name);

function expectListed(results) {
  const failures = results.cases.filter(({ outcome }) => isFailure(outcome));
  const unlisted = failures.filter(({ knownFailure }) => !knownFailure);
  expect(unlisted.map(({ id, failure }) => `${id}: ${failure.message}`)).toEqual([]);
  expect(results.staleKnownFailures).toEqual([]);
  expect(isAsExpected(results)).toBe(true);
  // A listed failure is the parser's only if the translation said that it would come.
  expect(failures.filter(({ failure }) => !failure.translationWarnings)).toEqual([]);
}

/** As the manual's table has it. */
function describeAgreement(...runs) {
  const put = runs.flatMap(({ cases }) => cases).filter(({ outcome }) => outcome !== 'unsupported');
  const passed = put.filter(({ outcome }) => outcome === 'passed');
  return `${passed.length.toLocaleString('en')} of ${put.length.toLocaleString('en')} cases`;
}

test('real spp fails just the listed cases of the standard suite', async () => {
  const results = await certify({ ...common, knownFailures: findList('known-failures.txt') });
  expectListed(results);
  expect(results.system).toMatchObject({ version: '6.1.2', dialect: 'spp', restarts: 0 });
  expect(MANUAL).toContain(describeAgreement(results));
});

test("and just the listed cases of users' own databases", async () => {
  const missions = ['jpss', 'suda', 'imap-hit-hk', 'imap-mag', 'imap-swapi'];
  const databases = [
    [join(ROOT, 'examples/hosc'), 'known-failures-hosc-example.txt'],
    [join(ROOT, 'examples/xtce')],
    ...missions.map((name) => [shared('corpus/packets', name, 'definition.xml')]),
  ];
  const runs = [];
  for (const [db, list = 'known-failures.txt'] of databases) {
    runs.push(await certify({ ...common, db: [db], tags: '@own', repeats: 1, knownFailures: findList(list) }));
  }
  runs.forEach(expectListed);
  expect(MANUAL).toContain(describeAgreement(...runs));
});
