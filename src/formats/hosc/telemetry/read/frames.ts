import {
  apidSignature,
  compact,
  groupBy,
  toNumeric,
  type Container,
  type FixedBits,
  type MajorFrame,
} from '../../../../model/index.js';
import { formatChooser, include, includeRepeated, type Inclusions } from './inclusion.js';
import { byDefinition, carrierNumber, containerOf, entriesOf, type StreamLayout } from './layouts.js';
import type { TlmSource } from './source.js';
import { hexValue, type BlockStream, type PacketStream, type TdmStream } from './streams.js';

type PacketLayout = StreamLayout<PacketStream>;
type FrameLayout = StreamLayout<TdmStream | BlockStream>;

/** The bits of a measurement when it holds a value; none if it is not placed. */
function fixedBits(source: TlmSource, layout: StreamLayout, msid: string | undefined, value: number): FixedBits[] {
  const runs = layout.fields.get(msid ?? '')?.runs ?? [];
  let rest = BigInt(value);
  const pieces = runs.toReversed().map((run) => {
    const part = BigInt.asUintN(run.sizeInBits, rest);
    rest >>= BigInt(run.sizeInBits);
    return { ...run, value: toNumeric(part) };
  });
  if (runs.length === 0 || rest === 0n) return pieces.reverse();
  const message = `${msid} is too short to hold ${value}, so it does not identify the stream`;
  return source.about('streamId', layout.stream.row).warn('hosc-stream-unidentified', message) ?? [];
}

/** An ID and a format ID, which may be one measurement. */
function signatureOf(source: TlmSource, layout: StreamLayout, id: readonly FixedBits[]): FixedBits[] {
  const { stream } = layout;
  const format = fixedBits(source, layout, stream.definition.FORMAT_ID_MSID, hexValue(stream.format.FORMAT));
  const own = format.filter((bits) => !id.some(({ offset }) => offset === bits.offset));
  return [...id, ...own].sort((a, b) => a.offset - b.offset);
}

const SECONDARY_HEADER_FLAG: FixedBits = { offset: 4, sizeInBits: 1, value: 1 };

export function readPackets(source: TlmSource, packets: readonly PacketLayout[], inclusions: Inclusions): Container[] {
  return packets.map((layout) => {
    const { definition, format } = layout.stream;
    const placed = fixedBits(source, layout, definition.PACKET_ID_MSID, definition.PACKET_ID);
    const id = placed.length > 0 ? placed : [apidSignature(definition.PACKET_ID)];
    const nominalRate = format.UPDATE_CYCLE && format.UPDATE_CYCLE > 0 ? format.UPDATE_CYCLE : undefined;
    layout.facts.differences(format, { UPDATE_CYCLE: nominalRate ?? 1 });
    const entries = [...entriesOf(layout), ...inclusions.of(layout)];
    const presets = definition.SEC_HEADER === 'Y' ? [SECONDARY_HEADER_FLAG] : undefined;
    return containerOf(layout, { signature: signatureOf(source, layout, id), presets, entries, nominalRate });
  });
}

/** The sync pattern, at the place of its measurement or else at the start of each minor frame. */
function syncOf(source: TlmSource, { stream, fields }: StreamLayout<TdmStream>): FixedBits | undefined {
  const { SYNC_PATTERN = '', SYNC_PATTERN_MSID = '', SYNC_LENGTH } = stream.definition;
  const sizeInBits = SYNC_LENGTH ?? 4 * SYNC_PATTERN.length;
  const value = hexValue(SYNC_PATTERN);
  const offset = (fields.get(SYNC_PATTERN_MSID)?.runs[0]?.offset ?? 0) % stream.minorFrameBits;
  if (sizeInBits > 0 && sizeInBits <= 48 && value < 2 ** sizeInBits && offset + sizeInBits <= stream.minorFrameBits) {
    return { offset, sizeInBits, value };
  }
  const message = 'it needs a SYNC_PATTERN that fits in its SYNC_LENGTH, in 48 bits and in a minor frame';
  return source.about('tdm', stream.definition).error('hosc-stream-unclear', message);
}

/** What is left of the packet that carries a TDM stream, once its frames are taken out. */
function packetHeaderOf(stream: TdmStream, packets: readonly PacketLayout[]): MajorFrame['packetHeader'] {
  const { ENCAP_STREAM_NUMBER, ENCAP_FRAME_PER_PACKET, ENCAP_BOUNDARY } = stream.format;
  const carrier = packets.find((packet) => packet.stream.row.STREAM_NUMBER === ENCAP_STREAM_NUMBER);
  if (!carrier) return undefined;
  const carried = ENCAP_FRAME_PER_PACKET * (ENCAP_BOUNDARY === 'F' ? stream.minorFrameBits : stream.sizeInBits);
  const { PACKET_ID, PACKET_ID_MSID = '' } = carrier.stream.definition;
  const [run, ...others] = carrier.fields.get(PACKET_ID_MSID)?.runs ?? [];
  const id = { ...apidSignature(PACKET_ID), ...(others.length === 0 && run) };
  const sizeInBits = carrier.stream.sizeInBits - carried;
  return sizeInBits > 0 ? { sizeInBits, id } : undefined;
}

