import { countBits, spanOf } from '../../../layout/index.js';
import { atBit, compact } from '../../../model/index.js';
import type { Argument, ArgumentEntry, BitRun, Command, Significance } from '../../../model/index.js';
import { annotate } from '../capabilities.js';
import type { DbxCatalog } from '../records/catalog.js';
import {
  APID_FIELD,
  FUNCTION_FIELD,
  headerEntries,
  LOCAL_HEADER,
  PRIMARY_HEADER_BITS,
  UNCOUNTED_BITS,
} from '../command-header.js';
import { readHeader, SPARE_BIT, type HeaderField } from '../command-header.js';
import { MAX_ARRAY_LENGTH, MAX_CCSDS_APID, MAX_PACKET_BYTES, type DbxCells } from '../records/layouts.js';
import { parseNumber } from '../records/numbers.js';
import { readArgument } from './arguments.js';
import { quoted, type DbxRow } from '../records/row.js';
import { isInteger, isSwapped, widthOf } from '../type-codes.js';
import { covers, findOverlaps, positionOf, readSlot, readTypeCode, runsOf, type Claim } from '../words.js';

const MAX_VIRTUAL_CHANNEL = 63;

const LEVELS = new Map<string, Significance['level']>([
  ['H', 'hazardous'],
  ['R', 'critical'],
  ['C', 'critical'],
]);

interface PlacedField {
  readonly row: DbxRow;
  readonly argument: Argument;
  readonly entry: ArgumentEntry;
  readonly runs: readonly BitRun[];
  /** The bit after the last word that it uses. */
  readonly wordEnd: number;
}

/** The document gives a string field no length, so a blank one is what the rest of the command leaves room for. */
function stringLength(row: DbxRow, size: number | undefined, catalog: DbxCatalog): number | undefined {
  const start = Number(row.number('startByte') ?? 0);
  let next = (size ?? Infinity) / 8;
  for (const other of catalog.fields(row.key('command'))) {
    const byte = Number(other.number('startByte') ?? 0);
    if (byte > start) next = Math.min(next, byte);
  }
  const sizes = catalog.values(row).map((one) => Buffer.byteLength(one.verbatim('value')));
  const longest = sizes.reduce((most, bytes) => Math.max(most, bytes), 0);
  const length = next <= MAX_PACKET_BYTES ? next - start : longest;
  if (length <= 0) return undefined;
  row.warning('itos-length-assumed', 'length', `the string has no length, so it is taken to be ${length} bytes`);
  return length;
}

function readField(row: DbxRow, size: number | undefined, catalog: DbxCatalog): PlacedField[] {
  const code = row.require('type') ? readTypeCode(row) : undefined;
  let count = row.integer('arrayLength', 1, MAX_ARRAY_LENGTH) ?? 1;
  const slot = readSlot(row, code, () => {
    if (code?.kind !== 'string') return undefined;
    // An array of characters is one string.
    const characters = count;
    count = 1;
    return characters > 1 ? characters : stringLength(row, size, catalog);
  });
  if (!slot) return [];
  const { sizeInBits } = slot;
  const width = isInteger(slot.code) ? widthOf(slot.code) : sizeInBits;
  if (count > 1 && isSwapped(slot.code) && sizeInBits !== width) {
    row.error('itos-bad-size', 'arrayLength', 'the elements of an array of swapped words must be whole words');
    return [];
  }
  const { offset, runs } = positionOf(slot);
  const wordEnd = Math.max(slot.startByte * 8 + width, runs ? 0 : offset + count * sizeInBits);
  if (wordEnd > MAX_PACKET_BYTES * 8) {
    return row.error('itos-out-of-range', 'startByte', `it ends past the limit of ${MAX_PACKET_BYTES} bytes`) ?? [];
  }
  const argument = readArgument(row, slot, count, catalog);
  const entry = compact<ArgumentEntry>({
    kind: 'argument',
    argument: argument.name,
    position: atBit(offset),
    runs,
    source: row.at(),
  });
  return [{ row, argument, entry, runs: runs ? runsOf(slot) : [{ offset, sizeInBits: count * sizeInBits }], wordEnd }];
}

