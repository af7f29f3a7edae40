import { isDeepStrictEqual } from 'node:util';
import {
  addTo,
  allOf,
  equalitiesOf,
  qualifiedName,
  type ComparisonOperator,
  type Condition,
  type Container,
  type Entry,
} from '../model/index.js';
import { inheritanceChain } from './inheritance.js';

/** For each payload, and each container below one, the containers that inherit from it directly. */
export type Payloads = ReadonlyMap<Container, readonly Container[]>;

export const OPPOSITE_OPERATORS: Readonly<Record<ComparisonOperator, ComparisonOperator>> = {
  '==': '!=',
  '!=': '==',
  '<': '>=',
  '<=': '>',
  '>': '<=',
  '>=': '<',
};

/**
 * A payload is a container with descendants that another includes, so that one of them stands in its place. A header
 * is not one: it is included as a message's first entry, or by a container of its own family.
 */
export function findPayloads(containers: readonly Container[], byName: ReadonlyMap<string, Container>): Payloads {
  const children = new Map<string, Container[]>();
  for (const container of containers) {
    const { base, role } = container;
    if (base?.condition && !role) addTo(children, base.container, container);
  }
  const rootOf = (container: Container): Container | undefined => inheritanceChain(container, byName)[0];
  const payloads = new Map<Container, readonly Container[]>();
  const add = (container: Container): void => {
    if (payloads.has(container)) return;
    const own = children.get(qualifiedName(container)) ?? [];
    payloads.set(container, own);
    own.forEach(add);
  };
  for (const outer of containers) {
    outer.entries.forEach((entry, index) => {
      const inner = entry.kind === 'container' && children.has(entry.container) && byName.get(entry.container);
      const isFirst = index === 0 && !outer.base && !entry.repeat;
      if (inner && !outer.role && !isFirst && rootOf(inner) !== rootOf(outer)) add(inner);
    });
  }
  return payloads;
}

/** Conditions other than comparisons have no opposite, and are taken not to have held. */
function opposite(condition: Condition): Condition {
  if (condition.kind === 'comparison') return { ...condition, operator: OPPOSITE_OPERATORS[condition.operator] };
  if (condition.kind !== 'all' && condition.kind !== 'any') return { kind: 'all', conditions: [] };
  return { kind: condition.kind === 'all' ? 'any' : 'all', conditions: condition.conditions.map(opposite) };
}

/** Whether two conditions plainly cannot both hold. */
export function areExclusive(a: Condition, b: Condition): boolean {
  return equalitiesOf(a).some((own) =>
    equalitiesOf(b).some(({ operand, value }) => value !== own.value && isDeepStrictEqual(operand, own.operand)),
  );
}

const owners = new WeakMap<Entry, Container>();

/** For one of a payload's descendant entries: the descendant that it belongs to. */
export function findOwningPayload(entry: Entry): Container | undefined {
  return owners.get(entry);
}

function chooseDescendants(payload: Container, payloads: Payloads, outer: readonly Condition[]): Entry[] {
  const earlier: Condition[] = [];
  return (payloads.get(payload) ?? []).flatMap((child) => {
    const own = child.base?.condition ?? { kind: 'all', conditions: [] };
    const criteria = [...outer, own, ...earlier.filter((other) => !areExclusive(own, other)).map(opposite)];
    earlier.push(own);
    const entries = child.entries.map((entry) => ({
      ...entry,
      condition: allOf(entry.condition ? [...criteria, entry.condition] : criteria),
    }));
    for (const entry of entries) owners.set(entry, child);
    return [...entries, ...chooseDescendants(child, payloads, criteria)];
  });
}

const descendantEntries = new WeakMap<readonly Container[], Entry[]>();

/** The entries of a payload's descendants, each under the criteria that choose it. Of two that match, the first wins. */
export function listDescendantEntries(payload: Container, payloads: Payloads | undefined): readonly Entry[] {
  const children = payloads?.get(payload);
  if (!payloads || !children) return [];
  const entries = descendantEntries.get(children) ?? chooseDescendants(payload, payloads, []);
  descendantEntries.set(children, entries);
  return entries;
}
