import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { createAdapter } from '../../src/conformance/adapter/index.js';
import { CATALOGUE } from '../../src/conformance/catalogue.js';
import { loadSuite, readClaims, requestLines, runSuite, select } from '../../src/conformance/index.js';
import { isAsExpected } from '../../src/conformance/summary.js';
import { renderJson } from '../../src/report/certification/json.js';
import { roleOf } from '../../src/conformance/suite/case.js';
import { Diagnostics } from '../../src/model/index.js';
import { certify } from '../../src/operations/certify.js';
import { ROOT, scratch } from '../support/files.js';
import { jsonLines } from '../support/run.js';
import { goldenFiles, outcomesOf, requirement, schemaCheck, testAdapter } from './support.js';

let suite;
beforeAll(async () => {
  suite = await loadSuite(new Diagnostics());
});

function run({ filters, ...options } = {}, using = suite) {
  const settings = { timeoutSeconds: 120, ...filters, ...options };
  return runSuite(using, readClaims(settings, new Diagnostics()), settings, { diagnostics: new Diagnostics() });
}

function written(name, text, folder = scratch()) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

describe('the suite', () => {
  it('runs every golden vector, under the tags of its requirements', () => {
    const ids = goldenFiles().flatMap(({ groups }) => groups.flatMap(({ vectors }) => vectors.map(({ id }) => id)));
    const cases = new Set(suite.cases.map(({ id }) => id));
    expect(ids.filter((id) => !cases.has(id))).toEqual([]);
    const mistagged = suite.cases.filter(
      ({ tags, requirements }) => String(tags) !== String(requirements.map((id) => `@${id}`)),
    );
    expect(mistagged).toEqual([]);
  });

  it('has nominal and off-nominal cases for each requirement that a run can pass', () => {
    const closable = CATALOGUE.filter(({ methods, beyondTest }) => !beyondTest && String(methods) === 'test');
    expect(closable.map(({ id }) => id)).toEqual([432, 1502, 1506, 1507, 1508, 1509].map((number) => `C3I-${number}`));
    for (const { id } of closable) {
      const verdicts = suite.cases
        .filter(({ requirements }) => requirements.includes(id))
        .map(({ verdict }) => verdict);
      expect(verdicts, id).toEqual(expect.arrayContaining(['valid', 'invalid']));
    }
  });

  it('has cases for each requirement that is tested and rests on nothing missing', () => {
    const covered = new Set(suite.cases.flatMap(({ requirements }) => requirements));
    const testable = CATALOGUE.filter(({ methods, beyondTest }) => !beyondTest && methods.includes('test'));
    expect(testable.filter(({ id }) => !covered.has(id))).toEqual([]);
  });

  it('divides into shards that are even, and hold each case once', () => {
    const shards = [1, 2, 3].map((index) => select(suite.cases, { shard: { index, count: 3 } }).selected);
    expect(new Set(shards.flat()).size).toBe(suite.cases.length);
    for (const { length } of shards) expect(Math.abs(length - suite.cases.length / 3)).toBeLessThan(1);
  });

  it('selects by tags, role and verdict', () => {
    const { selected } = select(suite.cases, { tags: '@C3I-429 and @receive and @invalid' });
    expect(new Set(selected.map((one) => `${one.requirements} ${roleOf(one)} ${one.verdict}`))).toEqual(
      new Set(['C3I-429 receive invalid']),
    );
  });

  it.each([
    [{ tags: '@a and' }, /Tag expression/],
    [{ tags: '@C3I-1527' }, /no case to run/],
    [{ cases: ['nowhere/*'] }, /no case has the id/],
  ])('refuses the selection %j', (filters, message) => expect(() => select(suite.cases, filters)).toThrow(message));
});

