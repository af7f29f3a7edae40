import { cached } from '../../../codec/cache.js';
import { valueOf, type Delivery, type Placed } from '../delivery/rows.js';
import { FOREIGN_KEYS } from '../rules/keys.js';
import { Lookup, keyReader } from '../rules/lookup.js';
import { blockFormatOf, packetFormatOf, subsetFormatOf, tdmFormatOf } from '../rules/streams.js';
import { tableOf, type TableName } from '../tables/index.js';
import { TELEMETRY_TABLES } from '../telemetry/facts.js';
import { MAX_STREAMS, renumbered } from './stream-numbers.js';

/** Rows by table. */
type SourceRows = Map<TableName, Set<Placed>>;

const FORMATS = [
  ['packetFormat', packetFormatOf],
  ['subsetFormat', subsetFormatOf],
  ['tdmFormat', tdmFormatOf],
  ['blockFormat', blockFormatOf],
] as const;
const STREAM_CONTENTS = ['msidSampling', 'msidLocation', 'counter'] as const;
/** The tables whose rows go wherever their measurement does. */
const MEASUREMENT_DETAILS = TELEMETRY_TABLES.filter((table) => {
  const { columns } = tableOf(table);
  return 'MSID' in columns && !('STREAM_NUMBER' in columns) && table !== 'measurement' && table !== 'gseMsid';
});
const REFERENCES = new Map(
  TELEMETRY_TABLES.map((table) => [
    table,
    FOREIGN_KEYS.filter((key) => key.table === table).map((key) => ({ ...key, keyOf: keyReader(table, key.columns) })),
  ]),
);

/** A stream with every row that it needs in order to pass the rules, other streams included. */
function partOf(number: number, lookup: Lookup): SourceRows {
  const part: SourceRows = new Map();
  const pending: [TableName, Placed][] = [];
  const add = (table: TableName, rows: readonly (Placed | undefined)[]): void => {
    const known = cached(part, table, () => new Set());
    for (const row of rows) {
      if (!row || known.has(row)) continue;
      known.add(row);
      pending.push([table, row]);
    }
  };
  const has = (table: TableName, rows: readonly Placed[]): boolean => rows.some((row) => part.get(table)?.has(row));
  /** The first of the rows brings its stream along, unless one is here already. */
  const needOne = (table: TableName, rows: readonly Placed[]): void => {
    if (!has(table, rows)) add(table, rows.slice(0, 1));
  };
  add('streamId', [lookup.find('streamId', number)]);
  for (const [table, row] of pending) {
    const [stream, msid] = [valueOf(row, 'STREAM_NUMBER'), valueOf(row, 'MSID')];
    if (table === 'streamId') {
      for (const content of STREAM_CONTENTS) add(content, lookup.where(content, 'STREAM_NUMBER', stream));
      for (const [format, formatOf] of FORMATS) add(format, [formatOf(lookup.find('streamId', stream), lookup)]);
    } else if (table === 'measurement') {
      for (const detail of MEASUREMENT_DETAILS) add(detail, lookup.groups(detail, 'MSID').get(msid) ?? []);
      const samplings = lookup.where('msidSampling', 'MSID', msid);
      const dependent = samplings.filter(({ SAMPLE_COMP }) => SAMPLE_COMP === 'C' || SAMPLE_COMP === 'R');
      // Rules 117, 30 and 32; then rule 120.
      needOne('msidSampling', dependent.length > 0 ? dependent : samplings);
      needOne('counter', lookup.where('counter', 'MSID', valueOf(row, 'COUNTER_MSID')));
    }
    for (const { target, targetColumns, keyOf } of REFERENCES.get(table) ?? []) {
      needOne(target, lookup.groups(target, targetColumns).get(keyOf(row)) ?? []);
    }
  }
  return part;
}

function sourceOf(part: SourceRows, delivery: Delivery): Delivery {
  const streams = [...(part.get('streamId') ?? [])];
  const numbers = new Map(streams.map((row, at) => [valueOf(row, 'STREAM_NUMBER'), at + 1]));
  const tables = TELEMETRY_TABLES.flatMap((table) => {
    const all: readonly Placed[] = table === 'streamId' ? streams : (delivery[table] ?? []);
    const rows = all.filter((row) => table === 'telemetrySystem' || part.get(table)?.has(row));
    return rows.length > 0 ? [[table, rows.map((row) => renumbered(row, (old) => numbers.get(old) ?? old))]] : [];
  });
  return Object.fromEntries(tables) as Delivery;
}

/**
 * Telemetry tables as sources that each stay within the limit on streams, and pass the rules alone (volume 1, section
 * 2.12). Undefined if too many streams rest on one another, or a row belongs to no stream.
 */
export function divideSources(delivery: Delivery): Delivery[] | undefined {
  const lookup = new Lookup(delivery);
  const parts: SourceRows[] = [];
  const isTaken = (table: TableName, row: Placed): boolean => parts.some((part) => part.get(table)?.has(row));
  for (const stream of lookup.rows('streamId').toSorted((a, b) => a.STREAM_NUMBER - b.STREAM_NUMBER)) {
    if (isTaken('streamId', stream)) continue;
    const [next, last] = [partOf(stream.STREAM_NUMBER, lookup), parts.at(-1)];
    const streams = [...(next.get('streamId') ?? [])];
    if (streams.length > MAX_STREAMS) return undefined;
    if (!last || new Set([...(last.get('streamId') ?? []), ...streams]).size > MAX_STREAMS) parts.push(next);
    else {
      for (const [table, rows] of next) {
        last.set(table, new Set([...(last.get(table) ?? []), ...rows]));
      }
    }
  }
  const isWhole = (table: TableName): boolean =>
    table === 'telemetrySystem' || lookup.rows(table).every((row) => isTaken(table, row));
  return TELEMETRY_TABLES.every(isWhole) ? parts.map((part) => sourceOf(part, delivery)) : undefined;
}
