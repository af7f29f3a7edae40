import { findSecondsCurve } from '../../../../adapt/curves/index.js';
import type { ItemReport } from '../../../../adapt/item-report.js';
import { encodedRange } from '../../../../adapt/ranges.js';
import { spanOf } from '../../../../layout/index.js';
import {
  compact,
  isScalarType,
  toNumeric,
  type BooleanType,
  type Curve,
  type DataType,
  type EnumeratedType,
  type IntegerValue,
  type Member,
  type NumberType,
  type Numeric,
  type ScalarType,
  type State,
  type TimeType,
} from '../../../../model/index.js';
import { DIALECT_CODES } from '../dialect.js';
import { findPlainEncoding, type NumberEncoding } from '../shared/encodings.js';
import { boundArgument, findCurveToRaw, roundInward } from './argument-ranges.js';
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
import { applyCurve, asOperation, encodeSpan, INPUT, nudgeFromZero } from './formulas.js';
import { isLoadable } from './initial-values.js';
import { restateFlag, spreadBits, uncalibrateStates } from './states.js';
import { moveEpoch, restateAsSeconds } from './times.js';
import { addTransform } from './transforms.js';

export interface ArgumentSite extends Footing {
  readonly report: ItemReport;
  /** The command's arguments, which sizes may refer to. */
  readonly siblings: ReadonlyMap<string, { readonly type: DataType }>;
}

function findSent(encoding: NumberEncoding, site: ArgumentSite): NumberEncoding | undefined {
  if (!runsForm(encoding, 'send')) return undefined;
  const plain = findPlainEncoding(encoding, listValueRuns(encoding, site), site.isAligned);
  return plain?.offset === 0 ? plain.encoding : undefined;
}

function describeForm({ form, sizeInBits }: NumberEncoding): Lack {
  return new Lack(`an argument of ${sizeInBits} bits of ${form} in this order`);
}

function fitNumber(type: NumberType, encoding: NumberEncoding, site: ArgumentSite): NumberType | Lack {
  const curve = findCurveToRaw(type, site.report);
  if (curve instanceof Lack) return curve;
  const bounded = boundArgument({ ...type, encoding }, curve, site.report);
  if (bounded instanceof Lack) return bounded;
  const send = (sent: NumberEncoding, toRaw: Curve | undefined): NumberType =>
    compact({ ...bounded, encoding: sent, calibrator: toRaw && { ...type.calibrator, toRaw } });
  const plain = findSent(encoding, site);
  if (plain && bounded.kind === 'integer') return send(plain, undefined);
  const nearest = applyCurve(curve, INPUT);
  const value = nearest && roundInward(nearest, type, bounded);
  if (plain?.kind === 'float') return send(plain, value && value !== nearest ? asOperation(value) : curve);
  if (encoding.kind === 'float') return describeForm(encoding);

  // With no calibrator at all, Yamcs would cut a fraction off.
  if (plain) return send(plain, value ? asOperation(nudgeFromZero(value, encoding)) : curve);
  const runs = listValueRuns(encoding, site);
  const span = spanOf(runs);
  if (!value || span > MAX_FORMULA_BITS) return describeForm(encoding);
  return send(makeUnsigned(span), asOperation(encodeSpan(encoding, value, runs, span)));
}

/** A range of values is sent as its member nearest to zero. */
function pickSent({ value, maxValue = value }: State): Numeric {
  if (value > 0) return value;
  return maxValue < 0 ? maxValue : 0;
}

function fitStates(
  given: EnumeratedType | BooleanType,
  encoding: NumberEncoding,
  site: ArgumentSite,
): ScalarType | Lack {
  const plain = findSent(encoding, site);
  if (given.kind === 'boolean' && plain && !isCalibrated(given)) return { ...given, encoding: plain };
  if (isCalibrated(given) && !given.calibrator?.toEng) return new Lack('a calibration after its states');
  const { validRanges, ...type } = uncalibrateStates(
    given.kind === 'boolean' ? restateFlag(given) : given,
    site.report,
  );
  const { min, max } = encodedRange(encoding);
  const labels = new Set<string>();
  const states = type.states.flatMap((state) => {
    const value = pickSent(state);
    if (!Number.isInteger(Number(value)))
      return (
        site.report.warn(DIALECT_CODES.range, `Yamcs has only whole states, so it will refuse ${state.label}`) ?? []
      );
    const isFirst = !labels.has(state.label);
    labels.add(state.label);
    return isFirst && value >= min && value <= max ? [compact({ ...state, value, maxValue: undefined })] : [];
  });
  if (plain) return { ...type, states, encoding: plain };

  const runs = listValueRuns(encoding, site);
  const span = spanOf(runs);
  if (encoding.kind === 'float' || span >= MAX_INTEGER_BITS) return describeForm(encoding);
  const recoded = states.map((state) => ({ ...state, value: spreadBits(state.value, encoding, runs, span) }));
  return { ...type, states: recoded, encoding: makeUnsigned(span) };
}

