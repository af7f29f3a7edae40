import { describe, expect, test } from 'vitest';
import { expandFormula } from '../../src/adapt/curves/formulas.js';
import { polynomial } from '../../src/model/index.js';
import { equals, excluding, ieee, including, integer, unsigned } from '../support/model.js';
import { commandOf, decodeCounts, deliver, formula, packetOf, send, typeOfX } from './targets.js';

const calibrated = (calibrator, more = {}) => ({ kind: 'float', encoding: unsigned(16), calibrator, ...more });

test.each([
  ['x', [0, 1]],
  ['x 0.001 *', [0, 0.001]],
  ['10 x - 4 /', [2.5, -0.25]],
  ['x 1 + 3 ^', [1, 3, 3, 1]],
  ['2 x 1 - y^x', [1, -2, 1]],
  ['x 0 ^', [1]],
  ['x 100 log 2 3 ^ max *', [0, 8]],
  ['x dup * 3 swap -', [3, 0, -1]],
  ['x 2 over * +', [0, 3]],
  ['x 9 drop', [0, 1]],
  ['x x - 2 + x swap /', [0, 0.5]],
])('%s is a polynomial', (text, coefficients) => {
  expect(expandFormula(formula(text))).toEqual(polynomial(coefficients));
});

test.each([
  '1 x /',
  'x 0 /',
  'x 0.5 ^',
  'x -1 ^',
  '2 x ^',
  'x 1e9 ^',
  'x abs',
  'x 2 div',
  'x 2 %',
  'x +',
  'x x',
  'x swap',
  'x 1 ?',
])('%s is none', (text) => expect(expandFormula(formula(text))).toBeUndefined());

test('a formula that reads another parameter is no polynomial', () => {
  const { steps } = formula('x *');
  const operand = { kind: 'operand', operand: { name: 'GAIN', on: 'eng' } };
  expect(expandFormula({ kind: 'math', steps: [operand, ...steps] })).toBeUndefined();
});

describe.each(['profile', 'itos', 'hosc', 'tmddat'])('a formula written to %s', (target) => {
  const alarm = { triggerCount: 1, ranges: [{ level: 'warning', when: 'outside', max: excluding(30.1) }] };
  test.each([
    ['to engineering values', { toEng: formula('x 4 / 5 +') }],
    ['to raw values', { toRaw: formula('x 5 - 4 *') }],
  ])('%s keeps its values and its limits', async (_what, calibrator) => {
    const { database, codes } = await deliver(packetOf(calibrated(calibrator, { alarm })), target);
    expect(decodeCounts(database, [0, 100, 65535]).map(({ eng }) => eng.X)).toEqual([5, 30, 16388.75]);
    expect(typeOfX(database).alarm.ranges[0].max.value).toBe(30.1);
    expect(codes.join()).not.toMatch(/lost|in-map|approximated/);
  });

  test.each([
    ['x 30000.1 - 5 ^', unsigned(16)],
    // These two are exact at their roots, and far off one count away.
    ['x 32768 - 4 ^', unsigned(16)],
    ['x 1e9 - 2 ^', unsigned(32)],
    ['x 1e9 - 2 ^', ieee(64)],
  ])('says when multiplying out %s loses digits', async (text, encoding) => {
    const { warnings } = await deliver(packetOf(calibrated({ toEng: formula(text) }, { encoding })), target);
    expect(warnings.map(({ message }) => message).join()).toContain('its formula is multiplied out');
  });

  // 33 / 10 is 3.3, but 33 * 0.1 is the next double up.
  test.each([
    [{ max: including(3.3) }, [false, false, true]],
    [{ max: excluding(3.3) }, [false, true, true]],
    [{ min: including(3.3) }, [true, false, false]],
    [{ min: excluding(3.3) }, [true, true, false]],
  ])('keeps a count on its side of the limit %j', async (bounds, expected) => {
    const onLimit = { triggerCount: 1, ranges: [{ level: 'warning', when: 'outside', ...bounds }] };
    const source = packetOf(calibrated({ toEng: formula('x 10 /') }, { alarm: onLimit }));
    const { database, warnings } = await deliver(source, target);
    // ITOS raises an alarm at the second sample.
    const raised = [32, 33, 34].map((count) => !!decodeCounts(database, [count, count])[1].alarms?.X);
    const isRounded = warnings.some(({ message }) => /3.3000000000000003 is (rounded to|written as) 3.3/.test(message));
    if (isRounded) expect(['hosc', 'tmddat']).toContain(target);
    else expect(raised).toEqual(expected);
  });
});

test('HOSC keeps the formula of a context', async () => {
  const contextCalibrators = [{ when: equals('MODE', 1), use: { toEng: formula('x dup *') } }];
  const source = packetOf(calibrated({ toEng: formula('x 2 *') }, { contextCalibrators }), {}, { MODE: integer(8) });
  const type = typeOfX((await deliver(source, 'hosc')).database);
  const curves = [type.calibrator, type.contextCalibrators[0].use].map(({ toEng }) => toEng.coefficients);
  expect(curves).toEqual([
    [0, 2],
    [0, 0, 1],
  ]);
});

describe.each([{ toRaw: formula('x 5 - 4 *') }, { toEng: formula('x 4 / 5 +') }])('an argument %#', (calibrator) => {
  const source = commandOf({ X: calibrated(calibrator, { validRanges: [{ on: 'eng', max: including(30) }] }) });

  test.each(['profile', 'hosc'])('keeps its formula and its range in %s', async (target) => {
    const { database, codes } = await deliver(source, target);
    expect([send(database, 30).subarray(-2).readUInt16BE(), send(database, 31), codes]).toEqual([100, undefined, []]);
  });

  test('keeps its range in ITOS, as counts', async () => {
    const { database } = await deliver(source, 'itos');
    expect([100, 101].map((count) => !!send(database, count))).toEqual([true, false]);
  });
});
