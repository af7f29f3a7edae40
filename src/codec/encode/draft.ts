import { addFixed, countBits, shiftRuns, spanOf, through, type ValueShape } from '../../layout/index.js';
import { XtcekitError, type BitRun, type ComputedEntry, type IntegerValue, type Value } from '../../model/index.js';
import { CheckLedger } from '../checks/ledger.js';
import { fixedPlacement, type PlacedBits } from './canvas.js';
import { countOf, holds, offsetOf } from '../values/conditions.js';
import { about, badLayout, badValue, MAX_MESSAGE_BYTES, naming, outOfRange } from '../faults.js';
import type { SlotInputs } from './inputs.js';
import { requireEncoding, type BoundGroup, type BoundStep, type BoundValue, type MessagePlan } from '../plan.js';
import type { Scope } from '../values/scope.js';
import { memberOf } from '../values/to-raw.js';
import { fieldBits } from '../values/write-field.js';

/** The code of the fault that says a value will be known only once the message's size is. */
export const SIZE_PENDING = 'encode-size-pending';

/** Where every value of one message goes. It follows the plan just as the decoder's generated code does. */
export class MessageDraft {
  readonly placements: (PlacedBits & { readonly computed?: ComputedEntry })[] = [];
  /** How many samples of each input were placed. */
  readonly used = new Map<string, number>();
  readonly checks = new CheckLedger();
  readonly sizeInBits: number;
  /** Some place depends on the message's size, so the draft must be made again with that size. */
  isProvisional = false;
  readonly #inputs: SlotInputs;
  readonly #scope: Scope;
  readonly #limit: number;
  /** Gives the end of whatever holds the step in hand, which is undefined until the message's size is known. */
  #findEnd: () => number | undefined;
  /** The room that entries placed from an end not yet known will need. */
  #tail = 0;

  constructor(plan: MessagePlan, inputs: SlotInputs, scope: Scope, sizeInBits?: number) {
    this.#inputs = inputs;
    this.#scope = scope;
    this.#findEnd = () => sizeInBits;
    this.#limit = sizeInBits ?? plan.origin + (plan.body.size ?? Infinity);
    const end = this.#group(plan.body, plan.origin);
    const extent = this.placements.reduce((most, { runs }) => Math.max(most, spanOf(runs)), end);
    this.sizeInBits = extent + this.#tail;
    if (this.sizeInBits > 8 * MAX_MESSAGE_BYTES)
      throw outOfRange(`a message may hold at most ${MAX_MESSAGE_BYTES} bytes`);
  }

  /** Undefined while it depends on the message's own size. */
  #count(value: IntegerValue | undefined): number | undefined {
    try {
      return value === undefined ? undefined : countOf(value, this.#scope);
    } catch (error) {
      if (!(error instanceof XtcekitError) || error.code !== SIZE_PENDING) throw error;
      this.isProvisional = true;
      return undefined;
    }
  }

