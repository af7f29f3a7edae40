import {
  groupBy,
  isScalarType,
  qualifiedName,
  sameData,
  withoutSources,
  type Database,
  type Item,
  type Parameter,
} from '../../../model/index.js';
import { seal } from './fact.js';
import { findPatch } from './patch.js';
import { ITEM_LISTS, ItemIndex, listItems, makeKey, type ItemList, type ItemRewrite, type Rewrite } from './rewrite.js';

/** Whether an entry for either parameter takes the same bits. */
function takeSameBits({ type: one }: Parameter, { type: other }: Parameter): boolean {
  if (!isScalarType(one) || !isScalarType(other)) return false;
  return sameData(one.encoding?.sizeInBits, other.encoding?.sizeInBits);
}

function compareList(
  list: ItemList,
  source: Database,
  before: ItemIndex,
  rewritten: Database,
  after: ItemIndex,
): ItemRewrite[] {
  const rewrites: ItemRewrite[] = [];
  for (const [at, item] of listItems(source, list).entries()) {
    const name = qualifiedName(item);
    const written = after.items.get(makeKey({ list, name })) as Item | undefined;
    if (!written) rewrites.push({ list, name, shared: true, use: withoutSources(item), at });
    else if (!sameData(written, item)) {
      const standsAlone = list === 'parameters' && takeSameBits(written as Parameter, item as Parameter);
      rewrites.push({ list, name, shared: standsAlone ? undefined : true, patch: findPatch(written, item) });
    }
  }
  for (const name of listItems(rewritten, list).map(qualifiedName)) {
    if (!before.items.has(makeKey({ list, name }))) rewrites.push({ list, name, shared: true });
  }
  return rewrites;
}

/** Puts each shared item in one group with the changed items that refer to it, in either model. */
function groupTied(rewrites: readonly ItemRewrite[], indexes: readonly ItemIndex[]): ItemRewrite[][] {
  const leaders = new Map(rewrites.map((rewrite) => [makeKey(rewrite), makeKey(rewrite)]));
  const findLeader = (key: string): string => {
    let leader = key;
    while (leaders.get(leader) !== leader) leader = leaders.get(leader) ?? leader;
    leaders.set(key, leader);
    return leader;
  };
  for (const key of rewrites.filter(({ shared }) => shared).map(makeKey)) {
    const users = indexes.flatMap((index) => index.listUsers(key)).filter((user) => leaders.has(user));
    for (const user of users) leaders.set(findLeader(user), findLeader(key));
  }
  return [...groupBy(rewrites, (rewrite) => findLeader(makeKey(rewrite))).values()];
}

function findOrder(source: Database, rewritten: Database): Rewrite['order'] {
  const moved = ITEM_LISTS.flatMap((list): [ItemList, string[]][] => {
    const wanted = new Set(listItems(source, list).map(qualifiedName));
    const written = new Set(listItems(rewritten, list).map(qualifiedName));
    const keptBefore = [...wanted].filter((name) => written.has(name));
    const keptAfter = [...written].filter((name) => wanted.has(name));
    return sameData(keptBefore, keptAfter) ? [] : [[list, [...wanted]]];
  });
  return moved.length > 0 ? Object.fromEntries(moved) : undefined;
}

/**
 * The way from a dialect's rewrite back to its source, as one text for each group of items that changed together.
 * `readBack` is the rewrite as the file gives it, which is what a reader will have to compare with.
 */
export function findRewrites(source: Database, rewritten: Database, readBack: Database): string[] {
  const before = new ItemIndex(source);
  const after = new ItemIndex(rewritten);
  const read = new ItemIndex(readBack);
  const changed = ITEM_LISTS.flatMap((list) => compareList(list, source, before, rewritten, after));
  const patch = findPatch(after.items.get('') ?? {}, before.items.get('') ?? {});
  if (patch.set ?? patch.within) changed.push({ name: source.name, patch });

  const guarded = changed.map((rewrite) => ({ ...rewrite, was: read.digest(rewrite) }));
  const rewrites: Rewrite[] = groupTied(guarded, [before, after]).map((items) => ({ items }));
  const order = findOrder(source, rewritten);
  if (order) rewrites.push({ items: [], order });
  return rewrites.map(seal);
}
