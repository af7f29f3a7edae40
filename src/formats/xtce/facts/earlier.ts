import type { Annotated } from '../../../model/index.js';
import type { XtceReading } from '../read/scope.js';
import { digest } from './fact.js';

/**
 * A fact that release 0.1.0 wrote may rest on an annotation of which a part is now read into the model. That
 * annotation is put back whole, so that the fact is not taken for stale. What the fact then gives is adopted later.
 */
export function restoreEarlierForms({ earlierForms }: XtceReading): void {
  for (const [{ item, own }, annotations] of earlierForms) {
    const isRestedOn = own.facts?.includes(`"was":"${digest(Object.values(annotations))}"`);
    if (item && isRestedOn)
      Object.assign(item, { annotations: { ...(item as Annotated).annotations, ...annotations } });
  }
}
