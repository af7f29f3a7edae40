export { compileType, type PerDecodeOptions } from './codec/compile.js';
export { Asn1NotationError, Asn1ValueError } from './errors.js';
export { fromJson } from './json/from-json.js';
export { toJson } from './json/to-json.js';
export { findType, parseModules } from './link/link.js';
export { RESERVED_WORDS } from './notation/keywords.js';
export type * from './types.js';
