import { bits, comparison, container, field, fixed, inherits, parameter, single, states, terms, x } from './support.js';

/*
 * Documents that Yamcs reads otherwise than the standard does. The unit tests hold our two readings to these values, and
 * the interop tests hold real Yamcs to the `yamcs` ones. `standard` is absent where it gives no value.
 */

const LITTLE = { byteOrder: 'leastSignificantByteFirst' };
const unsigned = (name, encoding, ...more) => x('IntegerParameterType', { name, signed: false }, encoding, ...more);
const curved = (curve, size = 8, attributes = {}) => bits(size, attributes, x('DefaultCalibrator', {}, curve));
const spline = (points, attributes = {}) =>
  x('SplineCalibrator', attributes, ...points.map(([raw, calibrated]) => x('SplinePoint', { raw, calibrated })));
const double = (encoding) => x('FloatParameterType', { name: 'T', sizeInBits: 64 }, encoding);
const transform = (direction, text) =>
  x(
    `${direction}BinaryTransformAlgorithm`,
    { name: direction },
    x('AlgorithmText', { language: 'java' }, `org.yamcs.algo.${text}`),
  );
const unsized = (...transforms) => x('BinaryDataEncoding', {}, fixed('SizeInBits', -1), ...transforms);
const time = (epoch) =>
  x(
    'AbsoluteTimeParameterType',
    { name: 'T' },
    x('Encoding', {}, bits(32)),
    x('ReferenceTime', {}, x('Epoch', {}, epoch)),
  );
const U8 = unsigned('U8', bits(8));
const littleTypes = (...sizes) => sizes.map((size) => unsigned(`L${size}`, bits(size, LITTLE)));

/** P, of the type T, and then the byte Q. */
const followed = (type) => ({
  types: [type, U8],
  parameters: [parameter('P', 'T'), parameter('Q')],
  containers: [container('C', [field('P'), field('Q')])],
});

const WIDTHS = { A: 3, B: 2, D: 11, E: 4, F: 12 };
const bitFields = {
  types: littleTypes(...Object.values(WIDTHS)),
  parameters: Object.entries(WIDTHS).map(([name, size]) => parameter(name, `L${size}`)),
};
// 0x432108e9 from its low end: 001, 01, 000 0100 0111, 0001, 0100 0011 0010.
const BIT_VALUES = { A: 1, B: 1, D: 71, E: 1, F: 1074 };
const members = (prefix) =>
  Object.entries(WIDTHS).map(([name, size]) => x('Member', { name, typeRef: `${prefix}${size}` }));

