import { childNamed } from '../../../xml/tree.js';
import { attributeTable } from '../findings.js';
import { descend, parseBoolean } from '../literals.js';
import {
  forbidden,
  optional,
  required,
  row,
  SUMMARY_SECTION,
  type ProfileRow,
  type RowScope,
  type ProfileTables,
  type RowUse,
} from '../rows.js';
import { ascii, atMost, descriptions, isFalse, must, wholeNumber, xtceName } from '../value-rules.js';
import { ancillaryItems } from './shared.js';

const MAX_LABEL_LENGTH = 100;
const MAX_ENUMERATED_VALUE = 2 ** 32 - 1;

/** The kinds of type that the profile allows, with the section and table of each, and the section on its initial value. */
export const ALLOWED_KINDS = [
  { kind: 'String', section: 'I2.1.2', table: 5, initialValue: 'I2.1.2.1' },
  { kind: 'Enumerated', section: 'I2.1.3', table: 7, initialValue: 'I2.1.3.1' },
  { kind: 'Integer', section: 'I2.1.4', table: 9, initialValue: 'I2.1.4.2' },
  { kind: 'Binary', section: 'I2.1.5', table: 10, initialValue: 'I2.1.5.1' },
  { kind: 'Float', section: 'I2.1.6', table: 11, initialValue: 'I2.1.6.2' },
];

function typeSet(suffix: string): ProfileRow[] {
  return [
    ...ALLOWED_KINDS.map(({ kind, section, table }) => optional(kind + suffix, section, { table, repeats: true })),
    ...forbidden(...['Boolean', 'RelativeTime', 'AbsoluteTime', 'Array', 'Aggregate'].map((kind) => kind + suffix)),
  ];
}

const COMMON: ProfileRow[] = [
  required('@name', 'I2.1.1.1', { values: [xtceName] }),
  ...descriptions('I2.1.1.2', 'I2.1.1.3'),
  required('UnitSet', 'I2.1.1.5', { table: 6, why: 'it may be empty' }),
  row('ContextAlarmList', 'I2.1.1.8', 'forbidden'),
  ...forbidden('@baseType', 'AliasSet'),
];

const NO_ANCILLARY_DATA = row('AncillaryDataSet', 'I2.1.1.4', 'forbidden');

function alarm(table: number): ProfileRow {
  const use = ({ side }: RowScope): RowUse => (side === 'telemetry' ? 'optional' : 'forbidden');
  return row('DefaultAlarm', 'I2.1.1.7', use, { table, why: 'command types have no alarms' });
}

const rangeBasis = must(
  'false for telemetry, and true or false for a command',
  (text, { side }) => parseBoolean(text) === false || (side === 'command' && parseBoolean(text) === true),
);

/** What integers (I2.1.4) and floats (I2.1.6) have in common. */
function numeric(section: string, ancillarySection: string, rangeSection: string): ProfileRow[] {
  return [
    ...COMMON,
    row(
      '@validRangeAppliesToCalibrated',
      `${section}.1`,
      ({ side, owner }) => (side === 'telemetry' && childNamed(owner, 'ValidRange') ? 'required' : 'optional'),
      { values: [rangeBasis], why: 'a telemetry range applies to the encoded value, so it must be false' },
    ),
    optional('@initialValue', `${section}.2`),
    optional('@sizeInBits', `${section}.3`, { values: [wholeNumber(1)] }),
    row('AncillaryDataSet', ancillarySection, ({ side }) => (side === 'command' ? 'optional' : 'forbidden'), {
      why: 'only command types have ancillary data',
    }),
    ...ancillaryItems(ancillarySection),
    optional('ValidRange@minInclusive', `${rangeSection}.1`),
    optional('ValidRange@maxInclusive', `${rangeSection}.2`),
    alarm(20),
    ...forbidden('BinaryDataEncoding', 'StringDataEncoding', 'ToString'),
  ];
}

function signedness({ owner }: RowScope): RowUse {
  const encoding = childNamed(owner, 'IntegerDataEncoding');
  if (!encoding) return 'optional';
  return (encoding.attributes.encoding ?? 'unsigned') === 'unsigned' ? 'required' : 'forbidden';
}

