import type { FindNotRun } from '../../formats/not-run.js';
import { namespaceOf, type Annotated, type Annotations, type Item } from '../../model/index.js';
import { FORMATS } from '../../registry/index.js';
import type { ItemDeclaration } from './in-model.js';

/** These hold a user's own values, or long lists in which nothing is run. */
const NOT_SEARCHED = new Set(['annotations', 'source', 'initialValue', 'value', 'states', 'points', 'coefficients']);

function collectAnnotations(data: object, into: Annotations[], seen: Set<object>): void {
  if (seen.has(data)) return;
  seen.add(data);
  const { annotations } = data as Annotated;
  if (annotations) into.push(annotations);
  for (const [key, value] of Object.entries(data) as [string, unknown][]) {
    if (typeof value === 'object' && value !== null && !NOT_SEARCHED.has(key)) collectAnnotations(value, into, seen);
  }
}

/** The annotations of an item and of all its parts. */
export function listAllAnnotations(item: Item): Annotations[] {
  const found: Annotations[] = [];
  collectAnnotations(item, found, new Set());
  return found;
}

/** The annotations of an item itself. */
export function listOwnAnnotations({ annotations }: Item): Annotations[] {
  return annotations ? [annotations] : [];
}

/** Asks each format what its own annotations on some items declare. A format that has none there is not loaded. */
export async function findCarried(
  items: Iterable<Item>,
  listAnnotations: (item: Item) => Annotations[],
): Promise<ItemDeclaration[]> {
  const finders = new Map<string, FindNotRun | undefined>();
  const found: ItemDeclaration[] = [];
  for (const item of items) {
    for (const annotations of listAnnotations(item)) {
      for (const namespace of new Set(Object.keys(annotations).map(namespaceOf))) {
        if (!finders.has(namespace)) {
          finders.set(namespace, await FORMATS.find(({ name }) => name === namespace)?.loadNotRunFinder?.());
        }
        for (const declaration of finders.get(namespace)?.(annotations) ?? []) found.push({ ...declaration, item });
      }
    }
  }
  return found;
}
