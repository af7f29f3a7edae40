import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { apidSignature, evaluateCurve, polynomial } from '../../src/model/index.js';
import * as hosc from '../hosc/telemetry/build.js';
import * as itos from '../itos/support.js';
import * as profile from '../practices/support.js';
import { databaseOf, entry, equals, excluding, ieee, including, integer, signed, unsigned } from '../support/model.js';
import * as tmddat from '../tmddat/support.js';
import * as xtce from '../xtce/support.js';

const LEVELS = ['advisory', 'caution', 'distress', 'warning', 'emergency'];
/** XTCEKIT_FUZZ_RUNS lengthens the properties. */
const TYPE_COUNT = Number(process.env.XTCEKIT_FUZZ_RUNS ?? 150);

const native = (version, forms) => ({
  levels: LEVELS,
  forms,
  async translate(database) {
    const { text, diagnostics } = xtce.write(database, version);
    return [xtce.read(xtce.standardPart(text)).database, diagnostics];
  },
});

/** What each target holds, from the readings, and the way through it as its own users see it. */
const TARGETS = {
  ITOS: {
    levels: ['caution', 'warning'],
    forms: ['outside', 'inside'],
    counts: { triggerCount: 2, clearCount: 2 },
    async translate(database) {
      const { text, items } = itos.write(database);
      return [itos.read(text).database, items];
    },
  },
  HOSC: {
    levels: ['caution', 'warning'],
    forms: ['outside'],
    async translate(database) {
      const { files, diagnostics, breaches } = hosc.write(database);
      expect(breaches).toEqual([]);
      return [hosc.load(files).database, diagnostics.items];
    },
  },
  TMDDAT: {
    levels: ['warning'],
    forms: ['outside', 'inside'],
    async translate(database) {
      const { files, items } = tmddat.write(database);
      return [(await tmddat.read(files)).database, items];
    },
  },
  profile: {
    levels: ['advisory', 'caution', 'warning', 'emergency'],
    forms: ['outside', 'inside'],
    async translate(database) {
      const { xml, findings } = await profile.lowered(database);
      return [(await profile.read(xml)).database, findings];
    },
  },
  'XTCE 1.1': native('1.1', ['outside']),
  'XTCE 1.2': native('1.2', ['outside', 'inside']),
};

/** Each type as it comes back, with the warnings that name it and that bear on its limits. */
async function translate(target, types) {
  const names = types.map((_, at) => `P${at}`);
  const containers = [];
  for (let at = 0; at < names.length; at += 50) {
    const entries = names.slice(at, at + 50).map((name, place) => entry(name, 48 + 32 * place));
    containers.push({ name: `M${at}`, signature: [apidSignature(1 + at / 50)], entries });
  }
  const byName = Object.fromEntries(types.map((type, at) => [names[at], type]));
  const [back, findings] = await target.translate(databaseOf(byName, { framing: { kind: 'ccsds' }, containers }));
  const onLimits = /alarm|level|bound|trigger|limit|not-expressible|rounded/;
  const warnings = findings.filter(({ severity, code }) => severity === 'warning' && onLimits.test(code));
  const onCurves = findings.filter(({ code }) => /approximated|fitted|conversion|calibrat/.test(code));
  return names.map((name) => {
    const naming = new RegExp(`\\b${name}(_Type)?\\b`);
    const about = (list) => list.filter(({ message }) => naming.test(message)).map(({ message }) => message);
    const { type } = back.parameters.find((parameter) => parameter.name === name);
    return { type, warnings: about(warnings), isCurveChanged: about(onCurves).length > 0 };
  });
}

const holds = ({ min, max }, value) =>
  (!min || value > min.value || (min.inclusive && value === min.value)) &&
  (!max || value < max.value || (max.inclusive && value === max.value));
const severities = (ranges = [], value) =>
  ranges.filter((range) => holds(range, value) === (range.when === 'inside')).map(({ level }) => LEVELS.indexOf(level));

