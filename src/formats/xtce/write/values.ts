import {
  isNumeric,
  toModelJson,
  type DataType,
  type Interval,
  type Value,
  type FixedEntry,
} from '../../../model/index.js';
import { formatDuration, formatNumeric } from '../grammar/values.js';
import type { Attributes } from '../node.js';

export function formatValue(value: Value | undefined, type: DataType | undefined): string | undefined {
  if (value === undefined || value === null) return undefined;
  if (isNumeric(value)) return type?.kind === 'relativeTime' ? formatDuration(Number(value)) : formatNumeric(value);
  if (typeof value === 'boolean') {
    const label = type?.kind === 'boolean' ? (value ? type.trueLabel : type.falseLabel) : undefined;
    return label ?? (value ? 'True' : 'False');
  }
  if (typeof value === 'object') return toModelJson(value);
  return type?.kind === 'binary' ? value.toUpperCase() : value;
}

export function intervalAttributes({ min, max }: Interval): Attributes {
  return {
    [min?.inclusive ? 'minInclusive' : 'minExclusive']: min?.value,
    [max?.inclusive ? 'maxInclusive' : 'maxExclusive']: max?.value,
  };
}

/** A fixed value as whole bytes of hex. Upper case, so that a leading B is never taken for the `b` of a binary value. */
export function formatFixedValue({ value, sizeInBits }: FixedEntry): string {
  const digits = BigInt.asUintN(sizeInBits, BigInt(value)).toString(16).toUpperCase();
  return digits.padStart(2 * Math.ceil(sizeInBits / 8), '0');
}
