import { inheritedCriteria } from '../../layout/index.js';
import { equalitiesOf, isRecord, isScalarType, XtcekitError, type Value } from '../../model/index.js';
import { badValue, naming, resultOrFault, shown, someOf } from '../faults.js';
import { createSlot, type MessagePlan, type ValueSlot } from '../plan.js';
import { keyOf, type Scope } from '../values/scope.js';
import { isSampleList, listFrom, memberOf, toRaw, type Given } from '../values/to-raw.js';
import { withTypedIntegers } from '../values/typed-integers.js';
import { sameRaw } from '../values/write-field.js';

/** The samples that the encoder has for one parameter or argument. */
export interface SlotInput {
  readonly slot: ValueSlot;
  readonly raws: Value[];
  /** `given` by the user, `fixed` by the definition, or a `default`, which gives way to a field that overlaps it. */
  readonly origin: 'given' | 'fixed' | 'default';
}

function withMember(record: Value | undefined, [step, ...rest]: readonly (string | number)[], value: Value): Value {
  if (step === undefined) return record ?? value;
  const members = isRecord(record) ? (record as Record<string, Value>) : {};
  return Array.isArray(record)
    ? record
    : { ...members, [step]: withMember(memberOf(record, String(step)), rest, value) };
}

/** What a user may give for one message. */
export interface SettableSlots {
  /** By key: the plan's slots, and the arguments that no entry places, which conditions may still read. */
  readonly slots: ReadonlyMap<string, ValueSlot>;
  readonly names: ReadonlySet<string>;
  readonly plan: MessagePlan;
}

/** Finds all that can be set in a planned message. */
export function listSettable(plan: MessagePlan): SettableSlots {
  const slots = new Map(plan.slots.map((slot) => [slot.key, slot]));
  for (const item of plan.message.arguments) {
    const key = keyOf({ name: item.name, scope: 'argument' });
    if (!slots.has(key)) slots.set(key, createSlot(key, item, true));
  }
  return { plan, slots, names: new Set([...slots.values()].map(({ name }) => name)) };
}

/** Turns what a user gives for one message into raw samples, each on first use, since calibrations read each other. */
export class SlotInputs {
  readonly #plan: MessagePlan;
  readonly #scope: Scope;
  readonly #slots: ReadonlyMap<string, ValueSlot>;
  readonly #names: ReadonlySet<string>;
  readonly #values: { readonly raw?: unknown; readonly eng?: unknown };
  readonly #inputs = new Map<string, SlotInput | undefined>();
  readonly #pending = new Set<string>();

  constructor({ plan, slots, names }: SettableSlots, values: { raw?: unknown; eng?: unknown }, scope: Scope) {
    this.#plan = plan;
    this.#slots = slots;
    this.#names = names;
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

  #convert(slot: ValueSlot): SlotInput | undefined {
    const { type, initialValue, hidden } = slot;
    const convert = (samples: readonly Given[]): Value[] =>
      this.#scope.eachSample(samples, (sample) => toRaw(type, sample, this.#scope, !!this.#plan.message.command));
    const own: Given = { raw: this.#typed(slot, 'raw'), eng: this.#typed(slot, 'eng') };
    const isGiven = (own.raw ?? own.eng) !== undefined;
    if (hidden && initialValue !== undefined) {
      const raws = convert([{ eng: initialValue }]);
      if (isGiven && !sameRaw(type, convert([own])[0] ?? null, raws[0] ?? null)) {
        throw badValue(`it is fixed at ${shown(initialValue)} in this command`);
      }
      return { slot, raws, origin: 'fixed' };
    }
    const given = this.#withEqualities(slot, own, isGiven);
    const value = given.raw ?? given.eng;
    if (value !== undefined) {
      const isList =
        isSampleList(type, value) || (slot.samples === 'list' && Array.isArray(value) && value.length === 0);
      return { slot, raws: convert(isList ? listFrom(given) : [given]), origin: isGiven ? 'given' : 'fixed' };
    }
    const count = initialValue === undefined ? this.#countFor(slot) : undefined;
    if (count !== undefined) return { slot, raws: convert([count]), origin: 'fixed' };
    const hasDefaults =
      type.kind === 'aggregate' &&
      type.members.every((member) => (member.initialValue ?? member.type.initialValue) !== undefined);
    const eng = initialValue ?? (hasDefaults ? {} : undefined);
    return eng === undefined ? undefined : { slot, raws: convert([{ eng }]), origin: 'default' };
  }

  /** An argument that gives the size of a binary one need not be typed: the data says what it must be. */
  #countFor({ key, isArgument }: ValueSlot): Given | undefined {
    for (const { name, type, initialValue } of isArgument ? this.#slots.values() : []) {
      const size = type.kind === 'binary' ? type.encoding?.sizeInBits : undefined;
      if (typeof size !== 'object' || size.kind !== 'dynamic' || keyOf(size.operand) !== key) continue;
      const hex = memberOf(this.#values.raw, name) ?? memberOf(this.#values.eng, name) ?? initialValue;
      if (typeof hex !== 'string' || size.operand.path) continue;
      const bits = 4 * hex.replace(/^0x/i, '').length;
      const count = (bits - size.intercept) / size.slope;
      if (!Number.isInteger(count)) throw badValue(`${name} has ${bits} bits, and comes in units of ${size.slope}`);
      return { [size.operand.on]: count };
    }
    return undefined;
  }

  /** Fills in what the inherited criteria demand, where the user has said nothing. */
  #withEqualities({ key, type }: ValueSlot, own: Given, isGiven: boolean): Given {
    if (isGiven && type.kind !== 'aggregate') return own;
    const criteria = inheritedCriteria(this.#plan.message.chain);
    let given = own;
    for (const { operand, value } of equalitiesOf(criteria)) {
      if (keyOf(operand) !== key) continue;
      given = { ...given, [operand.on]: withMember(given[operand.on], operand.path ?? [], value) };
    }
    return given;
  }
}
