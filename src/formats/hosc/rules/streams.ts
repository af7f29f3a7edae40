import type { Row } from '../delivery/rows.js';
import { hexKey, type Key, type Lookup } from './lookup.js';
import { via, type Breach } from './rule.js';

export type StreamIdRow = Row<'streamId'>;

/** STREAM_ID is text, and is compared as the type of the ID that it stands for. */
export function streamKey(type: Key, id: Key, protocol?: Key, format?: Key): string {
  const text = String(id);
  return [type, type === 'T' ? text : hexKey(text), type === 'P' ? protocol : '', format].join('\0');
}

function indexStreams(lookup: Lookup): Set<string> {
  const keys = new Set<string>();
  for (const { STREAM_TYPE, STREAM_ID, PROTOCOL, STREAM_FORMAT_ID } of lookup.rows('streamId')) {
    keys.add(streamKey(STREAM_TYPE, STREAM_ID, PROTOCOL));
    keys.add(streamKey(STREAM_TYPE, STREAM_ID, PROTOCOL, STREAM_FORMAT_ID));
  }
  return keys;
}

/** A stream of this type and ID, and of this format where one is given, must have a row in Stream ID. */
export function unlisted(lookup: Lookup, type: string, id: Key, format: Key, protocol?: Key): Breach {
  lookup.missing = lookup.delivery.streamId ? undefined : 'streamId';
  const isListed = lookup.once(indexStreams).has(streamKey(type, id, protocol, format));
  return !isListed && 'no row of Stream ID stands for it';
}

function decimal(id: string | undefined): Key {
  return /^\d+$/.test(id ?? '') ? Number(id) : id;
}

export function packetFormatOf(stream: StreamIdRow | undefined, lookup: Lookup): Row<'packetFormat'> | undefined {
  if (stream?.STREAM_TYPE !== 'P') return undefined;
  return lookup.find('packetFormat', decimal(stream.STREAM_ID), stream.PROTOCOL, stream.STREAM_FORMAT_ID);
}

export function subsetFormatOf(stream: StreamIdRow | undefined, lookup: Lookup): Row<'subsetFormat'> | undefined {
  if (stream?.STREAM_TYPE !== 'S') return undefined;
  return lookup.find('subsetFormat', decimal(stream.STREAM_ID), stream.STREAM_FORMAT_ID);
}

export function tdmFormatOf(stream: StreamIdRow | undefined, lookup: Lookup): Row<'tdmFormat'> | undefined {
  return stream?.STREAM_TYPE === 'T' ? lookup.find('tdmFormat', stream.STREAM_ID, stream.STREAM_FORMAT_ID) : undefined;
}

export function blockFormatOf(stream: StreamIdRow | undefined, lookup: Lookup): Row<'blockFormat'> | undefined {
  if (stream?.STREAM_TYPE !== 'B') return undefined;
  return lookup.find('blockFormat', hexKey(stream.STREAM_ID ?? ''), stream.STREAM_FORMAT_ID);
}

export const CARRIER = via('streamId', 'that stream', 'ENCAP_STREAM_NUMBER');

/** Whether a subset lies under `levels` other subsets or more, as one in a loop does. */
export function isNestedUnder(subset: Row<'subset'>, levels: number, lookup: Lookup): boolean {
  if (levels === 0) return true;
  const carrier = CARRIER.find(subset, lookup);
  const parent = carrier?.STREAM_TYPE === 'S' ? lookup.find('subset', decimal(carrier.STREAM_ID)) : undefined;
  return parent !== undefined && isNestedUnder(parent, levels - 1, lookup);
}
