import {
  at,
  binary,
  calibrated,
  closed,
  dynamic,
  eng,
  field,
  float,
  int,
  is,
  open,
  poly,
  raw,
  states,
  text,
} from '../../codec/build.js';
import { argument, command, fixed, telemetry } from '../../constructs/mission.js';

// Constructs in the combinations that Yamcs finds hard. Each alone is in test/constructs.

const SWAPPED = { byteOrder: [2, 3, 0, 1] };
const LITTLE = { byteOrder: 'littleEndian' };
const MODES = states(8, 'OFF', 'ON', 'SAFE');
const selIs = (value) => is(raw('SEL'), '==', value);
const band = (level, min, max) => ({ level, when: 'inside', min: closed(min), max: closed(max) });
const limits = (...ranges) => ({ triggerCount: 1, ranges });
const RED = { level: 'warning', when: 'outside', min: open(10), max: open(100) };
const SEGMENTS = {
  kind: 'spline',
  points: [
    { input: 2, output: -5 },
    { input: 20, output: 40 },
    { input: 200, output: 85 },
  ],
};
const FAR = [
  { offset: 96, sizeInBits: 8 },
  { offset: 0, sizeInBits: 8 },
];
const UNSIZED = { ...text('latin1', { isBinary: true }), kind: 'binary' };
const time = (encoded, more) => ({ ...encoded, kind: 'absoluteTime', scale: 1, ...more });
const sized = (type, more = {}) => telemetry(type, { size: type.encoding.sizeInBits / 8, ...more });
const unaligned = (type, size) =>
  telemetry(type, { size, entries: [field('PROBE', at(60)), field('TAIL', at(48 + 8 * size + 8))] });
const switched = (when, types = {}) => telemetry({ ...int(8), contextAlarms: [{ when, use: limits(RED) }] }, { types });

