import {
  isRecord,
  isScalarType,
  XtcekitError,
  type AggregateType,
  type DataType,
  type DynamicValue,
  type IntegerValue,
  type ScalarType,
  type Value,
} from '../../model/index.js';
import { cached } from '../cache.js';
import { badValue, resultOrFault } from '../faults.js';
import type { BoundGroup, BoundStep, MessagePlan, ValueSlot } from '../plan.js';
import { keyOf } from '../values/scope.js';
import type { ConversionScope } from '../values/to-eng.js';
import { listFrom, memberOf, toRaw, type Given } from '../values/to-raw.js';
import { measureText } from '../values/write-field.js';
import { findGivenAt, withValueAt, type MemberPath } from './given.js';

/** What some data needs a size or a count to come to. */
export interface SizeDemand {
  readonly size: DynamicValue;
  readonly amount: number;
  /** The data's name, and what its amount counts. */
  readonly name: string;
  readonly unit: 'bits' | 'elements' | 'samples';
  /** Text may be shorter than its field, so it asks only for this much or more. */
  readonly isLeast?: boolean;
}

/** A value whose type's size, or whose number of samples, another value states. */
export interface SizedSlot {
  readonly slot: ValueSlot;
  readonly repeatCount?: DynamicValue;
}

function isDerivable(size: IntegerValue | undefined): size is DynamicValue {
  return typeof size === 'object' && size.kind === 'dynamic' && size.slope !== 0 && !size.operand.instance;
}

const sizesByType = new WeakMap<DataType, readonly DynamicValue[]>();

/** The sizes and counts that vary, at any depth of a type. */
function listSizes(type: DataType): readonly DynamicValue[] {
  return cached(sizesByType, type, () => {
    if (isScalarType(type)) return [type.encoding?.sizeInBits].filter(isDerivable);
    if (type.kind === 'array') return [...type.dimensions.filter(isDerivable), ...listSizes(type.element)];
    return [...new Set(type.members.flatMap((member) => listSizes(member.type)))];
  });
}

/** The values that have one sample in each round of a step. */
function listCountedSlots({ part }: BoundStep): ValueSlot[] {
  if (part.kind === 'value') return [part.slot];
  if (part.kind !== 'group') return [];
  return part.steps.filter(({ repeat, condition }) => !repeat && !condition).flatMap(listCountedSlots);
}

function listRepeated({ steps }: BoundGroup): SizedSlot[] {
  return steps.flatMap((step) => {
    const repeatCount = step.repeat?.count;
    if (isDerivable(repeatCount)) return listCountedSlots(step).map((slot) => ({ slot, repeatCount }));
    return step.part.kind === 'group' && !step.repeat ? listRepeated(step.part) : [];
  });
}

/** By the key of each parameter or argument that states a size, the values that it sizes. */
export function findSizedSlots(plan: MessagePlan): Map<string, SizedSlot[]> {
  const found = new Map<string, SizedSlot[]>();
  const add = (key: string, sized: SizedSlot): number => cached(found, key, () => []).push(sized);
  for (const slot of plan.slots) {
    const operands = listSizes(slot.type).map(({ operand }) => operand);
    for (const key of new Set(operands.filter(({ scope }) => scope !== 'member').map(keyOf))) add(key, { slot });
  }
  for (const sized of listRepeated(plan.body)) if (sized.repeatCount) add(keyOf(sized.repeatCount.operand), sized);
  return found;
}

function measureScalar(type: ScalarType, given: Given, name: string, scope: ConversionScope): SizeDemand[] {
  const { encoding } = type;
  const size = encoding?.sizeInBits;
  if (!isDerivable(size)) return [];
  // A value that is at fault is reported when it is converted for its own sake.
  const amount = resultOrFault(() => {
    const raw = toRaw(type, given, scope);
    if (encoding?.kind === 'string') return measureText(encoding, raw);
    const typed = given.raw ?? given.eng;
    return 4 * String(type.kind === 'binary' ? typed : raw).replace(/^0x/i, '').length;
  });
  if (amount instanceof XtcekitError) return [];
  return [{ size, amount, name, unit: 'bits', isLeast: encoding?.kind === 'string' }];
}

function pickMember({ name, type, initialValue }: AggregateType['members'][number], given: Given): Given {
  return { raw: memberOf(given.raw, name), eng: memberOf(given.eng, name) ?? initialValue ?? type.initialValue };
}

/** The type of what lies one level down in an array. */
function unwrapArray(type: DataType & { kind: 'array' }): DataType {
  return type.dimensions.length > 1 ? { ...type, dimensions: type.dimensions.slice(1) } : type.element;
}

