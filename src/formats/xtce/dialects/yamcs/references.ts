import { posix } from 'node:path';
import { groupBy, qualifiedName, type Item } from '../../../../model/index.js';

/** A path as the writer spells it. */
function legalise(path: string): string {
  const steps = path.split('/').map((step) => (/^\.\.?$/.test(step) ? step : step.replace(/[.:[\]\s]/g, '_')));
  return steps.join('/');
}

/** The paths of a file's parameters or containers, for the references in carried XML. */
export class ReferenceTable {
  readonly #root: string;
  readonly #byName: Map<string, string[]>;

  constructor(root: string, items: readonly Item[]) {
    this.#root = `/${legalise(root).replaceAll('/', '_')}`;
    const paths = items.map((item) => `${this.#root}/${legalise(qualifiedName(item))}`);
    this.#byName = groupBy(paths, (path) => posix.basename(path));
  }

  /**
   * A reference that leads to its item from a system: itself, or else the item's full path. It may have been written
   * under another root, or in a base command's system. Undefined when it names no one item.
   */
  resolve(reference: string, system = ''): string | undefined {
    // A member's path follows the item's, so the longest start that names an item wins.
    for (let end = reference.length; end > 0; end--) {
      if (end < reference.length && !'./['.includes(reference.charAt(end))) continue;
      const path = this.#resolveItem(legalise(reference.slice(0, end)), system);
      if (path !== undefined) return path + reference.slice(end);
    }
    return undefined;
  }

  #resolveItem(reference: string, system: string): string | undefined {
    const paths = this.#byName.get(posix.basename(reference)) ?? [];
    for (let from = posix.join(this.#root, legalise(system)); from !== '/'; from = posix.dirname(from)) {
      if (paths.includes(posix.resolve(from, reference))) return reference;
    }
    const ending = `/${reference.replace(/^(\.*\/)+/, '')}`;
    const [only, other] = paths.filter((path) => path.endsWith(ending));
    return other === undefined ? only : undefined;
  }
}
