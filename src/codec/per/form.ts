import { XtcekitError, type Topic } from '../../model/index.js';
import { compileType, type PerCodec } from '../../per/codec/compile.js';
import { Asn1ValueError } from '../../per/errors.js';
import type { Asn1Record, Asn1Type, Asn1Value } from '../../per/types.js';
import { readBytes, windowOf, writeBits, type Window } from '../values/bits.js';
import type { Catalog } from '../catalog.js';
import { contentOffset, DEM_HEADER_BYTES, DEM_MAP_ID_SIZE, DEM_SIZE, MAX_DEM_BYTES } from '../framing/dem-header.js';
import { outOfRange } from '../faults.js';
import { carrierOf } from './carrier.js';
import { demFields, endOf, type DemField, type DemMessage } from './fields.js';
import {
  componentName,
  contentType,
  octets,
  PER_MAP_ID_BYTES,
  perTopic,
  structure,
  type NaturalField,
} from './natural-type.js';
import { sampleMover, type SampleMover } from './samples.js';

const PREFIX_BYTES = DEM_HEADER_BYTES + PER_MAP_ID_BYTES;

/** Says which of a DEM's conditional fields it holds. */
export type FieldPresence = (field: DemField) => boolean;

interface PerComponent extends SampleMover {
  readonly field: DemField;
  readonly key: string;
}

/** Starts a message with another's header, keeping its time, source and opaque bits. */
function putHeader(bytes: Uint8Array, from: Window, mapId: Uint8Array): void {
  bytes.set(readBytes(from, 0, 8 * DEM_HEADER_BYTES));
  bytes.set(mapId, DEM_HEADER_BYTES);
  writeBits(bytes, DEM_SIZE.offset, DEM_SIZE.sizeInBits, bytes.length);
  writeBits(bytes, DEM_MAP_ID_SIZE.offset, DEM_MAP_ID_SIZE.sizeInBits, mapId.length);
}

function mayOverlap(fields: readonly DemField[]): boolean {
  const sorted = [...fields].sort((a, b) => a.offset - b.offset);
  return sorted.some(
    (field, at) => field.stride < field.sizeInBits || endOf(field) > (sorted[at + 1]?.offset ?? Infinity),
  );
}

/** The `per` form of one DEM. Both ways it moves raw bits, so the two forms cannot differ in meaning. */
export class PerForm {
  readonly message: DemMessage;
  readonly fields: readonly NaturalField[];
  readonly content: Asn1Type;
  readonly topic: Topic;
  readonly mapId: Buffer;
  readonly #demMapId: Buffer;
  readonly #origin: number;
  readonly #mayOverlap: boolean;
  readonly #codec: PerCodec;
  #movers: readonly PerComponent[] | undefined;

  constructor(message: DemMessage, catalog: Catalog) {
    const fields = demFields(message, catalog);
    this.message = message;
    this.fields = fields.map((field) => ({ field, carrier: carrierOf(field, !!message.command) }));
    this.content = contentType(this.fields);
    this.topic = perTopic(message.topic, this.content);
    this.mapId = Buffer.from(this.topic.contentMapId, 'hex');
    this.#demMapId = Buffer.from(message.topic.contentMapId, 'hex');
    this.#origin = contentOffset(message.topic);
    this.#mayOverlap = mayOverlap(fields);
    // Coded as one value, since a content of no bits would take a byte on its own.
    this.#codec = compileType(
      structure('sequence', [
        ['prefix', octets(PREFIX_BYTES)],
        ['content', this.content],
      ]),
    );
  }

  get #parts(): readonly PerComponent[] {
    return (this.#movers ??= this.fields.map((natural, index) => ({
      ...sampleMover(natural),
      field: natural.field,
      key: componentName(index),
    })));
  }

  toPer(dem: Window, isPresent: FieldPresence): Uint8Array {
    const bytes = new Uint8Array(this.#encode(this.#take(dem, isPresent)));
    if (bytes.length > MAX_DEM_BYTES)
      throw outOfRange(`a DEM holds ${MAX_DEM_BYTES} bytes, and in PER this needs ${bytes.length}`);
    putHeader(bytes, dem, this.mapId);
    return bytes;
  }

  toDem(per: Window, presenceIn: (dem: Window) => FieldPresence): Window {
    const content = this.#decode(readBytes(per, 0, per.sizeInBits));
    const present = this.#parts.filter(({ key }) => content[key] !== undefined);
    const bits = present.reduce((most, { field }) => Math.max(most, endOf(field)), 0);
    const bytes = new Uint8Array(Math.ceil((this.#origin + bits) / 8));
    putHeader(bytes, per, this.#demMapId);
    for (const { field, key, put } of present) {
      const [value, start] = [content[key] as Asn1Value, this.#origin + field.offset];
      if (field.count === 1) put(bytes, start, value);
      else (value as Asn1Value[]).forEach((sample, at) => put(bytes, start + at * field.stride, sample));
    }
    const dem = windowOf(bytes);
    const isPresent = presenceIn(dem);
    const stray = this.#parts.find(({ field, key }) => field.condition && isPresent(field) !== key in content);
    if (stray) {
      const cause =
        stray.key in content ? 'present, and its condition does not hold' : 'absent, and its condition holds';
      throw new XtcekitError('per-bad-value', `${stray.field.name} is ${cause}`);
    }
    if (this.#mayOverlap && Buffer.compare(this.#encode(this.#take(dem, isPresent)), this.#encode(content)) !== 0)
      throw new XtcekitError('per-bad-value', 'fields that share bits in the DEM give them different values');
    return dem;
  }

  #take(dem: Window, isPresent: FieldPresence): Asn1Record {
    const content: Record<string, Asn1Value> = {};
    for (const { field, key, take } of this.#parts) {
      if (field.condition && !isPresent(field)) continue;
      if (this.#origin + endOf(field) > dem.sizeInBits)
        throw new XtcekitError('decode-too-short', `the DEM ends before ${field.name || 'a fixed field'} does`);
      const [{ count, stride }, start] = [field, this.#origin + field.offset];
      content[key] =
        count === 1 ? take(dem, start) : Array.from({ length: count }, (_, at) => take(dem, start + at * stride));
    }
    return content;
  }

  #encode(content: Asn1Record): Uint8Array {
    return this.#codec.encode({ prefix: new Uint8Array(PREFIX_BYTES), content });
  }

  #decode(bytes: Uint8Array): Asn1Record {
    try {
      return (this.#codec.decode(bytes) as Asn1Record).content as Asn1Record;
    } catch (error) {
      if (!(error instanceof Asn1ValueError)) throw error;
      const name = this.#parts.find(({ key }) => error.path.split(/[.[]/)[1] === key)?.field.name;
      throw new XtcekitError('per-bad-value', `${name ? `${name}: ` : ''}${error.reason}, at bit ${error.bitOffset}`);
    }
  }
}
