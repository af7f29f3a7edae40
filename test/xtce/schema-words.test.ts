import { describe, expect, it } from 'vitest';
import { buildCommands, createDecoder } from '../../src/codec/index.js';
import { databaseOf } from '../support/model.js';
import {
  asOthersSee,
  bits,
  calibrated,
  comparison,
  container,
  decode,
  field,
  fixed,
  inherits,
  integerType,
  parameter,
  read,
  single,
  VERSIONS,
  write,
  x,
  xtce,
} from './support.js';

describe('change alarms', () => {
  const withLimits = (limits) => {
    const ranges = x('ChangeAlarmRanges', { changeType: 'changePerSample' }, x('SevereRange', limits));
    return read(xtce(single(integerType('T', bits(8), x('DefaultAlarm', {}, ranges))))).database;
  };
  const alarmed = (database) => {
    const decoder = createDecoder(database);
    return [50, 55, 61, 56, 50].map((value) => !!decoder.decode(Uint8Array.of(value)).changeAlarms);
  };

  it.each([
    [{ maxInclusive: 5 }, [false, false, true, false, true]],
    [{ maxExclusive: 5 }, [false, true, true, true, true]],
    [{ minInclusive: '-INF', maxInclusive: 5 }, [false, false, true, false, false]],
  ])('judge rises and falls under %j', (limits, expected) => {
    const database = withLimits(limits);
    expect(alarmed(database)).toEqual(expected);
    for (const version of VERSIONS) expect(alarmed(asOthersSee(database, version))).toEqual(expected);
  });
});

it('states the clear count beside a trigger count, since the schemas give it two defaults', () => {
  const alarm = x(
    'DefaultAlarm',
    { minViolations: 3 },
    x('StaticAlarmRanges', {}, x('WatchRange', { maxInclusive: 1 })),
  );
  expect(write(read(xtce(single(integerType('T', bits(8), alarm)))).database).text).toContain(
    'minViolations="3" minConformance="1"',
  );
});

describe("the order of a spline's points", () => {
  const spline = (...orders) => {
    const points = orders.map((order, at) => x('SplinePoint', { raw: 10 * at, calibrated: 100 * at, order }));
    return read(xtce(single(integerType('T', calibrated(x('SplineCalibrator', {}, ...points))))));
  };

  it("overrides the spline's own", () => {
    expect(decode(spline(0, 0, 1).database, '0f').eng).toEqual({ P: 100 });
  });

  it('gives a warning where it changes along the curve', () => {
    expect(spline(0, 1, 1).codes).toEqual(['xtce-not-run']);
  });
});

it('finds a 32-bit float equal to the decimal that it is sent for', () => {
  const { database } = read(
    xtce({
      types: [integerType('U8'), x('FloatParameterType', { name: 'F' }, x('FloatDataEncoding', { sizeInBits: 32 }))],
      parameters: [parameter('GAIN', 'F'), parameter('A')],
      containers: [container('C', [field('GAIN'), field('A', x('IncludeCondition', {}, comparison('GAIN', '0.1')))])],
    }),
  );
  expect(decode(database, '3dcccccd 07').raw.A).toBe(7);
});

it('says that a transform and a NextContainer are not run', () => {
  const encoding = x(
    'BinaryDataEncoding',
    {},
    fixed('SizeInBits', 8),
    x('FromBinaryTransformAlgorithm', { name: 'Gray' }),
  );
  const parts = single(integerType('T', encoding));
  parts.containers.push(
    container('D', [], inherits('C', comparison('P', 1), x('NextContainer', { containerRef: 'C' }))),
  );
  const notRun = read(xtce(parts)).diagnostics.filter(({ code }) => code === 'xtce-not-run');
  expect(notRun.map(({ message }) => message.split(' ')[0])).toEqual(['FromBinaryTransformAlgorithm', 'NextContainer']);
});

it('keeps the first of two carried items with one name, across files too', () => {
  const algorithm = (shortDescription) => x('CustomAlgorithm', { name: 'Sum', shortDescription });
  const { database, codes } = read([
    xtce({ ...single(integerType('T')), telemetry: [x('AlgorithmSet', {}, algorithm('first'), algorithm('second'))] }),
    xtce({ telemetry: [x('AlgorithmSet', {}, algorithm('third'))] }),
  ]);
  expect(codes).toEqual(['xtce-duplicate-name', 'xtce-duplicate-name']);
  expect(write(database).text.match(/first|second|third/g)).toEqual(['first']);
});

it('opens out a block inside a block', () => {
  const command = (name, binaryValue) =>
    x(
      'MetaCommand',
      { name },
      x('CommandContainer', { name }, x('EntryList', {}, x('FixedValueEntry', { binaryValue, sizeInBits: 8 }))),
    );
  const block = (name, ...steps) =>
    x(
      'BlockMetaCommand',
      { name },
      x('MetaCommandStepList', {}, ...steps.map((metaCommandRef) => x('MetaCommandStep', { metaCommandRef }))),
    );
  const { database } = read(
    xtce({
      commands: [
        command('ON', '01'),
        command('OFF', '02'),
        block('CYCLE', 'OFF', 'ON'),
        block('ALL', 'ON', 'CYCLE', 'OFF'),
      ],
    }),
  );
  expect(buildCommands(database, 'ALL').map(({ bytes }) => bytes[0])).toEqual([1, 2, 1, 2]);
});

it.each([
  ['2020-01-01T02:01:00+02:00', true],
  ['2019-12-31T23:01:00.000-01:00', true],
  ['2020-01-01T00:01:00.00', true],
  ['2020-01-01T00:01:00+02:00', false],
])('compares a time with %s as an instant', (value, isEqual) => {
  const clock = x(
    'AbsoluteTimeParameterType',
    { name: 'Clock' },
    x('Encoding', {}, bits(8)),
    x('ReferenceTime', {}, x('Epoch', {}, '2020-01-01')),
  );
  const { database } = read(
    xtce({
      types: [integerType('U8'), clock],
      parameters: [parameter('NOW', 'Clock'), parameter('A')],
      containers: [container('C', [field('NOW'), field('A', x('IncludeCondition', {}, comparison('NOW', value)))])],
    }),
  );
  expect('A' in decode(database, '3c07').raw).toBe(isEqual);
});

it('names every parameter that shares a type which XTCE cannot hold', () => {
  const text = () => ({ kind: 'string', encoding: { kind: 'string', charset: 'ebcdic', sizeInBits: 8 } });
  expect(write(databaseOf({ A: text(), B: text() })).messages).toMatch(/^the type of A, B: .*ebcdic/);
});
