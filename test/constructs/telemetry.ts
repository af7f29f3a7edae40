import { apidSignature } from '../../src/model/index.js';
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
} from '../codec/build.js';
import { fixed, telemetry } from './mission.js';

const sized = (type, more = {}) => telemetry(type, { size: type.encoding.sizeInBits / 8, ...more });
const selIs = (value) => is(raw('SEL'), '==', value);
const spline = (pairs, more = {}) => ({
  kind: 'spline',
  points: pairs.map(([input, output]) => ({ input, output })),
  ...more,
});
const POINTS = [
  [2, -5],
  [20, 40],
  [200, 85],
];
const math = (...steps) => ({
  kind: 'math',
  steps: steps.map((step) => {
    if (step === 'x') return { kind: 'input' };
    if (typeof step === 'number') return { kind: 'constant', value: step };
    return typeof step === 'string' ? { kind: 'operator', operator: step } : { kind: 'operand', operand: step };
  }),
});
const curved = (curve, more = {}) => telemetry(calibrated(int(8), curve, more));
const time = (kind, size, more) => sized({ ...int(size), kind, scale: 1, ...more });
const MODES = states(8, 'OFF', 'ON', 'SAFE');

export const ENCODINGS = {
  unsigned: sized(int(16)),
  'unsigned of 64 bits': sized(int(64)),
  'unsigned of 13 bits': telemetry(int(13), { size: 2 }),
  'unsigned of 72 bits': sized(int(72)),
  ...Object.fromEntries(
    ['twosComplement', 'onesComplement', 'signMagnitude'].map((form) => [form, sized(int(16, form))]),
  ),
  bcd: sized(int(16, 'bcd'), { hex: ['00 0102 07', '00 0909 08'] }),
  packedBcd: sized(int(16, 'packedBcd'), { hex: ['00 1234 07', '00 9999 08'] }),
  'little-endian': sized(int(32, 'twosComplement', { byteOrder: 'littleEndian' })),
  'word-swapped': sized(int(32, 'unsigned', { byteOrder: [2, 3, 0, 1] })),
  'bytes in any order': sized(int(32, 'unsigned', { byteOrder: [0, 2, 1, 3] })),
  'bits reversed': sized(int(8, 'unsigned', { bitOrder: 'leastSignificantFirst' })),
  ...Object.fromEntries([16, 32, 64].map((size) => [`ieee754 of ${size} bits`, sized(float(size))])),
  'little-endian float': sized(float(32, 'ieee754', { byteOrder: 'littleEndian' })),
  ...Object.fromEntries(
    [
      ['milStd1750a', 32],
      ['milStd1750a', 48],
      ['ibm', 32],
      ['ibm', 64],
      ['vax', 32],
      ['vax', 64],
    ].map(([form, size]) => [`${form} of ${size} bits`, sized(float(size, form))]),
  ),
  'integer with a size on the ground': sized({ ...int(16), host: { sizeInBits: 64, signed: true } }),
  'float sent as an integer': sized({ ...int(16), kind: 'float' }),
  'integer sent as text': sized({ ...text('ascii', { sizeInBits: 16 }), kind: 'integer' }, { hex: ['00 3432 07'] }),
  ...Object.fromEntries(
    Object.entries({
      ascii: '41420000',
      'utf-8': '41c3a900',
      latin1: '41e90000',
      'windows-1252': '41800000',
      ebcdic: 'c1c20000',
      'utf-16be': '004100e9',
      'utf-16le': '4100e900',
      'utf-32be': '000000e9',
      'utf-32le': 'e9000000',
    }).map(([charset, sent]) => [
      `${charset} text`,
      sized(text(charset, { sizeInBits: 32 }), { hex: [`00 ${sent} 07`] }),
    ]),
  ),
  'byte-swapped text': sized(text('ascii', { sizeInBits: 32, byteOrder: [1, 0] }), { hex: ['00 42414443 07'] }),
  'text padded with blanks': sized(text('ascii', { sizeInBits: 32, padding: 'blank' }), { hex: ['00 41422020 07'] }),
  'text ended in its field': sized(text('ascii', { sizeInBits: 32, terminator: '3b' }), { hex: ['00 41423b43 07'] }),
  'text up to a terminator': telemetry(text('ascii', { terminator: '00', maxSizeInBits: 64 }), {
    hex: ['00 414200 07', '00 00 08'],
  }),
  'text after its length': telemetry(text('ascii', { lengthPrefixInBits: 8, maxSizeInBits: 64 }), {
    hex: ['00 024142 07', '00 0141 08'],
  }),
  'binary after its length': telemetry(
    { ...text('latin1', { lengthPrefixInBits: 8, isBinary: true }), kind: 'binary' },
    { hex: ['00 02ab00 07', '00 01cd 08'] },
  ),
  binary: sized(binary(24)),
  'binary of 12 bits': telemetry(binary(12), { size: 2 }),
  'binary of 96 bits': sized(binary(96)),
  'binary of a given size': telemetry(binary(dynamic(raw('SEL'), 8, 8)), { size: 4 }),
  'binary of a size that is looked up': telemetry(
    binary({ kind: 'lookup', cases: [0, 1, 2, 3].map((sel) => ({ when: selIs(sel), use: 32 - 8 * sel })) }),
    { size: 4 },
  ),
  boolean: telemetry({ ...int(8), kind: 'boolean', trueLabel: 'YES', falseLabel: 'NO' }),
  absoluteTime: time('absoluteTime', 32, { epoch: '2000-01-01T00:00:00Z' }),
  'time of GPS': time('absoluteTime', 32, { epoch: 'GPS' }),
  'time with ticks': time('absoluteTime', 48, { epoch: 'UNIX', fine: { sizeInBits: 16, ticksPerSecond: 65536 } }),
  'time from another': telemetry(
    { ...int(8), kind: 'absoluteTime', scale: 1, relativeTo: eng('START') },
    {
      size: 5,
      types: { START: { ...int(32), kind: 'absoluteTime', scale: 1, epoch: 'UNIX' } },
      entries: [field('START'), field('PROBE'), field('TAIL')],
    },
  ),
  relativeTime: time('relativeTime', 16, { scale: 0.5, offset: 3 }),
};

