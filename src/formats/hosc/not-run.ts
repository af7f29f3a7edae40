import type { Annotations } from '../../model/index.js';
import type { NotRunDeclaration, NotRunKind } from '../not-run.js';
import { factOf, numberFact } from './facts.js';

const DISABLED: NotRunKind = {
  says: 'an initial state of disabled (INIT_STATE) is not enforced',
  skippedBy: ['command'],
  severity: 'warning',
};

const TIME_CONSTRAINT: NotRunKind = {
  says: 'the wait before the next command (TIME_CONSTRAINT) is not enforced',
  skippedBy: ['command'],
  severity: 'warning',
};

/** What a delivery's kept cells declare. A hazardous command always starts disabled, and is announced as hazardous. */
export function findNotRun(annotations: Annotations): NotRunDeclaration[] {
  const found: NotRunDeclaration[] = [];
  if (factOf({ annotations }, 'initialState') === 'D') found.push({ kind: DISABLED });
  if (numberFact({ annotations }, 'timeConstraint')) found.push({ kind: TIME_CONSTRAINT });
  return found;
}
