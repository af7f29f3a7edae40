import type { ItemReport } from '../../../adapt/item-report.js';
import { toAscii } from '../names.js';
import { TABLES, type TmddatCells, type TableKind, type TableRecord } from '../records/tables.js';

/** Names each of the things whose value is set. */
export function reportDetailsLost(report: ItemReport, things: Readonly<Record<string, unknown>>): void {
  const lost = Object.keys(things).filter((thing) => things[thing] !== undefined && things[thing] !== false);
  if (lost.length > 0) report.warn('tmddat-detail-lost', `TMDDAT has no place for its ${lost.join(', ')}`);
}

/** A record whose every cell is ASCII and fits its column. */
export function fitRecord(report: ItemReport, kind: TableKind, given: TmddatCells): TableRecord {
  const cells: Record<string, string> = {};
  for (const { name, width, codes } of TABLES[kind].columns) {
    const text = given[name] ?? '';
    const fitted = !codes || codes.includes(text.toUpperCase()) ? toAscii(text).slice(0, width).trimEnd() : '';
    if (fitted !== text)
      report.warn('tmddat-text-changed', `${name} cannot hold ${JSON.stringify(text)}, and is "${fitted}"`);
    cells[name] = fitted;
  }
  return { kind, cells };
}
