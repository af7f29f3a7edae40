import { isCount, isText } from '../../../adapt/fact-json.js';
import { MAX_DEM_BYTES } from '../../../codec/framing/dem-header.js';
import {
  atBit,
  compact,
  isNumeric,
  toModelJson,
  type Computation,
  type Condition,
  type Entry,
  type Numeric,
} from '../../../model/index.js';
import type { Asn1Type, Commented, Asn1Field } from '../../../per/index.js';
import { badModule, factOf, isModel } from './facts.js';
import type { SampleType } from './read-types.js';
import { withoutParts } from './sequences.js';
import { fixedLengthOf } from '../../../per/codec/lengths.js';
import { cached } from '../../../codec/cache.js';

/** Evenly spaced samples of what one component stands for. */
interface SpacedSamples extends Omit<ReadComponent, 'entry'> {
  readonly offset: number;
  count: number;
  stride: number;
}

export interface ReadComponent {
  readonly entry: Entry;
  readonly component: Asn1Field;
  readonly type: SampleType;
}

type ReadSample = (type: Asn1Type, user: Commented) => SampleType;

const isBits = (value: unknown): value is Numeric => isNumeric(value) && value >= 0 && Number.isInteger(Number(value));

function roleOf(component: Asn1Field, sizeInBits: number): Entry {
  const condition = factOf(component, 'when', isModel<Condition>('Condition'));
  const name = factOf(component, 'field name', isText);
  const value = factOf(component, 'fixed', isBits);
  if (value !== undefined) return { kind: 'fixed', name, sizeInBits, value, condition };
  const computation = factOf(component, 'computed', isModel<Computation>('Computation'));
  if (computation) return { kind: 'computed', name, sizeInBits, computation, condition };
  const argument = factOf(component, 'argument', isText);
  if (argument !== undefined) return { kind: 'argument', argument, condition };
  return { kind: 'parameter', parameter: factOf(component, 'parameter', isText) ?? component.name, condition };
}

function fieldOf({ component, type, offset, count, stride }: SpacedSamples): ReadComponent {
  const { sizeInBits } = type.encoding;
  const repeat = count > 1 ? { count, gap: stride - sizeInBits } : undefined;
  const entry = compact({ ...roleOf(component, sizeInBits), position: atBit(offset), repeat, source: component.at });
  return { entry, component, type };
}

function listed(component: Asn1Field): { element: Asn1Type; count: number } {
  const { type } = component;
  if (type.kind !== 'sequenceOf') return { element: type, count: 1 };
  const count = fixedLengthOf(type.size);
  if (!count) throw badModule(`${component.name} must have one fixed size, below 65536`, component);
  return { element: type.element, count };
}

export function naturalFields(components: readonly Asn1Field[], readSample: ReadSample): ReadComponent[] {
  return components.map((component) => {
    const { element, count } = listed(component);
    const type = readSample(element, component);
    const offset = factOf(component, 'start bit', isCount);
    if (offset === undefined) throw badModule(`${component.name} has no "start bit" comment`, component);
    const stride = factOf(component, 'stride', isCount) ?? type.encoding.sizeInBits;
    return fieldOf({ component, type, offset, count, stride });
  });
}

/** Goes through the bits in order, and joins each value's samples into as few entries as their spacing allows. */
export function layoutFields(components: readonly Asn1Field[], readSample: ReadSample): ReadComponent[] {
  const found: SpacedSamples[] = [];
  const latest = new Map<string, SpacedSamples>();
  const roles = new Map<Asn1Field, string>();
  let next = 0;
  const place = (component: Asn1Field, type: SampleType): void => {
    const role = cached(roles, component, () => toModelJson(roleOf(component, type.encoding.sizeInBits)));
    const last = latest.get(role);
    if (last?.type === type && (last.count === 1 || last.offset + last.count * last.stride === next)) {
      last.stride = (next - last.offset) / last.count++;
      return;
    }
    const samples = { component, type, offset: next, count: 1, stride: 0 };
    found.push(samples);
    latest.set(role, samples);
  };
  const walk = (parts: readonly Asn1Field[], isInGroup: boolean): void => {
    for (const component of withoutParts(parts)) {
      if (component.optional)
        throw badModule(`${component.name} is optional, and a DEM has no bit to say so`, component);
      const { element, count } = listed(component);
      // A group is written in place, and the type of a sample has a name.
      const isGroup = element.kind === 'sequence' && !element.name && !element.extensible && element.fields.length > 0;
      const type = isGroup && !isInGroup ? undefined : readSample(element, component);
      const isSpare =
        /^spare(-\d+)?$/.test(component.name) && !component.comments.some((one) => /^[a-z ]+: /.test(one));
      for (let sample = 0; sample < count; sample++) {
        if (!type && isGroup) walk(element.fields, true);
        if (type && !isSpare) place(component, type);
        next += type?.encoding.sizeInBits ?? 0;
        if (next > 8 * MAX_DEM_BYTES)
          throw badModule(`${component.name} passes the ${MAX_DEM_BYTES} bytes of a DEM`, component);
      }
    }
  };
  walk(components, false);
  return found.map(fieldOf);
}
