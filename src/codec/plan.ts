import {
  countBits,
  ifFixed,
  placeSteps,
  planLayout,
  type IfFixed,
  type PlannedGroup,
  type PlannedValue,
  type PlanStep,
  type ScalarShape,
  type ValueShape,
} from '../layout/index.js';
import {
  byQualifiedName,
  listFullPaths,
  XtcekitError,
  type Argument,
  type ComputedEntry,
  type DataType,
  type Encoding,
  type ErrorCheck,
  type FixedEntry,
  type Value,
} from '../model/index.js';
import type { Catalog, Message } from './catalog.js';
import { CheckBinder } from './checks/bind.js';
import { findTriggeringArrivals } from './derive/arrivals.js';
import { badLayout, notRun, resultOrFault, unsupported } from './faults.js';
import { contentOffset } from './framing/dem-header.js';
import { valueRuns } from './values/bit-order.js';
import { floatFormat } from './values/floats.js';
import { keyOf } from './values/scope.js';

const MAX_INTEGER_BITS = 1024;

/** One key of a decoded message: a parameter or an argument, with all its samples. */
export interface ValueSlot {
  readonly index: number;
  /** As `keyOf` gives it. */
  readonly key: string;
  readonly name: string;
  /** What else a user may call a parameter: its qualified name and its full paths. */
  readonly paths?: readonly string[];
  /** With the encoding and dimensions of its first entry. */
  readonly type: DataType;
  readonly initialValue?: Value;
  readonly isArgument: boolean;
  readonly hidden: boolean;
  /** `list` is always an array. `several` has more than one entry, and is an array when more than one is present. */
  samples: 'one' | 'several' | 'list';
  /** Some messages may hold no sample of it. */
  optional: boolean;
}

export interface BoundValue {
  readonly kind: 'value';
  readonly slot: ValueSlot;
  readonly shape: ValueShape;
}

export interface BoundGroup extends Omit<PlannedGroup, 'steps'> {
  readonly steps: readonly BoundStep[];
}

/** A step of the layout, at one place in one message. */
export interface BoundStep extends Omit<PlanStep, 'part'> {
  /** An error is what cannot be coded. It is a fault only in a message that reaches it. */
  readonly part: BoundValue | BoundGroup | FixedEntry | ComputedEntry | { kind: 'refusal'; error: XtcekitError };
  /** From the first bit of the message, or of the joined pieces that hold it. */
  readonly at: IfFixed;
  /** The containers that have arrived where this step is present, if that triggers a derivation. */
  readonly arrivals?: readonly string[] | undefined;
}

/** A message's layout with its values bound to slots, as the decoder's generator and the encoder both follow it. */
export interface MessagePlan {
  readonly message: Message;
  /** Where the entries start: after a DEM's header, else 0. */
  readonly origin: number;
  readonly body: BoundGroup;
  /** In the order of their first entries. */
  readonly slots: readonly ValueSlot[];
  /** By key, the first sample of each value that is always present and can be found without reading any other. */
  readonly fixedFields: ReadonlyMap<string, BoundStep & { readonly part: BoundValue }>;
  /** Whether any of its values is a CRC, a checksum or a parity. */
  readonly holdsChecks: boolean;
  /** The checks that it declares, and that none of its values holds. */
  readonly unheldChecks: readonly ErrorCheck[];
}

/** Throws for a value that never travels in a message. */
export function requireEncoding({ encoding }: ScalarShape): Encoding {
  if (!encoding) throw unsupported('it has no encoding');
  return encoding;
}

/** Throws for a value that has a place, but that the codec cannot read or write. */
export function checkCodable(shape: ValueShape): void {
  if (shape.kind === 'array') return checkCodable(shape.element);
  if (shape.kind === 'aggregate') return shape.members.forEach((member) => checkCodable(member.shape));
  const encoding = requireEncoding(shape);
  const size = ifFixed(encoding.sizeInBits);
  if (size === undefined) return;
  if (encoding.kind === 'float') floatFormat(encoding);
  if (size < 0 || (encoding.kind === 'integer' && !(size >= 1 && size <= MAX_INTEGER_BITS))) {
    throw unsupported(`a size of ${size} bits is not supported`);
  }
  if (encoding.kind === 'integer' || encoding.kind === 'float') valueRuns(encoding, size);
  if (shape.runs && countBits(shape.runs) !== size) {
    throw badLayout(`its pieces hold ${countBits(shape.runs)} bits, and its encoding has ${size}`);
  }
}

/** The slot of a parameter or an argument, before any entry has placed it. */
export function createSlot(key: string, item: Argument, isArgument: boolean): ValueSlot {
  const { name, type, hidden = false, initialValue = type.initialValue } = item;
  return { index: -1, key, name, type, initialValue, isArgument, hidden, samples: 'one', optional: true };
}

/** What the entries that include a step say of it. */
interface StepMultiplicity {
  readonly repeated: boolean;
  readonly optional: boolean;
}

