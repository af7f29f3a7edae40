import { ItemReport } from '../../adapt/item-report.js';
import { groupPlacements, type FlatField, type FlatMessage } from '../../layout/index.js';
import {
  atBit,
  compact,
  leafNameOf,
  operandsOf,
  listFullPaths,
  qualifiedName,
  sameData,
  addTo,
  type Container,
  type Operand,
  type Parameter,
  type ParameterEntry,
} from '../../model/index.js';
import { MAX_CONTENT_BITS, TELEMETRY_TYPE } from '../dem-header.js';
import { CONTAINER_FACETS, fingerprint, fingerprintOf, layoutFingerprint, remainderOf } from '../map/facets.js';
import type { MappedContainer } from '../map/file.js';
import type { Rates } from '../mission.js';
import { placeOf, type Lowering, type LoweredParameter, type LoweredParameters } from './context.js';
import { alignedOffset } from './encoding.js';
import { lowerDescriptions } from './text.js';

/** The samples of one leaf that a DEM carries. */
interface LeafSamples {
  readonly leaf: string;
  readonly lowered: LoweredParameter;
  readonly fields: readonly FlatField[];
  readonly count: number;
}

/** One DEM of a source message. The first part of a message is always sent, and the others when they have values. */
export interface MessagePart {
  readonly container: Container;
  readonly leaves: readonly string[];
  /** It holds one sample, and is sent once for each: the number of samples varies from message to message. */
  readonly perSample: boolean;
}

export interface LoweredMessage {
  readonly source: Container;
  readonly parts: readonly MessagePart[];
  readonly omitted: readonly string[];
}

const ALWAYS = '';
const PER_SAMPLE = 'samples of ';

/** Fields go together when they are present together, so that a value absent from the source is absent from the DEMs. */
function groupSlots(
  message: FlatMessage,
  parameters: LoweredParameters,
  omitted: string[],
  report: ItemReport,
): Map<string, LeafSamples[]> {
  const byLeaf = groupPlacements(message.fields);
  for (const { entry } of message.fields) {
    if (entry.kind === 'opaque') report.warn('lower-field-omitted', `no DEM carries its ${entry.what}`);
  }
  // A condition on a value that changes within the message may hold for some samples and not for others.
  const isResampled = (operand: Operand): boolean =>
    (byLeaf.get(leafNameOf(operand)) ?? []).reduce((sum, { count = Infinity }) => sum + count, 0) > 1;
  const groups = new Map<string, LeafSamples[]>([[ALWAYS, []]]);
  for (const [leaf, fields] of byLeaf) {
    const lowered = parameters.get(leaf);
    if (!lowered?.carries) {
      report.warn(
        'lower-field-omitted',
        `no DEM carries ${leaf}, since no fixed encoding of the profile holds its values`,
      );
      omitted.push(leaf);
      continue;
    }
    const condition = fields[0]?.condition;
    const isSteady = fields.every((field) => field.count !== undefined && sameData(field.condition, condition));
    const count = fields.reduce((sum, field) => sum + (field.count ?? 0), 0);
    const varies = !isSteady || (count > 1 && !!condition && operandsOf(condition).some(isResampled));
    const key = varies ? PER_SAMPLE + leaf : condition ? `when ${fingerprint(condition, 12)}` : ALWAYS;
    addTo(groups, key, { leaf, lowered, fields, count: varies ? 1 : count });
  }
  return groups;
}

function splitToFit(slots: readonly LeafSamples[], report: ItemReport): LeafSamples[][] {
  const parts: LeafSamples[][] = [[]];
  let used = 0;
  for (const slot of slots) {
    const size = slot.count * slot.lowered.encoding.sizeInBits;
    if (size > MAX_CONTENT_BITS)
      report.error('lower-too-large', `${slot.leaf} takes ${Math.ceil(size / 8)} bytes, more than a DEM holds`);
    else if (alignedOffset(used, slot.lowered.encoding.sizeInBits) + size > MAX_CONTENT_BITS) {
      parts.push([]);
      used = 0;
    }
    parts.at(-1)?.push(slot);
    used = alignedOffset(used, slot.lowered.encoding.sizeInBits) + size;
  }
  if (parts.length > 1)
    report.warn('lower-split', `it is too large for one DEM, and is split across ${parts.length} topics`);
  return parts;
}

/** A source that is already a DEM keeps its layout, so that its messages stay as they are. */
function keepsLayout({ fields, lowered }: LeafSamples): boolean {
  const [field, ...others] = fields;
  if (!field || others.length > 0 || field.offset === undefined || field.runs) return false;
  return sameData(field.encoding, lowered.encoding) && (field.stride ?? -1) >= lowered.encoding.sizeInBits;
}

