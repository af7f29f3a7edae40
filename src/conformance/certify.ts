import { outputDate } from '../io/date.js';
import { readInputFile } from '../io/files.js';
import { packageVersion } from '../io/package-files.js';
import { compact, type Diagnostics } from '../model/index.js';
import { STANDARD } from './catalogue.js';
import type { Claims } from './claims.js';
import type { Judgement } from './judge/judge.js';
import type { Link } from './links/link.js';
import { builtinLink, repliesLink } from './links/other-links.js';
import { processLink } from './links/process-link.js';
import { matrixOf, REQUIRED_REPEATS } from './matrix.js';
import { isFailure, RESULTS_VERSION, type CaseResult, type Results } from './results.js';
import { runCases, type RunContext } from './run.js';
import { readFilters, rerunCommand, type CertifySettings } from './settings.js';
import { mergeShards, type Tested } from './shards.js';
import { roleOf, type Case } from './suite/case.js';
import { select } from './suite/select.js';
import type { Suite } from './suite/suite.js';
import { summarise } from './summary.js';

const DEFAULT_TIMEOUT_SECONDS = 10;

const HANDSHAKE: Case = {
  id: 'protocol/handshake',
  feature: 'Adapter protocol',
  scenario: 'The system names itself and declares its capabilities',
  location: 'docs/adapter-protocol.md',
  requirements: [],
  tags: [],
  exchanges: [],
};

async function openLink(
  { adapter, replies, timeoutSeconds }: CertifySettings,
  diagnostics: Diagnostics,
): Promise<Link> {
  if (replies !== undefined) return repliesLink(readInputFile(replies), diagnostics);
  return adapter === undefined ? builtinLink() : processLink(adapter, timeoutSeconds ?? DEFAULT_TIMEOUT_SECONDS);
}

function resultOf(
  one: Case,
  { outcome, note, failure }: Judgement,
  settings: CertifySettings,
  rerunId = one.id,
): CaseResult {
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
    failure: failure && compact({ ...failure, rerun: rerunCommand(settings, rerunId) }),
  });
}

async function test(suite: Suite, settings: CertifySettings, context: RunContext): Promise<Tested> {
  const { repeats = REQUIRED_REPEATS } = settings;
  const filters = readFilters(settings);
  const { selected } = select(suite.cases, filters);
  const link = await openLink(settings, context.diagnostics);
  const { handshake, handshakeFault, restarts, translation, judgements } = await runCases(
    link,
    selected,
    repeats,
    context,
  );
  const cases = Array.from(judgements, ([one, judgement]) => resultOf(one, judgement, settings));
  // Any one case begins with the handshake.
  if (handshakeFault) cases.unshift(resultOf(HANDSHAKE, handshakeFault, settings, selected[0]?.id));
  const identity = { name: 'an unidentified system', capabilities: [], ...handshake };
  const system = compact({ ...identity, link: link.kind, source: settings.replies ?? settings.adapter, restarts });
  return { system, translation, filters, repeats, cases };
}

/** Puts a suite to a system, or joins the shards that did. */
export async function runSuite(
  suite: Suite,
  { evidence, knownFailures: known }: Claims,
  settings: CertifySettings,
  context: RunContext,
): Promise<Results> {
  const tested = settings.merge ? mergeShards(settings.merge, suite) : await test(suite, settings, context);
  const { system, translation, filters, repeats } = tested;
  const cases = tested.cases.map((one) =>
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
    ...(translation && { translation }),
    vectors: suite.vectors,
    features: suite.features,
    selection: compact({ complete, ...filters, features: settings.features, database: settings.db }),
    repeats,
  } as const;
  const body = {
    staleKnownFailures: [...known.keys()].filter(isStale),
    requirements: matrixOf(suite.cases, tested, evidence),
    cases,
  };
  return { ...head, ...summarise({ ...head, ...body }), ...body };
}