class SlotBinder {
  readonly slots = new Map<string, ValueSlot>();
  readonly checks = new CheckBinder();

  constructor(
    readonly catalog: Catalog,
    readonly commandArguments: ReadonlyMap<string, Argument>,
  ) {}

  bindGroup(group: PlannedGroup, start: IfFixed, holderEnd: IfFixed, outer: StepMultiplicity): BoundGroup {
    const { starts, end } = placeSteps(group, start, holderEnd);
    this.checks.open(group.checks);
    const steps = group.steps.map((step, index): BoundStep => {
      const at = starts[index];
      let part = this.#bindPart(step, at, end, outer);
      const { kind } = step.entry;
      const name =
        part.kind === 'value' ? part.slot.name : step.name || (kind === 'opaque' ? 'an entry' : `a ${kind} field`);
      const arrivals = findTriggeringArrivals(step.entry, this.catalog);
      if (!step.obstacle) return { ...step, name, part, at, arrivals };
      if (part.kind !== 'refusal') part = { kind: 'refusal', error: unsupported(step.obstacle) };
      return { ...step, name, part, at, from: 'previous', offset: 0 };
    });
    this.checks.close();
    return { ...group, steps };
  }

  #bindPart(step: PlanStep, at: IfFixed, end: IfFixed, outer: StepMultiplicity): BoundStep['part'] {
    const { part, repeat, condition } = step;
    const mayHaveNone = !!repeat && (ifFixed(repeat.count) ?? 0) <= 0;
    const occurrence = { repeated: outer.repeated || !!repeat, optional: outer.optional || !!condition || mayHaveNone };
    if (part.kind === 'group') return this.bindGroup(part, repeat ? undefined : at, end, occurrence);
    if (part.kind === 'bits') {
      if (!part.entry) return { kind: 'refusal', error: badLayout('it is not defined') };
      return part.entry.kind === 'opaque' ? { kind: 'refusal', error: notRun(part.entry) } : part.entry;
    }
    const error = resultOrFault(() => checkCodable(part.shape));
    if (error) return { kind: 'refusal', error };
    const key = keyOf({ name: step.name, scope: step.entry.kind === 'argument' ? 'argument' : undefined });
    const value = this.checks.bind(part, key);
    return { kind: 'value', slot: this.#bindSlot(key, step, value, occurrence), shape: value.shape };
  }

  #bindSlot(
    key: string,
    { entry, name }: PlanStep,
    { item, type }: PlannedValue,
    { repeated, optional }: StepMultiplicity,
  ): ValueSlot {
    const isArgument = entry.kind === 'argument';
    let slot = this.slots.get(key);
    if (!slot) {
      const shown = isArgument ? name : this.#nameParameter(name);
      const paths = isArgument ? undefined : [name, ...listFullPaths(name, this.catalog.database.name)];
      slot = { ...createSlot(key, item, isArgument), index: this.slots.size, name: shown, paths, type };
      this.slots.set(key, slot);
    } else if (slot.samples === 'one') slot.samples = 'several';
    if (repeated) slot.samples = 'list';
    slot.optional &&= optional;
    return slot;
  }

  /** A parameter gives way to an argument of the same name. */
  #nameParameter(name: string): string {
    const plain = this.catalog.parameterNames.get(name) ?? name;
    return this.commandArguments.has(plain) ? `/${name}` : plain;
  }
}

/** `endsWithMessage` is whether the steps count back from the last bit that was received. */
function findFixedFields(
  steps: readonly BoundStep[],
  found: Map<string, BoundStep & { part: BoundValue }>,
  endsWithMessage: boolean,
): void {
  for (const step of steps) {
    const { part, condition, at, from, offset } = step;
    if (condition) continue;
    if (part.kind === 'group' && !part.runs && !step.repeat) findFixedFields(part.steps, found, false);
    if (part.kind !== 'value' || part.shape.size === undefined || !step.size || found.has(part.slot.key)) continue;
    const isTrailer = endsWithMessage && from === 'end' && typeof offset === 'number';
    if (at !== undefined || isTrailer) found.set(part.slot.key, { ...step, part });
  }
}

/** Plans a message for the codec. Throws where its containers include themselves, or multiply past the limit. */
export function planMessage(message: Message, catalog: Catalog): MessagePlan {
  const commandArguments = byQualifiedName(message.arguments);
  const layout = planLayout(message.container, { ...catalog.layout, arguments: commandArguments });
  const origin = message.topic ? contentOffset(message.topic) : 0;
  const binder = new SlotBinder(catalog, commandArguments);
  const body = binder.bindGroup(layout, origin, undefined, { repeated: false, optional: false });
  const fixedFields = new Map<string, BoundStep & { part: BoundValue }>();
  findFixedFields(body.steps, fixedFields, body.statedSize === undefined);
  const checks = { holdsChecks: binder.checks.holdsAny, unheldChecks: binder.checks.listUnheld() };
  return { message, origin, body, slots: [...binder.slots.values()], fixedFields, ...checks };
}
