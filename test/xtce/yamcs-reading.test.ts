import { describe, expect, it } from 'vitest';
import { createEncoder } from '../../src/codec/index.js';
import { flatMessages } from '../../src/layout/index.js';
import { apidSignature } from '../../src/model/index.js';
import { convert, Diagnostics, loadDatabase } from '../../src/index.js';
import { readBack, TARGETS, write as convertTo } from '../constructs/targets.js';
import { inputFile } from '../support/files.js';
import { bits, command, container, decode, differences, field, fixed, parameter, read, single } from './support.js';
import { terms, write, x, xtce } from './support.js';
import { COMMANDS, PACKETS, WITH_ARRAY_ENTRY, WITH_ZERO_LENGTH } from './yamcs-departures.js';

const readAs = (fromDialect, parts) => read(xtce(parts), {}, { fromDialect });
const listMessages = ({ diagnostics }, wanted) =>
  diagnostics.filter(({ code }) => code === wanted).map(({ message }) => message);

function checkWarnings(parts, item, isLoss) {
  const warnings = listMessages(readAs(undefined, parts), 'xtce-dialect');
  expect(warnings.join()).toContain('--from-dialect yamcs');
  expect(warnings.join()).toMatch(item);
  expect(readAs('standard', parts).codes).toEqual([]);
  expect(readAs('yamcs', parts).codes).toEqual(isLoss ? ['xtce-dialect-loss'] : []);
}

describe.each(Object.entries(PACKETS))('a packet with %s', (_, row) => {
  const { parts, packet, yamcs, standard, alarms, item = /\bP\b/, isLoss } = row;
  const { database } = readAs('yamcs', parts);

  it('is read as Yamcs reads it, or by the standard', () => {
    expect(decode(database, packet)).toMatchObject({ alarms: alarms?.yamcs ?? {} });
    expect(decode(database, packet).eng).toEqual(yamcs);
    const plain = decode(readAs(undefined, parts).database, packet);
    if (standard) expect(plain.eng).toMatchObject(standard);
    else expect(plain.error).toBeDefined();
    if (alarms) expect([decode(database, packet).alarms, plain.alarms]).toEqual([alarms.yamcs, alarms.standard]);
  });

  it('gets a warning that names the item and the option', () => checkWarnings(parts, item, isLoss));

  it('encodes to the bits that it came from', () => {
    const { container: name, raw } = decode(database, packet);
    const encoded = Buffer.from(createEncoder(database).encode({ container: name, raw })).toString('hex');
    expect(encoded).toBe(packet.slice(0, isLoss ? encoded.length : undefined));
  });

  it.each(['native', 'per', 'profile and map'])('keeps that reading in %s', async (name) => {
    const back = await readBack(await convertTo(database, TARGETS[name]), TARGETS[name]);
    expect(decode(back, packet).eng).toEqual(yamcs);
  });
});

describe.each(Object.entries(COMMANDS))('a command with %s', (_, { parts, values, yamcs, standard, isLoss }) => {
  const { database } = readAs('yamcs', parts);

  it('is built as Yamcs builds it, or by the standard', () => {
    expect(command(database, 'GO', values)).toBe(yamcs);
    if (standard) expect(command(readAs(undefined, parts).database, 'GO', values)).toBe(standard);
  });

  it('gets a warning that names the item and the option', () => checkWarnings(parts, 'GO', isLoss));

  it.each(['native', 'per', 'profile and map'])('keeps its bytes in %s', async (name) => {
    const back = await readBack(await convertTo(database, TARGETS[name]), TARGETS[name]);
    expect(command(back, 'GO', values)).toBe(yamcs);
  });
});

