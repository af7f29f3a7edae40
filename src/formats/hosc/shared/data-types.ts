import { compact, normalByteOrder, sameData, type Encoding, type FloatForm } from '../../../model/index.js';
import { STRING_TYPES, isOneOf } from '../tables/index.js';

type SizedEncoding = (sizeInBits: number) => Encoding | undefined;

const float =
  (form: FloatForm, sizes: readonly number[], byteOrder?: 'littleEndian'): SizedEncoding =>
  (sizeInBits) =>
    sizes.includes(sizeInBits) ? compact<Encoding>({ kind: 'float', form, sizeInBits, byteOrder }) : undefined;

const unsigned: SizedEncoding = (sizeInBits) => ({ kind: 'integer', form: 'unsigned', sizeInBits });
const opaque: SizedEncoding = (sizeInBits) => ({ kind: 'binary', sizeInBits });

function wordSwapped(sizeInBits: number): Encoding | undefined {
  if (sizeInBits > 16 && sizeInBits % 16 !== 0) return undefined;
  const bytes = sizeInBits > 16 ? sizeInBits / 8 : 0;
  const byteOrder = normalByteOrder(Array.from({ length: bytes }, (_, at) => bytes - 2 - at + 2 * (at % 2)));
  return compact<Encoding>({ kind: 'integer', form: 'twosComplement', sizeInBits, byteOrder });
}

/** The types whose bits we can interpret. Of two with one encoding, the first is written. */
const ENCODERS = new Map<string, SizedEncoding>([
  ['IUNS', unsigned],
  ['IDIS', unsigned],
  ['ITWO', (sizeInBits) => ({ kind: 'integer', form: 'twosComplement', sizeInBits })],
  ['ITWOW', wordSwapped],
  ['IMAG', (sizeInBits) => ({ kind: 'integer', form: 'signMagnitude', sizeInBits })],
  ['FEEE', float('ieee754', [32, 64])],
  ['FNTL', float('ieee754', [32, 64], 'littleEndian')],
  ['FNLT', float('ieee754', [32, 64], 'littleEndian')],
  ['FIBM', float('ibm', [32, 64])],
  ['FMIL', float('milStd1750a', [32, 48])],
  ['FVAX', float('vax', [32, 64])],
  ['SASC', (sizeInBits) => ({ kind: 'string', charset: 'ascii', sizeInBits })],
  ['SASCB', (sizeInBits) => ({ kind: 'string', charset: 'ascii', sizeInBits, byteOrder: [1, 0] })],
  ['SEBC', (sizeInBits) => ({ kind: 'string', charset: 'ebcdic', sizeInBits })],
  ['IUND', opaque],
  ['SUND', opaque],
]);

const MAX_UNDEFINED_INTEGER_BITS = 64;

/** The bits that one unit of a telemetry length stands for: strings count bytes. */
export function lengthUnit(dataType: string | undefined): 1 | 8 {
  return isOneOf(dataType, STRING_TYPES) ? 8 : 1;
}

/** Undefined for a type, or a size of one, whose bits we cannot interpret. */
export function encodingOf(dataType: string | undefined, sizeInBits: number): Encoding | undefined {
  return ENCODERS.get(dataType ?? '')?.(sizeInBits);
}

/** The type that has exactly this encoding, if there is one. */
export function dataTypeOf(encoding: Encoding): string | undefined {
  const { annotations, source, ...plain } = encoding;
  const { sizeInBits } = plain;
  if (typeof sizeInBits !== 'number') return undefined;
  if (plain.kind === 'binary' && sizeInBits > MAX_UNDEFINED_INTEGER_BITS && sizeInBits % 8 === 0) {
    return sameData(plain, opaque(sizeInBits)) ? 'SUND' : undefined;
  }
  for (const [dataType, encoder] of ENCODERS) if (sameData(plain, encoder(sizeInBits))) return dataType;
  return undefined;
}
