import { ILLEGAL_CHARACTERS, cellTextOf, ruleIdentity, significantText, typeRule } from '../delivery/cells.js';
import { textRule } from '../delivery/read-table.js';
import { recordOf, shown, valueOf, type Placed } from '../delivery/rows.js';
import { citation, columnsOf, dimensionsOfUnit, tableOf } from '../tables/index.js';
import type { HoscColumn, ColumnType, HoscTable, TableName } from '../tables/index.js';
import { isNot, listOf, type RowCondition } from './conditions.js';
import type { Key } from './lookup.js';
import { parseTime1, parseTime2, parseTimestamp } from './times.js';

export interface Identity {
  readonly code: string;
  readonly rule: string;
}

export type Finder = (identity: Identity, row: Placed, column: string | undefined, message: string) => void;

interface CellCheck {
  readonly identity: Identity;
  /** What the cell must be. */
  readonly demand: string;
  /** Given the cell as it was typed, and as it was read. */
  passes(text: string, value: Key): boolean;
}

/** Appendix B. */
const NOTATIONS: Readonly<Record<ColumnType, readonly [string, (text: string) => boolean]>> = {
  character: [
    `made of letters, digits, blanks and : . , " ' & ; ! _ = - + / > < # @ ( ) $`,
    (text) => text.search(ILLEGAL_CHARACTERS) < 0,
  ],
  integer: ['a whole number with no point or exponent', (text) => /^[+-]?\d+$/.test(text)],
  hexadecimal: ['made of 0 to 9 and A to F', (text) => /^[\dA-F]+$/.test(text)],
  'scientific notation': [
    'a number whose exponent, if any, is E, a sign and digits',
    (text) => /^[+-]?[\d.]+(E[+-]\d+)?$/.test(text),
  ],
  'floating point': ['a number with no exponent', (text) => /^[+-]?[\d.]+$/.test(text)],
  time1: ['a time of the form HH:MM:SS', (text) => !Number.isNaN(parseTime1(text))],
  time2: ['a time of the form YY:DDD:HH:MM:SS', (text) => !Number.isNaN(parseTime2(text))],
  timestamp: ['a date of the form DD-MMM-YYYY HH:MM:SS', (text) => !Number.isNaN(parseTimestamp(text))],
};

/** Columns that section 4.3 requires, and section 4.2 requires to be empty in some rows. */
const REQUIRED_WHEN: { readonly [T in TableName]?: Readonly<Record<string, RowCondition<string>>> } = {
  subset: { SAMPLE_RATE: isNot('SAMPLE_COMP', 'D'), DATA_CYCLE: isNot('SAMPLE_COMP', 'D') },
};

function checksOf({ volume, section }: HoscTable, name: string, column: HoscColumn): CellCheck[] {
  const { type, length, values, min, max } = column;
  const identity = ruleIdentity(volume, `4.3.${section}`, name);
  const checks: CellCheck[] = [
    { identity: typeRule(volume, type), demand: NOTATIONS[type][0], passes: NOTATIONS[type][1] },
    {
      identity: { code: 'hosc-column-length', rule: citation(volume, '2', `length of ${name}`) },
      demand: `at most ${length} characters long`,
      passes: (text) => text.length <= length,
    },
  ];
  const add = (applies: unknown, demand: string, passes: CellCheck['passes']): void => {
    if (applies) checks.push({ identity, demand, passes });
  };
  const isText = type === 'character';
  add(values, listOf(values ?? []), (text, value) => !!values?.includes(isText ? text.toUpperCase() : Number(value)));
  add(min !== undefined, `at least ${min}`, (_text, value) => Number(value) >= Number(min));
  add(max !== undefined, `at most ${max}`, (_text, value) => Number(value) <= Number(max));
  add(column.positive, 'above 0', (_text, value) => Number(value) > 0);
  add(column.nonZero, 'other than 0', (_text, value) => value !== 0);
  add(column.identifier, 'upper case with no blanks', (text) => !/[a-z\s]/.test(text));
  add(column.upperCase, 'upper case', (text) => !/[a-z]/.test(text));
  add(column.alphanumeric, 'letters and digits only', (text) => /^[a-z\d]+$/i.test(text));
  add(column.noLeadingHash, 'a name that does not start with #', (text) => !text.startsWith('#'));
  if (volume === 1 && name === 'ENG_UNIT') {
    const identity = { code: 'hosc-unknown-unit', rule: citation(1, '2.13', 'Appendix D') };
    checks.push({ identity, demand: 'a unit of Appendix D', passes: (text) => dimensionsOfUnit(text).length > 0 });
  }
  return checks;
}

/** Column types and lengths, and the column level rules of section 4.3. */
export function checkCells(name: TableName, rows: readonly Placed[], found: Finder): void {
  if (rows.length === 0) return;
  const table = tableOf(name);
  const quoting = { code: 'hosc-unquoted-text', rule: textRule(table.volume, 5) };
  const columns = columnsOf(name).map(([key, column]) => ({
    key,
    column,
    checks: checksOf(table, key, column),
    required: column.required || table.key.includes(key),
    requiredWhen: REQUIRED_WHEN[name]?.[key],
    identity: ruleIdentity(table.volume, `4.3.${table.section}`, key),
  }));
  for (const row of rows) {
    const file = row.origin?.file;
    const record = row.origin && recordOf(row.origin);
    for (const { key, column, checks, required, requiredWhen, identity } of columns) {
      const value = valueOf(row, key);
      const position = file?.positions.get(key) ?? -1;
      const text = record ? significantText(record.cells[position] ?? '', column) : cellTextOf(value, column);
      if (!text) {
        const fallback = column.default === undefined ? '' : `; it is read as ${shown(column.default)}`;
        if (required || requiredWhen?.holds(row)) found(identity, row, key, `${key} must be given${fallback}`);
      } else if (value !== undefined) {
        for (const check of checks) {
          if (!check.passes(text, value))
            found(check.identity, row, key, `${key} must be ${check.demand} (it is ${shown(text)})`);
        }
        if (record && file?.text[record.starts[position] ?? 0] !== '"' && /[ \t;]/.test(text)) {
          found(quoting, row, key, `${key} holds a blank or a semicolon, so it must be in quotes`);
        }
      }
    }
  }
}
