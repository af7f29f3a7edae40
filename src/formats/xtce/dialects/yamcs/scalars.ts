import { findSecondsCurve } from '../../../../adapt/curves/index.js';
import type { ItemReport } from '../../../../adapt/item-report.js';
import { encodedRange } from '../../../../adapt/ranges.js';
import { spanOf } from '../../../../layout/index.js';
import {
  compact,
  nonEmpty,
  type BitRun,
  type BooleanType,
  type Calibrator,
  type EnumeratedType,
  type NumberType,
  type Numeric,
  type ScalarType,
  type TimeType,
} from '../../../../model/index.js';
import { findPlainEncoding, type NumberEncoding } from '../shared/encodings.js';
import { separateStates } from '../shared/states.js';
import {
  findIntegerEncoding,
  isNumberEncoding,
  liesInBytes,
  listValueRuns,
  makeUnsigned,
  retype,
  type Footing,
} from './bits.js';
import { MAX_FORMULA_BITS, MAX_INTEGER_BITS, NARROW_CHARSETS, reportLack, runsForm } from './capabilities.js';
import { isCalibrated, Lack } from './conditions.js';
import { fitCalibrator, listCalibrators, readsOthers } from './curves.js';
import {
  asOperation,
  createBitReader,
  decodeNumber,
  INPUT,
  multiply,
  operate,
  sum,
  type BitSource,
  type Formula,
} from './formulas.js';
import { recodeStates, restateFlag, uncalibrateStates } from './states.js';
import { moveEpoch, restateAsSeconds, splitTime } from './times.js';
import { addTransform } from './transforms.js';

/** A made-up parameter that holds some of a scalar's bits. */
export interface ScalarPiece {
  readonly name: string;
  readonly type: ScalarType;
  /** From the start of the scalar's field. */
  readonly offset: number;
}

/** Where a scalar stands, and what may be made up beside it. */
export interface ScalarSite extends Footing {
  readonly report: ItemReport;
  /** Names a made-up parameter. Absent unless the scalar is a whole parameter with one sample in a message. */
  readonly namePiece?: ((suffix: string) => string) | undefined;
}

/** A telemetry scalar in a form that Yamcs decodes. Its alarms and conditions are still the source's. */
export interface FittedScalar {
  readonly type: ScalarType;
  /** Where its own bits start in its field, if not at the first. */
  readonly offset?: number;
  readonly pieces?: readonly ScalarPiece[];
  /** For a value that is worked out from its pieces, and has no bits of its own. */
  readonly formula?: Formula;
  /** For each mask of its alarms, the piece that gives its value under that mask. */
  readonly masked?: ReadonlyMap<Numeric, string>;
  /** Its raw value is no longer the source's. */
  readonly isRecoded?: boolean;
  /** The piece that then gives the source's raw value. */
  readonly rawName?: string;
  /** Its engineering value is no longer the source's either. */
  readonly isUncalibrated?: boolean;
  /** Yamcs cannot read it at all, so no message holds it. */
  readonly isLeftOut?: boolean;
}

const PIECE_BITS = 32;

function leaveOut(type: ScalarType, what: string, { report }: ScalarSite): FittedScalar {
  reportLack(report, what, 'give it no value');
  return { type: retype(type, 'binary'), isLeftOut: true };
}

/** The last resort: the field's bits as they lie. */
function showBits(type: ScalarType, what: string, site: ScalarSite): FittedScalar {
  const sizeInBits = site.runs ? spanOf(site.runs) : type.encoding?.sizeInBits;
  const lost = { isRecoded: true, isUncalibrated: true };
  if (typeof sizeInBits === 'number' && sizeInBits > 0 && sizeInBits <= MAX_INTEGER_BITS) {
    reportLack(site.report, what, 'show its bits as an unsigned integer');
    return { type: retype(type, 'integer', makeUnsigned(sizeInBits)), ...lost };
  }
  if (sizeInBits === undefined || !liesInBytes({ kind: 'binary', sizeInBits }, site)) return leaveOut(type, what, site);
  reportLack(site.report, what, 'show its bytes as they lie');
  return { type: retype(type, 'binary', { kind: 'binary', sizeInBits }), ...lost };
}

function describeEncoding({ form, sizeInBits, byteOrder, bitOrder }: NumberEncoding, { runs }: Footing): string {
  const order = (byteOrder ?? bitOrder) ? ' in this order' : '';
  return `${sizeInBits} bits of ${form}${runs ? ' in pieces' : order} here`;
}

