import { qualifiedName, type Container, type Derivation } from '../../model/index.js';
import type { Catalog } from '../catalog.js';
import type { BoundGroup, MessagePlan, ValueSlot } from '../plan.js';
import { listArrivals } from './arrivals.js';
import { listTriggered, toResultType } from './rules.js';

/** A derived parameter that one message may give a value. */
export interface DerivedSlot extends ValueSlot {
  readonly derivations: readonly Derivation[];
}

function listInner({ steps }: BoundGroup, catalog: Catalog): Container[] {
  return steps.flatMap(({ entry, part }) => [
    ...listArrivals(entry, catalog),
    ...(part.kind === 'group' ? listInner(part, catalog) : []),
  ]);
}

/** Every container that is, or may be, part of a message. */
export function listContainers({ message, body }: MessagePlan, catalog: Catalog): Container[] {
  return [...new Set([...message.chain, ...listInner(body, catalog)])];
}

/** The derived values of a message, in order, numbered after its own. A value that it holds is not derived in it. */
export function planDerived(plan: MessagePlan, catalog: Catalog): DerivedSlot[] {
  const rules = catalog.derivationRules;
  if (rules.ordered.length === 0 || plan.message.command) return [];
  const held = new Set(plan.slots.map(({ key }) => key));
  const triggered = listTriggered(rules, held, listContainers(plan, catalog).map(qualifiedName));
  return triggered
    .filter((parameter) => !held.has(qualifiedName(parameter)))
    .map((parameter, at): DerivedSlot => {
      const key = qualifiedName(parameter);
      return {
        index: plan.slots.length + at,
        key,
        name: catalog.parameterNames.get(key) ?? key,
        type: toResultType(parameter.type),
        isArgument: false,
        hidden: false,
        samples: 'one',
        optional: true,
        derivations: parameter.derivations ?? [],
      };
    });
}
