import { CHECK_FAILED } from '../faults.js';
import { readBigRuns, type Window } from '../values/bits.js';
import type { Scope } from '../values/scope.js';
import { describeCovered, type CheckLedger, type ComputableCheck } from './ledger.js';
import { nameCheck } from './methods.js';

/** Says how a field's bits differ from what they should be, if they do. */
export function describeMismatch(one: ComputableCheck, message: Window): string | undefined {
  const found = BigInt(readBigRuns(message, 0, one.runs));
  const expected = one.compute(message);
  if (found === expected) return undefined;
  const should = `the ${nameCheck(one.check)} of ${describeCovered(one)} is 0x${expected.toString(16)}`;
  return `it is 0x${found.toString(16)}, and ${should}`;
}

/** Judges each check of a message that has just been read. */
export function verifyChecks(ledger: CheckLedger, message: Window, scope: Scope): void {
  for (const one of ledger.resolve(message.sizeInBits)) {
    scope.subject = one.field.name;
    if ('obstacle' in one) {
      scope.warn('decode-check-skipped', `its ${nameCheck(one.check)} is not checked: ${one.obstacle}`);
      continue;
    }
    const mismatch = describeMismatch(one, message);
    if (mismatch) scope.warn(CHECK_FAILED, mismatch);
  }
}
