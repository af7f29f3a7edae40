import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createEncoder, readMessages } from '../../../src/codec/index.js';
import { exampleFiles, load, majorFrame, packet, rowsOf } from './build.js';

const { database } = load(exampleFiles());
const frames = [0, 1, 2, 3].map((major) => majorFrame(1 + (major % 2), major));
const whole = Buffer.concat(frames);

const bitsOf = (bytes) => [...bytes].map((byte) => byte.toString(2).padStart(8, '0')).join('');
const bytesOf = (bits) => Buffer.from(bits.match(/.{1,8}/g).map((byte) => parseInt(byte.padEnd(8, '0'), 2)));
const spliced = (at, removed, added = '') =>
  bytesOf(bitsOf(whole).slice(0, at) + added + bitsOf(whole).slice(at + removed));

/** Each major frame's number, or what is said of the damage. */
async function split(bytes, { size = bytes.length, db = database, skipBytes = 0 } = {}) {
  const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, at) =>
    bytes.subarray(at * size, (at + 1) * size),
  );
  const found = [];
  for await (const frame of readMessages(chunks, db, { framing: { kind: 'tdm' }, skipBytes })) {
    found.push('error' in frame ? frame.error : frame.bytes[5]);
  }
  return found;
}

test.each([0, 1, 3, 7])('frames that start at bit %i are found', async (shift) => {
  expect(await split(spliced(0, 0, '1'.repeat(shift)))).toEqual([0, 1, 2, 3]);
});

test.each([
  [
    'a start in the middle of a major frame',
    spliced(0, 8 * 48),
    ['the counter at byte 0 gives minor frame 2, where 0 is due; 48 bytes are skipped, up to byte 48', 1, 2, 3],
  ],
  [
    'a lost bit',
    spliced(8 * 130, 1),
    [0, 'minor frame 2 has no sync pattern at byte 144; 767 bits are skipped, up to byte 191, bit 7', 2, 3],
  ],
  [
    'an extra byte',
    spliced(8 * 100, 0, '00000000'),
    [0, 'minor frame 1 has no sync pattern at byte 120; 97 bytes are skipped, up to byte 193', 2, 3],
  ],
  [
    'a lost minor frame',
    spliced(8 * 120, 8 * 24),
    [0, 'the counter at byte 120 gives minor frame 2, where 1 is due; 72 bytes are skipped, up to byte 168', 2, 3],
  ],
  [
    'bytes lost from a last minor frame',
    spliced(8 * 180, 16),
    [0, 'the minor frame at byte 168 is cut short; 94 bytes are skipped, up to byte 190', 2, 3],
  ],
  [
    'an early end',
    whole.subarray(0, 380),
    [0, 1, 2, 'the stream ends inside a major frame; 92 bytes are skipped, up to byte 380'],
  ],
  [
    'noise between major frames',
    spliced(8 * 96, 0, '101'),
    [0, expect.stringMatching(/^there is no sync pattern at byte 96, .*3 bits are skipped/), 1, 2, 3],
  ],
])('%s is reported, and the stream is taken up again', async (_, bytes, expected) => {
  expect(await split(bytes)).toEqual(expected);
  expect(await split(bytes, { size: 5 })).toEqual(expected);
});

test('any slip costs two major frames at most, however the stream is cut into chunks', async () => {
  const slip = [fc.nat(8 * 275), fc.nat(100), fc.nat(100), fc.integer({ min: 1, max: 200 })] as const;
  await fc.assert(
    fc.asyncProperty(...slip, async (at, removed, added, size) => {
      const bytes = spliced(at, removed, '1'.repeat(added));
      const found = await split(bytes, { size });
      expect(found).toEqual(await split(bytes));
      expect(found.filter((item) => typeof item === 'number').length).toBeGreaterThanOrEqual(2);
      expect(found).toContain(3);
      if (removed !== added && at > 8) expect(found.some((item) => typeof item === 'string')).toBe(true);
    }),
  );
});

test('a long stream is the same in large chunks, which are read where they lie', async () => {
  // Each copy is 384 bytes and 3 bits, so the frames meet the ends of chunks at many bits.
  const bytes = bytesOf(`${bitsOf(whole)}111`.repeat(80));
  const found = await split(bytes, { size: 9001 });
  expect(found.filter((item) => typeof item === 'number')).toEqual(Array(80).fill([0, 1, 2, 3]).flat());
  expect(found).toEqual(await split(bytes));
});

function edited(change) {
  const rows = rowsOf(exampleFiles());
  change(rows);
  return load(rows).database;
}

test('a counter may count down, and run on through several major frames', async () => {
  const db = edited(({ counter }) => {
    for (const row of counter.filter(({ COUNTER_TYPE }) => COUNTER_TYPE === 'MIN'))
      Object.assign(row, { INIT_VALUE: 32, END_VALUE: 2, DIR: '-', DELTA: 2 });
  });
  const bytes = Buffer.from(whole);
  for (let minor = 0; minor < 16; minor++) bytes[24 * minor + 3] = 32 - 2 * minor;
  expect(await split(bytes.subarray(24), { db })).toEqual([expect.stringContaining('minor frame 1, where 0'), 1, 2, 3]);
});

test('with no counter, the format ID shows where a major frame starts', async () => {
  const db = edited((rows) => (rows.counter = rows.counter.filter(({ COUNTER_TYPE }) => COUNTER_TYPE !== 'MIN')));
  expect(await split(whole.subarray(24), { db })).toEqual([expect.stringContaining('72 bytes are skipped'), 1, 2, 3]);
});

test('minor frames are gathered from the packets that carry them, or from behind a prefix', async () => {
  const db = edited(({ tdmFormat, packetFormat }) => {
    for (const row of tdmFormat) Object.assign(row, { ENCAP_BOUNDARY: 'F', ENCAP_FRAME_PER_PACKET: 2 });
    packetFormat.find(({ PACKET_ID }) => PACKET_ID === 400).LENGTH = 12 + 48;
  });
  const pieces = (size) =>
    Array.from({ length: whole.length / size }, (_, at) => whole.subarray(size * at, size * (at + 1)));
  const packets = pieces(48).map((pair) => packet(400, 60, `000000000100${pair.toString('hex')}`));
  expect(await split(Buffer.concat(packets), { db })).toEqual([0, 1, 2, 3]);
  const prefixed = pieces(24).flatMap((minor) => [Buffer.from('abc'), minor]);
  expect(await split(Buffer.concat(prefixed), { skipBytes: 3 })).toEqual([0, 1, 2, 3]);
});

test('the encoder fills in each sync pattern and count', () => {
  const raw = { TDM_MAJOR: 1, TDM_TIME: 0, BUS_VOLTS: 0, VIBRATION: Array(8).fill(0) };
  expect(Buffer.from(createEncoder(database).encode({ container: 'TDM_ENG_B', raw }))).toEqual(frames[1]);
});

test('a database with no major frame refuses the framing', async () => {
  await expect(split(whole, { db: { ...database, framing: undefined } })).rejects.toThrow('none is defined');
});
