import { fitDecimal, parseDecimal, withoutNegativeZero } from '../../../io/numbers.js';

/** A decimal number, whose exponent may be FORTRAN's D. Undefined for anything else. */
export function parseNumber(text: string): number | undefined {
  return withoutNegativeZero(parseDecimal(text.replace(/d/i, 'e')));
}

/** The nearest number that a column can hold. Undefined when it holds nothing near. */
export function fitNumber(value: number, width: number, scientific = false): string | undefined {
  return fitDecimal(value, width, scientific ? ['scientific', 'plain', 'tight'] : ['plain', 'scientific', 'tight']);
}
