import type { Row } from '../delivery/rows.js';
import { ONCE, isClear, reachOf, spacingsOf, type Spacing } from '../shared/spacing.js';
import { STRING_TYPES, isOneOf } from '../tables/index.js';
import { BLOCK_BITS } from '../telemetry/defaults.js';
import type { Lookup } from './lookup.js';
import { rulesOn, type HoscRule, type Breach } from './rule.js';
import { packetFormatOf, subsetFormatOf, tdmFormatOf, type StreamIdRow } from './streams.js';

/** The room in a stream. One that is not TDM is a single frame of octets. */
interface StreamExtent {
  readonly type: string | undefined;
  readonly wordBits: number;
  readonly words: number | undefined;
  readonly frames: number | undefined;
}

function extentOf(row: StreamIdRow, lookup: Lookup): StreamExtent {
  const type = row.STREAM_TYPE;
  const frame = tdmFormatOf(row, lookup);
  if (frame) {
    const { BITS_PER_WORD, WORDS_PER_MINOR_FRAME, MINOR_FRAMES_PER_MAJOR_FRAME } = frame;
    return { type, wordBits: BITS_PER_WORD, words: WORDS_PER_MINOR_FRAME, frames: MINOR_FRAMES_PER_MAJOR_FRAME };
  }
  const words = type === 'B' ? BLOCK_BITS / 8 : (packetFormatOf(row, lookup) ?? subsetFormatOf(row, lookup))?.LENGTH;
  return { type, wordBits: 8, words, frames: undefined };
}

function extents(lookup: Lookup): Map<number, StreamExtent> {
  return new Map(lookup.rows('streamId').map((row) => [row.STREAM_NUMBER, extentOf(row, lookup)]));
}

/** Later samples run on through the minor frames, and each must lie inside one. */
function leavesFrames(start: number, size: number, spacings: readonly Spacing[], extent: StreamExtent): Breach {
  const { wordBits, words = Infinity, frames = Infinity } = extent;
  const frameBits = words * wordBits;
  const lastFrame = Math.floor((start + reachOf(spacings)) / frameBits);
  if (lastFrame >= frames)
    return `its last sample is in minor frame ${lastFrame}, counting from 0, and the stream has only ${frames}`;
  const [group = ONCE, occurrences = ONCE] = spacings;
  for (let sample = 1; sample < group.count * occurrences.count; sample++) {
    const inGroup = group.count > 1 ? (sample % group.count) * group.stride : 0;
    const at = start + inGroup + (occurrences.count > 1 ? Math.floor(sample / group.count) * occurrences.stride : 0);
    if ((at % frameBits) + size > frameBits)
      return `sample ${sample + 1} runs past the end of minor frame ${Math.floor(at / frameBits)}`;
  }
  return false;
}

function leavesStream(row: Row<'msidLocation'>, size: number, extent: StreamExtent, lookup: Lookup): Breach {
  const { type, wordBits, words = Infinity, frames = Infinity } = extent;
  const { START_MINOR_FRAME: frame = 0 } = row;
  if (frame >= frames) return `minor frames count from 0, and the stream has only ${frames}`;
  const start = (row.START_WORD - 1) * wordBits + row.START_BIT;
  const [word, whole] = type === 'T' ? ['word', 'minor frame'] : ['octet', 'stream'];
  const overrun = (subject: string, reach: number): Breach => {
    const last = Math.ceil((start + reach + size) / wordBits);
    return last > words && `${subject} ends in ${word} ${last}, and the ${whole} has only ${words}`;
  };
  const first = overrun('it', 0);
  if (first || words === Infinity) return first;
  const sampling = lookup.find('msidSampling', row.MSID, row.STREAM_NUMBER);
  const spacings = sampling ? spacingsOf(sampling, size, wordBits).map((one) => (isClear(one) ? one : ONCE)) : [];
  return type === 'T'
    ? leavesFrames(frame * words * wordBits + start, size, spacings, extent)
    : overrun('its last sample', reachOf(spacings));
}

function liesInside(number: number, type: string, wordBits: number, kind: 'string' | 'other'): HoscRule {
  return rulesOn('msidLocation', '4.1').check(number, 'START_WORD', (row, lookup) => {
    const extent = lookup.once(extents).get(row.STREAM_NUMBER);
    if (extent?.type !== type || extent.wordBits !== wordBits) return false;
    const dataType = lookup.find('measurement', row.MSID)?.DATA_TYPE;
    if (!dataType || isOneOf(dataType, STRING_TYPES) !== (kind === 'string')) return false;
    return leavesStream(row, row.LENGTH * (kind === 'string' ? 8 : 1), extent, lookup);
  });
}

/** Rules 132 to 141 of volume 1, which as written reject a field in the last word. Every sample must lie inside its stream. */
export const EXTENT_RULES: readonly HoscRule[] = [
  liesInside(132, 'B', 8, 'string'),
  liesInside(133, 'B', 8, 'other'),
  liesInside(134, 'P', 8, 'string'),
  liesInside(135, 'P', 8, 'other'),
  liesInside(136, 'S', 8, 'string'),
  liesInside(137, 'S', 8, 'other'),
  liesInside(138, 'T', 16, 'string'),
  liesInside(139, 'T', 16, 'other'),
  liesInside(140, 'T', 8, 'string'),
  liesInside(141, 'T', 8, 'other'),
];
