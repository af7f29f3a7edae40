import {
  listInputs,
  qualifiedName,
  toNumeric,
  XtcekitError,
  type Derivation,
  type Numeric,
  type Operand,
  type Trigger,
} from '../../model/index.js';
import { evaluateMath } from '../../model/math.js';
import type { Message } from '../catalog.js';
import { resultOrFault } from '../faults.js';
import { numberOf, type OperandReader } from '../values/conditions.js';
import type { MessageSamples, Scope } from '../values/scope.js';
import type { DerivedSlot } from './plan.js';

const WHOLE_LIMIT = 2 ** 63;

/** A derived sample, and the derivation that gave it. The value is null where the formula has no result. */
interface DerivedSample {
  readonly value: Numeric | null;
  readonly derivation: Derivation;
}

/** Works out the derived values of one kind of message, for the decoder and the encoder alike. */
export class Deriver {
  readonly #scope: Scope;
  readonly #slots: ReadonlyMap<string, DerivedSlot>;
  readonly #chain: ReadonlySet<string>;
  /** Undefined for one that is under way, or has no sample. */
  readonly #samples = new Map<string, DerivedSample | undefined>();
  #depth = 0;
  #isFinished = false;

  constructor(slots: readonly DerivedSlot[], { chain }: Message, scope: Scope) {
    this.#scope = scope;
    this.#slots = new Map(slots.map((slot) => [slot.key, slot]));
    this.#chain = new Set(chain.map(qualifiedName));
  }

  /** Starts a message, or a new attempt at one. */
  begin(): void {
    this.#isFinished = false;
  }

  /** For a condition that needs a derived value before the whole message has been read. */
  ahead(key: string): MessageSamples | undefined {
    const slot = this.#slots.get(key);
    if (!slot) return undefined;
    const sample = this.#depth > 0 || this.#isFinished ? this.#derive(slot) : this.#deriveEarly(slot);
    return sample && { type: slot.type, raws: [sample.value] };
  }

  /** Works out every value once the message has been read, and records it for conditions and later messages. */
  finish(): void {
    this.#samples.clear();
    for (const slot of this.#slots.values()) {
      const sample = this.#derive(slot);
      if (sample) this.#scope.record(slot.key, slot.type, sample.value);
    }
    this.#isFinished = true;
  }

  /** After `finish`: the raw value, or undefined when the message gives it none. */
  getValue(key: string): Numeric | null | undefined {
    return this.#samples.get(key)?.value;
  }

  /** After `finish`. Its own earlier value does not count, or one invalid sample would silence its alarms for good. */
  hasInvalidInput(key: string): boolean {
    const derivation = this.#samples.get(key)?.derivation;
    const isInvalid = (input: Operand): boolean => input.name !== key && !!this.#scope.readFirst(input)?.isInvalid;
    return !!derivation && listInputs(derivation).some(isInvalid);
  }

  /** More of the message may have been read since the last time, so nothing that was worked out then still stands. */
  #deriveEarly(slot: DerivedSlot): DerivedSample | undefined {
    this.#samples.clear();
    return this.#scope.quietly(() => this.#derive(slot));
  }

  #derive(slot: DerivedSlot): DerivedSample | undefined {
    if (this.#samples.has(slot.key)) return this.#samples.get(slot.key);
    this.#samples.set(slot.key, undefined);
    const { subject } = this.#scope;
    this.#depth++;
    try {
      const derivation = slot.derivations.findLast(({ triggers }) => triggers.some((one) => this.#fires(one)));
      const sample = derivation && this.#evaluate(derivation, slot);
      this.#samples.set(slot.key, sample);
      return sample;
    } finally {
      this.#depth--;
      this.#scope.subject = subject;
    }
  }

  #fires(trigger: Trigger): boolean {
    if (trigger.kind === 'update') return this.#scope.isUpdated(trigger.operand.name);
    if (trigger.kind === 'timer') return false;
    return this.#chain.has(trigger.container) || this.#scope.hasArrived(trigger.container);
  }

  /** Undefined while an input has never been received, of which the scope warns. */
  #evaluate(derivation: Derivation, { key, name, type }: DerivedSlot): DerivedSample | undefined {
    const scope = this.#scope;
    let isLacking = false;
    const inputs: OperandReader = {
      read(operand) {
        const reading = operand.name === key ? scope.readEarlier(operand) : scope.readFirst(operand);
        isLacking ||= !reading;
        return reading;
      },
    };
    const result = resultOrFault(() => evaluateMath(derivation.formula, NaN, (operand) => numberOf(operand, inputs)));
    if (isLacking) return undefined;
    scope.subject = name;
    const refuse = (cause: string): DerivedSample => ({
      value: scope.warn('decode-underived', `${derivation.name} gives it no value: ${cause}`),
      derivation,
    });
    if (result instanceof XtcekitError) return refuse(result.message);
    if (result === undefined) return refuse('an input or a step is not a finite number');
    if (type.kind !== 'integer' && type.kind !== 'enumerated') return { value: result, derivation };
    if (result >= WHOLE_LIMIT || result < -WHOLE_LIMIT) return refuse(`${result} is past an integer of 64 bits`);
    return { value: toNumeric(BigInt(Math.trunc(result))), derivation };
  }
}
