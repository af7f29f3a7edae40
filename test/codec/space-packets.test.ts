import { describe, expect, test } from 'vitest';
import { withComputedPacketLengths } from '../../src/codec/framing/packet-header.js';
import { buildCommands, createEncoder } from '../../src/codec/index.js';
import { argument, binary, dynamic, fixed, hex, int, ofArgument, oneCommand, oneMessage, send } from './build.js';

const initially = (type, initialValue) => ({ ...type, initialValue });
const build = (db, values) => {
  const [{ bytes, warnings = [] }] = buildCommands(db, 'C', values);
  return { sent: hex(bytes), said: warnings.map(({ code, message }) => `${code}: ${message}`).join() };
};
const encode = (db, eng) => {
  const said = [];
  const sent = hex(createEncoder(db).encode({ container: 'M', eng }, ({ code }) => said.push(code)));
  return { sent, said };
};

describe('fields that only have the widths of a primary header', () => {
  const types = { UNIT: int(5), REGISTER: int(11), MASK: int(16), GAIN: initially(int(16), 500) };
  const values = { UNIT: 1, REGISTER: 1, MASK: 2 };

  test('keep their defaults and their size in a command', () => {
    expect(build(oneCommand(types), values)).toEqual({ sent: '0801000201f4', said: '' });
    expect(send(oneCommand({ ...types, MORE: int(8) }), { ...values, MORE: 9 })).toBe('0801000201f409');
  });

  test('get no length in place of an argument that is left out', () => {
    const db = oneCommand({ ...types, GAIN: int(16), MORE: int(8) });
    expect(() => send(db, { ...values, MORE: 9 })).toThrow('no value is given for GAIN');
  });

  test('keep their defaults and their size in telemetry', () => {
    expect(encode(oneMessage(types), values)).toEqual({ sent: '0801000201f4', said: [] });
    const longer = encode(oneMessage({ ...types, MORE: int(8) }), { ...values, GAIN: 7, MORE: 9 });
    expect(longer).toEqual({ sent: '08010002000709', said: ['encode-length-differs'] });
  });

  test('are filled in telemetry only with a warning', () => {
    const db = oneMessage({ ...types, GAIN: int(16), MORE: int(16) });
    expect(encode(db, { ...values, MORE: 9 })).toEqual({ sent: '0801000200010009', said: ['encode-framing-assumed'] });
  });
});

// CCSDS 133.0-B: the length is the count of data bytes, less one.
describe('a primary header', () => {
  const header = (length) => ({ ID: int(5), APID: int(11), FLAGS: int(2), COUNT: int(14), LEN: length, DATA: int(32) });
  const values = { ID: 2, APID: 101, FLAGS: 3, COUNT: 0, DATA: 1 };

  test('has its length filled where nothing gives one', () => {
    expect(build(oneCommand(header(int(16))), values)).toEqual({ sent: '1065c000000300000001', said: '' });
  });

  test('keeps a default length, and says what it should be', () => {
    const { sent, said } = build(oneCommand(header(initially(int(16), 9))), values);
    expect(sent).toBe('1065c000000900000001');
    expect(said).toMatch(/^encode-length-differs: .*give LEN=3/);
  });

  test("overrules telemetry's default length", () => {
    const db = oneMessage(header(initially(int(16), 9)));
    expect(encode(db, values)).toEqual({ sent: '1065c000000300000001', said: [] });
    expect(encode({ ...db, framing: { kind: 'ccsds' } }, values)).toEqual({ sent: '1065c000000300000001', said: [] });
  });
});

describe('a trailer that a packet places from its end', () => {
  const header = [fixed(16, 0x1806), fixed(16, 0xc000), fixed(16, 2), argument('A')];
  const fromEnd = (offset) => argument('B', { position: { from: 'containerEnd', offset } });
  const types = { A: int(8), B: int(8), C: int(8) };
  const values = { A: 1, B: 2, C: 3 };

  test('may go on in the entries that follow it', () => {
    const db = oneCommand(types, [...header, fromEnd(8), argument('C')]);
    expect(build(db, values)).toEqual({ sent: '1806c0000002010203', said: '' });
  });

  test('is refused, by name, where they would pass the end', () => {
    const db = oneCommand(types, [...header, fromEnd(0), argument('C')]);
    expect(() => build(db, values)).toThrow('its definition places C past its end');
  });
});

describe('a length that is a fixed zero', () => {
  const types = { N: int(8), DATA: binary(dynamic(ofArgument('N'), 8)) };
  const withHeader = (...header) => oneCommand(types, [...header, fixed(16, 0), argument('N'), argument('DATA')]);

  test.each([
    ['fields of its own', [fixed(5, 2), fixed(11, 101), fixed(2, 3), fixed(14, 0)], '1065c000'],
    ['three words', [fixed(16, 0x1806), fixed(16, 0xc000)], '1806c000'],
    ['three words and no flags', [fixed(16, 0x1806), fixed(16, 0)], '18060000'],
  ])('is reported, or else computed, in a header of %s', (_, header, start) => {
    const db = withHeader(...header);
    const { sent, said } = build(db, { DATA: 'aabb' });
    expect(sent).toBe(`${start}000002aabb`);
    expect(said).toMatch(/^encode-length-differs: .*should have 2.*--from-dialect yamcs/);
    expect(build(withComputedPacketLengths(db), { DATA: 'aabb' })).toEqual({ sent: `${start}000202aabb`, said: '' });
  });

  test('is right for one byte of data', () => {
    expect(build(withHeader(fixed(16, 0x1806), fixed(16, 0xc000)), { DATA: '' }).said).toBe('');
  });

  test.each([
    [0xeb90, 0xc000],
    [0x0001, 0x0002],
  ])('is left alone after the words %i and %i, which are no header', (first, second) => {
    const db = withHeader(fixed(16, first), fixed(16, second));
    expect(withComputedPacketLengths(db)).toBe(db);
    expect(build(db, { DATA: 'aabb' }).said).toBe('');
  });
});
