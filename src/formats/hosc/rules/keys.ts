import { shown, valueOf, type Placed } from '../delivery/rows.js';
import { columnsOf, DEPENDENCIES, TABLE_NAMES, tableOf, type ColumnName, type TableName } from '../tables/index.js';
import { listOf } from './conditions.js';
import { keyReader, type Lookup } from './lookup.js';
import type { ReportBreach } from './rule.js';

export interface ForeignKey {
  readonly table: TableName;
  readonly columns: readonly string[];
  readonly target: TableName;
  readonly targetColumns: readonly string[];
}

/** Each reference is a target, then the columns that match the start of its primary key. */
function from<T extends TableName>(table: T, ...references: [TableName, ...ColumnName<T>[]][]): ForeignKey[] {
  return references.map(([target, ...columns]) => ({
    table,
    columns,
    target,
    targetColumns: tableOf(target).key.slice(0, columns.length),
  }));
}

function measurementsOf<T extends TableName>(table: T, ...columns: ColumnName<T>[]): ForeignKey[] {
  return columns.flatMap((column) => from(table, ['measurement', column]));
}

const BY_MSID = TABLE_NAMES.filter((table) => tableOf(table).key.includes('MSID') && table !== 'measurement');

/** Table 2.0-3 of each volume. */
export const FOREIGN_KEYS: readonly ForeignKey[] = [
  measurementsOf('block', 'BLOCK_ID_MSID', 'FORMAT_ID_MSID'),
  measurementsOf('packet', 'PACKET_ID_MSID', 'FORMAT_ID_MSID', 'TIME_MSID'),
  measurementsOf('subset', 'SUBSET_ID_MSID', 'FORMAT_ID_MSID', 'TIME_MSID', 'COUNTER_MSID', 'RANGE_MSID'),
  measurementsOf('tdm', 'FORMAT_ID_MSID', 'TIME_MSID', 'SYNC_PATTERN_MSID'),
  measurementsOf('measurement', ...DEPENDENCIES),
  ...BY_MSID.map((table) => measurementsOf(table, 'MSID')),
  from('blockFormat', ['block', 'BLOCK_ID'], ['streamId', 'ENCAP_STREAM_NUMBER']),
  from('packetFormat', ['packet', 'PACKET_ID', 'PROTOCOL']),
  from('subset', ['streamId', 'ENCAP_STREAM_NUMBER'], ['counter', 'COUNTER_MSID']),
  from('subsetFormat', ['subset', 'SUBSET_ID']),
  from('tdmFormat', ['tdm', 'TDM_ID'], ['streamId', 'ENCAP_STREAM_NUMBER']),
  from('streamId', ['owner', 'STREAM_OWNER_ID']),
  from('measurement', ['owner', 'OWNER_ID']),
  from('msidSampling', ['streamId', 'STREAM_NUMBER']),
  from('msidLocation', ['msidSampling', 'MSID', 'STREAM_NUMBER'], ['streamId', 'STREAM_NUMBER']),
  from('counter', ['streamId', 'STREAM_NUMBER']),
  from('limitSwitch', ['limit', 'MSID', 'LIMIT_SET_NUM']),
  from('expectedStateSwitch', ['expectedState', 'MSID', 'ES_SET_NUM']),
  from('controlGroup', ['measurement', 'CONTROL_MSID'], ['owner', 'OWNER_ID']),
  from('groupContent', ['controlGroup', 'GROUP_ID']),
  from('gseMsid', ['gsePacket', 'GSE_PACKET_ID']),
  from('gsePacket', ['owner', 'GSE_OWNER_ID']),
  from('header', ['commandOwner', 'OWNER_ID'], ['destination', 'DEST_TYPE']),
  from('headerField', ['header', 'HEADER_ID']),
  from(
    'command',
    ['commandOwner', 'OWNER_ID'],
    ['destination', 'DEST_TYPE'],
    ['command', 'MASTER_COMMAND'],
    ['header', 'HEADER_ID'],
  ),
  from('commandField', ['command', 'CMD_MNEMONIC']),
  from('pointPairDecalibration', ['commandField', 'CMD_MNEMONIC', 'FIELD_MNEMONIC']),
  from('telemetryVerifier', ['command', 'CMD_MNEMONIC']),
  from('chain', ['commandOwner', 'OWNER_ID']),
  from('chainContents', ['chain', 'CHAIN_NAME'], ['command', 'CMD_MNEMONIC']),
  from('commandDataSet', ['command', 'CMD_MNEMONIC']),
  from(
    'commandDataSetField',
    ['commandDataSet', 'CMD_MNEMONIC', 'DATA_SET_NAME'],
    ['commandField', 'CMD_MNEMONIC', 'FIELD_MNEMONIC'],
  ),
].flat();

export function checkForeignKey(key: ForeignKey, lookup: Lookup, report: ReportBreach): void {
  const { table, columns, target, targetColumns } = key;
  const rows = lookup.rows(table);
  if (rows.length === 0) return;
  const targets = lookup.groups(target, targetColumns);
  const keyOf = keyReader(table, columns);
  lookup.missing = lookup.delivery[target] ? undefined : target;
  for (const row of rows) {
    if (columns.some((column) => valueOf(row, column) === undefined) || targets.has(keyOf(row))) continue;
    const values = columns.map((column) => `${column} ${shown(valueOf(row, column))}`);
    report(row, columns.at(-1), `no row of ${tableOf(target).title} matches ${listOf(values, 'and')}`);
  }
}

export function sameCells(table: TableName, a: Placed, b: Placed): boolean {
  return columnsOf(table).every(([column]) => valueOf(a, column) === valueOf(b, column));
}
