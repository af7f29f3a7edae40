import { cutRecord, joinRecord, TABLE_KINDS, type TableRecord } from './tables.js';

/** Records that no parameter or container accounts for, as the text of one annotation: `table:record` on each line. */
export function keepRecords(records: readonly TableRecord[]): string {
  return records
    .map((record) => `${record.kind}:${joinRecord(record)}`.trimEnd())
    .sort()
    .join('\n');
}

/** Undefined for a line that is no record. */
export function keptRecord(line: string): TableRecord | undefined {
  const kind = TABLE_KINDS.find((one) => line.startsWith(`${one}:`));
  return kind && { kind, cells: cutRecord(kind, line.slice(kind.length + 1)) };
}
