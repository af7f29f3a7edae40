import { CCSDS_APID, isRun } from '../../../../codec/framing/ccsds.js';
import { findSignedValue } from '../../../../layout/index.js';
import { qualifiedName, groupBy, type BitRun, type Container } from '../../../../model/index.js';
import { PRIMARY_HEADER_OCTETS } from '../defaults.js';
import type { MeasurementLeaf } from './leaves.js';
import { packetKey } from './own-streams.js';
import type { StreamPlan } from './plan.js';
import { place, placeFields, type OpenStream } from './sampling.js';
import { hexText, inEightCharacters, octetsOf, type Streams } from './streams.js';

/* Messages from other formats, each of which becomes a format of a CCSDS packet. */

const IDLE_APID = 2047;
const MAX_FORMAT_BITS = 16;
const MAX_PSEUDO_OCTETS = 60_000;

/** The measurement that reads some bits in every format, made up if the source has none. */
function identifierOf(
  streams: Streams,
  formats: readonly StreamPlan[],
  run: BitRun,
  name: string,
): { leaf: MeasurementLeaf; run: BitRun; isNew: boolean } {
  const [first, ...others] = formats.map(
    ({ fields }) => fields.find((field) => isRun(field, run) && !field.condition && !field.runs)?.name,
  );
  const own =
    first !== undefined && others.every((other) => other === first) ? streams.leaves.byName.get(first) : undefined;
  if (own?.encoding.kind === 'integer' && own.sizeInBits === run.sizeInBits) return { leaf: own, run, isNew: false };
  const description = run === CCSDS_APID ? 'Application process ID' : 'Packet format ID';
  return { leaf: streams.leaves.identifier(name, description, run.sizeInBits), run, isNew: true };
}

/** The bits beside the APID that tell a packet's formats apart. */
function formatRun(formats: readonly StreamPlan[]): BitRun | undefined {
  const candidates =
    formats[0]?.signature.filter((bits) => !isRun(bits, CCSDS_APID) && bits.sizeInBits <= MAX_FORMAT_BITS) ?? [];
  return candidates.findLast((run) => {
    const values = new Set(formats.map(({ signature }) => findSignedValue(signature, run)));
    const isTelling = formats.length > 1 || run.offset >= 8 * PRIMARY_HEADER_OCTETS;
    return isTelling && values.size === formats.length && !values.has(undefined);
  });
}

const formatId = (at: number): string => (at + 1).toString(36).toUpperCase();

interface PacketFormat {
  readonly container: Container;
  readonly FORMAT: number;
  readonly LENGTH: number;
  readonly number: number;
}

function openFormat(
  streams: Streams,
  key: { PACKET_ID: number; PROTOCOL: string },
  at: number,
  { container, FORMAT, LENGTH, number }: PacketFormat,
): OpenStream {
  const PACKET_FORMAT_ID = formatId(at);
  const UPDATE_CYCLE = inEightCharacters(container.nominalRate ?? 1);
  streams.target.add('packetFormat', {
    ...key,
    PACKET_FORMAT_ID,
    FORMAT: hexText(FORMAT),
    LENGTH,
    UPDATE_CYCLE,
    DATA_CYCLE: 1,
    SUBSET_FLAG: 'N',
  });
  const cells = {
    STREAM_TYPE: 'P',
    STREAM_ID: String(key.PACKET_ID),
    STREAM_FORMAT_ID: PACKET_FORMAT_ID,
    PROTOCOL: key.PROTOCOL,
  };
  const described = { ...container, shortDescription: container.shortDescription || container.name };
  return streams.open(described, number, cells, streams.context(key.PACKET_ID, key.PROTOCOL));
}

/** `kept` are the bits that still identify it. */
function reportIdentity({ target }: Streams, stream: StreamPlan, kept: readonly (BitRun | undefined)[]): void {
  const { container, signature, otherCriteria } = stream;
  const report = target.about(container);
  const lost = signature.filter((bits) => !kept.some((run) => run && isRun(bits, run)));
  const tests = [
    ...lost.map((bits) => `${bits.value} in the ${bits.sizeInBits} bits at ${bits.offset}`),
    ...(otherCriteria ? ['its other criteria'] : []),
  ];
  if (tests.length > 0) report.warn('hosc-criteria-lost', `it is no longer identified by ${tests.join(', ')}`);
  if (typeof container.sizeInBits === 'object')
    report.warn('hosc-detail-lost', 'its size varies, and a packet format has one length');
  if (container.presets) report.warn('hosc-detail-lost', 'HOSC has no place for its preset bits');
  if (target.database.framing?.majorFrames?.some((frame) => frame.container === qualifiedName(container)))
    report.warn('hosc-detail-lost', 'it is written as a packet, without its frame synchronisation');
}

