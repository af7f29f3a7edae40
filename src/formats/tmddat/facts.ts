import { reportDamaged } from '../../adapt/carried.js';
import { accessFacts } from '../../adapt/facts.js';
import type { ItemReport } from '../../adapt/item-report.js';
import type { Database } from '../../model/index.js';
import { TMDDAT_FACTS } from './capabilities.js';
import { cutRecord, joinRecord, TABLE_KINDS, type TableRecord } from './records/tables.js';

export const { annotate, factOf: annotationOf } = accessFacts(TMDDAT_FACTS);

/** Records that no parameter or container accounts for, as the text of one annotation: `table:record` on each line. */
export function formatKeptRecords(records: readonly TableRecord[]): string {
  const lines = records.map((record) => `${record.kind}:${joinRecord(record)}`.trimEnd());
  return lines.sort().join('\n');
}

/** The records that `formatKeptRecords` put on a database. */
export function parseKeptRecords(database: Database, report: ItemReport): TableRecord[] {
  const lines = annotationOf(database, 'keptRecords')?.split('\n') ?? [];
  return lines.flatMap((line) => {
    const kind = TABLE_KINDS.find((one) => line.startsWith(`${one}:`));
    if (kind) return { kind, cells: cutRecord(kind, line.slice(kind.length + 1)) };
    reportDamaged(TMDDAT_FACTS, `${JSON.stringify(line)} in tmddat.keptRecords`, report);
    return [];
  });
}
