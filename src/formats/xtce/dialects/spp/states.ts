import { cached } from '../../../../codec/cache.js';
import {
  closedInterval,
  findState,
  integerRange,
  toNumeric,
  type EnumeratedType,
  type Interval,
  type NumberType,
  type Numeric,
  type State,
} from '../../../../model/index.js';
import type { NumberEncoding } from '../shared/encodings.js';
import { listCounts, MAX_ENUMERATED_BITS, type CountReading } from './counts.js';
import { findOwnFunction } from './curves.js';

/** An enumeration as the parser needs it: one label for each count, and no ranges. */
export interface ListedStates {
  readonly type: EnumeratedType;
  /** The counts that have labels. Absent when all do. The parser fails on any other. */
  readonly labelled?: readonly Interval[];
}

/** Up to this width, a count with no label is given its number as one. */
const MAX_FILLED_BITS = 8;
const MAX_LISTED_STATES = 4096;
const FEW_INTERVALS = 2;
/** XTCE 1.2 gives a state's value 64 bits. */
const MAX_STATE_VALUE = 2n ** 63n - 1n;

function labelEveryCount(type: EnumeratedType, states: readonly State[], reading: CountReading): State[] | undefined {
  const evaluate = findOwnFunction(type, type.calibrator);
  if (!evaluate) return undefined;
  const isFilled = reading.encoding.sizeInBits <= MAX_FILLED_BITS;
  const listed: State[] = [];
  for (const [count, raw] of listCounts(reading)) {
    const number = raw === undefined ? undefined : evaluate(raw);
    const state = number === undefined ? undefined : findState(states, number);
    if (state ?? isFilled) listed.push({ value: count, label: state?.label ?? String(raw ?? count) });
  }
  return listed;
}

function openRanges(states: readonly State[], { encoding }: CountReading): State[] | undefined {
  const range = encoding.kind === 'integer' ? integerRange(encoding) : { min: -Infinity, max: Infinity };
  const labels = new Map<Numeric, string>();
  for (const { label, value, maxValue = value } of states) {
    const low = value > range.min ? value : range.min;
    const high = maxValue < range.max ? maxValue : range.max;
    if (low > high) continue;
    const isListable = encoding.kind === 'integer' || (low === high && Number.isInteger(low));
    if (!isListable || high > MAX_STATE_VALUE || Number(high) - Number(low) > MAX_LISTED_STATES) return undefined;
    const first = typeof low === 'bigint' ? low : BigInt(Math.ceil(low));
    for (let count = first; count <= high; count++) {
      if (!labels.has(toNumeric(count))) labels.set(toNumeric(count), label);
    }
  }
  return [...labels].map(([value, label]) => ({ value, label })).sort((a, b) => (a.value < b.value ? -1 : 1));
}

function joinCounts(states: readonly State[], isWhole: boolean): Interval[] {
  const runs: { min: Numeric; max: Numeric }[] = [];
  for (const { value } of states) {
    const last = runs.at(-1);
    if (last && isWhole && BigInt(value) - BigInt(last.max) === 1n) last.max = value;
    else runs.push({ min: value, max: value });
  }
  return runs.map(closedInterval);
}

function listAnew(
  source: EnumeratedType,
  sourceStates: readonly State[],
  reading: CountReading,
): ListedStates | undefined {
  const { encoding, stretches } = reading;
  const isWhole = encoding.kind === 'integer';
  const isDirect = !stretches && !source.calibrator;
  const width = isWhole ? encoding.sizeInBits : Infinity;
  if (source.contextCalibrators || (!isDirect && width > MAX_ENUMERATED_BITS)) return undefined;

  const states =
    isDirect && width > MAX_FILLED_BITS
      ? openRanges(sourceStates, reading)
      : labelEveryCount(source, sourceStates, reading);
  if (!states?.length || states.length > MAX_LISTED_STATES) return undefined;
  const type: EnumeratedType = { kind: 'enumerated', encoding, states };
  return states.length === 2 ** width ? { type } : { type, labelled: joinCounts(states, isWhole) };
}

/** One enumeration is met on every route, and in every sample. */
const known = new WeakMap<EnumeratedType, Map<string, ListedStates | undefined>>();

/** Undefined when the labels cannot be listed count by count. */
export function listEachState(
  source: EnumeratedType,
  states: readonly State[],
  reading: CountReading,
): ListedStates | undefined {
  if (states !== source.states || reading.stretches) return listAnew(source, states, reading);
  const byEncoding = known.get(source) ?? new Map<string, ListedStates | undefined>();
  known.set(source, byEncoding);
  return cached(byEncoding, JSON.stringify(reading.encoding), () => listAnew(source, states, reading));
}

/** A type that gives 1 for a count with a label, else 0. Undefined where a few comparisons say as much. */
export function buildLabelFlag(labelled: readonly Interval[], encoding: NumberEncoding): NumberType | undefined {
  if (labelled.length <= FEW_INTERVALS || encoding.kind !== 'integer' || encoding.sizeInBits > 32) return undefined;
  const steps = labelled.flatMap(({ min, max }) => [
    { input: Number(min?.value), output: 1 },
    { input: Number(max?.value) + 1, output: 0 },
  ]);
  const range = integerRange(encoding);
  const points = [{ input: Number(range.min) - 1, output: 0 }, ...steps, { input: Number(range.max) + 2, output: 0 }];
  return { kind: 'float', encoding, calibrator: { toEng: { kind: 'spline', order: 0, points } } };
}
