import { reportSpareTypes, warnEach } from '../../../../adapt/left-out.js';
import type { Database, Diagnostics } from '../../../../model/index.js';
import type { Delivery } from '../../delivery/index.js';
import { DEFAULT_OWNER } from '../defaults.js';
import { TELEMETRY_TABLES } from '../facts.js';
import { ControlGroups } from './control-groups.js';
import { Leaves } from './leaves.js';
import { writeMeasurement } from './measurements.js';
import { writeNewPackets } from './new-packets.js';
import { OWN_WRITERS } from './own-streams.js';
import { planStreams } from './plan.js';
import { Streams } from './streams.js';
import { TlmDelivery } from './target.js';

/** The telemetry as it was written, which the verifiers of commands refer to. */
export interface WrittenTelemetry {
  readonly delivery: Delivery;
  /** The MSID of each scalar, by its qualified name. */
  readonly msids: ReadonlyMap<string, string>;
}

/** Every owner that a row names. A delivery that came without its Owner table stays so. */
function writeOwners(target: TlmDelivery): void {
  const known = new Set<string | undefined>(target.restore(target.database, 'owner').map((row) => row.OWNER_ID));
  if (target.isNative && known.size === 0) return;
  const named = [
    ...[...target.rows('measurement'), ...target.rows('controlGroup')].map((row) => row.OWNER_ID),
    ...target.rows('streamId').map((row) => row.STREAM_OWNER_ID),
  ];
  for (const OWNER_ID of new Set(named)) {
    if (OWNER_ID === undefined || known.has(OWNER_ID)) continue;
    target.add('owner', { OWNER_ID, DESCRIPTION: OWNER_ID === DEFAULT_OWNER ? 'No owner is given' : undefined });
  }
}

/** The telemetry tables of any database. */
export function writeTelemetry(database: Database, diagnostics: Diagnostics): WrittenTelemetry {
  const target = new TlmDelivery(database, diagnostics);
  const planned = planStreams(database);
  const fields = planned.flatMap((stream) => stream.fields);
  const leaves = new Leaves(target, fields);
  const streams = new Streams(target, leaves, planned);
  for (const stream of planned) OWN_WRITERS.get(stream.kind)?.(streams, stream);
  writeNewPackets(streams);
  const groups = new ControlGroups(target);
  for (const leaf of leaves.byName.values()) writeMeasurement({ target, leaves, leaf }, groups);
  writeOwners(target);
  for (const table of TELEMETRY_TABLES) target.restore(database, table);
  warnEach(database.systems, 'hosc-system-lost', 'HOSC has no systems, so its items join all the others', diagnostics);
  reportSpareTypes(database, 'hosc-detail-lost', diagnostics);
  if (!target.isNative && leaves.byName.size > 0) {
    const message = `required columns that the source says nothing of take their defaults, such as the owner ${DEFAULT_OWNER} and one packet a second`;
    diagnostics.warning('hosc-defaults', message);
  }
  return { delivery: target.finish(), msids: new Map([...leaves.byName].map(([name, { msid }]) => [name, msid])) };
}
