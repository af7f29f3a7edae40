import { hexOf } from '../../codec/values/bits.js';
import { openSlots, stepsNamed, type CommandStep } from '../../codec/encode/commands.js';
import type { MemberPath } from '../../codec/encode/given.js';
import { resultOrFault } from '../../codec/faults.js';
import { buildCommand, encodeValue, type NamedValues } from '../../codec/index.js';
import type { ValueSlot } from '../../codec/plan.js';
import { keyOf, Scope } from '../../codec/values/scope.js';
import { toEng } from '../../codec/values/to-eng.js';
import { toRaw } from '../../codec/values/to-raw.js';
import { inheritedCriteria } from '../../layout/index.js';
import {
  conjunctsOf,
  integerRange,
  isNumeric,
  isScalarType,
  mapOperands,
  XtcekitError,
  type Database,
  type DataType,
  type Value,
} from '../../model/index.js';
import type { Answer } from '../shapes/vectors.js';
import { around, attempt, boundsOf, ends, extremesOf } from './boundaries.js';
import { asJson, type MessageTrials, type Trial } from './telemetry.js';

/** Engineering values on and around the ends of what an argument takes. */
function candidatesOf(type: DataType): Value[] {
  if (type.kind === 'aggregate') {
    return [Object.fromEntries(type.members.map((member) => [member.name, validOf(member.type)[0] ?? null]))];
  }
  if (!isScalarType(type)) {
    const fill = (element: Value, length: unknown): Value =>
      Array.from({ length: typeof length === 'number' ? length : 1 }, () => element);
    return validOf(type.element).map((element) => type.dimensions.reduceRight(fill, element));
  }
  const { encoding, validRanges = [] } = type;
  if (type.kind === 'enumerated') return ends(type.states).map(({ label }) => label);
  if (!encoding) return [];
  const isInteger = encoding.kind === 'integer';
  const isCalibrated = type.calibrator !== undefined;
  const engOf = (raw: Value): Value[] =>
    [attempt(() => toEng(type, raw, new Scope())) ?? null].filter((eng) => eng !== null);
  const limits = validRanges.flatMap((range) =>
    boundsOf(range).flatMap((bound) =>
      range.on === 'raw' ? around(bound, isInteger).flatMap(engOf) : around(bound, isInteger && !isCalibrated),
    ),
  );
  const beyond =
    isInteger && !isCalibrated && type.kind === 'integer'
      ? Object.values(integerRange(encoding)).flatMap((end) => around(end, true))
      : [];
  const size = typeof encoding.sizeInBits === 'number' ? encoding.sizeInBits : 8;
  return [...new Set([...limits, ...extremesOf(encoding, size).flatMap(engOf), ...beyond])];
}

function isValid(type: DataType, eng: Value): boolean {
  return attempt(() => [toRaw(type, { eng }, new Scope(), true), encodeValue(type, eng)]) !== undefined;
}

function validOf(type: DataType): Value[] {
  return candidatesOf(type).filter((eng) => isValid(type, eng));
}

/** Checks are left to be computed. An argument that no entry sends counts only if the layout reads it. */
function listTriedSlots(step: CommandStep): ValueSlot[] {
  const read = new Set<string>();
  mapOperands([step.message.chain, step.message.arguments], (operand) => {
    read.add(keyOf(operand));
    return operand;
  });
  const isCheck = ({ type }: ValueSlot): boolean => isScalarType(type) && !!type.checks;
  const sent = openSlots(step).filter((slot) => !isCheck(slot) && (slot.index >= 0 || read.has(slot.key)));
  return sent.flatMap((slot) => {
    const type = withoutIdentity(slot.type, listIdentityPaths(step, slot));
    return type ? [{ ...slot, type }] : [];
  });
}

/** The paths within a slot to which the command's criteria give values. An empty one is the whole slot. */
function listIdentityPaths({ message }: CommandStep, { key }: ValueSlot): MemberPath[] {
  return conjunctsOf(inheritedCriteria(message.chain)).flatMap((criterion) => {
    const isEquality = criterion.kind === 'comparison' && criterion.operator === '==';
    return isEquality && keyOf(criterion.operand) === key ? [criterion.operand.path ?? []] : [];
  });
}

/** The part of a type that is left to the sender. Undefined when the command's identity fills all of it. */
function withoutIdentity(type: DataType, paths: readonly MemberPath[]): DataType | undefined {
  if (paths.some(({ length }) => length === 0)) return undefined;
  if (type.kind !== 'aggregate' || paths.length === 0) return type;
  const members = type.members.flatMap((member) => {
    const inner = paths.filter(([first]) => first === member.name).map((path) => path.slice(1));
    const open = withoutIdentity(member.type, inner);
    return open ? [{ ...member, type: open }] : [];
  });
  return members.length > 0 ? { ...type, members } : undefined;
}

/** The trials of one command: its arguments' valid values together, then each invalid number by itself. */
export function commandTrials(database: Database, name: string): MessageTrials {
  const slots = stepsNamed(database, name).flatMap(listTriedSlots);
  const columns = slots.map((slot) => ({ slot, valid: validOf(slot.type) }));
  const turn = (at: number): NamedValues =>
    Object.fromEntries(
      columns.flatMap(({ slot, valid }) => (valid.length ? [[slot.name, valid[at % valid.length] ?? null]] : [])),
    );
  const sending = (values: NamedValues, expect: Answer): Trial => ({
    kind: 'command',
    exchanges: [{ request: asJson({ op: 'encodeCommand', name, arguments: values }), expect }],
  });
  const trials: Trial[] = [];
  let fault: string | undefined;
  let sound: NamedValues | undefined;
  const count = columns.reduce((most, { valid }) => Math.max(most, valid.length), 1);
  for (const values of Array.from({ length: count }, (_, at) => turn(at))) {
    const bytes = resultOrFault(() => buildCommand(database, name, values));
    if (bytes instanceof XtcekitError) {
      fault ??= bytes.message;
      continue;
    }
    trials.push(sending(values, { bytes: hexOf(bytes) }));
    sound ??= values;
  }
  for (const slot of sound ? slots : []) {
    for (const value of candidatesOf(slot.type).filter((eng) => isNumeric(eng) && !isValid(slot.type, eng))) {
      const values = { ...sound, [slot.name]: value };
      if (!attempt(() => buildCommand(database, name, values))) trials.push(sending(values, { rejected: true }));
    }
  }
  return { name, trials, fault };
}
