import { createHash } from 'node:crypto';
import { formatFactJson } from '../../../adapt/fact-json.js';
import { isRecord, toModelJson, withoutSources } from '../../../model/index.js';

/*
 * A fact is one difference between an item in the source and the same item as standard XTCE gives it back. Facts are
 * found by comparing the two, so they cover whatever the model holds. Each names, by a digest, the standard value that
 * it stands for, and lapses when an edit changes that value.
 */

/** JSON may hold U+FFFE and U+FFFF as they are, but XML may not. */
export function jsonForXml(data: unknown): string {
  return formatFactJson(data, /[\ufffe\uffff]/g);
}

export type Data = Record<string, unknown>;

export interface Fact {
  /** Down from the item: properties, and the names of arguments and members. */
  readonly at?: readonly string[];
  /** The digest of what `set` or `use` replaces. Absent when that is nothing. */
  readonly was?: string;
  /** New values by property; null takes one away. */
  readonly set?: Data;
  /** Or, for a stretch of the list of entries: where it began, its length, and what takes its place. */
  readonly from?: number;
  readonly count?: number;
  readonly use?: readonly unknown[];
}

/** Types have facts of their own, and the rest are not facts of the item. */
export const SKIPPED = new Set(['source', 'type', 'element', 'container', 'host', 'system']);
/** Properties that only make sense together, so that an edit to one voids the facts about all. */
const TIES = [
  ['base', 'signature', 'topic'],
  ['kind', 'encoding', 'scale', 'offset', 'fine'],
  ['toEng', 'toRaw'],
  ['ranges', 'onRaw', 'masks', 'states'],
];
/** How many entries away a match is looked for. */
export const SEARCH_WINDOW = 64;

function sorted(data: unknown): unknown {
  if (Array.isArray(data)) return data.map(sorted);
  if (!isRecord(data)) return data;
  return Object.fromEntries(
    Object.keys(data)
      .sort()
      .map((key) => [key, sorted(data[key])]),
  );
}

function hash(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 12);
}

/** Facts go into the model unexamined, so each text is a check value, a space and the JSON. */
export function seal(facts: unknown): string {
  const json = jsonForXml(facts);
  return `${hash(json)} ${json}`;
}

/** The JSON of a sealed text; undefined when it was altered. */
export function openSealed(text: string): string | undefined {
  const [, check, json = ''] = /^(\w+) (.*)$/s.exec(text.trim()) ?? [];
  return check === hash(json) ? json : undefined;
}

export function digest(values: readonly unknown[]): string | undefined {
  return values.every((value) => value === undefined) ? undefined : hash(toModelJson(sorted(withoutSources(values))));
}

export const tiedTo = (key: string): string[] => TIES.find((keys) => keys.includes(key)) ?? [key];

/** The digest of the standard values that a set of new ones rests on. */
export function guard(standard: Data, set: Data): string | undefined {
  return digest([...new Set(Object.keys(set).flatMap(tiedTo))].map((key) => standard[key]));
}