function watched({ alarm, calibrator }, raw) {
  return calibrator && !alarm.onRaw ? evaluateCurve(calibrator.toEng, raw) : raw;
}

/** The reference: the severity of one raw value, or -1. */
function severityAt(type, raw) {
  const { alarm } = type;
  if (!alarm) return -1;
  const value = watched(type, raw);
  const label = type.states?.find((state) => raw >= state.value && raw <= (state.maxValue ?? state.value))?.label;
  const byState = alarm.states?.find((state) => state.label === label)?.level ?? alarm.otherStates;
  const byMask = (alarm.masks ?? []).filter(({ mask, expected }) => (value & mask) !== expected);
  const byRange = value === undefined ? [] : severities(alarm.ranges, value);
  return Math.max(LEVELS.indexOf(byState), ...byRange, ...byMask.map(({ level }) => LEVELS.indexOf(level)));
}

function isChangeInAlarm(type, from, to) {
  return (
    !!type.alarm?.change && severities(type.alarm.change.ranges, watched(type, to) - watched(type, from)).length > 0
  );
}

const spline = (...pairs) => ({ kind: 'spline', points: pairs.map(([input, output]) => ({ input, output })) });
const LINES = [polynomial([-3, 0.5]), polynomial([100, -2]), polynomial([0.7, 0.1])];
const CURVES = [
  ...LINES,
  polynomial([0, 0, 1]),
  polynomial([0, -40, 1]),
  polynomial([5, 1, 0, 0.125]),
  spline([0, 0], [20, 10], [255, 480]),
  spline([4, 90], [20, 50], [36, 2]),
  spline([0, 0], [10, 20], [20, 20], [30, 40], [255, 40]),
  spline([0, 0], [16, 32], [255, -446]),
];

const some = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 3 });
const limit = fc.oneof(fc.integer({ min: -2, max: 40 }), fc.constantFrom(0, 1, 2, 3, 7.5, 20.25, 127, 255, 300));
const bound = fc.record({ value: limit, inclusive: fc.boolean() });

function randomType(target) {
  const level = fc.oneof({ arbitrary: fc.constantFrom(...target.levels), weight: 9 }, fc.constantFrom(...LEVELS));
  const range = fc
    .record({ level, when: fc.constantFrom('outside', 'outside', 'inside'), min: some(bound), max: some(bound) })
    .map((one) => (one.min?.value > one.max?.value ? { ...one, min: one.max, max: one.min } : one));
  const ranges = fc
    .array(range, { minLength: 1, maxLength: 3 })
    .map((list) => list.toSorted((a, b) => LEVELS.indexOf(a.level) - LEVELS.indexOf(b.level)));
  const rarely = (arbitrary) => fc.oneof({ arbitrary: fc.constant(undefined), weight: 5 }, arbitrary);
  const masks = rarely(fc.tuple(fc.record({ level, mask: fc.constantFrom(1, 2, 3), expected: fc.constantFrom(0, 2) })));
  const change = rarely(
    fc.tuple(fc.constantFrom(0, 1, 2.5, 4), fc.boolean(), level).map(([size, inclusive, own]) => ({
      ranges: [{ level: own, when: 'outside', min: { value: 0 - size, inclusive }, max: { value: size, inclusive } }],
    })),
  );
  const numeric = fc
    .record({
      encoding: fc.constantFrom(unsigned(8), unsigned(8), signed(8), ieee(32)),
      toEng: fc.option(fc.constantFrom(...CURVES), { nil: undefined, freq: 2 }),
      alarm: fc.record({ ranges, change, onRaw: fc.constantFrom(true, true, undefined) }),
    })
    .map(({ encoding, toEng, alarm }) => ({
      kind: toEng ? 'float' : encoding.kind,
      encoding,
      calibrator: toEng && { toEng },
      alarm,
    }));
  const labels = ['A', 'B', 'C', 'D'];
  const enumerated = fc.record({
    kind: fc.constant('enumerated'),
    encoding: fc.constantFrom(unsigned(2), unsigned(8)),
    states: fc.constantFrom(
      labels.map((label, value) => ({ label, value })),
      [
        { label: 'A', value: 0 },
        { label: 'B', value: 1, maxValue: 2 },
        { label: 'C', value: 3 },
      ],
      [
        { label: 'A', value: 0 },
        { label: 'B', value: 2 },
        { label: 'C', value: 3 },
      ],
    ),
    alarm: fc.record({
      states: some(
        fc.uniqueArray(
          fc.record({ label: fc.constantFrom('A', 'B', 'C'), level: fc.oneof(level, fc.constant('normal')) }),
          { minLength: 1, selector: ({ label }) => label },
        ),
      ),
      otherStates: rarely(level),
      ranges: rarely(ranges),
      masks,
    }),
  });
  const counts = target.counts ?? { triggerCount: 1 };
  return fc
    .oneof({ arbitrary: numeric, weight: 3 }, enumerated)
    .map((type) => JSON.parse(JSON.stringify({ ...type, alarm: { ...counts, ...type.alarm } })));
}

