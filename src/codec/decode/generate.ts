import { spanOf, type IfFixed, type ValueShape } from '../../layout/index.js';
import { XtcekitError, type Encoding, type IntegerValue, type Numeric, type Value } from '../../model/index.js';
import { EXACT_BITS, gather, readBits, readUnsigned, type Window } from '../values/bits.js';
import { CheckLedger } from '../checks/ledger.js';
import { listChecks } from '../checks/bind.js';
import { verifyChecks } from '../checks/verify.js';
import { compute } from '../values/computations.js';
import { countOf, holds, needsRoom, offsetOf } from '../values/conditions.js';
import { about, badLayout, resultOrFault } from '../faults.js';
import { requireEncoding, type BoundGroup, type BoundStep, type MessagePlan, type ValueSlot } from '../plan.js';
import { fieldReader, measureString } from '../values/read-field.js';
import { Scope } from '../values/scope.js';
import { SourceBuilder } from './source-builder.js';
import type { Catalog } from '../catalog.js';
import { toRaw } from '../values/to-raw.js';
import { sameRaw } from '../values/write-field.js';
import type { DecodingSession } from './session.js';

/** Past this many, values are kept in an array, since each local variable takes room on the stack. */
const MAX_LOCAL_SLOTS = 1000;

function outside({ sizeInBits }: Window, offset: number, size: number): never {
  if (offset < 0) throw badLayout(`it would start at bit ${offset}`);
  throw new XtcekitError('decode-too-short', `it needs ${offset + size} bits, and the message has ${sizeInBits}`);
}

/** A hidden argument identifies its command, so any other sample rules the message out. */
function identityTest(
  { hidden, type, initialValue: eng }: ValueSlot,
  catalog: Catalog,
): ((raw: Value) => boolean) | undefined {
  if (!hidden || eng === undefined) return undefined;
  const expected = toRaw(type, { eng }, new Scope(catalog));
  // At the end of a valid range, the encoder rounds inward.
  const sent = resultOrFault(() => toRaw(type, { eng }, new Scope(catalog), true));
  return (raw) => sameRaw(type, raw, expected) || (!(sent instanceof XtcekitError) && sameRaw(type, raw, sent));
}

/** Reads one sample that starts at a given bit. */
export type SampleReader = (window: Window, offset: number) => Value;

/**
 * Writes the code that reads one message's raw values. It returns undefined when the message is another one.
 * In that code `w` is the window, `v`, `o` and `n` are its view, start and size, `p` is the bit after the last
 * entry, and `i` is the constant that names the entry in hand.
 */
export class ReaderGenerator {
  readonly code = new SourceBuilder();
  readonly #scope: Scope;
  readonly #session: DecodingSession;
  readonly #inArray: boolean;
  /** The constant that holds the ledger, in a message with checks. Others pay nothing for them. */
  #ledger: string | undefined;

  constructor(session: DecodingSession, slotCount: number) {
    this.#scope = session.scope;
    this.#session = session;
    this.#inArray = slotCount > MAX_LOCAL_SLOTS;
  }

  /** Where a slot's value of some kind is kept: `r` is raw, `e` engineering, and `t` is free for the sink. */
  holder(kind: 'r' | 'e' | 't', { index }: ValueSlot): string {
    return this.#inArray ? `${kind}[${index}]` : `${kind}${index}`;
  }

