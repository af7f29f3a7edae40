import { fieldNamed } from '../codec/choices.js';
import { compileType } from '../codec/compile.js';
import { decimalDouble } from '../codec/real.js';
import { abbreviated, Asn1ValueError, describeValue, within } from '../errors.js';
import { MAX_INTEGER_DIGITS } from '../limits.js';
import type { Asn1Type, Asn1Value, BitString, BitStringType, StructureType } from '../types.js';
import { narrowed } from '../values.js';
import { parseJson, type ExactJson } from './parse-json.js';
import { fixedSizeOf, SPECIAL_REALS } from './to-json.js';

function digitsOf(json: ExactJson | undefined): string | undefined {
  return typeof json === 'object' && json !== null && 'digits' in json ? json.digits : undefined;
}

function unexpected(expected: string, json: ExactJson | undefined): Asn1ValueError {
  return new Asn1ValueError(`expected ${expected}, found ${abbreviated(digitsOf(json) ?? describeValue(json))}`);
}

function integerOf(json: ExactJson | undefined): number | bigint {
  const digits = digitsOf(json) ?? '';
  if (!/^-?\d+$/.test(digits)) throw unexpected('an integer', json);
  if (digits.length > MAX_INTEGER_DIGITS)
    throw new Asn1ValueError(`a number is limited to ${MAX_INTEGER_DIGITS} digits`);
  return narrowed(BigInt(digits));
}

function realOf(json: ExactJson): number {
  const digits = digitsOf(json instanceof Map && json.size === 1 ? json.get('base10Value') : json);
  const value = typeof json === 'string' ? SPECIAL_REALS.get(json) : digits && decimalDouble(digits);
  if (typeof value === 'number') return value;
  throw unexpected(digits ? 'a number that fits a 64-bit float' : 'a number, "INF", "-INF", "NaN" or "-0"', json);
}

function octetsOf(json: ExactJson | undefined): Uint8Array {
  if (typeof json !== 'string' || json.length % 2 || /[^\da-f]/i.test(json))
    throw unexpected('pairs of hex digits', json);
  return new Uint8Array(Buffer.from(json, 'hex'));
}

function bitsOf(type: BitStringType, json: ExactJson): BitString {
  const length = fixedSizeOf(type);
  if (length !== undefined) return { bytes: octetsOf(json), length };
  if (!(json instanceof Map) || json.size !== 2 || !json.has('value') || !json.has('length')) {
    throw unexpected('{"value": hex, "length": bits}', json);
  }
  return { bytes: octetsOf(json.get('value')), length: Number(integerOf(json.get('length'))) };
}

function partOf(type: Asn1Type, json: ExactJson, step: string | number): Asn1Value {
  try {
    return valueOf(type, json);
  } catch (error) {
    throw within(error, step);
  }
}

function recordOf(type: StructureType, json: ExactJson): Asn1Value {
  if (!(json instanceof Map)) throw unexpected('an object', json);
  const record: Record<string, Asn1Value> = {};
  for (const [name, member] of json) {
    const field = fieldNamed(type, name);
    // X.697 lets null stand for an absent field.
    const absent = member === null && field.optional && field.type.kind !== 'null';
    if (!absent) record[name] = partOf(field.type, member, name);
  }
  return record;
}

function valueOf(type: Asn1Type, json: ExactJson): Asn1Value {
  switch (type.kind) {
    case 'null':
      if (json !== null) throw unexpected('null', json);
      return json;
    case 'boolean':
      if (typeof json !== 'boolean') throw unexpected('true or false', json);
      return json;
    case 'integer':
      return integerOf(json);
    case 'real':
      return realOf(json);
    case 'octetString':
      return octetsOf(json);
    case 'bitString':
      return bitsOf(type, json);
    case 'enumerated':
    case 'string':
      if (typeof json !== 'string') throw unexpected('a string', json);
      return json;
    case 'sequenceOf':
    case 'setOf':
      if (!Array.isArray(json)) throw unexpected('a list', json);
      return json.map((element, index) => partOf(type.element, element, index));
    default:
      return recordOf(type, json);
  }
}

/** Reads X.697 JSON. Throws an Asn1NotationError if it is not JSON, and an Asn1ValueError if the type forbids it. */
export function fromJson(type: Asn1Type, text: string, file = 'JSON'): Asn1Value {
  const value = valueOf(type, parseJson(text, file));
  compileType(type).encode(value);
  return value;
}
