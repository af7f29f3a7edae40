import { countBits, MAX_CONTAINER_DEPTH, rebaseRuns } from '../../../../layout/index.js';
import {
  compact,
  isScalarType,
  sameData,
  toNumeric,
  type BitRun,
  type Container,
  type DataType,
  type Entry,
  type FixedEntry,
  type IntegerValue,
  type Position,
} from '../../../../model/index.js';
import { shifted } from '../conditions.js';
import { placeScalars, type PackedScalar } from './bit-runs.js';
import type { StatedType } from './departures.js';

/** The most scalars of one entry, or samples of one, that are placed one by one. */
const MAX_SCALARS = 65_536;

/** What the entries so far leave to the next. */
interface PackingState {
  /** How far into a byte Yamcs stands. Undefined when that depends on the message. */
  phase: number | undefined;
  /** How far past that place the last entry ends, now that its bits have moved. */
  drift: number;
  /** Yamcs goes on in the order of the last number, for a fixed value or a leading size. */
  isLittleEndian: boolean;
}

/** A container's entries with their bits where Yamcs has them. */
export interface PackedContainer {
  readonly entries: readonly Entry[];
  readonly end: Readonly<PackingState>;
  /** The entries whose bits moved, and those of them for which no place could be found. */
  readonly moved: readonly Entry[];
  readonly unplaced: readonly Entry[];
}

export interface PackingSource {
  readonly containers: ReadonlyMap<string, Container>;
  readonly stated: ReadonlyMap<DataType, StatedType>;
  findType(entry: Entry, container: Container): DataType | undefined;
  isSent(container: Container): boolean;
}

const START: Readonly<PackingState> = { phase: 0, drift: 0, isLittleEndian: false };
const FOLLOWS: Position = { from: 'previousEntry', offset: 0 };

function advance(phase: number | undefined, bits: number | undefined): number | undefined {
  return phase === undefined || bits === undefined ? undefined : (((phase + bits) % 8) + 8) % 8;
}

/** The bits past whole bytes in a size or an offset, if they are the same in every message. */
function findOddBits(value: IntegerValue): number | undefined {
  if (typeof value === 'number') return value;
  return value.kind === 'dynamic' && value.slope % 8 === 0 ? value.intercept : undefined;
}

function moveBy(entry: Entry, bits: number): Entry {
  if (bits === 0) return entry;
  const { from, offset } = entry.position ?? FOLLOWS;
  const moved = shifted(offset, bits);
  return compact({ ...entry, position: from === 'previousEntry' && moved === 0 ? undefined : { from, offset: moved } });
}

/** The bit after the furthest run, which may lie before the place that the runs count from. */
function findEnd(runs: readonly BitRun[]): number {
  return runs.reduce((end, run) => Math.max(end, run.offset + run.sizeInBits), -Infinity);
}

/** A fixed value has no runs, so each becomes an entry. */
function splitFixed(entry: FixedEntry, runs: readonly BitRun[]): Entry[] {
  let left = entry.sizeInBits;
  const parts = runs.map((run) => {
    left -= run.sizeInBits;
    return { run, value: toNumeric(BigInt.asUintN(run.sizeInBits, BigInt(entry.value) >> BigInt(left))) };
  });
  parts.sort((a, b) => a.run.offset - b.run.offset);
  return parts.map(({ run, value }, index) => {
    const previous = parts[index - 1]?.run;
    const part = { ...entry, sizeInBits: run.sizeInBits, value };
    if (!previous) return moveBy(part, run.offset);
    return moveBy(compact({ ...part, position: undefined }), run.offset - findEnd([previous]));
  });
}

/** The scalars of an entry in order. Where `isFixed` is false, a size or a count varies, and each is listed once. */
interface ScalarListing {
  scalars: PackedScalar[];
  isFixed: boolean;
  /** Whether what varies is whole bytes. */
  keepsPhase: boolean;
}

const sumBits = (scalars: readonly PackedScalar[]): number => scalars.reduce((sum, one) => sum + one.sizeInBits, 0);

function repeatListing(listing: ScalarListing, count: IntegerValue): ScalarListing {
  const { scalars, keepsPhase } = listing;
  if (typeof count === 'number' && count * scalars.length <= MAX_SCALARS) {
    return { ...listing, scalars: Array.from({ length: Math.max(0, count) }, () => scalars).flat() };
  }
  return { scalars, isFixed: false, keepsPhase: keepsPhase && sumBits(scalars) % 8 === 0 };
}

