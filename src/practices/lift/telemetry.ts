import { ItemReport } from '../../adapt/item-report.js';
import { extentOf, flatFields, countBits, type FlatField, type LayoutScope } from '../../layout/index.js';
import {
  atBit,
  byQualifiedName,
  compact,
  qualifiedName,
  type Container,
  type Database,
  type Diagnostics,
  type Entry,
} from '../../model/index.js';
import { CONTAINER_FACETS, fingerprintOf, layoutFingerprint, restoreItem } from '../map/facets.js';
import type { MappedContainer } from '../map/file.js';
import type { LiftedParameters } from './parameters.js';
import { reportRemoved } from './values.js';

const LAYOUT_FOLLOWS = "its fields were edited in the XTCE; the source's layout follows, with new fields at its end";
const LAYOUT_STAYS =
  'its fields were moved or resized in the XTCE; they keep their places in the source, so check it for overlaps';

/** A container of the XTCE, with the source's name for each parameter in it. */
export function withSourceNames(container: Container, sourceNames: ReadonlyMap<string, string>): Container {
  const entries = container.entries.map((entry) =>
    entry.kind === 'parameter' ? { ...entry, parameter: sourceNames.get(entry.parameter) ?? entry.parameter } : entry,
  );
  return { ...container, entries };
}

function sampleCounts(fields: readonly FlatField[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { entry, name, count = NaN, condition } of fields) {
    if (entry.kind === 'parameter') counts.set(name, (counts.get(name) ?? 0) + (condition ? NaN : count));
  }
  return counts;
}

/** Brings the source's layout in line with DEMs whose fields were added, removed or resampled. Their order is the DEM's own affair. */
function withEditedFields(
  container: Container,
  dems: readonly Container[],
  omitted: readonly string[],
  scope: LayoutScope,
  report: ItemReport,
): Container {
  const fields = flatFields(container, scope);
  const expected = sampleCounts(fields);
  const carried = dems.flatMap(({ entries }) => entries.filter((entry) => entry.kind === 'parameter'));
  const actual = new Map(carried.map((entry) => [entry.parameter, entry]));
  let entries = container.entries.filter(
    (entry) => entry.kind !== 'parameter' || scope.parameters.has(entry.parameter),
  );
  let edits = container.entries.length - entries.length;
  for (const [name, count] of expected) {
    const now = actual.has(name) ? Number(actual.get(name)?.repeat?.count ?? 1) : 0;
    if (omitted.includes(name) || now === count || (now > 0 && Number.isNaN(count))) continue;
    edits++;
    const own: Entry[] = entries.filter((entry) => entry.kind === 'parameter' && entry.parameter === name);
    const movesOthers = entries.some(({ position }) => position?.from !== 'containerStart');
    const hasOthers = own.length < fields.filter((field) => field.name === name).length;
    if (hasOthers || movesOthers || (now > 0 && own.length > 1)) {
      const cause = `the samples of ${name} were edited in the XTCE, and the source's layout cannot follow`;
      report.error('map-conflict', cause);
    } else if (now === 0) entries = entries.filter((entry) => !own.includes(entry));
    else {
      const repeat = now > 1 ? { count: now, gap: own[0]?.repeat?.gap ?? 0 } : undefined;
      entries = entries.map((entry) => (entry === own[0] ? compact({ ...entry, repeat }) : entry));
    }
  }
  for (const [name, entry] of actual) {
    if (expected.has(name)) continue;
    edits++;
    const end = container.sizeInBits === undefined ? extentOf(flatFields({ ...container, entries }, scope)) : undefined;
    if (end === undefined || !scope.parameters.has(name)) {
      report.error('map-conflict', `${name} was added to it in the XTCE, and the source's layout has no place for it`);
    } else entries = [...entries, { ...entry, position: atBit(Math.ceil(end / 8) * 8) }];
  }
  for (const { name, runs, sizeInBits } of fields) {
    if (runs && countBits(runs) !== sizeInBits) {
      report.error('map-conflict', `${name} was resized in the XTCE, and the source holds it in pieces`);
    }
  }
  if (edits > 0) report.warn('map-layout-edited', LAYOUT_FOLLOWS);
  else report.warn('map-edit-unused', LAYOUT_STAYS);
  return { ...container, entries };
}

export function liftContainers(
  { containers: current, parameters }: Database,
  mapped: readonly MappedContainer[],
  lifted: LiftedParameters,
  diagnostics: Diagnostics,
): { containers: Container[]; inDems: Container[] } {
  const currentParameters = byQualifiedName(parameters);
  const unclaimed = new Map(current.map((container) => [container.name, container]));
  const stored = mapped.map(({ rest }) => rest as unknown as Container);
  const scope = { parameters: byQualifiedName(lifted.parameters), containers: byQualifiedName(stored) };
  const containers: Container[] = [];
  const inDems: Container[] = [];
  for (const record of mapped) {
    const source = record.rest as unknown as Container;
    const first = unclaimed.get(record.id ?? '');
    const report = ItemReport.named(qualifiedName(source), first?.source, diagnostics);
    if (!first) {
      if (record.id === undefined) containers.push(source);
      else reportRemoved('packet', report);
      continue;
    }
    const parts = record.parts ?? [];
    const edited = parts.some(({ id, layout }) => layoutFingerprint(unclaimed.get(id), currentParameters) !== layout);
    const dems = parts.flatMap(({ id, described }, index) => {
      const dem = unclaimed.get(id);
      unclaimed.delete(id);
      if (dem && index > 0 && fingerprintOf(dem, CONTAINER_FACETS) !== described) {
        report.warn('map-edit-unused', `it takes its rates and descriptions from ${first.name}, not from ${id}`);
      }
      const name = index === 0 ? source.name : `${source.name}#${index + 1}`;
      return dem ? [compact({ ...withSourceNames(dem, lifted.sourceNames), name, system: source.system })] : [];
    });
    const restored = { ...restoreItem<Container>(record, first, CONTAINER_FACETS, report), source: first.source };
    containers.push(edited ? withEditedFields(restored, dems, record.omitted ?? [], scope, report) : restored);
    for (const dem of dems) inDems.push(dem);
  }
  const added = [...unclaimed.values()].map((container) => withSourceNames(container, lifted.sourceNames));
  return { containers: [...containers, ...added], inDems: [...inDems, ...added] };
}
