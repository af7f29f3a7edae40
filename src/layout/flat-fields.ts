import {
  allOf,
  groupBy,
  leafName,
  type Argument,
  type BitRun,
  type Condition,
  type Container,
  type ContainerEntry,
  type Encoding,
  type Entry,
  type Parameter,
  type ScalarType,
} from '../model/index.js';
import { addFixed, findEnd, ifFixed, measureSamples, placeSteps } from './places.js';
import type { IfFixed, PlannedGroup, PlanStep, ValueShape } from './plan.js';
import { checkFieldCount, planLayout, type LayoutScope } from './planner.js';
import { countBits, joinRuns, rebaseRuns, shiftRuns, spanOf, through } from './runs.js';
import { findKnownSize } from './shapes.js';

/** Evenly spaced samples of one scalar, placed from the start of the message, or of a DEM's content. */
export interface FlatField {
  readonly entry: Exclude<Entry, ContainerEntry>;
  /** The leaf name of a parameter or argument; else the entry's own name, or empty. */
  readonly name: string;
  /** The whole parameter or argument that it is a leaf of. */
  readonly item?: Parameter | Argument;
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

/** What the fields of one entry share. */
type FieldOwner = Pick<FlatField, 'entry' | 'name' | 'item' | 'path' | 'condition'>;

interface SampleSeries {
  readonly offset: IfFixed;
  readonly count: IfFixed;
  readonly stride: IfFixed;
}

/** Where the sample at `at` of the joined `pieces` lies, when those start at `start`. */
function scatterSample(field: FlatField, at: IfFixed, pieces: readonly BitRun[], start: IfFixed): FlatField {
  const { sizeInBits } = field;
  if (at === undefined || !sizeInBits) return { ...field, offset: undefined };
  const runs = joinRuns(through(shiftRuns(field.runs ?? [{ offset: 0, sizeInBits }], at), pieces));
  if (countBits(runs) !== sizeInBits) return { ...field, offset: undefined };
  const rebased = rebaseRuns(runs);
  return { ...field, offset: addFixed(start, rebased.offset), runs: rebased.runs };
}

class Flattener {
  readonly fields: FlatField[] = [];

  addGroup(group: PlannedGroup, start: IfFixed, holderEnd: IfFixed, outer?: Condition): void {
    const first = this.fields.length;
    const { starts, end } = placeSteps(group, start, holderEnd);
    for (const [index, step] of group.steps.slice(0, group.ownSteps).entries()) {
      const condition = outer && step.condition ? allOf([outer, step.condition]) : (outer ?? step.condition);
      this.#addStep(step, starts[index], end, condition);
    }
    if (!group.runs) return;
    for (const field of this.fields.splice(first)) this.#addScattered(field, group.runs, start);
  }

