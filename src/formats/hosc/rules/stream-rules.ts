import type { Row } from '../delivery/rows.js';
import { isOneOf, type ColumnName } from '../tables/index.js';
import { atLeast, atMost, both, either, empty, given, is, isNot, type RowCondition } from './conditions.js';
import type { Key, Lookup } from './lookup.js';
import { rulesOn, via, viaSystem, type Relation, type HoscRule, type Breach } from './rule.js';
import {
  blockFormatOf,
  CARRIER,
  isNestedUnder,
  packetFormatOf,
  subsetFormatOf,
  tdmFormatOf,
  unlisted,
  type StreamIdRow,
} from './streams.js';

/** Section 2.9. */
const MAX_SUBSET_DEPTH = 3;

const blockFormat = rulesOn('blockFormat', '4.1');
const packet = rulesOn('packet', '4.1');
const packetFormat = rulesOn('packetFormat', '4.1');
const subset = rulesOn('subset', '4.1');
const subsetFormat = rulesOn('subsetFormat', '4.1');
const tdmFormat = rulesOn('tdmFormat', '4.1');
const stream = rulesOn('streamId', '4.1');
const location = rulesOn('msidLocation', '4.1');

const CARRIED = given('ENCAP_STREAM_NUMBER');
const SYSTEM = viaSystem('telemetrySystem');
const STREAM = via('streamId', 'the stream', 'STREAM_NUMBER');
const FRAME: Relation<Row<'msidLocation'>, 'tdmFormat'> = {
  subject: 'the TDM format',
  find: (row, lookup) => tdmFormatOf(STREAM.find(row, lookup), lookup),
};
const CARRYING_PACKET: Relation<Row<'subset'>, 'packetFormat'> = {
  subject: 'that packet format',
  find: (row, lookup) => packetFormatOf(CARRIER.find(row, lookup), lookup),
};
const CARRYING_SUBSET: Relation<Row<'subset'>, 'subsetFormat'> = {
  subject: 'that subset format',
  find: (row, lookup) => subsetFormatOf(CARRIER.find(row, lookup), lookup),
};

function packetOf(protocol: string): RowCondition<'STREAM_TYPE' | 'PROTOCOL'> {
  return both(is('STREAM_TYPE', 'P'), is('PROTOCOL', protocol));
}

type FormatFinder = (row: StreamIdRow, lookup: Lookup) => unknown;

function hasFormat(number: number, type: string, title: string, findFormat: FormatFinder): HoscRule {
  return stream.check(number, 'STREAM_FORMAT_ID', (row, lookup) => {
    if (row.STREAM_TYPE !== type) return false;
    return !findFormat(row, lookup) && `no row of ${title} has this stream's IDs`;
  });
}

function fitsCarrier(number: number, carrier: typeof CARRYING_PACKET | typeof CARRYING_SUBSET): HoscRule {
  return subsetFormat.check(number, 'LENGTH', ({ SUBSET_ID, LENGTH = 0 }, lookup) => {
    const parent = lookup.find('subset', SUBSET_ID);
    const room = (parent && carrier.find(parent, lookup)?.LENGTH) ?? Infinity;
    return LENGTH > room && `its ${LENGTH} octets are more than the ${room} of the stream that carries it`;
  });
}

/** Rules 118 and 119. */
function startsInCycle(row: Row<'subset' | 'msidSampling'>, { INIT_VALUE = 0, END_VALUE = 0 }: Row<'counter'>): Breach {
  const { START_COUNTER_VALUE: start, COUNTER_OFFSET: step } = row;
  const cycle = INIT_VALUE + END_VALUE + 1;
  if (start === undefined || step === undefined || start >= INIT_VALUE || cycle % step === 0) return false;
  return `START_COUNTER_VALUE is below the counter's first value, ${INIT_VALUE}, so COUNTER_OFFSET must divide ${cycle}`;
}

function forAxaf(number: number, ids: readonly string[], column: ColumnName<'tdmFormat'>, value: Key): HoscRule {
  return tdmFormat.check(number, column, (row, lookup) => {
    if (SYSTEM.find(row, lookup)?.PROJECT !== 'AXAF' || !ids.includes(row.TDM_ID)) return false;
    return row[column] !== value && `${column} must be ${value} for this stream of AXAF`;
  });
}

