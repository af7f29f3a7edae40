import { DEM_HEADER_BYTES, DEM_MAP_ID_SIZE } from '../../codec/framing/dem-header.js';
import type { Topic } from '../../model/index.js';

/** The DEM header as section I3.2.2 of the Required Practices defines it. */
export const HEADER_CONTAINER = 'DEMHeaderAndContentMap';

export const MAP_ID = 'ContentMapID';
export const MAP_ID_SIZE = 'DEMContentMapIDSize';

/** One of the header's parameters. */
export interface DemHeaderParameter {
  readonly name: string;
  readonly offset: number;
  /** Absent for the content map ID, whose size in bytes is a parameter of its own. */
  readonly sizeInBits?: number;
  readonly readValue: (topic: Topic) => number | string;
}

export const HEADER_PARAMETERS: readonly DemHeaderParameter[] = [
  { name: MAP_ID_SIZE, ...DEM_MAP_ID_SIZE, readValue: (topic) => topic.contentMapId.length / 2 },
  { name: 'DEMSystem', offset: 32, sizeInBits: 11, readValue: (topic) => topic.system },
  { name: 'DEMType', offset: 43, sizeInBits: 5, readValue: (topic) => topic.type },
  { name: 'DEMContentID', offset: 48, sizeInBits: 16, readValue: (topic) => topic.contentId },
  { name: MAP_ID, offset: 8 * DEM_HEADER_BYTES, readValue: (topic) => topic.contentMapId },
];
