import {
  compact,
  isScalarType,
  type AggregateType,
  type ArrayType,
  type DataType,
  type LookupValue,
  type Member,
  type Operand,
  type ScalarType,
} from '../../../model/index.js';
import { at, detachAll, number, take, text, type Node } from '../node.js';
import { inverse, TYPE_KINDS } from '../vocabulary.js';
import { readDimensions } from './conditions.js';
import { describe, described } from './described.js';
import { readScalarType } from './scalar-types.js';
import {
  build,
  lookUp,
  nameSubject,
  reportDangling,
  type Declaration,
  type Mutable,
  type XtceReading,
  type XtceScope,
} from './scope.js';
import { readInitialValue } from './values.js';
import { readStatedType } from './yamcs/stated-types.js';

const MAX_DIMENSIONS = 32;
/** Members at every level, since types that each use the one before twice double at each step. */
const MAX_MEMBERS = 100_000;

const memberCounts = new WeakMap<DataType, number>();
const countOf = (type: DataType): number =>
  type.kind === 'array' ? countOf(type.element) : (memberCounts.get(type) ?? 1);

type TypeKind = 'parameter type' | 'argument type';

const kindOf = inverse(TYPE_KINDS);

/** Whether a type can be read with no other at hand. */
export function standsAlone({ name, attributes }: Node): boolean {
  return attributes.baseType === undefined && !name.startsWith('Array') && !name.startsWith('Aggregate');
}

function findType(reference: string | undefined, kind: TypeKind, scope: XtceScope): Declaration | undefined {
  const otherKind = kind === 'argument type' ? 'parameter type' : 'argument type';
  return lookUp(kind, reference, scope) ?? lookUp(otherKind, reference, scope);
}

/** A reference that leads nowhere stays in the element, to be carried, and gives a type that cannot be decoded. */
export function referencedType(node: Node, attribute: string, kind: TypeKind, scope: XtceScope): DataType {
  const reference = node.attributes[attribute];
  const declaration = findType(reference, kind, scope);
  if (declaration) text(node, attribute);
  else
    reportDangling(kind, reference, `${node.attributes.name ?? node.name} cannot be decoded or encoded`, node, scope);
  const type = (declaration && typeOf(declaration)) ?? { kind: 'binary' };
  if (type.kind === 'aggregate') scope.reading.uses.set(type, (scope.reading.uses.get(type) ?? 0) + 1);
  return type;
}

function readArray(node: Node, kind: TypeKind, scope: XtceScope): ArrayType {
  const element = referencedType(node, 'arrayTypeRef', kind, scope);
  if (element.kind === 'array') scope.reading.bare.add(element);
  const rank = number(node, 'numberOfDimensions') ?? 1;
  if (rank > MAX_DIMENSIONS) {
    scope.reading.diagnostics.error('xtce-size', `an array may have at most ${MAX_DIMENSIONS} dimensions`, at(node));
  }
  const stated = readDimensions(take(node, 'DimensionList'), scope);
  const dimensions = stated ?? Array.from({ length: Math.min(rank, MAX_DIMENSIONS) }, () => 0);
  const type: ArrayType = { kind: 'array', element, dimensions };
  if (!stated) scope.reading.unsized.add(type);
  return type;
}

/** No case of it holds, so whatever needs it fails. */
const NO_SIZE: LookupValue = { kind: 'lookup', cases: [] };

/** An array that is used with no size anywhere must not pass for an empty one. */
export function markUnsized({ bare, unsized }: XtceReading): void {
  for (const type of bare) {
    if (type.kind === 'array' && unsized.has(type))
      (type as Mutable<ArrayType>).dimensions = type.dimensions.map(() => NO_SIZE);
  }
}

/** Comes after our own facts, which may give the size. */
export function reportUnsized({ bare, diagnostics }: XtceReading): void {
  for (const type of bare) {
    if (type.kind !== 'array' || !type.dimensions.includes(NO_SIZE)) continue;
    const message = `nothing gives the size of the array ${type.name}, so what holds it cannot be decoded or encoded`;
    diagnostics.warning('xtce-array-size', message, type.source);
  }
}

