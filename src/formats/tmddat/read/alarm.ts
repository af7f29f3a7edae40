import {
  compact,
  changeBeyond,
  type Alarm,
  type AlarmRange,
  type Bound,
  type ScalarType,
} from '../../../model/index.js';
import { ALARM_FACTS, limitsAreHex } from '../data-types.js';
import { parseNumber } from '../records/numbers.js';
import type { TmddatRow } from '../records/row.js';

const level = 'warning';

type LimitColumn = 'ALARM_LO' | 'ALARM_HI';

/** The limits that each envelope reads. */
const LIMITS: Readonly<Record<string, readonly LimitColumn[]>> = {
  E: ['ALARM_LO', 'ALARM_HI'],
  I: ['ALARM_LO', 'ALARM_HI'],
  M: ['ALARM_LO', 'ALARM_HI'],
  H: ['ALARM_HI'],
  L: ['ALARM_LO'],
};

export interface AlarmReading {
  readonly alarm?: Alarm;
  /** The cells that the alarm does not account for. */
  readonly facts: Readonly<Record<string, string>>;
}

function limitOf(row: TmddatRow, column: LimitColumn, type: ScalarType, hex: boolean): number {
  const text = row.text(column);
  const digits = (hex ? /^(?:0x)?([\da-f]+)$/i : /^0x([\da-f]+)$/i).exec(text)?.[1];
  if (digits) return parseInt(digits, 16);
  const state = type.kind === 'enumerated' ? type.states.find(({ label }) => label === text) : undefined;
  return parseNumber(text) ?? (state ? Number(state.value) : row.decimal(column));
}

function maskAlarm(row: TmddatRow, mask: number, normal: number): Partial<Alarm> {
  if (![mask, normal].every((bits) => Number.isSafeInteger(bits) && bits >= 0)) {
    if (!Number.isNaN(mask + normal))
      row.error('tmddat-bad-number', 'a mask and its complement are whole numbers from 0');
    return {};
  }
  return { masks: [{ level, mask, expected: Number(BigInt(normal) & BigInt(mask)) }] };
}

function partsOf(row: TmddatRow, envelope: string, low: number, high: number): Partial<Alarm> {
  if (envelope === 'C') return { change: changeBeyond(0, level) };
  if (envelope === 'M') return maskAlarm(row, low, high);
  if (low > high) row.breach('tmddat-limit-order', `ALARM_LO ${low} is above ALARM_HI ${high}`);
  // A value equal to a limit is never in alarm.
  const when = envelope === 'I' ? 'inside' : 'outside';
  const bound = (value: number): Bound | undefined =>
    Number.isNaN(value) ? undefined : { value, inclusive: when === 'outside' };
  return { ranges: [compact<AlarmRange>({ level, when, min: bound(low), max: bound(high) })] };
}

/** The red alarm of a DECAL record, for a channel of this type. */
export function readAlarm(row: TmddatRow, type: ScalarType, dnType: string): AlarmReading {
  const [stated, testType] = [row.code('ALARM_ENV') || 'N', row.code('TEST_TYPE')];
  const facts: Record<string, string> = {};
  const numeric = type.kind !== 'binary' && type.kind !== 'string';
  const envelope = numeric ? stated : 'N';
  if (envelope !== stated) {
    facts.envelope = stated;
    row.warning(
      'tmddat-alarm-not-applied',
      `its alarm is kept but not applied, since type ${dnType} is not read as a number`,
    );
  }
  const used = LIMITS[envelope] ?? [];
  for (const column of ['ALARM_LO', 'ALARM_HI'] as const) {
    if (!used.includes(column) && Number(row.text(column)) !== 0) facts[ALARM_FACTS[column]] = row.text(column);
  }
  if (testType === 'EU' && (envelope === 'N' || !type.calibrator)) facts.testType = testType;
  if (envelope === 'N') return { facts };

  if (testType === '' && type.calibrator)
    row.error('tmddat-bad-code', 'TEST_TYPE is blank, and the alarm needs DN or EU');
  const lettered = envelope === 'M' && used.some((column) => /^\d*[a-f][\da-f]*$/i.test(row.text(column)));
  const hex = lettered || limitsAreHex(dnType, testType);
  const limit = (column: LimitColumn): number => (used.includes(column) ? limitOf(row, column, type, hex) : NaN);
  const onRaw = type.calibrator && testType === 'DN' ? true : undefined;
  const parts = partsOf(row, envelope, limit('ALARM_LO'), limit('ALARM_HI'));
  return { alarm: compact<Alarm>({ triggerCount: 1, onRaw, ...parts }), facts };
}
