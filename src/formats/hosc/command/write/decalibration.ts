import type { CurveCapabilities } from '../../../../adapt/curves.js';
import { formatNumber } from '../../delivery/index.js';
import { TABLES, type HoscColumn } from '../../tables/index.js';

const { COUNTS, VALUE } = TABLES.pointPairDecalibration.columns;
const COLUMNS = { coefficient: TABLES.commandField.columns.CAL_COEF_0, input: COUNTS, output: VALUE };

/** The nearest number that the column holds; NaN if there is none. */
export function asWritten(value: number, column: HoscColumn): number {
  return Number(formatNumber(value, column));
}

/** A decalibration is a line or point pairs from counts to values, which the HOSC solves for counts. */
export const HOSC_COMMAND_CURVES: CurveCapabilities = {
  maxDegree: 1,
  maxPoints: Infinity,
  // This many segments follow a smooth curve closely and stay readable.
  fittedPoints: 64,
  maxWholeInput: 99_999_999_999,
  isSolved: true,
  round: (value, role) => asWritten(value, COLUMNS[role]),
  codes: {
    lost: 'hosc-decalibration-lost',
    approximated: 'hosc-decalibration-approximated',
    restated: 'hosc-decalibration-approximated',
  },
};
