import { FLAG, NAME, RANGE_END, REQUIRED_FLAG, REQUIRED_NAME, TIMESTAMP, YES_NO } from './column.js';
import { float, integer, name, prose, required, scientific, tablesOfVolume, text } from './column.js';
import { COMMAND_CLASSES, INPUT_TYPES, UPLINK_TYPES } from './data-types.js';

const table = tablesOfVolume(2);

const PREDEFINED_OR_MODIFIABLE = name(1, { values: ['P', 'M'], default: 'P', required: true });
const INIT_STATE = name(1, { values: ['E', 'D'], default: 'E', required: true });
const UPLINK_DATA_TYPE = name(5, { values: [...UPLINK_TYPES.keys()], required: true });
const POSITION = {
  START_WORD: integer(3, { min: 1, required: true }),
  START_BIT: integer(2, { min: 0, required: true }),
};
const DESCRIPTION = prose(100);

/** The tables of volume 2. */
export const COMMAND_TABLES = {
  commandSystem: table({
    title: 'Command System',
    section: 1,
    file: 'cmd_system.txt',
    key: { PROJECT: name(4, { values: ['AXAF', 'ISS', 'SL'] }), MISSION: name(4), REV: name(4) },
    columns: {
      DELIVER_DATE: TIMESTAMP,
      PRE_RELEASE_DATE: TIMESTAMP,
      BASELINE_DATE: TIMESTAMP,
    },
  }),
  destination: table({
    title: 'Destination',
    section: 2,
    file: 'destination.txt',
    key: { DEST_TYPE: name(5) },
    columns: {
      MAX_HEADER_LENGTH: integer(3, { min: 1, required: true }),
      MAX_WORDS: integer(5, { min: 1, required: true }),
      WORD_LENGTH: integer(2, { values: [4, 8, 16, 32], required: true }),
    },
  }),
  commandOwner: table({
    title: 'Owner',
    section: 3,
    file: 'cmd_owner.txt',
    key: { OWNER_ID: NAME },
    columns: { DESCRIPTION },
  }),
  header: table({
    title: 'Header',
    section: 4,
    file: 'header.txt',
    key: { HEADER_ID: NAME },
    columns: {
      OWNER_ID: REQUIRED_NAME,
      HEADER_TYPE: PREDEFINED_OR_MODIFIABLE,
      DEST_TYPE: name(5, required),
      LENGTH: integer(3, { min: 1, required: true }),
      DESCRIPTION,
    },
  }),
  headerField: table({
    title: 'Header Field',
    section: 5,
    file: 'header_field.txt',
    key: { HEADER_ID: NAME, FIELD_MNEMONIC: NAME },
    columns: {
      FIELD_TYPE: PREDEFINED_OR_MODIFIABLE,
      INPUT_DATA_TYPE: name(1, { values: INPUT_TYPES, required: true }),
      UPLINK_DATA_TYPE,
      LENGTH: integer(3, { min: 1, required: true }),
      ...POSITION,
      INIT_DATA: text(32),
      CALC_TYPE: name(1, { values: ['L', 'O'] }),
      DESCRIPTION,
    },
  }),
  command: table({
    title: 'Command',
    section: 6,
    file: 'command.txt',
    key: { CMD_MNEMONIC: name(20, { noLeadingHash: true }) },
    columns: {
      MSID: REQUIRED_NAME,
      OWNER_ID: REQUIRED_NAME,
      CMD_TYPE: PREDEFINED_OR_MODIFIABLE,
      DEST_TYPE: name(5, required),
      CLASS: name(10, { values: [...COMMAND_CLASSES.keys()] }),
      OP_CODE: name(3, { values: ['003', '004', '045'] }),
      LENGTH: integer(5, { min: 0 }),
      VAR_LENGTH: REQUIRED_FLAG,
      INIT_STATE,
      THRU_TYPE: name(1, { values: ['N', 'S', 'T'], default: 'N', required: true }),
      HAZARDOUS: name(1, { values: YES_NO, required: true }),
      CRITICAL: name(1, { values: YES_NO, required: true }),
      MASTER_COMMAND: NAME,
      SPECIAL_PROCESS: name(1, { default: 'S', required: true }),
      PARITY_PROCESS: name(1),
      TIME_CONSTRAINT: float(14, { min: 0 }),
      HEADER_ID: NAME,
      TLM_VERIF_FLAG: REQUIRED_FLAG,
      TLM_VERIF_TIMEOUT: float(14, { min: 0 }),
      TECHNICAL_NAME: prose(89, { upperCase: true }),
      DESCRIPTION: prose(250),
    },
  }),
  commandField: table({
    title: 'Command Field',
    section: 7,
    file: 'cmd_field.txt',
    key: { CMD_MNEMONIC: NAME, FIELD_MNEMONIC: NAME },
    columns: {
      FIELD_TYPE: PREDEFINED_OR_MODIFIABLE,
      INPUT_DATA_TYPE: name(1, { values: INPUT_TYPES }),
      UPLINK_DATA_TYPE,
      ENG_UNIT: text(10),
      DIMENSION: text(30),
      DECAL_TYPE: name(2, { values: ['N', 'PC', 'PP'], default: 'N', required: true }),
      LENGTH: integer(5, { min: 0 }),
      VAR_LENGTH: FLAG,
      ...POSITION,
      INIT_DATA: text(128),
      RANGE_LOW: RANGE_END,
      RANGE_HIGH: RANGE_END,
      CAL_COEF_0: scientific(16),
      CAL_COEF_1: scientific(16, { nonZero: true }),
      DESCRIPTION,
    },
  }),
  pointPairDecalibration: table({
    title: 'Point Pair Decalibration',
    section: 8,
    file: 'decalibration.txt',
    key: { CMD_MNEMONIC: NAME, FIELD_MNEMONIC: NAME, COUNTS: integer(12) },
    columns: { VALUE: float(16, required) },
  }),
  telemetryVerifier: table({
    title: 'Telemetry Verifier',
    section: 9,
    file: 'verifier.txt',
    key: { CMD_MNEMONIC: NAME, TLM_MSID: NAME },
    columns: {
      STATE_CODE: text(12, { upperCase: true }),
      RANGE_LOW: RANGE_END,
      RANGE_HIGH: RANGE_END,
    },
  }),
  chain: table({
    title: 'Chain',
    section: 10,
    file: 'chain.txt',
    key: { CHAIN_NAME: name(20, { noLeadingHash: true }) },
    columns: {
      OWNER_ID: REQUIRED_NAME,
      CHAIN_TYPE: PREDEFINED_OR_MODIFIABLE,
      INIT_STATE,
      DESCRIPTION,
    },
  }),
  chainContents: table({
    title: 'Chain Contents',
    section: 11,
    file: 'chain_contents.txt',
    key: { CHAIN_NAME: NAME, CMD_POSITION: integer(4, { min: 1 }) },
    columns: { CMD_MNEMONIC: REQUIRED_NAME },
  }),
  commandDataSet: table({
    title: 'Command Data Set',
    section: 12,
    file: 'data_set.txt',
    key: { CMD_MNEMONIC: NAME, DATA_SET_NAME: NAME },
    columns: {},
  }),
  commandDataSetField: table({
    title: 'Command Data Set Field',
    section: 13,
    file: 'data_set_field.txt',
    key: { CMD_MNEMONIC: NAME, DATA_SET_NAME: NAME, FIELD_MNEMONIC: NAME },
    columns: { DATA: text(128, required) },
  }),
};
