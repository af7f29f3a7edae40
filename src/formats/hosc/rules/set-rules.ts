import { shown, valueOf, type Placed, type Row } from '../delivery/rows.js';
import { ANALOG_TYPES, INTEGER_TYPES, isOneOf, tableOf, type ColumnName, type TableWith } from '../tables/index.js';
import { SENSING, type SensingTable } from '../tables/measurement-tables.js';
import { anyGiven, both, empty, given, is, type RowCondition } from './conditions.js';
import type { Key, Lookup } from './lookup.js';
import { rulesOn, via, type HoscRule } from './rule.js';
import { MEASUREMENT, controller } from './sampling-rules.js';

type NumberedSetTable = TableWith<'CALIBRATION_SET_NUM' | 'LIMIT_SET_NUM' | 'ES_SET_NUM'>;
type Premise = RowCondition<ColumnName<'measurement'>>;

const measurement = rulesOn('measurement', '4.1');
const stateCode = rulesOn('stateCode', '4.1');
const calibrationSwitch = rulesOn('calibrationSwitch', '4.1');
const limitSwitch = rulesOn('limitSwitch', '4.1');
const stateSwitch = rulesOn('expectedStateSwitch', '4.1');
const group = rulesOn('controlGroup', '4.1');
const content = rulesOn('groupContent', '4.1');

const ANALOG = is('DATA_TYPE', ...ANALOG_TYPES);
const DISCRETE = is('DATA_TYPE', 'IDIS');
const RANGE = given('LOW_RANGE', 'HIGH_RANGE');
const SET = ['MSID', 'CALIBRATION_SET_NUM'] as const;
const CONTROL = via('measurement', 'the CONTROL_MSID', 'CONTROL_MSID');

function setCount(table: NumberedSetTable, msid: Key, lookup: Lookup): number {
  const rows = lookup.where(table, 'MSID', msid);
  if (rows.length < 2 || (table !== 'pointPair' && table !== 'stateCode')) return rows.length;
  return new Set(lookup.where(table, 'MSID', msid).map((row) => row.CALIBRATION_SET_NUM)).size;
}

/** Where the premise holds, the measurement has at least so many sets in a table. */
function needsSets(
  number: number,
  premise: Premise,
  table: NumberedSetTable,
  least: (row: Row<'measurement'>, lookup: Lookup) => number = () => 1,
): HoscRule {
  return measurement.checkWhen(number, premise, (row, lookup) => {
    const needed = least(row, lookup);
    const count = setCount(table, row.MSID, lookup);
    return count < needed && `it needs at least ${needed} set(s) in ${tableOf(table).title}, and has ${count}`;
  });
}

function hasNoSets(number: number, premise: Premise, table: NumberedSetTable): HoscRule {
  const message = `it must have no row in ${tableOf(table).title}`;
  return measurement.checkWhen(number, premise, (row, lookup) => setCount(table, row.MSID, lookup) > 0 && message);
}

const two = (): number => 2;
const switchedSets = (row: Row<'measurement'>, lookup: Lookup): number =>
  setCount('calibrationSwitch', row.MSID, lookup);
const defaultCalibration = (row: Row<'measurement'>): number => row.CALIBRATION_DEFAULT_SET_NUM ?? 0;
const switched = (type: string): Premise => both(given('CALIBRATION_SWITCH_MSID'), is('CALIBRATION_TYPE', type));
const defaulted = (type: string): Premise => both(given('CALIBRATION_DEFAULT_SET_NUM'), is('CALIBRATION_TYPE', type));

/** With no switch, the default must pick among several sets, or be 1 for an only set. */
function namesDefault(number: number, table: SensingTable, sets: 'several' | 'one'): HoscRule {
  const { switchColumn, defaultColumn } = SENSING[table];
  return measurement.check(number, defaultColumn, (row, lookup) => {
    const count = row[switchColumn] ? 0 : setCount(table, row.MSID, lookup);
    const broken =
      sets === 'one' ? count === 1 && row[defaultColumn] !== 1 : count > 1 && row[defaultColumn] === undefined;
    return (
      broken &&
      `with ${count} set(s) in ${tableOf(table).title} and no switch, ${defaultColumn} must be ${sets === 'one' ? 1 : 'given'}`
    );
  });
}

function groupSetExists(number: number, kind: Premise, table: SensingTable): HoscRule {
  return content.check(number, 'MSID_SET_NUM', (row, lookup) => {
    const set = row.MSID_SET_NUM;
    if (set === undefined || !kind.holds(MEASUREMENT.find(row, lookup) ?? {})) return false;
    return !lookup.find(table, row.MSID, set) && `the measurement has no set ${set} in ${tableOf(table).title}`;
  });
}

function groupSetIsImplied(number: number, kind: Premise, table: SensingTable): HoscRule {
  const demand = anyGiven(SENSING[table].switchColumn, SENSING[table].defaultColumn);
  return content.check(number, 'MSID_SET_NUM', (row, lookup) => {
    const member = MEASUREMENT.find(row, lookup) ?? {};
    if (row.MSID_SET_NUM !== undefined || !kind.holds(member)) return false;
    return !demand.holds(member) && `with no set named here, the measurement's ${demand.words('must be')}`;
  });
}

