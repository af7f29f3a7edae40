import { windowOf, type Window } from '../../../../codec/values/bits.js';
import type { Catalog, Message } from '../../../../codec/catalog.js';
import { encodeMessage, recipeOf } from '../../../../codec/encode/encoder.js';
import type { ValueSlot } from '../../../../codec/plan.js';
import { Scope } from '../../../../codec/values/scope.js';
import { ifFixed, inheritedCriteria, mapScalars, type FlatField } from '../../../../layout/index.js';
import {
  equalitiesOf,
  leafName,
  leafNameOf,
  qualifiedName,
  type Argument,
  type DataType,
  type Entry,
  type ScalarType,
  type Value,
} from '../../../../model/index.js';
import { factOf } from '../../facts.js';

/**
 * A command as the codec builds it, with zeros for the values that have no default. Whatever a user cannot set is
 * copied from here, so that headers, lengths and inherited values are the source's own bits.
 */
export interface Template {
  /** Throws where the codec would. */
  bits(): Window;
  /** Whether a user can set the field. */
  isOpen(field: FlatField): boolean;
  hasDefault(field: FlatField): boolean;
  /** The codec fills in a CCSDS length. */
  readonly isCcsds: boolean;
}

function unrestricted(type: ScalarType): ScalarType {
  const limits = { validRanges: undefined, sizeRange: undefined, checks: undefined };
  return { ...type, ...limits, ...(type.kind === 'enumerated' && { open: true }) };
}

/** The HOSC calculates these itself, or has the header that we lack. */
function withoutChecks(entry: Entry): Entry[] {
  if (entry.kind === 'opaque' && factOf(entry, 'header')) return [];
  const isCheck = entry.kind === 'computed' && entry.computation.kind !== 'length';
  return [isCheck ? { ...entry, kind: 'fixed', value: 0 } : entry];
}

function zeroOf({ encoding }: ScalarType): Value {
  if (encoding?.kind === 'string') return '';
  if (encoding?.kind !== 'binary') return 0;
  return typeof encoding.sizeInBits === 'number' ? '00'.repeat(Math.ceil(encoding.sizeInBits / 8)) : '';
}

/** Raw zeros for the leaves that `isBlank` accepts. Every element of an array needs one. */
function zerosOf(type: DataType, name: string, isBlank: (leaf: string) => boolean, inArray = false): Value | undefined {
  if (type.initialValue !== undefined && !inArray) return undefined;
  if (type.kind === 'array') {
    const element = zerosOf(type.element, name, isBlank, true) ?? null;
    return type.dimensions.reduceRight<Value>((inner, count) => Array<Value>(ifFixed(count) ?? 0).fill(inner), element);
  }
  if (type.kind !== 'aggregate') return isBlank(name) ? zeroOf(type) : undefined;
  const unset = type.members.filter((member) => member.initialValue === undefined);
  const zeros = unset.flatMap((member) => {
    const value = zerosOf(member.type, leafName(name, [member.name]), isBlank, inArray);
    return value === undefined ? [] : [[member.name, value]];
  });
  return Object.fromEntries(zeros);
}

function isPreset({ hidden, type, initialValue = type.initialValue }: Argument): boolean {
  return !!hidden && initialValue !== undefined;
}

/** `counts` is the argument that sizes a field of variable length, which the codec works out. */
export function templateOf(source: Message, fields: readonly FlatField[], catalog: Catalog, counts?: string): Template {
  const message: Message = {
    ...source,
    container: { ...source.container, checks: undefined, entries: source.container.entries.flatMap(withoutChecks) },
    arguments: source.arguments.map((argument) => ({ ...argument, type: mapScalars(argument.type, unrestricted) })),
  };
  const { slots, packet } = recipeOf(message, catalog);
  const lengthSlot = packet?.lengthSlot;
  const criteria = inheritedCriteria(message.chain);
  const assigned = new Set(equalitiesOf(criteria).map(({ operand }) => leafNameOf(operand)));
  const entries = new Map<string, Set<Entry>>();
  const lengthName = lengthSlot && nameOfKey(lengthSlot);
  for (const { entry, item, offset } of fields) {
    const name = item && qualifiedName(item);
    if (name !== undefined && offset !== undefined) entries.set(name, (entries.get(name) ?? new Set()).add(entry));
  }

  const blanks = new Set<string>();
  const isBlank = (leaf: string): boolean => !assigned.has(leaf) && !!blanks.add(leaf);
  const raw = [...slots.values()].flatMap((slot) => {
    const name = nameOfKey(slot);
    if (slot === lengthSlot || slot.index < 0 || name === counts || slot.initialValue !== undefined) return [];
    const zeros = zerosOf(slot.type, name, isBlank);
    const samples = [...(entries.get(name) ?? [])].reduce((sum, { repeat }) => sum + Number(repeat?.count ?? 1), 0);
    return zeros === undefined ? [] : [[slot.name, samples > 1 ? Array<Value>(samples).fill(zeros) : zeros] as const];
  });
  let built: Window | undefined;
  return {
    isCcsds: !!packet,
    bits: () =>
      (built ??= windowOf(encodeMessage(message, { raw: Object.fromEntries(raw) }, catalog, new Scope(catalog)))),
    hasDefault: ({ name }) => !blanks.has(name),
    isOpen: ({ item, name }) => !!item && !isPreset(item) && !assigned.has(name) && name !== lengthName,
  };
}

/** An argument's name, or a parameter's qualified one. */
function nameOfKey({ isArgument, name, key }: ValueSlot): string {
  return isArgument ? name : key;
}
