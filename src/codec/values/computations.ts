import type { Computation, ComputedEntry, Numeric } from '../../model/index.js';
import { readBits, type Window } from './bits.js';
import { badLayout, unsupported } from '../faults.js';

const MAX_CHECK_BITS = 32;

/** Works out a computed field's value from the message, in which the field lies at `offset`. */
type Compute<Kind> = (
  computation: Computation & { kind: Kind },
  message: Window,
  offset: number,
  sizeInBits: number,
) => Numeric;

const parity: Compute<'parity'> = ({ covers }, message, offset) => {
  const end = covers.offset + covers.sizeInBits;
  if (end > message.sizeInBits) {
    throw badLayout(`its parity covers the bits up to ${end}, and the message has only ${message.sizeInBits}`);
  }
  let bit = 1;
  for (let at = covers.offset; at < end; at++) if (at !== offset) bit ^= readBits(message, at, 1);
  return bit;
};

const checksum: Compute<'checksum'> = ({ method, from }, message, offset, sizeInBits) => {
  if (!(sizeInBits >= 1 && sizeInBits <= MAX_CHECK_BITS) || from > offset || (offset - from) % sizeInBits !== 0) {
    throw badLayout(`its checksum covers ${offset - from} bits, which are not whole units of ${sizeInBits}`);
  }
  let total = 0;
  for (let at = from; at < offset; at += sizeInBits) {
    const unit = readBits(message, at, sizeInBits);
    total = method === 'xor' ? (total ^ unit) >>> 0 : (total + unit) % 2 ** sizeInBits;
  }
  return total;
};

const crc: Compute<'crc'> = ({ polynomial }, message, offset) => {
  if (polynomial === undefined) {
    throw unsupported('the database does not give the polynomial of its CRC; name it with --crc-polynomial');
  }
  const [generator, degree] = [BigInt(polynomial), polynomial.toString(2).length - 1];
  let remainder = 0n;
  for (let at = 0; at < offset + degree; at++) {
    remainder = (remainder << 1n) | BigInt(at < offset ? readBits(message, at, 1) : 0);
    if (remainder >> BigInt(degree)) remainder ^= generator;
  }
  return Number(remainder);
};

/** The encoder fills computed fields in the order of this table, so each kind may cover those above it. */
const COMPUTATIONS: { readonly [Kind in Computation['kind']]: Compute<Kind> } = {
  length: ({ unitInBits, adjustment }, message) => Math.ceil(message.sizeInBits / unitInBits) + adjustment,
  parity,
  checksum,
  crc,
};

export function computingOrder({ computation }: ComputedEntry): number {
  return Object.keys(COMPUTATIONS).indexOf(computation.kind);
}

/** The encoder writes this value, and the decoder checks it. */
export function compute({ computation, sizeInBits }: ComputedEntry, message: Window, offset: number): Numeric {
  return (COMPUTATIONS[computation.kind] as Compute<Computation['kind']>)(computation, message, offset, sizeInBits);
}
