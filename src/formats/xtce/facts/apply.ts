import { reportDamaged, reportStale } from '../../../adapt/carried.js';
import { hasOnly, isCount, isListOf, isText, parseFactJson } from '../../../adapt/fact-json.js';
import { ItemReport } from '../../../adapt/item-report.js';
import { isRecord, type Annotated, type Diagnostics } from '../../../model/index.js';
import { XTCE_FACTS } from '../capabilities.js';
import { completesChecks } from '../earlier-checks.js';
import { OWN } from '../vocabulary.js';
import { digest, guard, openSealed, SEARCH_WINDOW, SKIPPED, type Data, type Fact } from './fact.js';

const isSet = (set: unknown): boolean =>
  isRecord(set) && Object.keys(set).every((key) => key !== '__proto__' && !SKIPPED.has(key));
const PLACE = { at: isListOf(isText), was: isText };
const isChange = hasOnly({ ...PLACE, set: isSet }, ['set']);
const isStretch = hasOnly({ ...PLACE, from: isCount, count: isCount, use: isListOf(isRecord) }, [
  'from',
  'count',
  'use',
]);
const areFacts = isListOf((fact) => isChange(fact) || isStretch(fact));

function locate(item: object, path: readonly string[]): unknown {
  return path.reduce<unknown>((data, step) => {
    if (Array.isArray(data)) return data.find((member: Data) => member.name === step);
    return isRecord(data) && Object.hasOwn(data, step) ? data[step] : undefined;
  }, item);
}

/** Where a stretch lies now: the matching place nearest to where it was. */
function findStretch(entries: readonly unknown[], { from = 0, count = 0, was }: Fact): number | undefined {
  for (let distance = 0; distance <= SEARCH_WINDOW; distance++) {
    for (const start of distance ? [from + distance, from - distance] : [from]) {
      if (start >= 0 && start + count <= entries.length && digest(entries.slice(start, start + count)) === was)
        return start;
    }
  }
  return undefined;
}

function assign(target: Data, set: Data): Data {
  for (const [key, value] of Object.entries(set)) {
    if (value === null) delete target[key];
    else target[key] = value;
  }
  return target;
}

/** The change that a fact about properties makes; undefined when it is stale. */
function changeFor(item: object, { at = [], was }: Fact, set: Data): (() => void) | undefined {
  const inAnnotations = at.at(-1) === 'annotations';
  const owner = locate(item, inAnnotations ? at.slice(0, -1) : at);
  if (!isRecord(owner)) return undefined;
  const isUnedited = guard(inAnnotations ? ((owner.annotations ?? {}) as Data) : owner, set) === was;
  if (!isUnedited && !(inAnnotations && completesChecks(owner, set))) return undefined;
  if (!inAnnotations) return () => assign(owner, set);
  return () => {
    const annotations = assign({ ...(owner.annotations as Data) }, set);
    assign(owner, { annotations: Object.keys(annotations).length > 0 ? annotations : null });
  };
}

function spliced(entries: readonly unknown[], stretches: readonly { start: number; fact: Fact }[]): unknown[] {
  const pieces: (readonly unknown[])[] = [];
  let next = 0;
  for (const { start, fact } of stretches.toSorted((a, b) => a.start - b.start)) {
    if (start < next) continue;
    pieces.push(entries.slice(next, start), fact.use ?? []);
    next = start + (fact.count ?? 0);
  }
  return [...pieces.flat(), ...entries.slice(next)];
}

/**
 * Changes the item in place. Every fact is checked against the standard item before any is applied. `isOverruled` is
 * asked about each too, for the edits that the item itself does not show.
 */
export function applyFacts(
  item: Annotated,
  text: string,
  name: string,
  diagnostics: Diagnostics,
  isOverruled: (set: Data) => boolean = () => false,
): void {
  const facts = parseFactJson<Fact[]>(openSealed(text) ?? '', areFacts);
  const report = ItemReport.named(name, item.source, diagnostics);
  if (!facts) return reportDamaged(XTCE_FACTS, OWN.facts, report);
  const { entries = [] } = item as { entries?: readonly unknown[] };
  const changes = facts.flatMap((fact) => {
    if (!fact.set) return [];
    const apply = isOverruled(fact.set) ? undefined : changeFor(item, fact, fact.set);
    return [{ keys: Object.keys(fact.set), apply }];
  });
  const stretches = facts.flatMap((fact) => (fact.set ? [] : [{ fact, start: findStretch(entries, fact) ?? -1 }]));
  const found = stretches.filter(({ start }) => start >= 0);

  // Entries are placed with the base in mind, and made-up ones serve the others, so there the layout is all or nothing.
  const identity = changes.find(({ keys }) => keys.includes('signature') || keys.includes('base'));
  const madeUp = stretches.some(({ fact }) => (fact.count ?? 0) > (fact.use?.length ?? 0));
  const layoutStands = (identity !== undefined && !identity.apply) || (madeUp && found.length < stretches.length);
  if (identity && layoutStands) identity.apply = undefined;
  for (const { apply } of changes) apply?.();
  if (found.length > 0 && !layoutStands) Object.assign(item, { entries: spliced(entries, found) });

  const stale = changes.flatMap(({ keys, apply }) => (apply ? [] : keys));
  if ((layoutStands ? 0 : found.length) < stretches.length) stale.push('entries');
  if (stale.length > 0) reportStale(XTCE_FACTS, [...new Set(stale)].join(', '), report);
}
