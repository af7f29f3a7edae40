import { isNumeric, isRecord, toModelJson, XtcekitError } from '../model/index.js';
import type { Asn1Record, Asn1Type, Asn1Value, Asn1Field, StructureType } from '../per/index.js';
import {
  byType,
  DICTIONARIES,
  isKind,
  isPart,
  ITEM_SPELLINGS,
  propertiesOf,
  rowTypeOf,
  schemaTables,
  sortOfData,
  sortOfType,
  type Converter,
} from './schema.js';

type ToValue = Converter<unknown, Asn1Value>;

/** Equal types stay apart, since writers of other formats give each its own definition. */
const SHARED_BY_IDENTITY = 'DataType';
/** A source's place would make the file depend on where the source lay. */
const NOT_STORED = ['kind', 'source'];

function refuse(data: unknown, { name, kind }: Asn1Type): never {
  const shown = (toModelJson(data) ?? 'nothing').slice(0, 80);
  throw new XtcekitError('per-unwritable', `${shown} is not a value of the schema's ${name ?? kind}`);
}

function numberValue(data: unknown, type: Asn1Type): Asn1Value {
  if (!isNumeric(data)) refuse(data, type);
  if (typeof data === 'bigint' || (Number.isSafeInteger(data) && !Object.is(data, -0))) return { whole: data };
  const ieee = Buffer.alloc(8);
  // A NaN's own bits vary from run to run.
  if (Number.isNaN(data)) ieee.writeUInt16BE(0x7ff8);
  else ieee.writeDoubleBE(data);
  return { ieee };
}

/** Turns model data into values of the schema's types, gathering what they share. */
export class ValueWriter {
  /** Properties of the data that the schema has no place for. */
  readonly strays = new Set<string>();
  readonly #texts = new Map<string, number>();
  readonly #rows = new Map<Asn1Type, Asn1Value[]>();
  readonly #conversionOf = byType((type) => this.#build(type));

  get texts(): string[] {
    return [...this.#texts.keys()];
  }

  get tables(): Asn1Record {
    return Object.fromEntries(schemaTables().map(({ name, row }) => [name, this.#rows.get(row) ?? []]));
  }

  convert(type: Asn1Type, data: unknown): Asn1Value {
    return this.#conversionOf(type)(data);
  }

  #build(type: Asn1Type): ToValue {
    const row = rowTypeOf(type);
    if (row) return this.#reference(row);
    if (type.name === 'Text') return (data) => this.#text(data, type);
    if (type.name === 'Real' || type.name === 'Numeric') return (data) => numberValue(data, type);
    switch (type.kind) {
      case 'null':
        return () => null;
      case 'enumerated': {
        const names = new Map<unknown, string>(type.items.map(({ name }) => [ITEM_SPELLINGS.get(name) ?? name, name]));
        return (data) => names.get(data) ?? refuse(data, type);
      }
      case 'sequence':
        return this.#sequence(type);
      case 'choice':
        return this.#choice(type);
      case 'sequenceOf': {
        const element = this.#conversionOf(type.element);
        if (!DICTIONARIES.has(type.name))
          return (data) => (Array.isArray(data) ? Array.from(data, element) : refuse(data, type));
        return (data) =>
          isRecord(data) ? Object.entries(data).map(([key, value]) => element({ key, value })) : refuse(data, type);
      }
      default:
        return (data) => (sortOfData(data) === sortOfType(type) ? (data as Asn1Value) : refuse(data, type));
    }
  }

  #text(data: unknown, type: Asn1Type): number {
    if (typeof data !== 'string') refuse(data, type);
    const index = this.#texts.get(data) ?? this.#texts.size;
    this.#texts.set(data, index);
    return index;
  }

  #reference(row: Asn1Type): ToValue {
    const convert = this.#conversionOf(row);
    const rows: Asn1Value[] = [];
    this.#rows.set(row, rows);
    const indexes = new Map<unknown, number>();
    return (data) => {
      const known = indexes.get(data);
      if (known !== undefined) return known;
      const value = convert(data);
      const content = row.name === SHARED_BY_IDENTITY ? data : toModelJson(value);
      const index = indexes.get(content) ?? rows.push(value) - 1;
      indexes.set(content, index).set(data, index);
      return index;
    };
  }

  #sequence(type: StructureType): ToValue {
    const known = new Set([...NOT_STORED, ...propertiesOf(type).map(({ name }) => name)]);
    const components = this.#components(type);
    return (data) => {
      if (!isRecord(data)) refuse(data, type);
      for (const key in data) if (!known.has(key) && data[key] !== undefined) this.strays.add(key);
      return components(data);
    };
  }

  #components({ fields }: StructureType): Converter<Record<string, unknown>, Asn1Record> {
    const steps = fields.map((field) => {
      const { name, type, optional } = field;
      if (isPart(field)) return { name, convert: this.#components(type as StructureType) };
      const own = this.#conversionOf(type);
      const convert = (data: Record<string, unknown>): Asn1Value | undefined =>
        optional && data[name] === undefined ? undefined : own(data[name]);
      return { name, convert };
    });
    return (data) => {
      const record: Record<string, Asn1Value> = {};
      for (const { name, convert } of steps) {
        const value = convert(data);
        if (value !== undefined) record[name] = value;
      }
      return record;
    };
  }

  #choice(type: StructureType): ToValue {
    const byKind = new Map<unknown, Asn1Field>(type.fields.filter(isKind).map((one) => [one.name, one]));
    const bySort = new Map<string, Asn1Field>(
      type.fields.filter((one) => !isKind(one)).map((one) => [sortOfType(one.type), one]),
    );
    return (data) => {
      const field = (isRecord(data) && byKind.get(data.kind)) || bySort.get(sortOfData(data));
      if (!field) refuse(data, type);
      return { [field.name]: this.convert(field.type, data) };
    };
  }
}