  #addStep({ entry, name, part, repeat }: PlanStep, offset: IfFixed, end: IfFixed, condition?: Condition): void {
    const count = repeat ? ifFixed(repeat.count) : 1;
    const gap = repeat ? ifFixed(repeat.gap) : 0;
    const series = { offset, count, stride: addFixed(part.size, gap) };
    if (part.kind === 'group') {
      this.#addEach(series, (at) => {
        this.addGroup(part, at, end, condition);
        return addFixed(findEnd(part, at, end), gap);
      });
    } else if (part.kind === 'bits') {
      if (part.entry) this.#add({ entry: part.entry, name, path: [], condition, sizeInBits: part.size, ...series });
    } else if (entry.kind !== 'container') {
      this.#addValue({ entry, name, item: part.item, path: [], condition }, part.shape, series);
    }
  }

  #addValue(owner: FieldOwner, shape: ValueShape, series: SampleSeries): void {
    if (shape.kind === 'scalar') {
      const { entry, item, path, condition } = owner;
      const { type, encoding, runs } = shape;
      const { offset, count, stride } = series;
      const name = leafName(owner.name, path);
      const sizeInBits = findKnownSize(encoding);
      return this.#add({ entry, name, item, condition, path, type, encoding, runs, offset, sizeInBits, count, stride });
    }
    this.#addEach(series, (at) => {
      if (shape.kind === 'array') this.#addElements(owner, shape, at, 1);
      let offset = at;
      for (const member of shape.kind === 'aggregate' ? shape.members : []) {
        const path = [...owner.path, member.name];
        this.#addValue({ ...owner, path }, member.shape, { offset, count: 1, stride: member.shape.size });
        offset = addFixed(offset, member.shape.size);
      }
      return addFixed(at, series.stride);
    });
  }

  /** The dimensions of an array multiply to one series of elements. */
  #addElements(owner: FieldOwner, shape: ValueShape, offset: IfFixed, count: IfFixed): void {
    if (shape.kind !== 'array') return this.#addValue(owner, shape, { offset, count, stride: shape.size });
    this.#addElements(owner, shape.element, offset, measureSamples(ifFixed(shape.count), count, 0));
  }

  /** `addSample` returns the start of the next sample. Where the count varies, the first stands for them all. */
  #addEach({ offset, count, stride }: SampleSeries, addSample: (at: IfFixed) => IfFixed): void {
    const first = this.fields.length;
    let at = offset;
    for (let sample = 0; sample < (count ?? 1); sample++) at = addSample(at);
    if (count !== undefined) return;
    for (const field of this.fields.splice(first)) {
      this.#add({ ...field, count: undefined, stride: field.count === 1 ? stride : undefined });
    }
  }

  /** Pieces space a field's samples unevenly, so each becomes a field by itself. */
  #addScattered(field: FlatField, pieces: readonly BitRun[], start: IfFixed): void {
    const { offset, count, stride } = field;
    if (count === undefined || addFixed(offset, stride) === undefined) {
      return this.#add({ ...scatterSample(field, offset, pieces, start), stride: undefined });
    }
    checkFieldCount(this.fields.length + count, field.entry);
    this.#addEach({ offset, count, stride }, (at) => {
      this.#add({ ...scatterSample(field, at, pieces, start), count: 1 });
      return addFixed(at, stride);
    });
  }

  #add(field: FlatField): void {
    if ((field.count ?? 1) <= 0) return;
    // Nothing is read before the start, and a writer that adds a header would put such a field inside it.
    this.fields.push((field.offset ?? 0) < 0 ? { ...field, offset: undefined } : field);
  }
}

/** The scalar fields of a container, with its bases, included containers, arrays and aggregates opened out. */
export function flatFields(container: Container, scope: LayoutScope): FlatField[] {
  const body = planLayout(container, scope);
  let count = 0;
  for (const { fieldCount, entry } of body.steps) {
    count += fieldCount;
    checkFieldCount(count, entry);
  }
  const flattener = new Flattener();
  flattener.addGroup(body, 0, undefined);
  return flattener.fields;
}

/** The bit after the furthest field; undefined when that depends on the message. */
export function extentOf(fields: readonly FlatField[]): IfFixed {
  let extent = 0;
  for (const { offset, sizeInBits, count, stride, runs } of fields) {
    const firstEnd = addFixed(offset, runs ? spanOf(runs) : sizeInBits);
    const step = count === 1 ? 0 : stride;
    if (firstEnd === undefined || count === undefined || step === undefined) return undefined;
    extent = Math.max(extent, firstEnd, firstEnd + (count - 1) * step);
  }
  return extent;
}

/** Why a field has no fixed place, if it has none. */
export function whyUnfixed({ entry, offset, sizeInBits, count, stride }: FlatField): string | undefined {
  if (entry.kind === 'opaque') return `it is ${entry.what}`;
  if (sizeInBits === undefined) return 'its size depends on the message';
  if (offset === undefined) return 'its position depends on the message';
  if (count === undefined || (count > 1 && stride === undefined)) return 'its number of samples depends on the message';
  return undefined;
}

/** Where each sample of a field with a fixed place starts. */
export function listStarts({ entry, offset = 0, count = 1, stride = 0 }: FlatField): number[] {
  checkFieldCount(count, entry);
  return Array.from({ length: count }, (_, sample) => offset + sample * stride);
}

/** The fields that hold each parameter, by leaf name. */
export function groupPlacements(fields: readonly FlatField[]): Map<string, FlatField[]> {
  const placements = fields.filter(({ entry }) => entry.kind === 'parameter');
  return groupBy(placements, ({ name }) => name);
}

/** The different encodings in which some fields are sent. */
export function listEncodings(fields: readonly FlatField[] = []): Encoding[] {
  return [...new Set(fields.flatMap(({ encoding }) => encoding ?? []))];
}
