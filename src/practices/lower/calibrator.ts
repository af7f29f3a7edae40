import { adaptCurve } from '../../adapt/curves/index.js';
import { invertCurve, roughly } from '../../adapt/curves/fit.js';
import type { ItemReport } from '../../adapt/item-report.js';
import { describeDomains, findFittingDomains, spanDomains } from '../../adapt/ranges.js';
import type { RangedValue, ValueSide } from '../../adapt/ranges.js';
import {
  compact,
  invertExactly,
  isPlainCurve,
  type Calibrator,
  type Curve,
  type PlainCurve,
} from '../../model/index.js';
import { PROFILE_CURVES } from '../capabilities.js';
import type { DemEncoding } from './encoding.js';
import { clipped } from './fitting.js';

function lowerCurve(
  curve: Curve | undefined,
  from: ValueSide,
  use: RangedValue,
  report: ItemReport,
): PlainCurve | undefined {
  if (!isPlainCurve(curve)) return undefined;
  return adaptCurve({ curve, isExact: true }, { ...use, from, form: curve.kind }, PROFILE_CURVES, report);
}

function deriveInverse(
  curve: PlainCurve,
  from: ValueSide,
  use: RangedValue,
  report: ItemReport,
): PlainCurve | undefined {
  const exact = invertExactly(curve);
  if (exact) return exact;
  const domain = spanDomains(findFittingDomains(use, from, curve));
  const inverse = invertCurve(curve, domain, PROFILE_CURVES.maxDegree);
  const range = `over ${describeDomains([domain], from)}`;
  if (!inverse) return report.warn('lower-no-inverse', `its calibrator has no inverse ${range}, so none is written`);
  const unit = from === 'raw' ? 'counts' : 'engineering units';
  const message = `its inverse is fitted ${range}, with a worst round-trip error of ${roughly(inverse.worstError)} ${unit}`;
  if (domain.whole && inverse.worstError < 0.5) report.note('lower-inverse-fitted', message);
  else report.warn('lower-inverse-inexact', message);
  return inverse.curve;
}

/** The value that a calibrator belongs to. */
export interface CalibratorUse extends RangedValue {
  readonly encoding: DemEncoding;
  /** The direction that the profile writes first: `toEng` for telemetry, `toRaw` for commands. */
  readonly forward: 'toEng' | 'toRaw';
}

/** A command's segments must end where its encoding does. */
function sendable({ toEng, toRaw }: Calibrator, encoding: DemEncoding): Calibrator | undefined {
  if (toRaw?.kind !== 'spline') return compact({ toEng, toRaw });
  const forward = clipped(toRaw, 'output', encoding);
  const inverse = toEng?.kind === 'spline' ? clipped(toEng, 'input', encoding) : undefined;
  return forward && compact({ toEng: inverse ?? invertExactly(forward), toRaw: forward });
}

/** Both directions, as curves of one kind. Undefined when the profile cannot hold the calibrator. */
export function lowerCalibrator(
  calibrator: Calibrator,
  use: CalibratorUse,
  report: ItemReport,
): Calibrator | undefined {
  const { encoding, forward } = use;
  const backward = forward === 'toEng' ? 'toRaw' : 'toEng';
  const held = {
    toEng: lowerCurve(calibrator.toEng, 'raw', use, report),
    toRaw: lowerCurve(calibrator.toRaw, 'eng', use, report),
  };
  // The other direction stands in only for a curve that cannot be run at all.
  if (held[forward] ?? (calibrator[forward]?.kind ?? 'opaque') === 'opaque') {
    if (held[forward] && held[forward].kind !== held[backward]?.kind) held[backward] = undefined;
    if ((held.toEng ?? held.toRaw) && ((calibrator.toEng && !held.toEng) || (calibrator.toRaw && !held.toRaw))) {
      report.warn(
        'lower-calibrator-in-map',
        'one direction of its calibrator stays in the map, and is derived from the other',
      );
    }
    if (held.toEng) held.toRaw ??= deriveInverse(held.toEng, 'raw', use, report);
    else if (held.toRaw) held.toEng = deriveInverse(held.toRaw, 'eng', use, report);
  }
  const lowered = forward === 'toRaw' ? sendable(held, encoding) : compact(held);
  if (lowered?.[forward]) return lowered;
  report.warn('lower-calibrator-in-map', 'the profile cannot hold its calibrator: without the map, values stay raw');
  return undefined;
}
