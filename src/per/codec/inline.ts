import { isOneRange } from '../constraints.js';
import type { Asn1Type, Asn1Value, IntegerType } from '../types.js';
import { asKey } from '../values.js';
import { namesInOrder } from './choices.js';
import { widthOf } from './coder.js';
import { fixedLengthOf } from './lengths.js';

/** Up to 32 bits on the wire, and the source that gives them. */
export interface InlineBits {
  readonly width: number;
  readonly source: string;
}

/** How generated code handles a short type of fixed size. In the source, `x` is a value and `u` a spare number. */
export interface Inline {
  /** Whether `x` is a permitted value in its usual form. It runs before the pieces. */
  readonly accepts: string;
  readonly pieces: readonly InlineBits[];
  /** Statements that set `x` from the pieces as read, or else `break inPlace`. */
  readonly decode: (pieces: readonly string[]) => string;
  readonly values?: readonly Asn1Value[];
}

/** Sums and differences of bounds this small are exact. */
const MAX_BOUND = 2n ** 51n;
/** Enough for a float. Longer strings would make more source than they save in time. */
const MAX_OCTETS = 8;

function atMost(span: number | bigint): string {
  return Number(span) === 2 ** widthOf(span) - 1 ? '' : `if (u > ${span}) break inPlace;`;
}

function inlineInteger({ range: { min, max } }: IntegerType): Inline | undefined {
  if (min === undefined || max === undefined || min === max || min < -MAX_BOUND || max > MAX_BOUND) return undefined;
  const width = widthOf(max - min);
  const low = { width: Math.min(width, 32), source: `x - (${min})` };
  const whole = min >= -(2 ** 31) && max < 2 ** 31 ? '(x | 0)' : 'Math.floor(x)';
  return {
    accepts: `typeof x === 'number' && ${whole} === x && x >= ${min} && x <= ${max}`,
    pieces: width > 32 ? [{ width: width - 32, source: `(${low.source}) / ${2 ** 32}` }, low] : [low],
    decode: (pieces) => `u = ${pieces.join(` * ${2 ** 32} + `)}; ${atMost(max - min)} x = u + (${min});`,
  };
}

/** A value is looked up rather than branched to, since the processor cannot predict it. */
function inlineListed(values: readonly Asn1Value[], at: number): Inline {
  return {
    accepts: `(u = places${at}.get(x)) !== undefined`,
    pieces: [{ width: widthOf(values.length - 1), source: 'u' }],
    decode: ([piece]) => `u = ${piece}; ${atMost(values.length - 1)} x = values${at}[u];`,
    values,
  };
}

function inlineOctets(length: number): Inline {
  return {
    accepts: `x instanceof Uint8Array && x.length === ${length}`,
    pieces: Array.from({ length }, (_, at) => ({ width: 8, source: `x[${at}]` })),
    decode: (pieces) => `x = new Uint8Array(${length}); ${pieces.map((piece, at) => `x[${at}] = ${piece};`).join(' ')}`,
  };
}

export function inlineOf(type: Asn1Type, at: number): Inline | undefined {
  if (type.constraint && !isOneRange(type.constraint)) return undefined;
  switch (type.kind) {
    case 'boolean':
      return {
        ...inlineListed([false, true], at),
        accepts: `typeof x === 'boolean'`,
        pieces: [{ width: 1, source: 'x' }],
      };
    case 'enumerated':
      return type.extensible || type.items.length < 2 ? undefined : inlineListed(namesInOrder(type).map(asKey), at);
    case 'integer':
      return inlineInteger(type);
    case 'octetString': {
      const length = fixedLengthOf(type.size);
      return length && length <= MAX_OCTETS ? inlineOctets(length) : undefined;
    }
    default:
      return undefined;
  }
}
