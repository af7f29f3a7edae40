import { NameTable } from '../../../../adapt/names.js';
import {
  compact,
  mapOperands,
  toModelJson,
  type Annotations,
  type Item,
  type IntegerEncoding,
  type IntegerValue,
  type NumberType,
  type Operand,
  type Parameter,
  type ScalarType,
} from '../../../../model/index.js';
import { remainder } from '../../carry.js';
import { element } from '../../node.js';
import { legaliseName } from '../../write/plan.js';
import type { BitPlace } from './places.js';

/** Where a value lies in a decoded message: a name, then the index of each sample and the name of each member. */
export type ValuePath = readonly [name: string, ...steps: (string | number)[]];

/** In a type, the raw value that is being calibrated. It becomes the parameter's own name. */
export const OWN_RAW: Operand = { name: '\0', on: 'raw' };

/** One reading of a parameter, at one place in a packet. */
export interface PacketRead {
  readonly name: string;
  readonly type: ScalarType;
  readonly place: BitPlace;
  /** Equal for equal readings. */
  readonly key: string;
}

/** A parameter that the dialect wants. Only a value of the source has a path. */
export interface WantedParameter {
  readonly stem: string;
  readonly type: ScalarType;
  readonly path?: ValuePath;
  /** The leaf of the source that it stands for, under its qualified name. */
  readonly about?: Item;
}

export function makeUnsigned(sizeInBits: number, byteOrder?: 'littleEndian'): NumberType {
  return {
    kind: 'integer',
    encoding: compact<IntegerEncoding>({ kind: 'integer', form: 'unsigned', sizeInBits, byteOrder }),
  };
}

export function makeBinary(sizeInBits: IntegerValue): ScalarType {
  return { kind: 'binary', encoding: { kind: 'binary', sizeInBits } };
}

export function measureRead({ type }: PacketRead): IntegerValue {
  return type.encoding?.sizeInBits ?? 0;
}

/** The names of the parameters that the parser must read before this one. */
export function listNeeds({ type, place }: PacketRead): Set<string> {
  const names = new Set<string>();
  mapOperands([type.encoding, type.contextCalibrators?.map(({ when }) => when), place.terms], (operand) => {
    if (operand.name !== OWN_RAW.name) names.add(operand.name);
    return operand;
  });
  return names;
}

/** An alias that tells a program which item of the source something stands for, where its name does not. */
export function makeSourceAlias(name: string, path: ValuePath | undefined): Annotations | undefined {
  if (!path || (path.length === 1 && path[0] === name)) return undefined;
  const alias = element('Alias', { nameSpace: 'xtcekit', alias: JSON.stringify(path) });
  return remainder(element('Item', {}, [element('AliasSet', {}, [alias])]));
}

/** The parser has one namespace, and gives one value for each name. So each sample and each form has its own. */
export class ParameterTable {
  readonly #names = new NameTable({ legalise: legaliseName });
  readonly #sourceNames: ReadonlySet<string>;
  readonly #typeNumbers = new Map<string, number>();
  readonly #knownTypes = new WeakMap<ScalarType, number>();
  readonly #byKey = new Map<string, string>();
  readonly #wanted = new Map<string, WantedParameter>();

  constructor(sourceNames: Iterable<string>) {
    this.#sourceNames = new Set(sourceNames);
    for (const name of this.#sourceNames) this.#names.reserve(name);
  }

  /** Give `place` to tell apart two helpers of one stem and type, which one packet needs both of. */
  declare(wanted: WantedParameter, place?: BitPlace): string {
    const { stem, type, path } = wanted;
    const key = toModelJson([stem, path ?? place, this.#numberType(type)]);
    let name = this.#byKey.get(key);
    if (name !== undefined) return name;
    const isOwnName = path?.length === 1 && path[0] === stem;
    name = this.#names.claim(!isOwnName && this.#sourceNames.has(stem) ? `${stem}_` : stem);
    this.#byKey.set(key, name);
    this.#wanted.set(name, wanted);
    return name;
  }

  makeRead(wanted: WantedParameter, place: BitPlace, name = this.declare(wanted, place)): PacketRead {
    const terms = place.terms.length > 0 ? toModelJson(place.terms) : '';
    return { name, type: wanted.type, place, key: `${name} ${place.bits} ${terms}` };
  }

  findWanted(name: string): WantedParameter {
    return this.#wanted.get(name) as WantedParameter;
  }

  /** The source's parameter that this one is a sample of. A helper stands for itself. */
  findSourceName(name: string): string {
    return this.findWanted(name).path?.[0] ?? name;
  }

  buildParameter(name: string): Parameter {
    const { type, path, about } = this.findWanted(name);
    return compact({
      name,
      type: mapOperands(type, (operand) => (operand.name === OWN_RAW.name ? { ...operand, name } : operand)),
      shortDescription: about?.shortDescription,
      longDescription: about?.longDescription,
      annotations: makeSourceAlias(name, path),
      source: about?.source,
    });
  }

  #numberType(type: ScalarType): number {
    let number = this.#knownTypes.get(type);
    if (number !== undefined) return number;
    const text = toModelJson(type);
    number = this.#typeNumbers.get(text) ?? this.#typeNumbers.size;
    this.#typeNumbers.set(text, number);
    this.#knownTypes.set(type, number);
    return number;
  }
}
