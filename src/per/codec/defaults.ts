import { MAX_NOTATION_DEPTH } from '../limits.js';
import type { Asn1Record, Asn1Type, Asn1Value, Asn1Field } from '../types.js';
import { fieldOf, isRecord, sameValue } from '../values.js';
import { canonicalBits } from './strings.js';

/** A copy, so that a caller who changes a decoded value cannot change the module. */
export function defaultOf(field: Asn1Field): Asn1Value | undefined {
  return typeof field.default === 'object' ? structuredClone(field.default) : field.default;
}

function sameRecord(fields: readonly Asn1Field[], known: Asn1Record, other: Asn1Record, depth: number): boolean {
  if (Object.keys(other).some((name) => !fields.some((field) => field.name === name))) return false;
  return fields.every((field) => {
    const left = fieldOf(known, field.name);
    const right = fieldOf(other, field.name);
    if (left === undefined && right === undefined) return true;
    const expected = left === undefined ? field.default : left;
    return (
      expected !== undefined && sameAs(field.type, expected, right === undefined ? field.default : right, depth + 1)
    );
  });
}

/** Unlike `sameValue`, this knows that an absent field has its default, and that named bits ignore trailing zeros. */
function sameAs(type: Asn1Type, known: Asn1Value, other: unknown, depth: number): boolean {
  if (type.kind === 'bitString') return other !== undefined && sameValue(known, canonicalBits(type, other));
  if ((type.kind === 'sequence' || type.kind === 'set') && isRecord(other)) {
    return (
      known === other || (depth < MAX_NOTATION_DEPTH && sameRecord(type.fields, known as Asn1Record, other, depth))
    );
  }
  return sameValue(known, other);
}

/** A value equal to its field's default is left out of the encoding (X.691 19.5). */
export function isDefault(field: Asn1Field, value: unknown): boolean {
  return field.default !== undefined && sameAs(field.type, field.default, value, 0);
}
