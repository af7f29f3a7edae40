import {
  isScalarType,
  toModelJson,
  type Condition,
  type Database,
  type SustainedCondition,
} from '../../model/index.js';
import { cached } from '../cache.js';

function delaysIn(condition: Condition): SustainedCondition[] {
  if (condition.kind === 'all' || condition.kind === 'any') return condition.conditions.flatMap(delaysIn);
  return condition.kind === 'sustained' && condition.condition.kind !== 'window' ? [condition] : [];
}

/** The delayed conditions of a database's alarms. Those that start and stop together share the timer of the first. */
export interface Delays {
  readonly timers: readonly SustainedCondition[];
  readonly timerOf: ReadonlyMap<SustainedCondition, SustainedCondition>;
}

export function findDelays({ parameters }: Database): Delays {
  const timerOf = new Map<SustainedCondition, SustainedCondition>();
  const timers = new Map<string, SustainedCondition>();
  const contexts = parameters.flatMap(({ type }) => (isScalarType(type) && type.contextAlarms) || []);
  for (const delay of contexts.flatMap(({ when }) => delaysIn(when))) {
    const timer = cached(timers, toModelJson([delay.condition, delay.clock]), () => delay);
    timerOf.set(delay, timer);
  }
  return { timers: [...timers.values()], timerOf };
}
