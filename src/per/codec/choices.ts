import { Asn1ValueError, describeValue, mismatch, within } from '../errors.js';
import type { Asn1Record, Asn1EnumeratedType, Asn1Field, StructureType } from '../types.js';
import { isRecord } from '../values.js';
import { inTagOrder, placesOf, widthOf, type Coder, type CoderOf } from './coder.js';
import { readOpenType, readSmallNumber, writeOpenType, writeSmallNumber } from './lengths.js';
import type { BitReader } from './reader.js';
import type { BitWriter } from './writer.js';

interface IndexCoder {
  /** Returns the name's place among the root's names and then the additions'. */
  write(writer: BitWriter, name: string): number;
  read(reader: BitReader): number;
}

function unknownName(name: string, names: readonly string[]): Asn1ValueError {
  const known = names.slice(0, 8).join(', ') + (names.length > 8 ? ', ...' : '');
  return new Asn1ValueError(`${describeValue(name)} is not one of {${known}}`);
}

const fieldsByName = new WeakMap<StructureType, ReadonlyMap<string, Asn1Field>>();

export function fieldNamed(type: StructureType, name: string): Asn1Field {
  let fields = fieldsByName.get(type);
  if (!fields) fieldsByName.set(type, (fields = new Map(type.fields.map((field) => [field.name, field]))));
  const field = fields.get(name);
  if (!field) throw unknownName(name, [...fields.keys()]);
  return field;
}

/** ENUMERATED and CHOICE say which of their names is meant in the same way (X.691 14 and 23). */
function selectorOf(names: readonly string[], rootCount: number, extensible: boolean): IndexCoder {
  const places = placesOf(names);
  const width = widthOf(rootCount - 1);
  return {
    write(writer, name) {
      const place = places.get(name);
      if (place === undefined) throw unknownName(name, names);
      if (extensible) writer.bits(place < rootCount ? 0 : 1, 1);
      if (place < rootCount) writer.number(place, width);
      else writeSmallNumber(writer, place - rootCount);
      return place;
    },
    read(reader) {
      const start = reader.position;
      if (extensible && reader.bits(1)) {
        const addition = readSmallNumber(reader);
        if (rootCount + addition < names.length) return rootCount + addition;
        throw reader.fault(`extension ${addition} is unknown to this version of the module`, start);
      }
      const place = reader.number(width);
      if (place >= rootCount) throw reader.fault(`the index ${place} is outside 0..${rootCount - 1}`, start);
      return place;
    },
  };
}

export function namesInOrder({ items }: Asn1EnumeratedType): string[] {
  return items.toSorted((a, b) => +a.extension - +b.extension || Number(a.value - b.value)).map((item) => item.name);
}

export function enumeratedCoder(type: Asn1EnumeratedType): Coder {
  const { items, extensible } = type;
  const names = namesInOrder(type);
  const selector = selectorOf(names, items.filter((item) => !item.extension).length, extensible);
  return {
    encode(writer, value) {
      if (typeof value !== 'string') throw mismatch("an item's name", value);
      selector.write(writer, value);
    },
    decode: (reader) => names[selector.read(reader)] as string,
  };
}

export function chosenName(value: unknown): string {
  if (!isRecord(value)) throw mismatch('an object that holds one alternative', value);
  const keys = Object.keys(value);
  const names = keys.length === 1 ? keys : keys.filter((key) => value[key] !== undefined);
  if (names.length !== 1) throw new Asn1ValueError(`a CHOICE holds one alternative, not ${names.length}`);
  return names[0] as string;
}

export function choiceCoder({ fields, extensible }: StructureType, coderOf: CoderOf): Coder {
  const root = inTagOrder(fields.filter((field) => field.addition === undefined));
  const ordered = [...root, ...inTagOrder(fields.filter((field) => field.addition !== undefined))];
  const names = ordered.map((field) => field.name);
  const coders = ordered.map((field) => coderOf(field.type));
  const selector = selectorOf(names, root.length, extensible);
  return {
    encode(writer, value) {
      const name = chosenName(value);
      const place = selector.write(writer, name);
      const coder = coders[place] as Coder;
      writer.enter();
      try {
        if (place < root.length) coder.encode(writer, (value as Asn1Record)[name]);
        else writeOpenType(writer, coder, (value as Asn1Record)[name]);
      } catch (error) {
        throw within(error, name);
      }
      writer.depth--;
    },
    decode(reader) {
      const start = reader.position;
      const place = selector.read(reader);
      const name = names[place] as string;
      const coder = coders[place] as Coder;
      let value;
      reader.enter();
      try {
        value = place < root.length ? coder.decode(reader) : readOpenType(reader, coder);
      } catch (error) {
        throw within(error, name);
      }
      reader.depth--;
      if (reader.position === start) reader.countZeroWidth(1);
      return { [name]: value };
    },
  };
}
