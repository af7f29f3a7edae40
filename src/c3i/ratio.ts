import type { Numeric } from '../model/value.js';

/** An exact fraction. The denominator is positive. */
export interface Ratio {
  readonly n: bigint;
  readonly d: bigint;
}

export function ratio(n: Numeric, d: Numeric = 1n): Ratio {
  const sign = d < 0 ? -1n : 1n;
  const top = sign * BigInt(n);
  const bottom = sign * BigInt(d);
  let divisor = bottom;
  let rest = top < 0n ? -top : top;
  while (rest) [divisor, rest] = [rest, divisor % rest];
  return { n: top / divisor, d: bottom / divisor };
}

export const plus = (a: Ratio, b: Ratio): Ratio => ratio(a.n * b.d + b.n * a.d, a.d * b.d);
export const minus = (a: Ratio, b: Ratio): Ratio => ratio(a.n * b.d - b.n * a.d, a.d * b.d);
export const times = (a: Ratio, b: Ratio): Ratio => ratio(a.n * b.n, a.d * b.d);
export const over = (a: Ratio, b: Ratio): Ratio => ratio(a.n * b.d, a.d * b.n);

export function floor({ n, d }: Ratio): bigint {
  return n >= 0n ? n / d : -((d - 1n - n) / d);
}

/** Halves go away from zero. */
export function nearest({ n, d }: Ratio): bigint {
  return (2n * n + (n < 0n ? -d : d)) / (2n * d);
}

/** The value of a decimal numeral such as `-1.5e-3`. A double counts as its shortest numeral. */
export function decimal(numeral: string | Numeric): Ratio {
  const [mantissa = '', exponent = '0'] = String(numeral).split('e');
  const [whole = '', fraction = ''] = mantissa.split('.');
  const shift = Number(exponent) - fraction.length;
  const digits = BigInt(whole + fraction);
  const power = 10n ** BigInt(Math.abs(shift));
  return shift < 0 ? ratio(digits, power) : ratio(digits * power);
}

/** The fraction that a double in a database stands for: 1/60 and 2^-32 have no short numeral. */
export function intended(value: number): Ratio {
  const parts = Math.round(1 / value);
  const exact = Number.isSafeInteger(parts) || (Number.isFinite(parts) && 2 ** Math.round(Math.log2(parts)) === parts);
  return exact && 1 / parts === value ? ratio(1, parts) : decimal(value);
}

export function toNumber({ n, d }: Ratio): number {
  const places = String(d).length + 40;
  return Number(`${(n * 10n ** BigInt(places)) / d}e-${places}`);
}

/**
 * Prepares to write `rest / d` as the end of a numeral, such as `.25`. It is exact when the decimal ends,
 * and otherwise has enough digits to tell every `rest` apart.
 */
export function fractionWriter(d: bigint): (rest: bigint) => string {
  let places = 0;
  let odd = d;
  for (; odd % 2n === 0n || odd % 5n === 0n; places++) odd /= odd % 10n === 0n ? 10n : odd % 2n === 0n ? 2n : 5n;
  if (odd > 1n) places += String(odd).length + 2;
  const power = 10n ** BigInt(places);
  return (rest) => {
    if (rest === 0n) return '';
    const digits = String((rest * power) / d).padStart(places, '0');
    let end = places;
    while (digits[end - 1] === '0') end--;
    return `.${digits.slice(0, end)}`;
  };
}
