import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { loadSuite, readClaims, runSuite } from '../../src/conformance/index.js';
import { shortenPaths } from '../../src/conformance/judge/paths.js';
import { compareValues } from '../../src/conformance/judge/compare.js';
import { Diagnostics } from '../../src/model/index.js';
import { certify, exportRequests } from '../../src/operations/certify.js';
import { translate } from '../../src/operations/translate.js';
import { renderHtml, renderJunit } from '../../src/report/index.js';
import { ROOT, scratch } from '../support/files.js';
import { run, xtcekit } from '../support/run.js';
import { outcomesOf, schemaCheck, testAdapter } from './support.js';

const SCENARIO = 'alarms/exclusive-limits-alarm-between-the-limits/';
const common = { repeats: 1, timeoutSeconds: 120, cases: [`${SCENARIO}*`] };

let suite;
beforeAll(async () => {
  suite = await loadSuite(new Diagnostics());
});

/** Runs the scenario with a writer that first says something. */
function runSaying(say, options, cases = suite.cases) {
  const diagnostics = new Diagnostics();
  const writeDatabase = (database, findings, target) => {
    say(findings);
    return translate(database, findings, target);
  };
  const settings = { ...common, ...options };
  const results = runSuite({ ...suite, cases }, readClaims({}, diagnostics), settings, { diagnostics, writeDatabase });
  return results.then((ran) => ({ ...ran, printed: diagnostics.items }));
}

describe('a system that asks for a dialect', () => {
  const adapter = testAdapter('dialect', 'yamcs');

  it("is given the suite's database in it, and every report says so", async () => {
    const results = await certify({ ...common, adapter });
    expect(outcomesOf(results)).toEqual(['passed']);
    expect(results.translation.dialect).toBe('yamcs');
    expect(results.summary.join(' ')).toContain('translation of the databases into the yamcs dialect');
    expect(schemaCheck('results')(results)).toEqual([]);
    expect(renderJunit(results)).toContain('name="translation" value="yamcs"');
    const whole = { ...results, selection: { complete: true } };
    expect(renderHtml(whole)).toMatch(/class="verdict open"[^>]*><h2>The tests that ran passed, on a translation/);
  });

  it("is given a user's database of another format in it", async () => {
    const db = [join(ROOT, 'examples/itos')];
    const results = await certify({ ...common, adapter, db, cases: undefined, tags: '@own and @receive' });
    expect(outcomesOf(results)).toEqual(['passed']);
    expect(results.translation.dialect).toBe('yamcs');
  });

  it('is not said to have had a translation when no case has a database', async () => {
    const [{ id }] = suite.cases.filter(({ definition }) => !definition);
    expect(await certify({ ...common, adapter, cases: [id] })).not.toHaveProperty('translation');
  });

  it('has every warning listed, and beside a failure those that name its field', async () => {
    const say = (findings) => {
      findings.warning('test-loss', 'SPEED: it is lost');
      findings.warning('test-loss', 'SPEED_2: it is lost');
    };
    const first = suite.cases.find(({ id }) => id.startsWith(SCENARIO));
    const { request } = first.exchanges.find((exchange) => exchange.request.op === 'decode');
    const own = { ...first, own: true, exchanges: [{ request, expect: { raw: { SPEED: 0 } } }] };
    const results = await runSaying(say, { adapter: testAdapter('dialect', 'yamcs', 'SPEED') }, [own]);
    const listMessages = (warnings) =>
      warnings.filter(({ code }) => code === 'test-loss').map(({ message }) => message);
    expect(listMessages(results.translation.warnings)).toEqual(['SPEED: it is lost', 'SPEED_2: it is lost']);
    expect(listMessages(results.printed)).toEqual(['SPEED: it is lost', 'SPEED_2: it is lost']);
    expect(listMessages(results.cases[0].failure.translationWarnings)).toEqual(['SPEED: it is lost']);
    expect(renderHtml(results)).toContain('SPEED_2: it is lost');
    expect(renderJunit(results)).toContain('The translation warned: SPEED: it is lost');
  });

  it('neither passes nor fails a case whose database cannot be translated', async () => {
    const results = await runSaying((findings) => findings.error('test-fault', 'too wide'), { adapter });
    expect([results.verdict, ...outcomesOf(results)]).toEqual(['inconclusive', 'notRun']);
    expect(results.summary).toContain('A database could not be translated for the system: too wide.');
  });

  it('is warned about, and given no translation, if the dialect is unknown', async () => {
    const diagnostics = new Diagnostics();
    const results = await certify({ ...common, adapter: testAdapter('dialect', 'other'), diagnostics });
    expect(outcomesOf(results)).toEqual(['unsupported']);
    expect(diagnostics.items.map(({ code }) => code)).toEqual(['certify-unknown-dialect']);
  });

  it("keeps every shard's warnings through a merge", async () => {
    const merge = [];
    for (const index of [1, 2]) {
      const options = { adapter, cases: ['exclusive-limits/*'], shard: { index, count: 2 } };
      const { printed: _, ...results } = await runSaying(
        (findings) => findings.warning('test-loss', `in ${index}`),
        options,
      );
      merge.push(join(scratch(), 'results.json'));
      writeFileSync(merge.at(-1), JSON.stringify(results));
    }
    const { translation } = await certify({ merge });
    expect(translation.warnings.map(({ message }) => message)).toEqual(expect.arrayContaining(['in 1', 'in 2']));
  });

  it('can be in a lab, if the requests are exported in the dialect', async () => {
    const requests = join(scratch(), 'requests.jsonl');
    const replies = join(scratch(), 'replies.jsonl');
    await exportRequests(requests, { ...common, dialect: 'yamcs' });
    writeFileSync(replies, run('sh', ['-c', adapter], { input: readFileSync(requests) }).stdout);
    const results = await certify({ ...common, replies });
    expect([results.translation.dialect, ...outcomesOf(results)]).toEqual(['yamcs', 'passed']);
    await expect(exportRequests(requests, { dialect: 'other' })).rejects.toMatchObject({ code: 'usage' });
    expect(xtcekit(['certify', '--dialect', 'yamcs']).stderr).toContain('--dialect goes with --export-requests');
  });
});

describe("a reply in a real system's spelling", () => {
  it('may name an item by its full path', () => {
    const answer = { container: 'Eps/HK', raw: { V: 1, 'Eps/V': 2, I: 3 }, changeAlarms: ['I'] };
    const reply = {
      container: '/Sat/Eps/HK',
      raw: { '/Sat/Com/V': 9, '/Sat/Eps/V': 2, '/Sat/V': 1, '/Sat/Eps/I': 3 },
      alarms: { '/Sat/Eps/T': 'caution' },
      changeAlarms: ['/Sat/Eps/I'],
    };
    expect(shortenPaths(reply, answer)).toEqual({
      ...answer,
      raw: { ...answer.raw, '/Sat/Com/V': 9 },
      alarms: reply.alarms,
    });
  });

  it('may end an instant with zeros, and may not cut it short', () => {
    const place = { what: '', field: 'T', tolerance: 1e-9 };
    expect(compareValues('2020-01-01T00:00:10.5Z', '2020-01-01T00:00:10.500Z', place)).toBeUndefined();
    expect(compareValues('2020-01-01T00:00:10.5004Z', '2020-01-01T00:00:10.500Z', place)).toBeDefined();
  });
});
