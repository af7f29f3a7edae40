import { restoreRows } from '../../../../adapt/carried.js';
import { ItemReport } from '../../../../adapt/item-report.js';
import { addTo, type Database, type Diagnostics, type Item } from '../../../../model/index.js';
import type { Delivery, Row } from '../../delivery/index.js';
import { valueOf, type Placed } from '../../delivery/rows.js';
import { factOf, keyOfRow, parseKeptRows } from '../../facts.js';
import { legalName } from '../../shared/index.js';
import { tableOf, type TableName } from '../../tables/index.js';
import { DEFAULT_OWNER } from '../defaults.js';
import { TELEMETRY_TABLES } from '../facts.js';

const OWNER_LENGTH = 20;

/** A delivery that is being built. */
export class TlmDelivery {
  /** The database came from a delivery, whose breaches of the rules are kept rather than mended. */
  readonly isNative: boolean;
  readonly #tables = new Map<TableName, Placed[]>();
  readonly #kept = new Map<TableName, Placed[]>();
  /** An item's rows are asked for more than once, and damage to them is reported once. */
  readonly #reports = new Map<Item, ItemReport>();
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
    addTo(this.#tables, table, plain);
  }

  rows<T extends TableName>(table: T): readonly Row<T>[] {
    return (this.#tables.get(table) ?? []) as Row<T>[];
  }

  /** The rows that an item keeps whole. They join the delivery unless the model gives a row with the same key. */
  restore<T extends TableName>(item: Item, table: T, implied = {}): Row<T>[] {
    if (factOf(item, table) === undefined) return [];
    const report = this.#reports.get(item) ?? this.about(item);
    this.#reports.set(item, report);
    const rows = parseKeptRows(item, table, report, implied);
    for (const row of rows) addTo(this.#kept, table, row);
    return rows;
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
      const built = this.#tables.get(table) ?? [];
      const rows = built.concat(restoreRows(this.#kept.get(table) ?? [], built, (row) => keyOfRow(table, row)));
      if (rows.length > 0) delivery[table] = rows;
    }
    return delivery as Delivery;
  }
}