function fitTime(type: TimeType, encoding: NumberEncoding, site: ArgumentSite): ScalarType | Lack {
  const seconds = findSecondsCurve(type);
  if (!seconds || type.relativeTo) return new Lack('a time argument with ticks of this size, or from another time');
  const dated = type.kind === 'absoluteTime' ? moveEpoch(type) : undefined;
  if (!dated) return fitNumber(restateAsSeconds(type), encoding, site);
  const plain = findSent(encoding, site);
  if (!plain || isCalibrated(type)) return describeForm(encoding);
  site.report.warn(DIALECT_CODES.range, 'Yamcs has no range for a time, so it will wrap one that does not fit');
  // Yamcs cuts a fraction of a count off, so half a count makes that the nearest.
  const half = plain.kind === 'integer' ? (seconds.coefficients[1] ?? 0) / 2 : 0;
  return compact({ ...dated, encoding: plain, offset: (dated.offset ?? 0) - half, validRanges: undefined });
}

function fitSize(size: IntegerValue, allowsMember: boolean, { siblings }: ArgumentSite): IntegerValue | Lack {
  if (typeof size === 'number') return size;
  if (size.kind === 'lookup') return new Lack('a size that is looked up');
  const { operand, slope, intercept } = size;
  const type = operand.scope === 'argument' ? siblings.get(operand.name)?.type : undefined;
  const isCount = type ? type.kind === 'integer' && !isCalibrated(type) : allowsMember && operand.scope === 'member';
  const isWhole = isCount && !operand.path && [slope, intercept].every(Number.isInteger);
  return isWhole ? { ...size, operand: { ...operand, on: 'eng' } } : new Lack(`this size from ${operand.name}`);
}

function fitText(type: ScalarType, site: ArgumentSite): ScalarType | Lack {
  const { encoding } = type;
  if (encoding?.kind !== 'string' || type.kind !== 'string') return new Lack(`this ${type.kind} argument as text`);
  const { charset, terminator, lengthPrefixInBits, sizeInBits } = encoding;
  const isPlain = liesInBytes(encoding, site) && !encoding.byteOrder && !encoding.bitOrder && charset !== 'ebcdic';
  const hasWideEnd = terminator !== undefined && (terminator.length > 2 || !NARROW_CHARSETS.has(charset));
  const isEndless = (sizeInBits ?? terminator ?? lengthPrefixInBits) === undefined;
  if (!isPlain || hasWideEnd || isEndless) return new Lack('a text argument in this form');
  const size = sizeInBits === undefined ? undefined : fitSize(sizeInBits, false, site);
  return size instanceof Lack ? size : { ...type, encoding: compact({ ...encoding, sizeInBits: size }) };
}

/** Yamcs would cut or pad bytes of another length, unless its own ancillary data forbids them. */
function withExactLength(type: ScalarType, bytes: number): ScalarType {
  const key = 'xtce.AncillaryDataSet';
  if (type.sizeRange && type.annotations?.[key]) return type;
  const limits = ['min', 'max'].map((end) => `<AncillaryData name="Yamcs">${end}Length=${bytes}</AncillaryData>`);
  return {
    ...type,
    annotations: { ...type.annotations, [key]: `<AncillaryDataSet>${limits.join('')}</AncillaryDataSet>` },
  };
}

