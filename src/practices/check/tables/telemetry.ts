import { HEADER_CONTAINER } from '../../../formats/xtce/dem-header.js';
import { attributeTable, isHeader } from '../findings.js';
import { parseBoolean } from '../literals.js';
import { forbidden, optional, required, row, type RowScope, type ProfileTables, type RowUse } from '../rows.js';
import { ascii, descriptions, must, wholeNumber } from '../value-rules.js';
import { ancillaryItems, baseContainer, containerSize, cxCuiName, entryLocation, OTHER_ENTRIES } from './shared.js';

function inPacketsOnly({ owner }: RowScope): RowUse {
  return isHeader(owner) ? 'forbidden' : 'required';
}

export const TELEMETRY_TABLES: ProfileTables = {
  24: [required('Parameter', 'I2.3.1', { table: 25, repeats: true }), ...forbidden('ParameterRef')],
  25: [
    cxCuiName('I2.3.1.1'),
    ...descriptions('I2.3.1.2', 'I2.3.1.3', [
      ascii(({ side }) => attributeTable(side === 'command' ? '3.4.3.1.1' : '3.4.4.2')),
    ]),
    required('@parameterTypeRef', 'I2.3.1.5'),
    optional('@initialValue', 'I2.3.1.6'),
    row('AncillaryDataSet', 'I2.3.1.4', ({ side }) => (side === 'telemetry' ? 'optional' : 'forbidden'), {
      why: 'command parameters have no ancillary data',
    }),
    ...ancillaryItems('I2.3.1.4'),
    ...forbidden('AliasSet'),
  ],
  26: [
    cxCuiName('I3.1.1.1'),
    ...descriptions('I3.1.1.2', 'I3.1.1.4', [ascii(() => attributeTable('3.4.4.1'))]),
    row('@abstract', 'I3.1.1.3', ({ owner }) => (isHeader(owner) ? 'required' : 'optional'), {
      values: [
        must(
          `true for ${HEADER_CONTAINER} and for no other`,
          (text, { owner }) => parseBoolean(text) === isHeader(owner),
        ),
      ],
    }),
    row('AncillaryDataSet', 'I3.1.1.5', inPacketsOnly, {
      why: 'each packet, and not the header, gives a NominalRate and a MaximumRate',
    }),
    ...ancillaryItems('I3.1.1.5'),
    ...containerSize('I3.1.1.6'),
    required('EntryList', 'I3.1.1.7', { table: 27 }),
    row('BaseContainer', 'I3.1.1.8', inPacketsOnly, { table: 29, why: `each packet extends ${HEADER_CONTAINER}` }),
    ...forbidden('@idlePattern', 'AliasSet', 'DefaultRateInStream', 'RateInStreamSet'),
  ],
  27: [optional('ParameterRefEntry', 'I3.1.1.7.1', { table: 28, repeats: true }), ...OTHER_ENTRIES],
  28: [
    required('@parameterRef', 'I3.1.1.7.1.1'),
    ...entryLocation('I3.1.1.7.1.2'),
    optional('RepeatEntry', 'I3.1.1.7.1.3'),
    required('RepeatEntry/Count', 'I3.1.1.7.1.3.1'),
    required('RepeatEntry/Count/FixedValue', 'I3.1.1.7.1.3.1.1', { values: [wholeNumber(1)] }),
    required('RepeatEntry/Offset', 'I3.1.1.7.1.3.2'),
    required('RepeatEntry/Offset/FixedValue', 'I3.1.1.7.1.3.2.1', { values: [wholeNumber(0)] }),
  ],
  29: baseContainer('I3.1.1.8'),
};
