import { shown, valueOf, type Placed } from '../delivery/rows.js';
import type { Key } from './lookup.js';

/** A statement about one row that can put itself into words, as a premise ("is") or as a demand ("must be"). */
export interface RowCondition<C extends string> {
  readonly columns: readonly C[];
  holds(row: Placed): boolean;
  words(verb: 'is' | 'must be'): string;
}

export function listOf(items: readonly Key[], conjunction = 'or'): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}`;
}

export function satisfies<const C extends string>(
  column: C,
  phrase: string,
  test: (value: Key) => boolean,
): RowCondition<C> {
  return {
    columns: [column],
    holds: (row) => test(valueOf(row, column)),
    words: (verb) => `${column} ${verb} ${phrase}`,
  };
}

export function is<const C extends string>(column: C, ...choices: Key[]): RowCondition<C> {
  return satisfies(column, listOf(choices), (value) => choices.includes(value));
}

export function isNot<const C extends string>(column: C, ...choices: Key[]): RowCondition<C> {
  return satisfies(column, `other than ${listOf(choices)}`, (value) => !choices.includes(value));
}

/** This and the other comparisons let an empty cell pass, as SQL does. */
export function atMost<const C extends string>(column: C, limit: number): RowCondition<C> {
  return satisfies(column, `at most ${limit}`, (value) => value === undefined || Number(value) <= limit);
}

export function atLeast<const C extends string>(column: C, limit: number): RowCondition<C> {
  return satisfies(column, `at least ${limit}`, (value) => value === undefined || Number(value) >= limit);
}

export function matches<const C extends string>(column: C, pattern: RegExp, phrase: string): RowCondition<C> {
  return satisfies(column, phrase, (value) => value === undefined || pattern.test(String(value)));
}

function combine<C extends string>(parts: readonly RowCondition<C>[], conjunction: 'and' | 'or'): RowCondition<C> {
  return {
    columns: parts.flatMap((part) => part.columns),
    holds: (row) =>
      conjunction === 'and' ? parts.every((part) => part.holds(row)) : parts.some((part) => part.holds(row)),
    words: (verb) => parts.map((part) => part.words(verb)).join(conjunction === 'and' ? ' and ' : ', or '),
  };
}

export function both<A extends string, B extends string>(a: RowCondition<A>, b: RowCondition<B>): RowCondition<A | B> {
  return combine<A | B>([a, b], 'and');
}

export function either<A extends string, B extends string>(
  a: RowCondition<A>,
  b: RowCondition<B>,
): RowCondition<A | B> {
  return combine<A | B>([a, b], 'or');
}

function presence<C extends string>(
  columns: readonly C[],
  state: 'given' | 'empty',
  conjunction: 'and' | 'or',
): RowCondition<C> {
  const parts = columns.map((column) =>
    satisfies(column, state, (value) => (value === undefined) === (state === 'empty')),
  );
  const plural = columns.length > 1 && conjunction === 'and';
  return {
    ...combine(parts, conjunction),
    words: (verb) => `${listOf(columns, conjunction)} ${plural && verb === 'is' ? 'are' : verb} ${state}`,
  };
}

export function given<const C extends string>(...columns: C[]): RowCondition<C> {
  return presence(columns, 'given', 'and');
}

export function anyGiven<const C extends string>(...columns: C[]): RowCondition<C> {
  return presence(columns, 'given', 'or');
}

export function empty<const C extends string>(...columns: C[]): RowCondition<C> {
  return presence(columns, 'empty', 'and');
}

interface Ordering {
  readonly strict?: boolean;
  /** For columns that hold times. */
  readonly parseTime?: (text: string) => number;
}

/** The columns that are given rise. */
export function ordered<const C extends string>(columns: readonly C[], ordering: Ordering = {}): RowCondition<C> {
  const { strict = true, parseTime } = ordering;
  const phrase = parseTime ? 'before' : 'below';
  const rank = (value: string | number): number => (parseTime ? parseTime(String(value)) : Number(value));
  const relations = columns.slice(1).map((column) => `${strict ? phrase : 'at most'} ${column}`);
  const isOutOfOrder = (earlier: number, later: number): boolean => (strict ? later <= earlier : later < earlier);
  return {
    columns,
    holds(row) {
      const values = columns.map((column) => valueOf(row, column));
      const ranks = values.filter((value) => value !== undefined).map(rank);
      return !ranks.some((later, at) => at > 0 && isOutOfOrder(ranks[at - 1] as number, later));
    },
    words: (verb) => `${columns[0]} ${verb} ${relations.join(', ')}`,
  };
}

/** The demand in words, with what the row has in its columns; false if the row meets it. */
export function unmet(demand: RowCondition<string>, row: Placed): string | false {
  if (demand.holds(row)) return false;
  const values = [...new Set(demand.columns)].map((column) => shown(valueOf(row, column)));
  return `${demand.words('must be')} (${values.length === 1 ? 'it is' : 'they are'} ${listOf(values, 'and')})`;
}
