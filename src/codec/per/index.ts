import { groupBy, UsageError, XtcekitError, type Database, type Topic } from '../../model/index.js';
import { hexOf, readBits, readBytes, windowOf, type Window } from '../values/bits.js';
import { catalogOf } from '../catalog.js';
import { DEM_HEADER_BYTES, DEM_MAP_ID_SIZE, DEM_TOPIC, describeTopic, topicSignature } from '../framing/dem-header.js';
import { naming } from '../faults.js';
import { demMessages, type DemMessage } from './fields.js';
import { PerForm } from './form.js';
import { createPresence } from './presence.js';
import { profileOf } from './profiles.js';
import { cached } from '../cache.js';

/** Turns DEMs into `per` messages, and back. Like a decoder, it serves one stream. */
export interface PerConverter {
  toPer(dem: Uint8Array): Uint8Array;
  /** Undefined for anything but a `per` message. `topic` is its DEM's, and `toDem` throws if its content is bad. */
  recognise(message: Window): { readonly topic: Topic; toDem(): Window } | undefined;
}

const forms = new WeakMap<DemMessage, PerForm>();

export function hasDems(database: Database): boolean {
  return catalogOf(database).hasDems;
}

export function requireDems(database: Database): void {
  if (hasDems(database)) return;
  const advice = 'use the XTCE that convert makes of it, or transcode its packets';
  throw new UsageError('per-no-dems', `per messages are DEMs, and the database defines none; ${advice}`);
}

function mapIdOf(message: Window): Uint8Array | undefined {
  if (message.sizeInBits < 8 * DEM_HEADER_BYTES) return undefined;
  const size = 8 * readBits(message, DEM_MAP_ID_SIZE.offset, DEM_MAP_ID_SIZE.sizeInBits);
  return 8 * DEM_HEADER_BYTES + size <= message.sizeInBits ? readBytes(message, 8 * DEM_HEADER_BYTES, size) : undefined;
}

export function createPerConverter(database: Database): PerConverter {
  requireDems(database);
  const catalog = catalogOf(profileOf(database));
  const presenceIn = createPresence(catalog);
  const byIdentity = groupBy(demMessages(catalog), ({ topic }) => topicSignature(topic)[0]?.value);
  const candidates = (message: Window): DemMessage[] =>
    byIdentity.get(readBits(message, DEM_TOPIC.offset, DEM_TOPIC.sizeInBits)) ?? [];
  const formOf = (message: DemMessage): PerForm =>
    cached(forms, message, () => naming(message.name, () => new PerForm(message, catalog)));
  return {
    toPer(bytes) {
      const dem = windowOf(bytes);
      const mapId = mapIdOf(dem);
      if (!mapId) throw new XtcekitError('per-no-dems', 'it is not a DEM, so it has no per form');
      const [form, ...others] = candidates(dem)
        .filter(({ topic }) => topic.contentMapId === hexOf(mapId))
        .map(formOf);
      if (!form) throw new XtcekitError('decode-unrecognised', `no container matches ${describeTopic(dem)}`);
      const rival = others.find(({ mapId: other }) => !other.equals(form.mapId));
      if (rival) {
        const names = `${form.message.name} and ${rival.message.name}`;
        throw new XtcekitError('per-shared-topic', `${names} have one topic and different fields, so no per form`);
      }
      return form.toPer(dem, presenceIn(dem));
    },
    recognise(message) {
      const mapId = mapIdOf(message);
      const found = mapId && candidates(message).find((one) => formOf(one).mapId.equals(mapId));
      return found && { topic: found.topic, toDem: () => formOf(found).toDem(message, presenceIn) };
    },
  };
}

/** What an encoder does to each message last: nothing, unless the database's framing is `per`. */
export function wireForm(database: Database): (bytes: Uint8Array) => Uint8Array {
  return database.framing?.kind === 'per' ? createPerConverter(database).toPer : (bytes) => bytes;
}
