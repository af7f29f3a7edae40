import { expandFormulas } from '../../../../adapt/curves/formulas.js';
import type { ItemReport } from '../../../../adapt/item-report.js';
import type { LimitedValue } from '../../../../adapt/limits/capabilities.js';
import type { NameTable } from '../../../../adapt/names.js';
import { assumeEncoding } from '../../../../adapt/plain-types.js';
import { groupPlacements, listEncodings, type FlatField } from '../../../../layout/index.js';
import {
  compact,
  leafParameters,
  qualifiedName,
  sameData,
  type Encoding,
  type ScalarParameter,
  type ScalarType,
} from '../../../../model/index.js';
import { factOf } from '../../facts.js';
import { dataTypeOf, encodingOf, legalName, columnNames, lengthUnit } from '../../shared/index.js';
import type { TlmDelivery } from './target.js';

const MSID_LENGTH = 20;
const MAX_LENGTH = 999;
const ASSUMED_TEXT_BITS = 256;

/** A scalar of the model, and the measurement that stands for it. */
export interface MeasurementLeaf {
  readonly parameter: ScalarParameter;
  readonly msid: string;
  readonly report: ItemReport;
  /** It came from a delivery, whose breaches of the rules are kept rather than mended. */
  readonly isNative: boolean;
  /** How the source sends it, and how `dataType` reads its syllables. */
  readonly sent: Encoding;
  readonly encoding: Encoding;
  /** Each encoding that an entry gives it. */
  readonly sentAs: readonly Encoding[];
  readonly sizeInBits: number;
  dataType: string;
  /** Rules 151 to 155 bar it from selecting anything, since it depends on something itself. */
  readonly isDependent: boolean;
  isPlaced: boolean;
  /** The measurement that its samples depend on. */
  dependence?: { readonly COUNTER_MSID: string } | { readonly RANGE_MSID: string };
  /** Its state codes, by label. */
  codes?: ReadonlyMap<string, string>;
  /** The codes that its default set of states has room for. */
  defaultCodes?: ReadonlySet<string>;
  /** Its calibration as written, which its limits follow. */
  conversion?: LimitedValue['conversion'];
  /** Another measurement is range dependent on it, so it cannot become a counter. */
  isRange?: true;
}

export function hasStates({ kind }: ScalarType): boolean {
  return kind === 'enumerated' || kind === 'boolean';
}

export function isNumber({ encoding }: MeasurementLeaf): boolean {
  return encoding.kind === 'integer' || encoding.kind === 'float';
}

export function inPlainOrder(encoding: Encoding): Encoding {
  return compact({ ...encoding, byteOrder: undefined, bitOrder: undefined, annotations: undefined });
}

function assumeSent(type: ScalarType): Encoding {
  if (type.kind === 'string') return { kind: 'string', charset: 'ascii', sizeInBits: ASSUMED_TEXT_BITS };
  return type.kind === 'binary' ? { kind: 'binary', sizeInBits: ASSUMED_TEXT_BITS } : assumeEncoding(type);
}

/** The nearest encoding that a data type has. Byte orders that none has are left to the syllables. */
function nearestEncoding(parameter: ScalarParameter, sent: Encoding, isUniform: boolean, report: ItemReport): Encoding {
  const warn = (message: string): undefined => report.warn('hosc-type-changed', message);
  const plain = inPlainOrder(sent);
  const stated = typeof sent.sizeInBits === 'number' && sent.sizeInBits > 0 ? sent.sizeInBits : undefined;
  const sizeInBits = Math.min(stated ?? ASSUMED_TEXT_BITS, (stated ?? 0) % 8 === 0 ? 8 * MAX_LENGTH : MAX_LENGTH);
  if (sizeInBits !== stated)
    warn(`a measurement has a fixed length of at most ${MAX_LENGTH}, so it is written with ${sizeInBits} bits`);
  if (plain.kind === 'integer' && hasStates(parameter.type) && factOf(parameter, 'DATA_TYPE') === undefined) {
    if (plain.form !== 'unsigned') warn('a discrete is unsigned, so its states are written by their bit patterns');
    return { ...plain, form: 'unsigned' };
  }
  if (isUniform && sizeInBits === stated && dataTypeOf(sent)) return sent;
  if (
    plain.kind === 'string' &&
    sizeInBits % 8 === 0 &&
    !/^utf-(16|32)/.test(plain.charset) &&
    !plain.lengthPrefixInBits
  ) {
    const text: Encoding = { kind: 'string', charset: plain.charset === 'ebcdic' ? 'ebcdic' : 'ascii', sizeInBits };
    if (!sameData({ ...plain, sizeInBits }, text))
      warn(`its ${plain.charset} text is written as ${dataTypeOf(text)} that fills its field`);
    return text;
  }
  if (plain.kind === 'binary') return { ...plain, sizeInBits };
  if (plain.kind !== 'string' && sizeInBits <= MAX_LENGTH && dataTypeOf(plain)) return plain;
  warn(
    `no data type reads ${'form' in plain ? plain.form : plain.charset} of ${sizeInBits} bits, so it is written as undefined bits`,
  );
  return { kind: 'binary', sizeInBits };
}

