import { endOf, type DemField } from '../../../codec/per/fields.js';
import type { NaturalField } from '../../../codec/per/natural-type.js';

/** Samples of one field with nothing between them. */
interface SampleRun {
  readonly natural: NaturalField;
  readonly offset: number;
  readonly count: number;
}

/** A stretch of a DEM's content. A `group` is a pattern that repeats, as interleaved samples do. */
export type ContentPiece =
  | ({ readonly kind: 'samples' } & SampleRun)
  | { readonly kind: 'spare'; readonly sizeInBits: number }
  | { readonly kind: 'group'; readonly count: number; readonly pieces: readonly ContentPiece[] };

export interface Arrangement {
  readonly pieces: readonly ContentPiece[];
  /** The fields whose bits another already has. */
  readonly overlaid: readonly DemField[];
}

const sizeOf = ({ natural, count }: SampleRun): number => natural.field.sizeInBits * count;

function runsOf(natural: NaturalField): SampleRun[] {
  const { offset, count, stride, sizeInBits } = natural.field;
  if (stride === sizeInBits) return [{ natural, offset, count }];
  return Array.from({ length: count }, (_, at) => ({ natural, offset: offset + at * stride, count: 1 }));
}

/** How many runs make up the pattern that starts at `first`, and how often it fits whole before `end`. */
function patternAt(runs: readonly SampleRun[], first: number, end: number): { length: number; count: number } {
  const { natural, offset: start } = runs[first] as SampleRun;
  const { stride, sizeInBits } = natural.field;
  if (stride === sizeInBits) return { length: 1, count: 1 };
  let length = 1;
  while ((runs[first + length]?.offset ?? Infinity) < start + stride) length++;
  const recurs = (at: number): boolean =>
    runs[at]?.natural === runs[at - length]?.natural &&
    runs[at]?.offset === (runs[at - length]?.offset ?? NaN) + stride;
  let last = first + length;
  while (last < runs.length && recurs(last)) last++;
  const count = Math.floor((last - first) / length);
  const isCutShort = (runs[first + count * length]?.offset ?? end) < start + count * stride;
  return { length, count: isCutShort ? count - 1 : count };
}

function piecesOf(runs: readonly SampleRun[], start: number, end: number, grouping: boolean): ContentPiece[] {
  const pieces: ContentPiece[] = [];
  let next = start;
  for (let at = 0; at < runs.length;) {
    const run = runs[at] as SampleRun;
    if (run.offset > next) pieces.push({ kind: 'spare', sizeInBits: run.offset - next });
    const { length, count } = grouping ? patternAt(runs, at, end) : { length: 1, count: 1 };
    if (count > 1) {
      const { stride } = run.natural.field;
      const pattern = piecesOf(runs.slice(at, at + length), run.offset, run.offset + stride, false);
      pieces.push({ kind: 'group', count, pieces: pattern });
      [at, next] = [at + count * length, run.offset + count * stride];
    } else {
      pieces.push({ kind: 'samples', ...run });
      [at, next] = [at + 1, run.offset + sizeOf(run)];
    }
  }
  return end > next ? [...pieces, { kind: 'spare', sizeInBits: end - next }] : pieces;
}

/** Puts fields in the order of their bits. Where two share bits, an unconditional one has them, else the first. */
export function arrange(fields: readonly NaturalField[]): Arrangement {
  const end = fields.reduce((most, { field }) => Math.max(most, endOf(field)), 0);
  const taken = new Uint8Array(end);
  const overlaid: DemField[] = [];
  const ranked = [...fields].sort((a, b) => Number(!!a.field.condition) - Number(!!b.field.condition));
  const runs = ranked.flatMap((natural) => {
    const { field } = natural;
    const own = runsOf(natural);
    const isTaken = (run: SampleRun): boolean => taken.subarray(run.offset, run.offset + sizeOf(run)).includes(1);
    if (field.stride < field.sizeInBits || own.some(isTaken)) {
      overlaid.push(field);
      return [];
    }
    for (const run of own) taken.fill(1, run.offset, run.offset + sizeOf(run));
    return own;
  });
  runs.sort((a, b) => a.offset - b.offset);
  return { pieces: piecesOf(runs, 0, end, true), overlaid };
}
