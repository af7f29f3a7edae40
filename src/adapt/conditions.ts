import {
  between,
  complement,
  intersect,
  isEmptyInterval,
  isNumeric,
  operandsOf,
  sameData,
  type Comparison,
  type Condition,
  type Interval,
  type Operand,
  type State,
} from '../model/index.js';

function comparedIntervals({ operator, value }: Comparison, states: readonly State[]): Interval[] | undefined {
  const number = typeof value === 'boolean' ? Number(value) : value;
  const named = isNumeric(number) ? [{ label: '', value: number }] : states.filter(({ label }) => label === value);
  const equal = named.map(({ value: low, maxValue: high = low }: State) => between(low, high, 'inclusive') ?? {});
  const [only, other] = equal;
  if (!only) return undefined;
  if (operator === '==') return equal;
  if (other) return undefined;
  const { min, max } = only;
  const intervals = {
    '!=': complement(only),
    '<': complement({ min }),
    '>': complement({ max }),
    '<=': [{ max }],
    '>=': [{ min }],
  };
  return intervals[operator];
}

/** The values that meet a condition on one number, as intervals that may be empty. Undefined for any other condition. */
export function conditionIntervals(condition: Condition, states: readonly State[]): Interval[] | undefined {
  if (condition.kind === 'comparison') return comparedIntervals(condition, states);
  if (condition.kind !== 'all' && condition.kind !== 'any') return undefined;
  const parts = condition.conditions.map((part) => conditionIntervals(part, states));
  if (!parts.every((part) => part !== undefined)) return undefined;
  if (condition.kind === 'any') return parts.flat();
  const narrow = (sofar: Interval[], part: Interval[]): Interval[] =>
    sofar.filter((one) => !isEmptyInterval(one)).flatMap((one) => part.map((other) => intersect(one, other)));
  return parts.reduce(narrow, [{}]);
}

/** What a condition reads, if that is the latest value of one leaf of a parameter, and so can be named in a flat table. */
export function findSoleOperand(condition: Condition): Operand | undefined {
  const [operand, ...others] = operandsOf(condition);
  if (!operand || operand.scope || operand.instance || operand.path?.some((step) => typeof step === 'number'))
    return undefined;
  return others.every((other) => sameData(other, operand)) ? operand : undefined;
}
