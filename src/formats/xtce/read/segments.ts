import { spanOf } from '../../../layout/index.js';
import { compact, toModelJson, withoutSources, type Diagnostics, type Entry } from '../../../model/index.js';
import type { ReadEntry } from './entries.js';

/** A bit position, counted from the container's start (anchor 0) or from some place that depends on the message. */
interface AnchoredBit {
  readonly anchor: number;
  readonly offset: number;
}

interface AnchoredEntry extends ReadEntry {
  readonly start: AnchoredBit;
  readonly end: AnchoredBit;
}

function place(entries: readonly ReadEntry[], hasBase: boolean): AnchoredEntry[] {
  let anchors = 0;
  const unknown = (): AnchoredBit => ({ anchor: ++anchors, offset: 0 });
  let cursor = hasBase ? unknown() : { anchor: 0, offset: 0 };
  return entries.map((read) => {
    const { position: { from, offset } = { from: 'previousEntry', offset: 0 }, repeat, condition } = read.entry;
    const origin = from === 'containerStart' ? { anchor: 0, offset: 0 } : from === 'previousEntry' ? cursor : undefined;
    const start = origin && typeof offset === 'number' ? { ...origin, offset: origin.offset + offset } : unknown();
    const size = read.segment?.sizeInBits ?? read.sizeInBits;
    const { count = 1, gap = 0 } = repeat ?? {};
    const known =
      size !== undefined && typeof count === 'number' && typeof gap === 'number' && (!condition || read.segment);
    cursor = known ? { ...start, offset: start.offset + count * (size + gap) - gap } : unknown();
    return { ...read, start, end: cursor };
  });
}

/** The segments of each sample. A parameter's are complete when their sizes add up to its own. */
function group(entries: readonly AnchoredEntry[]): Map<AnchoredEntry, AnchoredEntry[]> {
  const groups = new Map<AnchoredEntry, AnchoredEntry[]>();
  const open = new Map<string, { parts: AnchoredEntry[]; bits: number }>();
  for (const placed of entries) {
    const { entry, segment, sizeInBits = Infinity } = placed;
    if (!segment) continue;
    const key =
      entry.kind === 'parameter' ? `p${entry.parameter}` : entry.kind === 'container' ? `c${entry.container}` : '';
    const sample = open.get(key) ?? { parts: [], bits: 0 };
    if (sample.parts.push(placed) === 1) groups.set(placed, sample.parts);
    sample.bits += segment.sizeInBits;
    if (sample.bits >= sizeInBits) open.delete(key);
    else open.set(key, sample);
  }
  return groups;
}

/** Undefined when the segments do not lie at fixed distances from one another, or do not make up the value. */
function join(first: AnchoredEntry, parts: readonly AnchoredEntry[]): AnchoredEntry | undefined {
  const sizeOf = (part: AnchoredEntry): number => part.segment?.sizeInBits ?? 0;
  const rhythm = (part: AnchoredEntry): string => {
    const { repeat, condition } = part.entry;
    return toModelJson([
      withoutSources(condition),
      withoutSources(repeat?.count),
      typeof repeat?.gap === 'number' ? repeat.gap + sizeOf(part) : repeat?.gap,
    ]);
  };
  if (!parts.every((part) => part.start.anchor === first.start.anchor && rhythm(part) === rhythm(first)))
    return undefined;
  const total = parts.reduce((sum, part) => sum + sizeOf(part), 0);
  if (total !== (first.sizeInBits ?? total)) return undefined;
  const offset = parts.reduce((least, part) => Math.min(least, part.start.offset), Infinity);
  const runs = parts
    .map((part, index) => ({ part, order: part.segment?.order ?? index }))
    .sort((a, b) => a.order - b.order)
    .map(({ part }) => ({ offset: part.start.offset - offset, sizeInBits: sizeOf(part) }));
  const { repeat } = first.entry;
  const gap = typeof repeat?.gap === 'number' ? repeat.gap + sizeOf(first) - spanOf(runs) : repeat?.gap;
  const entry = compact({ ...first.entry, runs, repeat: repeat && { ...repeat, gap: gap ?? 0 } });
  const end = { ...first.end, offset: first.end.offset + offset + spanOf(runs) - first.start.offset - sizeOf(first) };
  return { entry, start: { ...first.start, offset }, end };
}

/** Makes one entry, with runs, of the segments of each value, and keeps every other entry where it was. */
export function joinSegments(entries: readonly ReadEntry[], hasBase: boolean, diagnostics: Diagnostics): Entry[] {
  if (!entries.some(({ segment }) => segment)) return entries.map(({ entry }) => entry);
  const all = place(entries, hasBase);
  const groups = group(all);
  const result: Entry[] = [];
  let cursor = hasBase ? { anchor: 1, offset: 0 } : { anchor: 0, offset: 0 };
  for (const original of all) {
    const parts = groups.get(original);
    if (original.segment && !parts) continue;
    const joined = parts ? join(original, parts) : original;
    if (!joined) {
      const message =
        'these segments do not make up one value at fixed distances within the container, which is not supported';
      diagnostics.error('xtce-unsupported', message, original.entry.source);
      continue;
    }
    const { entry, start, end } = joined;
    let { position } = entry;
    if (start.anchor === cursor.anchor && position?.from !== 'containerStart') {
      position =
        start.offset === cursor.offset ? undefined : { from: 'previousEntry', offset: start.offset - cursor.offset };
    } else if (start.anchor === 0) position = { from: 'containerStart', offset: start.offset };
    result.push(compact({ ...entry, position }));
    cursor = entry.condition ? { anchor: -1, offset: 0 } : end;
  }
  return result;
}
