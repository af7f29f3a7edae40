import { MAX_CONTAINER_DEPTH } from '../../../layout/index.js';
import { byQualifiedName, listIncluded, type Container, type Entry } from '../../../model/index.js';
import { MISSING_BASE } from '../vocabulary.js';
import { modelName, type Declaration, type Mutable, type XtceReading } from './scope.js';

/** The containers of a command's bases, the nearest first. */
export function listInheritedLayouts({ base }: Declaration): Declaration[] {
  const layouts: Declaration[] = [];
  for (let link = base, depth = 0; link && depth < MAX_CONTAINER_DEPTH; link = link.base, depth++) {
    if (link.container) layouts.push(link.container);
  }
  return layouts;
}

function listPlacedArguments(entries: readonly Entry[]): string[] {
  return entries.flatMap((entry) => (entry.kind === 'argument' ? [entry.argument] : []));
}

/** Whether two entries send the same item, or constants of one size. */
function fillsSamePlace(own: Entry | undefined, inherited: Entry): boolean {
  if (own?.kind === 'argument') return inherited.kind === 'argument' && own.argument === inherited.argument;
  if (own?.kind === 'parameter') return inherited.kind === 'parameter' && own.parameter === inherited.parameter;
  if (own?.kind === 'fixed') return inherited.kind === 'fixed' && own.sizeInBits === inherited.sizeInBits;
  return own?.kind === inherited.kind;
}

/**
 * Whether a container already holds what its bases would give it: it includes one, or it places all their arguments,
 * in entries that repeat theirs or that start again from the first bit. Sending an inherited argument again is neither.
 */
function restatesBases(container: Container, layouts: readonly Declaration[]): boolean {
  const bases = layouts.flatMap(({ item }) => (item ? [item as Container] : []));
  const byName = byQualifiedName(bases);
  if (listIncluded(container).some((name) => byName.has(name))) return true;
  const { entries } = container;
  const inherited = bases.toReversed().flatMap((base) => base.entries);
  const placed = new Set(listPlacedArguments(entries));
  const needed = listPlacedArguments(inherited);
  if (needed.length === 0 || !needed.every((name) => placed.has(name))) return false;
  const startsAgain = entries.some(({ position }) => position?.from === 'containerStart' && position.offset === 0);
  return startsAgain || inherited.every((entry, index) => fillsSamePlace(entries[index], entry));
}

/** The reference that leads nowhere from the first of a command's bases, if there is one. */
function findMissingBase(command: Declaration): string | undefined {
  let first = command;
  for (let depth = 0; first.base && depth < MAX_CONTAINER_DEPTH; depth++) first = first.base;
  return first.missingBase;
}

/** With no base command to give its first entries, a command must not go out as its last ones alone. */
function markMissingBase(container: Mutable<Container>, reference: string): void {
  if (container.entries[0]?.kind === 'opaque') return;
  container.entries = [{ kind: 'opaque', what: `${MISSING_BASE} of ${reference}` }, ...container.entries];
}

/**
 * A command starts with its base command's entries, even where no `BaseContainer` says so. This comes after our own
 * facts, since a container that they give an identity is a whole message.
 */
export function inheritLayouts(reading: XtceReading): void {
  for (const command of reading.declared.command.values()) {
    const container = command.container?.item as Mutable<Container> | undefined;
    const layouts = listInheritedLayouts(command);
    const [nearest] = layouts;
    if (!container || command.container?.statesBase) continue;
    if (container.base || container.signature || container.topic) continue;
    const missing = findMissingBase(command);
    if (!nearest && missing !== undefined) markMissingBase(container, missing);
    if (!nearest || restatesBases(container, layouts)) continue;
    container.base = { container: modelName(reading.containers?.share(nearest) ?? nearest) };
  }
}
