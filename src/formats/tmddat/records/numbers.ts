/** A decimal number, with any exponent. Undefined for anything else. */
export function parseDecimal(text: string): number | undefined {
  if (!/^[+-]?(\d+\.?\d*|\.\d+)([ED][+-]?\d+)?$/i.test(text)) return undefined;
  const value = Number(text.replace(/d/i, 'e'));
  return Number.isFinite(value) ? value + 0 : undefined;
}

/** Ways to write a number with this many significant digits, the plainest first. */
function spellings(value: number, digitCount: number, scientific: boolean): string[] {
  const [mantissa = '', power = ''] = Math.abs(value)
    .toExponential(digitCount - 1)
    .split('e');
  const digits = mantissa.replace('.', '').replace(/(?<=.)0+$/, '');
  const exponent = Number(power);
  const pointAfter = (count: number): string =>
    count >= digits.length ? digits.padEnd(count, '0') : `${digits.slice(0, count)}.${digits.slice(count)}`;
  const fraction = exponent < 0 ? `.${'0'.repeat(-exponent - 1)}${digits}` : undefined;
  const plain = fraction ? [`0${fraction}`, fraction] : [pointAfter(exponent + 1)];
  const signed = `${pointAfter(1)}E${exponent < 0 ? '' : '+'}${exponent}`;
  const tight = [1, digits.length, 0].map((count) => `${pointAfter(count)}E${exponent + 1 - count}`);
  const all = scientific ? [signed, ...plain, ...tight] : [...plain, signed, ...tight];
  return all.map((spelling) => (value < 0 ? `-${spelling}` : spelling));
}

/** The nearest number that a column can hold. Undefined when it holds nothing near. */
export function fitNumber(value: number, width: number, scientific = false): string | undefined {
  if (!Number.isFinite(value)) return undefined;
  const shortest = String(value);
  if (!scientific && shortest.length <= width && !shortest.includes('e')) return shortest;
  for (let digitCount = width; digitCount > 0; digitCount--) {
    const fitting = spellings(value, digitCount, scientific).find(
      (spelling) => spelling.length <= width && Number.isFinite(Number(spelling)),
    );
    if (fitting) return fitting;
  }
  return undefined;
}
