import { valueRuns } from '../../../../codec/values/bit-order.js';
import { joinRuns } from '../../../../layout/index.js';
import {
  compact,
  sameData,
  type BitRun,
  type Encoding,
  type FloatEncoding,
  type IntegerEncoding,
  type ScalarType,
} from '../../../../model/index.js';
import { MAX_INTEGER_BITS } from './capabilities.js';

export type IntegerOrFloatEncoding = IntegerEncoding | FloatEncoding;

/** How a scalar lies in the messages that hold it. */
export interface Footing {
  /** False when some sample is known to start inside a byte. */
  readonly isAligned: boolean;
  readonly runs?: readonly BitRun[] | undefined;
}

export function makeUnsigned(sizeInBits: number): IntegerEncoding {
  return { kind: 'integer', form: 'unsigned', sizeInBits };
}

export function isNumberEncoding(encoding: Encoding | undefined): encoding is IntegerOrFloatEncoding {
  return encoding?.kind === 'integer' || encoding?.kind === 'float';
}

/** Where a number's bits lie in its field, most significant first. */
export function listValueRuns(encoding: IntegerOrFloatEncoding, { runs }: Footing): BitRun[] {
  return joinRuns(valueRuns(encoding, encoding.sizeInBits, runs));
}

/**
 * The encoding under which Yamcs finds a number whose bits lie in `runs`, and the bit at which that starts. Undefined
 * unless they are adjacent, or are whole bytes in little-endian order.
 */
export function findPlainEncoding<T extends IntegerOrFloatEncoding>(
  encoding: T,
  runs: readonly BitRun[],
  isAligned: boolean,
): { encoding: T; offset: number } | undefined {
  const plain = compact({ ...encoding, byteOrder: undefined, bitOrder: undefined });
  const offset = Math.min(...runs.map((run) => run.offset));
  if (joinRuns(runs).length === 1) return { encoding: plain, offset };
  const bytes = Array.from({ length: encoding.sizeInBits / 8 }, (_, at) => ({
    offset: offset + 8 * at,
    sizeInBits: 8,
  }));
  const isLittleEndian = isAligned && offset % 8 === 0 && sameData(runs, bytes.reverse());
  return isLittleEndian ? { encoding: { ...plain, byteOrder: 'littleEndian' }, offset } : undefined;
}

/** The plain bits or text of a field as an unsigned integer, where Yamcs has one that wide. */
export function findIntegerEncoding({ encoding }: ScalarType): IntegerEncoding | undefined {
  const { sizeInBits, byteOrder, bitOrder } = encoding ?? {};
  if (typeof sizeInBits !== 'number' || sizeInBits < 1 || sizeInBits > MAX_INTEGER_BITS) return undefined;
  const order = encoding?.kind === 'binary' ? { byteOrder, bitOrder } : {};
  return compact({ ...makeUnsigned(sizeInBits), ...order });
}

/** Whether Yamcs can find text or binary data, which it takes only as whole bytes. */
export function liesInBytes({ sizeInBits }: Encoding, { isAligned, runs }: Footing): boolean {
  return isAligned && !runs && (typeof sizeInBits !== 'number' || sizeInBits % 8 === 0);
}

/** A type of another kind, with only the descriptions and units of the one that it stands for. */
export function retype(type: ScalarType, kind: 'integer' | 'binary' | 'string', encoding?: Encoding): ScalarType {
  const { name, system, shortDescription, longDescription, units, source } = type;
  return compact({ name, system, shortDescription, longDescription, units, source, kind, encoding });
}