  declare({ index }: ValueSlot): void {
    if (!this.#inArray) this.code.line(`let r${index}, e${index}, t${index};`);
  }

  /** Afterwards each raw holder has a sample, a list of them or undefined, and `p` is the end of the message. */
  message(plan: MessagePlan): void {
    const { code } = this;
    const { signature, criteria } = plan.message;
    code.line('const v = w.view, o = w.start, n = w.sizeInBits; let p = 0, z = 0, i = 0;');
    for (const { offset, sizeInBits, value } of signature) {
      const bits = this.#unsigned(offset, sizeInBits);
      code.line(`if (n < ${code.integer(offset + sizeInBits)} || ${bits} !== ${code.integer(value)}) return;`);
    }
    if (this.#inArray) code.line('const r = [], e = [], t = [];');
    for (const slot of plan.slots) {
      this.declare(slot);
      if (slot.samples !== 'one' || this.#inArray)
        code.line(`${this.holder('r', slot)} = ${slot.samples === 'one' ? 'undefined' : '[]'};`);
    }
    // A check covers its source's layout, so in a DEM it is a value like any other.
    if (plan.holdsChecks && !plan.message.topic) this.#ledger = code.constant(new CheckLedger());
    if (this.#ledger) code.line(`${this.#ledger}.begin();`);
    code.line(`try { p = ${code.integer(plan.origin)};`);
    const inherited = plan.body.steps.length - plan.message.container.entries.length;
    this.#group(plan.body, 'n', inherited, () => {
      code.line(`i = ${code.indexOf('its criteria')};`);
      if (criteria) code.line(`if (!${this.#call(holds, criteria)}) return;`);
      if (!plan.message.command) code.line(`${code.constant(this.#session)}.matched = true;`);
    });
    code.line(`} catch (error) { throw ${code.constant(about)}(k[i], error); }`);
    if (this.#ledger) code.line(`${code.constant(verifyChecks)}(${this.#ledger}, w, ${code.constant(this.#scope)});`);
  }

  /** Compiles the reading of one sample, in place of a whole message. */
  sample(shape: ValueShape): SampleReader {
    this.code.line('const v = w.view, o = w.start, n = w.sizeInBits; let z = 0, value;');
    this.#shape(shape, undefined, (value) => `value = ${value};`);
    this.code.line('return value;');
    return this.code.compile('w, p');
  }

  #call(action: unknown, argument: unknown): string {
    return `${this.code.constant(action)}(${this.code.constant(argument)}, ${this.code.constant(this.#scope)})`;
  }

  #number(value: IntegerValue, evaluate = countOf): string {
    return typeof value === 'number' ? this.code.integer(value) : this.#call(evaluate, value);
  }

  /** A literal for a fixed place or size, else the variable that holds it. */
  #literalOr(variable: 'p' | 'z', value: IfFixed): string {
    return value === undefined ? variable : this.code.integer(value);
  }

