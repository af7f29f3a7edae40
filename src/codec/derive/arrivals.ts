import { findOwningPayload, inheritanceChain } from '../../layout/index.js';
import { nonEmpty, qualifiedName, type Container, type Entry } from '../../model/index.js';
import type { Catalog } from '../catalog.js';

/** The containers that have arrived wherever an entry is present. */
export function listArrivals(entry: Entry, { layout }: Catalog): Container[] {
  const included = entry.kind === 'container' ? layout.containers.get(entry.container) : undefined;
  const payload = findOwningPayload(entry);
  return [...(included ? inheritanceChain(included, layout.containers) : []), ...(payload ? [payload] : [])];
}

/** The names of those of them that trigger a derivation. Undefined when none does. */
export function findTriggeringArrivals(entry: Entry, catalog: Catalog): readonly string[] | undefined {
  const { byArrival } = catalog.derivationRules;
  if (byArrival.size === 0) return undefined;
  const names = listArrivals(entry, catalog).map(qualifiedName);
  return nonEmpty(names.filter((name) => byArrival.has(name)));
}
