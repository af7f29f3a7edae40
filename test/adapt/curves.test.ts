import { describe, expect, test } from 'vitest';
import { findFittingDomains } from '../../src/adapt/ranges.js';
import { evaluateCurve, polynomial } from '../../src/model/index.js';
import { equals, excluding, ieee, including, integer, unsigned } from '../support/model.js';
import { commandOf, decodeCounts, deliver, packetOf, send, spline, typeOfX } from './targets.js';

const TELEMETRY = ['profile', 'itos', 'hosc', 'tmddat'];
/** x + 1e-21 x^10, which is 50.0001 at 50, 100.1 at 100 and 1.5e27 at 65,535. */
const STEEP = polynomial([0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 1e-21]);
const calibrated = (toEng, more = {}) => ({ kind: 'float', encoding: unsigned(16), calibrator: { toEng }, ...more });
const range = (on, min, max, more = {}) => ({ on, min: including(min), max: including(max), ...more });
const statedError = ({ warnings }) =>
  Number(warnings.map(({ message }) => /worst error of (\S+)/.exec(message)?.[1]).find(Boolean));

describe('the fitting range', () => {
  const DOUBLE = polynomial([0, 2]);
  const byte = (...validRanges) => ({ encoding: unsigned(8), validRanges });
  const float = (...validRanges) => ({ encoding: ieee(32), validRanges });
  test.each([
    ['the encoding', { encoding: unsigned(8) }, DOUBLE, [0, 255]],
    ['three BCD digits', { encoding: unsigned(12, { form: 'packedBcd' }) }, DOUBLE, [0, 999]],
    [
      'entries',
      { encoding: unsigned(16), sentAs: [unsigned(8), unsigned(4, { form: 'signMagnitude' })] },
      DOUBLE,
      [-7, 255],
    ],
    ['a range past the encoding', byte(range('raw', -5, 1000)), DOUBLE, [0, 255]],
    ['excluded ends', byte({ on: 'raw', min: excluding(3), max: excluding(9) }), DOUBLE, [4, 8]],
    ['one engineering end', byte({ on: 'eng', max: including(100) }), DOUBLE, [0, 50]],
    ['a falling curve', byte({ on: 'eng', max: including(80) }), polynomial([100, -2]), [10, 255]],
    ['several ranges', byte(range('raw', 200, 210), range('eng', 0, 20)), DOUBLE, [0, 10, 200, 210]],
    ['ranges that meet', byte(range('raw', 1, 4), range('raw', 5, 9)), DOUBLE, [1, 9]],
    ['an excluded range', byte(range('raw', 10, 19, { excluded: true })), DOUBLE, [0, 9, 20, 255]],
    // (x - 100)^2 is from 100 to 400 where x is 10 to 20 away from 100.
    ['a curve that turns', byte(range('eng', 100, 400)), polynomial([10000, -200, 1]), [80, 90, 110, 120]],
    ['a range that nothing meets', byte(range('raw', 300, 400)), DOUBLE, [0, 255]],
    [
      "a spline's ends",
      byte(range('raw', 0, 50)),
      spline([
        [20, 0],
        [90, 1],
      ]),
      [20, 50],
    ],
    ['a float', { encoding: ieee(32) }, DOUBLE, [-1000, 1000]],
    ['a float with an engineering range', float(range('eng', -1, 9000)), DOUBLE, [-0.5, 4500]],
    ['a float with one end', float({ on: 'raw', min: including(5000) }), DOUBLE, [5000, 10000]],
  ])('honours %s', (_what, value, curve, ends) => {
    expect(findFittingDomains(value, 'raw', curve).flatMap(({ min, max }) => [min, max])).toEqual(ends);
  });

  test('of a curve to raw is the values that the encoding can send', () => {
    // 10 (x - 273) is 0 at 273 and 255 at 298.5.
    const domains = findFittingDomains({ encoding: unsigned(8) }, 'eng', polynomial([-2730, 10]));
    expect(domains).toEqual([{ min: 273, max: 298.5, whole: false }]);
  });
});