/** The profile lets no two samples share a bit. */
function liesApart(slots: readonly LeafSamples[]): boolean {
  const used = new Uint8Array(MAX_CONTENT_BITS);
  for (const { offset = 0, sizeInBits = 0, count = 0, stride = 0 } of slots.flatMap(({ fields }) => fields)) {
    for (let start = offset; start < offset + count * stride; start += stride) {
      const bits = used.subarray(start, start + sizeInBits);
      if (start < 0 || bits.length < sizeInBits || bits.includes(1)) return false;
      bits.fill(1);
    }
  }
  return true;
}

function entriesOf(slots: readonly LeafSamples[], asInSource: boolean): ParameterEntry[] {
  let next = 0;
  return slots.map(({ lowered, fields: [field], count }) => {
    const { sizeInBits } = lowered.encoding;
    const offset = asInSource ? (field?.offset ?? 0) : alignedOffset(next, sizeInBits);
    const gap = asInSource ? (field?.stride ?? sizeInBits) - sizeInBits : 0;
    next = offset + count * sizeInBits;
    const repeat = count > 1 ? { count, gap } : undefined;
    return compact({ kind: 'parameter', parameter: lowered.parameter.name, position: atBit(offset), repeat });
  });
}

/** The names under which a user may give a packet's rates, the most exact first. */
export function listRateKeys(container: Container, rootName: string): string[] {
  const qualified = qualifiedName(container);
  return [...listFullPaths(qualified, rootName), qualified, container.name];
}

function ratesOf(source: Container, { mission, rootName }: Lowering, report: ItemReport): Required<Rates> {
  const { rates = {}, maximumRate } = mission.given;
  const key = listRateKeys(source, rootName).find((name) => Object.hasOwn(rates, name));
  const own = key === undefined ? undefined : rates[key];
  const stated = (rate: number | undefined): number | undefined => {
    if (rate === undefined || (rate >= 0 && rate < Infinity)) return rate;
    return void report.warn('lower-rate', `its rate of ${rate} is no number of DEMs a second; it stays in the map`);
  };
  const nominalRate = own?.nominalRate ?? stated(source.nominalRate) ?? mission.fact('nominalRate');
  const most = own?.maximumRate ?? stated(source.maximumRate) ?? maximumRate ?? nominalRate;
  if (most < nominalRate)
    report.warn('lower-rate', `its maximum rate of ${most} is raised to its nominal rate, ${nominalRate}`);
  return { nominalRate, maximumRate: Math.max(nominalRate, most) };
}

export function lowerMessage(message: FlatMessage, parameters: LoweredParameters, lowering: Lowering): LoweredMessage {
  const source = message.container;
  const name = qualifiedName(source);
  const report = ItemReport.named(name, source.source, lowering.diagnostics);
  const omitted: string[] = [];
  const groups = groupSlots(message, parameters, omitted, report);
  if (groups.size > 1)
    report.note('lower-conditional', `its conditional samples go in ${groups.size - 1} topics of their own`);
  const shared = { ...lowerDescriptions(source, report), ...ratesOf(source, lowering, report), source: source.source };

  const parts: MessagePart[] = [];
  for (const [group, grouped] of groups) {
    for (const [index, slots] of splitToFit(grouped, report).entries()) {
      const first = parts.length === 0;
      const key = [name, group, index > 0 ? `part ${index + 1}` : ''].filter(Boolean).join(' ');
      const sameLayout = first && !!message.topic && groups.size === 1 && slots.every(keepsLayout) && liesApart(slots);
      const request = {
        key: `container ${key}`,
        type: TELEMETRY_TYPE,
        layout: slots.map(({ leaf, lowered, count }) => [leaf, lowered.encoding, count]),
        apid: first ? message.apid : undefined,
        own: first && message.topic ? { topic: message.topic, sameLayout } : undefined,
      };
      const plainName = first ? source.name : `${source.name}_${parts.length + 1}`;
      const container = {
        name: lowering.namer.name('container', key, plainName, 'GD', report),
        ...shared,
        topic: lowering.topics.allocate(request, report),
        entries: entriesOf(slots, sameLayout),
      };
      parts.push({ container, leaves: slots.map(({ leaf }) => leaf), perSample: group.startsWith(PER_SAMPLE) });
    }
  }
  return { source, parts, omitted };
}

/** `parameters` are those of the XTCE. */
export function mapContainer(
  source: Container,
  message: LoweredMessage | undefined,
  parameters: ReadonlyMap<string, Parameter>,
): MappedContainer {
  const first = message?.parts[0]?.container;
  if (!first) return { at: placeOf(source), ...remainderOf(source, undefined, CONTAINER_FACETS) };
  return {
    id: first.name,
    at: placeOf(source),
    parts: message.parts.map(({ container }) => ({
      id: container.name,
      layout: layoutFingerprint(container, parameters),
      described: fingerprintOf(container, CONTAINER_FACETS),
    })),
    omitted: message.omitted.length > 0 ? message.omitted : undefined,
    ...remainderOf(source, first, CONTAINER_FACETS),
  };
}
