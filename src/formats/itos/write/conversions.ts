import { adaptCalibrator } from '../../../adapt/curves/index.js';
import type { ItemReport } from '../../../adapt/item-report.js';
import type { Polynomial } from '../../../model/index.js';
import { ITOS_CURVES } from '../capabilities.js';
import { COEFFICIENTS, type DbxCells } from '../records/layouts.js';
import { formatBound, formatNumber } from '../records/numbers.js';
import type { Limited } from './limits.js';
import type { StorableType } from './storable.js';
import { carriedCells, recordsIn, rowsOf, type DbxWriter } from './writer.js';

/** The polynomial that stands for a type's calibration. Undefined when it has none, or none can. */
export function polynomialOf(type: StorableType, report: ItemReport): Polynomial | undefined {
  const { calibrator, contextCalibrators } = type;
  if (contextCalibrators) {
    const instead = calibrator ? 'the default one always applies' : 'it is left raw';
    report.warn(
      'itos-conversion-lost',
      `ITOS cannot switch among its ${contextCalibrators.length} calibrations, so ${instead}`,
    );
  }
  if (!calibrator) return undefined;
  if (type.kind !== 'integer' && type.kind !== 'float')
    return report.warn('itos-conversion-lost', 'ITOS converts only numbers, so its calibration is left out');
  const curve = adaptCalibrator(calibrator, type, ITOS_CURVES, report);
  return curve?.kind === 'polynomial' ? curve : undefined;
}

export function writeAnalog({ type, curve, report }: Limited, mnemonic: string, writer: DbxWriter): string | undefined {
  const { calibrator } = type;
  if (!curve || !calibrator) return undefined;
  const cells: DbxCells = { description: writer.description(calibrator, report) };
  COEFFICIENTS.forEach((field, exponent) => (cells[field] = formatNumber(curve.coefficients[exponent])));
  if (calibrator.toEng && calibrator.toRaw)
    report.warn('itos-inverse-lost', 'ITOS has no field for the inverse of its calibration');
  return writer.defineSet('ALG', [cells], calibrator.name, `${mnemonic}_ALG`);
}

export function writeDiscrete({ type, report }: Limited, mnemonic: string, writer: DbxWriter): string | undefined {
  if (type.kind !== 'enumerated') return undefined;
  if (type.contextStates) {
    report.warn(
      'itos-conversion-lost',
      `ITOS cannot switch among its ${type.contextStates.length} sets of states, so the default one always applies`,
    );
  }
  const seen = new Set<string>();
  const records = type.states.flatMap((state): DbxCells[] => {
    const { label, value, maxValue = value } = state;
    const range = { label, low: formatBound(value, 'low'), high: formatBound(maxValue, 'high') };
    const key = JSON.stringify(range);
    if (seen.has(key) || !seen.add(key)) return [];
    return [{ ...range, ...carriedCells('DSC', state), description: writer.description(state, report) }];
  });
  if (new Set(records.map(({ label }) => label)).size < records.length) {
    report.warn(
      'itos-repeated-state',
      'some of its states share a text; xtcekit reads them all, but ITOS may keep only the last',
    );
  }
  const empty = rowsOf(recordsIn(type, 'emptyStates', report)).map((row) => ({ ...row.cells(), name: undefined }));
  const all = [...records, ...empty];
  return all.length > 0 ? writer.defineSet('DSC', all, type.name, `${mnemonic}_DSC`) : undefined;
}
