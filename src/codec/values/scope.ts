import { countMilliseconds } from '../../c3i/calendar.js';
import { isRecord, type DataType, type Operand, type SustainedCondition, type Value } from '../../model/index.js';
import type { Delays } from './delays.js';
import { holds, numberOf, type SampleReading } from './conditions.js';
import { badLayout, MAX_SAMPLES, NO_OPERAND, type MessageWarning } from '../faults.js';
import { toEng, type ConversionScope } from './to-eng.js';
import { memberOf, toRaw } from './to-raw.js';

/** Parameters and arguments may share a name, so an argument's key carries a mark that no name can. */
export function keyOf({ name, scope }: Pick<Operand, 'name' | 'scope'>): string {
  return scope === 'argument' ? `\0${name}` : name;
}

/** The samples of one parameter or argument in one message. */
export interface MessageSamples {
  readonly type: DataType;
  readonly raws: Value[];
  /** For each sample, whether it is invalid. Absent when none is. */
  invalid?: readonly boolean[];
}

export function descend(reading: SampleReading, step: string | number): SampleReading | undefined {
  const { type } = reading;
  const into = (value: Value): Value | undefined =>
    typeof step === 'number' ? (Array.isArray(value) ? (value as Value[])[step] : undefined) : memberOf(value, step);
  let inner: DataType | undefined;
  if (type.kind === 'aggregate') inner = type.members.find(({ name }) => name === step)?.type;
  if (type.kind === 'array') {
    inner = type.dimensions.length > 1 ? { ...type, dimensions: type.dimensions.slice(1) } : type.element;
  }
  const raw = into(reading.raw);
  return inner && raw !== undefined ? { ...reading, type: inner, raw, eng: into(reading.eng) ?? null } : undefined;
}

/** What a scope needs to know of its database. */
export interface OperandCatalog {
  /** The parameters that something reads, each with how many of its samples must be kept. */
  readonly watched: ReadonlyMap<string, number>;
  readonly delays: Delays;
  readonly parameterNames: ReadonlyMap<string, string>;
  /** The initial value of a parameter that no telemetry holds. */
  constantOf(name: string): { type: DataType; eng: Value } | undefined;
}

/** The state of a stream of messages: the values that conditions can read, and the findings on the message in hand. */
export class Scope implements ConversionScope {
  /** What is being worked on, for warnings. */
  subject = '';
  warnings: MessageWarning[] | undefined;
  /** When the message was made, where that is known. */
  seconds: number | undefined;
  readonly aggregates: ConversionScope['aggregates'] = [];
  /** Which of several samples is being converted. A switch with as many samples is read at the same one. */
  sample: { readonly index: number; readonly count: number } | undefined;
  /** The samples that this message holds further on. */
  ahead: ((key: string) => MessageSamples | undefined) | undefined;
  room = 0;

  readonly #since = new Map<SustainedCondition, number | undefined>();
  readonly #catalog: OperandCatalog | undefined;
  readonly #current = new Map<string, MessageSamples>();
  readonly #history = new Map<string, SampleReading[]>();
  /** The values whose calibration is under way, so that one which depends on itself reads its earlier sample. */
  readonly #converting = new Set<string>();
  /** The values that were read before this message gave them, and so came from an earlier one. */
  readonly #borrowed = new Set<string>();
  /** The code and subject of each warning on an operand that this message has. */
  readonly #told = new Set<string>();
  /** The containers inside this message whose arrival triggers a derivation. */
  readonly #arrived = new Set<string>();
  #timers: readonly SustainedCondition[] | undefined;
  /** Whether `#current`, `#borrowed`, `#told` or `#arrived` may hold anything. Most messages touch none of them. */
  #hasEntries = false;
  #spent = 0;

  constructor(catalog?: OperandCatalog) {
    this.#catalog = catalog;
  }

