// Numbers as `String` gives them, written straight into bytes. The runtime keeps each such string in a cache in its old
// generation, which for a stream of floats costs more than all the rest of decoding.

const MINUS = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;
/** Between these, every step below is exact. */
const LEAST_FRACTION = 1e-4;
const LIMIT = 2 ** 32;
const POWERS_OF_TEN = Float64Array.from({ length: 22 }, (_, power) => Number(`1e${power}`));
const SPLITTER = 2 ** 27 + 1;
const scratch = new DataView(new ArrayBuffer(8));

/** The most that `writeDecimal` writes. */
export const MAX_DECIMAL_BYTES = 24;

/** The last digits of a 32-bit number, from `start` to just before `end`. */
function writeDigits(bytes: Uint8Array, start: number, end: number, value: number): void {
  for (let at = end - 1, rest = value >>> 0; at >= start; at--) {
    const next = (rest / 10) >>> 0;
    bytes[at] = ZERO + rest - 10 * next;
    rest = next;
  }
}

function upperHalf(value: number): number {
  const scaled = SPLITTER * value;
  return scaled - (scaled - value);
}

/** What rounding took from `a * b`, by Dekker's method. */
function productError(a: number, b: number): number {
  const a1 = upperHalf(a);
  const b1 = upperHalf(b);
  return a1 * b1 - a * b + a1 * (b - b1) + (a - a1) * b1 + (a - a1) * (b - b1);
}

/** Half the distance to the next larger float. */
function halfStep(value: number): number {
  scratch.setFloat64(0, value);
  scratch.setInt32(0, (scratch.getInt32(0) & 0x7ff00000) - (53 << 20));
  scratch.setInt32(4, 0);
  return scratch.getFloat64(0);
}

/** The nearest multiple of `unit`, and in a tie the even one. */
function nearest(value: number, unit: number): number {
  const count = Math.floor(value / unit + 0.5);
  const gap = 2 * (count * unit - value);
  return unit * (gap > unit || (gap === unit && (count & 1) === 1) ? count - 1 : count);
}

/**
 * The fewest digits after the point that read back as `magnitude`. It is scaled to 17 digits, where whatever lies
 * within `reach` reads back alike. That is over 0.5 and under 12, so it takes in a whole number, and at most one hundred.
 */
function writeFraction(bytes: Uint8Array, start: number, magnitude: number, wholeDigits: number): number {
  let places = 17 - wholeDigits;
  while (magnitude * (POWERS_OF_TEN[places] as number) < 1e16) places++;
  const scale = POWERS_OF_TEN[places] as number;
  const reach = halfStep(magnitude) * scale;
  let high = Math.floor((magnitude * scale) / 1e9);
  let low = (magnitude * scale - high * 1e9) | 0;
  const tail = (low % 100) + productError(magnitude, scale);
  let rounded = nearest(tail, 100);
  if (Math.abs(rounded - tail) > reach) rounded = nearest(tail, 10);
  if (Math.abs(rounded - tail) > reach) rounded = nearest(tail, 1);
  low += rounded - (low % 100);
  const carry = low < 0 ? -1 : low < 1e9 ? 0 : 1;
  high += carry;
  low -= carry * 1e9;

  let end = start + places;
  writeDigits(bytes, start, end - 9, high);
  writeDigits(bytes, Math.max(start, end - 9), end, low);
  while (bytes[end - 1] === ZERO) end--;
  return end;
}

/** Returns the end of what it wrote, or `start` for a number that is too large, too small or not finite. */
export function writeDecimal(bytes: Uint8Array, start: number, value: number): number {
  const magnitude = Math.abs(value);
  if (!(magnitude < LIMIT && (magnitude >= LEAST_FRACTION || magnitude === 0))) return start;
  let at = start;
  if (value < 0) bytes[at++] = MINUS;
  const whole = magnitude >>> 0;
  let digits = 1;
  while (whole >= (POWERS_OF_TEN[digits] as number)) digits++;
  writeDigits(bytes, at, (at += digits), whole);
  if (whole === magnitude) return at;
  bytes[at] = POINT;
  return writeFraction(bytes, at + 1, magnitude, digits);
}
