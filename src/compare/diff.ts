import { forEachAnnotation, namespaceOf } from '../model/annotations.js';
import type { State } from '../model/data-type.js';
import type { Database } from '../model/database.js';
import type { SourceLocation } from '../model/diagnostics.js';
import { canonical, meaningsOf, withoutPresentation, type ItemKind } from './meaning.js';
import { isRecord, sameData, toModelJson } from '../model/plain-data.js';
import { isNumeric } from '../model/value.js';

export interface Difference {
  readonly change: 'added' | 'removed' | 'changed';
  readonly kind: ItemKind;
  readonly name: string;
  /** For a change: which property, such as `type.alarm.ranges[0].max.value`, and its two values as JSON. */
  readonly property?: string;
  readonly before?: string;
  readonly after?: string;
  readonly sourceBefore?: SourceLocation;
  readonly sourceAfter?: SourceLocation;
}

/** The first state that holds a value labels it, and a label is sent as its first state. */
function anyOrder(states: readonly State[]): boolean {
  const sorted = states.toSorted((a, b) => (a.value < b.value ? -1 : 1));
  const overlaps = sorted.some(({ value, maxValue = value }, at) => maxValue >= (sorted[at + 1]?.value ?? NaN));
  return !overlaps && new Set(states.map(({ label }) => label)).size === states.length;
}

/** Lists that are sets. */
const UNORDERED = /\.(conditions|masks|ranges|validRanges|assignments|states)$/;

function isReordering(before: readonly unknown[], after: readonly unknown[], path: string): boolean {
  const list = UNORDERED.exec(path)?.[1];
  if (!list || path.includes('initialValue') || sameData(before, after)) return false;
  const sorted = (items: readonly unknown[]): string => items.map(canonical).sort().join();
  return sorted(before) === sorted(after) && (list !== 'states' || anyOrder(before as State[]));
}

/** Past 2^53, one format may give as an integer what another gives as a float. */
function sameScalar(a: unknown, b: unknown): boolean {
  if (isNumeric(a) && isNumeric(b) && typeof a !== typeof b) return (a <= b && a >= b) || String(a) === String(b);
  return a === b || Object.is(a, b);
}

function* changes(before: unknown, after: unknown, path: string): Generator<[string, unknown, unknown]> {
  if (Array.isArray(before) && Array.isArray(after) && isReordering(before, after, path)) return;
  if (Array.isArray(before) && Array.isArray(after) && before.length === after.length) {
    for (const [index, element] of before.entries()) yield* changes(element, after[index], `${path}[${index}]`);
  } else if (isRecord(before) && isRecord(after)) {
    for (const key of new Set([...Object.keys(before), ...Object.keys(after)])) {
      yield* changes(before[key], after[key], path && !key.startsWith('[') ? `${path}.${key}` : path + key);
    }
  } else if (!sameScalar(before, after)) yield [path, before, after];
}

function namespacesOf(database: Database): Set<string> {
  const namespaces = new Set<string>();
  forEachAnnotation(database, (key) => namespaces.add(namespaceOf(key)));
  return namespaces;
}

/**
 * How two databases differ in meaning and documentation. The order of items, the names of types and sets, and the way
 * a layout is built are no difference. A header, major frames and a format's own facts are compared when both sides
 * have some.
 */
export function diffDatabases(before: Database, after: Database): Difference[] {
  const inAfter = namespacesOf(after);
  const namespaces = new Set([...namespacesOf(before)].filter((namespace) => inAfter.has(namespace)));
  const both = (has: (database: Database) => unknown): boolean => !!has(before) && !!has(after);
  const comparable = (database: Database): Database => ({
    ...database,
    header: both(({ header }) => header) ? database.header : undefined,
    framing: both(({ framing }) => framing?.majorFrames) ? database.framing : undefined,
  });
  const [left, right] = [meaningsOf(comparable(before)), meaningsOf(comparable(after))];
  const show = (value: unknown): string | undefined => (value === undefined ? undefined : toModelJson(value));

  const differences: Difference[] = [];
  for (const kind of Object.keys(left) as ItemKind[]) {
    for (const name of new Set([...left[kind].keys(), ...right[kind].keys()])) {
      const [old, now] = [left[kind].get(name), right[kind].get(name)];
      const about = { kind, name, sourceBefore: old?.item.source, sourceAfter: now?.item.source };
      if (!old || !now) {
        if (!(old ?? now)?.optional) differences.push({ change: old ? 'removed' : 'added', ...about });
        continue;
      }
      const found = changes(withoutPresentation(old.data, namespaces), withoutPresentation(now.data, namespaces), '');
      for (const [property, a, b] of found) {
        differences.push({ change: 'changed', ...about, property, before: show(a), after: show(b) });
      }
    }
  }
  return differences;
}

export function describeDifference({ change, kind, name, property, before, after }: Difference): string {
  const item = `${change} ${kind}${name ? ` ${name}` : ''}`;
  return change === 'changed' ? `${item}: ${property}: ${before ?? 'none'} -> ${after ?? 'none'}` : item;
}
