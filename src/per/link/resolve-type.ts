import { stringKind } from '../alphabets.js';
import { compareTags } from '../codec/coder.js';
import { collecting } from '../errors.js';
import { MAX_OPTIONAL_FIELDS } from '../limits.js';
import type { FieldSyntax, StructureSyntax, TypeSyntax } from '../notation/syntax.js';
import type { Asn1Type, Asn1Field, ListType, StructureType } from '../types.js';
import { constrain } from './resolve-constraint.js';
import { resolveItems, resolveNamedBits } from './resolve-items.js';
import { ANY_INTEGER, checkValue, resolveValue } from './resolve-value.js';
import {
  alreadyReported,
  BROKEN,
  keptInStep,
  lookUp,
  nested,
  report,
  reportDuplicates,
  typeOfDefinition,
  type ModuleScope,
} from './scope.js';
import { describeTag, isTaggedAutomatically, tagsOf } from './tags.js';

type Unfinished<T> = { -readonly [Key in keyof T]: T[Key] };

const ANY_SIZE = { min: 0, extensible: false };

function resolveOrBroken(scope: ModuleScope, syntax: TypeSyntax): Asn1Type {
  return collecting(scope.linker.problems, () => resolveType(scope, syntax)) ?? BROKEN;
}

function resolveField(scope: ModuleScope, { type, default: fallback, ...rest }: FieldSyntax): Unfinished<Asn1Field> {
  const field: Unfinished<Asn1Field> = { ...rest, type: resolveOrBroken(scope, type) };
  if (field.type === BROKEN) field.optional = true;
  if (fallback) {
    scope.linker.evaluateLater.push(() => {
      field.default = resolveValue(scope, fallback, field.type);
      checkValue(scope, field.default, field.type, fallback.at);
    });
  }
  return field;
}

function assignTags(scope: ModuleScope, syntax: StructureSyntax, fields: Unfinished<Asn1Field>[]): void {
  const uses = fields.flatMap((field, index) => {
    const tags = field.type === BROKEN ? [] : tagsOf(scope, (syntax.fields[index] as FieldSyntax).type);
    field.tag = tags.toSorted(compareTags)[0];
    return tags.map((tag) => ({ tag, at: field.at }));
  });
  reportDuplicates(scope.linker, uses, ({ tag }) => `the tag ${describeTag(tag)}`);
}

function resolveStructure(scope: ModuleScope, syntax: StructureSyntax): StructureType {
  const { linker, module } = scope;
  const fields: Unfinished<Asn1Field>[] = [];
  linker.fillLater.push(() => {
    for (const field of syntax.fields) fields.push(resolveField(scope, field));
    reportDuplicates(linker, fields, (field) => `the name ${field.name}`);
    if (fields.filter((field) => field.optional).length > MAX_OPTIONAL_FIELDS) {
      report(linker, 'asn1-limit', `a type is limited to ${MAX_OPTIONAL_FIELDS} optional fields`, syntax.at);
    }
    if (syntax.kind !== 'sequence' && !isTaggedAutomatically(scope, syntax)) assignTags(scope, syntax, fields);
  });
  return { kind: syntax.kind, fields, extensible: syntax.extensible || module.extensibilityImplied };
}

function resolveForm(scope: ModuleScope, syntax: TypeSyntax): Asn1Type {
  switch (syntax.kind) {
    case 'reference':
      return typeOfDefinition(lookUp(scope, syntax), syntax.at);
    case 'unreadable':
      throw alreadyReported();
    case 'tagged':
      tagsOf(scope, syntax);
      return resolveType(scope, syntax.inner);
    case 'constrained': {
      const parent = resolveType(scope, syntax.inner);
      const constrained = syntax.constraints.reduce((type, constraint) => constrain(scope, type, constraint), parent);
      return keptInStep(scope, parent, constrained);
    }
    case 'integer':
      return { ...ANY_INTEGER, namedNumbers: resolveItems(scope, syntax.items) };
    case 'enumerated': {
      const extensible = syntax.extensible || scope.module.extensibilityImplied;
      return { kind: 'enumerated', items: resolveItems(scope, syntax.items), extensible };
    }
    case 'bitString':
      return { kind: 'bitString', size: ANY_SIZE, namedBits: resolveNamedBits(scope, syntax.items) };
    case 'octetString':
      return { kind: 'octetString', size: ANY_SIZE };
    case 'string':
      return { kind: 'string', keyword: syntax.keyword, size: ANY_SIZE, alphabet: stringKind(syntax.keyword).alphabet };
    case 'sequenceOf':
    case 'setOf': {
      const list: Unfinished<ListType> = { kind: syntax.kind, size: ANY_SIZE, element: BROKEN };
      scope.linker.fillLater.push(() => (list.element = resolveOrBroken(scope, syntax.element)));
      return list;
    }
    case 'sequence':
    case 'set':
    case 'choice':
      return resolveStructure(scope, syntax);
    default:
      return { kind: syntax.kind };
  }
}

export function resolveType(scope: ModuleScope, syntax: TypeSyntax): Asn1Type {
  return nested(scope.linker, syntax.at, () => resolveForm(scope, syntax));
}
