import { describe, expect, test } from 'vitest';
import { createDecoder } from '../../../src/codec/index.js';
import { apidSignature } from '../../../src/model/index.js';
import {
  databaseOf,
  entry,
  equals,
  excluding,
  ieee,
  including,
  integer,
  signed,
  unsigned,
} from '../../support/model.js';
import { codesOf, load, packet, randomBytes, write } from './build.js';

const poly = (...coefficients) => ({ toEng: { kind: 'polynomial', coefficients } });
const curve = (...pairs) => ({
  toEng: { kind: 'spline', points: pairs.map(([input, output]) => ({ input, output })) },
});
const labelled = (labels, more = {}) => ({
  kind: 'enumerated',
  encoding: unsigned(2),
  states: labels.map((label, value) => ({ label, value })),
  ...more,
});
const outside = (level, min, max) => ({ level, when: 'outside', min, max });
const limits = (...ranges) => ({ triggerCount: 1, ranges });
const compare = (name, operator, value, on = 'raw') => ({ ...equals(name, value, on), operator });
const all = (...conditions) => ({ kind: 'all', conditions });

/** Writes one packet of APID 5, in which X starts at bit 48 and S at bit 112, and checks that the result is valid. */
function convert(types, entries = [entry('X', 48), ...(types.S ? [entry('S', 112)] : [])]) {
  const database = databaseOf(types, {
    containers: [{ name: 'P', signature: [apidSignature(5)], entries, sizeInBits: 256 }],
  });
  const written = write(database);
  expect(written.breaches).toEqual([]);
  return { ...written, database };
}

function expectSameMeaning({ database, files }) {
  const [before, after] = [createDecoder(database), load(files).decoder];
  const random = randomBytes(1);
  for (let count = 0; count < 256; count++) {
    const bytes = packet(5, 32, random(26).toString('hex'));
    bytes[6] = count;
    const [source, result] = [before.decode(bytes), after.decode(bytes)];
    expect({ eng: result.eng, alarms: result.alarms }).toEqual({
      eng: { ...source.eng, CCSDS_APID: 5 },
      alarms: source.alarms,
    });
  }
}

