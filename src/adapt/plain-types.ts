import {
  compact,
  integerRange,
  type FloatEncoding,
  type IntegerEncoding,
  type NumberType,
  type ScalarType,
  type State,
  type TimeType,
} from '../model/index.js';
import { findSecondsCurve } from './curves/index.js';
import type { ItemReport } from './item-report.js';

/** The default states of an enumeration, or a boolean as states: every count but zero is true. Other types have none. */
export function listStates(type: ScalarType, encoding = type.encoding): readonly State[] {
  if (type.kind === 'enumerated') return type.states;
  if (type.kind !== 'boolean') return [];
  const { falseLabel = 'False', trueLabel: label = 'True' } = type;
  const { min, max } = encoding?.kind === 'integer' ? integerRange(encoding) : { min: 0, max: 1 };
  const states: State[] = [{ label: falseLabel, value: 0 }];
  if (max > 0) states.push(compact({ label, value: 1, maxValue: max > 1 ? max : undefined }));
  if (min < 0) states.push(compact({ label, value: min, maxValue: min < -1 ? -1 : undefined }));
  return states;
}

/** A state without its counts above the highest that a target holds. */
export function capState(state: State, highest: number): State {
  return (state.maxValue ?? 0) > highest ? { ...state, maxValue: highest } : state;
}

/** A time as a number of seconds, or as its raw count where no straight line gives those. */
export function restateTime(
  time: TimeType,
  codes: { readonly changed: string; readonly alarmLost: string },
  cause: string,
  report: ItemReport,
): NumberType {
  const { scale, offset, fine, relativeTo, epoch, ...rest } = time;
  const toEng = findSecondsCurve(time);
  const since = relativeTo?.name ?? epoch;
  const what = toEng ? `a number of seconds${since ? ` from ${since}` : ''}` : 'its raw count';
  report.warn(codes.changed, `${cause}, so it is written as ${what}`);
  const isScaled = toEng && (toEng.coefficients[1] !== 1 || offset);
  const calibrator = time.calibrator ?? (isScaled ? { toEng } : undefined);
  const kind = calibrator || time.encoding?.kind === 'float' ? 'float' : 'integer';
  const alarms = [time.alarm, ...(time.contextAlarms ?? []).map(({ use }) => use)];
  if (toEng || calibrator || alarms.every((alarm) => !alarm || alarm.onRaw))
    return compact({ ...rest, kind, calibrator });
  report.warn(codes.alarmLost, 'its alarms are left out, since they test seconds and it is now a raw count');
  return compact({ ...rest, kind, alarm: undefined, contextAlarms: undefined });
}

/** An encoding for a number, state or time that travels in no message. Each target sizes text for itself. */
export function assumeEncoding(type: ScalarType): IntegerEncoding | FloatEncoding {
  if (type.kind === 'boolean') return { kind: 'integer', form: 'unsigned', sizeInBits: 1 };
  if (type.kind === 'enumerated') {
    const isSigned = type.states.some(({ value }) => value < 0);
    return { kind: 'integer', form: isSigned ? 'twosComplement' : 'unsigned', sizeInBits: 32 };
  }
  if (type.kind !== 'integer') return { kind: 'float', form: 'ieee754', sizeInBits: 64 };
  const sizeInBits = Math.min(64, Math.max(2, type.host?.sizeInBits ?? 32));
  return { kind: 'integer', form: type.host?.signed === false ? 'unsigned' : 'twosComplement', sizeInBits };
}
