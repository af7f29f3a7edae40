import { adaptCalibrator } from '../../../../adapt/curves/index.js';
import { isPlainCurve, polynomial, type Calibrator, type Context, type PlainCurve } from '../../../../model/index.js';
import { HOSC_TELEMETRY_CURVES } from '../../capabilities.js';
import { factOf } from '../../facts.js';
import { MAX_FLOAT_CELL, engineeringEnds, type RawCounts } from '../defaults.js';
import { withFacts, type SomeCells } from '../facts.js';
import { calibratorOf } from './curves.js';
import { hasStates, isNumber } from './leaves.js';
import { SetNumbers, hintOf, reportTooManySets, switchOf, tokensOf, type LeafWriting } from './sets.js';
import { stateCells, statesOf } from './states.js';

type Columns = SomeCells<'measurement'>;
type SetTable = 'polynomialCalibration' | 'pointPair' | 'stateCode';

/** Numbers the sets, writes the switch, and calls `write` for each set. */
function writeSets<T>(
  writing: LeafWriting,
  table: SetTable,
  standard: T,
  contexts: readonly Context<T | undefined>[],
  write: (cells: T, key: { MSID: string; CALIBRATION_SET_NUM: number }) => void,
): Columns {
  const { target, leaf } = writing;
  const { parameter, msid: MSID } = leaf;
  const hints = tokensOf(factOf(parameter, 'calibrationSets'), contexts).map(hintOf);
  const hinted = contexts.map(({ when, use }, at) => ({ when, use: use && { cells: use, hint: hints[at + 1] } }));
  const { by, rows } = switchOf(writing, 'calibration', hinted, standard);
  const kept = target.restore(parameter, table, { MSID }).map((row) => row.CALIBRATION_SET_NUM);
  const numbers = new SetNumbers<T>(hints, new Set(kept));
  const CALIBRATION_DEFAULT_SET_NUM = numbers.number({ cells: standard, hint: hints[0] });
  for (const row of rows) {
    const CALIBRATION_SET_NUM = numbers.number(row, true);
    if (CALIBRATION_SET_NUM === undefined) reportTooManySets(writing, 'calibration');
    else target.add('calibrationSwitch', { MSID, CALIBRATION_SET_NUM, ...row.selector });
  }
  for (const [number, cells] of [...numbers.sets].sort(([a], [b]) => a - b))
    write(cells, { MSID, CALIBRATION_SET_NUM: number });
  const CALIBRATION_TYPE = { polynomialCalibration: 'PC', pointPair: 'PP', stateCode: 'SC' }[table];
  return { CALIBRATION_TYPE, CALIBRATION_DEFAULT_SET_NUM, ...(by && { CALIBRATION_SWITCH_MSID: by.msid }) };
}

function writeStates(writing: LeafWriting): Columns {
  const { target, leaf } = writing;
  const { type } = leaf.parameter;
  if (type.calibrator ?? type.contextCalibrators) {
    leaf.report.warn(
      'hosc-calibration-lost',
      'a discrete cannot be calibrated, so its states are matched with raw counts',
    );
  }
  const contexts = (type.kind === 'enumerated' ? type.contextStates : undefined) ?? [];
  const switched = contexts.map(({ when, use }) => ({ when, use: stateCells(leaf, use) }));
  const standard = stateCells(leaf, statesOf(type));
  leaf.defaultCodes = new Set(standard.map(({ STATE_CODE }) => STATE_CODE));
  return writeSets(writing, 'stateCode', standard, switched, (states, key) => {
    states.forEach((cells, at) => target.add('stateCode', { ...key, SEQUENCE_NUM: at + 1, ...cells }));
  });
}

function writeCurve(
  { target, leaf }: LeafWriting,
  curve: PlainCurve,
  key: { MSID: string; CALIBRATION_SET_NUM: number },
  counts: RawCounts,
): void {
  const { parameter } = leaf;
  if (curve.kind === 'spline') {
    const places = factOf(parameter, `pointPair.${key.CALIBRATION_SET_NUM}.sequence`)?.split(' ').map(Number) ?? [];
    const isCurrent = new Set(places.filter(Number.isInteger)).size === curve.points.length;
    return curve.points.forEach(({ input, output }, at) => {
      const SEQUENCE_NUM = (isCurrent ? places[at] : undefined) ?? at + 1;
      target.add('pointPair', { ...key, SEQUENCE_NUM, RAW_COUNT: input, ENG_UNIT_VALUE: output });
    });
  }
  const degree = Math.max(1, curve.coefficients.length - 1);
  const usual = { ...key, ...engineeringEnds(curve.coefficients, counts), DEG: degree };
  const noted = withFacts(
    'polynomialCalibration',
    usual,
    parameter.annotations,
    `polynomialCalibration.${key.CALIBRATION_SET_NUM}.`,
  );
  const terms = Array.from({ length: degree + 1 }, (_, exponent) => [
    `COEF${exponent}`,
    curve.coefficients[exponent] ?? 0,
  ]);
  return target.add('polynomialCalibration', {
    ...noted,
    ...Object.fromEntries(terms),
    DEG: Math.max(noted.DEG ?? 0, degree),
  });
}

/** Writes a measurement's calibration sets, and gives the cells of its own row that name them. */
export function writeCalibration(writing: LeafWriting, counts: RawCounts): Columns {
  const { target, leaf } = writing;
  const { type } = leaf.parameter;
  if (hasStates(type) && leaf.encoding.kind === 'integer') return writeStates(writing);
  const calibrator = calibratorOf(type);
  const contexts = type.contextCalibrators ?? [];
  if (!calibrator && contexts.length === 0 && !hasStates(type)) return {};
  leaf.conversion = 'lost';
  const { report } = leaf;
  if (!isNumber(leaf) || hasStates(type) || (leaf.dataType === 'IUND' && !target.isNative)) {
    report.warn('hosc-calibration-lost', `its calibration or states are lost, since ${leaf.dataType} can have none`);
    return {};
  }
  const curves = [calibrator, ...contexts.map(({ use }) => use)].map((one) => one?.toEng ?? one?.toRaw);
  const points = curves.filter(isPlainCurve).flatMap((curve) => (curve.kind === 'spline' ? curve.points : []));
  // All the sets of a measurement are of one kind, and only an integer has point pairs.
  const form = points.length > 0 && (leaf.encoding.kind === 'integer' || target.isNative) ? 'spline' : 'polynomial';
  const use = { sentAs: leaf.sentAs, validRanges: type.validRanges, form } as const;
  const capabilities = { ...HOSC_TELEMETRY_CURVES, allowsFaultyPoints: target.isNative };
  const adapt = (one: Calibrator): PlainCurve | undefined => adaptCalibrator(one, use, capabilities, report);
  const own = calibrator && adapt(calibrator);
  const switched = contexts.map(({ when, use }) => ({ when, use: adapt(use) }));
  const standard = own ?? (switched.some(({ use }) => use) ? adapt({ toEng: polynomial([0, 1]) }) : undefined);
  if (!standard) return {};
  leaf.conversion = contexts.length > 0 ? 'irregular' : standard;
  if (form === 'spline' && points.some(({ output }) => Math.abs(output) > MAX_FLOAT_CELL))
    report.warn('hosc-number-clamped', `no point is written with a magnitude above ${MAX_FLOAT_CELL}`);
  const table = form === 'spline' ? 'pointPair' : 'polynomialCalibration';
  return writeSets(writing, table, standard, switched, (curve, key) => writeCurve(writing, curve, key, counts));
}
