import { describe, expect, test } from 'vitest';
import { adoptEarlierChecks } from '../../src/formats/xtce/earlier-checks.js';
import {
  asOthersSee,
  bits,
  command,
  container,
  decode,
  differences,
  field,
  integerType,
  parameter,
  read,
  single,
  VERSIONS,
  write,
  x,
  xtce,
} from './support.js';

const detecting = (...checks) => x('ErrorDetectCorrect', {}, ...checks);
const argumentType = (kind, name, ...children) => x(`${kind}ArgumentType`, { name }, x('UnitSet'), ...children);

/** A command, GO, of the nine digits that check values are given for, and then an argument of the type T. */
function afterDigits(type, version, ...more) {
  const digits = x('FixedValueEntry', { binaryValue: '313233343536373839', sizeInBits: 72 });
  const entries = x('EntryList', {}, digits, x('ArgumentRefEntry', { argumentRef: 'A' }));
  const all = x('ArgumentList', {}, x('Argument', { name: 'A', argumentTypeRef: 'T' }));
  const go = x('MetaCommand', { name: 'GO' }, all, x('CommandContainer', { name: 'GO_BITS' }, ...more, entries));
  const { database, codes } = read(xtce({ argumentTypes: [type], commands: [go] }, version));
  expect(codes).toEqual([]);
  return database;
}
const checked = (check, version) => afterDigits(argumentType('Integer', 'T', bits(16, {}, detecting(check))), version);
const sendCheck = (database, values?) => command(database, 'GO', values).slice(18);
const hexes = (values) => Object.entries(values).map(([name, digits]) => x(name, {}, digits));

test('a check is run under either reading, over the length that the Yamcs reading fills', () => {
  const crc = x('CRC', { width: 16 }, ...hexes({ Polynomial: '1021', InitRemainder: 'FFFF' }));
  const words = ['1806', 'c000', '0000'].map((binaryValue) => x('FixedValueEntry', { binaryValue, sizeInBits: 16 }));
  const entries = x('EntryList', {}, ...words, x('ArgumentRefEntry', { argumentRef: 'A' }));
  const all = x('ArgumentList', {}, x('Argument', { name: 'A', argumentTypeRef: 'T', initialValue: 0 }));
  const go = x('MetaCommand', { name: 'GO' }, all, x('CommandContainer', { name: 'GO_BITS' }, entries));
  const text = xtce({ argumentTypes: [argumentType('Integer', 'T', bits(16, {}, detecting(crc)))], commands: [go] });
  const { database, codes } = read(text, {}, { fromDialect: 'yamcs' });
  // Python's binascii.crc_hqx(bytes.fromhex('1806c0000001'), 0xffff).
  expect(command(database, 'GO')).toBe('1806c000000177d6');
  expect(codes).toEqual(['xtce-dialect-fault']);
  expect(read(text, {}, {}).codes).toEqual([]);
});