/** Whether whole raw values always give whole engineering ones. */
function staysWhole(type: ScalarType): boolean {
  const isWhole = ({ toEng }: Calibrator): boolean =>
    toEng?.kind === 'polynomial' && toEng.coefficients.length <= 2 && toEng.coefficients.every(Number.isSafeInteger);
  const { encoding } = type;
  if (encoding?.kind !== 'integer') return !encoding;
  return !isCalibrated(type) || (encoding.sizeInBits <= 32 && listCalibrators(type).every(isWhole));
}

/** Yamcs rounds or clamps a value to its type, whose size is 32 bits unless it says otherwise. */
function widen(type: NumberType, isWhole: boolean): NumberType {
  const { encoding, host } = type;
  const kind = type.kind === 'integer' && isWhole ? 'integer' : 'float';
  const size = isNumberEncoding(encoding) && !isCalibrated(type) ? encoding.sizeInBits : 64;
  const needed = size > (kind === 'float' && encoding?.kind === 'integer' ? 24 : 32) ? 64 : 32;
  if (kind === 'float') {
    const isImplied = type.calibrator !== undefined || (isNumberEncoding(encoding) && !type.contextCalibrators);
    const isWide = host?.sizeInBits === undefined ? isImplied : [64, needed].includes(host.sizeInBits);
    return type.kind === kind && isWide ? type : { ...type, kind, host: { sizeInBits: 64 } };
  }
  if (!encoding) return type;
  if (isCalibrated(type)) return { ...type, host: { sizeInBits: 64, signed: true } };
  const { min, max } = encodedRange(encoding);
  const signed = host?.signed ?? min < 0;
  const room = (host?.sizeInBits ?? needed) - Number(signed);
  return (signed || min >= 0) && max < 2 ** room ? type : compact({ ...type, host: undefined });
}

/** `decoder` is the formula that gives the source's raw value, where Yamcs's own is not that. */
function calibrate(type: NumberType, decoder: Formula | undefined, { report }: ScalarSite): FittedScalar {
  const fit = (calibrator: Calibrator): Calibrator | Lack => fitCalibrator(calibrator, type, decoder, report);
  const plain = decoder && { toEng: asOperation(decoder) };
  const fitted = type.calibrator && fit(type.calibrator);
  if (fitted instanceof Lack) reportLack(report, fitted.what, 'show the raw value');
  const contexts = type.contextCalibrators?.flatMap(({ when, use }) => {
    const own = fit(use);
    return own instanceof Lack ? (reportLack(report, own.what, 'pass over that context') ?? []) : { when, use: own };
  });
  const calibrator = fitted instanceof Lack ? plain : (fitted ?? plain);
  return {
    type: compact({ ...type, calibrator, contextCalibrators: nonEmpty(contexts) }),
    isRecoded: decoder !== undefined,
    isUncalibrated: fitted instanceof Lack,
  };
}

/** The fewest stretches of 32 bits or less that cover some runs. */
function coverRuns(runs: readonly BitRun[]): BitRun[] {
  const stretches: { offset: number; sizeInBits: number }[] = [];
  for (const run of runs.toSorted((a, b) => a.offset - b.offset)) {
    for (let bit = run.offset; bit < run.offset + run.sizeInBits; bit++) {
      const last = stretches.at(-1);
      if (last && bit < last.offset + PIECE_BITS) last.sizeInBits = bit + 1 - last.offset;
      else stretches.push({ offset: bit, sizeInBits: 1 });
    }
  }
  return stretches;
}

/** A number that is too wide for one formula, or whose calibration reads other values, is derived from its pieces. */
function deriveFromPieces(type: NumberType, encoding: NumberEncoding, site: ScalarSite): FittedScalar | undefined {
  const { namePiece } = site;
  if (!namePiece || type.contextCalibrators) return undefined;
  const runs = listValueRuns(encoding, site);
  const pieces = coverRuns(runs).map(({ offset, sizeInBits }, at) => {
    const piece: ScalarType = { kind: 'integer', encoding: makeUnsigned(sizeInBits) };
    return { name: namePiece(`PART${at + 1}`), type: piece, offset, sizeInBits };
  });
  const sources = pieces.map((piece): BitSource => ({
    ...piece,
    value: [{ kind: 'operand', operand: { name: piece.name, on: 'eng' } }],
  }));
  const fitted = calibrate(type, decodeNumber(encoding, createBitReader(runs, sources)), site);
  const { calibrator, encoding: _, ...rest } = fitted.type as NumberType;
  const kind = type.kind === 'integer' && staysWhole(type) ? 'integer' : 'float';
  const formula = calibrator?.toEng?.kind === 'math' ? calibrator.toEng.steps : [];
  return { ...fitted, type: { ...rest, kind, host: { sizeInBits: 64 } }, pieces, formula };
}

