import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { certify, isAsExpected, isFailure } from '../../src/index.js';
import { ROOT, shared } from '../support/files.js';
import { YAMCS_ADAPTER } from './peers/yamcs.js';

const KNOWN_FAILURES = join(ROOT, 'adapters/yamcs/known-failures.txt');
const MANUAL = readFileSync(join(ROOT, 'docs/ground-systems.md'), 'utf8');
const common = { adapter: YAMCS_ADAPTER, timeoutSeconds: 240 };

const listFailures = ({ cases }) => cases.filter(({ outcome }) => isFailure(outcome));
const describeFailure = ({ id, failure }) => `${id}: ${failure.message}`;

/** As the manual's table has it. */
function describeAgreement(...runs): string {
  const put = runs.flatMap(({ cases }) => cases).filter(({ outcome }) => outcome !== 'unsupported');
  const passed = put.filter(({ outcome }) => outcome === 'passed');
  return `${passed.length.toLocaleString('en')} of ${put.length.toLocaleString('en')} cases`;
}

describe('certify, on real Yamcs', () => {
  it('fails just the listed cases of the standard suite', async () => {
    const results = await certify({ ...common, knownFailures: KNOWN_FAILURES });
    const unlisted = listFailures(results).filter(({ knownFailure }) => knownFailure === undefined);
    expect(unlisted.map(describeFailure)).toEqual([]);
    expect(results.staleKnownFailures).toEqual([]);
    expect(isAsExpected(results)).toBe(true);
    expect(results.system).toMatchObject({ version: '5.13.2', dialect: 'yamcs', restarts: 0 });
    const unexplained = listFailures(results).filter(({ knownFailure }) => !/^C3I \d/.test(knownFailure));
    expect(unexplained.map(describeFailure)).toEqual([]);
    expect(MANUAL).toContain(describeAgreement(results));
  });

  it('differs on the examples only where the translation warned', async () => {
    const runs = [];
    for (const example of ['itos', 'hosc', 'tmddat', 'xtce']) {
      runs.push(await certify({ ...common, db: [join(ROOT, 'examples', example)], tags: '@own', repeats: 1 }));
    }
    const unwarned = runs.flatMap(listFailures).filter(({ failure }) => !failure.translationWarnings);
    expect(unwarned.map(describeFailure)).toEqual([]);
    expect(MANUAL).toContain(describeAgreement(...runs));
  });

  it("takes a mission's own database as it stands, and differs only by refusing the least signed integer", async () => {
    const db = [shared('yamcs-missions/fprime')];
    const results = await certify({ ...common, db, fromDialect: 'yamcs', tags: '@own', repeats: 1 });
    expect(results).not.toHaveProperty('translation');
    expect(listFailures(results).map(({ failure }) => failure.actual.rejected)).toEqual([
      expect.stringContaining('-2147483648 does not fit the bit size (32/signed)'),
      expect.stringContaining('-32768 does not fit the bit size (16/signed)'),
      expect.stringContaining('-32768 does not fit the bit size (16/signed)'),
    ]);
    expect(results.totals.cases.passed).toBeGreaterThan(900);
  });
});
