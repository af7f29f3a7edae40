import { stringKind } from '../alphabets.js';
import { describeConstraint, isOneRange, permits } from '../constraints.js';
import { Asn1ValueError, describeValue, mismatch } from '../errors.js';
import { MAX_ENCODING_BYTES } from '../limits.js';
import type { Asn1Type, Asn1Value } from '../types.js';
import { choiceCoder, enumeratedCoder } from './choices.js';
import type { Coder } from './coder.js';
import { integerCoder } from './integer.js';
import { listCoder } from './list.js';
import { BitReader, type SkippedExtension } from './reader.js';
import { REAL_CODER } from './real.js';
import { sequenceCoder } from './sequence.js';
import { bitStringCoder, canonicalBits, octetStringCoder, stringCoder } from './strings.js';
import { completeEncoding } from './writer.js';

export interface PerDecodeOptions {
  readonly onSkippedExtension?: (skipped: SkippedExtension) => void;
}

/** Each function throws an Asn1ValueError for what the type does not permit. */
export interface PerCodec {
  encode(value: Asn1Value): Uint8Array;
  /** The bytes are one complete encoding, with nothing after its padding. */
  decode(bytes: Uint8Array, options?: PerDecodeOptions): Asn1Value;
  /** Reads a value from the start of the bytes, and leaves the rest. */
  decodePrefix(bytes: Uint8Array, options?: PerDecodeOptions): { value: Asn1Value; bitLength: number };
}

const BOOLEAN_CODER: Coder = {
  encode(writer, value) {
    if (typeof value !== 'boolean') throw mismatch('true or false', value);
    writer.bits(value ? 1 : 0, 1);
  },
  decode: (reader) => reader.bits(1) === 1,
};

const NULL_CODER: Coder = {
  encode(_writer, value) {
    if (value !== null) throw mismatch('null', value);
  },
  decode: () => null,
};

function plainCoder(type: Asn1Type): Coder {
  switch (type.kind) {
    case 'boolean':
      return BOOLEAN_CODER;
    case 'null':
      return NULL_CODER;
    case 'real':
      return REAL_CODER;
    case 'integer':
      return integerCoder(type.range);
    case 'enumerated':
      return enumeratedCoder(type);
    case 'bitString':
      return bitStringCoder(type);
    case 'octetString':
      return octetStringCoder(type);
    case 'string':
      return stringCoder(type);
    case 'choice':
      return choiceCoder(type, coderOf);
    case 'sequence':
    case 'set':
      return sequenceCoder(type, coderOf);
    default:
      return listCoder(type, coderOf);
  }
}

/** Adds the part of a constraint that the encoding does not itself enforce, such as a hole in a range. */
function checkedCoder(type: Asn1Type): Coder {
  const coder = plainCoder(type);
  const { constraint } = type;
  const unseen = type.kind === 'real' || (type.kind === 'string' && stringKind(type.keyword).octets);
  if (!constraint || (isOneRange(constraint) && !unseen)) return coder;
  const breach = (value: unknown): string => `${describeValue(value)} is outside ${describeConstraint(constraint)}`;
  const judged = (value: unknown): Asn1Value =>
    type.kind === 'bitString' ? canonicalBits(type, value) : (value as Asn1Value);
  return {
    encode(writer, value) {
      coder.encode(writer, value);
      if (!permits(constraint, judged(value))) throw new Asn1ValueError(breach(value));
    },
    decode(reader) {
      const start = reader.position;
      const value = coder.decode(reader);
      if (!permits(constraint, value) && !permits(constraint, judged(value))) throw reader.fault(breach(value), start);
      return value;
    },
  };
}

const coders = new WeakMap<Asn1Type, Coder>();

/** A type is compiled when it is first used, which lets types recur and spares those of a module that go unused. */
function coderOf(type: Asn1Type): Coder {
  const known = coders.get(type);
  if (known) return known;
  const compiled = (): Coder => Object.assign(coder, checkedCoder(type));
  const coder: Coder = {
    encode: (writer, value) => compiled().encode(writer, value),
    decode: (reader) => compiled().decode(reader),
  };
  coders.set(type, coder);
  return coder;
}

function readerOf(bytes: Uint8Array, options: PerDecodeOptions | undefined): BitReader {
  if (bytes.length > MAX_ENCODING_BYTES)
    throw new Asn1ValueError(`an encoding is limited to ${MAX_ENCODING_BYTES} bytes`);
  return new BitReader(bytes, options?.onSkippedExtension);
}

export function compileType(type: Asn1Type): PerCodec {
  const coder = coderOf(type);
  return {
    encode: (value) => completeEncoding(coder, value, 0),
    decode(bytes, options) {
      const reader = readerOf(bytes, options);
      const value = coder.decode(reader);
      reader.finish(0);
      return value;
    },
    decodePrefix(bytes, options) {
      const reader = readerOf(bytes, options);
      return { value: coder.decode(reader), bitLength: reader.position };
    },
  };
}
