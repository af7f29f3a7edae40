import { ByteWriter, ParquetWriter, type ColumnSource } from 'hyparquet-writer';
import { packageVersion } from '../../io/package-files.js';
import type { Value } from '../../model/index.js';
import { shown } from '../faults.js';
import type { TableLayout, TableColumn } from './table-layout.js';
import { storageOf, type SchemaElement, type Storage } from './parquet-types.js';
import type { TableRows, TableWriter } from './rows.js';

const METADATA_VERSION = 1;

/** Hears of a value that its column cannot hold, and the index of its message. */
export type LossListener = (column: string, message: string, index: number) => void;

function schemaOf(name: string, depth: number, element: Storage['element']): SchemaElement[] {
  if (depth === 0) return [{ name, repetition_type: 'OPTIONAL', ...element }];
  return [
    { name, repetition_type: 'OPTIONAL', converted_type: 'LIST', logical_type: { type: 'LIST' }, num_children: 1 },
    { name: 'list', repetition_type: 'REPEATED', num_children: 1 },
    ...schemaOf('element', depth - 1, element),
  ];
}

function columnData(
  { count, blocks }: TableRows,
  at: number,
  { name, kind }: TableColumn,
  onLoss: LossListener,
): unknown[] {
  const { store } = storageOf(kind);
  const data = new Array<unknown>(count).fill(null);
  for (const { cells, order, index } of blocks) {
    const values = cells.get(at);
    const stored = (value: Value | undefined, row: number): unknown => {
      if (value === undefined || value === null) return null;
      if (Array.isArray(value)) return value.map((sample: Value) => stored(sample, row));
      const result = store(value);
      if (result === undefined) onLoss(name, `${shown(value)} does not fit a ${kind.is} column`, index[row] ?? 0);
      return result ?? null;
    };
    if (values) order.forEach((place, row) => (data[place] = stored(values[row], row)));
  }
  return data;
}

/** Each batch is a row group. Only the footer's account of the groups stays in memory. */
export function createParquetWriter({ columns }: TableLayout, onLoss: LossListener): TableWriter {
  const writer = new ByteWriter();
  const described = columns.flatMap(({ name, origin }) => (origin ? { name, ...origin } : []));
  const file = new ParquetWriter({
    writer,
    schema: [
      { name: 'messages', num_children: columns.length },
      ...columns.flatMap(({ name, depth, kind }) => schemaOf(name, depth, storageOf(kind).element)),
    ],
    kvMetadata: [{ key: 'xtcekit', value: JSON.stringify({ version: METADATA_VERSION, columns: described }) }],
    createdBy: `xtcekit version ${packageVersion()}`,
  });
  const take = (): Uint8Array => {
    const bytes = writer.getBytes();
    // Only `offset` carries over, so that a file between its groups holds no buffer.
    Object.assign(writer, new ByteWriter(), { offset: writer.offset });
    return bytes;
  };
  return {
    write(rows) {
      let current: { readonly at: number; readonly data: unknown[] } | undefined;
      const sources = columns.map((column, at): ColumnSource => ({
        name: column.name,
        // The library's dictionaries take -0 for 0.
        encoding: column.kind.is.startsWith('float') ? 'PLAIN' : undefined,
        offsetIndex: false,
        // Made when its turn comes, so that a wide table is never in memory whole.
        get data() {
          if (current?.at !== at) current = { at, data: columnData(rows, at, column, onLoss) };
          return current.data;
        },
      }));
      void file.write({ columnData: sources, rowGroupSize: rows.count });
      return take();
    },
    end() {
      void file.finish();
      return take();
    },
  };
}
