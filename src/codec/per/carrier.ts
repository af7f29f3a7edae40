import {
  closedInterval,
  integerRange,
  wholeEnd,
  type Encoding,
  type IntegerEncoding,
  type ScalarType,
  type State,
} from '../../model/index.js';
import type { DemField } from './fields.js';

export interface WholeRange {
  readonly min: bigint;
  readonly max: bigint;
}

/** How the natural type holds one sample. Telemetry may be invalid, so its carriers have room for any raw value. */
export type PerCarrier =
  | ({ readonly kind: 'integer'; readonly extensible: boolean } & WholeRange)
  /** By ascending value. `others` is present when a raw value may have no label. */
  | { readonly kind: 'states'; readonly states: readonly State[]; readonly others?: WholeRange }
  /** Without the zero bytes at its end. */
  | { readonly kind: 'text'; readonly maxBytes: number }
  | { readonly kind: 'bits'; readonly sizeInBits: number };

/** Fixed and computed fields are unsigned integers. */
export function encodingOf({ encoding, sizeInBits }: DemField): Encoding {
  return encoding ?? { kind: 'integer', form: 'unsigned', sizeInBits };
}

/** Whether it is unsigned or two's complement, most significant bit first. */
export function isPlainInteger(encoding: Encoding): encoding is IntegerEncoding {
  const isPlainForm = encoding.kind === 'integer' && ['unsigned', 'twosComplement'].includes(encoding.form);
  return isPlainForm && !encoding.byteOrder && !encoding.bitOrder;
}

export function fullRange(encoding: IntegerEncoding): WholeRange {
  const { min, max } = integerRange(encoding);
  return { min: BigInt(min), max: BigInt(max) };
}

const isCalibrated = ({ calibrator, contextCalibrators }: ScalarType): boolean => !!(calibrator ?? contextCalibrators);

/** The states of a type that gives each label one raw value. */
function singleStates(type: ScalarType, { min, max }: WholeRange): State[] {
  if (type.kind !== 'enumerated' || type.contextStates || isCalibrated(type)) return [];
  if (type.states.some(({ maxValue }) => maxValue !== undefined)) return [];
  const held = type.states.filter(({ value }) => Number.isInteger(Number(value)) && value >= min && value <= max);
  const firsts = new Map(held.reverse().map((state) => [state.value, state]));
  return [...firsts.values()].sort((a, b) => (a.value < b.value ? -1 : 1));
}

function validRange(type: ScalarType, full: WholeRange): WholeRange {
  const [range, ...others] = type.kind === 'integer' || type.kind === 'float' ? (type.validRanges ?? []) : [];
  if (!range || others.length > 0 || range.excluded || (range.on === 'eng' && isCalibrated(type))) return full;
  const { min: low, max: high } = closedInterval({ min: wholeEnd(range, 'min'), max: wholeEnd(range, 'max') });
  const min = low && low.value > full.min ? BigInt(low.value) : full.min;
  const max = high && high.value < full.max ? BigInt(high.value) : full.max;
  return min <= max ? { min, max } : full;
}

export function carrierOf(field: DemField, commanded: boolean): PerCarrier {
  const { entry, type, sizeInBits } = field;
  const encoding = encodingOf(field);
  if (entry.kind === 'fixed')
    return { kind: 'integer', min: BigInt(entry.value), max: BigInt(entry.value), extensible: false };
  if (encoding.kind === 'string' && sizeInBits % 8 === 0) return { kind: 'text', maxBytes: sizeInBits / 8 };
  if (!isPlainInteger(encoding)) return { kind: 'bits', sizeInBits };
  const full = fullRange(encoding);
  const states = type ? singleStates(type, full) : [];
  if (states.length > 0) {
    const isClosed = (commanded && !(type && 'open' in type && type.open)) || states.length === 2 ** sizeInBits;
    return isClosed ? { kind: 'states', states } : { kind: 'states', states, others: full };
  }
  const { min, max } = type ? validRange(type, full) : full;
  return { kind: 'integer', min, max, extensible: !commanded && (min > full.min || max < full.max) };
}
