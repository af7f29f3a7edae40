import { valueRuns } from '../../../../codec/values/bit-order.js';
import { joinRuns } from '../../../../layout/index.js';
import { compact, type BitRun, type Encoding, type IntegerEncoding, type ScalarType } from '../../../../model/index.js';
import type { NumberEncoding } from '../shared/encodings.js';
import { MAX_INTEGER_BITS } from './capabilities.js';

/** How a scalar lies in the messages that hold it. */
export interface Footing {
  /** False when some sample is known to start inside a byte. */
  readonly isAligned: boolean;
  readonly runs?: readonly BitRun[] | undefined;
}

export function makeUnsigned(sizeInBits: number): IntegerEncoding {
  return { kind: 'integer', form: 'unsigned', sizeInBits };
}

export function isNumberEncoding(encoding: Encoding | undefined): encoding is NumberEncoding {
  return encoding?.kind === 'integer' || encoding?.kind === 'float';
}

/** Where a number's bits lie in its field, most significant first. */
export function listValueRuns(encoding: NumberEncoding, { runs }: Footing): BitRun[] {
  return joinRuns(valueRuns(encoding, encoding.sizeInBits, runs));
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
