import { ItemReport } from '../../adapt/item-report.js';
import { groupBy, type Diagnostics } from '../../model/index.js';
import { locationOf, valueOf, type Delivery, type Placed, type Row } from './delivery/rows.js';
import { describeRow } from './delivery/write-delivery.js';
import type { TableName } from './tables/index.js';

/** A delivery that is being read. Whatever row is not marked as used is kept whole, so that none can be lost. */
export class DeliveryReading {
  readonly #used = new Set<Placed>();
  readonly #indexes = new Map<string, Map<unknown, Placed[]>>();
  readonly #reports = new Map<Placed, ItemReport>();

  constructor(
    readonly delivery: Delivery,
    readonly diagnostics: Diagnostics,
  ) {}

  /** The rows of a table that have a value in a column. */
  where<T extends TableName>(table: T, column: keyof Row<T> & string, value: unknown): readonly Row<T>[] {
    const rows: readonly Placed[] | undefined = this.delivery[table];
    if (!rows) return [];
    const key = `${table}.${column}`;
    const index = this.#indexes.get(key) ?? groupBy(rows, (row) => valueOf(row, column));
    this.#indexes.set(key, index);
    return (index.get(value) ?? []) as Row<T>[];
  }

  use(rows: readonly (Placed | undefined)[]): void {
    for (const row of rows) if (row) this.#used.add(row);
  }

  isUsed(row: Placed): boolean {
    return this.#used.has(row);
  }

  unused(table: TableName): Placed[] {
    const rows: readonly Placed[] = this.delivery[table] ?? [];
    return rows.filter((row) => !this.#used.has(row));
  }

  /** A row may be read many times, and its faults are reported once. One with an unreadable cell has had its error. */
  about(table: TableName, row: Placed): ItemReport {
    if (row.origin?.damaged) return ItemReport.held().report;
    const report =
      this.#reports.get(row) ?? ItemReport.named(describeRow(table, row), locationOf(row), this.diagnostics);
    this.#reports.set(row, report);
    return report;
  }

  /** A broken rule whose meaning is clear: an error when validating, else a warning. */
  breach(code: string, table: TableName, row: Placed, cause: string): undefined {
    const report = this.about(table, row);
    return this.diagnostics.validating ? report.error(code, cause) : report.warn(code, cause);
  }
}
