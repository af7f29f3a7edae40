import type { CaseResult, EvidenceClaim, RequirementResult } from '../../conformance/results.js';
import { h, joined, type Html } from '../html/markup.js';
import { badge, counted, grouped, table } from '../html/parts.js';
import { CASE_OUTCOMES, REQUIREMENT_OUTCOMES, clipped } from './words.js';

/** The id of each failed case's details in the page. */
export type FailureIds = ReadonlyMap<CaseResult, string>;

function claim({ claim: text, by, date, reference, file }: EvidenceClaim): Html {
  const source = joined([by, date, reference, file && `${file.path} (SHA-256 ${file.sha256})`], ' · ');
  return h('div.claim', h('small', h('b', "The submitter's claim, not checked by this run")), text, h('small', source));
}

/** A table of cases, folded away under their count. */
export function caseList(cases: readonly CaseResult[], failureIds: FailureIds): Html {
  const failedFirst = cases.toSorted((a, b) => Number(failureIds.has(b)) - Number(failureIds.has(a)));
  const rows = failedFirst.map((result) => {
    const id = failureIds.get(result);
    const name = h('code', result.id);
    return [
      id ? h('a', { href: `#${id}` }, name) : name,
      [result.scenario, result.origin && h('small', result.origin), result.note && h('small', clipped(result.note))],
      result.role,
      badge(...CASE_OUTCOMES[result.outcome]),
    ];
  });
  const list = table(['Case', 'Scenario', 'Role', 'Outcome'], rows);
  return h('details', h('summary', counted(cases.length, 'case')), list);
}

function firstFailure(cases: readonly CaseResult[], failureIds: FailureIds): Html {
  const first = cases.find((result) => failureIds.has(result));
  const link = first && h('a', { href: `#${failureIds.get(first)}` }, 'First failure');
  return first && h('small.first-failure', link, `: ${clipped(first.failure?.message ?? '')}`);
}

function requirementRows(
  requirement: RequirementResult,
  id: string,
  cases: readonly CaseResult[],
  failureIds: FailureIds,
): Html {
  const { title, section, methods, outcome, reason, evidence, applicability } = requirement;
  const { total, passed } = requirement.cases;
  const method = methods.length > 0 ? `By ${methods.join(' and ')}` : 'No verification method is given';
  const systems = applicability.map(({ system, missions }) =>
    missions.length ? `${system} (${missions.join(', ')})` : system,
  );
  const main = h(
    'tr',
    h('td', h('b', requirement.id), h('small', section)),
    h('td', title, h('small', { title: systems.length > 0 && `Applies to ${systems.join(', ')}` }, method)),
    h(
      'td',
      badge(...REQUIREMENT_OUTCOMES[outcome]),
      total > 0 && h('small', `${grouped(passed)} of ${grouped(total)} passed`),
    ),
    h('td', reason, firstFailure(cases, failureIds), evidence.map(claim)),
  );
  const list = cases.length > 0 && h('tr.cases', h('td'), h('td', { colspan: 3 }, caseList(cases, failureIds)));
  return h('tbody', { id, 'data-outcome': outcome }, main, list);
}

export function requirementId(id: string): string {
  return `requirement-${id.replace(/[^A-Za-z0-9-]/g, (character) => `_${character.charCodeAt(0)}_`)}`;
}

export function matrix(
  requirements: readonly RequirementResult[],
  casesOf: ReadonlyMap<string, readonly CaseResult[]>,
  failureIds: FailureIds,
): Html {
  const headings = ['Requirement', 'Title', 'Outcome', 'What was shown'].map((heading) => h('th', heading));
  const rows = requirements.map((it) =>
    requirementRows(it, requirementId(it.id), casesOf.get(it.id) ?? [], failureIds),
  );
  return h('table.matrix', h('thead', h('tr', headings)), rows);
}
