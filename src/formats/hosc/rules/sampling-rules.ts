import type { Row } from '../delivery/rows.js';
import { ANALOG_TYPES, DEPENDENCIES, isOneOf } from '../tables/index.js';
import { either, empty, given, is, type RowCondition } from './conditions.js';
import type { Lookup } from './lookup.js';
import { rulesOn, via, type Relation, type HoscRule } from './rule.js';

const measurement = rulesOn('measurement', '4.1');
const sampling = rulesOn('msidSampling', '4.1');

type Dependency = (typeof DEPENDENCIES)[number];

/** The measurement that a row is about. */
export const MEASUREMENT = via('measurement', 'the measurement', 'MSID');

/** The measurement that this one depends on. */
export function controller(column: Dependency): typeof MEASUREMENT {
  return {
    subject: `the ${column}`,
    find: (row, lookup) => lookup.find('measurement', MEASUREMENT.find(row, lookup)?.[column]),
  };
}

function named(column: Dependency): Relation<Row<'measurement'>, 'measurement'> {
  return via('measurement', 'that measurement', column);
}

function isIndependent(number: number, column: Dependency): HoscRule {
  return measurement.ofRelated(number, given(column), named(column), empty(...DEPENDENCIES));
}

function inSomeStream(number: number, column: Dependency, demand: RowCondition<string>): HoscRule {
  return measurement.check(number, column, (row, lookup) => {
    if (!row[column] || lookup.where('msidSampling', 'MSID', row.MSID).some(demand.holds)) return false;
    return `with a ${column}, ${demand.words('must be')} in at least one row of MSID Sampling`;
  });
}

function syllables(row: Row<'msidSampling'>, lookup: Lookup): number {
  return lookup.where('msidLocation', ['MSID', 'STREAM_NUMBER'], row.MSID, row.STREAM_NUMBER).length;
}

/** A GSE packet takes no more samples than the richest stream gives. */
function gseRate(number: number, compositions: readonly string[]): HoscRule {
  const samplesOf = (row: Row<'msidSampling'>): number => (row.SAMPLE_RATE ?? 1) * (row.SAMPLE_PER_GROUP ?? 1);
  return rulesOn('gseMsid', '4.1').check(number, 'SAMPLE_RATE', (row, lookup) => {
    const sources = lookup.where('msidSampling', 'MSID', row.MSID);
    const most = sources.reduce((rate, source) => Math.max(rate, samplesOf(source)), 0);
    if (!sources.some(({ PAR_COMP }) => compositions.includes(PAR_COMP))) return false;
    return row.SAMPLE_RATE > most && `it takes ${row.SAMPLE_RATE} samples, and no stream gives more than ${most}`;
  });
}

/** The rules of volume 1, section 4.1, about how measurements are sampled and owned. */
export const SAMPLING_RULES: readonly HoscRule[] = [
  rulesOn('msidLocation', '4.1').group(29, ['MSID', 'STREAM_NUMBER'], 'LENGTH', function* (rows, lookup) {
    const sum = rows.reduce((total, { LENGTH }) => total + LENGTH, 0);
    const total = MEASUREMENT.find(rows[0], lookup)?.TOTAL_LENGTH ?? sum;
    if (sum === total) return;
    yield [rows[0], `the syllables' lengths add up to ${sum}, and the measurement's TOTAL_LENGTH is ${total}`];
  }),
  inSomeStream(30, 'COUNTER_MSID', given('START_COUNTER_VALUE', 'COUNTER_OFFSET')),
  sampling.whenRelated(31, MEASUREMENT, empty('COUNTER_MSID'), empty('START_COUNTER_VALUE', 'COUNTER_OFFSET')),
  inSomeStream(32, 'RANGE_MSID', either(given('LOW_RANGE', 'HIGH_RANGE'), given('STATE_CODE'))),
  sampling.whenRelated(33, MEASUREMENT, empty('RANGE_MSID'), empty('LOW_RANGE', 'HIGH_RANGE', 'STATE_CODE')),
  sampling.check(72, 'PAR_COMP', (row, lookup) => {
    if (row.PAR_COMP !== 'MS') return false;
    return syllables(row, lookup) < 2 && 'a multi-syllable measurement needs two or more rows of MSID Location';
  }),
  sampling.check(74, 'PAR_COMP', (row, lookup) => {
    if (!isOneOf(row.PAR_COMP, ['T', 'BG', 'NG'])) return false;
    return syllables(row, lookup) > 1 && 'only a multi-syllable measurement may have several rows of MSID Location';
  }),
  sampling.check(75, 'CONTEXT_PACKET_ID', ({ CONTEXT_PACKET_ID: id, CONTEXT_PROTOCOL: protocol }, lookup) => {
    if (id === undefined || !protocol) return false;
    return !lookup.find('packet', id, protocol) && `no row of Packet has the ID ${id} and the protocol ${protocol}`;
  }),
  gseRate(110, ['T', 'MS']),
  gseRate(111, ['BG', 'NG']),
  rulesOn('owner', '4.1').check(115, 'OWNER_ID', ({ OWNER_ID }, lookup) => {
    const groups = lookup.where('controlGroup', 'OWNER_ID', OWNER_ID).length;
    const streams = lookup.where('streamId', 'STREAM_OWNER_ID', OWNER_ID).length;
    const measurements = lookup.where('measurement', 'OWNER_ID', OWNER_ID).length;
    return groups + streams + measurements === 0 && 'it owns no stream, measurement or control group';
  }),
  measurement.needsRow(117, 'MSID', 'msidLocation', 'MSID', 'it has no row in MSID Location'),
  measurement.needsRow(120, 'COUNTER_MSID', 'counter', 'MSID', 'its counter has no row in Counter'),
  sampling.check(
    128,
    'STREAM_NUMBER',
    (row, lookup) => syllables(row, lookup) === 0 && 'it has no row in MSID Location for this stream',
  ),
  sampling.whenRelated(147, controller('RANGE_MSID'), is('DATA_TYPE', ...ANALOG_TYPES), empty('STATE_CODE')),
  sampling.whenRelated(148, controller('RANGE_MSID'), is('DATA_TYPE', 'IDIS'), empty('LOW_RANGE', 'HIGH_RANGE')),
  measurement.ofRelated(149, given('RANGE_MSID'), named('RANGE_MSID'), is('DATA_TYPE', 'IDIS', ...ANALOG_TYPES)),
  rulesOn('counter', '4.1').check(150, 'MSID', (row, lookup) => {
    const type = MEASUREMENT.find(row, lookup)?.DATA_TYPE;
    return type && type !== 'IUND' && `a counter's DATA_TYPE must be IUND, not ${type}`;
  }),
  isIndependent(151, 'COUNTER_MSID'),
  isIndependent(152, 'RANGE_MSID'),
  isIndependent(153, 'CALIBRATION_SWITCH_MSID'),
  isIndependent(154, 'LIMIT_SWITCH_MSID'),
  isIndependent(155, 'ES_SWITCH_MSID'),
];
