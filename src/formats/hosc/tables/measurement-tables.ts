import { NAME, RANGE_END, REQUIRED_FLAG, REQUIRED_NAME, SELECTOR, TIME1, TIME2 } from './column.js';
import { float, integer, name, prose, required, scientific, tablesOfVolume, text } from './column.js';
import { PROTOCOLS } from './stream-tables.js';

const table = tablesOfVolume(1);

const SET_NUM = integer(2, { min: 1, max: 32, default: 1 });
const OPTIONAL_SET_NUM = integer(2, { min: 1, max: 32 });
const MONITORING = { TOLER: integer(2), EM_ALL_SAMP_FLAG: name(1, { values: ['A', 'F', 'N'], default: 'N' }) };
const CALIBRATION_SET = { MSID: NAME, CALIBRATION_SET_NUM: SET_NUM };
const IN_STREAM = { MSID: NAME, STREAM_NUMBER: integer(4) };
const GROUP_ID = name(2, { alphanumeric: true });
const COEF = scientific(16);

/** The columns in which a measurement names another that it depends on. */
export const DEPENDENCIES = [
  'COUNTER_MSID',
  'RANGE_MSID',
  'CALIBRATION_SWITCH_MSID',
  'LIMIT_SWITCH_MSID',
  'ES_SWITCH_MSID',
] as const;

/** For each table of limits or expected states, the columns of a measurement that choose among its sets. */
export const SENSING = {
  limit: { switchColumn: 'LIMIT_SWITCH_MSID', defaultColumn: 'LIMIT_DEFAULT_SET_NUM' },
  expectedState: { switchColumn: 'ES_SWITCH_MSID', defaultColumn: 'ES_DEFAULT_SET_NUM' },
} as const;

export type SensingTable = keyof typeof SENSING;

