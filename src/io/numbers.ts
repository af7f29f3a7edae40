/** A decimal numeral, with or without a point and an exponent. */
export const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** The value of a decimal numeral. Undefined for any other text, and for a number too large to hold. */
export function parseDecimal(text: string): number | undefined {
  return DECIMAL.test(text) && Number.isFinite(Number(text)) ? Number(text) : undefined;
}

/** For a format in which -0.0 means the same as 0. */
export function withoutNegativeZero(value: number | undefined): number | undefined {
  return value === 0 ? 0 : value;
}

/** `plain` is 0.015 or .015; `scientific` is 1.5E-2; `tight` is 1.5E-2, 15E-3 or .15E-1, with no plus sign. */
export type NumberStyle = 'plain' | 'scientific' | 'tight';

/** The ways to write a number's magnitude in each style, the most usual first. */
function spell(value: number): Record<NumberStyle, string[]> {
  const [mantissa = '', power = ''] = Math.abs(value).toExponential().split('e');
  const digits = mantissa.replace('.', '');
  const exponent = Number(power);
  const pointAfter = (count: number): string =>
    count >= digits.length ? digits.padEnd(count, '0') : `${digits.slice(0, count)}.${digits.slice(count)}`;
  const fraction = exponent < 0 && `.${'0'.repeat(-exponent - 1)}${digits}`;
  return {
    plain: fraction ? [`0${fraction}`, fraction] : [pointAfter(exponent + 1)],
    scientific: [`${mantissa}E${power}`],
    tight: [1, digits.length, 0].map((count) => `${pointAfter(count)}E${exponent + 1 - count}`),
  };
}

/** The nearest number that `width` characters can hold, in the first style that fits. Undefined if none is near. */
export function fitDecimal(value: number, width: number, styles: readonly NumberStyle[]): string | undefined {
  if (!Number.isFinite(value)) return undefined;
  const shortest = String(value);
  if (styles[0] === 'plain' && shortest.length <= width && !shortest.includes('e')) return shortest;
  const sign = value < 0 ? '-' : '';
  for (let digitCount = width; digitCount > 0; digitCount--) {
    const rounded = Number(value.toPrecision(digitCount));
    if (!Number.isFinite(rounded)) continue;
    const spellings = spell(rounded);
    const fitting = styles.flatMap((style) => spellings[style]).find((text) => sign.length + text.length <= width);
    if (fitting) return sign + fitting;
  }
  return undefined;
}
