import {
  atBit,
  compact,
  sameData,
  addTo,
  type Condition,
  type Container,
  type ContainerEntry,
  type Entry,
} from '../../../../model/index.js';
import type { StreamLayout } from './layouts.js';
import type { TlmSource } from './source.js';
import { hexValue } from './streams.js';

export function include(container: string, offset: number, more: Partial<ContainerEntry> = {}): ContainerEntry {
  return compact({ kind: 'container', container, position: atBit(offset), ...more });
}

/** A container several times over, with no gaps. */
export function includeRepeated(container: string, offset: number, count: number): ContainerEntry {
  return include(container, offset, { repeat: count > 1 ? { count, gap: 0 } : undefined });
}

export function equals(name: string, value: number): Condition {
  return { kind: 'comparison', operand: { name, on: 'raw' }, operator: '==', value };
}

/** The entries of the measurement that tells some streams apart, if it is a number in the same place in all of them. */
export function sharedField(
  source: TlmSource,
  layouts: readonly StreamLayout[],
  msid: string | undefined,
): readonly Entry[] | undefined {
  const [first, ...others] = layouts.map(({ fields }) => fields.get(msid ?? '')?.entries);
  const isShared = others.every((entries) => sameData(entries, first));
  return isShared && !first?.[0]?.condition && source.comparedBy(msid) ? first : undefined;
}

/** A container that reads the format ID, and then the rest of whichever format it names. */
export function formatChooser(
  source: TlmSource,
  formats: readonly StreamLayout[],
  nameOf: (layout: StreamLayout) => string,
): Container | undefined {
  const stream = formats[0]?.stream;
  const msid = stream?.definition.FORMAT_ID_MSID;
  const field = sharedField(source, formats, msid);
  if (!stream || !field || msid === undefined) return undefined;
  const choices = formats.map((layout) =>
    include(nameOf(layout), 0, { condition: equals(msid, hexValue(layout.stream.format.FORMAT)) }),
  );
  return {
    name: stream.name.slice(0, stream.name.length - `_${stream.row.STREAM_FORMAT_ID}`.length),
    entries: [...field, ...choices],
    sizeInBits: Math.max(...formats.map((layout) => layout.stream.sizeInBits)),
  };
}

/** What the streams that are carried add to their carriers, by the carrier's stream number. */
export class Inclusions {
  /** The containers that choose among streams, and stand for none. */
  readonly choosers: Container[] = [];
  readonly #entries = new Map<number | undefined, Entry[]>();
  /** The measurements of each stream that a chooser reads for it. */
  readonly hoisted = new Map<StreamLayout, (string | undefined)[]>();

  constructor(readonly source: TlmSource) {}

  add(carrier: number | undefined, entry: Entry): void {
    addTo(this.#entries, carrier, entry);
  }

  of({ stream }: StreamLayout): readonly Entry[] {
    return this.#entries.get(stream.row.STREAM_NUMBER) ?? [];
  }
}
