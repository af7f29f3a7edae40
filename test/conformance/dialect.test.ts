import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import {
  createTranslator,
  loadSuite,
  readClaims,
  requestLines,
  runSuite,
  translateCases,
} from '../../src/conformance/index.js';
import { shortenPaths } from '../../src/conformance/judge/paths.js';
import { compareValues } from '../../src/conformance/judge/compare.js';
import { Diagnostics } from '../../src/model/index.js';
import { certify, exportRequests } from '../../src/operations/certify.js';
import { translate } from '../../src/operations/translate.js';
import { renderHtml, renderJunit } from '../../src/report/index.js';
import { ROOT, scratch } from '../support/files.js';
import { jsonLines, run, xtcekit } from '../support/run.js';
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

  it('is given files that were read as its own just as they stand', async () => {
    const file = join(ROOT, 'examples/xtce/heron.xml');
    const requests = join(scratch(), 'requests.jsonl');
    await exportRequests(requests, { db: [file], fromDialect: 'yamcs', dialect: 'yamcs', tags: '@own', repeats: 1 });
    const [, { source }] = jsonLines(readFileSync(requests, 'utf8'));
    expect(source.files).toEqual([{ name: 'heron.xml', base64: readFileSync(file, 'base64') }]);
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

/** One case, put to a lab whose reply to its request is given. It returns the result and the request as it travelled. */
async function askLab(database, exchange, reply, say = () => undefined) {
  const one = { ...suite.cases[0], definition: { database }, exchanges: [exchange] };
  const given = await translateCases([one], createTranslator('yamcs', translate), new Diagnostics());
  const [, load, request] = jsonLines([...requestLines(given, 1)].join(''));
  const hello = {
    id: 'hello',
    protocol: 1,
    name: 'Lab',
    capabilities: ['decode', 'encodeCommand', 'alarms'],
    dialect: 'yamcs',
  };
  const replies = join(scratch(), 'replies.jsonl');
  const lines = [hello, { id: load.id }, { id: request.id, ...reply }];
  writeFileSync(replies, lines.map((line) => JSON.stringify(line)).join('\n'));
  const { cases } = await runSaying(say, { replies, cases: undefined }, [one]);
  return { ...cases[0], request };
}

describe('a translated case', () => {
  const defineMessage = (name, ...names) => ({
    name,
    system: 1,
    contentId: 1,
    contentMapId: '01',
    parameters: names.map((name, at) => ({ name, type: 'unsigned', bits: 8, startBit: 8 * at })),
  });
  const database = { telemetry: [defineMessage('H.K', 'V/1', 'V_1')], commands: [defineMessage('GO NOW', 'at:s')] };
  const decoding = {
    request: { op: 'decode', bytes: '00' },
    expect: { container: 'H.K', raw: { 'V/1': 1, V_1: 2 }, eng: { 'V/1': 10, V_1: 20 } },
  };

  it("is put in the translation's names", async () => {
    const request = { op: 'encodeCommand', name: 'GO NOW', arguments: { 'at:s': 300 } };
    const result = await askLab(database, { request, expect: { rejected: true } }, { error: 'too large' });
    expect(result).toMatchObject({ outcome: 'passed', request: { name: 'GO_NOW', arguments: { at_s: 300 } } });
  });

  it("is answered in the translation's names, and by engineering values where it has both", async () => {
    const reply = { container: 'H_K', raw: {}, eng: { '/Certification/V_1_2': 10, V_1: 20 } };
    expect((await askLab(database, decoding, reply)).outcome).toBe('passed');
    const swapped = await askLab(database, decoding, { ...reply, eng: { V_1_2: 20, V_1: 10 } });
    expect(swapped.failure.message).toBe('The engineering value of V/1 is 20, and should be 10.');
  });

  it('is still judged by a raw value that stands alone', async () => {
    const exchange = { ...decoding, expect: { raw: { V_1: 2 }, eng: { V_1: null } } };
    const result = await askLab(database, exchange, { container: 'H_K', raw: { V_1: 3 }, eng: { V_1: null } });
    expect(result.failure.message).toBe('The raw value of V_1 is 3, and should be 2.');
  });

  it('is refused by a reply that stops at the header, and not by one that reads on', async () => {
    const exchange = { ...decoding, expect: { rejected: true } };
    const header = { container: 'Header', raw: { Topic: 1 }, eng: { Topic: 1 } };
    const outcomes = [];
    for (const more of [{}, { container: '/Certification/H_K' }, { eng: { V_1_2: 1 } }]) {
      outcomes.push((await askLab(database, exchange, { ...header, ...more })).outcome);
    }
    expect(outcomes).toEqual(['passed', 'wrongAnswer', 'wrongAnswer']);
  });

  it('takes a value that is marked invalid for none', async () => {
    const exchange = { ...decoding, expect: { eng: { 'V/1': null } } };
    const reply = { container: 'H_K', raw: {}, eng: { V_1_2: -1.4 } };
    expect((await askLab(database, exchange, { ...reply, invalid: ['V_1_2'] })).outcome).toBe('passed');
    expect((await askLab(database, exchange, { ...reply, invalid: ['V_1'] })).outcome).toBe('wrongAnswer');
    expect((await askLab(database, exchange, { ...reply, invalid: true })).outcome).toBe('wrongAnswer');
  });

  it('takes an alarm on the derived change for the change alarm', async () => {
    const [packet] = database.telemetry;
    const parameters = packet.parameters.map((one) => ({ ...one, alarm: { positiveDelta: 5 } }));
    const watched = { telemetry: [{ ...packet, parameters }] };
    const exchange = { ...decoding, expect: { alarms: {}, changeAlarms: ['V_1'] } };
    const reply = { container: 'H_K', raw: {}, eng: {} };
    const raised = await askLab(watched, exchange, { ...reply, alarms: { V_1_CHANGE: 'emergency' } });
    expect(raised.outcome).toBe('passed');
    const quiet = await askLab(watched, exchange, { ...reply, alarms: {} });
    expect(quiet.failure.message).toBe('V_1 has no change alarm, and should.');
  });

  it('shows a fault that no warning foretold before one that a warning did', async () => {
    const say = (findings) => findings.warning('test-loss', 'V/1: it is lost');
    const both = await askLab(database, decoding, { container: 'H_K', raw: {}, eng: {} }, say);
    expect([both.failure.field, both.failure.translationWarnings]).toEqual(['V_1', undefined]);
    const one = await askLab(database, decoding, { container: 'H_K', raw: {}, eng: { V_1: 20 } }, say);
    expect(one.failure).toMatchObject({ field: 'V/1', translationWarnings: [{ message: 'V/1: it is lost' }] });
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

  it('may be a millisecond off an instant, and no more, where that is allowed', () => {
    const place = { what: '', field: 'T', tolerance: 1e-9, instantMilliseconds: 1 };
    expect(compareValues('2020-01-01T00:00:10.5004Z', '2020-01-01T00:00:10.500Z', place)).toBeUndefined();
    expect(compareValues('2020-01-01T00:00:00.0000152587890625Z', '2020-01-01T00:00:00Z', place)).toBeUndefined();
    expect(compareValues('2020-01-01T00:00:10.5004Z', '2020-01-01T00:00:10.502Z', place)).toBeDefined();
  });
});