function fitNumber(type: NumberType, encoding: NumberEncoding, site: ScalarSite): FittedScalar {
  const runs = listValueRuns(encoding, site);
  const span = spanOf(runs);
  const plain = runsForm(encoding, 'receive') ? findPlainEncoding(encoding, runs, site.isAligned) : undefined;
  const isExact = encoding.kind === 'float' || encoding.sizeInBits <= MAX_FORMULA_BITS;
  const needsOthers = listCalibrators(type).some(({ toEng }) => readsOthers(toEng));
  const needsPieces = needsOthers || (!plain && span > MAX_FORMULA_BITS);
  const derived = needsPieces && isExact ? deriveFromPieces(type, encoding, site) : undefined;
  if (derived) return derived;
  if (!plain && needsPieces) return showBits(type, describeEncoding(encoding, site), site);

  const source = { offset: 0, sizeInBits: span, value: INPUT };
  const decoder = plain ? undefined : decodeNumber(encoding, createBitReader(runs, [source]));
  const fitted = calibrate(type, decoder, site);
  const written = { ...(fitted.type as NumberType), encoding: plain?.encoding ?? makeUnsigned(span) };
  return { ...fitted, type: widen(written, staysWhole(type)), offset: plain?.offset };
}

function fitStates(given: EnumeratedType | BooleanType, encoding: NumberEncoding, site: ScalarSite): FittedScalar {
  const runs = listValueRuns(encoding, site);
  const plain = runsForm(encoding, 'receive') ? findPlainEncoding(encoding, runs, site.isAligned) : undefined;
  const isWhole = encoding.kind === 'integer' && encoding.sizeInBits === spanOf(runs);
  const isPlainFlag = given.kind === 'boolean' && !given.alarm && !given.contextAlarms && !isCalibrated(given);
  if (isPlainFlag && plain) return { type: { ...given, encoding: plain.encoding } };
  if (isPlainFlag && isWhole && encoding.sizeInBits <= MAX_INTEGER_BITS)
    return { type: { ...given, encoding: makeUnsigned(encoding.sizeInBits) }, isRecoded: true };

  const type = uncalibrateStates(given.kind === 'boolean' ? restateFlag(given) : given, site.report);
  const states = separateStates(type.states);
  if (plain && encoding.kind === 'float')
    reportLack(site.report, 'states on a float', 'label a value by its whole part');
  if (plain) return { type: { ...type, states, encoding: plain.encoding } };
  const recoded = isWhole && encoding.sizeInBits < MAX_INTEGER_BITS ? recodeStates(states, encoding, runs) : undefined;
  if (recoded)
    return { type: { ...type, states: recoded, encoding: makeUnsigned(encoding.sizeInBits) }, isRecoded: true };
  reportLack(site.report, `states on ${describeEncoding(encoding, site)}`, 'show their numbers');
  return { ...fitNumber(retype(type, 'integer', encoding) as NumberType, encoding, site), isUncalibrated: true };
}

function fitTime(given: TimeType, encoding: NumberEncoding, site: ScalarSite): FittedScalar {
  const { report, namePiece } = site;
  const runs = listValueRuns(encoding, site);
  const type = given.relativeTo ? compact({ ...given, epoch: undefined }) : moveEpoch(given);
  const isLinear = findSecondsCurve(given) !== undefined;
  if (type?.kind === 'absoluteTime' && !isCalibrated(type)) {
    const plain = runsForm(encoding, 'receive') ? findPlainEncoding(encoding, runs, site.isAligned) : undefined;
    // Yamcs takes 64 unsigned bits for a signed count.
    const overflows = encoding.form === 'unsigned' && encoding.sizeInBits === MAX_INTEGER_BITS;
    const parts = namePiece && splitTime(type, runs, site.isAligned);
    if (plain && isLinear && !(overflows && parts)) return { type: { ...type, encoding: plain.encoding } };
    if (parts) {
      const [coarse, fine] = parts;
      const name = namePiece('COARSE');
      const relativeTo = { name, on: 'eng' } as const;
      return {
        type: { ...fine.type, relativeTo },
        offset: fine.offset,
        pieces: [{ ...coarse, name }],
        isRecoded: true,
      };
    }
  }
  if (type?.kind === 'absoluteTime') reportLack(report, 'a date in this form', 'show seconds from its epoch');
  if (isLinear || !given.fine) return fitNumber(restateAsSeconds(given), encoding, site);

  const { scale, offset = 0, fine } = given;
  const unit = 2 ** fine.sizeInBits;
  const ticks = operate(INPUT, '%', unit);
  const count = multiply(operate(operate(INPUT, '-', ticks), '/', unit), scale);
  const toEng = asOperation(sum([operate(count, '+', offset), operate(ticks, '/', fine.ticksPerSecond)]));
  return fitNumber({ ...restateAsSeconds(given), calibrator: { toEng } }, encoding, site);
}

