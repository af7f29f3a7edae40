import { groupBy, UsageError, type Database, type Diagnostics } from '../../model/index.js';
import { catalogOf } from '../catalog.js';
import { createColumnDecoder, type ColumnBatch, type ColumnDecoder } from '../decode/columns.js';
import { candidatesOf } from '../decode/dispatch.js';
import { shown } from '../faults.js';
import type { ByteSource, StreamObserver, StreamOptions } from '../decode/streams.js';
import { createCsvWriter } from './csv.js';
import { layoutOf, type TableContent, type TableLayout, type ValueChoice } from './table-layout.js';
import type { LossListener } from './parquet.js';
import { rowsOf, type TableWriter } from './rows.js';
import { selectedNames, slotsOf } from '../decode/select.js';
import { cached } from '../cache.js';
import { NameTable } from '../../adapt/names.js';

/** A spreadsheet's limit, for a table that several containers share. */
const MAX_SHARED_COLUMNS = 16_384;
/** Past this, such a table is mostly empty cells. */
const WIDE_COLUMNS = 1000;
const MAX_FILE_NAME_LENGTH = 120;
const BAD_MESSAGES = 'bad-messages';

/** Input is decoded in steps that end at multiples of this, so row groups do not depend on how it arrives. */
const STEP_BYTES = 1 << 14;
/** A Parquet row group ends when it reaches either. */
const GROUP_VALUES = 1 << 21;
const GROUP_BYTES = 1 << 23;

export interface TableOptions extends StreamOptions, StreamObserver {
  readonly format: 'csv' | 'parquet';
  /** By default, `both`. */
  readonly values?: ValueChoice | undefined;
  /** A table for each container that occurs and one of bad messages, in place of one for the whole stream. */
  readonly split?: boolean | undefined;
  /** Hears of a value that is left null because its Parquet type cannot hold it. */
  readonly onLoss?: LossListener;
}

/** The next bytes of a table's file. */
export interface TablePiece {
  /** When the tables are split, a name that is safe in any folder. */
  readonly file: string | undefined;
  readonly bytes: Uint8Array;
}

interface OpenTable {
  readonly file: string | undefined;
  readonly layout: TableLayout;
  readonly writer: TableWriter;
}

function contentsOf(database: Database, { root, select }: StreamOptions): TableContent[] {
  const catalog = catalogOf(database);
  const messages = candidatesOf(catalog, root);
  const selected = select && selectedNames(catalog, messages, select);
  // Columns follow the database's order, not the order in which containers are tried.
  const ranks = new Map([...database.containers, ...database.commands].map((item, at) => [item, at]));
  return messages
    .map((message) => ({
      message,
      slots: slotsOf(message, catalog).filter(({ name }) => selected?.has(name) ?? true),
      rank: ranks.get(message.command ?? message.container) ?? 0,
    }))
    .filter(({ slots }) => !selected || slots.length > 0)
    .sort((a, b) => a.rank - b.rank);
}

function fileStem(container: string): string {
  const stem = container.replace(/[^\w-]/g, '_').slice(-MAX_FILE_NAME_LENGTH);
  // Spark skips a file that starts with an underscore, and Windows keeps some names for devices.
  return /^([_-]|$|(con|prn|aux|nul|com\d|lpt\d)$)/i.test(stem) ? `x${stem}` : stem;
}

function checkWidth(containers: number, { columns }: TableLayout, diagnostics: Diagnostics): void {
  if (containers < 2 || columns.length <= WIDE_COLUMNS) return;
  const size = `one table for ${containers} containers has ${columns.length} columns`;
  const advice = 'use --split, --select or --root';
  if (columns.length > MAX_SHARED_COLUMNS) {
    throw new UsageError('decode-too-wide', `${size}, and the limit is ${MAX_SHARED_COLUMNS}; ${advice}`);
  }
  diagnostics.note('decode-wide-table', `${size}; for a smaller and quicker result, ${advice}`);
}

/** CSV follows its input closely, as a live stream needs. Parquet waits for a row group. */
async function* batchesOf(source: ByteSource, decoder: ColumnDecoder, isGrouped: boolean): AsyncGenerator<ColumnBatch> {
  let held = 0;
  for await (const chunk of source) {
    for (let at = 0; at < chunk.length;) {
      const step = chunk.subarray(at, at + STEP_BYTES - (held % STEP_BYTES));
      decoder.push(step);
      at += step.length;
      held += step.length;
      if (isGrouped && (held % STEP_BYTES > 0 || (held < GROUP_BYTES && decoder.size < GROUP_VALUES))) continue;
      held = 0;
      yield decoder.take();
    }
  }
  decoder.end();
  yield decoder.take();
}

/** Decodes a stream into CSV or Parquet, a row for each message. A bad message gives a row with `error`. */
export async function* decodeToTables(
  source: ByteSource,
  database: Database,
  diagnostics: Diagnostics,
  options: TableOptions,
): AsyncGenerator<TablePiece> {
  const { format, values = 'both', split, onLoss = (): void => {} } = options;
  const decoder = createColumnDecoder(database, options);
  const contents = contentsOf(database, options);
  const createWriter = format === 'csv' ? createCsvWriter : (await import('./parquet.js')).createParquetWriter;
  const open = (stem: string, held: readonly TableContent[], holdsBadMessages: boolean): OpenTable => {
    const layout = layoutOf(catalogOf(database), held, {
      values,
      hasTimestamps: format === 'parquet',
      holdsBadMessages,
    });
    checkWidth(held.length, layout, diagnostics);
    for (const [from, to] of layout.renamed) {
      const message = `a second column would be named ${shown(from)}, so it is ${shown(to)}`;
      diagnostics.warning('decode-column-renamed', message);
    }
    return { file: split ? `${stem}.${format}` : undefined, layout, writer: createWriter(layout, onLoss) };
  };
  const write = ({ file, layout, writer }: OpenTable, batch: ColumnBatch): TablePiece => ({
    file,
    bytes: writer.write(rowsOf(layout, batch)),
  });

  // Some file systems ignore letter case.
  const stems = new NameTable({ ignoresCase: true, legalise: fileStem });
  const main = open(stems.claim(BAD_MESSAGES), split ? [] : contents, true);
  const groups = groupBy(split ? contents : [], ({ message }) => message.name);
  // A file's name must not depend on which containers occur.
  for (const name of groups.keys()) stems.alias(name);
  const opened = new Map<string, OpenTable>();

  for await (const batch of batchesOf(source, decoder, format === 'parquet')) {
    for (const bad of batch.errors) options.onError?.(bad, bad);
    const shared = split ? [] : batch.tables;
    if (shared.length + batch.errors.length > 0) yield write(main, { tables: shared, errors: batch.errors });
    for (const table of split ? batch.tables : []) {
      const own = cached(opened, table.container, (name) => open(stems.alias(name), groups.get(name) ?? [], false));
      yield write(own, { tables: [table], errors: [] });
    }
  }
  for (const { file, writer } of [...opened.values(), main]) yield { file, bytes: writer.end() };
}
