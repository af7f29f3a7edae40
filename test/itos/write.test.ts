import { describe, expect, it } from 'vitest';
import { apidSignature, atBit, emptyDatabase, evaluateCurve } from '../../src/model/index.js';
import { differences, EXAMPLE, expectRoundTrip, load, read, write } from './support.js';

const uint = (sizeInBits, more = {}) => ({ kind: 'integer', form: 'unsigned', sizeInBits, ...more });
const integer = (sizeInBits, more = {}) => ({ kind: 'integer', encoding: uint(sizeInBits), ...more });
const entry = (parameter, more = {}) => ({ kind: 'parameter', parameter, ...more });
const bound = (value, inclusive = false) => ({ value, inclusive });
const outside = (level, min, max) => ({ level, when: 'outside', min, max });
const alarm = (more) => ({ triggerCount: 2, clearCount: 2, ...more });
const equals = (name, value) => ({ kind: 'comparison', operand: { name, on: 'raw' }, operator: '==', value });

/** Writes a database, and checks that the result is valid ITOS. */
function written(parts) {
  const result = write({ ...emptyDatabase('test'), ...parts });
  const back = read(result.text, { validating: true });
  expect(back.messages.filter((message) => message.includes(' error '))).toEqual([]);
  return { ...result, back, of: (tag) => result.records.filter((record) => record.startsWith(tag)) };
}

/** One parameter, P, in packet 1. */
function single(type, placement = {}) {
  return written({
    framing: { kind: 'ccsds' },
    parameters: [{ name: 'P', type }],
    containers: [
      { name: 'APID_1', signature: [apidSignature(1)], entries: [entry('P', { position: atBit(48), ...placement })] },
    ],
  });
}

describe('ITOS to ITOS', () => {
  it('keeps the example whole, valid and with its set names, and loses nothing', () => {
    const { text, codes, records } = expectRoundTrip(EXAMPLE);
    const setNames = (lines) =>
      [...new Set(lines.flatMap((line) => /^(?:ALG|DSC|LIM|SUB)\|\w+/.exec(line) ?? []))].sort();
    expect(codes).toEqual([]);
    expect(setNames(records)).toEqual(setNames(EXAMPLE.flatMap(({ bytes }) => String(bytes).split('\n'))));
    expect(write(load(text).database).text).toBe(text);
  });

  it('keeps every unused field and set', () => {
    const records = [
      'ALG|SPARE|+|1|2',
      'DSC|D|X|+|1|1|red|blue|"state"',
      'DSC|D|NEVER|+|1|-1',
      'LIM|IDLE|+|1',
      'TLM|A|+|7|S1 S2|U1234|32||T|||D|9|F',
      'PKT|1|A||+|six|U1|6|0|8|16|SEL1|"here"',
      'CMD|C|+|1VC2|3|S1|seven|eight|16|ten|C|twelve|thirteen|fourteen',
      'FLD|C|F|+|U1||8|0|8|ten|||S',
      'SUB|S|V|+|1|six',
      'SUB|UNUSED|V|+|1',
    ];
    expect(expectRoundTrip(records.join('\n')).records.sort()).toEqual(records.sort());
  });

  it.each([
    'TLM|A|+|||U21|4|||6\nPKT|1|A||+|||6',
    'TLM|A|+|||U1|8|||4\nPKT|1|A|2|+|||6\nPKT|2|A|0|+|||6',
    'TLM|A|+|||U1|8|||4\nPKT|1|A||+|||6|||0\nPKT|3000|A||+||I21|6',
    'TLM|A|+|||U21|12\nTLM|B|+|||TIME|32\nTLM|F|+|||F1234\nPKT|1|F||+||U12|6',
    'TLM|A|+|||I4321\nPKT|1|A||+|||6|3|20\nPKT|1|A||+||U12345678|10|4|40',
    'TLM|A|+|||U1|||||L 0\nLIM|L|+|||1|2|A\nLIM|L|+|1|||2|A|5||T',
    'CMD|C|+|1|1\nFLD|C|F|+|U21|3|8||||7|7\nFLD|C|G|+|S21||14||12||||S\nSUB|S|default|+|abc\nFLD|C|H|+|U1||6|0|1',
    'CMD|C|+|9|RAW\nFLD|C|F|+|U12||0||||0x1001|0x1001\nFLD|C|G|+|U1234||2||||0xC0000000|0xC0000000\nFLD|C|H|+|U1||6',
    'CMD|C|+|1|1\nFLD|GBL_LCLHDR|SH_FUN_CODE|+|U21||6\nFLD|GBL_LCLHDR|V|+|U1||0|0|3||||S\nSUB|S|default|+|1\nFLD|C|F|+|U1||8||||||S',
  ])('keeps the meaning of %j', (text) => expect(expectRoundTrip(text).codes).toEqual([]));
});

