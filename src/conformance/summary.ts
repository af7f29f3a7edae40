import { REQUIRED_REPEATS } from './matrix.js';
import {
  isFailure,
  type CaseOutcome,
  type GivenTranslation,
  type RequirementOutcome,
  type Results,
  type Verdict,
} from './results.js';

type RunFindings = Omit<Results, 'verdict' | 'summary' | 'totals'>;

const CASE_WORDS: Readonly<Record<CaseOutcome, string>> = {
  passed: 'passed',
  wrongAnswer: 'answered wrongly',
  wrongfulRejection: 'wrongly refused',
  unsupported: 'not supported',
  crash: 'crashed',
  timeout: 'timed out',
  malformedReply: 'with a malformed reply',
  notRun: 'not run',
};

const REQUIREMENT_WORDS: Readonly<Record<RequirementOutcome, string>> = {
  passed: 'passed',
  failed: 'failed',
  notSupported: 'not supported',
  notApplicable: 'not applicable',
  needsEvidence: 'in need of evidence',
  notRun: 'not run in full',
};

/** How many items had each outcome, as numbers and in words. */
function countOutcomes<Key extends string>(
  words: Readonly<Record<Key, string>>,
  items: readonly { outcome: Key }[],
): { counts: Record<Key, number>; text: string } {
  const keys = Object.keys(words) as Key[];
  const counts = Object.fromEntries(keys.map((key) => [key, 0])) as Record<Key, number>;
  for (const { outcome } of items) counts[outcome]++;
  const phrases = keys.filter((key) => counts[key] > 0).map((key) => `${counts[key]} ${words[key]}`);
  return { counts, text: phrases.join(', ') };
}

function verdictOf({ cases, staleKnownFailures }: RunFindings): Verdict {
  if (staleKnownFailures.length > 0 || cases.some(({ outcome }) => isFailure(outcome))) return 'failed';
  const showedSomething = cases.some(({ outcome }) => outcome === 'passed');
  return showedSomething && !cases.some(({ outcome }) => outcome === 'notRun') ? 'passed' : 'inconclusive';
}

function describeTranslation({ dialect, warnings }: GivenTranslation): string {
  const given = `The system was given xtcekit's translation of the databases into the ${dialect} dialect, so the run tests the two together.`;
  if (warnings.length === 0) return given;
  return `${given} Warnings of the translation, which the report lists: ${warnings.length}.`;
}

/** The verdict, and the sentences that keep it from saying more than was tested. */
export function summarise(findings: RunFindings): Pick<Results, 'verdict' | 'summary' | 'totals'> {
  const { cases, requirements, selection, system, translation, repeats, vectors, staleKnownFailures } = findings;
  const byCase = countOutcomes(CASE_WORDS, cases);
  const byRequirement = countOutcomes(REQUIREMENT_WORDS, requirements);
  const open = requirements.filter(({ outcome }) => outcome === 'needsEvidence');
  const tested = open.filter(({ test }) => test === 'passed').length;
  const claimed = open.filter(({ evidence }) => evidence.length > 0).length;
  const known = cases.filter(({ knownFailure }) => knownFailure !== undefined).length;
  const summary = [
    `Cases: ${byCase.text}.`,
    `Requirements: ${byRequirement.text}.`,
    cases.find(({ outcome }) => outcome === 'notRun')?.note,
    system.capabilities.length === 0 && 'The system declared no capabilities, so nothing was tested.',
    open.length > 0 &&
      `This run alone does not show conformance. Of those that need evidence, ${tested} passed all their cases and ${open.length - tested} have none.`,
    claimed > 0 && `Evidence is attached for ${claimed} of them. It is the submitter's claim, and was not checked.`,
    !selection.complete && 'Only a part of the suite was selected.',
    repeats < REQUIRED_REPEATS && 'Each case was put once, and section 4 asks for twice.',
    system.link === 'builtin' && "The system under test was xtcekit's own codec.",
    system.link === 'replies' && 'The replies came from a file: the harness did not see them made.',
    translation && describeTranslation(translation),
    vectors.some(({ generated }) => generated) &&
      "The expected values for the user's database came from xtcekit's codec.",
    known > 0 && `Listed as known: ${known} of the failures. They are still failures.`,
    staleKnownFailures.length > 0 &&
      `The known-failures list is stale: ${staleKnownFailures.length} of its entries did not fail.`,
  ].filter((line) => typeof line === 'string');
  return {
    verdict: verdictOf(findings),
    summary,
    totals: { requirements: byRequirement.counts, cases: byCase.counts },
  };
}

/** Whether a CI job should go on: the verdict is a pass, or every failure is known and all else ran. */
export function isAsExpected({ verdict, cases, staleKnownFailures }: Results): boolean {
  if (verdict !== 'failed') return verdict === 'passed';
  const isSurprise = ({ outcome, knownFailure }: Results['cases'][number]): boolean =>
    outcome === 'notRun' || (isFailure(outcome) && knownFailure === undefined);
  return staleKnownFailures.length === 0 && !cases.some(isSurprise);
}
