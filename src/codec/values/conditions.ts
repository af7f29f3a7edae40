import {
  isNumeric,
  isScalarType,
  XtcekitError,
  type ComparisonOperator,
  type Condition,
  type Context,
  type DataType,
  type IntegerValue,
  type Numeric,
  type Operand,
  type Scalar,
  type SustainedCondition,
  type Value,
} from '../../model/index.js';
import { badLayout, NO_OPERAND, notRun, unsupported } from '../faults.js';

/** One sample of a parameter, argument or member. */
export interface SampleReading {
  readonly type: DataType;
  readonly raw: Value;
  readonly eng: Value;
  readonly isInvalid?: boolean;
}

/** What conditions, sizes and calibrations read. */
export interface OperandReader {
  /** The sample that the operand names, or undefined when none has been received. */
  read(operand: Operand): SampleReading | undefined;
  /** The seconds for which a condition that holds now has held; undefined when nothing gives the time. */
  heldFor?(condition: SustainedCondition): number | undefined;
  /** The bits of the message that follow the last entry. */
  readonly room?: number;
}

const TESTS: Readonly<Record<ComparisonOperator, (order: number) => boolean>> = {
  '==': (order) => order === 0,
  '!=': (order) => order !== 0,
  '<': (order) => order < 0,
  '<=': (order) => order <= 0,
  '>': (order) => order > 0,
  '>=': (order) => order >= 0,
};

/** NaN when the two have no order. */
function orderOf<T extends Numeric | string>(a: T, b: T): number {
  return a < b ? -1 : a > b ? 1 : a <= b ? 0 : NaN;
}

/** A value as a number, where it has one: a flag is 0 or 1, and binary data is unsigned. */
function asNumeric({ type }: SampleReading, on: Operand['on'], value: Value): Numeric {
  if (isNumeric(value)) return value;
  if (typeof value !== 'string') return typeof value === 'boolean' ? Number(value) : NaN;
  const isBinary = on === 'raw' ? isScalarType(type) && type.encoding?.kind === 'binary' : type.kind === 'binary';
  if (isBinary) return /^[0-9a-f]+$/i.test(value) ? BigInt(`0x${value}`) : NaN;
  if (type.kind === 'enumerated') return type.states.find(({ label }) => label === value)?.value ?? NaN;
  if (type.kind === 'boolean') return value === type.trueLabel ? 1 : value === type.falseLabel ? 0 : NaN;
  return value.trim() === '' ? NaN : Number(value);
}

function numericOf(reading: SampleReading, on: Operand['on']): Numeric {
  const side = reading.type.kind === 'enumerated' && typeof reading.eng === 'string' ? 'raw' : on;
  return asNumeric(reading, side, reading[side]);
}

/** An instant as text that sorts by time, at any precision: in UTC, with no zone and no trailing zeros. */
function sortableTime(text: string): string {
  const [, whole, fraction = '', zone] = /^(.+T\d\d:\d\d:\d\d)(\.\d*)?(?:Z|([+-]\d\d:\d\d))?$/.exec(text) ?? [];
  if (whole === undefined) return text;
  const instant = zone ? Date.parse(whole + zone) : NaN;
  return (
    (Number.isNaN(instant) ? whole : new Date(instant).toISOString().slice(0, -5)) + fraction.replace(/\.?0*$/, '')
  );
}

function isSingle(type: DataType, on: Operand['on']): boolean {
  if (type.kind !== 'float' || (on === 'eng' && (type.calibrator ?? type.contextCalibrators))) return false;
  return type.encoding?.kind === 'float' && type.encoding.form === 'ieee754' && type.encoding.sizeInBits === 32;
}