describe('layouts from other formats', () => {
  const runs = [
    { offset: 12, sizeInBits: 4 },
    { offset: 0, sizeInBits: 8 },
  ];

  it.each([
    ['a little-endian word', uint(32, { byteOrder: 'littleEndian' }), {}, 'U4321|6|0|32'],
    ['swapped words', uint(32, { byteOrder: [2, 3, 0, 1] }), {}, 'U3412|6|0|32'],
    ['three little-endian bytes', uint(24, { byteOrder: 'littleEndian' }), {}, 'U4321|5|0|24'],
    ['three bytes that end the packet', uint(24), {}, 'U1234|5|8|24'],
    ['a byte across two', uint(8), { position: atBit(51) }, 'U12|6|3|8'],
    ['32 bits across five bytes', uint(32), { position: atBit(51) }, 'U12345678|3|27|32'],
    ['runs of a swapped word', uint(12), { runs }, 'U21|6|4|12'],
    ['repeated samples', uint(8), { repeat: { count: 3, gap: 8 } }, 'U1|6|0|8|16'],
  ])('derives the type code of %s', (_, encoding, placement, cells) => {
    const { of, codes } = single({ kind: 'integer', encoding }, placement);
    expect([of('PKT'), codes]).toEqual([[`PKT|1|P||+||${cells}`], []]);
  });

  it('places samples one by one when they would cross the bytes of their type', () => {
    expect(single(integer(6), { repeat: { count: 2, gap: 0 } }).of('PKT')).toEqual([
      'PKT|1|P||+||U1|6|0|6',
      'PKT|1|P||+||U12|6|6|6',
    ]);
  });

  it('writes an unaligned float where it is, and says that ITOS refuses it', () => {
    const parameters = [
      { name: 'P', type: { kind: 'float', encoding: { kind: 'float', form: 'ieee754', sizeInBits: 32 } } },
    ];
    const containers = [
      { name: 'APID_1', signature: [apidSignature(1)], entries: [entry('P', { position: atBit(49) })] },
    ];
    const { records, codes } = write({ ...emptyDatabase('test'), parameters, containers });
    expect([records.at(-1), codes]).toEqual(['PKT|1|P||+||F1234|6|1|32', ['itos-unaligned']]);
  });

  const header = {
    parameters: [
      ['HEAD', 5],
      ['APID', 11],
      ['REST', 32],
      ['A', 8],
      ['B', 8],
    ].map(([name, size]) => ({ name, type: integer(size) })),
    root: { name: 'ROOT', abstract: true, entries: ['HEAD', 'APID', 'REST'].map((name) => entry(name)) },
  };
  const child = (name, apid, parameter) => ({
    name,
    base: { container: 'ROOT', condition: equals('APID', apid) },
    entries: [entry(parameter)],
  });

  it('opens out inheritance, and keeps the name and documentation of a container', () => {
    const science = { ...child('Science', 11, 'A'), shortDescription: 'Once a second', nominalRate: 1 };
    const { back, codes, of } = written({ parameters: header.parameters, containers: [header.root, science] });
    expect(of('PKT').at(-1)).toBe('PKT|11|A||+||U1|6|0|8');
    expect(back.database.containers).toMatchObject([
      { name: 'Science', shortDescription: 'Once a second', nominalRate: 1 },
    ]);
    expect(codes).toEqual([]);
  });

  it('takes the APID of a container with no criterion from its only possible value', () => {
    const parameters = header.parameters.map((it) => (it.name === 'APID' ? { ...it, initialValue: 77 } : it));
    expect(
      written({ parameters, containers: [{ name: 'ALL', entries: header.root.entries }] }).of('PKT|77|'),
    ).toHaveLength(3);
  });

  it('gives an APID that two packets share only what they have in common', () => {
    const { back, codes } = written({
      parameters: header.parameters,
      containers: [header.root, child('X', 1, 'A'), child('Y', 1, 'B')],
    });
    const packets = back.database.containers.map(({ name, signature, entries }) => [
      name,
      signature[0].value,
      entries.length,
    ]);
    expect(packets).toEqual([
      ['APID_1', 1, 3],
      ['X', 2, 4],
      ['Y', 3, 4],
    ]);
    expect(codes).toEqual(['itos-apid-assigned', 'itos-apid-assigned']);
  });

  it("puts a DEM's content after a CCSDS header", () => {
    const topic = { system: 9, type: 2, contentId: 4, contentMapId: '01' };
    const container = { name: 'GO', topic: { ...topic, type: 1 }, entries: [{ kind: 'argument', argument: 'N' }] };
    const { of, codes } = written({
      framing: { kind: 'dem' },
      parameters: [{ name: 'P', type: integer(8) }],
      containers: [{ name: 'T', topic, entries: [entry('P')] }],
      commands: [{ name: 'GO', arguments: [{ name: 'N', type: integer(8) }], container }],
    });
    expect([...of('PKT'), ...of('CMD'), ...of('FLD')]).toEqual([
      'PKT|1|P||+||U1|6|0|8',
      'CMD|GO|+|9|4||||16',
      'FLD|GO|N|+|U1||8|0|8',
    ]);
    expect(codes).toEqual(['itos-apid-assigned', 'itos-apid-assigned']);
  });

  it('makes names legal and distinct, and reads the old ones back', () => {
    const names = [
      { name: 'E-0107/1' },
      { name: 'E_0107_1' },
      { name: 'v' },
      { name: 'V' },
      { name: '28V' },
      { name: '__proto__' },
      { name: 'v', system: 'Bus' },
    ];
    const parts = { systems: [{ name: 'Bus' }], parameters: names.map((name) => ({ ...name, type: integer(8) })) };
    const { of, back, codes } = written(parts);
    expect(of('TLM').map((record) => record.split('|')[1])).toEqual([
      'E_0107_1_2',
      'E_0107_1',
      'v',
      'V_2',
      'X28V',
      'X__proto__',
      'Bus_v',
    ]);
    expect(codes).toEqual(Array(5).fill('itos-renamed'));
    expect(differences({ ...emptyDatabase('test'), ...parts }, back.database)).toEqual([]);
  });

  it('shortens only a name that must change anyway', () => {
    const parameters = ['Battery.CellVoltage1', 'BatteryCellVoltage2'].map((name) => ({ name, type: integer(8) }));
    const { records, codes } = write({ ...emptyDatabase('test'), parameters });
    expect(records.map((record) => record.split('|')[1])).toEqual(['BatterllVoltage1', 'BatteryCellVoltage2']);
    expect(codes).toEqual(['itos-renamed', 'itos-long-name']);
  });

  it('adds an epoch mnemonic for a time that needs one', () => {
    const fine = { sizeInBits: 16, ticksPerSecond: 1000 };
    const { of, codes } = single({ kind: 'absoluteTime', encoding: uint(48), epoch: 'UNIX', scale: 1, fine });
    expect([of('TLM')[0], of('PKT')[0], codes]).toEqual([
      'TLM|EPOCH_70|+|||DATE|||||||70-001-00:00:00.001000|F|"An epoch"',
      'PKT|1|P||+||TIME42|6|0|EPOCH_70',
      [],
    ]);
  });
});

