import { roughly } from '../../../adapt/curves/fit.js';
import type { ItemReport } from '../../../adapt/item-report.js';
import { restateAlarm } from '../../../adapt/limits/index.js';
import { breaksMask, type Alarm, type AlarmRange, type Numeric, type ScalarType } from '../../../model/index.js';
import { TMDDAT_LIMITS } from '../capabilities.js';
import { limitsAreHex } from '../data-types.js';
import { fitNumber } from '../records/numbers.js';
import { WIDTHS, type TmddatCells } from '../records/tables.js';

/** The one alarm that a channel can have. */
interface Envelope {
  readonly code: 'E' | 'I' | 'H' | 'L' | 'C' | 'M';
  readonly low?: Numeric;
  readonly high?: Numeric;
}

function spellRange({ when, min, max }: AlarmRange): Envelope {
  if (min && max) return { code: when === 'inside' ? 'I' : 'E', low: min.value, high: max.value };
  const limit = (min ?? max)?.value;
  const alarmsAbove = when === 'inside' ? min : max;
  return alarmsAbove ? { code: 'H', high: limit } : { code: 'L', low: limit };
}

function chooseEnvelope({ ranges = [], masks = [], change }: Alarm, report: ItemReport): Envelope | undefined {
  // A reader ignores expected bits outside the mask, where the model would always alarm.
  const usable = masks.filter((one) => !breaksMask(one, one.expected));
  const envelopes = [
    ...ranges.map(spellRange),
    ...usable.map((one): Envelope => ({ code: 'M', low: one.mask, high: one.expected })),
  ];
  const lose = (what: string): undefined => report.warn('tmddat-alarm-lost', `no envelope holds its ${what}`);
  if (envelopes.length > 1 || usable.length < masks.length) lose('mask alarms');
  if (envelopes.length > 0 && change) lose('limits on change');
  return envelopes[0] ?? (change && { code: 'C' });
}

/** Undefined when the column holds nothing that will serve. */
function limitText(
  value: Numeric,
  column: string,
  hex: boolean,
  exact: boolean,
  report: ItemReport,
): string | undefined {
  const number = Number(value);
  if (hex && number >= 0 && Number.isSafeInteger(number) && number < 16 ** WIDTHS.limit) {
    return number.toString(16).toUpperCase().padStart(2, '0');
  }
  // A sign keeps a decimal number from being read as hex.
  const text =
    hex && number >= 0 ? fitNumber(number, WIDTHS.limit - 1)?.replace(/^/, '+') : fitNumber(number, WIDTHS.limit);
  if (text !== undefined && Number(text) === value) return text;
  if (text === undefined || exact) {
    report.warn('tmddat-alarm-lost', `${column} cannot hold ${value}, so the alarm is left out`);
    return undefined;
  }
  const moved = typeof value === 'bigint' ? Number(BigInt(Number(text)) - value) : Number(text) - value;
  report.warn(
    'tmddat-number-rounded',
    `${column} ${value} is written as ${text}: the limit moves by ${roughly(moved)}`,
  );
  return text;
}

interface AlarmOptions {
  readonly dnType: string;
  /** The one to use when DN and EU are the same. */
  readonly testType: string;
  /** Limits that came from TMDDAT go back even if they are out of order. */
  readonly isNative: boolean;
}

/** The cells of a DECAL record that its alarm decides. */
export function writeAlarm(alarm: Alarm, type: ScalarType, options: AlarmOptions, report: ItemReport): TmddatCells {
  const { dnType, testType, isNative } = options;
  const states = type.kind === 'enumerated' ? type.states : undefined;
  const limited = { type, states, conversion: type.calibrator && ('irregular' as const) };
  const envelope = chooseEnvelope(restateAlarm(alarm, limited, TMDDAT_LIMITS, report), report);
  if (!envelope) return {};
  const { code, low, high } = envelope;
  if (!isNative && code !== 'M' && Number(low) > Number(high)) {
    const effect = code === 'I' ? 'no value' : 'every value';
    report.warn(
      'tmddat-alarm-lost',
      `its alarm holds for ${effect}, and is left out: ALARM_LO ${low} may not be above ALARM_HI ${high}`,
    );
    return {};
  }
  const tested = alarm.onRaw ? 'DN' : 'EU';
  const TEST_TYPE = type.calibrator ? tested : testType;
  const cells: Record<string, string> = { TEST_TYPE, ALARM_ENV: code };
  for (const [column, value] of Object.entries({ ALARM_LO: low, ALARM_HI: high })) {
    if (value === undefined) continue;
    const text = limitText(value, column, limitsAreHex(dnType, TEST_TYPE), code === 'M', report);
    if (text === undefined) return {};
    cells[column] = text;
  }
  return cells;
}
