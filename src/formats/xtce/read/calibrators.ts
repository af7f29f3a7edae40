import {
  compact,
  nonEmpty,
  polynomial,
  type Calibrator,
  type Context,
  type Curve,
  type MathStep,
  type Point,
} from '../../../model/index.js';
import { parseNumeric } from '../grammar/values.js';
import { at, detach, flag, number, take, takeAll, text, type Node } from '../node.js';
import { opaque, readOperand, requireCriteria } from './conditions.js';
import { describe } from './described.js';
import { reportCarried, type XtceScope } from './scope.js';

const MAX_EXPONENT = 100;

/** The curve as written, and the inverse that the Required Practices put beside it. */
type CurvePair = [forward: Curve | undefined, inverse?: Curve];

function readPolynomial(node: Node, scope: XtceScope): CurvePair {
  const forward: number[] = [];
  const inverse: number[] = [];
  let terms = forward;
  for (const term of takeAll(node, 'Term')) {
    const exponent = number(term, 'exponent') ?? 0;
    // In the profile, the inverse begins where an exponent comes round again.
    if (scope.profile && forward[exponent] !== undefined) terms = inverse;
    terms[exponent] = (terms[exponent] ?? 0) + (number(term, 'coefficient') ?? 0);
  }
  return [polynomial(forward), inverse.some(Boolean) ? polynomial(inverse) : undefined];
}

/** A point's order overrides the spline's, up to the next point. Only one order for the whole curve can be run. */
function readOrder(node: Node, scope: XtceScope): number | undefined {
  const stated = number(node, 'order');
  const points = node.children.filter(({ name }) => name === 'SplinePoint');
  const starts = points.toSorted((a, b) => Number(a.attributes.raw) - Number(b.attributes.raw)).slice(0, -1);
  const orders = new Set(starts.map(({ attributes }) => (attributes.order ? Number(attributes.order) : stated)));
  if (scope.profile || orders.size === 0) return stated;
  if (orders.size === 1) return [...orders][0];
  const message = `the orders of single points are carried, but the whole spline is run at order ${stated ?? 1}`;
  scope.reading.diagnostics.warning('xtce-not-run', message, at(node));
  return stated;
}

function readSpline(node: Node, scope: XtceScope): CurvePair {
  const forward: Point[] = [];
  const inverse: Point[] = [];
  for (const point of takeAll(node, 'SplinePoint')) {
    const isInverse = scope.profile && point.attributes.order === '2' && text(point, 'order');
    (isInverse ? inverse : forward).push({
      input: number(point, 'raw') ?? 0,
      output: number(point, 'calibrated') ?? 0,
    });
  }
  const order = readOrder(node, scope);
  const extrapolate = flag(node, 'extrapolate') || undefined;
  const spline = (points: Point[]): Curve | undefined =>
    nonEmpty(points) &&
    compact({ kind: 'spline' as const, points: points.sort((a, b) => a.input - b.input), order, extrapolate });
  return [spline(forward), spline(inverse)];
}

export function readStep(node: Node, scope: XtceScope): MathStep {
  node.taken = true;
  if (node.name === 'ThisParameterOperand') return { kind: 'input' };
  if (node.name === 'Operator') return { kind: 'operator', operator: node.text };
  if (node.name !== 'ValueOperand') return { kind: 'operand', operand: readOperand(node, scope) };
  const value = parseNumeric(node.text);
  if (value === undefined) {
    scope.reading.diagnostics.error('xtce-bad-value', `ValueOperand must be a number, not "${node.text}"`, at(node));
  }
  return { kind: 'constant', value: Number(value) };
}

function hasPlainExponent({ name, attributes }: Node): boolean {
  const exponent = Number(attributes.exponent ?? 0);
  return name !== 'Term' || (Number.isInteger(exponent) && exponent >= 0 && exponent <= MAX_EXPONENT);
}

function readMath(node: Node, scope: XtceScope): CurvePair {
  const steps = node.children.filter(({ name }) => name !== 'AncillaryDataSet');
  return [{ kind: 'math', steps: steps.map((step) => readStep(step, scope)) }];
}

const READERS = new Map([
  ['PolynomialCalibrator', readPolynomial],
  ['SplineCalibrator', readSpline],
  ['MathOperationCalibrator', readMath],
]);

function readCurves(node: Node, scope: XtceScope): CurvePair {
  const curve = node.children.find(({ name }) => READERS.has(name));
  if (!curve) return [undefined];
  if (curve.children.length > 0 && curve.children.every(hasPlainExponent)) {
    curve.taken = true;
    return READERS.get(curve.name)?.(curve, scope) ?? [undefined];
  }
  const what =
    curve.children.length > 0
      ? `a polynomial whose exponents are not whole numbers from 0 to ${MAX_EXPONENT}`
      : `an empty ${curve.name}`;
  reportCarried(`${what} is carried, but gives no values`, curve, scope);
  detach(node, curve.name);
  return [opaque(curve, what)];
}

function readCalibrator(node: Node | undefined, scope: XtceScope, forSending: boolean): Calibrator | undefined {
  if (!node) return undefined;
  const [forward, inverse] = readCurves(node, scope);
  if (!forward && !inverse) return undefined;
  const [toEng, toRaw] = forSending ? [inverse, forward] : [forward, inverse];
  return describe(node, { name: text(node, 'name'), toEng, toRaw });
}

/** `forSending`: the curve as written goes from engineering values to raw ones. */
export function readCalibrators(
  encoding: Node,
  scope: XtceScope,
  forSending: boolean,
): { calibrator?: Calibrator; contextCalibrators?: readonly Context<Calibrator>[] } {
  const contexts = takeAll(take(encoding, 'ContextCalibratorList')).flatMap((context) => {
    const when = requireCriteria(take(context, 'ContextMatch'), scope);
    const use = readCalibrator(detach(context, 'Calibrator'), scope, forSending);
    return use ? [{ when, use }] : [];
  });
  return {
    calibrator: readCalibrator(detach(encoding, 'DefaultCalibrator'), scope, forSending),
    contextCalibrators: nonEmpty(contexts),
  };
}
