import { inheritanceChain } from '../../layout/index.js';
import {
  addTo,
  byQualifiedName,
  qualifiedName,
  type Container,
  type Derivation,
  type Parameter,
  type Trigger,
} from '../../model/index.js';

/** The containers that are part of every message of one: itself, its bases, and what those always include. */
function listAlwaysHeld(message: Container, byName: ReadonlyMap<string, Container>): Set<Container> {
  const held = new Set(inheritanceChain(message, byName));
  // A set visits what is added while it is being walked.
  for (const { entries } of held) {
    for (const inner of entries) {
      const included = inner.kind === 'container' && !inner.condition && byName.get(inner.container);
      if (included) for (const link of inheritanceChain(included, byName)) held.add(link);
    }
  }
  return held;
}

/** A DEM has no bases and includes nothing, so a trigger on such a part becomes one on each DEM made from it. */
export function withDemTriggers(
  parameters: readonly Parameter[],
  sources: readonly Container[],
  dems: readonly Container[],
): readonly Parameter[] {
  if (!parameters.some(({ derivations }) => derivations)) return parameters;
  const byName = byQualifiedName(sources);
  const carriers = new Map<string, string[]>();
  for (const name of dems.map(qualifiedName)) {
    const source = byName.get(name);
    for (const part of source ? listAlwaysHeld(source, byName) : []) addTo(carriers, qualifiedName(part), name);
  }
  const restate = (trigger: Trigger): Trigger[] => {
    const names = trigger.kind === 'arrival' ? carriers.get(trigger.container) : undefined;
    return names?.map((container) => ({ kind: 'arrival', container })) ?? [trigger];
  };
  const retrigger = (derivation: Derivation): Derivation => ({
    ...derivation,
    triggers: derivation.triggers.flatMap(restate),
  });
  return parameters.map((one) => (one.derivations ? { ...one, derivations: one.derivations.map(retrigger) } : one));
}
