import type { Condition, Parameter } from '../../../model/index.js';
import { remainder } from '../carry.js';
import { detach, element, peek, text, type Node } from '../node.js';
import { readCriteria } from './conditions.js';
import { describe, profileData } from './described.js';
import { build, type Declaration } from './scope.js';
import { referencedType } from './types.js';
import { readInitialValue } from './values.js';

/** Takes the condition out of a parameter's properties, the rest of which are carried. */
function readValidity(properties: Node | undefined, declaration: Declaration): Condition | undefined {
  if (!properties || !peek(properties, 'ValidityCondition')) return undefined;
  const { scope } = declaration;
  scope.reading.earlierForms.set(declaration, remainder(element('Parameter', {}, [properties])) ?? {});
  return readCriteria(detach(properties, 'ValidityCondition'), scope);
}

export function parameterOf(declaration: Declaration): Parameter | undefined {
  return build(declaration, (node): Parameter => {
    const { name, scope } = declaration;
    const type = referencedType(node, 'parameterTypeRef', 'parameter type', scope);
    const confidential = profileData(node, 'ConfidentialData', scope);
    text(node, 'name');
    return describe(node, {
      name,
      system: scope.system,
      type,
      initialValue: readInitialValue(node, type, scope),
      role: scope.commanding ? 'command' : undefined,
      accessGroup: profileData(node, 'AccessGroup', scope),
      confidential: confidential === undefined ? undefined : !/^(false|0)$/i.test(confidential),
      validWhen: readValidity(peek(node, 'ParameterProperties'), declaration),
    });
  });
}
