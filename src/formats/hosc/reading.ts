import { ItemReport } from '../../adapt/item-report.js';
import { cached } from '../../codec/cache.js';
import { type Diagnostics } from '../../model/index.js';
import { describeRow, locationOf, type Delivery, type Placed } from './delivery/index.js';
import { Lookup } from './rules/lookup.js';
import type { TableName } from './tables/index.js';

/** A delivery that is being read. Whatever row is not marked as used is kept whole, so that none can be lost. */
export class DeliveryReading extends Lookup {
  readonly #used = new Set<Placed>();
  readonly #reports = new Map<Placed, ItemReport>();

  constructor(
    delivery: Delivery,
    readonly diagnostics: Diagnostics,
  ) {
    super(delivery);
  }

  use(rows: readonly (Placed | undefined)[]): void {
    for (const row of rows) if (row) this.#used.add(row);
  }

  isUsed(row: Placed): boolean {
    return this.#used.has(row);
  }

  unused(table: TableName): Placed[] {
    return this.rows(table).filter((row) => !this.#used.has(row));
  }

  /** A row may be read many times, and its faults are reported once. One with an unreadable cell has had its error. */
  about(table: TableName, row: Placed): ItemReport {
    if (row.origin?.damaged) return ItemReport.held().report;
    return cached(this.#reports, row, () =>
      ItemReport.named(describeRow(table, row), locationOf(row), this.diagnostics),
    );
  }

  /** A broken rule whose meaning is clear: an error when validating, else a warning. */
  breach(code: string, table: TableName, row: Placed, cause: string): undefined {
    const report = this.about(table, row);
    return this.diagnostics.validating ? report.error(code, cause) : report.warn(code, cause);
  }
}