describe('the same bytes mean the same', () => {
  const switched = (S, when) => ({
    S,
    X: { ...integer(8), kind: 'float', calibrator: poly(0, 2), contextCalibrators: [{ when, use: poly(0, 3) }] },
  });

  test.each([
    ['a little-endian integer', { X: { kind: 'integer', encoding: signed(32, { byteOrder: 'littleEndian' }) } }],
    ['a permuted float', { X: { kind: 'float', encoding: ieee(32, { byteOrder: [1, 0, 3, 2] }) } }],
    ['reversed bits', { X: { kind: 'integer', encoding: unsigned(8, { bitOrder: 'leastSignificantFirst' }) } }],
    ['an array', { X: { kind: 'array', dimensions: [5], element: integer(5) } }],
    [
      'negative states',
      {
        X: labelled([], {
          encoding: signed(2),
          states: [
            { label: 'LOW', value: -2, maxValue: 0 },
            { label: 'HIGH', value: 1 },
          ],
        }),
      },
    ],
    [
      'limits that allow their own value',
      { X: integer(8, { alarm: limits(outside('caution', including(10), including(20))) }) },
    ],
    [
      'an alarm inside an open range',
      { X: integer(8, { alarm: limits({ level: 'warning', when: 'inside', min: including(100) }) }) },
    ],
    [
      'a hidden caution limit',
      {
        X: integer(8, {
          alarm: limits(
            outside('caution', excluding(5), excluding(9)),
            outside('warning', excluding(5), excluding(99)),
          ),
        }),
      },
    ],
    [
      'raw limits under a falling calibration',
      {
        X: integer(8, {
          calibrator: poly(9, -0.5),
          alarm: { ...limits(outside('warning', including(10), excluding(20))), onRaw: true },
        }),
      },
    ],
    [
      'limits on a discrete',
      { X: labelled(['A', 'B', 'C', 'D'], { alarm: limits(outside('warning', undefined, excluding(1))) }) },
    ],
    ['a switch on [low, high)', switched(integer(3), all(compare('S', '>=', 2), compare('S', '<', 5)))],
    ['a switch on one value', switched(integer(3), equals('S', 4))],
    ['a switch on all but one', switched(integer(3), compare('S', '!=', 4))],
    [
      'a switch on the counts of a calibrated value',
      switched(integer(3, { calibrator: poly(1, -0.25) }), compare('S', '>=', 2)),
    ],
    ['a switch on the counts of states', switched(labelled(['A', 'B', 'C', 'D']), compare('S', '>', 1))],
    ['a switch on one state', switched(labelled(['A', 'B', 'C', 'D']), equals('S', 'C', 'eng'))],
    [
      'overlapping contexts, one of which senses nothing',
      {
        S: integer(3),
        X: integer(8, {
          contextAlarms: [
            { when: equals('S', 3), use: { triggerCount: 1 } },
            { when: compare('S', '<', 6), use: limits(outside('warning', excluding(99), undefined)) },
          ],
        }),
      },
    ],
  ])('with %s', (_, types) => expectSameMeaning(convert(types)));

  test.each([
    ['samples in entries of their own', [entry('X', 48), entry('X', 60), entry('X', 128), entry('X', 140)]],
    [
      'a subcommutated sample',
      [entry('X', 48, { condition: { kind: 'periodic', operand: { name: 'S', on: 'raw' }, period: 3, phase: 1 } })],
    ],
    ['a conditional repeat', [entry('X', 48, { condition: compare('S', '<', 3), repeat: { count: 3, gap: 8 } })]],
    [
      'a value in pieces, repeated',
      [
        entry('X', 48, {
          runs: [
            { offset: 9, sizeInBits: 5 },
            { offset: 0, sizeInBits: 3 },
          ],
          repeat: { count: 2, gap: 2 },
        }),
      ],
    ],
  ])('with %s', (_, entries) =>
    expectSameMeaning(convert({ S: integer(3), X: integer(8) }, [entry('S', 112), ...entries])),
  );
});

test.each([
  ['hosc-type-changed', 'packedBcd', integer(8, { encoding: { kind: 'integer', form: 'packedBcd', sizeInBits: 8 } })],
  [
    'hosc-type-changed',
    'number of seconds',
    { kind: 'absoluteTime', epoch: 'GPS', scale: 0.5, encoding: unsigned(32) },
  ],
  [
    'hosc-sample-lost',
    'depends on the message',
    { kind: 'string', encoding: { kind: 'string', charset: 'ascii', terminator: '00' } },
  ],
  ['hosc-calibration-approximated', 'degree', integer(8, { calibrator: poly(0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 1e-22) })],
  [
    'hosc-calibration-approximated',
    '21 points',
    integer(8, { calibrator: curve(...Array.from({ length: 30 }, (_, at) => [at, at * at])) }),
  ],
  ['hosc-calibration-approximated', 'worst error of 0 ', integer(8, { calibrator: curve([0, 0], [2.5, 5], [9, 5]) })],
  [
    'hosc-calibration-lost',
    'no polynomial',
    integer(8, {
      calibrator: { toEng: { kind: 'math', steps: [{ kind: 'input' }, { kind: 'operator', operator: 'ln' }] } },
    }),
  ],
  [
    'hosc-state-renamed',
    '"A very long label" as "A very long "',
    labelled(['A very long label', 'A very long label too']),
  ],
  [
    'hosc-state-lost',
    'S32, S33',
    labelled(
      Array.from({ length: 34 }, (_, at) => `S${at}`),
      { encoding: unsigned(8) },
    ),
  ],
  ['hosc-state-added', 'UNDEFINED', labelled(['ONLY'])],
  [
    'hosc-alarm-lost',
    'one expected state',
    labelled(['A', 'B', 'C'], { alarm: { triggerCount: 1, states: [{ label: 'C', level: 'caution' }] } }),
  ],
  [
    'hosc-alarm-lost',
    'inside a range',
    integer(8, { alarm: limits({ level: 'warning', when: 'inside', min: including(1), max: including(2) }) }),
  ],
  [
    'hosc-alarm-lost',
    'bit mask',
    integer(8, { alarm: { triggerCount: 1, masks: [{ level: 'warning', mask: 1, expected: 0 }] } }),
  ],
  [
    'hosc-alarm-changed',
    'emergency limits',
    integer(8, { alarm: limits(outside('emergency', excluding(1), undefined)) }),
  ],
  [
    'hosc-alarm-changed',
    'is now in alarm',
    { kind: 'float', encoding: ieee(32), alarm: limits(outside('warning', including(1.5), undefined)) },
  ],
  [
    'hosc-alarm-changed',
    '1e+30',
    { kind: 'float', encoding: ieee(32), alarm: limits(outside('warning', undefined, excluding(1e30))) },
  ],
  [
    'hosc-switch-lost',
    'independent',
    integer(8, { contextAlarms: [{ when: equals('X', 1), use: limits(outside('warning', excluding(1), undefined)) }] }),
  ],
  ['hosc-unit-lost', 'furlong', integer(8, { units: [{ text: 'furlong' }] })],
  ['hosc-detail-lost', 'valid range', integer(8, { validRanges: [{ on: 'raw', min: including(1) }] })],
])('%s names the parameter: %s', (code, text, X) => {
  expect(
    convert({ X })
      .said(code)
      .filter((message) => message.startsWith('X: ')),
  ).toContainEqual(expect.stringContaining(text));
});

