import { encodedRange } from '../../adapt/ranges.js';
import { nearestCount } from '../../codec/values/calibrate.js';
import { evaluateCurve, isNumeric } from '../../model/index.js';
import type { Numeric, PlainCurve, Point, Spline, Value } from '../../model/index.js';
import type { DemEncoding } from './encoding.js';

/** Whether an encoding holds a raw value as it is. */
export function fits(value: Value, encoding: DemEncoding): boolean {
  if (encoding.kind === 'integer' || encoding.kind === 'float') {
    if (!isNumeric(value)) return false;
    const { min, max } = encodedRange(encoding);
    if (encoding.kind === 'integer') return Number.isInteger(Number(value)) && value >= min && value <= max;
    return !Number.isFinite(Number(value)) || (value >= min && value <= max);
  }
  if (typeof value !== 'string') return false;
  if (encoding.kind === 'binary') {
    const inBytes = /^[\da-f]+$/.test(value) && value.length <= 2 * Math.ceil(encoding.sizeInBits / 8);
    return inBytes && BigInt(`0x${value}`) >> BigInt(encoding.sizeInBits) === 0n;
  }
  return /^[ -~]*$/.test(value) && value.length * (encoding.charset === 'utf-8' ? 8 : 16) <= encoding.sizeInBits;
}

/** Whether a command's engineering value comes through its curve to a raw value that the encoding holds. */
export function canSend(eng: Numeric, toRaw: PlainCurve, encoding: DemEncoding): boolean {
  const raw = evaluateCurve(toRaw, Number(eng)) ?? NaN;
  return Number.isFinite(raw) && fits(encoding.kind === 'integer' ? nearestCount(raw) : raw, encoding);
}

/** Past this, a double may round to a count that 64 bits do not hold. */
const inward = (limit: Numeric): number => (typeof limit === 'bigint' ? Number((limit / 2048n) * 2048n) : limit);

/** The stretch of a spline whose raw values the encoding holds. Undefined unless there is exactly one. */
export function clipped(spline: Spline, raw: keyof Point, encoding: DemEncoding): Spline | undefined {
  const limits = encodedRange(encoding);
  const [min, max] = [inward(limits.min), inward(limits.max)];
  const eng = raw === 'input' ? 'output' : 'input';
  const points = spline.points.flatMap((to, index) => {
    const from = spline.points[index - 1] ?? to;
    const crossings = (to[raw] > from[raw] ? [min, max] : [max, min])
      .filter((limit) => Math.sign(from[raw] - limit) * Math.sign(to[raw] - limit) < 0)
      .map((limit) => {
        const share = (limit - from[raw]) / (to[raw] - from[raw]);
        return { ...to, [raw]: limit, [eng]: from[eng] + share * (to[eng] - from[eng]) };
      });
    return [...crossings, to];
  });
  const isHeld = (point: Point): boolean => point[raw] >= min && point[raw] <= max;
  const stretch = points.slice(points.findIndex(isHeld), points.findLastIndex(isHeld) + 1);
  const distinct = stretch.filter(({ input }, index) => input !== stretch[index - 1]?.input);
  return distinct.length > 1 && stretch.every(isHeld) ? { kind: 'spline', points: distinct } : undefined;
}
