import type { BitRun } from '../../model/index.js';

export const ROW_BITS = 32;
/** Fields that share the same bits are stacked, this deep at most. */
const MAX_LANES = 16;

/** A run of bits to draw. */
export interface BitBox extends BitRun {
  readonly label: string;
  /** Shown on hovering. */
  readonly title?: string;
  /** Classes of the stylesheet, joined by dots. */
  readonly style: string;
  readonly href?: string;
}

/** The part of a piece that lies in one row, from bit `from` of the row up to bit `to`. */
export interface Segment {
  readonly piece: BitBox;
  readonly from: number;
  readonly to: number;
  /** Whether the piece began in an earlier row. */
  readonly continues: boolean;
}

export interface BitRow {
  readonly index: number;
  /** No two segments of a lane share a bit. */
  readonly lanes: Segment[][];
  /** Segments for which there was no lane. */
  crowdedOut: number;
}

export function rowOf(bit: number): number {
  return Math.floor(bit / ROW_BITS);
}

/** The first and last rows of a run, and the one between them where it is alone. */
export function edgeRows({ offset, sizeInBits }: BitRun): number[] {
  const first = rowOf(offset);
  const last = rowOf(offset + sizeInBits - 1);
  return last - first === 2 ? [first, first + 1, last] : [first, last];
}

export function ascending(rows: Iterable<number>): number[] {
  return [...new Set(rows)].filter((row) => row >= 0).sort((a, b) => a - b);
}

/** Cuts pieces into the rows with these ascending indices. */
export function bitRows(pieces: readonly BitBox[], indices: readonly number[]): BitRow[] {
  const waiting = pieces
    .filter((piece) => piece.sizeInBits > 0)
    .sort((a, b) => a.offset - b.offset || b.sizeInBits - a.sizeInBits)
    .reverse();
  let open: BitBox[] = [];
  return indices.map((index) => {
    const start = index * ROW_BITS;
    for (let next = waiting.at(-1); next && next.offset < start + ROW_BITS; next = waiting.at(-1)) {
      open.push(next);
      waiting.pop();
    }
    open = open.filter(({ offset, sizeInBits }) => offset + sizeInBits > start);
    const row: BitRow = { index, lanes: [[]], crowdedOut: 0 };
    for (const piece of open) {
      const from = Math.max(0, piece.offset - start);
      const to = Math.min(ROW_BITS, piece.offset + piece.sizeInBits - start);
      const segment = { piece, from, to, continues: piece.offset < start };
      const lane = row.lanes.find((segments) => (segments.at(-1)?.to ?? 0) <= from);
      if (lane) lane.push(segment);
      else if (row.lanes.length < MAX_LANES) row.lanes.push([segment]);
      else row.crowdedOut++;
    }
    return row;
  });
}