function dataTypeFor(parameter: ScalarParameter, encoding: Encoding, sizeInBits: number): string {
  const fact = factOf(parameter, 'DATA_TYPE');
  const read =
    fact === undefined || sizeInBits % lengthUnit(fact)
      ? undefined
      : (encodingOf(fact, sizeInBits) ?? { kind: 'binary', sizeInBits });
  if (fact && (sameData(read, encoding) || (fact === 'IUND' && dataTypeOf(encoding) === 'IUNS'))) return fact;
  return hasStates(parameter.type) && encoding.kind === 'integer' ? 'IDIS' : (dataTypeOf(encoding) ?? 'IUND');
}

function leafOf(
  target: TlmDelivery,
  source: ScalarParameter,
  msid: string,
  fields: readonly FlatField[],
): MeasurementLeaf {
  const { isNative } = target;
  const report = target.about(source);
  const type = expandFormulas(source.type, 'hosc-calibration-approximated', report);
  const parameter = type === source.type ? source : { ...source, type };
  const given = fields[0]?.encoding ?? type.encoding;
  const sent = given ?? assumeSent(type);
  const isUniform = fields.every(({ encoding }) => sameData(encoding, sent));
  const encoding = nearestEncoding(parameter, sent, isUniform, report);
  const sizeInBits = Number(encoding.sizeInBits);
  const dataType = dataTypeFor(parameter, encoding, sizeInBits);
  if (!given)
    report.warn('hosc-type-changed', `it has no encoding, and is written as ${dataType} of ${sizeInBits} bits`);
  if (msid !== qualifiedName(parameter)) report.warn('hosc-renamed', `it is written as ${msid}`);
  const contexts =
    type.contextAlarms ?? type.contextCalibrators ?? (type.kind === 'enumerated' ? type.contextStates : undefined);
  const isDependent = !isNative && (!!contexts || fields.some(({ condition }) => condition));
  const sentAs = isUniform ? [sent] : listEncodings(fields);
  return {
    parameter,
    msid,
    report,
    isNative,
    sent,
    sentAs,
    encoding,
    sizeInBits,
    dataType,
    isDependent,
    isPlaced: false,
  };
}

/** Every telemetry scalar of a database, by its qualified name. */
export class Leaves {
  readonly byName = new Map<string, MeasurementLeaf>();
  readonly #target: TlmDelivery;
  readonly #names: NameTable;

  constructor(target: TlmDelivery, fields: readonly FlatField[]) {
    const placements = groupPlacements(fields);
    const parameters = target.database.parameters.flatMap(leafParameters).filter((parameter) => {
      if (parameter.role !== 'command' || placements.has(qualifiedName(parameter))) return true;
      return target
        .about(parameter)
        .warn('hosc-parameter-lost', 'a value that the ground supplies to commands is no measurement');
    });
    const legal = (name: string): string => (target.isNative && /^[!-`{-~]+$/.test(name) ? name : legalName(name));
    const names = columnNames(MSID_LENGTH, legal);
    const msids = names.claimAll(parameters.map(({ name }) => name));
    parameters.forEach((parameter, at) => {
      const name = qualifiedName(parameter);
      this.byName.set(name, leafOf(target, parameter, msids[at] ?? '', placements.get(name) ?? []));
    });
    this.#target = target;
    this.#names = names;
  }

  /** A measurement for bits that identify a packet, which the source leaves unnamed. */
  identifier(name: string, shortDescription: string, sizeInBits: number): MeasurementLeaf {
    const key = `\0${name}`;
    let leaf = this.byName.get(key);
    if (!leaf) {
      const msid = this.#names.claim(name);
      const type: ScalarType = { kind: 'integer', encoding: encodingOf('IUNS', sizeInBits) };
      this.byName.set(key, (leaf = leafOf(this.#target, { name: msid, shortDescription, type }, msid, [])));
    }
    return leaf;
  }
}
