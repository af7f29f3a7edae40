export {
  createColumnDecoder,
  type Column,
  type ColumnBatch,
  type ColumnDecoder,
  type ColumnTable,
  type ColumnValues,
} from './decode/columns.js';
export { withClock, type ClockOptions } from './decode/clock.js';
export { parseCommandWords } from './encode/command-words.js';
export { buildCommand, buildCommands, type BuiltCommand } from './encode/commands.js';
export {
  createDecoder,
  type DecodedMessage,
  type Decoder,
  type GoodMessage,
  type NamedValues,
} from './decode/decoder.js';
export type { DemHeader } from './framing/dem-header.js';
export { createEncoder, type Encoder, type MessageValues } from './encode/encoder.js';
export type { BadMessage, DecoderOptions } from './decode/engine.js';
export type { MessageWarning } from './faults.js';
export { fromJson, toJson } from './output/json.js';
export { decodeValue, encodeValue, type EncodedValue } from './encode/single-value.js';
export {
  decodeToJsonLines,
  readMessages,
  type ByteSource,
  type Frame,
  type Place,
  type StreamObserver,
  type StreamOptions,
} from './decode/streams.js';
export { decodeToTables, type TableOptions, type TablePiece } from './output/decode-tables.js';
export {
  verifyCommand,
  type TimedMessage,
  type Verification,
  type VerifierResult,
  type VerifyOptions,
} from './decode/verifiers.js';
