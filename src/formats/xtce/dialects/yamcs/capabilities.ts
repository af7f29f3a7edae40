import type { ItemReport } from '../../../../adapt/item-report.js';
import type { LimitCapabilities } from '../../../../adapt/limits/capabilities.js';
import type { Charset, FloatEncoding, IntegerEncoding } from '../../../../model/index.js';
import { DIALECT_CODES } from '../dialect.js';

// What Yamcs 5.13 runs. Everything else is restated in these terms, or named in a warning.

export const MAX_INTEGER_BITS = 64;

/** Yamcs works a formula in doubles, which hold this many bits exactly. */
export const MAX_FORMULA_BITS = 53;

/** The defaults of its settings `maxTcSize` and `maxArraySize`. */
export const MAX_COMMAND_BYTES = 4096;
export const MAX_ARRAY_ELEMENTS = 10_000;

/** Yamcs takes `asinh` and `atanh` too, but computes them wrongly. */
export const OPERATORS: ReadonlySet<string> = new Set(
  `+ - * / % ^ y^x ln log e^x 1/x x! abs swap drop dup over << >> | &
   sin cos tan asin acos atan sinh cosh tanh acosh`.split(/\s+/),
);

export const SCRIPT_LANGUAGES = /^(JavaScript|python|[jJ]ava|[jJ]ava-expression)$/;

/** Its terminators are one byte, so only these character sets can have one. */
export const NARROW_CHARSETS: ReadonlySet<Charset> = new Set(['utf-8', 'ascii', 'latin1', 'windows-1252', 'ebcdic']);

/** The most bits in each form of number that it decodes, and that it encodes. */
const WIDEST = {
  receive: { unsigned: 64, twosComplement: 64, onesComplement: 64, signMagnitude: 32, ieee754: 64, milStd1750a: 32 },
  send: { unsigned: 64, twosComplement: 64, ieee754: 64, milStd1750a: 32 },
} as const;

export function runsForm(encoding: IntegerEncoding | FloatEncoding, direction: keyof typeof WIDEST): boolean {
  const widest: Partial<Record<string, number>> = WIDEST[direction];
  const isHalfFloat = encoding.kind === 'float' && encoding.sizeInBits < 32;
  return !isHalfFloat && encoding.sizeInBits <= (widest[encoding.form] ?? 0);
}

/** Bands, conditions and several ranges at a level all become contexts, so its limits count as taking any. */
export const YAMCS_LIMITS: LimitCapabilities = {
  name: 'Yamcs',
  levels: {},
  onLimit: 'either',
  precision: 'double',
  ranges: 'any',
  states: 'labels',
  conditions: true,
  contexts: true,
  change: 'any',
  triggerCounts: [1, Infinity],
  clearCounts: [1, Infinity],
  codes: { lost: DIALECT_CODES.differs, changed: DIALECT_CODES.differs },
  afterLoss: '; Yamcs will not raise that alarm',
};

/** Warns of something that has no equivalent. `effect` completes "so it will". */
export function reportLack(report: ItemReport, what: string, effect: string): undefined {
  return report.warn(DIALECT_CODES.differs, `Yamcs cannot run ${what}, so it will ${effect}`);
}
