import {
  ALARM_LEVELS,
  ANY_NUMBER,
  compact,
  moreSevere,
  withInclusiveness,
  type AlarmLevel,
  type AlarmRange,
  type Bound,
  type Domain,
  type IntervalEnd,
} from '../../model/index.js';
import { alter, lose, type Restating, type WithOnly } from './capabilities.js';
import { carryInterval, passesEnds } from './carry.js';
import { alarmingParts, shapeRanges } from './shapes.js';
import { findFittingDomains, spanDomains } from '../ranges.js';

function describeLimits({ level, min, max }: Partial<AlarmRange>): string {
  return (min ?? max) ? `${level} (${min?.value ?? 'none'}, ${max?.value ?? 'none'})` : `of level ${level}`;
}

/** The target's level for one of the model's, with a warning if they differ. */
export function mapLevel(level: AlarmLevel, restating: Restating): AlarmLevel {
  const mapped = restating.target.levels[level];
  if (mapped) alter(restating, 'levelChanged', `its ${level} limits are written as ${mapped} limits`);
  return mapped ?? level;
}

/** A level below all of the target's would raise a false alarm, so it gives way to any other that needs its place. */
export function mapLevels<T extends { readonly level: AlarmLevel }>(
  parts: readonly T[],
  restating: Restating,
): readonly T[] {
  const { levels, name } = restating.target;
  if (!parts.some(({ level }) => levels[level])) return parts;
  const mildest = ALARM_LEVELS.find((level) => !levels[level]);
  const rivals = parts.map(({ level }) => level).filter((level) => (levels[level] ?? level) === mildest);
  const worst = rivals.reduce(moreSevere, undefined);
  return parts.flatMap((part) => {
    const hasPlace = part.level === worst || moreSevere(part.level, mildest) === part.level;
    if (hasPlace) return { ...part, level: mapLevel(part.level, restating) };
    return (
      lose(restating, `${name} has too few levels, so it loses the limits ${describeLimits(part)}`, 'levelLost') ?? []
    );
  });
}

/** Moves each bound that disagrees with the target about equality, by one count or one step of a double. */
function restateEquality(
  range: WithOnly<AlarmRange, 'level' | 'when' | 'min' | 'max'>,
  domain: Domain,
  restating: Restating,
): AlarmRange {
  const { level, when, min, max } = range;
  const { onLimit, precision } = restating.target;
  const inclusive = (when === 'inside') === (onLimit === 'alarm');
  const agrees = (bound: Bound | undefined): boolean =>
    !bound || (bound.inclusive === inclusive && Number.isFinite(bound.value));
  if (onLimit === 'either' || (agrees(min) && agrees(max))) return range;
  const restate = (bound: Bound | undefined, end: IntervalEnd): Bound | undefined => {
    const moved = withInclusiveness(bound, end, inclusive, domain.whole);
    if (!bound || !moved || moved === bound) return moved;
    // No count comes near such a limit, and moving it would spell out all its digits.
    const isFar = Math.abs(Number(bound.value)) / 2 > Math.max(domain.max, Number.MAX_SAFE_INTEGER);
    if (!isFar && (domain.whole || precision === 'double')) return moved;
    const effect = onLimit === 'alarm' ? 'is now in alarm' : 'is no longer in alarm';
    if (!isFar) alter(restating, 'changed', `a value equal to its ${level} limit of ${bound.value} ${effect}`);
    return { value: bound.value, inclusive };
  };
  return compact({ level, when, min: restate(min, 'min'), max: restate(max, 'max') });
}

function settleRanges(ranges: readonly AlarmRange[], domain: Domain, restating: Restating): AlarmRange[] {
  const { target } = restating;
  const restate = (range: AlarmRange): AlarmRange => restateEquality(range, domain, restating);
  // Whether levels nest depends on their bounds as they are written.
  const { kept, lost } = shapeRanges(target.nested ? ranges.map(restate) : ranges, domain, target);
  const [worst, ...others] = lost;
  if (worst) {
    const what = (worst.min ?? worst.max) ? `${worst.when} a range, ${describeLimits(worst)}` : 'on every value';
    const more = others.length > 0 ? `, or for ${others.length} more` : '';
    lose(restating, `${target.name} has no place for its alarm ${what}${more}`);
  }
  return kept.map(restate);
}

function carryRange(range: AlarmRange, restating: Restating): AlarmRange[] {
  const { type, conversion: curve, raw, halfway } = restating;
  const { level, when } = range;
  const cause = `its ${level} limits on the raw value have no equal in engineering units`;
  if (typeof curve !== 'object') return lose(restating, cause) ?? [];
  let carried = carryInterval(range, curve, raw, halfway);
  if (!carried && type.validRanges) {
    carried = carryInterval(range, curve, spanDomains(findFittingDomains(type, 'raw', curve)), halfway);
    if (carried) alter(restating, 'changed', `${cause}, except within its valid range`);
  }
  if (!carried) return lose(restating, cause) ?? [];
  if (alarmingParts(range).some((part) => passesEnds(part, curve, raw)))
    lose(restating, 'counts beyond its segments raise no alarm');
  if (carried === 'empty') return when === 'outside' ? [{ level, when: 'inside' }] : [];
  return carried.min || carried.max || when === 'inside' ? [compact({ level, when, ...carried })] : [];
}

/** Ranges on the value that the target watches, in a form that it has and with its sense of equality. */
export function restateRanges(given: readonly AlarmRange[], restating: Restating): AlarmRange[] {
  const { conversion, raw, onRaw, target } = restating;
  if (!onRaw) return settleRanges(given, ANY_NUMBER, restating);
  if (!conversion || conversion === 'lost' || target.rawLimits) return settleRanges(given, raw, restating);
  const onCounts = raw.whole ? settleRanges(given, raw, restating) : given;
  const carried = onCounts.flatMap((range) => carryRange(range, restating));
  return settleRanges(carried, ANY_NUMBER, restating);
}
