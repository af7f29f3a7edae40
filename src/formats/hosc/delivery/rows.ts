import type { SourceLocation } from '../../../model/diagnostics.js';
import type { HoscCells, TableName } from '../tables/index.js';
import { scanRecord, type Dialect, type TextRecord } from './records.js';

/** A table's file, which all of its rows share. */
export interface TableFile {
  readonly path: string;
  readonly text: string;
  readonly dialect: Dialect;
  /** The position in a row of each column's cell. */
  readonly positions: ReadonlyMap<string, number>;
}

/** Where a row starts. Its cells are found again when asked for, which keeps rows small. */
export interface Origin {
  readonly file: TableFile;
  readonly offset: number;
  readonly line: number;
  readonly column: number;
  /** A cell could not be read, and an error has said so. */
  readonly damaged: boolean;
}

export interface Placed {
  /** Absent from a row that was built rather than read. */
  readonly origin?: Origin;
}

export type Row<T extends TableName> = HoscCells<T> & Placed;

/** The rows of each table, in the order of its file. A table that was not delivered is absent. */
export type Delivery = { readonly [T in TableName]?: readonly Row<T>[] } & {
  /** The list file that each volume's tables came from. */
  readonly lists?: { readonly 1?: string; readonly 2?: string };
};

export function valueOf(row: Placed, column: string): string | number | undefined {
  return (row as Record<string, string | number | undefined>)[column];
}

export function recordOf({ file, offset }: Origin): TextRecord {
  return scanRecord(file.text, offset, file.dialect);
}

export function locationIn(origin: Origin, offset: number): SourceLocation {
  const lines = origin.file.text.slice(origin.offset, offset).split('\n');
  const column = (lines.at(-1)?.length ?? 0) + (lines.length > 1 ? 1 : origin.column);
  return { file: origin.file.path, line: origin.line + lines.length - 1, column };
}

/** Where a row, or one of its cells, stands in its file. */
export function locationOf({ origin }: Placed, column?: string): SourceLocation | undefined {
  if (!origin) return undefined;
  if (column === undefined) return { file: origin.file.path, line: origin.line, column: origin.column };
  const start = recordOf(origin).starts[origin.file.positions.get(column) ?? -1];
  return locationIn(origin, start ?? origin.offset);
}

/** Users' text for a message, cut short if need be. */
export function shown(value: string | number | undefined): string {
  if (typeof value !== 'string') return value === undefined ? 'empty' : String(value);
  return `"${value.length > 60 ? `${value.slice(0, 60)}...` : value}"`;
}
