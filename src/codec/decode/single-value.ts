import { shapeType } from '../../layout/index.js';
import { XtcekitError, type DataType, type Numeric, type Value } from '../../model/index.js';
import { holdValue } from '../encode/single-value.js';
import { unsupported } from '../faults.js';
import { checkCodable } from '../plan.js';
import { bytesOfInteger } from '../values/bits.js';
import { createDecoder } from './decoder.js';

/** The engineering value of the bits that `encodeValue` gives, or null where they have none. The type's size is fixed. */
export function decodeValue(type: DataType, bits: Numeric): Value {
  const shape = shapeType(type);
  checkCodable(shape);
  const { size } = shape;
  if (size === undefined) throw unsupported('a value with no fixed size cannot be decoded by itself');
  const { database, name } = holdValue(type, -size & 7);
  const message = createDecoder(database).decode(bytesOfInteger(bits, size));
  if ('error' in message) throw new XtcekitError(message.code, message.error);
  return message.eng[name] ?? null;
}
