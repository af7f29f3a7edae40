import { joinRuns, shiftRuns } from '../../../../layout/index.js';
import type { BitRun } from '../../../../model/index.js';

/** One scalar of an entry, as Yamcs takes it from the stream. */
export interface PackedScalar {
  readonly sizeInBits: number;
  readonly isLittleEndian: boolean;
}

/** Where a little-endian field lies, its least significant byte first: it fills each byte from the low end. */
function listLowFirst(start: number, sizeInBits: number): BitRun[] {
  const runs: BitRun[] = [];
  for (let at = start; at < start + sizeInBits;) {
    const below = at % 8;
    const width = Math.min(8 - below, start + sizeInBits - at);
    runs.push({ offset: at - below + 8 - below - width, sizeInBits: width });
    at += width;
  }
  return runs;
}

function placeScalar({ sizeInBits, isLittleEndian }: PackedScalar, start: number): BitRun[] {
  if (!isLittleEndian) return [{ offset: start, sizeInBits }];
  if (sizeInBits % 8 !== 0) return listLowFirst(start, sizeInBits).reverse();
  // A type of whole bytes keeps its byte order, so its bytes are listed as they are sent.
  return Array.from({ length: sizeInBits / 8 }, (_, byte) => listLowFirst(start + 8 * byte, 8).reverse()).flat();
}

/** The bits of scalars that follow one another from `phase` bits into a byte, counted from the first one's start. */
export function placeScalars(scalars: readonly PackedScalar[], phase: number): BitRun[] {
  let start = phase;
  const runs = scalars.flatMap((scalar) => {
    const placed = placeScalar(scalar, start);
    start += scalar.sizeInBits;
    return placed;
  });
  return shiftRuns(joinRuns(runs), -phase);
}
