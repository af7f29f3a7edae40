import { NameTable } from '../../../adapt/names.js';
import { groupBy } from '../../../model/index.js';
import { listPaths, modelName, type ContainerFinder, type Declaration, type XtceScope } from './scope.js';

/**
 * Finds the container that a reference means. XTCE lets a command's container share a name with telemetry's, or with
 * another command's; the model does not, so such a container takes a number.
 */
export class ContainerNames implements ContainerFinder {
  readonly #byPath: ReadonlyMap<string, readonly Declaration[]>;
  readonly #byName: ReadonlyMap<string, readonly Declaration[]>;
  readonly #owned: ReadonlySet<Declaration>;
  readonly #names: NameTable;

  constructor(shared: readonly Declaration[], owned: readonly Declaration[]) {
    const all = [...shared, ...owned];
    this.#byPath = groupBy(all, ({ path }) => path);
    this.#byName = groupBy(all, modelName);
    this.#owned = new Set(owned);
    this.#names = new NameTable({}, this.#byName.keys());
    for (const container of shared) {
      const namesakes = this.#byName.get(modelName(container)) ?? [];
      const clashes = namesakes.some((other) => other.path === container.path && !other.scope.commanding);
      if (container.scope.commanding && clashes) this.#rename(container);
    }
  }

  /** A member of a `CommandContainerSet` comes first, then a base command's, then the nearest on its own side. */
  find(reference: string | undefined, scope: XtceScope): Declaration | undefined {
    if (reference === undefined) return undefined;
    const paths = listPaths(reference, scope);
    const nearest = this.#findNearest(paths, scope);
    if (nearest?.scope.commanding && !this.#owned.has(nearest)) return nearest;
    const found = scope.inherited?.find(({ path }) => paths.includes(path)) ?? nearest;
    return found && this.share(found);
  }

  /** Gives a command's own container a name of its own, now that another refers to it. */
  share(container: Declaration): Declaration {
    const namesakes = this.#byName.get(modelName(container)) ?? [];
    if (this.#owned.has(container) && namesakes.length > 1) this.#rename(container);
    return container;
  }

  #findNearest(paths: readonly string[], { commanding, layout }: XtceScope): Declaration | undefined {
    let itself: Declaration | undefined;
    for (const path of paths) {
      const candidates = this.#byPath.get(path) ?? [];
      const others = candidates.filter((candidate) => candidate !== layout);
      const found = others.find(({ scope }) => scope.commanding === commanding) ?? others[0];
      if (found) return found;
      itself ??= candidates[0];
    }
    return itself;
  }

  #rename(container: Declaration): void {
    const qualified = modelName(container);
    const suffix = this.#names.claim(qualified).slice(qualified.length);
    container.name += suffix;
    if (container.item) Object.assign(container.item, { name: container.name });
  }
}

/** The container that an element's reference means. */
export function findContainer(reference: string | undefined, scope: XtceScope): Declaration | undefined {
  return scope.reading.containers?.find(reference, scope);
}
