import type { BitRun } from '../../model/index.js';

export const CCSDS_HEADER_BYTES = 6;
export const CCSDS_APID: BitRun = { offset: 5, sizeInBits: 11 };
export const CCSDS_SEQUENCE_FLAGS: BitRun = { offset: 16, sizeInBits: 2 };
/** The bytes after the primary header, less one. */
export const CCSDS_LENGTH: BitRun = { offset: 32, sizeInBits: 16 };
/** The sequence flags of a packet that is not part of a group. */
export const CCSDS_UNSEGMENTED = 3;
export const MIN_CCSDS_BYTES = CCSDS_HEADER_BYTES + 1;
export const MAX_CCSDS_BYTES = MIN_CCSDS_BYTES + 0xffff;

export function isRun(run: Partial<BitRun>, { offset, sizeInBits }: BitRun): boolean {
  return run.offset === offset && run.sizeInBits === sizeInBits;
}
