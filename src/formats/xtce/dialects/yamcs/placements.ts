import { ItemReport } from '../../../../adapt/item-report.js';
import type { NameTable } from '../../../../adapt/names.js';
import { flatMessages, layoutScope, planLayout, withEncoding } from '../../../../layout/index.js';
import {
  compact,
  groupBy,
  isScalarType,
  leafName,
  mapOperands,
  qualifiedName,
  sameData,
  toModelJson,
  withoutSources,
  type BitRun,
  type Database,
  type Diagnostics,
  type Entry,
  type Parameter,
  type ParameterEntry,
} from '../../../../model/index.js';
import { addUnaligned } from './alignment.js';
import { reportLack } from './capabilities.js';

/** How the messages hold each parameter, once all of its entries agree on an encoding and on pieces. */
export interface Placements {
  /** The pieces of each parameter that is sent in pieces. */
  readonly runs: ReadonlyMap<string, readonly BitRun[]>;
  /** The leaves that somewhere start inside a byte. */
  readonly unaligned: ReadonlySet<string>;
  /** The parameters of which a message holds several samples. */
  readonly sampled: ReadonlySet<string>;
  /** The parameters whose engineering value gives a size, a count or a place, each with its first slope. */
  readonly counts: ReadonlyMap<string, number>;
  /** The parameters whose raw value something reads. */
  readonly readRaw: ReadonlySet<string>;
}

export function listParameterEntries({ containers }: Database): ParameterEntry[] {
  return containers.flatMap(({ entries }) => entries.filter((entry) => entry.kind === 'parameter'));
}

/** A name beside a parameter's, in its system. The table holds qualified names. */
export function nameBeside(parameter: Parameter, suffix: string, names: NameTable): Pick<Parameter, 'name' | 'system'> {
  const { system } = parameter;
  const claimed = names.claim(`${qualifiedName(parameter)}_${suffix}`);
  return compact({ name: system ? claimed.slice(system.length + 1) : claimed, system });
}

/** Whatever reads a parameter does not see the samples that went to its twin. */
function reportReaders(
  { parameters, containers }: Database,
  twinned: ReadonlySet<string>,
  diagnostics: Diagnostics,
): void {
  for (const item of twinned.size > 0 ? [...parameters, ...containers] : []) {
    const report = ItemReport.about(item, diagnostics);
    mapOperands(item, (operand) => {
      if (twinned.has(operand.name))
        reportLack(report, `a reference to ${operand.name} in two forms`, 'go by its last sample in the first');
      return operand;
    });
  }
}

/** A type in Yamcs is decoded in one way. It takes its entries' encoding, and samples in any other go to a twin. */
export function unifyEncodings(database: Database, names: NameTable, diagnostics: Diagnostics): Database {
  const entriesByName = groupBy(listParameterEntries(database), (entry) => entry.parameter);
  const replaced = new Map<Entry, Entry>();
  const twinned = new Set<string>();
  const parameters = database.parameters.flatMap((parameter) => {
    const entries = entriesByName.get(qualifiedName(parameter)) ?? [];
    if (!entries.some(({ encoding, runs }) => encoding ?? runs)) return [parameter];
    const own = isScalarType(parameter.type) ? parameter.type.encoding : undefined;
    const forms = groupBy(entries, ({ encoding = own, runs }) => toModelJson(withoutSources([encoding, runs])));
    if (forms.size > 1) twinned.add(qualifiedName(parameter));
    return [...forms.values()].map((alike, index): Parameter => {
      const encoding = alike[0]?.encoding;
      const type = !encoding || sameData(encoding, own) ? parameter.type : withEncoding(parameter.type, encoding);
      const holder = { ...parameter, ...(index > 0 && nameBeside(parameter, 'ALT', names)), type };
      const report = ItemReport.about(parameter, diagnostics);
      if (index > 0) reportLack(report, 'samples in a second encoding or other pieces', `show them as ${holder.name}`);
      for (const entry of alike) {
        replaced.set(entry, compact({ ...entry, parameter: qualifiedName(holder), encoding: undefined }));
      }
      return holder;
    });
  });
  if (replaced.size === 0) return database;
  reportReaders(database, twinned, diagnostics);
  const containers = database.containers.map((container) => ({
    ...container,
    entries: container.entries.map((entry) => replaced.get(entry) ?? entry),
  }));
  return { ...database, parameters, containers };
}

function listCounts({ parameters, containers }: Database): Map<string, number> {
  const entries = containers.flatMap((container) => container.entries);
  const places = entries.flatMap((entry) => {
    const dimensions = 'dimensions' in entry ? (entry.dimensions ?? []) : [];
    return [entry.position?.offset, entry.repeat?.count, ...dimensions];
  });
  const sizes = parameters.flatMap(({ type }) => {
    if (isScalarType(type)) return [type.encoding?.sizeInBits ?? 0];
    return type.kind === 'array' ? type.dimensions : [];
  });
  const counts = new Map<string, number>();
  for (const value of [...places, ...sizes]) {
    if (typeof value !== 'object' || value.kind !== 'dynamic' || value.operand.on !== 'eng') continue;
    if (!counts.has(value.operand.name)) counts.set(value.operand.name, value.slope);
  }
  return counts;
}

function listReadRaw({ parameters, containers }: Database): Set<string> {
  const names = new Set<string>();
  mapOperands([parameters, containers], (operand) => {
    if (operand.on === 'raw' && !operand.scope) names.add(operand.name);
    return operand;
  });
  return names;
}

export function surveyPlacements(database: Database): Placements {
  const runs = new Map<string, readonly BitRun[]>();
  for (const entry of listParameterEntries(database)) if (entry.runs) runs.set(entry.parameter, entry.runs);
  const unaligned = new Set<string>();
  const sampled = new Set<string>();
  const scope = layoutScope(database);
  for (const { container, fields } of flatMessages(database)) {
    addUnaligned(planLayout(container, scope), unaligned);
    const seen = new Map<string, boolean>();
    for (const { entry, path, count, condition } of fields) {
      if (entry.kind !== 'parameter') continue;
      const leaf = leafName(entry.parameter, path);
      // Entries under conditions are most often each other's alternatives.
      const isRepeated = seen.has(leaf) && !(condition && seen.get(leaf));
      if (count !== 1 || isRepeated) sampled.add(entry.parameter);
      seen.set(leaf, condition !== undefined);
    }
  }
  return { runs, unaligned, sampled, counts: listCounts(database), readRaw: listReadRaw(database) };
}
