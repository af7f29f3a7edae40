import type { Argument } from '../model/command.js';
import { allOf, type Condition, type IntegerValue } from '../model/condition.js';
import type { BitRun, Container, ContainerEntry, Entry } from '../model/container.js';
import { isScalarType, type DataType, type ScalarType } from '../model/data-type.js';
import type { Parameter } from '../model/database.js';
import { XtcekitError } from '../model/diagnostics.js';
import type { Encoding } from '../model/encoding.js';
import { qualifiedName } from '../model/item.js';
import { leafName } from '../model/leaves.js';

export const MAX_FLAT_FIELDS = 1_000_000;
export const MAX_CONTAINER_DEPTH = 100;

/** Evenly spaced samples of one scalar, placed from the start of the message, or of a DEM's content. */
export interface FlatField {
  readonly entry: Exclude<Entry, ContainerEntry>;
  /** The leaf name of a parameter or argument; else the entry's own name, or empty. */
  readonly name: string;
  readonly path: readonly string[];
  readonly type?: ScalarType;
  readonly encoding?: Encoding;
  /** Each of these four is undefined when it depends on the message. */
  readonly offset?: number;
  readonly sizeInBits?: number;
  readonly count?: number;
  /** From the start of one sample to the start of the next. */
  readonly stride?: number;
  /** From `offset`. */
  readonly runs?: readonly BitRun[];
  /** Its own, and those of the entries that include it. */
  readonly condition?: Condition;
}

export interface LayoutScope {
  readonly parameters: ReadonlyMap<string, Parameter>;
  readonly containers: ReadonlyMap<string, Container>;
  readonly arguments?: ReadonlyMap<string, Argument>;
}

/** Positions that depend on the message are NaN while placing, so that the doubt spreads by arithmetic. */
const fixed = (value: IntegerValue | undefined): number => (typeof value === 'number' ? value : NaN);
const known = (value: number): number | undefined => (Number.isNaN(value) ? undefined : value);

export function spanOf(runs: readonly BitRun[]): number {
  return runs.reduce((end, run) => Math.max(end, run.offset + run.sizeInBits), 0);
}

/** A container and its bases, the root first. */
export function inheritanceChain(container: Container, containers: ReadonlyMap<string, Container>): Container[] {
  const chain = [container];
  for (let link = container; link.base;) {
    const base = containers.get(link.base.container);
    if (!base) break;
    if (chain.includes(base)) {
      throw new XtcekitError('container-cycle', `container ${qualifiedName(base)} inherits from itself`, base.source);
    }
    chain.unshift((link = base));
  }
  return chain;
}

/** What placing something would take: the fields that it gives, and the samples of containers, arrays and aggregates. */
interface Expansion {
  readonly fields: number;
  readonly samples: number;
}

const NOTHING: Expansion = { fields: 0, samples: 0 };
const ONE_FIELD: Expansion = { fields: 1, samples: 0 };
const plus = (a: Expansion, b: Expansion): Expansion => ({
  fields: a.fields + b.fields,
  samples: a.samples + b.samples,
});
const elementsOf = (dimensions: readonly IntegerValue[]): number =>
  dimensions.reduce<number>((count, size) => count * fixed(size), 1);

/** The type that an entry places, with the entry's own dimensions. */
function typeOf(entry: Entry & { kind: 'parameter' | 'argument' }, scope: LayoutScope): DataType | undefined {
  const holder =
    entry.kind === 'parameter' ? scope.parameters.get(entry.parameter) : scope.arguments?.get(entry.argument);
  const type = holder?.type;
  return type?.kind === 'array' && entry.dimensions ? { ...type, dimensions: entry.dimensions } : type;
}

/** Refuses a layout that is too large before any of it is placed, by sizing each container and type only once. */
function checkExpansion(message: Container, scope: LayoutScope): void {
  const sizes = new Map<Container | DataType, Expansion>();
  const repeated = (part: Container | DataType, count: number, sizeOf: () => Expansion): Expansion => {
    if (count <= 0) return NOTHING;
    const size = sizes.get(part) ?? sizeOf();
    sizes.set(part, size);
    return Number.isNaN(count) ? size : { fields: count * size.fields, samples: count * (size.samples + 1) };
  };
  const ofType = (type: DataType, count: number): Expansion => {
    if (isScalarType(type)) return count === 0 ? NOTHING : ONE_FIELD;
    return repeated(type, count, () =>
      type.kind === 'array'
        ? ofType(type.element, elementsOf(type.dimensions))
        : type.members.reduce((total, member) => plus(total, ofType(member.type, 1)), NOTHING),
    );
  };
  const ofEntry = (entry: Entry, depth: number): Expansion => {
    const count = entry.repeat ? fixed(entry.repeat.count) : 1;
    if (entry.kind === 'container') {
      const included = scope.containers.get(entry.container);
      return included ? repeated(included, count, () => ofContainer(included, depth + 1)) : NOTHING;
    }
    if (entry.kind !== 'parameter' && entry.kind !== 'argument') return ONE_FIELD;
    const type = typeOf(entry, scope);
    return type ? ofType(type, count) : NOTHING;
  };
  const ofContainer = (container: Container, depth: number): Expansion => {
    checkDepth(container, depth);
    let total = NOTHING;
    for (const link of inheritanceChain(container, scope.containers)) {
      for (const entry of link.entries) {
        total = plus(total, ofEntry(entry, depth));
        if (total.fields <= MAX_FLAT_FIELDS && total.samples <= MAX_FLAT_FIELDS) continue;
        throw new XtcekitError('layout-too-large', `a message expands past ${MAX_FLAT_FIELDS} fields`, entry.source);
      }
    }
    return total;
  };
  ofContainer(message, 1);
}