describe('under the Yamcs dialect', () => {
  it("a command's zero CCSDS length is filled", () => {
    expect(command(readAs('yamcs', WITH_ZERO_LENGTH).database, 'GO', { V: 9 })).toBe('182ac00000010409');
  });

  it('an array that Yamcs leaves out is refused, and never dropped', () => {
    const { database, codes } = readAs('yamcs', WITH_ARRAY_ENTRY);
    expect(codes).toEqual(['xtce-dialect-loss']);
    expect(() => command(database, 'GO', { V: [1, 2] })).toThrow('V');
  });

  it('a lone abstract container is a packet', () => {
    const header = x('SequenceContainer', { name: 'C', abstract: true }, x('EntryList', {}, field('P')));
    const parts = { ...single(x('IntegerParameterType', { name: 'T' }, bits(8))), containers: [header] };
    expect(decode(readAs('yamcs', parts).database, '07').eng).toEqual({ P: 7 });
  });

  it('a 64-bit value that Yamcs would cut stays whole, with a warning', () => {
    const { database, codes } = readAs(
      'yamcs',
      single(x('IntegerParameterType', { name: 'T', signed: false }, bits(64))),
    );
    expect(codes).toEqual(['xtce-dialect-fault']);
    expect(decode(database, '0000000100000002').eng).toEqual({ P: 2 ** 32 + 2 });
  });

  it('bit fields whose place in a byte varies are refused', () => {
    const count = x('Count', {}, x('DynamicValue', {}, x('ParameterInstanceRef', { parameterRef: 'N' })));
    const types = [4, 8].map((size) =>
      x('IntegerParameterType', { name: `L${size}` }, bits(size, { byteOrder: 'leastSignificantByteFirst' })),
    );
    const parameters = [parameter('N', 'L8'), parameter('P', 'L4')];
    const containers = [container('C', [field('N'), field('P', x('RepeatEntry', {}, count))])];
    const { database, codes } = readAs('yamcs', { types, parameters, containers });
    expect(codes).toEqual(['xtce-not-run']);
    expect(decode(database, '0221').error).toContain('little-endian bit fields');
  });
});

describe.each(['itos', 'hosc'])('the Yamcs reading, converted to %s,', (target) => {
  it.each([
    'little-endian bit fields',
    'a little-endian word between bit fields',
    'unsigned bits that fill a signed type',
  ])('keeps the values of %s', async (name) => {
    const { database } = readAs('yamcs', PACKETS[name].parts);
    const [packet] = database.containers;
    const header = { kind: 'fixed', sizeInBits: 48, value: 0 };
    const identified = { ...packet, signature: [apidSignature(5)], entries: [header, ...packet.entries] };
    const written = await convertTo({ ...database, containers: [identified] }, TARGETS[target]);
    const data = PACKETS[name].packet;
    const hex = `0005c000000${data.length / 2 - 1}${data}`;
    expect(decode(await readBack(written, TARGETS[target]), hex).eng).toMatchObject(PACKETS[name].yamcs);
  });
});

describe('a document that both read alike gets no warning', () => {
  const float = (encoding) => x('FloatParameterType', { name: 'T' }, encoding);
  const epoch = (text) =>
    x(
      'AbsoluteTimeParameterType',
      { name: 'T' },
      x('Encoding', {}, bits(32)),
      x('ReferenceTime', {}, x('Epoch', {}, text)),
    );
  const integer = (encoding) => x('IntegerParameterType', { name: 'T', signed: false }, encoding);

  it.each([
    ['little-endian whole bytes', integer(bits(32, { byteOrder: 'leastSignificantByteFirst' }))],
    ['the bit order of one bit', integer(bits(1, { bitOrder: 'leastSignificantBitFirst' }))],
    ['a whole-numbered curve', integer(bits(8, {}, x('DefaultCalibrator', {}, terms([0, 1], [1, 2]))))],
    ['a calibrated float', float(bits(8, {}, x('DefaultCalibrator', {}, terms([1, 0.5]))))],
    ['a named epoch', epoch('GPS')],
    ['an epoch after the last leap second', epoch('2020-01-01')],
  ])('%s', (_, type) => {
    const plain = readAs(undefined, single(type));
    expect(plain.codes).toEqual([]);
    expect(decode(readAs('yamcs', single(type)).database, '80020304').eng).toEqual(
      decode(plain.database, '80020304').eng,
    );
  });
});

