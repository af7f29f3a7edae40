import { layoutScope } from '../layout/index.js';
import type { Database, Diagnostics } from '../model/index.js';
import { someOf } from './faults.js';

/** For a target that opens out an included container just as it is defined. */
export function reportPayloadsLost(database: Database, diagnostics: Diagnostics): void {
  const { containers, payloads } = layoutScope(database);
  for (const { name, entries } of payloads.size > 0 ? database.containers : []) {
    for (const entry of entries) {
      const included = entry.kind === 'container' && containers.get(entry.container);
      const lost = included && payloads.get(included);
      if (!lost || lost.length === 0) continue;
      const names = someOf(lost.map((child) => child.name));
      const message = `${name} keeps only ${included.name}'s own entries, not those of ${names}, which may stand in its place`;
      diagnostics.warning('convert-descendants-lost', message, entry.source);
    }
  }
}
