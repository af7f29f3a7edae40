import { ItemReport } from '../../../../adapt/item-report.js';
import { readBigBits } from '../../../../codec/values/bits.js';
import { unsupported } from '../../../../codec/faults.js';
import { decodeValue } from '../../../../codec/decode/single-value.js';
import type { FlatField } from '../../../../layout/index.js';
import {
  isScalarType,
  sameData,
  toNumeric,
  type ComputedEntry,
  type Described,
  type ScalarType,
  type Value,
} from '../../../../model/index.js';
import { ILLEGAL_CHARACTERS } from '../../delivery/cells.js';
import { factOf } from '../../facts.js';
import { TABLES } from '../../tables/index.js';
import { PARITY_BITS } from '../facts.js';
import { formatInput } from '../notation.js';
import {
  inputTypeOf,
  numberForm,
  statesText,
  unitCells,
  unusedCoefficients,
  uplinkTypeOf,
  type FieldForm,
} from './number-field.js';
import type { CmdSpan } from './spans.js';
import type { Template } from './template.js';
import { describe, type FieldCells, type FieldDraft } from './writer.js';

const MAX_INTEGER_BITS = 32;
const MAX_CHARACTERS = 60;
const CHECKSUM_BITS = 8;
const PLAIN = { DECAL_TYPE: 'N', VAR_LENGTH: 'N' } as const;

export interface UplinkContext {
  readonly template: Template;
  readonly wordBits: number;
  readonly headerBits: number;
  /** The command came from a HOSC delivery, whose project can calculate what it calculated before. */
  readonly isNative: boolean;
  readonly report: ItemReport;
}

/** Bits as they are sent, in as many unsigned fields as they need. */
function bitPieces(
  span: CmdSpan,
  bits: bigint | undefined,
  FIELD_TYPE: 'P' | 'M',
  item: Described | undefined,
): FieldDraft[] {
  const count = Math.ceil(span.sizeInBits / MAX_INTEGER_BITS);
  return Array.from({ length: count }, (_, at) => {
    const start = at * MAX_INTEGER_BITS;
    const LENGTH = Math.min(MAX_INTEGER_BITS, span.sizeInBits - start);
    const uplink = LENGTH > 1 ? 'IUNS' : factOf(item, 'uplinkType') === 'IPAR' ? 'IPAR' : 'IDIS';
    const input = inputTypeOf(uplink, item, true);
    const value =
      bits === undefined ? undefined : BigInt.asUintN(LENGTH, bits >> BigInt(span.sizeInBits - start - LENGTH));
    const INIT_DATA = value === undefined ? undefined : formatInput(value, input, LENGTH);
    const form = { INPUT_DATA_TYPE: input, UPLINK_DATA_TYPE: uplink, LENGTH, ...unusedCoefficients(item) };
    const cells = { ...PLAIN, ...form, FIELD_TYPE, INIT_DATA, DESCRIPTION: item && describe(item) };
    return { name: count > 1 ? `${span.name}_${at + 1}` : span.name, offset: span.offset + start, cells };
  });
}

function sentBits({ offset, sizeInBits }: CmdSpan, { template }: UplinkContext): bigint {
  return readBigBits(template.bits(), offset, sizeInBits);
}

export function calculatedPiece(span: CmdSpan, calculation: string, item: Described): FieldDraft {
  const { name, offset, sizeInBits } = span;
  const input = calculation === 'L' ? 'D' : 'H';
  const cells = { ...PLAIN, FIELD_TYPE: 'P', INPUT_DATA_TYPE: input, UPLINK_DATA_TYPE: 'IUNS', LENGTH: sizeInBits };
  return { name, offset, calculation, cells: { ...cells, DESCRIPTION: describe(item) } };
}