function listScalars(type: DataType, stated: PackingSource['stated']): ScalarListing {
  if (isScalarType(type)) {
    const size = type.encoding?.sizeInBits;
    const isFixed = typeof size === 'number';
    const isLittleEndian = stated.get(type)?.isLittleEndian ?? false;
    return { scalars: [{ sizeInBits: isFixed ? size : 0, isLittleEndian }], isFixed, keepsPhase: true };
  }
  if (type.kind === 'array') return type.dimensions.reduceRight(repeatListing, listScalars(type.element, stated));
  const members = type.members.map((member) => listScalars(member.type, stated));
  const scalars = members.flatMap((member) => member.scalars);
  return {
    scalars: scalars.slice(0, MAX_SCALARS),
    isFixed: members.every(({ isFixed }) => isFixed) && scalars.length <= MAX_SCALARS,
    keepsPhase: members.every(({ keepsPhase }) => keepsPhase),
  };
}

/** A fixed value goes out as its odd bits, and then byte by byte. */
function listFixedScalars({ sizeInBits }: FixedEntry, isLittleEndian: boolean): ScalarListing {
  const sizes = [sizeInBits % 8, ...Array<number>(Math.floor(sizeInBits / 8)).fill(8)].filter(Boolean);
  return { scalars: sizes.map((size) => ({ sizeInBits: size, isLittleEndian })), isFixed: true, keepsPhase: true };
}

/** Walks one container's own entries. */
class EntryPacker implements PackedContainer {
  readonly entries: Entry[] = [];
  readonly moved: Entry[] = [];
  readonly unplaced: Entry[] = [];
  readonly end: PackingState;
  #condition: Entry['condition'];
  #phaseBeforeCondition: number | undefined;