export const FORMS = {
  'limits that a swapped state switches by its count': telemetry(
    { ...int(8), contextAlarms: [{ when: is(raw('MODE'), '>', 1), use: limits(RED) }] },
    {
      types: { MODE: { ...MODES, encoding: { ...int(32).encoding, ...SWAPPED } } },
      entries: [field('MODE'), field('PROBE')],
      hex: ['00 00000000 ff', '00 00010000 ff', '00 00020000 ff', '00 00000001 ff'],
    },
  ),
  'negative zero among reversed states': telemetry(
    { ...MODES, encoding: { ...int(8, 'signMagnitude').encoding, bitOrder: 'leastSignificantFirst' } },
    { hex: ['00 00 00', '00 01 00', '00 80 00'] },
  ),
  'a band between limits': telemetry({
    ...int(8),
    alarm: limits(band('caution', 19, 21), RED, band('emergency', 200, 255)),
  }),
  'a band under worse limits': telemetry({ ...int(8), alarm: limits(band('caution', 0, 20), RED) }),
  'a band on a calibrated value': telemetry(
    calibrated(int(8), poly(0, 0.5), { alarm: limits(band('warning', 4.5, 10)) }),
  ),
  'a band past its counts': telemetry({
    ...int(8),
    alarm: limits(band('warning', -7.5, 9.5), band('caution', 200, 999)),
  }),
  'a band in a context': telemetry({
    ...int(8),
    alarm: limits(RED),
    contextAlarms: [{ when: selIs(1), use: limits(band('caution', 0, 20)) }],
  }),
  'a default level in a context': telemetry({
    ...MODES,
    contextAlarms: [
      {
        when: is(raw('SEL'), '<', 3),
        use: { triggerCount: 1, states: [{ label: 'ON', level: 'normal' }], otherStates: 'warning' },
      },
    ],
  }),
  'a condition on states': telemetry({
    ...MODES,
    alarm: { triggerCount: 1, conditions: [{ level: 'caution', when: selIs(2) }] },
  }),
  'limits on an array': telemetry(
    { kind: 'array', element: { ...int(8), alarm: limits(RED) }, dimensions: [2] },
    { size: 2 },
  ),
  'limits beyond segments': telemetry(calibrated(int(8), SEGMENTS, { alarm: limits(RED) })),
  'a range before a state in it': telemetry({
    ...MODES,
    states: [
      { label: 'LOW', value: 0, maxValue: 20 },
      { label: 'TEN', value: 10 },
    ],
  }),
  'a switch by a flag': switched(is(eng('SEL'), '==', true), { SEL: { ...int(8), kind: 'boolean' } }),
  'a switch by an order of states': switched(is(eng('SEL'), '>', 'ON'), { SEL: states(8, 'Z', 'ON', 'A', 'B') }),
  'a switch by a fraction': switched(is(eng('SEL'), '>', 1.5)),
  'a switch that follows its value': telemetry(
    calibrated(int(8), poly(0, 2), {
      contextCalibrators: [{ when: is(raw('TAIL'), '>', 99), use: { toEng: poly(0, 3) } }],
    }),
  ),
  'a word-swapped float': sized(float(32, 'ieee754', SWAPPED)),
  'a word-swapped double': sized(float(64, 'ieee754', { byteOrder: [6, 7, 4, 5, 2, 3, 0, 1] })),
  'a word-swapped count with a curve and raw limits': sized(
    calibrated(int(32, 'twosComplement', SWAPPED), poly(1, 0.5), { alarm: { ...limits(RED), onRaw: true } }),
  ),
  'reversed bits through segments': telemetry(
    calibrated(int(8, 'unsigned', { bitOrder: 'leastSignificantFirst' }), SEGMENTS),
  ),
  'states of reversed bits': telemetry({
    ...MODES,
    encoding: { ...MODES.encoding, bitOrder: 'leastSignificantFirst' },
  }),
  'sign and magnitude of 40 bits': sized(int(40, 'signMagnitude')),
  'little-endian inside a byte': unaligned(int(16, 'twosComplement', LITTLE), 3),
  'little-endian of 12 bits': telemetry(int(12, 'unsigned', LITTLE), { size: 2 }),
  'binary inside a byte': unaligned(binary(16), 3),
  'long text inside a byte': unaligned(text('ascii', { sizeInBits: 96 }), 13),
  'distant pieces with a curve': telemetry(
    calibrated(int(16, 'twosComplement'), poly(1, 0.5), { alarm: limits(RED) }),
    { size: 13, entry: { runs: FAR } },
  ),
  'a count as plain bits': sized({ ...binary(16), kind: 'integer' }),
  'a flag as plain bits': sized({ ...binary(8), kind: 'boolean' }),
  ...Object.fromEntries(
    ['TAI', 'J2000', '1958-01-01'].map((epoch) => [`a time from ${epoch}`, sized(time(int(32), { epoch }))]),
  ),
  'a time in milliseconds': sized(time(int(48), { epoch: 'UNIX', fine: { sizeInBits: 16, ticksPerSecond: 1000 } })),
  'a little-endian time of 64 bits': sized(
    time(int(64, 'unsigned', { byteOrder: [3, 2, 1, 0, 7, 6, 5, 4] }), {
      epoch: 'GPS',
      fine: { sizeInBits: 32, ticksPerSecond: 2 ** 32 },
    }),
  ),
  'a duration in microseconds': sized({
    ...time(int(48), { fine: { sizeInBits: 24, ticksPerSecond: 1e6 } }),
    kind: 'relativeTime',
  }),
  'a size from a whole curve': telemetry(binary(dynamic(eng('SEL'))), {
    size: 4,
    types: { SEL: { ...int(8), calibrator: { toEng: poly(8, 8) } } },
  }),
  'an included container inside a byte': telemetry(int(8), {
    size: 2,
    entries: [{ kind: 'container', container: 'INNER', ...at(60) }, field('TAIL')],
    containers: [{ name: 'INNER', entries: [field('PROBE')] }],
  }),
  'segments that jump': telemetry(
    calibrated(int(8), { ...SEGMENTS, points: SEGMENTS.points.toSpliced(2, 0, { input: 20, output: 0 }) }),
  ),
  'a calibration that its own value chooses': telemetry(
    calibrated(int(8), poly(0, 0.1), {
      contextCalibrators: [{ when: is(raw('PROBE'), '>', 100), use: { toEng: poly(1, 1) } }],
    }),
  ),
  'a size from halves': telemetry(binary(dynamic(eng('SEL'), 16)), {
    size: 4,
    types: { SEL: calibrated(int(8), poly(0.5, 0.5)) },
  }),
  'a switch in two encodings': telemetry(
    { ...int(8), contextAlarms: [{ when: selIs(1), use: limits(RED) }] },
    { size: 3, entries: [field('SEL', { encoding: int(16).encoding }), field('PROBE'), field('TAIL')] },
  ),
  'bytes in reverse': sized(binary(24, LITTLE)),
  'bytes to the end': telemetry(UNSIZED, { entries: [field('TAIL'), field('PROBE')], size: 3 }),
  'an included message': telemetry(int(8), {
    size: 2,
    entries: [{ kind: 'container', container: 'INNER' }, field('TAIL')],
    containers: [
      { name: 'INNER', signature: [{ offset: 0, sizeInBits: 8, value: 200 }], entries: [field('PROBE', at(8))] },
    ],
  }),
  'an argument of bytes in reverse': command(binary(24, LITTLE), ['010203', '0102']),
  'an argument of any bytes': command(UNSIZED, ['0102'], {
    container: { entries: [argument('TAIL'), argument('PROBE')] },
  }),
  'a calibrated argument of 48 bits': command({ ...int(48), kind: 'float', calibrator: { toRaw: poly(0, 65536) } }, [
    2 ** 32 - 2 ** -16,
  ]),
  'signed argument of 32 bits': command(int(32, 'twosComplement'), [-(2 ** 31), 2 ** 31]),
  'halves below zero': command(
    { ...int(16, 'twosComplement'), kind: 'float', calibrator: { toEng: poly(0, 0.1) } },
    [-0.15, -0.25, 0.15, 3276.74, 3276.76],
  ),
  'a range that ends between counts': command(
    {
      ...int(16),
      kind: 'float',
      calibrator: { toRaw: poly(0, 4) },
      validRanges: [{ on: 'eng', min: closed(0.3), max: closed(9.9) }],
    },
    [0.29, 0.3, 5, 9.9, 9.91],
  ),
  'a range that ends between floats': command(
    { ...float(32), validRanges: [{ on: 'eng', min: closed(-0.1), max: closed(0.1) }] },
    [-0.1, 1e-30, 0.1, 0.11],
  ),
  'a calibrated sign and magnitude': command(
    { ...int(16, 'signMagnitude'), kind: 'float', calibrator: { toRaw: poly(0, 2) } },
    [-3.25, -0.2, 0, 7],
  ),
  'states in a swapped argument': command(
    { ...states(32, 'OFF', 'ON', 'SAFE'), encoding: int(32, 'unsigned', SWAPPED).encoding },
    ['ON', 'SAFE'],
  ),
  'constants after a little-endian argument': command(int(16, 'unsigned', LITTLE), [0x1234], {
    entries: [argument('PROBE'), fixed(3, 5), fixed(13, 0x123), argument('TAIL')],
  }),
  'a little-endian argument of 12 bits': command(int(12, 'unsigned', LITTLE), [0x123], {
    entries: [argument('PROBE'), fixed(4, 9), argument('TAIL')],
  }),
  'a dated argument': command(time(int(32), { epoch: '2000-01-01T00:00:00Z' }), ['2026-01-01T00:00:00.6Z']),
  'a duration argument': command({ ...time(int(16), { scale: 0.5 }), kind: 'relativeTime' }, [3.3, 40000]),
};
