import { ANY_NUMBER, evaluateCurve, type Domain, type PlainCurve } from '../../model/index.js';
import { invertCurve } from '../../adapt/curves/fit.js';
import { childNamed, type XmlElement } from '../../xml/tree.js';
import { label, type FindingLog } from './findings.js';
import { parseBoolean, parseDouble } from './literals.js';
import { splinePoints, type TypeFacts } from './type-facts.js';
import { findEncodedRange } from './values.js';

/** A fitted inverse may miss by this share of the range before it is worth a warning. */
const ROUND_TRIP_TOLERANCE = 0.01;
const ROUND_TRIP_STEPS = 16;
/** Even samples of a wide range step over a turn near zero, so narrower ranges are sampled as well. */
const SCALES = [1, 1e2, 1e4, 1e6, 1e9];

function encodedDomain({ encoding }: TypeFacts): Domain | undefined {
  const range = findEncodedRange(encoding);
  return range && { min: Number(range.min), max: Number(range.max), whole: true };
}

function isInvertible(curve: PlainCurve, domain: Domain | undefined): boolean {
  const { min, max, whole } = domain ?? ANY_NUMBER;
  const parts = SCALES.map((scale) => ({ min: Math.max(min, -scale), max: Math.min(max, scale), whole }));
  return (domain ? [domain, ...parts] : parts).every((part) => invertCurve(curve, part, 0) !== undefined);
}

/** The encoded values that the type expects, where they are bounded. */
function expectedDomain(type: XmlElement, facts: TypeFacts): Domain | undefined {
  const isEncoded = parseBoolean(type.attributes.validRangeAppliesToCalibrated) === false;
  const range = isEncoded ? childNamed(type, 'ValidRange')?.attributes : undefined;
  const encoded = encodedDomain(facts);
  const min = parseDouble(range?.minInclusive) ?? encoded?.min;
  const max = parseDouble(range?.maxInclusive) ?? encoded?.max;
  return min === undefined || max === undefined ? undefined : { min, max, whole: encoded !== undefined };
}

function inputsToTry(curve: PlainCurve, domain: Domain | undefined): number[] {
  if (curve.kind === 'spline') return curve.points.map(({ input }) => input);
  // Without bounds, only a line can be held to its inverse.
  if (!domain) return curve.coefficients.length <= 2 ? [-100, 100] : [];
  const { min, max } = domain;
  return Array.from({ length: ROUND_TRIP_STEPS + 1 }, (_, step) => min + ((max - min) * step) / ROUND_TRIP_STEPS);
}

/** Describes an encoded value that does not come back from engineering units. */
function roundTripFault(toEng: PlainCurve, toRaw: PlainCurve, domain: Domain | undefined): string | undefined {
  const inputs = inputsToTry(toEng, domain);
  const tolerance = Math.max(domain?.whole ? 0.5 : 0, ROUND_TRIP_TOLERANCE * ((inputs.at(-1) ?? 0) - (inputs[0] ?? 0)));
  for (const input of inputs) {
    const back = evaluateCurve(toRaw, evaluateCurve(toEng, input) ?? NaN) ?? NaN;
    if (Math.abs(back - input) <= tolerance) continue;
    return `the encoded value ${input} ${Number.isNaN(back) ? 'does not come back' : `comes back as ${Number(back.toPrecision(6))}`}`;
  }
  return undefined;
}

export function checkInverse(
  type: XmlElement,
  curve: XmlElement,
  facts: TypeFacts,
  rule: string,
  findings: FindingLog,
): void {
  const { forward, inverse, side } = facts;
  if (!forward) return;
  const isAbsent =
    forward.kind === 'spline'
      ? splinePoints(curve, 2).length === 0
      : inverse?.kind === 'polynomial' && inverse.coefficients.every((coefficient) => coefficient === 0);
  if (isAbsent) {
    // A command's forward curve takes engineering values, which its encoding does not bound.
    if (isInvertible(forward, side === 'telemetry' ? encodedDomain(facts) : undefined)) {
      const message = `${label(type)} gives no inverse, although its curve has one`;
      findings.error('profile-inverse-missing', curve, message, rule);
    } else {
      const message = `${label(type)} gives no inverse, and none exists: its curve is constant or not monotonic`;
      findings.warning('profile-no-inverse', curve, message, rule);
    }
  } else if (inverse) {
    const [toEng, toRaw] = side === 'telemetry' ? [forward, inverse] : [inverse, forward];
    const fault = roundTripFault(toEng, toRaw, expectedDomain(type, facts));
    const message = `the curves of ${label(type)} do not undo each other: ${fault}`;
    if (fault) findings.warning('profile-inverse-inexact', curve, message, rule);
  }
}
