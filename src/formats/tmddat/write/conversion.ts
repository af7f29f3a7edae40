import { adaptCalibrator } from '../../../adapt/curves/index.js';
import type { ItemReport } from '../../../adapt/item-report.js';
import type { RangedValue } from '../../../adapt/ranges.js';
import { findState, type ScalarType, type State } from '../../../model/index.js';
import { TMDDAT_CURVES } from '../capabilities.js';
import { fitNumber } from '../records/numbers.js';
import { COEFFICIENT_COLUMNS, MAX_STATES, PAIR_COLUMNS, STATE_COLUMNS, WIDTHS } from '../records/tables.js';
import type { TmddatCells, ConversionCode } from '../records/tables.js';

export interface WrittenConversion {
  readonly code: ConversionCode;
  readonly cells: TmddatCells;
}

const ZERO_COEFFICIENT = fitNumber(0, WIDTHS.coefficient, true);

export function writeStates(states: readonly State[], report: ItemReport): WrittenConversion | undefined {
  const labels = STATE_COLUMNS.map((_, raw) => findState(states, raw)?.label);
  const lost = states.filter(({ value, maxValue = value }) => value < 0 || maxValue >= MAX_STATES);
  if (lost.length > 0) {
    const names = lost.map(({ label }) => label).join(', ');
    report.warn(
      'tmddat-states-lost',
      `only the values 0 to ${MAX_STATES - 1} can have a state; beyond them it loses ${names}`,
    );
  }
  const count = labels.findLastIndex(Boolean) + 1;
  const cells = Object.fromEntries(STATE_COLUMNS.map((column, raw) => [column, labels[raw]]));
  return count > 0 ? { code: 'ST', cells: { ...cells, NR_SEGMNTS: String(count) } } : undefined;
}

/** A type's calibrator as coefficients or pairs, whichever is nearer where neither is exact. */
export function writeCalibrator(type: ScalarType & RangedValue, report: ItemReport): WrittenConversion | undefined {
  const { calibrator } = type;
  const curve = calibrator && adaptCalibrator(calibrator, type, TMDDAT_CURVES, report);
  if (!curve) return undefined;
  const cells: Record<string, string | undefined> = {};
  if (curve.kind === 'polynomial') {
    const texts = curve.coefficients.map((term) => fitNumber(term, WIDTHS.coefficient, true));
    for (const [at, column] of COEFFICIENT_COLUMNS.entries()) cells[column] = texts[at] ?? ZERO_COEFFICIENT;
    return { code: 'CC', cells: { ...cells, NR_SEGMNTS: String(curve.coefficients.length) } };
  }
  for (const [at, { dn, eu }] of PAIR_COLUMNS.entries()) {
    const point = curve.points[at];
    if (!point) break;
    cells[dn] = fitNumber(point.input, WIDTHS.dn);
    cells[eu] = fitNumber(point.output, WIDTHS.eu);
  }
  return { code: 'IT', cells: { ...cells, NR_SEGMNTS: String(curve.points.length) } };
}
