import { compact, polynomial, groupBy, type Calibrator, type Context, type State } from '../../../../model/index.js';
import { type Row } from '../../delivery/index.js';
import { engineeringEnds } from '../defaults.js';
import type { Facts } from '../facts.js';
import { contextsOf, setList, switchChoices, type NumberedSet, type SetsByNumber } from './selectors.js';
import type { Measurement, TlmSource } from './source.js';

const COEFFICIENTS = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9].map((exponent) => `COEF${exponent}` as 'COEF0');

function polynomialSets(source: TlmSource, measurement: Measurement, facts: Facts): NumberedSet<Calibrator>[] {
  return source.where('polynomialCalibration', 'MSID', measurement.MSID).map((row) => {
    const toEng = polynomial(COEFFICIENTS.map((column) => row[column] ?? 0));
    const DEG = Math.max(1, toEng.coefficients.length - 1);
    if (DEG > (row.DEG ?? DEG)) {
      const message = `DEG is ${row.DEG}, but COEF${DEG} is not zero; every coefficient is applied`;
      source.about('polynomialCalibration', row).warn('hosc-degree', message);
    }
    const empty = COEFFICIENTS.slice(0, (row.DEG ?? DEG) + 1).filter((column) => row[column] === undefined);
    if (empty.length > 0)
      source.about('polynomialCalibration', row).warn('hosc-degree', `0 is taken for the empty ${empty.join(', ')}`);
    const take = (): void => {
      const expected: Record<string, number | undefined> = { ...engineeringEnds(toEng.coefficients, measurement), DEG };
      for (const column of COEFFICIENTS.slice(DEG + 1)) expected[column] = undefined;
      facts.differences(row, expected, `polynomialCalibration.${row.CALIBRATION_SET_NUM}.`);
      source.use([row]);
    };
    return { number: row.CALIBRATION_SET_NUM, value: { toEng }, take };
  });
}

function pointSets(source: TlmSource, { MSID }: Measurement, facts: Facts): NumberedSet<Calibrator>[] {
  const sets = groupBy(source.where('pointPair', 'MSID', MSID), (row) => row.CALIBRATION_SET_NUM);
  return [...sets].map(([number, all]) => {
    const rows = all.toSorted((a, b) => (a.RAW_COUNT ?? 0) - (b.RAW_COUNT ?? 0) || a.SEQUENCE_NUM - b.SEQUENCE_NUM);
    const points = rows.map((row) => {
      const { RAW_COUNT: input = NaN, ENG_UNIT_VALUE: output = NaN } = row;
      if (Number.isNaN(input + output)) {
        source.about('pointPair', row).error('hosc-incomplete-row', 'a point needs its count and its value');
      }
      return { input, output };
    });
    const take = (): void => {
      const sequence = rows.map((row) => row.SEQUENCE_NUM);
      if (sequence.some((place, at) => place !== at + 1)) facts.set(`pointPair.${number}.sequence`, sequence.join(' '));
      source.use(rows);
    };
    return { number, value: { toEng: { kind: 'spline', points } }, take };
  });
}

function stateOf(source: TlmSource, row: Row<'stateCode'>): State {
  const { LOW_RAW_COUNT: value = NaN, HIGH_RAW_COUNT: high = NaN } = row;
  if (!(value <= high)) {
    source.about('stateCode', row).error('hosc-incomplete-row', 'a state needs a low count, and a high count no less');
  }
  return compact({ label: row.STATE_CODE, value, maxValue: high === value ? undefined : high });
}

export interface Calibration<T> {
  readonly standard: T;
  readonly contexts: Context<T>[] | undefined;
}

function choose<T>(
  source: TlmSource,
  row: Measurement,
  list: readonly NumberedSet<T>[],
  facts: Facts,
): Calibration<T> | undefined {
  const sets: SetsByNumber<T> = new Map(list.map((set) => [set.number, set]));
  const named = sets.get(row.CALIBRATION_DEFAULT_SET_NUM);
  const standard = named ?? list.toSorted((a, b) => a.number - b.number)[0];
  if (!standard) return undefined;
  if (!named) {
    const message = `it names no default calibration set that is delivered, so set ${standard.number} is used`;
    source.about('measurement', row).warn('hosc-default-set', message);
  }
  standard.take();
  const choices = switchChoices(source, 'calibrationSwitch', row.MSID, row.CALIBRATION_SWITCH_MSID, sets);
  facts.set('calibrationSets', setList(standard.number, choices));
  return { standard: standard.value, contexts: contextsOf(choices) };
}

export function readCalibrators(
  source: TlmSource,
  row: Measurement,
  facts: Facts,
): Calibration<Calibrator> | undefined {
  if (row.CALIBRATION_TYPE === 'PC') return choose(source, row, polynomialSets(source, row, facts), facts);
  return row.CALIBRATION_TYPE === 'PP' ? choose(source, row, pointSets(source, row, facts), facts) : undefined;
}

export function readStates(source: TlmSource, row: Measurement, facts: Facts): Calibration<State[]> | undefined {
  const sets = groupBy(source.where('stateCode', 'MSID', row.MSID), (state) => state.CALIBRATION_SET_NUM);
  const list = [...sets].map(([number, rows]) => ({
    number,
    value: rows.toSorted((a, b) => a.SEQUENCE_NUM - b.SEQUENCE_NUM).map((state) => stateOf(source, state)),
    take: () => source.use(rows),
  }));
  return choose(source, row, list, facts);
}