describe('a verdict', () => {
  it('passes a requirement only when its method is test alone, and all its cases passed twice', async () => {
    const results = await run({ filters: { tags: '@C3I-432 or @C3I-1512 or @C3I-1520' } });
    expect(results.verdict).toBe('passed');
    expect(results.requirements.filter(({ outcome }) => outcome === 'passed').map(({ id }) => id)).toEqual(['C3I-432']);
    expect(requirement(results, 1512)).toMatchObject({ outcome: 'needsEvidence', test: 'passed' });
    expect(requirement(results, 1520)).toMatchObject({ outcome: 'needsEvidence', test: 'passed' });
    expect(requirement(results, 1510)).toMatchObject({ outcome: 'notRun', test: 'partial' });
    expect(requirement(results, 1417)).toMatchObject({ outcome: 'needsEvidence', test: 'none' });
    expect(results.summary).toContain('Only a part of the suite was selected.');
    expect(requirement(await run({ filters: { tags: '@C3I-432' }, repeats: 1 }), 432).outcome).toBe('notRun');
  });

  it('leaves out what Appendix C does not apply to the system', async () => {
    const results = await run({ filters: { system: 'CLV', cases: ['alarm-sets/*', 'state-alarms/*'] } });
    expect(requirement(results, 1428).outcome).toBe('notApplicable');
    expect(results.cases.map(({ id }) => id.split('/')[0])).toEqual(Array(5).fill('state-alarms'));
    expect(
      requirement(await run({ filters: { system: 'CEV', mission: 'IC', cases: ['sequences/*'] } }), 452).outcome,
    ).toBe('notApplicable');
  });

  it('shows evidence as a claim, which changes no outcome', async () => {
    const folder = scratch();
    written('minutes.txt', 'minutes', folder);
    const evidence = { version: 1, evidence: [{ requirement: 'C3I-1417', claim: 'Inspected', file: 'minutes.txt' }] };
    expect(schemaCheck('evidence')(evidence)).toEqual([]);
    const results = await run({
      filters: { cases: ['sequences/*'] },
      evidence: [written('e.json', JSON.stringify(evidence), folder)],
    });
    const file = { path: 'minutes.txt', sha256: createHash('sha256').update('minutes').digest('hex') };
    expect(requirement(results, 1417)).toMatchObject({
      outcome: 'needsEvidence',
      evidence: [{ claim: 'Inspected', file }],
    });
  });

  it('warns of evidence whose encoding it had to guess', async () => {
    const text = '{"version":1,"evidence":[{"requirement":"C3I-423","claim":"café"}]}';
    const diagnostics = new Diagnostics();
    const claims = readClaims({ evidence: [written('e.json', Buffer.from(text, 'latin1'))] }, diagnostics).evidence;
    expect([claims.get('C3I-423'), diagnostics.items.map(({ severity }) => severity)]).toEqual([
      [{ claim: 'café' }],
      ['warning'],
    ]);
  });

  it('is not given on evidence for no requirement', async () => {
    const evidence = [written('e.json', '{"version":1,"evidence":[{"requirement":"C3I-1","claim":"x"}]}')];
    await expect(certify({ evidence })).rejects.toMatchObject({ code: 'certify-unknown-requirement' });
    await expect(certify({ evidence: [written('e.json', '{"version":2}')] })).rejects.toThrow(/version.*evidence/);
  });
});

describe('known failures', () => {
  const options = { adapter: testAdapter('faulty', 'sequence-order'), filters: { cases: ['sequences/*'] } };
  const listing = (text) => run({ ...options, knownFailures: written('known.txt', text) });
  const BOTH = '# waived\r\nsequences/ORDERED # ticket 7\r\nsequences/REPEATED\r\n';

  it('let a job go on, though the verdict is still a failure', async () => {
    const results = await listing(`${BOTH}unsigned/send/1-below # not selected\n`);
    expect([results.verdict, requirement(results, 1520).outcome, isAsExpected(results)]).toEqual([
      'failed',
      'failed',
      true,
    ]);
    const failed = results.cases.find(({ id }) => id === 'sequences/ORDERED');
    expect(failed).toMatchObject({
      knownFailure: 'ticket 7',
      failure: {
        field: 'DEMContentMapIDSize',
        rerun: expect.stringMatching(/ --case sequences\/ORDERED -o reports.rerun$/),
      },
    });
    expect(schemaCheck('results')(JSON.parse(renderJson(results)))).toEqual([]);
    expect(results.vectors[0].sha256).toBe(
      createHash('sha256')
        .update(readFileSync(join(ROOT, results.vectors[0].path)))
        .digest('hex'),
    );
  });

  it('do not cover a new failure', async () => expect(isAsExpected(await listing('sequences/ORDERED'))).toBe(false));

  it('fail the run when one passes or does not exist', async () => {
    const results = await listing(`${BOTH}sequences/ONE\nsequences/GONE\n`);
    expect([results.staleKnownFailures, isAsExpected(results)]).toEqual([['sequences/ONE', 'sequences/GONE'], false]);
  });
});