function readAddress(
  row: DbxRow,
  header: readonly HeaderField[],
): { entries: ReturnType<typeof headerEntries>; facts: DbxCells & { virtualChannel?: string } } {
  const kind = row.key('functionCode');
  if (kind === 'RAW') return { entries: [], facts: { apid: row.text('apid') } };
  const most = (name: string): number => {
    const field = header.find((candidate) => candidate.name === name);
    return field ? Math.min(2 ** countBits(field.runs) - 1, Number.MAX_SAFE_INTEGER) : 0;
  };
  const within = (value: unknown, max: number): value is number =>
    Number.isInteger(value) && Number(value) >= 0 && Number(value) <= max;
  const texts = row.key('apid').split('VC');
  const parts = texts.map((text) => parseNumber(text.trim()));
  const [apid, channel] = parts;
  const mostApid = Math.min(MAX_CCSDS_APID, most(APID_FIELD));
  const hasChannel = parts.length === 2 && within(channel, MAX_VIRTUAL_CHANNEL);
  if (row.require('apid') && !(within(apid, mostApid) && (parts.length === 1 || hasChannel))) {
    const message = `${quoted(row.text('apid'))} is not an APID from 0 to ${mostApid}, with an optional VC0 to VC${MAX_VIRTUAL_CHANNEL} after it`;
    row.error('itos-out-of-range', 'apid', message);
  }
  const coded = row.require('functionCode') && kind !== 'CCSDS';
  const functionCode = coded ? (row.integer('functionCode', 0, most(FUNCTION_FIELD)) ?? 0) : undefined;
  return {
    entries: headerEntries(header, within(apid, mostApid) ? apid : 0, functionCode),
    facts: { virtualChannel: channel?.toString() },
  };
}

function statedSize(row: DbxRow, ccsds: boolean): number | undefined {
  const length = row.integer('length', 0, MAX_PACKET_BYTES * 8);
  if (length === undefined) return undefined;
  if (length % 8 === 0) return length + (ccsds ? UNCOUNTED_BITS : 0);
  return row.error('itos-command-length', 'length', `its length of ${length} bits is not a multiple of 8`);
}

function readCommand(row: DbxRow, header: readonly HeaderField[], catalog: DbxCatalog): Command {
  const address = readAddress(row, header);
  const ccsds = address.entries.length > 0;
  const stated = statedSize(row, ccsds);
  const fields = catalog.fields(row.key()).flatMap((field) => readField(field, stated, catalog));
  const claims: Claim<DbxRow | string>[] = fields.flatMap(({ row: owner, runs }) =>
    runs.map((run) => ({ ...run, owner })),
  );
  const covered = (bit: number): boolean => claims.some((claim) => covers(claim, bit));
  const heading = address.entries.filter(({ name, position }) => name !== SPARE_BIT || !covered(position.offset));
  for (const { name = '', position, sizeInBits } of heading)
    claims.push({ owner: name, offset: position.offset, sizeInBits });

  findOverlaps(claims, (owner, other, bit) => {
    const [field, rival] = typeof owner === 'string' ? [other, owner] : [owner, other];
    if (typeof field === 'string') return;
    if (ccsds && bit < PRIMARY_HEADER_BITS) {
      field.error('itos-field-in-header', 'startByte', 'the fields of a CCSDS command start at byte 6 or later');
    } else {
      const name = typeof rival === 'string' ? `the header's ${rival}` : rival.name;
      field.breach('itos-field-overlap', 'startByte', `it shares bits of byte ${bit >> 3} with ${name}`);
    }
  });
  const uncounted = ccsds ? UNCOUNTED_BITS : 0;
  const used = Math.max(spanOf(claims), uncounted);
  if (stated !== undefined && stated < used) {
    const message = `its length is ${row.text('length')} bits, but its fields need ${Math.ceil(used / 8) * 8 - uncounted}`;
    row.error('itos-command-length', 'length', message);
  }
  const sizeInBits = stated ?? Math.ceil(fields.reduce((end, { wordEnd }) => Math.max(end, wordEnd), used) / 8) * 8;

  const criticality = row.key('criticality');
  const level = LEVELS.get(criticality);
  if (criticality && criticality !== 'N' && !level) {
    row.error(
      'itos-bad-flag',
      'criticality',
      `the critical flag is ${quoted(row.text('criticality'))}, not H, R, C or N`,
    );
  }
  const identity = catalog.sideFacts.identity('command', row.name, row.name);
  const source = row.at();
  return compact({
    ...identity,
    arguments: fields.map(({ argument }) => argument),
    container: { ...identity, entries: [...heading, ...fields.map(({ entry }) => entry)], sizeInBits, source },
    significance: level && { level },
    ...row.descriptions(),
    annotations: annotate({
      ...row.carried(),
      ...address.facts,
      criticality: criticality === 'C' ? 'C' : undefined,
    }),
    source,
  });
}

export function readCommands(catalog: DbxCatalog): Command[] {
  for (const row of catalog.all('FLD')) if (row.key('command') !== LOCAL_HEADER) catalog.follow(row, 'command', 'CMD');
  const checksum = catalog.find('TLM', 'GBL_CHKSMROUT');
  if (checksum?.text('initialValue')) {
    const message = 'ITOS appends the checksum that this routine makes; commands built here go without it';
    checksum.warning('itos-checksum', 'initialValue', message, 'ITOS 5.1');
  }
  const header = readHeader(catalog);
  return catalog.all('CMD').flatMap((row) => (row.key() === LOCAL_HEADER ? [] : [readCommand(row, header, catalog)]));
}
