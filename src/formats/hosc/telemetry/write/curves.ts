import type { CurveCapabilities } from '../../../../adapt/curves.js';
import { polynomial, type Calibrator, type ScalarType } from '../../../../model/index.js';
import { formatNumber } from '../../delivery/index.js';
import { TABLES } from '../../tables/index.js';
import { clamp, MAX_FLOAT_CELL } from '../defaults.js';

const { COEF0 } = TABLES.polynomialCalibration.columns;
const { ENG_UNIT_VALUE } = TABLES.pointPair.columns;

/** A calibration set is coefficients or point pairs, of 16 characters each. */
export const HOSC_TELEMETRY_CURVES: CurveCapabilities = {
  maxDegree: 9,
  maxPoints: 21,
  maxWholeInput: 99_999_999_999,
  round(value, role) {
    if (role === 'coefficient') return Number(formatNumber(value, COEF0));
    // Once clamped, only a value too small to leave a digit does not fit.
    return Number(formatNumber(clamp(value, MAX_FLOAT_CELL), ENG_UNIT_VALUE) ?? 0);
  },
  codes: {
    lost: 'hosc-calibration-lost',
    approximated: 'hosc-calibration-approximated',
    restated: 'hosc-calibration-approximated',
    rounded: 'hosc-number-rounded',
  },
};

/** A time is written as its count of seconds. */
export function calibratorOf(type: ScalarType): Calibrator | undefined {
  if (!('scale' in type) || type.calibrator) return type.calibrator;
  const slope = type.fine ? type.scale / 2 ** type.fine.sizeInBits : type.scale;
  return slope === 1 && !type.offset ? undefined : { toEng: polynomial([type.offset ?? 0, slope]) };
}
