import { cached } from '../../../codec/cache.js';
import { groupBy } from '../../../model/groups.js';
import { valueOf, type Delivery, type Placed, type Row } from '../delivery/rows.js';
import { tableOf, type ColumnName, type TableName } from '../tables/index.js';

export type Key = string | number | undefined;

export interface CheckOptions {
  /** A command's whole uplink, built from its initial data, in any one notation; undefined if it cannot be built. */
  readonly commandBits?: (command: Row<'command'>) => string | undefined;
}

/** Hexadecimal values are equal whatever their leading zeros. */
export function hexKey(value: string): string {
  return value.replace(/^0+(?=.)/, '');
}

function joinKey(values: readonly Key[]): Key {
  return values.length === 1 ? values[0] : values.join('\0');
}

export function keyReader(table: TableName, columns: readonly string[]): (row: Placed) => Key {
  const isHex = columns.map((column) => tableOf(table).columns[column]?.type === 'hexadecimal');
  return (row) =>
    joinKey(
      columns.map((column, at) => {
        const value = valueOf(row, column);
        return isHex[at] && typeof value === 'string' ? hexKey(value) : value;
      }),
    );
}

/** Rows that share some values. There is always a first. */
export type RowGroup<T extends TableName> = readonly [Row<T>, ...Row<T>[]];

type OneOrMore<T> = T | readonly T[];

const NO_ROWS: readonly never[] = [];

/** A delivery with indexes, each built when it is first needed. */
export class Lookup {
  /** The table of the latest search, if it was not delivered. A finding that follows such a search is blamed on that. */
  missing: TableName | undefined;
  readonly #indexes = new Map<TableName, Map<string, Map<Key, Placed[]>>>();
  readonly #memos = new Map<unknown, unknown>();

  constructor(
    readonly delivery: Delivery,
    readonly options: CheckOptions = {},
  ) {}

  rows<T extends TableName>(table: T): readonly Row<T>[] {
    const rows: readonly Placed[] = this.delivery[table] ?? NO_ROWS;
    return rows as readonly Row<T>[];
  }

  /** Rows by the values of some columns. */
  groups<T extends TableName>(table: T, columns: string | readonly string[]): ReadonlyMap<Key, RowGroup<T>> {
    const indexes = cached(this.#indexes, table, () => new Map<string, Map<Key, Placed[]>>());
    const id = typeof columns === 'string' ? columns : columns.join();
    const index = cached(indexes, id, () => groupBy<Placed, Key>(this.rows(table), keyReader(table, [columns].flat())));
    return index as Map<Key, [Row<T>, ...Row<T>[]]>;
  }

  /** The rows that have these values in these columns. An empty cell matches nothing. */
  where<T extends TableName>(table: T, columns: OneOrMore<ColumnName<T>>, ...values: Key[]): readonly Row<T>[] {
    if (values.includes(undefined)) return NO_ROWS;
    this.missing = this.delivery[table] ? undefined : table;
    return this.groups(table, columns).get(joinKey(values)) ?? NO_ROWS;
  }

  /** The row with this primary key. */
  find<T extends TableName>(table: T, ...key: Key[]): Row<T> | undefined {
    return this.where(table, tableOf(table).key as readonly ColumnName<T>[], ...key)[0];
  }

  /** Whatever `derive` works out from the whole delivery, worked out once. */
  once<V>(derive: (lookup: Lookup) => V): V {
    if (!this.#memos.has(derive)) {
      const { missing } = this;
      this.#memos.set(derive, derive(this));
      this.missing = missing;
    }
    return this.#memos.get(derive) as V;
  }
}
