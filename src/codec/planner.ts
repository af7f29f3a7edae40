import { inheritanceChain, MAX_CONTAINER_DEPTH, MAX_FLAT_FIELDS, spanOf } from '../layout/index.js';
import {
  byQualifiedName,
  isScalarType,
  leavesOf,
  qualifiedName,
  XtcekitError,
  type Argument,
  type ArgumentEntry,
  type BitRun,
  type Container,
  type DataType,
  type Encoding,
  type Entry,
  type IntegerValue,
  type ParameterEntry,
} from '../model/index.js';
import { valueRuns } from './values/bit-order.js';
import { sizeOfRuns } from './values/bits.js';
import type { Catalog, Message } from './catalog.js';
import { contentOffset } from './framing/dem-header.js';
import { badLayout, notRun, unsupported } from './faults.js';
import { floatFormat } from './values/floats.js';
import type { Field, Group, Part, Plan, Shape, Slot, Step } from './plan.js';
import { keyOf } from './values/scope.js';
import { descendantEntries } from './payloads.js';

const MAX_INTEGER_BITS = 1024;

/** What depends on the message is NaN while planning, so that the doubt spreads by arithmetic. */
const fixed = (value: IntegerValue | undefined): number => (typeof value === 'number' ? value : NaN);
const known = (value: number): number | undefined => (Number.isNaN(value) ? undefined : value);

function withEncoding(type: DataType, encoding: Encoding): DataType {
  if (isScalarType(type)) return { ...type, encoding };
  if (type.kind === 'array') return { ...type, element: withEncoding(type.element, encoding) };
  return { ...type, members: type.members.map((member) => ({ ...member, type: withEncoding(member.type, encoding) })) };
}

export function shapeOf(type: DataType, runs?: readonly BitRun[]): Shape {
  if (type.kind === 'array') {
    return type.dimensions.reduceRight<Shape>(
      (element, count) => ({ kind: 'array', count, element, size: known(fixed(count) * fixed(element.size)) }),
      shapeOf(type.element, runs),
    );
  }
  if (type.kind === 'aggregate') {
    const members = type.members.map(({ name, type }) => ({ name, shape: shapeOf(type, runs) }));
    return {
      kind: 'aggregate',
      type,
      members,
      size: known(members.reduce((sum, { shape }) => sum + fixed(shape.size), 0)),
    };
  }
  const { encoding } = type;
  if (!encoding) throw unsupported('it has no encoding');
  const size = fixed(encoding.sizeInBits);
  if (encoding.kind === 'float') floatFormat(encoding);
  if (size < 0 || (encoding.kind === 'integer' && !(size >= 1 && size <= MAX_INTEGER_BITS))) {
    throw unsupported(`a size of ${size} bits is not supported`);
  }
  if (encoding.kind === 'integer' || encoding.kind === 'float') valueRuns(encoding, size);
  if (runs && sizeOfRuns(runs) !== size && !Number.isNaN(size)) {
    throw badLayout(`its pieces hold ${sizeOfRuns(runs)} bits, and its encoding has ${size}`);
  }
  return { kind: 'scalar', encoding, runs, size: runs ? spanOf(runs) : known(size) };
}

export function sizeOfPart(part: Part): number | undefined {
  if (part.kind === 'field') return part.shape.size;
  return part.kind === 'group' ? part.size : part.kind === 'refusal' ? undefined : part.sizeInBits;
}

/** What the entries that include a container say of its fields. */
interface Setting {
  readonly depth: number;
  readonly repeated: boolean;
  readonly optional: boolean;
}

function nameOf(entry: Entry): string {
  if (entry.kind === 'parameter') return entry.parameter;
  if (entry.kind === 'argument') return entry.argument;
  if (entry.kind === 'container') return entry.container;
  return entry.kind === 'opaque' ? 'an entry' : (entry.name ?? `a ${entry.kind} field`);
}

/** A place that counts back from the next entry, restated from whatever that entry counts from. */
function beforeNext(step: Step, next: Step | undefined): Step {
  const [gap, size, nextSize] = [fixed(step.offset), fixed(step.size), fixed(next?.size)];
  const offset = !next ? gap : fixed(next.offset) + (next.from === 'end' ? nextSize + gap : -gap - size);
  if (next?.from === 'previous' || Number.isNaN(offset + size)) {
    const error = unsupported('it is placed before the next entry, and one of the two has no fixed place or size');
    return { ...step, from: 'previous', offset: 0, part: { kind: 'refusal', error } };
  }
  return { ...step, from: next?.from ?? 'end', offset };
}

