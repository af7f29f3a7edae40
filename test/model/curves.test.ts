import { describe, expect, test } from 'vitest';
import { fitPolynomial, fitSegments, invertCurve, sampleCurve } from '../../src/adapt/curves/fit.js';
import { evaluateCurve, polynomial } from '../../src/model/index.js';

const spline = (pairs, more = {}) => ({
  kind: 'spline',
  points: pairs.map(([input, output]) => ({ input, output })),
  ...more,
});
const BYTE = { min: 0, max: 255, whole: true };

describe('evaluation', () => {
  // The worked examples of C3I 3.4.2.4.1 and 3.4.2.4.2.
  const segments = spline([
    [0, 0],
    [2.25, 50],
    [3, 200],
    [5.75, 255],
  ]);

  test('a polynomial', () => {
    expect(evaluateCurve(polynomial([0.5, 1.5, -0.045, 1.25, 0.0025]), 2)).toBeCloseTo(0.5 + 3 - 0.18 + 10 + 0.04, 12);
  });

  test('line segments interpolate, hit their points, and do not extrapolate', () => {
    expect(evaluateCurve(segments, 2.7)).toBeCloseTo(140, 10);
    expect([0, 2.25, 5.75, -0.001, 5.751].map((x) => evaluateCurve(segments, x))).toEqual([
      0,
      50,
      255,
      undefined,
      undefined,
    ]);
  });

  test('extrapolation continues the end segments, and order 0 holds each output', () => {
    const pairs = [
      [0, 0],
      [10, 5],
      [20, 25],
    ];
    expect([-10, 30].map((x) => evaluateCurve(spline(pairs, { extrapolate: true }), x))).toEqual([-5, 45]);
    expect([9, 10, 19, 20].map((x) => evaluateCurve(spline(pairs, { order: 0 }), x))).toEqual([0, 5, 5, 25]);
  });
});

describe('fitting', () => {
  test('recovers a cubic from its points', () => {
    const { curve, worstError } = fitPolynomial(sampleCurve(polynomial([3, -2, 0.5, 0.01]), BYTE), 3);
    [3, -2, 0.5, 0.01].forEach((coefficient, at) => expect(curve.coefficients[at]).toBeCloseTo(coefficient, 7));
    expect(worstError).toBeLessThan(1e-6);
  });

  test('reports the error of the best line through three points', () => {
    // Least squares through (0,0), (1,1), (2,4) is 2x - 1/3, which misses the middle point by 2/3.
    const points = sampleCurve(polynomial([0, 0, 1]), { min: 0, max: 2, whole: true });
    expect(fitPolynomial(points, 1).worstError).toBeCloseTo(2 / 3, 12);
  });

  test('segments go where the error is worst', () => {
    const { curve, worstError } = fitSegments(
      sampleCurve(
        spline([
          [0, 0],
          [100, 50],
          [255, 60],
        ]),
        BYTE,
      ),
      3,
    );
    expect(curve.points.map(({ input }) => input)).toEqual([0, 100, 255]);
    expect(worstError).toBe(0);
  });
});

describe('inverses', () => {
  test('are exact for a line and for falling segments', () => {
    expect(invertCurve(polynomial([-10, 0.5]), BYTE)).toEqual({ curve: polynomial([20, 2]), worstError: 0 });
    expect(
      invertCurve(
        spline([
          [0, 9],
          [5, 1],
        ]),
        BYTE,
      ).curve,
    ).toEqual(
      spline([
        [1, 5],
        [9, 0],
      ]),
    );
  });

  test('a fitted one comes within its stated error at every count', () => {
    const { curve, worstError } = invertCurve(polynomial([1, 0.1, 0.0002]), BYTE);
    const errors = Array.from({ length: 256 }, (_, x) =>
      Math.abs(evaluateCurve(curve, 1 + 0.1 * x + 0.0002 * x * x) - x),
    );
    expect(Math.max(...errors)).toBeCloseTo(worstError, 6);
    expect(worstError).toBeLessThan(0.01);
  });

  test.each([
    polynomial([5]),
    polynomial([0, -200, 1]),
    spline([
      [0, 0],
      [1, 2],
      [2, 2],
    ]),
  ])('none exists for %j', (curve) => {
    expect(invertCurve(curve, BYTE)).toBeUndefined();
  });
});