describe('conversions and limits from other formats', () => {
  const calibrated = (toEng, more) => ({ kind: 'float', encoding: uint(8), calibrator: { toEng }, ...more });

  it.each([
    [
      'segments',
      {
        kind: 'spline',
        points: [
          { input: 0, output: 0 },
          { input: 100, output: 10 },
          { input: 255, output: 60 },
        ],
      },
    ],
    ['degree 9', { kind: 'polynomial', coefficients: [1, 1, 0, 0, 0, 0, 0, 0, 0, 1e-19] }],
  ])('approximates %s, and reports the true worst error', (_, curve) => {
    const { back, messages } = single(calibrated(curve));
    const fitted = back.parameter('P').type.calibrator.toEng;
    const worst = Math.max(
      ...Array.from({ length: 256 }, (_, raw) => Math.abs(evaluateCurve(fitted, raw) - evaluateCurve(curve, raw))),
    );
    expect(worst).toBeLessThan(1.5);
    expect(messages).toEqual([
      expect.stringContaining(`worst error of ${Number(worst.toPrecision(3))} over raw 0 to 255`),
    ]);
  });

  it('moves a whole-number limit by one where equality is not in alarm', () => {
    const { of, codes } = single(
      integer(8, { alarm: alarm({ ranges: [outside('warning', bound(10, true), bound(20, true))] }) }),
    );
    expect([of('LIM'), codes]).toEqual([['LIM|P_LIM|+|9|||21'], []]);
  });

  it('converts limits on the raw value, swapping the ends of a falling line', () => {
    const onRaw = alarm({ onRaw: true, ranges: [outside('caution', bound(10), bound(20))] });
    expect(single(calibrated({ kind: 'polynomial', coefficients: [100, -2] }, { alarm: onRaw })).of('LIM')).toEqual([
      'LIM|P_LIM|+||60|80',
    ]);
  });

  it('writes alarms on states as limits', () => {
    const states = ['OK', 'WARM', 'HOT'].map((label, value) => ({ label, value }));
    const levels = [
      { label: 'WARM', level: 'caution' },
      { label: 'HOT', level: 'warning' },
    ];
    const limitsOf = (more) =>
      single({ kind: 'enumerated', encoding: uint(8), states, alarm: alarm({ states: levels, ...more }) }).of('LIM');
    const beyondToo = { states: [{ label: 'OK', level: 'normal' }, ...levels], otherStates: 'warning' };
    expect(limitsOf(beyondToo)).toEqual(['LIM|P_LIM|+|||1|2']);
    // Only inverted limits leave the values from 3 up out of alarm.
    expect(limitsOf({})).toEqual(['LIM|P_LIM|+|2|1|1|2||||T']);
  });

  const high = (level) => outside(level, undefined, bound(5));
  const switched = (when) => integer(8, { contextAlarms: [{ when, use: alarm({ ranges: [high('warning')] }) }] });

  it('writes a condition on whole numbers as a half-open switch', () => {
    const conditions = [
      { ...equals('P', 2), operator: '>' },
      { ...equals('P', 6), operator: '<=' },
    ];
    expect(single(switched({ kind: 'all', conditions })).of('LIM')).toEqual(['LIM|P_LIM|+||||5|P|3|7']);
  });

  it('writes an inequality as two switches', () => {
    const { of, codes } = single(switched({ ...equals('P', 2), operator: '!=' }));
    expect([of('LIM'), codes]).toEqual([['LIM|P_LIM|+||||5|P||2', 'LIM|P_LIM|+||||5|P|3'], []]);
  });

  it('moves a limit on a converted value by one step of a double where equality is not in alarm', () => {
    const limits = alarm({ ranges: [outside('warning', bound(1, true))] });
    const { of, codes } = single(calibrated({ kind: 'polynomial', coefficients: [0, 2] }, { alarm: limits }));
    expect([of('LIM'), codes]).toEqual([[`LIM|P_LIM|+|${1 - 2 ** -53}`], []]);
  });

  const size = { kind: 'dynamic', operand: { name: 'N', on: 'raw' }, slope: 8, intercept: 0 };

  it.each([
    ['itos-level-changed', integer(8, { alarm: alarm({ ranges: [high('emergency')] }) })],
    ['itos-level-lost', integer(8, { alarm: alarm({ ranges: [high('advisory'), high('caution')] }) })],
    ['itos-trigger-count', integer(8, { alarm: { triggerCount: 1, ranges: [high('warning')] } })],
    ['itos-alarm-lost', switched({ kind: 'periodic', operand: { name: 'P', on: 'raw' }, period: 2, phase: 0 })],
    ['itos-alarm-lost', integer(8, { alarm: alarm({ masks: [{ level: 'warning', mask: 1, expected: 0 }] }) })],
    [
      'itos-alarm-lost',
      integer(8, {
        alarm: alarm({ change: { perSecond: true, ranges: [outside('emergency', bound(-1), bound(1))] } }),
      }),
    ],
    [
      'itos-conversion-lost',
      calibrated({ kind: 'math', steps: [{ kind: 'input' }, { kind: 'operator', operator: 'ln' }] }),
    ],
    ['itos-raw-bits', { kind: 'integer', encoding: uint(16, { form: 'packedBcd' }) }],
    ['itos-raw-bits', { kind: 'binary', encoding: { kind: 'binary', sizeInBits: 80 } }],
    [
      'itos-repeated-state',
      { kind: 'enumerated', encoding: uint(8), states: [1, 3].map((value) => ({ label: 'ON', value })) },
    ],
    ['itos-type-changed', { kind: 'boolean', encoding: uint(1) }],
    ['itos-time-as-number', { kind: 'absoluteTime', encoding: uint(32), epoch: 'UNIX', scale: 0.001 }],
    ['itos-flattened', { kind: 'array', element: integer(8), dimensions: [2, 3] }],
    ['itos-property-lost', integer(8, { validRanges: [{ on: 'raw', max: bound(5) }] })],
    ['itos-fact-lost', integer(8, { annotations: { 'hosc.owner': 'A' } })],
    ['itos-field-lost', { kind: 'binary', encoding: { kind: 'binary', sizeInBits: size } }],
    ['itos-field-lost', integer(8), { condition: equals('P', 1) }],
    [
      'itos-field-lost',
      integer(8),
      {
        runs: [
          { offset: 0, sizeInBits: 4 },
          { offset: 80, sizeInBits: 4 },
        ],
      },
    ],
  ])('names the loss %s (%#)', (code, type, placement) => {
    const [first, ...others] = single(type, placement ?? {}).items;
    expect(first).toMatchObject({ code, message: expect.stringMatching(/\bP\b/) });
    expect(others.map((item) => item.code)).toEqual(code === 'itos-field-lost' ? ['itos-packet-lost'] : []);
  });
});