/** `shift` is the size of the primary header where the messages have none. */
function writePacket(streams: Streams, PACKET_ID: number, formats: readonly StreamPlan[], shift: number): void {
  const key = { PACKET_ID, PROTOCOL: 'C' };
  const id = identifierOf(streams, shift ? [] : formats, CCSDS_APID, 'CCSDS_APID');
  const run = formatRun(formats);
  const format = run && identifierOf(streams, formats, run, `FORMAT_ID_${PACKET_ID}`);
  const time = formats[0]?.fields.find(
    ({ entry, type }) => entry.kind === 'parameter' && type?.kind === 'absoluteTime',
  );
  formats.forEach((stream, at) => {
    const { container, fields } = stream;
    const FORMAT = Number((run && findSignedValue(stream.signature, run)) ?? PACKET_ID + at);
    const LENGTH = Math.max(PRIMARY_HEADER_OCTETS + 1, octetsOf(stream) + shift / 8);
    const site = openFormat(streams, key, at, { container, FORMAT, LENGTH, number: streams.numberOf(stream) });
    if (id.isNew) place(site, id.leaf, [CCSDS_APID], 0);
    if (format?.isNew) place(site, format.leaf, [format.run], shift);
    placeFields(site, fields, shift);
    const report = streams.target.about(container);
    report.warn('hosc-renamed', `it is written as PACKET_${PACKET_ID}_${formatId(at)}`);
    if (!run && formats.length > 1)
      report.warn('hosc-criteria-lost', 'no one field tells it from the other formats of its packet');
    reportIdentity(streams, stream, [shift ? undefined : CCSDS_APID, run]);
  });
  streams.target.add('packet', {
    ...key,
    PACKET_ID_MSID: id.leaf.msid,
    FORMAT_ID_MSID: (format ?? id).leaf.msid,
    TIME_MSID: (streams.leaves.byName.get(time?.name ?? '') ?? id.leaf).msid,
    SEC_HEADER: 'N',
    CONTEXT_LVT_SIZE: streams.context(PACKET_ID, 'C').next - 1 || undefined,
  });
}

/** Rule 117 wants every measurement in a stream, so those that no message holds are listed in pseudo-telemetry packets. */
function writeUnplaced(streams: Streams, freeApid: (item: Container) => number): void {
  const { target, leaves } = streams;
  const unplaced = [...leaves.byName.values()].filter(({ isPlaced }) => !isPlaced);
  const container: Container = { name: 'Measurements that no message holds', entries: [] };
  for (let next = 0; next < unplaced.length;) {
    const members: [MeasurementLeaf, number][] = [];
    let LENGTH = PRIMARY_HEADER_OCTETS;
    for (let leaf = unplaced[next]; leaf && LENGTH < MAX_PSEUDO_OCTETS; leaf = unplaced[++next]) {
      members.push([leaf, LENGTH]);
      LENGTH += Math.ceil(leaf.sizeInBits / 8);
    }
    const key = { PACKET_ID: freeApid(container), PROTOCOL: 'P' };
    const site = openFormat(streams, key, 0, { container, FORMAT: key.PACKET_ID, LENGTH, number: streams.numberOf() });
    const id = identifierOf(streams, [], CCSDS_APID, 'CCSDS_APID').leaf;
    place(site, id, [CCSDS_APID], 0);
    target.add('packet', {
      ...key,
      PACKET_ID_MSID: id.msid,
      FORMAT_ID_MSID: id.msid,
      TIME_MSID: id.msid,
      SEC_HEADER: 'N',
    });
    for (const [leaf, octet] of members) {
      place(site, leaf, [{ offset: 0, sizeInBits: leaf.sizeInBits }], 8 * octet);
      leaf.report.warn(
        'hosc-pseudo-packet',
        `no stream holds it, so it is listed in pseudo-telemetry packet ${key.PACKET_ID}`,
      );
    }
  }
}

export function writeNewPackets(streams: Streams): void {
  const { target, planned } = streams;
  const taken = new Set(planned.map((stream) => (stream.kind === 'P' ? packetKey(stream).PACKET_ID : stream.apid)));
  let free = IDLE_APID;
  const freeApid = (container: Container): number => {
    do free--;
    while (taken.has(free));
    if (free < 0)
      target.diagnostics.error(
        'hosc-apids-exhausted',
        `no APID is left for ${qualifiedName(container)}`,
        container.source,
      );
    return free;
  };
  const foreign = planned.filter(({ kind }) => !kind);
  for (const [apid, formats] of groupBy(foreign, (stream) => stream.apid)) {
    if (apid !== undefined) writePacket(streams, apid, formats, 0);
    for (const stream of apid === undefined ? formats : []) {
      const wanted = stream.topic?.contentId ?? IDLE_APID;
      const id = wanted < free && !taken.has(wanted) ? wanted : freeApid(stream.container);
      taken.add(id);
      const hasHeader = !stream.topic && stream.fields.some((field) => isRun(field, CCSDS_APID));
      const change = hasHeader ? 'is given the APID' : 'is written behind a CCSDS primary header, with the APID';
      target.about(stream.container).warn('hosc-apid-assigned', `no APID identifies it, so it ${change} ${id}`);
      writePacket(streams, id, [stream], hasHeader ? 0 : 8 * PRIMARY_HEADER_OCTETS);
    }
  }
  if (!target.isNative) writeUnplaced(streams, freeApid);
}
