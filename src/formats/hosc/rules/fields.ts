import type { Row } from '../delivery/rows.js';
import { CHECKSUM_TYPES, UPLINK_TYPES, isOneOf, type Lengths } from '../tables/index.js';
import { listOf } from './conditions.js';
import type { Key, Lookup } from './lookup.js';
import type { Breach } from './rule.js';

export type CommandFieldRow = Row<'commandField'>;
export type UplinkField = CommandFieldRow | Row<'headerField'>;

export function isChecksum(field: UplinkField): boolean {
  return isOneOf(field.UPLINK_DATA_TYPE, CHECKSUM_TYPES);
}

export function bitsOf({ LENGTH = 0, UPLINK_DATA_TYPE = '' }: UplinkField): number {
  return LENGTH * (UPLINK_TYPES.get(UPLINK_DATA_TYPE)?.unit ?? 1);
}

export function totalBits(fields: readonly UplinkField[]): number {
  return fields.reduce((sum, field) => sum + bitsOf(field), 0);
}

export function inBitOrder<F extends UplinkField>(fields: readonly F[]): F[] {
  return fields.toSorted(
    (a, b) => (a.START_WORD ?? 0) - (b.START_WORD ?? 0) || (a.START_BIT ?? 0) - (b.START_BIT ?? 0),
  );
}

/** A copy command's fields in bit order: its master's, but for those that it overrides by name. */
export function effectiveFields(
  master: readonly CommandFieldRow[],
  own: readonly CommandFieldRow[],
): CommandFieldRow[] {
  return inBitOrder([...new Map([...master, ...own].map((field) => [field.FIELD_MNEMONIC, field])).values()]);
}

export function ownFields(mnemonic: Key, lookup: Lookup): readonly CommandFieldRow[] {
  return lookup.where('commandField', ['CMD_MNEMONIC'], mnemonic);
}

/** How many masters of masters are followed, which also ends a loop. */
const MAX_MASTER_DEPTH = 16;

export function fieldsOf(command: Row<'command'>, lookup: Lookup, depth = 0): readonly CommandFieldRow[] {
  const master = depth < MAX_MASTER_DEPTH ? lookup.find('command', command.MASTER_COMMAND) : undefined;
  const own = ownFields(command.CMD_MNEMONIC, lookup);
  return master ? effectiveFields(fieldsOf(master, lookup, depth + 1), own) : own;
}

export function isOwnMaster(command: Row<'command'>, lookup: Lookup): boolean {
  let master = command.MASTER_COMMAND;
  for (let depth = 0; master && master !== command.CMD_MNEMONIC && depth < MAX_MASTER_DEPTH; depth++) {
    master = lookup.find('command', master)?.MASTER_COMMAND;
  }
  return master === command.CMD_MNEMONIC;
}

export function destinationOf(
  row: { readonly DEST_TYPE?: string } | undefined,
  lookup: Lookup,
): Row<'destination'> | undefined {
  return lookup.find('destination', row?.DEST_TYPE);
}

export function allows(lengths: Lengths, length: number): boolean {
  return 'min' in lengths ? length >= lengths.min && length <= lengths.max : lengths.includes(length);
}

/** The lengths that are allowed, in words, if `length` is not one of them. */
export function missedLengths(lengths: Lengths | undefined, length = 0): string | undefined {
  if (!lengths || allows(lengths, length)) return undefined;
  return 'min' in lengths ? `${lengths.min} to ${lengths.max}` : listOf(lengths);
}

/** Each field that does not start where the one before it ends. */
export function* gapsAndOverlaps<F extends UplinkField>(
  fields: readonly F[],
  wordBits: number | undefined,
): Iterable<[F, Breach]> {
  if (!wordBits || fields.some((field) => field.START_WORD === undefined || field.START_BIT === undefined)) return;
  let end = 0;
  for (const field of inBitOrder(fields)) {
    const start = (Number(field.START_WORD) - 1) * wordBits + Number(field.START_BIT);
    if (start !== end) {
      const due = `word ${Math.floor(end / wordBits) + 1}, bit ${end % wordBits}`;
      yield [field, `it ${start < end ? 'overlaps another field' : 'leaves a gap'}: the next free bit is ${due}`];
    }
    end = Math.max(end, start + bitsOf(field));
  }
}
