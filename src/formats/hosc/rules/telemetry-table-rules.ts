import { valueOf } from '../delivery/rows.js';
import { ANALOG_TYPES, INTEGER_TYPES, STRING_TYPES, TIME_TYPES } from '../tables/index.js';
import {
  anyGiven,
  atLeast,
  atMost,
  either,
  empty,
  given,
  is,
  isNot,
  matches,
  ordered,
  satisfies,
} from './conditions.js';
import { rulesOn, type HoscRule, type RuleMaker } from './rule.js';
import { parseTime2, parseTimestamp } from './times.js';

const MAX_POINT_PAIRS = 21;
const MAX_STATE_CODES = 32;
const MAX_FRAMES_IN_PACKET = 256;
const SET = ['MSID', 'CALIBRATION_SET_NUM'] as const;
const RANGE = ['LOW_RANGE', 'HIGH_RANGE'] as const;
const COUNT = ['START_COUNTER_VALUE', 'COUNTER_OFFSET'] as const;
const CONTEXT = ['CONTEXT_PACKET_ID', 'CONTEXT_PROTOCOL', 'CONTEXT_LVT_LOCATION'] as const;
const RAW_COUNTS = ['LOW_RAW_COUNT', 'HIGH_RAW_COUNT'] as const;

/** Section 4.2.1, which is alike in both volumes. */
export function revisionRules<C extends string>(
  on: Pick<RuleMaker<'telemetrySystem', C | 'PRE_RELEASE_DATE' | 'BASELINE_DATE'>, 'when' | 'always'>,
  delivered: C,
): HoscRule[] {
  return [
    on.when(1, given('PRE_RELEASE_DATE'), given(delivered)),
    on.always(2, ordered([delivered, 'PRE_RELEASE_DATE'], { parseTime: parseTimestamp })),
    on.when(3, empty(delivered), empty('PRE_RELEASE_DATE')),
    on.when(4, given('BASELINE_DATE'), given('PRE_RELEASE_DATE')),
    on.always(5, ordered(['PRE_RELEASE_DATE', 'BASELINE_DATE'], { parseTime: parseTimestamp })),
    on.when(6, empty('PRE_RELEASE_DATE'), empty('BASELINE_DATE')),
  ];
}

/** Sections 4.2.20, 4.2.22 and 4.2.24. */
function switchRules(table: 'calibrationSwitch' | 'limitSwitch' | 'expectedStateSwitch'): HoscRule[] {
  const on = rulesOn(table);
  return [
    on.when(1, anyGiven(...RANGE), empty('STATE_CODE')),
    on.when(2, given('STATE_CODE'), empty(...RANGE)),
    on.when(3, given('LOW_RANGE'), given('HIGH_RANGE')),
    on.when(4, given('HIGH_RANGE'), given('LOW_RANGE')),
    on.always(5, ordered(RANGE)),
  ];
}

function holdsAtMost(number: number, table: 'pointPair' | 'stateCode', most: number, what: string): HoscRule {
  return rulesOn(table).group(number, SET, 'SEQUENCE_NUM', (rows) =>
    rows.slice(most, most + 1).map((row) => [row, `a set holds at most ${most} ${what}, and this has ${rows.length}`]),
  );
}

function holdsTwo(number: number, table: 'pointPair' | 'stateCode', what: string): HoscRule {
  return rulesOn(table).group(number, SET, 'SEQUENCE_NUM', (rows) =>
    rows.length < 2 ? rows.map((row) => [row, `a set needs at least two ${what}`]) : [],
  );
}

const packet = rulesOn('packet');
const packetFormat = rulesOn('packetFormat');
const subset = rulesOn('subset');
const tdmFormat = rulesOn('tdmFormat');
const stream = rulesOn('streamId');
const measurement = rulesOn('measurement');
const sampling = rulesOn('msidSampling');
const counter = rulesOn('counter');
const polynomial = rulesOn('polynomialCalibration');
const pointPair = rulesOn('pointPair');
const stateCode = rulesOn('stateCode');
const limit = rulesOn('limit');
const group = rulesOn('controlGroup');

