import {
  closedInterval,
  compact,
  complement,
  overlap,
  unite,
  type Interval,
  type State,
} from '../../../../model/index.js';

export const asInterval = ({ value, maxValue = value }: State): Interval =>
  closedInterval({ min: value, max: maxValue });

export function cover(state: State, intervals: readonly Interval[]): State[] {
  return unite(intervals, true).map(({ min, max }) => {
    const value = min?.value ?? state.value;
    const maxValue = max?.value ?? state.maxValue;
    return compact({ ...state, value, maxValue: maxValue === value ? undefined : maxValue });
  });
}

/** Consumers differ on which of two states that overlap wins. So each value keeps only its first state. */
export function separateStates(states: readonly State[]): readonly State[] {
  const sorted = states.toSorted((a, b) => (a.value < b.value ? -1 : 1));
  const overlaps = sorted.some(({ value, maxValue = value }, at) => maxValue >= (sorted[at + 1]?.value ?? NaN));
  if (!overlaps) return states;
  let free: Interval[] = [{}];
  return states.flatMap((state) => {
    const own = overlap(free, [asInterval(state)]);
    free = overlap(free, complement(asInterval(state)));
    return cover(state, own);
  });
}
