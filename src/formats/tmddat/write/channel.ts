import { expandFormulas } from '../../../adapt/curves/formulas.js';
import { restoreFact } from '../../../adapt/carried.js';
import type { ItemReport } from '../../../adapt/item-report.js';
import { reportContextAlarms } from '../../../adapt/limits/index.js';
import { capState, listStates, restateTime } from '../../../adapt/plain-types.js';
import { localName, unitByQName } from '../../../c3i/units.js';
import type { Encoding, ScalarType, ScalarParameter } from '../../../model/index.js';
import { TMDDAT_CURVES, TMDDAT_LIMITS, TMDDAT_FACTS } from '../capabilities.js';
import {
  ALARM_COLUMNS,
  ALARM_FACTS,
  DECAL_FACTS,
  encodingOf,
  kindOf,
  usualDisplay,
  usualDnType,
} from '../data-types.js';
import { annotationOf } from '../facts.js';
import { CONVERSION_TABLES, MAX_STATES, type TmddatCells, type TableRecord } from '../records/tables.js';
import { writeAlarm } from './alarm.js';
import { writeCalibrator, writeStates, type WrittenConversion } from './conversion.js';
import { fitRecord, reportDetailsLost } from './records.js';

export interface WrittenChannel {
  readonly decal: TableRecord;
  readonly otherDecal: TableRecord;
  readonly conversion?: TableRecord;
  /** The DECAL record says nothing that a reader would not assume. */
  readonly isPlain: boolean;
  readonly dnType: string;
  /** Its DN is no longer its raw value. */
  readonly isOpaque: boolean;
}

/** What is assumed of a block that has no DECAL record, and of one that is too long for an integer. */
const PLAIN: TmddatCells = {
  ...Object.fromEntries(DECAL_FACTS.map(({ column, usual }) => [column, usual])),
  ...{ DN_DAT_TYP: 'UI', EX_DAT_TYP: 'I', TEST_TYPE: 'DN', ALARM_LO: '0', ALARM_HI: '0', ALARM_ENV: 'N' },
};
const PLAIN_BITS: TmddatCells = { ...PLAIN, DN_DAT_TYP: 'H', EX_DAT_TYP: 'H' };

/** Whether a DN_DAT_TYP reads bits as this encoding does. */
export function readsAs(dnType: string, encoding: Encoding): boolean {
  const read = typeof encoding.sizeInBits === 'number' ? encodingOf(dnType, encoding.sizeInBits) : undefined;
  const reordered = encoding.bitOrder ?? (Number(encoding.sizeInBits) > 8 ? encoding.byteOrder : undefined);
  if (!read || reordered || read.kind !== encoding.kind) return false;
  if (encoding.kind === 'string')
    return !/^(utf-16|utf-32|ebcdic)/.test(encoding.charset) && !encoding.lengthPrefixInBits;
  return encoding.kind === 'binary' || ('form' in read && read.form === encoding.form);
}

function describeEncoding(encoding: Encoding): string {
  const form = 'form' in encoding ? encoding.form : encoding.kind === 'string' ? `${encoding.charset} text` : 'binary';
  const size = typeof encoding.sizeInBits === 'number' ? `${encoding.sizeInBits} bits` : 'varying size';
  return `${form} of ${size}${encoding.byteOrder ? ' with its bytes reordered' : ''}${encoding.bitOrder ? ' with its bits reversed' : ''}`;
}

/** Booleans as states, and times as seconds. */
function plainType(type: ScalarType, report: ItemReport): ScalarType {
  if (type.kind === 'boolean') {
    const all = listStates(type);
    const isWide = all.some(({ value, maxValue = value }) => value < 0 || maxValue >= MAX_STATES);
    const lost = isWide ? `; only the counts 0 to ${MAX_STATES - 1} have a state` : '';
    report.warn('tmddat-type-changed', `it becomes a status channel, since TMDDAT has no booleans${lost}`);
    const states = all.filter(({ value }) => value >= 0).map((state) => capState(state, MAX_STATES - 1));
    return { ...type, kind: 'enumerated', states };
  }
  if (type.kind !== 'absoluteTime' && type.kind !== 'relativeTime') return type;
  const codes = { changed: 'tmddat-type-changed', alarmLost: 'tmddat-alarm-lost' };
  return restateTime(type, codes, 'TMDDAT has no times', report);
}

function conversionOf(type: ScalarType, report: ItemReport): WrittenConversion | undefined {
  if (type.kind === 'enumerated') {
    const isWhole = (type.encoding?.kind ?? 'integer') === 'integer';
    reportDetailsLost(report, {
      'calibration before its states': type.calibrator,
      'states on a value that is no integer': !isWhole,
    });
    return isWhole ? writeStates(type.states, report) : undefined;
  }
  return writeCalibrator(type, report);
}

/** A C3I QNAME would not fit its column, so it goes by its abbreviation. */
function unitOf({ units }: ScalarType): string | undefined {
  const text = units?.[0]?.text;
  const known = text?.includes(':') ? unitByQName(text) : undefined;
  return known ? known.abbreviation || localName(known) : text;
}

function reportDetails({ type }: ScalarParameter, report: ItemReport): void {
  const states = type.kind === 'enumerated' ? type : undefined;
  const text = type.encoding?.kind === 'string' ? type.encoding : undefined;
  reportDetailsLost(report, {
    'stated inverse calibration': type.calibrator?.toEng && type.calibrator.toRaw,
    'further units': type.units?.[1],
    [`character set, ${text?.charset}`]: text && text.charset !== 'ascii',
    [`reading of text as ${type.kind}`]: text && type.kind !== 'string',
  });
  reportContextAlarms(type, TMDDAT_LIMITS, report);
  const switched = { calibrations: type.contextCalibrators, states: states?.contextStates };
  for (const [what, sets] of Object.entries(switched)) {
    if (sets)
      report.warn(
        'tmddat-sets-lost',
        `it keeps only its default ${what}; ${sets.length} chosen by a condition are lost`,
      );
  }
}

