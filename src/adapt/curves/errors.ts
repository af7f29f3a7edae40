import {
  addTerms,
  adjacentDouble,
  evaluateCurve,
  findCorners,
  invertExactly,
  polynomial,
  type Domain,
  type PlainCurve,
} from '../../model/index.js';
import { sampleCurve } from './fit.js';

/** How far a written curve is from its source. */
export interface CurveError {
  readonly worst: number;
  /** The written curve has no value for some input that the source has one for. */
  readonly hasGaps: boolean;
}

/** The coefficients of a curve between two neighbouring corners. Only those of its slope are right for a spline. */
function findSlopeTerms(curve: PlainCurve, { min, max }: Domain): readonly number[] {
  if (curve.kind === 'polynomial') return curve.coefficients;
  const rise = (evaluateCurve(curve, max) ?? 0) - (evaluateCurve(curve, min) ?? 0);
  return [0, curve.order === 0 ? 0 : rise / (max - min)];
}

/** The inputs at which two curves may be furthest apart: ends, either side of each point, and turns of their difference. */
function findExtremes(source: PlainCurve, written: PlainCurve, domain: Domain): number[] {
  const points = [source, written].flatMap((curve) => (curve.kind === 'spline' ? findCorners(curve, domain) : []));
  const inside = points.filter((input) => input > domain.min && input < domain.max).sort((a, b) => a - b);
  const corners = [domain.min, ...inside, domain.max];
  const turns = corners.slice(1).flatMap((max, at) => {
    const piece = { ...domain, min: corners[at] ?? max, max };
    if (piece.min === max) return [];
    const difference = addTerms(findSlopeTerms(source, piece), findSlopeTerms(written, piece), -1);
    return findCorners(polynomial(difference), piece);
  });
  const around = (input: number): number[] =>
    domain.whole ? [Math.ceil(input) - 1, Math.ceil(input)] : [adjacentDouble(input, -1), input];
  return [...corners.flatMap(around), ...turns].filter((input) => input >= domain.min && input <= domain.max);
}

/** The worst error of a curve's outputs or, with `inCounts`, of the inputs that are worked back from them. */
export function measureError(
  source: PlainCurve,
  written: PlainCurve,
  domains: readonly Domain[],
  inCounts: boolean,
): CurveError {
  const inverse = inCounts ? invertExactly(written) : undefined;
  // Rounding may leave the value at an end just outside the written points.
  const back = inverse?.kind === 'spline' ? { ...inverse, extrapolate: true as const } : inverse;
  let worst = 0;
  let hasGaps = false;
  for (const domain of domains) {
    const samples = back ? sampleCurve(source, domain).map(({ input }) => input) : [];
    for (const input of [...findExtremes(source, written, domain), ...samples]) {
      const wanted = evaluateCurve(source, input);
      const given = evaluateCurve(written, input);
      if (wanted === undefined || !Number.isFinite(wanted)) continue;
      if (given === undefined) hasGaps = true;
      else worst = Math.max(worst, Math.abs(back ? (evaluateCurve(back, wanted) ?? input) - input : given - wanted));
    }
  }
  return { worst, hasGaps };
}
