import type { Parameter } from './database.js';
import { listInputs } from './derivation.js';
import { addTo } from './groups.js';
import { byQualifiedName } from './item.js';

/** The longest chain of derived parameters, each of which needs the one before. */
export const MAX_DERIVATION_DEPTH = 100;

export interface DerivationOrder {
  /** Each comes after those that it reads or is triggered by. */
  readonly ordered: readonly Parameter[];
  /** Those that are in a circle or too long a chain, and those that need one of them. */
  readonly refused: readonly Parameter[];
}

/** A formula may read its own parameter's earlier value, which is no circle. To be triggered by it is one. */
function listNeeds(name: string, { derivations = [] }: Parameter): Set<string> {
  const needs = new Set<string>();
  for (const derivation of derivations) {
    for (const input of listInputs(derivation)) if (input.name !== name) needs.add(input.name);
    for (const trigger of derivation.triggers) if (trigger.kind === 'update') needs.add(trigger.operand.name);
  }
  return needs;
}

/** Puts the derived ones among some parameters in the order in which they are worked out. */
export function orderDerived(parameters: readonly Parameter[]): DerivationOrder {
  const derived = byQualifiedName(parameters.filter(({ derivations }) => derivations));
  const dependants = new Map<string, string[]>();
  const waiting = new Map<string, number>();
  for (const [name, parameter] of derived) {
    const needs = [...listNeeds(name, parameter)].filter((need) => derived.has(need));
    for (const need of needs) addTo(dependants, need, name);
    waiting.set(name, needs.length);
  }

  const ordered = new Set<Parameter>();
  let ready = [...derived.keys()].filter((name) => waiting.get(name) === 0);
  for (let depth = 0; depth < MAX_DERIVATION_DEPTH && ready.length > 0; depth++) {
    for (const name of ready) ordered.add(derived.get(name) as Parameter);
    const next: string[] = [];
    for (const dependant of ready.flatMap((name) => dependants.get(name) ?? [])) {
      const left = (waiting.get(dependant) ?? 0) - 1;
      waiting.set(dependant, left);
      if (left === 0) next.push(dependant);
    }
    ready = next;
  }
  return { ordered: [...ordered], refused: [...derived.values()].filter((parameter) => !ordered.has(parameter)) };
}