/** Every count, or the floats on each limit and just beside it. */
function rawValues({ encoding, alarm }) {
  const least = encoding.form === 'twosComplement' ? -128 : 0;
  if (encoding.kind === 'integer') return Array.from({ length: 2 ** encoding.sizeInBits }, (_, at) => least + at);
  const limits = alarm.ranges.flatMap(({ min, max }) => [min, max].flatMap((one) => one?.value ?? []));
  const near = limits.flatMap((value) => [value - 2 ** -15, value, value + 2 ** -15].map(Math.fround));
  return [-1e9, -50, -1, 0.5, 10, 33, 1e3, 1e9, ...near];
}

/** Whether one range a level gives these severities: what is milder lies together, or what is not. */
function hasForm(found, form) {
  return [...new Set(found)].every((severity) => {
    if (severity < 0) return true;
    const marks = found.map((one) => (one < severity === (form === 'outside') ? 'x' : '-')).join('');
    return /^-*x+-*$/.test(marks) && marks.includes('-');
  });
}

function canHold(name, target, type, found) {
  const { alarm, calibrator, encoding } = type;
  const levels = [...(alarm.ranges ?? []), ...(alarm.states ?? [])].map(({ level }) => level);
  if (![...levels, alarm.otherStates ?? 'normal'].every((level) => level === 'normal' || target.levels.includes(level)))
    return false;
  if (alarm.change || alarm.masks || encoding.kind !== 'integer') return false;
  if (
    calibrator &&
    !(alarm.onRaw && LINES.some((line) => String(line.coefficients) === String(calibrator.toEng.coefficients)))
  )
    return false;
  if (type.states && name !== 'ITOS' && name !== 'TMDDAT') {
    const isByLabel = type.states.length === 4 && encoding.sizeInBits === 2;
    return isByLabel && (name !== 'HOSC' || found.toSorted().join() === '-1,3,3,3');
  }
  return target.forms.some((form) => hasForm(found, form));
}

describe.each(Object.entries(TARGETS))('%s', (name, target) => {
  test('every raw value keeps its level unless a warning names the item, and what can be held draws none', async () => {
    const types = fc.sample(randomType(target), TYPE_COUNT);
    const results = await translate(target, types);
    const faults = [];
    const seen = { compared: 0, holdable: 0 };
    types.forEach((source, at) => {
      const { type, warnings, isCurveChanged } = results[at];
      const raws = rawValues(source);
      const found = raws.map((raw) => severityAt(source, raw));
      if (canHold(name, target, source, found)) {
        seen.holdable++;
        // ITOS keeps a limit that another hides as it was given, and says so.
        const needless = warnings.filter((message) => !message.includes('written as they are'));
        if (needless.length > 0) faults.push(JSON.stringify({ source, needless }));
      }
      if (warnings.length > 0 || (isCurveChanged && !source.alarm.onRaw)) return;
      seen.compared++;
      const wrong = raws.filter((raw, place) => severityAt(type, raw) !== found[place]);
      const steps =
        source.encoding.kind === 'integer'
          ? raws.filter((raw) => isChangeInAlarm(type, 10, raw) !== isChangeInAlarm(source, 10, raw))
          : [];
      if (wrong.length + steps.length > 0)
        faults.push(JSON.stringify({ source, type, wrong: wrong.slice(0, 3), steps: steps.slice(0, 3) }));
    });
    expect(faults.slice(0, 4)).toEqual([]);
    expect(seen.compared).toBeGreaterThan(TYPE_COUNT / 6);
    expect(seen.holdable).toBeGreaterThan(TYPE_COUNT / 20);
  });
});

