import { apidSignature } from '../../../src/model/index.js';
import {
  aggregate,
  array,
  at,
  binary,
  calibrated,
  dynamic,
  eng,
  field,
  float,
  int,
  is,
  poly,
  raw,
  states,
  text,
} from '../../codec/build.js';
import { fixed, telemetry } from '../../constructs/mission.js';

const selIs = (value) => is(raw('SEL'), '==', value);
const sized = (type, more = {}) => telemetry(type, { size: type.encoding.sizeInBits / 8, ...more });
const spline = (pairs, more = {}) => ({
  kind: 'spline',
  points: pairs.map(([input, output]) => ({ input, output })),
  ...more,
});
const switched = (when, type = int(8)) =>
  calibrated(type, poly(0, 2), { contextCalibrators: [{ when, use: { toEng: poly(1, 3) } }] });
const labelled = (type, pairs) => ({
  ...type,
  kind: 'enumerated',
  states: pairs.map(([label, value, maxValue]) => ({ label, value, ...(maxValue && { maxValue }) })),
});
const child = (name, condition, entries) => ({ name, base: { container: 'PKT1', condition }, entries });
const time = (type, more) => sized({ ...type, kind: 'absoluteTime', epoch: 'UNIX', scale: 1, ...more });
const WIDE = labelled(int(16), [
  ['OFF', 0],
  ['ON', 1],
  ['HOT', 0x100, 0x1ff],
]);
const FLAGS = Array.from({ length: 11 }, (_, bit) => `FLAG${bit}`);
const FLOATS = [
  '00 7fc00000 07',
  '00 7f800000 07',
  '00 ff800000 07',
  '00 40000000 07',
  '00 41200000 07',
  '00 3f800000 07',
];

