import { at, binary, closed, dynamic, field, float, int, is, open, poly, raw, states, text } from '../codec/build.js';
import { argument, command, COMMAND_HEADER, computed, CONSTANT, fixed } from './mission.js';

const WHOLE = [-32769, -32768, -32767, -1, 0, 1, 9, 10, 99, 100, 101, 9999, 10000, 32767, 32768, 65535, 65536];
const REAL = [-(2 ** 130), -20.5, 0, 0.25, 5, 22.5, 50, 50.25, 1e6];
const WORD = int(16);
const MODES = states(16, 'OFF', 'ON', 'SAFE');
const ranged = (...validRanges) => command({ ...WORD, validRanges }, WHOLE);
const decalibrated = (calibrator, more = {}) => command({ ...WORD, kind: 'float', calibrator, ...more }, REAL);
const checked = (sizeInBits, computation, spare = []) =>
  command(WORD, [1, 258], {
    entries: [argument('PROBE'), argument('TAIL'), ...spare, computed(sizeInBits, computation)],
  });
const LAST = { entries: [argument('TAIL'), argument('PROBE')] };
const holding = (check) => command({ ...WORD, checks: [check] }, [undefined, 1], LAST);
const TAIL_IS = (value) => is(raw('TAIL', { scope: 'argument' }), '==', value);

const BASE = {
  name: 'BASE',
  abstract: true,
  arguments: [{ name: 'KIND', type: WORD }],
  container: { name: 'BASE_BITS', entries: [...COMMAND_HEADER, argument('KIND')] },
};
const OWN_ENTRIES = [argument('PROBE'), argument('TAIL')];

