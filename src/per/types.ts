/** Lines and columns count from 1. */
export interface Asn1Location {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

export interface Asn1Source {
  readonly file: string;
  readonly text: string;
}

/** `length` bits, from the top bit of the first byte. The unused bits of the last byte are zero. */
export interface BitString {
  readonly bytes: Uint8Array;
  readonly length: number;
}

/** A SEQUENCE or SET, with absent fields left out; or a CHOICE, with one key. */
export interface Asn1Record {
  readonly [name: string]: Asn1Value | undefined;
}

/** An INTEGER decodes to a bigint only past 2^53. An ENUMERATED is its item's name. */
export type Asn1Value =
  null | boolean | number | bigint | string | Uint8Array | BitString | readonly Asn1Value[] | Asn1Record;

/** The effective constraint that shapes an encoding (X.691 10.3). An absent end is unbounded. */
export interface Bounds<T> {
  readonly min?: T;
  readonly max?: T;
  readonly extensible: boolean;
}

/** Ascending, disjoint, inclusive runs of code points. */
export type Alphabet = readonly (readonly [number, number])[];

/** The exact set of values that a type permits. Within `size` and `from` the values are lengths and code points. */
export type Constraint =
  | {
      readonly kind: 'range';
      readonly min?: number | bigint;
      readonly max?: number | bigint;
      readonly minExclusive?: boolean;
      readonly maxExclusive?: boolean;
    }
  | { readonly kind: 'value'; readonly value: Asn1Value }
  | { readonly kind: 'size' | 'from' | 'not' | 'extensible'; readonly inner: Constraint }
  | { readonly kind: 'union' | 'intersection'; readonly parts: readonly Constraint[] };

export interface Commented {
  /** The comments on the lines above and at the end of its own line, trimmed and without their delimiters. */
  readonly comments: readonly string[];
  readonly at: Asn1Location;
}

export interface NamedNumber extends Commented {
  readonly name: string;
  readonly value: bigint;
}

export interface EnumeratedItem extends NamedNumber {
  /** Whether it follows the extension marker. */
  readonly extension: boolean;
}

export interface Asn1Tag {
  /** 0 universal, 1 application, 2 context, 3 private: the canonical order. */
  readonly class: number;
  readonly number: bigint;
}

/** A component of a SEQUENCE or SET, or an alternative of a CHOICE. */
export interface Asn1Field extends Commented {
  readonly name: string;
  readonly type: Asn1Type;
  /** True for OPTIONAL and for DEFAULT. */
  readonly optional: boolean;
  readonly default?: Asn1Value;
  /** Which extension addition it belongs to, from 0. Absent in the root. */
  readonly addition?: number;
  /** Whether that addition is a `[[ group ]]`. */
  readonly grouped?: boolean;
  /** What orders it in a SET or CHOICE that is not tagged automatically. */
  readonly tag?: Asn1Tag;
}

interface Asn1TypeBase {
  /** The assignment that defines it. Absent for a type written in place, or a reference constrained further. */
  readonly name?: string;
  readonly module?: string;
  readonly constraint?: Constraint;
}

export interface PlainType extends Asn1TypeBase {
  readonly kind: 'boolean' | 'null' | 'real';
}

export interface IntegerType extends Asn1TypeBase {
  readonly kind: 'integer';
  readonly range: Bounds<bigint>;
  readonly namedNumbers: readonly NamedNumber[];
}

export interface Asn1EnumeratedType extends Asn1TypeBase {
  readonly kind: 'enumerated';
  /** As written. */
  readonly items: readonly EnumeratedItem[];
  readonly extensible: boolean;
}

export interface BitStringType extends Asn1TypeBase {
  readonly kind: 'bitString';
  readonly size: Bounds<number>;
  readonly namedBits: readonly NamedNumber[];
}

export interface OctetStringType extends Asn1TypeBase {
  readonly kind: 'octetString';
  readonly size: Bounds<number>;
}

export interface CharacterStringType extends Asn1TypeBase {
  readonly kind: 'string';
  /** Such as `IA5String`. */
  readonly keyword: string;
  readonly size: Bounds<number>;
  readonly alphabet: Alphabet;
}

export interface StructureType extends Asn1TypeBase {
  readonly kind: 'sequence' | 'set' | 'choice';
  /** As written. */
  readonly fields: readonly Asn1Field[];
  readonly extensible: boolean;
}

export interface ListType extends Asn1TypeBase {
  readonly kind: 'sequenceOf' | 'setOf';
  readonly size: Bounds<number>;
  readonly element: Asn1Type;
}

/** A reference is resolved to the very object that it names, so a recursive type is a cycle. */
export type Asn1Type =
  | PlainType
  | IntegerType
  | Asn1EnumeratedType
  | BitStringType
  | OctetStringType
  | CharacterStringType
  | StructureType
  | ListType;

export interface TypeAssignment extends Commented {
  readonly name: string;
  readonly type: Asn1Type;
}

export interface ValueAssignment extends TypeAssignment {
  readonly value: Asn1Value;
}

export interface Asn1Module extends Commented {
  readonly name: string;
  /** In the order written. */
  readonly types: ReadonlyMap<string, TypeAssignment>;
  readonly values: ReadonlyMap<string, ValueAssignment>;
}
