import { findSendable } from '../../../../adapt/curves/index.js';
import type { ItemReport } from '../../../../adapt/item-report.js';
import { encodedDomain, findValid } from '../../../../adapt/ranges.js';
import {
  asDomain,
  closedInterval,
  invertExactly,
  spanIntervals,
  unite,
  type Interval,
  type PlainCurve,
  type ScalarType,
} from '../../../../model/index.js';
import { formatNumber } from '../../delivery/index.js';
import { TABLES } from '../../tables/index.js';

/** Both ends are included, and an absent one is infinite. */
export interface FieldRange {
  readonly low: number;
  readonly high: number;
}

export const EVERYTHING: FieldRange = { low: -Infinity, high: Infinity };

/** How a field's input relates to the argument: its engineering value through `curve`, or else its raw value. */
export interface FieldInput {
  readonly takesRaw: boolean;
  readonly curve?: PlainCurve;
}

/** The inputs that the argument accepts, in ascending intervals. Undefined where the field has no counterpart of them. */
function findAccepted(type: ScalarType, { curve }: FieldInput): Interval[] | undefined {
  if (curve) {
    const toRaw = invertExactly(curve);
    // The ends of its points need no range, and a stated range may lie beyond them.
    return type.validRanges
      ? findValid(type, 'eng', toRaw?.kind === 'spline' ? { ...toRaw, extrapolate: true } : toRaw)
      : [{}];
  }
  if (type.kind === 'boolean') return [closedInterval({ min: 0, max: 1 })];
  if (type.kind !== 'enumerated' || (type.open && !type.validRanges)) return findSendable(type);
  const states = type.states.map(({ value, maxValue = value }) => closedInterval({ min: value, max: maxValue }));
  const numbers = type.open ? findSendable(type) : [];
  return numbers && unite([...states, ...numbers], encodedDomain(type).whole);
}

/** The one range that holds every value that the argument accepts. */
export function findFieldRange(type: ScalarType, input: FieldInput, report: ItemReport): FieldRange {
  const accepted = findAccepted(type, input) ?? [];
  const span = spanIntervals(accepted);
  const { min, max } = asDomain(span, false);
  const held = encodedDomain(input.curve ? {} : type);
  const write = (end: number, open: number): number => {
    const written = Number(formatNumber(end, TABLES.commandField.columns.RANGE_LOW));
    return Number.isFinite(written) ? written : open;
  };
  const low = write(min, -Infinity);
  const high = write(max, Infinity);
  // The value of a count is worked out, and may be off in its last digits.
  const slack = input.curve && type.validRanges?.every(({ on }) => on === 'raw') ? 1e-12 : 0;
  const isNear = (written: number, end: number): boolean => written === end || Math.abs(written / end - 1) < slack;
  const isClosed = span.min?.inclusive !== false && span.max?.inclusive !== false;
  const keepsEnds = (isNear(low, min) || min <= held.min) && (isNear(high, max) || max >= held.max);
  if (accepted.length !== 1 || !isClosed || !keepsEnds)
    report.warn('hosc-range-changed', `a field has one range with both ends included, so it accepts ${low} to ${high}`);
  return { low, high };
}
