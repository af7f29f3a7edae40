import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { apidSignature, atBit, polynomial } from '../../src/model/index.js';
import { databaseOf, entry, excluding, including, integer, unsigned } from '../support/model.js';
import { randomDatabase } from './random-database.js';
import { asOthersSee, command, decode, differences, read, VERSIONS, write } from './support.js';

const packet = (types, entries, more = {}) => databaseOf(types, { containers: [{ name: 'C', entries, ...more }] });
const periodic = (phase) => ({ kind: 'periodic', operand: { name: 'N', on: 'raw' }, period: 3, phase });
const runs = [
  { offset: 12, sizeInBits: 4 },
  { offset: 0, sizeInBits: 4 },
];
const limits = (...ranges) => ({ triggerCount: 1, ranges });

describe.each(VERSIONS)('XTCE %s', (version) => {
  test.each([
    [
      'a signature',
      packet({ P: integer(8) }, [entry('P')], { signature: [{ offset: 8, sizeInBits: 8, value: 9 }] }),
      '07 09',
      { raw: { P: 7 } },
    ],
    [
      'a topic',
      packet({ P: integer(8) }, [entry('P', 8)], {
        topic: { system: 100, type: 2, contentId: 519, contentMapId: 'ab' },
      }),
      '0013 0040 0c82 0207 00000000 0000 0001 ab ff 07',
      { raw: { P: 7 } },
    ],
    [
      'runs',
      packet({ P: integer(8), Q: integer(8) }, [entry('P', undefined, { runs }), entry('Q')]),
      'a00b 05',
      { raw: { P: 0xba, Q: 5 } },
    ],
    [
      'repeated runs',
      packet({ P: integer(8), Q: integer(8) }, [
        entry('P', undefined, { runs, repeat: { count: 2, gap: 8 } }),
        entry('Q'),
      ]),
      'a00b ff c00d 05',
      { raw: { P: [0xba, 0xdc], Q: 5 } },
    ],
    [
      'periodic samples',
      packet({ N: integer(16), A: integer(8), B: integer(8) }, [
        entry('N'),
        entry('A', 16, { condition: periodic(0) }),
        entry('B', 16, { condition: periodic(1) }),
      ]),
      'ea61 07',
      { raw: { B: 7 } },
    ],
    [
      'a periodic calibration',
      packet(
        {
          N: integer(8),
          P: integer(8, { contextCalibrators: [{ when: periodic(2), use: { toEng: polynomial([0, 2]) } }] }),
        },
        [entry('N'), entry('P')],
      ),
      'fe 07',
      { eng: { P: 14 } },
    ],
    [
      'a curve given the other way',
      packet({ P: integer(8, { kind: 'float', calibrator: { toRaw: polynomial([2, 4]) } }) }, [entry('P')]),
      '0c',
      { eng: { P: 2.5 } },
    ],
    [
      'a limit that alarms on equality',
      packet({ P: integer(8, { alarm: limits({ level: 'warning', when: 'outside', max: excluding(9) }) }) }, [
        entry('P'),
      ]),
      '09',
      { alarms: { P: 'warning' } },
    ],
    [
      'a limit inside an open range',
      packet({ P: integer(8, { alarm: limits({ level: 'warning', when: 'inside', min: including(9) }) }) }, [
        entry('P'),
      ]),
      '09',
      { alarms: { P: 'warning' } },
    ],
    [
      'a raw limit under a falling curve',
      packet(
        {
          P: integer(8, {
            calibrator: { toEng: polynomial([100, -2]) },
            alarm: { ...limits({ level: 'warning', when: 'outside', max: excluding(9) }), onRaw: true },
          }),
        },
        [entry('P')],
      ),
      '09',
      { alarms: { P: 'warning' } },
    ],
    [
      'a binary fine time',
      packet(
        { P: { kind: 'relativeTime', encoding: unsigned(16), scale: 1, fine: { sizeInBits: 8, ticksPerSecond: 256 } } },
        [entry('P')],
      ),
      '0280',
      { eng: { P: 2.5 } },
    ],
    [
      'fixed bits in a packet',
      packet({ P: integer(8) }, [{ kind: 'fixed', sizeInBits: 8, value: 1 }, entry('P')]),
      '01 07',
      { raw: { P: 7 } },
    ],
  ])('%s means the same to other tools, and comes back exactly', (_what, database, hex, expected) => {
    const { text, messages } = write(database, version);
    expect(messages).toBe('');
    expect(decode(database, hex)).toMatchObject(expected);
    expect(decode(asOthersSee(database, version), hex)).toMatchObject(expected);
    expect(differences(database, read(text).database)).toEqual([]);
  });

  test.each([
    [/second encoding of P.*P_ALT/, packet({ P: integer(8) }, [entry('P', 0, { encoding: unsigned(4) })])],
    [
      /a bit mask/,
      databaseOf({
        P: integer(8, { alarm: { triggerCount: 1, masks: [{ level: 'warning', mask: 3, expected: 1 }] } }),
      }),
    ],
    [
      /ebcdic text/,
      databaseOf({ P: { kind: 'string', encoding: { kind: 'string', charset: 'ebcdic', sizeInBits: 16 } } }),
    ],
    [
      /1000 ticks/,
      databaseOf({
        P: { kind: 'relativeTime', encoding: unsigned(32), scale: 1, fine: { sizeInBits: 16, ticksPerSecond: 1000 } },
      }),
    ],
    [
      /laterKind condition/,
      packet({ P: integer(8) }, [entry('P', 0, { condition: { kind: 'laterKind', weights: [1, 2] } })]),
    ],
    [/U\+FFFD/, databaseOf({ P: integer(8, { shortDescription: 'bell \u0007 \uffff' }) })],
  ])('what other tools will see differently is named: %s', (message, database) => {
    const { text, messages } = write(database, version);
    expect(messages).toMatch(message);
    expect(differences(database, read(text).database)).toEqual([]);
  });

  test('names that XTCE forbids are changed for other tools only, and take no name that is in use', () => {
    const database = packet({ 'E-0107/1': integer(8), 'E-0107_1': integer(4) }, [entry('E-0107/1'), entry('E-0107_1')]);
    expect(decode(asOthersSee(database, version), '0750').raw).toEqual({ 'E-0107_1_2': 7, 'E-0107_1': 5 });
    expect(decode(read(write(database, version).text).database, '0750').raw).toEqual({ 'E-0107/1': 7, 'E-0107_1': 5 });
  });

  test("other tools build the same command from a shared header's signature and length", () => {
    const length = {
      kind: 'computed',
      sizeInBits: 8,
      position: atBit(16),
      computation: { kind: 'length', unitInBits: 8, adjustment: -1 },
    };
    const header = { name: 'H', role: 'command', abstract: true, signature: [apidSignature(0x123)], entries: [length] };
    const container = { name: 'GO', base: { container: 'H' }, entries: [{ kind: 'argument', argument: 'A' }] };
    const type = integer(16, { kind: 'float', calibrator: { toEng: polynomial([0, 0.5]) } });
    const database = databaseOf(
      {},
      { containers: [header], commands: [{ name: 'GO', arguments: [{ name: 'A', type }], container }] },
    );
    expect(command(asOthersSee(database, version), 'GO', { A: 8 })).toBe('0123040010');
    expect(differences(database, read(write(database, version).text).database)).toEqual([]);
  });

  test('any database comes back with no difference, and is written the same way again', () => {
    fc.assert(
      fc.property(randomDatabase, (database) => {
        const { text, diagnostics } = write(database, version);
        expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
        const back = read(text, { validating: true });
        expect(back.diagnostics).toEqual([]);
        expect(differences(database, back.database)).toEqual([]);
        expect(back.database.framing).toEqual(database.framing);
        expect(differences(database, read(write(back.database, version).text).database)).toEqual([]);
      }),
      { numRuns: 40, endOnFailure: true },
    );
  });
});

