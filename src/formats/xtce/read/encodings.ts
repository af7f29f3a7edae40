import {
  compact,
  normalByteOrder,
  type Charset,
  type Encoding,
  type IntegerValue,
  type StringEncoding,
} from '../../../model/index.js';
import { at, number, peek, take, takeAll, text, type Node } from '../node.js';
import { CHARSETS, FLOAT_FORMS, INTEGER_FORMS, inverse, NO_SIZE_REFERENCE } from '../vocabulary.js';
import { readBinary } from './binary-sizes.js';
import { readSize } from './conditions.js';
import type { XtceScope } from './scope.js';

const MAX_NUMBER_BITS = 4096;

const integerForm = inverse(INTEGER_FORMS);
const floatForm = inverse(FLOAT_FORMS);
const charsetOf = inverse(CHARSETS);

/** XTCE gives the highest number to the most significant byte; the model gives it 0. */
function readRanks(node: Node, scope: XtceScope): 'littleEndian' | number[] | undefined {
  const written = text(node, 'byteOrder');
  if (written === 'leastSignificantByteFirst') return 'littleEndian';
  const listed = takeAll(take(node, 'ByteOrderList')).map((byte) => number(byte, 'byteSignificance') ?? 0);
  const significance = written?.split(',').map(Number) ?? listed;
  if (significance.length === 0) return undefined;
  if (new Set(significance).size === significance.length && significance.every((rank) => rank < significance.length)) {
    return significance.map((rank) => significance.length - 1 - rank);
  }
  const message = `the byte order ${significance.join(',')} must name each byte once, counting from 0`;
  scope.reading.diagnostics.error('xtce-byte-order', message, at(node));
  return undefined;
}

function readByteOrder(node: Node, size: IntegerValue, scope: XtceScope): Encoding['byteOrder'] {
  const ranks = readRanks(node, scope);
  const order = Array.isArray(ranks) ? normalByteOrder(ranks) : ranks;
  if (typeof size !== 'number') return order;
  if (Array.isArray(order) && order.length * 8 !== size && node.name !== 'BinaryDataEncoding') {
    const message = `the byte order lists ${order.length} bytes for a value of ${size} bits`;
    scope.reading.diagnostics.error('xtce-byte-order', message, at(node));
  }
  return size > 8 ? order : undefined;
}

function readString(node: Node, scope: XtceScope): StringEncoding {
  const name = text(node, 'encoding') ?? 'UTF-8';
  const wide = name === 'UTF-16' || name === 'UTF-32';
  // The word for little-endian says nothing about single-byte text, so there it is left to be carried.
  const ranks = wide || !node.attributes.byteOrder?.endsWith('First') ? readRanks(node, scope) : undefined;
  const order = Array.isArray(ranks) ? normalByteOrder(ranks) : ranks;
  const swapped = wide && order === 'littleEndian';
  const charset: Charset = charsetOf(wide ? name + (swapped ? 'LE' : 'BE') : name) ?? 'utf-8';

  const fixed = take(node, 'SizeInBits');
  const variable = take(node, 'Variable');
  const size = fixed ?? variable;
  const dynamic = peek(variable, 'DynamicValue');
  if (variable && peek(dynamic, 'ParameterInstanceRef')?.attributes.parameterRef === NO_SIZE_REFERENCE) {
    variable.children = variable.children.filter((child) => child !== dynamic);
  }
  const stated = size?.children.some((child) => /^(FixedValue|DynamicValue|DiscreteLookupList)$/.test(child.name));
  const prefix = take(size, 'LeadingSize');
  const terminator = take(size, 'TerminationChar');
  return compact({
    kind: 'string',
    charset,
    byteOrder: swapped || !order ? undefined : ranks,
    sizeInBits: readSize(stated ? size : take(size, 'Fixed'), scope),
    maxSizeInBits: number(variable, 'maxSizeInBits'),
    terminator: terminator && (terminator.text || '00'),
    lengthPrefixInBits: prefix && (number(prefix, 'sizeInBitsOfSizeTag') ?? 16),
  });
}

function readNumber(node: Node, scope: XtceScope): Encoding {
  const isInteger = node.name === 'IntegerDataEncoding';
  const { diagnostics } = scope.reading;
  let sizeInBits = number(node, 'sizeInBits') ?? (isInteger ? 8 : 32);
  if (sizeInBits === 0) {
    diagnostics.warning('xtce-not-run', 'a number of 0 bits has no value, so it is read as empty binary', at(node));
    return { kind: 'binary', sizeInBits };
  }
  if (sizeInBits < 1 || sizeInBits > MAX_NUMBER_BITS) {
    diagnostics.error('xtce-size', `a number must have 1 to ${MAX_NUMBER_BITS} bits, not ${sizeInBits}`, at(node));
    sizeInBits = 8;
  }
  const byteOrder = readByteOrder(node, sizeInBits, scope);
  const written = text(node, 'encoding');
  if (isInteger) return { kind: 'integer', form: integerForm(written) ?? 'unsigned', sizeInBits, byteOrder };
  const form = written === undefined ? 'ieee754' : floatForm(written);
  if (form) return { kind: 'float', form, sizeInBits, byteOrder };
  diagnostics.warning('xtce-not-run', `${written} floats are decoded as plain bits`, at(node));
  return { kind: 'binary', sizeInBits, byteOrder, annotations: { 'xtce.floatForm': written ?? '' } };
}

export function readEncoding(node: Node, scope: XtceScope): Encoding {
  const bitOrder = text(node, 'bitOrder') === undefined ? undefined : ('leastSignificantFirst' as const);
  if (node.name === 'StringDataEncoding') return compact({ ...readString(node, scope), bitOrder });
  if (node.name !== 'BinaryDataEncoding') return compact(Object.assign(readNumber(node, scope), { bitOrder }));
  const binary = readBinary(node, scope);
  if (binary.kind !== 'binary') return binary;
  return compact({ ...binary, byteOrder: readByteOrder(node, binary.sizeInBits, scope) ?? binary.byteOrder, bitOrder });
}