/** The type that a DECAL record can state, and its DN_DAT_TYP. */
function storedType(
  parameter: ScalarParameter,
  report: ItemReport,
): { type: ScalarType; dnType: string; isOpaque: boolean } {
  const type = plainType(expandFormulas(parameter.type, TMDDAT_CURVES.codes.approximated, report), report);
  const { encoding } = type;
  const usual = usualDnType(type);
  const noted = annotationOf(parameter, 'dnType');
  const serves = (code: string): boolean =>
    encoding ? readsAs(code, encoding) : kindOf(code) === kindOf(usual) || usual === 'H';
  const fact = { what: `DN type ${noted}`, value: noted, holds: serves(noted ?? usual) };
  const dnType = restoreFact(TMDDAT_FACTS, fact, report) ?? [usual].find(serves);
  if (dnType || !encoding) return { type, dnType: dnType ?? usual, isOpaque: false };
  const lost = type.calibrator || type.alarm || type.kind === 'enumerated' ? ', with no conversion and no alarm' : '';
  report.warn(
    'tmddat-type-changed',
    `no DN type is ${describeEncoding(encoding)}, so it is the bits as sent, in hex${lost}`,
  );
  return { type: { kind: 'binary', encoding }, dnType: 'H', isOpaque: true };
}

/** The DECAL records and the conversion of a parameter whose BLOCK_ID is `id`. */
export function writeChannel(
  parameter: ScalarParameter,
  id: string,
  report: ItemReport,
  isNative: boolean,
): WrittenChannel {
  const fact = (name: string): string | undefined => annotationOf(parameter, name);
  reportDetails(parameter, report);
  const { type, dnType, isOpaque } = storedType(parameter, report);
  const numeric = ![type.kind, type.encoding?.kind].some((kind) => kind === 'string' || kind === 'binary');
  if (!numeric)
    reportDetailsLost(report, { 'conversion of text or bits': type.calibrator ?? type.kind === 'enumerated' });
  const awaited = type.calibrator?.toEng?.kind === 'opaque' && fact('conversion') !== undefined;
  const conversion = numeric && !awaited ? conversionOf(type, report) : undefined;
  const calibrator = type.kind !== 'enumerated' && (conversion ?? awaited) ? type.calibrator : undefined;
  const uncalibrated = !!type.calibrator && !calibrator && type.kind !== 'enumerated';
  const alarm = numeric && (!uncalibrated || type.alarm?.onRaw) ? type.alarm : undefined;
  if (type.alarm && !alarm) report.warn('tmddat-alarm-lost', 'its alarm is left out, since it has no number to test');

  // A code that had no effect on the source's type must not come to life on an edited one.
  const restoreIdle = (name: string, holds: boolean): string | undefined =>
    restoreFact(TMDDAT_FACTS, { what: `unused ${name} ${fact(name)}`, value: fact(name), holds }, report);
  const readKind = encodingOf(dnType, Number(type.encoding?.sizeInBits) || 0)?.kind ?? kindOf(dnType);
  const isNumber = readKind === 'integer' || readKind === 'float';
  const isIdle = !isNumber || awaited || fact('conversion') === 'ST';
  const unit = uncalibrated ? undefined : unitOf(type);
  const cells: Record<string, string | undefined> = {
    ...PLAIN,
    CONV_TYPE: conversion?.code ?? restoreIdle('conversion', isIdle),
    DN_DAT_TYP: dnType,
    EX_DAT_TYP: fact('display') ?? usualDisplay(type),
    EU_UNITS: unit ?? fact('units'),
  };
  for (const { column, fact: name } of DECAL_FACTS) cells[column] = fact(name) ?? PLAIN[column];
  for (const column of ALARM_COLUMNS) cells[column] = fact(ALARM_FACTS[column]) ?? PLAIN[column];
  cells.ALARM_ENV = restoreIdle('envelope', !isNumber) ?? PLAIN.ALARM_ENV;
  const alarmUse = { dnType, testType: fact('testType') ?? 'DN', isNative };
  if (alarm) Object.assign(cells, writeAlarm(alarm, { ...type, calibrator }, alarmUse, report));
  const assumed = dnType === 'H' && !fact('dnType') && !isOpaque ? PLAIN_BITS : PLAIN;
  const isPlain = Object.keys(cells).every((column) => cells[column] === assumed[column]);
  cells.BLOCK_ID = id;
  cells.SUBSYS_NR = fact('decalSubsystem') ?? fact('subsystem');
  const decal = fitRecord(report, 'decal', cells);
  const other = fact('otherModeAlarm')?.split('|');
  const otherCells = other && Object.fromEntries(ALARM_COLUMNS.map((column, at) => [column, other[at]]));
  return {
    decal,
    otherDecal: otherCells ? fitRecord(report, 'decal', { ...decal.cells, ...otherCells }) : decal,
    conversion:
      conversion && fitRecord(report, CONVERSION_TABLES[conversion.code], { ...conversion.cells, BLOCK_ID: id }),
    isPlain: isPlain && !other && !fact('decalSubsystem'),
    dnType,
    isOpaque,
  };
}