function checkStepCount(count: number, { source }: Entry): void {
  if (count > MAX_FLAT_FIELDS)
    throw new XtcekitError('layout-too-large', `a message expands past ${MAX_FLAT_FIELDS} fields`, source);
}

/** Refuses containers that multiply before any is planned, by counting each only once. Cycles are left to the planner. */
function countSteps(container: Container, catalog: Catalog, counts = new Map<Container, number>(), depth = 0): number {
  const { containers } = catalog.layout;
  const counted = depth > MAX_CONTAINER_DEPTH ? 0 : counts.get(container);
  if (counted !== undefined) return counted;
  counts.set(container, 0);
  let count = 0;
  for (const entry of inheritanceChain(container, containers).flatMap((link) => link.entries)) {
    const included = entry.kind === 'container' ? containers.get(entry.container) : undefined;
    checkStepCount((count += 1 + (included ? countSteps(included, catalog, counts, depth + 1) : 0)), entry);
  }
  counts.set(container, count);
  return count;
}

class Planner {
  readonly slots = new Map<string, Slot>();
  readonly #catalog: Catalog;
  readonly #arguments: ReadonlyMap<string, Argument>;
  readonly #open = new Set<Container>();
  #steps = 0;

  constructor(catalog: Catalog, message: Message) {
    this.#catalog = catalog;
    this.#arguments = byQualifiedName(message.arguments);
  }

