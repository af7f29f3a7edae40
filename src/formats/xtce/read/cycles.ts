import { MAX_CONTAINER_DEPTH } from '../../../layout/index.js';
import { qualifiedName, type Container, type Diagnostics } from '../../../model/index.js';

function partsOf({ base, entries }: Container): string[] {
  const included = entries.flatMap((entry) => (entry.kind === 'container' ? [entry.container] : []));
  return base ? [base.container, ...included] : included;
}

/** Reports each container that inherits from or includes itself, however indirectly. Later ones win a shared name. */
export function reportContainerCycles(containers: readonly Container[], diagnostics: Diagnostics): void {
  const byName = new Map(containers.map((container) => [qualifiedName(container), container]));
  const done = new Set<Container>();
  const trail: Container[] = [];
  const visit = (container: Container | undefined): void => {
    if (!container || done.has(container)) return;
    const again = trail.indexOf(container);
    if (again >= 0 || trail.length > MAX_CONTAINER_DEPTH) {
      const route = [...trail.slice(again), container].map(({ name }) => name).join(' -> ');
      const fault = again >= 0 ? `is built from itself: ${route}` : `lies over ${MAX_CONTAINER_DEPTH} containers deep`;
      return diagnostics.error('xtce-reference-cycle', `container ${container.name} ${fault}`, container.source);
    }
    trail.push(container);
    for (const part of partsOf(container)) visit(byName.get(part));
    trail.pop();
    done.add(container);
  };
  containers.forEach((container) => visit(container));
}
