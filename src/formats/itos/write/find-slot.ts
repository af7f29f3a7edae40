import type { ItemReport } from '../../../adapt/item-report.js';
import type { BitRun, Encoding, ScalarType } from '../../../model/index.js';
import { bitsOf } from '../command-header.js';
import type { DbxCells } from '../records/layouts.js';
import {
  byteOrderOf,
  classOf,
  isSwapped,
  kindOf,
  TYPE_CODES,
  wholeCode,
  widthOf,
  type TypeCode,
} from '../type-codes.js';
import { runsOf, type WordBits } from '../words.js';

export interface SentValue {
  readonly offset: number;
  readonly encoding: Encoding;
  readonly runs?: readonly BitRun[];
  /** The bit after the end of the packet, which a word should not pass. */
  readonly end: number;
}

/** Where each bit of the value is sent, most significant first. */
function significantBits({ offset, encoding, runs }: SentValue, size: number): number[] | undefined {
  const sent = bitsOf(runs ?? [{ offset: 0, sizeInBits: size }]).map((bit) => offset + bit);
  if (sent.length !== size || (encoding.byteOrder && size > 8 && size % 8 !== 0)) return undefined;
  if (!encoding.byteOrder || size <= 8) return sent;
  const order = byteOrderOf(encoding, size);
  return sent.map((_, bit) => sent[order.indexOf(bit >> 3) * 8 + (bit & 7)] ?? NaN);
}

function slotHolding(code: TypeCode, bits: readonly number[], end: number): WordBits | undefined {
  const bytes = code.order.length;
  const [first = 0] = bits;
  let overhanging: WordBits | undefined;
  const earliest = Math.max(0, (Math.max(...bits) >> 3) - bytes + 1);
  for (let startByte = Math.min(...bits) >> 3; startByte >= earliest; startByte--) {
    const startBit = (code.order[(first >> 3) - startByte] ?? 0) * 8 + (first & 7);
    const slot = { code, startByte, startBit, sizeInBits: bits.length };
    if (startBit + bits.length > widthOf(code) || bitsOf(runsOf(slot)).some((bit, at) => bit !== bits[at])) continue;
    if ((startByte + bytes) * 8 <= end) return slot;
    overhanging ??= slot;
  }
  return overhanging;
}

/** The type code, byte and bit that select exactly a value's bits. Undefined when no ITOS type can. */
export function findSlot(type: ScalarType, shape: SentValue, report: ItemReport): WordBits | undefined {
  const { offset, encoding, runs, end } = shape;
  const sizeInBits = Number(encoding.sizeInBits);
  const [startByte, startBit] = [offset >> 3, offset & 7];
  const whole = runs ? undefined : wholeCode(type, encoding);
  if (whole && startBit === 0) return { code: whole, startByte, startBit, sizeInBits };

  const numeric = encoding.kind !== 'string' && type.kind !== 'absoluteTime' && type.kind !== 'relativeTime';
  const bits = numeric ? significantBits(shape, sizeInBits) : undefined;
  for (const code of bits ? TYPE_CODES : []) {
    if (code.kind !== kindOf(encoding) || (code.kind === 'float' && widthOf(code) !== sizeInBits)) continue;
    const slot = bits && widthOf(code) >= sizeInBits ? slotHolding(code, bits, end) : undefined;
    if (slot) return slot;
  }
  const plain = !runs && !encoding.byteOrder;
  const code =
    whole ?? (numeric && encoding.kind === 'integer' ? wholeCode(type, { ...encoding, sizeInBits: 64 }) : undefined);
  if (!plain || !code || isSwapped(code)) return undefined;
  report.warn(
    'itos-unaligned',
    `it starts at bit ${startBit} of a byte, which xtcekit reads but ITOS refuses for a ${code.name}`,
  );
  return { code, startByte, startBit, sizeInBits };
}

/** Whether one record can place samples this far apart, each within the bytes of its type. */
export function canRepeat({ code, startBit, sizeInBits }: WordBits, count: number, stride: number): boolean {
  if (stride <= 0) return false;
  if (stride % 8 === 0) return !isSwapped(code) || stride >= widthOf(code);
  if (isSwapped(code) || classOf(code) !== 'number') return false;
  const starts = Array.from({ length: Math.min(count, 8) }, (_, at) => (startBit + at * stride) % 8);
  return starts.every((start) => start + sizeInBits <= widthOf(code));
}

/** A time's length field holds the mnemonic of its epoch. */
export function slotCells({ code, startByte, startBit, sizeInBits }: WordBits, epoch?: string): DbxCells {
  const length = code.kind === 'time' ? epoch : String(code.kind === 'string' ? sizeInBits / 8 : sizeInBits);
  return { type: code.name, startByte: String(startByte), startBit: String(startBit), length };
}
