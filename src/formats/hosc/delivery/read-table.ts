import type { InputFile } from '../../../io/files.js';
import { decodeText } from '../../../io/text.js';
import type { Diagnostics, SourceLocation } from '../../../model/diagnostics.js';
import { isNumericColumn } from '../tables/column.js';
import { citation, columnsOf, tableOf, type HoscColumn, type HoscTable, type TableName } from '../tables/index.js';
import { parseCell, significantText, typeRule } from './cells.js';
import { findHeaderRow, plainName, skipTitles } from './header-row.js';
import { afterPadding, detectDialect, nextRecord, positionTracker, scanRecord, type TextRecord } from './records.js';
import { locationIn, shown, type Origin, type Placed, type TableFile } from './rows.js';

const THOUSANDS = /^[+-]?[1-9]\d{0,2}\.\d{3}$/;

interface Reading {
  readonly table: HoscTable;
  readonly file: TableFile;
  /** The column of each cell of a row. */
  readonly layout: readonly (HoscColumn | undefined)[];
  readonly columns: readonly { name: string; column: HoscColumn; position: number }[];
  /** In a spreadsheet's export: the numbers whose point may mark thousands, and whether another shows that it does not. */
  readonly points: { doubtful: { name: string; text: string; at: SourceLocation }[]; areDecimal?: true };
  readonly diagnostics: Diagnostics;
}

/** Section 3's rules for text files. */
export function textRule(volume: 1 | 2, item?: number): string {
  return citation(volume, volume === 1 ? '3.1' : '3.2', item === undefined ? undefined : `rule ${item}`);
}

function startReading(input: InputFile, name: TableName, diagnostics: Diagnostics): [Reading, number] {
  const table = tableOf(name);
  const text = decodeText(input, diagnostics);
  const declared = columnsOf(name);
  const dialect = detectDialect(text, declared.length);
  const header = findHeaderRow(text, name, dialect);
  const names = header?.columns.slice(0, header.headings.findLastIndex(plainName) + 1) ?? declared.map(([key]) => key);
  if (header) {
    const at = { file: input.path, ...positionTracker(text)(header.start) };
    const message = 'a header row, skipped with any title above it; remove it before delivering to the HOSC';
    diagnostics.note('hosc-header-row', message, at);
    names.forEach((column, position) => {
      const heading = shown(header.headings[position]);
      if (!column) {
        diagnostics.warning('hosc-unknown-column', `${heading} is no column of ${table.title}, and is ignored`, at);
      } else if (names.indexOf(column) < position) {
        diagnostics.error('hosc-column-twice', `the header row names ${column} twice`, at);
      }
    });
  }
  const start = header?.end ?? skipTitles(text, dialect);
  if (!header && start > 0) {
    const message = `${shown(text.slice(0, start).trim())} is taken for a title and skipped; remove it`;
    diagnostics.warning('hosc-title-line', message, { file: input.path, line: 1 });
  }
  const positions = new Map(declared.map(([column]) => [column, names.indexOf(column)]));
  const layout = names.map((column) => table.columns[column ?? '']);
  const semicolonIsText = layout.map(
    (column, at) => !!column?.prose && (at < layout.length - 1 || !!dialect.rowPerLine),
  );
  const file = { path: input.path, text, dialect: { ...dialect, width: names.length, semicolonIsText }, positions };
  const columns = declared.map(([key, column]) => ({ name: key, column, position: names.indexOf(key) }));
  return [{ table, file, layout, columns, points: { doubtful: [] }, diagnostics }, start];
}

/** Cells such as `12,5` in a column of real numbers, in a row that has no decimal point. */
function decimalComma({ layout, file }: Reading, { cells, starts }: TextRecord): string | undefined {
  const isReal = (at: number): boolean => /^(floating|scientific)/.test(layout[at]?.type ?? '');
  if (file.dialect.separator !== ',' || cells.some((cell, at) => isReal(at) && cell.includes('.'))) return undefined;
  const at = cells.findIndex(
    (cell, at) =>
      isReal(at) &&
      /^[+-]?\d+$/.test(cell) &&
      /^\d+(e[+-]?\d+)?$/i.test(cells[at + 1] ?? '') &&
      starts[at + 1] === (starts[at] ?? 0) + cell.length + 1,
  );
  return at < 0 ? undefined : `${cells[at]},${cells[at + 1]}`;
}

function causeOfExtraCells(reading: Reading, record: TextRecord): string {
  const split = decimalComma(reading, record);
  if (reading.file.text.slice(record.starts[0], record.end - 1).includes('\n')) return 'a row may lack its semicolon';
  return split
    ? `${split} may be one number with a decimal comma; write a point`
    : 'text that holds a comma needs quotes';
}

