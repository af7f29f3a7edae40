import {
  addTo,
  isRecord,
  qualifiedName,
  type Command,
  type Database,
  type Described,
  type Item,
} from '../../../model/index.js';
import { digest } from './fact.js';
import type { Patch } from './patch.js';

/*
 * A dialect rewrites the model, and the file holds the rewritten one. The way back is a list of rewrites, found by
 * comparing the two models. A rewrite holds the items that changed together, and is undone whole or not at all.
 */

export const ITEM_LISTS = ['systems', 'parameters', 'containers', 'commands', 'sequences', 'spareTypes'] as const;

export type ItemList = (typeof ITEM_LISTS)[number];

/** One item that differs. With neither `patch` nor `use`, the dialect made it up. */
export interface ItemRewrite {
  /** Absent for the database's own properties. */
  readonly list?: ItemList;
  readonly name: string;
  /** The digest of the item as the file gives it. Absent when the dialect took the item away. */
  readonly was?: string;
  /** Set when other items rest on its form, so that the digest covers which they are. */
  readonly shared?: true;
  readonly patch?: Patch;
  /** An item that the dialect took away, and its place in the source's list. */
  readonly use?: Item;
  readonly at?: number;
}

export interface Rewrite {
  readonly items: readonly ItemRewrite[];
  /** The source's order, for each list that the dialect put in another. */
  readonly order?: Partial<Record<ItemList, readonly string[]>>;
}

export function makeKey({ list, name }: Pick<ItemRewrite, 'list' | 'name'>): string {
  return list ? `${list} ${name}` : '';
}

export function listItems(database: Database, list: ItemList): readonly Item[] {
  return (database[list] ?? []) as readonly Item[];
}

function collectReferences(data: unknown, keys: Set<string>): void {
  if (Array.isArray(data)) return data.forEach((element) => collectReferences(element, keys));
  if (!isRecord(data) || data.kind === 'polynomial' || data.kind === 'spline') return;
  if (typeof data.container === 'string') keys.add(`containers ${data.container}`);
  if (typeof data.command === 'string') keys.add(`commands ${data.command}`);
  if (typeof data.parameter === 'string') keys.add(`parameters ${data.parameter}`);
  if (data.on && typeof data.name === 'string' && !data.scope) keys.add(`parameters ${data.name}`);
  for (const key in data) if (key !== 'source' && key !== 'annotations') collectReferences(data[key], keys);
}

/** A database's items by key, and the items that refer to each. */
export class ItemIndex {
  readonly items = new Map<string, Described>();
  readonly #users = new Map<string, string[]>();

  constructor(database: Database) {
    const { systems, parameters, containers, commands, sequences, spareTypes, ...top } = database;
    this.items.set('', top);
    for (const list of ITEM_LISTS) {
      for (const item of listItems(database, list)) this.items.set(makeKey({ list, name: qualifiedName(item) }), item);
    }
    // A command's own container goes with the command.
    const owners = new Map(commands.map((command) => nameOwner(command)));
    for (const [user, item] of this.items) {
      const keys = new Set<string>();
      collectReferences(item, keys);
      for (const key of keys) addTo(this.#users, this.items.has(key) ? key : (owners.get(key) ?? key), user);
    }
  }

  listUsers(key: string): readonly string[] {
    return this.#users.get(key) ?? [];
  }

  /** What an edit must leave alone for a rewrite of this item to be undone. */
  digest(rewrite: ItemRewrite): string | undefined {
    const key = makeKey(rewrite);
    const item = this.items.get(key);
    if (!item) return undefined;
    const users = rewrite.shared ? this.listUsers(key).toSorted() : undefined;
    return digest([withoutFreeParts(item, rewrite.patch), users]);
  }
}

function nameOwner(command: Command): [container: string, command: string] {
  const container = command.container ? `containers ${qualifiedName(command.container)}` : '';
  return [container, `commands ${qualifiedName(command)}`];
}

/** No rewrite rests on these, so they may be edited wherever the dialect left them as they were. */
const FREE_PARTS = ['shortDescription', 'longDescription', 'alarm', 'contextAlarms'];

function withoutFreeParts(item: object, patch: Patch | undefined): object {
  const copy: Record<string, unknown> = { ...item };
  if (!patch) return copy;
  const isTouched = (key: string): boolean => key in { ...patch.set, ...patch.within };
  for (const key of FREE_PARTS) {
    const isLimit = !key.endsWith('Description');
    if (isLimit ? !isTouched('alarm') && !isTouched('contextAlarms') : !isTouched(key)) delete copy[key];
  }
  if (isRecord(copy.type)) copy.type = withoutFreeParts(copy.type, patch.within?.type ?? {});
  return copy;
}