export const CALIBRATORS = {
  line: curved(poly(-4, 0.5)),
  'polynomial of degree 5': curved(poly(1, 2, 0.5, 0, 0, 1e-9)),
  'polynomial of degree 11': curved(poly(0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1e-25)),
  'polynomial that turns': curved(poly(0, -100, 0.5)),
  'polynomial of a float': sized(calibrated(float(32), poly(1, 2))),
  'integer with a calibrator': telemetry({ ...int(8), calibrator: { toEng: poly(1, 0.5) } }),
  'line segments': curved(spline(POINTS)),
  'segments that extrapolate': curved(spline(POINTS, { extrapolate: true })),
  steps: curved(spline(POINTS, { order: 0 })),
  '120 points': curved(spline(Array.from({ length: 120 }, (_, index) => [2 * index, index ** 1.5]))),
  'math that is a polynomial': curved(math('x', 'x', '*', 4, '/', 1, '+')),
  'math that is no polynomial': curved(math('x', 1, '+', 'ln')),
  'math on another value': curved(math('x', raw('SEL'), '+')),
  'opaque curve': curved({ kind: 'opaque', what: 'a script' }),
  'inverse alone': telemetry({ ...int(8), kind: 'float', calibrator: { toRaw: poly(8, 2) } }),
  'both directions': telemetry({ ...int(8), kind: 'float', calibrator: { toEng: poly(-4, 0.5), toRaw: poly(8, 2) } }),
  'switched calibration': curved(poly(0, 2), { contextCalibrators: [{ when: selIs(1), use: { toEng: poly(0, 3) } }] }),
  'switched calibration with no default': telemetry({
    ...int(8),
    kind: 'float',
    contextCalibrators: [{ when: selIs(1), use: { toEng: poly(0, 3) } }],
  }),
  states: telemetry(MODES),
  'states of ranges': telemetry({
    ...MODES,
    states: [
      { label: 'LOW', value: 0, maxValue: 9 },
      { label: 'HIGH', value: 10, maxValue: 100 },
    ],
  }),
  'states below zero': telemetry({
    ...int(8, 'twosComplement'),
    kind: 'enumerated',
    states: [
      { label: 'BACK', value: -1 },
      { label: 'ON', value: 1 },
    ],
  }),
  'states that overlap': telemetry({
    ...MODES,
    states: [
      { label: 'TEN', value: 10 },
      { label: 'LOW', value: 0, maxValue: 20 },
    ],
  }),
  'one label for two states': telemetry(states(8, 'OFF', 'ON', 'OFF')),
  'switched states': telemetry({ ...MODES, contextStates: [{ when: selIs(1), use: [{ label: 'IDLE', value: 1 }] }] }),
  'valid range': telemetry({ ...int(8), validRanges: [{ on: 'raw', min: closed(2), max: open(100) }] }),
};