function fitBinary(type: ScalarType, site: ArgumentSite): ScalarType | Lack {
  const { encoding } = type;
  const reversed = type.kind === 'binary' ? addTransform(type, 'send') : undefined;
  if (
    encoding?.kind === 'binary' &&
    liesInBytes(encoding, site) &&
    (reversed ?? !(encoding.byteOrder ?? encoding.bitOrder))
  ) {
    const sizeInBits = fitSize(encoding.sizeInBits, false, site);
    if (sizeInBits instanceof Lack) return sizeInBits;
    if (typeof sizeInBits !== 'number')
      site.report.warn(
        DIALECT_CODES.range,
        'Yamcs will cut or pad its bytes to the size that is given, and not refuse them',
      );
    if (type.kind !== 'binary') reportLack(site.report, `this ${type.kind} argument as plain bits`, 'take it as hex');
    const plain = {
      ...(type.kind === 'binary' ? (reversed ?? type) : retype(type, 'binary')),
      encoding: { ...encoding, sizeInBits },
    };
    return typeof sizeInBits === 'number' ? withExactLength(plain, sizeInBits / 8) : plain;
  }
  const integer = encoding?.kind === 'integer' ? encoding : findIntegerEncoding(type);
  if (!integer) return new Lack('a binary argument that is not in whole bytes');
  reportLack(site.report, 'a binary argument in this form', 'take it as an unsigned integer');
  const hex = type.initialValue;
  const initialValue = typeof hex === 'string' && /^[\da-f]+$/.test(hex) ? toNumeric(BigInt(`0x${hex}`)) : undefined;
  return fitNumber(compact({ ...retype(type, 'integer', integer), initialValue }) as NumberType, integer, site);
}

function fitScalar(given: ScalarType, site: ArgumentSite): ScalarType | Lack {
  if (given.contextCalibrators) return new Lack('an argument whose calibration depends on a condition');
  const bytes =
    given.kind === 'binary' && given.encoding && liesInBytes(given.encoding, site) ? given.encoding : undefined;
  if (bytes?.kind === 'string' && bytes.isBinary) return addTransform(given, 'send') ?? given;
  if (given.encoding?.kind === 'string') return fitText(given, site);
  if (given.checks) reportLack(site.report, 'a check inside an argument', 'send the value that it is given');
  const type = compact({ ...given, alarm: undefined, contextAlarms: undefined, checks: undefined });
  if (type.kind === 'binary' || type.kind === 'string') return fitBinary(type, site);
  const encoding = type.encoding?.kind === 'binary' ? findIntegerEncoding(type) : type.encoding;
  if (!type.encoding) return new Lack('an argument with no encoding');
  if (!isNumberEncoding(encoding)) return fitBinary(type, site);
  if (type.kind === 'enumerated' || type.kind === 'boolean') return fitStates(type, encoding, site);
  return 'scale' in type ? fitTime(type, encoding, site) : fitNumber(type, encoding, site);
}

function fitMembers(members: readonly Member[], site: ArgumentSite): Member[] | Lack {
  const fitted: Member[] = [];
  for (const member of members) {
    const type = fitArgumentType(member.type, site);
    if (type instanceof Lack) return type;
    fitted.push(withLoadableDefault({ ...member, type }, site.report));
  }
  return fitted;
}

/** Takes away a default that would make Yamcs refuse the file. */
export function withLoadableDefault<T extends Member>(holder: T, report: ItemReport): T {
  const { type, initialValue } = holder;
  const label = type.kind === 'enumerated' ? type.states.find(({ value }) => value === initialValue)?.label : undefined;
  if (isLoadable(label ?? initialValue, type)) return label === undefined ? holder : { ...holder, initialValue: label };
  report.warn(DIALECT_CODES.range, `Yamcs cannot load the default of ${holder.name}, so it will ask for a value`);
  return compact({ ...holder, initialValue: undefined });
}

/** An argument's type in a form that Yamcs checks and sends as the source does. */
export function fitArgumentType(type: DataType, site: ArgumentSite): DataType | Lack {
  if (isScalarType(type)) {
    const fitted = fitScalar(type, site);
    if (fitted instanceof Lack) return fitted;
    const { initialValue } = withLoadableDefault(
      { name: 'its type', type: fitted, initialValue: fitted.initialValue },
      site.report,
    );
    return compact({ ...fitted, initialValue });
  }
  if (site.runs) return new Lack('an array or an aggregate in pieces');
  if (type.kind === 'aggregate') {
    const members = fitMembers(type.members, site);
    return members instanceof Lack ? members : { ...type, members };
  }
  const [only, second] = type.dimensions;
  if (only === undefined || second !== undefined) return new Lack('an array argument of several dimensions');
  const size = fitSize(only, true, site);
  const element = fitArgumentType(type.element, site);
  if (size instanceof Lack) return size;
  return element instanceof Lack ? element : { ...type, element, dimensions: [size] };
}
