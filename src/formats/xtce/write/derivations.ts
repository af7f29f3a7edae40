import { NameTable } from '../../../adapt/names.js';
import { addTo, qualifiedName, type Derivation, type Parameter, type Trigger } from '../../../model/index.js';
import { reach } from '../carry.js';
import { VALUE_KINDS } from '../grammar/values.js';
import { detach, element, peek, type Node } from '../node.js';
import { mathSteps } from './calibrators.js';
import { criterion, operandAttributes } from './conditions.js';
import type { Plan, Planned, PlannedSystem } from './plan.js';
import { describedElement, referenceTo, type Site } from './site.js';

interface PlannedDerivation {
  readonly derivation: Derivation;
  readonly output: Planned<Parameter>;
}

const placements = new WeakMap<Plan, Map<PlannedSystem, PlannedDerivation[]>>();

function listSystems(system: PlannedSystem): PlannedSystem[] {
  return [system, ...system.systems.flatMap(listSystems)];
}

/** Each derivation goes back to the system that defined it, or else beside its parameter. */
function placeDerivations(plan: Plan): Map<PlannedSystem, PlannedDerivation[]> {
  const systems = new Map(listSystems(plan.root).map((system) => [system.qualifiedName, system]));
  const placed = new Map<PlannedSystem, PlannedDerivation[]>();
  for (const output of plan.named.parameter.values()) {
    for (const derivation of output.item.derivations ?? []) {
      addTo(placed, systems.get(derivation.system ?? '') ?? output.home, { derivation, output });
    }
  }
  placements.set(plan, placed);
  return placed;
}

function triggerElement(trigger: Trigger, site: Site): Node {
  if (trigger.kind === 'timer') return element('OnPeriodicRateTrigger', { fireRateInSeconds: trigger.seconds });
  if (trigger.kind === 'update') {
    return element('OnParameterUpdateTrigger', { parameterRef: operandAttributes(trigger.operand, site).parameterRef });
  }
  const containerRef = referenceTo(site.plan.named.container.get(trigger.container), trigger.container, site);
  return element('OnContainerUpdateTrigger', { containerRef });
}

function algorithmElement({ derivation, output }: PlannedDerivation, name: string, outer: Site): Node | undefined {
  const site = { ...outer, owner: output.item.name, source: derivation.source ?? output.item.source };
  const steps = mathSteps(derivation.formula, 'other tools will not derive it', site);
  if (!steps) return undefined;
  const triggers = derivation.triggers.map((trigger) => triggerElement(trigger, site));
  const outputParameterRef = referenceTo(output, qualifiedName(output.item), site);
  const operation = element('MathOperation', { outputParameterRef }, [...steps, element('TriggerSet', {}, triggers)]);
  return describedElement('MathAlgorithm', derivation, { name }, [operation], site);
}

/** Adds a system's derivations to its element, beside any algorithms that it carries. */
export function addAlgorithms(systemNode: Node, site: Site): void {
  const { plan, system, version } = site;
  const own = (placements.get(plan) ?? placeDerivations(plan)).get(system) ?? [];
  const carried = peek(peek(systemNode, 'TelemetryMetaData'), 'AlgorithmSet')?.children ?? [];
  const names = new NameTable(
    { legalise: (wanted) => VALUE_KINDS.name?.write(wanted, version) || '_' },
    carried.map(({ attributes }) => attributes.name ?? ''),
  );
  for (const planned of own) {
    const algorithm = algorithmElement(planned, names.claim(planned.derivation.name), site);
    if (algorithm) reach(systemNode, ['TelemetryMetaData', 'AlgorithmSet']).children.push(algorithm);
  }
}

/** Adds a parameter's validity condition to its element, among any properties that it carries. */
export function addValidity(parameterNode: Node, { validWhen }: Parameter, site: Site): Node {
  if (!validWhen) return parameterNode;
  const properties = reach(parameterNode, ['ParameterProperties']);
  detach(properties, 'ValidityCondition');
  properties.children.push(element('ValidityCondition', {}, [criterion(validWhen, site)]));
  return parameterNode;
}