/** `persistence` is the target's own, so that a warning about it excuses nothing else. */
export function alarmConstructs(persistence) {
  const outside = (min, max, level = 'warning') => ({
    level,
    when: 'outside',
    ...(min && { min }),
    ...(max && { max }),
  });
  const RED = outside(open(10), open(100));
  const limits = (...ranges) => ({ ...persistence, ranges });
  const alarmed = (alarm, type = int(8), more = {}) =>
    telemetry({ ...type, alarm: { ...persistence, ...alarm } }, more);
  const change = (more) => alarmed({ change: { ranges: [outside(open(-8), open(8), 'emergency')], ...more } });
  const switched = (when, more = {}) =>
    telemetry(
      { ...int(8), alarm: limits(RED), contextAlarms: [{ when, use: limits(outside(open(2), open(20))) }] },
      more,
    );
  return {
    'limits that alarm on equality': alarmed(limits(RED)),
    'limits that do not': alarmed(limits(outside(closed(10), closed(100)))),
    'one limit': alarmed(limits(outside(undefined, open(100)))),
    'two levels': alarmed(limits(outside(open(20), open(99), 'caution'), RED)),
    'five levels': alarmed(
      limits(
        ...['advisory', 'caution', 'distress', 'warning', 'emergency'].map((level, index) =>
          outside(undefined, open([10, 20, 100, 128, 200][index]), level),
        ),
      ),
    ),
    'alarm inside a range': alarmed(limits({ ...outside(closed(10), closed(20)), when: 'inside' })),
    'limits on a calibrated value': alarmed(limits(outside(open(5), open(50))), calibrated(int(8), poly(0, 0.5))),
    'limits on its counts': alarmed({ ...limits(RED), onRaw: true }, calibrated(int(8), poly(0, 0.5))),
    'limits on the counts of a falling curve': alarmed(
      { ...limits(outside(open(10))), onRaw: true },
      calibrated(int(8), poly(9, -2)),
    ),
    'limits on a float': alarmed(limits(outside(closed(-1), closed(1))), float(32), {
      hex: ['00 3f800000 07', '00 3f800001 07'],
    }),
    'trigger count': alarmed({ ...limits(RED), triggerCount: 3 }),
    'clear count': alarmed({ ...limits(RED), clearCount: 3 }),
    'alarm on a state': alarmed({ states: [{ label: 'SAFE', level: 'warning' }] }, MODES),
    'alarm on every other state': alarmed(
      { states: [{ label: 'ON', level: 'normal' }], otherStates: 'warning' },
      MODES,
    ),
    'limits on the counts of states': alarmed(limits(outside(undefined, open(2))), MODES),
    'alarm on a boolean': alarmed({ states: [{ label: 'True', level: 'warning' }] }, { ...int(8), kind: 'boolean' }),
    'alarm on a mask': alarmed({ masks: [{ level: 'warning', mask: 3, expected: 1 }] }),
    'alarm on a condition': alarmed({ conditions: [{ level: 'warning', when: selIs(2) }] }),
    'change limit': change({}),
    'change limit beside limits': alarmed({
      ...limits(RED),
      change: { ranges: [outside(open(-8), open(8), 'emergency')] },
    }),
    'change limit one way': alarmed({ change: { ranges: [outside(undefined, closed(8), 'caution')] } }),
    'change a second': change({ perSecond: true, spanInSeconds: 2 }),
    'change in per cent': change({ percentage: true }),
    'change over samples': change({ spanInSamples: 3 }),
    'switched limits': switched(selIs(1)),
    'limits switched off': telemetry({
      ...int(8),
      alarm: limits(RED),
      contextAlarms: [{ when: selIs(1), use: persistence }],
    }),
    ...Object.fromEntries(
      ['!=', '<', '<=', '>', '>='].map((operator) => [`switch by ${operator}`, switched(is(raw('SEL'), operator, 1))]),
    ),
    'switch by all': switched({ kind: 'all', conditions: [is(raw('SEL'), '>=', 1), is(raw('SEL'), '<', 3)] }),
    'switch by any': switched({ kind: 'any', conditions: [selIs(1), selIs(3)] }),
    'switch by a state': switched(is(eng('SEL'), '==', 'ON'), {
      types: { SEL: states(8, 'OFF', 'ON', 'SAFE', 'TEST') },
    }),
    'switch by a calibrated value': switched(is(eng('SEL'), '>', 15), {
      types: { SEL: calibrated(int(8), poly(0, 10)) },
    }),
    'switch by two values': switched(is(raw('SEL'), '<', raw('TAIL'))),
    'switch by the sample before': switched(is(raw('SEL', { instance: -1 }), '==', 1)),
    'switch by a phase': switched({ kind: 'periodic', operand: raw('SEL'), period: 2, phase: 1 }),
    'switch by a date': switched({ kind: 'window', scale: 'utc', from: 10, until: 30 }),
    'switch by a time': switched({ kind: 'window', scale: 'elapsed', from: 1, until: 3, clock: eng('SEL') }),
    'switch after a delay': switched({
      kind: 'sustained',
      condition: is(raw('SEL'), '>=', 1),
      seconds: 1,
      clock: eng('SEL'),
    }),
    'switch by a script': switched({ kind: 'opaque', what: 'a script' }),
  };
}

