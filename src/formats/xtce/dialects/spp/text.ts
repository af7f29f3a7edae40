import { CODE_UNIT_BYTES } from '../../../../codec/values/bit-order.js';
import { unsignedOfHex } from '../../../../codec/values/bits.js';
import { terminatorOf } from '../../../../codec/values/read-field.js';
import {
  compact,
  polynomial,
  type Charset,
  type Context,
  type DynamicValue,
  type IntegerValue,
  type Operand,
  type ScalarType,
  type StringEncoding,
} from '../../../../model/index.js';
import { DIFFERS } from './findings.js';
import { compare } from './logic.js';
import { makeBinary, makeUnsigned } from './parameters.js';
import { nameHelper, type PlacedValue } from './placed-value.js';
import { advance, roundUpToByte, scaleBits, type BitPlace } from './places.js';
import type { PacketRoute } from './route.js';

/*
 * The parser keeps the NULs that pad text, fails when a terminator is missing, and takes a length prefix to count
 * bits. So a helper works out the length of the text first, and the text is read at that size.
 */

/** What the parser reads for some text, and how much of the packet its field takes. */
export interface TextLayout {
  readonly form: NonNullable<PlacedValue['form']>;
  readonly size: IntegerValue;
}

/** Past this many bytes, a field is too great a number to compare with a double. */
const MAX_PADDED_BYTES = 128;
/** The most characters that are searched for a terminator, each by a helper of its own. */
const MAX_SEARCHED_UNITS = 256;

function makeText(charset: Charset, sizeInBits: IntegerValue): ScalarType {
  // A stray byte above 127 would make the parser drop the whole packet as ASCII.
  return {
    kind: 'string',
    encoding: { kind: 'string', charset: charset === 'ascii' ? 'latin1' : charset, sizeInBits },
  };
}

function sizeBy(name: string, on: Operand['on'], slope: number): DynamicValue {
  return { kind: 'dynamic', operand: { name, on }, slope, intercept: 0 };
}

/** Read as one little-endian integer, a field is under 256^n just when only its first n bytes are other than NUL. */
function measurePadded(value: PlacedValue, bytes: number, unit: number, route: PacketRoute): DynamicValue {
  const points = [{ input: 0, output: 0 }];
  for (let used = 0; used < bytes; used += unit)
    points.push({ input: 256 ** used, output: Math.min(bytes, used + unit) });
  points.push({ input: Number.MAX_VALUE, output: bytes });
  const toEng = { kind: 'spline', order: 0, extrapolate: true, points } as const;
  const type: ScalarType = { ...makeUnsigned(8 * bytes, 'littleEndian'), kind: 'float', calibrator: { toEng } };
  return sizeBy(route.addRead({ stem: nameHelper(value, 'LENGTH'), type }, value.place).name, 'eng', 8);
}

/**
 * Reads each character as a number, and gives the bytes before the first terminator, or else before the padding.
 * Text with no size of its own may end the packet, so there the search stays on the terminator once it is found.
 */
function measureTerminated(value: PlacedValue, encoding: StringEncoding, units: number, route: PacketRoute): Operand {
  const unit = CODE_UNIT_BYTES[encoding.charset] ?? 1;
  const terminator = unsignedOfHex(Buffer.from(terminatorOf(encoding)).toString('hex'));
  const ended: Context<number>[] = [];
  const padded: Context<number>[] = [];
  let { place } = value;
  for (let at = 0; at < units; at++) {
    const { name } = route.addRead({ stem: nameHelper(value, `CHAR${at}`), type: makeUnsigned(8 * unit) }, place);
    const character: Operand = { name, on: 'raw' };
    const isEnd = compare(character, '==', terminator);
    ended.push({ when: isEnd, use: at * unit });
    if (terminator !== 0) padded.unshift({ when: compare(character, '!=', 0), use: (at + 1) * unit });
    const cases = [
      { when: isEnd, use: 0 },
      { when: compare(character, '!=', terminator), use: 8 * unit },
    ];
    place = advance(place, encoding.sizeInBits === undefined ? { kind: 'lookup', cases } : 8 * unit);
  }
  const type: ScalarType = {
    ...makeUnsigned(8),
    kind: 'float',
    calibrator: { toEng: polynomial([terminator === 0 ? units * unit : 0]) },
    contextCalibrators: [...ended, ...padded].map(({ when, use }) => ({ when, use: { toEng: polynomial([use]) } })),
  };
  return { name: route.addRead({ stem: nameHelper(value, 'LENGTH'), type }, value.place).name, on: 'eng' };
}

function layOutPrefixed(
  value: PlacedValue,
  encoding: StringEncoding,
  size: IntegerValue | undefined,
  route: PacketRoute,
): TextLayout {
  const { lengthPrefixInBits: prefix = 0, byteOrder, charset } = encoding;
  const type = makeUnsigned(prefix, byteOrder === 'littleEndian' && prefix > 8 ? byteOrder : undefined);
  const length = sizeBy(route.addRead({ stem: nameHelper(value, 'LENGTH'), type }, value.place).name, 'raw', 8);
  const form = { type: makeText(charset, length), place: advance(value.place, prefix) };
  return { form, size: size ?? scaleBits(length, 1, prefix) };
}