describe('shards', () => {
  const shard = async (index, more = {}) =>
    written(
      'results.json',
      renderJson(await run({ filters: { tags: '@C3I-432', shard: { index, count: 2 } }, ...more })),
    );

  it('merge into the results of the whole run', async () => {
    const merged = await run({ merge: [await shard(2), await shard(1)] });
    expect(requirement(merged, 432).outcome).toBe('passed');
    expect({ ...merged, date: '' }).toEqual({ ...(await run({ filters: { tags: '@C3I-432' } })), date: '' });
  });

  it('do not merge when one is missing, repeated or of another run', async () => {
    const first = await shard(1);
    const edited = written(
      'results.json',
      readFileSync(await shard(2), 'utf8').replace(/"sha256":"\w+"/, `"sha256":"${'0'.repeat(64)}"`),
    );
    const refusals = [
      [[], /2 shards, and 1/],
      [[first], /shard 1 again/],
      [[await shard(2, { repeats: 1 })], /its system or its options/],
      [[edited], /other cases/],
    ];
    for (const [others, message] of refusals) await expect(run({ merge: [first, ...others] })).rejects.toThrow(message);
  });
});

describe('a lab with no link', () => {
  const filters = { cases: ['trigger-counts/3-*', 'packing/send/2-*', 'per-ranges/send/0..2-*'] };
  let requests;
  const replies = [];
  beforeAll(async () => {
    requests = [...requestLines(select(suite.cases, filters).selected, 2)].join('');
    const answer = createAdapter();
    for (const line of requests.trimEnd().split('\n')) replies.push(await answer(line));
  });
  const judging = (lines, more = {}) =>
    run({ filters, replies: written('replies.jsonl', lines.join('\r\n')), ...more });

  it('is sent requests that fit the schema, and say nothing of their answers', () => {
    const [request, reply] = ['requestLine', 'replyLine'].map((name) => schemaCheck('adapter-protocol', name));
    expect([...jsonLines(requests).flatMap(request), ...jsonLines(replies.join('\n')).flatMap(reply)]).toEqual([]);
    expect(request({ id: 'a', op: 'decode' })).not.toEqual([]);
    expect(requests).not.toMatch(/expect|rejected|valid"|above|"alarms"/);
  });

  it('has its replies judged in any order, and one case at a time', async () => {
    expect(outcomesOf(await judging(replies.toReversed()))).toEqual(['passed']);
    expect(outcomesOf(await judging(replies, { filters: { cases: ['trigger-counts/3-low'] } }))).toEqual(['passed']);
  });

  it('fails on a reply that is missing, wrong or given twice', async () => {
    expect(outcomesOf(await judging(replies.slice(0, -1)))).toEqual(['passed', 'timeout']);
    const wrong = replies.map((line) => line.replace('"warning"', '"caution"'));
    expect(outcomesOf(await judging(wrong))).toEqual(['passed', 'wrongAnswer']);
    expect(outcomesOf(await judging([...wrong, ...replies]))).toEqual(['malformedReply', 'passed']);
  });
});

describe("a user's own features", () => {
  async function loading(text) {
    const folder = join(scratch(), 'my [own] features');
    mkdirSync(folder);
    written('mine.feature', `Feature: Mine\n${text}`, folder);
    written('broken.js', 'throw new Error("a file beside the features was run");', folder);
    const diagnostics = new Diagnostics();
    return {
      own: await loadSuite(diagnostics, { featureFolders: [folder] }),
      found: diagnostics.items.map(({ line, message }) => `${line} ${message}`),
    };
  }
  const scenario = (tag, content) =>
    `${tag}\nScenario: S\nGiven a packet that holds V, signed in 8 bits\nWhen the system sends V = -1\nThen the content is ${content}\n`;

  it('can fail a requirement, and never pass one', async () => {
    const { own } = await loading(scenario('@C3I-1527 @C3I-1506', 'ff') + scenario('@C3I-432', 'fe'));
    const results = await run({ filters: { tags: '@own' } }, own);
    expect(results.cases.map(({ id, outcome }) => `${id} ${outcome}`)).toEqual([
      'own/mine/s/1 passed',
      'own/mine/s/2 wrongAnswer',
    ]);
    expect([1527, 1506, 432].map((number) => requirement(results, number).outcome)).toEqual([
      'needsEvidence',
      'notRun',
      'failed',
    ]);
  });

  it('have every fault located in one run', async () => {
    const idle = 'Scenario: Idle\nGiven a packet that holds V, signed in 8 bits\nWhen the system sends V = 1\n';
    const { found } = await loading(
      `${scenario('@C3I-7', 'ff')}${scenario('@x', 'f')}${idle}Scenario: Odd\nGiven the moon\n${scenario('@x', 'ff').replace('signed', 'bcd')}`,
    );
    expect(found).toEqual([
      '11 "the content is f": f is not whole bytes of hex',
      '12 the scenario expects nothing',
      '16 "the moon": no step reads like this',
      expect.stringMatching(/^18 database.telemetry.0.parameters.0.type: /),
      '3 C3I-7 is not a C3I requirement',
    ]);
  });
});
