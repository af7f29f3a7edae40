import type { Diagnostics } from '../../../model/index.js';
import { cutRecord, recordWidth, TABLES, chunks, type SourceRecord, type TableKind } from '../records/tables.js';

const HEADER_ROW = /^\s*"?BLOCK[_-]ID/i;
const SEPARATED = /^"?[\w/-]{1,8}"?[,;].*[,;]/;

/** Fixed-width records, with line ends or without. An editor may have trimmed the blanks that end a line. */
export function readTextRecords(
  kind: TableKind,
  text: string,
  start: { readonly file: string; readonly line: number },
  diagnostics: Diagnostics,
): SourceRecord[] {
  const { title, rule } = TABLES[kind];
  const width = recordWidth(kind);
  const lines = text.replaceAll('\0', ' ').split('\n');
  const unbroken = lines.filter((line) => line.trim()).length === 1;
  const records: SourceRecord[] = [];
  lines.forEach((line, index) => {
    const at = { file: start.file, line: start.line + index };
    const filled = line.trimEnd();
    if (filled === '' || (HEADER_ROW.test(filled) && !unbroken)) return;
    const isWhole = line.length % width === 0 || filled.length % width === 0;
    if (filled.includes('\t') || (line.length % width !== 0 && SEPARATED.test(filled))) {
      const message = `the record has tabs or separators; a ${title} record is ${width} characters in fixed columns`;
      diagnostics.error('tmddat-record-width', message, at, rule);
    } else if (filled.length > width && !(unbroken && (isWhole || endsInItsLastField(kind, filled.length % width)))) {
      const found = unbroken ? `${line.length} characters are no whole number of records` : `this has ${filled.length}`;
      diagnostics.error('tmddat-record-width', `a ${title} record has ${width} characters, and ${found}`, at, rule);
    } else {
      chunks(filled, width).forEach((record, place) => {
        if (record.trim() === '') return;
        records.push({ kind, cells: cutRecord(kind, record), at: place ? { ...at, column: place * width + 1 } : at });
      });
    }
  });
  return records;
}

/** Whether a last record of this length may only have had its closing blanks trimmed, rather than been cut short. */
function endsInItsLastField(kind: TableKind, length: number): boolean {
  const { columns } = TABLES[kind];
  const optional = columns.slice(columns.findLastIndex(({ numeric, name }) => numeric || name === 'ALARM_ENV') + 1);
  return length >= optional.reduce((rest, { width }) => rest - width, recordWidth(kind));
}
