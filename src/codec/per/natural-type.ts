import { createHash } from 'node:crypto';
import type { Topic } from '../../model/index.js';
import type { Asn1Type, Bounds, Commented } from '../../per/types.js';
import type { PerCarrier, WholeRange } from './carrier.js';
import type { DemField } from './fields.js';

export const PER_MAP_ID_BYTES = 8;

const UNWRITTEN: Commented = { comments: [], at: { file: '', line: 0, column: 0 } };

export interface NaturalField {
  readonly field: DemField;
  readonly carrier: PerCarrier;
}

const exactly = (size: number): Bounds<number> => ({ min: size, max: size, extensible: false });

export const octets = (size: number): Asn1Type => ({ kind: 'octetString', size: exactly(size) });

export function structure(
  kind: 'sequence' | 'choice',
  parts: readonly (readonly [name: string, type: Asn1Type, optional?: boolean])[],
): Asn1Type {
  const fields = parts.map(([name, type, optional = false]) => ({ ...UNWRITTEN, name, type, optional }));
  return { kind, fields, extensible: false };
}

function integer({ min, max }: WholeRange, extensible = false): Asn1Type {
  const root = { kind: 'range', min, max } as const;
  const constraint = extensible ? ({ kind: 'extensible', inner: root } as const) : root;
  return { kind: 'integer', range: { min, max, extensible }, constraint, namedNumbers: [] };
}

/** An ENUMERATED's items are named by their values, since names never travel. */
function sampleType(carrier: PerCarrier): Asn1Type {
  switch (carrier.kind) {
    case 'integer':
      return integer(carrier, carrier.extensible);
    case 'text':
      return { kind: 'octetString', size: { min: 0, max: carrier.maxBytes, extensible: false } };
    case 'bits':
      return carrier.sizeInBits % 8 === 0
        ? octets(carrier.sizeInBits / 8)
        : { kind: 'bitString', size: exactly(carrier.sizeInBits), namedBits: [] };
    case 'states': {
      const items = carrier.states.map(({ value }) => ({
        ...UNWRITTEN,
        name: String(value),
        value: BigInt(value),
        extension: false,
      }));
      const state: Asn1Type = { kind: 'enumerated', items, extensible: false };
      if (!carrier.others) return state;
      return structure('choice', [
        ['state', state],
        ['other', integer(carrier.others)],
      ]);
    }
  }
}

export const componentName = (index: number): string => `f${index}`;

export function contentType(fields: readonly NaturalField[]): Asn1Type {
  return structure(
    'sequence',
    fields.map(({ field: { count, condition }, carrier }, index) => {
      const element = sampleType(carrier);
      const type: Asn1Type = count > 1 ? { kind: 'sequenceOf', size: exactly(count), element } : element;
      return [componentName(index), type, !!condition];
    }),
  );
}

const bounds = ({ min, max, extensible }: Bounds<number | bigint>): string => `${min}..${max}${extensible ? '+' : ''}`;

/** All that decides a natural type's encoding, and none of its names. Content map IDs rest on this text: never alter it. */
export function wireShape(type: Asn1Type, depth = 0): string {
  const more = 'extensible' in type && type.extensible ? '+' : '';
  // No natural type nests deeper, and a type from an edited module may recur.
  if (depth > 3) return '?';
  switch (type.kind) {
    case 'integer':
      return `i${bounds(type.range)}`;
    case 'octetString':
      return `o${bounds(type.size)}`;
    case 'bitString':
      return `b${bounds(type.size)}`;
    case 'enumerated':
      return `e(${type.items.map(({ value }) => value).join()})${more}`;
    case 'sequenceOf':
      return `l${bounds(type.size)}(${wireShape(type.element, depth + 1)})`;
    case 'sequence':
    case 'choice': {
      const parts = type.fields.map((field) => wireShape(field.type, depth + 1) + (field.optional ? '*' : ''));
      return `${type.kind.charAt(0)}(${parts.join()})${more}`;
    }
    default:
      return '?';
  }
}

/** The topic of a DEM's `per` form. Its content map ID changes with the DEM's, and with any range or set of states. */
export function perTopic(topic: Topic, content: Asn1Type): Topic {
  const digest = createHash('sha256').update(`per ${topic.contentMapId} ${wireShape(content)}`);
  return { ...topic, contentMapId: digest.digest('hex').slice(0, 2 * PER_MAP_ID_BYTES) };
}
