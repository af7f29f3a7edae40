import {
  findState,
  isNumeric,
  isRecord,
  leavesOf,
  toNumeric,
  XtcekitError,
  type AggregateType,
  type DataType,
  type EnumeratedType,
  type Interval,
  type Numeric,
  type ScalarType,
  type State,
  type ValidRange,
  type Value,
} from '../../model/index.js';
import { calibrate, meets } from './calibrate.js';
import { chosen, type OperandReader } from './conditions.js';
import { shown } from '../faults.js';
import { secondsOf, timeOf } from './times.js';
import { bytesOfInteger, hexOf, unsignedOfHex } from './bits.js';

/** What converting a value needs, besides the other values that it reads. */
export interface ConversionScope extends OperandReader {
  /** The aggregates that are being worked on, outermost first. */
  readonly aggregates: { readonly type: AggregateType; readonly raw: Readonly<Record<string, Value>> }[];
  /** Returns null, the engineering value of whatever could not be converted. */
  warn(code: string, message: string): null;
}

const DECIMAL = /^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i;

/** Decimal text, exact at any size, or one of the strings that stand for NaN and the infinities. */
export function parseDecimal(text: string): Numeric | undefined {
  if (/^[+-]?\d{16,400}$/.test(text)) return toNumeric(BigInt(text));
  return (text.length < 400 && DECIMAL.test(text)) || /^(NaN|[+-]?Infinity)$/.test(text) ? Number(text) : undefined;
}

export function statesOf(type: EnumeratedType, values: OperandReader): readonly State[] {
  return chosen(type.contextStates, values) ?? type.states;
}

export function describeInterval({ min, max }: Interval): string {
  return `${min?.inclusive ? '[' : '('}${min?.value ?? '-inf'}, ${max?.value ?? 'inf'}${max?.inclusive ? ']' : ')'}`;
}

/** Far below any count, and above the error that arithmetic leaves in a calibrated value. */
const CALIBRATION_NOISE = 1e-14;

/** About the value of a count of zero. An offset that is cancelled leaves an error of its own size. */
function findOffset({ calibrator }: ScalarType): number {
  if (calibrator?.toEng?.kind === 'polynomial') return calibrator.toEng.coefficients[0] ?? 0;
  if (calibrator?.toRaw?.kind !== 'polynomial') return 0;
  const [intercept = 0, slope = 0] = calibrator.toRaw.coefficients;
  return slope && intercept / slope;
}

/** 0.1 times 3 is just past 0.3, and stands for it. A calibrated value that near an end is taken to lie on it. */
function snapToEnd(type: ScalarType, { min, max }: Interval, eng: Numeric): Numeric {
  const isScaled = type.calibrator ?? type.contextCalibrators ?? 'scale' in type;
  if (!isScaled || typeof eng !== 'number' || !Number.isFinite(eng)) return eng;
  const noise = CALIBRATION_NOISE * Math.max(Math.abs(eng), Math.abs(findOffset(type)));
  if (min && Math.abs(Number(min.value) - eng) <= noise) return min.value;
  return max && Math.abs(Number(max.value) - eng) <= noise ? max.value : eng;
}

export function describeInvalid({ validRanges = [] }: ScalarType, raw: Numeric, eng: Numeric): string {
  const ranges = validRanges.map(
    (range) => `${range.on === 'raw' ? 'raw ' : ''}${range.excluded ? 'outside' : 'in'} ${describeInterval(range)}`,
  );
  return `${eng}${Object.is(eng, raw) ? '' : ` (raw ${raw})`} is not valid: it must be ${ranges.join(' or ')}`;
}

/** Says how a value misses its valid ranges, if it does. */
export function invalidity(type: ScalarType, raw: Value, eng: Value): string | undefined {
  const { validRanges } = type;
  if (!validRanges || !isNumeric(raw)) return undefined;
  const number = isNumeric(eng) ? eng : type.kind === 'absoluteTime' ? secondsOf(type, raw) : raw;
  const isMet = (range: ValidRange): boolean => meets(range, range.on === 'raw' ? raw : snapToEnd(type, range, number));
  return validRanges.some(isMet) ? undefined : describeInvalid(type, raw, number);
}

/** The number that a raw value spells, where it is sent as text or as binary data. */
export function countOf({ encoding }: ScalarType, raw: Value): Numeric | undefined {
  if (typeof raw !== 'string') return isNumeric(raw) ? raw : undefined;
  return encoding?.kind === 'binary' ? unsignedOfHex(raw) : parseDecimal(raw);
}

