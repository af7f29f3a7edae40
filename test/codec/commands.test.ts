import { describe, expect, test } from 'vitest';
import { buildCommand, buildCommands, parseCommandWords, verifyCommand } from '../../src/codec/index.js';
import { Diagnostics } from '../../src/model/index.js';
import {
  calibrated,
  closed,
  database,
  decode,
  dynamic,
  encode,
  eng,
  field,
  float,
  hex,
  int,
  is,
  poly,
  raw,
  states,
  text,
} from './build.js';

const argument = (name) => ({ kind: 'argument', argument: name });
function command(name, code, args, more = {}) {
  return {
    name,
    base: { command: 'BASE', assignments: [{ argument: 'CODE', value: code }] },
    arguments: args,
    container: { name, base: { container: 'HEAD' }, entries: args.map((one) => argument(one.name)) },
    ...more,
  };
}
const length = { kind: 'computed', sizeInBits: 8, computation: { kind: 'length', unitInBits: 8, adjustment: 0 } };
const onOff = states(4, 'off', 'on');
const db = database(
  { SEQ: { ...int(8), initialValue: 0 }, HEAT: states(8, 'COLD', 'WARM'), SET: float(32), ERRORS: int(8) },
  [],
  {
    commands: [
      {
        name: 'BASE',
        abstract: true,
        arguments: [{ name: 'CODE', type: int(8) }],
        container: {
          name: 'HEAD',
          entries: [{ kind: 'fixed', sizeInBits: 8, value: 0xc5 }, length, field('SEQ'), argument('CODE')],
        },
      },
      command(
        'heat',
        1,
        [
          { name: 'heater', type: states(8, 'body', 'shade') },
          { name: 'temp', type: float(32), initialValue: 20 },
        ],
        {
          significance: { level: 'hazardous', reason: 'it gets hot' },
          verifiers: [
            {
              stage: 'accepted',
              condition: is(raw('SET'), '==', eng('temp', { scope: 'argument' })),
              timeoutSeconds: 2,
            },
            {
              stage: 'complete',
              condition: is(eng('HEAT'), '==', 'WARM'),
              timeoutSeconds: 10,
              afterPreviousVerifier: true,
            },
            { stage: 'failed', condition: is(raw('ERRORS'), '>', raw('ERRORS', { instance: -1 })), timeoutSeconds: 10 },
          ],
        },
      ),
      command('relays', 2, [
        { name: 'main', type: onOff },
        { name: 'aux', type: onOff },
      ]),
      command('level', 3, [
        {
          name: 'n',
          type: { ...states(8, 'zero'), open: true, validRanges: [{ on: 'raw', min: closed(10), max: closed(20) }] },
        },
      ]),
      command('volts', 4, [
        {
          name: 'v',
          type: calibrated(int(8), poly(0, 0.5), {
            validRanges: [{ on: 'eng', min: closed(3), max: closed(4), excluded: true }],
          }),
        },
      ]),
      command('say', 5, [
        { name: 'words', type: text('ascii', { terminator: '00' }) },
        { name: 'key', type: int(8), initialValue: 0xaa, hidden: true },
      ]),
      command('load', 6, [
        { name: 'n', type: int(8) },
        {
          name: 'data',
          type: { kind: 'array', element: int(8), dimensions: [dynamic(raw('n', { scope: 'argument' }))] },
        },
      ]),
    ],
    sequences: [
      {
        name: 'warm',
        steps: [
          { command: 'relays', assignments: [{ argument: 'main', value: 'on' }] },
          { command: 'heat', assignments: [{ argument: 'heater', value: 'body' }] },
        ],
      },
    ],
  },
);
const typed = (line, diagnostics = undefined) => {
  const [name, ...words] = line.split(' ');
  return buildCommands(db, name, parseCommandWords(db, name, words, diagnostics))
    .map(({ bytes }) => hex(bytes))
    .join(' ');
};

test.each([
  ['heat heater=shade temp=1.5', 'c5090001013fc00000'],
  ['/HEAT Shade, TEMP=1.5', 'c5090001013fc00000'],
  ['heat shade,temp=1.5,', 'c5090001013fc00000'],
  ['heat body seq=0x10', 'c50910010041a00000'],
  ['relays main=ON aux=0', 'c505000210'],
  ['level zero', 'c505000300'],
  ['level n=0b1111', 'c50500030f'],
  ['volts v=4.25', 'c505000409'],
  ['say words=a,b=', 'c50a0005612c623d00aa'],
  ['load n=2 data=[1,2]', 'c5070006020102'],
  ['warm aux=on', 'c505000211 c50900010041a00000'],
])('%s', (line, expected) => expect(typed(line)).toBe(expected));

