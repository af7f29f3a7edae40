import { MAX_CONTAINER_DEPTH } from '../../../layout/index.js';
import { byQualifiedName, listIncluded, type Container } from '../../../model/index.js';
import { modelName, type Declaration, type Mutable, type XtceReading } from './scope.js';

/** The containers of a command's bases, the nearest first. */
export function listInheritedLayouts({ base }: Declaration): Declaration[] {
  const layouts: Declaration[] = [];
  for (let link = base, depth = 0; link && depth < MAX_CONTAINER_DEPTH; link = link.base, depth++) {
    if (link.container) layouts.push(link.container);
  }
  return layouts;
}

function listPlacedArguments(containers: readonly Container[]): string[] {
  return containers.flatMap(({ entries }) =>
    entries.flatMap((entry) => (entry.kind === 'argument' ? [entry.argument] : [])),
  );
}

/** Whether a container already holds what its bases would give it: it includes one, or places all their arguments. */
function restatesBases(container: Container, layouts: readonly Declaration[]): boolean {
  const bases = layouts.flatMap(({ item }) => (item ? [item as Container] : []));
  const byName = byQualifiedName(bases);
  if (listIncluded(container).some((name) => byName.has(name))) return true;
  const placed = new Set(listPlacedArguments([container]));
  const inherited = listPlacedArguments(bases);
  return inherited.length > 0 && inherited.every((name) => placed.has(name));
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
    if (!container || !nearest || command.container?.statesBase) continue;
    if (container.base || container.signature || container.topic || restatesBases(container, layouts)) continue;
    container.base = { container: modelName(reading.containers?.share(nearest) ?? nearest) };
  }
}
