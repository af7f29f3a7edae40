import { encodingOf, fullRange, isPlainInteger, type PerCarrier, type WholeRange } from '../../../codec/per/carrier.js';
import type { NaturalField } from '../../../codec/per/natural-type.js';
import { toModelJson, type Encoding, type IntegerEncoding, type State } from '../../../model/index.js';
import { factLines } from './facts.js';
import { Names } from './names.js';
import { cached } from '../../../codec/cache.js';

/** Compilers differ on longer bit strings, and from 64K bits PER adds a length. */
const MAX_PLAIN_BITS = 16_383;
/** Some compilers copy an ENUMERATED into every field that uses it. */
const MAX_LAYOUT_STATES = 16;

interface TypeDefinition {
  readonly name: string;
  readonly notation: string;
  readonly facts?: readonly string[];
}

const range = ({ min, max }: WholeRange, extensible = false): string =>
  `INTEGER (${min === max ? min : `${min}..${max}`}${extensible ? ', ...' : ''})`;

function bits(size: number): string {
  return size % 8 === 0 ? `OCTET STRING (SIZE (${size / 8}))` : `BIT STRING (SIZE (${size}))`;
}

function exactBits(size: number): string {
  if (size % 8 === 0 || size <= MAX_PLAIN_BITS) return bits(size);
  return `SEQUENCE { octets ${bits(size - (size % 8))}, bits ${bits(size % 8)} }`;
}

/** The choice is the sign bit, and the offset from the lower bound is the rest of the two's complement. */
function exactInteger(encoding: IntegerEncoding): string {
  const { min, max } = fullRange(encoding);
  if (min === 0n) return range({ min, max });
  return `CHOICE { nonNegative ${range({ min: 0n, max })}, negative ${range({ min, max: -1n })} }`;
}

function enumerated(states: readonly State[], indent: string): string {
  const names = new Names();
  const items = states.map(({ label, value }, at) => {
    const item = `${names.lower(label)} (${value})${at < states.length - 1 ? ',' : ''}`;
    return `${indent}  ${item} ${factLines({ label }).join()}\n`;
  });
  return `ENUMERATED {\n${items.join('')}${indent}}`;
}

function nameOf(encoding: Encoding, size: number): string {
  if (isPlainInteger(encoding)) return `${encoding.form === 'unsigned' ? 'Unsigned' : 'Signed'}${size}`;
  if (encoding.kind === 'float') return `Float${size}`;
  if (encoding.kind === 'string') return `Text${Math.ceil(size / 8)}`;
  return size % 8 === 0 ? `Octets${size / 8}` : `Bits${size}`;
}

function layoutDefinition(carrier: PerCarrier, encoding: Encoding, size: number): Omit<TypeDefinition, 'name'> {
  if (!isPlainInteger(encoding)) {
    const isImplied = encoding.kind === 'binary' && !encoding.byteOrder && !encoding.bitOrder;
    return { notation: exactBits(size), facts: isImplied ? [] : factLines({ encoding }) };
  }
  const states = carrier.kind === 'states' ? carrier.states : [];
  if (encoding.form === 'unsigned' && states.length === 2 ** size && states.length <= MAX_LAYOUT_STATES)
    return { notation: enumerated(states, '') };
  const facts = states.flatMap(({ value, label }) => factLines({ state: [value, label] }));
  return { notation: exactInteger(encoding), facts };
}

function naturalNotation(carrier: PerCarrier): string {
  switch (carrier.kind) {
    case 'integer':
      return range(carrier, carrier.extensible);
    case 'text':
      return `OCTET STRING (SIZE (0..${carrier.maxBytes}))`;
    case 'bits':
      return bits(carrier.sizeInBits);
    case 'states':
      if (!carrier.others) return enumerated(carrier.states, '');
      return `CHOICE {\n  state ${enumerated(carrier.states, '  ')},\n  other ${range(carrier.others)}\n}`;
  }
}

/** The types of single samples. Each is defined once, however many fields have it. */
export class SampleTypes {
  readonly #names: Names;
  readonly #byText = new Map<string, string>();
  /** Spares writing out a long list of states for each field that shares it. */
  readonly #byStates = new Map<readonly State[], Map<string, string>>();

  constructor(
    names: Names,
    readonly isNatural: boolean,
  ) {
    this.#names = names;
  }

  get definitions(): string[] {
    return [...this.#byText].map(([text, name]) => text.replace('\0', name));
  }

  spare(size: number): string {
    return this.#define({ name: nameOf({ kind: 'binary', sizeInBits: size }, size), notation: exactBits(size) });
  }

  of({ field, carrier }: NaturalField): string {
    const { annotations, source, ...encoding } = encodingOf(field);
    const { sizeInBits: size, type } = field;
    const define = (name: string): string =>
      this.#define(
        this.isNatural
          ? { name, notation: naturalNotation(carrier), facts: factLines({ encoding }) }
          : { name, ...layoutDefinition(carrier, encoding, size) },
      );
    if (carrier.kind === 'states' && type?.kind === 'enumerated') {
      const known = cached(this.#byStates, type.states, () => new Map<string, string>());
      return cached(known, toModelJson([encoding, !carrier.others]), () => define(`${field.name}-States`));
    }
    const full = isPlainInteger(encoding) && fullRange(encoding);
    const isRestricted = full && carrier.kind === 'integer' && (carrier.min > full.min || carrier.max < full.max);
    const ends = this.isNatural && isRestricted ? [...new Set([carrier.min, carrier.max])] : [];
    return define([nameOf(encoding, size), ends.join(' to ').replaceAll('-', 'minus')].join(' '));
  }

  #define({ name, notation, facts = [] }: TypeDefinition): string {
    const text = [...facts, `\0 ::= ${notation}`].join('\n');
    return cached(this.#byText, text, () => this.#names.upper(name));
  }
}
