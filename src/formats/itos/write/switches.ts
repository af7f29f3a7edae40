import { conditionIntervals } from '../../../adapt/conditions.js';
import { leafNameOf, operandsOf, withInclusiveness, type Condition, type Interval } from '../../../model/index.js';
import type { DbxCells } from '../records/layouts.js';
import { formatBound, formatNumber } from '../records/numbers.js';
import type { StorableType } from './storable.js';

/** The mnemonic that stands for each leaf of the model's parameters. */
export type Mnemonics = ReadonlyMap<string, { readonly mnemonic: string; readonly type: StorableType }>;

/** A switch holds from `low` up to but not including `high`, or for just `low` if they are equal. */
function spellSwitch({ min, max }: Interval, whole: boolean): DbxCells[] {
  if (min?.inclusive && max?.inclusive && min.value === max.value)
    return [{ low: formatNumber(min.value), high: formatNumber(max.value) }];
  const low = withInclusiveness(min, 'min', true, whole)?.value;
  const high = withInclusiveness(max, 'max', false, whole)?.value;
  // Ends that meet admit nothing, which is not what ITOS would take them for.
  if (low !== undefined && low === high) return [];
  return [{ low: formatBound(low, 'low'), high: formatBound(high, 'high') }];
}

/** The limit switches that together say what a condition says. Undefined when none can. */
export function switchesOf(condition: Condition, mnemonics: Mnemonics): DbxCells[] | undefined {
  if (condition.kind === 'any') {
    const each = condition.conditions.map((part) => switchesOf(part, mnemonics));
    return each.every((switches) => switches !== undefined) ? each.flat() : undefined;
  }
  const operands = operandsOf(condition);
  const target = operands[0] && mnemonics.get(leafNameOf(operands[0]));
  if (!target || !['integer', 'float', 'enumerated'].includes(target.type.kind)) return undefined;
  const { mnemonic, type } = target;
  for (const operand of operands) {
    if (operand.instance || operand.scope || operand.path?.some((step) => typeof step === 'number')) return undefined;
    if (operand.on === 'eng' && (type.calibrator ?? type.contextCalibrators)) return undefined;
    if (mnemonics.get(leafNameOf(operand)) !== target) return undefined;
  }
  // Only equality with a label is sure to leave out the values that have none.
  const byLabel = condition.kind === 'comparison' && condition.operator === '==';
  const states = byLabel && type.kind === 'enumerated' && !type.contextStates ? type.states : [];
  return conditionIntervals(condition, states)
    ?.flatMap((interval) => spellSwitch(interval, type.encoding.kind === 'integer'))
    .map((ends) => ({ switch: mnemonic, ...ends }));
}
