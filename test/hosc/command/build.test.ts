import { describe, expect, it } from 'vitest';
import { createDecoder, verifyCommand } from '../../../src/codec/index.js';
import { compute } from '../../../src/codec/values/computations.js';
import { windowOf } from '../../../src/codec/values/bits.js';
import { parseCrcPolynomial } from '../../../src/formats/hosc/command/crc-polynomial.js';
import { readDelivery } from '../../../src/formats/hosc/delivery/index.js';
import { format } from '../../../src/formats/hosc/index.js';
import { Diagnostics } from '../../../src/model/index.js';
import { edited, EXAMPLE, EXAMPLE_FILES } from '../rules/example.js';
import { APPENDIX_F, AXAF, breaches, deliveryOf, hex, ISS, issCommand, read } from './support.js';

const example = format.read(EXAMPLE_FILES, new Diagnostics());
const changed = (edits) => readDelivery(edited(edits), new Diagnostics());
const bytes = (text) => Buffer.from(text, 'hex');

describe('the example', () => {
  it.each([
    ['a header with the operations code', '21HTRON', {}, 'a503 1001'],
    ["a copy, with its master's first field", '21HTROFF', {}, 'a503 1000'],
    ['an operations code read as hexadecimal', '21VENT', {}, 'a545 dead'],
    // Octal 52 is 101010, then 3 words in 10 bits. (20 + 20) / 0.25 = 160 = a0, and 20 xor a0 = 80.
    ['a line, a length and an exclusive-OR checksum', '21SETTEMP', {}, 'a803 0020 00a0 0080'],
    // 0.125 is 80.5 counts, and 51 xor 20 = 71.
    ['half a count, rounded away from zero', '21SETTEMP', { TEMP: 0.125 }, 'a803 0020 0051 0071'],
    // 900 is the point at 250 = fa, and 21 + fa = 11b.
    ['a summation checksum with no carry', '21SETFLOW', { FLOW: 900 }, 'a802 21fa 001b'],
    // Octal 17 is 001111, then two zero bits. -100 is ff9c, and -3 is a sign bit and 3.
    ['octal, discrete and both signed types', '21MOVE', {}, 'a803 303c ff9c 8003'],
    // 1.5 = 0x0.18 x 16^1, and 0.0625 = 0x0.1 x 16^0.
    ['IBM floats and a modifiable header', '21TUNE', { CHANNEL: 9 }, 'eb29 0040 41180000 4010000000000000'],
    ['text, padded with the blank of its own code', '21LABEL', { SAMPLE: 'Si' }, 'eb21 0050 536920202020 d4e2f140'],
    ['variable length, from its initial data', '21LOAD', {}, 'a803 0060 0102a0b0'],
    ['variable length, counted in the header', '21LOAD', { DATA: '0xBEEF' }, 'a802 0060 beef'],
    // (650 + 20) / 0.25 = 2680 = 0a78, and 20 xor 0a xor 78 = 52.
    ['a data set', '21SETTEMP.ANNEAL', {}, 'a803 0020 0a78 0052'],
    ['a data set in octal', '21MOVE.HOME', {}, 'a803 3006 0000 0000'],
  ])('builds %s', (_what, name, values, expected) => {
    expect(hex(example, name, values)).toBe(expected.replaceAll(' ', ''));
  });

  it('builds a chain in the order of its positions, whatever the order of the rows', () => {
    const { database } = read({ ...EXAMPLE, chainContents: EXAMPLE.chainContents.toReversed() });
    expect(hex(database, 'WARMUP', { TEMP: 650 })).toBe('a80300200a780052 a5031001');
  });

  it.each([
    ['21SETTEMP', { TEMP: 1100.25 }, /TEMP.*1100/],
    ['21SETTEMP', { TEMP: -1 }, /TEMP/],
    ['21SETFLOW', {}, /no value is given for FLOW/],
    ['21MOVE', { TRIM: -32768 }, /TRIM/],
    ['21LABEL', { SAMPLE: 'SEVEN77' }, /most is 6/],
    ['21LOAD', { DATA: '010203' }, /24 bits.*units of 16/],
    ['21LOAD', { DATA: '0000'.repeat(32) }, /WORDS.*33/],
    ['21LOAD', { DATA: '0102', WORDS: 5 }, /DATA/],
    ['21HTRON', { STATE: 0 }, /no argument/],
  ])('refuses %s with %j', (name, values, message) => {
    expect(() => hex(example, name, values)).toThrow(message);
  });

  it('marks hazardous and critical commands, and every header entry', () => {
    const named = (name) => example.commands.find((command) => command.name === name);
    expect(['21VENT', '21SETTEMP', '21HTRON'].map((name) => named(name).significance?.level)).toEqual([
      'hazardous',
      'critical',
      undefined,
    ]);
    expect(named('21TUNE').container.entries.map(({ annotations }) => annotations?.['hosc.header'])).toEqual([
      'PSP_HDR',
      'PSP_HDR',
      undefined,
      undefined,
      undefined,
    ]);
  });

  it('decodes its commands, and finds a wrong checksum', () => {
    const decode = (root, text) => createDecoder(example, { root }).decode(bytes(text));
    expect(decode('21LOAD', 'a8020060beef').eng).toEqual({ WORDS: 2, DATA: 'beef' });
    expect(decode('21SETTEMP', 'a80300200a780052').warnings).toBeUndefined();
    expect(decode('21SETTEMP', 'a80300200a780053').warnings).toMatchObject([{ code: 'decode-computed-differs' }]);
  });

  it.each([
    ['ON', 0.5, 5, 'verified'],
    ['ON', 10, 1, 'verified'],
    ['ON', 10.1, 1, 'failed'],
    ['OFF', 3, 1, 'failed'],
    ['ON', 3, 5.1, 'failed'],
  ])('judges the heater %s at %d A after %d s as %s', (HEATER, HTR_CURRENT, seconds, verdict) => {
    const message = { raw: { HEATER: HEATER === 'ON' ? 1 : 0, HTR_CURRENT }, eng: { HEATER, HTR_CURRENT } };
    expect(verifyCommand(example, '21HTRON', [{ seconds, message }]).verdict).toBe(verdict);
  });

  it('never verifies by a measurement that was not delivered', () => {
    const { database, findings } = read(EXAMPLE, {
      parameters: example.parameters.filter(({ name }) => name !== 'HTR_CURRENT'),
    });
    const message = { raw: { HEATER: 1 }, eng: { HEATER: 'ON' } };
    expect(verifyCommand(database, '21HTRON', [{ seconds: 1, message }]).verdict).toBe('unverifiable');
    expect(findings).toMatchObject([{ code: 'hosc-verifier-not-run', line: 2 }]);
  });
});