  #check(at: IfFixed, size: IfFixed): void {
    const start = this.#literalOr('p', at);
    const length = this.#literalOr('z', size);
    const early = at === undefined || at < 0 ? `${start} < 0 || ` : '';
    this.code.line(`if (${early}${start} + ${length} > n) ${this.code.constant(outside)}(w, ${start}, ${length});`);
  }

  #unsigned(at: IfFixed, size: number): string {
    const { code } = this;
    const span = at === undefined ? Infinity : (at & 7) + size;
    if (at === undefined || span > 32 || size < 1 || !Number.isInteger(size)) {
      const read = code.constant(size <= EXACT_BITS ? readBits : readUnsigned);
      return `${read}(w, ${this.#literalOr('p', at)}, ${code.integer(size)})`;
    }
    const [byte, width] = [`o + ${at >> 3}`, Math.ceil(span / 8) * 8];
    const word = width === 24 ? `(v.getUint16(${byte}) << 8 | v.getUint8(${byte} + 2))` : `v.getUint${width}(${byte})`;
    return size === width ? word : `(${word} >>> ${width - span} & ${2 ** size - 1})`;
  }

  /** An expression for the common encodings, which need no call. */
  #inline(encoding: Encoding, at: IfFixed): string | undefined {
    if (encoding.bitOrder || (encoding.kind !== 'integer' && encoding.kind !== 'float')) return undefined;
    const { form, sizeInBits: size, byteOrder } = encoding;
    const getter = { unsigned: 'Uint', twosComplement: 'Int', ieee754: 'Float' }[form as string];
    const widths = form === 'ieee754' ? [32, 64] : [8, 16, 32];
    if (getter && at !== undefined && at % 8 === 0 && widths.includes(size) && typeof byteOrder !== 'object') {
      return `v.get${getter}${size}(o + ${at / 8}, ${byteOrder === 'littleEndian'})`;
    }
    if (byteOrder) return undefined;
    if (form === 'unsigned') return this.#unsigned(at, size);
    const shift = this.code.integer(32 - size);
    return form === 'twosComplement' && size <= 32
      ? `(${this.#unsigned(at, size)} << ${shift} >> ${shift})`
      : undefined;
  }

  /** With no `at`, reads at `p` and moves it on. */
  #shape(shape: ValueShape, at: IfFixed, store: (value: string) => string): void {
    const { code } = this;
    if (shape.kind === 'scalar') {
      const { runs, size } = shape;
      const encoding = requireEncoding(shape);
      if (size === undefined && encoding.sizeInBits !== undefined)
        code.line(`z = ${this.#number(encoding.sizeInBits)};`);
      else if (size === undefined) code.line(`z = ${code.constant(measureString)}(${code.constant(encoding)}, w, p);`);
      this.#check(at, size);
      const start = this.#literalOr('p', at);
      const length = this.#literalOr('z', size);
      if (this.#ledger && shape.type.checks) code.line(`${this.#ledger}.add(k[i], ${code.constant(shape)}, ${start});`);
      const inline = runs ? undefined : this.#inline(encoding, at);
      code.line(store(inline ?? `${code.constant(fieldReader(encoding, runs))}(w, ${start}, ${length})`));
      if (at === undefined) code.line(`p += ${length};`);
      return;
    }
    const [value, scope] = [code.variable(), code.constant(this.#scope)];
    if (at !== undefined) code.line(`p = ${code.integer(at)};`);
    if (shape.kind === 'array') {
      code.line(`{ const ${value} = [];`);
      this.#loop(shape.count, 0, () => this.#shape(shape.element, undefined, (item) => `${value}.push(${item});`));
    } else {
      code.line(`{ let ${value} = Object.create(null);`);
      code.line(`${scope}.aggregates.push({ type: ${code.constant(shape.type)}, raw: ${value} });`);
      for (const member of shape.members) {
        this.#shape(member.shape, undefined, (item) => `${value}[${code.constant(member.name)}] = ${item};`);
      }
      code.line(`${scope}.aggregates.pop(); ${value} = { ...${value} };`);
    }
    code.line(`${store(value)} }`);
  }

  #loop(count: IntegerValue, gap: IntegerValue, body: () => void): void {
    const { code } = this;
    const left = code.variable();
    code.line(
      `for (let ${left} = ${code.constant(this.#scope)}.spend(${this.#number(count)}); ${left} > 0; ${left}--) {`,
    );
    body();
    if (gap !== 0) code.line(`if (${left} > 1) p += ${this.#number(gap, offsetOf)};`);
    code.line('}');
  }

  #store(slot: ValueSlot, value: string): string {
    const { code } = this;
    const holder = this.holder('r', slot);
    const sample = slot.samples === 'one' ? holder : `${holder}.at(-1)`;
    const identity = identityTest(slot, this.#session.catalog);
    const record = `${code.constant(this.#scope)}.record`;
    return [
      slot.samples === 'one' ? `${holder} = ${value};` : `${holder}.push(${value});`,
      this.#scope.isWatched(slot)
        ? `${record}(${code.constant(slot.key)}, ${code.constant(slot.type)}, ${sample});`
        : '',
      identity ? `if (!${code.constant(identity)}(${sample})) return;` : '',
    ].join(' ');
  }

  #part({ part, name, arrivals }: BoundStep, at: IfFixed, end: string): void {
    const { code } = this;
    if (arrivals) code.line(`${code.constant(this.#scope)}.markArrived(${code.constant(arrivals)});`);
    if (part.kind === 'value') {
      const { slot, shape } = part;
      // A value that is not needed is stepped over, where its size is fixed.
      const isRead = this.#session.wants(slot) || this.#scope.isWatched(slot) || listChecks(slot.type).length > 0;
      if (isRead || shape.size === undefined) return this.#shape(shape, at, (value) => this.#store(slot, value));
      this.#check(at, shape.size);
      return at === undefined ? code.line(`p += ${code.integer(shape.size)};`) : undefined;
    }
    if (part.kind === 'refusal') return code.line(`throw ${code.constant(part.error)};`);
    if (part.kind === 'group') {
      if (at !== undefined) code.line(`p = ${code.integer(at)};`);
      if (!part.runs) return this.#group(part, end);
      const joined = code.variable();
      this.#check(undefined, spanOf(part.runs));
      code.line(`{ const ${joined} = ${code.constant(gather)}(w, p, ${code.constant(part.runs)});`);
      code.line(`{ const w = ${joined}, v = w.view, o = 0, n = w.sizeInBits; let p = 0;`);
      this.#group(part, 'n');
      return code.line(`} p += ${code.integer(spanOf(part.runs))}; }`);
    }
    this.#check(at, part.sizeInBits);
    const bits = this.#unsigned(at, part.sizeInBits);
    if (part.kind === 'fixed') code.line(`if (${bits} !== ${code.integer(part.value)}) return;`);
    else {
      const verify = (window: Window, offset: number, found: Numeric): void => {
        const expected = compute(part, window, offset);
        this.#scope.subject = name;
        if (found !== expected)
          this.#scope.warn('decode-computed-differs', `it holds ${found}, and should hold ${expected}`);
      };
      code.line(`${code.constant(verify)}(w, ${this.#literalOr('p', at)}, ${bits});`);
    }
    if (at === undefined) code.line(`p += ${code.integer(part.sizeInBits)};`);
  }

  #samples(step: BoundStep, at: IfFixed, end: string): void {
    if (!step.repeat) return this.#part(step, at, end);
    if (at !== undefined) this.code.line(`p = ${this.code.integer(at)};`);
    this.#loop(step.repeat.count, step.repeat.gap, () => this.#part(step, undefined, end));
  }

  /** `holderEnd` is an expression for the end of whatever holds the group. */
  #group(group: BoundGroup, holderEnd: string, pauseAt = -1, pause?: () => void): void {
    const { code } = this;
    const { steps, statedSize } = group;
    const [start, furthest] = [code.variable(), code.variable()];
    const stated = statedSize === undefined ? undefined : `${start} + ${this.#number(statedSize)}`;
    const end = stated ?? holderEnd;
    // Where every place is known, nothing needs to follow the cursor.
    const isFixed = steps.every(({ at, size, condition }) => at !== undefined && size !== undefined && !condition);
    const extent = isFixed ? steps.reduce((most, { at = 0, size = 0 }) => Math.max(most, at + size), 0) : 0;
    code.line(`{ const ${start} = p; let ${furthest} = Math.max(p, ${code.integer(extent)});`);
    if (this.#ledger) code.line(`${this.#ledger}.open(${code.constant(group)}, p);`);
    steps.forEach((step, index) => {
      const { at, size, from, condition } = step;
      if (index === pauseAt) pause?.();
      code.line(`i = ${code.indexOf(step.name)};`);
      if (isFixed) return this.#samples(step, at, end);
      if (condition && needsRoom(condition)) code.line(`${code.constant(this.#scope)}.room = n - p;`);
      code.line(condition ? `if (${this.#call(holds, condition)}) {` : '{');
      const offset = this.#number(step.offset, offsetOf);
      if (from === 'end') code.line(`p = ${end} - ${offset} - ${code.integer(size ?? 0)};`);
      else code.line(`p = ${from === 'start' ? start : 'p'} + ${offset};`);
      if (at === undefined || size === undefined) this.#samples(step, undefined, end);
      else {
        this.#samples(step, at, end);
        code.line(`p = ${code.integer(at + size)};`);
      }
      code.line(`if (p > ${furthest}) ${furthest} = p; }`);
    });
    if (steps.length === pauseAt) pause?.();
    code.line(`p = ${stated === undefined ? furthest : pause ? `Math.max(${furthest}, ${stated})` : stated}; }`);
    if (this.#ledger) code.line(`${this.#ledger}.close(p);`);
  }
}
