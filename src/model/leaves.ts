import type { Operand } from './condition.js';
import { isScalarType, type DataType, type Member, type ScalarType } from './data-type.js';
import type { Parameter } from './database.js';
import type { Value } from './value.js';

/** A scalar inside a type, for formats that have no aggregates. An array's elements are the samples of one leaf. */
export interface Leaf {
  /** Member names, outermost first. */
  readonly path: readonly string[];
  readonly type: ScalarType;
}

export function leavesOf(type: DataType, path: readonly string[] = []): Leaf[] {
  if (isScalarType(type)) return [{ path, type }];
  if (type.kind === 'array') return leavesOf(type.element, path);
  return type.members.flatMap((member) => leavesOf(member.type, [...path, member.name]));
}

/** The innermost member on the way to a leaf. */
export function findMember(type: DataType, path: readonly string[]): Member | undefined {
  if (type.kind === 'array') return findMember(type.element, path);
  const member = type.kind === 'aggregate' ? type.members.find(({ name }) => name === path[0]) : undefined;
  return member && (findMember(member.type, path.slice(1)) ?? member);
}

export function leafName(name: string, path: readonly (string | number)[] = []): string {
  return path.length === 0 ? name : [name, ...path.filter((step) => typeof step === 'string')].join('.');
}

export function leafNameOf(operand: Operand): string {
  return leafName(operand.name, operand.path);
}

/** A parameter that is no array or aggregate, or one leaf of such a parameter. */
export type ScalarParameter = Parameter & { readonly type: ScalarType };

/** One scalar parameter for each leaf, named `PARAMETER.member`. A parameter that is already scalar is returned as is. */
export function leafParameters(parameter: Parameter): ScalarParameter[] {
  if (isScalarType(parameter.type)) return [parameter as ScalarParameter];
  const { initialValue, ...rest } = parameter;
  return leavesOf(parameter.type).map(({ path, type }) => ({ ...rest, name: leafName(parameter.name, path), type }));
}

/** Every sample of one leaf in a decoded value, in order. */
export function leafSamples(value: Value | undefined, path: readonly string[]): Value[] {
  if (value === undefined) return [];
  if (Array.isArray(value)) return value.flatMap((sample: Value) => leafSamples(sample, path));
  const [member, ...below] = path;
  if (member === undefined) return [value];
  return typeof value === 'object' && value ? leafSamples((value as Record<string, Value>)[member], below) : [];
}