  constructor(
    readonly container: Container,
    readonly packer: BitFieldPacker,
    start: Readonly<PackingState>,
  ) {
    this.end = { ...start };
    for (const entry of container.entries) {
      this.#enter(entry.condition);
      this.#addSamples(entry);
    }
    if (this.#condition) this.#enter(undefined);
  }

  /** Neighbours under one condition pack together. What follows them must not depend on whether they were there. */
  #enter(condition: Entry['condition']): void {
    if (sameData(condition, this.#condition)) return;
    const { end } = this;
    const spacer = compact({ kind: 'fixed' as const, sizeInBits: 0, value: 0, condition: this.#condition });
    if (end.drift !== 0) this.entries.push(moveBy(spacer, -end.drift));
    end.drift = 0;
    if (this.#condition && end.phase !== this.#phaseBeforeCondition) end.phase = undefined;
    this.#condition = condition;
    this.#phaseBeforeCondition = end.phase;
  }

  #listScalars(entry: Entry): ScalarListing {
    const { source } = this.packer;
    if (entry.kind === 'fixed')
      return listFixedScalars(entry, this.end.isLittleEndian && source.isSent(this.container));
    if (entry.kind === 'computed') return listFixedScalars({ ...entry, kind: 'fixed', value: 0 }, false);
    const type = source.findType(entry, this.container);
    const dimensions = 'dimensions' in entry ? entry.dimensions : undefined;
    if (type) return listScalars(type.kind === 'array' && dimensions ? { ...type, dimensions } : type, source.stated);
    const included = entry.kind === 'container' ? source.containers.get(entry.container) : undefined;
    const phase = included && this.packer.pack(included).end.phase;
    return {
      scalars: [{ sizeInBits: phase ?? 0, isLittleEndian: false }],
      isFixed: false,
      keepsPhase: phase !== undefined,
    };
  }

  #addSamples(entry: Entry): void {
    const listing = this.#listScalars(entry);
    const { repeat, ...single } = entry;
    const movesPhase = sumBits(listing.scalars) % 8 !== 0;
    const isPacked = listing.scalars.some(({ isLittleEndian }) => isLittleEndian);
    const count = repeat?.count;
    if (!movesPhase || !isPacked || typeof count !== 'number' || count < 1 || count > MAX_SCALARS || repeat?.gap) {
      return this.#add(entry, listing);
    }
    this.#add(single, listing);
    for (let sample = 1; sample < count; sample++) this.#add(compact({ ...single, position: undefined }), listing);
  }

  #add(source: Entry, { scalars, isFixed, keepsPhase }: ScalarListing): void {
    const { end } = this;
    const { from, offset } = source.position ?? FOLLOWS;
    const origin = from === 'previousEntry' ? end.phase : 0;
    const phase = advance(origin, findOddBits(offset));
    const entry = this.#withPrefixOrder(from === 'previousEntry' ? moveBy(source, -end.drift) : source);
    const size = sumBits(scalars);
    const count = source.repeat?.count ?? 1;
    const allBits =
      typeof count === 'number' ? count * size : findOddBits({ ...count, slope: size, intercept: 0 } as IntegerValue);
    end.phase = keepsPhase ? advance(phase, size % 8 === 0 ? 0 : allBits) : undefined;
    end.drift = 0;
    if (source.kind !== 'fixed' && (this.#isNumber(source) || this.packer.source.isSent(this.container)))
      end.isLittleEndian = scalars.at(-1)?.isLittleEndian ?? end.isLittleEndian;

    const isPacked = scalars.some(({ isLittleEndian }) => isLittleEndian);
    const runs = isPacked ? placeScalars(scalars, phase ?? 0) : [];
    const hasOddField = scalars.some(({ isLittleEndian, sizeInBits }) => isLittleEndian && sizeInBits % 8 !== 0);
    const staysPut = runs.length === 0 || (runs.length === 1 && runs[0]?.offset === 0);
    if (staysPut && !(hasOddField && (phase === undefined || !keepsPhase))) return void this.entries.push(entry);
    this.moved.push(source);
    const isRegular = !source.repeat || size % 8 === 0;
    if (phase === undefined || !isFixed || !isRegular || 'runs' in source) return this.#refuse(source);
    this.#place(entry, runs);
  }

  #place(entry: Entry, runs: readonly BitRun[]): void {
    const end = findEnd(runs);
    this.end.drift = end - countBits(runs);
    if (entry.kind === 'fixed') return void this.entries.push(...splitFixed(entry, runs));
    const rebased = rebaseRuns(runs);
    const slack = countBits(runs) - (end - rebased.offset);
    const repeat = entry.repeat && { ...entry.repeat, gap: shifted(entry.repeat.gap, slack) };
    this.entries.push(moveBy(compact({ ...entry, repeat, runs: rebased.runs }), rebased.offset));
  }

  #refuse(entry: Entry): void {
    this.unplaced.push(entry);
    const what = 'little-endian bit fields whose place in their bytes varies';
    this.entries.push(compact({ kind: 'opaque', what, condition: entry.condition, source: entry.source }));
  }

  #isNumber(entry: Entry): boolean {
    const type = this.packer.source.findType(entry, this.container);
    return !!type && (!isScalarType(type) || type.encoding?.kind === 'integer' || type.encoding?.kind === 'float');
  }

  #withPrefixOrder(entry: Entry): Entry {
    if (!this.end.isLittleEndian || entry.kind !== 'parameter' || this.packer.source.isSent(this.container))
      return entry;
    const type = this.packer.source.findType(entry, this.container);
    const encoding = type && isScalarType(type) ? type.encoding : undefined;
    if (encoding?.kind !== 'string' || (encoding.lengthPrefixInBits ?? 0) <= 8 || /^utf-(16|32)/.test(encoding.charset))
      return entry;
    this.moved.push(entry);
    return { ...entry, encoding: { ...encoding, byteOrder: 'littleEndian' } };
  }
}

/**
 * Yamcs packs little-endian fields from the least significant bit of each byte. The model counts from the most
 * significant, so such a field gets the position and the runs that come to the same bits.
 */
export class BitFieldPacker {
  readonly #packed = new Map<Container, PackedContainer>();
  #depth = 0;

  constructor(readonly source: PackingSource) {}

  pack(container: Container): PackedContainer {
    const known = this.#packed.get(container);
    if (known) return known;
    const untouched = { entries: container.entries, end: START, moved: [], unplaced: [] };
    if (this.#depth > MAX_CONTAINER_DEPTH) return untouched;
    // A container that is built from itself is an error elsewhere, and must only not loop here.
    this.#packed.set(container, untouched);
    this.#depth++;
    const base = container.base && this.source.containers.get(container.base.container);
    const packed = new EntryPacker(container, this, base ? this.pack(base).end : START);
    this.#depth--;
    this.#packed.set(container, packed);
    return packed;
  }
}