describe('commands from other formats', () => {
  const fixed = (sizeInBits, value, name) => ({ kind: 'fixed', sizeInBits, value, name });
  const argument = (name) => ({ kind: 'argument', argument: name });
  const command = (entries, args = [], more = {}) => ({
    name: 'C',
    arguments: args,
    container: { name: 'C', entries },
    ...more,
  });

  it('recognises a CCSDS header that is built from inherited assignments', () => {
    const length = { kind: 'computed', sizeInBits: 16, computation: { kind: 'length', unitInBits: 8, adjustment: -7 } };
    const base = command(
      [fixed(5, 3), argument('ID'), fixed(16, 0xc000), length, fixed(24, 0x0007aa, 'TAIL')],
      [{ name: 'ID', type: integer(11) }],
      { abstract: true },
    );
    const child = { name: 'GO', arguments: [], base: { command: 'C', assignments: [{ argument: 'ID', value: 42 }] } };
    const { records, codes } = written({ commands: [base, child] });
    expect([records, codes]).toEqual([['CMD|GO|+|42|7||||16', 'FLD|GO|TAIL|+|U1||8|0|8||0xAA|0xAA'], []]);
  });

  it('writes any other command as RAW, with its fixed bits hidden and its default kept', () => {
    const { records } = written({
      commands: [command([fixed(16, 0xeb90), argument('N')], [{ name: 'N', type: integer(8), initialValue: 5 }])],
    });
    expect(records).toEqual([
      'CMD|C|+||RAW||||24',
      'FLD|C|FIXED|+|U12||0|0|16||0xEB90|0xEB90',
      'FLD|C|N|+|U1||2|0|8||0|255|N',
      'SUB|N|default|+|5',
    ]);
  });

  it('turns the range of a calibrated argument into raw counts', () => {
    const type = {
      kind: 'float',
      encoding: uint(8),
      calibrator: { toEng: { kind: 'polynomial', coefficients: [0, 0.1] } },
      validRanges: [{ on: 'eng', min: bound(0.3, true), max: bound(2) }],
    };
    const { of, codes } = written({ commands: [command([argument('N')], [{ name: 'N', type }])] });
    expect([of('FLD'), codes]).toEqual([['FLD|C|N|+|U1||0|0|8||3|19'], ['itos-conversion-lost']]);
  });

  it('leaves out a command that it could not build rightly, and names verifiers and sequences', () => {
    const text = {
      name: 'S',
      type: { kind: 'string', encoding: { kind: 'string', charset: 'utf-8', terminator: '00' } },
    };
    const verified = command([fixed(8, 1)], [], {
      name: 'D',
      verifiers: [{ stage: 'complete', condition: equals('P', 1) }],
    });
    const { of, codes } = written({
      commands: [command([argument('S')], [text]), verified],
      sequences: [{ name: 'Q', steps: [] }],
    });
    expect([of('CMD'), codes]).toEqual([
      ['CMD|D|+||RAW||||8'],
      ['itos-command-lost', 'itos-verifier-lost', 'itos-sequence-lost'],
    ]);
  });
});
