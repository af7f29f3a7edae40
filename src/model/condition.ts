import type { Annotated } from './item.js';
import type { Scalar } from './value.js';

/** The value of a parameter or argument, as a condition or a size reads it. */
export interface Operand {
  /** A parameter's qualified name, or the plain name of an argument or member. */
  readonly name: string;
  /** Absent for a parameter. A `member` belongs to the aggregate that is being read. */
  readonly scope?: 'argument' | 'member';
  /** Member names and array indices below it. */
  readonly path?: readonly (string | number)[];
  readonly on: 'raw' | 'eng';
  /** Which sample: absent for the latest, -1 for the one before. */
  readonly instance?: number;
}

export type ComparisonOperator = '==' | '!=' | '<' | '<=' | '>' | '>=';

export interface Comparison {
  readonly kind: 'comparison';
  readonly operand: Operand;
  readonly operator: ComparisonOperator;
  readonly value: Scalar | Operand;
}

/** True when the operand modulo `period` equals `phase`: a subcommutated or counter-dependent sample. */
export interface PeriodicCondition {
  readonly kind: 'periodic';
  readonly operand: Operand;
  readonly period: number;
  readonly phase: number;
}

export interface ConditionGroup {
  readonly kind: 'all' | 'any';
  readonly conditions: readonly Condition[];
}

/** True from one time until just before another: in seconds since 1970, or of mission elapsed time. */
export interface WindowCondition {
  readonly kind: 'window';
  readonly scale: 'utc' | 'elapsed';
  readonly from: number;
  readonly until?: number;
  /** Gives the time of each message, in seconds from an epoch that the user must supply. */
  readonly clock?: Operand;
}

/** True once a condition has held for some seconds without a break. Only the contexts of alarms have one. */
export interface SustainedCondition {
  readonly kind: 'sustained';
  readonly condition: Condition;
  readonly seconds: number;
  /** Gives the time of each message that has none of its own. */
  readonly clock?: Operand;
}

/** On an entry: true when the message has at least this much left after the entry before. */
export interface RoomCondition {
  readonly kind: 'room';
  readonly sizeInBits: number;
}

/** Something that is carried but never run, such as a script. Its annotations hold the source's text. */
export interface Opaque extends Annotated {
  readonly kind: 'opaque';
  /** What it is, for diagnostics. */
  readonly what: string;
}

/** A comparison on a value that has not been received is false. */
export type Condition =
  Comparison | PeriodicCondition | ConditionGroup | WindowCondition | SustainedCondition | RoomCondition | Opaque;

/** A set of limits, states or coefficients that applies only under a condition. */
export interface Context<T> {
  readonly when: Condition;
  readonly use: T;
}

/** `operand * slope + intercept`. */
export interface DynamicValue {
  readonly kind: 'dynamic';
  readonly operand: Operand;
  readonly slope: number;
  readonly intercept: number;
}

/** The first case that holds gives the value. */
export interface LookupValue {
  readonly kind: 'lookup';
  readonly cases: readonly Context<number>[];
}

/** A size, count or offset, which may depend on the message. */
export type IntegerValue = number | DynamicValue | LookupValue;

/** The parts of a condition that must all hold. */
export function conjunctsOf(condition: Condition | undefined): readonly Condition[] {
  if (!condition) return [];
  return condition.kind === 'all' ? condition.conditions : [condition];
}

/** The equalities that a condition needs in order to hold. */
export function equalitiesOf(condition: Condition | undefined): { operand: Operand; value: Scalar }[] {
  if (condition?.kind === 'all') return condition.conditions.flatMap(equalitiesOf);
  if (condition?.kind !== 'comparison' || condition.operator !== '==') return [];
  const { operand, value } = condition;
  return typeof value === 'object' || operand.instance ? [] : [{ operand, value }];
}

/** Joins conditions, with no group around a single one. */
export function allOf(conditions: readonly Condition[]): Condition | undefined {
  const flat = conditions.flatMap(conjunctsOf);
  return flat.length > 1 ? { kind: 'all', conditions: flat } : flat[0];
}

export function operandsOf(condition: Condition): Operand[] {
  switch (condition.kind) {
    case 'comparison':
      return typeof condition.value === 'object' ? [condition.operand, condition.value] : [condition.operand];
    case 'periodic':
      return [condition.operand];
    case 'all':
    case 'any':
      return condition.conditions.flatMap(operandsOf);
    case 'window':
      return condition.clock ? [condition.clock] : [];
    case 'sustained':
      return [...operandsOf(condition.condition), ...(condition.clock ? [condition.clock] : [])];
    case 'room':
    case 'opaque':
      return [];
  }
}
