import { compact, type Encoding, type StringEncoding } from '../../../model/index.js';
import type { Data } from '../facts/fact.js';
import { at, number, peek, take, type Node } from '../node.js';
import { NO_SIZE_REFERENCE } from '../vocabulary.js';
import { readInteger } from './conditions.js';
import { nameSubject, reportCarried, type XtceScope } from './scope.js';
import type { Departure } from './yamcs/departures.js';

/** Yamcs's own transforms that say no more than where the data ends, or which way round it is. */
const KNOWN_TRANSFORM = /^org\.yamcs\.algo\.(LeadingSize|Remaining|Reverse)Binary(?:De|En)coder(?:\(\s*(\d*)\s*\))?$/;
const DEFAULT_PREFIX_BITS = 16;

const OWN_FORM: Departure = {
  effect: 'alone defines this form of binary size, which is read here as Yamcs reads it',
};

interface KnownTransform {
  readonly kind: string;
  readonly prefixBits: number;
}

/** The transforms stay in the element, and so are carried. */
function findTransform(node: Node, scope: XtceScope): KnownTransform | undefined {
  let known: KnownTransform | undefined;
  for (const transform of node.children.filter(({ name }) => name.endsWith('TransformAlgorithm'))) {
    const [, kind, bits] = KNOWN_TRANSFORM.exec(peek(transform, 'AlgorithmText')?.text.trim() ?? '') ?? [];
    if (kind) known ??= { kind, prefixBits: Number(bits || DEFAULT_PREFIX_BITS) };
    else reportCarried(`${transform.name} is carried, but the value is its plain bits`, node, scope);
  }
  return known;
}

function isUnknown(size: Node | undefined): boolean {
  const reference = peek(peek(size, 'DynamicValue'), 'ParameterInstanceRef')?.attributes.parameterRef;
  return reference === NO_SIZE_REFERENCE || Number(peek(size, 'FixedValue')?.text) < 0;
}

function noteOwnForm(node: Node, { departures, reading }: XtceScope): void {
  const type = reading.building.at(-1);
  if (type) departures?.meet(OWN_FORM, nameSubject(type), at(node));
}

/** Every negative size is read alike, so only this tells whether a fact that gives one was for another. */
export function isOtherSize({ encoding }: Data, negativeSize: number | undefined): boolean {
  const size = (encoding as Encoding | null | undefined)?.sizeInBits;
  return typeof size === 'number' && size < 0 && size !== negativeSize;
}

/** Binary data of a stated size; else bytes that a leading size counts, or that run to the end of the message. */
export function readBinary(node: Node, scope: XtceScope): Encoding {
  const transform = findTransform(node, scope);
  const holder = take(node, 'SizeInBits');
  const size = take(holder, 'Fixed') ?? holder;
  const prefix = take(holder, 'LeadingSize');
  const isStated = !isUnknown(size) && !(prefix && size?.children.length === 1 && size === holder);
  if (isStated && (!transform || transform.kind === 'Reverse')) {
    if (!size) scope.reading.diagnostics.error('xtce-size', 'BinaryDataEncoding gives no size', at(node));
    if (prefix) prefix.taken = false;
    const byteOrder = transform && ('littleEndian' as const);
    return compact({ kind: 'binary', sizeInBits: readInteger(size, scope) ?? 0, byteOrder });
  }
  noteOwnForm(node, scope);
  const type = scope.reading.building.at(-1);
  const fixed = Number(peek(size, 'FixedValue')?.text);
  if (type && fixed < 0) scope.reading.negativeSizes.set(type, fixed);
  if (size) size.children = [];
  let lengthPrefixInBits = prefix && (number(prefix, 'sizeInBitsOfSizeTag') ?? DEFAULT_PREFIX_BITS);
  if (transform?.kind === 'LeadingSize') lengthPrefixInBits = transform.prefixBits;
  return compact<StringEncoding>({ kind: 'string', charset: 'latin1', lengthPrefixInBits, isBinary: true });
}
