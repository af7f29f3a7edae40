import { compact, groupBy, type Container, type Entry } from '../../../../model/index.js';
import { locationOf } from '../../delivery/index.js';
import { DEFAULT_OWNER } from '../defaults.js';
import { Facts } from '../facts.js';
import { readFields, type ContextPacket, type StreamField } from './fields.js';
import type { TlmSource } from './source.js';
import { resolveStreams, type Stream } from './streams.js';
import { obstacleTo } from './subset-presence.js';

/** A stream on its way to being a container. */
export interface StreamLayout<S extends Stream = Stream> {
  readonly stream: S;
  readonly fields: ReadonlyMap<string, StreamField>;
  readonly facts: Facts;
}

type StreamsByNumber = ReadonlyMap<number | undefined, Stream>;

export function carrierNumber(stream: Stream): number | undefined {
  if (stream.kind === 'P') return undefined;
  return (stream.kind === 'S' ? stream.definition : stream.format).ENCAP_STREAM_NUMBER;
}

/** The outermost stream that is delivered; undefined if the streams carry one another in a loop. */
function outermost(stream: Stream, byNumber: StreamsByNumber): Stream | undefined {
  const seen = new Set<Stream>();
  for (let inner = stream; !seen.has(inner);) {
    seen.add(inner);
    const outer = byNumber.get(carrierNumber(inner));
    if (!outer) return inner;
    inner = outer;
  }
  return undefined;
}

function streamFacts(stream: Stream): Facts {
  const facts = new Facts();
  facts.cells(stream.row, ['STREAM_NUMBER', 'STREAM_TYPE', 'STREAM_ID', 'STREAM_FORMAT_ID', 'STREAM_PRIORITY']);
  const PROTOCOL = stream.kind === 'P' ? 'C' : undefined;
  facts.differences(stream.row, { PROTOCOL, STREAM_PROP: 'N', STREAM_OWNER_ID: DEFAULT_OWNER });
  facts.cells(stream.definition, ['FORMAT_ID_MSID']);
  facts.cells(stream.format, ['FORMAT']);
  if (stream.kind !== 'B') facts.cells(stream.definition, ['TIME_MSID']);
  switch (stream.kind) {
    case 'P':
      facts.cells(stream.definition, ['PACKET_ID_MSID', 'SEC_HEADER_LENGTH', 'CONTEXT_LVT_SIZE']);
      facts.differences(stream.definition, { SEC_HEADER: 'N' });
      facts.differences(stream.format, { DATA_CYCLE: 1 });
      break;
    case 'S':
      facts.cells(stream.definition, ['SUBSET_ID_MSID', 'DATA_CYCLE']);
      if (stream.definition.SAMPLE_COMP === 'D') facts.cells(stream.definition, ['SAMPLE_COMP']);
      break;
    case 'T':
      facts.cells(stream.definition, ['SYNC_PATTERN', 'SYNC_PATTERN_MSID', 'SYNC_LENGTH']);
      facts.cells(stream.format, ['BITS_PER_WORD', 'WORDS_PER_MINOR_FRAME', 'DATA_CYCLE', 'ENCAP_STREAM_NUMBER']);
      facts.differences(stream.format, { ENCAP_BOUNDARY: 'M', ENCAP_FRAME_PER_PACKET: 1 });
      break;
    case 'B':
      facts.cells(stream.definition, ['BLOCK_ID_MSID']);
      facts.cells(stream.format, ['ENCAP_STREAM_NUMBER']);
  }
  return facts;
}

function readLayout(source: TlmSource, stream: Stream, byNumber: StreamsByNumber): StreamLayout | [] {
  const root = outermost(stream, byNumber);
  if (!root)
    return source.about('streamId', stream.row).error('hosc-stream-unclear', 'it is carried inside itself') ?? [];
  if (root.kind === 'S') return leaveUnplaced(source, stream, 'no packet is known to carry it');
  const carrier: ContextPacket =
    root.kind === 'P' ? { CONTEXT_PACKET_ID: root.format.PACKET_ID, CONTEXT_PROTOCOL: root.format.PROTOCOL } : {};
  source.use([stream.row, stream.definition, stream.format]);
  return { stream, fields: readFields(source, stream, carrier), facts: streamFacts(stream) };
}

function leaveUnplaced(source: TlmSource, { row }: Stream, cause: string): [] {
  source.about('streamId', row).warn('hosc-stream-undefined', `${cause}, so its measurements are left unplaced`);
  return [];
}

/** Every stream that can be found in the data, the subsets last. */
export function readLayouts(source: TlmSource): StreamLayout[] {
  const streams = resolveStreams(source);
  const byNumber = new Map<number | undefined, Stream>(streams.map((stream) => [stream.row.STREAM_NUMBER, stream]));
  const messages = streams.flatMap((stream) => (stream.kind === 'S' ? [] : readLayout(source, stream, byNumber)));
  const subsets = streams.flatMap((stream) => {
    if (stream.kind !== 'S') return [];
    const obstacle = obstacleTo(source, stream.definition, streams);
    if (!obstacle) return stream;
    byNumber.delete(stream.row.STREAM_NUMBER);
    return leaveUnplaced(source, stream, obstacle);
  });
  return [...messages, ...subsets.flatMap((stream) => readLayout(source, stream, byNumber))];
}

export function ofKind<K extends Stream['kind']>(
  layouts: readonly StreamLayout[],
  kind: K,
): StreamLayout<Stream & { kind: K }>[] {
  return layouts.filter((layout): layout is StreamLayout<Stream & { kind: K }> => layout.stream.kind === kind);
}

/** The formats of each subset, TDM stream or block. */
export function byDefinition<L extends StreamLayout>(layouts: readonly L[]): L[][] {
  return [...groupBy(layouts, ({ stream }) => stream.definition).values()];
}

/** Whatever a condition reads comes before the entries that have one. */
export function entriesOf({ fields }: StreamLayout, without: readonly (string | undefined)[] = []): Entry[] {
  const entries = [...fields.values()].flatMap((field) => (without.includes(field.msid) ? [] : field.entries));
  return [...entries.filter(({ condition }) => !condition), ...entries.filter(({ condition }) => condition)];
}

export function containerOf(
  { stream, facts }: StreamLayout,
  parts: Partial<Container> & Pick<Container, 'entries'>,
): Container {
  return compact({
    name: stream.name,
    shortDescription: stream.row.STREAM_DESCRIPTION,
    ...parts,
    sizeInBits: stream.sizeInBits,
    annotations: facts.annotations,
    source: locationOf(stream.row),
  });
}