export const PACKETS = {
  'a bit order': {
    parts: single(unsigned('T', bits(16, { ...LITTLE, bitOrder: 'leastSignificantBitFirst' }))),
    packet: '0100',
    yamcs: { P: 1 },
    standard: { P: 0x8000 },
  },
  'little-endian bit fields': {
    parts: {
      ...bitFields,
      containers: [
        container(
          'C',
          Object.keys(WIDTHS).map((name) => field(name)),
        ),
      ],
    },
    packet: 'e9082143',
    yamcs: BIT_VALUES,
    standard: { A: 7, B: 1, D: 33, E: 2, F: 788 },
    item: 'A, D, E, F',
  },
  'little-endian bit fields in an aggregate': {
    parts: {
      ...followed(x('AggregateParameterType', { name: 'T' }, x('MemberList', {}, ...members('L')))),
      types: [U8, ...bitFields.types, x('AggregateParameterType', { name: 'T' }, x('MemberList', {}, ...members('L')))],
    },
    packet: 'e908214307',
    yamcs: { P: BIT_VALUES, Q: 7 },
    standard: { Q: 7 },
  },
  'little-endian bit fields that a derived container goes on with': {
    parts: {
      ...bitFields,
      containers: [
        container('C', [field('A'), field('B')]),
        container('Rest', [field('D'), field('E'), field('F')], inherits('C', comparison('A', 1))),
      ],
    },
    packet: 'e9082143',
    yamcs: BIT_VALUES,
    standard: { A: 7 },
    item: 'D, E, F',
  },
  'little-endian bit fields that repeat': {
    parts: {
      types: littleTypes(4),
      parameters: [parameter('P', 'L4')],
      containers: [container('C', [field('P', x('RepeatEntry', {}, fixed('Count', 4)))])],
    },
    packet: '2143',
    yamcs: { P: [1, 2, 3, 4] },
    standard: { P: [2, 1, 4, 3] },
  },
  'a little-endian word between bit fields': {
    parts: {
      types: littleTypes(4, 16),
      parameters: [parameter('A', 'L4'), parameter('P', 'L16'), parameter('B', 'L4')],
      containers: [container('C', [field('A'), field('P'), field('B')])],
    },
    packet: '214365',
    yamcs: { A: 1, P: 0x5432, B: 6 },
    standard: { A: 2, P: 0x3614, B: 5 },
  },
  'a leading size after a little-endian number': {
    parts: {
      types: [
        ...littleTypes(16),
        x(
          'StringParameterType',
          { name: 'T' },
          x('StringDataEncoding', {}, x('SizeInBits', {}, fixed('Fixed', 32), x('LeadingSize'))),
        ),
      ],
      parameters: [parameter('A', 'L16'), parameter('P', 'T')],
      containers: [container('C', [field('A'), field('P')])],
    },
    packet: '010002004f4b',
    yamcs: { A: 1, P: 'OK' },
  },
  'a binary with a leading size': {
    parts: followed(x('BinaryParameterType', { name: 'T' }, unsized(transform('From', 'LeadingSizeBinaryDecoder(8)')))),
    packet: '02ab0007',
    yamcs: { P: 'ab00', Q: 7 },
    standard: { P: 'ab00', Q: 7 },
  },
  'a binary that takes the rest': {
    parts: single(x('BinaryParameterType', { name: 'T' }, unsized(transform('From', 'RemainingBinaryDecoder')))),
    packet: 'abcd00',
    yamcs: { P: 'abcd00' },
    standard: { P: 'abcd00' },
  },
  'a byte order on binary data': {
    parts: single(x('BinaryParameterType', { name: 'T' }, x('BinaryDataEncoding', LITTLE, fixed('SizeInBits', 16)))),
    packet: '0102',
    yamcs: { P: '0102' },
    standard: { P: '0201' },
  },
  // 20 years hold 7305 days, and the five leap seconds of 2005 to 2016.
  'a dated epoch': {
    parts: single(time('2000-01-01T00:00:00Z')),
    packet: (7305 * 86400).toString(16),
    yamcs: { P: '2019-12-31T23:59:55Z' },
    standard: { P: '2020-01-01T00:00:00Z' },
  },
  'an epoch before leap seconds began': {
    parts: single(time('1970-01-01T00:00:00Z')),
    packet: (18262 * 86400).toString(16),
    yamcs: { P: '2019-12-31T23:59:23Z' },
    standard: { P: '2020-01-01T00:00:00Z' },
  },
  'a calibrated integer type': {
    parts: single(x('IntegerParameterType', { name: 'T' }, curved(terms([0, -10], [1, 0.5])))),
    packet: '05',
    yamcs: { P: -7 },
    standard: { P: -7.5 },
  },
  'a calibrated unsigned type': {
    parts: single(unsigned('T', curved(terms([0, -10], [1, 1])))),
    packet: '05',
    yamcs: { P: 0 },
    standard: { P: -5 },
  },
  'a spline on an integer type': {
    parts: single(
      unsigned(
        'T',
        curved(
          spline([
            [0, 0],
            [10, 5],
            [255, 495],
          ]),
        ),
      ),
    ),
    packet: '03',
    yamcs: { P: 2 },
    standard: { P: 1.5 },
  },
  'a value past the end of a spline': {
    parts: single(
      double(
        curved(
          spline([
            [0, 0],
            [10, 5],
          ]),
        ),
      ),
    ),
    packet: '14',
    yamcs: { P: 10 },
    standard: { P: null },
  },
  'a spline of steps': {
    parts: single(
      double(
        curved(
          spline(
            [
              [0, 0],
              [255, 510],
            ],
            { order: 0 },
          ),
        ),
      ),
    ),
    packet: '14',
    yamcs: { P: 40 },
    standard: { P: 0 },
  },
  'two terms of one exponent': {
    parts: single(double(curved(terms([1, 2], [1, 3])))),
    packet: '02',
    yamcs: { P: 6 },
    standard: { P: 10 },
  },
  'unsigned bits that fill a signed type': {
    parts: {
      ...single(x('IntegerParameterType', { name: 'T' }, bits(32))),
      containers: [container('C', [field('P'), field('P')])],
    },
    packet: '2c1a9780d3e56a01',
    yamcs: { P: [0x2c1a9780, 0xd3e56a01 - 2 ** 32] },
    standard: { P: [0x2c1a9780, 0xd3e56a01] },
  },
  'an integer type with a float encoding': {
    parts: single(x('IntegerParameterType', { name: 'T' }, x('FloatDataEncoding'))),
    packet: '40300000',
    yamcs: { P: 2 },
    standard: { P: 2.75 },
  },
  "an encoding that leaves out what its base's has": {
    parts: {
      ...single(undefined),
      types: [
        x('IntegerParameterType', { name: 'Word' }, bits(16, LITTLE)),
        x(
          'IntegerParameterType',
          { name: 'T', baseType: 'Word' },
          x('IntegerDataEncoding', { encoding: 'twosComplement' }),
        ),
      ],
    },
    packet: '01ff',
    yamcs: { P: -255 },
    standard: { P: 1 },
  },
  'a value with two labels': {
    parts: single(
      x('EnumeratedParameterType', { name: 'T' }, bits(8), [
        ...states({ 1: 'OLD' }),
        x('Enumeration', { value: 1, label: 'NEW' }),
      ]),
    ),
    packet: '01',
    yamcs: { P: 'NEW' },
    standard: { P: 'OLD' },
  },
  'a gap between samples': {
    parts: {
      ...single(unsigned('T', bits(8))),
      containers: [container('C', [field('P', x('RepeatEntry', {}, fixed('Count', 2), fixed('Offset', 8)))])],
    },
    packet: '010203',
    yamcs: { P: [1, 2] },
    standard: { P: [1, 3] },
    item: 'C',
    isLoss: true,
  },
  segments: {
    parts: {
      ...followed(unsigned('T', bits(8))),
      containers: [
        container('C', [
          ...[1, 2].map((order) => x('ParameterSegmentRefEntry', { parameterRef: 'P', order, sizeInBits: 4 })),
          field('Q'),
        ]),
      ],
    },
    packet: '0102',
    yamcs: { Q: 1 },
    standard: { P: 1, Q: 2 },
    item: 'C',
    isLoss: true,
  },
  'an inside range': {
    parts: single(
      unsigned(
        'T',
        bits(8),
        x(
          'DefaultAlarm',
          {},
          x('StaticAlarmRanges', { rangeForm: 'inside' }, x('CriticalRange', { minInclusive: 10, maxInclusive: 20 })),
        ),
      ),
    ),
    packet: '05',
    yamcs: { P: 5 },
    standard: { P: 5 },
    alarms: { yamcs: { P: 'warning' }, standard: {} },
  },
  'a default level in a context': {
    parts: single(
      x(
        'EnumeratedParameterType',
        { name: 'T' },
        bits(8),
        states({ 0: 'OFF', 1: 'ON' }),
        x(
          'ContextAlarmList',
          {},
          x(
            'ContextAlarm',
            { defaultAlarmLevel: 'critical' },
            x('EnumerationAlarmList', {}, x('EnumerationAlarm', { alarmLevel: 'normal', enumerationLabel: 'OFF' })),
            x('ContextMatch', {}, comparison('P', 'ON')),
          ),
        ),
      ),
    ),
    packet: '01',
    yamcs: { P: 'ON' },
    standard: { P: 'ON' },
    alarms: { yamcs: {}, standard: { P: 'warning' } },
    isLoss: true,
  },
};

