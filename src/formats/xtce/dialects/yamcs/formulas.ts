import { through } from '../../../../layout/index.js';
import {
  isPlainCurve,
  type BitRun,
  type Curve,
  type FloatEncoding,
  type IntegerEncoding,
  type IntervalEnd,
  type MathOperation,
  type MathStep,
  type Spline,
} from '../../../../model/index.js';
import { OPERATORS } from './capabilities.js';

// Formulas that do for Yamcs what its decoders and encoders cannot. It has no comparisons, so flags are bits.

export type Formula = readonly MathStep[];

export const INPUT: Formula = [{ kind: 'input' }];

/** A formula repeats its input for each point, and Yamcs compiles it to one Java method. */
const MAX_FORMULA_POINTS = 32;

function asFormula(term: Formula | number): Formula {
  return typeof term === 'number' ? [{ kind: 'constant', value: term }] : term;
}

export function operate(left: Formula | number, operator: string, right: Formula | number): Formula {
  return [...asFormula(left), ...asFormula(right), { kind: 'operator', operator }];
}

export function multiply(term: Formula, factor: number): Formula {
  return factor === 1 ? term : operate(term, '*', factor);
}

export function sum(terms: readonly Formula[]): Formula {
  return terms.length > 0 ? terms.reduce((total, term) => operate(total, '+', term)) : asFormula(0);
}

const takeAbsolute = (term: Formula): Formula => [...term, { kind: 'operator', operator: 'abs' }];

export function asOperation(steps: Formula): MathOperation {
  return { kind: 'math', steps };
}

/** An unsigned number that holds some of a field's bits. */
export interface BitSource extends BitRun {
  readonly value: Formula;
}

/** Gives the unsigned value of some of a value's bits, counted from its most significant. */
export type BitFormulaReader = (offset: number, sizeInBits: number) => Formula;

function cut({ value, offset, sizeInBits }: BitSource, from: number, to: number): Formula {
  const below = offset + sizeInBits - to;
  const shifted = below > 0 ? operate(value, '>>', below) : value;
  return from > offset ? operate(shifted, '&', 2 ** (to - from) - 1) : shifted;
}

/** Reads a value that lies in `runs` of a field, from numbers that cover those. */
export function createBitReader(runs: readonly BitRun[], sources: readonly BitSource[]): BitFormulaReader {
  return (offset, sizeInBits) => {
    const terms: Formula[] = [];
    let left = sizeInBits;
    for (const run of through([{ offset, sizeInBits }], runs)) {
      left -= run.sizeInBits;
      const end = run.offset + run.sizeInBits;
      for (const source of sources) {
        const from = Math.max(run.offset, source.offset);
        const to = Math.min(end, source.offset + source.sizeInBits);
        if (from < to) terms.push(multiply(cut(source, from, to), 2 ** (left + end - to)));
      }
    }
    return sum(terms);
  };
}

function listDigits({ form, sizeInBits }: IntegerEncoding): { place: number; below: number; width: number }[] {
  const step = form === 'bcd' ? 8 : 4;
  return Array.from({ length: Math.ceil(sizeInBits / step) }, (_, digit) => {
    const below = digit * step;
    return { place: 10 ** digit, below, width: Math.min(4, sizeInBits - below) };
  });
}

const toSign = (flag: Formula): Formula => operate(1, '-', multiply(flag, 2));

function decodeInteger(encoding: IntegerEncoding, read: BitFormulaReader): Formula {
  const { form, sizeInBits } = encoding;
  if (form === 'unsigned') return read(0, sizeInBits);
  if (form === 'bcd' || form === 'packedBcd') {
    const digits = listDigits(encoding);
    return sum(digits.map(({ place, below, width }) => multiply(read(sizeInBits - below - width, width), place)));
  }
  const rest = read(1, sizeInBits - 1);
  if (form === 'signMagnitude') return operate(toSign(read(0, 1)), '*', rest);
  const weight = 2 ** (sizeInBits - 1) - (form === 'onesComplement' ? 1 : 0);
  return operate(rest, '-', multiply(read(0, 1), weight));
}