  group(container: Container, setting: Setting, runs?: readonly BitRun[]): Group {
    if (setting.depth > MAX_CONTAINER_DEPTH) {
      const message = `container ${qualifiedName(container)} includes itself, or nests deeper than ${MAX_CONTAINER_DEPTH}`;
      throw new XtcekitError('container-cycle', message, container.source);
    }
    const own = inheritanceChain(container, this.#catalog.layout.containers).flatMap((link) => link.entries);
    // A payload that one of its own descendants includes is read there as it is defined.
    const varies = setting.depth > 0 && !this.#open.has(container);
    const entries = varies ? own.concat(descendantEntries(container, this.#catalog.payloads)) : own;
    if (varies) this.#open.add(container);
    const steps = entries.map((entry) => this.#step(entry, setting));
    if (varies) this.#open.delete(container);
    for (let at = steps.length - 1; at >= 0; at--) {
      const step = steps[at];
      if (step && entries[at]?.position?.from === 'nextEntry') steps[at] = beforeNext(step, steps[at + 1]);
    }
    const statedSize = container.sizeInBits;
    const size = runs ? spanOf(runs) : statedSize === undefined ? locate(steps, 0).end : fixed(statedSize);
    return { kind: 'group', steps, statedSize, runs, size: known(size) };
  }

  #step(entry: Entry, outer: Setting): Step {
    checkStepCount(++this.#steps, entry);
    const { position, condition } = entry;
    const repeat = entry.repeat?.count === 1 ? undefined : entry.repeat;
    const count = repeat ? fixed(repeat.count) : 1;
    const optional = outer.optional || !!condition || !(count > 0);
    let part = this.#part(entry, { depth: outer.depth + 1, repeated: outer.repeated || !!repeat, optional });
    const size =
      count === 0 ? 0 : known(count * fixed(sizeOfPart(part)) + (repeat ? (count - 1) * fixed(repeat.gap) : 0));
    const from = position?.from === 'containerStart' ? 'start' : position?.from === 'containerEnd' ? 'end' : 'previous';
    if (from === 'end' && size === undefined && part.kind !== 'refusal') {
      part = {
        kind: 'refusal',
        error: unsupported('it is placed from the end of its container, and has no fixed size'),
      };
    }
    const name = part.kind === 'field' ? part.slot.name : nameOf(entry);
    return { name, part, from, offset: position?.offset ?? 0, repeat, condition, size };
  }

  #part(entry: Entry, setting: Setting): Part {
    if (entry.kind === 'fixed' || entry.kind === 'computed') return entry;
    if (entry.kind === 'opaque') return { kind: 'refusal', error: notRun(entry) };
    if (entry.kind === 'container') {
      const included = this.#catalog.layout.containers.get(entry.container);
      return included
        ? this.group(included, setting, entry.runs)
        : { kind: 'refusal', error: badLayout('it is not defined') };
    }
    try {
      return this.#field(entry, setting);
    } catch (error) {
      if (error instanceof XtcekitError) return { kind: 'refusal', error };
      throw error;
    }
  }

  #field(entry: ParameterEntry | ArgumentEntry, { repeated, optional }: Setting): Part {
    const [name, isArgument] = [nameOf(entry), entry.kind === 'argument'];
    const item = (isArgument ? this.#arguments : this.#catalog.layout.parameters).get(name);
    if (!item) throw badLayout('it is not defined');
    const { encoding, dimensions, runs } = entry;
    const sized = item.type.kind === 'array' && dimensions ? { ...item.type, dimensions } : item.type;
    const type = encoding ? withEncoding(sized, encoding) : sized;
    // Pieces belong to each scalar where they add up to one, and else to the whole array or aggregate.
    const whole =
      runs && !isScalarType(type) && leavesOf(type).some((leaf) => leaf.type.encoding?.sizeInBits !== sizeOfRuns(runs));
    const shape = shapeOf(type, whole ? undefined : runs);

    const key = keyOf({ name, scope: isArgument ? 'argument' : undefined });
    let slot = this.slots.get(key);
    if (slot) {
      slot.samples = repeated || slot.samples === 'list' ? 'list' : 'several';
      slot.optional &&= optional;
    } else {
      const plain = isArgument ? name : (this.#catalog.parameterNames.get(name) ?? name);
      slot = {
        index: this.slots.size,
        key,
        name: !isArgument && this.#arguments.has(plain) ? `/${name}` : plain,
        type,
        initialValue: item.initialValue ?? type.initialValue,
        isArgument,
        hidden: 'hidden' in item && !!item.hidden,
        samples: repeated ? 'list' : 'one',
        optional,
      };
      this.slots.set(key, slot);
    }
    const part: Field = { kind: 'field', slot, shape };
    if (!whole) return part;
    const step: Step = { name: slot.name, part, from: 'start', offset: 0, size: shape.size };
    return { kind: 'group', steps: [step], runs, size: spanOf(runs) };
  }
}

/** Gives each step its place in a group that starts at `start`, and finds the bit after the furthest. */
function locate(steps: readonly Step[], start: number, deep = false): { steps: Step[]; end: number } {
  let [cursor, end] = [start, start];
  const located = steps.map((step) => {
    const at = (step.from === 'start' ? start : step.from === 'previous' ? cursor : NaN) + fixed(step.offset);
    cursor = step.condition ? NaN : at + fixed(step.size);
    end = Math.max(end, cursor);
    const { part } = step;
    const opened = deep && part.kind === 'group' && !part.runs && !step.repeat;
    return { ...step, at: known(at), part: opened ? { ...part, steps: locate(part.steps, at, true).steps } : part };
  });
  return { steps: located, end };
}

function findFixedFields(steps: readonly Step[], found: Map<string, Step & { part: Field }>, top: boolean): void {
  for (const step of steps) {
    const { part, condition, at, from, offset } = step;
    if (condition) continue;
    if (part.kind === 'group' && !step.repeat) findFixedFields(part.steps, found, false);
    if (part.kind !== 'field' || part.shape.size === undefined || !step.size || found.has(part.slot.key)) continue;
    if (at !== undefined || (top && from === 'end' && typeof offset === 'number'))
      found.set(part.slot.key, { ...step, part });
  }
}

export function planOf(message: Message, catalog: Catalog): Plan {
  countSteps(message.container, catalog);
  const planner = new Planner(catalog, message);
  const group = planner.group(message.container, { depth: 0, repeated: false, optional: false });
  const origin = message.topic ? contentOffset(message.topic) : 0;
  const body = { ...group, steps: locate(group.steps, origin, true).steps };
  const fixedFields = new Map<string, Step & { part: Field }>();
  findFixedFields(body.steps, fixedFields, true);
  const inherited = body.steps.length - message.container.entries.length;
  return { message, origin, body, slots: [...planner.slots.values()], fixedFields, inherited };
}
