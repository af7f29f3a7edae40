import { XtcekitError, type Condition, type Value } from '../../model/index.js';
import { resultOrFault } from '../faults.js';
import type { ValueSlot } from '../plan.js';
import { holds } from '../values/conditions.js';
import type { Scope } from '../values/scope.js';
import type { Deriver } from './deriver.js';

/** Says of each sample of a value whether it is invalid. Undefined when none is. */
export type ValidityCheck = (raw: Value) => readonly boolean[] | undefined;

/** A condition that cannot be judged leaves the sample valid, so that its alarms are still raised. */
function breaks(condition: Condition | undefined, scope: Scope): boolean {
  const result = !condition || resultOrFault(() => holds(condition, scope));
  if (!(result instanceof XtcekitError)) return !result;
  scope.warn('decode-validity-unchecked', `it is taken as valid: ${result.message}`);
  return false;
}

/** `deriver` is given for a derived value, which is also invalid when one of its inputs is. */
export function createValidityCheck(
  { key, name, samples }: ValueSlot,
  condition: Condition | undefined,
  deriver: Deriver | undefined,
  scope: Scope,
): ValidityCheck {
  const isInvalid = (): boolean => !!deriver?.hasInvalidInput(key) || breaks(condition, scope);
  return (raw) => {
    scope.subject = name;
    const flags = samples === 'one' ? [isInvalid()] : scope.eachSample(raw as Value[], isInvalid);
    if (!flags.includes(true)) return undefined;
    scope.markInvalid(key, flags);
    return flags;
  };
}
