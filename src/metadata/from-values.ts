import { XtcekitError, type SourceLocation } from '../model/index.js';
import type { Asn1Record, Asn1Type, Asn1Value, StructureType } from '../per/index.js';
import {
  byType,
  DICTIONARIES,
  isKind,
  isPart,
  ITEM_SPELLINGS,
  rowTypeOf,
  schemaTables,
  type Converter,
} from './schema.js';

type ToData = Converter<Asn1Value, unknown>;
type Filler = (value: Asn1Record, data: Record<string, unknown>) => unknown;

/** The items that diagnostics point at. */
const LOCATED = new Set<string | undefined>(['Database', 'Parameter', 'Container', 'Command', 'CommandSequence']);

function numberOf({ whole, ieee }: Asn1Record): unknown {
  return ieee instanceof Uint8Array ? new DataView(ieee.buffer, ieee.byteOffset).getFloat64(0) : whole;
}

/** Turns values of the schema's types into model data. */
export class ValueReader {
  readonly #texts: readonly unknown[];
  readonly #source: SourceLocation;
  readonly #rows = new Map<Asn1Type, unknown[]>(schemaTables().map(({ row }) => [row, []]));
  readonly #conversionOf = byType((type) => this.#build(type));

  constructor(texts: readonly string[], tables: Asn1Record, source: SourceLocation) {
    this.#texts = texts;
    this.#source = source;
    // A row is out of reach until it is made, so references cannot form a cycle.
    for (const { name, row } of schemaTables())
      for (const value of (tables[name] ?? []) as Asn1Value[]) this.#rows.get(row)?.push(this.convert(row, value));
  }

  convert(type: Asn1Type, value: Asn1Value): unknown {
    return this.#conversionOf(type)(value);
  }

  #refuse(cause: string): never {
    throw new XtcekitError('per-invalid', cause, this.#source);
  }

  #build(type: Asn1Type): ToData {
    const row = rowTypeOf(type);
    if (row || type.name === 'Text') {
      const rows = (row && this.#rows.get(row)) ?? this.#texts;
      return (index) =>
        rows[Number(index)] ??
        this.#refuse(`it refers to ${(row ?? type).name} ${String(index)}, which is not defined before that point`);
    }
    if (type.name === 'Real') return (value) => Number(numberOf(value as Asn1Record));
    if (type.name === 'Numeric') return (value) => numberOf(value as Asn1Record);
    if (type.name === 'Flag') return () => true;
    switch (type.kind) {
      case 'integer':
        return (value) => (typeof value === 'number' ? value : this.#refuse('it has a size, count or place past 2^53'));
      case 'enumerated':
        return (value) => ITEM_SPELLINGS.get(value as string) ?? value;
      case 'sequence': {
        const fill = this.#filler(type);
        return (value) => fill(value as Asn1Record, {});
      }
      case 'choice':
        return this.#choice(type);
      case 'sequenceOf': {
        const element = this.#conversionOf(type.element);
        const list = (value: Asn1Value): unknown[] => (value as Asn1Value[]).map(element);
        if (!DICTIONARIES.has(type.name)) return list;
        return (value) =>
          Object.fromEntries((list(value) as { key: string; value: unknown }[]).map((pair) => [pair.key, pair.value]));
      }
      default:
        return (value) => value;
    }
  }

  #filler(type: StructureType): Filler {
    const steps = type.fields.map((field) => ({
      name: field.name,
      part: isPart(field) ? this.#filler(field.type as StructureType) : undefined,
      convert: this.#conversionOf(field.type),
    }));
    const isLocated = LOCATED.has(type.name);
    return (record, data) => {
      for (const { name, part, convert } of steps) {
        const value = record[name];
        if (value === undefined) continue;
        if (part) part(value as Asn1Record, data);
        else data[name] = convert(value);
      }
      if (isLocated) data.source = this.#source;
      return data;
    };
  }

  #choice({ fields }: StructureType): ToData {
    const alternatives = new Map(
      fields.map((field): [string, ToData] => {
        if (!isKind(field)) return [field.name, this.#conversionOf(field.type)];
        const fill = this.#filler(field.type as StructureType);
        return [field.name, (value) => fill(value as Asn1Record, { kind: field.name })];
      }),
    );
    return (value) => {
      const [[name, chosen] = []] = Object.entries(value as Asn1Record);
      return alternatives.get(name ?? '')?.(chosen as Asn1Value);
    };
  }
}