const laid = (entry, size, more = {}) => telemetry(int(8), { entry, size, ...more });
const PAIR = {
  kind: 'aggregate',
  members: [
    { name: 'A', type: int(8) },
    { name: 'B', type: calibrated(int(8), poly(0, 2)) },
  ],
};
const including = (entry, size, inner = {}) =>
  telemetry(int(8), {
    size,
    entries: [{ kind: 'container', container: 'INNER', ...entry }, field('TAIL')],
    containers: [{ name: 'INNER', entries: [field('PROBE')], ...inner }],
  });
const derived = (condition) =>
  telemetry(int(8), {
    entries: [],
    container: { abstract: true },
    containers: [{ name: 'PKT2', base: { container: 'PKT1', condition }, entries: [field('PROBE'), field('TAIL')] }],
  });
const RUNS = [
  { offset: 12, sizeInBits: 4 },
  { offset: 0, sizeInBits: 4 },
];

const ON_TAIL = { kind: 'update', operand: { name: 'TAIL', on: 'eng' } };
const HALVING = [
  { kind: 'operand', operand: raw('TAIL') },
  { kind: 'constant', value: 2 },
  { kind: 'operator', operator: '/' },
];
const halfOfTail = (trigger) => ({ name: 'HALVE', formula: { kind: 'math', steps: HALVING }, triggers: [trigger] });

