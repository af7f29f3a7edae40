import type {
  ChecksumComputation,
  Computation,
  ComputedEntry,
  CrcComputation,
  Numeric,
  ParityComputation,
} from '../../model/index.js';
import { cached } from '../cache.js';
import { combineUnits, countOnes } from '../checks/checksums.js';
import { createCrc, type Digest } from '../checks/crc.js';
import { readBits, type Window } from './bits.js';
import { badLayout, unsupported } from '../faults.js';

const MAX_CHECK_BITS = 32;

function parity({ covers }: ParityComputation, message: Window, offset: number): number {
  const end = covers.offset + covers.sizeInBits;
  if (end > message.sizeInBits) {
    throw badLayout(`its parity covers the bits up to ${end}, and the message has only ${message.sizeInBits}`);
  }
  const ownBit = offset >= covers.offset && offset < end ? readBits(message, offset, 1) : 0;
  return (countOnes(message, covers) - ownBit + 1) % 2;
}

function checksum({ method, from }: ChecksumComputation, message: Window, offset: number, sizeInBits: number): number {
  if (!(sizeInBits >= 1 && sizeInBits <= MAX_CHECK_BITS) || from > offset || (offset - from) % sizeInBits !== 0) {
    throw badLayout(`its checksum covers ${offset - from} bits, which are not whole units of ${sizeInBits}`);
  }
  return combineUnits(method, message, { offset: from, sizeInBits: offset - from }, sizeInBits);
}

const crcs = new WeakMap<CrcComputation, Digest>();

function crc(computation: CrcComputation, message: Window, offset: number): number {
  const { polynomial } = computation;
  if (polynomial === undefined) {
    throw unsupported('the database does not give the polynomial of its CRC; name it with --crc-polynomial');
  }
  const width = polynomial.toString(2).length - 1;
  const digest = cached(crcs, computation, () => createCrc({ width, polynomial: BigInt(polynomial % 2 ** width) }));
  return Number(digest(message, { offset: 0, sizeInBits: offset }));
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
