import { fitPolynomial, fitSegments, invertCurve, sampleCurve, type Domain } from '../../../adapt/fit.js';
import type { ItemReport } from '../../../adapt/item-report.js';
import {
  evaluateCurve,
  integerRange,
  isPlainCurve,
  type Calibrator,
  type PlainCurve,
  type Point,
  type ScalarType,
  type State,
} from '../../../model/index.js';
import { fitNumber, roughly } from '../records/numbers.js';
import {
  COEFFICIENT_COLUMNS,
  MAX_COEFFICIENTS,
  MAX_PAIRS,
  MAX_STATES,
  PAIR_COLUMNS,
  STATE_COLUMNS,
  WIDTHS,
} from '../records/tables.js';
import type { Cells, ConversionCode } from '../records/tables.js';

export interface WrittenConversion {
  readonly code: ConversionCode;
  readonly cells: Cells;
}

interface WrittenCurve extends WrittenConversion {
  /** As it will be read back. */
  readonly curve: PlainCurve;
  /** Each number that had to be rounded, with what it became. */
  readonly rounded: readonly string[];
}

/** The raw values over which an error is measured when nothing bounds them. */
const ASSUMED_DOMAIN: Domain = { min: -32768, max: 32767, whole: false };

export function writeStates(states: readonly State[], report: ItemReport): WrittenConversion | undefined {
  const labels = STATE_COLUMNS.map(
    (_, raw) => states.find(({ value, maxValue = value }) => value <= raw && raw <= maxValue)?.label,
  );
  const lost = states.filter(({ value, maxValue = value }) => value < 0 || maxValue >= MAX_STATES);
  if (lost.length > 0) {
    const names = lost.map(({ label }) => label).join(', ');
    report.warn(
      'tmddat-states-lost',
      `only the values 0 to ${MAX_STATES - 1} can have a state; beyond them it loses ${names}`,
    );
  }
  const count = labels.findLastIndex(Boolean) + 1;
  const cells = Object.fromEntries(STATE_COLUMNS.map((column, raw) => [column, labels[raw]]));
  return count > 0 ? { code: 'ST', cells: { ...cells, NR_SEGMNTS: String(count) } } : undefined;
}

function writeCurve(curve: PlainCurve): WrittenCurve | undefined {
  const cells: Record<string, string> = {};
  const rounded: string[] = [];
  const put = (column: string | undefined, value: number, width: number): number => {
    const text = fitNumber(value, width, curve.kind === 'polynomial') ?? 'NaN';
    if (Number(text) !== value) rounded.push(`${column} ${value} is written as ${text}`);
    cells[column ?? ''] = text;
    return Number(text);
  };
  if (curve.kind === 'polynomial') {
    const terms = COEFFICIENT_COLUMNS.map((column, at) => put(column, curve.coefficients[at] ?? 0, WIDTHS.coefficient));
    cells.NR_SEGMNTS = String(curve.coefficients.length);
    return terms.some(Number.isNaN)
      ? undefined
      : { code: 'CC', cells, curve: { ...curve, coefficients: terms }, rounded };
  }
  const points: Point[] = [];
  for (const { input, output } of curve.points) {
    const columns = PAIR_COLUMNS[points.length];
    if (Number(fitNumber(input, WIDTHS.dn)) === points.at(-1)?.input)
      rounded.push(`the pair at DN ${input} is left out`);
    else points.push({ input: put(columns?.dn, input, WIDTHS.dn), output: put(columns?.eu, output, WIDTHS.eu) });
  }
  cells.NR_SEGMNTS = String(points.length);
  const usable = points.length > 1 && !points.some(({ input, output }) => Number.isNaN(input + output));
  return usable ? { code: 'IT', cells, curve: { kind: 'spline', points }, rounded } : undefined;
}

function domainOf({ encoding, validRanges }: ScalarType, curve: PlainCurve): Domain {
  if (encoding?.kind === 'integer') {
    const { min, max } = integerRange(encoding);
    return { min: Number(min), max: Number(max), whole: true };
  }
  const valid = validRanges?.find(({ on, min, max, excluded }) => on === 'raw' && min && max && !excluded);
  const ends = curve.kind === 'spline' ? [curve.points[0]?.input, curve.points.at(-1)?.input] : [];
  const [min = ASSUMED_DOMAIN.min, max = ASSUMED_DOMAIN.max] = valid ? [valid.min?.value, valid.max?.value] : ends;
  return { min: Number(min), max: Number(max), whole: false };
}

/** The greatest error where the written curve has a value, and how many of the samples it leaves undefined. */
function compare(samples: readonly Point[], written: PlainCurve): { worst: number; gaps: number } {
  let [worst, gaps] = [0, 0];
  for (const { input, output } of samples) {
    const value = evaluateCurve(written, input);
    if (value === undefined) gaps++;
    else worst = Math.max(worst, Math.abs(value - output));
  }
  return { worst, gaps };
}

function forwardCurve({ toEng, toRaw }: Calibrator): PlainCurve | undefined {
  if (toEng) return isPlainCurve(toEng) ? toEng : undefined;
  const exact = isPlainCurve(toRaw) && (toRaw.kind === 'spline' || toRaw.coefficients.length <= 2);
  return exact ? invertCurve(toRaw, ASSUMED_DOMAIN)?.curve : undefined;
}

function fitsTable(curve: PlainCurve): boolean {
  if (curve.kind === 'polynomial') return curve.coefficients.length <= MAX_COEFFICIENTS;
  return curve.points.length <= MAX_PAIRS && curve.order !== 0 && !curve.extrapolate;
}

/** A calibrator as coefficients or pairs, whichever is nearer where neither is exact. */
export function writeCalibrator(
  calibrator: Calibrator,
  type: ScalarType,
  report: ItemReport,
): WrittenConversion | undefined {
  const curve = forwardCurve(calibrator);
  const exact = curve && fitsTable(curve) ? writeCurve(curve) : undefined;
  if (exact?.rounded.length === 0) return exact;
  const domain = curve && domainOf(type, curve);
  const samples = curve && domain ? sampleCurve(curve, domain) : [];
  const fitted = (): PlainCurve[] =>
    samples.length < 2
      ? []
      : [fitSegments(samples, MAX_PAIRS).curve, fitPolynomial(samples, MAX_COEFFICIENTS - 1).curve];
  const [best] = (exact ? [exact] : fitted().flatMap((one) => writeCurve(one) ?? []))
    .map((written) => ({ written, ...compare(samples, written.curve) }))
    .sort((a, b) => a.worst - b.worst);
  if (!best || !domain) {
    report.warn('tmddat-conversion-lost', 'its calibration fits neither table, so it is left as a DN');
    return undefined;
  }
  const { written, worst, gaps } = best;
  const outcome = `the engineering value is off by up to ${roughly(worst)} over DN ${domain.min} to ${domain.max}${gaps > 0 ? ', and is undefined near an end of the table' : ''}`;
  if (exact) report.warn('tmddat-number-rounded', `${written.rounded.join(', ')}: ${outcome}`);
  else {
    const form = written.code === 'CC' ? 'coefficients' : 'pairs';
    const unbounded = curve.kind === 'spline' && !curve.extrapolate && written.code === 'CC';
    const beyond = unbounded ? ', and now has a value beyond its points' : '';
    report.warn(
      'tmddat-approximated',
      `its calibration is fitted by ${written.cells.NR_SEGMNTS} ${form}: ${outcome}${beyond}`,
    );
  }
  return written;
}
