import {
  isScalarType,
  toModelJson,
  type Condition,
  type Database,
  type SustainedCondition,
} from '../../model/index.js';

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
  const [delays, firsts] = [new Map<SustainedCondition, SustainedCondition>(), new Map<string, SustainedCondition>()];
  for (const { type } of parameters) {
    for (const delay of isScalarType(type) ? (type.contextAlarms?.flatMap(({ when }) => delaysIn(when)) ?? []) : []) {
      const key = toModelJson([delay.condition, delay.clock]);
      if (!firsts.has(key)) firsts.set(key, delay);
      delays.set(delay, firsts.get(key) ?? delay);
    }
  }
  return { timers: [...firsts.values()], timerOf: delays };
}