describe('ErrorDetectCorrect', () => {
  const terms = [16, 15, 2, 0].map((exponent) => x('Term', { exponent, coefficient: 1 }));
  const reflected = { width: 16, reflectData: true, reflectRemainder: true };

  // The catalogue's CRC-16/UMTS, IBM-3740, IBM-SDLC and KERMIT. The digits have 33 ones, and sum to 0x1dd.
  test.each([
    ['1.1', x('CRC', {}, x('Polynomial', {}, ...terms)), 'fee8'],
    ['1.1', x('Parity', { type: 'Even', bitsFromReference: 0 }), '0001'],
    ['1.2', x('CRC', {}, ...hexes({ Polynomial: '1021', InitRemainder: 'FFFF' })), '29b1'],
    ['1.2', x('CRC', reflected, ...hexes({ Polynomial: '1021', InitRemainder: 'FFFF', FinalXOR: 'FFFF' })), '906e'],
    ['1.2', x('Checksum', { name: 'sum16', bitsFromReference: 8 }), '01ac'],
    ['1.3', x('CRC', { width: 16, direction: 'leastSignificantBitFirst' }, ...hexes({ Polynomial: '1021' })), '2189'],
    ['1.3', x('XOR', { bitsFromReference: 40 }), '0e0e'],
  ])('of XTCE %s is computed, and written so that others see it (%#)', (version, check, expected) => {
    const database = checked(check, version);
    expect(sendCheck(database)).toBe(expected);
    expect(sendCheck(asOthersSee(database, version))).toBe(expected);
    for (const other of VERSIONS) expect(differences(database, read(write(database, other).text).database)).toEqual([]);
  });

  test('is written as terms in XTCE 1.1, with a warning for what that cannot say', () => {
    const database = checked(x('CRC', {}, ...hexes({ Polynomial: '1021', InitRemainder: 'FFFF' })), '1.2');
    const { text, messages } = write(database, '1.1');
    expect(text.match(/(?<=exponent=")\d+/g)).toEqual(['16', '12', '5', '0']);
    expect(messages).toContain('cannot hold InitRemainder in CRC');
  });

  test('keeps a custom algorithm, and needs its value', () => {
    const script = x('InputAlgorithm', { name: 'Mine' }, x('AlgorithmText', {}, 'return 7'));
    const database = checked(x('Checksum', { name: 'custom' }, script), '1.2');
    expect(() => sendCheck(database)).toThrow('A: its custom checksum cannot be computed');
    expect(sendCheck(database, { A: 7 })).toBe('0007');
    expect(write(database).text.match(/<xtce:Checksum |return 7/g)).toEqual(['<xtce:Checksum ', 'return 7']);
  });

  test("of a command's container names an argument", () => {
    const own = x('BinaryEncoding', {}, detecting(x('Checksum', { name: 'sum16', parameterRef: 'A' })));
    const database = afterDigits(argumentType('Integer', 'T', bits(16)), '1.3', own);
    expect(sendCheck(database)).toBe('01dd');
    expect(sendCheck(asOthersSee(database, '1.3'))).toBe('01dd');
  });

  test("of a packet's container names a parameter", () => {
    const own = x('BinaryEncoding', {}, detecting(x('XOR', { parameterRef: 'Q' })));
    const containers = [container('C', [field('P'), field('Q')], own)];
    const parts = { types: [integerType('U8')], parameters: [parameter('P'), parameter('Q')], containers };
    const { database } = read(xtce(parts, '1.3'));
    expect(decode(database, '0505').warnings).toBeUndefined();
    expect(decode(database, '0506').warnings[0].message).toBe('Q: it is 0x6, and the XOR of bits 0 to 7 is 0x5');
  });

  test('that release 0.1.0 carried as an annotation is run, and written once', () => {
    const { database, typeOf } = read(xtce(single(integerType('T'))));
    const xml = '<ErrorDetectCorrect><Checksum name="sum8"/></ErrorDetectCorrect>';
    const type = { ...typeOf('P'), annotations: { 'xtce.IntegerDataEncoding/ErrorDetectCorrect': xml } };
    const adopted = adoptEarlierChecks({ ...database, parameters: [{ name: 'P', type }] });
    expect(adopted.parameters[0].type).toEqual({ ...typeOf('P'), checks: [{ kind: 'checksum', algorithm: 'sum8' }] });
    expect(write(adopted).text.match(/<xtce:Checksum /g)).toHaveLength(1);
  });
});

describe('a size range binds a command', () => {
  const sized = (name, size) => x(name, {}, x('SizeInBits', {}, size));
  const thirtyTwo = x('FixedValue', {}, 32);

  test('in SizeRangeInCharacters', () => {
    const range = x('SizeRangeInCharacters', { minInclusive: 1, maxInclusive: 2 });
    const source = afterDigits(
      argumentType('String', 'T', sized('StringDataEncoding', x('Fixed', {}, thirtyTwo)), range),
    );
    for (const database of [source, asOthersSee(source)]) {
      expect(sendCheck(database, { A: 'ab' })).toBe('61620000');
      expect(() => sendCheck(database, { A: 'abc' })).toThrow('its size must be in [1, 2]');
    }
  });

  test('in the ancillary data of a binary type', () => {
    const data = x('AncillaryDataSet', {}, x('AncillaryData', { name: 'Yamcs' }, 'maxLength=3'));
    const source = afterDigits(x('BinaryArgumentType', { name: 'T' }, data, sized('BinaryDataEncoding', thirtyTwo)));
    for (const database of [source, asOthersSee(source)]) {
      expect(() => sendCheck(database, { A: 'aabbccdd' })).toThrow('has 4 bytes');
    }
  });
});