/** Text with no size of its own, which ends at its terminator or at its greatest size. */
function layOutUnsized(value: PlacedValue, encoding: StringEncoding, route: PacketRoute): TextLayout {
  const unit = CODE_UNIT_BYTES[encoding.charset] ?? 1;
  const most = Math.floor((encoding.maxSizeInBits ?? Infinity) / 8 / unit);
  const units = Math.min(most, MAX_SEARCHED_UNITS);
  if (units < most) {
    const effect = `so it will misread this text, and what follows it, when it is longer than ${units - 1} characters`;
    value.report.warn(DIFFERS, `spp cannot search a packet for a terminator, ${effect}`);
  }
  const length = measureTerminated(value, encoding, units, route);
  const cases = Array.from({ length: units + 1 }, (_, at) => ({
    when: compare(length, '==', at * unit),
    use: 8 * unit * Math.min(at + 1, units),
  }));
  const form = { type: makeText(encoding.charset, sizeBy(length.name, 'eng', 8)), place: value.place };
  return { form, size: { kind: 'lookup', cases } };
}

function canStepBack(place: BitPlace): boolean {
  return roundUpToByte(place) !== undefined;
}

/** The character set in which the bytes read as they are sent. Undefined when the parser has none. */
function findSentCharset({ charset, byteOrder, bitOrder }: StringEncoding): Charset | undefined {
  const unit = CODE_UNIT_BYTES[charset] ?? 1;
  if (charset === 'ebcdic' || bitOrder) return undefined;
  if (!byteOrder || (byteOrder === 'littleEndian' && unit === 1)) return charset;
  if (byteOrder !== 'littleEndian' && !(unit === 2 && byteOrder.length === 2)) return undefined;
  return charset.replace(/[bl]e$/, (order) => (order === 'be' ? 'le' : 'be')) as Charset;
}

/** `size` is that of the whole field, if it has one. Undefined when the parser cannot tell where the field ends. */
function layOutText(
  value: PlacedValue,
  source: StringEncoding,
  size: IntegerValue | undefined,
  route: PacketRoute,
): TextLayout | undefined {
  const { place, report } = value;
  const charset = findSentCharset(source);
  const mayBeEmpty = typeof size === 'object' && size.kind === 'lookup' && size.cases.some(({ use }) => use === 0);
  if (!charset || mayBeEmpty) {
    if (size === undefined) return undefined;
    report.warn(DIFFERS, 'spp cannot read text in this form, and will give its bytes as they are sent');
    return { form: { type: makeBinary(size), place }, size };
  }
  const swapped = charset === source.charset ? undefined : terminatorOf(source).reverse();
  const terminator = swapped?.length ? Buffer.from(swapped).toString('hex') : source.terminator;
  const encoding = compact({ ...source, charset, terminator });
  const unit = CODE_UNIT_BYTES[charset] ?? 1;
  const isSearchable = terminatorOf(encoding).length === unit && canStepBack(place);
  if (encoding.lengthPrefixInBits) return layOutPrefixed(value, encoding, size, route);
  if (size === undefined) return isSearchable ? layOutUnsized(value, encoding, route) : undefined;

  const bytes = typeof size === 'number' ? Math.floor(size / 8) : Infinity;
  let length: IntegerValue | undefined;
  if (!terminator && bytes <= MAX_PADDED_BYTES && canStepBack(place)) length = measurePadded(value, bytes, unit, route);
  if (isSearchable && bytes / unit <= MAX_SEARCHED_UNITS) {
    length = sizeBy(measureTerminated(value, encoding, Math.floor(bytes / unit), route).name, 'eng', 8);
  }
  if (!length) {
    const tail = terminator ? 'its terminator and whatever follows that' : 'any NULs that pad it';
    report.warn(DIFFERS, `spp will give its whole field as text, with ${tail}`);
  }
  // What follows a terminator need not be text at all, and one set of characters takes any byte.
  const lenient = !length && terminator && unit === 1 ? 'latin1' : charset;
  return { form: { type: makeText(lenient, length ?? size), place }, size };
}

/** Text and binary data. Undefined for a number, and when the parser cannot tell where the field ends. */
export function layOutBytes(
  value: PlacedValue,
  size: IntegerValue | undefined,
  route: PacketRoute,
): TextLayout | undefined {
  const { type, encoding, place, report } = value;
  if (encoding.kind === 'string') {
    if (type.kind !== 'string') report.warn(DIFFERS, 'spp cannot read a value from text, and will give the text');
    return layOutText(value, encoding, size, route);
  }
  const isBinary = type.kind === 'binary' || (type.kind === 'string' && encoding.kind === 'binary');
  if (size === undefined || (!isBinary && typeof size === 'number')) return undefined;
  const isReordered = encoding.bitOrder ?? (typeof size === 'number' && size <= 8 ? undefined : encoding.byteOrder);
  if (!isBinary || isReordered) report.warn(DIFFERS, 'spp will give its bytes as they are sent');
  else if (encoding.kind !== 'binary') report.warn('xtce-dialect-raw-differs', 'spp will give its raw value as bytes');
  return { form: { type: makeBinary(size), place }, size };
}
