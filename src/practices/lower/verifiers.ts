import { findSoleOperand } from '../../adapt/conditions.js';
import type { ItemReport } from '../../adapt/item-report.js';
import {
  allOf,
  compact,
  leafNameOf,
  conjunctsOf,
  type Comparison,
  type Condition,
  type Verifier,
} from '../../model/index.js';
import type { Lowering, LoweredParameters } from './context.js';
import { fits } from './fitting.js';
import { lowerDescriptions } from './text.js';

function lowerComparison(condition: Condition, parameters: LoweredParameters): Comparison | undefined {
  if (condition.kind !== 'comparison' || typeof condition.value === 'object') return undefined;
  const { operand, operator } = condition;
  const lowered = findSoleOperand(condition) && parameters.get(leafNameOf(operand));
  if (!lowered || lowered.parameter.role) return undefined;
  const { type } = lowered.parameter;
  const unsignedNow =
    type.kind === 'enumerated' && lowered.encoding.kind === 'integer' && lowered.encoding.form !== 'unsigned';
  if (operand.on === 'raw' && unsignedNow) return undefined;
  const value = operand.on === 'raw' ? condition.value : lowered.value(condition.value);
  if (value === undefined || typeof value === 'object') return undefined;
  if (operand.on === 'raw' && !fits(value, lowered.encoding)) return undefined;
  return { kind: 'comparison', operand: { name: lowered.parameter.name, on: operand.on }, operator, value };
}

/** The profile has only completion verifiers, each a list of comparisons that must all hold within a time of release. */
export function lowerVerifier(
  verifier: Verifier,
  parameters: LoweredParameters,
  lowering: Lowering,
  report: ItemReport,
): Verifier | undefined {
  const { condition, stage, timeoutSeconds = 0 } = verifier;
  const comparisons = conjunctsOf(condition).map((part) => lowerComparison(part, parameters));
  const all = comparisons.every((comparison) => comparison !== undefined) ? allOf(comparisons) : undefined;
  if (stage !== 'complete' || !all) {
    const what = stage === 'complete' ? 'the condition of its verifier' : `its ${stage} verifier`;
    report.warn('lower-verifier-in-map', `the profile cannot hold ${what}; it stays in the map`);
    return undefined;
  }
  if (verifier.startSeconds || verifier.afterPreviousVerifier) {
    report.warn('lower-verifier-window', "without the map, its verifier's window opens when the command is released");
  }
  return compact({
    name: verifier.name?.replace(/[^\w-]/g, '_'),
    ...lowerDescriptions(verifier, report),
    stage,
    condition: all,
    timeoutSeconds: timeoutSeconds > 0 ? timeoutSeconds : lowering.mission.fact('verifierTimeout'),
  });
}
