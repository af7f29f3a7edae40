import type { Annotations } from '../../model/index.js';
import type { NotRunDeclaration, NotRunKind } from '../not-run.js';
import { annotationOf } from './facts.js';

const CCL: NotRunKind = {
  says: 'CCL is not run, so the channels that it derives have no values',
  skippedBy: ['decode'],
  severity: 'note',
  isGlobal: true,
};

const HYSTERESIS: NotRunKind = {
  says: 'hysteresis is not applied to alarms, since no amount is defined for it',
  skippedBy: ['decode'],
  severity: 'note',
  saidAs: 'tmddat-hysteresis',
};

/** What a set's kept text and flags declare. */
export function findNotRun(annotations: Annotations): NotRunDeclaration[] {
  const found: NotRunDeclaration[] = [];
  if (annotationOf({ annotations }, 'ccl')) found.push({ kind: CCL });
  if (annotationOf({ annotations }, 'hysteresis')) found.push({ kind: HYSTERESIS });
  return found;
}
