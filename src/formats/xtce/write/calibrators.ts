import { invertCurve, roughly } from '../../../adapt/curves/fit.js';
import { describeDomains, findFittingDomains, spanDomains } from '../../../adapt/ranges.js';
import {
  invertExactly,
  isPlainCurve,
  type Calibrator,
  type Curve,
  type MathOperation,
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

/** Undefined, with a warning of the `effect`, when the version lacks one of the operators. */
export function mathSteps({ steps }: MathOperation, effect: string, site: Site): Node[] | undefined {
  const operators = steps.flatMap((step) => (step.kind === 'operator' ? [step.operator] : []));
  const unknown = operators.find((operator) => !VALUE_KINDS.operator?.allows(operator, site.version));
  if (unknown === undefined) return steps.map((step) => stepElement(step, site));
  return void differs(site, `the operator ${unknown}`, effect);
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
    const steps = mathSteps(curve, 'other tools will see no calibration', site);
    return steps && element('MathOperationCalibrator', {}, steps);
  }
  return carriedWhole(curve.annotations) ?? void differs(site, curve.what, 'other tools will see no calibration');
}

function curveFor({ toEng, toRaw }: Calibrator, type: ScalarType, forSending: boolean, site: Site): Curve | undefined {
  const wanted = forSending ? toRaw : toEng;
  const other = forSending ? toEng : toRaw;
  const exact = wanted ?? (isPlainCurve(other) ? invertExactly(other) : undefined);
  if (exact) return exact;
  const side = forSending ? 'raw' : 'eng';
  const domain = spanDomains(isPlainCurve(other) ? findFittingDomains(type, side, other) : []);
  const inverse = isPlainCurve(other) ? invertCurve(other, domain) : undefined;
  const what = `a calibration that runs from ${forSending ? 'raw to engineering' : 'engineering to raw'} values here`;
  if (!inverse) return void differs(site, what, 'other tools will see none: it has no inverse');
  const error = `off by up to ${roughly(inverse.worstError)} over ${describeDomains([domain], side)}`;
  differs(site, what, `other tools will see a fitted inverse, ${error}`);
  return inverse.curve;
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