/** Volume 1, section 4.2. */
export const TELEMETRY_TABLE_RULES: readonly HoscRule[] = [
  ...revisionRules(rulesOn('telemetrySystem'), 'DELIVERED_DATE'),
  rulesOn('blockFormat').unique(1, 'BLOCK_ID', 'FORMAT'),

  packet.when(3, is('SEC_HEADER', 'Y'), given('SEC_HEADER_LENGTH')),
  packet.when(4, is('SEC_HEADER', 'N'), empty('SEC_HEADER_LENGTH')),

  packetFormat.unique(1, 'PACKET_ID', 'PROTOCOL', 'FORMAT'),
  packetFormat.when(4, is('PROTOCOL', 'C'), atMost('LENGTH', 65_535)),
  packetFormat.when(5, is('PROTOCOL', 'T'), atMost('LENGTH', 262_918)),
  packetFormat.when(6, is('PROTOCOL', 'B'), atMost('LENGTH', 1118)),
  packetFormat.when(7, is('PROTOCOL', 'D'), atMost('LENGTH', 367)),
  packetFormat.check(8, 'FORMAT', ({ PROTOCOL, FORMAT, PACKET_ID }) => {
    if (PROTOCOL !== 'P' || !FORMAT || parseInt(FORMAT, 16) === PACKET_ID) return false;
    return `a pseudo packet's FORMAT must be its ID in hexadecimal, ${PACKET_ID.toString(16).toUpperCase()}`;
  }),

  subset.when(1, is('SAMPLE_COMP', 'N', 'C', 'R'), is('SAMPLE_RATE', 1)),
  subset.when(2, is('SAMPLE_COMP', 'D'), empty('SAMPLE_RATE')),
  subset.when(3, is('SAMPLE_COMP', 'S'), atLeast('SAMPLE_RATE', 2)),
  subset.when(4, is('SAMPLE_COMP', 'N', 'C', 'R'), given('DATA_CYCLE')),
  subset.when(5, is('SAMPLE_COMP', 'D'), empty('DATA_CYCLE')),
  subset.when(6, is('SAMPLE_COMP', 'N', 'S', 'C', 'R'), given('START_OCTET')),
  subset.when(7, is('SAMPLE_COMP', 'D'), empty('START_OCTET')),
  subset.when(8, is('SAMPLE_COMP', 'S'), given('OFFSET')),
  subset.when(9, is('SAMPLE_COMP', 'N', 'C', 'R', 'D'), empty('OFFSET')),
  subset.when(10, is('SAMPLE_COMP', 'C'), given('COUNTER_MSID')),
  subset.when(11, is('SAMPLE_COMP', 'N', 'S', 'R', 'D'), empty('COUNTER_MSID')),
  subset.when(12, given('COUNTER_MSID'), empty('RANGE_MSID')),
  subset.when(13, given('COUNTER_MSID'), given(...COUNT)),
  subset.when(14, empty('COUNTER_MSID'), empty(...COUNT)),
  subset.when(15, is('SAMPLE_COMP', 'R'), given('RANGE_MSID')),
  subset.when(16, is('SAMPLE_COMP', 'N', 'S', 'C', 'D'), empty('RANGE_MSID')),
  subset.when(17, given('RANGE_MSID'), empty('COUNTER_MSID')),
  subset.when(18, given('RANGE_MSID'), anyGiven(...RANGE, 'STATE_CODE')),
  subset.when(19, empty('RANGE_MSID'), empty(...RANGE, 'STATE_CODE')),
  subset.when(20, anyGiven(...RANGE), empty('STATE_CODE')),
  subset.when(21, given('STATE_CODE'), empty(...RANGE)),
  subset.always(22, ordered(RANGE)),
  rulesOn('subsetFormat').unique(1, 'SUBSET_ID', 'FORMAT'),

  tdmFormat.unique(1, 'TDM_ID', 'FORMAT'),
  tdmFormat.check(2, 'ENCAP_FRAME_PER_PACKET', (row) => {
    const frames = row.ENCAP_FRAME_PER_PACKET * (row.MINOR_FRAMES_PER_MAJOR_FRAME ?? 0);
    if (row.ENCAP_BOUNDARY !== 'M' || frames <= MAX_FRAMES_IN_PACKET) return false;
    return `a packet carries at most ${MAX_FRAMES_IN_PACKET} minor frames, and this makes ${frames}`;
  }),
  tdmFormat.when(3, is('ENCAP_BOUNDARY', 'F'), atMost('ENCAP_FRAME_PER_PACKET', MAX_FRAMES_IN_PACKET)),
  tdmFormat.when(4, is('TDM_ID', 'OI'), is('BITS_PER_WORD', 8)),
  tdmFormat.when(5, is('TDM_ID', 'G1H', 'G1L', 'G2H', 'G2L', 'G3H', 'G3L'), is('BITS_PER_WORD', 16)),

  stream.when(1, is('STREAM_TYPE', 'P'), given('PROTOCOL')),
  stream.when(2, isNot('STREAM_TYPE', 'P'), empty('PROTOCOL')),
  stream.when(3, is('STREAM_TYPE', 'B'), matches('STREAM_ID', /^[\dA-F]+$/, 'hexadecimal')),
  stream.when(
    4,
    is('STREAM_TYPE', 'P'),
    satisfies('STREAM_ID', 'a number from 0 to 2047', (id) => /^\d+$/.test(String(id)) && Number(id) <= 2047),
  ),
  stream.when(5, is('STREAM_TYPE', 'S'), matches('STREAM_ID', /^0*[1-9]\d*$/, 'a number above 0')),
  stream.when(6, is('STREAM_TYPE', 'T'), matches('STREAM_ID', /^[\dA-Z]+$/, 'capital letters and digits')),

  measurement.when(2, is('CALIBRATION_TYPE', 'SC'), is('DATA_TYPE', 'IDIS')),
  measurement.when(3, is('CALIBRATION_TYPE', 'PC'), is('DATA_TYPE', ...ANALOG_TYPES)),
  measurement.when(4, is('CALIBRATION_TYPE', 'PP'), is('DATA_TYPE', ...INTEGER_TYPES)),
  measurement.when(
    5,
    is('CALIBRATION_TYPE', 'N'),
    is('DATA_TYPE', ...ANALOG_TYPES, 'IUND', ...STRING_TYPES, ...TIME_TYPES),
  ),
  measurement.when(6, is('DATA_TYPE', 'IUND'), is('CALIBRATION_TYPE', 'N')),
  measurement.when(7, is('DATA_TYPE', 'IDIS', ...INTEGER_TYPES), given(...RAW_COUNTS)),
  measurement.when(8, empty('LOW_RAW_COUNT'), empty('HIGH_RAW_COUNT')),
  measurement.when(9, empty('HIGH_RAW_COUNT'), empty('LOW_RAW_COUNT')),
  measurement.always(10, ordered(RAW_COUNTS)),
  measurement.when(13, given('COUNTER_MSID'), empty('RANGE_MSID')),
  measurement.when(14, given('RANGE_MSID'), empty('COUNTER_MSID')),
  measurement.when(15, given('CALIBRATION_SWITCH_MSID'), is('CALIBRATION_TYPE', 'PC', 'PP', 'SC')),
  measurement.when(16, given('CALIBRATION_SWITCH_MSID'), given('CALIBRATION_DEFAULT_SET_NUM')),
  measurement.when(17, given('LIMIT_SWITCH_MSID'), empty('ES_SWITCH_MSID')),
  measurement.when(18, given('ES_SWITCH_MSID'), empty('LIMIT_SWITCH_MSID')),
  measurement.when(19, is('DATA_TYPE', 'IDIS'), empty('LIMIT_SWITCH_MSID', 'LIMIT_DEFAULT_SET_NUM')),
  measurement.when(20, is('DATA_TYPE', ...ANALOG_TYPES), empty('ES_SWITCH_MSID', 'ES_DEFAULT_SET_NUM')),
  measurement.when(21, is('DATA_TYPE', 'IUNS', 'IDIS'), atLeast('LOW_RAW_COUNT', 0)),
  measurement.when(
    22,
    is('DATA_TYPE', 'IDIS', ...ANALOG_TYPES.filter((type) => type !== 'FSPL')),
    isNot('LIMIT_LRVT_LOCATION', 0),
  ),
  measurement.check(23, 'HIGH_RAW_COUNT', (row) => {
    const highest = 2 ** (row.TOTAL_LENGTH ?? Infinity) - 1;
    const outside = (count = 0): boolean => count < 0 || count > highest;
    if (row.DATA_TYPE !== 'IDIS' || !RAW_COUNTS.some((column) => outside(row[column]))) return false;
    return `the raw counts of this discrete must lie from 0 to ${highest}`;
  }),
  measurement.when(24, is('CALIBRATION_TYPE', 'PC', 'PP', 'SC'), given('CALIBRATION_DEFAULT_SET_NUM')),
  measurement.when(25, is('CALIBRATION_TYPE', 'N'), empty('CALIBRATION_DEFAULT_SET_NUM')),
  measurement.when(26, is('DATA_TYPE', 'IDIS'), is('CALIBRATION_TYPE', 'SC')),

  sampling.when(1, is('PAR_COMP', 'T', 'MS'), empty('SAMPLE_PER_GROUP', 'GROUP_SAMPLE_OFFSET')),
  sampling.when(2, is('PAR_COMP', 'NG'), given('SAMPLE_PER_GROUP', 'GROUP_SAMPLE_OFFSET')),
  sampling.when(3, is('SAMPLE_COMP', 'N', 'C', 'R'), is('SAMPLE_RATE', 1)),
  sampling.when(4, is('SAMPLE_COMP', 'S'), atLeast('SAMPLE_RATE', 2)),
  sampling.when(5, is('SAMPLE_COMP', 'S'), given('OFFSET')),
  sampling.when(6, is('SAMPLE_COMP', 'N', 'C', 'R'), empty('OFFSET')),
  sampling.when(7, anyGiven(...COUNT), empty(...RANGE, 'STATE_CODE')),
  sampling.when(8, given('START_COUNTER_VALUE'), given('COUNTER_OFFSET')),
  sampling.when(9, given('COUNTER_OFFSET'), given('START_COUNTER_VALUE')),
  sampling.when(10, given('LOW_RANGE'), given('HIGH_RANGE')),
  sampling.when(11, given('HIGH_RANGE'), given('LOW_RANGE')),
  sampling.always(12, ordered(RANGE)),
  sampling.when(13, either(given(...RANGE), given('STATE_CODE')), empty(...COUNT)),
  sampling.when(14, given(...RANGE), empty('STATE_CODE')),
  sampling.when(15, given('STATE_CODE'), empty(...RANGE)),
  sampling.when(16, is('SAMPLE_COMP', 'C', 'R'), given(...CONTEXT)),
  sampling.when(17, is('SAMPLE_COMP', 'N', 'S'), empty(...CONTEXT)),
  sampling.when(18, is('SAMPLE_COMP', 'C'), given(...COUNT)),
  sampling.when(19, is('SAMPLE_COMP', 'C'), empty(...RANGE, 'STATE_CODE')),
  sampling.when(20, is('SAMPLE_COMP', 'R'), either(given(...RANGE), given('STATE_CODE'))),
  sampling.when(21, is('SAMPLE_COMP', 'R'), empty(...COUNT)),
  sampling.when(22, is('SAMPLE_COMP', 'N', 'S'), empty(...COUNT, ...RANGE, 'STATE_CODE')),
  sampling.when(23, is('PAR_COMP', 'BG'), given('SAMPLE_PER_GROUP')),
  sampling.when(24, is('PAR_COMP', 'BG'), empty('GROUP_SAMPLE_OFFSET')),

  counter.when(1, is('DIR', '+'), ordered(['INIT_VALUE', 'END_VALUE'])),
  counter.when(2, is('DIR', '-'), ordered(['END_VALUE', 'INIT_VALUE'])),

  // Section 2.17 allows the reverse order for a falling curve.
  polynomial.when(1, atLeast('COEF1', 0), ordered(['ENG_UNIT_LOW', 'ENG_UNIT_HIGH'])),
  polynomial.check(4, 'DEG', (row) => {
    const terms = Array.from({ length: 10 }, (_, power) => valueOf(row, `COEF${power}`) !== undefined);
    if (row.DEG === undefined || terms.every((isGiven, power) => isGiven === power <= Number(row.DEG))) return false;
    return `degree ${row.DEG} takes COEF0 to COEF${row.DEG}, and no others`;
  }),

  holdsAtMost(1, 'pointPair', MAX_POINT_PAIRS, 'points'),
  holdsTwo(2, 'pointPair', 'points'),
  pointPair.unique(3, ...SET, 'RAW_COUNT'),

  holdsAtMost(1, 'stateCode', MAX_STATE_CODES, 'state codes'),
  stateCode.always(2, ordered(RAW_COUNTS, { strict: false })),
  stateCode.group(3, SET, 'STATE_CODE', (rows) => {
    const blanks = rows.filter((row) => !row.STATE_CODE.trim());
    return blanks.slice(1).map((row) => [row, 'a set may have only one blank state code']);
  }),
  holdsTwo(4, 'stateCode', 'state codes'),

  ...switchRules('calibrationSwitch'),
  limit.always(1, anyGiven('CAUTION_LOW', 'CAUTION_HIGH', 'WARNING_LOW', 'WARNING_HIGH')),
  limit.always(2, ordered(['WARNING_LOW', 'CAUTION_LOW', 'CAUTION_HIGH', 'WARNING_HIGH'])),
  ...switchRules('limitSwitch'),
  ...switchRules('expectedStateSwitch'),

  group.when(1, given('TIME_TYPE'), empty('CONTROL_MSID', 'CONTROL_LOW', 'CONTROL_HIGH', 'CONTROL_CODE')),
  group.when(2, given('TIME_TYPE'), given('START_TIME')),
  group.always(3, ordered(['START_TIME', 'STOP_TIME'], { parseTime: parseTime2 })),
  group.when(4, given('CONTROL_MSID'), empty('TIME_TYPE', 'START_TIME', 'STOP_TIME')),
  group.when(5, given('CONTROL_MSID'), anyGiven('CONTROL_LOW', 'CONTROL_HIGH', 'CONTROL_CODE')),
  group.when(6, anyGiven('CONTROL_LOW', 'CONTROL_HIGH'), empty('CONTROL_CODE')),
  group.when(7, given('CONTROL_CODE'), empty('CONTROL_LOW', 'CONTROL_HIGH')),
  group.always(8, ordered(['CONTROL_LOW', 'CONTROL_HIGH'])),
];
