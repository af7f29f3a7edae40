import { MAP_ID } from '../../../formats/xtce/dem-header.js';
import { childNamed } from '../../../xml/tree.js';
import { parseCount } from '../literals.js';
import {
  forbidden,
  leftAtDefault,
  optional,
  required,
  row,
  SUMMARY_SECTION,
  type ProfileRow,
  type RowScope,
  type ProfileTables,
} from '../rows.js';
import { finiteNumber, must, numberThat, oneOf, wholeNumber } from '../value-rules.js';

export const MAX_EXPONENT = 7;
const MAP_ID_TYPE_NAME = `${MAP_ID}Type`;

const COMMON: ProfileRow[] = [
  leftAtDefault('@bitOrder', 'I2.1.1.6.1.1'),
  leftAtDefault('ByteOrderList', 'I2.1.1.6.1.2'),
  ...forbidden('ErrorDetectCorrect'),
];

const CALIBRATED: ProfileRow[] = [
  ...COMMON,
  optional('DefaultCalibrator', 'I2.1.1.6.1.3', { table: 16 }),
  row('ContextCalibratorList', 'I2.1.1.6.1.4', 'forbidden'),
];

/** For the rows inside a binary encoding's SizeInBits. */
function isMapIdSize({ parent }: RowScope): boolean {
  return parent?.parent?.owner.attributes.name === MAP_ID_TYPE_NAME;
}

export const ENCODING_TABLES: ProfileTables = {
  12: [
    ...COMMON,
    optional('@encoding', 'I2.1.1.6.2.1', { values: [oneOf('UTF-8', 'UTF-16')] }),
    required('SizeInBits', 'I2.1.1.6.2.2'),
    required('SizeInBits/Fixed', 'I2.1.1.6.2.2'),
    required('SizeInBits/Fixed/FixedValue', 'I2.1.1.6.2.2', { values: [wholeNumber(1)] }),
  ],
  13: [
    ...CALIBRATED,
    leftAtDefault('@encoding', 'I2.1.1.6.3.1'),
    optional('@sizeInBits', 'I2.1.1.6.3.2', {
      values: [must('64, or left out for 32', (text) => parseCount(text) === 64)],
    }),
  ],
  14: [
    ...CALIBRATED,
    optional('@encoding', 'I2.1.1.6.4.1', {
      values: [must('twosCompliment, or left out for unsigned', (text) => text === 'twosCompliment')],
    }),
    optional('@sizeInBits', 'I2.1.1.6.4.2', { values: [wholeNumber(1, 64)] }),
  ],
  15: [
    ...COMMON,
    required('SizeInBits', 'I2.1.1.6.5.1'),
    row('SizeInBits/FixedValue', 'I2.1.1.6.5.1', (scope) => (isMapIdSize(scope) ? 'optional' : 'required'), {
      values: [wholeNumber(1)],
    }),
    row('SizeInBits/DynamicValue', 'I2.1.1.6.5.1', (scope) => (isMapIdSize(scope) ? 'optional' : 'forbidden'), {
      why: `only ${MAP_ID_TYPE_NAME} varies in size`,
    }),
    required('SizeInBits/DynamicValue/ParameterInstanceRef', 'I3.2.2'),
    required('SizeInBits/DynamicValue/ParameterInstanceRef@parameterRef', 'I3.2.2'),
    ...forbidden('FromBinaryTransformAlgorithm', 'ToBinaryTransformAlgorithm'),
  ],
  16: [
    ...['@name', '@shortDescription', 'LongDescription'].map((item) => optional(item, SUMMARY_SECTION)),
    row(
      'SplineCalibrator',
      'I2.1.7.1',
      ({ owner }) => (childNamed(owner, 'PolynomialCalibrator') ? 'forbidden' : 'required'),
      { table: 17, why: 'a calibrator is either a spline or a polynomial' },
    ),
    optional('PolynomialCalibrator', 'I2.1.7.2', { table: 18 }),
    ...forbidden('AliasSet', 'AncillaryDataSet', 'MathOperationCalibrator'),
  ],
  17: [
    leftAtDefault('@order', 'I2.1.7.1.1'),
    leftAtDefault('@extrapolate', 'I2.1.7.1.2'),
    required('SplinePoint', 'I2.1.7.1.3', { repeats: true }),
    optional('SplinePoint@order', 'I2.1.7.1.3.1', { values: [wholeNumber(1, 2)] }),
    required('SplinePoint@raw', 'I2.1.7.1.3.2', { values: [finiteNumber] }),
    required('SplinePoint@calibrated', 'I2.1.7.1.3.3', { values: [finiteNumber] }),
  ],
  18: [
    required('Term', 'I2.1.7.2.1', { repeats: true }),
    required('Term@coefficient', 'I2.1.7.2.1.1', { values: [finiteNumber] }),
    required('Term@exponent', 'I2.1.7.2.1.2', {
      values: [numberThat(`a whole number from 0 to ${MAX_EXPONENT}`, isExponent)],
    }),
  ],
};

export function isExponent(value: number): boolean {
  return Number.isInteger(value) && value >= 0 && value <= MAX_EXPONENT;
}