const place = (argumentRef, ...children) => x('ArgumentRefEntry', { argumentRef }, ...children);
const constant = (binaryValue, sizeInBits = 4 * binaryValue.length) =>
  x('FixedValueEntry', { binaryValue, sizeInBits });
const argumentType = (name, encoding, attributes = { signed: false }) =>
  x('IntegerArgumentType', { name, ...attributes }, encoding);

/** The command GO. `takes` gives each argument's type. */
function sending(argumentTypes, takes = { V: 'T' }, entries = Object.keys(takes).map((name) => place(name)), ...more) {
  const list = Object.entries(takes).map(([name, argumentTypeRef]) => x('Argument', { name, argumentTypeRef }));
  const layout = x('CommandContainer', { name: 'GO' }, ...more, x('EntryList', {}, ...entries));
  return { argumentTypes, commands: [x('MetaCommand', { name: 'GO' }, x('ArgumentList', {}, ...list), layout)] };
}

const BYTE = argumentType('T', bits(8));
const littleArguments = Object.values(WIDTHS).map((size) => argumentType(`A${size}`, bits(size, LITTLE)));
const bitArguments = Object.fromEntries(Object.entries(WIDTHS).map(([name, size]) => [name, `A${size}`]));
const pair = x('DimensionList', {}, x('Dimension', {}, fixed('StartingIndex', 0), fixed('EndingIndex', 1)));
const CCSDS_HEADER = [constant('182a'), constant('c000'), constant('0000')];

