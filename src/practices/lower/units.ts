import type { ItemReport } from '../../adapt/item-report.js';
import { resolveUnit, unitByQName } from '../../c3i/units.js';
import { UsageError, type Unit } from '../../model/index.js';
import { formatUnits } from '../../codec/output/units.js';

export type UnitLowering = (units: readonly Unit[] | undefined, report: ItemReport) => Unit[] | undefined;

export function profileUnit(qname: string): Unit {
  const description = unitByQName(qname)?.abbreviation;
  return description ? { text: qname, description } : { text: qname };
}

/** Finds each unit in Appendix F, or in the mission's own spellings. `unknown` gathers the rest, with where each was first seen. */
export function unitLowering(
  spellings: Readonly<Record<string, string>>,
  unknown: Map<string, ItemReport>,
): UnitLowering {
  const found = new Map<string, Unit[] | undefined>();
  for (const [text, qname] of Object.entries(spellings)) {
    if (qname !== '' && !unitByQName(qname)) {
      throw new UsageError(
        'config-invalid',
        `units: "${text}" is mapped to ${qname}, which is not a QNAME of Appendix F`,
      );
    }
    found.set(text, qname === '' ? undefined : [profileUnit(qname)]);
  }
  return (units, report) => {
    if (!units?.length) return undefined;
    const text = formatUnits(units);
    if (!found.has(text)) {
      const resolved = resolveUnit(text);
      if (resolved.kind !== 'found') unknown.set(text, report);
      found.set(text, resolved.kind === 'found' ? [profileUnit(resolved.unit.qname)] : undefined);
    }
    return found.get(text);
  };
}

export function reportUnknownUnits(unknown: ReadonlyMap<string, ItemReport>): void {
  for (const [text, report] of unknown) {
    const resolved = resolveUnit(text);
    const cause =
      resolved.kind === 'ambiguous'
        ? `could be ${resolved.candidates.map(({ qname }) => qname).join(' or ')}`
        : 'is not in Appendix F';
    report.warn('lower-unit-unknown', `unit "${text}" ${cause}; it stays in the map until --config maps it`);
  }
}
