import { isRecord, type Diagnostic } from '../model/index.js';
import type { Failure, TranslationWarning } from './results.js';
import type { Case } from './suite/case.js';

/** A failure repeats at most this many. The results list them all. */
const MAX_WARNINGS_OF_FAILURE = 5;

const splitWords = (text: string): string[] => text.split(/[^\p{L}\d_-]+/u).filter(Boolean);

/** Each warning once, though many databases of a run may give it. */
export function listDistinctWarnings(warnings: Iterable<TranslationWarning>): TranslationWarning[] {
  const byText = new Map<string, TranslationWarning>();
  for (const { code, message } of warnings) byText.set(`${code} ${message}`, { code, message });
  return [...byText.values()];
}

/** The field at fault; or, where none is known, the packet or command and the values that it was given. */
function listSuspects({ exchanges }: Case, { field }: Pick<Failure, 'field'>): Set<string> {
  const names: unknown[] = [field?.replace(/\[\d+\]/g, '')];
  for (const { request, expect } of exchanges) {
    names.push(request.name, request.container, expect.container);
    const values = request.arguments ?? expect.raw ?? expect.eng;
    if (field === undefined && isRecord(values)) for (const name of Object.keys(values)) names.push(name);
  }
  return new Set(names.filter((name) => typeof name === 'string').flatMap(splitWords));
}

/** The warnings of a case's translation that name what failed, and so may be the cause. */
export function findRelatedWarnings(
  warnings: readonly Diagnostic[],
  one: Case,
  failure: Pick<Failure, 'field'>,
): TranslationWarning[] {
  const suspects = listSuspects(one, failure);
  const related = warnings.filter(({ message }) => splitWords(message).some((word) => suspects.has(word)));
  return listDistinctWarnings(related).slice(0, MAX_WARNINGS_OF_FAILURE);
}
