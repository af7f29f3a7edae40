import { polynomial, type PlainCurve, type Point } from '../../model/index.js';
import { childNamed, childrenNamed, type XmlElement } from '../../xml/tree.js';
import { fixedValue, parseCount, parseDouble, parseInteger } from './literals.js';
import type { XtceSide } from './rows.js';
import { isExponent, MAX_EXPONENT } from './tables/encodings.js';

export const TERMS_EACH_WAY = MAX_EXPONENT + 1;

export interface EncodingFacts {
  readonly element: XmlElement;
  readonly form: 'unsigned' | 'signed' | 'float' | 'UTF-8' | 'UTF-16' | 'binary';
  /** Undefined when it varies or is not a positive number. */
  readonly bits: number | undefined;
}

/** What several rules need to know of a type, read once. Whatever is malformed is absent: the tables report it. */
export interface TypeFacts {
  readonly kind: string;
  readonly side: XtceSide;
  readonly encoding?: EncodingFacts;
  readonly calibrator?: XmlElement;
  /** Encoded to engineering for telemetry, and engineering to encoded for a command. */
  readonly forward?: PlainCurve;
  readonly inverse?: PlainCurve;
  /** Labels are in lower case. */
  readonly states?: { readonly values: ReadonlySet<bigint | undefined>; readonly labels: ReadonlySet<string> };
}

function encodingFacts(element: XmlElement): EncodingFacts | undefined {
  const { encoding, sizeInBits } = element.attributes;
  const facts = (form: EncodingFacts['form'], bits = 0): EncodingFacts => ({
    element,
    form,
    bits: bits > 0 ? bits : undefined,
  });
  switch (element.name) {
    case 'IntegerDataEncoding':
      return facts((encoding ?? 'unsigned') === 'unsigned' ? 'unsigned' : 'signed', parseCount(sizeInBits ?? '8'));
    case 'FloatDataEncoding':
      return facts('float', parseCount(sizeInBits ?? '32'));
    case 'StringDataEncoding':
      return facts(encoding === 'UTF-16' ? 'UTF-16' : 'UTF-8', fixedValue(element, 'SizeInBits', 'Fixed'));
    case 'BinaryDataEncoding':
      return facts('binary', fixedValue(element, 'SizeInBits'));
    default:
      return undefined;
  }
}

function polynomialOf(terms: readonly XmlElement[]): PlainCurve | undefined {
  const coefficients: number[] = [];
  for (const { attributes } of terms) {
    const exponent = parseDouble(attributes.exponent) ?? NaN;
    const coefficient = parseDouble(attributes.coefficient);
    if (!isExponent(exponent) || coefficient === undefined || exponent in coefficients) return undefined;
    coefficients[exponent] = coefficient;
  }
  return polynomial(coefficients);
}

/** Order 1 is the forward direction and order 2 the inverse. */
export function splinePoints(spline: XmlElement, order: number): XmlElement[] {
  return childrenNamed(spline, 'SplinePoint').filter((point) => parseCount(point.attributes.order ?? '1') === order);
}

function splineOf(elements: readonly XmlElement[]): PlainCurve | undefined {
  const points: Point[] = [];
  for (const { attributes } of elements) {
    const input = parseDouble(attributes.raw);
    const output = parseDouble(attributes.calibrated);
    if (input === undefined || output === undefined) return undefined;
    points.push({ input, output });
  }
  return points.length < 2 ? undefined : { kind: 'spline', points: points.sort((a, b) => a.input - b.input) };
}

function curvesOf(calibrator: XmlElement | undefined): (PlainCurve | undefined)[] {
  const spline = childNamed(calibrator, 'SplineCalibrator');
  if (spline) return [1, 2].map((order) => splineOf(splinePoints(spline, order)));
  const terms = childrenNamed(childNamed(calibrator, 'PolynomialCalibrator'), 'Term');
  if (terms.length !== 2 * TERMS_EACH_WAY) return [];
  return [terms.slice(0, TERMS_EACH_WAY), terms.slice(TERMS_EACH_WAY)].map(polynomialOf);
}

export function enumerationsOf(type: XmlElement): XmlElement[] {
  return childrenNamed(childNamed(type, 'EnumerationList'), 'Enumeration');
}

function statesOf(type: XmlElement): TypeFacts['states'] {
  const all = enumerationsOf(type).map(({ attributes }) => attributes);
  return {
    values: new Set(all.map(({ value }) => parseInteger(value))),
    labels: new Set(all.map(({ label = '' }) => label.toLowerCase())),
  };
}

export function typeFacts(type: XmlElement, side: XtceSide): TypeFacts | undefined {
  const kind = /^(String|Enumerated|Integer|Binary|Float)(?:Parameter|Argument)Type$/.exec(type.name)?.[1];
  if (!kind) return undefined;
  const element = type.children.find(({ name }) => name.endsWith('DataEncoding'));
  const calibrator = childNamed(element, 'DefaultCalibrator');
  const [forward, inverse] = curvesOf(calibrator);
  const states = kind === 'Enumerated' ? statesOf(type) : undefined;
  return { kind, side, encoding: element && encodingFacts(element), calibrator, forward, inverse, states };
}
