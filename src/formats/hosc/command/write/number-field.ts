import { expandFormulas } from '../../../../adapt/curves/formulas.js';
import { adaptCalibrator } from '../../../../adapt/curves/index.js';
import type { ItemReport } from '../../../../adapt/item-report.js';
import { resultOrFault } from '../../../../codec/faults.js';
import { formatUnits } from '../../../../codec/output/units.js';
import { nearestCount } from '../../../../codec/values/calibrate.js';
import { Scope } from '../../../../codec/values/scope.js';
import { encodeValue } from '../../../../codec/encode/single-value.js';
import { toRaw } from '../../../../codec/values/to-raw.js';
import {
  evaluateCurve,
  invertExactly,
  isNumeric,
  polynomial,
  sameData,
  type Annotated,
  type PlainCurve,
  type ScalarType,
  type Value,
} from '../../../../model/index.js';
import { HOSC_COMMAND_CURVES } from '../../capabilities.js';
import { fitProse } from '../../delivery/index.js';
import { factOf, numberFact } from '../../facts.js';
import { parseInput } from '../../rules/field-data.js';
import { allows } from '../../rules/fields.js';
import { dataTypeOf, unitCode, unitsOf } from '../../shared/index.js';
import { dimensionsOfUnit, isUnitOf, TABLES, UPLINK_TYPES } from '../../tables/index.js';
import { formatInput, usualInputType } from '../notation.js';
import { EVERYTHING, findFieldRange, type FieldInput, type FieldRange } from './range.js';
import type { FieldCells, FieldDraft } from './writer.js';

/** The cells that say how a field takes its data, and that data for each engineering value. */
export interface FieldForm extends Pick<FieldDraft, 'points'> {
  readonly cells: Omit<FieldCells, 'FIELD_TYPE' | 'VAR_LENGTH'>;
  readonly dataOf: (value: Value) => string | undefined;
}

/** Inside the validator's own tolerance for a whole count. */
const COUNT_TOLERANCE = 5e-7;

/** The uplink type that sends a number in just the same bits. */
export function uplinkTypeOf({ encoding }: ScalarType, item: Annotated | undefined): string | undefined {
  if (encoding?.kind !== 'integer' && encoding?.kind !== 'float') return undefined;
  const name = dataTypeOf(encoding);
  if (name === 'IUNS' && encoding.sizeInBits === 1) return factOf(item, 'uplinkType') === 'IPAR' ? 'IPAR' : 'IDIS';
  const lengths = UPLINK_TYPES.get(name ?? '')?.lengths;
  return lengths && allows(lengths, encoding.sizeInBits) ? name : undefined;
}

/** The source's input type, while it still suits the field. */
export function inputTypeOf(
  uplink: string,
  item: Annotated | undefined,
  isConstant: boolean,
  isDecalibrated = false,
): string {
  const stated = factOf(item, 'inputType') ?? '';
  const suits = UPLINK_TYPES.get(uplink)?.inputs.includes(stated) && (!isDecalibrated || 'DG'.includes(stated));
  return suits ? stated : (usualInputType(uplink, isConstant) ?? 'D');
}

export function unitCells({ units }: ScalarType, item: Annotated | undefined, report: ItemReport): Partial<FieldCells> {
  const [spelling, dimension] = [factOf(item, 'unit'), factOf(item, 'dimension')];
  const textsOf = (list: typeof units): unknown => list?.map(({ text }) => text);
  const fits = spelling && fitProse(spelling, TABLES.commandField.columns.ENG_UNIT) === spelling;
  const unit = fits && sameData(textsOf(unitsOf(spelling)), textsOf(units)) ? spelling : unitCode(units);
  if (units && !unit) report.warn('hosc-unit-lost', `Appendix D has no unit for ${formatUnits(units)}`);
  const dimensions = dimensionsOfUnit(unit ?? '');
  const suits = dimension && (dimensions.length === 0 || isUnitOf(unit ?? '', dimension));
  return { ENG_UNIT: unit, DIMENSION: suits ? dimension : dimensions[0] };
}

function inputOf(type: ScalarType, isPlain: boolean, report: ItemReport): FieldInput {
  const isNumber = type.kind === 'integer' || type.kind === 'float';
  if (type.contextCalibrators)
    report.warn('hosc-decalibration-lost', 'a field has one decalibration, so only the default is kept');
  if (isNumber && !type.calibrator) return { takesRaw: false };
  if (isNumber && type.calibrator && !isPlain) {
    const curve = adaptCalibrator(type.calibrator, type, HOSC_COMMAND_CURVES, report);
    return { takesRaw: !curve, curve };
  }
  if (type.kind === 'enumerated')
    report.warn('hosc-states-lost', `command fields have no states, so it takes the numbers ${statesText(type)}`);
  else
    report.warn(
      'hosc-decalibration-lost',
      `it takes raw counts, since the field cannot convert its ${isNumber ? 'calibrated' : type.kind} value`,
    );
  return { takesRaw: true };
}

