import { contentOffset, DEM_HEADER_BYTES } from '../../codec/framing/dem-header.js';
import type { FlatMessage } from '../../layout/index.js';
import type { Topic } from '../../model/index.js';
import type { FieldRun } from '../results.js';

/** Only the fields of I3.2.2 are judged. The document that defines the rest is not available. */
const HEADER: readonly FieldRun[] = [
  { name: 'size (inferred)', offset: 0, sizeInBits: 16, ignored: true },
  { name: 'flags (opaque)', offset: 16, sizeInBits: 6, ignored: true },
  { name: 'DEMContentMapIDSize', offset: 22, sizeInBits: 4 },
  { name: 'more flags (opaque)', offset: 26, sizeInBits: 6, ignored: true },
  { name: 'DEMSystem', offset: 32, sizeInBits: 11 },
  { name: 'DEMType', offset: 43, sizeInBits: 5 },
  { name: 'DEMContentID', offset: 48, sizeInBits: 16 },
  { name: 'time (inferred)', offset: 64, sizeInBits: 48, ignored: true },
  { name: 'source (inferred)', offset: 112, sizeInBits: 16, ignored: true },
];

function headerOf(topic: Topic): FieldRun[] {
  const offset = 8 * DEM_HEADER_BYTES;
  return [...HEADER, { name: 'ContentMapID', offset, sizeInBits: contentOffset(topic) - offset }];
}

/** The runs of a field's samples, from the first bit of the message. None if its place depends on the message. */
export function samplesOf(field: FlatMessage['fields'][number], origin: number): FieldRun[][] {
  const { name, offset, sizeInBits, count, stride = 0, runs } = field;
  if (offset === undefined || sizeInBits === undefined || count === undefined) return [];
  return Array.from({ length: count }, (_, at) =>
    (runs ?? [{ offset: 0, sizeInBits }]).map((run) => ({
      name: count > 1 ? `${name}[${at}]` : name || 'fixed',
      offset: origin + offset + at * stride + run.offset,
      sizeInBits: run.sizeInBits,
    })),
  );
}

/** A message's named bits. In a DEM, bits that no parameter holds are marked as never judged. */
export function layoutOf({ topic, fields }: FlatMessage): FieldRun[] {
  const samples = fields.map((field) => samplesOf(field, topic ? contentOffset(topic) : 0));
  const named = [...(topic ? headerOf(topic) : []), ...samples.flat(2)].sort((a, b) => a.offset - b.offset);
  if (!topic || samples.some((field) => field.length === 0)) return named;
  const layout: FieldRun[] = [];
  let end = 0;
  const skipTo = (offset: number): void => {
    if (offset > end) layout.push({ name: 'spare', offset: end, sizeInBits: offset - end, ignored: true });
  };
  for (const run of named) {
    skipTo(run.offset);
    layout.push(run);
    end = Math.max(end, run.offset + run.sizeInBits);
  }
  skipTo(8 * Math.ceil(end / 8));
  return layout;
}
