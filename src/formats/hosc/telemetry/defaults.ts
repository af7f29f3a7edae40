import { evaluatePolynomial, integerRange, type Condition, type Encoding } from '../../../model/index.js';
import type { Row } from '../delivery/index.js';
import { compareWith } from '../shared/comparisons.js';

/* What the writer puts in a required column that the model says nothing of, and so what the reader need not note. */

export const DEFAULT_OWNER = 'UNASSIGNED';
export const MONITORING = { TOLER: 0, EM_ALL_SAMP_FLAG: 'N' };
export const BLOCK_BITS = 4800;
export const PRIMARY_HEADER_OCTETS = 6;
/** The greatest magnitude that a floating point column holds with its sign. */
export const MAX_FLOAT_CELL = 999_999_999_999_999;

const MAX_RAW_COUNT = 2 ** 31 - 1;

export type RawCounts = Pick<Row<'measurement'>, 'LOW_RAW_COUNT' | 'HIGH_RAW_COUNT'>;

export function clamp(value: number, limit: number): number {
  return Math.max(-limit, Math.min(limit, value));
}

/** The whole range of an integer, as far as the columns reach. */
export function rawCounts(encoding: Encoding | undefined, dataType: string | undefined): RawCounts {
  if (encoding?.kind !== 'integer' || dataType === 'IUND')
    return { LOW_RAW_COUNT: undefined, HIGH_RAW_COUNT: undefined };
  const { min, max } = integerRange(encoding);
  const LOW_RAW_COUNT = Math.max(Number(min), -MAX_RAW_COUNT - 1);
  return { LOW_RAW_COUNT, HIGH_RAW_COUNT: Math.max(LOW_RAW_COUNT + 1, Math.min(Number(max), MAX_RAW_COUNT)) };
}

/** A polynomial's values at the ends of the raw range, the lesser first. */
export function engineeringEnds(
  coefficients: readonly number[],
  { LOW_RAW_COUNT = 0, HIGH_RAW_COUNT = 1 }: RawCounts,
): { ENG_UNIT_LOW: number; ENG_UNIT_HIGH: number } {
  const at = (raw: number): number =>
    Number(Number(clamp(evaluatePolynomial(coefficients, raw) || 0, 1e14).toFixed(12)).toPrecision(12));
  const ends = [at(LOW_RAW_COUNT), at(HIGH_RAW_COUNT)];
  const [low, high] = [Math.min(...ends), Math.max(...ends)];
  return { ENG_UNIT_LOW: low, ENG_UNIT_HIGH: high > low ? high : Math.floor(low) + 1 };
}

/** Holds for every sample of a measurement, in terms that standard XTCE has. */
export function whenSampled(name: string): Condition {
  return { kind: 'any', conditions: compareWith({ name, on: 'raw' }, { '>=': 0, '<': 0 }) };
}

/** The composition that the writer gives to `count` samples of `size` bits, `stride` apart, in one entry. */
export function compositionOf(size: number, stride: number, wordBits: number, dependent: boolean): 'BG' | 'T' | 'NG' {
  if (stride === size) return 'BG';
  return stride % wordBits === 0 && !dependent ? 'T' : 'NG';
}

/** Where an octet of a GSE packet is sent when each pair after the primary header is swapped. Its own inverse. */
export function swappedOctet(octet: number, length: number): number {
  return octet < PRIMARY_HEADER_OCTETS || (octet ^ 1) >= length ? octet : octet ^ 1;
}
