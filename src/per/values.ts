import type { Asn1Record, Asn1Value, BitString } from './types.js';

const MAX_SAFE = BigInt(Number.MAX_SAFE_INTEGER);

export function narrowed(value: bigint): number | bigint {
  return value >= -MAX_SAFE && value <= MAX_SAFE ? Number(value) : value;
}

export function isRecord(value: unknown): value is Asn1Record {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !ArrayBuffer.isView(value);
}

/** A field may be called `constructor`. */
export function fieldOf(record: Asn1Record, name: string): Asn1Value | undefined {
  return Object.hasOwn(record, name) ? record[name] : undefined;
}

/** The engine's own copy of a name. With any other, each access by that name is a search. */
export function asKey(name: string): string {
  return Object.keys({ [name]: true })[0] as string;
}

export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

export function bitAt(bytes: Uint8Array, index: number): number {
  return ((bytes[index >>> 3] ?? 0) >>> (7 - (index & 7))) & 1;
}

export function bitsOfDigits(digits: string): BitString {
  const bytes = Uint8Array.from(digits.match(/.{1,8}/g) ?? [], (octet) => parseInt(octet.padEnd(8, '0'), 2));
  return { bytes, length: digits.length };
}

/** Recurses no deeper than `known`, which comes from a module. Zero and minus zero differ, as in a REAL. */
export function sameValue(known: Asn1Value | undefined, other: unknown): boolean {
  if (typeof known !== 'object' || known === null) {
    if (typeof known === 'bigint' && Number.isSafeInteger(other)) return known === BigInt(other as number);
    return Object.is(known, typeof other === 'bigint' && typeof known === 'number' ? narrowed(other) : other);
  }
  if (known instanceof Uint8Array) return other instanceof Uint8Array && Buffer.compare(known, other) === 0;
  if (!isRecord(known)) {
    const list = known as readonly Asn1Value[];
    return Array.isArray(other) && other.length === list.length && list.every((item, at) => sameValue(item, other[at]));
  }
  if (!isRecord(other)) return false;
  const names = [...Object.keys(known), ...Object.keys(other)];
  return names.every((name) => sameValue(fieldOf(known, name), fieldOf(other, name)));
}
