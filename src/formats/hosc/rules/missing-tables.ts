import type { Diagnostics } from '../../../model/diagnostics.js';
import { describeRow, locationOf, textRule, type Delivery, type Placed } from '../delivery/index.js';
import { TABLE_NAMES, tableOf, type TableName } from '../tables/index.js';

/** The first row that needs a table that was not delivered. */
export interface Need {
  readonly table: TableName;
  readonly row: Placed;
  readonly column: string | undefined;
  readonly rule: string;
}

/** Volume 1, section 3.1. */
const MANDATORY: readonly TableName[] = ['streamId', 'owner', 'measurement', 'msidLocation', 'msidSampling'];
const STREAM_PAIRS = [
  ['packet', 'packetFormat'],
  ['subset', 'subsetFormat'],
  ['tdm', 'tdmFormat'],
] as const;

/** Says once of each table that it is missing, however many rows need it. */
export function reportMissingTables(
  delivery: Delivery,
  needs: ReadonlyMap<TableName, Need>,
  diagnostics: Diagnostics,
): void {
  const telemetry = TABLE_NAMES.find((table) => tableOf(table).volume === 1 && delivery[table]);
  const file = delivery.lists?.[1] ?? (telemetry && delivery[telemetry]?.[0]?.origin?.file.path);
  const at = file === undefined ? undefined : { file };
  for (const table of TABLE_NAMES) {
    const need = needs.get(table);
    const missing = `the ${tableOf(table).title} table is not delivered`;
    if (need) {
      const message = `${missing}, and ${describeRow(need.table, need.row)} is the first row that needs it; the rules that rest on it are not checked`;
      diagnostics.breach('hosc-missing-table', message, locationOf(need.row, need.column), need.rule);
    } else if (telemetry && MANDATORY.includes(table) && !delivery[table]) {
      diagnostics.breach('hosc-missing-table', `${missing}, and every telemetry delivery needs it`, at, textRule(1));
    }
  }
  const said = STREAM_PAIRS.flat().some((table) => needs.has(table));
  if (telemetry && !said && !STREAM_PAIRS.some((pair) => pair.every((table) => delivery[table]))) {
    const message = 'a telemetry delivery needs the Packet, Subset or TDM table, together with its format table';
    diagnostics.breach('hosc-missing-table', message, at, textRule(1));
  }
}
