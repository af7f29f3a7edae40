import type { Value } from '../../model/index.js';
import type { Column, ColumnBatch, ColumnTable } from '../decode/columns.js';
import { listDepth, memberOf } from '../values/to-raw.js';
import type { TableLayout, ColumnOrigin, TableColumn } from './table-layout.js';

export type ColumnCells = ArrayLike<Value | undefined>;

/** Rows that fill the same columns: one container's messages, or the bad ones. */
export interface RowBlock {
  /** Each row's place in the stream. */
  readonly index: ArrayLike<number>;
  /** By the column's place in the layout. The other columns are empty. */
  readonly cells: ReadonlyMap<number, ColumnCells>;
  /** Each row's place among the rows of all the blocks. */
  readonly order: Uint32Array;
}

export interface TableRows {
  readonly count: number;
  readonly blocks: readonly RowBlock[];
}

/** Turns batches of rows into one file's bytes. */
export interface TableWriter {
  write(rows: TableRows): Uint8Array;
  end(): Uint8Array;
}

/** One member of an aggregate, inside whatever lists lie around it. */
function pick(value: Value | undefined, path: readonly string[]): Value | undefined {
  const [member, ...below] = path;
  if (member === undefined || value === undefined) return value;
  if (Array.isArray(value)) return value.map((sample: Value) => pick(sample, path) ?? null);
  return pick(memberOf(value, member), below);
}

function wrapped(value: Value | undefined, depth: number): Value | undefined {
  return value === undefined || listDepth(value) >= depth ? value : wrapped([value], depth);
}

function valueCells(source: Column, { depth, isUneven }: TableColumn, { member, values }: ColumnOrigin): ColumnCells {
  const cells: ColumnCells = source[values];
  return member || isUneven
    ? Array.from(cells, (cell) => wrapped(pick(cell, member ?? []), isUneven ? depth : 0))
    : cells;
}

function tableCells(layout: TableLayout, table: ColumnTable): Map<number, ColumnCells> {
  const cells = new Map<number, ColumnCells>();
  for (const at of layout.own) {
    const { role, ofFindings } = layout.columns[at] as TableColumn;
    if (role) cells.set(at, role === 'index' ? table.index : new Array<string>(table.rows).fill(table.container));
    if (!ofFindings || table.findings.size === 0) continue;
    const found = new Array<Value | undefined>(table.rows);
    for (const [row, findings] of table.findings) found[row] = ofFindings(findings);
    cells.set(at, found);
  }
  for (const source of table.columns) {
    for (const at of layout.places.get(table.container)?.get(source.name) ?? []) {
      const column = layout.columns[at] as TableColumn;
      if (column.origin) cells.set(at, valueCells(source, column, column.origin));
    }
  }
  return cells;
}

function badCells({ columns, own }: TableLayout, errors: ColumnBatch['errors']): Map<number, ColumnCells> {
  const cells = new Map<number, ColumnCells>();
  for (const at of own) {
    const read = columns[at]?.ofBadMessage;
    if (read) cells.set(at, errors.map(read));
  }
  return cells;
}

/** Lays a batch out as the rows of one table, in the order of the stream. */
export function rowsOf(layout: TableLayout, { tables, errors }: ColumnBatch): TableRows {
  const parts: Omit<RowBlock, 'order'>[] = tables.map((table) => ({
    index: table.index,
    cells: tableCells(layout, table),
  }));
  if (errors.length > 0) parts.push({ index: errors.map(({ index }) => index), cells: badCells(layout, errors) });

  const count = parts.reduce((sum, { index }) => sum + index.length, 0);
  const sorted = new Float64Array(count);
  parts.reduce((at, { index }) => (sorted.set(index, at), at + index.length), 0);
  if (parts.length > 1) sorted.sort();
  const placeOf = (index: number): number => {
    let [low, high] = [0, count - 1];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((sorted[middle] ?? 0) < index) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  const orderOf = (index: RowBlock['index']): Uint32Array =>
    new Uint32Array(index.length).map((_, row) => (parts.length > 1 ? placeOf(index[row] ?? 0) : row));
  return { count, blocks: parts.map((part) => ({ ...part, order: orderOf(part.index) })) };
}
