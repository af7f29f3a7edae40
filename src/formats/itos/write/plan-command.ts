import type { ItemReport } from '../../../adapt/item-report.js';
import { isRun } from '../../../codec/framing/ccsds.js';
import {
  extentOf,
  findSignedValue,
  listStarts,
  spanOf,
  type FlatCommand,
  type FlatField,
  type FlatMessage,
} from '../../../layout/index.js';
import { findMember, isScalarType, leafSamples, type Encoding } from '../../../model/index.js';
import type { Argument, BitRun, ScalarType, Value } from '../../../model/index.js';
import { factOf } from '../capabilities.js';
import { MAX_NAMED_STRING_BYTES } from '../conventions.js';
import { canRepeat, findSlot } from './find-slot.js';
import { MAX_PACKET_BYTES } from '../records/layouts.js';
import type { Constant } from './match-header.js';
import { rawValueOf, storableType, storedEncoding, type StorableType } from './storable.js';
import { isSwapped, widthOf } from '../type-codes.js';
import type { WordBits } from '../words.js';
import { whyUnplaceable } from './packets.js';

/** A field that becomes a FLD record. */
export interface Variable {
  readonly field: FlatField;
  readonly argument: Argument;
  readonly name: string;
  readonly type: StorableType;
  readonly initialValue: Value | undefined;
  readonly slot: WordBits;
  readonly offset: number;
  readonly span: number;
  readonly count: number;
  readonly namedString?: 'S1' | 'S21';
  /** What it always holds, if it is an inherited value that the header may account for. */
  readonly constant?: Constant;
  readonly report: ItemReport;
}

export interface CommandPlan {
  readonly sizeInBits: number;
  readonly constants: Constant[];
  readonly variables: Variable[];
}

interface CommandContext {
  readonly flat: FlatCommand;
  readonly message: FlatMessage;
  readonly sizeInBits: number;
  readonly shift: number;
  readonly report: ItemReport;
}

/** What an operator must now supply, where the source had the ground system do it. */
function argumentOf(field: FlatField, setting: CommandContext): Argument | undefined {
  const { entry, item, name, offset, sizeInBits = 0 } = field;
  if (entry.kind === 'argument') return item;
  const fixed = findSignedValue(setting.message.signature, field);
  const type: ScalarType = { kind: 'integer', encoding: { kind: 'integer', form: 'unsigned', sizeInBits } };
  if (item && fixed !== undefined) return { name, type, initialValue: fixed, hidden: true };
  const filler = item ? 'takes no command value from a parameter' : 'cannot compute it';
  setting.report.warn(
    'itos-computation-lost',
    `${name || `the field at bit ${offset}`}: ITOS ${filler}, so it becomes a field that the operator gives`,
  );
  return item ?? { name, type };
}

function overlaps({ offset, sizeInBits }: BitRun, field: FlatField): boolean {
  return (field.offset ?? 0) < offset + sizeInBits && offset < (extentOf([field]) ?? 0);
}

function namedStringOf({ type, encoding }: FlatField): Variable['namedString'] {
  const [code, size] = [factOf(type, 'string'), Number(encoding?.sizeInBits)];
  if (type?.kind !== 'enumerated' || size > MAX_NAMED_STRING_BYTES * 8) return undefined;
  return (code === 'S1' && size % 8 === 0) || (code === 'S21' && size % 16 === 0) ? code : undefined;
}

function namedStringEncoding(code: 'S1' | 'S21', sizeInBits: number): Encoding {
  return { kind: 'string', charset: 'utf-8', sizeInBits, byteOrder: code === 'S21' ? [1, 0] : undefined };
}

/** Whether one FLD record can hold a field's samples as an array. */
function isPacked({ count = 1, stride, runs }: FlatField, first: WordBits): boolean {
  const { code, sizeInBits } = first;
  if (count === 1 || stride !== sizeInBits || runs) return false;
  if (!isSwapped(code)) return true;
  return (code.kind === 'string' || sizeInBits === widthOf(code)) && canRepeat(first, count, stride);
}

