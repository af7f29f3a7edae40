import type { Diagnostics } from '../../../model/diagnostics.js';
import { describeRow, locationOf, ruleIdentity, type Delivery, type Placed } from '../delivery/index.js';
import { TABLE_NAMES, citation, tableOf, type TableName } from '../tables/index.js';
import { checkCells, type Finder, type Identity } from './check-cells.js';
import { COMMAND_RULES } from './command-rules.js';
import { COMMAND_TABLE_RULES } from './command-table-rules.js';
import { EXTENT_RULES } from './extent-rules.js';
import { FOREIGN_KEYS, checkForeignKey, sameCells } from './keys.js';
import { Lookup, type CheckOptions } from './lookup.js';
import { reportMissingTables, type Need } from './missing-tables.js';
import type { ReportBreach, HoscRule } from './rule.js';
import { SAMPLING_RULES } from './sampling-rules.js';
import { SET_RULES } from './set-rules.js';
import { STREAM_RULES } from './stream-rules.js';
import { TELEMETRY_TABLE_RULES } from './telemetry-table-rules.js';

/** Every numbered rule but those on column types, which `checkCells` applies. */
export const RULES: readonly HoscRule[] = [
  ...TELEMETRY_TABLE_RULES,
  ...STREAM_RULES,
  ...EXTENT_RULES,
  ...SAMPLING_RULES,
  ...SET_RULES,
  ...COMMAND_TABLE_RULES,
  ...COMMAND_RULES,
];

/** A row has the primary key of an earlier one. */
export function reportRepeat(
  table: TableName,
  row: Placed,
  first: Placed,
  same: boolean,
  diagnostics: Diagnostics,
): void {
  const rule = citation(tableOf(table).volume, '2.0', 'primary keys');
  const earlier = first.origin ? `the row at ${first.origin.file.path}:${first.origin.line}` : 'an earlier row';
  const message = `${describeRow(table, row)}: ${same ? 'it repeats' : 'it has the key of, and disagrees with,'} ${earlier}`;
  diagnostics[same ? 'breach' : 'error']('hosc-duplicate-key', message, locationOf(row), rule);
}

function warnOfUncheckedHazards(lookup: Lookup, diagnostics: Diagnostics): void {
  for (const row of lookup.rows('command')) {
    if (row.HAZARDOUS !== 'Y' || lookup.options.commandBits?.(row) !== undefined) continue;
    const message = `${describeRow('command', row)}: it is hazardous but was not built, so no command is compared with its bits`;
    diagnostics.warning('hosc-hazard-unchecked', message, locationOf(row), ruleIdentity(2, '4.1', 60).rule);
  }
}

/** Applies the keys, the column definitions and the rules of section 4 of both volumes. */
export function checkDelivery(delivery: Delivery, diagnostics: Diagnostics, options: CheckOptions = {}): void {
  const lookup = new Lookup(delivery, options);
  const needs = new Map<TableName, Need>();
  const finder =
    (table: TableName): Finder =>
    ({ code, rule }, row, column, message) =>
      diagnostics.breach(code, `${describeRow(table, row)}: ${message}`, locationOf(row, column), rule);
  const reporter =
    (table: TableName, identity: Identity): ReportBreach =>
    (row, column, message) => {
      // A cell that could not be read has had its error, and would look empty to the rules.
      if (row.origin?.damaged) return;
      if (!lookup.missing) finder(table)(identity, row, column, message);
      else if (!needs.has(lookup.missing)) needs.set(lookup.missing, { table, row, column, rule: identity.rule });
    };

  for (const table of TABLE_NAMES) {
    checkCells(table, lookup.rows(table), finder(table));
    for (const [first, ...repeats] of lookup.groups(table, tableOf(table).key).values()) {
      for (const row of repeats) reportRepeat(table, row, first, sameCells(table, row, first), diagnostics);
    }
  }
  for (const key of FOREIGN_KEYS) {
    const identity = { code: 'hosc-foreign-key', rule: citation(tableOf(key.table).volume, '2.0', 'foreign keys') };
    checkForeignKey(key, lookup, reporter(key.table, identity));
  }
  for (const rule of RULES) {
    rule.run(lookup, reporter(rule.table, ruleIdentity(tableOf(rule.table).volume, rule.section, rule.number)));
  }
  warnOfUncheckedHazards(lookup, diagnostics);
  reportMissingTables(delivery, needs, diagnostics);
}