const outside = (level, min, max) => ({ level, when: 'outside', min, max });
const sized = (level, size) => outside(level, including(-size), including(size));
const scaled = (toEng, more) => ({ kind: 'float', encoding: unsigned(8), calibrator: { toEng }, ...more });

describe.each(Object.entries(TARGETS))('%s', (name, target) => {
  const alarmOf = (parts) => ({ ...(target.counts ?? { triggerCount: 1 }), ...parts });
  const high = alarmOf({ ranges: [outside('warning', undefined, excluding(9))] });
  const isXtce = name.startsWith('XTCE');

  test('each kind of alarm comes back or is named', async () => {
    const change = { ranges: [sized('emergency', 4)] };
    const parts = [
      { triggerCount: 101, ranges: high.ranges },
      { clearCount: 3, ranges: high.ranges },
      { masks: [{ level: 'warning', mask: 4, expected: 0 }] },
      { conditions: [{ level: 'warning', when: equals('P0', 1) }] },
      { otherStates: 'warning' },
      { change },
      ...[{ perSecond: true }, { percentage: true }, { spanInSamples: 3 }, { spanInSeconds: 2 }].map((manner) => ({
        change: { ...change, ...manner },
      })),
    ];
    const results = await translate(
      target,
      parts.map((part) => integer(8, { alarm: alarmOf(part) })),
    );
    const manner = ({ ranges, ...rest }) => rest;
    results.forEach(({ type, warnings }, at) => {
      const [[field, value]] = Object.entries(parts[at]);
      if (warnings.length > 0) return;
      if (field === 'change') expect(manner(type.alarm.change)).toEqual(manner(value));
      else expect(type.alarm[field]).toMatchObject(value);
    });
  });

  test.runIf(!isXtce)('a level that is more severe than any it has still alarms where only that did', async () => {
    const ranges = [...high.ranges, outside('emergency', excluding(2))];
    const [{ type }] = await translate(target, [integer(8, { alarm: alarmOf({ ranges }) })]);
    expect([2, 3, 8, 9].map((raw) => severityAt(type, raw) >= LEVELS.indexOf('warning'))).toEqual([
      true,
      false,
      false,
      true,
    ]);
  });

  test.runIf(!isXtce)('limits on an engineering value that it cannot work out are not put on the counts', async () => {
    const type = scaled({ kind: 'opaque', what: 'a script' }, { alarm: high });
    const [back] = await translate(target, [type]);
    expect(back.warnings).not.toEqual([]);
    expect(severityAt(back.type, 200)).toBe(-1);
  });

  test.runIf(name !== 'TMDDAT')('the mildest change limit on counts goes through a line', async () => {
    const change = { ranges: [sized('caution', 4), sized('emergency', 9)] };
    const [{ type }] = await translate(target, [
      scaled(polynomial([7, -0.1]), { alarm: alarmOf({ onRaw: true, change }) }),
    ]);
    expect([95, 96, 104, 105].map((raw) => isChangeInAlarm(type, 100, raw))).toEqual([true, false, false, true]);
  });

  test('limits on counts go through a curve that turns only beyond the valid ones', async () => {
    // 200x - x^2 rises until 100, and is below its value at 9 again from 192.
    const validRanges = [{ on: 'raw', min: including(0), max: including(100) }];
    const [{ type }] = await translate(target, [
      scaled(polynomial([0, 200, -1]), { validRanges, alarm: { ...high, onRaw: true } }),
    ]);
    expect([8, 9, 100].map((raw) => severityAt(type, raw))).toEqual([-1, 3, 3]);
  });

  test.runIf(isXtce)('limits on counts are not put through segments that jump back', async () => {
    // Count 5 gives 50, and so does count 20. No engineering limit parts the counts up to 15 from those above.
    const points = [0, 10, 10, 255].map((input, at) => ({ input, output: [0, 100, 0, 1225][at] }));
    const alarm = alarmOf({ onRaw: true, ranges: [outside('warning', undefined, including(15))] });
    const [{ type, warnings }] = await translate(target, [scaled({ kind: 'spline', points }, { alarm })]);
    expect(severityAt(type, 5)).toBe(-1);
    expect(warnings).not.toEqual([]);
  });

  test('a limit past 53 bits moves by exactly one count, or is named', async () => {
    const limit = 2n ** 60n + 1n;
    const alarm = alarmOf({ ranges: [outside('warning', undefined, including(limit))] });
    const [{ type, warnings }] = await translate(target, [integer(64, { alarm })]);
    if (name === 'HOSC' || name === 'TMDDAT') expect(warnings).not.toEqual([]);
    else expect([limit, limit + 1n].map((raw) => severityAt(type, raw))).toEqual([-1, 3]);
  });
});

