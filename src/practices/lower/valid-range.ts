import type { ItemReport } from '../../adapt/item-report.js';
import { compact, type Bound, type Numeric, type PlainCurve, type ValidRange } from '../../model/index.js';
import { withInclusiveness } from '../../adapt/bounds.js';
import type { DemEncoding } from './encoding.js';
import { canSend, rawLimits } from './fitting.js';

export interface RangeUse {
  readonly encoding: DemEncoding;
  readonly commanded: boolean;
  /** Whether the source gives engineering values that differ from the raw ones. */
  readonly sourceCalibrated: boolean;
  /** The curve that the XTCE holds. */
  readonly toRaw: PlainCurve | undefined;
}

type Side = 'min' | 'max';

/** The profile wants both ends to fit the encoding. An end that cannot be made to, and mean the same, is `unheld`. */
type End = Bound | undefined | 'unheld';

function rawEnd(range: ValidRange, side: Side, encoding: DemEncoding): End {
  const whole = encoding.kind === 'integer';
  const bound = withInclusiveness(range[side], side, true, whole);
  if (!bound) return undefined;
  const round = side === 'min' ? Math.ceil : Math.floor;
  const value: Numeric = whole && typeof bound.value === 'number' ? round(bound.value) + 0 : bound.value;
  const limits = rawLimits(encoding);
  if (value >= limits.min && value <= limits.max) return { value, inclusive: true };
  const isIdle = side === 'min' ? value < limits.min : value > limits.max;
  return isIdle ? { value: limits[side], inclusive: true } : 'unheld';
}

/** An end past all that can be sent is left out, since the encoding already refuses what it would. */
function engEnd(range: ValidRange, side: Side, toRaw: PlainCurve, encoding: DemEncoding, report: ItemReport): End {
  const bound = withInclusiveness(range[side], side, true, false);
  if (!bound || canSend(bound.value, toRaw, encoding)) return bound;
  const [intercept = 0, slope = 0, ...higher] = toRaw.kind === 'polynomial' ? toRaw.coefficients : [];
  if (toRaw.kind === 'polynomial' && (higher.length > 0 || slope === 0)) {
    report.warn('lower-range-in-map', `${bound.value} cannot be sent, so only the map has that end of its range`);
    return undefined;
  }
  const sendable = toRaw.kind === 'spline' ? (toRaw.points[0]?.input ?? NaN) : -intercept / slope;
  return (side === 'min' ? bound.value < sendable : bound.value > sendable) ? undefined : 'unheld';
}

/** The profile holds one range with both ends included: on raw values for telemetry, and on either for commands. */
export function lowerValidRanges(
  ranges: readonly ValidRange[] | undefined,
  { encoding, commanded, sourceCalibrated, toRaw }: RangeUse,
  report: ItemReport,
): ValidRange[] | undefined {
  const [range, ...others] = ranges ?? [];
  if (!range) return undefined;
  const inMap = (cause: string): undefined => void report.warn('lower-range-in-map', `${cause}; it stays in the map`);
  const needsEng = range.on === 'eng' && sourceCalibrated;
  if (commanded ? needsEng && !toRaw : needsEng || range.excluded || others.length > 0) {
    return inMap('the profile cannot hold its valid range');
  }
  const [min, max] = (['min', 'max'] as const).map((side) =>
    needsEng && toRaw ? engEnd(range, side, toRaw, encoding, report) : rawEnd(range, side, encoding),
  );
  if (min === 'unheld' || max === 'unheld') return inMap('its range lies beyond all that its encoding holds');
  if (!min && !max) return range.excluded && inMap('its range excludes every value');
  if (min && max && (commanded ? min.value >= max.value : min.value > max.value)) {
    return inMap('the profile needs the low end of a range below the high one');
  }
  // Refusing a good value is the safer fault in a command.
  if (others.length > 0) {
    report.warn('lower-range-in-map', 'without the map, only the first of its valid ranges is accepted');
  }
  return [compact({ on: commanded ? range.on : 'raw', min, max, excluded: range.excluded })];
}