  /** Starts a message, or a new attempt at one, forgetting whatever the last one did not commit. */
  begin(): void {
    if (this.#hasEntries) this.#forget();
    if (this.aggregates.length > 0) this.aggregates.length = 0;
    this.warnings = this.sample = undefined;
    this.#spent = 0;
  }

  #forget(): void {
    if (this.#current.size > 0) this.#current.clear();
    if (this.#borrowed.size > 0) this.#borrowed.clear();
    if (this.#told.size > 0) this.#told.clear();
    if (this.#arrived.size > 0) this.#arrived.clear();
    this.#hasEntries = false;
  }

  /** Whether anything reads a value, so that it must be recorded. */
  isWatched({ key, isArgument }: { readonly key: string; readonly isArgument: boolean }): boolean {
    return isArgument || !!this.#catalog?.watched.has(key);
  }

  record(key: string, type: DataType, raw: Value): void {
    this.#hasEntries = true;
    const samples = this.#current.get(key);
    if (samples) samples.raws.push(raw);
    else this.#current.set(key, { type, raws: [raw] });
    if (this.#borrowed.size > 0 && this.#borrowed.delete(key)) {
      this.#warnOf(
        key,
        'codec-stale-operand',
        "it is needed before its place is known, so an earlier message's value is used",
      );
    }
  }

  markInvalid(key: string, flags: readonly boolean[]): void {
    const samples = this.#current.get(key);
    if (samples) samples.invalid = flags;
  }

  /** Whether this message has a sample of a watched parameter, as far as can be told yet. */
  isUpdated(key: string): boolean {
    return this.#current.has(key) || !!this.ahead?.(key);
  }

  markArrived(containers: readonly string[]): void {
    this.#hasEntries = true;
    for (const name of containers) this.#arrived.add(name);
  }

  hasArrived(container: string): boolean {
    return this.#arrived.has(container);
  }

  /** Keeps this message's values for later ones. */
  commit(): void {
    this.#timers ??= this.#catalog?.delays.timers ?? [];
    if (this.#timers.length > 0) this.#runTimers();
    if (this.#hasEntries && this.#current.size > 0) this.#keep();
  }

  /** A delay starts and stops in any message, whether or not that holds the value which it guards. */
  #runTimers(): void {
    const { warnings } = this;
    this.warnings = undefined;
    for (const timer of this.#timers ?? []) {
      this.#since.set(timer, holds(timer.condition, this) ? (this.#since.get(timer) ?? this.#now(timer)) : undefined);
    }
    this.warnings = warnings;
  }

  #keep(): void {
    const kept = [...this.#current].map(([key, samples]) => {
      const depth = this.#catalog?.watched.get(key) ?? 0;
      const first = Math.max(0, samples.raws.length - depth);
      const readings = samples.raws.slice(first).map((_, at) => this.#sample(key, samples, first + at, true));
      return [key, [...(this.#history.get(key) ?? []), ...readings].slice(-depth)] as const;
    });
    for (const [key, readings] of kept) if (readings.length > 0) this.#history.set(key, readings);
    this.#current.clear();
  }

  heldFor(condition: SustainedCondition): number | undefined {
    const now = this.#now(condition);
    const timer = this.#catalog?.delays.timerOf.get(condition) ?? condition;
    return now === undefined ? undefined : now - (this.#since.get(timer) ?? now);
  }

  #now({ clock }: SustainedCondition): number | undefined {
    const reading = clock && this.#find(clock);
    if (!reading) return this.seconds;
    const isInstant = reading.type.kind === 'absoluteTime' && typeof reading.eng === 'string';
    return isInstant ? countMilliseconds(reading.eng) / 1000 : numberOf(clock, this);
  }

  /** Counts samples against the limit, before any are read. */
  spend(count: number): number {
    this.#spent += count;
    if (this.#spent > MAX_SAMPLES) throw badLayout(`a count of ${count} takes the message past ${MAX_SAMPLES} samples`);
    return count;
  }

  warn(code: string, message: string): null {
    const { subject } = this;
    const last = this.warnings?.at(-1);
    if (last?.code !== code || last.subject !== subject) {
      (this.warnings ??= []).push({ code, subject, message: `${subject}: ${message}` });
    }
    return null;
  }

  /** Converts each of a field's samples in turn. */
  eachSample<From, To>(samples: readonly From[], convert: (sample: From, index: number) => To): To[] {
    const outer = this.sample;
    const results = samples.map((sample, index) => {
      this.sample = { index, count: samples.length };
      return convert(sample, index);
    });
    this.sample = outer;
    return results;
  }

  /** The warnings that name a value which was needed and not there. */
  get lacking(): MessageWarning[] {
    return this.warnings?.filter(({ code }) => code === NO_OPERAND) ?? [];
  }

  /** Adds each warning that this message does not have yet. */
  adopt(warnings: readonly MessageWarning[]): void {
    for (const warning of warnings) {
      const key = `${warning.code} ${warning.subject}`;
      if (!this.#told.has(key)) (this.warnings ??= []).push(warning);
      this.#told.add(key);
      this.#hasEntries = true;
    }
  }

  #warnOf(name: string, code: string, message: string): void {
    const subject = this.#catalog?.parameterNames.get(name) ?? name;
    this.adopt([{ code, subject, message: `${subject}: ${message}` }]);
  }

  /** Does some work whose warnings are for another step to give. */
  quietly<T>(work: () => T): T {
    const { warnings } = this;
    const told = [...this.#told];
    this.warnings = undefined;
    try {
      return work();
    } finally {
      this.warnings = warnings;
      this.#told.clear();
      for (const key of told) this.#told.add(key);
    }
  }

  read(operand: Operand): SampleReading | undefined {
    return this.#warnIfAbsent(operand, this.#find(operand));
  }

  /** As a formula reads: of several samples in this message, instance 0 is the first. */
  readFirst(operand: Operand): SampleReading | undefined {
    const outer = this.sample;
    const samples = this.#current.get(operand.name) ?? this.ahead?.(operand.name);
    this.sample = { index: 0, count: samples?.raws.length ?? 1 };
    const reading = this.read(operand);
    this.sample = outer;
    return reading;
  }

  /** As a formula reads its own parameter: from earlier messages, or else its initial value. */
  readEarlier(operand: Operand): SampleReading | undefined {
    const { name, instance = 0 } = operand;
    const reading = instance > 0 ? undefined : (this.#history.get(name)?.at(instance - 1) ?? this.#constant(name));
    return this.#warnIfAbsent(operand, reading);
  }

  #warnIfAbsent(operand: Operand, reading: SampleReading | undefined): SampleReading | undefined {
    if (!reading)
      this.#warnOf(
        operand.name,
        NO_OPERAND,
        'it has no value yet, so a condition on it is false, and a formula gives none',
      );
    return reading;
  }

  #find(operand: Operand): SampleReading | undefined {
    let reading = operand.scope === 'member' ? this.#member(operand) : this.#whole(operand);
    for (const step of operand.path ?? []) reading &&= descend(reading, step);
    return reading;
  }

  #member({ name, on }: Operand): SampleReading | undefined {
    const owner = this.aggregates.findLast(({ raw }) => isRecord(raw) && Object.hasOwn(raw, name));
    const type = owner?.type.members.find((member) => member.name === name)?.type;
    return type && this.#reading(`\0\0${name}`, type, owner?.raw[name] ?? null, on === 'eng');
  }

  #whole(operand: Operand): SampleReading | undefined {
    const key = keyOf(operand);
    const { on, instance = 0 } = operand;
    const own = on === 'eng' && this.#converting.has(key);
    const passed = own ? undefined : this.#current.get(key);
    const samples = passed ?? (own ? undefined : this.ahead?.(key));
    const count = samples?.raws.length ?? 0;
    const latest =
      this.sample?.count === count ? this.sample.index : passed || this.sample || count === 0 ? count - 1 : 0;
    const at = instance > 0 ? instance : latest + instance;
    if (samples?.raws[at] !== undefined) return this.#sample(key, samples, at, on === 'eng');
    if (at >= 0) return undefined;
    const earlier = this.#history.get(key)?.at(at);
    if (earlier && instance === 0 && !own) {
      this.#borrowed.add(key);
      this.#hasEntries = true;
    }
    return earlier ?? this.#constant(key);
  }

  #constant(key: string): SampleReading | undefined {
    const constant = this.#catalog?.constantOf(key);
    if (!constant) return undefined;
    return { ...constant, raw: toRaw(constant.type, constant, new Scope()) };
  }

  #sample(key: string, { type, raws, invalid }: MessageSamples, at: number, withEng: boolean): SampleReading {
    const reading = this.#reading(key, type, raws[at] ?? null, withEng);
    return invalid?.[at] ? { ...reading, isInvalid: true } : reading;
  }

  #reading(key: string, type: DataType, raw: Value, withEng: boolean): SampleReading {
    if (!withEng || this.#converting.has(key)) return { type, raw, eng: null };
    // A value's other warnings are given when it is converted for its own sake.
    const { warnings } = this;
    this.warnings = undefined;
    this.#converting.add(key);
    const eng = toEng(type, raw, this);
    this.#converting.delete(key);
    const { lacking } = this;
    this.warnings = warnings;
    for (const warning of lacking) (this.warnings ??= []).push(warning);
    return { type, raw, eng };
  }
}
