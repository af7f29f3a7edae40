import { encodedRange } from '../../../../adapt/ranges.js';
import { CCSDS_LENGTH, MIN_CCSDS_BYTES } from '../../../../codec/framing/ccsds.js';
import { DEM_SIZE } from '../../../../codec/framing/dem-header.js';
import { looksLikeCcsds } from '../../../../codec/framing/implied-framing.js';
import type { BoundGroup, BoundStep } from '../../../../codec/plan.js';
import {
  countBits,
  joinRuns,
  rebaseRuns,
  shiftRuns,
  spanOf,
  through,
  type ScalarShape,
  type ValueShape,
} from '../../../../layout/index.js';
import { type BitRun, type DynamicValue, type IntegerValue } from '../../../../model/index.js';
import { ALWAYS, compare, type ParserTest } from './logic.js';
import { NO_PLACE, reportLostShape, reportLostStep } from './lost-values.js';
import { buildLookup, translateCondition, translateInteger, type OperandSource } from './operands.js';
import { makeBinary, makeUnsigned, measureRead, type PacketRead } from './parameters.js';
import { nameHelper, type PlacedValue } from './placed-value.js';
import { advance, pickFurthest, placeAtBit, scaleBits, type BitPlace } from './places.js';
import type { SampleAddress, SampleStore } from './samples.js';
import { layOutBytes } from './text.js';

/** Undefined when the parser cannot find it. */
type IfKnown = BitPlace | undefined;

/** The most samples that a count in the packet is opened out to. */
const MAX_COUNTED_SAMPLES = 256;
const TOO_MANY = 'its number of samples can be neither fixed nor tried value by value';
const NO_SIZE = 'its size rests on something that spp cannot work out';

/** Follows a message's layout along one route, as the decoder follows it through one packet. */
export class MessageWalker {
  /** Inside a container in pieces, places count along these runs. */
  #pieces: { readonly start: BitPlace; readonly runs: readonly BitRun[] } | undefined;

  constructor(readonly store: SampleStore) {}

  walk(): void {
    const { plan, route } = this.store;
    const { body, message, origin } = plan;
    const inherited = body.steps.length - message.container.entries.length;
    const start = placeAtBit(origin);
    const findEnd = (): IfKnown =>
      body.statedSize === undefined ? this.#findPacketEnd() : this.#moveOn(start, body.statedSize);
    // The parser is not led on to a stated size: it would drop a packet that is shorter, which the decoder reads.
    route.end = this.#walkSteps(body.steps, start, findEnd, inherited);
    this.store.complete();
  }

