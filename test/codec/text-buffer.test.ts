import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeToJsonLines } from '../../src/codec/index.js';
import { phraseOf, TextBuffer } from '../../src/codec/output/text-buffer.js';
import { at, bytes, collect, field, int, is, oneMessage, raw, states } from './build.js';

const out = new TextBuffer();
const taken = () => Buffer.from(out.take()).toString();
const differing = (values) => values.filter((value) => (out.number(value), taken()) !== String(value));

function neighbours(value, reach) {
  const [bits] = new BigInt64Array(Float64Array.of(value).buffer);
  const near = BigInt64Array.from({ length: 2 * reach + 1 }, (_, step) => bits + BigInt(step - reach));
  return [...new Float64Array(near.buffer)];
}

test('numbers are written as String gives them, around every power of two and of ten', () => {
  const powers = Array.from({ length: 80 }, (_, step) => [2 ** (step - 20), Number(`1e${step - 30}`)]).flat();
  const special = [0, -0, -1, 2 ** 32 - 1, -(2 ** 31), 5e-324, NaN, -Infinity, 0.1 + 0.2];
  expect(differing([...special, ...powers.flatMap((power) => neighbours(power, 20))])).toEqual([]);
});

test('so are doubles, singles, short decimals, and the halves that tie for a last digit', () => {
  const word = fc.noBias(fc.nat(2 ** 31 - 1));
  const samples = fc.sample(fc.tuple(word, word, word), 20_000);
  const values = samples.flatMap(([high, low, choice]) => {
    const value = (choice % 2 ? -1 : 1) * (1 + high / 2 ** 31 + low / 2 ** 62) * 2 ** ((choice % 49) - 15);
    const grid = 2 ** (low % 40);
    return [value, Math.fround(value), Number(value.toPrecision(1 + (low % 16))), Math.round(value * grid) / grid];
  });
  expect(differing([-785.88641357421875, ...values])).toEqual([]);
});

test('text, phrases and repeats join as strings do', () => {
  const text = fc.oneof(fc.string({ maxLength: 100, size: 'max' }), fc.string({ unit: 'grapheme' }));
  fc.assert(
    fc.property(fc.array(fc.tuple(text, text, fc.nat(100))), (parts) => {
      const buffer = new TextBuffer();
      for (const [first, second, count] of parts) {
        const start = buffer.length;
        buffer.text(first);
        buffer.phrase(phraseOf(second));
        buffer.repeat(start, buffer.length);
        buffer.fill(0x2c, count);
      }
      const expected = parts.map(([first, second, count]) => (first + second).repeat(2) + ','.repeat(count));
      expect(Buffer.from(buffer.take()).toString()).toBe(expected.join(''));
    }),
  );
});

test("the pieces of a stream are the caller's to keep", async () => {
  const pieces = await collect(decodeToJsonLines([bytes('01'), bytes('02')], oneMessage({ A: int(8) })));
  expect(pieces.map((piece) => JSON.parse(piece).raw.A)).toEqual([1, 2]);
});

test('a line is whole when its first value is absent, or all of them are', async () => {
  const when = (least) => ({ condition: is(raw('N'), '>=', least) });
  const db = oneMessage({ A: states(8, 'ÉTEINT'), B: int(8), N: int(8) }, [
    field('A', { ...at(8), ...when(2) }),
    field('B', { ...at(16), ...when(1) }),
    field('N', at(0)),
  ]);
  const options = { framing: { kind: 'fixed', sizeInBytes: 3 }, select: ['A', 'B'] };
  const lines = await collect(decodeToJsonLines([bytes('000007 010007 020007')], db, options));
  expect(lines.join('').split('\n')).toEqual([
    '{"index":0,"container":"M","raw":{},"eng":{},"alarms":{}}',
    '{"index":1,"container":"M","raw":{"B":7},"eng":{"B":7},"alarms":{}}',
    '{"index":2,"container":"M","raw":{"A":0,"B":7},"eng":{"A":"ÉTEINT","B":7},"alarms":{}}',
    '',
  ]);
});