/** The operands that a type's own size depends on. */
export function sizeOperands(type: DataType): Operand[] {
  const sizes = type.kind === 'array' ? type.dimensions : isScalarType(type) ? [type.encoding?.sizeInBits] : [];
  const own = sizes.flatMap((size) => (typeof size === 'object' && size.kind === 'dynamic' ? [size.operand] : []));
  return type.kind === 'array' ? [...own, ...sizeOperands(type.element)] : own;
}

function readAggregate(node: Node, kind: TypeKind, scope: XtceScope): AggregateType {
  const earlier = new Set<string>();
  const members = detachAll(take(node, 'MemberList')).map((member): Member => {
    const type = referencedType(member, 'typeRef', kind, scope);
    const name = text(member, 'name') ?? '';
    if (type.kind === 'array') scope.reading.bare.add(type);
    // A size that names an earlier member means that member, even if a parameter has the same name.
    for (const operand of sizeOperands(type))
      if (earlier.has(operand.name)) (operand as Mutable<Operand>).scope = 'member';
    if (earlier.has(name))
      scope.reading.diagnostics.error('xtce-duplicate-name', `two members are named ${name}`, at(member));
    earlier.add(name);
    if (!scope.reading.members.has(name)) scope.reading.members.set(name, type);
    return describe(member, { name, type, initialValue: readInitialValue(member, type, scope) });
  });
  const count = members.reduce((sum, member) => sum + countOf(member.type), 0);
  if (count > MAX_MEMBERS) {
    const message = `an aggregate may open out to at most ${MAX_MEMBERS} members`;
    scope.reading.diagnostics.error('xtce-size', message, at(node));
    return { kind: 'aggregate', members: [] };
  }
  const type: AggregateType = { kind: 'aggregate', members };
  memberCounts.set(type, count);
  return type;
}

function readBase(node: Node, kind: TypeKind, ownKind: DataType['kind'], scope: XtceScope): DataType | undefined {
  const reference = node.attributes.baseType;
  const declaration = findType(reference, kind, scope);
  if (reference !== undefined && !declaration)
    reportDangling(kind, reference, 'nothing is inherited from it', node, scope);
  const base = declaration && typeOf(declaration);
  if (!base) return undefined;
  text(node, 'baseType');
  if (base.kind === ownKind || !isScalarType(base)) return base;
  const message = `the base type ${reference} is of another kind, so only its encoding, calibration and units are inherited`;
  scope.reading.diagnostics.breach('xtce-base-type', message, at(node));
  const { encoding, units, calibrator, contextCalibrators } = base;
  return { kind: 'binary', encoding, units, calibrator, contextCalibrators };
}

export function typeOf(declaration: Declaration): DataType | undefined {
  return build(declaration, (node) => {
    const { scope, name } = declaration;
    const set = declaration.kind as TypeKind;
    const kind = kindOf(node.name.replace(/(Parameter|Argument)Type$/, '')) ?? 'binary';
    const base = readBase(node, set, kind, scope);
    let type: Mutable<DataType>;
    if (kind === 'array') type = readArray(node, set, scope);
    else if (kind === 'aggregate') type = readAggregate(node, set, scope);
    else {
      const read = (): ScalarType => readScalarType(node, kind, base && isScalarType(base) ? base : undefined, scope);
      const { departures } = scope;
      type = departures ? readStatedType(node, base, nameSubject(declaration), departures, read) : read();
    }
    text(node, 'name');
    const initialValue = readInitialValue(node, type, scope);
    const about = described(node);
    const annotations = base?.annotations ? { ...base.annotations, ...about.annotations } : about.annotations;
    if (base) delete type.system;
    return Object.assign(type, compact({ name, system: scope.system, initialValue, ...about, annotations }));
  });
}
