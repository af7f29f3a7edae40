import type { Catalog } from '../../../../codec/catalog.js';
import { resultOrFault } from '../../../../codec/faults.js';
import type { MessagePlan, ValueSlot } from '../../../../codec/plan.js';
import { holds, numberOf } from '../../../../codec/values/conditions.js';
import { Scope } from '../../../../codec/values/scope.js';
import type { ValueShape } from '../../../../layout/index.js';
import { findMember, leafName, operandsOf, type Condition, type Item, type Operand } from '../../../../model/index.js';
import type { HeldFindings } from './findings.js';
import { translateCondition, type OperandSource } from './operands.js';
import { findValuePath, type PlacedValue, type ValueReading } from './placed-value.js';
import { placeAtBit } from './places.js';
import type { PacketRoute } from './route.js';
import { ValueDeclarer } from './values.js';

/** The sample of a parameter that is being read, and the way down to a scalar in it. */
export type SampleAddress = Pick<PlacedValue, 'slot' | 'sample' | 'steps'>;

const makeKey = (slotKey: string, sample: number, steps: readonly unknown[]): string =>
  JSON.stringify([slotKey, sample, steps]);

/** The scalar at some steps below a shape of fixed size, and its offset. */
function descendShape(
  shape: ValueShape,
  steps: readonly (string | number)[],
): { shape: ValueShape; offset: number } | undefined {
  const [step, ...below] = steps;
  if (step === undefined || shape.kind === 'scalar') return step === undefined ? { shape, offset: 0 } : undefined;
  let offset = 0;
  let inner: ValueShape | undefined;
  if (shape.kind === 'array' && typeof step === 'number' && step < Number(shape.count)) {
    inner = shape.element;
    offset = step * (inner.size ?? 0);
  }
  for (const member of shape.kind === 'aggregate' ? shape.members : []) {
    if (member.name === step) inner = member.shape;
    if (!inner) offset += member.shape.size ?? 0;
  }
  const found = inner && descendShape(inner, below);
  return found && { shape: found.shape, offset: offset + found.offset };
}

/** The values that a route has passed. It finds an operand among them as the decoder would. */
export class SampleStore {
  readonly #values = new Map<string, PlacedValue>();
  readonly #counts = new Map<string, number>();
  /** Undefined while a value is being declared, so that one which depends on itself is not found. */
  readonly #readings = new Map<PlacedValue, ValueReading | undefined>();
  #isComplete = false;

  constructor(
    readonly plan: MessagePlan,
    readonly catalog: Catalog,
    readonly route: PacketRoute,
    readonly findings: HeldFindings,
  ) {}

  /** The index of a parameter's next sample. */
  countSamples({ key }: Pick<ValueSlot, 'key'>): number {
    return this.#counts.get(key) ?? 0;
  }

  endSample(slot: ValueSlot): void {
    this.#counts.set(slot.key, this.countSamples(slot) + 1);
  }

  /** What a scalar owes to its parameter: a description, and a name for warnings. */
  describe({ slot, steps }: Pick<SampleAddress, 'slot' | 'steps'>): Pick<PlacedValue, 'about' | 'report'> {
    const item: Item = this.catalog.layout.parameters.get(slot.key) ?? { name: slot.name };
    const member = findMember(
      slot.type,
      steps.filter((step) => typeof step === 'string'),
    );
    const { shortDescription, longDescription } = member ?? item;
    const about = { name: leafName(slot.key, steps), shortDescription, longDescription, source: item.source };
    return { about, report: this.findings.about(about) };
  }

  add(value: PlacedValue): void {
    this.#values.set(makeKey(value.slot.key, value.sample, value.steps), value);
  }

  /** Declares every value, now that its switches and its number of samples are known. */
  complete(): void {
    this.#isComplete = true;
    for (const value of this.#values.values()) this.#findReading(value);
  }

  /** `within` is the scalar or the array that is being read, whose fellow members an operand may name. */
  asSource(within?: SampleAddress): OperandSource {
    return {
      route: this.route,
      findValue: (operand) => this.#findValue(operand, within),
      findReading: (value) => this.#findReading(value),
      judgeConstant: (condition) => this.#judgeConstant(condition),
      findConstant: (operand) => (this.#isConstant(operand) ? numberOf(operand, new Scope(this.catalog)) : undefined),
    };
  }

  #isConstant({ name, scope }: Operand): boolean {
    return !scope && this.catalog.constantOf(name) !== undefined;
  }

  #judgeConstant(condition: Condition): boolean | undefined {
    if (condition.kind !== 'comparison' && condition.kind !== 'periodic') return undefined;
    if (!operandsOf(condition).every((operand) => this.#isConstant(operand))) return undefined;
    const outcome = resultOrFault(() => holds(condition, new Scope(this.catalog)));
    return typeof outcome === 'boolean' ? outcome : undefined;
  }

  #findValue(
    { name, scope, path = [], instance = 0 }: Operand,
    within: SampleAddress | undefined,
  ): PlacedValue | undefined {
    if (scope) return scope === 'member' && within ? this.#findMember([name, ...path], within) : undefined;
    const count = this.countSamples({ key: name });
    if (count === 0) return instance === 0 ? this.#findAhead(name, path) : undefined;
    // A switch with as many samples as the value that it calibrates is read at the same one.
    const isPaired = this.#isComplete && within && this.countSamples(within.slot) === count;
    const latest = isPaired ? within.sample : count - 1;
    return this.#values.get(makeKey(name, instance > 0 ? instance : latest + instance, path));
  }

  #findMember(path: readonly (string | number)[], { slot, sample, steps }: SampleAddress): PlacedValue | undefined {
    for (let depth = steps.length - 1; depth >= 0; depth--) {
      const found = this.#values.get(makeKey(slot.key, sample, [...steps.slice(0, depth), ...path]));
      if (found) return found;
    }
    return undefined;
  }

  #findAhead(key: string, steps: readonly (string | number)[]): PlacedValue | undefined {
    const step = this.plan.fixedFields.get(key);
    const found = step && descendShape(step.part.shape, steps);
    if (step?.at === undefined || found?.shape.kind !== 'scalar' || !found.shape.encoding) return undefined;
    const { type, encoding, runs } = found.shape;
    const address = { slot: step.part.slot, sample: 0, steps };
    return { ...address, ...this.describe(address), type, encoding, runs, place: placeAtBit(step.at + found.offset) };
  }

  #findReading(value: PlacedValue): ValueReading | undefined {
    if (this.#readings.has(value)) return this.#readings.get(value);
    const { slot, type } = value;
    const isSwitched = type.contextCalibrators ?? (type.kind === 'enumerated' && type.contextStates);
    if (!this.#isComplete && (isSwitched || slot.samples === 'several')) return undefined;
    const isPassed = this.#values.get(makeKey(slot.key, value.sample, value.steps)) === value;
    if (!isPassed) return undefined;

    this.#readings.set(value, undefined);
    const path = findValuePath(value, slot.samples === 'list' || this.countSamples(slot) > 1);
    const source = this.asSource(value);
    const reading = new ValueDeclarer(value, path, this.route, (when) => translateCondition(when, source)).write();
    this.#readings.set(value, reading);
    return reading;
  }
}
