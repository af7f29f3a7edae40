import { invertCurve, type Domain } from '../../../adapt/fit.js';
import {
  integerRange,
  isPlainCurve,
  type Calibrator,
  type Curve,
  type MathStep,
  type ScalarType,
} from '../../../model/index.js';
import { carriedWhole } from '../carry.js';
import { formatNumeric, VALUE_KINDS } from '../grammar/values.js';
import { element, listOf, type Children, type Node } from '../node.js';
import { criteria, operandAttributes } from './conditions.js';
import { describedElement, differs, type Site } from './site.js';

function stepElement(step: MathStep, site: Site): Node {
  if (step.kind === 'input') return element('ThisParameterOperand');
  if (step.kind === 'constant') return element('ValueOperand', {}, formatNumeric(step.value));
  if (step.kind === 'operator') return element('Operator', {}, step.operator);
  return element('ParameterInstanceRefOperand', operandAttributes(step.operand, site));
}

function curveElement(curve: Curve, site: Site): Node | undefined {
  if (curve.kind === 'polynomial') {
    const terms = curve.coefficients.map(
      (coefficient, exponent, all) =>
        (coefficient !== 0 || all.length === 1) && element('Term', { coefficient, exponent }),
    );
    return element('PolynomialCalibrator', {}, terms);
  }
  if (curve.kind === 'spline') {
    const points = curve.points.map(({ input, output }) => element('SplinePoint', { raw: input, calibrated: output }));
    return element('SplineCalibrator', { order: curve.order, extrapolate: curve.extrapolate }, points);
  }
  if (curve.kind === 'math') {
    const operators = curve.steps.flatMap((step) => (step.kind === 'operator' ? [step.operator] : []));
    const unknown = operators.find((operator) => !VALUE_KINDS.operator?.allows(operator, site.version));
    if (unknown === undefined)
      return element(
        'MathOperationCalibrator',
        {},
        curve.steps.map((step) => stepElement(step, site)),
      );
    return void differs(site, `the operator ${unknown}`, 'other tools will see no calibration');
  }
  return carriedWhole(curve.annotations) ?? void differs(site, curve.what, 'other tools will see no calibration');
}

/** The values that go into the one curve that the source gives. */
function domainOf(type: ScalarType, on: 'raw' | 'eng'): Domain | undefined {
  const whole = on === 'raw' && type.encoding?.kind === 'integer';
  const valid = type.validRanges?.find((range) => range.on === on && !range.excluded);
  if (valid?.min && valid.max) return { min: Number(valid.min.value), max: Number(valid.max.value), whole };
  if (on === 'eng' || type.encoding?.kind !== 'integer') return undefined;
  const { min, max } = integerRange(type.encoding);
  return { min: Number(min), max: Number(max), whole };
}

function curveFor({ toEng, toRaw }: Calibrator, type: ScalarType, forSending: boolean, site: Site): Curve | undefined {
  const [wanted, other] = forSending ? [toRaw, toEng] : [toEng, toRaw];
  if (wanted) return wanted;
  const exact = other?.kind === 'spline' || (other?.kind === 'polynomial' && other.coefficients.length === 2);
  const domain = domainOf(type, forSending ? 'raw' : 'eng') ?? (exact ? { min: 0, max: 1, whole: false } : undefined);
  const inverse = isPlainCurve(other) && domain ? invertCurve(other, domain) : undefined;
  const what = `a calibration that runs from ${forSending ? 'raw to engineering' : 'engineering to raw'} values here`;
  if (!inverse) differs(site, what, 'other tools will see none: it has no inverse');
  else if (!exact)
    differs(site, what, `other tools will see a fitted inverse, off by up to ${inverse.worstError.toPrecision(3)}`);
  return inverse?.curve;
}

/** An argument's calibrator goes from engineering values to raw ones, and a parameter's the other way. */
export function calibratorElements(type: ScalarType, forSending: boolean, site: Site): Children {
  const write = (name: string, calibrator: Calibrator | undefined): Node | undefined => {
    const curve = calibrator && curveFor(calibrator, type, forSending, site);
    const content = curve && curveElement(curve, site);
    const label = calibrator?.name === undefined ? undefined : VALUE_KINDS.name?.write(calibrator.name, site.version);
    return calibrator && content && describedElement(name, calibrator, { name: label }, [content], site);
  };
  const contexts = type.contextCalibrators?.map(({ when, use }) => {
    const calibrator = write('Calibrator', use);
    return calibrator && element('ContextCalibrator', {}, [criteria('ContextMatch', when, site), calibrator]);
  });
  return [write('DefaultCalibrator', type.calibrator), listOf('ContextCalibratorList', contexts)];
}
