import { DEM_HEADER_BYTES, MAX_DEM_BYTES } from '../../codec/framing/dem-header.js';
import { childNamed, type XmlElement } from '../../xml/tree.js';
import { HEADER_CONTAINER_BITS } from '../dem-header.js';
import { attributeTable, label, quote, type FindingLog } from './findings.js';
import { fixedValue } from './literals.js';
import type { XtceSide } from './rows.js';

const PACKING = attributeTable('3.4.3.2');

/** An entry and the size of one of its samples, where that is known. */
export interface SizedEntry {
  readonly entry: XmlElement;
  readonly bits: number | undefined;
}

interface EntrySpan {
  readonly entry: XmlElement;
  readonly start: number;
  readonly end: number;
}

interface EntrySamples extends EntrySpan {
  readonly bits: number;
  readonly count: number;
  readonly stride: number;
}

function samplesOf({ entry, bits }: SizedEntry): EntrySamples | undefined {
  const start = fixedValue(entry, 'LocationInContainerInBits');
  if (bits === undefined || start === undefined || start < 0) return undefined;
  const count = 1 + Math.max(0, fixedValue(entry, 'RepeatEntry', 'Count') ?? 0);
  const stride = bits + Math.max(0, fixedValue(entry, 'RepeatEntry', 'Offset') ?? 0);
  return { entry, start, end: start + (count - 1) * stride + bits, bits, count, stride };
}

/** Once the samples hold more bits than a DEM does, a fault is certain and repeats are no longer opened out. */
function spansOf(placed: readonly EntrySamples[]): EntrySpan[] {
  const spans: EntrySpan[] = [];
  let room = 8 * MAX_DEM_BYTES;
  for (const samples of placed) {
    const { entry, bits, count, stride } = samples;
    if (stride === bits) {
      spans.push(samples);
      continue;
    }
    for (let at = 0; at < count && (at === 0 || room > 0); at++, room -= bits) {
      const start = samples.start + at * stride;
      spans.push({ entry, start, end: start + bits });
    }
  }
  return spans.sort((a, b) => a.start - b.start);
}

function entryName({ attributes, line }: XmlElement): string {
  const name = attributes.parameterRef ?? attributes.argumentRef;
  return name === undefined ? `the fixed value on line ${line}` : quote(name);
}

function checkPacking(spans: readonly EntrySpan[], side: XtceSide, forbidsGaps: boolean, findings: FindingLog): void {
  const reported = new Set<XmlElement>();
  let furthest: EntrySpan | undefined;
  for (const span of spans) {
    const { entry, start } = span;
    const end = furthest?.end ?? 0;
    if (furthest && start < end && !reported.has(entry)) {
      reported.add(entry);
      const message = `${entryName(entry)} overlaps ${entryName(furthest.entry)} at bit ${start}`;
      const rule = side === 'command' ? PACKING : `3.4.2.1.1 and ${attributeTable('3.4.4.3')}`;
      findings.error('profile-overlap', entry, message, rule);
    } else if (forbidsGaps && start > end) {
      const message = `nothing sets bits ${end} to ${start - 1}, before ${entryName(entry)}`;
      findings.error('profile-gap', entry, message, PACKING);
    }
    if (span.end > end) furthest = span;
  }
}

/** Overlaps, a command's gaps, the stated size, and the size of the whole DEM. */
export function checkLayout(
  container: XmlElement,
  side: XtceSide,
  entries: readonly SizedEntry[],
  idBytes: number | undefined,
  findings: FindingLog,
): void {
  const placed = entries.flatMap((entry) => samplesOf(entry) ?? []);
  // An entry of unknown place or size has been reported already, and would show as a gap.
  const forbidsGaps = side === 'command' && placed.length === entries.length;
  checkPacking(spansOf(placed), side, forbidsGaps, findings);

  const used = placed.reduce((most, { end }) => Math.max(most, end), 0);
  const size = childNamed(container, 'BinaryEncoding');
  const stated = (fixedValue(size, 'SizeInBits') ?? HEADER_CONTAINER_BITS + used) - HEADER_CONTAINER_BITS;
  if (size && (stated < used || (forbidsGaps && stated > 8 * Math.ceil(used / 8)))) {
    const sum = `the header's ${HEADER_CONTAINER_BITS} and its entries' ${used} make ${HEADER_CONTAINER_BITS + used}`;
    const message = `${label(container)} gives its size as ${HEADER_CONTAINER_BITS + stated} bits, but ${sum}`;
    const rule = side === 'command' ? 'I4.5, Table I7.1-35' : 'I3.1.1.6, Table I7.1-26';
    findings.error('profile-container-size', size, message, rule);
  }
  const bytes = DEM_HEADER_BYTES + (idBytes ?? 1) + Math.ceil(Math.max(used, stated) / 8);
  if (bytes > MAX_DEM_BYTES) {
    const message = `${label(container)} makes a DEM of ${bytes} bytes, over the limit of ${MAX_DEM_BYTES}`;
    findings.error('profile-dem-size', container, message, 'J2.81');
  }
}
