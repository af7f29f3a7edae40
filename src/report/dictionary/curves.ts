import { resultOrFault } from '../../codec/faults.js';
import { calibrate, decalibrate } from '../../codec/values/calibrate.js';
import { integerRange, type Alarm, type Calibrator, type Point, type ScalarType } from '../../model/index.js';
import { limitsOf } from './bands.js';
import type { Axis, Plot, Series } from './plot.js';

const SAMPLES = 32;
const MAX_KNOTS = 64;
/** Shown where nothing bounds the raw value. */
const DEFAULT_DOMAIN: Axis = { min: -100, max: 100 };
/** Limits that would fill less of the plot than this are drawn close up. */
const CLOSE_UP_BELOW = 0.3;
/** Larger limits stand for "none", and would flatten the rest. */
const MAX_PLOTTED_LIMIT = 1e30;
const NO_VALUES = { read: () => undefined };

export interface SampledCurves extends Pick<Plot, 'raw' | 'eng' | 'series'> {
  /** Whether the raw axis shows only the part around the limits. */
  readonly closeUp: boolean;
}

export function isOnRaw(type: ScalarType, alarm: Alarm): boolean {
  return !!alarm.onRaw || type.kind === 'enumerated';
}

/** Undefined where the codec has no answer, as for a script. */
function attempt(work: () => number | undefined): number | undefined {
  const value = resultOrFault(work);
  return typeof value === 'number' && Number.isFinite(value) ? value : undefined;
}

function extent(values: readonly (number | undefined)[]): Axis | undefined {
  let min = Infinity;
  let max = -Infinity;
  for (const value of values) {
    min = Math.min(min, value ?? min);
    max = Math.max(max, value ?? max);
  }
  return min <= max ? { min, max } : undefined;
}

function widened({ min, max }: Axis, share: number): Axis {
  const margin = share * (max - min || Math.abs(min) || 1);
  return { min: min - margin, max: max + margin };
}

function overlap(a: Axis | undefined, b: Axis | undefined): Axis | undefined {
  if (!a || !b) return a ?? b;
  const both = { min: Math.max(a.min, b.min), max: Math.min(a.max, b.max) };
  return both.min < both.max ? both : a;
}

function knotsOf({ toEng, toRaw }: Calibrator): readonly Point[] {
  if (toEng) return toEng.kind === 'spline' ? toEng.points : [];
  return toRaw?.kind === 'spline' ? toRaw.points.map(({ input, output }) => ({ input: output, output: input })) : [];
}

function wholeDomain({ encoding }: ScalarType, calibrators: readonly Calibrator[]): Axis | undefined {
  const knots = calibrators.map(knotsOf);
  const defined = knots.every((points) => points.length > 1)
    ? extent(knots.flat().map(({ input }) => input))
    : undefined;
  const range = encoding?.kind === 'integer' ? integerRange(encoding) : undefined;
  return overlap(defined, range && { min: Number(range.min), max: Number(range.max) });
}

function sample(type: ScalarType, calibrator: Calibrator, { min, max }: Axis): Series {
  const curve = calibrator.toEng ?? calibrator.toRaw;
  const knots = knotsOf(calibrator).filter(({ input }) => input >= min && input <= max);
  const isStraight = curve?.kind === 'polynomial' && curve.coefficients.length <= 2;
  const steps = isStraight ? 1 : SAMPLES;
  const inputs = Array.from({ length: steps + 1 }, (_, at) => (at === steps ? max : min + ((max - min) * at) / steps));
  // A sample just short of each knot keeps a step upright.
  const isStepped = curve?.kind === 'spline' && curve.order === 0;
  for (const { input } of knots) inputs.push(input, ...(isStepped && input > min ? [input - (max - min) / 1e4] : []));
  const samples = inputs
    .sort((a, b) => a - b)
    .map((input) => {
      const output = attempt(() => calibrate(type, calibrator, input, NO_VALUES));
      return output === undefined ? undefined : { input, output };
    });
  return { samples, knots: knots.length > MAX_KNOTS ? [] : knots };
}

/** Samples each calibration, on axes that suit every set of limits. Undefined when none can be worked alone. */
export function curvesOf(
  type: ScalarType,
  calibrators: readonly Calibrator[],
  alarms: readonly Alarm[],
): SampledCurves | undefined {
  const limits = (onRaw: boolean): number[] =>
    limitsOf(alarms.flatMap((alarm) => (isOnRaw(type, alarm) === onRaw ? (alarm.ranges ?? []) : []))).filter(
      (limit) => Math.abs(limit) < MAX_PLOTTED_LIMIT,
    );
  const engLimits = limits(false);
  const outermost = [...engLimits.slice(0, 1), ...engLimits.slice(1).slice(-1)];
  const solved = calibrators.flatMap((calibrator) =>
    outermost.map((limit) => attempt(() => decalibrate(type, calibrator, limit, NO_VALUES))),
  );
  const marked = extent([...limits(true), ...solved]);
  const around = marked && widened(marked, 0.4);
  const whole = wholeDomain(type, calibrators);
  const closeUp = !!around && (!whole || around.max - around.min < CLOSE_UP_BELOW * (whole.max - whole.min));
  const chosen = overlap(whole, closeUp ? around : undefined) ?? DEFAULT_DOMAIN;
  const raw = chosen.min < chosen.max ? chosen : widened(chosen, 1);

  const series = calibrators.map((calibrator) => sample(type, calibrator, raw));
  const reached = extent(series.flatMap(({ samples }) => samples.map((point) => point?.output)));
  if (!reached) return undefined;
  // A limit that the curve never reaches is worth seeing, unless it is so far off as to flatten the curve.
  const near = widened(reached, 2);
  const nearLimits = engLimits.filter((limit) => limit > near.min && limit < near.max);
  const shown = extent([reached.min, reached.max, ...nearLimits]);
  const eng = widened(shown ?? reached, 0.06);
  const isDrawable = [raw, eng].every(({ min, max }) => Number.isFinite(max - min) && max > min);
  return isDrawable
    ? { raw, eng, series, closeUp: closeUp && !!whole && (raw.min > whole.min || raw.max < whole.max) }
    : undefined;
}
