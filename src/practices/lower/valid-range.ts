import type { ItemReport } from '../../adapt/item-report.js';
import { encodedRange, findFittingDomains, findValid, spanDomains, type RangedValue } from '../../adapt/ranges.js';
import {
  asDomain,
  closedInterval,
  compact,
  complement,
  contains,
  findInputs,
  findOutputs,
  intersect,
  isPlainCurve,
  nonEmpty,
  overlap,
  wholeEnd,
  withInclusiveness,
  type Bound,
  type Calibrator,
  type Interval,
  type IntervalEnd,
  type PlainCurve,
  type ScalarType,
  type ValidRange,
} from '../../model/index.js';
import type { Carriage, DemEncoding } from './encoding.js';
import { canSend } from './fitting.js';

/** The value that a range belongs to. */
export interface RangeUse extends Carriage {
  readonly commanded: boolean;
  /** Whether the source gives engineering values that differ from the raw ones. */
  readonly sourceCalibrated: boolean;
  /** The curve that the XTCE holds. */
  readonly toRaw: PlainCurve | undefined;
}

/** The profile wants both ends to fit the encoding. An end that cannot be made to, and mean the same, is `unheld`. */
type HeldEnd = Bound | undefined | 'unheld';

function rawEnd(range: Interval, end: IntervalEnd, encoding: DemEncoding): HeldEnd {
  const value =
    encoding.kind === 'integer' ? wholeEnd(range, end) : withInclusiveness(range[end], end, true, false)?.value;
  if (value === undefined) return undefined;
  const limits = encodedRange(encoding);
  if (value >= limits.min && value <= limits.max) return { value, inclusive: true };
  const isIdle = end === 'min' ? value < limits.min : value > limits.max;
  return isIdle ? { value: limits[end], inclusive: true } : 'unheld';
}

/** An end past all that can be sent is left out, since the encoding already refuses what it would. */
function engEnd(range: Interval, end: IntervalEnd, toRaw: PlainCurve, encoding: DemEncoding): HeldEnd {
  const bound = withInclusiveness(range[end], end, true, false);
  if (!bound || canSend(bound.value, toRaw, encoding)) return bound;
  const sendable = findInputs(toRaw, closedInterval(encodedRange(encoding)));
  if (overlap(sendable, complement({ [end]: bound })).length === 0) return undefined;
  // A curve that turns comes back into the encoding beyond that end, which then moves in to the nearest value sent.
  const inside = overlap(sendable, [range]);
  const nearest = (end === 'min' ? inside[0] : inside.at(-1))?.[end];
  return nearest && canSend(nearest.value, toRaw, encoding) ? nearest : 'unheld';
}

/** The raw values that the source can send, where the DEM's encoding holds more. */
export function findNarrower({ encoding, sentAs = [] }: RangedValue): Interval | undefined {
  const held = encodedRange(encoding);
  const sendable = sentAs.map((sent) => closedInterval(encodedRange(sent))).reduce(intersect, {});
  return contains(sendable, held.min) && contains(sendable, held.max) ? undefined : sendable;
}

/** A command's range, less what its source cannot send. Undefined when that is not one range. */
function narrowRange(range: ValidRange, sendable: Interval, toRaw: PlainCurve | undefined): ValidRange | undefined {
  const allowed = range.excluded ? complement(range) : [range];
  const [narrowed, other] = overlap(allowed, toRaw ? findInputs(toRaw, sendable) : [sendable]);
  return narrowed && !other ? compact({ on: range.on, ...narrowed }) : undefined;
}

/** A source's range, cut as the XTCE's was to what the source can send. Undefined where there is nothing to cut. */
export function keepNarrowing(source: ScalarType, { encoding, validRanges = [] }: ScalarType): ValidRange | undefined {
  const [held] = validRanges;
  if (!held || held.excluded || !source.encoding) return undefined;
  const [stated = { on: held.on }, other] = source.validRanges ?? [];
  const isCut = !other && stated.on === held.on && findNarrower({ encoding, sentAs: [source.encoding] });
  return isCut ? narrowRange(stated, held, undefined) : undefined;
}

