import { MAX_FLAT_FIELDS } from '../../../layout/index.js';
import { XtcekitError, groupBy } from '../../../model/index.js';
import { successors } from '../conventions.js';
import type { DbxCatalog } from '../records/catalog.js';
import { MAX_ARRAY_LENGTH, MAX_PACKET_BYTES, MAX_PACKET_ID } from '../records/layouts.js';
import type { DbxRow } from '../records/row.js';
import { isInteger, isSwapped, widthOf, type TypeCode } from '../type-codes.js';
import { findOverlaps, readSlot, readTypeCode, runsOf, type Claim, type WordBits } from '../words.js';

/** The most array elements that one database may place, since each is checked for overlap. */
const MAX_ELEMENTS = 20 * MAX_FLAT_FIELDS;

/** What a TLM record says of a mnemonic's shape. */
export interface Mnemonic {
  readonly row: DbxRow;
  readonly code?: TypeCode;
  /** In bytes for a string, else in bits. */
  readonly size?: number;
  readonly arrayLength: number;
  /** In the order of the packets, and of the entries in each. */
  readonly placements: PktPlace[];
}

/** Evenly spaced samples of a mnemonic in one packet. */
export interface PktPlace extends WordBits {
  readonly row: DbxRow;
  readonly mnemonic: Mnemonic;
  readonly index?: number;
  readonly count: number;
  readonly stride: number;
}

export function readMnemonic(row: DbxRow): Mnemonic {
  let size = row.integer('size', 1, MAX_ARRAY_LENGTH);
  const code = readTypeCode(row, size);
  const width = code && code.kind !== 'string' ? widthOf(code) : undefined;
  if (code && width && size && (isInteger(code) ? size > width : size !== width)) {
    row.breach('itos-bad-size', 'size', `a ${code.name} cannot be ${size} bits, so its own ${width} are used`);
    size = undefined;
  }
  return { row, code, size, arrayLength: row.integer('arrayLength', 1, MAX_ARRAY_LENGTH) ?? 1, placements: [] };
}

/** A blank length is the mnemonic's size where that can describe these bits, else the width of the source type. */
function usualLength(row: DbxRow, { code: own, size }: Mnemonic, code: TypeCode, startBit: number): number | undefined {
  if (code.kind === 'string') return !own || own.kind === 'string' ? size : undefined;
  const width = widthOf(code);
  if (!size || (own && !isInteger(own)) || size >= width) return undefined;
  if (startBit > 0 || !row.text('type')) return size;
  if (own && widthOf(own) !== width) return undefined;
  row.warning(
    'itos-length-assumed',
    'length',
    `the blank length is read as the mnemonic's ${size} bits, not the type's ${width}`,
  );
  return size;
}

/** Elements that share a swapped word are not evenly spaced in the packet, so each is placed by itself. */
function spread(placement: PktPlace): PktPlace[] {
  const { row, code, startByte, startBit, sizeInBits, count, stride } = placement;
  const width = widthOf(code);
  if (count === 1 || (stride % 8 === 0 && (stride >= width || !isSwapped(code)))) return [placement];
  const period = isSwapped(code) ? width : 8;
  const length = isSwapped(code) ? count : Math.min(count, 8);
  const starts = Array.from({ length }, (_, at) => startBit + at * stride);
  const outside = starts.findIndex((start) => (start % period) + (code.kind === 'string' ? width : sizeInBits) > width);
  if (outside >= 0) {
    const message = `element ${outside} does not fit the bytes of a ${code.name}`;
    row[isSwapped(code) ? 'error' : 'breach']('itos-outside-word', 'arrayOffset', message);
  }
  if (!isSwapped(code)) return [placement];
  if (outside >= 0) return [];
  return starts.map((start) => {
    const word = startByte + Math.floor(start / width) * code.order.length;
    return { ...placement, startByte: word, startBit: start % width, count: 1 };
  });
}

