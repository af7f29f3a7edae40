import { sameData, type DynamicValue, type IntegerValue, type LookupValue } from '../../../../model/index.js';

/** A number of bits that the packet gives. It is taken to be zero or more. */
type VaryingBits = DynamicValue | LookupValue;

/** A bit of a packet: a fixed number, plus the sizes before it that the packet gives. */
export interface BitPlace {
  readonly bits: number;
  readonly terms: readonly VaryingBits[];
}

export function placeAtBit(bits: number): BitPlace {
  return { bits, terms: [] };
}

export function advance({ bits, terms }: BitPlace, by: IntegerValue): BitPlace {
  return typeof by === 'number' ? { bits: bits + by, terms } : { bits, terms: [...terms, by] };
}

/** `value * factor + addend`. */
export function scaleBits(value: IntegerValue, factor: number, addend = 0): IntegerValue {
  if (typeof value === 'number') return value * factor + addend;
  if (value.kind === 'dynamic') {
    return { ...value, slope: value.slope * factor, intercept: value.intercept * factor + addend };
  }
  return { ...value, cases: value.cases.map(({ when, use }) => ({ when, use: use * factor + addend })) };
}

function listTermsBeyond(place: BitPlace, other: BitPlace): VaryingBits[] {
  const left = [...place.terms];
  for (const term of other.terms) {
    const at = left.findIndex((own) => sameData(own, term));
    if (at >= 0) left.splice(at, 1);
  }
  return left;
}

function isNeverBefore(place: BitPlace, other: BitPlace): boolean {
  return place.bits >= other.bits && listTermsBeyond(other, place).length === 0;
}

/** The later of two places. Undefined when that depends on the packet. */
export function pickFurthest(first: BitPlace, second: BitPlace): BitPlace | undefined {
  if (isNeverBefore(first, second)) return first;
  return isNeverBefore(second, first) ? second : undefined;
}

function isWholeBytes(term: VaryingBits): boolean {
  if (term.kind === 'lookup') return term.cases.every(({ use }) => use % 8 === 0);
  return term.slope % 8 === 0 && term.intercept % 8 === 0;
}

/** The first byte boundary at or after a place. Undefined when the packet decides where in its byte the place lies. */
export function roundUpToByte({ bits, terms }: BitPlace): BitPlace | undefined {
  return terms.every(isWholeBytes) ? { bits: Math.ceil(bits / 8) * 8, terms } : undefined;
}

/**
 * The sizes of the spare fields that lead from one place to another. The parser steps back over a binary field of
 * negative size, but only by whole bytes and from a byte boundary. Undefined when there is no such way.
 */
export function planMove(from: BitPlace, to: BitPlace): IntegerValue[] | undefined {
  const ahead = listTermsBeyond(to, from);
  if (isNeverBefore(to, from)) return [to.bits - from.bits, ...ahead].filter((size) => size !== 0);

  const boundary = roundUpToByte(from);
  if (!boundary) return undefined;
  const behind = listTermsBeyond(from, to).map((term) => scaleBits(term, -1));
  const back = Math.min(0, Math.floor(to.bits / 8) * 8 - boundary.bits);
  const rest = to.bits - boundary.bits - back;
  return [boundary.bits - from.bits, ...behind, back, rest, ...ahead].filter((size) => size !== 0);
}
