import { childNamed, type XmlElement } from '../../../xml/tree.js';
import { parseCount } from '../literals.js';
import { forbidden, leftAtDefault, optional, required, type ProfileRow, type ProfileTables } from '../rows.js';
import { finiteNumber, must, numberThat, oneOf } from '../value-rules.js';

/** From the least severe to the most. */
export const RANGES = ['WatchRange', 'WarningRange', 'CriticalRange', 'SevereRange'];

export function staticAlarmTable(alarm: XmlElement): 21 | 22 {
  return childNamed(alarm, 'CustomAlarm') ? 22 : 21;
}

/** The section on one level of an inside (table 21) or outside (table 22) alarm. */
export function rangeSection(table: 21 | 22, level: number): string {
  return table === 21 ? `I2.1.8.2.2.1.${level + 2}` : `I2.1.8.2.2.2.${level + 3}`;
}

function staticRanges(table: 21 | 22): ProfileRow[] {
  return [
    ...RANGES.flatMap((range, level) => [
      optional(`${range}@minInclusive`, `${rangeSection(table, level)}.1`, { values: [finiteNumber] }),
      optional(`${range}@maxInclusive`, `${rangeSection(table, level)}.2`, { values: [finiteNumber] }),
      ...forbidden(`${range}@minExclusive`, `${range}@maxExclusive`),
    ]),
    ...forbidden('DistressRange'),
  ];
}

export const ALARM_TABLES: ProfileTables = {
  19: [
    leftAtDefault('@minViolations', 'I2.1.8.1.1'),
    leftAtDefault('@defaultAlarmLevel', 'I2.1.8.1.2'),
    ...forbidden('AlarmConditions', 'CustomAlarm'),
    required('EnumerationAlarmList', 'I2.1.8.1.3'),
    required('EnumerationAlarmList/EnumerationAlarm', 'I2.1.8.1.3.1', { repeats: true }),
    required('EnumerationAlarmList/EnumerationAlarm@alarmLevel', 'I2.1.8.1.3.1.1', {
      values: [oneOf('normal', 'watch', 'warning', 'critical', 'severe')],
    }),
    required('EnumerationAlarmList/EnumerationAlarm@enumerationValue', 'I2.1.8.1.3.1.2'),
  ],
  20: [
    optional('@minViolations', 'I2.1.8.2.1', {
      values: [must('2 or more, or left out for 1', (text) => (parseCount(text) ?? 0) > 1)],
    }),
    ...forbidden('AlarmConditions'),
    optional('CustomAlarm', 'I2.1.8.2.2.2.1'),
    required('CustomAlarm@name', 'I2.1.8.2.2.2.1', { values: [oneOf('OutsideAlarm')] }),
    optional('StaticAlarmRanges', 'I2.1.8.2.2', { table: ({ owner }) => staticAlarmTable(owner) }),
    optional('ChangeAlarmRanges', 'I2.1.8.2.3', { table: 23 }),
  ],
  21: staticRanges(21),
  22: staticRanges(22),
  23: [
    required('@changeType', 'I2.1.8.2.3.1', { values: [oneOf('changePerSample')] }),
    leftAtDefault('@changeBasis', 'I2.1.8.2.3.2'),
    leftAtDefault('@spanOfInterestInSamples', 'I2.1.8.2.3.3'),
    ...forbidden('@spanOfInterestInSeconds', 'WatchRange', 'WarningRange', 'DistressRange', 'CriticalRange'),
    optional('SevereRange@minInclusive', 'I2.1.8.2.3.4.1.1', {
      values: [numberThat('negative', (limit) => limit < 0)],
    }),
    optional('SevereRange@maxInclusive', 'I2.1.8.2.3.4.1.2', {
      values: [numberThat('positive', (limit) => limit > 0)],
    }),
    ...forbidden('SevereRange@minExclusive', 'SevereRange@maxExclusive'),
  ],
};
