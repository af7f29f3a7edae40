import { dirname } from 'node:path';
import { cached } from '../../../codec/cache.js';
import { groupBy, type Diagnostics } from '../../../model/index.js';
import { type Delivery, type Placed, type Row } from '../delivery/rows.js';
import { reportRepeat } from '../rules/check-delivery.js';
import { sameCells } from '../rules/keys.js';
import { keyReader, type Key } from '../rules/lookup.js';
import { streamKey } from '../rules/streams.js';
import { TABLE_NAMES, tableOf, type TableName } from '../tables/index.js';
import { TELEMETRY_TABLES } from '../telemetry/facts.js';
import { renumbered } from './stream-numbers.js';

/* Volume 1, section 2.12: each source numbers its own streams, and they are numbered anew when sources are merged. */

type Tables = { [T in TableName]?: readonly Placed[] };

const folderOf = ({ origin }: Placed): string => dirname(origin?.file.path ?? '');

/** Each folder that has a Stream ID table is a source. All other rows go with the first. */
export function sourcesOf(delivery: Delivery): Delivery[] {
  const [first, ...others] = new Set(delivery.streamId?.map(folderOf));
  if (others.length === 0) return [delivery];
  const sources = new Map<string | undefined, Tables>([first, ...others].map((folder) => [folder, {}]));
  for (const table of TABLE_NAMES) {
    const sourceOf = (row: Placed): Tables | undefined =>
      (tableOf(table).volume === 1 ? sources.get(folderOf(row)) : undefined) ?? sources.get(first);
    for (const [source, rows] of groupBy<Placed, Tables | undefined>(delivery[table], sourceOf)) {
      if (source) source[table] = rows;
    }
  }
  return [...sources.values()] as Delivery[];
}

function identityOf(row: Row<'streamId'>): string {
  return streamKey(row.STREAM_TYPE, row.STREAM_ID, row.PROTOCOL, row.STREAM_FORMAT_ID);
}

/** A stream that `merged` has keeps its number there. Any other number, defined or not, gets a new one. */
function numbering(merged: Delivery, source: Delivery): (number: number) => number {
  const known = new Map(merged.streamId?.map((row) => [identityOf(row), row.STREAM_NUMBER]));
  let last = 0;
  const noteLast = (number: number): number => (last = Math.max(last, number));
  for (const table of TELEMETRY_TABLES) for (const row of merged[table] ?? []) renumbered(row, noteLast);
  const streams = source.streamId?.toSorted((a, b) => a.STREAM_NUMBER - b.STREAM_NUMBER);
  const numbers = new Map(streams?.map((row) => [row.STREAM_NUMBER, known.get(identityOf(row)) ?? ++last]));
  return (number) => cached(numbers, number, () => ++last);
}

/** One delivery of several sources. They may share rows, as long as they agree on them. */
export function mergeSources(sources: readonly Delivery[], diagnostics: Diagnostics): Delivery {
  return sources.reduce((earlier, source) => {
    const numberOf = numbering(earlier, source);
    const merged: Tables = { ...earlier };
    for (const table of TELEMETRY_TABLES) {
      const [before = [], own] = [merged[table], source[table]];
      if (!own) continue;
      const keyOf = keyReader(table, tableOf(table).key);
      const known = new Map<Key, Placed>(before.map((row) => [keyOf(row), row]));
      const added = own.flatMap((given) => {
        const row = renumbered(given, numberOf);
        const first = known.get(keyOf(row));
        if (first && !sameCells(table, first, row)) reportRepeat(table, given, first, false, diagnostics);
        return first ? [] : [row];
      });
      merged[table] = before.concat(added);
    }
    return merged as Delivery;
  });
}
