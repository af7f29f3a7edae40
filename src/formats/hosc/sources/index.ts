import type { Annotations, Database, Diagnostics } from '../../../model/index.js';
import type { Delivery } from '../delivery/index.js';
import { factOf } from '../facts.js';
import { citation } from '../tables/index.js';
import { divideSources } from './divide.js';
import { MAX_STREAMS } from './stream-numbers.js';

export { mergeSources, sourcesOf } from './merge.js';

const streamsIn = ({ streamId = [] }: Delivery): number => streamId.length;

/** Marks a database whose streams had to come in several sources, so that they are written so again. */
export function sourceFacts(sources: readonly Delivery[], merged: Delivery): Annotations | undefined {
  return sources.length > 1 && streamsIn(merged) > MAX_STREAMS ? { 'hosc.divided': 'Y' } : undefined;
}

/** The sources to write. A delivery that broke the limit on streams when it was read goes back as it came. */
export function sourcesFor(database: Database, telemetry: Delivery, diagnostics: Diagnostics): Delivery[] {
  const count = streamsIn(telemetry);
  if (count <= MAX_STREAMS) return [telemetry];
  const cameWhole = factOf(database, 'owner') !== undefined && !factOf(database, 'divided');
  const sources = cameWhole ? undefined : divideSources(telemetry);
  const cause = `${database.name} needs ${count} streams, and one source may number ${MAX_STREAMS}`;
  if (sources) {
    const message = `${cause}, so it is divided among the folders source-1 to source-${sources.length}; submit each as a source of its own`;
    diagnostics.warning('hosc-divided', message, undefined, citation(1, '2.12'));
  } else {
    const why = cameWhole ? 'it was delivered as one' : 'its rows cannot be parted';
    const message = `${cause}; ${why}, so it is written whole, and \`validate\` will reject its stream numbers`;
    diagnostics.warning('hosc-too-many-streams', message, undefined, citation(1, '4.3.12'));
  }
  return sources ?? [telemetry];
}
