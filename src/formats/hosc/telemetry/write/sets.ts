import { sameData, type Context } from '../../../../model/index.js';
import type { Selector } from '../read/selectors.js';
import { holdsValues } from './bounds.js';
import type { MeasurementLeaf, Leaves } from './leaves.js';
import { closed, selectionOf } from './selectors.js';
import { codeOf, statesOf } from './states.js';
import type { TlmDelivery } from './target.js';

const MAX_SETS = 32;

/** The cells of a set, and the number that it had in its delivery. */
export interface Hinted<T> {
  readonly cells: T;
  readonly hint?: number | undefined;
}

export interface Switched<T> extends Hinted<T> {
  readonly selector: Selector;
}

export function hintOf(token: string | undefined): number | undefined {
  const digits = /(?:^|:)(\d\d?)$/.exec(token ?? '')?.[1];
  return digits === undefined ? undefined : Number(digits);
}

/** The tokens of the default and of each context; none if the contexts have been added to or removed since. */
export function tokensOf(list: string | undefined, contexts: readonly unknown[] = []): string[] {
  const tokens = list?.split(' ') ?? [];
  return tokens.length === contexts.length + 1 ? tokens : [];
}

/** Numbers the sets of one measurement. */
export class SetNumbers<T> {
  readonly sets = new Map<number, T>();
  readonly #hinted: ReadonlySet<number | undefined>;
  readonly #switched = new Set<number>();

  /** `kept` are the numbers of the unused sets. */
  constructor(
    hints: readonly (number | undefined)[],
    readonly kept: ReadonlySet<number>,
  ) {
    this.#hinted = new Set(hints);
  }

  /** Undefined when all are taken. A set has one row of a switch table at most. */
  number({ cells, hint }: Hinted<T>, isSwitched = false): number | undefined {
    const isFree = (number: number): boolean => !this.sets.has(number) && !this.kept.has(number);
    const suits = (number: number): boolean =>
      sameData(this.sets.get(number), cells) && !(isSwitched && this.#switched.has(number));
    let number = hint !== undefined && (isFree(hint) || suits(hint)) ? hint : [...this.sets.keys()].find(suits);
    for (let next = 1; number === undefined && next <= MAX_SETS; next++)
      if (isFree(next) && !this.#hinted.has(next)) number = next;
    if (number === undefined) return undefined;
    this.sets.set(number, cells);
    if (isSwitched) this.#switched.add(number);
    return number;
  }
}

/** What is left of a selector once the earlier ones, which come first, are taken out. */
function remainderOf(selector: Selector, earlier: readonly Selector[]): Selector[] {
  if (selector.STATE_CODE !== undefined)
    return earlier.some(({ STATE_CODE }) => STATE_CODE === selector.STATE_CODE) ? [] : [selector];
  return earlier
    .reduce(
      (pieces, { LOW_RANGE: from = 0, HIGH_RANGE: to = 0 }) =>
        pieces.flatMap(({ LOW_RANGE = 0, HIGH_RANGE = 0 }) =>
          [
            { LOW_RANGE, HIGH_RANGE: Math.min(HIGH_RANGE, from) },
            { LOW_RANGE: Math.max(LOW_RANGE, to), HIGH_RANGE },
          ].filter((piece) => piece.LOW_RANGE < piece.HIGH_RANGE),
        ),
      [selector],
    )
    .filter(holdsValues);
}

/** A switch needs two rows: one range is halved; a state, or a range too narrow, is joined by one that selects the default. */
function doubled<T>(by: MeasurementLeaf, only: Switched<T>, standard: T | undefined): Switched<T>[] {
  const { LOW_RANGE = 0, HIGH_RANGE = 0, STATE_CODE } = only.selector;
  if (STATE_CODE === undefined) {
    const middle = Number((LOW_RANGE / 2 + HIGH_RANGE / 2).toPrecision(13));
    const halves = [
      { LOW_RANGE, HIGH_RANGE: middle },
      { LOW_RANGE: middle, HIGH_RANGE },
    ];
    if (halves.every(holdsValues)) return halves.map((selector) => ({ cells: only.cells, selector }));
    const selector = [{ LOW_RANGE: HIGH_RANGE }, { HIGH_RANGE: LOW_RANGE }].map(closed).find(holdsValues);
    return selector && standard !== undefined ? [only, { cells: standard, selector }] : [];
  }
  const other = statesOf(by.parameter.type)
    .map(({ label }) => codeOf(by, label))
    .find((code) => code !== STATE_CODE);
  return other === undefined || standard === undefined
    ? []
    : [only, { cells: standard, selector: { STATE_CODE: other } }];
}

export interface Switch<T> {
  readonly by?: MeasurementLeaf | undefined;
  readonly rows: readonly Switched<T>[];
}

/** The contexts that one switch measurement can select. `fallback` is the set that applies when none does. */
export function switchOf<T>(
  { leaves, leaf }: LeafWriting,
  what: string,
  contexts: readonly Context<Hinted<T> | undefined>[],
  fallback: T | undefined,
): Switch<T> {
  let by: MeasurementLeaf | undefined;
  let rows: Switched<T>[] = [];
  const lose = (which: string, cause: string): undefined =>
    leaf.report.warn('hosc-switch-lost', `${which} of its ${what} is lost: ${cause}`);
  for (const [at, { when, use }] of contexts.entries()) {
    const selection = use && selectionOf(leaves, when);
    if (!selection || selection.by !== (by ??= selection.by)) {
      lose(
        `context ${at + 1}`,
        use ? 'sets are switched by the states or ranges of one independent measurement' : 'no set can hold it',
      );
      continue;
    }
    for (const whole of selection.selectors) {
      const earlier = rows.map(({ selector }) => selector);
      const pieces = leaf.isNative ? [whole] : remainderOf(closed(whole), earlier);
      for (const selector of pieces) rows.push({ ...use, selector });
    }
  }
  if (by && rows[0] && rows.length === 1 && !leaf.isNative) {
    rows = doubled(by, rows[0], fallback);
    if (rows.length === 0) lose('the context', 'a switch needs two sets');
  }
  return { by: rows.length > 0 ? by : undefined, rows };
}

/** One measurement that is being written. */
export interface LeafWriting {
  readonly target: TlmDelivery;
  readonly leaves: Leaves;
  readonly leaf: MeasurementLeaf;
}

export function reportTooManySets({ leaf }: LeafWriting, what: string): void {
  leaf.report.warn('hosc-switch-lost', `a context of its ${what} is lost: a measurement has ${MAX_SETS} sets at most`);
}
