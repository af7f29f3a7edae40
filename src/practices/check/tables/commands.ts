import { HEADER_CONTAINER } from '../../../formats/xtce/dem-header.js';
import { childNamed } from '../../../xml/tree.js';
import { attributeTable } from '../findings.js';
import { isPositiveDuration } from '../literals.js';
import {
  forbidden,
  leftAtDefault,
  onceInDocument,
  optional,
  required,
  row,
  type ProfileRow,
  type RowScope,
  type ProfileTables,
  type RowUse,
} from '../rows.js';
import { ascii, descriptions, isFalse, must, oneOf, wholeNumber, xtceName } from '../value-rules.js';
import {
  ancillaryItems,
  baseContainer,
  containerSize,
  cxCui,
  cxCuiName,
  entryLocation,
  OTHER_ENTRIES,
} from './shared.js';
import { PARAMETER_SETS } from './systems.js';

const COMPARISON = 'ComparisonList/Comparison';
const STEP = 'MetaCommandStepList/MetaCommandStep';

function argumentTypes({ owner, inDocument }: RowScope): RowUse {
  const commands = childNamed(owner, 'MetaCommandSet')?.children ?? [];
  const needed = !inDocument.has('ArgumentTypeSet') && commands.some((command) => childNamed(command, 'ArgumentList'));
  return needed ? 'required' : 'optional';
}

function headerOnly({ owner, inDocument }: RowScope): RowUse {
  const [first, second] = childNamed(owner, 'CommandContainerSet')?.children ?? [];
  return first?.attributes.name === HEADER_CONTAINER && !second && !inDocument.has(HEADER_CONTAINER)
    ? 'optional'
    : 'forbidden';
}

function singleEntry(section: string): ProfileRow[] {
  return [...entryLocation(section), ...forbidden('RepeatEntry')];
}

