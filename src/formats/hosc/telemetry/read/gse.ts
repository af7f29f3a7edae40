import { rebaseRuns } from '../../../../layout/index.js';
import {
  apidSignature,
  atBit,
  compact,
  type BitRun,
  type Container,
  type ParameterEntry,
} from '../../../../model/index.js';
import { locationOf, type Row } from '../../delivery/index.js';
import { swappedOctet } from '../defaults.js';
import { Facts } from '../facts.js';
import { sizeOf, type TlmSource } from './source.js';

/** Each sample takes whole octets, with its bits at the low end. */
function entriesOf(source: TlmSource, row: Row<'gseMsid'>, packet: Row<'gsePacket'>): ParameterEntry[] {
  const { BYTE_SWAP, LENGTH = 0 } = packet;
  const measurement = source.measurements.get(row.MSID);
  const size = measurement ? sizeOf(measurement) : 0;
  if (size < 1) return [];
  const [octets, count, first] = [Math.ceil(size / 8), row.SAMPLE_RATE, (row.START_OCTET ?? 0) - 1];
  if (first < 0 || count < 1 || count > 999 || first + count * octets > LENGTH) {
    source.breach('hosc-sample-unplaced', 'gseMsid', row, 'it does not lie inside its packet, so it is left unplaced');
    return [];
  }
  source.use([row]);
  const gap = 8 * octets - size;
  const base = { kind: 'parameter', parameter: row.MSID, source: locationOf(row) } as const;
  if (BYTE_SWAP !== 'Y')
    return [compact({ ...base, position: atBit(8 * first + gap), repeat: count > 1 ? { count, gap } : undefined })];
  return Array.from({ length: count }, (_, sample) => {
    const runs = Array.from({ length: octets }, (_, at): BitRun => {
      const unused = at === 0 ? gap : 0;
      return { offset: 8 * swappedOctet(first + sample * octets + at, LENGTH) + unused, sizeInBits: 8 - unused };
    });
    const place = rebaseRuns(runs);
    return compact({ ...base, position: atBit(place.offset), runs: place.runs });
  });
}

export function readGsePackets(source: TlmSource): Container[] {
  return source.rows('gsePacket').flatMap((row) => {
    if (!(row.LENGTH && row.LENGTH > 0))
      return source.about('gsePacket', row).error('hosc-stream-unclear', 'it needs a LENGTH') ?? [];
    const facts = new Facts();
    facts.cells(row, ['PARITY', 'BAUD_RATE', 'BYTE_SWAP', 'PROJECT_USER', 'GSE_OWNER_ID']);
    facts.set('STREAM_TYPE', 'GSE');
    source.use([row]);
    const members = source.where('gseMsid', 'GSE_PACKET_ID', row.GSE_PACKET_ID);
    return compact({
      name: `GSE_${row.GSE_PACKET_ID}`,
      signature: [apidSignature(row.GSE_PACKET_ID)],
      entries: members
        .toSorted((a, b) => (a.START_OCTET ?? 0) - (b.START_OCTET ?? 0))
        .flatMap((member) => entriesOf(source, member, row)),
      sizeInBits: 8 * row.LENGTH,
      annotations: facts.annotations,
      source: locationOf(row),
    });
  });
}