function describeUnreadable(name: string, text: string, column: HoscColumn): string {
  const fault = `${name} is ${shown(text)}, which is not`;
  if (!isNumericColumn(column)) return `${fault} hexadecimal`;
  if (/^[+-]?([\d.]*,[\d,.]+(e[+-]?\d+)?|\d{1,3}([.' \xa0]\d{3})+)$/i.test(text)) {
    return `${fault} a number: it has a decimal comma or a thousands separator; write digits and a point only`;
  }
  return `${fault} ${column.type === 'integer' ? 'a whole number of at most 15 digits' : 'a finite number'}`;
}

function readRow(reading: Reading, record: TextRecord, origin: Origin): Placed | undefined {
  const { table, columns, points, diagnostics } = reading;
  const row: Record<string, unknown> = { origin };
  let keyed = true;
  for (const { name, column, position } of columns) {
    const text = significantText(record.cells[position] ?? '', column);
    const value = text ? parseCell(text, column) : column.default;
    if (origin.file.dialect.separator !== ',' && typeof value === 'number' && text.includes('.')) {
      const at = locationIn(origin, record.starts[position] ?? origin.offset);
      if (THOUSANDS.test(text)) points.doubtful.push({ name, text, at });
      else points.areDecimal = true;
    }
    const isKey = table.key.includes(name);
    if (value !== undefined) row[name] = value;
    else if (text || isKey) {
      const at = locationIn(origin, record.starts[position] ?? origin.offset);
      const { code, rule } = typeRule(table.volume, column.type);
      if (text) diagnostics.error(code, describeUnreadable(name, text, column), at, rule);
      else {
        const message = `${name} is empty, but it identifies a row of ${table.title}`;
        diagnostics.error('hosc-empty-key', message, at, citation(table.volume, '2.0', 'primary keys'));
      }
      row.origin = { ...origin, damaged: true };
      if (column.default !== undefined) row[name] = column.default;
      keyed &&= !isKey;
    }
  }
  return keyed ? row : undefined;
}

interface PaddedRow {
  readonly at: SourceLocation;
  readonly width: number;
  readonly split?: string;
}

/** Padding is even. A row that is wider than the rest may have been pushed along by a decimal comma. */
function reportPadding({ table, diagnostics }: Reading, padded: readonly PaddedRow[], narrowest: number): void {
  const [first] = padded;
  if (!first) return;
  const suspects = padded.filter(({ split }) => split);
  const doubt = ({ split }: PaddedRow): string =>
    `the row has more cells than ${table.title} has columns: if ${split} is one number with a decimal comma, write a point; if not, remove the empty cells at the end`;
  const uneven = suspects.filter(({ width }) => width > narrowest);
  for (const row of uneven) diagnostics.error('hosc-decimal-comma', doubt(row), row.at, textRule(table.volume, 3));
  if (uneven.length > 0) return;
  if (suspects.length === padded.length) diagnostics.warning('hosc-decimal-comma', doubt(first), first.at);
  else
    diagnostics.note(
      'hosc-padding-cells',
      `empty cells after the last column are ignored in ${padded.length} row(s)`,
      first.at,
    );
}

/** Where cells are separated by semicolons, the decimal mark is usually a comma, and a point groups thousands. */
function reportPoints({ file, points, diagnostics }: Reading): void {
  for (const { name, text, at } of points.areDecimal ? [] : points.doubtful) {
    const doubt = `${name} is ${text}, which a spreadsheet may mean as ${Number(text)} or as ${text.replace('.', '')}`;
    if (file.dialect.separator === ';')
      diagnostics.error('hosc-thousands-point', `${doubt}; write one of those, or separate cells with commas`, at);
    else diagnostics.warning('hosc-thousands-point', `${doubt}; it is read as ${Number(text)}`, at);
  }
}

/** Reads one table's file. A row is left out only with an error. */
export function readTable(input: InputFile, name: TableName, diagnostics: Diagnostics): Placed[] {
  const [reading, start] = startReading(input, name, diagnostics);
  const { table, file } = reading;
  const { text, dialect } = file;
  const rule = (item: number): string => textRule(table.volume, item);
  const positionOf = positionTracker(text);
  const rows: Placed[] = [];
  const padded: PaddedRow[] = [];
  const endsInSemicolon = dialect.terminator === ';';
  let narrowest = Infinity;
  for (let offset = nextRecord(text, start, dialect); offset < text.length;) {
    const record = scanRecord(text, offset, dialect);
    const { line, column } = positionOf(offset);
    const origin: Origin = { file, offset, line, column, damaged: false };
    const at = { file: file.path, line, column };
    const width = record.cells.length;
    const isShort = width < dialect.width;
    const cellCount = (): string => `the row has ${width} cells where ${table.title} has ${dialect.width} columns`;
    offset = nextRecord(text, record.end, dialect);
    if (record.badQuote !== undefined) {
      const message =
        'this quotation does not close at the end of its cell: a semicolon or a quote is missing, or a quote inside it is not doubled';
      diagnostics.error('hosc-open-quote', message, locationIn(origin, record.badQuote), rule(6));
    } else if (record.cells.findLastIndex(Boolean) >= dialect.width) {
      diagnostics.error('hosc-extra-cells', `${cellCount()}: ${causeOfExtraCells(reading, record)}`, at, rule(3));
    } else if (isShort && endsInSemicolon && !afterPadding(text, record.end, dialect.separator)) {
      const message = `${cellCount()}, and its line goes on: text that holds a semicolon needs quotes`;
      diagnostics.error('hosc-missing-cells', message, at, rule(5));
    } else if (record.cells.some(Boolean)) {
      narrowest = Math.min(narrowest, width);
      if (width > dialect.width) padded.push({ at, width, split: decimalComma(reading, record) });
      if (isShort) {
        diagnostics.breach('hosc-missing-cells', `${cellCount()}; the last are read as empty`, at, rule(3));
      }
      if (endsInSemicolon ? !record.terminated : rows.length === 0) {
        const message = endsInSemicolon
          ? 'the last row has no semicolon, so the file may be cut short'
          : 'rows must end in a semicolon; each line is read as a row';
        diagnostics.breach('hosc-no-semicolon', message, at, rule(2));
      }
      if (dialect.separator !== ',' && rows.length === 0) {
        diagnostics.breach('hosc-separator', 'cells must be separated by commas', at, rule(3));
      }
      const row = readRow(reading, record, origin);
      if (row) rows.push(row);
    }
  }
  reportPadding(reading, padded, narrowest);
  reportPoints(reading);
  if (!text.trim()) diagnostics.note('hosc-empty-file', `is empty, so ${table.title} has no rows`, { file: file.path });
  return rows;
}
