import { expect, test } from 'vitest';
import { countMilliseconds } from '../../src/c3i/calendar.js';

test.each([
  // One tick of a 16-bit fraction.
  ['1970-01-01T00:00:01.0000152587890625Z', 1000],
  ['1970-01-01T00:00:01.0123456789012Z', 1012],
  ['1970-01-01T01:00:01.5+01:00', 1500],
])('%s is %d ms', (instant, expected) => expect(countMilliseconds(instant)).toBe(expected));
