import type { HoscColumn, HoscTable } from './column.js';
import { COMMAND_TABLES } from './command-tables.js';
import { MEASUREMENT_TABLES } from './measurement-tables.js';
import { GSE_TABLES, STREAM_TABLES } from './stream-tables.js';

export { isNumericColumn, type ColumnType, type HoscColumn, type HoscTable } from './column.js';
export * from './data-types.js';
export { DEPENDENCIES, SENSING, type SensingTable } from './measurement-tables.js';
export * from './units.js';

export const TABLES = { ...STREAM_TABLES, ...MEASUREMENT_TABLES, ...GSE_TABLES, ...COMMAND_TABLES };

export type TableName = keyof typeof TABLES;

export const TABLE_NAMES = Object.keys(TABLES) as readonly TableName[];

export const LIST_FILES = { 1: 'TDBLIST.TXT', 2: 'CDBLIST.TXT' } as const;

type TableColumns<T extends TableName> = (typeof TABLES)[T]['columns'];

export type ColumnName<T extends TableName> = T extends TableName ? keyof TableColumns<T> & string : never;

/** The tables that have any of these columns. */
export type TableWith<C> = { [T in TableName]: C extends ColumnName<T> ? T : never }[TableName];

type ValueOf<C> = C extends { type: 'integer' | 'floating point' | 'scientific notation' } ? number : string;

/** Key columns and columns with a default, which every row holds. */
type Certain<T extends TableName> = {
  [C in keyof TableColumns<T>]: C extends (typeof TABLES)[T]['key'][number]
    ? C
    : TableColumns<T>[C] extends { default: unknown }
      ? C
      : never;
}[keyof TableColumns<T>];

/** A row's values by column name. An empty cell is absent. */
export type HoscCells<T extends TableName> = T extends TableName
  ? { readonly [C in Certain<T>]: ValueOf<TableColumns<T>[C]> } & {
      readonly [C in Exclude<keyof TableColumns<T>, Certain<T>>]?: ValueOf<TableColumns<T>[C]>;
    }
  : never;

/** A table's declaration, for code that serves every table. */
export function tableOf(name: TableName): HoscTable {
  return TABLES[name];
}

export function columnsOf(name: TableName): [string, HoscColumn][] {
  return Object.entries(tableOf(name).columns);
}

/** Where a finding rests: `citation(1, '4.1', 'rule 150')`. */
export function citation(volume: 1 | 2, section: string, item?: string): string {
  return `MSFC-DOC-1949 volume ${volume}, section ${section}${item ? `, ${item}` : ''}`;
}
