import { valueOf, type Placed, type Row } from '../delivery/rows.js';
import { tableOf, type ColumnName, type TableName } from '../tables/index.js';
import { actual, listOf, type RowCondition } from './conditions.js';
import type { Key, Lookup } from './lookup.js';

export type ReportBreach = (row: Placed, column: string | undefined, message: string) => void;

/** One numbered rule of section 4, as it bears on one table. */
export interface HoscRule {
  readonly section: string;
  readonly number: number;
  readonly table: TableName;
  run(lookup: Lookup, report: ReportBreach): void;
}

/** What is wrong, or anything false if nothing is. */
export type Breach = string | false | undefined;

export type RowTest<T extends TableName> = (row: Row<T>, lookup: Lookup) => Breach;

export interface RuleMaker<T extends TableName, C extends string = ColumnName<T>> {
  /** Every row meets the demand. */
  always(number: number, demand: RowCondition<C>): HoscRule;
  /** Every row that meets the premise meets the demand. */
  when(number: number, premise: RowCondition<C>, demand: RowCondition<C>): HoscRule;
  /** The same, where the premise is about a related row, which `subject` names. */
  whenRelated<U extends TableName>(
    number: number,
    relation: Relation<Row<T>, U>,
    premise: RowCondition<ColumnName<U>>,
    demand: RowCondition<C>,
  ): HoscRule;
  /** Where the premise holds, the related row meets the demand. */
  ofRelated<U extends TableName>(
    number: number,
    premise: RowCondition<C>,
    relation: Relation<Row<T>, U>,
    demand: RowCondition<ColumnName<U>>,
  ): HoscRule;
  /** Any other test of a row, reported at `column`. */
  check(number: number, column: C, test: RowTest<T>): HoscRule;
  /** The same, for the rows that meet a premise, which then starts the message. */
  checkWhen(number: number, premise: RowCondition<C>, test: RowTest<T>): HoscRule;
  /** Where `column` is given, some row of the `other` table has its value in the column `key`. */
  needsRow<U extends TableName>(number: number, column: C, other: U, key: ColumnName<U>, message: string): HoscRule;
  /** A test of the rows that share the values of `by`. It yields each row at fault. */
  group(
    number: number,
    by: readonly C[],
    column: C,
    test: (rows: readonly Row<T>[], lookup: Lookup) => Iterable<readonly [Row<T>, Breach]>,
  ): HoscRule;
  /** No two rows share these values. */
  unique(number: number, ...columns: C[]): HoscRule;
  /** Within each group, the values of `column` run 1, 2, 3 with no gap. */
  sequential(number: number, by: readonly C[], column: C): HoscRule;
}

/** Leads from a row with the shape `From` to a row of the table `U`. */
export interface Relation<From, U extends TableName> {
  /** Names the related row in a message. */
  readonly subject: string;
  readonly find: (row: From, lookup: Lookup) => Row<U> | undefined;
}

/** The row of `table` whose primary key is in these columns. */
export function via<U extends TableName, C extends string>(
  table: U,
  subject: string,
  ...columns: C[]
): Relation<{ readonly [Name in C]?: Key }, U> {
  return { subject, find: (row, lookup) => lookup.find(table, ...columns.map((column) => row[column])) };
}

/** The row that describes a whole volume of the database. */
export function viaSystem<U extends 'telemetrySystem' | 'commandSystem'>(table: U): Relation<unknown, U> {
  return { subject: 'the database', find: (_row, lookup) => lookup.rows(table)[0] };
}

function* gapInSequence<R extends Placed>(rows: readonly R[], column: string): Iterable<[R, Breach]> {
  const numberOf = (row: R): number => Number(valueOf(row, column));
  let last = 0;
  for (const row of rows.length > 1 ? rows.toSorted((a, b) => numberOf(a) - numberOf(b)) : rows) {
    const number = numberOf(row);
    if (number > last + 1 || number < 1)
      yield [row, `${column} must count up from 1 with no gap, so ${last + 1} is due, not ${number}`];
    last = Math.max(last, number);
  }
}

/** Makes the rules of one section that are reported on one table. */
export function rulesOn<T extends TableName>(
  table: T,
  section: string = `4.2.${tableOf(table).section}`,
): RuleMaker<T> {
  const eachRow = (number: number, visit: (row: Row<T>, lookup: Lookup, report: ReportBreach) => void): HoscRule => ({
    section,
    number,
    table,
    run(lookup, report) {
      for (const row of lookup.rows(table)) {
        lookup.missing = undefined;
        visit(row, lookup, report);
      }
    },
  });
  const demanding = (
    number: number,
    demand: RowCondition<string>,
    applies: (row: Row<T>, lookup: Lookup) => boolean,
    premise: string,
  ): HoscRule =>
    eachRow(number, (row, lookup, report) => {
      if (!applies(row, lookup) || demand.holds(row)) return;
      report(row, demand.columns[0], `${premise}${demand.words('must be')} (${actual(demand, row)})`);
    });
  const check: RuleMaker<T>['check'] = (number, column, test) =>
    eachRow(number, (row, lookup, report) => {
      const breach = test(row, lookup);
      if (breach) report(row, column, breach);
    });
  const group: RuleMaker<T>['group'] = (number, by, column, test) => ({
    section,
    number,
    table,
    run(lookup, report) {
      for (const rows of lookup.groups(table, by).values()) {
        lookup.missing = undefined;
        for (const [row, breach] of test(rows, lookup)) if (breach) report(row, column, breach);
      }
    },
  });
  return {
    always: (number, demand) => demanding(number, demand, () => true, ''),
    when: (number, premise, demand) => demanding(number, demand, premise.holds, `when ${premise.words('is')}, `),
    whenRelated(number, relation, premise, demand) {
      const applies = (row: Row<T>, lookup: Lookup): boolean => {
        const related = relation.find(row, lookup);
        return related !== undefined && premise.holds(related);
      };
      return demanding(number, demand, applies, `when ${relation.subject}'s ${premise.words('is')}, `);
    },
    ofRelated: (number, premise, relation, demand) =>
      eachRow(number, (row, lookup, report) => {
        const related = premise.holds(row) ? relation.find(row, lookup) : undefined;
        if (!related || related.origin?.damaged || demand.holds(related)) return;
        const message = `when ${premise.words('is')}, ${relation.subject}'s ${demand.words('must be')}`;
        report(row, premise.columns[0], `${message} (${actual(demand, related)})`);
      }),
    check,
    checkWhen: (number, premise, test) =>
      check(number, premise.columns[0] as ColumnName<T>, (row, lookup) => {
        const breach = premise.holds(row) && test(row, lookup);
        return breach && `when ${premise.words('is')}, ${breach}`;
      }),
    needsRow: (number, column, other, key, message) =>
      check(number, column, (row, lookup) => {
        const value = valueOf(row, column);
        return value !== undefined && lookup.where(other, [key], value).length === 0 && message;
      }),
    group,
    unique: (number, ...columns) =>
      group(number, columns, columns.at(-1) as ColumnName<T>, (rows) => {
        const repeats = rows.slice(1).filter((row) => columns.every((column) => valueOf(row, column) !== undefined));
        return repeats.map((row) => [row, `an earlier row has the same ${listOf(columns, 'and')}`]);
      }),
    sequential: (number, by, column) => group(number, by, column, (rows) => gapInSequence(rows, column)),
  };
}