test('names are made legal, members become measurements, and unplaced ones go in a pseudo-telemetry packet', () => {
  const point = { kind: 'aggregate', members: ['x', 'y'].map((name) => ({ name, type: integer(8) })) };
  const { rows, said } = convert({ 'cabin pressure (filtered)': integer(8), ['__proto__']: point }, [
    entry('__proto__', 48),
  ]);
  expect(rows.measurement.map(({ MSID }) => MSID)).toEqual([
    'CABIN_PRESSURE_(FILT',
    'CCSDS_APID',
    '__PROTO__.X',
    '__PROTO__.Y',
  ]);
  expect(rows.measurement[0]).toMatchObject({ TECHNICAL_NAME: 'cabin pressure (filtered)', OWNER_ID: 'UNASSIGNED' });
  expect(said('hosc-pseudo-packet')).toEqual([expect.stringMatching(/^cabin pressure.*packet 2046$/)]);
});

test('messages of one APID become its formats, and a message with none gains a primary header', () => {
  const variant = (value) => ({
    name: `V${value}`,
    signature: [apidSignature(5), { offset: 48, sizeInBits: 8, value }],
    entries: [entry('X', 48 + 8 * value)],
  });
  const database = databaseOf(
    { X: integer(8) },
    { containers: [variant(1), variant(2), { name: 'BARE', entries: [entry('X', 8)] }] },
  );
  const { files, breaches, diagnostics } = write(database);
  expect(breaches).toEqual([]);
  expect(codesOf(diagnostics)).toContain('hosc-apid-assigned');
  const { decoder } = load(files);
  const packets = [packet(5, 8, '0111'), packet(5, 9, '020022'), packet(2046, 8, '0033')];
  expect(packets.map((bytes) => decoder.decode(bytes).raw.X)).toEqual([0x11, 0x22, 0x33]);
});

test('more samples than a column counts become groups', () => {
  const containers = [
    { name: 'P', signature: [apidSignature(5)], entries: [entry('X', 48, { repeat: { count: 1024, gap: 0 } })] },
  ];
  const { rows, breaches } = write(databaseOf({ X: integer(8) }, { containers }));
  expect(breaches).toEqual([]);
  const { SAMPLE_PER_GROUP, SAMPLE_RATE, OFFSET } = rows.msidSampling[1];
  expect([SAMPLE_PER_GROUP * SAMPLE_RATE, OFFSET]).toEqual([1024, SAMPLE_PER_GROUP]);
});
