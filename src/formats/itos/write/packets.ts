import { restoreFact } from '../../../adapt/carried.js';
import type { ItemReport } from '../../../adapt/item-report.js';
import { extentOf, listStarts, MAX_FLAT_FIELDS, whyUnfixed, type FlatField } from '../../../layout/index.js';
import { qualifiedName, XtcekitError } from '../../../model/index.js';
import { factOf, ITOS_FACTS, numberFact } from '../capabilities.js';
import { packetName } from '../conventions.js';
import type { PacketPlan } from './assign-apids.js';
import { findSlot, slotCells } from './find-slot.js';
import { formatRecord } from '../records/format-record.js';
import { MAX_PACKET_BYTES } from '../records/layouts.js';
import { formatSideFact } from '../records/side-facts.js';
import { repeats, type MnemonicPlan, type PktField } from './mnemonic.js';
import { storedEncoding } from './storable.js';
import type { WordBits } from '../words.js';
import { carriedCells, type DbxWriter } from './writer.js';

/** Why no record can place a field, whatever its type. */
export function whyUnplaceable(field: FlatField): string | undefined {
  return field.condition && field.entry.kind !== 'opaque' ? 'it is present only under a condition' : whyUnfixed(field);
}

function place(
  field: FlatField,
  target: MnemonicPlan | undefined,
  shift: number,
  end: number,
  report: ItemReport,
): PktField[] | string {
  const obstacle = whyUnplaceable(field);
  if (obstacle || !target) return obstacle ?? 'it is no parameter';
  const stored = field.encoding && storedEncoding(field.encoding);
  if (!stored) return 'it is too wide for a word, and is not whole bytes';
  const { encoding, opaque, bytes } = stored;
  if (!opaque !== !target.opaque || (encoding.kind === 'string') !== (target.type.kind === 'string')) {
    return "its encoding here is of another kind than its mnemonic's";
  }
  const { offset = 0, count = 1, stride = 0, runs } = field;
  if (bytes && runs) return 'it is too wide for a word, and is in pieces';
  if (shift + (extentOf([field]) ?? 0) > MAX_PACKET_BYTES * 8) return `it ends past ITOS's ${MAX_PACKET_BYTES} bytes`;
  const samples = bytes
    ? listStarts(field).map((start) => ({ offset: start, count: bytes, stride: 8 }))
    : [{ offset, count, stride }];
  const placed: PktField[] = [];
  for (const sample of samples) {
    const shape = { offset: shift + sample.offset, encoding, runs, end };
    const slot = findSlot(target.type, shape, report);
    if (!slot) return 'no ITOS type has its bits in that order';
    placed.push({ target, field, shape, slot, count: sample.count, stride: sample.stride, report });
  }
  return placed;
}

/** The fields of a packet that ITOS can place. Each is also added to its mnemonic; the rest are reported. */
export function placeFields(
  { fields, shift, report }: PacketPlan,
  targets: ReadonlyMap<string, MnemonicPlan>,
): PktField[] {
  const end = shift + Math.ceil((extentOf(fields) ?? Infinity) / 8) * 8;
  return fields.flatMap((field) => {
    const name = field.name || `the ${field.entry.kind} entry at bit ${field.offset ?? '?'}`;
    const target = field.entry.kind === 'parameter' ? targets.get(field.name) : undefined;
    const placed = place(field, target, shift, end, report.field(name));
    if (typeof placed === 'string') return report.warn('itos-field-lost', `${name} is left out, since ${placed}`) ?? [];
    for (const one of placed) one.target.placed.push(one);
    return placed;
  });
}

function recordsOf(apid: number, placed: PktField, writer: DbxWriter): string[] {
  const { target, field, shape, slot, count, stride, report } = placed;
  const { entry } = field;
  const { type, mnemonic, arrayLength } = target;
  const record = (one: WordBits, index: string | undefined, arrayOffset: string | undefined): string => {
    const epoch = writer.epochs.mnemonicFor(one.code, type, entry);
    const cells = { ...slotCells(one, epoch), ...carriedCells('PKT', entry) };
    const description = writer.description(entry, report);
    return formatRecord('PKT', { apid: String(apid), name: mnemonic, index, arrayOffset, ...cells, description });
  };
  const stated = numberFact(entry, 'index');
  const holds = (stated ?? 0) + count <= arrayLength;
  const index = restoreFact(ITOS_FACTS, { what: 'array index', value: stated, holds }, report);
  const alone = arrayLength > 1 ? '0' : factOf(entry, 'arrayOffset');
  if (count === 1) return [record(slot, index?.toString(), alone)];
  const reach = index === undefined ? arrayLength : (target.nextIndex?.get(index) ?? arrayLength) - index;
  if (count === reach && repeats(placed)) return [record(slot, index?.toString(), String(stride))];
  if (count > MAX_FLAT_FIELDS)
    throw new XtcekitError('itos-too-large', `${mnemonic} has over ${MAX_FLAT_FIELDS} samples`, entry.source);
  return Array.from({ length: count }, (_, at) => {
    const one = at === 0 ? slot : findSlot(type, { ...shape, offset: shape.offset + at * stride }, report);
    if (!one)
      report.warn('itos-field-lost', `sample ${at + 1} is left out, since no ITOS type has its bits in that order`);
    return one ? [record(one, undefined, alone)] : [];
  }).flat();
}

export function writePacket(packet: PacketPlan, placed: readonly PktField[], writer: DbxWriter): string[] {
  const { apid, shift, common, report } = packet;
  const { container } = packet.message;
  if (placed.length === 0) {
    report.warn('itos-packet-lost', `APID ${apid} has no field that ITOS can place, so it is left out`);
    return [];
  }
  const { name, system, shortDescription, longDescription, nominalRate, maximumRate, sizeInBits } = container;
  if (typeof sizeInBits === 'object') report.warn('itos-property-lost', 'ITOS has no field for its size, which varies');
  const fact = {
    name: qualifiedName(container) === packetName(apid) ? undefined : name,
    ...{ system, shortDescription, longDescription, nominalRate, maximumRate },
    sizeInBits: typeof sizeInBits === 'number' ? shift + sizeInBits : undefined,
  };
  const records = placed.flatMap((one) => recordsOf(apid, one, writer));
  // ITOS takes a second record of the same place for a correction of the first.
  return ['', `# APID ${apid}`, ...(common ? [] : formatSideFact('packet', String(apid), fact)), ...new Set(records)];
}
