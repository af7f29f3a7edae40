import { CCSDS_APID, CCSDS_HEADER_BYTES, CCSDS_UNSEGMENTED, MIN_CCSDS_BYTES } from './ccsds.js';
import { DEM_HEADER_BYTES, DEM_TOPIC, MAX_DEM_BYTES } from './dem-header.js';
import type { BitRun } from '../../model/index.js';

/** How to read the header of a message that states its own size. `at` is the header's first byte. */
export interface FrameRule {
  readonly headerBytes: number;
  /** The bits that say which message it is. */
  readonly identity: BitRun;
  identityAt(view: DataView, at: number): number;
  sizeAt(view: DataView, at: number): number;
  /** Whether these bytes could be the header of any message, defined or not. */
  isWellFormed(view: DataView, at: number): boolean;
  /** A stricter test, for taking up the stream again on little evidence. */
  isTypical(view: DataView, at: number): boolean;
}

export const CCSDS_RULE: FrameRule = {
  headerBytes: CCSDS_HEADER_BYTES,
  identity: CCSDS_APID,
  identityAt: (view, at) => view.getUint16(at) & 0x7ff,
  sizeAt: (view, at) => view.getUint16(at + 4) + MIN_CCSDS_BYTES,
  // Version 0, and not merely a run of zeros.
  isWellFormed: (view, at) => view.getUint8(at) >> 5 === 0 && view.getUint32(at) !== 0,
  isTypical: (view, at) => view.getUint8(at + 2) >> 6 === CCSDS_UNSEGMENTED,
};

export const DEM_RULE: FrameRule = {
  headerBytes: DEM_HEADER_BYTES,
  identity: DEM_TOPIC,
  identityAt: (view, at) => view.getUint32(at + 4),
  sizeAt: (view, at) => view.getUint16(at),
  isWellFormed(view, at) {
    const [size, mapIdBytes] = [view.getUint16(at), (view.getUint16(at + 2) >> 6) & 15];
    const type = view.getUint8(at + 5) & 31;
    return mapIdBytes > 0 && type > 0 && size >= DEM_HEADER_BYTES + mapIdBytes && size <= MAX_DEM_BYTES;
  },
  isTypical: () => true,
};
