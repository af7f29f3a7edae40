import {
  adjacentDouble,
  breaksRange,
  contains,
  evaluatePolynomial,
  solvePolynomial,
  type Alarm,
  type AlarmRange,
  type Bound,
  type Domain,
  type IntervalEnd,
  type MathOperation,
  type Polynomial,
} from '../../model/index.js';
import { evaluateMath } from '../../model/math.js';
import type { ItemReport } from '../item-report.js';

/** A formula and the polynomial that stands for it. Their values may differ in the last digit. */
export interface Expansion {
  readonly formula: MathOperation;
  readonly curve: Polynomial;
}

/** A raw value, with what the formula and the polynomial make of it. */
interface ExpandedValue {
  readonly raw: number;
  readonly wanted: number;
  readonly given: number;
}

/** The raw values nearest to where the curve meets a limit. Only there can a last digit decide an alarm. */
function findNearValues({ formula, curve }: Expansion, bound: Bound | undefined, domain: Domain): ExpandedValue[] {
  const roots = bound ? solvePolynomial(curve.coefficients, Number(bound.value), domain) : [];
  const near = roots.flatMap((root) => (domain.whole ? [Math.floor(root), Math.ceil(root)] : [Math.fround(root)]));
  return near
    .filter((raw) => raw >= domain.min && raw <= domain.max)
    .map((raw) => ({
      raw,
      wanted: evaluateMath(formula, raw, () => undefined) ?? NaN,
      given: evaluatePolynomial(curve.coefficients, raw),
    }));
}

function moveBound(range: AlarmRange, end: IntervalEnd, expansion: Expansion, domain: Domain): AlarmRange {
  const bound = range[end];
  const holds = (value: number): boolean => contains({ [end]: bound }, value);
  const crossing = findNearValues(expansion, bound, domain).find(({ wanted, given }) => holds(wanted) !== holds(given));
  if (!bound || !crossing) return range;
  const outwards = end === 'max' ? 1 : -1;
  const inwards = end === 'max' ? -1 : 1;
  let value = crossing.given;
  if (holds(crossing.wanted) && !bound.inclusive) value = adjacentDouble(value, outwards);
  if (!holds(crossing.wanted) && bound.inclusive) value = adjacentDouble(value, inwards);
  return { ...range, [end]: { ...bound, value } };
}

/** Moves each limit by as little as keeps every raw value on its side of it. `code` warns where none does. */
export function followExpansions(
  alarm: Alarm,
  expansions: readonly Expansion[],
  domain: Domain,
  code: string,
  report: ItemReport,
): Alarm {
  if (!alarm.ranges || alarm.onRaw) return alarm;
  const ranges = alarm.ranges.map((range) => {
    let moved = range;
    for (const expansion of expansions) {
      moved = moveBound(moved, 'min', expansion, domain);
      moved = moveBound(moved, 'max', expansion, domain);
    }
    const near = expansions.flatMap((one) => [range.min, range.max].flatMap((end) => findNearValues(one, end, domain)));
    const changed = near.find(({ wanted, given }) => breaksRange(range, wanted) !== breaksRange(moved, given));
    if (changed)
      report.warn(code, `its formula is multiplied out, which takes raw ${changed.raw} past its ${range.level} limit`);
    return moved;
  });
  return { ...alarm, ranges };
}
