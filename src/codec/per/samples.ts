import { integerRange, toNumeric, XtcekitError, type IntegerEncoding, type Numeric } from '../../model/index.js';
import type { Asn1Record, Asn1Value, BitString } from '../../per/types.js';
import { readBits, readBytes, readUnsigned, writeBits, type Window } from '../values/bits.js';
import { outOfRange } from '../faults.js';
import { encodingOf } from './carrier.js';
import type { DemField } from './fields.js';
import type { NaturalField } from './natural-type.js';
import { integerDecoder } from '../values/integers.js';

/** Moves one sample between its bits in a DEM and its value in the natural type. */
export interface SampleMover {
  take(dem: Window, offset: number): Asn1Value;
  /** A short text leaves the rest of its field as it was. */
  put(dem: Uint8Array, offset: number, value: Asn1Value): void;
}

function putOctets(bytes: Uint8Array, offset: number, value: Asn1Value): void {
  (value as Uint8Array).forEach((octet, at) => writeBits(bytes, offset + 8 * at, 8, octet));
}

function integerMover(field: DemField): SampleMover {
  const { sizeInBits: size, name } = field;
  const encoding = encodingOf(field) as IntegerEncoding;
  const { min, max } = integerRange(encoding);
  const decode = integerDecoder(encoding);
  return {
    take: (dem, offset) => decode(readUnsigned(dem, offset, size)) as Numeric,
    put(dem, offset, given) {
      const value = given as Numeric;
      if (value < min || value > max)
        throw new XtcekitError('per-bad-value', `${name}: ${value} does not fit ${size} bits`);
      writeBits(dem, offset, size, value);
    },
  };
}

function bitStringMover(length: number): SampleMover {
  const widths = Array.from({ length: Math.ceil(length / 8) }, (_, at) => Math.min(8, length - 8 * at));
  return {
    take: (dem, offset) => ({
      length,
      bytes: Uint8Array.from(widths, (width, at) => readBits(dem, offset + 8 * at, width) << (8 - width)),
    }),
    put(dem, offset, value) {
      const { bytes } = value as BitString;
      widths.forEach((width, at) => writeBits(dem, offset + 8 * at, width, (bytes[at] ?? 0) >> (8 - width)));
    },
  };
}

export function sampleMover({ carrier, field }: NaturalField): SampleMover {
  const { sizeInBits: size } = field;
  const name = field.name || 'a fixed field';
  if (carrier.kind === 'bits')
    return size % 8 ? bitStringMover(size) : { take: (dem, offset) => readBytes(dem, offset, size), put: putOctets };
  if (carrier.kind === 'text') {
    const trimmed = (bytes: Uint8Array): Uint8Array => bytes.subarray(0, bytes.findLastIndex(Boolean) + 1);
    return { take: (dem, offset) => trimmed(readBytes(dem, offset, size)), put: putOctets };
  }
  const whole = integerMover(field);
  if (carrier.kind === 'integer') {
    const [min, max] = [toNumeric(carrier.min), toNumeric(carrier.max)];
    const take: SampleMover['take'] = (dem, offset) => {
      const raw = whole.take(dem, offset) as Numeric;
      if (carrier.extensible || (raw >= min && raw <= max)) return raw;
      throw outOfRange(`${name}: raw value ${raw} is outside ${min}..${max}, its range in PER`);
    };
    return { ...whole, take };
  }
  const values = new Map(carrier.states.map(({ value }) => [String(value), value]));
  return {
    take(dem, offset) {
      const raw = whole.take(dem, offset);
      const state = String(raw);
      if (carrier.others) return values.has(state) ? { state } : { other: raw };
      if (!values.has(state)) throw outOfRange(`${name}: raw value ${state} is not one of its states in PER`);
      return state;
    },
    put(dem, offset, value) {
      const { state, other = null } = carrier.others ? (value as Asn1Record) : { state: value };
      whole.put(dem, offset, values.get(state as string) ?? other);
    },
  };
}
