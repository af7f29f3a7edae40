import type { ItemReport } from '../../../adapt/item-report.js';
import { extentOf, spanOf, type FlatCommand, type FlatField, type FlatMessage } from '../../../layout/index.js';
import { findMember, isScalarType, leafSamples } from '../../../model/index.js';
import type { Argument, BitRun, Parameter, ScalarType, Value } from '../../../model/index.js';
import { MAX_NAMED_STRING_BYTES } from '../conventions.js';
import { factOf } from '../facts.js';
import { canRepeat, findSlot } from './find-slot.js';
import { MAX_PACKET_BYTES } from '../records/layouts.js';
import type { Constant } from './match-header.js';
import { rawValueOf, storableType, storedEncoding, type StorableType } from './storable.js';
import { isSwapped, widthOf } from '../type-codes.js';
import type { WordBits } from '../words.js';
import { whyUnfixed } from './packets.js';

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
  readonly arguments: ReadonlyMap<string, Argument>;
  readonly parameters: ReadonlyMap<string, Parameter>;
  readonly sizeInBits: number;
  readonly shift: number;
  readonly report: ItemReport;
}

/** What an operator must now supply, where the source had the ground system do it. */
function argumentOf(field: FlatField, setting: CommandContext): Argument | undefined {
  const { entry, name, offset, sizeInBits = 0 } = field;
  if (entry.kind === 'argument') return setting.arguments.get(entry.argument);
  const parameter = entry.kind === 'parameter' ? setting.parameters.get(entry.parameter) : undefined;
  const fixed = setting.message.signature.find((bits) => bits.offset === offset && bits.sizeInBits === sizeInBits);
  const type: ScalarType = { kind: 'integer', encoding: { kind: 'integer', form: 'unsigned', sizeInBits } };
  if (parameter && fixed) return { name, type, initialValue: fixed.value, hidden: true };
  const filler = parameter ? 'takes no command value from a parameter' : 'cannot compute it';
  setting.report.warn(
    'itos-computation-lost',
    `${name || `the field at bit ${offset}`}: ITOS ${filler}, so it becomes a field that the operator gives`,
  );
  return parameter ?? { name, type };
}

function overlaps({ offset, sizeInBits }: BitRun, field: FlatField): boolean {
  return (field.offset ?? 0) < offset + sizeInBits && offset < (extentOf([field]) ?? 0);
}

function constantsOf(field: FlatField, value: bigint, shift: number): Constant[] {
  const { name, offset = 0, sizeInBits = 0, count = 1, stride = 0 } = field;
  return Array.from({ length: count }, (_, at) => ({ name, offset: shift + offset + at * stride, sizeInBits, value }));
}

function namedStringOf({ type, encoding }: FlatField): Variable['namedString'] {
  const [code, size] = [factOf(type, 'string'), Number(encoding?.sizeInBits)];
  if (type?.kind !== 'enumerated' || size > MAX_NAMED_STRING_BYTES * 8) return undefined;
  return (code === 'S1' && size % 8 === 0) || (code === 'S21' && size % 16 === 0) ? code : undefined;
}

