import type { Annotations } from '../../model/index.js';
import type { NotRunDeclaration, NotRunKind } from '../not-run.js';
import { factOf } from './capabilities.js';

const OTHER_RECORDS: NotRunKind = {
  says: 'ITOS records of these kinds are kept as text, and have no effect',
  skippedBy: ['decode', 'encode'],
  severity: 'note',
  isGlobal: true,
  saidAs: 'itos-unknown-record',
};

const TAG = /^[ \t]*"?([A-Za-z]\w*)"?[ \t]*[|,]/gm;

/** What the records that are kept as text declare. */
export function findNotRun(annotations: Annotations): NotRunDeclaration[] {
  const text = factOf({ annotations }, 'otherRecords') ?? '';
  return Array.from(text.matchAll(TAG), ([, tag]) => ({ kind: OTHER_RECORDS, name: tag }));
}
