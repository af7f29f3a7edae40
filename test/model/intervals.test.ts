import { describe, expect, it } from 'vitest';
import {
  complement,
  contains,
  intersect,
  isEmptyInterval,
  wholeEnd,
  withInclusiveness,
  type Bound,
  type Interval,
  type Numeric,
} from '../../src/model/index.js';

const including = (value: Numeric): Bound => ({ value, inclusive: true });
const excluding = (value: Numeric): Bound => ({ value, inclusive: false });

const BOUNDS = [undefined, ...[-1, -0.5, 0, 1].flatMap((value) => [including(value), excluding(value)])];
const INTERVALS: Interval[] = BOUNDS.flatMap((min) => BOUNDS.map((max) => ({ min, max })));
const VALUES = [-2, -1, -0.75, -0.5, -0.25, 0, 0.5, 1, 2];
const members = (interval: Interval): number[] => VALUES.filter((value) => contains(interval, value));

describe('bounds', () => {
  it('moves a bound by one count, or by one step of a double', () => {
    expect(withInclusiveness(including(10), 'max', false, true)).toEqual(excluding(11));
    expect(withInclusiveness(excluding(-0.5), 'min', true, true)).toEqual(including(0));
    expect(withInclusiveness(including(2 ** 53 - 1), 'max', false, true)).toEqual(excluding(2n ** 53n));
    expect(withInclusiveness(including(1), 'max', false, false)).toEqual(excluding(1 + 2 ** -52));
    expect(withInclusiveness(including(1), 'min', false, false)).toEqual(excluding(1 - 2 ** -53));
    expect(withInclusiveness(including(-Infinity), 'min', false, true)).toBeUndefined();
  });

  it('rounds the ends of an interval inwards', () => {
    expect(wholeEnd({ min: including(2.5) }, 'min')).toBe(3);
    expect(wholeEnd({ min: excluding(2) }, 'min')).toBe(3);
    expect(wholeEnd({ max: including(2) }, 'max')).toBe(2);
    expect(wholeEnd({ max: excluding(2.5) }, 'max')).toBe(2);
    expect(wholeEnd({ max: excluding(2n ** 64n) }, 'max')).toBe(2n ** 64n - 1n);
    expect(wholeEnd({}, 'max')).toBeUndefined();
  });

  it('agrees with membership on complements, intersections and emptiness', () => {
    for (const interval of INTERVALS) {
      const inside = members(interval);
      expect(isEmptyInterval(interval)).toBe(inside.length === 0);
      expect(new Set(complement(interval).flatMap(members))).toEqual(
        new Set(VALUES.filter((v) => !inside.includes(v))),
      );
      const wrong = INTERVALS.filter(
        (other) => String(members(intersect(interval, other))) !== String(inside.filter((v) => contains(other, v))),
      );
      expect(wrong).toEqual([]);
    }
  });
});
