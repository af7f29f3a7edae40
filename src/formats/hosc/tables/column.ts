export type ColumnType =
  'character' | 'integer' | 'hexadecimal' | 'scientific notation' | 'floating point' | 'time1' | 'time2' | 'timestamp';

/** The column level rules of section 4.3. */
export interface ColumnRules {
  readonly required?: boolean;
  /** What an empty cell stands for. */
  readonly default?: string | number;
  readonly values?: readonly (string | number)[];
  readonly min?: number;
  readonly max?: number;
  readonly positive?: boolean;
  readonly nonZero?: boolean;
  readonly upperCase?: boolean;
  readonly alphanumeric?: boolean;
  readonly noLeadingHash?: boolean;
  /** A name or a code: upper case with no blanks, and read as upper case however it is typed. */
  readonly identifier?: boolean;
  /** Text for people, which the writer may shorten. */
  readonly prose?: boolean;
}

export interface HoscColumn extends ColumnRules {
  readonly type: ColumnType;
  /** In characters. */
  readonly length: number;
}

export interface HoscTable {
  readonly volume: 1 | 2;
  /** As a list file names it. */
  readonly title: string;
  readonly aliases?: readonly string[];
  /** The N of sections 4.2.N and 4.3.N. */
  readonly section: number;
  /** The name under which we write it. */
  readonly file: string;
  readonly key: readonly string[];
  /** In the order of a row's cells. */
  readonly columns: Readonly<Record<string, HoscColumn>>;
}

type ColumnsByName = HoscTable['columns'];

/** Declares the tables of one volume. A row holds the columns of its `key`, and then the other `columns`. */
export function tablesOfVolume<const V extends HoscTable['volume']>(volume: V) {
  return <const K extends ColumnsByName, const C extends ColumnsByName>(
    table: Omit<HoscTable, 'volume' | 'key' | 'columns'> & { key: K; columns: C },
  ) => {
    const key = Object.keys(table.key) as (keyof K & string)[];
    return { ...table, volume, key, columns: { ...table.key, ...table.columns } };
  };
}

function columnOf<const K extends ColumnType>(type: K, implied: ColumnRules = {}) {
  return <const R extends ColumnRules = ColumnRules>(length: number, rules?: R): { type: K; length: number } & R =>
    ({ type, length, ...implied, ...rules }) as { type: K; length: number } & R;
}

export const text = columnOf('character');
export const prose = columnOf('character', { prose: true });
export const name = columnOf('character', { identifier: true });
export const integer = columnOf('integer');
export const hexadecimal = columnOf('hexadecimal', { identifier: true });
export const float = columnOf('floating point');
export const scientific = columnOf('scientific notation');
export const TIME1 = columnOf('time1')(8);
export const TIME2 = columnOf('time2')(15);
export const TIMESTAMP = columnOf('timestamp')(20);

export const required = { required: true } as const;
export const YES_NO = ['N', 'Y'] as const;
export const NAME = name(20);
export const REQUIRED_NAME = name(20, required);
export const FLAG = name(1, { values: YES_NO, default: 'N' });
export const REQUIRED_FLAG = name(1, { values: YES_NO, default: 'N', required: true });
export const RANGE_END = float(16);
/** The values of another measurement under which a row applies. */
export const SELECTOR = { LOW_RANGE: RANGE_END, HIGH_RANGE: RANGE_END, STATE_CODE: text(12) };

export function isNumericColumn({ type }: HoscColumn): boolean {
  return type === 'integer' || type === 'floating point' || type === 'scientific notation';
}
