import type { Asn1Type, Asn1Value, Asn1Field, Asn1Tag } from '../types.js';
import type { BitReader } from './reader.js';
import type { BitWriter } from './writer.js';

export interface Coder {
  encode: (writer: BitWriter, value: unknown) => void;
  decode: (reader: BitReader) => Asn1Value;
}

export type CoderOf = (type: Asn1Type) => Coder;

export function compareTags(a: Asn1Tag, b: Asn1Tag): number {
  return a.class - b.class || Number(a.number - b.number);
}

/** The canonical order of X.680 8.6. Automatic tags, which we leave absent, follow the order written. */
export function inTagOrder(fields: readonly Asn1Field[]): Asn1Field[] {
  return fields.toSorted((a, b) => (a.tag && b.tag ? compareTags(a.tag, b.tag) : 0));
}

export function placesOf<T>(items: readonly T[]): Map<T, number> {
  return new Map(items.map((item, place) => [item, place]));
}

/** The bits that hold every number from 0 to `span`. */
export function widthOf(span: number | bigint): number {
  return span > 0 ? span.toString(2).length : 0;
}