/** Pairs each row whose range starts inside an earlier one's with that row. `reach` is 1 where a range includes its end. */
function* overlaps<R extends Placed>(rows: readonly R[], low: string, high: string, reach: 0 | 1): Iterable<[R, R]> {
  const ranges = rows
    .filter((row) => valueOf(row, low) !== undefined && valueOf(row, high) !== undefined)
    .map((row) => ({ row, start: Number(valueOf(row, low)), end: Number(valueOf(row, high)) + reach }));
  let furthest: (typeof ranges)[number] | undefined;
  for (const next of ranges.sort((a, b) => a.start - b.start)) {
    if (furthest && next.start < furthest.end) yield [next.row, furthest.row];
    if (!furthest || next.end > furthest.end) furthest = next;
  }
}

function hasState(lookup: Lookup, msid: Key, code: Key, set?: number): boolean {
  return set !== undefined && lookup.where('stateCode', SET, msid, set).length > 0
    ? lookup.where('stateCode', [...SET, 'STATE_CODE'], msid, set, code).length > 0
    : lookup.where('stateCode', ['MSID', 'STATE_CODE'], msid, code).length > 0;
}

/** The rules of volume 1, section 4.1, about calibration, limit and expected state sets, and control groups. */
export const SET_RULES: readonly HoscRule[] = [
  needsSets(24, is('CALIBRATION_TYPE', 'PC'), 'polynomialCalibration'),
  needsSets(25, is('CALIBRATION_TYPE', 'PP'), 'pointPair'),
  needsSets(26, is('CALIBRATION_TYPE', 'SC'), 'stateCode'),
  hasNoSets(27, is('CALIBRATION_TYPE', 'N'), 'polynomialCalibration'),
  hasNoSets(27, is('CALIBRATION_TYPE', 'N'), 'pointPair'),
  hasNoSets(27, is('CALIBRATION_TYPE', 'N'), 'stateCode'),
  needsSets(34, given('CALIBRATION_SWITCH_MSID'), 'calibrationSwitch', two),
  hasNoSets(35, empty('CALIBRATION_SWITCH_MSID'), 'calibrationSwitch'),
  needsSets(36, switched('PC'), 'polynomialCalibration', switchedSets),
  needsSets(37, switched('PP'), 'pointPair', switchedSets),
  needsSets(38, switched('SC'), 'stateCode', switchedSets),
  calibrationSwitch.whenRelated(39, controller('CALIBRATION_SWITCH_MSID'), ANALOG, RANGE),
  calibrationSwitch.whenRelated(40, controller('CALIBRATION_SWITCH_MSID'), DISCRETE, given('STATE_CODE')),
  needsSets(41, defaulted('PC'), 'polynomialCalibration', defaultCalibration),
  needsSets(42, defaulted('PP'), 'pointPair', defaultCalibration),
  needsSets(43, defaulted('SC'), 'stateCode', defaultCalibration),

  hasNoSets(44, DISCRETE, 'limit'),
  hasNoSets(45, DISCRETE, 'limitSwitch'),
  needsSets(46, given('LIMIT_DEFAULT_SET_NUM'), 'limit'),
  hasNoSets(47, given('LIMIT_DEFAULT_SET_NUM'), 'expectedState'),
  needsSets(48, given('LIMIT_SWITCH_MSID'), 'limit', two),
  namesDefault(49, 'limit', 'several'),
  namesDefault(50, 'limit', 'one'),
  needsSets(52, given('LIMIT_SWITCH_MSID'), 'limitSwitch', two),
  hasNoSets(53, empty('LIMIT_SWITCH_MSID'), 'limitSwitch'),
  limitSwitch.whenRelated(55, controller('LIMIT_SWITCH_MSID'), ANALOG, RANGE),
  limitSwitch.whenRelated(56, controller('LIMIT_SWITCH_MSID'), DISCRETE, given('STATE_CODE')),
  needsSets(57, given('LIMIT_DEFAULT_SET_NUM'), 'limit', (row) => row.LIMIT_DEFAULT_SET_NUM ?? 0),

  hasNoSets(58, ANALOG, 'expectedState'),
  hasNoSets(59, ANALOG, 'expectedStateSwitch'),
  needsSets(60, given('ES_DEFAULT_SET_NUM'), 'expectedState'),
  hasNoSets(61, given('ES_DEFAULT_SET_NUM'), 'limit'),
  needsSets(62, given('ES_SWITCH_MSID'), 'expectedState', two),
  namesDefault(63, 'expectedState', 'several'),
  namesDefault(64, 'expectedState', 'one'),
  needsSets(66, given('ES_SWITCH_MSID'), 'expectedStateSwitch', two),
  hasNoSets(67, empty('ES_SWITCH_MSID'), 'expectedStateSwitch'),
  stateSwitch.whenRelated(69, controller('ES_SWITCH_MSID'), ANALOG, RANGE),
  stateSwitch.whenRelated(70, controller('ES_SWITCH_MSID'), DISCRETE, given('STATE_CODE')),
  needsSets(71, given('ES_DEFAULT_SET_NUM'), 'expectedState', (row) => row.ES_DEFAULT_SET_NUM ?? 0),

  rulesOn('polynomialCalibration', '4.1').sequential(84, ['MSID'], 'CALIBRATION_SET_NUM'),
  rulesOn('pointPair', '4.1').sequential(85, ['MSID'], 'CALIBRATION_SET_NUM'),
  rulesOn('pointPair', '4.1').sequential(86, SET, 'SEQUENCE_NUM'),
  stateCode.sequential(87, ['MSID'], 'CALIBRATION_SET_NUM'),
  stateCode.sequential(88, SET, 'SEQUENCE_NUM'),
  stateCode.group(89, SET, 'LOW_RAW_COUNT', function* (rows) {
    for (const [row, other] of overlaps(rows, 'LOW_RAW_COUNT', 'HIGH_RAW_COUNT', 1)) {
      yield [row, `it shares counts with ${shown(other.STATE_CODE)}`];
    }
  }),
  stateCode.group(90, SET, 'SEQUENCE_NUM', (rows, lookup) =>
    rows.slice(-1).map((row) => {
      const { DATA_TYPE, TOTAL_LENGTH = Infinity } = MEASUREMENT.find(row, lookup) ?? {};
      const isTooShort = DATA_TYPE === 'IDIS' && TOTAL_LENGTH < 5 && rows.length > 2 ** TOTAL_LENGTH;
      return [row, isTooShort && `${TOTAL_LENGTH} bit(s) cannot tell ${rows.length} states apart`];
    }),
  ),
  rulesOn('limit', '4.1').sequential(101, ['MSID'], 'LIMIT_SET_NUM'),
  rulesOn('expectedState', '4.1').sequential(102, ['MSID'], 'ES_SET_NUM'),

  group.whenRelated(103, CONTROL, ANALOG, given('CONTROL_LOW', 'CONTROL_HIGH')),
  group.whenRelated(104, CONTROL, DISCRETE, given('CONTROL_CODE')),
  groupSetExists(105, ANALOG, 'limit'),
  groupSetExists(106, DISCRETE, 'expectedState'),
  groupSetIsImplied(107, ANALOG, 'limit'),
  groupSetIsImplied(108, DISCRETE, 'expectedState'),
  hasNoSets(125, empty('ES_SWITCH_MSID', 'ES_DEFAULT_SET_NUM'), 'expectedState'),
  hasNoSets(129, empty('LIMIT_SWITCH_MSID', 'LIMIT_DEFAULT_SET_NUM'), 'limit'),
  content.check(130, 'MSID', (row, lookup) => {
    // The table that suits its type is searched last, so that it is the one blamed if it is missing.
    const tables = DISCRETE.holds(MEASUREMENT.find(row, lookup) ?? {})
      ? (['limit', 'expectedState'] as const)
      : (['expectedState', 'limit'] as const);
    const isSensed = tables.some((table) => setCount(table, row.MSID, lookup) > 0);
    return !isSensed && 'the measurement has neither limits nor an expected state';
  }),
  calibrationSwitch.group(145, ['MSID'], 'LOW_RANGE', function* (rows, lookup) {
    for (const [row, other] of overlaps(rows, 'LOW_RANGE', 'HIGH_RANGE', 0)) {
      const measurements = [MEASUREMENT, controller('CALIBRATION_SWITCH_MSID')].map(({ find }) => find(row, lookup));
      const isWhole = measurements.some((each) => isOneOf(each?.DATA_TYPE, [...INTEGER_TYPES, 'IDIS']));
      yield [row, isWhole && `its range overlaps that of set ${other.CALIBRATION_SET_NUM}`];
    }
  }),
  group.needsRow(146, 'GROUP_ID', 'groupContent', 'GROUP_ID', 'it has no row in Group Content'),
  rulesOn('expectedState', '4.1').check(161, 'EXPECTED_STATE', ({ MSID, EXPECTED_STATE, ES_SET_NUM }, lookup) => {
    if (!EXPECTED_STATE || hasState(lookup, MSID, EXPECTED_STATE, ES_SET_NUM)) return false;
    return `${shown(EXPECTED_STATE)} is not one of the measurement's state codes for set ${ES_SET_NUM}`;
  }),
  group.check(162, 'CONTROL_CODE', ({ CONTROL_MSID, CONTROL_CODE }, lookup) => {
    if (!CONTROL_MSID || !CONTROL_CODE || hasState(lookup, CONTROL_MSID, CONTROL_CODE)) return false;
    return `${shown(CONTROL_CODE)} is not one of the CONTROL_MSID's state codes`;
  }),
];