/** 1 when an unsigned number of this many bits is not zero, else 0. */
function flagNonZero(value: Formula, sizeInBits: number): Formula {
  return operate(operate(value, '+', 2 ** sizeInBits - 1), '>>', sizeInBits);
}

/** The value, or NaN where the flag is 1: the square root of -1. */
function spoil(value: Formula, flag: Formula): Formula {
  return operate(value, '*', operate(-1, '^', multiply(flag, 0.5)));
}

function scale(fraction: Formula, exponent: Formula, bias: number): Formula {
  return operate(fraction, '*', operate(2, '^', operate(exponent, '-', bias)));
}

function decodeIeee(sizeInBits: number, read: BitFormulaReader): Formula {
  const exponentBits = { 16: 5, 32: 8 }[sizeInBits] ?? 11;
  const fractionBits = sizeInBits - 1 - exponentBits;
  const exponent = read(1, exponentBits);
  const fraction = read(1 + exponentBits, fractionBits);
  const isNormal = flagNonZero(exponent, exponentBits);
  const isSpecial = operate(operate(exponent, '+', 1), '>>', exponentBits);
  const significand = operate(fraction, '+', multiply(isNormal, 2 ** fractionBits));
  const magnitude = scale(significand, operate(exponent, '-', isNormal), 2 ** (exponentBits - 1) - 2 + fractionBits);
  const finite = operate(toSign(read(0, 1)), '*', magnitude);
  const infinite = operate(finite, '/', operate(1, '-', isSpecial));
  return spoil(infinite, operate(isSpecial, '*', flagNonZero(fraction, fractionBits)));
}

function decodeVax(sizeInBits: number, readSent: BitFormulaReader): Formula {
  const bytes = Array.from({ length: sizeInBits / 8 }, (_, at) => 8 * (at ^ 1));
  const sources = bytes.map((offset) => ({ offset, sizeInBits: 8, value: readSent(offset, 8) }));
  const read = createBitReader(sources, sources);
  const isNumber = flagNonZero(read(1, 8), 8);
  const significand = operate(read(9, sizeInBits - 9), '+', 2 ** (sizeInBits - 9));
  const signed = operate(toSign(read(0, 1)), '*', scale(significand, read(1, 8), 120 + sizeInBits));
  // A negative zero is the reserved operand.
  return spoil(operate(signed, '*', isNumber), operate(read(0, 1), '*', operate(1, '-', isNumber)));
}

function decodeFloat({ form, sizeInBits }: FloatEncoding, read: BitFormulaReader): Formula {
  if (form === 'ieee754') return decodeIeee(sizeInBits, read);
  if (form === 'vax') return decodeVax(sizeInBits, read);
  if (form === 'ibm') {
    const magnitude = scale(read(8, sizeInBits - 8), multiply(read(1, 7), 4), 248 + sizeInBits);
    return operate(toSign(read(0, 1)), '*', magnitude);
  }
  const extra = sizeInBits - 32;
  const high = operate(read(1, 23), '-', multiply(read(0, 1), 2 ** 23));
  const fraction = extra > 0 ? operate(multiply(high, 2 ** extra), '+', read(32, extra)) : high;
  return scale(fraction, operate(read(25, 7), '-', multiply(read(24, 1), 128)), 23 + extra);
}

/** The number that some bits stand for. */
export function decodeNumber(encoding: IntegerEncoding | FloatEncoding, read: BitFormulaReader): Formula {
  return encoding.kind === 'integer' ? decodeInteger(encoding, read) : decodeFloat(encoding, read);
}

/** Arithmetic can leave a value just short of the half that it stands for. */
const PAST_HALF = 1 + 2 ** -49;
/** In a wider count, so small a part of it would itself come near a half. */
const MAX_NUDGED_BITS = 40;

/** Yamcs rounds a half upwards. With this it rounds away from zero, as the source does. */
export function nudgeFromZero(value: Formula, { sizeInBits }: IntegerEncoding): Formula {
  return sizeInBits > MAX_NUDGED_BITS ? value : multiply(value, PAST_HALF);
}

