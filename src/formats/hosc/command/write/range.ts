import type { ItemReport } from '../../../../adapt/item-report.js';
import {
  evaluateCurve,
  integerRange,
  type Bound,
  type PlainCurve,
  type ScalarType,
  type ValidRange,
} from '../../../../model/index.js';
import { TABLES } from '../../tables/index.js';
import { asWritten } from './decalibration.js';

/** Both ends are included, and an absent one is infinite. */
export interface Range {
  readonly low: number;
  readonly high: number;
}

export const EVERYTHING: Range = { low: -Infinity, high: Infinity };

/** How a field's input relates to the argument: its engineering value through `curve`, or else its raw value. */
export interface Input {
  readonly takesRaw: boolean;
  readonly curve?: PlainCurve;
}

function endOf(bound: Bound | undefined, inward: 1 | -1, isWhole: boolean): number {
  if (!bound) return -inward * Infinity;
  const value = Number(bound.value);
  return bound.inclusive || !isWhole ? value : inward * Math.floor(inward * value) + inward;
}

/** Undefined where it has no counterpart in the field's input. */
function translated(
  range: ValidRange,
  type: ScalarType,
  { takesRaw, curve }: Input,
): (Range & { exact: boolean }) | undefined {
  const isCount =
    range.on === 'raw' || (!type.calibrator && type.kind !== 'absoluteTime' && type.kind !== 'relativeTime');
  if (range.excluded || (takesRaw && !isCount)) return undefined;
  const isWhole = isCount && type.encoding?.kind === 'integer';
  const ends = [endOf(range.min, 1, isWhole), endOf(range.max, -1, isWhole)];
  const values = isCount && curve ? ends.map((end) => evaluateCurve(curve, end) ?? NaN) : ends;
  const exact = isWhole || [range.min, range.max].every((bound) => bound?.inclusive ?? true);
  const [low = NaN, high = NaN] = isCount && curve ? values.sort((a, b) => a - b) : values;
  return low <= high ? { low, high, exact } : undefined;
}

function stateRanges(type: ScalarType): ValidRange[] {
  const states = type.kind === 'boolean' ? [{ value: 0, maxValue: 1 }] : type.kind === 'enumerated' ? type.states : [];
  if (type.kind === 'enumerated' && type.open && !type.validRanges) return [];
  return states.map(({ value, maxValue = value }) => ({
    on: 'raw',
    min: { value, inclusive: true },
    max: { value: maxValue, inclusive: true },
  }));
}

/** The one range that holds every value that the argument accepts. */
export function rangeOf(type: ScalarType, input: Input, report: ItemReport): Range {
  const ranges = [...stateRanges(type), ...(type.validRanges ?? [])];
  if (ranges.length === 0) return EVERYTHING;
  const parts = ranges
    .map((range) => translated(range, type, input) ?? { ...EVERYTHING, exact: false })
    .sort((a, b) => a.low - b.low || 0);
  const step = type.encoding?.kind === 'integer' && !input.curve ? 1 : 0;
  let [low = -Infinity, high = low] = [parts[0]?.low];
  let exact = true;
  for (const part of parts) {
    exact &&= part.exact && part.low <= high + step;
    high = Math.max(high, part.high);
  }
  const held =
    type.encoding?.kind === 'integer' && !input.curve ? integerRange(type.encoding) : { min: -Infinity, max: Infinity };
  const [writtenLow, writtenHigh] = [low, high].map((end) => asWritten(end, TABLES.commandField.columns.RANGE_LOW));
  exact &&= (writtenLow === low || low <= held.min) && (writtenHigh === high || high >= held.max);
  low = Number.isFinite(writtenLow) ? Number(writtenLow) : -Infinity;
  high = Number.isFinite(writtenHigh) ? Number(writtenHigh) : Infinity;
  if (!exact)
    report.warn('hosc-range-changed', `a field has one range with both ends included, so it accepts ${low} to ${high}`);
  return { low, high };
}
