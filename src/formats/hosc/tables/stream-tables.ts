import { FLAG, NAME, REQUIRED_FLAG, REQUIRED_NAME, SELECTOR, TIMESTAMP, YES_NO } from './column.js';
import { float, hexadecimal, integer, name, prose, required, tablesOfVolume } from './column.js';

const table = tablesOfVolume(1);

export const PROTOCOLS = ['C', 'G', 'P', 'T', 'B', 'D'] as const;
const PACKET_ID = integer(4, { min: 0, max: 2047, default: 0 });
const FORMAT = hexadecimal(4, required);
const FORMAT_ID = name(3, { alphanumeric: true });
const TDM_ID = name(4, { alphanumeric: true });

/** The tables of volume 1 that describe a database and its streams. */
export const STREAM_TABLES = {
  telemetrySystem: table({
    title: 'Telemetry System',
    aliases: ['Telemetry'],
    section: 1,
    file: 'tlm_system.txt',
    key: { PROJECT: name(4, { values: ['AXAF', 'ISS', 'SL', 'STS'] }), MISSION: name(4), REVISION: name(4) },
    columns: {
      DELIVERED_DATE: TIMESTAMP,
      PRE_RELEASE_DATE: TIMESTAMP,
      BASELINE_DATE: TIMESTAMP,
    },
  }),
  owner: table({
    title: 'Owner',
    section: 2,
    file: 'tlm_owner.txt',
    key: { OWNER_ID: NAME },
    columns: { DESCRIPTION: prose(100) },
  }),
  block: table({
    title: 'Block',
    section: 3,
    file: 'block.txt',
    key: { BLOCK_ID: hexadecimal(2) },
    columns: { BLOCK_ID_MSID: REQUIRED_NAME, FORMAT_ID_MSID: REQUIRED_NAME },
  }),
  blockFormat: table({
    title: 'Block Format',
    section: 4,
    file: 'block_format.txt',
    key: { BLOCK_ID: hexadecimal(2), BLOCK_FORMAT_ID: name(2, { alphanumeric: true }) },
    columns: { FORMAT, ENCAP_STREAM_NUMBER: integer(4, required) },
  }),
  packet: table({
    title: 'Packet',
    section: 6,
    file: 'packet.txt',
    key: { PACKET_ID, PROTOCOL: name(1, { values: PROTOCOLS, required: true }) },
    columns: {
      PACKET_ID_MSID: REQUIRED_NAME,
      FORMAT_ID_MSID: REQUIRED_NAME,
      TIME_MSID: REQUIRED_NAME,
      SEC_HEADER: FLAG,
      SEC_HEADER_LENGTH: integer(4, { min: 1 }),
      CONTEXT_LVT_SIZE: integer(6, { min: 1 }),
    },
  }),
  packetFormat: table({
    title: 'Packet Format',
    aliases: ['pkt_fmt'],
    section: 7,
    file: 'packet_format.txt',
    key: { PACKET_ID, PROTOCOL: name(1, { values: PROTOCOLS }), PACKET_FORMAT_ID: FORMAT_ID },
    columns: {
      FORMAT,
      LENGTH: integer(6, { min: 1, required: true }),
      UPDATE_CYCLE: float(8, required),
      DATA_CYCLE: integer(2, required),
      SUBSET_FLAG: FLAG,
    },
  }),
  subset: table({
    title: 'Subset',
    section: 8,
    file: 'subset.txt',
    key: { SUBSET_ID: integer(4, { min: 0 }) },
    columns: {
      ENCAP_STREAM_NUMBER: integer(4, required),
      SUBSET_ID_MSID: REQUIRED_NAME,
      FORMAT_ID_MSID: REQUIRED_NAME,
      TIME_MSID: NAME,
      SAMPLE_COMP: name(1, { values: ['C', 'N', 'R', 'S', 'D'], required: true }),
      // Required too, but for a random subset, which must leave both empty.
      SAMPLE_RATE: integer(3, { min: 1 }),
      DATA_CYCLE: integer(2, { min: 1 }),
      START_OCTET: integer(5),
      OFFSET: integer(5, { min: 1 }),
      COUNTER_MSID: NAME,
      START_COUNTER_VALUE: integer(4, { min: 0 }),
      COUNTER_OFFSET: integer(4, { min: 2 }),
      RANGE_MSID: NAME,
      ...SELECTOR,
    },
  }),
  subsetFormat: table({
    title: 'Subset Format',
    section: 9,
    file: 'subset_format.txt',
    key: { SUBSET_ID: integer(4, { min: 0 }), SUBSET_FORMAT_ID: FORMAT_ID },
    columns: {
      FORMAT,
      LENGTH: integer(4, { min: 1, required: true }),
      SUBSET_FLAG: REQUIRED_FLAG,
    },
  }),
  tdm: table({
    title: 'TDM',
    section: 10,
    file: 'tdm.txt',
    key: { TDM_ID },
    columns: {
      FORMAT_ID_MSID: REQUIRED_NAME,
      TIME_MSID: NAME,
      SYNC_PATTERN: hexadecimal(16, required),
      SYNC_PATTERN_MSID: REQUIRED_NAME,
      SYNC_LENGTH: integer(3, { values: [8, 16, 24, 32], required: true }),
    },
  }),
  tdmFormat: table({
    title: 'TDM Format',
    aliases: ['tdm_fmt'],
    section: 11,
    file: 'tdm_format.txt',
    key: { TDM_ID, TDM_FORMAT_ID: FORMAT_ID },
    columns: {
      FORMAT,
      BITS_PER_WORD: integer(2, { values: [8, 16], default: 16, required: true }),
      WORDS_PER_MINOR_FRAME: integer(4, { min: 5, max: 1134, required: true }),
      MINOR_FRAMES_PER_MAJOR_FRAME: integer(4, { min: 1, max: 256, required: true }),
      DATA_CYCLE: integer(2, { min: 1, required: true }),
      MAJOR_FRAME_PERIOD: float(8, { positive: true, required: true }),
      ENCAP_STREAM_NUMBER: integer(4, { min: 1, max: 9999 }),
      ENCAP_BOUNDARY: name(1, { values: ['F', 'M'], default: 'M', required: true }),
      ENCAP_FRAME_PER_PACKET: integer(4, { min: 1, default: 1, required: true }),
    },
  }),
  streamId: table({
    title: 'Stream ID',
    aliases: ['Stream'],
    section: 12,
    file: 'stream_id.txt',
    key: { STREAM_NUMBER: integer(4, { min: 1, max: 99, default: 1 }) },
    columns: {
      STREAM_TYPE: name(1, { values: ['B', 'P', 'S', 'T'], required: true }),
      STREAM_ID: name(4, { alphanumeric: true, required: true }),
      STREAM_FORMAT_ID: name(3, { alphanumeric: true, required: true }),
      PROTOCOL: name(1, { values: PROTOCOLS }),
      STREAM_PRIORITY: integer(2, { min: 1 }),
      STREAM_PROP: REQUIRED_FLAG,
      STREAM_OWNER_ID: name(20, { alphanumeric: true, required: true }),
      STREAM_DESCRIPTION: prose(250),
    },
  }),
};

/** The tables of volume 1 that describe the packets sent on to ground support equipment. */
export const GSE_TABLES = {
  gseMsid: table({
    title: 'GSE MSID',
    section: 29,
    file: 'gse_msid.txt',
    key: { GSE_PACKET_ID: PACKET_ID, MSID: NAME },
    columns: {
      START_OCTET: integer(5, { min: 1, required: true }),
      SAMPLE_RATE: integer(3, { min: 1, default: 1, required: true }),
    },
  }),
  gsePacket: table({
    title: 'GSE Packet',
    section: 30,
    file: 'gse_packet.txt',
    key: { GSE_PACKET_ID: PACKET_ID },
    columns: {
      PARITY: name(1, { values: ['E', 'O', 'N'], required: true }),
      BAUD_RATE: float(4, { values: [76.8, 56, 38.4, 19.2, 9.6, 4.8, 2.4], required: true }),
      BYTE_SWAP: name(1, { values: YES_NO, required: true }),
      PROJECT_USER: name(1, { values: ['P', 'U'], required: true }),
      LENGTH: integer(6, { min: 1, required: true }),
      GSE_OWNER_ID: NAME,
    },
  }),
};
