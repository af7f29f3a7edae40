import {
  compact,
  findState,
  isRecord,
  type Bound,
  type DataType,
  type EnumeratedType,
  type Interval,
  type Numeric,
  type Value,
} from '../../../model/index.js';
import { parseDuration, parseHex, parseNumeric } from '../grammar/values.js';
import { at, numeric, text, type Node } from '../node.js';
import type { XtceScope } from './scope.js';

export function labelOf({ states }: EnumeratedType, raw: Numeric | undefined): string | undefined {
  if (raw === undefined) return undefined;
  return findState(states, raw)?.label;
}

function fromJson(data: unknown, type: DataType): Value | undefined {
  const complete = (values: (Value | undefined)[]): values is Value[] => !values.includes(undefined);
  if (type.kind === 'array') {
    if (!Array.isArray(data)) return undefined;
    const inner = type.dimensions.length > 1 ? { ...type, dimensions: type.dimensions.slice(1) } : type.element;
    const elements = data.map((element) => fromJson(element, inner));
    return complete(elements) ? elements : undefined;
  }
  if (type.kind !== 'aggregate') return typeof data === 'object' ? undefined : parseValue(String(data), type);
  if (!isRecord(data)) return undefined;
  const names = Object.keys(data);
  const values = names.map((name) => {
    const member = type.members.find((candidate) => candidate.name === name);
    return member && fromJson(data[name], member.type);
  });
  return complete(values) ? Object.fromEntries(names.map((name, index) => [name, values[index] ?? null])) : undefined;
}

/** An engineering value; undefined when the text is not one of the type's. */
export function parseValue(written: string, type: DataType, byValue = false): Value | undefined {
  switch (type.kind) {
    case 'integer':
    case 'float':
      return parseNumeric(written);
    case 'string':
    case 'absoluteTime':
      return written;
    case 'binary':
      return parseHex(written);
    case 'relativeTime':
      return parseDuration(written) ?? parseNumeric(written);
    case 'boolean':
      if (written === type.trueLabel || written === type.falseLabel) return written === type.trueLabel;
      return /^\s*(true|false|1|0)\s*$/i.test(written) ? /true|1/i.test(written) : undefined;
    case 'enumerated': {
      const label = type.states.some((state) => state.label === written) ? written : undefined;
      const numbered = labelOf(type, parseNumeric(written));
      return byValue ? (numbered ?? label) : (label ?? numbered);
    }
    case 'array':
    case 'aggregate':
      try {
        return fromJson(JSON.parse(written), type);
      } catch {
        return undefined;
      }
  }
}

/** A value that does not suit its type is left in the element, and so is carried. */
export function readInitialValue(node: Node, type: DataType, scope: XtceScope): Value | undefined {
  const written = node.attributes.initialValue;
  if (written === undefined) return undefined;
  const value = parseValue(written, type, scope.profile && !scope.commanding);
  if (value !== undefined) text(node, 'initialValue');
  else {
    const message = `the initial value "${written}" is not a value of this ${type.kind} type, so it is carried but not used`;
    scope.reading.diagnostics.breach('xtce-initial-value', message, at(node));
  }
  return value;
}

const BOUNDS = {
  min: { inclusive: 'minInclusive', exclusive: 'minExclusive', none: -Infinity },
  max: { inclusive: 'maxInclusive', exclusive: 'maxExclusive', none: Infinity },
};

function readBound(node: Node, end: (typeof BOUNDS)['min'], inclusive: boolean | undefined): Bound | undefined {
  const included = numeric(node, end.inclusive);
  const value = included ?? numeric(node, end.exclusive);
  if (value === undefined || value === end.none) return undefined;
  return { value, inclusive: inclusive ?? included !== undefined };
}

/** `inclusive`, where given, overrides what the attributes' names say. */
export function readInterval(node: Node, inclusive?: boolean): Interval {
  return compact({ min: readBound(node, BOUNDS.min, inclusive), max: readBound(node, BOUNDS.max, inclusive) });
}
