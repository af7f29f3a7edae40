import type {
  ChecksumComputation,
  Computation,
  ComputedEntry,
  CrcComputation,
  Numeric,
  ParityComputation,
} from '../../model/index.js';
import { readBits, type Window } from './bits.js';
import { badLayout, unsupported } from '../faults.js';

const MAX_CHECK_BITS = 32;

function parity({ covers }: ParityComputation, message: Window, offset: number): number {
  const end = covers.offset + covers.sizeInBits;
  if (end > message.sizeInBits) {
    throw badLayout(`its parity covers the bits up to ${end}, and the message has only ${message.sizeInBits}`);
  }
  let bit = 1;
  for (let at = covers.offset; at < end; at++) if (at !== offset) bit ^= readBits(message, at, 1);
  return bit;
}

function checksum({ method, from }: ChecksumComputation, message: Window, offset: number, sizeInBits: number): number {
  if (!(sizeInBits >= 1 && sizeInBits <= MAX_CHECK_BITS) || from > offset || (offset - from) % sizeInBits !== 0) {
    throw badLayout(`its checksum covers ${offset - from} bits, which are not whole units of ${sizeInBits}`);
  }
  let total = 0;
  for (let at = from; at < offset; at += sizeInBits) {
    const unit = readBits(message, at, sizeInBits);
    total = method === 'xor' ? (total ^ unit) >>> 0 : (total + unit) % 2 ** sizeInBits;
  }
  return total;
}

function crc({ polynomial }: CrcComputation, message: Window, offset: number): number {
  if (polynomial === undefined) {
    throw unsupported('the database does not give the polynomial of its CRC; name it with --crc-polynomial');
  }
  const generator = BigInt(polynomial);
  const degree = polynomial.toString(2).length - 1;
  let remainder = 0n;
  for (let at = 0; at < offset + degree; at++) {
    remainder = (remainder << 1n) | BigInt(at < offset ? readBits(message, at, 1) : 0);
    if (remainder >> BigInt(degree)) remainder ^= generator;
  }
  return Number(remainder);
}

/** The encoder fills computed fields in this order, so each kind may cover those before it. */
export const COMPUTING_ORDER: Readonly<Record<Computation['kind'], number>> = {
  length: 0,
  parity: 1,
  checksum: 2,
  crc: 3,
};

/** The value of a computed field that lies at `offset`. The encoder writes it, and the decoder checks it. */
export function compute({ computation, sizeInBits }: ComputedEntry, message: Window, offset: number): Numeric {
  if (computation.kind === 'parity') return parity(computation, message, offset);
  if (computation.kind === 'checksum') return checksum(computation, message, offset, sizeInBits);
  if (computation.kind === 'crc') return crc(computation, message, offset);
  return Math.ceil(message.sizeInBits / computation.unitInBits) + computation.adjustment;
}
