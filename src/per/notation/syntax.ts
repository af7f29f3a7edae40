import type { Asn1Field, Asn1Location, Commented } from '../types.js';

export interface Reference {
  readonly kind: 'reference';
  readonly name: string;
  readonly module?: string;
  readonly at: Asn1Location;
}

/** Braces mean different things for different types, so they hold plain comma-separated runs of values. */
export type ValueSyntax = { readonly at: Asn1Location } & (
  | Reference
  | { readonly kind: 'integer' | 'real' | 'text' | 'bits' | 'keyword'; readonly text: string }
  | { readonly kind: 'choice'; readonly name: string; readonly value: ValueSyntax }
  | { readonly kind: 'braces'; readonly items: readonly (readonly ValueSyntax[])[] }
);

export type ConstraintSyntax = { readonly at: Asn1Location } & (
  | { readonly kind: 'value'; readonly value: ValueSyntax }
  | {
      readonly kind: 'range';
      readonly min?: ValueSyntax;
      readonly max?: ValueSyntax;
      readonly minExclusive: boolean;
      readonly maxExclusive: boolean;
    }
  | { readonly kind: 'includes'; readonly type: TypeSyntax }
  | { readonly kind: 'size' | 'from' | 'not'; readonly inner: ConstraintSyntax }
  | { readonly kind: 'extensible'; readonly inner: ConstraintSyntax; readonly additions?: ConstraintSyntax }
  | { readonly kind: 'union' | 'intersection'; readonly parts: readonly ConstraintSyntax[] }
);

export interface ItemSyntax extends Commented {
  readonly name: string;
  readonly value?: ValueSyntax;
  readonly extension: boolean;
}

export interface FieldSyntax extends Omit<Asn1Field, 'type' | 'default' | 'tag'> {
  readonly type: TypeSyntax;
  readonly default?: ValueSyntax;
}

export interface StructureSyntax {
  readonly kind: 'sequence' | 'set' | 'choice';
  readonly fields: readonly FieldSyntax[];
  readonly extensible: boolean;
  readonly at: Asn1Location;
}

export type TypeSyntax = { readonly at: Asn1Location } & (
  | Reference
  | StructureSyntax
  | { readonly kind: 'unreadable' }
  | { readonly kind: 'boolean' | 'null' | 'real' | 'octetString' }
  | { readonly kind: 'integer' | 'bitString'; readonly items: readonly ItemSyntax[] }
  | { readonly kind: 'enumerated'; readonly items: readonly ItemSyntax[]; readonly extensible: boolean }
  | { readonly kind: 'string'; readonly keyword: string }
  | { readonly kind: 'sequenceOf' | 'setOf'; readonly element: TypeSyntax }
  | { readonly kind: 'tagged'; readonly class: number; readonly number: ValueSyntax; readonly inner: TypeSyntax }
  | { readonly kind: 'constrained'; readonly inner: TypeSyntax; readonly constraints: readonly ConstraintSyntax[] }
);

export interface AssignmentSyntax extends Commented {
  readonly name: string;
  /** Absent if it could not be read; the name is kept so that its uses raise no further errors. */
  readonly type?: TypeSyntax;
  readonly value?: ValueSyntax;
}

export interface ImportSyntax {
  readonly module: string;
  readonly symbols: readonly Reference[];
  readonly at: Asn1Location;
}

export interface ModuleSyntax extends Commented {
  readonly name: string;
  readonly automaticTags: boolean;
  readonly extensibilityImplied: boolean;
  /** Absent when everything is exported. */
  readonly exports?: readonly Reference[];
  readonly imports: readonly ImportSyntax[];
  readonly assignments: readonly AssignmentSyntax[];
}
