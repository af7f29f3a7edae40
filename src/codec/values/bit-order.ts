import { through } from '../../layout/index.js';
import type { BitRun, Encoding } from '../../model/index.js';
import { unsupported } from '../faults.js';

export const CODE_UNIT_BYTES: Readonly<Partial<Record<string, number>>> = {
  'utf-16be': 2,
  'utf-16le': 2,
  'utf-32be': 4,
  'utf-32le': 4,
};

/** The stretch over which a byte order repeats: a code unit of text, else the whole value. */
function periodInBytes(encoding: Encoding, sizeInBits: number): number {
  if (typeof encoding.byteOrder === 'object') return encoding.byteOrder.length;
  return encoding.kind === 'string' ? (CODE_UNIT_BYTES[encoding.charset] ?? 1) : Math.ceil(sizeInBits / 8);
}

function bytesBySignificance(encoding: Encoding, sizeInBits: number): BitRun[] {
  const { byteOrder, kind } = encoding;
  if (!byteOrder) return [{ offset: 0, sizeInBits }];
  const count = Math.ceil(sizeInBits / 8);
  const period = periodInBytes(encoding, sizeInBits);
  const ranks = byteOrder === 'littleEndian' ? Array.from({ length: period }, (_, at) => period - 1 - at) : byteOrder;
  const repeats = kind === 'string' || kind === 'binary';
  if ((!repeats && period !== count) || ranks.toSorted((a, b) => a - b).some((rank, at) => rank !== at)) {
    throw unsupported(`the byte order ${ranks.join(',')} does not fit a value of ${sizeInBits} bits`);
  }
  const runs: BitRun[] = [];
  for (let sent = 0, offset = 0; sent < count; sent++) {
    const first = sent - (sent % period);
    const rank = first + period <= count ? first + (ranks[sent - first] ?? 0) : sent;
    // The most significant byte is the short one, wherever it is sent.
    const width = rank === 0 ? sizeInBits % 8 || 8 : 8;
    runs[rank] = { offset, sizeInBits: width };
    offset += width;
  }
  return runs;
}

function reversed(runs: readonly BitRun[], stretch: number): BitRun[] {
  const offsets = runs.flatMap(({ offset, sizeInBits }) => Array.from({ length: sizeInBits }, (_, at) => offset + at));
  return offsets.map((_, at) => ({
    offset: offsets[at - (at % stretch) + stretch - 1 - (at % stretch)] ?? 0,
    sizeInBits: 1,
  }));
}

/**
 * Where a value's bits lie in its field, most significant first. Pieces, byte order and bit order all come down to
 * this one list, which the decoder gathers and the encoder scatters.
 */
export function valueRuns(encoding: Encoding, sizeInBits: number, pieces?: readonly BitRun[]): readonly BitRun[] {
  const bytes = bytesBySignificance(encoding, sizeInBits);
  const stretch = encoding.kind === 'string' ? 8 * (CODE_UNIT_BYTES[encoding.charset] ?? 1) : sizeInBits;
  const ordered = encoding.bitOrder ? reversed(bytes, stretch) : bytes;
  return pieces ? through(ordered, pieces) : ordered;
}