/** Adds a field to the plan, or says why it cannot be. */
function planField(field: FlatField, plan: CommandPlan, setting: CommandContext): string | undefined {
  const { entry, offset = 0, sizeInBits = 0, runs } = field;
  const { shift } = setting;
  const addConstants = (value: bigint): undefined => {
    if (entry.shortDescription ?? entry.longDescription)
      setting.report.warn('itos-property-lost', 'ITOS has no place for the descriptions of its fixed fields');
    for (const start of listStarts(field))
      plan.constants.push({ name: field.name, offset: shift + start, sizeInBits, value });
  };
  if (entry.kind === 'fixed') return addConstants(BigInt(entry.value));
  if (entry.kind === 'computed' && entry.computation.kind === 'length') {
    const { unitInBits, adjustment } = entry.computation;
    return addConstants(BigInt(Math.ceil(setting.sizeInBits / unitInBits) + adjustment));
  }
  const argument = argumentOf(field, setting);
  const source = argument && (entry.kind !== 'argument' && isScalarType(argument.type) ? argument.type : field.type);
  const given = entry.kind === 'argument' ? field.encoding : (source?.encoding ?? field.encoding);
  if (!argument || !source || !given) return 'it has no type';
  const name = field.name || 'FIELD';
  const report = setting.report.field(name);
  const samples = leafSamples(argument.initialValue ?? argument.type.initialValue, field.path);
  const ownDefault = findMember(argument.type, field.path)?.initialValue ?? source.initialValue;
  const uniform = samples.every((sample) => sample === samples[0]);
  if (!uniform) report.warn('itos-default-lost', 'its elements have different defaults, so they must now be given');
  let initialValue = uniform ? (samples[0] ?? ownDefault) : undefined;
  const hex = given.kind === 'binary' && typeof initialValue === 'string' ? initialValue : '';
  if (argument.hidden && !runs && /^[\da-f]+$/i.test(hex)) return addConstants(BigInt(`0x${hex}`));

  const namedString = namedStringOf(field);
  const stored = namedString ? { encoding: namedStringEncoding(namedString, sizeInBits) } : storedEncoding(given);
  if (!stored || (stored.bytes && runs)) return 'it is too wide for a word';
  const { encoding, opaque, bytes } = stored;
  const type = namedString ? { ...source, encoding: given } : storableType(source, given, initialValue, report);
  if (opaque && initialValue !== undefined) {
    report.warn('itos-default-lost', 'its default is left out, so its raw bits must now be given');
    initialValue = undefined;
  }
  const findSlotAt = (start: number): WordBits | undefined =>
    findSlot(type, { offset: shift + start, encoding, runs, end: plan.sizeInBits }, report);
  const first = findSlotAt(offset);
  if (!first) return 'no ITOS type has its bits in that order';
  const starts = !bytes && isPacked(field, first) ? [offset] : listStarts(field);
  if (starts.length > 1) report.warn('itos-flattened', `its ${starts.length} samples become fields of their own`);
  const count = bytes ?? (field.count ?? 1) / starts.length;
  const span = runs ? spanOf(runs) : first.sizeInBits * count;
  const isInherited = argument.hidden && (setting.flat.command.base || entry.kind === 'parameter');
  const raw = isInherited && count === 1 ? rawValueOf(type, initialValue) : undefined;
  const shared = { field, argument, type, initialValue, span, count, namedString, report };
  for (const [sample, start] of starts.entries()) {
    const slot = sample === 0 ? first : findSlotAt(start);
    if (!slot) return 'no ITOS type has its bits in that order';
    const isConstant =
      raw !== undefined && Number.isInteger(Number(raw)) && slot.code.kind === 'unsigned' && !isSwapped(slot.code);
    const constant = isConstant ? { name, offset: shift + start, sizeInBits, value: BigInt(raw) } : undefined;
    const own = starts.length > 1 ? `${name}_${sample + 1}` : name;
    plan.variables.push({ ...shared, name: own, slot, offset: shift + start, constant });
  }
  return undefined;
}

/** A command's bits as constants and fields, or why ITOS cannot build it. `shift` makes room for a header. */
export function planCommand(flat: FlatCommand, shift: number, report: ItemReport): CommandPlan | string {
  const { message } = flat;
  if (!message) return 'it has no layout';
  for (const field of message.fields) {
    const unfixed = whyUnplaceable(field);
    if (unfixed) return `of ${field.name || 'an entry'}, ${unfixed}`;
  }
  if (typeof message.container.sizeInBits === 'object') return 'its size depends on its arguments';
  const sizeInBits = Math.ceil(message.leastSize / 8) * 8;
  if (shift + sizeInBits > MAX_PACKET_BYTES * 8) return `it is longer than ITOS's ${MAX_PACKET_BYTES} bytes`;
  const plan: CommandPlan = { sizeInBits: shift + sizeInBits, constants: [], variables: [] };
  const setting = { flat, message, sizeInBits, shift, report };
  for (const field of message.fields) {
    const fault = planField(field, plan, setting);
    if (fault) return `of ${field.name}, ${fault}`;
  }
  const presets = message.container.presets ?? [];
  const freePresets = presets.filter(
    (bits) => !message.fields.some((field) => overlaps(bits, field)) && bits.offset + bits.sizeInBits <= sizeInBits,
  );
  if (freePresets.length < presets.length)
    report.warn('itos-property-lost', 'ITOS has no place for preset bits under its fields');
  for (const bits of [...message.signature, ...freePresets]) {
    if (message.fields.some((field) => isRun(field, bits))) continue;
    plan.constants.push({ ...bits, offset: shift + bits.offset, name: '', value: BigInt(bits.value) });
  }
  if (message.otherCriteria)
    report.warn('itos-criteria-lost', 'the values that its base container assigns by condition are left out');
  return plan;
}
