import { stringKind } from '../alphabets.js';
import { notationError } from '../errors.js';
import { CONTEXT_CLASS } from '../notation/parse-type.js';
import type { StructureSyntax, TypeSyntax } from '../notation/syntax.js';
import type { Asn1Tag } from '../types.js';
import { resolveInteger } from './resolve-value.js';
import { alreadyReported, lookUp, nested, type ModuleScope } from './scope.js';

const UNIVERSAL_TAGS = {
  boolean: 1,
  integer: 2,
  bitString: 3,
  octetString: 4,
  null: 5,
  real: 9,
  enumerated: 10,
  sequence: 16,
  sequenceOf: 16,
  set: 17,
  setOf: 17,
};

export function describeTag(tag: Asn1Tag): string {
  return `[${['UNIVERSAL ', 'APPLICATION ', '', 'PRIVATE '][tag.class]}${tag.number}]`;
}

export function isTaggedAutomatically({ module }: ModuleScope, { fields }: StructureSyntax): boolean {
  return module.automaticTags && fields.every((field) => field.type.kind !== 'tagged');
}

function findTags(scope: ModuleScope, syntax: TypeSyntax): readonly Asn1Tag[] {
  switch (syntax.kind) {
    case 'tagged': {
      const number = resolveInteger(scope, syntax.number);
      if (number < 0n) throw notationError('asn1-bad-value', 'a tag cannot be negative', syntax.at);
      return [{ class: syntax.class, number }];
    }
    case 'unreadable':
      throw alreadyReported();
    case 'constrained':
      return tagsOf(scope, syntax.inner);
    case 'reference': {
      const definition = lookUp(scope, syntax);
      if (!definition.syntax.type) throw alreadyReported();
      return tagsOf(definition.scope, definition.syntax.type);
    }
    case 'choice': {
      const root = syntax.fields.filter((field) => field.addition === undefined);
      if (isTaggedAutomatically(scope, syntax))
        return root.map((_, at) => ({ class: CONTEXT_CLASS, number: BigInt(at) }));
      return [...new Set(root.flatMap((field) => tagsOf(scope, field.type)))];
    }
    case 'string':
      return [{ class: 0, number: BigInt(stringKind(syntax.keyword).tag) }];
    default:
      return [{ class: 0, number: BigInt(UNIVERSAL_TAGS[syntax.kind]) }];
  }
}

/** A type's outermost tag; for an untagged CHOICE, those of its root alternatives. */
export function tagsOf(scope: ModuleScope, syntax: TypeSyntax): readonly Asn1Tag[] {
  const { linker } = scope;
  const tags = linker.tags.get(syntax) ?? nested(linker, syntax.at, () => findTags(scope, syntax));
  linker.tags.set(syntax, tags);
  return tags;
}
