import { NAMESPACES } from '../../../formats/xtce/grammar/rules.js';
import { childNamed } from '../../../xml/tree.js';
import { isCalendarDate } from '../literals.js';
import {
  forbidden,
  onceInDocument,
  optional,
  required,
  row,
  type ProfileRow,
  type RowScope,
  type ProfileTables,
  type RowUse,
  type ValueRule,
} from '../rows.js';
import { descriptions, must, notBlank, oneOf, xtceName } from '../value-rules.js';

const XTCE_NAMESPACE = NAMESPACES['1.1'];

/** From the widest release to the narrowest. */
export const CLASSIFICATIONS = ['Public', 'NASA', 'Constellation'];
export const VERSION = /^(\d+)\.(\d+)\.\d+$/;

const schemaLocation = must(
  `"${XTCE_NAMESPACE} SpaceSystemV1.1.xsd"`,
  (text) => text.trim().split(/\s+/).join(' ') === `${XTCE_NAMESPACE} SpaceSystemV1.1.xsd`,
);

const camelCase: ValueRule = {
  code: 'profile-system-name',
  warning: true,
  problem: (text) => (/^[a-z][a-z\d]*$/i.test(text) ? undefined : 'is not one word in camel case'),
};

const statusSpelling: ValueRule = {
  code: 'profile-schema-spelling',
  warning: true,
  problem: (text) => (text === 'Release' ? "is Release, which XTCE's schema refuses: write Released" : undefined),
};

function inRoot({ parent }: RowScope): RowUse {
  return parent ? 'optional' : 'required';
}

function metaData({ owner }: RowScope): RowUse {
  return childNamed(owner, 'CommandMetaData') || childNamed(owner, 'SpaceSystem') ? 'optional' : 'required';
}

/** Shared by the two kinds of metadata, whose sets are one area (I1.6). */
export const PARAMETER_SETS: ProfileRow[] = [
  onceInDocument('ParameterTypeSet', 'I2.1', { table: 4 }),
  onceInDocument('ParameterSet', 'I2.3', { table: 24 }),
];

export const SYSTEM_TABLES: ProfileTables = {
  1: [
    row('@xsi:schemaLocation', 'I1.0', inRoot, { values: [schemaLocation] }),
    row('@xmlns:xtce', 'I1.0', inRoot, { values: [oneOf(XTCE_NAMESPACE)] }),
    row('@xmlns:xsi', 'I1.0', inRoot, { values: [oneOf('http://www.w3.org/2001/XMLSchema-instance')] }),
    required('@name', 'I1.1', { values: [xtceName, camelCase] }),
    ...descriptions('I1.2', 'I1.3'),
    ...forbidden('AliasSet', 'AncillaryDataSet', 'ServiceSet'),
    row('Header', 'I1.4', inRoot, { table: 3 }),
    row('TelemetryMetaData', 'I3.0', metaData, { table: 2, why: 'it needs telemetry, commands or child systems' }),
    optional('CommandMetaData', 'I4.0', { table: 30 }),
    optional('SpaceSystem', 'I1.0', { table: 1, repeats: true }),
  ],
  2: [
    ...PARAMETER_SETS,
    onceInDocument('ContainerSet', 'I3.1', {}, ['ContainerSet', 'CommandContainerSet']),
    required('ContainerSet/SequenceContainer', 'I3.1.1', { table: 26, repeats: true }),
    ...forbidden('MessageSet', 'StreamSet', 'AlgorithmSet'),
  ],
  3: [
    required('@version', 'I1.4.1', { values: [must('major.minor.micro', (text) => VERSION.test(text))] }),
    required('@date', 'I1.4.2', { values: [must('a date as YYYY-MM-DD', isCalendarDate)] }),
    required('@classification', 'I1.4.3', { values: [oneOf(...CLASSIFICATIONS)] }),
    ...forbidden('@classificationInstructions'),
    required('@validationStatus', 'I1.4.4', {
      values: [
        must('one of Working, Draft, Released, Withdrawn', (text) =>
          /^(Working|Draft|Released?|Withdrawn)$/.test(text),
        ),
        statusSpelling,
      ],
    }),
    required('AuthorSet', 'I1.4.5'),
    required('AuthorSet/Author', 'I1.4.5', { values: [notBlank], repeats: true }),
    optional('NoteSet', 'I1.4.6'),
    optional('NoteSet/Note', 'I1.4.6', { repeats: true }),
    optional('HistorySet', 'I1.4.7'),
    optional('HistorySet/History', 'I1.4.7', { repeats: true }),
  ],
};