/** The value, but no further than a limit. Short of the limit, it is not even rounded. */
export function clamp(value: Formula, end: IntervalEnd, limit: number): Formula {
  const beyond = end === 'max' ? operate(value, '-', limit) : operate(limit, '-', value);
  return operate(value, '+', multiply(operate(beyond, '+', takeAbsolute(beyond)), end === 'max' ? -0.5 : 0.5));
}

function encodeInteger(encoding: IntegerEncoding, value: Formula): Formula {
  const { form, sizeInBits } = encoding;
  const magnitude = operate(operate(takeAbsolute(nudgeFromZero(value, encoding)), '+', 0.5), '>>', 0);
  if (form === 'unsigned') return magnitude;
  if (form === 'bcd' || form === 'packedBcd') {
    const findDigit = (place: number): Formula => operate(operate(operate(magnitude, '/', place), '>>', 0), '%', 10);
    return sum(listDigits(encoding).map(({ place, below }) => multiply(findDigit(place), 2 ** below)));
  }
  const isNegative = operate(operate(multiply(nudgeFromZero(value, encoding), 2), '>>', 63), '&', 1);
  if (form === 'signMagnitude') return operate(magnitude, '+', multiply(isNegative, 2 ** (sizeInBits - 1)));
  const modulus = 2 ** sizeInBits - (form === 'onesComplement' ? 1 : 0);
  return operate(operate(toSign(isNegative), '*', magnitude), '+', multiply(isNegative, modulus));
}

/** The unsigned span that sends a value, to the nearest count, with its bits in `runs` of that span. */
export function encodeSpan(encoding: IntegerEncoding, value: Formula, runs: readonly BitRun[], span: number): Formula {
  const bits = { value: encodeInteger(encoding, value), offset: 0, sizeInBits: encoding.sizeInBits };
  let passed = 0;
  const terms = runs.map(({ offset, sizeInBits }) => {
    passed += sizeInBits;
    return multiply(cut(bits, passed - sizeInBits, passed), 2 ** (span - offset - sizeInBits));
  });
  return sum(terms);
}

/** Line segments as a line, plus a change of slope from each inner point on. */
function applySegments({ points }: Spline, input: Formula): Formula {
  const terms = [asFormula(points[0]?.output ?? 0)];
  let slope = 0;
  for (const [at, from] of points.slice(0, -1).entries()) {
    const to = points[at + 1] ?? from;
    const next = (to.output - from.output) / (to.input - from.input);
    const run = operate(input, '-', from.input);
    terms.push(at === 0 ? multiply(run, next) : multiply(operate(run, '+', takeAbsolute(run)), (next - slope) / 2));
    slope = next;
  }
  return sum(terms);
}

/** Whether Yamcs has every operator of a formula. */
export function hasOperators({ steps }: MathOperation): boolean {
  return steps.every((step) => step.kind !== 'operator' || OPERATORS.has(step.operator));
}

/** A curve of a formula's result. Undefined when no formula of Yamcs's gives that curve. */
export function applyCurve(curve: Curve | undefined, input: Formula): Formula | undefined {
  if (!curve) return input;
  if (curve.kind === 'math') {
    // Bit operators give Java a long, and two of those would be divided as integers.
    const real = input === INPUT ? input : operate(input, '*', 1);
    return hasOperators(curve) ? curve.steps.flatMap((step) => (step.kind === 'input' ? real : step)) : undefined;
  }
  if (curve.kind === 'polynomial') {
    const terms = curve.coefficients.map(asFormula);
    return terms.reduceRight((higher, term) => operate(operate(higher, '*', input), '+', term));
  }
  if (!isPlainCurve(curve) || curve.order === 0 || curve.points.length > MAX_FORMULA_POINTS) return undefined;
  const steps = applySegments(curve, input);
  return steps.every((step) => step.kind !== 'constant' || Number.isFinite(step.value)) ? steps : undefined;
}
