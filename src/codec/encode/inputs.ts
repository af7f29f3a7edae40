import { inheritedCriteria } from '../../layout/index.js';
import {
  equalitiesOf,
  isRecord,
  isScalarType,
  XtcekitError,
  type DataType,
  type Member,
  type Value,
} from '../../model/index.js';
import { badValue, naming, resultOrFault, shown, someOf } from '../faults.js';
import { createSlot, type MessagePlan, type ValueSlot } from '../plan.js';
import { keyOf, type Scope } from '../values/scope.js';
import { isSampleList, listFrom, memberOf, toRaw, type Given } from '../values/to-raw.js';
import { withTypedIntegers } from '../values/typed-integers.js';
import {
  findSizedSlots,
  listDemands,
  withMemberSizes,
  withSizes,
  type SizeDemand,
  type SizedSlot,
} from './derived-sizes.js';
import { withValueAt } from './given.js';
import { sameRaw } from '../values/write-field.js';

/** The samples that the encoder has for one parameter or argument. */
export interface SlotInput {
  readonly slot: ValueSlot;
  readonly raws: Value[];
  /** `given` by the user, `fixed` by the definition, or a `default`, which gives way to a field that overlaps it. */
  readonly origin: 'given' | 'fixed' | 'default';
}

/** What a user may give for one message. */
export interface SettableSlots {
  /** By key: the plan's slots, and the arguments that no entry places, which conditions may still read. */
  readonly slots: ReadonlyMap<string, ValueSlot>;
  readonly names: ReadonlySet<string>;
  readonly plan: MessagePlan;
  /** By the key of each value that states a size or a count, the values that it can be worked out from. */
  readonly sized: ReadonlyMap<string, readonly SizedSlot[]>;
}

/** Finds all that can be set in a planned message. */
export function listSettable(plan: MessagePlan): SettableSlots {
  const slots = new Map(plan.slots.map((slot) => [slot.key, slot]));
  for (const item of plan.message.arguments) {
    const key = keyOf({ name: item.name, scope: 'argument' });
    if (!slots.has(key)) slots.set(key, createSlot(key, item, true));
  }
  const names = new Set([...slots.values()].map(({ name }) => name));
  return { plan, slots, names, sized: findSizedSlots(plan) };
}

function hasValue({ raw, eng }: Given): boolean {
  return (raw ?? eng) !== undefined;
}

function needsNoValue({ type, initialValue = type.initialValue }: Member): boolean {
  return initialValue !== undefined || (isScalarType(type) && !!type.checks);
}

/** Undefined when nothing is given. */
function listSamples({ type, samples }: ValueSlot, given: Given): readonly Given[] | undefined {
  const value = given.raw ?? given.eng;
  if (value === undefined) return undefined;
  const isList = isSampleList(type, value) || (samples === 'list' && Array.isArray(value) && value.length === 0);
  return isList ? listFrom(given) : [given];
}

/** What is worked out takes the place of a default, or of just those members of one. */
function withDefault(type: DataType, derived: Given, initial: Value | undefined): Given {
  if (!hasValue(derived)) return { eng: initial };
  if (type.kind !== 'aggregate' || !isRecord(initial)) return derived;
  const members = Object.entries(initial as Record<string, Value>);
  return members.reduce((all, [name, value]) => withValueAt(all, 'eng', [name], value), derived);
}

/** Turns what a user gives for one message into raw samples, each on first use, since calibrations read each other. */
export class SlotInputs {
  readonly #plan: MessagePlan;
  readonly #scope: Scope;
  readonly #slots: ReadonlyMap<string, ValueSlot>;
  readonly #names: ReadonlySet<string>;
  readonly #sized: SettableSlots['sized'];
  readonly #values: { readonly raw?: unknown; readonly eng?: unknown };
  readonly #inputs = new Map<string, SlotInput | undefined>();
  readonly #pending = new Set<string>();

  constructor({ plan, slots, names, sized }: SettableSlots, values: { raw?: unknown; eng?: unknown }, scope: Scope) {
    this.#plan = plan;
    this.#slots = slots;
    this.#names = names;
    this.#sized = sized;
    this.#values = values;
    this.#scope = scope;
  }

