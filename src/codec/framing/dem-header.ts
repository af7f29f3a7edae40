import { countBits } from '../../layout/index.js';
import { isRecord, type BitRun, type FixedBits, type Topic } from '../../model/index.js';
import { hexOf, readBits, readBytes, readRuns, unsignedOfHex, type Window } from '../values/bits.js';
import { badValue, outOfRange, shown } from '../faults.js';

export const DEM_HEADER_BYTES = 16;
export const MAX_DEM_BYTES = 65_000;

export const DEM_SIZE: BitRun = { offset: 0, sizeInBits: 16 };
export const DEM_MAP_ID_SIZE: BitRun = { offset: 22, sizeInBits: 4 };
/** System, type and content ID together. */
export const DEM_TOPIC: BitRun = { offset: 32, sizeInBits: 32 };

/** What a Data Exchange Message's header holds besides its size and its topic. */
export interface DemHeader {
  readonly seconds: number;
  readonly milliseconds: number;
  readonly source: number;
  /** Bits 16-21, 26-31 and 106-111, joined. Their meaning is not published. */
  readonly opaque: number;
}

/** Where each field lies, and what is sent when it is not given. */
export const DEM_HEADER_FIELDS: Readonly<
  Record<keyof DemHeader, { readonly runs: readonly BitRun[]; readonly initial: number }>
> = {
  seconds: { runs: [{ offset: 64, sizeInBits: 32 }], initial: 0 },
  milliseconds: { runs: [{ offset: 96, sizeInBits: 10 }], initial: 0 },
  source: { runs: [{ offset: 112, sizeInBits: 16 }], initial: 1 },
  opaque: { runs: [16, 26, 106].map((offset) => ({ offset, sizeInBits: 6 })), initial: 0 },
};

/** The bit at which the content starts. */
export function contentOffset({ contentMapId }: Topic): number {
  return 8 * DEM_HEADER_BYTES + 4 * contentMapId.length;
}

export function topicSignature({ system, type, contentId, contentMapId }: Topic): FixedBits[] {
  return [
    { ...DEM_TOPIC, value: (system * 32 + type) * 65_536 + contentId },
    { ...DEM_MAP_ID_SIZE, value: contentMapId.length / 2 },
    { offset: 8 * DEM_HEADER_BYTES, sizeInBits: 4 * contentMapId.length, value: unsignedOfHex(contentMapId) },
  ];
}

export function readDemHeader(window: Window): DemHeader {
  const read = (name: keyof DemHeader): number => readRuns(window, 0, DEM_HEADER_FIELDS[name].runs);
  return {
    seconds: read('seconds'),
    milliseconds: read('milliseconds'),
    source: read('source'),
    opaque: read('opaque'),
  };
}

/** The topic of a message that no container claims, in words. */
export function describeTopic(window: Window): string {
  const read = (offset: number, size: number): number => readBits(window, offset, size);
  const idBytes = Math.min(read(DEM_MAP_ID_SIZE.offset, 4), window.sizeInBits / 8 - DEM_HEADER_BYTES);
  const id = hexOf(readBytes(window, 8 * DEM_HEADER_BYTES, 8 * idBytes));
  return `system ${read(32, 11)}, type ${read(43, 5)}, content ID ${read(48, 16)}, content map ID ${id}`;
}

/** The header's bits that the topic does not give, for a message of `sizeInBytes`. */
export function demHeaderBits(header: Partial<DemHeader>, sizeInBytes: number): FixedBits[] {
  if (sizeInBytes > MAX_DEM_BYTES)
    throw outOfRange(`a DEM holds ${MAX_DEM_BYTES} bytes, and this needs ${sizeInBytes}`);
  if (!isRecord(header)) throw badValue(`the header must be an object, not ${shown(header)}`);
  const stray = Object.keys(header).find((name) => !Object.hasOwn(DEM_HEADER_FIELDS, name));
  if (stray !== undefined) throw badValue(`the header has no field ${shown(stray)}`);
  const fields = Object.entries(DEM_HEADER_FIELDS).flatMap(([name, { runs, initial }]) => {
    const value = header[name as keyof DemHeader] ?? initial;
    let below = countBits(runs);
    if (!Number.isInteger(value) || value < 0 || value >= 2 ** below) {
      throw outOfRange(`the header's ${name} must be a whole number from 0 to ${2 ** below - 1}, not ${shown(value)}`);
    }
    return runs.map((run) => ({
      ...run,
      value: Math.floor(value / 2 ** (below -= run.sizeInBits)) % 2 ** run.sizeInBits,
    }));
  });
  return [{ ...DEM_SIZE, value: sizeInBytes }, ...fields];
}
