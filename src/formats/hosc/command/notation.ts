import type { Numeric } from '../../../model/index.js';
import { fitProse, formatNumber } from '../delivery/index.js';
import { parseInput } from '../rules/field-data.js';
import { TABLES, UPLINK_TYPES } from '../tables/index.js';

const BITS_A_DIGIT = new Map([
  ['B', 1],
  ['O', 3],
  ['H', 4],
]);

/** The input type that needs no annotation. A constant is usually typed in hexadecimal. */
export function usualInputType(uplinkType: string, isConstant: boolean): string | undefined {
  if (uplinkType === 'IUNS') return isConstant ? 'H' : 'D';
  return UPLINK_TYPES.get(uplinkType)?.inputs[0];
}

function scientific(value: number): string {
  for (let digits = 17; ; digits--) {
    const [mantissa = '', exponent = ''] = Number(value.toPrecision(digits)).toExponential().split('e');
    const text = `${mantissa.includes('.') ? mantissa : `${mantissa}.0`}E${exponent.replace(/(?<=^.)(?=\d$)/, '0')}`;
    if (digits === 1 || parseInput(text, 'G') !== undefined) return text;
  }
}

/** A number in an input type of Table I-1, to as many digits as that allows. Undefined if it cannot be written. */
export function formatInput(value: Numeric, inputType: string, sizeInBits: number): string | undefined {
  const bits = BITS_A_DIGIT.get(inputType);
  const isWhole = typeof value === 'bigint' || Number.isInteger(value);
  const text = bits
    ? isWhole &&
      BigInt(value)
        .toString(2 ** bits)
        .toUpperCase()
        .padStart(Math.ceil(sizeInBits / bits), '0')
    : inputType === 'G'
      ? scientific(Number(value))
      : formatNumber(Number(value), TABLES.commandField.columns.RANGE_LOW);
  return text && parseInput(text, inputType) !== undefined ? text : undefined;
}

/** Whether the text could stand in the TECHNICAL_NAME column just as it is. */
export function isTechnicalName(text: string): boolean {
  return fitProse(text, TABLES.command.columns.TECHNICAL_NAME) === text;
}
