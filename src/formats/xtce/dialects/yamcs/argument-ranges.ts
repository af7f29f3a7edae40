import { invertCurve } from '../../../../adapt/curves/fit.js';
import type { ItemReport } from '../../../../adapt/item-report.js';
import { encodedRange, findFittingDomains, spanDomains } from '../../../../adapt/ranges.js';
import { resultOrFault } from '../../../../codec/faults.js';
import { Scope } from '../../../../codec/values/scope.js';
import { toRaw as findRaw } from '../../../../codec/values/to-raw.js';
import {
  closedInterval,
  compact,
  complement,
  findInputs,
  invertExactly,
  isPlainCurve,
  overlap,
  spanIntervals,
  unite,
  withInclusiveness,
  type Curve,
  type Interval,
  type NumberType,
  type ValidRange,
} from '../../../../model/index.js';
import { DIALECT_CODES } from '../dialect.js';
import { MAX_INTEGER_BITS, reportLack } from './capabilities.js';
import { Lack } from './conditions.js';
import { fitCurve, readsOthers } from './curves.js';
import { clamp, type Formula } from './formulas.js';

const LONG = { min: 1n - 2n ** 63n, max: 2n ** 63n - 1n };

/** The curve by which an argument is sent, if it has one. */
export function findCurveToRaw(type: NumberType, report: ItemReport): Curve | Lack | undefined {
  const { toRaw, toEng } = type.calibrator ?? {};
  if (!toRaw && !toEng) return undefined;
  if (readsOthers(toRaw)) return new Lack('a calibration that reads another value');
  if (toRaw && toRaw.kind !== 'opaque') return fitCurve(toRaw, false);
  if (!isPlainCurve(toEng)) return new Lack('a calibration that has no inverse');
  const exact = invertExactly(toEng);
  if (exact) return exact;
  const fitted = invertCurve(toEng, spanDomains(findFittingDomains(type, 'raw', toEng)));
  if (!fitted) return new Lack('a calibration that has no inverse');
  reportLack(report, 'a calibration backwards', 'send by a fitted inverse, which may be off by a count or more');
  return fitted.curve;
}

function listAllowed({ on, excluded, ...interval }: ValidRange): Interval[] {
  return excluded ? complement(interval) : [interval];
}

/** The numbers that round to one of some counts. A half rounds away from zero. */
function widenToHalves({ min, max }: Interval): Interval {
  return compact({
    min: min && { value: Number(min.value) - 0.5, inclusive: min.value > 0 },
    max: max && { value: Number(max.value) + 0.5, inclusive: max.value < 0 },
  });
}

/** The engineering values that the source sends. Undefined when a formula hides them. */
function listSendable(type: NumberType, curve: Curve | undefined, isWhole: boolean): Interval[] | undefined {
  if (curve && !isPlainCurve(curve)) return undefined;
  const isRounded = type.encoding?.kind === 'integer' && !isWhole;
  const carry = (raw: readonly Interval[]): Interval[] => {
    const unrounded = isRounded ? unite(raw, true).map(widenToHalves) : raw;
    return unrounded.flatMap((interval) => (curve ? findInputs(curve, interval) : interval));
  };
  const encoded = carry([closedInterval(encodedRange(type.encoding))]);
  const valid = type.validRanges?.flatMap((range) =>
    range.on === 'raw' ? carry(listAllowed(range)) : listAllowed(range),
  );
  return unite(overlap(valid ?? [{}], encoded), isWhole);
}

/**
 * Where a range ends between two raw values, the source sends the one inside it, and Yamcs would send the nearer.
 * This keeps a formula for the raw value to the ones inside.
 */
export function roundInward(value: Formula, source: NumberType, { validRanges }: NumberType): Formula {
  const range = source.validRanges && validRanges?.[0];
  const isSingle = source.encoding?.kind === 'float' && source.encoding.sizeInBits === 32;
  let clamped = value;
  for (const end of ['min', 'max'] as const) {
    const eng = withInclusiveness(range?.[end], end, true, false)?.value;
    const convert = (isCommanded: boolean): number => {
      const raw = Number(resultOrFault(() => findRaw(source, { eng }, new Scope(), isCommanded)));
      return isSingle ? Math.fround(raw) : raw;
    };
    const excess = eng === undefined ? 0 : convert(false) - convert(true);
    if (excess) clamped = clamp(clamped, excess > 0 ? 'max' : 'min', convert(true));
  }
  return clamped;
}

/** Yamcs reads an integer's range as signed 64-bit numbers, and refuses the least number of its type's size. */
function boundInteger(type: NumberType, { min, max }: Interval, report: ItemReport): NumberType {
  const low = min?.value ?? LONG.min;
  const high = max?.value ?? LONG.max;
  const sizeInBits = low > -(2 ** 31) && high < 2 ** (low < 0 ? 31 : 32) ? 32 : MAX_INTEGER_BITS;
  const host = { sizeInBits, signed: low < 0 };
  if (low < LONG.min) report.warn(DIALECT_CODES.range, `Yamcs will refuse the least value, ${low}`);
  if (high <= LONG.max) {
    return {
      ...type,
      host,
      validRanges: [{ on: 'eng', ...closedInterval({ min: low < LONG.min ? LONG.min : low, max: high }) }],
    };
  }
  if (low > 0 || high < 2n ** 64n - 1n)
    report.warn(DIALECT_CODES.range, 'Yamcs cannot hold a range that ends past 2^63, so it will take any 64 bits');
  return compact({ ...type, host, validRanges: undefined });
}

/** Yamcs wraps what does not fit, and has one valid range, on the engineering value. That range must do all the work. */
export function boundArgument(type: NumberType, curve: Curve | undefined, report: ItemReport): NumberType | Lack {
  const isWhole = type.kind === 'integer' && !curve && type.encoding?.kind === 'integer';
  const known = listSendable(type, curve, isWhole);
  const onEng = type.validRanges?.every(({ on }) => on === 'eng') ? type.validRanges.flatMap(listAllowed) : [{}];
  const intervals = known ?? unite(onEng, false);
  if (intervals.length === 0) return new Lack('an argument that has no valid value');
  if (!known) report.warn(DIALECT_CODES.range, 'Yamcs checks no raw value, so it will wrap one that does not fit');
  if (intervals.length > 1)
    report.warn(DIALECT_CODES.range, 'Yamcs has one valid range, so it will also send the values between these');
  const span = spanIntervals(intervals);
  if (isWhole) return boundInteger(type, span, report);
  const validRanges = (span.min ?? span.max) ? [compact({ on: 'eng' as const, ...span })] : undefined;
  return compact({ ...type, kind: 'float', host: { sizeInBits: 64 }, validRanges });
}
