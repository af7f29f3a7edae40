import { expandFormula } from '../../../../adapt/curves/formulas.js';
import { findForwardCurve } from '../../../../adapt/curves/index.js';
import type { ItemReport } from '../../../../adapt/item-report.js';
import { encodedDomain } from '../../../../adapt/ranges.js';
import {
  compact,
  evaluateSpline,
  type Calibrator,
  type Curve,
  type MathOperation,
  type Point,
  type ScalarType,
  type Spline,
} from '../../../../model/index.js';
import { reportLack } from './capabilities.js';
import { Lack } from './conditions.js';
import { applyCurve, asOperation, hasOperators, type Formula } from './formulas.js';

export function listCalibrators({ calibrator, contextCalibrators = [] }: ScalarType): Calibrator[] {
  return [calibrator ?? [], contextCalibrators.map(({ use }) => use)].flat();
}

export function readsOthers(curve: Curve | undefined): boolean {
  return curve?.kind === 'math' && curve.steps.some((step) => step.kind === 'operand');
}

/** Among whole counts, steps are line segments that rise between two neighbours. */
function spellSteps({ points, extrapolate }: Spline): Spline {
  const corners: Point[] = [];
  const add = (input: number, output: number): void => {
    if (corners.at(-1)?.input === input) corners.pop();
    corners.push({ input, output });
  };
  const first = points[0];
  if (first && extrapolate) add(Math.ceil(first.input) - 1, first.output);
  for (const [at, { input, output }] of points.entries()) {
    const next = points[at + 1]?.input ?? input + (extrapolate ? 2 : 0);
    add(Math.ceil(input), output);
    if (Math.ceil(next) - 1 > Math.ceil(input)) add(Math.ceil(next) - 1, output);
  }
  return compact({ kind: 'spline', points: corners, extrapolate });
}

/** Where two points share an input, Yamcs would take the first. Among whole counts, a segment can join the two sides. */
function spellJumps(curve: Spline): Spline {
  const near = curve.points.flatMap(({ input }) => [Math.ceil(input) - 1, Math.ceil(input), Math.floor(input) + 1]);
  const points = [...new Set(near)]
    .sort((a, b) => a - b)
    .flatMap((input) => {
      const output = evaluateSpline(curve, input);
      return output === undefined ? [] : [{ input, output }];
    });
  return { ...curve, points };
}

function fitFormula(formula: MathOperation): Curve | Lack {
  if (hasOperators(formula)) return formula;
  return expandFormula(formula) ?? new Lack('an operator of its formula');
}

/** A curve that Yamcs works out rightly. `isWhole` says that its inputs are whole numbers. */
export function fitCurve(curve: Curve, isWhole: boolean): Curve | Lack {
  if (curve.kind === 'polynomial') return curve;
  if (curve.kind === 'math') return fitFormula(curve);
  if (curve.kind === 'opaque') return new Lack(curve.what);
  const jumps = curve.points.some(({ input }, at) => input === curve.points[at + 1]?.input);
  if ((curve.order ?? 1) === 1 && curve.points.length > 1) {
    if (!jumps) return curve;
    return isWhole ? spellJumps(curve) : new Lack('line segments with two outputs for one input');
  }
  return curve.order === 0 && isWhole ? spellSteps(curve) : new Lack(`a spline of order ${curve.order ?? 1}`);
}

function findCurveToEng(calibrator: Calibrator, type: ScalarType, report: ItemReport): Curve | Lack {
  const { toEng } = calibrator;
  if (toEng && toEng.kind !== 'opaque') return fitCurve(toEng, encodedDomain(type).whole);
  const forward = findForwardCurve(calibrator, type);
  if (!forward) return new Lack(toEng?.what ?? 'a calibration that has no inverse');
  if (!forward.isExact) reportLack(report, 'the inverse of its calibration', 'use line segments that come near it');
  return forward.curve;
}

/** A calibrator that Yamcs runs, after the formula that decodes its raw value, if it needs one. */
export function fitCalibrator(
  calibrator: Calibrator,
  type: ScalarType,
  decoder: Formula | undefined,
  report: ItemReport,
): Calibrator | Lack {
  const curve = findCurveToEng(calibrator, type, report);
  if (curve instanceof Lack) return curve;
  if (!decoder)
    return readsOthers(curve) ? new Lack('a calibration that reads another value') : { ...calibrator, toEng: curve };
  const steps = applyCurve(curve, decoder);
  if (!steps) return new Lack('its calibration together with its encoding');
  return compact({ ...calibrator, toEng: asOperation(steps), toRaw: undefined });
}
