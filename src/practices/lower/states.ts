import type { ItemReport } from '../../adapt/item-report.js';
import { integerRange, toNumeric, type IntegerEncoding, type Numeric, type State } from '../../model/index.js';
import { lowerText } from './text.js';

const MAX_STATES = 256;
const MAX_STATE_VALUE = 2n ** 32n - 1n;
const MAX_LABEL = 100;

/** One value of an enumeration. */
export interface LoweredState {
  readonly source: State;
  /** As the source reads it. */
  readonly raw: Numeric;
  /** As the profile has it: ASCII, and the unsigned reading of the same bits. */
  readonly state: State;
}

function wholeValues({ value, maxValue = value }: State, encoding: IntegerEncoding): [bigint, bigint] {
  const { min, max } = integerRange(encoding);
  const whole = (end: Numeric, round: (value: number) => number): bigint =>
    BigInt(typeof end === 'number' ? round(end) : end);
  if (value > max || maxValue < min) return [1n, 0n];
  return [whole(value < min ? min : value, Math.ceil), whole(maxValue > max ? max : maxValue, Math.floor)];
}

/** A command sends a range of values as its member nearest to zero. */
function asSent([low, high]: [bigint, bigint]): [bigint, bigint] {
  const nearest = low > 0n ? low : high < 0n ? high : 0n;
  return low > high ? [low, high] : [nearest, nearest];
}

/** One state for each value, since the profile has no ranges. A command's labels must also be unique. */
export function lowerStates(
  states: readonly State[],
  encoding: IntegerEncoding,
  unique: boolean,
  report: ItemReport,
): LoweredState[] {
  const spans = states.map((state) => wholeValues(state, encoding)).map((span) => (unique ? asSent(span) : span));
  // Single values go first, so that a wide range cannot crowd them out; the first state that holds still gives the label.
  const values = new Set(spans.filter(([low, high]) => low === high).map(([low]) => low));
  for (const [low, high] of spans) {
    for (let value = low; value <= high && values.size <= MAX_STATES; value++) values.add(value);
  }
  if (values.size > MAX_STATES) {
    report.warn('lower-states-cut', `only ${MAX_STATES} of its values keep their labels without the map`);
  }
  const asUnsigned = (value: bigint): bigint => BigInt.asUintN(encoding.sizeInBits, value);
  const kept = [...values].slice(0, MAX_STATES).filter((value) => asUnsigned(value) <= MAX_STATE_VALUE);
  if (kept.length < Math.min(values.size, MAX_STATES)) {
    report.warn('lower-states-cut', 'only values that fit 32 bits keep their labels without the map');
  }
  const lowered: LoweredState[] = [];
  const labels = new Set<string>();
  const taken = new Set<bigint>();
  // ITOS marks a default by repeating a value under the name `default`, and it is the other name that operators know.
  const isDefault = ({ label }: State): boolean => unique && label.toLowerCase() === 'default';
  const named = new Set(states.filter((state) => !isDefault(state)).map(({ value }) => String(value)));
  states.forEach((source, index) => {
    const [low = 1n, high = 0n] = spans[index] ?? [];
    const isYielded = (value: bigint): boolean => taken.has(value) || (isDefault(source) && named.has(String(value)));
    const own = kept.filter((value) => value >= low && value <= high && !isYielded(value));
    own.sort((a, b) => (a < b ? -1 : 1));
    const label = lowerText(source.label, MAX_LABEL, `label "${source.label}"`, report);
    if (label !== source.label && label === source.label.replace(/\s+/g, ' ').trim()) {
      report.warn('lower-label-spacing', `without the map, its label ${JSON.stringify(source.label)} is "${label}"`);
    }
    const repeated = unique && labels.has(label.toUpperCase());
    if (repeated || (own.length === 0 && values.size <= MAX_STATES)) {
      const cause = repeated ? 'repeats a label' : 'has no value of its own that the field can hold';
      report.warn('lower-state-in-map', `state "${source.label}" ${cause}; it stays in the map`);
      return;
    }
    labels.add(label.toUpperCase());
    for (const value of own) {
      taken.add(value);
      const state = { label, value: toNumeric(asUnsigned(value)) };
      lowered.push({ source, raw: toNumeric(value), state });
    }
  });
  if (lowered.some(({ raw }) => raw < 0)) {
    report.note(
      'lower-states-unsigned',
      'enumerations are unsigned, so its negative states go by the same bits read unsigned',
    );
  }
  return lowered;
}
