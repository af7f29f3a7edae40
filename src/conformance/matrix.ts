import { groupByEach } from '../model/index.js';
import { applies, CATALOGUE, type Requirement } from './catalogue.js';
import type { Claims } from './claims.js';
import { isFailure, type CaseOutcome, type RequirementResult, type TestOutcome } from './results.js';
import type { Tested } from './shards.js';
import type { Case } from './suite/case.js';

/** Section 4 asks for each condition at least twice. */
export const REQUIRED_REPEATS = 2;

type CaseCounts = RequirementResult['cases'] & {
  /** The standard's own cases, and those of them that passed. A user's cases never stand in for them. */
  readonly standard: number;
  readonly standardPassed: number;
};

function countCases(cases: readonly Case[], outcomes: ReadonlyMap<string, CaseOutcome>): CaseCounts {
  const standard = cases.filter(({ own }) => !own);
  return {
    total: cases.length,
    passed: cases.filter(({ id }) => outcomes.get(id) === 'passed').length,
    failed: cases.filter(({ id }) => isFailure(outcomes.get(id) ?? 'notRun')).length,
    unsupported: cases.filter(({ id }) => outcomes.get(id) === 'unsupported').length,
    standard: standard.length,
    standardPassed: standard.filter(({ id }) => outcomes.get(id) === 'passed').length,
  };
}

function testOutcome(counts: CaseCounts, repeats: number): TestOutcome {
  const { passed, failed, unsupported, standard, standardPassed } = counts;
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
  counts: CaseCounts,
  test: TestOutcome,
): Pick<RequirementResult, 'outcome' | 'reason'> {
  const { total, passed, failed, unsupported, standard, standardPassed } = counts;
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
    const reason = `Its cases passed once, and section 4 asks for each at least twice.${evidence}`;
    return { outcome: 'notRun', reason };
  }
  if (unsupported > 0) {
    const reason = `The system does not support ${unsupported} of its ${total} cases; ${passed} passed.${evidence}`;
    return { outcome: 'notSupported', reason };
  }
  return { outcome: 'notRun', reason: `${total - passed} of its ${total} cases were not run.${evidence}` };
}

/** Every requirement's outcome. */
export function matrixOf(all: readonly Case[], tested: Tested, evidence: Claims['evidence']): RequirementResult[] {
  const { filters, repeats } = tested;
  const outcomes = new Map(tested.cases.map(({ id, outcome }) => [id, outcome]));
  const traced = groupByEach(all, ({ requirements }) => new Set(requirements));
  const scope = [filters.system, filters.mission].filter(Boolean).join(' in ');
  return CATALOGUE.map((requirement) => {
    const { beyondTest: _beyondTest, ...facts } = requirement;
    const counts = countCases(traced.get(facts.id) ?? [], outcomes);
    const { standard: _standard, standardPassed: _standardPassed, ...cases } = counts;
    const test = testOutcome(counts, repeats);
    const conclusion = applies(requirement, filters)
      ? conclude(requirement, counts, test)
      : { outcome: 'notApplicable' as const, reason: `Appendix C does not apply it to ${scope}.` };
    return { ...facts, ...conclusion, test, cases, evidence: evidence.get(facts.id) ?? [] };
  });
}