describe.each(TELEMETRY)('a curve written to %s', (target) => {
  test.each([
    ['a raw range', { validRanges: [range('raw', 0, 100)] }],
    ['an engineering range', { validRanges: [range('eng', 0, 100)] }],
    ['one excluded end', { validRanges: [{ on: 'eng', max: excluding(100) }] }],
    ['several ranges', { validRanges: [range('raw', 0, 20), range('raw', 40, 100)] }],
    ['an excluded range', { validRanges: [{ on: 'raw', min: including(101), excluded: true }] }],
    ['a float with a range', { encoding: ieee(32), validRanges: [range('raw', 0, 100)] }],
    ["its entry's encoding", {}, { encoding: unsigned(6) }],
  ])('is fitted over %s', async (_what, more, placement = {}) => {
    const delivered = await deliver(packetOf(calibrated(STEEP, more), placement), target);
    const error = Math.abs(evaluateCurve(typeOfX(delivered.database).calibrator.toEng, 50) - 50.00009765625);
    expect(error).toBeLessThanOrEqual(1.01 * statedError(delivered));
    expect(statedError(delivered)).toBeLessThan(0.01);
  });

  const counts = Array.from({ length: 4096 }, (_, count) => count);
  test.each([
    ['degree 10', polynomial([3, 0.5, 0, 0, 0, 0, 0, 0, 0, 0, 1e-33])],
    ['120 points', spline(Array.from({ length: 120 }, (_, at) => [33 * at + 0.5, Math.sqrt(at)]))],
    [
      '60 steps',
      spline(
        Array.from({ length: 60 }, (_, at) => [67 * at, at * at]),
        { order: 0 },
      ),
    ],
  ])('states the true worst error of %s, as it is read back', async (_what, curve) => {
    const delivered = await deliver(packetOf(calibrated(curve, { encoding: unsigned(12) })), target);
    const written = typeOfX(delivered.database).calibrator.toEng;
    const errors = counts.map((count) => Math.abs(evaluateCurve(written, count) - evaluateCurve(curve, count)) || 0);
    expect(statedError(delivered)).toBe(Number(Math.max(...errors).toPrecision(3)));
  });

  test('is worked out from a curve to raw', async () => {
    // Raw is eng + eng^3, so count 130 is 5.
    const type = { kind: 'float', encoding: unsigned(8), calibrator: { toRaw: polynomial([0, 1, 0, 1]) } };
    const { database, codes } = await deliver(packetOf({ ...type, validRanges: [range('eng', 4, 6)] }), target);
    expect(decodeCounts(database, [130])[0].eng.X).toBeCloseTo(5, 3);
    expect(codes.join()).toMatch(/approximated|inverse-inexact/);
  });
});

describe('HOSC', () => {
  test('states what a rounded coefficient does to the value', async () => {
    // 16 characters hold .333333333333333, which is 3.3e-16 short, and the greatest count is 2^32 - 1.
    const delivered = await deliver(packetOf(calibrated(polynomial([0, 1 / 3]), { encoding: unsigned(32) })), 'hosc');
    expect(delivered.codes).toEqual(['hosc-number-rounded']);
    expect(statedError(delivered)).toBeCloseTo(1.43e-6, 6);
  });

  test.each([
    [1e12, []],
    [1e13, ['hosc-alarm-changed']],
  ])('says when 255 counts of %d pass the limit that stands for none', async (slope, codes) => {
    const alarm = { triggerCount: 1, ranges: [{ level: 'warning', when: 'outside', max: excluding(5) }] };
    const more = {
      encoding: unsigned(8),
      alarm,
      contextAlarms: [{ when: equals('MODE', 1), use: { triggerCount: 1 } }],
    };
    const source = packetOf(calibrated(polynomial([0, slope]), more), {}, { MODE: integer(8) });
    expect(new Set((await deliver(source, 'hosc')).codes)).toEqual(new Set(codes));
  });

  test.each([
    [undefined, []],
    [[range('raw', 0, 9000)], ['hosc-decalibration-approximated']],
  ])('speaks of a rounded command only where it may move an end: %#', async (validRanges, codes) => {
    // Count 9,000 is 3, which the 16 characters of 3.33333333333E-4 put just past the range.
    const source = commandOf({ X: calibrated(polynomial([0, 1 / 3000]), { validRanges }) });
    expect((await deliver(source, 'hosc')).codes).toEqual(codes);
  });

  test('says that a point of 1e16 is clamped, and by how much', async () => {
    const delivered = await deliver(
      packetOf(
        calibrated(
          spline([
            [0, 0],
            [255, 1e16],
          ]),
        ),
      ),
      'hosc',
    );
    expect([delivered.codes, statedError(delivered)]).toEqual([['hosc-number-rounded', 'hosc-number-clamped'], 9e15]);
  });
});

describe.each(['profile', 'hosc'])('a command written to %s', (target) => {
  // 100 lies between counts 99 and 100, and is nearer to 100. But that count means 100.1, which is past a limit of 100.
  test.each([
    [range('raw', 0, 100), 100],
    [range('eng', 0, 100), 99],
  ])('is fitted over the range %j', async (valid, last) => {
    const { database } = await deliver(commandOf({ X: calibrated(STEEP, { validRanges: [valid] }) }), target);
    const sent = [0, 50, 100, 102].map((value) => send(database, value)?.subarray(-2).readUInt16BE());
    expect(sent).toEqual([0, 50, last, undefined]);
  });
});

test.each(['profile', 'tmddat'])("%s extends a float's segments over its valid range", async (target) => {
  const toEng = spline(
    [
      [0, 0],
      [10, 20],
    ],
    { extrapolate: true },
  );
  const source = packetOf(calibrated(toEng, { encoding: ieee(32), validRanges: [range('raw', 0, 2000)] }));
  const { calibrator } = typeOfX((await deliver(source, target)).database);
  expect([-500, 1500].map((raw) => evaluateCurve(calibrator.toEng, raw))).toEqual([-1000, 3000]);
});
