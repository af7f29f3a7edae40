import type { Annotations } from '../../../model/index.js';
import { EMPTY_CELL } from '../capabilities.js';
import { valueOf, type Placed } from '../delivery/rows.js';
import { annotate, factOf } from '../facts.js';
import { columnsOf, isNumericColumn, TABLE_NAMES, tableOf, type HoscCells, type TableName } from '../tables/index.js';

/*
 * What the model has no place for rides in annotations. `hosc.COLUMN` is a cell of the item's own row that differs from
 * what the writer would put there, `hosc.limit.2.COLUMN` the same for one of its sets, and `hosc.TABLE` whole rows, as JSON.
 */

export const TELEMETRY_TABLES = TABLE_NAMES.filter((table) => tableOf(table).volume === 1);

const COLUMNS = new Map(TELEMETRY_TABLES.map((table) => [table, columnsOf(table)]));

export type SomeCells<T extends TableName> = Partial<HoscCells<T>>;

/** Gathers the facts of one item. */
export class Facts {
  readonly #texts: Record<string, string | undefined> = {};

  get annotations(): Annotations | undefined {
    return annotate(this.#texts);
  }

  set(name: string, value: string | number | undefined): void {
    if (value !== undefined) this.#texts[name] = String(value);
  }

  /** Notes each cell of `expected`'s columns that is not as expected. */
  differences<R extends Placed>(row: R, expected: Partial<R>, prefix = ''): void {
    for (const column in expected) {
      const value = valueOf(row, column);
      if (value !== expected[column]) this.set(prefix + column, value ?? EMPTY_CELL);
    }
  }

  /** Notes those of the columns that are not empty. */
  cells<R extends Placed>(row: R | undefined, columns: readonly (keyof R & string)[]): void {
    if (row) for (const column of columns) this.set(column, valueOf(row, column));
  }
}

/** The cells, overlaid with those that the annotations hold. */
export function withFacts<T extends TableName, C extends SomeCells<T>>(
  table: T,
  cells: C,
  annotations: Annotations | undefined,
  prefix = '',
): C & SomeCells<T> {
  const row: Record<string, unknown> = { ...cells };
  const item = { annotations };
  for (const [name, column] of (annotations && COLUMNS.get(table)) ?? []) {
    const text = factOf(item, prefix + name);
    if (text === EMPTY_CELL) row[name] = undefined;
    else if (text !== undefined) row[name] = isNumericColumn(column) ? Number(text) : text;
  }
  return row as C & SomeCells<T>;
}