/** The rules of volume 1, section 4.1, about streams and what lies where in them. */
export const STREAM_RULES: readonly HoscRule[] = [
  blockFormat.check(9, 'BLOCK_FORMAT_ID', (row, lookup) => unlisted(lookup, 'B', row.BLOCK_ID, row.BLOCK_FORMAT_ID)),
  hasFormat(9, 'B', 'Block Format', blockFormatOf),
  blockFormat.ofRelated(10, CARRIED, CARRIER, packetOf('B')),
  packet.check(13, 'PACKET_ID', (row, lookup) => unlisted(lookup, 'P', row.PACKET_ID, undefined, row.PROTOCOL)),
  packetFormat.check(14, 'PACKET_FORMAT_ID', (row, lookup) =>
    unlisted(lookup, 'P', row.PACKET_ID, row.PACKET_FORMAT_ID, row.PROTOCOL),
  ),
  // A GSE packet's stream has no packet format.
  hasFormat(14, 'P', 'Packet Format', (row, lookup) => row.PROTOCOL === 'G' || packetFormatOf(row, lookup)),
  subset.ofRelated(15, CARRIED, CARRYING_PACKET, isNot('SUBSET_FLAG', 'N')),
  subsetFormat.check(17, 'SUBSET_FORMAT_ID', (row, lookup) =>
    unlisted(lookup, 'S', row.SUBSET_ID, row.SUBSET_FORMAT_ID),
  ),
  hasFormat(17, 'S', 'Subset Format', subsetFormatOf),
  subset.ofRelated(18, CARRIED, CARRYING_SUBSET, isNot('SUBSET_FLAG', 'N')),
  subset.ofRelated(19, CARRIED, CARRIER, either(packetOf('C'), is('STREAM_TYPE', 'S'))),
  tdmFormat.check(20, 'TDM_FORMAT_ID', (row, lookup) => unlisted(lookup, 'T', row.TDM_ID, row.TDM_FORMAT_ID)),
  hasFormat(20, 'T', 'TDM Format', tdmFormatOf),
  stream.sequential(21, [], 'STREAM_NUMBER'),
  tdmFormat.always(22, CARRIED),
  tdmFormat.ofRelated(22, CARRIED, CARRIER, packetOf('T')),
  location.whenRelated(76, STREAM, is('STREAM_TYPE', 'T'), given('START_MINOR_FRAME')),
  location.whenRelated(77, STREAM, isNot('STREAM_TYPE', 'T'), empty('START_MINOR_FRAME')),
  location.whenRelated(78, FRAME, is('BITS_PER_WORD', 8), atMost('START_WORD', 1025)),
  location.whenRelated(79, FRAME, is('BITS_PER_WORD', 16), atMost('START_WORD', 512)),
  location.whenRelated(81, STREAM, packetOf('C'), atMost('START_WORD', 65_534)),
  location.whenRelated(82, STREAM, packetOf('T'), atMost('START_WORD', 64_990)),
  location.sequential(83, ['MSID', 'STREAM_NUMBER'], 'SYLLABLE_NUMBER'),
  subset.ofRelated(113, CARRIED, CARRYING_PACKET, isNot('SUBSET_FLAG', 'N')),
  subset.ofRelated(114, CARRIED, CARRYING_SUBSET, isNot('SUBSET_FLAG', 'N')),
  stream.needsRow(116, 'STREAM_NUMBER', 'msidLocation', 'STREAM_NUMBER', 'no measurement is located in this stream'),
  subset.check(118, 'START_COUNTER_VALUE', (row, lookup) => {
    const counter =
      lookup.find('counter', row.COUNTER_MSID, row.ENCAP_STREAM_NUMBER) ??
      lookup.where('counter', 'MSID', row.COUNTER_MSID)[0];
    return counter?.COUNTER_TYPE === 'N' && startsInCycle(row, counter);
  }),
  rulesOn('msidSampling', '4.1').check(119, 'START_COUNTER_VALUE', (row, lookup) => {
    if (lookup.find('streamId', row.STREAM_NUMBER)?.STREAM_TYPE !== 'T') return false;
    const counter = lookup.find('counter', lookup.find('measurement', row.MSID)?.COUNTER_MSID, row.STREAM_NUMBER);
    return counter && isOneOf(counter.COUNTER_TYPE, ['N', 'MAJ']) && startsInCycle(row, counter);
  }),
  subset.needsRow(121, 'COUNTER_MSID', 'counter', 'MSID', 'its counter has no row in Counter'),
  rulesOn('tdm', '4.1').always(131, given('SYNC_PATTERN_MSID')),
  fitsCarrier(142, CARRYING_PACKET),
  subset.check(143, 'ENCAP_STREAM_NUMBER', (row, lookup) => {
    if (!isNestedUnder(row, MAX_SUBSET_DEPTH, lookup)) return false;
    return `subsets may nest only ${MAX_SUBSET_DEPTH} deep, and never in themselves`;
  }),
  fitsCarrier(144, CARRYING_SUBSET),
  location.whenRelated(156, STREAM, is('STREAM_TYPE', 'P', 'S'), both(atLeast('START_BIT', 0), atMost('START_BIT', 7))),
  forAxaf(157, ['VCDU', 'STS', 'ACA'], 'ENCAP_BOUNDARY', 'F'),
  forAxaf(158, ['VCDU', 'ACA'], 'ENCAP_FRAME_PER_PACKET', 4),
  forAxaf(159, ['STS'], 'ENCAP_FRAME_PER_PACKET', 1),
  tdmFormat.ofRelated(160, is('TDM_ID', 'VCDU', 'ACA'), SYSTEM, is('PROJECT', 'AXAF')),
];