describe('an edit to the standard XTCE', () => {
  const calibrator = { toEng: polynomial([0, 2]), toRaw: polynomial([0, 0.5]), annotations: { 'hosc.set': '1' } };
  const types = { 'A/1': integer(8, { calibrator, annotations: { 'itos.type': 'U1' } }), B: integer(8), N: integer(8) };
  const entries = [
    entry('A/1', 48, { annotations: { 'itos.note': 'a' } }),
    entry('B', 56, { annotations: { 'itos.note': 'b' } }),
  ];
  const edited = (from, to, database = packet(types, entries, { signature: [apidSignature(5)] })) => {
    const { text } = write(database);
    expect(text).toContain(from);
    return read(text.replaceAll(from, to));
  };

  test('to a curve voids its inverse, and nothing else', () => {
    const { typeOf, codes } = edited('coefficient="2"', 'coefficient="4"');
    expect(typeOf('A/1').calibrator).toEqual({
      ...calibrator,
      toEng: polynomial([0, 4]),
      toRaw: undefined,
      source: expect.anything(),
    });
    expect([typeOf('A/1').annotations, codes]).toEqual([{ 'itos.type': 'U1' }, ['xtce-stale-fact']]);
  });

  test('to an APID changes which packets match', () => {
    const { database } = edited('value="5"', 'value="6"');
    expect(decode(database, '0006c0000001 0102').raw).toMatchObject({ 'A/1': 1, B: 2 });
    expect(decode(database, '0005c0000001 0102').error).toBeDefined();
  });

  test('to one entry leaves the facts of the others', () => {
    const { containers } = edited('>56<', '>64<').database;
    expect(containers).toMatchObject([
      { signature: [apidSignature(5)], entries: [entries[0], { position: atBit(64) }] },
    ]);
  });

  test('to a phase keeps the parameter that stands for it', () => {
    const { database } = edited(
      'value="1"',
      'value="2"',
      packet(types, [entry('N'), entry('B', 8, { condition: periodic(1) })]),
    );
    expect([decode(database, '05 07').raw.B, decode(database, '04 07').raw.B]).toEqual([7, undefined]);
  });

  test('to a name wins over the source name', () => {
    expect(edited('"A_1"', '"Renamed"').database.parameters[0].name).toBe('Renamed');
  });

  test('to the facts themselves leaves them unapplied, with a warning', () => {
    const { typeOf, codes } = edited('"itos.type":"U1"', '"itos.type":7');
    expect([typeOf('A/1').annotations, codes]).toEqual([undefined, ['xtce-stale-fact']]);
  });

  test('facts of a later format are carried, not applied', () => {
    expect(edited('xtcekit.1.facts', 'xtcekit.2.facts').codes).toContain('xtce-unknown-fact');
  });
});
