import { codePoints } from '../alphabets.js';
import { withoutExtensions } from '../constraints.js';
import { notationError, notSupported, type Asn1NotationError } from '../errors.js';
import { MAX_CONSTRAINT_TERMS, MAX_VALUE_DEPTH } from '../limits.js';
import type { ConstraintSyntax, ValueSyntax } from '../notation/syntax.js';
import type { Asn1Location, Asn1Type, Bounds, Constraint } from '../types.js';
import { narrowed } from '../values.js';
import { visibleAlphabet, visibleBounds } from '../visible.js';
import { ANY_INTEGER, resolveValue } from './resolve-value.js';
import { nested, type ModuleScope } from './scope.js';

/** What the terms of a constraint are about: the type's values, their sizes, or their characters. */
type Constrained = 'values' | 'sizes' | 'characters';

const EVERYTHING: Constraint = { kind: 'intersection', parts: [] };
const STRUCTURED = ['sequence', 'set', 'choice', 'sequenceOf', 'setOf'];

function invalid(message: string, at: Asn1Location): Asn1NotationError {
  return notationError('asn1-bad-constraint', message, at);
}

function resolveRange(scope: ModuleScope, syntax: ConstraintSyntax & { kind: 'range' }, type: Asn1Type): Constraint {
  const end = (value: ValueSyntax | undefined): number | bigint | undefined => {
    const resolved = value && resolveValue(scope, value, type);
    if (typeof resolved !== 'string') return resolved as number | bigint | undefined;
    const codes = codePoints(resolved);
    if (codes.length !== 1) throw invalid('each end of a range of characters is one character', syntax.at);
    return codes[0];
  };
  const min = end(syntax.min);
  const max = end(syntax.max);
  const { minExclusive, maxExclusive } = syntax;
  if (Number.isNaN(min) || Number.isNaN(max) || (min !== undefined && max !== undefined && min > max)) {
    throw invalid('this range is empty', syntax.at);
  }
  if (type.kind === 'real') return { kind: 'range', min, max, minExclusive, maxExclusive };
  const inward = (value: typeof min, step: number): typeof min =>
    value === undefined ? value : narrowed(BigInt(value) + BigInt(step));
  return { kind: 'range', min: inward(min, +minExclusive), max: inward(max, -maxExclusive) };
}

function resolveSingle(scope: ModuleScope, syntax: ValueSyntax, type: Asn1Type, subject: Constrained): Constraint {
  if (STRUCTURED.includes(type.kind)) throw notSupported('a single-value constraint on a structured type', syntax.at);
  const value = resolveValue(scope, syntax, type);
  const only = (number: number | bigint): Constraint => ({ kind: 'range', min: number, max: number });
  if (subject === 'characters') return { kind: 'union', parts: codePoints(value as string).map(only) };
  return type.kind === 'integer' ? only(value as number | bigint) : { kind: 'value', value };
}

function resolveIncluded(included: Asn1Type, type: Asn1Type, subject: Constrained, at: Asn1Location): Constraint {
  if (STRUCTURED.includes(type.kind)) throw notSupported('a contained subtype of a structured type', at);
  if (included.kind !== type.kind) throw invalid('a contained subtype must be of the same kind of type', at);
  const own = withoutExtensions(included.constraint ?? EVERYTHING);
  if (included.kind !== 'string') return own;
  const parts = included.alphabet.map(([min, max]): Constraint => ({ kind: 'range', min, max }));
  const characters: Constraint = { kind: 'union', parts };
  if (subject === 'characters') return characters;
  return { kind: 'intersection', parts: [own, { kind: 'from', inner: characters }] };
}

function resolveTerms(scope: ModuleScope, syntax: ConstraintSyntax, type: Asn1Type, subject: Constrained): Constraint {
  const resolve = (inner: ConstraintSyntax, innerType = type, innerSubject = subject): Constraint =>
    nested(scope.linker, inner.at, () => resolveTerms(scope, inner, innerType, innerSubject));
  switch (syntax.kind) {
    case 'value':
      return resolveSingle(scope, syntax.value, type, subject);
    case 'range':
      if (type.kind === 'integer' || type.kind === 'real' || subject === 'characters') {
        return resolveRange(scope, syntax, type);
      }
      throw invalid('a range applies to INTEGER and REAL, or within SIZE or FROM', syntax.at);
    case 'includes':
      return resolveIncluded(scope.linker.resolveType(scope, syntax.type), type, subject, syntax.at);
    case 'size':
      if (subject !== 'values' || !('size' in type)) throw invalid('SIZE applies to strings and lists', syntax.at);
      return { kind: 'size', inner: resolve(syntax.inner, ANY_INTEGER, 'sizes') };
    case 'from':
      if (subject !== 'values' || type.kind !== 'string') throw invalid('FROM applies to character strings', syntax.at);
      return { kind: 'from', inner: resolve(syntax.inner, type, 'characters') };
    case 'not':
      return { kind: 'not', inner: withoutExtensions(resolve(syntax.inner)) };
    case 'extensible':
      // Additions change neither the encoding nor what is accepted, but their faults are still faults.
      if (syntax.additions) resolve(syntax.additions);
      return { kind: 'extensible', inner: resolve(syntax.inner) };
    default:
      return { kind: syntax.kind, parts: syntax.parts.map((part) => resolve(part)) };
  }
}

/** Contained subtypes can multiply a constraint without limit. */
function checkExpansion(constraint: Constraint, at: Asn1Location): void {
  let terms = 0;
  const visit = (term: Constraint, depth: number): void => {
    if (++terms > MAX_CONSTRAINT_TERMS || depth > MAX_VALUE_DEPTH) {
      const limits = `${MAX_CONSTRAINT_TERMS} terms and ${MAX_VALUE_DEPTH} levels`;
      throw notationError('asn1-limit', `a constraint is limited to ${limits}`, at);
    }
    for (const part of 'parts' in term ? term.parts : 'inner' in term ? [term.inner] : []) visit(part, depth + 1);
  };
  visit(constraint, 0);
}

function boundsOf({ kind }: Asn1Type, constraint: Constraint, at: Asn1Location): Bounds<bigint> {
  const bounds = visibleBounds(constraint, kind === 'integer');
  if (!bounds) throw invalid('this constraint leaves no values', at);
  return bounds;
}

/** A further constraint applies to its parent's root, and alone decides whether the result is extensible. */
export function constrain(scope: ModuleScope, parent: Asn1Type, syntax: ConstraintSyntax): Asn1Type {
  const own = resolveTerms(scope, syntax, parent, 'values');
  const constraint: Constraint = parent.constraint
    ? { kind: 'intersection', parts: [withoutExtensions(parent.constraint), own] }
    : own;
  checkExpansion(constraint, syntax.at);
  const { name: _name, module: _module, ...unnamed } = parent;
  const type = { ...unnamed, constraint };
  if (type.kind === 'integer') return { ...type, range: boundsOf(type, constraint, syntax.at) };
  if (!('size' in type)) return type;
  const { min = 0n, max, extensible } = boundsOf(type, constraint, syntax.at);
  if (min < 0n || (max ?? 0n) < 0n) throw invalid('a size cannot be negative', syntax.at);
  const size = { min: Number(min), max: max === undefined ? max : Number(max), extensible };
  if (type.kind !== 'string') return { ...type, size };
  const alphabet = visibleAlphabet(own, type.alphabet);
  if (alphabet.length === 0) throw invalid(`this constraint leaves no characters of ${type.keyword}`, syntax.at);
  return { ...type, size, alphabet };
}
