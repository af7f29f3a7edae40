export { compileType, type PerDecodeOptions, type PerCodec, type SkippedExtension } from './codec/compile.js';
export { Asn1NotationError, Asn1ValueError, type NotationProblem } from './errors.js';
export { fromJson } from './json/from-json.js';
export { toJson } from './json/to-json.js';
export { findType, parseModules, type ParseOptions } from './link/link.js';
export { RESERVED_WORDS } from './notation/keywords.js';
export type * from './types.js';
