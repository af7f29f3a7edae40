import { join } from 'node:path';
import { Writable } from 'node:stream';
import { loadSupport, runCucumber, type ISourcesCoordinates, type ISupportCodeLibrary } from '@cucumber/cucumber/api';
import { packagePath } from '../../io/package-files.js';
import { lineAt } from '../../io/text.js';
import { isRecord, type Diagnostics } from '../../model/index.js';
import type { Draft } from '../steps/draft.js';

type CucumberMessage = Parameters<NonNullable<Parameters<typeof runCucumber>[2]>>[0];
type Pickle = NonNullable<CucumberMessage['pickle']>;

/** A scenario, or one row of its examples, once its steps have run. */
export interface Scenario {
  /** From the folder of features. */
  readonly file: string;
  readonly line: number;
  readonly feature: string;
  readonly name: string;
  readonly tags: readonly string[];
  readonly draft: Draft;
}

const SOURCES: ISourcesCoordinates = {
  defaultDialect: 'en',
  paths: ['**/*.feature'],
  names: [],
  tagExpression: '',
  order: 'defined',
};

const RUNTIME = {
  dryRun: false,
  failFast: false,
  filterStacktraces: false,
  parallel: 0,
  retry: 0,
  retryTagFilter: '',
  strict: true,
  worldParameters: {},
};

const NOT_UTF8 = /[\0\ufffd]/;

let support: Promise<ISupportCodeLibrary> | undefined;

/** Folders go in as the working directory, since Cucumber would read a path's brackets as a pattern. */
function environment(cwd: string): { cwd: string; stdout: Writable; stderr: Writable; env: Record<string, string> } {
  const unheard = (): Writable => new Writable({ write: (_chunk, _encoding, done) => done() });
  return { cwd, stdout: unheard(), stderr: unheard(), env: {} };
}

function noteLines(node: unknown, lines: Map<unknown, number>): void {
  if (isRecord(node) && node.id && isRecord(node.location)) lines.set(node.id, Number(node.location.line));
  if (typeof node === 'object' && node) for (const child of Object.values(node)) noteLines(child, lines);
}

/** Runs a folder's features through Cucumber. Their steps say what to ask of a system, and what it must answer. */
export async function readFeatures(
  folder: string,
  diagnostics: Diagnostics,
): Promise<{ scenarios: Scenario[]; sources: Map<string, string> }> {
  const stepFiles = { sources: SOURCES, support: { importPaths: ['*-steps.js'] } };
  support ??= loadSupport(stepFiles, environment(packagePath('dist/conformance/steps')));
  const scenarios: Scenario[] = [];
  const sources = new Map<string, string>();
  const titles = new Map<string | undefined, string>();
  const lines = new Map<unknown, number>();
  // A pickle by its own id and its test case's, and the id of a pickle's step by that of the test step.
  const pickles = new Map<string, Pickle>();
  const stepIds = new Map<string, string | undefined>();
  let running: Pickle | undefined;
  let isBroken = false;

  const onMessage = (message: CucumberMessage): void => {
    const { source, gherkinDocument, parseError, pickle, testCase, testCaseStarted, testStepFinished, attachment } =
      message;
    if (source) sources.set(source.uri, source.data);
    // Cucumber reads the files itself, and only as UTF-8.
    const garbled = source?.data.search(NOT_UTF8) ?? -1;
    if (source && garbled >= 0) {
      const at = { file: join(folder, source.uri), line: lineAt(source.data, garbled) };
      diagnostics.error('text-undecodable', 'is not UTF-8, which a feature file must be; save it as UTF-8', at);
    }
    if (gherkinDocument) {
      titles.set(gherkinDocument.uri, gherkinDocument.feature?.name ?? '');
      noteLines(gherkinDocument, lines);
    }
    if (parseError && !NOT_UTF8.test(sources.get(parseError.source.uri ?? '') ?? '')) {
      const at = { file: join(folder, parseError.source.uri ?? ''), line: parseError.source.location?.line };
      diagnostics.error('certify-bad-feature', parseError.message.replace(/^\(\d+:\d+\): /, ''), at);
    }
    if (pickle) pickles.set(pickle.id, pickle);
    const planned = testCase && pickles.get(testCase.pickleId);
    if (testCase && planned) {
      pickles.set(testCase.id, planned);
      for (const { id, pickleStepId } of testCase.testSteps) stepIds.set(id, pickleStepId);
    }
    if (testCaseStarted) [running, isBroken] = [pickles.get(testCaseStarted.testCaseId), false];
    if (!running) return;
    const line = lines.get(running.astNodeIds.at(-1)) ?? 1;
    if (testStepFinished && !isBroken && String(testStepFinished.testStepResult.status) !== 'PASSED') {
      isBroken = true;
      const step = running.steps.find(({ id }) => id === stepIds.get(testStepFinished.testStepId));
      const cause = testStepFinished.testStepResult.exception?.message ?? 'no step reads like this';
      const at = { file: join(folder, running.uri), line: lines.get(step?.astNodeIds.at(-1)) ?? line };
      diagnostics.error('certify-bad-step', step ? `"${step.text}": ${cause}` : cause, at);
    }
    if (attachment && !isBroken) {
      const { uri: file, name } = running;
      const tags = running.tags.map((tag) => tag.name);
      const draft = JSON.parse(attachment.body) as Draft;
      scenarios.push({ file, line, feature: titles.get(file) ?? '', name, tags, draft });
    }
  };
  const formats = { stdout: 'summary', files: {}, publish: false as const, options: {} };
  await runCucumber(
    { sources: SOURCES, support: await support, runtime: RUNTIME, formats },
    environment(folder),
    onMessage,
  );
  return { scenarios, sources };
}