export const COMMANDS = {
  'little-endian bit fields': { parts: sending(littleArguments, bitArguments), values: BIT_VALUES, yamcs: 'e9082143' },
  'little-endian bit fields in an aggregate': {
    parts: sending([
      ...littleArguments,
      x('AggregateArgumentType', { name: 'T' }, x('MemberList', {}, ...members('A'))),
    ]),
    values: { V: BIT_VALUES },
    yamcs: 'e9082143',
  },
  // 101, then the odd bits 10001 above it, and then the byte.
  'a fixed value after a little-endian bit field': {
    parts: sending(littleArguments, { V: 'A3' }, [place('V'), constant('11ab', 13)]),
    values: { V: 5 },
    yamcs: '8dab',
    standard: 'b1ab',
  },
  'sign and magnitude': {
    parts: sending([argumentType('T', bits(8, { encoding: 'signMagnitude' }), {})]),
    values: { V: -5 },
    yamcs: 'fb',
    standard: '85',
  },
  'a negative value in an unsigned encoding': {
    parts: sending([argumentType('T', bits(8), { signed: true })], { V: 'T', W: 'T' }),
    values: { V: -5, W: 200 },
    yamcs: 'fbc8',
  },
  'a float type with an integer encoding': {
    parts: sending([x('FloatArgumentType', { name: 'T' }, bits(8))]),
    values: { V: 2.75 },
    yamcs: '02',
    standard: '03',
  },
  'a double whose type has 32 bits': {
    parts: sending([x('FloatArgumentType', { name: 'T' }, x('FloatDataEncoding', { sizeInBits: 64 }))]),
    values: { V: 0.1 },
    yamcs: '3fb99999a0000000',
    standard: '3fb999999999999a',
  },
  'a binary of unknown size': {
    parts: sending([x('BinaryArgumentType', { name: 'T' }, unsized())], undefined, [place('V'), constant('07')]),
    values: { V: 'abcd00' },
    yamcs: 'abcd0007',
    standard: 'abcd0007',
  },
  'a binary with a leading size': {
    parts: sending([x('BinaryArgumentType', { name: 'T' }, unsized(transform('To', 'LeadingSizeBinaryEncoder(16)')))]),
    values: { V: 'abcd' },
    yamcs: '0002abcd',
    standard: '0002abcd',
  },
  'text with a binary encoding': {
    parts: sending([x('StringArgumentType', { name: 'T' }, x('BinaryDataEncoding', {}, fixed('SizeInBits', 32)))]),
    values: { V: 'OK' },
    yamcs: '4f4b0000',
  },
  'a stated size': {
    parts: sending([BYTE], undefined, undefined, x('BinaryEncoding', {}, fixed('SizeInBits', 24))),
    values: { V: 1 },
    yamcs: '01',
    standard: '010000',
    isLoss: true,
  },
  'a repeated entry': {
    parts: sending([BYTE], undefined, [place('V'), [...constant('07'), x('RepeatEntry', {}, fixed('Count', 2))]]),
    values: { V: 1 },
    yamcs: '0107',
    standard: '010707',
    isLoss: true,
  },
};

/** Yamcs sends the first with its length left at 0, and the second without its data, so neither is built alike. */
export const WITH_ZERO_LENGTH = sending([BYTE], undefined, [...CCSDS_HEADER, constant('04'), place('V')]);
export const WITH_ARRAY_ENTRY = sending(
  [BYTE, x('ArrayArgumentType', { name: 'Pair', arrayTypeRef: 'T' }, pair)],
  { V: 'Pair' },
  [constant('07'), x('ArrayArgumentRefEntry', { argumentRef: 'V' }, pair)],
);
