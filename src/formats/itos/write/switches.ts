import { conditionIntervals } from '../../../adapt/conditions.js';
import type { ItemReport } from '../../../adapt/item-report.js';
import {
  leafNameOf,
  operandsOf,
  withInclusiveness,
  type Condition,
  type Interval,
  type Numeric,
} from '../../../model/index.js';
import type { DbxCells } from '../records/layouts.js';
import { formatBound, formatNumber } from '../records/numbers.js';
import type { StorableType } from './storable.js';

/** The mnemonic that stands for each leaf of the model's parameters. */
export type Mnemonics = ReadonlyMap<string, { readonly mnemonic: string; readonly type: StorableType }>;

const LEAST_NORMAL = 2 ** -1022;

/**
 * A limit that ITOS is sure to read. One step from zero is a subnormal number, which a reader in C may take for zero
 * or refuse. Only a double, or a float through a curve, can lie between that and the least normal number.
 */
export function avoidSubnormal(
  limit: Numeric | undefined,
  type: StorableType,
  report: ItemReport,
): Numeric | undefined {
  if (typeof limit !== 'number' || limit === 0 || Math.abs(limit) >= LEAST_NORMAL) return limit;
  const moved = Math.sign(limit) * LEAST_NORMAL;
  if (type.encoding.kind === 'float' && (type.encoding.sizeInBits > 32 || type.calibrator))
    report.warn('itos-alarm-changed', `ITOS may read a limit of ${limit} as 0, so it is written as ${moved}`);
  return moved;
}

/** A switch holds from `low` up to but not including `high`, or for just `low` if they are equal. */
function spellSwitch({ min, max }: Interval, type: StorableType, report: ItemReport): DbxCells[] {
  if (min?.inclusive && max?.inclusive && min.value === max.value) {
    const only = formatNumber(avoidSubnormal(min.value, type, report));
    return [{ low: only, high: only }];
  }
  const whole = type.encoding.kind === 'integer';
  const low = avoidSubnormal(withInclusiveness(min, 'min', true, whole)?.value, type, report);
  const high = avoidSubnormal(withInclusiveness(max, 'max', false, whole)?.value, type, report);
  // Ends that meet admit nothing, which is not what ITOS would take them for.
  if (low !== undefined && low === high) return [];
  return [{ low: formatBound(low, 'low'), high: formatBound(high, 'high') }];
}

/** The limit switches that together say what a condition says. Undefined when none can. */
export function switchesOf(condition: Condition, mnemonics: Mnemonics, report: ItemReport): DbxCells[] | undefined {
  if (condition.kind === 'any') {
    const each = condition.conditions.map((part) => switchesOf(part, mnemonics, report));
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
    ?.flatMap((interval) => spellSwitch(interval, type, report))
    .map((ends) => ({ switch: mnemonic, ...ends }));
}
