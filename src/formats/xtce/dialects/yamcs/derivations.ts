import type { ItemReport } from '../../../../adapt/item-report.js';
import type { DataType, Derivation, MathStep, Trigger } from '../../../../model/index.js';
import { reportLack } from './capabilities.js';
import { fitOperand, isBuiltIn, Lack, type TypePairs } from './conditions.js';
import { hasOperators } from './formulas.js';

/** Yamcs's formulas read numbers alone. A state or a flag is read by its raw value. */
function fitStep(step: MathStep, types: TypePairs): MathStep | Lack {
  if (step.kind !== 'operand' || isBuiltIn(step.operand.name)) return step;
  const read = fitOperand(step.operand, types);
  if (read instanceof Lack) return read;
  const { operand, written } = read;
  if (operand.path) return new Lack(`a formula on a part of ${operand.name}`);
  if (operand.on === 'raw' || written.kind === 'integer' || written.kind === 'float') return { ...step, operand };
  if (written.kind !== 'enumerated' && written.kind !== 'boolean')
    return new Lack(`a formula on ${operand.name}, which is no number`);
  return fitStep({ ...step, operand: { ...operand, on: 'raw' } }, types);
}

function findTriggerLack(trigger: Trigger, types: TypePairs): Lack | undefined {
  if (trigger.kind === 'arrival') return new Lack(`a formula that the arrival of ${trigger.container} starts`);
  if (trigger.kind === 'timer' || isBuiltIn(trigger.operand.name)) return undefined;
  const { name, path } = trigger.operand;
  return types.has(name) && !path ? undefined : new Lack(`a formula that ${name} starts`);
}

function fitDerivation(derivation: Derivation, type: DataType, types: TypePairs): Derivation | Lack {
  const { formula, triggers } = derivation;
  if (!['integer', 'float'].includes(type.kind)) return new Lack(`a formula that gives this ${type.kind} type`);
  if (!hasOperators(formula)) return new Lack('an operator of its formula');
  const steps = formula.steps.map((step) => fitStep(step, types));
  const lack = [...steps, ...triggers.map((trigger) => findTriggerLack(trigger, types))].find(
    (part) => part instanceof Lack,
  );
  return lack ?? { ...derivation, formula: { ...formula, steps: steps as MathStep[] } };
}

/** The derivations of a parameter that Yamcs runs. */
export function fitDerivations(
  derivations: readonly Derivation[],
  type: DataType,
  types: TypePairs,
  report: ItemReport,
): Derivation[] {
  return derivations.flatMap((derivation) => {
    const fitted = fitDerivation(derivation, type, types);
    return fitted instanceof Lack ? (reportLack(report, fitted.what, 'not work it out') ?? []) : fitted;
  });
}