export const COMMAND_TABLES: ProfileTables = {
  30: [
    ...PARAMETER_SETS,
    row('ArgumentTypeSet', 'I4.1', argumentTypes, { table: 31, why: 'its commands have arguments' }),
    required('MetaCommandSet', 'I4.2', { table: 32 }),
    row('CommandContainerSet', 'I4.3', headerOnly, {
      why: `it may hold only ${HEADER_CONTAINER}, when no ContainerSet does`,
    }),
    optional('CommandContainerSet/CommandContainer', 'I4.3', { table: 26 }),
    ...forbidden('StreamSet', 'AlgorithmSet'),
  ],
  32: [
    onceInDocument('MetaCommand', 'I4.2.1', { table: 33, repeats: true }),
    optional('BlockMetaCommand', 'I4.2.2', { table: 43, repeats: true }),
    ...forbidden('MetaCommandRef'),
  ],
  33: [
    cxCuiName('I4.2.1.1'),
    ...descriptions('I4.2.1.2', 'I4.2.1.3', [ascii(() => attributeTable('3.4.3.3.1'))]),
    leftAtDefault('@abstract', 'I4.2.1'),
    required('AncillaryDataSet', 'I4.2.1.4', { why: 'each command gives an AccessGroup' }),
    ...ancillaryItems('I4.2.1.4'),
    optional('ArgumentList', 'I4.2.1.5', { table: 34 }),
    required('CommandContainer', 'I4.2.1.6', { table: 35 }),
    optional('VerifierSet', 'I4.2.1.7', { table: 41 }),
    ...forbidden('AliasSet', 'BaseMetaCommand', 'SystemName', 'TransmissionConstraintList', 'DefaultSignificance'),
    ...forbidden('ContextSignificanceList', 'Interlock', 'ParameterToSetList', 'ParametersToSuspendAlarmsOnSet'),
  ],
  34: [
    required('Argument', 'I4.2.1.5.1', { repeats: true }),
    cxCuiName('I4.2.1.5.1.2', 'Argument'),
    ...descriptions('I4.2.1.5.1.1', 'I4.2.1.5.1.5', [ascii(() => attributeTable('3.4.3.1.1'))], 'Argument'),
    required('Argument@argumentTypeRef', 'I4.2.1.5.1.3'),
    optional('Argument@initialValue', 'I4.2.1.5.1.4'),
    ...forbidden('Argument/AliasSet', 'Argument/AncillaryDataSet'),
  ],
  35: [
    required('@name', 'I4.2.1.6.1', {
      values: [xtceName, must('a name that ends in Packet', (name) => name.endsWith('Packet')), cxCui('Packet')],
    }),
    ...descriptions('I4.2.1.6.2', 'I4.2.1.6.3'),
    ...containerSize('I4.5'),
    required('EntryList', 'I4.2.1.6.4', { table: 36 }),
    required('BaseContainer', 'I4.2.1.6.5', { table: 40, why: `each command extends ${HEADER_CONTAINER}` }),
    ...forbidden('AliasSet', 'AncillaryDataSet', 'DefaultRateInStream', 'RateInStreamSet'),
  ],
  36: [
    optional('ParameterRefEntry', 'I4.2.1.6.4.1', { table: 37, repeats: true }),
    optional('ArgumentRefEntry', 'I4.2.1.6.4.2', { table: 38, repeats: true }),
    optional('FixedValueEntry', 'I4.2.1.6.4.3', { table: 39, repeats: true }),
    ...OTHER_ENTRIES,
    ...forbidden('ArrayArgumentRefEntry'),
  ],
  37: [required('@parameterRef', 'I4.2.1.6.4.1.1'), ...singleEntry('I4.2.1.6.4.1.2')],
  38: [required('@argumentRef', 'I4.2.1.6.4.2.1'), ...singleEntry('I4.2.1.6.4.2.2')],
  39: [
    required('@binaryValue', 'I4.2.1.6.4.3.1'),
    required('@sizeInBits', 'I4.2.1.6.4.3.2', { values: [wholeNumber(1)] }),
    ...singleEntry('I4.2.1.6.4.3.3'),
  ],
  40: baseContainer('I4.2.1.6.5'),
  41: [
    optional('CompleteVerifier', 'I4.2.1.7.1', { table: 42, repeats: true }),
    ...forbidden('TransferredToRangeVerifier', 'SentFromRangeVerifier', 'ReceivedVerifier', 'AcceptedVerifier'),
    ...forbidden('QueuedVerifier', 'ExecutionVerifier', 'FailedVerifier'),
  ],
  42: [
    optional('@name', 'I4.2.1.7.1.1'),
    ...descriptions('I4.2.1.7.1.2', 'I4.2.1.7.1.3'),
    required('ComparisonList', 'I4.2.1.7.1.4'),
    required(COMPARISON, 'I4.2.1.7.1.4', { repeats: true }),
    required(`${COMPARISON}@parameterRef`, 'I4.2.1.7.1.4.1'),
    leftAtDefault(`${COMPARISON}@instance`, 'I4.2.1.7.1.4.2'),
    optional(`${COMPARISON}@useCalibratedValue`, 'I4.2.1.7.1.4.3', { values: [isFalse] }),
    optional(`${COMPARISON}@comparisonOperator`, 'I4.2.1.7.1.4.4', {
      values: [oneOf('==', '!=', '<', '<=', '>', '>=')],
    }),
    required(`${COMPARISON}@value`, 'I4.2.1.7.1.4.5'),
    required('CheckWindow', 'I4.2.1.7.1.5'),
    required('CheckWindow@timeToStopChecking', 'I4.2.1.7.1.5.1', {
      values: [
        { ...must('a duration above zero, such as PT5S', isPositiveDuration), rule: () => attributeTable('3.4.3.3.3') },
      ],
    }),
    row('CheckWindow@timeWindowIsRelativeTo', 'I4.2.1.7.1.5.2', 'expected', {
      values: [oneOf('commandRelease')],
      why: 'write commandRelease, since standard XTCE would count from the last verifier',
    }),
    ...forbidden('AliasSet', 'AncillaryDataSet', 'ContainerRef', 'ParameterValueChange', 'CustomAlgorithm'),
    ...forbidden('BooleanExpression', 'Comparison', 'CheckWindowAlgorithms', 'ReturnParmRef'),
  ],
  43: [
    cxCuiName('I4.2.2.1'),
    ...descriptions('I4.2.2.2', 'I4.2.2.3'),
    required('MetaCommandStepList', 'I4.2.2.4'),
    required(STEP, 'I4.2.2.4.1', { repeats: true }),
    required(`${STEP}@metaCommandRef`, 'I4.2.2.4.1.1'),
    optional(`${STEP}/ArgumentList`, 'I4.2.2.4.1.2'),
    required(`${STEP}/ArgumentList/Argument`, 'I4.2.2.4.1.2.1', { repeats: true }),
    required(`${STEP}/ArgumentList/Argument@name`, 'I4.2.2.4.1.2.1.1'),
    required(`${STEP}/ArgumentList/Argument@value`, 'I4.2.2.4.1.2.1.2'),
    ...forbidden('AliasSet', 'AncillaryDataSet'),
  ],
};