test.each([
  ['heat', /no value is given for heater/],
  ['hea', /no command or sequence is named "hea"; there is heat/],
  ['BASE', /is abstract/],
  ['heat shade body', /heater is given twice/],
  ['heat shade temp=22,4', /"4" is not a state of any argument/],
  ['heat shade tmp=1', /no argument "tmp"; it takes SEQ, heater, temp/],
  ['heat shade code=9', /code is fixed/],
  ['heat heater=2', /is not one of body, shade/],
  ['relays on', /is a state of main, aux/],
  ['level n=9', /9 is not valid: it must be raw in \[10, 20\]/],
  ['volts v=3.5', /must be outside \[3, 4\]/],
  ['volts v=4', /must be outside \[3, 4\]/],
  ['volts v=128', /does not fit/],
  ['volts v=', /is not a number/],
  ['say words=a key=1', /key is fixed/],
  ['warm aux=on main=off', /main is fixed/],
])('%s is refused', (line, cause) => expect(() => typed(line)).toThrow(cause));

test('a leading zero is octal, and is pointed out', () => {
  const diagnostics = new Diagnostics();
  expect(typed('level n=017', diagnostics)).toBe('c50500030f');
  expect(diagnostics.items).toMatchObject([{ code: 'command-octal' }]);
});

test('significance comes with the bytes', () => {
  expect(buildCommands(db, 'warm', { aux: 'on' }).map((step) => step.significance?.level)).toEqual([
    undefined,
    'hazardous',
  ]);
  expect(() => buildCommand(db, 'warm', { aux: 'on' })).toThrow(/is a sequence/);
});

test('under a root, commands decode by their fixed bits and assignments, and encode back', () => {
  const message = decode(db, 'c505000210', { root: 'BASE' });
  expect(message).toEqual({
    container: 'relays',
    raw: { SEQ: 0, CODE: 2, main: 1, aux: 0 },
    eng: { SEQ: 0, CODE: 2, main: 'on', aux: 'off' },
    alarms: {},
  });
  expect(encode(db, message)).toBe('c505000210');
  expect(decode(db, 'c605000210', { root: 'BASE' }).code).toBe('decode-unrecognised');
  expect(decode(db, 'c504000210', { root: 'relays' }).warnings).toMatchObject([{ code: 'decode-computed-differs' }]);
  expect(() => encode(db, { ...message, eng: {}, raw: { ...message.raw, CODE: 1 } })).toThrow(/CODE: it is fixed at 2/);
  expect(() => encode(db, { ...message, raw: { ...message.raw, aux: 2 } })).toThrow(/not one of its states/);
});

describe('verifiers', () => {
  const seen = (seconds, values) => ({
    seconds,
    message: { raw: values, eng: { ...values, HEAT: values.HEAT ? 'WARM' : 'COLD' } },
  });
  const accepted = seen(2, { SET: 30 });

  test.each([
    ['verified', [accepted, seen(12, { HEAT: 1 })], Infinity, ['held', 'held', 'expired']],
    ['failed', [accepted, seen(12.5, { HEAT: 1 })], Infinity, ['held', 'expired', 'expired']],
    ['failed', [seen(-1, { SET: 30 }), seen(1, { HEAT: 1 })], Infinity, ['expired', 'expired', 'expired']],
    [
      'failed',
      [seen(-1, { ERRORS: 3 }), accepted, seen(3, { HEAT: 1, ERRORS: 4 })],
      Infinity,
      ['held', 'held', 'held'],
    ],
    ['pending', [accepted], 5, ['held', 'pending', 'pending']],
  ])('%s (%#)', (verdict, telemetry, until, outcomes) => {
    const result = verifyCommand(db, 'heat', telemetry, { arguments: { temp: 30 }, until });
    expect([result.verdict, result.verifiers.map(({ outcome }) => outcome)]).toEqual([verdict, outcomes]);
  });

  test('with none, nothing is verified', () => expect(verifyCommand(db, 'relays', []).verdict).toBe('unverifiable'));
});

test("a command whose bits equal a hazardous command's is flagged as hazardous", () => {
  const fixed = { kind: 'fixed', sizeInBits: 8, value: 0xa5 };
  const commands = [
    {
      name: 'FIRE',
      arguments: [],
      significance: { level: 'hazardous' },
      container: { name: 'FIRE', entries: [fixed] },
    },
    { name: 'POKE', arguments: [{ name: 'X', type: int(8) }], container: { name: 'POKE', entries: [argument('X')] } },
  ];
  const mission = { ...database({}, []), commands };
  expect(buildCommands(mission, 'POKE', { X: 0xa5 })).toMatchObject([
    {
      significance: { level: 'hazardous' },
      warnings: [{ message: 'its bits are those of the hazardous command FIRE' }],
    },
  ]);
  expect(buildCommands(mission, 'POKE', { X: 0xa4 })).toEqual([{ name: 'POKE', bytes: Uint8Array.of(0xa4) }]);
  expect(buildCommands(mission, 'FIRE')[0].warnings).toBeUndefined();
});
