import { ItemReport } from '../../../../adapt/item-report.js';
import { type Database, type Diagnostics, type Item } from '../../../../model/index.js';
import type { Delivery, Row } from '../../delivery/index.js';
import { valueOf, type Placed } from '../../delivery/rows.js';
import { legalName } from '../../shared/index.js';
import { tableOf, type TableName } from '../../tables/index.js';
import { DEFAULT_OWNER } from '../defaults.js';
import { TELEMETRY_TABLES, factOf, keptRows } from '../facts.js';

const OWNER_LENGTH = 20;

/** A delivery that is being built. */
export class Target {
  /** The database came from a delivery, whose breaches of the rules are kept rather than mended. */
  readonly isNative: boolean;
  readonly #tables = new Map<TableName, Placed[]>();
  readonly #kept = new Map<TableName, Placed[]>();
  readonly #damaged = new Set<Item>();
  readonly #owners = new Map<string, string>();

  constructor(
    readonly database: Database,
    readonly diagnostics: Diagnostics,
  ) {
    this.isNative = factOf(database, 'owner') !== undefined;
  }

  add<T extends TableName>(table: T, row: Row<T>): void {
    // Rows built by spreading each have a shape of their own, which makes every later look-up slow.
    const plain: Record<string, unknown> = {};
    for (const column in tableOf(table).columns) plain[column] = valueOf(row, column);
    if (!this.#tables.get(table)?.push(plain)) this.#tables.set(table, [plain]);
  }

  rows<T extends TableName>(table: T): readonly Row<T>[] {
    return (this.#tables.get(table) ?? []) as Row<T>[];
  }

  /** The rows that an item keeps whole. They join the delivery unless the model gives a row with the same key. */
  restore<T extends TableName>(item: Item, table: T, implied = {}): Row<T>[] {
    if (factOf(item, table) === undefined) return [];
    const rows = keptRows(item, table, implied);
    if (!rows && !this.#damaged.has(item))
      this.diagnostics.error('hosc-fact-damaged', `hosc.${table} of ${item.name} is not a list of rows`, item.source);
    if (!rows) this.#damaged.add(item);
    for (const row of rows ?? []) if (!this.#kept.get(table)?.push(row)) this.#kept.set(table, [row]);
    return rows ?? [];
  }

  about(item: Item): ItemReport {
    return ItemReport.about(item, this.diagnostics);
  }

  /** The OWNER_ID of an access group. */
  owner(group: string | undefined, item: Item): string {
    if (group === undefined) return DEFAULT_OWNER;
    let id = this.#owners.get(group);
    if (id === undefined) {
      const isLegal = this.isNative && group === group.toUpperCase();
      this.#owners.set(group, (id = (isLegal ? group : legalName(group)).slice(0, OWNER_LENGTH)));
      if (id !== group)
        this.about(item).warn('hosc-renamed', `its access group ${group} is written as the owner ${id}`);
    }
    return id;
  }

  finish(): Delivery {
    const delivery: Partial<Record<TableName, Placed[]>> = {};
    for (const table of TELEMETRY_TABLES) {
      const keyOf = (row: Placed): string => JSON.stringify(tableOf(table).key.map((column) => valueOf(row, column)));
      const [built = [], kept = []] = [this.#tables.get(table), this.#kept.get(table)];
      const keys = new Set(kept.length > 0 ? built.map(keyOf) : []);
      const rows = built.concat(kept.filter((row) => !keys.has(keyOf(row)) && keys.add(keyOf(row))));
      if (rows.length > 0) delivery[table] = rows;
    }
    return delivery as Delivery;
  }
}
