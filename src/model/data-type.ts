import type { Alarm } from './alarm.js';
import type { Calibrator } from './calibration.js';
import type { Context, IntegerValue, Operand } from './condition.js';
import type { Encoding } from './encoding.js';
import type { ErrorCheck } from './error-check.js';
import type { Described } from './item.js';
import type { Interval, Numeric, Value } from './value.js';

export interface Unit {
  /** As the source spells it. */
  readonly text: string;
  readonly description?: string;
  readonly power?: number;
  readonly factor?: string;
}

interface TypeBase extends Described {
  /** A label only: two types that differ in name alone mean the same. Items share a type by sharing the object. */
  readonly name?: string;
  readonly system?: string;
  /** An engineering value. */
  readonly initialValue?: Value;
}

interface ScalarBase extends TypeBase {
  /** Absent for a value that never travels in a message. */
  readonly encoding?: Encoding;
  readonly units?: readonly Unit[];
  /** The first context that holds is used, else the default. */
  readonly calibrator?: Calibrator;
  readonly contextCalibrators?: readonly Context<Calibrator>[];
  readonly alarm?: Alarm;
  readonly contextAlarms?: readonly Context<Alarm>[];
  /** A value is valid when it meets any one of them. */
  readonly validRanges?: readonly ValidRange[];
  /** How many characters of text, or bytes of binary data, a command may send. */
  readonly sizeRange?: Interval;
  readonly checks?: readonly ErrorCheck[];
}

export interface ValidRange extends Interval {
  readonly on: 'raw' | 'eng';
  /** The values inside the interval are the invalid ones. */
  readonly excluded?: true;
}

/** Integer or float as an engineering value, whatever its encoding. */
export interface NumberType extends ScalarBase {
  readonly kind: 'integer' | 'float';
  /** How a ground system is asked to store the value. A hint only, like `name`. */
  readonly host?: { readonly sizeInBits?: number; readonly signed?: boolean };
}

export interface StringType extends ScalarBase {
  readonly kind: 'string';
}

export interface BinaryType extends ScalarBase {
  readonly kind: 'binary';
}

export interface BooleanType extends ScalarBase {
  readonly kind: 'boolean';
  readonly trueLabel?: string;
  readonly falseLabel?: string;
}

/** The label of the raw values from `value` to `maxValue`, both included. The first state that holds is used. */
export interface State extends Described {
  readonly label: string;
  readonly value: Numeric;
  /** Absent for a single value. */
  readonly maxValue?: Numeric;
}

export interface EnumeratedType extends ScalarBase {
  readonly kind: 'enumerated';
  readonly states: readonly State[];
  readonly contextStates?: readonly Context<readonly State[]>[];
  /** An argument that also accepts plain numbers, within its valid ranges. */
  readonly open?: true;
}

/** A count of seconds, from an epoch if absolute: `count * scale + offset`, plus any fine part. */
export interface TimeType extends ScalarBase {
  readonly kind: 'absoluteTime' | 'relativeTime';
  /** An ISO 8601 instant, or one of `TAI`, `J2000`, `UNIX` and `GPS`. */
  readonly epoch?: string;
  /** Another time, from which this one counts. */
  readonly relativeTo?: Operand;
  readonly scale: number;
  readonly offset?: number;
  /** The low bits of the raw value count ticks; the rest are the count. */
  readonly fine?: { readonly sizeInBits: number; readonly ticksPerSecond: number };
}

export interface ArrayType extends TypeBase {
  readonly kind: 'array';
  readonly element: DataType;
  /** The number of elements along each dimension, outermost first. */
  readonly dimensions: readonly IntegerValue[];
}

export interface Member extends Described {
  readonly name: string;
  readonly type: DataType;
  readonly initialValue?: Value;
}

export interface AggregateType extends TypeBase {
  readonly kind: 'aggregate';
  readonly members: readonly Member[];
}

export type ScalarType = NumberType | StringType | BinaryType | BooleanType | EnumeratedType | TimeType;

export type DataType = ScalarType | ArrayType | AggregateType;

export function isScalarType(type: DataType): type is ScalarType {
  return type.kind !== 'array' && type.kind !== 'aggregate';
}

/** The first state that holds a raw value. */
export function findState(states: readonly State[], raw: Numeric): State | undefined {
  for (const state of states) if (raw >= state.value && raw <= (state.maxValue ?? state.value)) return state;
  return undefined;
}
