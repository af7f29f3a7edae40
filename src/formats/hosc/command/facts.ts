import type { Placed, Row } from '../delivery/rows.js';
import { keyOfRow } from '../facts.js';
import { TABLE_NAMES, tableOf, type TableName } from '../tables/index.js';

export type CommandRow = Row<'command'>;

export const COMMAND_TABLE_NAMES = TABLE_NAMES.filter((table) => tableOf(table).volume === 2);

export const DEFAULT_DESTINATION = 'ISS';

/** The word lengths that the rules fix. */
export const WORD_LENGTHS: ReadonlyMap<string | undefined, number> = new Map([
  ['PL', 16],
  ['PSP', 16],
  ['SSI', 16],
  ['AXAF', 4],
]);

/** AXAF's ground bits 9 to 39, which count from 1 at the header's first bit. */
export const PARITY_BITS = { offset: 8, sizeInBits: 31 };

/** The columns of a command that are its whole layout when its fields were not delivered, by the fact that holds each. */
export const UNPLACED_FACTS = {
  commandType: 'CMD_TYPE',
  length: 'LENGTH',
  variableLength: 'VAR_LENGTH',
  headerId: 'HEADER_ID',
} as const;

/** One row for each key: the last, in the place of the first. */
export function distinctRows<R extends Placed>(table: TableName, rows: readonly R[]): R[] {
  return [...new Map(rows.map((row) => [keyOfRow(table, row), row])).values()];
}
