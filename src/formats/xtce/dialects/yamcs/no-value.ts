import type { ItemReport } from '../../../../adapt/item-report.js';
import { encodedRange } from '../../../../adapt/ranges.js';
import type { Calibrator, Encoding, ScalarType } from '../../../../model/index.js';
import { DIALECT_CODES } from '../dialect.js';
import { listSets } from './alarms.js';
import { listCalibrators } from './curves.js';
import type { FittedScalar } from './scalars.js';

function endsEarly({ toEng }: Calibrator, encoding: Encoding | undefined): boolean {
  if (toEng?.kind !== 'spline' || toEng.extrapolate) return false;
  const { min, max } = encodedRange(encoding);
  return (toEng.points[0]?.input ?? min) > min || (toEng.points.at(-1)?.input ?? max) < max;
}

/** Beyond plain line segments, a valid range marks the value and a context keeps its alarm quiet. Both need the count. */
function isMarkedBeyondSegments(source: ScalarType, fitted: FittedScalar, hasSamples: boolean): boolean {
  if (fitted.isRecoded || source.contextCalibrators) return false;
  return !hasSamples || listSets(source).length === 0;
}

/** Warns where the source has no value for some bits, and Yamcs would show one as if it were sound. */
export function reportMadeUpValues(
  source: ScalarType,
  fitted: FittedScalar,
  hasSamples: boolean,
  report: ItemReport,
): void {
  const { encoding } = source;
  if (fitted.isUncalibrated || (source.kind !== 'integer' && source.kind !== 'float')) return;
  const warn = (where: string): undefined =>
    report.warn(DIALECT_CODES.range, `it has no value ${where}, but Yamcs will show one and check its limits`);
  if (encoding?.kind === 'integer' && (encoding.form === 'bcd' || encoding.form === 'packedBcd'))
    warn('where a digit is over 9');
  const hasEnds = listCalibrators(source).some((calibrator) => endsEarly(calibrator, encoding));
  if (hasEnds && !isMarkedBeyondSegments(source, fitted, hasSamples)) warn('beyond its line segments');
}