describe('what a writer has no cell for is named', () => {
  const ranges = [outside('warning', undefined, excluding(9))];

  test('HOSC: the descriptions of limits, and a switch on a raw float that must move', () => {
    const when = { ...equals('S', 3), operator: '>=' };
    const X = integer(8, { contextAlarms: [{ when, use: { triggerCount: 1, ranges, shortDescription: 'Hot' } }] });
    const { said } = hosc.write(databaseOf({ S: { kind: 'float', encoding: ieee(32) }, X }));
    expect(said('hosc-detail-lost')).toContainEqual(expect.stringMatching(/^X: .* its limit descriptions/));
    expect(said('hosc-condition-changed')).toContainEqual(expect.stringMatching(/^S: .* bound 3 .* 2\.9+$/));
  });

  test('a limit one step from zero is never a subnormal number', () => {
    const alarm = { triggerCount: 2, clearCount: 2, ranges: [outside('warning', including(0))] };
    const float = (size, more = { alarm }) => ({ kind: 'float', encoding: ieee(size), ...more });
    const contextAlarms = [{ when: { ...equals('SINGLE', 0), operator: '>' }, use: alarm }];
    const source = databaseOf({ SINGLE: float(32), DOUBLE: float(64), SWITCHED: float(32, { contextAlarms }) });

    const { text, items } = itos.write(source);
    expect(text).not.toContain('e-324');
    const [single, , switched] = itos.read(text).database.parameters.map(({ type }) => type);
    // No 32-bit float is nearer to zero than 2^-149.
    expect([-(2 ** -149), 0].map((raw) => severityAt(single, raw))).toEqual([3, -1]);
    expect(JSON.stringify(switched.contextAlarms[0].when)).toContain(`:${2 ** -1022}`);
    const changed = items.filter(({ code }) => code === 'itos-alarm-changed').map(({ message }) => message);
    expect(changed).toEqual([expect.stringMatching(/^DOUBLE: ITOS may read a limit of -5e-324 as 0/)]);

    const said = hosc.write(source).said('hosc-alarm-changed');
    expect(said).toContainEqual(
      expect.stringMatching(/^SINGLE: a value equal to its warning limit of 0 is now in alarm/),
    );
  });

  test('TMDDAT: a mask that expects bits outside itself, and a mask beside limits', async () => {
    const masked = (expected, more) =>
      integer(8, { alarm: { triggerCount: 1, masks: [{ level: 'warning', mask: 1, expected }], ...more } });
    const results = await translate(TARGETS.TMDDAT, [masked(1), masked(3), masked(1, { ranges })]);
    expect(results.map(({ warnings }) => warnings.length)).toEqual([0, 1, 1]);
  });
});
