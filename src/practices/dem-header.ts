import { MAX_DEM_BYTES } from '../codec/framing/dem-header.js';
import { HEADER_CONTAINER, HEADER_PARAMETERS } from '../formats/xtce/dem-header.js';

/** The header, and the longest content map ID. */
export const HEADER_CONTAINER_BITS = 248;

/** The names that the header takes, which no other item may have. */
export const HEADER_NAMES = [HEADER_CONTAINER, ...HEADER_PARAMETERS.map(({ name }) => name)];

export const COMMAND_TYPE = 1;
export const TELEMETRY_TYPE = 2;
export const MAX_CONTENT_ID = 65_534;

/** What is left of a 65,000-byte DEM after the largest header, which is how Appendix I counts a container's size. */
export const MAX_CONTENT_BITS = MAX_DEM_BYTES * 8 - HEADER_CONTAINER_BITS;