describe('Appendix F', () => {
  const { database, findings } = read(deliveryOf(APPENDIX_F));

  it('is a valid delivery', () => {
    expect([...findings, ...breaches(deliveryOf(APPENDIX_F))]).toEqual([]);
  });

  it.each([
    ['CMD001', {}, '5354933d'],
    // 5.12 / 16 x 2^24 = 5368709.12, which rounds to 51eb85.
    ['CMD002', { FIELD02: 0xa7 }, '4fa74151eb85'],
    ['CMD003', { FIELD02: '12345678' }, 'cf1c12345678'],
    // (1 - 1.64e-5) / 3.4523e-7 = 2896572.14, which is 0x0.2c32bc x 16^6.
    ['CMD004', {}, '462c32bc'],
    ['CMD005', {}, '000000c8'],
    // Section 2.8: 2.7 V is 140 counts.
    ['CMD005', { FIELD01: 2.7 }, '0000008c'],
  ])('builds %s with %j, its words counted from after the header', (name, values, expected) => {
    expect(hex(database, name, values)).toBe(`eb90${expected}`);
  });

  it('takes a variable length written as 0, as example 3 has it', () => {
    const command = APPENDIX_F.command.replace(',,,,Y', ',,,0,Y');
    const commandField = APPENDIX_F.commandField.replace('N,,Y', 'N,0,Y');
    expect(
      hex(read(deliveryOf({ ...APPENDIX_F, command, commandField })).database, 'CMD003', { FIELD02: '0001' }),
    ).toBe('eb90cf1c0001');
  });

  it('does not extrapolate past the point pairs', () => {
    const commandField = APPENDIX_F.commandField.replace('3,0,5.75', '3,,');
    expect(() => hex(read(deliveryOf({ ...APPENDIX_F, commandField })).database, 'CMD005', { FIELD01: 5.76 })).toThrow(
      /no raw value for 5.76/,
    );
  });
});

