import { flatCommands, flatMessages, type FlatField, type FlatMessage } from '../../layout/index.js';
import {
  compact,
  displayNames,
  nonEmpty,
  type Alarm,
  type Argument,
  type Bound,
  type Database,
  type ScalarType,
} from '../../model/index.js';
import { faultsOf } from '../shapes/common.js';
import { databaseShape, type PlainDatabase } from '../shapes/database.js';

/** No part of the JSON form's shape, so whatever holds it is refused whole. */
const BEYOND = Symbol('beyond the JSON form');

const TYPES = new Map([
  ['unsigned', 'unsigned'],
  ['twosComplement', 'signed'],
  ['ieee754', 'float'],
  ['utf-8', 'utf8'],
  ['utf-16be', 'utf16'],
  ['binary', 'binary'],
]);

const limit = (bound: Bound | undefined, inclusive: boolean): unknown =>
  bound && (bound.inclusive === inclusive ? bound.value : BEYOND);

function calibratorOf(type: ScalarType): unknown {
  if (type.kind === 'enumerated') {
    const states = type.states.map(({ value, label, maxValue }) =>
      maxValue === undefined ? { value, label } : BEYOND,
    );
    return type.open || type.contextStates || type.calibrator ? BEYOND : { kind: 'enumeration', states };
  }
  if (!type.calibrator) return undefined;
  const [toEng, toRaw] = [type.calibrator.toEng, type.calibrator.toRaw].map((curve) => {
    if (curve?.kind === 'polynomial') return curve.coefficients;
    const isSegments = curve?.kind === 'spline' && curve.order === undefined && !curve.extrapolate;
    return isSegments ? curve.points.map(({ input, output }) => [input, output]) : undefined;
  });
  const kind = type.calibrator.toEng?.kind === 'spline' ? 'segments' : 'polynomial';
  // Where no inverse exists, the Required Practices have a polynomial of zeros.
  return { kind, toEng, toRaw: toRaw ?? (kind === 'polynomial' ? [0] : BEYOND) };
}

function alarmOf({ triggerCount, ranges = [], states, change, ...others }: Alarm, type: ScalarType): unknown {
  const inside = ranges[0]?.when === 'inside';
  const [delta, second] = change?.ranges ?? [];
  const isRicher = others.clearCount ?? others.onRaw ?? others.otherStates ?? others.masks ?? others.conditions;
  const isOdd = ranges.some(({ when }) => (when === 'inside') !== inside || type.kind === 'enumerated');
  if (isRicher || isOdd || second || Object.keys(change ?? {}).length > 1) return BEYOND;
  return compact({
    triggerCount,
    limitType: inside ? 'exclusive' : undefined,
    limits: nonEmpty(
      ranges.map(({ level, min, max }) => compact({ level, low: limit(min, inside), high: limit(max, inside) })),
    ),
    negativeDelta: limit(delta?.min, false),
    positiveDelta: limit(delta?.max, false),
    states: states?.filter(({ level }) => level !== 'normal'),
  });
}

function limitsOf({ validRanges: [range, second] = [] }: ScalarType): unknown {
  if (!range || second) return second && BEYOND;
  const [low, high] = [limit(range.min, true), limit(range.max, true)];
  return compact({ low, high, limitType: range.excluded && 'exclusive', encoded: range.on === 'raw' || undefined });
}

function parameterOf(field: FlatField, name: string, argument: Argument | undefined): unknown {
  const { entry, type, encoding, offset: startBit, sizeInBits: bits, count = NaN, stride = NaN } = field;
  if (entry.kind === 'fixed')
    return { name: name || `FIXED${startBit}`, type: 'unsigned', bits, startBit, fixed: entry.value };
  if (!type || !encoding || field.runs || field.condition || field.path.length > 0 || argument?.hidden) return BEYOND;
  const isPlain = !encoding.byteOrder && !encoding.bitOrder && !type.contextAlarms && !type.contextCalibrators;
  if (!isPlain || /Time$|boolean/.test(type.kind)) return BEYOND;
  return compact({
    name,
    type: TYPES.get('form' in encoding ? encoding.form : 'charset' in encoding ? encoding.charset : encoding.kind),
    bits,
    startBit,
    ...(count !== 1 && { samples: count, sampleOffset: stride - Number(bits) }),
    calibrator: calibratorOf(type),
    alarm: type.alarm && alarmOf(type.alarm, type),
    limits: argument && limitsOf(type),
    default: argument?.initialValue ?? argument?.type.initialValue,
  });
}

/** The messages of a database of DEMs in the JSON form, if that can hold them. Verifiers and sequences are left out. */
export function fromModel(database: Database): PlainDatabase | undefined {
  if (database.parameters.some(({ derivations, validWhen }) => derivations ?? validWhen)) return undefined;
  const names = displayNames(database.parameters);
  const messageOf = (name: string, message?: FlatMessage, open: readonly Argument[] = []): unknown => {
    if (!message?.topic) return BEYOND;
    const { system, contentId, contentMapId } = message.topic;
    const byName = new Map(open.map((argument) => [argument.name, argument]));
    const parameters = message.fields.map((field) =>
      parameterOf(field, names.get(field.name) ?? field.name, byName.get(field.name)),
    );
    const hasRepeats = new Set(message.fields.map((field) => field.name || field)).size < parameters.length;
    return hasRepeats ? BEYOND : { name, system, contentId, contentMapId, parameters };
  };
  const plain = {
    telemetry: flatMessages(database).map((message) => messageOf(message.container.name, message)),
    commands: flatCommands(database).map((flat) => messageOf(flat.command.name, flat.message, flat.arguments)),
  };
  return faultsOf(databaseShape, plain) ? undefined : (plain as PlainDatabase);
}
