import { unlessUsual, type FactTexts } from '../../../../adapt/facts.js';
import {
  atBit,
  compact,
  isNumeric,
  type Argument,
  type BinaryEncoding,
  type Computation,
  type Entry,
  type ScalarType,
} from '../../../../model/index.js';
import { locationOf, shown, type Row } from '../../delivery/index.js';
import { annotate } from '../../facts.js';
import { bitsOf, isChecksum, type CommandFieldRow } from '../../rules/fields.js';
import { unitCode, unitsOf } from '../../shared/index.js';
import { dimensionsOfUnit } from '../../tables/index.js';
import { PARITY_BITS } from '../facts.js';
import { usualInputType } from '../notation.js';
import { typeOfField, valueOfData, type Refuse } from './field-type.js';
import type { CmdSource } from './source.js';

/** A field of a command or of its header, with its place in the uplink. */
export interface FieldSite {
  readonly field: CommandFieldRow;
  readonly calculation?: string;
  readonly headerId?: string;
  /** The name of its argument, if it becomes one. */
  readonly name: string;
  readonly offset: number;
  readonly refuse: Refuse;
}

export interface Uplink {
  readonly command: Row<'command'>;
  readonly source: CmdSource;
  readonly wordBits: number;
  readonly headerBits: number;
  /** Without the header, or any field of variable length. */
  readonly dataBits: number;
  /** For a command of variable length: the argument that counts its words. */
  readonly wordCount?: Argument;
}

export interface UplinkEntry {
  readonly entry: Entry;
  readonly argument?: Argument;
}

/** What the columns say beyond a field's type and value. */
function factsOf({ field }: FieldSite, isConstant: boolean): FactTexts {
  const { UPLINK_DATA_TYPE: uplink = '', ENG_UNIT: unit, DECAL_TYPE } = field;
  const usualUplink = isChecksum(field) ? 'ICHK' : field.LENGTH === 1 ? 'IDIS' : 'IUNS';
  const hasTwin = isChecksum(field) || ['IUNS', 'IDIS', 'IPAR'].includes(uplink);
  return {
    inputType: unlessUsual(usualInputType(uplink, isConstant), field.INPUT_DATA_TYPE),
    uplinkType: hasTwin ? unlessUsual(usualUplink, uplink) : undefined,
    unit: unlessUsual(unitCode(unitsOf(unit)), unit),
    dimension: unlessUsual(dimensionsOfUnit(unit ?? '')[0], field.DIMENSION),
    coefficient0: DECAL_TYPE === 'PC' ? undefined : field.CAL_COEF_0?.toString(),
    coefficient1: DECAL_TYPE === 'PC' ? undefined : field.CAL_COEF_1?.toString(),
  };
}

function bitsEntry(
  site: FieldSite,
  content: { value: number } | { computation: Computation },
  facts: FactTexts,
): UplinkEntry {
  const { field, offset, headerId } = site;
  const common = compact({
    name: field.FIELD_MNEMONIC,
    position: atBit(offset),
    sizeInBits: bitsOf(field),
    shortDescription: field.DESCRIPTION,
    annotations: annotate({ header: headerId, ...facts }),
    source: locationOf(field),
  });
  return {
    entry: 'value' in content ? { kind: 'fixed', ...common, ...content } : { kind: 'computed', ...common, ...content },
  };
}

function argumentEntry(site: FieldSite, own: Omit<Argument, 'name'>, facts: FactTexts): UplinkEntry {
  const { field, offset, headerId, name } = site;
  const source = locationOf(field);
  const annotations = annotate({ header: headerId });
  return {
    entry: compact({ kind: 'argument', argument: name, position: atBit(offset), annotations, source }),
    argument: compact({
      ...own,
      name,
      shortDescription: field.DESCRIPTION,
      annotations: annotate(facts),
      source,
    }),
  };
}

function readCalculated(
  site: FieldSite,
  { command, wordBits, headerBits, dataBits, wordCount }: Uplink,
): UplinkEntry | undefined {
  const { calculation, field, refuse } = site;
  if (calculation === 'L' && wordCount?.name === site.name) return argumentEntry(site, wordCount, {});
  // The codec measures whole bytes, and the fields may disagree with the LENGTH that the header is to hold.
  if (calculation === 'L' && (wordCount || (wordBits % 8 === 0 && (command.LENGTH ?? 0) * wordBits === dataBits))) {
    const computation = { kind: 'length', unitInBits: wordBits, adjustment: -headerBits / wordBits } as const;
    return bitsEntry(site, { computation }, {});
  }
  if (calculation !== 'L' && calculation !== 'O') return refuse(`CALC_TYPE ${shown(calculation)} is not known`);
  const value = calculation === 'L' ? command.LENGTH : Number(`0x${command.OP_CODE}`);
  if (value !== undefined && value < 2 ** bitsOf(field)) return bitsEntry(site, { value }, { calculation });
  const column = calculation === 'L' ? 'LENGTH' : 'OP_CODE';
  return refuse(`it cannot hold the ${column} of ${command.CMD_MNEMONIC}, which is ${shown(command[column])}`);
}