  #place(placement: MessageDraft['placements'][number], start: number): void {
    if (start < 0) throw badLayout(`it would start at bit ${start}`);
    const { name, runs, bytes, weak, computed } = placement;
    this.placements.push({ name, runs: shiftRuns(runs, start), bytes, weak, computed });
  }

  /** Each method returns the bit after what it placed. */
  #group(group: BoundGroup, start: number): number {
    const { steps, statedSize } = group;
    this.checks.open(group, start);
    let cursor = start;
    let furthest = start;
    let followsUnplaced = false;
    const findHolderEnd = this.#findEnd;
    if (statedSize !== undefined) this.#findEnd = () => addFixed(start, this.#count(statedSize)) ?? findHolderEnd();
    for (const step of steps) {
      try {
        this.#scope.room = this.#limit - cursor;
        if (step.condition && !holds(step.condition, this.#scope)) continue;
        if (followsUnplaced && step.from === 'previous') continue;
        followsUnplaced = false;
        const offset = offsetOf(step.offset, this.#scope);
        let at = (step.from === 'start' ? start : cursor) + offset;
        if (step.from === 'end') {
          const end = this.#findEnd();
          if (end === undefined) {
            this.#tail = Math.max(this.#tail, offset + (step.size ?? 0));
            this.isProvisional = true;
            followsUnplaced = true;
            continue;
          }
          at = end - offset - (step.size ?? 0);
        }
        cursor = this.#samples(step, at);
        furthest = Math.max(furthest, cursor);
      } catch (error) {
        throw step.part.kind === 'group' ? error : about(step.name, error);
      }
    }
    this.#findEnd = findHolderEnd;
    const end = addFixed(start, this.#count(statedSize)) ?? furthest;
    this.checks.close(end);
    return end;
  }

  #samples(step: BoundStep, start: number): number {
    const { repeat, part } = step;
    if (!repeat) return this.#part(step, start);
    let first = part;
    while (first.kind === 'group' && first.steps[0]) first = first.steps[0].part;
    const key = first.kind === 'value' ? first.slot.key : '';
    const count = this.#count(repeat.count) ?? (this.#inputs.get(key)?.raws.length ?? 0) - (this.used.get(key) ?? 0);
    let end = start;
    for (let sample = 0, all = this.#scope.spend(count); sample < all; sample++) {
      end = this.#part(step, sample === 0 ? start : end + offsetOf(repeat.gap, this.#scope));
    }
    return end;
  }

  #part({ part, name, arrivals }: BoundStep, start: number): number {
    if (arrivals) this.#scope.markArrived(arrivals);
    if (part.kind === 'refusal') throw part.error;
    if (part.kind === 'value') return this.#field(part, start);
    if (part.kind === 'group') return part.runs ? this.#pieces(part, part.runs, start) : this.#group(part, start);
    const run = { offset: 0, sizeInBits: part.sizeInBits };
    this.#place(
      part.kind === 'fixed'
        ? fixedPlacement(name, { ...run, value: part.value })
        : { name, runs: [run], computed: part },
      start,
    );
    return start + part.sizeInBits;
  }

  #pieces(group: BoundGroup, pieces: readonly BitRun[], start: number): number {
    const first = this.placements.length;
    const room = countBits(pieces);
    const findOuterEnd = this.#findEnd;
    this.#findEnd = () => room;
    this.#group(group, 0);
    this.#findEnd = findOuterEnd;
    for (const placement of this.placements.splice(first)) {
      if (spanOf(placement.runs) > room) throw badLayout(`${placement.name} lies past the ${room} bits of its pieces`);
      this.#place({ ...placement, runs: through(placement.runs, pieces) }, start);
    }
    // The decoder gathers every piece, so the message must reach the last, even where no value does.
    this.#place({ name: 'its last piece', runs: [{ offset: spanOf(pieces), sizeInBits: 0 }] }, start);
    return start + spanOf(pieces);
  }

  #field({ slot, shape }: BoundValue, start: number): number {
    const { key, name, type } = slot;
    const input = this.#inputs.get(key);
    const index = this.used.get(key) ?? 0;
    this.used.set(key, index + 1);
    // An argument has one value, however many entries send it.
    const isSentAgain = slot.isArgument && slot.samples === 'several';
    const servesEverySample = (input?.origin !== 'given' || isSentAgain) && input?.raws.length === 1;
    const raw = input?.raws[servesEverySample ? 0 : index];
    if (input && raw === undefined) throw badValue(`it has ${input.raws.length} samples, and the message holds more`);
    if (raw === undefined) {
      if (shape.size === undefined) throw new XtcekitError('encode-missing', 'it has no value');
      if (shape.kind === 'scalar' && shape.type.checks) this.checks.add(name, shape, start, false);
      // Other values may yet cover its bits.
      this.#place(
        { name, runs: (shape.kind === 'scalar' && shape.runs) || [{ offset: 0, sizeInBits: shape.size }] },
        start,
      );
      return start + shape.size;
    }
    const end = this.#shape(shape, raw, start, { name, runs: [], weak: input?.origin === 'default' });
    if (this.#scope.isWatched(slot)) this.#scope.record(key, type, raw);
    return end;
  }

  #shape(shape: ValueShape, raw: Value, start: number, owner: PlacedBits): number {
    if (shape.kind === 'scalar') {
      const encoding = requireEncoding(shape);
      if (shape.type.checks) this.checks.add(owner.name, shape, start, raw !== null && !owner.weak);
      if (shape.type.checks && raw === null) return start + (shape.size ?? 0);
      const size = shape.runs ? countBits(shape.runs) : this.#count(encoding.sizeInBits);
      if ((size ?? 0) > 8 * MAX_MESSAGE_BYTES) throw outOfRange(`its size comes to ${size} bits`);
      const { bytes, runs, sizeInBits } = fieldBits(encoding, raw, size, shape.runs);
      this.#place({ name: owner.name, runs, bytes, weak: owner.weak }, start);
      return start + (shape.size ?? size ?? sizeInBits);
    }
    if (shape.kind === 'array') {
      const items = raw as readonly Value[];
      const count = this.#count(shape.count) ?? items.length;
      if (items.length !== count) throw badValue(`it has ${items.length} elements, and must have ${count}`);
      return items.reduce<number>((at, item) => this.#shape(shape.element, item, at, owner), start);
    }
    this.#scope.aggregates.push({ type: shape.type, raw: raw as Record<string, Value> });
    const end = shape.members.reduce(
      (at, { name, shape: member }) => naming(name, () => this.#shape(member, memberOf(raw, name) ?? null, at, owner)),
      start,
    );
    this.#scope.aggregates.pop();
    return end;
  }
}