/** All that one sample asks of the sizes in its type. */
export function listDemands(type: DataType, given: Given, name: string, scope: ConversionScope): SizeDemand[] {
  const value = given.raw ?? given.eng ?? undefined;
  if (value === undefined || listSizes(type).length === 0) return [];
  if (isScalarType(type)) return measureScalar(type, given, name, scope);
  if (type.kind === 'aggregate') {
    const isOwn = ({ size: { operand } }: SizeDemand): boolean =>
      operand.scope === 'member' && type.members.some((member) => member.name === operand.name);
    return listMemberDemands(type, given, scope).filter((demand) => !isOwn(demand));
  }
  if (!Array.isArray(value)) return [];
  const [size] = type.dimensions;
  const element = unwrapArray(type);
  const inner = listFrom(given).flatMap((item) => listDemands(element, item, name, scope));
  return isDerivable(size) ? [{ size, amount: value.length, name, unit: 'elements' }, ...inner] : inner;
}

function listMemberDemands(type: AggregateType, given: Given, scope: ConversionScope): SizeDemand[] {
  return type.members.flatMap((member) => listDemands(member.type, pickMember(member, given), member.name, scope));
}

function solveSize({ size: { slope, intercept }, amount, name, unit, isLeast }: SizeDemand): number {
  // Fifteen digits undo the error of a slope such as 0.1.
  const count = Number(((amount - intercept) / slope).toPrecision(15)) + 0;
  if (isLeast) return slope > 0 ? Math.max(0, Math.ceil(count)) : Math.floor(count);
  if (!Number.isInteger(count)) throw badValue(`${name} has ${amount} ${unit}, and comes in units of ${slope}`);
  return count;
}

/** Of the demands on one value, that which settles it. None where text alone asks, and the default has room for it. */
function chooseDemand(demands: readonly SizeDemand[], initial: Value | undefined): SizeDemand | undefined {
  const exact = demands.find(({ isLeast }) => !isLeast);
  if (exact) return exact;
  const fits = ({ size, amount }: SizeDemand): boolean =>
    typeof initial === 'number' && initial * size.slope + size.intercept >= amount;
  if (demands.every(fits)) return undefined;
  return demands.reduce((most, demand) => (solveSize(demand) > solveSize(most) ? demand : most));
}

function findDefault(type: DataType, initial: Value | undefined, [step, ...rest]: MemberPath): Value | undefined {
  if (step === undefined) return initial;
  const member = type.kind === 'aggregate' ? type.members.find(({ name }) => name === step) : undefined;
  return member && findDefault(member.type, pickMember(member, { eng: initial }).eng, rest);
}

/** Supplies each size that is asked of a value, or of its members, and that the user has left out. */
export function withSizes(type: DataType, given: Given, demands: readonly SizeDemand[], initial?: Value): Given {
  const byPath = new Map<string, { path: MemberPath; demands: SizeDemand[] }>();
  for (const demand of demands) {
    const { scope, name, path: below = [] } = demand.size.operand;
    const path = scope === 'member' ? [name, ...below] : below;
    cached(byPath, JSON.stringify(path), () => ({ path, demands: [] })).demands.push(demand);
  }
  let result = given;
  for (const { path, demands: own } of byPath.values()) {
    const isGiven = findGivenAt(given, path) !== undefined;
    const demand = isGiven ? undefined : chooseDemand(own, findDefault(type, initial, path));
    if (demand) result = withValueAt(result, demand.size.operand.on, path, solveSize(demand));
  }
  return result;
}

/** Supplies the members that only state the size of their fellows, at any depth. */
export function withMemberSizes(type: DataType, given: Given, scope: ConversionScope): Given {
  if (isScalarType(type) || !listSizes(type).some(({ operand }) => operand.scope === 'member')) return given;
  const value = given.raw ?? given.eng;
  if (type.kind === 'array') {
    if (!Array.isArray(value)) return given;
    const element = unwrapArray(type);
    const items = listFrom(given).map((item) => withMemberSizes(element, item, scope));
    return { raw: items.map(({ raw }) => raw ?? null), eng: items.map(({ eng }) => eng ?? null) };
  }
  if (!isRecord(given.raw ?? {}) || !isRecord(given.eng ?? {}) || !value) return given;
  const demands = listMemberDemands(type, given, scope).filter(
    ({ size: { operand } }) => operand.scope === 'member' && type.members.some(({ name }) => name === operand.name),
  );
  const sized = withSizes(type, given, demands);
  const raw = { ...(sized.raw as Record<string, Value>) };
  const eng = { ...(sized.eng as Record<string, Value>) };
  for (const member of type.members.filter((one) => !isScalarType(one.type))) {
    const filled = withMemberSizes(member.type, pickMember(member, sized), scope);
    raw[member.name] = filled.raw ?? null;
    eng[member.name] = filled.eng ?? null;
  }
  return { raw, eng };
}
