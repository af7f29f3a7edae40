import {
  compact,
  emptyDatabase,
  nonEmpty,
  toModelJson,
  groupBy,
  type Container,
  type Database,
  type Diagnostics,
  type Framing,
  type MajorFrame,
} from '../../../../model/index.js';
import { valueOf, type Delivery } from '../../delivery/index.js';
import { formatKeptRows } from '../../facts.js';
import { BLOCK_BITS } from '../defaults.js';
import { Facts, TELEMETRY_TABLES } from '../facts.js';
import { includeFrames, readFrames, readPackets } from './frames.js';
import { readGsePackets } from './gse.js';
import { Inclusions } from './inclusion.js';
import { containerOf, entriesOf, ofKind, readLayouts, type StreamLayout } from './layouts.js';
import { readParameter } from './parameters.js';
import { TlmSource } from './source.js';
import { includeSubsets } from './subsets.js';

/** Packets, unless the only ones are those that the HOSC wraps around frames and blocks for its own routing. */
function framingOf(layouts: readonly StreamLayout[], frames: MajorFrame[], hasGse: boolean): Framing | undefined {
  const majorFrames = nonEmpty(frames);
  const packets = ofKind(layouts, 'P');
  if (!packets.some(({ stream }) => !/^[TB]$/.test(stream.format.PROTOCOL))) {
    if (majorFrames) return { kind: 'tdm', majorFrames };
    if (ofKind(layouts, 'B').length > 0) return { kind: 'fixed', sizeInBytes: BLOCK_BITS / 8 };
  }
  return packets.length > 0 || hasGse ? compact<Framing>({ kind: 'ccsds', majorFrames }) : undefined;
}

/** Keeps each row that the model does not hold: with its measurement if it has one, else with the database. */
function keepUnused(source: TlmSource, own: ReadonlyMap<unknown, Facts>, general: Facts): void {
  for (const table of TELEMETRY_TABLES) {
    for (const [facts, rows] of groupBy(source.unused(table), (row) => own.get(valueOf(row, 'MSID')))) {
      const kept = table === 'controlGroup' ? withoutHeldConditions(source) : rows;
      (facts ?? general).set(table, formatKeptRows(table, kept, facts && 'MSID'));
    }
  }
}

/** A group's condition is in the alarms of its measurements, once it has any. */
function withoutHeldConditions(source: TlmSource): object[] {
  const idle = new Set(source.unused('groupContent'));
  return source.rows('controlGroup').map((row) => {
    const { GROUP_ID, PROJECT_EM, DELAY_TIME, OWNER_ID } = row;
    const isHeld = source.where('groupContent', 'GROUP_ID', GROUP_ID).every((member) => !idle.has(member));
    return isHeld && source.heldGroups.has(row) ? { GROUP_ID, PROJECT_EM, DELAY_TIME, OWNER_ID } : row;
  });
}

/** Packets of two protocols may share an APID, and a stream may have no place for the IDs that would tell it apart. */
function reportLookalikes(containers: readonly Container[], diagnostics: Diagnostics): void {
  const messages = containers.filter(({ signature }) => signature);
  for (const [first, ...others] of groupBy(messages, ({ signature }) => toModelJson(signature)).values()) {
    for (const { name, source } of others) {
      const message = `nothing in its bits tells ${name} from ${first?.name}, so it is decoded only with --root`;
      diagnostics.warning('hosc-stream-unidentified', message, source);
    }
  }
}

/** The telemetry tables of a delivery, as a database with no commands. */
export function readTelemetry(delivery: Delivery, diagnostics: Diagnostics): Database {
  const source = new TlmSource(delivery, diagnostics);
  const layouts = readLayouts(source);
  const [packets, frames] = [ofKind(layouts, 'P'), [...ofKind(layouts, 'T'), ...ofKind(layouts, 'B')]];
  const inclusions = new Inclusions(source);
  includeSubsets(layouts, inclusions);
  includeFrames(frames, packets, inclusions);
  const subsets = ofKind(layouts, 'S').map((layout) =>
    containerOf(layout, { entries: [...entriesOf(layout, inclusions.hoisted.get(layout)), ...inclusions.of(layout)] }),
  );
  const [frameContainers, majorFrames] = readFrames(source, frames, packets, inclusions);
  const gse = readGsePackets(source);
  const containers = [
    ...readPackets(source, packets, inclusions),
    ...frameContainers,
    ...gse,
    ...subsets,
    ...inclusions.choosers,
  ];

  reportLookalikes(containers, diagnostics);

  const dependents = layouts.flatMap(({ fields }) => [...fields.values()].filter(({ dependence }) => dependence));
  const dependences = groupBy(dependents, ({ msid }) => msid);
  const own = new Map<unknown, Facts>();
  const parameters = [...source.measurements.values()].map((row) => {
    const facts = new Facts();
    own.set(row.MSID, facts);
    const dependence = dependences.get(row.MSID)?.flatMap((field) => field.dependence ?? []) ?? [];
    return readParameter(source, row, dependence, facts);
  });
  source.use(source.rows('measurement'));
  const general = new Facts();
  keepUnused(source, own, general);
  if (!delivery.owner?.length && TELEMETRY_TABLES.some((table) => delivery[table])) general.set('owner', '[]');

  const [system] = delivery.telemetrySystem ?? [];
  return compact({
    ...emptyDatabase(system ? `${system.PROJECT}_${system.MISSION}` : 'HOSC'),
    parameters: parameters.map((parameter) => {
      const annotations = own.get(parameter.name)?.annotations;
      return annotations ? { ...parameter, annotations } : parameter;
    }),
    containers,
    framing: framingOf(layouts, majorFrames, gse.length > 0),
    annotations: general.annotations,
  });
}
