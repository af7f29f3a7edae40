import {
  isScalarType,
  toModelJson,
  toNumeric,
  type ArrayType,
  type DataType,
  type Entry,
  type FixedEntry,
  type IntegerValue,
  type Position,
  type Repeat,
} from '../../../model/index.js';
import { parseHex } from '../grammar/values.js';
import { at, number, take, text, type Node } from '../node.js';
import { opaque, readCriteria, readDimensions, readInteger, shifted } from './conditions.js';
import { findContainer } from './container-names.js';
import { describe } from './described.js';
import { findParameter } from './operands.js';
import { modelName, reportDangling, reportCarried, type Mutable, type XtceScope } from './scope.js';

const MAX_FIXED_BITS = 1 << 20;

/** An entry, with what is needed to join segments. */
export interface ReadEntry {
  readonly entry: Entry;
  /** Of one sample of the whole value, where that is fixed. */
  readonly sizeInBits?: number;
  readonly segment?: { readonly order: number | undefined; readonly sizeInBits: number };
}

function readPosition(node: Node | undefined, scope: XtceScope): Position | undefined {
  const from = (text(node, 'referenceLocation') ??
    (scope.profile ? 'containerStart' : 'previousEntry')) as Position['from'];
  const offset = readInteger(node, scope);
  return offset === undefined || (from === 'previousEntry' && offset === 0) ? undefined : { from, offset };
}

function readRepeat(node: Node | undefined, scope: XtceScope): Repeat | undefined {
  const stated = readInteger(take(node, 'Count'), scope);
  const gap = readInteger(take(node, 'Offset'), scope) ?? 0;
  if (!node || stated === undefined) return undefined;
  // The profile counts the samples after the first.
  const count = scope.profile ? shifted(stated, 1) : stated;
  if (typeof count === 'number' && count < 0) {
    scope.reading.diagnostics.error('xtce-size', `an entry cannot repeat ${count} times`, at(node));
  }
  return count === 1 ? undefined : { count, gap };
}

function readFixed(node: Node, scope: XtceScope): FixedEntry {
  const written = text(node, 'binaryValue') ?? '';
  const stated = number(node, 'sizeInBits');
  // b1011010 is also hex, so it is binary only in the profile, and only when the digits match the size.
  const binary = scope.profile && /^0?b[01]+$/i.test(written) ? written.replace(/^0?b/i, '') : undefined;
  const isBinary = binary !== undefined && (stated === undefined || binary.length === stated);
  const hex = parseHex(written) ?? '';
  let sizeInBits = stated ?? (isBinary ? binary.length : hex.length * 4);
  if (sizeInBits < 0 || sizeInBits > MAX_FIXED_BITS) {
    scope.reading.diagnostics.error('xtce-size', `a fixed value must have at most ${MAX_FIXED_BITS} bits`, at(node));
    sizeInBits = 0;
  }
  const given = BigInt(isBinary ? `0b${binary}` : `0x0${hex}`);
  const value = BigInt.asUintN(sizeInBits, given);
  if (value !== given) {
    const message = `${written} does not fit in ${sizeInBits} bits, so its high bits are dropped, as XTCE says`;
    scope.reading.diagnostics.warning('xtce-fixed-value', message, at(node));
  }
  return { kind: 'fixed', name: text(node, 'name'), sizeInBits, value: toNumeric(value) };
}

/** XTCE 1.1 gives an array's size on its entries, so the first fixed one sizes the type. */
function ownDimensions(node: Node, type: DataType | undefined, scope: XtceScope): IntegerValue[] | undefined {
  const dimensions = readDimensions(take(node, 'DimensionList'), scope);
  if (!dimensions && type?.kind === 'array') scope.reading.bare.add(type);
  if (!dimensions || type?.kind !== 'array') return dimensions;
  if (!dimensions.every((size) => typeof size === 'number')) return dimensions;
  if (scope.reading.unsized.delete(type)) (type as Mutable<ArrayType>).dimensions = dimensions;
  return toModelJson(dimensions) === toModelJson(type.dimensions) ? undefined : dimensions;
}

/** Undefined unless the type is a scalar whose size does not vary. */
export function findFixedSize(type: DataType | undefined): number | undefined {
  const size = type && isScalarType(type) ? type.encoding?.sizeInBits : undefined;
  return typeof size === 'number' ? size : undefined;
}

/** What an entry holds, or else why it cannot be decoded. */
function readContent(node: Node, scope: XtceScope): ReadEntry | string {
  const { parameterRef, argumentRef, containerRef } = node.attributes;
  const dangling = (what: string, reference: string): string => {
    reportDangling(what, reference, 'this entry, and any placed after it, cannot be decoded or encoded', node, scope);
    return `an entry for the undefined ${what} ${reference}`;
  };
  if (node.name === 'FixedValueEntry') {
    const entry = readFixed(node, scope);
    return { entry, sizeInBits: entry.sizeInBits };
  }
  if (argumentRef !== undefined) {
    const type = scope.arguments?.get(argumentRef);
    if (!type && scope.arguments) return dangling('argument', argumentRef);
    text(node, 'argumentRef');
    const dimensions = ownDimensions(node, type, scope);
    return { entry: { kind: 'argument', argument: argumentRef, dimensions }, sizeInBits: findFixedSize(type) };
  }
  if (containerRef !== undefined) {
    const container = findContainer(containerRef, scope);
    if (!container) return dangling('container', containerRef);
    text(node, 'containerRef');
    return { entry: { kind: 'container', container: modelName(container) } };
  }
  const found = parameterRef === undefined ? undefined : findParameter(parameterRef, scope);
  if (parameterRef !== undefined && !found) return dangling('parameter', parameterRef);
  if (!found || found.path.length > 0) {
    const what = found ? `an entry for a part of a parameter, ${parameterRef}` : node.name;
    reportCarried(`${what} is carried, but cannot be decoded or encoded`, node, scope);
    return what;
  }
  text(node, 'parameterRef');
  const dimensions = ownDimensions(node, found.type, scope);
  return {
    entry: { kind: 'parameter', parameter: modelName(found.declaration), dimensions },
    sizeInBits: findFixedSize(found.type),
  };
}

export function readEntry(node: Node, scope: XtceScope): ReadEntry {
  const content = readContent(node, scope);
  if (typeof content === 'string') return { entry: opaque(node, content) };
  const segment = node.name.endsWith('SegmentRefEntry')
    ? { order: number(node, 'order'), sizeInBits: number(node, 'sizeInBits') ?? 0 }
    : undefined;
  const placing = {
    position: readPosition(take(node, 'LocationInContainerInBits'), scope),
    repeat: readRepeat(take(node, 'RepeatEntry'), scope),
    condition: readCriteria(take(node, 'IncludeCondition'), scope),
  };
  const entry = describe(node, Object.assign(content.entry, placing));
  return { entry, sizeInBits: content.sizeInBits, segment };
}
