import { isFailure, type CaseResult, type Observation, type Results } from '../../conformance/results.js';
import { groupBy } from '../../model/index.js';
import { h, render, type HtmlAttributes, type Html } from '../html/markup.js';
import { CASE_OUTCOMES, clipped } from './words.js';

type Status = 'passed' | 'failure' | 'error' | 'skipped';

interface TestCase {
  readonly suite: string;
  readonly name: string;
  readonly status: Status;
  readonly type?: string;
  readonly message?: string;
  readonly detail?: string;
  readonly stderr?: string;
}

const RUN_SUITE = 'The run as a whole';

function lines(pairs: readonly (readonly [string, string | undefined])[]): string {
  return pairs.flatMap(([label, text]) => (text ? [`${label}: ${text}`] : [])).join('\n');
}

function observed(side: string, { bytes, values, rejected }: Observation): [string, string | undefined][] {
  return [
    [`${side} bytes`, bytes && clipped(bytes)],
    [`${side} values`, values === undefined ? undefined : clipped(JSON.stringify(values))],
    [`${side} refusal`, rejected && clipped(rejected)],
  ];
}

/** A wrong answer is a failure; no usable answer is an error. */
function statusOf({ outcome }: CaseResult): Status {
  if (!isFailure(outcome)) return outcome === 'passed' ? 'passed' : 'skipped';
  return outcome === 'wrongAnswer' || outcome === 'wrongfulRejection' ? 'failure' : 'error';
}

function testCaseOf(result: CaseResult): TestCase {
  const { id, feature, scenario, requirements, outcome, failure, note, knownFailure, location } = result;
  const reason = failure?.message ?? note;
  const detail =
    failure &&
    lines([
      ['Requirements', requirements.join(', ')],
      ['Scenario', `${scenario} (${location})`],
      ['Field', failure.field],
      ...observed('Expected', failure.expected),
      ...observed('Actual', failure.actual),
      ['The translation warned', failure.translationWarnings?.map(({ message }) => message).join('; ')],
      ['Known failure', knownFailure],
      ['Rerun', failure.rerun],
    ]);
  return {
    suite: feature,
    name: requirements.length > 0 ? `${id} [${requirements.join(' ')}]` : id,
    status: statusOf(result),
    type: outcome,
    message: clipped(CASE_OUTCOMES[outcome][1] + (reason ? `: ${reason}` : '')),
    detail,
    stderr: failure?.stderr,
  };
}

/** A build server reads only the cases, so whatever else keeps a run from passing is a case too. */
function casesOfRun({ verdict, summary, staleKnownFailures, cases }: Results): TestCase[] {
  const message = 'It is listed as a known failure, and no longer fails.';
  const stale = staleKnownFailures.map((id): TestCase => ({
    suite: RUN_SUITE,
    name: `known failure ${id}`,
    status: 'failure',
    type: 'stale',
    message,
  }));
  if (verdict === 'passed' || stale.length > 0 || cases.some(({ outcome }) => isFailure(outcome))) return stale;
  return [{ suite: RUN_SUITE, name: 'verdict', status: 'error', type: verdict, message: summary.join(' ') }];
}

function counts(cases: readonly TestCase[]): HtmlAttributes {
  const count = (wanted: Status): number => cases.filter(({ status }) => status === wanted).length;
  return { tests: cases.length, failures: count('failure'), errors: count('error'), skipped: count('skipped') };
}

function element({ suite, name, status, type, message, detail, stderr }: TestCase): Html {
  const result = status !== 'passed' && h(status, { message, type: status === 'skipped' ? undefined : type }, detail);
  return ['\n    ', h('testcase', { classname: suite, name }, result, stderr && h('system-err', clipped(stderr)))];
}

/** The results as JUnit XML: a suite for each feature, and a test for each case. */
export function renderJunit(results: Results): string {
  const { system, tool, verdict, date, translation } = results;
  const cases = [...results.cases.map(testCaseOf), ...casesOfRun(results)];
  const run = {
    system: [system.name, system.version].join(' ').trim(),
    tool: `${tool.name} ${tool.version}`,
    verdict,
    ...(translation && { translation: translation.dialect }),
  };
  const properties = Object.entries(run).map(([name, value]) => h('property', { name, value }));
  const suites = [...groupBy(cases, ({ suite }) => suite)].map(([name, own]) => {
    const attributes = { name, ...counts(own), timestamp: date.slice(0, 19) };
    return ['\n  ', h('testsuite', attributes, '\n    ', h('properties', properties), own.map(element), '\n  ')];
  });
  const root = h('testsuites', { name: `C3I certification of ${system.name}`, ...counts(cases) }, suites, '\n');
  return `<?xml version="1.0" encoding="UTF-8"?>\n${render(root)}\n`;
}