function checksumOf({ field, refuse }: FieldSite, { command, source, headerBits }: Uplink): Computation | undefined {
  const process = command.SPECIAL_PROCESS;
  if (process === 'C') {
    source.noteInference(field, 'a CRC is taken to cover the header and the data before it, starting from zero');
    return compact<Computation>({ kind: 'crc', polynomial: source.crcPolynomial });
  }
  if (process !== 'X' && process !== 'N') {
    return refuse(`SPECIAL_PROCESS ${shown(process)} of ${command.CMD_MNEMONIC} does not say how to calculate it`);
  }
  source.noteInference(field, 'a checksum is taken to cover the octets of data before it, and not the header');
  return { kind: 'checksum', method: process === 'X' ? 'xor' : 'sum', from: headerBits };
}

function readParity(site: FieldSite, { command, source }: Uplink): UplinkEntry | undefined {
  if (command.PARITY_PROCESS !== '1')
    return site.refuse(`PARITY_PROCESS ${shown(command.PARITY_PROCESS)} is not known`);
  source.noteInference(site.field, "parity's ground bits 9 to 39 are taken to count from 1 at the header's first bit");
  const facts = { ...factsOf(site, true), uplinkType: undefined, initialData: unlessUsual('0', site.field.INIT_DATA) };
  return bitsEntry(site, { computation: { kind: 'parity', covers: PARITY_BITS } }, facts);
}

function variableType({ field, offset, refuse }: FieldSite, frame: Uplink): ScalarType | undefined {
  const { wordCount, wordBits, headerBits, dataBits } = frame;
  if (!wordCount || field.INPUT_DATA_TYPE !== 'H' || offset !== headerBits + dataBits || field.DECAL_TYPE !== 'N') {
    return refuse('a field of variable length has a known meaning only as plain hexadecimal after all the others');
  }
  const operand = { name: wordCount.name, scope: 'argument', on: 'raw' } as const;
  const encoding: BinaryEncoding = {
    kind: 'binary',
    sizeInBits: { kind: 'dynamic', operand, slope: wordBits, intercept: 0 - dataBits },
  };
  return compact<ScalarType>({ kind: 'binary', encoding, units: unitsOf(field.ENG_UNIT) });
}

function isPlainUnsigned({ encoding, calibrator, units, validRanges }: ScalarType): boolean {
  return encoding?.kind === 'integer' && encoding.form === 'unsigned' && !calibrator && !units && !validRanges;
}

/** A predefined field is fixed bits where that says everything, and else an argument that no one may set. */
export function readField(site: FieldSite, frame: Uplink): UplinkEntry | undefined {
  const { field, refuse } = site;
  const { INIT_DATA: data, FIELD_TYPE } = field;
  const [isVariable, sizeInBits] = [field.VAR_LENGTH === 'Y', bitsOf(field)];
  if (!isVariable && !(sizeInBits > 0)) return refuse('it has no LENGTH');
  if (FIELD_TYPE !== 'P' && FIELD_TYPE !== 'M') return refuse(`FIELD_TYPE ${shown(FIELD_TYPE)} is not known`);
  if (site.calculation) return readCalculated(site, frame);
  if (isChecksum(field)) {
    const computation = checksumOf(site, frame);
    return computation && bitsEntry(site, { computation }, factsOf(site, true));
  }
  if (field.UPLINK_DATA_TYPE === 'IPAR') {
    if (frame.command.PARITY_PROCESS) return readParity(site, frame);
    frame.source.noteInference(field, 'a parity bit with no PARITY_PROCESS is sent as its INIT_DATA');
  }
  const type = isVariable ? variableType(site, frame) : typeOfField(field, frame.source, refuse);
  if (!type) return undefined;
  if (data === undefined && FIELD_TYPE === 'P') return refuse('it is predefined, and has no INIT_DATA');
  const initialValue = data === undefined ? undefined : valueOfData(data, field, type, refuse);
  const value = isNumeric(initialValue) ? Number(initialValue) : NaN;
  const isBits = isPlainUnsigned(type) && Number.isSafeInteger(value) && value >= 0 && value < 2 ** sizeInBits;
  if (FIELD_TYPE === 'P' && isBits) return bitsEntry(site, { value }, factsOf(site, true));
  const hidden = FIELD_TYPE === 'P' || undefined;
  return argumentEntry(site, { type, initialValue, hidden }, factsOf(site, isVariable));
}