function compare(reading: SampleReading, on: Operand['on'], operator: ComparisonOperator, other: Scalar): boolean {
  const { type, [on]: value } = reading;
  const isEquality = operator === '==' || operator === '!=';
  if (type.kind === 'enumerated' && on === 'eng') {
    // A raw value with no label has been received, and is none of the states.
    if (isEquality && typeof other === 'string') return (value === other) === (operator === '==');
    return TESTS[operator](orderOf(asNumeric(reading, 'raw', reading.raw), asNumeric(reading, on, other)));
  }
  if (value === null) return false;
  if (typeof value === 'string' && typeof other === 'string') {
    const plain = type.kind === 'absoluteTime' ? sortableTime : String;
    return TESTS[operator](orderOf(plain(value), plain(other)));
  }
  const number = asNumeric(reading, on, other);
  // No 32-bit float is exactly 0.1, so equality is with the one that 0.1 is sent as.
  const sent = isEquality && isSingle(type, on) ? Math.fround(Number(number)) : number;
  return TESTS[operator](orderOf(asNumeric(reading, on, value), sent));
}

export function holds(condition: Condition, values: OperandReader): boolean {
  switch (condition.kind) {
    case 'comparison': {
      const { operand, operator, value } = condition;
      const reading = values.read(operand);
      const other = typeof value === 'object' ? values.read(value)?.[value.on] : value;
      if (!reading || other === undefined || typeof other === 'object') return false;
      return compare(reading, operand.on, operator, other);
    }
    case 'periodic': {
      const reading = values.read(condition.operand);
      const count = reading ? numericOf(reading, condition.operand.on) : NaN;
      const { period, phase } = condition;
      const rest = typeof count === 'bigint' ? Number(count % BigInt(period)) : count % period;
      return (rest + period) % period === phase;
    }
    case 'all':
      return condition.conditions.every((part) => holds(part, values));
    case 'any':
      return condition.conditions.some((part) => holds(part, values));
    case 'window':
      throw unsupported(
        `its time window needs ${condition.scale === 'utc' ? 'a clock and an epoch (--clock, --epoch)' : 'a clock (--clock)'}`,
      );
    case 'sustained': {
      if (!holds(condition.condition, values)) return false;
      const seconds = values.heldFor?.(condition);
      if (seconds === undefined) throw unsupported('its delay needs a clock (--clock)');
      return seconds >= condition.seconds;
    }
    case 'room':
      return (values.room ?? 0) >= condition.sizeInBits;
    case 'opaque':
      throw notRun(condition);
  }
}

export function needsRoom(condition: Condition): boolean {
  return condition.kind === 'room' || ('conditions' in condition && condition.conditions.some(needsRoom));
}

/** The set of the first context that holds. */
export function chosen<T>(contexts: readonly Context<T>[] | undefined, values: OperandReader): T | undefined {
  return contexts?.find(({ when }) => holds(when, values))?.use;
}

export function numberOf(operand: Operand, values: OperandReader): number | undefined {
  const reading = values.read(operand);
  const value = reading ? Number(numericOf(reading, operand.on)) : NaN;
  return Number.isNaN(value) ? undefined : value;
}

export function offsetOf(value: IntegerValue, values: OperandReader): number {
  if (typeof value === 'number') return value;
  const result =
    value.kind === 'lookup'
      ? chosen(value.cases, values)
      : (numberOf(value.operand, values) ?? NaN) * value.slope + value.intercept;
  if (value.kind === 'lookup' && value.cases.length === 0) throw badLayout('the database gives it no size');
  if (result === undefined) throw badLayout('no case of its size or place holds');
  if (value.kind === 'dynamic' && Number.isNaN(result)) {
    throw new XtcekitError(NO_OPERAND, `its size or place depends on ${value.operand.name}, which has no value`);
  }
  if (!Number.isInteger(result)) throw badLayout(`its size or place comes to ${result}, which is not whole`);
  return result;
}

export function countOf(value: IntegerValue, values: OperandReader): number {
  const count = offsetOf(value, values);
  if (count < 0) throw badLayout(`its size or count comes to ${count}`);
  return count;
}
