import { evaluateCurve, integerRange, type Numeric } from '../../model/index.js';
import type { XmlElement } from '../../xml/tree.js';
import { label, quote, type FindingLog } from './findings.js';
import { hexDigits, parseDouble, parseInteger, parseNumber } from './literals.js';
import type { EncodingFacts, TypeFacts } from './type-facts.js';

const MAX_INTEGER_BITS = 64;

/** Completes a sentence about a value, or is undefined when the value is good. */
type Problem = string | undefined;

/** Undefined for anything but an integer of a size that the profile allows. */
export function findEncodedRange(encoding: EncodingFacts | undefined): { min: Numeric; max: Numeric } | undefined {
  if (!encoding?.bits || encoding.bits > MAX_INTEGER_BITS) return undefined;
  if (encoding.form !== 'signed' && encoding.form !== 'unsigned') return undefined;
  const form = encoding.form === 'signed' ? 'twosComplement' : 'unsigned';
  return integerRange({ kind: 'integer', form, sizeInBits: encoding.bits });
}

/** Whether a number, rounded to the nearest count, has an encoded form. */
export function numberProblem(encoding: EncodingFacts | undefined, value: number | bigint): Problem {
  if (encoding?.form === 'float') {
    const stored = encoding.bits === 32 ? Math.fround(Number(value)) : Number(value);
    return Number.isFinite(stored) ? undefined : `does not fit a ${encoding.bits}-bit float`;
  }
  const range = findEncodedRange(encoding);
  const count = typeof value === 'bigint' ? value : Math.sign(value) * Math.round(Math.abs(value));
  if (!range || (count >= range.min && count <= range.max)) return undefined;
  return `is outside the encoding's range of ${range.min} to ${range.max}`;
}

export function significantBits(hex: string): number {
  return BigInt(`0x${hex}`).toString(2).length;
}

function binaryProblem(text: string, bits: number): Problem {
  if (/^0b[01]+$/i.test(text) && text.length - 2 <= bits) return undefined;
  const digits = hexDigits(text);
  if (digits === undefined) return 'is neither hexadecimal nor binary';
  return significantBits(digits) > bits ? `does not fit in ${bits} bits` : undefined;
}

/** Judges an encoded value. Without `sized`, only its form matters. */
export function encodedProblem({ encoding }: TypeFacts, text: string, sized = true): Problem {
  if (!encoding) return undefined;
  const { form } = encoding;
  const bits = sized ? (encoding.bits ?? Infinity) : Infinity;
  if (form === 'binary') return binaryProblem(text, bits);
  if (form === 'UTF-8' || form === 'UTF-16') {
    const needed = form === 'UTF-8' ? 8 * Buffer.byteLength(text) : 16 * text.length;
    return needed > bits ? `takes ${needed} bits, and the encoding has ${bits}` : undefined;
  }
  if (form === 'float' && /^(-?INF|NaN)$/.test(text)) return undefined;
  const value = form === 'float' ? parseDouble(text) : parseNumber(text);
  if (value === undefined) return 'is not a number';
  if (form !== 'float' && !Number.isInteger(Number(value))) return 'is not a whole number';
  return sized ? numberProblem(encoding, value) : undefined;
}

/** Judges a value in engineering units. A command's must also survive its calibrator. */
export function engineeringProblem(facts: TypeFacts, text: string, sized = true): Problem {
  if (facts.states) return facts.states.labels.has(text.toLowerCase()) ? undefined : "is not one of the type's labels";
  if (!facts.calibrator) return encodedProblem(facts, text, sized);
  const value = parseDouble(text);
  if (value === undefined) return 'is not a number';
  if (facts.side === 'telemetry' || !facts.forward || !sized) return undefined;
  const encoded = evaluateCurve(facts.forward, value);
  if (encoded === undefined) return "lies outside the calibrator's points";
  const problem = numberProblem(facts.encoding, encoded);
  return problem && `calibrates to ${encoded}, which ${problem}`;
}

export function stateValueProblem({ states }: TypeFacts, text: string): Problem {
  const value = parseInteger(text);
  return value !== undefined && states?.values.has(value) ? undefined : "is not one of the type's enumerated values";
}

/** A telemetry enumeration starts from a value, and a command's from a label (I2.1.3.1). */
export function initialValueProblem(facts: TypeFacts, text: string): Problem {
  return facts.states && facts.side === 'telemetry' ? stateValueProblem(facts, text) : engineeringProblem(facts, text);
}

/** Reports an attribute, where it is present, whose value does not suit a type. */
export function checkValue(
  element: XmlElement,
  attribute: string,
  judge: (text: string) => Problem,
  rule: string,
  findings: FindingLog,
): void {
  const text = element.attributes[attribute];
  const problem = text === undefined ? undefined : judge(text);
  if (problem === undefined) return;
  const message = `${attribute} ${quote(text ?? '')} of ${label(element)} ${problem}`;
  findings.error('profile-value-fit', element, message, rule);
}