/** What text means when it is not a number. */
function textToEng(type: ScalarType, text: string): Value | undefined {
  if (type.kind === 'enumerated') return type.states.find(({ label }) => label === text)?.label;
  if (type.kind !== 'boolean') return type.kind === 'absoluteTime' ? text : undefined;
  return text === (type.trueLabel ?? 'True') ? true : text === (type.falseLabel ?? 'False') ? false : undefined;
}

function countToEng(type: ScalarType, raw: Numeric, scope: ConversionScope): Value {
  const calibrator = chosen(type.contextCalibrators, scope) ?? type.calibrator;
  const count = calibrator ? calibrate(type, calibrator, Number(raw), scope) : raw;
  if (count === undefined) return scope.warn('decode-uncalibrated', `its calibration has no value for raw ${raw}`);
  switch (type.kind) {
    case 'enumerated': {
      const label = findState(statesOf(type, scope), count)?.label;
      return label ?? (type.open ? count : scope.warn('decode-no-label', `raw value ${raw} has no label`));
    }
    case 'boolean':
      return count !== 0;
    case 'absoluteTime':
    case 'relativeTime':
      return timeOf(type, count, scope) ?? scope.warn('decode-bad-time', `raw value ${raw} gives no time`);
    case 'string':
      return String(count);
    default:
      return count;
  }
}

function scalarToEng(type: ScalarType, raw: Value, scope: ConversionScope): Value {
  const { kind, encoding } = type;
  // A formula that gave no result has said so already.
  if (raw === null) return null;
  if (isRecord(raw)) {
    const form = encoding?.kind === 'string' ? encoding.charset : 'BCD';
    return scope.warn('decode-ill-formed', `${shown(raw.hex)} is not ${form}, so its raw value is kept as hex`);
  }
  if (typeof raw === 'string' && (kind === 'string' || kind === 'binary')) return raw;
  if (kind === 'binary' && encoding?.kind === 'integer' && isNumeric(raw)) {
    return hexOf(bytesOfInteger(raw, encoding.sizeInBits));
  }
  const count = countOf(type, raw);
  if (count === undefined) {
    return textToEng(type, String(raw)) ?? scope.warn('decode-ill-formed', `${shown(raw)} is not a value of its type`);
  }
  const eng = countToEng(type, count, scope);
  const fault = eng === null || (kind === 'enumerated' && !isNumeric(eng)) ? undefined : invalidity(type, count, eng);
  if (fault) scope.warn('decode-invalid', fault);
  return eng;
}

/** The engineering value of one sample: null, with a warning, where there is none. */
export function toEng(type: DataType, raw: Value, scope: ConversionScope): Value {
  if (type.kind === 'array') {
    const walk = (value: Value, depth: number): Value =>
      depth === 0 ? toEng(type.element, value, scope) : (value as Value[]).map((item) => walk(item, depth - 1));
    return walk(raw, type.dimensions.length);
  }
  if (type.kind === 'aggregate') {
    const record = raw as Readonly<Record<string, Value>>;
    scope.aggregates.push({ type, raw: record });
    const members = type.members.map(({ name, type }) => [name, toEng(type, record[name] ?? null, scope)] as const);
    scope.aggregates.pop();
    return Object.fromEntries(members);
  }
  try {
    return scalarToEng(type, raw, scope);
  } catch (error) {
    if (error instanceof XtcekitError) return scope.warn(error.code, error.message);
    throw error;
  }
}

/** Whether every raw value is its own engineering value, with nothing to warn of. */
export function isPlain(type: DataType): boolean {
  return leavesOf(type).every((leaf) => isOwnRaw(leaf.type) && !leaf.type.validRanges);
}

/** Whether the raw value of a scalar only repeats its engineering value. */
export function isOwnRaw(type: ScalarType): boolean {
  if (type.kind === 'binary') return type.encoding?.kind === 'binary';
  const isNumber = type.kind === 'integer' || type.kind === 'float';
  return isNumber && isAlwaysNumeric(type) && !type.calibrator && !type.contextCalibrators;
}

/** Whether every pattern of bits gives a number as its raw value. */
export function isAlwaysNumeric({ encoding }: ScalarType): boolean {
  return encoding?.kind === 'float' || (encoding?.kind === 'integer' && !/bcd$/i.test(encoding.form));
}
