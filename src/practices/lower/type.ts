import { expandFormulas } from '../../adapt/curves/formulas.js';
import { findSecondsCurve } from '../../adapt/curves/index.js';
import type { ItemReport } from '../../adapt/item-report.js';
import type { LimitedValue } from '../../adapt/limits/capabilities.js';
import { reportContextAlarms } from '../../adapt/limits/index.js';
import { listStates } from '../../adapt/plain-types.js';
import {
  compact,
  contains,
  isNumeric,
  isPlainCurve,
  type IntegerEncoding,
  type ScalarType,
  type State,
  type Value,
} from '../../model/index.js';
import { PROFILE_CURVES, PROFILE_LIMITS } from '../capabilities.js';
import { lowerNumericAlarm, lowerStateAlarm } from './alarm.js';
import { lowerCalibrator } from './calibrator.js';
import { reportWiderText, type Carriage } from './encoding.js';
import { canSend, fits } from './fitting.js';
import { lowerStates } from './states.js';
import { lowerDescriptions } from './text.js';
import { profileUnit, type UnitLowering } from './units.js';
import { findFittedRanges, findNarrower, lowerValidRanges } from './valid-range.js';

export interface TypeUse extends Carriage {
  /** An argument or a command parameter, rather than telemetry. */
  readonly commanded: boolean;
  readonly lowerUnits: UnitLowering;
}

export interface LoweredType {
  readonly type: ScalarType;
  /** A source's engineering value as the profile writes it; undefined when it has no equal there. */
  readonly value: (eng: Value) => Value | undefined;
}

function lowerEnumeration(
  type: ScalarType,
  states: readonly State[],
  encoding: IntegerEncoding,
  use: TypeUse,
  report: ItemReport,
): LoweredType | undefined {
  const lowered = lowerStates(states, encoding, use.commanded, report);
  if (lowered.length === 0) return undefined;
  if (type.kind === 'boolean')
    report.warn('lower-boolean', 'the profile has no booleans: without the map, it shows as a label');
  if (type.calibrator ?? (use.commanded ? undefined : type.validRanges)) {
    report.warn(
      'lower-calibrator-in-map',
      'an enumeration cannot have a calibrator or a valid range; the map keeps it',
    );
  }
  const sendable = use.commanded ? findNarrower(use) : undefined;
  const unsent = sendable && lowered.find(({ source }) => !contains(sendable, source.value));
  if (unsent)
    report.warn(
      'lower-range-in-map',
      `without the map, it accepts ${unsent.source.label}, which its source cannot send`,
    );
  const alarm =
    type.alarm && !use.commanded ? lowerStateAlarm(type.alarm, { ...type, encoding }, lowered, report) : undefined;
  return {
    type: compact({
      kind: 'enumerated',
      encoding: { ...encoding, form: 'unsigned' },
      states: lowered.map(({ state }) => state),
      alarm,
    }),
    value(eng) {
      const raw = typeof eng === 'boolean' ? Number(eng) : states.find(({ label }) => label === eng)?.value;
      const match =
        lowered.find(({ source }) => source.label === eng) ?? lowered.find((state) => state.raw === (raw ?? eng));
      return match?.state.label;
    },
  };
}