  /** Converts every value, and reports all the faults together. */
  resolve(): void {
    const strays = new Set<string>();
    for (const record of [this.#values.raw ?? {}, this.#values.eng ?? {}]) {
      if (!isRecord(record)) throw badValue(`raw and eng must be objects, not ${shown(record)}`);
      for (const name of Object.keys(record)) if (!this.#names.has(name)) strays.add(name);
    }
    const faults: XtcekitError[] = [];
    if (strays.size > 0) {
      faults.push(new XtcekitError('encode-unknown-name', `it has no parameter or argument ${someOf([...strays])}`));
    }
    for (const key of this.#slots.keys()) {
      const input = resultOrFault(() => this.get(key));
      if (input instanceof XtcekitError) faults.push(input);
    }
    const causes = faults.map(({ message }) => message);
    if (faults[0]) throw new XtcekitError(faults[0].code, someOf(causes, '; '));
  }

  get(key: string): SlotInput | undefined {
    const known = this.#inputs.get(key);
    const slot = known ? undefined : this.#slots.get(key);
    if (!slot || this.#inputs.has(key)) return known;
    const input = this.#plainNumber(slot) ?? this.#guarded(slot);
    this.#inputs.set(key, input);
    return input;
  }

  /** Whether a value is still being converted, as when its calibration depends on itself. */
  isPending(key: string): boolean {
    return this.#pending.has(key);
  }

  set(slot: ValueSlot, raws: Value[] | undefined): void {
    this.#inputs.set(slot.key, raws && { slot, raws, origin: 'fixed' });
  }

  all(): SlotInput[] {
    return [...this.#inputs.values()].filter((input) => input !== undefined);
  }

  /** The common case: one raw number of telemetry, which reads no other value and cannot be at fault here. */
  #plainNumber(slot: ValueSlot): SlotInput | undefined {
    const { type, name, hidden } = slot;
    if (hidden || this.#plan.message.command || !isScalarType(type) || type.encoding?.kind === 'binary')
      return undefined;
    const raw = memberOf(this.#values.raw, name);
    return typeof raw === 'number' ? { slot, raws: [toRaw(type, { raw }, this.#scope)], origin: 'given' } : undefined;
  }

  #guarded(slot: ValueSlot): SlotInput | undefined {
    this.#inputs.set(slot.key, undefined);
    this.#pending.add(slot.key);
    const input = naming(slot.name, () => this.#convert(slot));
    this.#pending.delete(slot.key);
    return input;
  }

  #typed({ type, name }: ValueSlot, on: 'raw' | 'eng'): Value | undefined {
    const value = memberOf(this.#values[on], name) ?? undefined;
    if (typeof value !== 'string' && typeof value !== 'object') return value;
    return withTypedIntegers(type, on, value, (message) =>
      this.#scope.adopt([{ code: 'encode-octal', subject: name, message: `${name}: ${message}` }]),
    );
  }

  #readOwn(slot: ValueSlot): Given {
    return { raw: this.#typed(slot, 'raw'), eng: this.#typed(slot, 'eng') };
  }

  #convert(slot: ValueSlot): SlotInput | undefined {
    const { type, initialValue, hidden } = slot;
    const scope = this.#scope;
    const isCommand = !!this.#plan.message.command;
    const convert = (samples: readonly Given[]): Value[] =>
      scope.eachSample(samples, (sample) => toRaw(type, withMemberSizes(type, sample, scope), scope, isCommand));
    const own = this.#readOwn(slot);
    const isGiven = hasValue(own);
    if (hidden && initialValue !== undefined) {
      const raws = convert([{ eng: initialValue }]);
      if (isGiven && !sameRaw(type, convert([own])[0] ?? null, raws[0] ?? null)) {
        throw badValue(`it is fixed at ${shown(initialValue)} in this command`);
      }
      return { slot, raws, origin: 'fixed' };
    }
    const samples = this.#withSizes(slot, listSamples(slot, this.#withEqualities(slot, own, isGiven)));
    if (samples) return { slot, raws: convert(samples), origin: isGiven ? 'given' : 'fixed' };
    const hasDefaults = type.kind === 'aggregate' && type.members.every(needsNoValue);
    const eng = initialValue ?? (hasDefaults ? {} : undefined);
    return eng === undefined ? undefined : { slot, raws: convert([{ eng }]), origin: 'default' };
  }

  /** For each sample of some data, what it asks of the value that has this key. */
  #listDemands(key: string, { slot, repeatCount }: SizedSlot): SizeDemand[][] {
    const { type, name, initialValue } = slot;
    const own = listSamples(slot, this.#readOwn(slot));
    if (repeatCount) return own ? [[{ size: repeatCount, amount: own.length, name, unit: 'samples' }]] : [];
    const isAsked = ({ size: { operand } }: SizeDemand): boolean =>
      operand.scope !== 'member' && keyOf(operand) === key;
    const samples = own ?? [{ eng: initialValue ?? (type.kind === 'aggregate' ? {} : undefined) }];
    return samples.map((sample) => listDemands(type, sample, name, this.#scope).filter(isAsked));
  }

  /** A size or a count need not be given: the data says what it must be. */
  #withSizes(slot: ValueSlot, samples: readonly Given[] | undefined): readonly Given[] | undefined {
    const { key, type, initialValue } = slot;
    const sized = this.#sized.get(key);
    if (!sized || (samples && isScalarType(type))) return samples;
    const bySlot = sized.map((data) => this.#listDemands(key, data));
    // A size that is sent several times goes with the sample of the same number.
    const isPaired = slot.samples !== 'one';
    const count = isPaired ? Math.max(...bySlot.map(({ length }) => length)) : 1;
    const start = samples ?? Array.from({ length: count }, (): Given => ({}));
    const filled = start.map((sample, at) => {
      const demands = bySlot.flatMap((bySample) => (isPaired ? (bySample[at] ?? []) : bySample.flat()));
      return withSizes(type, sample, demands, initialValue);
    });
    if (samples) return filled;
    if (!filled.some(hasValue)) return undefined;
    return filled.map((sample) => withDefault(type, sample, initialValue));
  }

  /** Fills in what the inherited criteria demand, where the user has said nothing. */
  #withEqualities({ key, type }: ValueSlot, own: Given, isGiven: boolean): Given {
    if (isGiven && type.kind !== 'aggregate') return own;
    const criteria = inheritedCriteria(this.#plan.message.chain);
    let given = own;
    for (const { operand, value } of equalitiesOf(criteria)) {
      if (keyOf(operand) === key) given = withValueAt(given, operand.on, operand.path ?? [], value);
    }
    return given;
  }
}
