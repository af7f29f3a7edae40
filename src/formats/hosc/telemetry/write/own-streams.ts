import { addFixed, findSignedValue } from '../../../../layout/index.js';
import { compact, groupBy, type Container, type Numeric } from '../../../../model/index.js';
import { factOf } from '../../facts.js';
import { swappedOctet } from '../defaults.js';
import { withFacts } from '../facts.js';
import type { StreamPlan } from './plan.js';
import { placeFields, startsOf, type OpenStream } from './sampling.js';
import { nameDependence, presenceOf } from './selectors.js';
import { hexText, inEightCharacters, octetsOf, type Streams } from './streams.js';

/* The streams that came from a delivery. The model's signatures, sizes, rates and inclusions overrule their facts. */

const textOf = (container: Container, column: string): string => factOf(container, column) ?? '';

/** The value that the signature gives to the measurement that a column names. */
function signed({ container, fields, signature }: StreamPlan, column: string): Numeric | undefined {
  const field = fields.find(({ name }) => name === factOf(container, column));
  return field && !field.runs ? findSignedValue(signature, field) : undefined;
}

/** The delivered spelling of a hexadecimal value, unless the value has changed. */
function hexCell(container: Container, column: string, value: Numeric | undefined): string {
  const text = textOf(container, column);
  return value === undefined || parseInt(text, 16) === Number(value) ? text : hexText(value, text.length);
}

function formatOf(stream: StreamPlan): string {
  const isId = factOf(stream.container, 'FORMAT_ID_MSID') === factOf(stream.container, 'PACKET_ID_MSID');
  return hexCell(stream.container, 'FORMAT', isId ? undefined : signed(stream, 'FORMAT_ID_MSID'));
}

export function packetKey(stream: StreamPlan): { PACKET_ID: number; PROTOCOL: string } {
  const PACKET_ID = Number(signed(stream, 'PACKET_ID_MSID') ?? stream.apid ?? factOf(stream.container, 'STREAM_ID'));
  return { PACKET_ID, PROTOCOL: factOf(stream.container, 'PROTOCOL') ?? 'C' };
}

function contextOf(streams: Streams, stream: StreamPlan): OpenStream['context'] {
  if (stream.inclusion) return contextOf(streams, stream.inclusion.carrier);
  const number = factOf(stream.container, 'ENCAP_STREAM_NUMBER');
  const packet =
    stream.kind === 'P'
      ? stream
      : streams.planned.find(({ kind, container }) => kind === 'P' && factOf(container, 'STREAM_NUMBER') === number);
  const key = packet && packetKey(packet);
  return streams.context(key?.PACKET_ID, key?.PROTOCOL);
}

function open(streams: Streams, stream: StreamPlan, id: string | number, PROTOCOL?: string): OpenStream {
  const { container, kind: STREAM_TYPE } = stream;
  const spelled = textOf(container, 'STREAM_ID');
  const STREAM_ID = Number(spelled) === id ? spelled : String(id);
  const cells = { STREAM_TYPE, STREAM_ID, STREAM_FORMAT_ID: textOf(container, 'STREAM_FORMAT_ID'), PROTOCOL };
  return streams.open(container, streams.numberOf(stream), cells, contextOf(streams, stream));
}

function subsetFlag(streams: Streams, stream: StreamPlan): { SUBSET_FLAG: string } {
  const carries = streams.planned.some(({ inclusion }) => inclusion?.carrier === stream);
  return { SUBSET_FLAG: factOf(stream.container, 'SUBSET_FLAG') ?? (carries ? 'Y' : 'N') };
}

function writePacket(streams: Streams, stream: StreamPlan): void {
  const { container } = stream;
  const { annotations, nominalRate } = container;
  const key = packetKey(stream);
  streams.define(
    'packet',
    `${key.PACKET_ID}/${key.PROTOCOL}`,
    { ...withFacts('packet', { SEC_HEADER: 'N' }, annotations), ...key },
    container,
  );
  streams.target.add('packetFormat', {
    ...withFacts('packetFormat', { DATA_CYCLE: 1, UPDATE_CYCLE: 1 }, annotations),
    ...compact({ ...key, ...subsetFlag(streams, stream), UPDATE_CYCLE: nominalRate }),
    PACKET_FORMAT_ID: textOf(container, 'STREAM_FORMAT_ID'),
    FORMAT: formatOf(stream),
    LENGTH: octetsOf(stream),
  });
  placeFields(open(streams, stream, key.PACKET_ID, key.PROTOCOL), stream.fields);
}

