import { reportDamaged } from '../../adapt/carried.js';
import { hasOnly, isListOf, isText, parseFactJson, type ShapeCheck } from '../../adapt/fact-json.js';
import { accessFacts } from '../../adapt/facts.js';
import type { ItemReport } from '../../adapt/item-report.js';
import { isRecord, type Annotated } from '../../model/index.js';
import { HOSC_FACTS, COMMAND_ROW_FACTS } from './capabilities.js';
import { valueOf, type Placed, type Row } from './delivery/rows.js';
import { columnsOf, isNumericColumn, tableOf, type TableName } from './tables/index.js';

export const { annotate, factOf, numberFact } = accessFacts(HOSC_FACTS);

/** A row's key, as text. */
export function keyOfRow(table: TableName, row: Placed): string {
  return JSON.stringify(tableOf(table).key.map((column) => valueOf(row, column)));
}

/** Whole rows as the text of `hosc.TABLE`. Those of telemetry are sorted, and lack the column that names their item. */
export function formatKeptRows(table: TableName, rows: readonly Placed[], implied?: string): string | undefined {
  const columns = Object.keys(tableOf(table).columns).filter((name) => name !== implied);
  const texts = rows.map((row) => JSON.stringify(row, columns));
  if (tableOf(table).volume === 1) texts.sort();
  return texts.length > 0 ? `[${texts.join(',')}]` : undefined;
}

function createRowCheck(table: TableName): ShapeCheck {
  const columns = columnsOf(table);
  const checks = columns.map(([name, column]) => [name, isNumericColumn(column) ? Number.isFinite : isText]);
  const defaulted = columns.filter(([, column]) => column.default !== undefined).map(([name]) => name);
  return hasOnly(Object.fromEntries(checks), [...tableOf(table).key, ...defaulted]);
}

/** The rows that `formatKeptRows` put on an item, each with the `implied` cells; none if their text is damaged. */
export function parseKeptRows<T extends TableName>(
  item: Annotated,
  table: T,
  report: ItemReport,
  implied = {},
): Row<T>[] {
  const text = factOf(item, table);
  if (text === undefined) return [];
  const rows = parseFactJson<object[]>(text, isListOf(isRecord))?.map((cells) => ({ ...cells, ...implied }));
  if (rows?.every(createRowCheck(table))) return rows as Row<T>[];
  reportDamaged(tableOf(table).volume === 1 ? HOSC_FACTS : COMMAND_ROW_FACTS, `hosc.${table}`, report);
  return [];
}
