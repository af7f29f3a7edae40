import { unlessUsual, type FactTexts } from '../../../adapt/facts.js';
import { compact, sameData, type Parameter, type ScalarType } from '../../../model/index.js';
import { annotate } from '../facts.js';
import type { DecomBlock } from '../rules/blocks.js';
import {
  ALARM_COLUMNS,
  ALARM_FACTS,
  DECAL_FACTS,
  encodingOf,
  kindOf,
  limitsAreHex,
  usualDisplay,
  usualDnType,
} from '../data-types.js';
import { fitNumber, parseNumber } from '../records/numbers.js';
import { readAlarm, type AlarmReading } from './alarm.js';
import type { ConversionRecord } from './conversions.js';
import type { TmddatRow } from '../records/row.js';
import { CONVERSION_TABLES, MAX_STATES, TABLES, WIDTHS, type ConversionCode } from '../records/tables.js';

/** All that the files say of one parameter. */
export interface Channel {
  readonly name: string;
  readonly block?: DecomBlock;
  readonly decal?: TmddatRow;
  /** Its record for the radar's other mode. */
  readonly otherDecal?: TmddatRow;
  readonly facts: FactTexts;
}

/** Gives a channel's record in a conversion file, and marks it as used. */
export type TakeConversion = (code: ConversionCode, key: string) => ConversionRecord | undefined;

/** Words that the DECAL file puts where there is no unit. */
const NO_UNIT = /^(NONE|CHAR|N\/A)$/i;

function rawType(dnType: string, size: number): ScalarType {
  const encoding = encodingOf(dnType, size);
  return compact({ kind: encoding?.kind ?? kindOf(dnType), encoding });
}

function converted(raw: ScalarType, code: ConversionCode, decal: TmddatRow, take: TakeConversion): ScalarType {
  const { title } = TABLES[CONVERSION_TABLES[code]];
  if (raw.kind !== 'integer' && (raw.kind !== 'float' || code === 'ST')) {
    decal.warning(
      'tmddat-conversion-not-applied',
      `its ${title} record is kept but not applied to a raw value of this type`,
    );
    return raw;
  }
  const { states, curve } = take(code, decal.key) ?? {};
  if (!states && !curve) {
    decal.breach('tmddat-no-conversion', `CONV_TYPE is ${code}, and no ${title} record gives its conversion`);
  }
  if (code === 'ST') return states ? { ...raw, kind: 'enumerated', states } : raw;
  // With no curve the engineering value is undefined, so that a DN is never taken for it.
  const toEng = curve ?? { kind: 'opaque', what: `the missing ${title} record` };
  return { ...raw, kind: 'float', calibrator: { toEng } };
}

function checkSize(type: ScalarType, dnType: string, decal: TmddatRow): void {
  const size = type.encoding?.sizeInBits;
  if (typeof size !== 'number') return;
  if (type.kind === 'binary' && dnType !== 'H' && dnType !== '') {
    const opaque = kindOf(dnType) === 'binary';
    const cause = opaque ? `the layout of type ${dnType} is not available` : `type ${dnType} cannot have ${size} bits`;
    decal[opaque ? 'note' : 'warning']('tmddat-opaque-type', `it is read as opaque bits, since ${cause}`);
  }
  if (type.kind === 'enumerated' && 2 ** size > MAX_STATES) {
    decal.note('tmddat-wide-status', `it has ${size} bits, and only the values below ${MAX_STATES} can have a state`);
  }
}

/** The other mode's alarm cells, where they mean something else. */
function otherLimits(decal: TmddatRow, other: TmddatRow, own: AlarmReading, theirs: AlarmReading): string | undefined {
  const differs = (column: string): boolean => decal.text(column).toUpperCase() !== other.text(column).toUpperCase();
  const stray = Object.keys(decal.cells).filter((column) => differs(column) && !(column in ALARM_FACTS));
  if (stray.length > 0) {
    other.breach(
      'tmddat-decal-mismatch',
      `the DECAL files may differ only in alarms; its ${stray.join(', ')} here is not kept`,
    );
  }
  const hysteresis = (row: TmddatRow): boolean => row.text('ALARM_HYS').toUpperCase() === 'N';
  if (sameData(own, theirs) && hysteresis(decal) === hysteresis(other)) return undefined;
  // Decimal limits get one spelling, since `diff` compares the text.
  const code = (column: string): string => other.text(column).toUpperCase();
  const isDecimal = code('ALARM_ENV') !== 'M' && !limitsAreHex(code('DN_DAT_TYP'), code('TEST_TYPE'));
  const spelled = (text: string): string => (isDecimal && fitNumber(parseNumber(text) ?? NaN, WIDTHS.limit)) || text;
  return ALARM_COLUMNS.map((column) => spelled(other.text(column))).join('|');
}

function readDecal(decal: TmddatRow, channel: Channel, take: TakeConversion): { type: ScalarType; facts: FactTexts } {
  const { block, otherDecal } = channel;
  const [dnType, code] = [decal.code('DN_DAT_TYP'), decal.code('CONV_TYPE') as ConversionCode | ''];
  const raw = rawType(dnType, block?.main.size ?? 0);
  const type = code ? converted(raw, code, decal, take) : raw;
  checkSize(type, dnType, decal);
  const reading = readAlarm(decal, type, dnType);
  const unit = decal.text('EU_UNITS');
  const isUnit = unit !== '' && !NO_UNIT.test(unit);
  const isApplied = type.kind === 'enumerated' || (type.calibrator && type.calibrator.toEng?.kind !== 'opaque');
  const facts: Record<string, string | undefined> = {
    ...reading.facts,
    dnType: unlessUsual(usualDnType(type), dnType),
    display: unlessUsual(usualDisplay(type), decal.code('EX_DAT_TYP', 'breach')),
    conversion: isApplied ? undefined : code,
    units: isUnit ? undefined : unit,
    otherModeAlarm: otherDecal && otherLimits(decal, otherDecal, reading, readAlarm(otherDecal, type, dnType)),
  };
  for (const { column, fact, usual } of DECAL_FACTS) {
    const isCode = TABLES.decal.columns.some(({ name, codes }) => codes && name === column);
    facts[fact] = unlessUsual(usual, isCode ? decal.code(column, 'breach') : decal.text(column));
  }
  if (reading.alarm?.masks) {
    decal.note('tmddat-mask-inferred', 'ALARM_HI is taken as the normal value of the masked bits, which is inferred');
  }
  if (facts.hysteresis && reading.alarm) {
    decal.note('tmddat-hysteresis', 'its hysteresis flag is kept but not applied, since no amount is defined for it');
  }
  return { type: compact({ ...type, units: isUnit ? [{ text: unit }] : undefined, alarm: reading.alarm }), facts };
}

export function readChannel(channel: Channel, take: TakeConversion): Parameter {
  const { name, block, decal } = channel;
  const { type, facts } = decal
    ? readDecal(decal, channel, take)
    : { type: rawType('', block?.main.size ?? 0), facts: {} };
  const [inDecom, inDecal] = [block?.main.row.text('SUBSYS_NR'), decal?.text('SUBSYS_NR')];
  const subsystem = inDecom || inDecal;
  return compact({
    name,
    shortDescription: block?.main.row.text('TITLE') || undefined,
    type,
    annotations: annotate({
      subsystem,
      decalSubsystem: unlessUsual(subsystem, inDecal),
      ...facts,
      ...channel.facts,
    }),
    source: (decal ?? block?.main.row)?.at,
  });
}