/** A record places the elements from its own index up to the `next` that another record starts at. */
function readPlacement(row: DbxRow, mnemonic: Mnemonic, next: ReadonlyMap<number, number> | undefined): PktPlace[] {
  if (!row.text('type') && !mnemonic.row.text('type')) {
    row.error('itos-missing-field', 'type', 'neither it nor its TLM record gives a type');
  }
  const code = row.text('type') ? readTypeCode(row, mnemonic.size) : mnemonic.code;
  const slot = readSlot(row, code, (startBit) => code && usualLength(row, mnemonic, code, startBit));
  const index = row.integer('index', 0, mnemonic.arrayLength - 1);
  const offset = row.integer('arrayOffset', 0, MAX_ARRAY_LENGTH);
  if (!slot) return [];
  const stride = offset ?? slot.sizeInBits;
  const upTo = (index === undefined ? undefined : next?.get(index)) ?? mnemonic.arrayLength;
  const count = stride === 0 ? 1 : upTo - (index ?? 0);
  const end = Math.ceil((slot.startByte * 8 + slot.startBit + (count - 1) * stride + slot.sizeInBits) / 8);
  if (end > MAX_PACKET_BYTES) {
    row.error('itos-out-of-range', 'startByte', `it needs a packet of ${end} bytes; the limit is ${MAX_PACKET_BYTES}`);
    return [];
  }
  const { startByte, startBit, sizeInBits } = slot;
  return spread({ code: slot.code, startByte, startBit, sizeInBits, row, mnemonic, index, count, stride });
}

/** For each array, the index at which the next of its PKT records takes over from each one. */
function nextIndices(catalog: DbxCatalog): Map<string, Map<number, number>> {
  const starts = new Map<string, Set<number>>();
  for (const row of catalog.all('PKT')) {
    const index = row.number('index');
    if (index !== undefined) starts.set(row.key(), (starts.get(row.key()) ?? new Set<number>()).add(Number(index)));
  }
  return new Map([...starts].map(([key, indices]) => [key, successors(indices)]));
}

/** Samples are in the order of their entries, so an array's records trade places until they are by index. */
function inIndexOrder(placements: readonly PktPlace[]): PktPlace[] {
  const indexed = placements.filter(({ index }) => index !== undefined).reverse();
  const queues = groupBy(indexed, ({ mnemonic }) => mnemonic);
  for (const queue of queues.values()) queue.sort((a, b) => (b.index ?? 0) - (a.index ?? 0));
  return placements.map((it) => (it.index === undefined ? it : (queues.get(it.mnemonic)?.pop() ?? it)));
}

function checkOverlaps(apid: number, placements: readonly PktPlace[]): void {
  const claims: Claim<DbxRow>[] = [];
  for (const placement of placements) {
    const { row, count, stride } = placement;
    for (const { offset, sizeInBits } of runsOf(placement)) {
      if (stride === sizeInBits) claims.push({ owner: row, offset, sizeInBits: sizeInBits * count });
      else for (let at = 0; at < count; at++) claims.push({ owner: row, offset: offset + at * stride, sizeInBits });
    }
  }
  findOverlaps(claims, (row, other, bit) => {
    row.warning('itos-packet-overlap', 'startByte', `it shares byte ${bit >> 3} of packet ${apid} with ${other.name}`);
  });
}

/** The placements of each packet, by APID. Each is also added to its mnemonic. */
export function readPlacements(catalog: DbxCatalog, mnemonics: ReadonlyMap<string, Mnemonic>): Map<number, PktPlace[]> {
  const next = nextIndices(catalog);
  const packets = new Map<number, PktPlace[]>();
  let [elements, entries] = [0, 0];
  for (const rows of catalog.groups('PKT').values()) {
    let apid: number | undefined;
    let inPacket = 0;
    const placements = rows.flatMap((row) => {
      apid = row.require('apid') ? row.integer('apid', 0, MAX_PACKET_ID) : undefined;
      const mnemonic = catalog.follow(row, 'name', 'TLM') && mnemonics.get(row.key());
      const placed = mnemonic ? readPlacement(row, mnemonic, next.get(row.key())) : [];
      const count = placed.reduce((sum, placement) => sum + placement.count, 0);
      [elements, inPacket, entries] = [elements + count, inPacket + count, entries + Math.max(0, placed.length - 1)];
      if (elements > MAX_ELEMENTS || Math.max(inPacket, entries) > MAX_FLAT_FIELDS) {
        const message = `arrays expand past ${MAX_FLAT_FIELDS} values in a packet, or ${MAX_ELEMENTS} in all`;
        throw new XtcekitError('itos-too-large', message, row.at());
      }
      return placed;
    });
    if (apid === undefined) continue;
    const ordered = inIndexOrder(placements);
    for (const placement of ordered) placement.mnemonic.placements.push(placement);
    checkOverlaps(apid, ordered);
    packets.set(apid, ordered);
  }
  return packets;
}
