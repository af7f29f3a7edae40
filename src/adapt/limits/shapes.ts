import {
  ALARM_LEVELS,
  compact,
  complement,
  enclose,
  holdsAny,
  intersect,
  isEmptyInterval,
  sameData,
  severityOf,
  type AlarmRange,
  type Domain,
  type Interval,
} from '../../model/index.js';
import type { LimitCapabilities } from './capabilities.js';

/** Ranges in a form that a target has, and the ones that had to be left out. */
export interface ShapedRanges {
  readonly kept: readonly AlarmRange[];
  readonly lost: readonly AlarmRange[];
}

/** The values that a range raises its alarm for. */
export function alarmingParts(range: AlarmRange): Interval[] {
  return range.when === 'inside' ? [range] : complement(range);
}

/** What is left of some values once those in alarm by a range are taken out. */
function subtract(parts: readonly Interval[], range: AlarmRange): Interval[] {
  const quiet = range.when === 'outside' ? [range] : complement(range);
  const rest = parts.flatMap((part) => quiet.map((other) => intersect(part, other)));
  // Each band would double the parts, if the empty ones were kept.
  return quiet.length > 1 ? rest.filter((part) => !isEmptyInterval(part)) : rest;
}

/** For each level, the one interval that is quiet. Where a more severe level starts first, a milder has no limit. */
function shapeOutside(ranges: readonly AlarmRange[], domain: Domain): ShapedRanges {
  const kept: AlarmRange[] = [];
  const lost: AlarmRange[] = [];
  let quiet: Interval = {};
  for (const level of ALARM_LEVELS.toReversed()) {
    const severer = quiet;
    const own = ranges.filter(
      (range) => range.level === level && (range.when === 'outside' || holdsAny(range, domain)),
    );
    if (own.length === 0) continue;
    const split = (by: readonly AlarmRange[]): Interval[] => {
      const parts = by.reduce(subtract, [quiet]);
      const live = parts.filter((part) => holdsAny(part, domain));
      return live.length > 0 ? live : parts.slice(0, 1);
    };
    // Together, ranges may leave one interval although one of them alone would cut it in two.
    const groups = split(own).length === 1 ? [own] : own.toSorted(outsideFirst).map((range) => [range]);
    for (const group of groups) {
      const [rest, other] = split(group);
      if (rest && !other) quiet = rest;
      else lost.push(...group);
    }
    const min = sameData(quiet.min, severer.min) ? undefined : quiet.min;
    const max = sameData(quiet.max, severer.max) ? undefined : quiet.max;
    if (min ?? max) kept.unshift(compact({ level, when: 'outside', min, max }));
  }
  return { kept, lost };
}

function outsideFirst(a: AlarmRange, b: AlarmRange): number {
  return subtract([{}], a).length - subtract([{}], b).length;
}

/** For each level, one band. It may pass under more severe ones, and when `nested` it must meet the next. */
function shapeInside(ranges: readonly AlarmRange[], domain: Domain, nested: boolean): ShapedRanges {
  const kept: AlarmRange[] = [];
  const lost: AlarmRange[] = [];
  const meets = (band: Interval, parts: readonly Interval[]): boolean =>
    parts.some((part) => holdsAny(intersect(band, part), domain));
  for (const level of ALARM_LEVELS.toReversed()) {
    const own = ranges.filter((range) => range.level === level);
    const exposed = kept.reduce(subtract, [{}]);
    const quiet = own.reduce(subtract, exposed).filter((part) => holdsAny(part, domain));
    let band: Interval | undefined = nested ? kept[0] : undefined;
    for (const range of own) {
      for (const part of alarmingParts(range).filter((one) => meets(one, exposed))) {
        const joined = band ? enclose(band, part) : part;
        if (meets(joined, quiet) || !(joined.min ?? joined.max)) lost.push(range);
        else band = joined;
      }
    }
    if (band && band !== kept[0]) kept.unshift(compact({ level, when: 'inside', min: band.min, max: band.max }));
  }
  return { kept, lost };
}

/** Whether ranges alarm outside, each with both its limits strictly within those of the next more severe. */
function isNested(ranges: readonly AlarmRange[]): boolean {
  return ranges.every(({ level, when, min, max }, at) => {
    const next = ranges[at + 1];
    if (!next || when === 'inside') return when === 'outside';
    const isWithin = min && max && next.min && next.max && min.value > next.min.value && max.value < next.max.value;
    return isWithin && severityOf(level) < severityOf(next.level);
  });
}

/** Ranges as a target can have them: as they are if they fit, else in the form that loses the least severe. */
export function shapeRanges(ranges: readonly AlarmRange[], domain: Domain, target: LimitCapabilities): ShapedRanges {
  const form = target.ranges === 'outside' ? 'outside' : ranges[0]?.when;
  const isUniform = ranges.every(({ when, min, max }) => when === form && (min ?? max));
  const isSingle = new Set(ranges.map(({ level }) => level)).size === ranges.length;
  if (target.ranges === 'any' || (isUniform && isSingle && (!target.nested || isNested(ranges))))
    return { kept: ranges, lost: [] };
  const outside = shapeOutside(ranges, domain);
  if (target.ranges === 'outside' || (form === 'outside' && outside.lost.length === 0)) return outside;
  const inside = shapeInside(ranges, domain, !!target.nested);
  const worstLoss = ({ lost }: ShapedRanges): number => Math.max(-1, ...lost.map(({ level }) => severityOf(level)));
  if (worstLoss(inside) !== worstLoss(outside)) return worstLoss(inside) < worstLoss(outside) ? inside : outside;
  return isUniform && isSingle && form === 'inside' ? inside : outside;
}