export const COMMANDS = {
  'unsigned argument': command(WORD, WHOLE),
  'argument of 12 bits': command(int(12), [0, 4095, 4096], { entries: [fixed(4, 0), ...OWN_ENTRIES] }),
  'argument of 64 bits': command(int(64), [0, 2n ** 64n - 1n, 2n ** 64n]),
  ...Object.fromEntries(
    ['twosComplement', 'onesComplement', 'signMagnitude', 'bcd', 'packedBcd'].map((form) => [
      `${form} argument`,
      command(int(16, form), WHOLE),
    ]),
  ),
  'little-endian argument': command(int(16, 'unsigned', { byteOrder: 'littleEndian' }), WHOLE),
  'word-swapped argument': command(int(32, 'twosComplement', { byteOrder: [2, 3, 0, 1] }), WHOLE),
  'argument with its bits reversed': command(int(16, 'unsigned', { bitOrder: 'leastSignificantFirst' }), WHOLE),
  ...Object.fromEntries(
    [
      ['ieee754', 32],
      ['ieee754', 64],
      ['milStd1750a', 32],
      ['ibm', 32],
      ['vax', 32],
    ].map(([form, size]) => [`${form} argument of ${size} bits`, command(float(size, form), REAL)]),
  ),
  'text argument': command(text('ascii', { sizeInBits: 32 }), ['', 'AB', 'ABCD', 'ABCDE']),
  'text argument padded with blanks': command(text('ascii', { sizeInBits: 32, padding: 'blank' }), ['AB', 'ABCD']),
  'text argument with a terminator': command(text('ascii', { terminator: '00', maxSizeInBits: 48 }), [
    'A',
    'ABC',
    'ABCDEFG',
  ]),
  'text argument in UTF-8': command(text('utf-8', { sizeInBits: 32 }), ['A', 'é']),
  'text argument with a size range': command(
    { ...text('utf-8', { sizeInBits: 32 }), sizeRange: { min: closed(1), max: closed(2) } },
    ['', 'AB', 'ABC'],
  ),
  'argument that is a CRC': holding({ kind: 'crc', width: 16, polynomial: 0x1021, initialRemainder: 0xffff }),
  'argument that is a reflected CRC': holding({
    kind: 'crc',
    width: 16,
    polynomial: 0x8005,
    finalXor: 0xffff,
    reflectData: true,
    reflectRemainder: true,
    direction: 'leastSignificantFirst',
  }),
  'argument that is a checksum': holding({
    kind: 'checksum',
    algorithm: 'sum16',
    hashSizeInBits: 32,
    reference: 'end',
    bitsFromReference: 16,
  }),
  'argument that is an even parity': holding({ kind: 'parity', form: 'even' }),
  'argument that is an odd parity': holding({ kind: 'parity', form: 'odd' }),
  'argument that holds the XOR of its command': command(WORD, [undefined, 1], {
    ...LAST,
    container: { checks: [{ kind: 'xor', field: { name: 'PROBE', scope: 'argument', on: 'eng' } }] },
  }),
  'binary argument': command(binary(32), ['00ff80aa', '00ff80aabb']),
  'boolean argument': command({ ...WORD, kind: 'boolean' }, [true, false]),
  'time argument': command({ ...int(32), kind: 'absoluteTime', scale: 1, epoch: 'UNIX' }, ['2026-01-01T00:00:00Z']),
  'argument of states': command(MODES, ['OFF', 'SAFE', 'NONE', 1, 7]),
  'argument of states or numbers': command(
    { ...MODES, open: true, validRanges: [{ on: 'raw', min: closed(0), max: closed(9) }] },
    ['ON', 9, 10],
  ),
  'closed range': ranged({ on: 'eng', min: closed(10), max: closed(100) }),
  'open range': ranged({ on: 'raw', min: open(9), max: open(100) }),
  'range with one end': ranged({ on: 'eng', max: closed(100) }),
  'two ranges': ranged({ on: 'eng', min: closed(0), max: closed(1) }, { on: 'eng', min: closed(99), max: closed(100) }),
  'excluded range': ranged({ on: 'eng', min: closed(10), max: closed(100), excluded: true }),
  'open range of a float': command({ ...float(32), validRanges: [{ on: 'eng', min: open(0), max: open(50) }] }, REAL),
  'argument through a line': decalibrated({ toRaw: poly(8, 4) }),
  'argument through an inverted line': decalibrated({ toEng: poly(-2, 0.25) }),
  'argument through a quadratic': decalibrated(
    { toRaw: poly(0, 1, 2) },
    { validRanges: [{ on: 'eng', min: closed(0), max: closed(50) }] },
  ),
  'argument through segments': decalibrated({
    toRaw: {
      kind: 'spline',
      points: [
        { input: 0, output: 0 },
        { input: 10, output: 100 },
        { input: 50, output: 180 },
      ],
    },
  }),
  'argument with a switched curve': decalibrated(
    { toRaw: poly(0, 1) },
    { contextCalibrators: [{ when: TAIL_IS(0x1234), use: { toRaw: poly(0, 2) } }] },
  ),
  default: command(WORD, [undefined, 3], { probe: { initialValue: 7 } }),
  'default of the type': command({ ...MODES, initialValue: 'SAFE' }, [undefined, 'ON']),
  'hidden argument': command(WORD, [undefined, 3], { probe: { initialValue: CONSTANT, hidden: true } }),
  'array argument': command({ kind: 'array', element: WORD, dimensions: [2] }, [[1, 2], [1]]),
  'array argument of a given size': command(
    { kind: 'array', element: WORD, dimensions: [dynamic(raw('TAIL', { scope: 'argument' }), 1, 2 - 0x1234)] },
    [[1, 2]],
    { entries: [argument('TAIL'), argument('PROBE')] },
  ),
  'aggregate argument': command(
    {
      kind: 'aggregate',
      members: [
        { name: 'A', type: WORD },
        { name: 'B', type: WORD, initialValue: 4 },
      ],
    },
    [{ A: 1, B: 2 }, { A: 1 }],
  ),
  'argument sent twice': command(WORD, [[3, 4]], { entries: [...OWN_ENTRIES, argument('PROBE')] }),
  'argument in pieces': command(WORD, [0x1a2b], {
    entry: {
      runs: [
        { offset: 24, sizeInBits: 8 },
        { offset: 0, sizeInBits: 8 },
      ],
    },
  }),
  'argument after a gap': command(WORD, [3], { entry: at(16, 'previousEntry') }),
  'argument under a condition': command(WORD, [3], {
    entries: [argument('TAIL'), argument('PROBE', { condition: TAIL_IS(0x1234) })],
  }),
  'command of a stated size': command(WORD, [3], { container: { sizeInBits: 128 } }),
  'command with identifying bits': command(WORD, [3], {
    entry: at(80),
    container: { signature: [{ offset: 64, sizeInBits: 16, value: 9 }] },
  }),
  'command with preset bits': command(WORD, [3], {
    entry: at(80),
    container: { presets: [{ offset: 64, sizeInBits: 16, value: 9 }] },
  }),
  'value that the ground supplies': command(WORD, [3], {
    entries: [field('SITE'), ...OWN_ENTRIES],
    types: { SITE: { ...WORD, initialValue: CONSTANT } },
  }),
  'inherited command': command(WORD, [3], {
    commands: [BASE],
    go: { base: { command: 'BASE', assignments: [{ argument: 'KIND', value: CONSTANT }] } },
    container: { base: { container: 'BASE_BITS' }, entries: OWN_ENTRIES },
  }),
  'command on a shared container': command(WORD, [3], {
    types: { SITE: WORD },
    containers: [{ name: 'HEADER', abstract: true, role: 'command', entries: [...COMMAND_HEADER, field('SITE')] }],
    container: { base: { container: 'HEADER', condition: is(raw('SITE'), '==', CONSTANT) }, entries: OWN_ENTRIES },
  }),
  'second length': checked(16, { kind: 'length', unitInBits: 16, adjustment: 0 }),
  parity: checked(1, { kind: 'parity', covers: { offset: 64, sizeInBits: 32 } }, [fixed(15, 0)]),
  'sum check': checked(16, { kind: 'checksum', method: 'sum', from: 0 }),
  'exclusive-or check': checked(16, { kind: 'checksum', method: 'xor', from: 64 }),
  crc: checked(16, { kind: 'crc', polynomial: 0x11021 }),
  ...Object.fromEntries(
    ['vital', 'critical', 'hazardous', 'forbidden', 'user1', 'user2'].map((level) => [
      `${level} command`,
      command(WORD, [3], { go: { significance: { level } } }),
    ]),
  ),
  sequence: {
    ...command(WORD, [], {
      sequences: [
        {
          name: 'CHAIN',
          steps: [3, 4].map((value) => ({
            command: 'GO',
            assignments: [
              { argument: 'PROBE', value },
              { argument: 'TAIL', value: 1 },
            ],
          })),
        },
      ],
    }),
    requests: [{ name: 'CHAIN', values: {} }],
  },
};
