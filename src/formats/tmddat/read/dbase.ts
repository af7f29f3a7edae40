import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describeSystemError, type InputFile } from '../../../io/files.js';
import type { Diagnostics } from '../../../model/index.js';
import { TABLE_KINDS, TABLES, type SourceRecord, type TableKind } from '../records/tables.js';

const HEADER_BYTES = 32;
const VERSIONS = [0x03, 0x83];

export function isDbase({ bytes }: InputFile): boolean {
  return bytes.length >= HEADER_BYTES && VERSIONS.includes(bytes[0] ?? 0) && (bytes[2] ?? 0) <= 12;
}

interface DbaseTable {
  readonly fields: readonly string[];
  /** By record, the deleted ones as undefined. */
  readonly rows: readonly (readonly string[] | undefined)[];
}

/** dbffile opens only paths, so the bytes go through a temporary file. */
async function openTable({ bytes }: InputFile): Promise<DbaseTable> {
  const header = Buffer.from(bytes.subarray(0, HEADER_BYTES));
  const [count, start, width] = [header.readUInt32LE(4), header.readUInt16LE(8), header.readUInt16LE(10)];
  // The library would make up the records of a file that is cut short.
  if (width === 0 || start + count * width > bytes.length) {
    throw new Error(`its header promises ${count} records of ${width} bytes, and it is cut short`);
  }
  const { DBFFile, DELETED } = await import('dbffile');
  const folder = mkdtempSync(join(tmpdir(), 'xtcekit-'));
  try {
    const path = join(folder, 'table.dbf');
    writeFileSync(path, bytes);
    const table = await DBFFile.open(path, { encoding: 'cp437', readMode: 'loose', includeDeletedRecords: true });
    if (table.fields.reduce((sum, { size }) => sum + size, 1) !== width) {
      throw new Error(`its fields do not add up to its record length of ${width}`);
    }
    const fields = table.fields.map(({ name }) => name);
    // As text, since the library reads "1,5" in a numeric field as 1.
    table.fields = table.fields.map((field, at) => ({ ...field, name: `field${at}`, type: 'C' }));
    const rows = (await table.readRecords(count)).map((record) =>
      DELETED in record ? undefined : table.fields.map(({ name }) => String(record[name]).replaceAll('\0', ' ').trim()),
    );
    return { fields, rows };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Where each of a table's columns is: by name, or by place if only the spellings differ. */
function placesOf(kind: TableKind, fields: readonly string[]): number[] {
  const names = fields.map((field) => field.toUpperCase().replace('-', '_'));
  const { columns } = TABLES[kind];
  const places = columns.map(({ name }) => names.indexOf(name));
  const inOrder = names.length === columns.length && places.every((place, at) => place < 0 || place === at);
  return inOrder && places.filter((place) => place >= 0).length > places.length / 2 ? [...places.keys()] : places;
}

/** A dBASE III table, known by its fields. Undefined when it is none of TMDDAT's, or is damaged. */
export async function readDbase(
  file: InputFile,
  named: TableKind | undefined,
  diagnostics: Diagnostics,
): Promise<{ kind: TableKind; records: SourceRecord[] } | undefined> {
  const at = { file: file.path };
  let table: DbaseTable;
  try {
    table = await openTable(file);
  } catch (error) {
    diagnostics.error('tmddat-dbase', `cannot be read as a dBASE III table: ${describeSystemError(error)}`, at);
    return undefined;
  }
  const { fields, rows } = table;
  const kind = TABLE_KINDS.find((one) => !placesOf(one, fields).includes(-1)) ?? named;
  if (!kind) {
    diagnostics.note('tmddat-file-ignored', 'has the fields of no TMDDAT table, and is not read', at);
    return undefined;
  }
  const { columns, title, rule } = TABLES[kind];
  const places = placesOf(kind, fields);
  const missing = columns.filter((_, column) => places[column] === -1).map(({ name }) => name);
  if (missing.length > 0) {
    diagnostics.error('tmddat-dbase', `lacks the ${title} fields ${missing.join(', ')}`, at, rule);
    return undefined;
  }
  const extra = fields.filter((_, place) => !places.includes(place));
  if (extra.length > 0) diagnostics.warning('tmddat-dbase-field', `its fields ${extra.join(', ')} are not read`, at);
  const deleted = rows.filter((row) => !row).length;
  if (deleted > 0) diagnostics.note('tmddat-dbase-deleted', `records marked as deleted are not read: ${deleted}`, at);
  const records = rows.flatMap((row, index) => {
    if (!row?.some(Boolean)) return [];
    const cells = Object.fromEntries(columns.map(({ name }, column) => [name, row[places[column] ?? 0]]));
    const here = { ...at, line: index + 1 };
    for (const { name, width } of columns) {
      if ((cells[name]?.length ?? 0) <= width) continue;
      diagnostics.breach(
        'tmddat-record-width',
        `${name} "${cells[name]}" is longer than ${width} characters`,
        here,
        rule,
      );
    }
    return { kind, cells, at: here };
  });
  return { kind, records };
}
