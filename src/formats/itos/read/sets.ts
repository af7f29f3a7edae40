import { allOf, compact, nonEmpty, polynomial, between } from '../../../model/index.js';
import type {
  Alarm,
  AlarmRange,
  Calibrator,
  Comparison,
  Condition,
  Context,
  Numeric,
  State,
} from '../../../model/index.js';
import { annotate } from '../capabilities.js';
import { CONSECUTIVE_SAMPLES } from '../conventions.js';
import type { DbxCatalog } from '../records/catalog.js';
import { COEFFICIENTS, type DbxField } from '../records/layouts.js';
import { parseNumber } from '../records/numbers.js';
import { quoted, type DbxRow } from '../records/row.js';
import { classOf, typeCode } from '../type-codes.js';

export interface StateSet {
  readonly name: string;
  readonly states: readonly State[];
  /** The records whose range holds no value. */
  readonly emptyStates: string;
}

export interface LimitSet {
  readonly alarm?: Alarm;
  readonly contextAlarms: readonly Context<Alarm>[];
}

/** The ALG, DSC and LIM sets by key. All are read, used or not, so that all are checked. */
export interface NamedSets {
  readonly calibrators: ReadonlyMap<string, Calibrator>;
  readonly states: ReadonlyMap<string, StateSet>;
  readonly limits: ReadonlyMap<string, LimitSet>;
}

function readCalibrator(row: DbxRow): Calibrator {
  const toEng = polynomial(COEFFICIENTS.map((field) => Number(row.number(field) ?? 0)));
  return compact({ name: row.name, toEng, ...row.descriptions(), source: row.at() });
}

function readStates(rows: readonly DbxRow[]): StateSet {
  const ranges = rows.map((row) => {
    return { row, low: row.number('low') ?? -Number.MAX_VALUE, high: row.number('high') ?? Number.MAX_VALUE };
  });
  const empty = ranges.filter(({ low, high }) => low > high);
  for (const { row, low, high } of empty) {
    row.breach(
      'itos-empty-range',
      'low',
      `${quoted(row.text('label'))} runs from ${low} down to ${high}, so it never applies`,
    );
  }
  const held = ranges.filter(({ low, high }) => low <= high);
  let furthest: (typeof held)[number] | undefined;
  for (const range of held.toSorted((a, b) => (a.low < b.low ? -1 : a.low > b.low ? 1 : 0))) {
    if (furthest && range.low <= furthest.high) {
      const message = `${quoted(range.row.text('label'))} overlaps ${quoted(furthest.row.text('label'))}; the first in the file wins`;
      range.row.breach('itos-state-overlap', 'low', message);
    }
    if (!furthest || range.high > furthest.high) furthest = range;
  }
  const states = held.map(({ row, low, high }): State => {
    const about = { ...row.descriptions(), annotations: annotate(row.carried()), source: row.at() };
    return compact({ label: row.verbatim('label'), value: low, maxValue: high > low ? high : undefined, ...about });
  });
  return { name: rows[0]?.name ?? '', states, emptyStates: empty.map(({ row }) => String(row)).join('\n') };
}

/** `DBL_MAX` is the document's way of saying that there is no end. */
function endOf(row: DbxRow, field: DbxField, none: number): Numeric | undefined {
  const value = row.number(field);
  return value === none ? undefined : value;
}

function readRange(row: DbxRow, level: 'caution' | 'warning', low: DbxField, high: DbxField): AlarmRange[] {
  const inverted = row.flag('inverted') ?? false;
  // A value equal to a limit is in alarm, so the ends belong to the interval only when its inside alarms.
  const ends = inverted ? 'inclusive' : 'exclusive';
  const interval = between(endOf(row, low, -Number.MAX_VALUE), endOf(row, high, Number.MAX_VALUE), ends);
  return interval ? [{ level, when: inverted ? 'inside' : 'outside', ...interval }] : [];
}

function checkOrder(row: DbxRow, fields: readonly DbxField[]): void {
  let previous: { field: DbxField; value: Numeric } | undefined;
  for (const field of fields) {
    const value = row.number(field);
    if (value === undefined) continue;
    if (previous && value < previous.value) {
      const message = `${row.title(field)} is ${value}, below the ${previous.value} of ${row.title(previous.field)}`;
      row.breach('itos-limit-order', field, message);
    }
    previous = { field, value };
  }
}

