import {
  UsageError,
  allOf,
  compact,
  isScalarType,
  qualifiedName,
  type Comparison,
  type Condition,
  type Database,
  type Operand,
  type Parameter,
  type WindowCondition,
} from '../../model/index.js';
import { findNamed } from '../catalog.js';
import { shown } from '../faults.js';

export interface ClockOptions {
  /** A parameter that gives the time of each message: mission elapsed seconds, or an absolute time. */
  readonly clock?: string | undefined;
  /** When the mission's clock read zero. */
  readonly epoch?: Date | undefined;
}

interface MessageClock {
  readonly operand: Operand | undefined;
  readonly isAbsolute: boolean;
  /** In seconds since 1970. */
  readonly epoch: number | undefined;
}

function resolvedWindow(
  window: WindowCondition,
  delay: number,
  { operand = window.clock, isAbsolute, epoch }: MessageClock,
): Condition | undefined {
  const shift = isAbsolute === (window.scale === 'utc') ? 0 : (isAbsolute ? 1 : -1) * (epoch ?? NaN);
  if (!operand || Number.isNaN(shift)) return undefined;
  const test = (operator: Comparison['operator'], seconds: number): Comparison => {
    const value = isAbsolute ? new Date(1000 * (seconds + shift)).toISOString() : seconds + shift;
    return { kind: 'comparison', operand, operator, value };
  };
  return allOf([test('>=', window.from + delay), ...(window.until === undefined ? [] : [test('<', window.until)])]);
}

function resolved(condition: Condition, clock: MessageClock): Condition {
  switch (condition.kind) {
    case 'all':
    case 'any':
      return { ...condition, conditions: condition.conditions.map((part) => resolved(part, clock)) };
    case 'window':
      return resolvedWindow(condition, 0, clock) ?? condition;
    case 'sustained':
      // A window opens at its start, whenever the data begins.
      if (condition.condition.kind === 'window')
        return resolvedWindow(condition.condition, condition.seconds, clock) ?? condition;
      return compact({ ...condition, clock: clock.operand ?? condition.clock });
    default:
      return condition;
  }
}

/** The database with the time windows and delays of its alarms read from a clock. */
export function withClock(database: Database, { clock: name, epoch }: ClockOptions): Database {
  if (name === undefined && !epoch) return database;
  const parameter = name === undefined ? undefined : findNamed(database.parameters, name, database);
  if (name !== undefined && !/^(integer|float|absoluteTime|relativeTime)$/.test(parameter?.type.kind ?? '')) {
    throw new UsageError(
      'decode-bad-clock',
      `the clock ${shown(name)} is ${parameter ? 'no number and no time' : 'not a parameter'}`,
    );
  }
  const clock: MessageClock = {
    operand: parameter && { name: qualifiedName(parameter), on: 'eng' },
    isAbsolute: parameter?.type.kind === 'absoluteTime',
    epoch: epoch && epoch.getTime() / 1000,
  };
  const parameters = database.parameters.map((one): Parameter => {
    if (!isScalarType(one.type) || !one.type.contextAlarms) return one;
    const contextAlarms = one.type.contextAlarms.map(({ when, use }) => ({ when: resolved(when, clock), use }));
    return { ...one, type: { ...one.type, contextAlarms } };
  });
  return { ...database, parameters };
}