export const LAYOUTS = {
  'from the start': laid(at(72), 3),
  'after a gap': laid(at(11, 'previousEntry'), 3),
  'over the entry before': laid(at(-4, 'previousEntry'), 1),
  'from the end of a fixed size': telemetry(int(8), {
    size: 3,
    entries: [field('TAIL'), field('PROBE', at(8, 'containerEnd'))],
    container: { sizeInBits: 88 },
  }),
  'from the end of any size': telemetry(int(8), {
    size: 3,
    entries: [field('TAIL'), field('PROBE', at(8, 'containerEnd'))],
  }),
  'before the next entry': telemetry(int(8), {
    size: 3,
    entries: [field('PROBE', at(8, 'nextEntry')), field('TAIL', at(80))],
  }),
  'at a given place': laid(at(dynamic(raw('SEL'), 8, 56)), 4),
  'of a given size': laid({}, 4, { container: { sizeInBits: dynamic(raw('SEL'), 8, 72) } }),
  repeated: laid({ repeat: { count: 3, gap: 0 } }, 3),
  'repeated with a gap': laid({ repeat: { count: 3, gap: 4 } }, 4),
  'repeated a given number of times': laid({ repeat: { count: dynamic(raw('SEL')), gap: 0 } }, 3),
  'sampled twice': telemetry(int(8), { size: 2, entries: [field('PROBE'), field('TAIL'), field('PROBE')] }),
  'in pieces': laid({ runs: RUNS }, 2),
  'with an encoding of its own': laid({ encoding: int(16, 'twosComplement').encoding }, 2),
  'with two encodings': telemetry(int(8), {
    size: 3,
    entries: [field('PROBE'), field('TAIL'), field('PROBE', { encoding: int(16, 'twosComplement').encoding })],
  }),
  'under a condition': telemetry(int(8), { entries: [field('PROBE', { condition: selIs(1) }), field('TAIL', at(64))] }),
  'under a condition that moves the rest': laid({ condition: selIs(1) }, 1),
  subcommutated: telemetry(int(8), {
    entries: [
      field('PROBE', { condition: { kind: 'periodic', operand: raw('SEL'), period: 2, phase: 1 } }),
      field('TAIL', at(64)),
    ],
  }),
  'if there is room': telemetry(int(8), {
    entries: [field('TAIL'), field('PROBE', { condition: { kind: 'room', sizeInBits: 8 } })],
    hex: ['00 07', '00 07 09'],
  }),
  array: telemetry({ kind: 'array', element: int(8), dimensions: [3] }, { size: 3 }),
  'array of two dimensions': telemetry({ kind: 'array', element: int(8), dimensions: [2, 2] }, { size: 4 }),
  'array sized by its entry': telemetry(
    { kind: 'array', element: int(8), dimensions: [5] },
    { size: 2, entry: { dimensions: [2] } },
  ),
  'array of a given size': telemetry(
    { kind: 'array', element: int(8), dimensions: [dynamic(raw('SEL'), 1, 1)] },
    { size: 4 },
  ),
  aggregate: telemetry(PAIR, { size: 2 }),
  'array of aggregates': telemetry({ kind: 'array', element: PAIR, dimensions: [2] }, { size: 4 }),
  'member sized by a member': telemetry(
    {
      kind: 'aggregate',
      members: [
        { name: 'A', type: int(8) },
        { name: 'B', type: binary(dynamic(raw('A', { scope: 'member' }), 8)) },
      ],
    },
    { hex: ['00 02aabb 07', '00 01aa 08'] },
  ),
  'condition on a member': telemetry(PAIR, {
    size: 2,
    entries: [field('PROBE'), field('TAIL', { condition: is(raw('PROBE', { path: ['A'] }), '==', 1) })],
  }),
  'included container': including({}, 1),
  'included container of a fixed size': including({}, 2, { sizeInBits: 16 }),
  'included container, repeated': including({ repeat: { count: 2, gap: 8 } }, 3),
  'included container, under a condition': including({ condition: selIs(1) }, 1),
  'included container in pieces': including({ runs: RUNS }, 2),
  'inherited under an equality': derived(selIs(1)),
  'inherited under a range': derived(is(raw('SEL'), '>', 1)),
  'identified by more bits': laid({}, 1, {
    container: { signature: [apidSignature(100), { offset: 48, sizeInBits: 8, value: 1 }] },
  }),
  'fixed bits': telemetry(int(8), { size: 2, entries: [fixed(8, 10), field('PROBE'), field('TAIL')] }),
  derived: telemetry(int(8), { entries: [field('TAIL')], parameter: { derivations: [halfOfTail(ON_TAIL)] } }),
  'derived when its packet arrives': telemetry(int(8), {
    entries: [field('TAIL')],
    parameter: { derivations: [halfOfTail({ kind: 'arrival', container: 'PKT1' })] },
  }),
  'valid under a condition': telemetry(int(8), { parameter: { validWhen: selIs(1) } }),
  'opaque entry': telemetry(int(8), {
    entries: [field('TAIL'), field('PROBE'), { kind: 'opaque', what: 'a stream', condition: selIs(3) }],
  }),
};
