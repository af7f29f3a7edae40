import type { Parameter } from '../../../model/index.js';
import { text } from '../node.js';
import { describe, profileData } from './described.js';
import { build, type Declaration } from './scope.js';
import { referencedType } from './types.js';
import { readInitialValue } from './values.js';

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
    });
  });
}
