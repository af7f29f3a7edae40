import { valueOf, type Placed, type Row } from '../delivery/rows.js';
import { tableOf, type ColumnName, type TableName } from '../tables/index.js';
import { unmet, listOf, type RowCondition } from './conditions.js';
import type { Key, Lookup, RowGroup } from './lookup.js';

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

/** Yields each row of a group that is at fault. */
type GroupTest<T extends TableName> = (rows: RowGroup<T>, lookup: Lookup) => Iterable<readonly [Row<T>, Breach]>;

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
export class RuleMaker<T extends TableName, C extends string = ColumnName<T>> {
  constructor(
    readonly table: T,
    readonly section: string,
  ) {}

  /** Any test of a row, reported at `column`. */
  check(number: number, column: C | undefined, test: RowTest<T>): HoscRule {
    const { section, table } = this;
    const run: HoscRule['run'] = (lookup, report) => {
      for (const row of lookup.rows(table)) {
        lookup.missing = undefined;
        const breach = test(row, lookup);
        if (breach) report(row, column, breach);
      }
    };
    return { section, number, table, run };
  }

  /** A test of the rows that meet a premise, which then starts the message. */
  checkWhen(number: number, premise: RowCondition<C>, test: RowTest<T>, column = premise.columns[0]): HoscRule {
    return this.check(number, column, (row, lookup) => {
      const breach = premise.holds(row) && test(row, lookup);
      return breach && `when ${premise.words('is')}, ${breach}`;
    });
  }

  /** Every row meets the demand. */
  always(number: number, demand: RowCondition<C>): HoscRule {
    return this.check(number, demand.columns[0], (row) => unmet(demand, row));
  }

  /** Every row that meets the premise meets the demand. */
  when(number: number, premise: RowCondition<C>, demand: RowCondition<C>): HoscRule {
    return this.checkWhen(number, premise, (row) => unmet(demand, row), demand.columns[0]);
  }

  /** The same, where the premise is about a related row. */
  whenRelated<U extends TableName>(
    number: number,
    relation: Relation<Row<T>, U>,
    premise: RowCondition<ColumnName<U>>,
    demand: RowCondition<C>,
  ): HoscRule {
    return this.check(number, demand.columns[0], (row, lookup) => {
      const related = relation.find(row, lookup);
      const breach = related && premise.holds(related) && unmet(demand, row);
      return breach && `when ${relation.subject}'s ${premise.words('is')}, ${breach}`;
    });
  }

  /** Where the premise holds, the related row meets the demand. */
  ofRelated<U extends TableName>(
    number: number,
    premise: RowCondition<C>,
    relation: Relation<Row<T>, U>,
    demand: RowCondition<ColumnName<U>>,
  ): HoscRule {
    return this.checkWhen(number, premise, (row, lookup) => {
      const related = relation.find(row, lookup);
      const breach = related && !related.origin?.damaged && unmet(demand, related);
      return breach && `${relation.subject}'s ${breach}`;
    });
  }

  /** Where `column` is given, some row of the `other` table has its value in the column `key`. */
  needsRow<U extends TableName>(number: number, column: C, other: U, key: ColumnName<U>, message: string): HoscRule {
    return this.check(number, column, (row, lookup) => {
      const value = valueOf(row, column);
      return value !== undefined && lookup.where(other, key, value).length === 0 && message;
    });
  }

  /** A test of the rows that share the values of `by`. */
  group(number: number, by: readonly C[], column: C | undefined, test: GroupTest<T>): HoscRule {
    const { section, table } = this;
    const run: HoscRule['run'] = (lookup, report) => {
      for (const rows of lookup.groups(table, by).values()) {
        lookup.missing = undefined;
        for (const [row, breach] of test(rows, lookup)) if (breach) report(row, column, breach);
      }
    };
    return { section, number, table, run };
  }

  /** No two rows share these values. */
  unique(number: number, ...columns: C[]): HoscRule {
    return this.group(number, columns, columns.at(-1), (rows) => {
      const repeats = rows.slice(1).filter((row) => columns.every((column) => valueOf(row, column) !== undefined));
      return repeats.map((row) => [row, `an earlier row has the same ${listOf(columns, 'and')}`]);
    });
  }

  /** Within each group, the values of `column` run 1, 2, 3 with no gap. */
  sequential(number: number, by: readonly C[], column: C): HoscRule {
    return this.group(number, by, column, (rows) => gapInSequence(rows, column));
  }
}

/** The rules on a table: those of its own part of section 4.2, unless another section is given. */
export function rulesOn<T extends TableName>(table: T, section?: string): RuleMaker<T> {
  return new RuleMaker(table, section ?? `4.2.${tableOf(table).section}`);
}