/** What space_packet_parser fails on or misreads, besides the constructs that every writer is given. */
export const SPP_CONSTRUCTS = {
  'fields out of order': telemetry(int(8), { size: 2, entries: [field('TAIL', at(72)), field('PROBE', at(56))] }),
  'a word and its bits': telemetry(int(16), {
    size: 2,
    types: { LOW: int(3), HIGH: int(5, 'twosComplement') },
    entries: [field('PROBE'), field('LOW', at(69)), field('HIGH', at(57)), field('TAIL', at(72))],
  }),
  'a field over the header': telemetry(int(16), { entries: [field('PROBE', at(0)), field('TAIL', at(56))] }),
  'little-endian of 12 bits': telemetry(int(12, 'unsigned', { byteOrder: 'littleEndian' }), { size: 2 }),
  'little-endian sign and magnitude': sized(int(16, 'signMagnitude', { byteOrder: 'littleEndian' })),
  'sign and magnitude with a curve': sized(calibrated(int(16, 'signMagnitude'), poly(1, 2, 0.001))),
  'sign and magnitude with points': sized(
    calibrated(
      int(16, 'signMagnitude'),
      spline([
        [-1000, 5],
        [0, 0],
        [2000, 9],
      ]),
    ),
  ),
  'sign and magnitude of 64 bits': sized(int(64, 'signMagnitude')),
  'states in sign and magnitude': sized(
    labelled(int(8, 'signMagnitude'), [
      ['BACK', -1],
      ['STILL', 0],
    ]),
  ),
  'a flag in ones complement': sized({ ...int(8, 'onesComplement'), kind: 'boolean' }),
  'a number in binary data': sized({ ...binary(16), kind: 'integer' }),
  'binary data as an integer': sized({ ...int(16), kind: 'binary' }),
  'binary data of no bits': telemetry(binary(0)),
  'a number in distant pieces': telemetry(int(16), {
    size: 4,
    entry: {
      runs: [
        { offset: 24, sizeInBits: 8 },
        { offset: 0, sizeInBits: 8 },
      ],
    },
  }),
  'a signed number in three pieces': telemetry(calibrated(int(16, 'twosComplement'), poly(1, 0.5, 1e-4)), {
    size: 5,
    entry: {
      runs: [
        { offset: 30, sizeInBits: 3 },
        { offset: 0, sizeInBits: 11 },
        { offset: 20, sizeInBits: 2 },
      ],
    },
  }),
  'a long number in pieces': telemetry(int(32), {
    size: 5,
    entry: {
      runs: [
        { offset: 24, sizeInBits: 16 },
        { offset: 0, sizeInBits: 16 },
      ],
    },
  }),
  'points over the whole range': telemetry(
    calibrated(
      int(8),
      spline([
        [0, 0],
        [255, 5],
      ]),
    ),
  ),
  'points of a float': telemetry(
    calibrated(
      float(32),
      spline([
        [2, 0],
        [10, 5],
      ]),
    ),
    { hex: FLOATS },
  ),
  'points of a float that extrapolate': telemetry(
    calibrated(
      float(32),
      spline(
        [
          [2, 0],
          [10, 5],
        ],
        { extrapolate: true },
      ),
    ),
    { hex: FLOATS.toSpliced(1, 2) },
  ),
  'points that share an input': telemetry(
    calibrated(
      int(8),
      spline(
        [
          [2, 0],
          [2, 1],
          [10, 5],
          [10, 7],
          [20, 9],
          [20, 11],
        ],
        { extrapolate: true },
      ),
    ),
  ),
  'one point': telemetry(calibrated(int(8), spline([[10, 4]]))),
  'a curve through its points': telemetry(
    calibrated(
      int(8),
      spline(
        [
          [0, 0],
          [20, 7],
          [100, 1],
          [200, 9],
        ],
        { order: 2 },
      ),
    ),
  ),
  'a power that overflows': telemetry(calibrated(float(64), poly(0, 1, 1)), {
    hex: ['00 7fe0000000000000 07', '00 fff0000000000000 07', '00 4000000000000000 07'],
  }),
  'math on a wide count': sized(
    calibrated(int(16), { kind: 'math', steps: [{ kind: 'input' }, { kind: 'operator', operator: 'ln' }] }),
  ),
  'wide states': telemetry(WIDE, { hex: ['00 0000 07', '00 0001 07', '00 0002 07', '00 0180 07', '00 ffff 07'] }),
  'many wide states': telemetry(WIDE, {
    types: { A: WIDE, B: WIDE, C: WIDE },
    entries: ['PROBE', 'A', 'B', 'C', 'TAIL'].map((name) => field(name)),
    hex: ['00 0000 0001 0100 0001 07', '00 0002 0001 0100 0001 07', '00 0000 0001 0002 0001 07'],
  }),
  'states of a float': telemetry(
    labelled(float(32), [
      ['ONE', 1],
      ['TWO', 2],
    ]),
    { hex: FLOATS },
  ),
  'states of a calibrated count': telemetry({
    ...states(8, 'A', 'B', 'C', 'D', 'E'),
    calibrator: { toEng: poly(0, 2) },
  }),
  'a range of very many states': sized(
    labelled(int(32), [
      ['OFF', 0],
      ['ON', 1, 2 ** 32 - 1],
    ]),
  ),
  'a switch that follows its value': telemetry(switched(is(raw('TAIL'), '>', 100))),
  'a switch by its own count': telemetry(switched(is(raw('PROBE'), '>', 100))),
  'a switch by a fraction': telemetry(switched(is(raw('SEL'), '>', 1.5))),
  'a switch by a flag': telemetry(switched(is(eng('SEL'), '==', true)), {
    types: { SEL: { ...int(8), kind: 'boolean' } },
  }),
  'a switch by a state that is not there': telemetry(switched(is(eng('SEL'), '!=', 'ON')), {
    types: { SEL: states(8, 'OFF', 'ON') },
  }),
  'a switch by a state that another overlaps': telemetry(switched(is(eng('SEL'), '==', 'LOW')), {
    types: {
      SEL: labelled(int(8), [
        ['ONE', 1],
        ['LOW', 0, 2],
      ]),
    },
  }),
  'a switch by a value that may have none': telemetry(switched(is(eng('SEL'), '!=', 5)), {
    types: {
      SEL: calibrated(
        int(8),
        spline([
          [1, 5],
          [2, 6],
        ]),
      ),
    },
  }),
  'a sample named as another parameter is': telemetry(int(8), {
    size: 3,
    types: { PROBE_1: int(8) },
    entries: [field('PROBE', { repeat: { count: 2, gap: 0 } }), field('PROBE_1'), field('TAIL')],
  }),
  'a switch in another packet': telemetry(switched(is(raw('MODE'), '==', 1)), {
    types: { MODE: int(8) },
    containers: [{ name: 'PKT2', signature: [apidSignature(101)], entries: [field('MODE', at(48))] }],
  }),
  'a switch by a constant': telemetry(switched(is(eng('MODE'), '==', 1)), {
    types: { MODE: { ...int(8), initialValue: 1 } },
  }),
  'a switch with a sample for each': telemetry(switched(is(raw('TAIL'), '>', 100)), {
    size: 3,
    entries: [field('PROBE', { repeat: { count: 2, gap: 0 } }), field('TAIL', { repeat: { count: 2, gap: 0 } })],
  }),
  'switched points': telemetry(
    calibrated(int(8), poly(0, 2), {
      contextCalibrators: [
        {
          when: { kind: 'any', conditions: [selIs(1), selIs(2)] },
          use: {
            toEng: spline([
              [2, 0],
              [20, 5],
            ]),
          },
        },
      ],
    }),
  ),
  'text that fills its field': sized(text('utf-8', { sizeInBits: 32 }), {
    hex: ['00 41424344 07', '00 00000000 07', '00 41004200 07'],
  }),
  'text with a stray byte': sized(text('ascii', { sizeInBits: 16 }), { hex: ['00 41ff 07', '00 4142 07'] }),
  'text that may lack its terminator': sized(text('utf-8', { sizeInBits: 32, terminator: '00' }), {
    hex: ['00 41424344 07', '00 4100ffff 07', '00 00424344 07'],
  }),
  'wide text with a terminator': sized(text('utf-16be', { sizeInBits: 64, terminator: '00' }), {
    hex: ['00 0100004100000042 07'],
  }),
  'long text': sized(text('ascii', { sizeInBits: 8 * 200 }), { hex: [`00 ${'41'.repeat(200)} 07`] }),
  'text of 128 bytes': sized(text('ascii', { sizeInBits: 8 * 128 }), {
    hex: [`00 ${'7a'.repeat(128)} 07`, `00 ${'7a'.repeat(127)}00 07`],
  }),
  'text after its length, in a field': sized(text('ascii', { sizeInBits: 32, lengthPrefixInBits: 8 }), {
    hex: ['00 02414243 07', '00 00414243 07'],
  }),
  'a time with microseconds': time(int(64), { fine: { sizeInBits: 32, ticksPerSecond: 1e6 } }),
  'a time of two little-endian parts': time(int(48, 'unsigned', { byteOrder: [3, 2, 1, 0, 5, 4] }), {
    fine: { sizeInBits: 16, ticksPerSecond: 65536 },
  }),
  'two units': telemetry({ ...int(8), units: [{ text: 'm' }, { text: 's', power: -1 }, { text: '' }] }),
  'names that the parser cannot take': telemetry(int(8), {
    types: { 'A.B': int(8), A_B: int(8), SPARE_5: int(8), PKT_APID: int(8) },
    size: 5,
    entries: ['PROBE', 'A.B', 'A_B', 'SPARE_5', 'PKT_APID', 'TAIL'].map((name) => field(name)),
    container: { name: "It's (here)" },
  }),
  'one name in two systems': (() => {
    const { database, packets } = telemetry(int(8), {
      size: 2,
      entries: [field('PROBE'), field('EPS/PROBE'), field('TAIL')],
    });
    const parameters = [...database.parameters, { name: 'PROBE', system: 'EPS', type: int(8, 'twosComplement') }];
    return { database: { ...database, systems: [{ name: 'EPS' }], parameters }, packets };
  })(),
  'children that both match': telemetry(int(8), {
    entries: [],
    containers: [
      child('PKT2', is(raw('SEL'), '>', 1), [field('PROBE')]),
      child('PKT3', is(raw('SEL'), '>', 0), [field('TAIL')]),
    ],
  }),
  'criteria on a field after a conditional one': telemetry(int(8), {
    types: { KEY: int(8), OTHER: int(8) },
    entries: [field('PROBE', { condition: selIs(0) }), field('KEY')],
    containers: [
      child('PKT2', is(raw('KEY'), '==', 7), [field('TAIL')]),
      child('PKT3', is(raw('KEY'), '>', 7), [field('OTHER')]),
    ],
    hex: ['01 07 09', '00 05 07 09', '01 05 07', '00 07 05', '01 08 07', '00 07 08 01', '01 05'],
  }),
  'a key past the end of another packet': telemetry(int(8), {
    entries: [],
    containers: [
      {
        name: 'PKT2',
        signature: [apidSignature(101), { offset: 200, sizeInBits: 8, value: 1 }],
        entries: [field('PROBE', at(48))],
      },
    ],
  }),
  'fixed bits that tell two apart': telemetry(int(8), {
    size: 2,
    entries: [fixed(8, 10), field('PROBE')],
    containers: [{ name: 'PKT2', signature: [apidSignature(100)], entries: [field('TAIL', at(56))] }],
  }),
  'a condition that follows its entry': telemetry(int(8), {
    entries: [field('PROBE', { condition: is(raw('TAIL'), '>', 100) }), field('TAIL', at(64))],
  }),
  'a condition on a float': telemetry(float(32), {
    entries: [field('PROBE'), field('TAIL', { condition: is(eng('PROBE'), '<', 5) })],
    hex: FLOATS,
  }),
  'a phase of a long counter': telemetry(int(16), {
    size: 2,
    entries: [
      field('PROBE'),
      field('TAIL', { condition: { kind: 'periodic', operand: raw('PROBE'), period: 4, phase: 1 } }),
    ],
  }),
  'too many conditions': telemetry(int(8), {
    size: 14,
    types: Object.fromEntries(
      FLAGS.flatMap((name) => [
        [name, int(1)],
        [`${name}_DATA`, int(8)],
      ]),
    ),
    entries: [
      ...FLAGS.map((name) => field(name)),
      ...FLAGS.map((name) => field(`${name}_DATA`, { condition: is(raw(name), '==', 1) })),
      field('TAIL'),
    ],
  }),
  'a long count of elements': telemetry(array(int(8), dynamic(raw('COUNT'))), {
    types: { COUNT: int(16) },
    entries: [field('COUNT'), field('PROBE'), field('TAIL')],
    hex: ['00 0002 aabb 07', '00 0000 07'],
  }),
  'elements counted by a member': telemetry(
    aggregate({ N: int(2), V: array(int(6), dynamic(raw('N', { scope: 'member' }))) }),
    { size: 4 },
  ),
  'a field after data of a given size': telemetry(binary(dynamic(raw('SEL'), 8)), {
    size: 6,
    types: { FIRST: int(8) },
    entries: [field('PROBE'), field('TAIL', at(4, 'previousEntry')), field('FIRST', at(56))],
  }),
};
