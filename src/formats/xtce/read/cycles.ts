import { MAX_CONTAINER_DEPTH } from '../../../layout/index.js';
import { byQualifiedName, listParts, type Container, type Diagnostics } from '../../../model/index.js';

/** Reports each container that inherits from or includes itself, however indirectly. Later ones win a shared name. */
export function reportContainerCycles(containers: readonly Container[], diagnostics: Diagnostics): void {
  const byName = byQualifiedName(containers);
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
    for (const part of listParts(container)) visit(byName.get(part));
    trail.pop();
    done.add(container);
  };
  containers.forEach((container) => visit(container));
}