export function statesText(type: ScalarType): string | undefined {
  return type.kind === 'enumerated' ? type.states.map(({ label, value }) => `${value}=${label}`).join(' ') : undefined;
}

function countOf(type: ScalarType, eng: Value): number | undefined {
  const raw = resultOrFault(() => {
    encodeValue(type, eng);
    return toRaw(type, { eng }, new Scope());
  });
  return isNumeric(raw) ? Number(raw) : undefined;
}

/** The HOSC refuses data that is not a whole count, so a value between two is written as the count that it is sent as. */
function dataWriter(
  type: ScalarType,
  { takesRaw, curve }: FieldInput,
  range: FieldRange,
  format: (value: number) => string | undefined,
  inputType: string,
): FieldForm['dataOf'] {
  const inverse = curve && invertExactly(curve);
  const isWhole = type.encoding?.kind === 'integer';
  return (eng) => {
    const count = countOf(type, eng);
    if (count === undefined) return undefined;
    const candidates = [takesRaw ? count : Number(eng), (curve ? evaluateCurve(curve, count) : count) ?? NaN];
    return candidates
      .filter(Number.isFinite)
      .map(format)
      .find((text) => {
        const value = Number(parseInput(text, inputType));
        const sent = (inverse ? evaluateCurve(inverse, value) : value) ?? NaN;
        return (
          value >= range.low &&
          value <= range.high &&
          (!isWhole || (nearestCount(sent) === count && Math.abs(sent - count) <= COUNT_TOLERANCE))
        );
      });
  };
}

function curveCells(curve: PlainCurve | undefined, item: Annotated | undefined): FieldForm['cells'] {
  if (curve?.kind === 'polynomial')
    return { DECAL_TYPE: 'PC', CAL_COEF_0: curve.coefficients[0], CAL_COEF_1: curve.coefficients[1] };
  return { DECAL_TYPE: curve ? 'PP' : 'N', ...unusedCoefficients(item) };
}

export function unusedCoefficients(item: Annotated | undefined): Pick<FieldCells, 'CAL_COEF_0' | 'CAL_COEF_1'> {
  return { CAL_COEF_0: numberFact(item, 'coefficient0'), CAL_COEF_1: numberFact(item, 'coefficient1') };
}

/** A header's fields, and single bits, have no decalibration and no range. */
export function numberForm(
  source: ScalarType,
  uplink: string,
  item: Annotated | undefined,
  inHeader: boolean,
  report: ItemReport,
): FieldForm {
  const sizeInBits = Number(source.encoding?.sizeInBits);
  const isPlain = inHeader || sizeInBits === 1;
  const lacksPoints =
    factOf(source.calibrator?.toEng?.kind === 'opaque' ? source.calibrator.toEng : undefined, 'decalibration') === 'PP';
  const type = lacksPoints
    ? { ...source, calibrator: undefined, encoding: { kind: 'float', form: 'ibm', sizeInBits: 64 } as const }
    : expandFormulas(source, HOSC_COMMAND_CURVES.codes.approximated, report);
  const input = inputOf(type, isPlain, report);
  const wanted = findFieldRange(type, input, report);
  const isBounded = wanted.low > -Infinity || wanted.high < Infinity;
  if (isPlain && isBounded && (wanted.low > 0 || wanted.high < 2 ** sizeInBits - 1)) {
    report.warn(
      'hosc-range-changed',
      `its range of ${wanted.low} to ${wanted.high} is lost, since ${inHeader ? 'a header field' : 'a single bit'} has none`,
    );
  }
  const range = isPlain ? EVERYTHING : wanted;
  // Only a decalibrated field may have a range.
  const curve = input.curve ?? (isBounded && !isPlain ? polynomial([0, 1]) : undefined);
  const inputType = inputTypeOf(uplink, item, false, !!curve);
  const [RANGE_LOW, RANGE_HIGH] = [range.low, range.high].map((end) => (Number.isFinite(end) ? end : undefined));
  if (inHeader && type.units) report.warn('hosc-unit-lost', 'a header field has no unit');
  return {
    cells: {
      INPUT_DATA_TYPE: inputType,
      UPLINK_DATA_TYPE: uplink,
      LENGTH: sizeInBits,
      ...(inHeader || (input.takesRaw && type.calibrator) ? {} : unitCells(type, item, report)),
      ...(lacksPoints ? { DECAL_TYPE: 'PP' } : curveCells(curve, item)),
      ...{ RANGE_LOW, RANGE_HIGH },
    },
    points: curve?.kind === 'spline' ? curve.points : undefined,
    dataOf: dataWriter(type, input, range, (value) => formatInput(value, inputType, sizeInBits), inputType),
  };
}