function fitText(type: ScalarType, site: ScalarSite): FittedScalar {
  const { encoding } = type;
  const { report } = site;
  if (encoding?.kind !== 'string') return { type };
  if (!liesInBytes(encoding, site)) return showBits(type, 'text that is not in whole bytes', site);
  const { charset, sizeInBits, lengthPrefixInBits, byteOrder, bitOrder, padding, terminator: mark, ...rest } = encoding;
  const isNarrow = NARROW_CHARSETS.has(charset);
  const hasMark = mark !== undefined && isNarrow && mark.length === 2;
  if (sizeInBits === undefined && !lengthPrefixInBits && !hasMark)
    return leaveOut(type, 'text that ends with its message, or at a terminator of several bytes', site);
  if (!lengthPrefixInBits && !hasMark && (mark !== undefined || !isNarrow))
    reportLack(report, 'a terminator or padding of several bytes', 'show them as part of the text');
  if (byteOrder ?? bitOrder) reportLack(report, 'text in this order', 'take its bytes as they lie');

  const end = hasMark ? mark : '00';
  const terminator = lengthPrefixInBits || !isNarrow ? undefined : end;
  const plain = compact({ ...rest, charset, sizeInBits, lengthPrefixInBits, terminator });
  if (type.kind === 'string') return { type: { ...type, encoding: plain } };
  if (type.kind === 'integer' || type.kind === 'float') {
    // As an integer, 010 would be octal. The writer warns of any calibrator.
    return { type: { ...type, kind: 'float', host: { sizeInBits: 64 }, encoding: plain } };
  }
  const isOwnText = type.kind === 'absoluteTime' && type.epoch === undefined;
  if (!isOwnText) reportLack(report, `this ${type.kind} type as text`, 'show the text');
  return { type: retype(type, 'string', plain), isUncalibrated: true };
}

function fitBinary(type: ScalarType, site: ScalarSite): FittedScalar {
  const { encoding } = type;
  if (!encoding) return { type };
  const sizeInBits = encoding.sizeInBits ?? 0;
  if (sizeInBits === 0) return { type: retype(type, 'binary', { kind: 'binary', sizeInBits }) };
  if (!liesInBytes(encoding, site)) return showBits(type, 'binary data that is not in whole bytes', site);
  if (encoding.byteOrder ?? encoding.bitOrder) reportLack(site.report, 'bytes in this order', 'show them as they lie');
  const plain = compact({ kind: 'binary' as const, sizeInBits, annotations: encoding.annotations });
  if (type.kind === 'binary') return { type: { ...type, encoding: plain } };
  if (type.kind !== 'string') reportLack(site.report, `this ${type.kind} type as plain bits`, 'show its bytes');
  return { type: retype(type, 'binary', plain), isUncalibrated: true };
}

/** A value that never travels needs only a kind that Yamcs loads. */
function fitUnsent(type: ScalarType): FittedScalar {
  if (type.kind === 'relativeTime') return { type: widen(restateAsSeconds(type), false) };
  if (type.kind === 'absoluteTime') return { type: moveEpoch(type) ?? widen(restateAsSeconds(type), false) };
  if (type.kind === 'boolean' && (type.alarm ?? type.contextAlarms)) return { type: restateFlag(type) };
  return { type: type.kind === 'float' ? widen(type, false) : type };
}

export function fitScalar(given: ScalarType, site: ScalarSite): FittedScalar {
  if (!given.encoding) return fitUnsent(given);
  const transformed = given.kind === 'binary' && liesInBytes(given.encoding, site) && addTransform(given, 'receive');
  if (transformed) return { type: transformed };
  if (given.encoding.kind === 'string') return fitText(given, site);
  if (given.kind === 'binary') return fitBinary(given, site);
  const isCount = given.encoding.kind === 'binary' && given.kind !== 'string';
  const encoding = isCount ? findIntegerEncoding(given) : given.encoding;
  if (!isNumberEncoding(encoding)) return fitBinary(given, site);
  const type = { ...given, encoding };
  switch (type.kind) {
    case 'enumerated':
    case 'boolean':
      return fitStates(type, encoding, site);
    case 'absoluteTime':
    case 'relativeTime':
      return fitTime(type, encoding, site);
    case 'string':
      reportLack(site.report, 'a number as text', 'show the number');
      return fitNumber({ ...type, kind: 'integer', initialValue: undefined }, encoding, site);
    default:
      return fitNumber(type, encoding, site);
  }
}