function integerEncodingOfFloat({ owner }: RowScope): RowUse {
  const calibrated = descend(owner, 'IntegerDataEncoding', 'DefaultCalibrator');
  return calibrated && !childNamed(owner, 'FloatDataEncoding') ? 'optional' : 'forbidden';
}

export function enumerationRule(side: RowScope['side']): string {
  return attributeTable(side === 'command' ? '3.4.3.1.6' : '3.4.4.9');
}

const labelRule = ({ side }: RowScope): string => enumerationRule(side);

export const TYPE_TABLES: ProfileTables = {
  4: typeSet('ParameterType'),
  5: [
    ...COMMON,
    NO_ANCILLARY_DATA,
    optional('@initialValue', 'I2.1.2.1'),
    optional('@characterWidth', SUMMARY_SECTION),
    optional('SizeRangeInCharacters', SUMMARY_SECTION),
    optional('SizeRangeInCharacters@minInclusive', SUMMARY_SECTION),
    optional('SizeRangeInCharacters@maxInclusive', SUMMARY_SECTION),
    required('StringDataEncoding', 'I2.1.1.6.2', { table: 12 }),
    ...forbidden(
      '@restrictionPattern',
      'BinaryDataEncoding',
      'FloatDataEncoding',
      'IntegerDataEncoding',
      'DefaultAlarm',
    ),
  ],
  6: [
    optional('Unit', 'I2.1.1.5.1', { repeats: true }),
    optional('Unit@description', 'I2.1.1.5.1.1'),
    ...forbidden('Unit@power', 'Unit@factor'),
  ],
  7: [
    ...COMMON,
    NO_ANCILLARY_DATA,
    optional('@initialValue', 'I2.1.3.1'),
    required('IntegerDataEncoding', 'I2.1.1.6.4', { table: 14 }),
    required('EnumerationList', 'I2.1.3.2', { table: 8 }),
    alarm(19),
    ...forbidden('BinaryDataEncoding', 'FloatDataEncoding', 'StringDataEncoding'),
  ],
  8: [
    required('Enumeration', 'I2.1.3.2.1', { repeats: true }),
    required('Enumeration@value', 'I2.1.3.2.1.1', {
      values: [{ ...wholeNumber(0, MAX_ENUMERATED_VALUE), rule: () => '3.4.2.4.3 and I2.1.3.2.1.1, Table I7.1-8' }],
    }),
    required('Enumeration@label', 'I2.1.3.2.1.2', {
      values: [{ ...atMost(MAX_LABEL_LENGTH), rule: labelRule }, ascii(labelRule)],
    }),
  ],
  9: [
    ...numeric('I2.1.4', 'I2.1.4.5', 'I2.1.4.6'),
    row('@signed', 'I2.1.4.4', signedness, {
      values: [isFalse],
      why: 'it is false for an unsigned encoding, and left out for a signed one',
    }),
    required('IntegerDataEncoding', 'I2.1.1.6.4', { table: 14 }),
    ...forbidden('FloatDataEncoding'),
  ],
  10: [
    ...COMMON,
    NO_ANCILLARY_DATA,
    optional('@initialValue', 'I2.1.5.1'),
    required('BinaryDataEncoding', 'I2.1.1.6.5', { table: 15 }),
    ...forbidden('FloatDataEncoding', 'IntegerDataEncoding', 'StringDataEncoding', 'DefaultAlarm'),
  ],
  11: [
    ...numeric('I2.1.6', 'I2.1.6.4', 'I2.1.6.5'),
    row(
      'FloatDataEncoding',
      'I2.1.1.6.3',
      ({ owner }) => (childNamed(owner, 'IntegerDataEncoding') ? 'optional' : 'required'),
      { table: 13 },
    ),
    row('IntegerDataEncoding', 'I2.2.2', integerEncodingOfFloat, {
      table: 14,
      why: 'a float is encoded as an integer only through a calibrator',
    }),
  ],
  31: typeSet('ArgumentType'),
};