function computedPieces(span: CmdSpan, entry: ComputedEntry, setting: UplinkContext): FieldDraft[] {
  const { computation, sizeInBits } = entry;
  const { wordBits, headerBits, isNative } = setting;
  const { name, offset } = span;
  if (computation.kind === 'length') {
    const countsWords = computation.unitInBits === wordBits && computation.adjustment === -headerBits / wordBits;
    return factOf(entry, 'header') && countsWords
      ? [calculatedPiece(span, 'L', entry)]
      : bitPieces(span, sentBits(span, setting), 'P', entry);
  }
  const cells = { ...PLAIN, FIELD_TYPE: 'P', LENGTH: sizeInBits, DESCRIPTION: describe(entry) };
  if (isNative && computation.kind === 'parity' && sizeInBits === 1 && sameData(computation.covers, PARITY_BITS)) {
    const parity = { INPUT_DATA_TYPE: 'B', UPLINK_DATA_TYPE: 'IPAR', INIT_DATA: factOf(entry, 'initialData') ?? '0' };
    return [{ name, offset, cells: { ...cells, ...parity }, implies: { PARITY_PROCESS: '1' } }];
  }
  const isChecksum = computation.kind === 'checksum' && computation.from === headerBits;
  if (!isNative || sizeInBits !== CHECKSUM_BITS || !(isChecksum || computation.kind === 'crc')) {
    throw unsupported(`the HOSC cannot calculate its ${computation.kind} ${name}`);
  }
  if (computation.kind === 'crc' && computation.polynomial !== undefined) {
    setting.report.warn(
      'hosc-crc-lost',
      `the tables cannot hold the polynomial of its CRC, 0x${computation.polynomial.toString(16)}`,
    );
  }
  const SPECIAL_PROCESS = computation.kind === 'checksum' ? { xor: 'X', sum: 'N' }[computation.method] : 'C';
  const UPLINK_DATA_TYPE = factOf(entry, 'uplinkType') === 'ICLK' ? 'ICLK' : 'ICHK';
  return [{ name, offset, cells: { ...cells, UPLINK_DATA_TYPE }, implies: { SPECIAL_PROCESS } }];
}

/** Text that a field holds as it is. A longer one than the HOSC allows is left to be sent as bits. */
function textForm(
  type: ScalarType,
  isOpen: boolean,
  inHeader: boolean,
  item: Described | undefined,
  report: ItemReport,
): FieldForm | undefined {
  const { encoding } = type;
  if (type.kind !== 'string' || encoding?.kind !== 'string' || /^utf-[13]/.test(encoding.charset)) return undefined;
  const LENGTH = Number(encoding.sizeInBits) / 8;
  const isPlain = !encoding.lengthPrefixInBits && !encoding.byteOrder && !encoding.bitOrder;
  if (!isPlain || !Number.isInteger(LENGTH) || LENGTH > MAX_CHARACTERS) return undefined;
  const isBlankPadded = encoding.padding === 'blank';
  if (isOpen && !isBlankPadded) {
    report.warn(
      'hosc-padding-differs',
      `text shorter than its ${LENGTH} characters is padded with blanks, where the source sends ${encoding.terminator ? 'a terminator' : 'zeros'}`,
    );
  }
  const room = Math.min(LENGTH, TABLES[inHeader ? 'headerField' : 'commandField'].columns.INIT_DATA.length);
  const fits = (text: string): boolean =>
    text.length <= room && text.search(ILLEGAL_CHARACTERS) < 0 && (isOpen || isBlankPadded || text.length === LENGTH);
  const UPLINK_DATA_TYPE = encoding.charset === 'ebcdic' ? 'SEBC' : 'SASC';
  return {
    cells: { DECAL_TYPE: 'N', INPUT_DATA_TYPE: 'A', UPLINK_DATA_TYPE, LENGTH, ...unitCells(type, item, report) },
    dataOf: (text) => (typeof text === 'string' && fits(text) ? text || ' ' : undefined),
  };
}

