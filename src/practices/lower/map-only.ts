import { findLosses } from '../../adapt/losses.js';
import { forEachAnnotation, isScalarType, leavesOf, type Database, type Diagnostics } from '../../model/index.js';
import { ACCOUNT } from '../capabilities.js';

/** Names, once for a whole database, each kind of fact that changes no value and has no place in the profile. */
export function reportMapOnly(source: Database, diagnostics: Diagnostics): void {
  const facts = new Set<string>();
  forEachAnnotation(source, (key) => facts.add(key));
  for (const [, titles] of findLosses(source, ACCOUNT)) for (const title of titles) facts.add(title);
  for (const { type } of [...source.parameters, ...source.commands.flatMap((command) => command.arguments)]) {
    if (!isScalarType(type)) facts.add('how values form arrays and aggregates');
    const times = leavesOf(type).filter((leaf) => leaf.type.kind === 'relativeTime');
    if (times.some((leaf) => leaf.type.units)) facts.add('the units of times');
  }
  if (source.commands.some(({ significance }) => significance?.reason)) facts.add('reasons for significance');
  if (source.systems.length > 0) facts.add('the hierarchy of systems');
  if (facts.size > 0) diagnostics.warning(ACCOUNT.reports.code, `only the map keeps ${[...facts].sort().join(', ')}`);
}