/** Adds a field to the plan, or says why it cannot be. */
function planField(field: FlatField, plan: CommandPlan, setting: CommandContext): string | undefined {
  const { entry, offset = 0, sizeInBits = 0, runs } = field;
  const { shift } = setting;
  const addConstants = (value: bigint): undefined => {
    if (entry.shortDescription ?? entry.longDescription)
      setting.report.warn('itos-property-lost', 'ITOS has no place for the descriptions of its fixed fields');
    for (const constant of constantsOf(field, value, shift)) plan.constants.push(constant);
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
  if (
    argument.hidden &&
    given.kind === 'binary' &&
    !runs &&
    typeof initialValue === 'string' &&
    /^[\da-f]+$/i.test(initialValue)
  ) {
    return addConstants(BigInt(`0x${initialValue}`));
  }

  const namedString = namedStringOf(field);
  const stored = namedString
    ? {
        encoding: {
          kind: 'string',
          charset: 'utf-8',
          sizeInBits,
          byteOrder: namedString === 'S21' ? [1, 0] : undefined,
        } as const,
      }
    : storedEncoding(given);
  if (!stored || (stored.bytes && runs)) return 'it is too wide for a word';
  const { encoding, opaque, bytes } = stored;
  const type = namedString ? { ...source, encoding: given } : storableType(source, given, initialValue, report);
  if (opaque && initialValue !== undefined) {
    report.warn('itos-default-lost', 'its default is left out, so its raw bits must now be given');
    initialValue = undefined;
  }
  const shape = (at: number): Parameters<typeof findSlot>[1] => ({
    offset: shift + at,
    encoding,
    runs,
    end: plan.sizeInBits,
  });
  const first = findSlot(type, shape(offset), report);
  if (!first) return 'no ITOS type has its bits in that order';
  const { count = 1, stride = 0 } = field;
  const size = first.sizeInBits;
  const wholeWords = !isSwapped(first.code) || first.code.kind === 'string' || size === widthOf(first.code);
  const packed =
    !bytes &&
    count > 1 &&
    stride === size &&
    !runs &&
    wholeWords &&
    (canRepeat(first, count, stride) || !isSwapped(first.code));
  if (count > 1 && !packed) report.warn('itos-flattened', `its ${count} samples become fields of their own`);
  for (let sample = 0; sample < (packed ? 1 : count); sample++) {
    const start = offset + sample * stride;
    const slot = sample === 0 ? first : findSlot(type, shape(start), report);
    if (!slot) return 'no ITOS type has its bits in that order';
    const elements = bytes ?? (packed ? count : 1);
    const inherited = argument.hidden && (setting.flat.command.base || entry.kind === 'parameter');
    const raw =
      inherited && elements === 1 && slot.code.kind === 'unsigned' && !isSwapped(slot.code)
        ? rawValueOf(type, initialValue)
        : undefined;
    const place = { offset: shift + start, span: runs ? spanOf(runs) : size * elements, count: elements };
    const constant =
      raw === undefined || !Number.isInteger(Number(raw))
        ? undefined
        : { name, offset: place.offset, sizeInBits, value: BigInt(raw) };
    const own = count > 1 && !packed ? `${name}_${sample + 1}` : name;
    plan.variables.push({
      field,
      argument,
      name: own,
      type,
      initialValue,
      slot,
      ...place,
      namedString,
      constant,
      report,
    });
  }
  return undefined;
}

/** A command's bits as constants and fields, or why ITOS cannot build it. `shift` makes room for a header. */
export function planCommand(
  flat: FlatCommand,
  parameters: ReadonlyMap<string, Parameter>,
  shift: number,
  report: ItemReport,
): CommandPlan | string {
  const { message } = flat;
  if (!message) return 'it has no layout';
  for (const field of message.fields) {
    const unfixed = whyUnfixed(field);
    if (unfixed) return `of ${field.name || 'an entry'}, ${unfixed}`;
  }
  const stated = message.container.sizeInBits;
  if (typeof stated === 'object') return 'its size depends on its arguments';
  const marked = message.signature.reduce((end, bits) => Math.max(end, bits.offset + bits.sizeInBits), 0);
  const sizeInBits = Math.ceil(Math.max(stated ?? 0, extentOf(message.fields) ?? 0, marked) / 8) * 8;
  if (shift + sizeInBits > MAX_PACKET_BYTES * 8) return `it is longer than ITOS's ${MAX_PACKET_BYTES} bytes`;
  const plan: CommandPlan = { sizeInBits: shift + sizeInBits, constants: [], variables: [] };
  const named = new Map(flat.arguments.map((argument) => [argument.name, argument]));
  const setting = { flat, message, arguments: named, parameters, sizeInBits, shift, report };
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
    if (message.fields.some(({ offset, sizeInBits: size }) => offset === bits.offset && size === bits.sizeInBits))
      continue;
    plan.constants.push({ ...bits, offset: shift + bits.offset, name: '', value: BigInt(bits.value) });
  }
  if (message.otherCriteria)
    report.warn('itos-criteria-lost', 'the values that its base container assigns by condition are left out');
  return plan;
}
