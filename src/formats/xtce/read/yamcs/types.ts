import { SIGNED_COUNT } from '../../../../adapt/signed-counts.js';
import { toNumber } from '../../../../c3i/ratio.js';
import { parseEpoch, secondsSince } from '../../../../c3i/time.js';
import {
  between,
  compact,
  findState,
  integerRange,
  polynomial,
  sameData,
  type Calibrator,
  type Curve,
  type ScalarType,
  type TimeType,
} from '../../../../model/index.js';
import type { Departure, Departures, StatedType } from './departures.js';
import { buildFormula, roundCurve, SINGLE_PRECISION, WHOLE_PART } from './formulas.js';

/** One way in which Yamcs runs a type. */
interface TypeDeparture extends Departure {
  /** The properties that give the standard the same meaning. Undefined when the two agree already. */
  restate(type: ScalarType, stated: StatedType): object | undefined;
}

const UNCHANGED = polynomial([0, 1]);
/** No leap second has come since. */
const LAST_LEAP = Date.parse('2017-01-01T00:00:00Z');

const isCalibrated = (type: ScalarType): boolean => (type.calibrator ?? type.contextCalibrators) !== undefined;

/** The size in which Yamcs holds an integer. */
const countHeldBits = ({ hostBits }: StatedType): number => (hostBits > 32 ? 64 : 32);

function mapCalibrators(type: ScalarType, change: (calibrator: Calibrator) => Calibrator): object | undefined {
  if (!isCalibrated(type)) return undefined;
  const { calibrator, contextCalibrators } = type;
  const changed = compact({
    calibrator: calibrator && change(calibrator),
    contextCalibrators: contextCalibrators?.map(({ when, use }) => ({ when, use: change(use) })),
  });
  return sameData(changed, { calibrator, contextCalibrators }) ? undefined : changed;
}

function extendSpline(curve: Curve | undefined, type: ScalarType, isFromRaw: boolean): Curve | undefined {
  if (curve?.kind !== 'spline') return curve;
  const ends = curve.points.map(({ input }) => input);
  const counts = isFromRaw && type.encoding?.kind === 'integer' ? integerRange(type.encoding) : undefined;
  const coversAll = counts && (ends[0] ?? 0) <= counts.min && (ends.at(-1) ?? 0) >= counts.max;
  return coversAll ? curve : { ...curve, extrapolate: true };
}

function givesWholeNumbers(curve: Curve, { encoding }: ScalarType, signed: boolean): boolean {
  if (curve.kind !== 'polynomial' || encoding?.kind !== 'integer') return false;
  if (!curve.coefficients.every(Number.isInteger)) return false;
  return signed || (integerRange(encoding).min === 0 && curve.coefficients.every((term) => term >= 0));
}

function roundCalibrator(calibrator: Calibrator, type: ScalarType, signed: boolean): Calibrator {
  const { toEng } = calibrator;
  if (!toEng || givesWholeNumbers(toEng, type, signed)) return calibrator;
  const [offset = 0, slope, ...higher] = toEng.kind === 'polynomial' ? toEng.coefficients : [];
  const toRaw = slope && higher.length === 0 ? polynomial([-offset / slope, 1 / slope]) : calibrator.toRaw;
  return compact({ ...calibrator, toEng: roundCurve(toEng, signed), toRaw });
}

/** Unsigned bits that fill a signed integer. A spline keeps the raw value, but cannot count to 2^64. */
function readAsSigned(type: ScalarType, stated: StatedType): object | undefined {
  const { kind, encoding } = type;
  if (kind !== 'integer' || encoding?.kind !== 'integer' || encoding.form !== 'unsigned') return undefined;
  if (stated.isArgument || stated.signed === false || isCalibrated(type)) return undefined;
  if (encoding.sizeInBits !== countHeldBits(stated)) return undefined;
  if (encoding.sizeInBits === 64) return { encoding: { ...encoding, form: 'twosComplement' } };
  return { calibrator: { toEng: SIGNED_COUNT } };
}

/** An argument that says it is signed takes negative values, and the unsigned ones that its encoding holds too. */
function sendAsSigned(type: ScalarType, stated: StatedType): object | undefined {
  const { kind, encoding } = type;
  if (kind !== 'integer' || encoding?.kind !== 'integer' || encoding.form !== 'unsigned') return undefined;
  if (!stated.isArgument || !stated.signed || isCalibrated(type)) return undefined;
  if (type.validRanges?.every(({ min }) => min && min.value >= 0)) return undefined;
  const signed = { encoding: { ...encoding, form: 'twosComplement' } };
  if (encoding.sizeInBits >= stated.hostBits || encoding.sizeInBits > 32) return signed;
  const count = 2 ** encoding.sizeInBits;
  const isUpperHalf = ['x', count / 2, '>=', 'x', count, '<', '*'];
  return { ...signed, calibrator: { toEng: UNCHANGED, toRaw: buildFormula(['x', ...isUpperHalf, count, '*', '-']) } };
}

function limitToHost(type: ScalarType, stated: StatedType): object | undefined {
  const { kind, encoding } = type;
  if (kind !== 'integer' || !stated.isArgument || encoding?.kind !== 'integer' || type.validRanges) return undefined;
  const form = stated.signed === false ? 'unsigned' : 'twosComplement';
  const host = integerRange({ kind: 'integer', form, sizeInBits: Math.min(64, Math.max(1, stated.hostBits)) });
  const sent = integerRange(encoding);
  if (isCalibrated(type) || (host.min <= sent.min && host.max >= sent.max)) return undefined;
  const min = host.min > sent.min ? host.min : sent.min;
  const max = host.max < sent.max ? host.max : sent.max;
  return { validRanges: [{ ...between(min, max, 'inclusive'), on: 'eng' }] };
}