describe('AXAF', () => {
  const delivery = deliveryOf(AXAF);
  const built = (values, crcPolynomial = 'x^8+1') => hex(read(delivery, { crcPolynomial }).database, 'NOW', values);

  it('is a valid delivery', () => expect(breaches(delivery)).toEqual([]));

  it('refuses a command by name until its polynomial is given', () => {
    expect(() => hex(read(delivery).database, 'NOW')).toThrow(/^NOW: .*--crc-polynomial/);
  });

  // Division by x^8 + 1 leaves the exclusive-OR of the octets.
  it.each([
    [{}, 'ff00000001fe'],
    [{ DATA: 1 }, 'ff00000002fd'],
    [{ DATA: 3 }, 'ff00000007f8'],
    [{ 'OBC_A/B_SELECT': 1 }, 'ff10000000ef'],
  ])('makes ground bits 9 to 40 odd, then covers all 40 with the CRC: %j', (values, expected) => {
    expect(built(values)).toBe(expected);
  });

  it('fills the last byte of a stored command of seven 4-bit words with zeros', () => {
    expect(hex(read(delivery).database, 'LATER')).toBe('abcdef10');
  });

  it('refuses parity over bits that a stored command does not have', () => {
    const stored = {
      ...AXAF,
      command: 'LATER,WIRE,EPS,P,AXAF,S,,7,N,E,N,N,N,,S,1,,,N,,,;',
      commandField: 'LATER,DATA,P,H,IUNS,,,N,27,N,1,0,0,,,,,; LATER,PARITY,P,B,IPAR,,,N,1,N,7,3,0,,,,,;',
    };
    expect(() => hex(read(deliveryOf(stored)).database, 'LATER')).toThrow(/^LATER: its parity covers/);
  });

  // The published check values of CRC-8/SMBUS, CRC-8/DVB-S2 and CRC-7/MMC.
  it.each([
    ['0x07', 0xf4],
    ['x^8 + x^2 + x + 1', 0xf4],
    ['0x1D5', 0xbc],
    ['x^7+x^3+1', 0x75],
  ])('gives the CRC of "123456789" by %s', (text, expected) => {
    const entry = { sizeInBits: 8, computation: { kind: 'crc', polynomial: parseCrcPolynomial(text) } };
    expect(compute(entry, windowOf(Buffer.from('123456789\0')), 72)).toBe(expected);
  });

  it.each(['', '7', '0x06', '0x207', 'x^9+1', 'x^8+x^8+1', 'x^8+x', '1', 'y^8+1'])(
    'rejects the polynomial %j',
    (text) => {
      expect(() => parseCrcPolynomial(text)).toThrow(/not a CRC polynomial/);
    },
  );
});

describe('hazardous commands', () => {
  const twins = (delivery) =>
    breaches(delivery)
      .filter(({ code }) => code.endsWith('4-1-rule-60'))
      .map(({ message }) => message);

  it('are found by their bits, however the fields divide them', () => {
    const edits = 'commandField 21HTRON/FUNCTION INIT_DATA=DE; commandField 21HTRON/STATE INIT_DATA=10101101';
    expect(twins(changed(edits))).toEqual([]);
    expect(twins(changed(`${edits}; command 21HTRON OP_CODE=045`))).toEqual([
      expect.stringMatching(/21HTRON.*hazardous command 21VENT/),
    ]);
  });

  it('are compared even when the polynomial of their CRC is unknown', () => {
    const twin = (name, flag) => `${name},WIRE,EPS,P,AXAF,R,,9,N,D,N,${flag},N,,C,,,OCMDHDR,N,,,;`;
    const fields = (name) => `${name},DATA,P,H,IUNS,,,N,28,N,1,0,1,,,,,; ${name},CRC,P,,ICHK,,,N,8,N,8,0,,,,,,;`;
    const delivery = deliveryOf({
      ...AXAF,
      command: twin('FIRE', 'Y') + twin('PING', 'N'),
      commandField: fields('FIRE') + fields('PING'),
    });
    expect(twins(delivery)).toEqual([expect.stringMatching(/PING.*FIRE/)]);
  });
});

