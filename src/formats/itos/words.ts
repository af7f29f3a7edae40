import { joinRuns, rebaseRuns } from '../../layout/index.js';
import type { BitRun } from '../../model/index.js';
import { MAX_PACKET_BYTES } from './records/layouts.js';
import { quoted, type DbxRow } from './records/row.js';
import { isInteger, isSwapped, typeCode, widthOf, type TypeCode } from './type-codes.js';

/** Some bits of the word that a type code selects. */
export interface WordBits {
  readonly code: TypeCode;
  readonly startByte: number;
  readonly startBit: number;
  readonly sizeInBits: number;
}

/** A slot's bits in the packet, most significant first. The word is put in order before its bits are counted. */
export function runsOf({ code, startByte, startBit, sizeInBits }: WordBits): BitRun[] {
  if (!isSwapped(code) || code.kind === 'string') return [{ offset: startByte * 8 + startBit, sizeInBits }];
  const bits = Array.from({ length: sizeInBits }, (_, at) => startBit + at);
  const offsets = bits.map((bit) => (startByte + code.order.indexOf(bit >> 3)) * 8 + (bit & 7));
  return joinRuns(offsets.map((offset) => ({ offset, sizeInBits: 1 })));
}

/** Where an entry starts, and its runs if it is in pieces. A whole word needs none: its encoding has a byte order. */
export function positionOf(slot: WordBits): { offset: number; runs?: BitRun[] } {
  const { code, startByte, startBit, sizeInBits } = slot;
  if (!isInteger(code) || sizeInBits === widthOf(code)) return { offset: startByte * 8 + startBit };
  return rebaseRuns(runsOf(slot));
}

export function readTypeCode(row: DbxRow, sizeInBits?: number): TypeCode | undefined {
  const text = row.text('type');
  if (!text) return undefined;
  return (
    typeCode(text, sizeInBits) ??
    row.error('itos-unknown-type', 'type', `no type is called ${quoted(text)}`, 'ITOS 3.5')
  );
}

/** The place that a PKT or FLD record gives. `usualLength` stands in for a blank length; strings count bytes. */
export function readSlot(
  row: DbxRow,
  code: TypeCode | undefined,
  usualLength: (startBit: number) => number | undefined,
): WordBits | undefined {
  const startByte = row.require('startByte') ? row.integer('startByte', 0, MAX_PACKET_BYTES) : undefined;
  const startBit = row.integer('startBit', 0, 63) ?? 0;
  if (!code) return undefined;
  const width = widthOf(code);
  const stated = code.kind === 'time' || !row.text('length') ? undefined : row.integer('length', 1, MAX_PACKET_BYTES);
  const length = stated ?? (code.kind === 'string' || isInteger(code) ? usualLength(startBit) : undefined);
  if (code.kind === 'string' && length === undefined) {
    return row.error('itos-missing-field', 'length', 'a string has no default length, so it needs one in bytes');
  }
  const sizeInBits = code.kind === 'string' ? 8 * (length ?? 0) : (length ?? width);
  if (code.kind === 'float' && sizeInBits !== width) {
    return row.error('itos-bad-size', 'length', `${code.name} is always ${width} bits, not ${sizeInBits}`, 'ITOS 3.5');
  }
  if (code.kind === 'string' ? startBit > 0 : startBit + sizeInBits > width) {
    const message = `bits ${startBit} to ${startBit + sizeInBits - 1} do not fit the bytes of a ${code.name}`;
    if (isSwapped(code) || (isInteger(code) && sizeInBits > 64))
      return row.error('itos-outside-word', 'startBit', message);
    row.breach('itos-outside-word', 'startBit', message);
  }
  if (code.kind === 'string' && sizeInBits % width !== 0) {
    return row.error('itos-bad-size', 'length', `${code.name} swaps pairs of bytes, so its length must be even`);
  }
  return startByte === undefined ? undefined : { code, startByte, startBit, sizeInBits };
}

export const covers = (run: BitRun, bit: number): boolean => run.offset <= bit && bit < run.offset + run.sizeInBits;

export interface Claim<T> extends BitRun {
  readonly owner: T;
}

/** Reports each owner, once, that takes bits which another has taken. */
export function findOverlaps<T>(claims: Claim<T>[], report: (owner: T, other: T, bit: number) => void): void {
  const reported = new Set<T>();
  let furthest: Claim<T> | undefined;
  for (const claim of claims.sort((a, b) => a.offset - b.offset)) {
    const end = furthest ? furthest.offset + furthest.sizeInBits : 0;
    if (furthest && claim.offset < end && !reported.has(claim.owner)) {
      reported.add(claim.owner);
      report(claim.owner, furthest.owner, claim.offset);
    }
    if (claim.offset + claim.sizeInBits > end) furthest = claim;
  }
}