describe('the forms that only files for Yamcs have', () => {
  const binary = (...size) =>
    x('BinaryParameterType', { name: 'T' }, x('BinaryDataEncoding', {}, x('SizeInBits', {}, ...size)));

  it.each([
    ["Fixed in a binary's size", binary(fixed('Fixed', 16)), 'abcdef', 'abcd'],
    ["LeadingSize in a binary's size", binary(x('LeadingSize', { sizeInBitsOfSizeTag: 8 })), '01abcd', 'ab'],
    // MIL-STD-1750A gives 0x40000001 as 0.5 x 2^1.
    [
      'MIL-1750A',
      x('FloatParameterType', { name: 'T' }, x('FloatDataEncoding', { encoding: 'MIL-1750A' })),
      '40000001',
      1,
    ],
  ])('%s', (_, type, packet, value) => {
    expect(decode(readAs('yamcs', single(type)).database, packet).eng).toEqual({ P: value });
  });
});

describe('a size that is negative', () => {
  const size = fixed('SizeInBits', -1);
  const withType = (type) => ({
    types: [type, x('IntegerParameterType', { name: 'U8' }, bits(8))],
    parameters: [parameter('P', 'T'), parameter('Q')],
    containers: [container('C', [field('P'), field('Q')])],
  });
  const text = x('StringDataEncoding', {}, x('SizeInBits', {}, fixed('Fixed', -8)));

  it.each([
    ['binary data', x('BinaryParameterType', { name: 'T' }, x('BinaryDataEncoding', {}, size))],
    ['text', x('StringParameterType', { name: 'T' }, text)],
  ])('gives what follows %s no place', (_, type) => {
    const { database, codes } = readAs(undefined, withType(type));
    expect(codes).toHaveLength(1);
    expect(flatMessages(database)[0].fields.map(({ offset }) => offset)).toEqual([0, undefined]);
    expect(decode(database, '4142').error).toContain('Q');
    expect(differences(database, read(write(database).text).database)).toEqual([]);
  });

  it('does so in a database that was built in code too', () => {
    const { database } = read(
      xtce(withType(x('BinaryParameterType', { name: 'T' }, x('BinaryDataEncoding', {}, fixed('SizeInBits', 8))))),
    );
    database.parameters[0].type.encoding.sizeInBits = -1;
    expect(flatMessages(database)[0].fields.map(({ offset }) => offset)).toEqual([0, undefined]);
  });

  it('is an error in the count of an array', () => {
    const dimension = x('Dimension', {}, fixed('StartingIndex', 0), fixed('EndingIndex', -3));
    const array = x('ArrayParameterType', { name: 'T', arrayTypeRef: 'U8' }, x('DimensionList', {}, dimension));
    expect(read(xtce(withType(array))).diagnostics).toMatchObject([{ severity: 'error', code: 'xtce-size' }]);
  });
});

describe.each(['a dated epoch', 'an inside range', 'a gap between samples', 'a calibrated integer type'])(
  'a file in a dialect, whose source has %s,',
  (name) => {
    it.each([undefined, 'yamcs'])('keeps its meaning and gets no warning, with fromDialect %s', async (fromDialect) => {
      const { database } = readAs('standard', PACKETS[name].parts);
      const { files } = await convert(database, new Diagnostics(), { to: 'xtce', profile: 'native', dialect: 'yamcs' });
      const diagnostics = new Diagnostics();
      const back = await loadDatabase(inputFile('out.xml', files[0].text()), diagnostics, { fromDialect });
      expect(diagnostics.items).toEqual([]);
      expect(differences(database, back.database)).toEqual([]);
    });
  },
);
