import { breaksRange, severityOf, type AlarmLevel, type AlarmRange } from '../../model/index.js';

/** A stretch of values that are all at one level. The outermost ends are infinite. */
export interface Band {
  readonly from: number;
  readonly to: number;
  readonly level: AlarmLevel | 'normal';
}

export function limitsOf(ranges: readonly AlarmRange[]): number[] {
  const ends = ranges.flatMap(({ min, max }) => [Number(min?.value), Number(max?.value)]).filter(Number.isFinite);
  return [...new Set(ends)].sort((a, b) => a - b);
}

function levelAt(ranges: readonly AlarmRange[], value: number): Band['level'] {
  const raised = ranges.filter((range) => breaksRange(range, value));
  return raised.sort((a, b) => severityOf(b.level) - severityOf(a.level))[0]?.level ?? 'normal';
}

/** The whole number line, divided wherever the level changes. A range of one value has no width, so it makes no band. */
export function bandsOf(ranges: readonly AlarmRange[]): Band[] {
  const bands: Band[] = [];
  let from = -Infinity;
  for (const to of [...limitsOf(ranges), Infinity]) {
    const within = from === -Infinity ? -Number.MAX_VALUE : to === Infinity ? Number.MAX_VALUE : from / 2 + to / 2;
    const level = levelAt(ranges, within);
    bands.push({ from: bands.at(-1)?.level === level ? (bands.pop()?.from ?? from) : from, to, level });
    from = to;
  }
  return bands;
}