  /** The packet's size, from the length in its header. */
  #measurePacket(): DynamicValue | undefined {
    const { plan, catalog, route } = this.store;
    const isDem = plan.message.topic !== undefined;
    if (!isDem && catalog.database.framing?.kind !== 'ccsds' && !looksLikeCcsds(plan)) return undefined;
    const { offset, sizeInBits } = isDem ? DEM_SIZE : CCSDS_LENGTH;
    const wanted = { stem: isDem ? 'DEM_SIZE' : 'PKT_LEN', type: makeUnsigned(sizeInBits) };
    const { name } = route.addRead(wanted, placeAtBit(offset));
    return { kind: 'dynamic', operand: { name, on: 'raw' }, slope: 8, intercept: isDem ? 0 : 8 * MIN_CCSDS_BYTES };
  }

  #findPacketEnd(): IfKnown {
    const size = this.#measurePacket();
    return size && advance(placeAtBit(0), size);
  }

  #makeSource(cursor: IfKnown): OperandSource {
    const testRoom = (sizeInBits: number): ParserTest | undefined => {
      const size = cursor?.terms.length === 0 && !this.#pieces ? this.#measurePacket() : undefined;
      return size && cursor && compare(size.operand, '>=', Math.ceil((cursor.bits + sizeInBits - size.intercept) / 8));
    };
    return { ...this.store.asSource(), testRoom };
  }

  #moveOn(place: IfKnown, by: IntegerValue | undefined, factor = 1, within?: SampleAddress): IfKnown {
    const size = by === undefined ? undefined : translateInteger(by, this.store.asSource(within));
    return place && size !== undefined ? advance(place, scaleBits(size, factor)) : undefined;
  }

  /** Gives the bit after the group. */
  #walkGroup({ steps, statedSize }: BoundGroup, start: IfKnown, findHolderEnd: () => IfKnown): IfKnown {
    if (statedSize === undefined) return this.#walkSteps(steps, start, findHolderEnd);
    const end = this.#moveOn(start, statedSize);
    this.#walkSteps(steps, start, () => end);
    return end;
  }

  /** Gives the bit after the furthest step. The message's criteria are judged before the step `criteriaAt`. */
  #walkSteps(steps: readonly BoundStep[], start: IfKnown, findEnd: () => IfKnown, criteriaAt = -1): IfKnown {
    let cursor = start;
    let furthest = start;
    for (const [index, step] of steps.entries()) {
      if (index === criteriaAt) this.#judgeCriteria();
      const test = step.condition ? translateCondition(step.condition, this.#makeSource(cursor)) : ALWAYS;
      if (!test || !this.store.route.mayFork(test)) {
        const passed = this.#passOver(step, test, cursor);
        if (step.from === 'previous') furthest = furthest && passed && pickFurthest(furthest, passed);
        cursor = passed;
      } else if (this.store.route.decide(test)) {
        const origin = step.from === 'start' ? start : cursor;
        const at = step.from === 'end' ? this.#countBack(step, findEnd()) : this.#moveOn(origin, step.offset);
        cursor = this.#walkSamples(step, at, findEnd);
        furthest = furthest && cursor && pickFurthest(furthest, cursor);
      }
    }
    if (steps.length === criteriaAt) this.#judgeCriteria();
    return furthest;
  }

  #judgeCriteria(): void {
    const { plan, route } = this.store;
    if (plan.message.criteria) route.criteria = translateCondition(plan.message.criteria, this.store.asSource());
  }

  #countBack({ offset, size = 0 }: BoundStep, end: IfKnown): IfKnown {
    return this.#moveOn(this.#moveOn(end, offset, -1), -size);
  }

  /** Leaves out an entry on whose condition no fork can be made. What follows it may still be found. */
  #passOver(step: BoundStep, test: ParserTest | undefined, cursor: IfKnown): IfKnown {
    const cause = test
      ? 'following its condition would take too many containers'
      : 'its condition is one that spp cannot test';
    reportLostStep(step, { cause }, this.store);
    if (step.from !== 'previous' || typeof step.offset !== 'number' || step.size === undefined) return undefined;
    const size = buildLookup([
      { when: test, use: step.offset + step.size },
      { when: ALWAYS, use: 0 },
    ]);
    return cursor && size !== undefined ? advance(cursor, size) : undefined;
  }

  /** The number of samples on this route, which forks on each. Undefined when there could be too many. */
  #countOnRoute(count: IntegerValue, within?: SampleAddress): number | undefined {
    const { route } = this.store;
    const known = translateInteger(count, this.store.asSource(within));
    if (typeof known !== 'object') return known;
    if (known.kind === 'lookup') {
      const cases = known.cases as readonly { when: ParserTest; use: number }[];
      return cases.every(({ when }) => route.mayFork(when))
        ? (cases.find(({ when }) => route.decide(when))?.use ?? 0)
        : undefined;
    }
    const { operand, slope, intercept } = known;
    const most = Number(encodedRange(route.reads.get(operand.name)?.type.encoding).max) * slope + intercept;
    const exceeds = (samples: number): ParserTest => compare(operand, '>', Math.floor((samples - intercept) / slope));
    if (operand.on !== 'raw' || slope <= 0 || most > MAX_COUNTED_SAMPLES || !route.mayFork(exceeds(0)))
      return undefined;
    let samples = 0;
    while (route.decide(exceeds(samples))) samples++;
    return samples;
  }

  /** Gives samples that cannot be opened out as one run of bytes. */
  #readAsBytes(
    stem: string,
    at: BitPlace,
    count: IntegerValue,
    size?: number,
    within?: SampleAddress,
  ): PacketRead | undefined {
    const samples = translateInteger(count, this.store.asSource(within));
    if (samples === undefined || size === undefined || this.#pieces) return undefined;
    return this.store.route.addRead({ stem, type: makeBinary(scaleBits(samples, size)) }, at);
  }

  #walkSamples(step: BoundStep, at: IfKnown, findEnd: () => IfKnown): IfKnown {
    const { repeat, part, name } = step;
    if (!at) return reportLostStep(step, NO_PLACE, this.store);
    if (!repeat) return this.#walkPart(step, at, findEnd);
    const count = this.#countOnRoute(repeat.count);
    if (count === undefined) {
      const size = part.kind === 'value' ? part.shape.size : (part as Partial<BoundGroup>).size;
      const bytes = repeat.gap === 0 ? this.#readAsBytes(`${name}_BYTES`, at, repeat.count, size) : undefined;
      reportLostStep(step, { cause: TOO_MANY, bytesName: bytes?.name }, this.store);
      return bytes && advance(at, measureRead(bytes));
    }
    let cursor: IfKnown = at;
    for (let sample = 0; sample < count; sample++) {
      if (sample > 0) cursor = this.#moveOn(cursor, repeat.gap);
      if (!cursor) return reportLostStep(step, NO_PLACE, this.store);
      cursor = this.#walkPart(step, cursor, findEnd);
    }
    return cursor;
  }

  #walkPart(step: BoundStep, at: BitPlace, findEnd: () => IfKnown): IfKnown {
    const { part } = step;
    if (part.kind === 'refusal') return reportLostStep(step, { cause: part.error.message }, this.store);
    if (part.kind === 'group')
      return part.runs ? this.#walkPieces(step, part, part.runs, at) : this.#walkGroup(part, at, findEnd);
    if (part.kind !== 'value') return advance(at, part.sizeInBits);
    const { slot, shape } = part;
    const end = this.#walkShape(shape, { slot, sample: this.store.countSamples(slot), steps: [] }, at);
    this.store.endSample(slot);
    return end;
  }

  #walkPieces(step: BoundStep, group: BoundGroup, runs: readonly BitRun[], at: BitPlace): IfKnown {
    const outer = this.#pieces;
    if (outer && at.terms.length > 0) return reportLostStep(step, NO_PLACE, this.store);
    this.#pieces = outer
      ? { start: outer.start, runs: through(shiftRuns(runs, at.bits), outer.runs) }
      : { start: at, runs };
    this.#walkGroup(group, placeAtBit(0), () => placeAtBit(countBits(runs)));
    this.#pieces = outer;
    return advance(at, spanOf(runs));
  }

  #walkShape(shape: ValueShape, address: SampleAddress, at: IfKnown): IfKnown {
    if (!at) return reportLostShape(shape, address, NO_PLACE, this.store);
    if (shape.kind === 'scalar') return this.#walkScalar(shape, address, at);
    const descend = (step: string | number): SampleAddress => ({ ...address, steps: [...address.steps, step] });
    let cursor: IfKnown = at;
    if (shape.kind === 'aggregate') {
      for (const member of shape.members) cursor = this.#walkShape(member.shape, descend(member.name), cursor);
      return cursor;
    }
    const count = this.#countOnRoute(shape.count, address);
    if (count === undefined) {
      const bytes = this.#readAsBytes(nameHelper(address, 'BYTES'), at, shape.count, shape.element.size, address);
      reportLostShape(shape, address, { cause: TOO_MANY, bytesName: bytes?.name }, this.store);
      return bytes && advance(at, measureRead(bytes));
    }
    for (let index = 0; index < count; index++) cursor = this.#walkShape(shape.element, descend(index), cursor);
    return cursor;
  }

  /** Where a scalar's bits lie in the packet, once the pieces of its container are taken into account. */
  #scatter({ runs, size }: ScalarShape, at: BitPlace): Pick<PlacedValue, 'place' | 'runs'> | undefined {
    if (!this.#pieces) return { place: at, runs };
    if (at.terms.length > 0 || !size) return undefined;
    const own = runs ?? [{ offset: 0, sizeInBits: size }];
    const scattered = joinRuns(through(shiftRuns(own, at.bits), this.#pieces.runs));
    if (countBits(scattered) !== countBits(own)) return undefined;
    const rebased = rebaseRuns(scattered);
    return { place: advance(this.#pieces.start, rebased.offset), runs: rebased.runs };
  }

  #walkScalar(shape: ScalarShape, address: SampleAddress, at: BitPlace): IfKnown {
    const { store } = this;
    const { type, encoding } = shape;
    const scattered = this.#scatter(shape, at);
    const stated = encoding?.sizeInBits;
    const size = stated === undefined ? undefined : translateInteger(stated, store.asSource(address));
    const isUnsized = encoding?.kind === 'string' && stated === undefined;
    if (!encoding || !scattered || !(size || isUnsized)) {
      reportLostShape(shape, address, { cause: size === 0 ? 'it has no bits' : NO_SIZE }, store);
      return this.#moveOn(at, shape.size);
    }
    const value: PlacedValue = { ...address, ...store.describe(address), ...scattered, type, encoding };
    const layout = value.runs ? undefined : layOutBytes(value, size, store.route);
    if (!layout && shape.size === undefined) return reportLostShape(shape, address, { cause: NO_SIZE }, store);
    store.add({ ...value, form: layout?.form });
    return advance(at, shape.size ?? layout?.size ?? 0);
  }
}
