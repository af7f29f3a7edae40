import { ItemReport } from '../../../../adapt/item-report.js';
import { someOf } from '../../../../codec/faults.js';
import { hasAlarms } from '../../../../codec/values/alarms.js';
import { leavesOf, qualifiedName, type Database, type Diagnostics, type Item } from '../../../../model/index.js';
import { legaliseName } from '../../write/plan.js';
import { BACK_STEM } from './containers.js';
import { DIFFERS, type HeldFindings } from './findings.js';
import type { ParameterTable } from './parameters.js';

/** The parts of a database that are no business of a telemetry parser. Each kind is said once. */
export function reportUnused(database: Database, diagnostics: Diagnostics): void {
  const { parameters, commands, sequences } = database;
  const unused: Record<string, readonly Item[]> = {
    'spp checks no limits': parameters.filter(({ type }) => hasAlarms(type)),
    'spp checks no valid ranges': parameters.filter(({ type }) => leavesOf(type).some((leaf) => leaf.type.validRanges)),
    'spp checks no conditions of validity': parameters.filter(({ validWhen }) => validWhen),
    'spp has no use for the definitions of commands': [...commands, ...sequences],
  };
  const report = ItemReport.about(database, diagnostics, 'the database');
  for (const [cause, items] of Object.entries(unused)) {
    const names = items.map(qualifiedName);
    if (names.length > 0) report.warn('xtce-dialect-unused', `${cause}, so it will not see those of ${someOf(names)}`);
  }
  for (const parameter of parameters.filter(({ derivations }) => derivations)) {
    ItemReport.about(parameter, diagnostics).warn(DIFFERS, 'spp runs no algorithms, so it will not derive this');
  }
}

/** Says where a value will not be found under its own name. */
export function reportNames(names: readonly string[], table: ParameterTable, findings: HeldFindings): void {
  for (const name of names) {
    const { stem, path, about } = table.findWanted(name);
    if (!path || !about) continue;
    const report = findings.about(about);
    const isSplit = path.length > 1;
    if (isSplit) report.note('xtce-dialect-split', 'spp will give each part under a name of its own, joined by _');
    if (name !== legaliseName(stem)) {
      report.warn('xtce-dialect-renamed', `spp allows a name one item in one form, so a form of this will be ${name}`);
    } else if (name !== stem) {
      const given = isSplit ? legaliseName(path[0]) : name;
      report.warn(
        'xtce-dialect-renamed',
        `XTCE does not allow its name in one flat list, so spp will know it as ${given}`,
      );
    }
  }
}

export function reportStepsBack(names: readonly string[], table: ParameterTable, report: ItemReport): void {
  const wanted = names.map((name) => table.findWanted(name));
  if (!wanted.some(({ stem, path }) => !path && stem.startsWith(BACK_STEM))) return;
  const cause = 'some bits must be read twice or out of order, so spare fields of negative size take spp back';
  report.note('xtce-dialect-steps-back', `${cause}; give this file to no other tool`);
}
