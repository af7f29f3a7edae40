import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { reportLosses } from '../../../src/adapt/losses.js';
import { createDecoder } from '../../../src/codec/index.js';
import { readDelivery, writeDelivery } from '../../../src/formats/hosc/delivery/index.js';
import { format } from '../../../src/formats/hosc/index.js';
import { checkDelivery } from '../../../src/formats/hosc/rules/check-delivery.js';
import { TELEMETRY_TABLES } from '../../../src/formats/hosc/telemetry/facts.js';
import { Diagnostics } from '../../../src/model/index.js';
import { ROOT, inputFile, textOf } from '../../support/files.js';

export const EXAMPLE = join(ROOT, 'examples/hosc');

export const exampleFiles = () =>
  readdirSync(EXAMPLE).map((name) => inputFile(name, readFileSync(join(EXAMPLE, name))));

const asInputs = (outputs) => outputs.map((file) => inputFile(file.name, textOf(file)));

export const filesOf = (delivery) => asInputs(writeDelivery(delivery, new Diagnostics()));

export const codesOf = ({ items }) => items.filter(({ severity }) => severity !== 'note').map(({ code }) => code);

/** Reads rows, or files, as a user's delivery. */
export function load(source) {
  const diagnostics = new Diagnostics();
  const database = format.read(Array.isArray(source) ? source : filesOf(source), diagnostics);
  const typeOf = (name) => database.parameters.find((parameter) => parameter.name === name).type;
  return { database, diagnostics, typeOf, decoder: createDecoder(database) };
}

/** The telemetry rows of some files, in an order of their own. */
export function rowsOf(files) {
  const delivery = readDelivery(files, new Diagnostics());
  const tables = TELEMETRY_TABLES.filter((table) => delivery[table]?.length);
  const texts = (table) => delivery[table].map(({ origin, ...cells }) => JSON.stringify(cells)).sort();
  return Object.fromEntries(tables.map((table) => [table, texts(table).map((text) => JSON.parse(text))]));
}

/** Writes a database, and validates what was written. */
export function write(database) {
  const diagnostics = new Diagnostics();
  reportLosses(database, format.account, diagnostics);
  const files = asInputs(format.write(database, diagnostics));
  const validation = new Diagnostics({ validating: true });
  checkDelivery(readDelivery(files, validation), validation);
  const breaches = validation.items.filter(({ severity }) => severity === 'error').map(({ message }) => message);
  const said = (code) => diagnostics.items.filter((item) => item.code === code).map(({ message }) => message);
  return { files, rows: rowsOf(files), diagnostics, breaches, said };
}

/** Sets bits, most significant first, without the help of the codec. */
export function put(bytes, offset, size, value) {
  for (let bit = 0; bit < size; bit++) {
    const [at, mask] = [(offset + bit) >> 3, 0x80 >> ((offset + bit) & 7)];
    bytes[at] = (BigInt(value) >> BigInt(size - 1 - bit)) & 1n ? bytes[at] | mask : bytes[at] & ~mask;
  }
  return bytes;
}

/** A CCSDS packet with `data` after its primary header. */
export function packet(apid, length, data = '') {
  const bytes = Buffer.alloc(length);
  bytes.writeUInt16BE(apid);
  bytes.writeUInt16BE(0xc000, 2);
  bytes.writeUInt16BE(length - 7, 4);
  bytes.write(data.replaceAll(' ', ''), 6, 'hex');
  return bytes;
}

export const measurement = (MSID, DATA_TYPE, TOTAL_LENGTH, more = {}) => ({
  MSID,
  TECHNICAL_NAME: MSID,
  DATA_TYPE,
  TOTAL_LENGTH,
  OWNER_ID: 'OPS',
  ...more,
});

export const stream = (STREAM_NUMBER, STREAM_TYPE, STREAM_ID, more = {}) => ({
  STREAM_NUMBER,
  STREAM_TYPE,
  STREAM_ID,
  STREAM_FORMAT_ID: 'A',
  STREAM_OWNER_ID: 'OPS',
  ...more,
});

/**
 * A delivery with one packet, of APID 5. Each field is a measurement's row with its START_WORD, and any other cells of
 * its sampling and its location. The rows of `more` are added to the tables.
 */
export function delivery(LENGTH, fields, more = {}) {
  const all = [measurement('APID', 'IUNS', 11, { START_WORD: 1, START_BIT: 5 }), ...fields];
  const placed = all.filter((field) => field.START_WORD).map((field) => ({ STREAM_NUMBER: 1, ...field }));
  const key = { PACKET_ID: 5, PROTOCOL: 'C' };
  const tables = {
    owner: [{ OWNER_ID: 'OPS' }],
    packet: [{ ...key, PACKET_ID_MSID: 'APID', FORMAT_ID_MSID: 'APID', TIME_MSID: 'APID' }],
    packetFormat: [{ ...key, PACKET_FORMAT_ID: 'A', FORMAT: '0005', LENGTH, UPDATE_CYCLE: 1, DATA_CYCLE: 1 }],
    streamId: [stream(1, 'P', '5', { PROTOCOL: 'C' })],
    measurement: [...new Map(all.map((field) => [field.MSID, field])).values()],
    msidSampling: placed.map((field) => ({ SAMPLE_RATE: 1, ...field })),
    msidLocation: placed.map((field) => ({ LENGTH: field.TOTAL_LENGTH, ...field })),
  };
  for (const [table, rows] of Object.entries(more)) tables[table] = [...(tables[table] ?? []), ...rows];
  return tables;
}

export const states = (MSID, labels, CALIBRATION_SET_NUM = 1) =>
  labels.map((STATE_CODE, at) => ({
    MSID,
    CALIBRATION_SET_NUM,
    SEQUENCE_NUM: at + 1,
    LOW_RAW_COUNT: at,
    HIGH_RAW_COUNT: at,
    STATE_CODE,
  }));

export const discrete = (MSID, START_WORD, more = {}) =>
  measurement(MSID, 'IDIS', 8, { START_WORD, CALIBRATION_TYPE: 'SC', CALIBRATION_DEFAULT_SET_NUM: 1, ...more });

/** A repeatable stream of bytes. */
export function randomBytes(seed) {
  let state = seed;
  const next = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) >>> 24;
  return (length) => Buffer.from(Array.from({ length }, next));
}

/** A major frame of the example's TDM stream: 4 minor frames of 12 words. */
export function majorFrame(formatId, major, bytes = Buffer.alloc(96)) {
  for (let minor = 0; minor < 4; minor++) bytes.set([0xfa, 0xf3, 0x20, minor], 24 * minor);
  bytes.set([formatId, major], 4);
  return bytes;
}
