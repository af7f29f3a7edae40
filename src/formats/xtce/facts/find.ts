import { isRecord, sameData, VERBATIM_KEYS, withoutSources } from '../../../model/index.js';
import { digest, guard, seal, SEARCH_WINDOW, SKIPPED, tiedTo, type Data, type Fact } from './fact.js';

const NAMED_LISTS = new Set(['arguments', 'members']);
const NESTED = new Set(['alarm', 'calibrator', 'header']);

/** The nearest pair of equal entries from two positions. */
function nextMatch(
  standard: readonly unknown[],
  source: readonly unknown[],
  i: number,
  j: number,
): [number, number] | undefined {
  for (let distance = 1; distance <= SEARCH_WINDOW; distance++) {
    for (let ahead = 0; ahead <= distance; ahead++) {
      const [a, b] = [i + ahead, j + distance - ahead];
      if (a < standard.length && b < source.length && sameData(standard[a], source[b])) return [a, b];
    }
  }
  return undefined;
}

/** Entries are compared stretch by stretch, so that an edit to one leaves the facts about the others standing. */
function entryFacts(
  standard: readonly unknown[],
  source: readonly unknown[],
  at: readonly string[],
  facts: Fact[],
): void {
  const stretch = (from: number, to: number, use: readonly unknown[]): void =>
    void facts.push({ at, from, count: to - from, was: digest(standard.slice(from, to)), use: withoutSources(use) });
  if (standard.length === source.length) {
    return source.forEach((entry, index) => sameData(standard[index], entry) || stretch(index, index + 1, [entry]));
  }
  for (let [i, j] = [0, 0]; i < standard.length || j < source.length;) {
    if (i < standard.length && j < source.length && sameData(standard[i], source[j])) [i, j] = [i + 1, j + 1];
    else {
      const [a, b] = nextMatch(standard, source, i, j) ?? [standard.length, source.length];
      stretch(i, a, source.slice(j, b));
      [i, j] = [a, b];
    }
  }
}

function compare(standard: Data, source: Data, at: readonly string[], facts: Fact[]): void {
  const sets = new Map<string, Data>();
  const inAnnotations = at.at(-1) === 'annotations';
  for (const key of new Set([...Object.keys(source), ...Object.keys(standard)])) {
    const [read, wanted] = [standard[key], source[key]];
    if (SKIPPED.has(key) || (key === 'name' && wanted === undefined)) continue;
    if (NAMED_LISTS.has(key) && Array.isArray(read) && Array.isArray(wanted) && read.length === wanted.length) {
      read.forEach((item: Data, index) => compare(item, wanted[index] as Data, [...at, key, String(item.name)], facts));
    } else if (sameData(read, wanted)) continue;
    else if (key === 'annotations') compare((read ?? {}) as Data, (wanted ?? {}) as Data, [...at, key], facts);
    else if (NESTED.has(key) && isRecord(read) && isRecord(wanted)) compare(read, wanted, [...at, key], facts);
    else if (key === 'entries') entryFacts(read as unknown[], wanted as unknown[], [...at, key], facts);
    else {
      const group = inAnnotations && read === undefined ? '' : tiedTo(key).join();
      sets.set(group, {
        ...sets.get(group),
        [key]: wanted === undefined ? null : VERBATIM_KEYS.has(key) ? wanted : withoutSources(wanted),
      });
    }
  }
  for (const set of sets.values()) {
    facts.push({ at: at.length > 0 ? at : undefined, was: guard(standard, set), set });
  }
}

/** What turns `standard` into `source`; undefined when they agree. */
export function findFacts(standard: object, source: object): string | undefined {
  const facts: Fact[] = [];
  compare(standard as Data, source as Data, [], facts);
  return facts.length > 0 ? seal(facts) : undefined;
}
