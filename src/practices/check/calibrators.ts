import { childNamed, childrenNamed, type XmlElement } from '../../xml/tree.js';
import { attributeTable, firstClaims, label, type FindingLog } from './findings.js';
import { checkInverse } from './inverses.js';
import { parseDouble } from './literals.js';
import { splinePoints, TERMS_EACH_WAY, type TypeFacts } from './type-facts.js';
import { checkValue, numberProblem } from './values.js';

const MAX_SPLINE_POINTS = 100;

/** The sections on each direction. A command's forward direction ends at the encoded value. */
const DIRECTIONS = [
  {
    name: 'forward',
    polynomial: { command: '3.4.3.1.2', telemetry: '3.4.4.5' },
    spline: { command: '3.4.3.1.4', telemetry: '3.4.4.7' },
    commandEncoded: 'calibrated',
  },
  {
    name: 'inverse',
    polynomial: { command: '3.4.3.1.3', telemetry: '3.4.4.6' },
    spline: { command: '3.4.3.1.5', telemetry: '3.4.4.8' },
    commandEncoded: 'raw',
  },
];

function checkUnique(elements: XmlElement[], attribute: string, rule: string, findings: FindingLog): void {
  const claim = firstClaims<number>();
  for (const element of elements) {
    const value = parseDouble(element.attributes[attribute]);
    const first = value === undefined ? undefined : claim(value, element);
    if (!first) continue;
    const message = `${attribute} ${value} repeats that of the ${first.name} on line ${first.line}`;
    findings.error('profile-calibrator', element, message, rule);
  }
}

function checkPolynomial(type: XmlElement, curve: XmlElement, { side }: TypeFacts, findings: FindingLog): void {
  const terms = childrenNamed(curve, 'Term');
  if (terms.length !== 2 * TERMS_EACH_WAY) {
    const message = `the polynomial of ${label(type)} has ${terms.length} terms: it needs ${TERMS_EACH_WAY} forward, then ${TERMS_EACH_WAY} inverse`;
    findings.error('profile-calibrator', curve, message, 'I2.1.7.2.1.3, Table I7.1-18');
    return;
  }
  DIRECTIONS.forEach(({ polynomial }, at) => {
    const half = terms.slice(at * TERMS_EACH_WAY, (at + 1) * TERMS_EACH_WAY);
    checkUnique(half, 'exponent', attributeTable(polynomial[side]), findings);
  });
}

function checkSpline(type: XmlElement, curve: XmlElement, { side, encoding }: TypeFacts, findings: FindingLog): void {
  const fits = (text: string): string | undefined => numberProblem(encoding, parseDouble(text) ?? 0);
  DIRECTIONS.forEach(({ name, spline, commandEncoded }, at) => {
    const points = splinePoints(curve, at + 1);
    const rule = attributeTable(spline[side]);
    if (name === 'inverse' && points.length === 0) return;
    if (points.length < 2 || points.length > MAX_SPLINE_POINTS) {
      const message = `${label(type)} needs 2 to ${MAX_SPLINE_POINTS} ${name} points, and has ${points.length}`;
      findings.error('profile-calibrator', curve, message, `3.4.2.4.2 and ${rule}`);
    }
    checkUnique(points, 'raw', rule, findings);
    if (side === 'command') for (const point of points) checkValue(point, commandEncoded, fits, rule, findings);
  });
}

export function checkCalibrator(type: XmlElement, facts: TypeFacts, findings: FindingLog): void {
  const spline = childNamed(facts.calibrator, 'SplineCalibrator');
  const curve = spline ?? childNamed(facts.calibrator, 'PolynomialCalibrator');
  if (!curve) return;
  (spline ? checkSpline : checkPolynomial)(type, curve, facts, findings);
  const section = DIRECTIONS[1]?.[spline ? 'spline' : 'polynomial'][facts.side] ?? '';
  checkInverse(type, curve, facts, `I2.1.7 and ${attributeTable(section)}`, findings);
}
