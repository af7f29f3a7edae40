import { describe, expect, test } from 'vitest';
import { encodedRange } from '../../src/adapt/ranges.js';
import { decodeValue } from '../../src/codec/decode/single-value.js';
import { evaluateCurve, polynomial } from '../../src/model/index.js';
import { changes, lowered, read } from '../practices/support.js';
import { excluding, ieee, including, signed, unsigned } from '../support/model.js';
import { commandOf, deliver, packetOf, send, spline, typeOfX } from './targets.js';

const BCD = unsigned(8, { form: 'packedBcd' });
const whole = (encoding, more = {}) => ({ kind: 'integer', encoding, ...more });
const float = (encoding, more = {}) => ({ kind: 'float', encoding, ...more });
const text = (more) => ({ kind: 'string', encoding: { kind: 'string', charset: 'utf-8', ...more } });
const valid = (on, min, max, more = {}) => ({
  validRanges: [{ on, min: including(min), max: including(max), ...more }],
});
const HALVES = { calibrator: { toEng: polynomial([0, 0.5]) } };

test.each([
  ['ieee754', 16, 0x7bffn, 0xfbffn],
  ['ieee754', 32, 0x7f7fffffn, 0xff7fffffn],
  ['milStd1750a', 32, 0x7fffff7fn, 0x8000007fn],
  ['milStd1750a', 48, 0x7fffff7fffffn, 0x8000007f0000n],
  ['ibm', 32, 0x7fffffffn, 0xffffffffn],
  ['vax', 32, 0xff7fffffn, 0xffffffffn],
])('the range of a %s float of %d bits ends at its greatest patterns', (form, sizeInBits, most, least) => {
  const type = float({ kind: 'float', form, sizeInBits });
  expect(encodedRange(type.encoding)).toEqual({ min: decodeValue(type, least), max: decodeValue(type, most) });
});

/** Each with values that its source sends, and values that it refuses. */
const WIDENED = [
  ['packed BCD', whole(BCD), [0, 99], [100, 120]],
  ['BCD', whole(unsigned(16, { form: 'bcd' })), [99], [100]],
  ['sign and magnitude', whole(signed(8, { form: 'signMagnitude' })), [-127, 127], [-128]],
  ["ones' complement", whole(signed(16, { form: 'onesComplement' })), [-32767], [-32768]],
  ['one signed bit', whole(signed(1)), [-1, 0], [-2, 1]],
  ['a half float', float(ieee(16)), [-65504, 65504], [-66000, 66000]],
  ['a 1750A float', float(ieee(32, { form: 'milStd1750a' })), [-(2 ** 127), 1.7e38], [2 ** 127]],
  ['an IBM float', float(ieee(64, { form: 'ibm' })), [7e75], [8e75]],
  ['a VAX float', float(ieee(32, { form: 'vax' })), [-1.7e38], [-1.8e38]],
  ['a range that passes its encoding', whole(BCD, valid('eng', 10, 200)), [10, 99], [9, 100]],
  ['a range with one end', whole(BCD, { validRanges: [{ on: 'raw', min: excluding(4) }] }), [5, 99], [4, 100]],
  ['an excluded end', whole(BCD, valid('eng', 0, 9, { excluded: true })), [10, 99], [9, 100]],
  ['a calibration', float(BCD, HALVES), [0, 49.5], [50]],
  ['a calibration and a range', float(BCD, { ...HALVES, ...valid('eng', 5, 100) }), [5, 49.5], [4.5, 50]],
  [
    'a falling calibration',
    float(BCD, { calibrator: { toRaw: polynomial([50, -1]) }, ...valid('eng', -90, 9) }),
    [-49, 9],
    [-50, 10],
  ],
  ['a length before its text', text({ sizeInBits: 40, lengthPrefixInBits: 8 }), ['abcd'], ['abcde']],
  ['a length and a greatest size', text({ maxSizeInBits: 40, lengthPrefixInBits: 8 }), ['abcd'], ['abcde']],
  ['a length of one byte', text({ maxSizeInBits: 8000, lengthPrefixInBits: 8 }), ['a'.repeat(255)], ['a'.repeat(256)]],
];

describe.each(WIDENED)('an argument with %s', (_what, type, sent, refused) => {
  const source = commandOf({ X: type });
  const accepts = (database) => [...sent, ...refused].filter((value) => send(database, value));

  // A module has no calibrations and no floats, so only a plain integer or text is restricted there.
  test.each(type.kind === 'float' ? ['profile'] : ['profile', 'asn1'])(
    'accepts in %s just what its source sends',
    async (target) => {
      const { database, codes } = await deliver(source, target);
      expect([accepts(source), accepts(database)]).toEqual([sent, sent]);
      expect(codes.filter((code) => code !== 'lower-precision')).toEqual([]);
    },
  );

  test('meets the profile, and returns through its map', async () => {
    const result = await lowered(source);
    expect(await changes(result)).toEqual([]);
    const { database, dems } = await read(result.xml, result.map);
    expect([accepts(database), accepts(dems)]).toEqual([sent, sent]);
  });

  test.each(['itos', 'hosc'])('accepts the same in %s, or is said to be sent as bits', async (target) => {
    const { database, codes } = await deliver(source, target);
    if (!/raw-bits|as-bits|command-lost/.test(codes.join())) expect(accepts(database)).toEqual(sent);
  });
});

