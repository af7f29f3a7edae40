import type { Row } from '../../delivery/index.js';
import { BLOCK_BITS } from '../defaults.js';
import type { TlmSource } from './source.js';

interface StreamBase {
  readonly row: Row<'streamId'>;
  /** The name of its container. */
  readonly name: string;
  readonly sizeInBits: number;
  readonly wordBits: number;
  /** 0 unless it is a TDM stream. */
  readonly minorFrameBits: number;
}

type StreamOf<K extends string, D, F> = StreamBase & {
  readonly kind: K;
  readonly definition: D;
  readonly format: F;
};

export type PacketStream = StreamOf<'P', Row<'packet'>, Row<'packetFormat'>>;
export type SubsetStream = StreamOf<'S', Row<'subset'>, Row<'subsetFormat'>>;
export type TdmStream = StreamOf<'T', Row<'tdm'>, Row<'tdmFormat'>>;
export type BlockStream = StreamOf<'B', Row<'block'>, Row<'blockFormat'>>;

/** A row of the Stream ID table, with the rows that define it. */
export type Stream = PacketStream | SubsetStream | TdmStream | BlockStream;

export function hexValue(text: string | undefined): number {
  return /^0*[\da-f]{1,13}$/i.test(text ?? '') ? parseInt(text ?? '', 16) : NaN;
}

function resolve(source: TlmSource, row: Row<'streamId'>): Stream | undefined {
  const { STREAM_TYPE: kind, STREAM_ID: id, STREAM_FORMAT_ID: formatId, PROTOCOL } = row;
  const inOctets = (name: string, octets = NaN): StreamBase => ({
    row,
    name: `${name}_${formatId}`,
    sizeInBits: 8 * octets,
    wordBits: 8,
    minorFrameBits: 0,
  });
  if (kind === 'P') {
    const definition = source.find('packet', Number(id), PROTOCOL);
    const format = source.find('packetFormat', Number(id), PROTOCOL, formatId);
    const name = `PACKET_${Number(id)}${PROTOCOL === 'C' ? '' : PROTOCOL}`;
    return definition && format && { kind, definition, format, ...inOctets(name, format.LENGTH) };
  }
  if (kind === 'S') {
    const definition = source.find('subset', Number(id));
    const format = source.find('subsetFormat', Number(id), formatId);
    return definition && format && { kind, definition, format, ...inOctets(`SUBSET_${Number(id)}`, format.LENGTH) };
  }
  if (kind === 'B') {
    const isOwn = ({ BLOCK_ID }: { BLOCK_ID: string }): boolean => hexValue(BLOCK_ID) === hexValue(id);
    const definition = source.delivery.block?.find(isOwn);
    const format = source.delivery.blockFormat?.find((one) => isOwn(one) && one.BLOCK_FORMAT_ID === formatId);
    return (
      definition && format && { kind, definition, format, ...inOctets(`BLOCK_${definition.BLOCK_ID}`, BLOCK_BITS / 8) }
    );
  }
  const definition = source.find('tdm', id);
  const format = source.find('tdmFormat', id, formatId);
  if (kind !== 'T' || !definition || !format) return undefined;
  const wordBits = format.BITS_PER_WORD;
  const minorFrameBits = wordBits * (format.WORDS_PER_MINOR_FRAME ?? NaN);
  const sizeInBits = minorFrameBits * (format.MINOR_FRAMES_PER_MAJOR_FRAME ?? NaN);
  return { kind, definition, format, row, name: `TDM_${id}_${formatId}`, sizeInBits, wordBits, minorFrameBits };
}

/** The streams whose definitions are delivered, by number. */
export function resolveStreams(source: TlmSource): Stream[] {
  const names = new Set<string>();
  const rows = source.rows('streamId').toSorted((a, b) => a.STREAM_NUMBER - b.STREAM_NUMBER);
  return rows.flatMap((row) => {
    const stream = resolve(source, row);
    const fail = (message: string): [] => source.about('streamId', row).error('hosc-stream-unclear', message) ?? [];
    if (!stream) {
      const message = 'the rows that define it are not delivered, so its measurements are left unplaced';
      const isEmpty = source.where('msidSampling', 'STREAM_NUMBER', row.STREAM_NUMBER).length === 0;
      return (isEmpty ? undefined : source.about('streamId', row).warn('hosc-stream-undefined', message)) ?? [];
    }
    if (!(stream.sizeInBits > 0 && stream.wordBits > 0)) return fail('its format gives it no length');
    if (Number.isNaN(hexValue(stream.format.FORMAT)))
      return fail('its format has no FORMAT value of 1 to 13 hex digits');
    if (names.has(stream.name)) return fail('another stream has the same ID and format');
    names.add(stream.name);
    return [stream];
  });
}
