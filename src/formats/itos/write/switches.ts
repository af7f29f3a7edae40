import { isNumeric, leafNameOf, toNumeric } from '../../../model/index.js';
import type { Comparison, Condition, Numeric } from '../../../model/index.js';
import type { Cells } from '../records/layouts.js';
import { formatBound, formatNumber } from '../records/numbers.js';
import type { StorableType } from './storable.js';

/** The mnemonic that stands for each leaf of the model's parameters. */
export type Mnemonics = ReadonlyMap<string, { readonly mnemonic: string; readonly type: StorableType }>;

/** The nearest whole number on one side of a value, or the value itself if it is whole and `orEqual`. */
export function wholeBeside(value: Numeric, side: 1 | -1, orEqual: boolean): Numeric {
  if (typeof value === 'number' && !Number.isSafeInteger(value))
    return (side > 0 ? Math.ceil(value) : Math.floor(value)) + 0;
  return orEqual ? value : toNumeric(BigInt(value) + BigInt(side));
}

/** The raw values that a comparison admits: from `low` up to but not including `high`, or just `low` if they are equal. */
function rangeOf(
  { operand, operator, value }: Comparison,
  type: StorableType,
): { low?: Numeric; high?: Numeric } | undefined {
  const whole = type.encoding.kind === 'integer';
  if (operand.on === 'eng' && (type.calibrator ?? type.contextCalibrators)) return undefined;
  if (type.kind === 'enumerated' && typeof value === 'string' && operator === '==' && !type.contextStates) {
    const [state, other] = type.states.filter(({ label }) => label === value);
    if (!state || other || (state.maxValue !== undefined && !whole)) return undefined;
    return {
      low: state.value,
      high: state.maxValue === undefined ? state.value : wholeBeside(state.maxValue, 1, false),
    };
  }
  const number = typeof value === 'boolean' ? Number(value) : value;
  if (!isNumeric(number)) return undefined;
  if (operator === '==') return { low: number, high: number };
  if (operator === '>=') return { low: number };
  if (operator === '<') return { high: number };
  if (!whole || operator === '!=') return undefined;
  return operator === '>' ? { low: wholeBeside(number, 1, false) } : { high: wholeBeside(number, 1, false) };
}

function switchOf(conditions: readonly Condition[], mnemonics: Mnemonics): Cells | undefined {
  const found: { switch?: string; low?: Numeric; high?: Numeric } = {};
  for (const condition of conditions) {
    if (condition.kind !== 'comparison' || condition.operand.instance || condition.operand.scope) return undefined;
    if (condition.operand.path?.some((step) => typeof step === 'number')) return undefined;
    const target = mnemonics.get(leafNameOf(condition.operand));
    if (!target || !['integer', 'float', 'enumerated'].includes(target.type.kind)) return undefined;
    const range = rangeOf(condition, target.type);
    if (!range || (found.switch ??= target.mnemonic) !== target.mnemonic) return undefined;
    for (const end of ['low', 'high'] as const) {
      if (range[end] !== undefined && found[end] !== undefined) return undefined;
      found[end] ??= range[end];
    }
  }
  const { low, high } = found;
  // Equal ends would mean equality, where two comparisons that meet admit nothing.
  if (!found.switch || (low === high && conditions.length > 1)) return undefined;
  if (low === high) return { switch: found.switch, low: formatNumber(low), high: formatNumber(high) };
  return { switch: found.switch, low: formatBound(low, 'low'), high: formatBound(high, 'high') };
}

/** The limit switches that together say what a condition says. Undefined when none can. */
export function switchesOf(condition: Condition, mnemonics: Mnemonics): Cells[] | undefined {
  if (condition.kind === 'any') {
    const each = condition.conditions.map((part) => switchesOf(part, mnemonics));
    return each.every((switches) => switches !== undefined) ? each.flat() : undefined;
  }
  const one = switchOf(condition.kind === 'all' ? condition.conditions : [condition], mnemonics);
  return one && [one];
}
