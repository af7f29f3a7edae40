import { reportDamaged } from '../../../adapt/carried.js';
import { hasOnly, isCount, isListOf, isText, parseFactJson } from '../../../adapt/fact-json.js';
import { ItemReport } from '../../../adapt/item-report.js';
import {
  compact,
  isRecord,
  nonEmpty,
  qualifiedName,
  type Database,
  type Diagnostics,
  type Item,
} from '../../../model/index.js';
import { XTCE_FACTS } from '../capabilities.js';
import { OWN } from '../vocabulary.js';
import { openSealed } from './fact.js';
import { isPatch, Patcher } from './patch.js';
import { ITEM_LISTS, ItemIndex, listItems, makeKey, type ItemList, type ItemRewrite, type Rewrite } from './rewrite.js';

const isList = (list: unknown): boolean => ITEM_LISTS.includes(list as ItemList);
const isItemRewrite = hasOnly(
  { list: isList, name: isText, was: isText, shared: Boolean, patch: isPatch, use: isRecord, at: isCount },
  ['name'],
);
const isOrder = (order: unknown): boolean => isRecord(order) && Object.values(order).every(isListOf(isText));
const isRewrite = hasOnly({ items: isListOf(isItemRewrite), order: isOrder }, ['items']);

/** An edit wins: whether every item of a rewrite is still as it was written. */
function stillHolds({ items }: Rewrite, index: ItemIndex, report: ItemReport, diagnostics: Diagnostics): boolean {
  const edited = items.find((item) => index.digest(item) !== item.was);
  if (!edited) return true;
  const at = index.items.get(makeKey(edited))?.source;
  const others = items.length > 1 ? ` and the ${items.length - 1} items that were rewritten with it keep` : ' keeps';
  const about = at ? ItemReport.named(edited.name, at, diagnostics) : report.field(edited.name);
  about.warn(XTCE_FACTS.staleCode, `it was edited, so it${others} the dialect's form in place of the source's`);
  return false;
}

function restoreList(
  items: readonly Item[],
  list: ItemList,
  rewrites: ReadonlyMap<string, ItemRewrite>,
  patcher: Patcher,
): Item[] {
  const restored = items.flatMap((item) => {
    const rewrite = rewrites.get(makeKey({ list, name: qualifiedName(item) }));
    if (!rewrite) return [item];
    return rewrite.patch ? [patcher.apply(item, rewrite.patch) as Item] : [];
  });
  const removed = [...rewrites.values()].filter((rewrite) => rewrite.list === list);
  for (const { use, at = 0 } of removed.toSorted((a, b) => (a.at ?? 0) - (b.at ?? 0))) {
    if (use) restored.splice(at, 0, use);
  }
  return restored;
}

function putInOrder(items: Item[], order: readonly string[] = []): Item[] {
  const places = new Map(order.map((name, place) => [name, place]));
  const findPlace = (item: Item): number => places.get(qualifiedName(item)) ?? order.length;
  return items.sort((a, b) => findPlace(a) - findPlace(b));
}

/** The source of a database that a dialect rewrote, as far as no edit has overruled it. */
export function undoRewrites(database: Database, texts: readonly string[], diagnostics: Diagnostics): Database {
  const report = ItemReport.named(database.name, database.source, diagnostics);
  const index = new ItemIndex(database);
  const sound = texts.flatMap((text) => {
    const rewrite = parseFactJson<Rewrite>(openSealed(text) ?? '', isRewrite);
    return rewrite ?? reportDamaged(XTCE_FACTS, OWN.rewrite, report) ?? [];
  });
  const standing = sound.filter((rewrite) => stillHolds(rewrite, index, report, diagnostics));
  const rewrites = new Map(standing.flatMap(({ items }) => items).map((item) => [makeKey(item), item]));
  const order = standing.find((rewrite) => rewrite.order)?.order;

  const patcher = new Patcher();
  const lists = ITEM_LISTS.map((list) => {
    const items = restoreList(listItems(database, list), list, rewrites, patcher);
    return [list, putInOrder(items, order?.[list])];
  });
  const top = patcher.apply(database, rewrites.get('')?.patch ?? {}) as Database;
  const restored = { ...top, ...Object.fromEntries(lists) } as Database;
  return compact({ ...restored, spareTypes: nonEmpty(restored.spareTypes) });
}
