import {
  isScalarType,
  orderDerived,
  type Annotated,
  type Derivation,
  type MathStep,
  type Parameter,
  type Trigger,
} from '../../../model/index.js';
import { dropCarried } from '../carry.js';
import { parseNumeric } from '../grammar/values.js';
import { number, peek, take, takeAll, text, type Node } from '../node.js';
import { readStep } from './calibrators.js';
import { readOperand } from './conditions.js';
import { describe } from './described.js';
import { findParameter } from './operands.js';
import {
  lookUp,
  modelName,
  reportDangling,
  type Declaration,
  type Mutable,
  type XtceReading,
  type XtceScope,
} from './scope.js';

/** Where a system carries the algorithms that are not derivations. */
export const ALGORITHM_SET = 'TelemetryMetaData/AlgorithmSet';

const STEP_NAMES = ['ValueOperand', 'ThisParameterOperand', 'ParameterInstanceRefOperand', 'Operator'];

function readTrigger(node: Node, algorithm: string, scope: XtceScope): Trigger {
  if (node.name === 'OnParameterUpdateTrigger') return { kind: 'update', operand: readOperand(node, scope) };
  if (node.name === 'OnPeriodicRateTrigger') return { kind: 'timer', seconds: number(node, 'fireRateInSeconds') ?? 0 };
  const reference = text(node, 'containerRef');
  const container = lookUp('container', reference, scope);
  if (!container) reportDangling('container', reference, `it never triggers ${algorithm}`, node, scope);
  return { kind: 'arrival', container: container ? modelName(container) : (reference ?? '') };
}

function isWhole(operation: Node): boolean {
  const steps = operation.children.filter(({ name }) => STEP_NAMES.includes(name));
  const areNumbers = steps.every((step) => step.name !== 'ValueOperand' || parseNumeric(step.text) !== undefined);
  return steps.length > 0 && areNumbers && !!peek(operation, 'TriggerSet')?.children.length;
}

/** Undefined unless the algorithm gives one whole parameter something that a number can stand for. */
function findOutput(operation: Node, algorithm: string, scope: XtceScope): Declaration | undefined {
  const reference = operation.attributes.outputParameterRef;
  const found = reference === undefined ? undefined : findParameter(reference, scope);
  if (!found) return void reportDangling('parameter', reference, `${algorithm} gives no value`, operation, scope);
  const takesNumber = found.path.length === 0 && isScalarType(found.type) && found.type.kind !== 'binary';
  return takesNumber ? found.declaration : undefined;
}

function readDerivation(node: Node, output: Declaration, scope: XtceScope): Derivation {
  const name = text(node, 'name') ?? '';
  const operation = take(node, 'MathOperation');
  text(operation, 'outputParameterRef');
  const own: MathStep = { kind: 'operand', operand: { name: modelName(output), on: 'eng' } };
  const steps = takeAll(operation, ...STEP_NAMES)
    .map((step) => readStep(step, scope))
    .map((step) => (step.kind === 'input' ? own : step));
  const triggers = takeAll(take(operation, 'TriggerSet')).map((trigger) => readTrigger(trigger, name, scope));
  return describe(node, { name, system: scope.system, formula: { kind: 'math' as const, steps }, triggers });
}

/** Gives each `MathAlgorithm` to the parameter that it derives. One that cannot be run stays carried on its system. */
export function attachDerivations(reading: XtceReading): void {
  const attached = new Map<string, Set<string>>();
  for (const { node, scope } of reading.algorithms.splice(0)) {
    const operation = peek(node, 'MathOperation');
    const output = operation && isWhole(operation) && findOutput(operation, node.attributes.name ?? '', scope);
    if (!output) continue;
    const derivation = readDerivation(node, output, scope);
    const parameter = output.item as Mutable<Parameter>;
    const others = parameter.derivations?.filter(
      ({ name, system }) => name !== derivation.name || system !== derivation.system,
    );
    parameter.derivations = [...(others ?? []), derivation];
    attached.set(scope.path, (attached.get(scope.path) ?? new Set()).add(derivation.name));
  }
  for (const [path, names] of attached) {
    const declaration = reading.declared.system.get(path) as Declaration;
    const system = declaration.item as Annotated;
    const key = `xtce.${ALGORITHM_SET}`;
    reading.earlierForms.set(declaration, { [key]: system.annotations?.[key] ?? '' });
    dropCarried(system, ALGORITHM_SET, ({ attributes }) => names.has(attributes.name ?? ''));
  }
}

/** A circle spoils no translation, so only a validation hears of it here. Decoding says it for itself. */
export function checkDerivationOrder(parameters: readonly Parameter[], { diagnostics }: XtceReading): void {
  if (!diagnostics.validating) return;
  for (const { name, derivations } of orderDerived(parameters).refused) {
    const message = `${name} is derived by way of a circle of algorithms, or too long a chain, so it has no value`;
    diagnostics.error('xtce-reference-cycle', message, derivations?.[0]?.source);
  }
}
