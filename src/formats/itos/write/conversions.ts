import { fitPolynomial, invertCurve, sampleCurve } from '../../../adapt/fit.js';
import type { ItemReport } from '../../../adapt/item-report.js';
import { isPlainCurve } from '../../../model/index.js';
import type { Calibrator, EnumeratedType, PlainCurve, Polynomial } from '../../../model/index.js';
import { COEFFICIENTS, type Cells } from '../records/layouts.js';
import { formatBound, formatNumber } from '../records/numbers.js';
import { domainOf, type StorableType } from './storable.js';
import { carriedCells, recordsIn, rowsOf, type Writer } from './writer.js';

const MAX_DEGREE = COEFFICIENTS.length - 1;

function forwardCurve({ toEng, toRaw }: Calibrator, type: StorableType): PlainCurve | undefined {
  if (toEng) return isPlainCurve(toEng) ? toEng : undefined;
  if (!isPlainCurve(toRaw) || (toRaw.kind === 'polynomial' && toRaw.coefficients.length > 2)) return undefined;
  return invertCurve(toRaw, domainOf(type))?.curve;
}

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
  const curve = type.kind === 'integer' || type.kind === 'float' ? forwardCurve(calibrator, type) : undefined;
  if (curve?.kind === 'polynomial' && curve.coefficients.length <= MAX_DEGREE + 1) return curve;
  const domain = domainOf(type);
  const bounded = Number.isFinite(domain.max - domain.min) || (curve?.kind === 'spline' && !curve.extrapolate);
  const points = curve && bounded ? sampleCurve(curve, domain) : [];
  const fit = points.length > 0 ? fitPolynomial(points, MAX_DEGREE) : undefined;
  if (!curve || !fit || !Number.isFinite(fit.worstError)) {
    report.warn(
      'itos-conversion-lost',
      `no polynomial can stand for its ${(calibrator.toEng ?? calibrator.toRaw)?.kind} calibration, so it is left raw`,
    );
    return undefined;
  }
  const was = curve.kind === 'spline' ? `${curve.points.length} points` : `degree ${curve.coefficients.length - 1}`;
  const span = `raw ${points[0]?.input} to ${points.at(-1)?.input}`;
  const beyond =
    curve.kind === 'spline' && !curve.extrapolate
      ? '; it also gives values beyond them, where the source gives none'
      : '';
  const message = `a polynomial of degree ${fit.curve.coefficients.length - 1} stands for its calibration of ${was}`;
  report.warn(
    'itos-approximated',
    `${message}, with a worst error of ${Number(fit.worstError.toPrecision(3))} over ${span}${beyond}`,
  );
  return fit.curve;
}

export function writeAnalog(
  curve: Polynomial,
  calibrator: Calibrator,
  mnemonic: string,
  writer: Writer,
  report: ItemReport,
): string {
  const cells: Cells = { description: writer.description(calibrator, report) };
  COEFFICIENTS.forEach((field, exponent) => (cells[field] = formatNumber(curve.coefficients[exponent])));
  if (calibrator.toEng && calibrator.toRaw)
    report.warn('itos-inverse-lost', 'ITOS has no field for the inverse of its calibration');
  return writer.defineSet('ALG', [cells], calibrator.name, `${mnemonic}_ALG`);
}

export function writeDiscrete(
  type: EnumeratedType,
  mnemonic: string,
  writer: Writer,
  report: ItemReport,
): string | undefined {
  if (type.contextStates) {
    report.warn(
      'itos-conversion-lost',
      `ITOS cannot switch among its ${type.contextStates.length} sets of states, so the default one always applies`,
    );
  }
  const seen = new Set<string>();
  const records = type.states.flatMap((state): Cells[] => {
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