function lowerNumber(type: ScalarType, use: TypeUse, report: ItemReport): LoweredType {
  const { encoding, sentAs, commanded } = use;
  const { validRanges } = type;
  const time = type.kind === 'absoluteTime' || type.kind === 'relativeTime' ? type : undefined;
  const seconds = time && !time.calibrator ? findSecondsCurve(time) : undefined;
  const wanted = time ? seconds && { toEng: seconds } : type.calibrator;
  const forward = commanded ? 'toRaw' : 'toEng';
  const calibrator = wanted && lowerCalibrator(wanted, { encoding, sentAs, validRanges, forward }, report);
  if (time && !calibrator)
    report.warn('lower-time-raw', 'the profile has no times: without the map, it is a raw count');
  if (time?.kind === 'absoluteTime' && calibrator) {
    report.warn('lower-time', 'the profile has no times: without the map, it is seconds from its epoch');
  }
  const sourceCalibrated = !!(time ?? type.calibrator);
  const toEng = isPlainCurve(calibrator?.toEng) ? calibrator.toEng : undefined;
  const toRaw = isPlainCurve(calibrator?.toRaw) ? calibrator.toRaw : undefined;
  const watched: LimitedValue = {
    type: { ...type, encoding },
    conversion: toEng ?? (sourceCalibrated ? 'lost' : undefined),
  };
  const isFitted = toRaw?.kind === 'polynomial' && toRaw !== wanted?.toRaw && toRaw.coefficients.length > 2;
  const fittedRanges = commanded && isFitted && wanted ? findFittedRanges(wanted, { ...use, validRanges }) : undefined;
  const labels = type.kind === 'enumerated' ? type.states : [];
  // With its labels gone, a closed enumeration must not accept more than it did.
  if (commanded && type.kind === 'enumerated' && !type.open) {
    report.warn('lower-range-in-map', 'without the map, it accepts numbers other than those of its labels');
  }
  return {
    type: compact({
      kind: calibrator || encoding.kind === 'float' ? 'float' : 'integer',
      encoding,
      calibrator,
      units: time && calibrator ? [profileUnit('units:SecondTime')] : undefined,
      alarm: type.alarm && !commanded ? lowerNumericAlarm(type.alarm, watched, report) : undefined,
      validRanges: lowerValidRanges(fittedRanges ?? validRanges, { ...use, sourceCalibrated, toRaw }, report),
    }),
    value(eng) {
      const value = labels.find(({ label }) => label === eng)?.value ?? eng;
      if (!calibrator) return !sourceCalibrated && fits(value, encoding) ? value : undefined;
      if (!isNumeric(value) || !Number.isFinite(Number(value))) return undefined;
      return commanded && toRaw && !canSend(value, toRaw, encoding) ? undefined : value;
    },
  };
}

function lowerMeaning(type: ScalarType, use: TypeUse, report: ItemReport): LoweredType {
  const { encoding } = use;
  const hasStates = type.kind === 'enumerated' || type.kind === 'boolean';
  const all = listStates(type, encoding);
  // A command has one value for each label, so it has no use for a boolean's negative counts.
  const states = use.commanded && type.kind === 'boolean' ? all.slice(0, 2) : all;
  const open = type.kind === 'enumerated' && type.open;
  const enumeration =
    hasStates && !open && encoding.kind === 'integer'
      ? lowerEnumeration(type, states, encoding, use, report)
      : undefined;
  if (enumeration) return enumeration;
  if (states.length > 0)
    report.warn('lower-states-in-map', 'the profile cannot hold its labels: without the map, values stay raw');
  const numeric = encoding.kind === 'integer' || encoding.kind === 'float';
  if (!hasStates && (numeric ? type.kind === 'string' || type.kind === 'binary' : type.kind !== encoding.kind)) {
    report.warn('lower-type-changed', `without the map, it is ${encoding.kind} rather than ${type.kind}`);
  }
  if (numeric) return lowerNumber(type, use, report);
  if (type.alarm ?? type.calibrator ?? type.validRanges) {
    report.warn('lower-alarm-in-map', `${encoding.kind} values cannot have limits or a calibrator; the map keeps them`);
  }
  if (use.commanded) reportWiderText(encoding, use.sentAs, report);
  if (use.commanded && type.sizeRange) report.warn('lower-range-in-map', 'without the map, it has no size range');
  return { type: { kind: encoding.kind, encoding }, value: (eng) => (fits(eng, encoding) ? eng : undefined) };
}

/** The nearest type that the profile allows, with a warning for each way in which its meaning differs. */
export function lowerType(type: ScalarType, use: TypeUse, report: ItemReport): LoweredType {
  reportContextAlarms(type, PROFILE_LIMITS, report);
  if (type.contextCalibrators ?? (type.kind === 'enumerated' ? type.contextStates : undefined)) {
    report.warn('lower-switched-calibration', 'the profile has no switching: the XTCE has only its default conversion');
  }
  if (use.commanded && type.alarm)
    report.warn('lower-alarm-in-map', 'command values cannot have alarms; the map keeps them');
  const lowered = lowerMeaning(expandFormulas(type, PROFILE_CURVES.codes.approximated, report), use, report);
  const units = lowered.type.units ?? (type.kind.endsWith('Time') ? undefined : use.lowerUnits(type.units, report));
  Object.assign(lowered.type, lowerDescriptions(type, report), units && { units });
  return lowered;
}

/** The initial value of a parameter or an argument, which the profile always writes on the item itself. */
export function lowerInitialValue(
  value: Value | undefined,
  lowered: LoweredType,
  report: ItemReport,
): Value | undefined {
  const held = value === undefined ? undefined : lowered.value(value);
  if (value !== undefined && held === undefined) {
    report.warn('lower-initial-value', 'the profile cannot hold its initial value; it stays in the map');
  }
  return held;
}