function majorFrameOf(
  source: TlmSource,
  { stream, fields }: StreamLayout<TdmStream>,
  sync: FixedBits,
  packets: readonly PacketLayout[],
): MajorFrame {
  const counters = source.where('counter', 'STREAM_NUMBER', stream.row.STREAM_NUMBER);
  const row = counters.find(({ COUNTER_TYPE, MSID }) => COUNTER_TYPE === 'MIN' && fields.get(MSID)?.runs.length === 1);
  const run = row && fields.get(row.MSID)?.runs[0];
  const counter = run && {
    offset: run.offset % stream.minorFrameBits,
    sizeInBits: run.sizeInBits,
    first: row.INIT_VALUE ?? 0,
    step: (row.DIR === '-' ? -1 : 1) * Math.max(1, row.DELTA),
  };
  const minorFrames = stream.sizeInBits / stream.minorFrameBits;
  return compact({
    container: stream.name,
    minorFrames,
    minorFrameInBits: stream.minorFrameBits,
    sync,
    counter,
    packetHeader: packetHeaderOf(stream, packets),
  });
}

const bodyName = ({ stream }: StreamLayout): string => `${stream.name}_BODY`;

/** Whole major frames and blocks fill the end of the packet that carries them. */
function includeInCarrier(formats: readonly FrameLayout[], carrier: StreamLayout, into: Inclusions): void {
  const { source } = into;
  const stream = formats[0]?.stream;
  if (!stream) return;
  const report = source.about('streamId', stream.row);
  const leaveOut = (cause: string): undefined =>
    report.warn('hosc-stream-not-opened', `${cause}, so it is not decoded inside ${carrier.stream.name}`);
  const countOf = ({ stream: own }: FrameLayout): number =>
    own.kind === 'B' ? 1 : own.format.ENCAP_BOUNDARY === 'M' ? own.format.ENCAP_FRAME_PER_PACKET : NaN;
  const [count = NaN, ...otherCounts] = new Set(formats.map(countOf));
  // Minor frames are gathered from their packets by the sync search.
  if (Number.isNaN(count)) return;
  const start = carrier.stream.sizeInBits - count * stream.sizeInBits;
  if (start < 0 || count < 1) return leaveOut('it does not fit in its packet');
  if (otherCounts.length > 0 || formats.some((format) => format.stream.sizeInBits !== stream.sizeInBits)) {
    return leaveOut('its formats differ in size');
  }
  const chooser = formats.length > 1 ? formatChooser(source, formats, bodyName) : undefined;
  if (formats.length > 1 && !chooser) return leaveOut('its formats cannot be told apart');
  const name = chooser ? `${carrier.stream.name}_${chooser.name}` : stream.name;
  if (chooser) {
    into.choosers.push({ ...chooser, name });
    for (const format of formats) into.hoisted.set(format, [stream.definition.FORMAT_ID_MSID]);
  }
  return into.add(carrier.stream.row.STREAM_NUMBER, includeRepeated(name, start, count));
}

export function includeFrames(
  frames: readonly FrameLayout[],
  packets: readonly PacketLayout[],
  into: Inclusions,
): void {
  const carried = groupBy(frames, ({ stream }) => carrierNumber(stream));
  for (const packet of packets) {
    const [formats = [], ...others] = byDefinition(carried.get(packet.stream.row.STREAM_NUMBER) ?? []);
    const report = into.source.about('streamId', packet.stream.row);
    if (others.length === 0) includeInCarrier(formats, packet, into);
    else report.warn('hosc-stream-not-opened', 'it carries several streams, so none is decoded inside it');
  }
}

/** Major frames and blocks, which are messages in their own right. */
export function readFrames(
  source: TlmSource,
  frames: readonly FrameLayout[],
  packets: readonly PacketLayout[],
  inclusions: Inclusions,
): [Container[], MajorFrame[]] {
  const majorFrames: MajorFrame[] = [];
  const containers = frames.flatMap((layout): Container[] => {
    const { stream, facts } = layout;
    let id: FixedBits[] = [];
    let nominalRate: number | undefined;
    if (stream.kind === 'B')
      id = fixedBits(source, layout, stream.definition.BLOCK_ID_MSID, hexValue(stream.definition.BLOCK_ID));
    else {
      const sync = syncOf(source, { ...layout, stream });
      if (sync) majorFrames.push(majorFrameOf(source, { ...layout, stream }, (id[0] = sync), packets));
      const period = stream.format.MAJOR_FRAME_PERIOD ?? 0;
      if (period > 0) nominalRate = 1 / period;
      else facts.differences(stream.format, { MAJOR_FRAME_PERIOD: 1 });
    }
    const signature = signatureOf(source, layout, id);
    const hoisted = inclusions.hoisted.get(layout);
    const entries = [...entriesOf(layout, hoisted), ...inclusions.of(layout)];
    if (!hoisted) return [containerOf(layout, { signature, entries, nominalRate })];
    const header = hoisted.flatMap((msid) => layout.fields.get(msid ?? '')?.entries ?? []);
    return [
      containerOf(layout, { signature, entries: [...header, include(bodyName(layout), 0)], nominalRate }),
      { name: bodyName(layout), entries, sizeInBits: stream.sizeInBits },
    ];
  });
  return [containers, majorFrames];
}
