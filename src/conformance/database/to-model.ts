import {
  allOf,
  atBit,
  between,
  compact,
  emptyDatabase,
  polynomial,
  type Alarm,
  type AlarmRange,
  type Calibrator,
  type Command,
  type Comparison,
  type Condition,
  type Container,
  type Database,
  type Encoding,
  type Entry,
  type ScalarType,
  type Spline,
} from '../../model/index.js';
import { COMMAND_TYPE, TELEMETRY_TYPE } from '../../practices/dem-header.js';
import type {
  PlainAlarm,
  PlainCalibrator,
  PlainComparison,
  PlainDatabase,
  PlainMessage,
  PlainParameter,
} from '../shapes/database.js';

function encodingOf({ type, bits: sizeInBits }: PlainParameter): Encoding {
  if (type === 'binary') return { kind: 'binary', sizeInBits };
  if (type === 'float') return { kind: 'float', form: 'ieee754', sizeInBits };
  if (type === 'utf8' || type === 'utf16') {
    return { kind: 'string', charset: type === 'utf8' ? 'utf-8' : 'utf-16be', sizeInBits };
  }
  return { kind: 'integer', form: type === 'signed' ? 'twosComplement' : 'unsigned', sizeInBits };
}

function calibratorOf(plain: PlainCalibrator): Calibrator {
  if (plain.kind === 'enumeration') return {};
  if (plain.kind === 'polynomial') return { toEng: polynomial(plain.toEng), toRaw: polynomial(plain.toRaw) };
  const spline = (points: readonly (readonly [number, number])[]): Spline => ({
    kind: 'spline',
    points: points.map(([input, output]) => ({ input, output })).sort((a, b) => a.input - b.input),
  });
  return { toEng: spline(plain.toEng), toRaw: spline(plain.toRaw) };
}

function alarmOf({ triggerCount = 1, limitType, limits, negativeDelta, positiveDelta, states }: PlainAlarm): Alarm {
  const when = limitType === 'exclusive' ? 'inside' : 'outside';
  const ends = when === 'inside' ? 'inclusive' : 'exclusive';
  const ranges = limits?.map(({ level, low, high }): AlarmRange => ({ level, when, ...between(low, high, ends) }));
  const delta = between(negativeDelta, positiveDelta, 'exclusive');
  const change: Alarm['change'] = delta && { ranges: [{ level: 'emergency', when: 'outside', ...delta }] };
  return compact({ triggerCount, ranges, states, change });
}

function comparisonOf({ parameter, operator, value }: PlainComparison, encoded: boolean): Comparison {
  return { kind: 'comparison', operand: { name: parameter, on: encoded ? 'raw' : 'eng' }, operator, value };
}

/** A switch always compares the encoded value (3.4.4.4). */
const switchOf = (when: readonly PlainComparison[]): Condition =>
  allOf(when.map((one) => comparisonOf(one, true))) as Condition;

function typeOf(parameter: PlainParameter): ScalarType {
  const { calibrator, calibratorSets, alarm, alarmSets, limits, units } = parameter;
  const encoding = encodingOf(parameter);
  const common = compact({
    encoding,
    units: units === undefined ? undefined : [{ text: units }],
    alarm: alarm && alarmOf(alarm),
    contextAlarms: alarmSets?.map((set) => ({ when: switchOf(set.when), use: alarmOf(set.alarm) })),
    validRanges: limits && [
      {
        on: limits.encoded ? ('raw' as const) : ('eng' as const),
        ...between(limits.low, limits.high, 'inclusive'),
        ...(limits.limitType === 'exclusive' && { excluded: true as const }),
      },
    ],
  });
  if (calibrator?.kind === 'enumeration') return { kind: 'enumerated', states: calibrator.states, ...common };
  if (!calibrator && !calibratorSets) return { kind: encoding.kind, ...common };
  const contextCalibrators = calibratorSets?.map((set) => ({
    when: switchOf(set.when),
    use: calibratorOf(set.calibrator),
  }));
  return compact({ kind: 'float', ...common, calibrator: calibrator && calibratorOf(calibrator), contextCalibrators });
}

function containerOf({ name, system, contentId, contentMapId, parameters }: PlainMessage, type: number): Container {
  const entries = parameters.map(({ name, startBit, bits, fixed, samples = 1, sampleOffset = 0 }): Entry => {
    const position = atBit(startBit);
    if (fixed !== undefined) return { kind: 'fixed', name, position, sizeInBits: bits, value: fixed };
    if (type === COMMAND_TYPE) return { kind: 'argument', argument: name, position };
    const repeat = samples > 1 ? { count: samples, gap: sampleOffset } : undefined;
    return compact({ kind: 'parameter', parameter: name, position, repeat });
  });
  return { name, topic: { system, type, contentId, contentMapId }, entries };
}

function commandOf(message: PlainMessage): Command {
  const open = message.parameters.filter(({ fixed }) => fixed === undefined);
  return compact({
    name: message.name,
    accessGroup: 'Test',
    arguments: open.map((one) => compact({ name: one.name, type: typeOf(one), initialValue: one.default })),
    container: { ...containerOf(message, COMMAND_TYPE), name: `${message.name}Packet` },
    verifiers: message.verifiers?.map(({ encoded = false, timeout, ...comparison }) => ({
      stage: 'complete' as const,
      condition: comparisonOf(comparison, encoded),
      timeoutSeconds: timeout,
    })),
  });
}

/** The header, rates and access group are what the Required Practices demand of any document. No case reads them. */
export function toModel({ telemetry = [], commands = [], sequences = [] }: PlainDatabase): Database {
  const parameters = new Map(telemetry.flatMap((message) => message.parameters).map((one) => [one.name, one]));
  return {
    ...emptyDatabase('Certification'),
    header: {
      version: '1.0.0',
      date: '2000-01-01',
      classification: 'Public',
      validationStatus: 'Released',
      authors: ['xtcekit'],
    },
    framing: { kind: 'dem' },
    parameters: Array.from(parameters.values(), (one) => ({ name: one.name, type: typeOf(one) })),
    containers: telemetry.map((message) => ({
      ...containerOf(message, TELEMETRY_TYPE),
      nominalRate: 1,
      maximumRate: 1,
    })),
    commands: commands.map(commandOf),
    sequences: sequences.map(({ name, steps }) => ({
      name,
      steps: steps.map((step) => ({
        command: step.command,
        assignments: Object.entries(step.arguments).map(([argument, value]) => ({ argument, value })),
      })),
    })),
  };
}