function countLeapSeconds({ epoch, offset = 0 }: TimeType): object | undefined {
  if (!epoch || !/^\d{4}-/.test(epoch) || !(Date.parse(epoch) < LAST_LEAP)) return undefined;
  return { epoch: 'GPS', offset: offset + toNumber(secondsSince(parseEpoch('GPS'), epoch)) || undefined };
}

function putLastLabelsFirst(type: ScalarType, { isArgument }: StatedType): object | undefined {
  if (type.kind !== 'enumerated' || isArgument) return undefined;
  const singles = type.states.filter(({ maxValue }) => maxValue === undefined);
  const winners = new Map(singles.map((state) => [state.value, state]));
  if (winners.size === type.states.length) return undefined;
  const first = new Set(winners.values());
  if ([...first].every(({ value, label }) => findState(type.states, value)?.label === label)) return undefined;
  return { states: [...first, ...type.states.filter((state) => !first.has(state))] };
}

const RULES: readonly TypeDeparture[] = [
  {
    effect: 'extends a spline past its ends',
    restate: (type) =>
      mapCalibrators(type, (one) =>
        compact({ ...one, toEng: extendSpline(one.toEng, type, true), toRaw: extendSpline(one.toRaw, type, false) }),
      ),
  },
  {
    effect: 'rounds the calibrated value of an integer type',
    restate: (type, { isArgument, signed = true }) =>
      type.kind === 'integer' && !isArgument
        ? mapCalibrators(type, (one) => roundCalibrator(one, type, signed))
        : undefined,
  },
  {
    effect: 'checks the valid range of an argument against its engineering value',
    restate(type, { isArgument }) {
      const differs = isArgument && isCalibrated(type) && type.validRanges?.some(({ on }) => on === 'raw');
      return differs ? { validRanges: type.validRanges?.map((range) => ({ ...range, on: 'eng' })) } : undefined;
    },
  },
  { effect: 'gives a negative value where unsigned bits fill a signed type', restate: readAsSigned },
  { effect: "sends a signed type's negative values in an unsigned encoding", restate: sendAsSigned },
  { effect: "refuses what an argument's type cannot hold", isQuiet: true, restate: limitToHost },
  {
    effect: "sends two's complement for sign and magnitude",
    restate({ encoding, ...type }, { isArgument }) {
      const differs = isArgument && type.kind === 'integer' && encoding?.kind === 'integer';
      const isPlain = differs && encoding.form === 'signMagnitude' && !isCalibrated(type as ScalarType);
      return isPlain ? { encoding: { ...encoding, form: 'twosComplement' } } : undefined;
    },
  },
  {
    effect: 'drops the fraction between a float and an integer',
    restate(type, { isArgument }) {
      if (isCalibrated(type)) return undefined;
      const kinds = `${type.kind} ${type.encoding?.kind}`;
      if (isArgument && kinds === 'float integer') return { calibrator: { toEng: UNCHANGED, toRaw: WHOLE_PART } };
      if (!isArgument && kinds === 'integer float') return { calibrator: { toEng: WHOLE_PART, toRaw: UNCHANGED } };
      return undefined;
    },
  },
  {
    effect: 'sends single precision in a double, unless the type has sizeInBits="64"',
    restate(type, { isArgument, hostBits }) {
      const isDouble = type.kind === 'float' && type.encoding?.kind === 'float' && type.encoding.sizeInBits === 64;
      const differs = isArgument && isDouble && hostBits === 32 && !isCalibrated(type);
      return differs ? { calibrator: { toEng: UNCHANGED, toRaw: SINGLE_PRECISION } } : undefined;
    },
  },
  {
    effect: 'counts the leap seconds since a dated epoch',
    restate: (type) => (type.kind === 'absoluteTime' ? countLeapSeconds(type) : undefined),
  },
  { effect: 'gives a value that has several labels the last', restate: putLastLabelsFirst },
  {
    effect: 'sends a text argument with a binary encoding as its characters',
    restate({ kind, encoding }, { isArgument }) {
      if (kind !== 'string' || !isArgument) return undefined;
      if (encoding?.kind === 'string' && encoding.isBinary)
        return { encoding: compact({ ...encoding, charset: 'utf-8', isBinary: undefined }) };
      if (encoding?.kind !== 'binary') return undefined;
      return { encoding: { kind: 'string', charset: 'utf-8', sizeInBits: encoding.sizeInBits } };
    },
  },
  {
    effect: 'raises alarms only on numbers and enumerations',
    isLoss: true,
    restate({ kind, alarm, contextAlarms }) {
      const differs = (alarm ?? contextAlarms) && /^(boolean|absoluteTime|binary)$/.test(kind);
      return differs ? { alarm: undefined, contextAlarms: undefined } : undefined;
    },
  },
];

/** Meets each departure of a type, which is changed in place if Yamcs is followed. */
export function meetType(type: ScalarType, subject: string, departures: Departures): void {
  const stated = departures.stated.get(type);
  if (!stated) return;
  for (const rule of RULES) {
    const changes = rule.restate(type, stated);
    if (!changes || !departures.meet(rule, subject, type.source)) continue;
    for (const [key, value] of Object.entries(changes)) {
      if (value === undefined) Reflect.deleteProperty(type, key);
      else Reflect.set(type, key, value);
    }
  }
}

/** Whether Yamcs keeps only the low 32 bits of a type's values. That is a fault, and is not followed. */
export function isCutByHost(type: ScalarType, stated: StatedType | undefined): boolean {
  const { kind, encoding } = type;
  if (!stated || stated.isArgument || kind !== 'integer' || isCalibrated(type)) return false;
  return encoding?.kind === 'integer' && encoding.sizeInBits > countHeldBits(stated);
}