function checkDepth(container: Container, depth: number): void {
  if (depth <= MAX_CONTAINER_DEPTH) return;
  const message = `container ${qualifiedName(container)} includes itself, or nests deeper than ${MAX_CONTAINER_DEPTH}`;
  throw new XtcekitError('container-cycle', message, container.source);
}

interface Placing {
  readonly entry: FlatField['entry'];
  readonly name: string;
  readonly condition: Condition | undefined;
}

class Flattener {
  readonly fields: FlatField[] = [];
  readonly #scope: LayoutScope;
  #depth = 0;

  constructor(scope: LayoutScope) {
    this.#scope = scope;
  }

  /** Each method returns the bit after what it placed. */
  container(container: Container, start: number, condition?: Condition): number {
    checkDepth(container, ++this.#depth);
    let cursor = start;
    let furthest = start;
    for (const link of inheritanceChain(container, this.#scope.containers)) {
      for (const entry of link.entries) {
        const { from = 'previousEntry', offset = 0 } = entry.position ?? {};
        const origin = from === 'containerStart' ? start : from === 'previousEntry' ? cursor : NaN;
        const both = entry.condition ? allOf([...(condition ? [condition] : []), entry.condition]) : condition;
        const end = this.#entry(entry, origin + fixed(offset), both);
        furthest = Math.max(furthest, end);
        cursor = entry.condition ? NaN : end;
      }
    }
    this.#depth--;
    return container.sizeInBits === undefined ? furthest + 0 * cursor : start + fixed(container.sizeInBits);
  }

  #entry(entry: Entry, start: number, condition: Condition | undefined): number {
    const count = entry.repeat ? fixed(entry.repeat.count) : 1;
    const gap = entry.repeat ? fixed(entry.repeat.gap) : 0;
    if (entry.kind === 'container') {
      const included = this.#scope.containers.get(entry.container);
      if (!included) return NaN;
      return this.#repeat(start, count, gap, (at) => this.container(included, entry.runs ? NaN : at, condition));
    }
    if (entry.kind !== 'parameter' && entry.kind !== 'argument') {
      const [name, size] = entry.kind === 'opaque' ? ['', NaN] : [entry.name ?? '', entry.sizeInBits];
      return this.#samples({ entry, name, path: [], condition }, start, size, count, gap);
    }
    const name = entry.kind === 'parameter' ? entry.parameter : entry.argument;
    const type = typeOf(entry, this.#scope);
    return type ? this.#value({ entry, name, condition }, type, [], start, count, gap) : NaN;
  }

  #value(placing: Placing, type: DataType, path: string[], start: number, count: number, gap: number): number {
    const { entry, name, condition } = placing;
    if (isScalarType(type)) {
      const own = entry.kind === 'parameter' || entry.kind === 'argument' ? entry : undefined;
      const encoding = own?.encoding ?? type.encoding;
      const field = { entry, name: leafName(name, path), condition, path, type, encoding, runs: own?.runs };
      return this.#samples(field, start, fixed(encoding?.sizeInBits), count, gap);
    }
    return this.#repeat(start, count, gap, (at) =>
      type.kind === 'array'
        ? this.#value(placing, type.element, path, at, elementsOf(type.dimensions), 0)
        : type.members.reduce(
            (next, member) => this.#value(placing, member.type, [...path, member.name], next, 1, 0),
            at,
          ),
    );
  }

  #repeat(start: number, count: number, gap: number, place: (at: number) => number): number {
    if (Number.isNaN(count)) {
      const first = this.fields.length;
      place(start);
      for (const field of this.fields.splice(first)) this.fields.push({ ...field, count: undefined });
      return NaN;
    }
    let end = start;
    for (let sample = 0; sample < count; sample++) end = place(sample === 0 ? start : end + gap);
    return end;
  }

  #samples(field: FlatField, start: number, size: number, count: number, gap: number): number {
    if (count === 0) return start;
    const span = field.runs ? spanOf(field.runs) : size;
    const place = { offset: known(start), sizeInBits: known(size), count: known(count), stride: known(span + gap) };
    this.fields.push(Object.assign(field, place));
    return start + count * span + (count - 1) * gap;
  }
}

/** The scalar fields of a container, with its bases, included containers, arrays and aggregates opened out. */
export function flatFields(container: Container, scope: LayoutScope): FlatField[] {
  checkExpansion(container, scope);
  const flattener = new Flattener(scope);
  flattener.container(container, 0);
  return flattener.fields;
}

/** The bit after the furthest field; undefined when that depends on the message. */
export function extentOf(fields: readonly FlatField[]): number | undefined {
  let extent = 0;
  for (const { offset = NaN, sizeInBits = NaN, count = NaN, stride = NaN, runs } of fields) {
    const lastStart = count === 1 ? offset : Math.max(offset, offset + (count - 1) * stride);
    extent = Math.max(extent, lastStart + (runs ? spanOf(runs) : sizeInBits));
  }
  return known(extent);
}