function readAlarm(row: DbxRow, name: string): Alarm {
  const [yellow] = readRange(row, 'caution', 'yellowLow', 'yellowHigh');
  const [red] = readRange(row, 'warning', 'redLow', 'redHigh');
  if (row.flag('inverted')) {
    checkOrder(row, ['redLow', 'redHigh']);
    checkOrder(row, ['yellowLow', 'yellowHigh']);
    const covers = (red?.min?.value ?? -Infinity) <= (yellow?.min?.value ?? -Infinity);
    if (red && yellow && covers && (red.max?.value ?? Infinity) >= (yellow.max?.value ?? Infinity)) {
      const message =
        'inverted limits alarm inside their ranges, and this red range covers the yellow, which never shows';
      row.warning('itos-hidden-limit', 'inverted', message);
    }
  } else checkOrder(row, ['redLow', 'yellowLow', 'yellowHigh', 'redHigh']);
  const { shortDescription, longDescription } = row.descriptions();
  const ranges = nonEmpty([yellow, red].filter((range) => range !== undefined));
  const idle = row.text('switch') ? undefined : annotate({ low: row.text('low'), high: row.text('high') });
  return compact({
    name,
    triggerCount: CONSECUTIVE_SAMPLES,
    clearCount: CONSECUTIVE_SAMPLES,
    ranges,
    shortDescription,
    longDescription,
    annotations: idle,
    source: row.at(),
  });
}

function readSwitch(row: DbxRow, catalog: DbxCatalog, names: ReadonlyMap<string, string>): Condition | undefined {
  if (parseNumber(row.text('switch')) !== undefined) {
    const message = `${row.title('switch')} is a number, not a mnemonic; a decimal comma may have moved the fields along`;
    return row.error('itos-undefined', 'switch', message);
  }
  const mnemonic = catalog.follow(row, 'switch', 'TLM');
  const [low, high] = [endOf(row, 'low', -Number.MAX_VALUE), endOf(row, 'high', Number.MAX_VALUE)];
  if (!mnemonic) return undefined;
  const code = typeCode(mnemonic.text('type'));
  if (code && classOf(code) !== 'number') {
    return row.error('itos-wrong-type', 'switch', `the switch ${mnemonic.name} is a ${classOf(code)}, not a number`);
  }
  if (low !== undefined && high !== undefined && low > high) {
    row.breach('itos-empty-range', 'low', `the switch runs from ${low} down to ${high}, so the set never applies`);
  }
  const operand = { name: names.get(mnemonic.key()) ?? mnemonic.name, on: 'raw' } as const;
  const test = (operator: Comparison['operator'], value: Numeric | undefined): Comparison[] =>
    value === undefined ? [] : [{ kind: 'comparison', operand, operator, value }];
  if (low !== undefined && low === high) return allOf(test('==', low));
  return allOf([...test('>=', low), ...test('<', high)]) ?? allOf(test('>=', -Number.MAX_VALUE));
}

function readLimits(rows: readonly DbxRow[], catalog: DbxCatalog, names: ReadonlyMap<string, string>): LimitSet {
  let alarm: Alarm | undefined;
  const contextAlarms: Context<Alarm>[] = [];
  for (const row of rows) {
    const use = readAlarm(row, rows[0]?.name ?? '');
    if (row.text('switch')) {
      const when = readSwitch(row, catalog, names);
      if (when) contextAlarms.push({ when, use });
      continue;
    }
    if (alarm) row.warning('itos-duplicate', 'name', 'replaces an earlier set that has no switch', 'ITOS 7.0');
    if (use.annotations) row.warning('itos-no-effect', 'low', 'a switch range has no effect without a switch mnemonic');
    alarm = use;
  }
  return { alarm, contextAlarms };
}

/** `names` gives the model's name for each mnemonic's key. */
export function readSets(catalog: DbxCatalog, names: ReadonlyMap<string, string>): NamedSets {
  for (const row of catalog.all('ALG')) {
    if (catalog.find('DSC', row.name)) row.error('itos-name-clash', 'name', 'a DSC set has the same name');
  }
  return {
    calibrators: new Map(catalog.all('ALG').map((row) => [row.key(), readCalibrator(row)])),
    states: new Map([...catalog.groups('DSC')].map(([key, rows]) => [key, readStates(rows)])),
    limits: new Map([...catalog.groups('LIM')].map(([key, rows]) => [key, readLimits(rows, catalog, names)])),
  };
}