describe('loose and partial deliveries', () => {
  it("lets a copy's field take the place of its master's at the same bit", () => {
    expect(hex(read(changed('commandField 21HTROFF/STATE FIELD_MNEMONIC=LEVEL')).database, '21HTROFF')).toBe(
      'a5031000',
    );
  });

  it("keeps a header's field apart from the command's own of the same name", () => {
    const { database } = read(changed('commandField 21TUNE/KP FIELD_MNEMONIC=CHANNEL'));
    expect(hex(database, '21TUNE', { 'PSP_HDR.CHANNEL': 2, CHANNEL: 1 })).toBe('eb220040411000004010000000000000');
  });

  it('finds the word length without a Destination table', () => {
    const { destination, ...rest } = APPENDIX_F;
    const { database, findings } = read(deliveryOf(rest));
    expect(hex(database, 'CMD001')).toBe('eb905354933d');
    expect(findings).toMatchObject([{ code: 'hosc-word-length-assumed', message: expect.stringContaining('CMD003') }]);
  });

  it.each([
    ['headerField', 'CMD001', /header that was not delivered/],
    ['commandField', 'CMD001', /has no layout/],
    ['pointPairDecalibration', 'CMD005', /points were not delivered/],
  ])('loads without the %s table, and refuses to build', (table, name, message) => {
    const { database, findings } = read({ ...deliveryOf(APPENDIX_F), [table]: undefined });
    expect(findings.filter(({ severity }) => severity === 'error')).toEqual([]);
    expect(() => hex(database, name)).toThrow(message);
  });

  it('ends at masters that name each other', () => {
    const { findings } = read(
      deliveryOf({ ...ISS, command: issCommand('A', 'P', 1, 'B') + issCommand('B', 'P', 1, 'A') }),
    );
    expect(findings.map(({ code }) => code)).toEqual(['hosc-command-incomplete', 'hosc-command-incomplete']);
  });

  it.each([
    ['commandField 21VENT/FUNCTION INIT_DATA=', /no INIT_DATA/],
    ['commandField 21VENT/FUNCTION INIT_DATA=XYZ', /no value of IUNS/],
    ['commandField 21VENT/FUNCTION UPLINK_DATA_TYPE=QQQQ', /no known meaning/],
    ['commandField 21VENT/FUNCTION LENGTH=99999', /no known meaning/],
    ['commandField 21VENT/FUNCTION START_WORD=0', /no place/],
    ['commandField 21TUNE/KP LENGTH=16', /no known meaning/],
    ['commandField 21SETTEMP/TEMP CAL_COEF_1=0', /cannot be solved/],
    ['pointPairDecalibration 21SETFLOW/FLOW/200 VALUE=100', /one count for each value/],
    ['command 21SETFLOW SPECIAL_PROCESS=S', /how to calculate/],
    ['command 21VENT OP_CODE=', /OP_CODE of 21VENT/],
    ['headerField PL_HDR/ADDRESS INIT_DATA=G0', /no value of IUNS/],
    ['commandDataSetField 21MOVE/HOME/MOTOR DATA=9', /no value of IUNS/],
  ])('reports one error, with its line, for %s', (edits, message) => {
    const errors = read(changed(edits)).findings.filter(({ severity }) => severity === 'error');
    expect(errors).toMatchObject([{ message: expect.stringMatching(message), line: expect.any(Number) }]);
  });
});
