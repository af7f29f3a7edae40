import { applies, CATALOGUE, type Requirement } from './catalogue.js';
import { isFailure, type CaseResult, type EvidenceClaim, type RequirementResult, type TestOutcome } from './results.js';
import type { Case } from './suite/case.js';
import type { Filters } from './settings.js';

/** Section 4 asks for each condition at least twice. */
export const REQUIRED_REPEATS = 2;

interface Tally {
  total: number;
  passed: number;
  failed: number;
  unsupported: number;
  /** The standard's own cases, and those of them that passed. A user's cases never stand in for them. */
  standard: number;
  standardPassed: number;
}

export interface MatrixInput {
  readonly all: readonly Case[];
  readonly results: readonly CaseResult[];
  readonly filters: Filters;
  readonly repeats: number;
  readonly evidence: ReadonlyMap<string, readonly EvidenceClaim[]>;
}

function talliesOf({ all, results }: MatrixInput): Map<string, Tally> {
  const outcomes = new Map(results.map(({ id, outcome }) => [id, outcome]));
  const tallies = new Map(
    CATALOGUE.map(({ id }) => [id, { total: 0, passed: 0, failed: 0, unsupported: 0, standard: 0, standardPassed: 0 }]),
  );
  for (const { id, requirements, own } of all) {
    const outcome = outcomes.get(id) ?? 'notRun';
    for (const tally of new Set(requirements.flatMap((requirement) => tallies.get(requirement) ?? []))) {
      tally.total++;
      if (outcome === 'passed' || outcome === 'unsupported') tally[outcome]++;
      else if (isFailure(outcome)) tally.failed++;
      if (!own) tally.standard++;
      if (!own && outcome === 'passed') tally.standardPassed++;
    }
  }
  return tallies;
}

function testOutcome({ passed, failed, unsupported, standard, standardPassed }: Tally, repeats: number): TestOutcome {
  if (failed > 0) return 'failed';
  if (standard === 0) return 'none';
  if (standardPassed === standard && repeats >= REQUIRED_REPEATS) return 'passed';
  if (passed > 0) return 'partial';
  return unsupported > 0 ? 'notSupported' : 'notRun';
}

/** Why a run cannot close a requirement, however its cases go. */
function stillNeeded({ methods, beyondTest }: Requirement): string | undefined {
  const reasons = [methods.includes('inspection') && 'section 4 calls for an inspection', beyondTest].filter(Boolean);
  return reasons.length > 0 ? reasons.join(', and ') : undefined;
}

function conclude(
  requirement: Requirement,
  tally: Tally,
  test: TestOutcome,
): Pick<RequirementResult, 'outcome' | 'reason'> {
  const { total, passed, failed, unsupported, standard, standardPassed } = tally;
  const needed = stillNeeded(requirement);
  const evidence = needed ? ` It needs evidence: ${needed}.` : '';
  if (test === 'failed') return { outcome: 'failed', reason: `${failed} of its ${total} cases failed.` };
  if (test === 'none') return { outcome: 'needsEvidence', reason: `The suite has no case for it.${evidence}` };
  if (test === 'passed') {
    const shown =
      passed === total ? `All ${total} cases passed.` : `All ${standard} of the standard suite's cases passed.`;
    return { outcome: needed ? 'needsEvidence' : 'passed', reason: shown + evidence };
  }
  if (standardPassed === standard) {
    return {
      outcome: 'notRun',
      reason: `Its cases passed once, and section 4 asks for each at least twice.${evidence}`,
    };
  }
  if (unsupported > 0) {
    const reason = `The system does not support ${unsupported} of its ${total} cases; ${passed} passed.${evidence}`;
    return { outcome: 'notSupported', reason };
  }
  return { outcome: 'notRun', reason: `${total - passed} of its ${total} cases were not run.${evidence}` };
}

/** Every requirement's outcome. */
export function matrixOf(input: MatrixInput): RequirementResult[] {
  const { filters, repeats, evidence } = input;
  const tallies = talliesOf(input);
  const scope = [filters.system, filters.mission].filter(Boolean).join(' in ');
  return CATALOGUE.map((requirement) => {
    const { beyondTest: _beyondTest, ...facts } = requirement;
    const tally = tallies.get(requirement.id) as Tally;
    const { total, passed, failed, unsupported } = tally;
    const test = testOutcome(tally, repeats);
    const conclusion = applies(requirement, filters)
      ? conclude(requirement, tally, test)
      : { outcome: 'notApplicable' as const, reason: `Appendix C does not apply it to ${scope}.` };
    return {
      ...facts,
      ...conclusion,
      test,
      cases: { total, passed, failed, unsupported },
      evidence: evidence.get(facts.id) ?? [],
    };
  });
}