/**
 * The valid engineering values that a command's curve to raw was fitted over. Beyond them a fit may turn back into the
 * encoding, and would send a wrong count for a value that the source refuses.
 */
export function findFittedRanges({ toEng, toRaw }: Calibrator, value: RangedValue): readonly ValidRange[] | undefined {
  let valid: Interval[] = [];
  if (isPlainCurve(toRaw)) {
    const fitted = closedInterval(spanDomains(findFittingDomains(value, 'eng', toRaw)));
    valid = overlap(findValid(value, 'eng', toRaw), [fitted]);
  } else if (isPlainCurve(toEng)) {
    const { validRanges } = value;
    const isOnEng = validRanges?.every(({ on }) => on === 'eng');
    const fitted = closedInterval(spanDomains(findFittingDomains(value, 'raw', toEng)));
    valid = overlap(isOnEng ? [{}] : findValid(value, 'raw', toEng), [fitted]).map((counts) =>
      closedInterval(findOutputs(toEng, asDomain(counts, false)) ?? {}),
    );
    if (isOnEng) valid = overlap(findValid({ validRanges }, 'eng', undefined), valid);
  }
  return nonEmpty(valid.map((interval): ValidRange => ({ on: 'eng', ...interval })));
}

function holdRange(ranges: readonly ValidRange[], use: RangeUse, report: ItemReport): ValidRange | undefined {
  const { encoding, commanded, sourceCalibrated } = use;
  const [stated, ...others] = ranges;
  if (!stated) return undefined;
  const inMap = (cause: string): undefined => report.warn('lower-range-in-map', `${cause}; it stays in the map`);
  const needsEng = stated.on === 'eng' && sourceCalibrated;
  const toRaw = needsEng ? use.toRaw : undefined;
  if (commanded ? needsEng && !toRaw : needsEng || stated.excluded || others.length > 0) {
    return inMap('the profile cannot hold its valid range');
  }
  const sendable = commanded ? findNarrower(use) : undefined;
  const narrowed = sendable && narrowRange(stated, sendable, toRaw);
  if (sendable && !narrowed) {
    const held = `raw ${sendable.min?.value} to ${sendable.max?.value}`;
    report.warn('lower-range-in-map', `without the map, it accepts more than the ${held} that its source can send`);
  }
  const range = narrowed ?? stated;
  const holdEnd = (end: IntervalEnd): HeldEnd =>
    toRaw ? engEnd(range, end, toRaw, encoding) : rawEnd(range, end, encoding);
  const min = holdEnd('min');
  const max = holdEnd('max');
  if (min === 'unheld' || max === 'unheld') return inMap('its range lies beyond all that its encoding holds');
  if (!min && !max) return range.excluded && inMap('its range excludes every value');
  if (min && max && (commanded ? min.value >= max.value : min.value > max.value)) {
    return inMap('the profile needs the low end of a range below the high one');
  }
  // Refusing a good value is the safer fault in a command.
  if (others.length > 0) {
    report.warn('lower-range-in-map', 'without the map, only the first of its valid ranges is accepted');
  }
  return compact({ on: commanded ? range.on : 'raw', min, max, excluded: range.excluded });
}

/**
 * The profile holds one range with both ends included: on raw values for telemetry, and on either for commands.
 * A command whose own range is absent or lost still gets the range of what its source can send.
 */
export function lowerValidRanges(
  ranges: readonly ValidRange[] | undefined,
  use: RangeUse,
  report: ItemReport,
): ValidRange[] | undefined {
  let held = holdRange(ranges ?? [], use, report);
  if (use.commanded && findNarrower(use)) held ??= holdRange([{ on: 'raw' }], use, report);
  return held && [held];
}
