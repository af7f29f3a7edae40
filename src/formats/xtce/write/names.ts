import { NameTable } from '../../../adapt/names.js';
import type { XtceVersion } from '../options.js';

/** One namespace of a document. Each version of XTCE forbids its own characters. */
export function createNames(version: XtceVersion): NameTable {
  const illegal = version === '1.1' ? /[^\w-]/gu : /[./:[\]\s\p{C}]/gu;
  return new NameTable({ legalise: (wanted) => wanted.replace(illegal, '_') || '_' });
}
