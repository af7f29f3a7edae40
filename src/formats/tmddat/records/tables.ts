import type { SourceLocation } from '../../../model/index.js';

export const MAX_STATES = 4;
export const MAX_COEFFICIENTS = 6;
export const MAX_PAIRS = 16;

export const STATE_COLUMNS = ['FIRST_ST', 'SECOND_ST', 'THIRD_ST', 'FOURTH_ST'];
export const COEFFICIENT_COLUMNS = Array.from({ length: MAX_COEFFICIENTS }, (_, at) => `COEF${at + 1}`);
export const PAIR_COLUMNS =
  'FRST SCND THIRD FOURTH FIFTH SIXTH SEVENTH EIGHTH NINTH TENTH ELVNTH TWLFTH THRTNTH FRTNTH FFTNTH SIXTEEN'
    .split(' ')
    .map((ordinal) => ({ dn: `${ordinal}_DN`, eu: `${ordinal}_EU` }));

export const WIDTHS = { name: 8, title: 40, state: 12, coefficient: 12, dn: 5, eu: 7, limit: 11, units: 5 } as const;

export interface RecordColumn {
  readonly name: string;
  readonly width: number;
  /** dBASE sets numbers to the right, and text to the left. */
  readonly numeric?: true;
  /** The values that it may hold, besides a blank. */
  readonly codes?: readonly string[];
}

export interface RecordLayout {
  /** What messages call it. */
  readonly title: string;
  readonly rule: string;
  readonly columns: readonly RecordColumn[];
}

const text = (name: string, width: number): RecordColumn => ({ name, width });
const numeric = (name: string, width: number): RecordColumn => ({ name, width, numeric: true });
const coded = (name: string, width: number, codes: string): RecordColumn => ({ name, width, codes: codes.split(' ') });
const KEY = text('BLOCK_ID', WIDTHS.name);
const COUNT = numeric('NR_SEGMNTS', 2);

export const TABLE_KINDS = ['decom', 'decal', 'status', 'coefficients', 'interpolation'] as const;

export type TableKind = (typeof TABLE_KINDS)[number];

export const TABLES: Readonly<Record<TableKind, RecordLayout>> = {
  decom: {
    title: 'DECOM',
    rule: 'SES-115 4.2.1.1',
    columns: [
      KEY,
      text('TITLE', WIDTHS.title),
      text('PARENT', WIDTHS.name),
      text('CASE', 4),
      text('SWITCH', WIDTHS.name),
      numeric('FREQUENCY', 2),
      numeric('OFFSET', 5),
      numeric('SIZE', 5),
      text('SUBSYS_NR', 4),
    ],
  },
  decal: {
    title: 'DECAL',
    rule: 'SES-115 4.2.1.2',
    columns: [
      KEY,
      text('SHORT_TITL', 12),
      coded('CONV_TYPE', 2, 'ST CC IT'),
      coded('DN_DAT_TYP', 2, 'UI SI H AF HF D A MF'),
      coded('EX_DAT_TYP', 1, 'I F H B C'),
      text('EU_UNITS', WIDTHS.units),
      text('EU_RANGE', 14),
      coded('CCL_FLAG', 1, 'T F'),
      coded('TEST_TYPE', 2, 'DN EU'),
      text('ALARM_LO', WIDTHS.limit),
      text('ALARM_HI', WIDTHS.limit),
      coded('ALARM_HYS', 1, 'N F'),
      coded('ALARM_ENV', 1, 'E I N H L C M'),
      text('SUBSYS_NR', 4),
      coded('SENSOR_TYP', 1, 'A T D S'),
    ],
  },
  status: {
    title: 'STATUS',
    rule: 'SES-115 4.2.1.3',
    columns: [KEY, COUNT, ...STATE_COLUMNS.map((name) => text(name, WIDTHS.state))],
  },
  coefficients: {
    title: 'coefficient',
    rule: 'SES-115 4.2.1.4',
    columns: [KEY, COUNT, ...COEFFICIENT_COLUMNS.map((name) => numeric(name, WIDTHS.coefficient))],
  },
  interpolation: {
    title: 'interpolation',
    rule: 'SES-115 4.2.1.5',
    columns: [KEY, COUNT, ...PAIR_COLUMNS.flatMap(({ dn, eu }) => [text(dn, WIDTHS.dn), text(eu, WIDTHS.eu)])],
  },
};

/** The table that each CONV_TYPE calls for. */
export const CONVERSION_TABLES = { ST: 'status', CC: 'coefficients', IT: 'interpolation' } as const;

export type ConversionCode = keyof typeof CONVERSION_TABLES;

/** A record's text by column, without padding. An absent cell is blank. */
export type TmddatCells = Readonly<Record<string, string | undefined>>;

export interface TableRecord {
  readonly kind: TableKind;
  readonly cells: TmddatCells;
}

export interface SourceRecord extends TableRecord {
  readonly at: SourceLocation;
}

export function recordWidth(kind: TableKind): number {
  return TABLES[kind].columns.reduce((sum, { width }) => sum + width, 0);
}

export function cutRecord(kind: TableKind, line: string): TmddatCells {
  const cells: Record<string, string> = {};
  let start = 0;
  for (const { name, width } of TABLES[kind].columns) cells[name] = line.slice(start, (start += width)).trim();
  return cells;
}

export function joinRecord({ kind, cells }: TableRecord): string {
  const pad = ({ name, width, numeric }: RecordColumn): string =>
    (cells[name] ?? '').slice(0, width)[numeric ? 'padStart' : 'padEnd'](width);
  return TABLES[kind].columns.map(pad).join('');
}

/** Text cut into records, or lines, of one width. */
export function chunks(text: string, width: number): string[] {
  return Array.from({ length: Math.ceil(text.length / width) }, (_, at) => text.slice(at * width, (at + 1) * width));
}