test.each([
  [whole(BCD, valid('eng', 10, 20, { excluded: true })), 'more than the raw 0 to 99'],
  [{ kind: 'enumerated', encoding: BCD, states: [{ label: 'FAR', value: 120 }] }, 'FAR, which its source cannot send'],
  [text({ charset: 'ascii', sizeInBits: 32 }), 'characters that ascii does not have'],
  [text({ charset: 'utf-32be', sizeInBits: 64 }), 'longer text than its source can send'],
  [text({ sizeInBits: 32, terminator: '3b' }), 'text that holds its terminator'],
])('the profile says what it cannot refuse: %#', async (type, words) => {
  const { findings } = await lowered(commandOf({ X: type }));
  expect(findings).toMatchObject([{ code: 'lower-range-in-map', message: expect.stringContaining(words) }]);
});

test('the profile does accept text that an ASCII source refuses, since it has only UTF-8 and UTF-16', async () => {
  const source = commandOf({ X: text({ charset: 'ascii', sizeInBits: 32 }) });
  const { database } = await deliver(source, 'profile');
  expect(send(source, 'é')).toBeUndefined();
  expect(send(database, 'é').includes(Buffer.from('c3a9', 'hex'))).toBe(true);
});

test.each([
  ['no range', {}, 255],
  ['a range of counts', valid('raw', 0, 23), 23],
  ['a range that passes its encoding', valid('eng', -5, 1e6), 255],
])('a fitted inverse with %s takes no value beyond its fit', async (_what, more, last) => {
  const toEng = polynomial([0, 1, 0, 0.00001]);
  const source = commandOf({ X: float(unsigned(8), { calibrator: { toEng }, ...more }) });
  const { database } = await deliver(source, 'profile');
  const counts = Array.from({ length: 1000 }, (_, at) => at - 300);
  const sent = counts.map((count) => send(database, evaluateCurve(toEng, count))?.at(-1));
  expect(sent).toEqual(counts.map((count) => (count >= 0 && count <= last ? count : undefined)));
  expect(await changes(await lowered(source))).toEqual([]);
});

describe.each(['itos', 'hosc'])('an argument that %s takes as counts', (target) => {
  // A tent from count 10 to count 50, and x (100 - x), which is 900 or more from 10 to 90.
  test.each([
    [
      "its segments' ends",
      {
        calibrator: {
          toEng: spline([
            [10, 0],
            [30, 9],
            [50, 0],
          ]),
        },
      },
      [10, 50],
    ],
    [
      'its engineering range',
      { calibrator: { toEng: polynomial([0, 100, -1]) }, ...valid('eng', 900, 2500) },
      [10, 90],
    ],
  ])('is held to %s', async (_what, more, [low, high]) => {
    const { database } = await deliver(commandOf({ X: float(unsigned(8), more) }), target);
    expect([low - 1, low, high, high + 1].filter((count) => send(database, count))).toEqual([low, high]);
  });
});

describe.each(['profile', 'asn1'])('a maximum size does not block %s', (target) => {
  const roomy = (bytes, charset = 'utf-8') => text({ charset, terminator: '00', maxSizeInBits: 8 * bytes });
  const sizeOf = ({ encoding }) => encoding.sizeInBits / 8;

  test.each([
    ['no maximum', { X: text({ terminator: '00' }) }, [256]],
    ['a megabyte', { X: roomy(2 ** 20) }, [256]],
    ['two that do not fit together', { X: roomy(40000), Y: roomy(40000), Z: roomy(9) }, [256, 256, 9]],
    ['one that doubles in UTF-16', { X: roomy(40000, 'latin1') }, [512]],
  ])('in arguments: %s', async (_what, types, sizes) => {
    const { database, codes } = await deliver(commandOf(types), target);
    expect(database.commands[0].arguments.map(({ type }) => sizeOf(type))).toEqual(sizes);
    expect(codes).toContain('lower-text-size');
  });

  test.each([
    ['a megabyte', roomy(2 ** 20), {}, 256],
    ['samples that do not fit together', roomy(10000), { repeat: { count: 7 } }, 256],
    ['samples that do', roomy(10000), { repeat: { count: 6 } }, 10000],
  ])('in parameters: %s', async (_what, type, placement, size) => {
    const { database, codes } = await deliver(packetOf(type, placement), target);
    expect([sizeOf(typeOfX(database)), codes.includes('lower-text-size')]).toEqual([size, size === 256]);
  });
});
