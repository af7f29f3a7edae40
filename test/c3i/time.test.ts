import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseTime, timeFormatter } from '../../src/c3i/time.js';
import type { TimeType } from '../../src/model/data-type.js';

const formatTime = (type, raw) => timeFormatter(type)?.(raw);
const time = (epoch, more = {}): TimeType => ({ kind: 'absoluteTime', epoch, scale: 1, ...more });
const fine = (sizeInBits, ticksPerSecond) => ({ fine: { sizeInBits, ticksPerSecond } });
const float = { encoding: { kind: 'float', form: 'ieee754', sizeInBits: 64 } };

describe('time parameters', () => {
  it.each([
    [time('UNIX'), 0, '1970-01-01T00:00:00Z'],
    [time('UNIX'), -1, '1969-12-31T23:59:59Z'],
    [time('UNIX'), 1_483_228_800, '2017-01-01T00:00:00Z'],
    [time('TAI'), 0, '1958-01-01T00:00:00Z'],
    [time('GPS'), 0, '1980-01-06T00:00:00Z'],
    // GPS week 1930 began on 2017-01-01, when GPS time moved from 17 to 18 s ahead of UTC.
    [time('GPS'), 1930 * 604_800 + 16, '2016-12-31T23:59:59Z'],
    [time('GPS'), 1930 * 604_800 + 17, '2016-12-31T23:59:60Z'],
    [time('GPS'), 1930 * 604_800 + 18, '2017-01-01T00:00:00Z'],
    [time('1980-01-06'), 1930 * 604_800, '2017-01-01T00:00:00Z'],
    // Noon TT, less 32.184 s to TAI and 32 s to UTC.
    [time('J2000'), 0, '2000-01-01T11:58:55.816Z'],
    [time('2001-01-01T01:00:00+01:00', { scale: 0.001, offset: 0.5 }), 1001, '2001-01-01T00:00:01.501Z'],
    [time('UNIX', { scale: 1e-9 }), 1_483_228_800_000_000_001n, '2017-01-01T00:00:00.000000001Z'],
    [time('UNIX', { scale: 2 ** -32 }), 1, '1970-01-01T00:00:00.00000000023283064365386962890625Z'],
    [time('UNIX', { scale: 1 / 3 }), 4, '1970-01-01T00:00:01.333Z'],
    [time('UNIX', fine(16, 65_536)), 0x1_8001, '1970-01-01T00:00:01.5000152587890625Z'],
    [time('1958-01-01', { scale: 86_400, ...fine(32, 1000) }), 2 ** 32 + 1500, '1958-01-02T00:00:01.5Z'],
    [time('UNIX', float), 1_483_228_800.1, '2017-01-01T00:00:00.1Z'],
  ])('shows and reads case %#', (type, raw, text) => {
    expect(formatTime(type, raw)).toBe(text);
    expect(parseTime(type, text)).toBe(raw);
  });

  it.each([
    [time(undefined), 0],
    [time('launch'), 0],
    [time('UNIX', { kind: 'relativeTime' }), 0],
    [time('UNIX', { scale: 0 }), 0],
    [time('UNIX'), 2n ** 64n - 1n],
    [time('TAI', float), 1e308],
    [time('UNIX', float), NaN],
    [time('UNIX', fine(10, 1000)), 1000],
  ])('has no date for case %#', (type, raw) => expect(formatTime(type, raw)).toBeUndefined());

  it('rounds to the nearest count, halves away from zero', () => {
    expect(parseTime(time('UNIX'), '1970-001T00:00:00.5')).toBe(1);
    expect(parseTime(time('UNIX'), '1969-12-31T23:59:59.5Z')).toBe(-1);
    expect(parseTime(time('UNIX', fine(10, 1000)), '1970-01-01T00:00:00.9996Z')).toBe(1024);
  });

  it.each([
    ['UNIX', '2016-12-31T23:59:60Z', /does not count/],
    ['GPS', '2018-12-31T23:59:60Z', /no leap second/],
    ['GPS', '2030-12-31T23:59:60Z', /expires on/],
    ['UNIX', '2100-02-29', /no date/],
    ['UNIX', '2023-366', /no date/],
    ['UNIX', '2023-01-01T24:00:00', /no time of day/],
    ['UNIX', 'noon', /is not a time/],
  ])('refuses %s %s', (epoch, text, message) => expect(() => parseTime(time(epoch), text)).toThrow(message));

  it("agrees with JavaScript's calendar in every year", () => {
    const range = { min: new Date('0001-01-01'), max: new Date('9999-12-31'), noInvalidDate: true };
    const type = time('UNIX', { scale: 0.001 });
    fc.assert(
      fc.property(fc.date(range), (date) => {
        expect(formatTime(type, date.getTime())).toBe(date.toISOString().replace(/\.?0*Z/, 'Z'));
        expect(parseTime(type, date.toISOString())).toBe(date.getTime());
      }),
    );
  });

  it('keeps the last bit of any count', () => {
    const types = [time('GPS', fine(32, 2 ** 32)), time('J2000', { scale: 1 / 7e8 })];
    fc.assert(
      fc.property(fc.constantFrom(...types), fc.bigInt(0n, 2n ** 64n - 1n), (type, raw) => {
        expect(BigInt(parseTime(type, formatTime(type, raw)))).toBe(raw);
      }),
    );
  });
});