function writeSubset(streams: Streams, stream: StreamPlan): void {
  const { container, inclusion } = stream;
  if (!inclusion) return;
  const { entry, included, test, carrier } = inclusion;
  const tested = (column: string): number | undefined =>
    test?.kind === 'comparison' && test.operand.name === factOf(container, column) ? Number(test.value) : undefined;
  const isRandom = factOf(container, 'SAMPLE_COMP') === 'D';
  const SUBSET_ID = (isRandom ? tested('SUBSET_ID_MSID') : undefined) ?? Number(factOf(container, 'STREAM_ID'));
  const presence = entry.condition && presenceOf(streams.leaves, entry.condition);
  const { count = 1, gap = 0 } = entry.repeat ?? {};
  const [start, period] = [Number(entry.position?.offset) / 8, (Number(included.sizeInBits) + Number(gap)) / 8];
  const isRegular =
    Number.isInteger(start) &&
    (count === 1 || (typeof count === 'number' && Number.isInteger(period) && !entry.condition));
  if (!isRandom && (!isRegular || (entry.condition && !presence))) {
    const message = `${container.name} lies in ${carrier.container.name} in a way that no sampling composition describes`;
    return streams.target.diagnostics.error('hosc-subset-unwritable', message, container.source);
  }
  const placement = {
    SAMPLE_COMP: presence?.SAMPLE_COMP ?? (count === 1 ? 'N' : 'S'),
    SAMPLE_RATE: Number(count),
    START_OCTET: start + 1,
    OFFSET: count === 1 ? undefined : period,
    ...(presence && { ...presence.cells, ...nameDependence(presence) }),
  };
  const row = {
    ...withFacts('subset', {}, container.annotations),
    ...(!isRandom && placement),
    SUBSET_ID,
    ENCAP_STREAM_NUMBER: streams.numberOf(carrier),
  };
  streams.define('subset', String(SUBSET_ID), row, container);
  streams.target.add('subsetFormat', {
    ...subsetFlag(streams, stream),
    SUBSET_ID,
    SUBSET_FORMAT_ID: textOf(container, 'STREAM_FORMAT_ID'),
    FORMAT: hexCell(container, 'FORMAT', isRandom ? undefined : tested('FORMAT_ID_MSID')),
    LENGTH: octetsOf(stream),
  });
  return placeFields(open(streams, stream, SUBSET_ID), stream.fields);
}

function writeTdm(streams: Streams, stream: StreamPlan): void {
  const { container } = stream;
  const { annotations, nominalRate } = container;
  const TDM_ID = textOf(container, 'STREAM_ID');
  const SYNC_PATTERN = hexCell(container, 'SYNC_PATTERN', signed(stream, 'SYNC_PATTERN_MSID'));
  streams.define('tdm', TDM_ID, { ...withFacts('tdm', {}, annotations), TDM_ID, SYNC_PATTERN }, container);
  const usual = {
    BITS_PER_WORD: 16,
    WORDS_PER_MINOR_FRAME: 1,
    MAJOR_FRAME_PERIOD: 1,
    ENCAP_BOUNDARY: 'M',
    ENCAP_FRAME_PER_PACKET: 1,
  };
  const noted = withFacts('tdmFormat', usual, annotations);
  const minorFrameBits = noted.BITS_PER_WORD * noted.WORDS_PER_MINOR_FRAME;
  streams.target.add('tdmFormat', {
    ...noted,
    ...(nominalRate && { MAJOR_FRAME_PERIOD: inEightCharacters(Number((1 / nominalRate).toPrecision(12))) }),
    TDM_ID,
    TDM_FORMAT_ID: textOf(container, 'STREAM_FORMAT_ID'),
    FORMAT: formatOf(stream),
    MINOR_FRAMES_PER_MAJOR_FRAME:
      typeof container.sizeInBits === 'number' ? Math.ceil(container.sizeInBits / minorFrameBits) : undefined,
  });
  placeFields({ ...open(streams, stream, TDM_ID), wordBits: noted.BITS_PER_WORD, minorFrameBits }, stream.fields);
}

function writeBlock(streams: Streams, stream: StreamPlan): void {
  const { container } = stream;
  const BLOCK_ID = hexCell(container, 'STREAM_ID', signed(stream, 'BLOCK_ID_MSID'));
  streams.define('block', BLOCK_ID, { ...withFacts('block', {}, container.annotations), BLOCK_ID }, container);
  const cells = { BLOCK_ID, BLOCK_FORMAT_ID: textOf(container, 'STREAM_FORMAT_ID'), FORMAT: formatOf(stream) };
  streams.target.add('blockFormat', { ...withFacts('blockFormat', {}, container.annotations), ...cells });
  placeFields(open(streams, stream, BLOCK_ID), stream.fields);
}

function writeGsePacket({ target, leaves }: Streams, stream: StreamPlan): void {
  const report = target.about(stream.container);
  const GSE_PACKET_ID = packetKey(stream).PACKET_ID;
  const LENGTH = octetsOf(stream);
  const row = { ...withFacts('gsePacket', {}, stream.container.annotations), GSE_PACKET_ID, LENGTH };
  target.add('gsePacket', row);
  for (const [name, fields] of groupBy(stream.fields, (field) => field.name)) {
    const leaf = leaves.byName.get(name);
    const sent = fields.map((field) => ({ ...field, offset: addFixed(field.offset, field.runs?.[0]?.offset ?? 0) }));
    const octets = startsOf(sent)?.map((start) =>
      row.BYTE_SWAP === 'Y' ? swappedOctet(start >> 3, LENGTH) : start >> 3,
    );
    const [first = 0] = octets ?? [];
    const size = Math.ceil((leaf?.sizeInBits ?? 0) / 8);
    const isInRow = octets?.every((octet, at) => octet === first + at * size);
    if (leaf && octets && isInRow && !fields.some(({ condition }) => condition))
      target.add('gseMsid', { GSE_PACKET_ID, MSID: leaf.msid, START_OCTET: first + 1, SAMPLE_RATE: octets.length });
    else report.warn('hosc-sample-lost', `${name} is lost: a GSE packet holds only samples that follow one another`);
  }
}

export const OWN_WRITERS = new Map<string | undefined, (streams: Streams, stream: StreamPlan) => void>([
  ['P', writePacket],
  ['S', writeSubset],
  ['T', writeTdm],
  ['B', writeBlock],
  ['GSE', writeGsePacket],
]);