function valuePieces(span: CmdSpan, field: FlatField, type: ScalarType, setting: UplinkContext): FieldDraft[] {
  const { template } = setting;
  const { item } = field;
  const isOpen = template.isOpen(field);
  const inHeader = span.offset < setting.headerBits;
  const report = setting.report.field(span.name);
  const isWhole = !!item && isScalarType(item.type) && field.count === 1;
  const stated = isWhole && (isOpen || 'hidden' in item) ? (item.initialValue ?? item.type.initialValue) : undefined;
  const hasValue = !isOpen || template.hasDefault(field);
  const isNumber = (type.kind === 'integer' || type.kind === 'float') && stated !== undefined;
  const uplink = isOpen || isNumber ? uplinkTypeOf(type, item) : undefined;
  // A constant that cannot be written as it was is sent as the same bits, so it loses nothing worth a warning.
  const formReport = isOpen ? report : ItemReport.held().report;
  let form: FieldForm | undefined;
  if (!span.isPart && uplink) form = numberForm(type, uplink, item, inHeader, formReport);
  else if (!span.isPart) form = textForm(type, isOpen, inHeader, item, formReport);
  const initial: Value | undefined =
    !form || !hasValue ? undefined : (stated ?? decodeValue(type, toNumeric(sentBits(span, setting))));
  const INIT_DATA = initial === undefined ? undefined : form?.dataOf(initial);
  if (!form || (!isOpen && INIT_DATA === undefined)) {
    if (isOpen)
      report.warn(
        'hosc-argument-as-bits',
        `no uplink type sends its ${type.kind} value, so it takes its ${span.sizeInBits} bits as sent, unchecked`,
      );
    return bitPieces(span, hasValue ? sentBits(span, setting) : undefined, isOpen ? 'M' : 'P', item);
  }
  if (hasValue && INIT_DATA === undefined)
    report.warn('hosc-initial-value-lost', `its initial value ${String(initial)} cannot be the field's INIT_DATA`);
  if (type.alarm ?? type.contextAlarms) report.warn('hosc-alarm-lost', 'a command field has no limits');
  const DESCRIPTION =
    describe(item ?? {}) ??
    describe(field.entry) ??
    describe(type) ??
    statesText(type)?.slice(0, TABLES.commandField.columns.DESCRIPTION.length);
  const cells: FieldCells = { ...form.cells, FIELD_TYPE: isOpen ? 'M' : 'P', VAR_LENGTH: 'N', INIT_DATA, DESCRIPTION };
  const argument = isWhole && isOpen ? { name: field.name, dataOf: form.dataOf } : undefined;
  return [{ name: span.name, offset: span.offset, cells, points: form.points, argument }];
}

export function piecesOf(span: CmdSpan, setting: UplinkContext): FieldDraft[] {
  const { field } = span;
  const entry = field?.entry;
  if (field?.type) return valuePieces(span, field, { ...field.type, encoding: field.encoding }, setting);
  if (entry?.kind === 'computed' && !span.isPart) return computedPieces(span, entry, setting);
  if (entry?.kind !== 'fixed' || span.isPart) return bitPieces(span, sentBits(span, setting), 'P', entry);
  const calculation = factOf(entry, 'calculation');
  if (calculation !== 'L' && calculation !== 'O') return bitPieces(span, BigInt(entry.value), 'P', entry);
  const implies =
    calculation === 'O' ? { OP_CODE: entry.value.toString(16).toUpperCase().padStart(3, '0') } : undefined;
  return [{ ...calculatedPiece(span, calculation, entry), implies }];
}

/** The last field of a command, which takes any whole number of words in hexadecimal. */
export function variablePiece(field: FlatField, offset: number, setting: UplinkContext): FieldDraft {
  const { item } = field;
  const isBinary = field.encoding?.kind === 'binary';
  if (!isBinary)
    setting.report.warn(
      'hosc-argument-as-bits',
      `${field.name}: its length varies, so it takes its bytes as sent, in hexadecimal`,
    );
  const dataOf = (value: Value | undefined): string | undefined => {
    const digits = isBinary && typeof value === 'string' ? value.replace(/^0x/i, '').toUpperCase() : '';
    return digits && digits.length <= TABLES.commandField.columns.INIT_DATA.length ? digits : undefined;
  };
  const initial = item?.initialValue ?? item?.type.initialValue;
  if (initial && !dataOf(initial))
    setting.report.warn('hosc-initial-value-lost', `${field.name}: its initial value cannot be the field's INIT_DATA`);
  const cells = { FIELD_TYPE: 'M', INPUT_DATA_TYPE: 'H', UPLINK_DATA_TYPE: 'IUNS', DECAL_TYPE: 'N', VAR_LENGTH: 'Y' };
  const units = field.type && unitCells(field.type, item, setting.report);
  return {
    name: field.name,
    offset,
    cells: { ...cells, ...units, INIT_DATA: dataOf(initial), DESCRIPTION: item && describe(item) },
    argument: { name: field.name, dataOf },
  };
}
