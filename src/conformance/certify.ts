import { outputDate } from '../io/date.js';
import { readInputFile } from '../io/files.js';
import { packageVersion } from '../io/package-files.js';
import { compact, type Diagnostics } from '../model/index.js';
import { STANDARD } from './catalogue.js';
import { readEvidence, readKnownFailures } from './claims.js';
import type { Judgement } from './judge/judge.js';
import type { Link } from './links/link.js';
import { builtinLink, repliesLink } from './links/other-links.js';
import { processLink } from './links/process-link.js';
import { matrixOf, REQUIRED_REPEATS } from './matrix.js';
import { isFailure, RESULTS_VERSION, type CaseResult, type Results } from './results.js';
import { runCases, type Run } from './run.js';
import type { CertifySettings, Filters } from './settings.js';
import { mergeShards, type Tested } from './shards.js';
import { roleOf, type Case } from './suite/case.js';
import { select } from './suite/select.js';
import type { Suite } from './suite/suite.js';
import { summarise } from './summary.js';

const DEFAULT_TIMEOUT_SECONDS = 10;

interface SuiteRunOptions extends CertifySettings {
  readonly filters?: Filters;
  /** The command that runs a case alone. */
  rerun(id: string): string;
}

const HANDSHAKE: Case = {
  id: 'protocol/handshake',
  feature: 'Adapter protocol',
  scenario: 'The system names itself and declares its capabilities',
  location: 'docs/adapter-protocol.md',
  requirements: [],
  tags: [],
  exchanges: [],
};

async function linkOf({ adapter, replies, timeoutSeconds }: SuiteRunOptions, diagnostics: Diagnostics): Promise<Link> {
  if (replies !== undefined) return repliesLink(readInputFile(replies), diagnostics);
  return adapter === undefined ? builtinLink() : processLink(adapter, timeoutSeconds ?? DEFAULT_TIMEOUT_SECONDS);
}

function systemOf({ handshake, restarts }: Run, { adapter, replies }: SuiteRunOptions): Results['system'] {
  const link = replies !== undefined ? 'replies' : adapter !== undefined ? 'adapter' : 'builtin';
  return compact({
    name: 'an unidentified system',
    capabilities: [],
    ...handshake,
    link,
    source: replies ?? adapter,
    restarts,
  });
}

function resultOf(one: Case, { outcome, note, failure }: Judgement, rerun: () => string): CaseResult {
  const { id, feature, scenario, location, requirements, verdict, origin, targets } = one;
  return compact({
    id,
    feature,
    scenario,
    location,
    requirements,
    outcome,
    role: roleOf(one),
    verdict,
    origin,
    targets,
    note: note ?? one.note,
    failure: failure && compact({ ...failure, rerun: rerun() }),
  });
}

async function test(suite: Suite, options: SuiteRunOptions, diagnostics: Diagnostics): Promise<Tested> {
  const { filters = {}, repeats = REQUIRED_REPEATS } = options;
  const { selected } = select(suite.cases, filters);
  const run = await runCases(await linkOf(options, diagnostics), selected, repeats);
  const cases = Array.from(run.judgements, ([one, judgement]) => resultOf(one, judgement, () => options.rerun(one.id)));
  // Any one case begins with the handshake.
  const rerunFirst = (): string => options.rerun(selected[0]?.id ?? '');
  if (run.handshakeFault) cases.unshift(resultOf(HANDSHAKE, run.handshakeFault, rerunFirst));
  return { system: systemOf(run, options), filters, repeats, cases };
}

/** Puts a suite to a system. Undefined, with nothing run, if `diagnostics` has errors once the inputs are read. */
export async function runSuite(
  suite: Suite,
  options: SuiteRunOptions,
  diagnostics: Diagnostics,
): Promise<Results | undefined> {
  const evidence = readEvidence(options.evidence ?? [], diagnostics);
  const known = readKnownFailures(options.knownFailures, diagnostics);
  if (diagnostics.hasErrors) return undefined;
  const {
    system,
    filters,
    repeats,
    cases: tested,
  } = options.merge ? mergeShards(options.merge, suite) : await test(suite, options, diagnostics);
  const cases = tested.map((one) =>
    isFailure(one.outcome) && known.has(one.id) ? { ...one, knownFailure: known.get(one.id) } : one,
  );

  const ids = new Set(suite.cases.map(({ id }) => id));
  const outcomes = new Map(cases.map(({ id, outcome }) => [id, outcome]));
  const complete = select(suite.cases, filters).applicable.every(({ id }) => outcomes.has(id));
  const isStale = (id: string): boolean =>
    !ids.has(id) || outcomes.get(id) === 'passed' || outcomes.get(id) === 'unsupported';
  const head = {
    format: 'xtcekit-results',
    version: RESULTS_VERSION,
    tool: { name: 'xtcekit', version: packageVersion() },
    standard: STANDARD,
    date: outputDate().toISOString(),
    system,
    vectors: suite.vectors,
    features: suite.features,
    selection: compact({ complete, ...filters, features: options.features, database: options.db }),
    repeats,
  } as const;
  const body = {
    staleKnownFailures: [...known.keys()].filter(isStale),
    requirements: matrixOf({ all: suite.cases, results: cases, filters, repeats, evidence }),
    cases,
  };
  return { ...head, ...summarise({ ...head, ...body }), ...body };
}