/** The tables of volume 1 that describe measurements. */
export const MEASUREMENT_TABLES = {
  measurement: table({
    title: 'Measurement',
    aliases: ['MSID'],
    section: 13,
    file: 'measurement.txt',
    key: { MSID: NAME },
    columns: {
      TECHNICAL_NAME: prose(59, required),
      DATA_TYPE: name(5, required),
      CALIBRATION_TYPE: name(2, { values: ['PC', 'PP', 'SC', 'N'], default: 'N', required: true }),
      ENG_UNIT: text(10),
      LOW_RAW_COUNT: integer(12, { min: -2147483648, max: 2147483646 }),
      HIGH_RAW_COUNT: integer(12, { min: -2147483647, max: 2147483647 }),
      TOTAL_LENGTH: integer(3, { positive: true, required: true }),
      PROP: REQUIRED_FLAG,
      COUNTER_MSID: NAME,
      RANGE_MSID: NAME,
      CALIBRATION_SWITCH_MSID: NAME,
      CALIBRATION_DEFAULT_SET_NUM: OPTIONAL_SET_NUM,
      LIMIT_SWITCH_MSID: NAME,
      LIMIT_DEFAULT_SET_NUM: OPTIONAL_SET_NUM,
      ES_SWITCH_MSID: NAME,
      ES_DEFAULT_SET_NUM: OPTIONAL_SET_NUM,
      OWNER_ID: REQUIRED_NAME,
      DESCRIPTION: prose(250),
      EHS_HEADER_FLAG: name(1, { values: ['U', 'H'], default: 'U' }),
      LIMIT_LRVT_LOCATION: integer(6, { min: 1 }),
      EM_ERROR_DESCRIPTION: prose(60),
    },
  }),
  msidSampling: table({
    title: 'MSID Sampling',
    aliases: ['smpl'],
    section: 14,
    file: 'msid_sampling.txt',
    key: IN_STREAM,
    columns: {
      PAR_COMP: name(2, { values: ['T', 'MS', 'BG', 'NG'], default: 'T', required: true }),
      SAMPLE_PER_GROUP: integer(3, { min: 1 }),
      GROUP_SAMPLE_OFFSET: integer(7, { min: 1 }),
      SAMPLE_COMP: name(1, { values: ['N', 'S', 'C', 'R'], default: 'N', required: true }),
      SAMPLE_RATE: integer(3, required),
      OFFSET: integer(6, { min: 1 }),
      START_COUNTER_VALUE: integer(4, { min: 0 }),
      COUNTER_OFFSET: integer(4, { min: 2 }),
      ...SELECTOR,
      CONTEXT_PACKET_ID: integer(4, { min: 0, max: 2047 }),
      CONTEXT_LVT_LOCATION: integer(6, { min: 1 }),
      // The volume's list leaves out C, without which no CCSDS packet could hold a dependent measurement.
      CONTEXT_PROTOCOL: name(1, { values: PROTOCOLS }),
    },
  }),
  msidLocation: table({
    title: 'MSID Location',
    aliases: ['loc'],
    section: 15,
    file: 'msid_location.txt',
    key: { ...IN_STREAM, SYLLABLE_NUMBER: integer(2, { min: 1, default: 1 }) },
    columns: {
      START_MINOR_FRAME: integer(4, { min: 0, max: 255 }),
      START_WORD: integer(6, { min: 1, default: 1, required: true }),
      START_BIT: integer(2, { min: 0, max: 63, default: 0, required: true }),
      LENGTH: integer(3, { min: 1, default: 1, required: true }),
    },
  }),
  counter: table({
    title: 'Counter',
    aliases: ['cntr'],
    section: 16,
    file: 'counter.txt',
    key: IN_STREAM,
    columns: {
      INIT_VALUE: integer(4, required),
      END_VALUE: integer(4, required),
      WRAP_AROUND_FLAG: name(1, { values: ['N', 'W'], default: 'W' }),
      DIR: name(1, { values: ['+', '-'], default: '+' }),
      DELTA: integer(2, { min: 1, default: 1, required: true }),
      COUNTER_TYPE: name(3, { values: ['B', 'P', 'S', 'MIN', 'MAJ', 'N'], default: 'N' }),
    },
  }),
  polynomialCalibration: table({
    title: 'Polynomial Calibration',
    aliases: ['poly_cal'],
    section: 17,
    file: 'polynomial.txt',
    key: CALIBRATION_SET,
    columns: {
      ENG_UNIT_LOW: float(16, required),
      ENG_UNIT_HIGH: float(16, required),
      DEG: integer(1, { min: 1, max: 9, required: true }),
      COEF0: scientific(16, required),
      COEF1: scientific(16, required),
      COEF2: COEF,
      COEF3: COEF,
      COEF4: COEF,
      COEF5: COEF,
      COEF6: COEF,
      COEF7: COEF,
      COEF8: COEF,
      COEF9: COEF,
    },
  }),
  pointPair: table({
    title: 'Point Pair',
    section: 18,
    file: 'point_pair.txt',
    key: { ...CALIBRATION_SET, SEQUENCE_NUM: integer(2, { min: 1, max: 21, default: 1 }) },
    columns: { RAW_COUNT: integer(12, required), ENG_UNIT_VALUE: float(16, required) },
  }),
  stateCode: table({
    title: 'State Code',
    section: 19,
    file: 'state_code.txt',
    key: { ...CALIBRATION_SET, SEQUENCE_NUM: integer(2, { min: 1, max: 32 }) },
    columns: {
      LOW_RAW_COUNT: integer(8, required),
      HIGH_RAW_COUNT: integer(8, required),
      STATE_CODE: text(12, { default: ' ', required: true }),
    },
  }),
  calibrationSwitch: table({
    title: 'Calibration Switch',
    section: 20,
    file: 'cal_switch.txt',
    key: CALIBRATION_SET,
    columns: SELECTOR,
  }),
  limit: table({
    title: 'Limit',
    section: 21,
    file: 'limit.txt',
    key: { MSID: NAME, LIMIT_SET_NUM: SET_NUM },
    columns: {
      CAUTION_LOW: RANGE_END,
      CAUTION_HIGH: RANGE_END,
      WARNING_LOW: RANGE_END,
      WARNING_HIGH: RANGE_END,
      DELTA: float(16),
      ...MONITORING,
    },
  }),
  limitSwitch: table({
    title: 'Limit Switch',
    aliases: ['lim_switch'],
    section: 22,
    file: 'limit_switch.txt',
    key: { MSID: NAME, LIMIT_SET_NUM: SET_NUM },
    columns: SELECTOR,
  }),
  expectedState: table({
    title: 'Expected State',
    aliases: ['exp_state'],
    section: 23,
    file: 'expected_state.txt',
    key: { MSID: NAME, ES_SET_NUM: SET_NUM },
    columns: { EXPECTED_STATE: text(12, required), ...MONITORING },
  }),
  expectedStateSwitch: table({
    title: 'Expected State Switch',
    section: 24,
    file: 'es_switch.txt',
    key: { MSID: NAME, ES_SET_NUM: SET_NUM },
    columns: SELECTOR,
  }),
  controlGroup: table({
    title: 'Control Group',
    section: 25,
    file: 'control_group.txt',
    key: { GROUP_ID },
    columns: {
      PROJECT_EM: REQUIRED_FLAG,
      TIME_TYPE: name(3, { values: ['GMT', 'MET'] }),
      START_TIME: TIME2,
      STOP_TIME: TIME2,
      CONTROL_MSID: NAME,
      CONTROL_LOW: RANGE_END,
      CONTROL_HIGH: RANGE_END,
      CONTROL_CODE: text(12),
      DELAY_TIME: TIME1,
      OWNER_ID: REQUIRED_NAME,
    },
  }),
  groupContent: table({
    title: 'Group Content',
    section: 26,
    file: 'group_content.txt',
    key: { GROUP_ID, MSID: NAME },
    columns: { MSID_SET_NUM: OPTIONAL_SET_NUM, DELAY_TIME: TIME1 },
  }),
};
