/// <reference types="node" preserve="true" />
// The public API. Every name is listed, so that nothing becomes public by accident; test/api holds its snapshot.

// The model
export type {
  Alarm,
  AlarmLevel,
  AlarmRange,
  ChangeAlarm,
  ConditionAlarm,
  MaskAlarm,
  StateAlarm,
} from './model/alarm.js';
export type { Calibrator, Curve, MathOperation, MathStep, Point, Polynomial, Spline } from './model/calibration.js';
export type {
  Argument,
  Assignment,
  Command,
  CommandSequence,
  SequenceStep,
  Significance,
  Verifier,
  VerifierStage,
} from './model/command.js';
export type {
  Comparison,
  ComparisonOperator,
  Condition,
  ConditionGroup,
  Context,
  DynamicValue,
  IntegerValue,
  LookupValue,
  Opaque,
  Operand,
  PeriodicCondition,
  RoomCondition,
  SustainedCondition,
  WindowCondition,
} from './model/condition.js';
export type {
  ArgumentEntry,
  BitRun,
  ChecksumComputation,
  Computation,
  ComputedEntry,
  Container,
  ContainerEntry,
  CrcComputation,
  Entry,
  FixedBits,
  FixedEntry,
  LengthComputation,
  OpaqueEntry,
  ParameterEntry,
  ParityComputation,
  Position,
  Repeat,
  Topic,
} from './model/container.js';
export type {
  AggregateType,
  ArrayType,
  BinaryType,
  BooleanType,
  DataType,
  EnumeratedType,
  Member,
  NumberType,
  ScalarType,
  State,
  StringType,
  TimeType,
  Unit,
  ValidRange,
} from './model/data-type.js';
export type { Database, DocumentHeader, Framing, MajorFrame, Parameter, SpaceSystem } from './model/database.js';
export type {
  BinaryEncoding,
  Charset,
  Encoding,
  FloatEncoding,
  FloatForm,
  IntegerEncoding,
  IntegerForm,
  StringEncoding,
} from './model/encoding.js';
export { qualifiedName, type Annotated, type Annotations, type Described, type Item } from './model/item.js';
export type { Bound, Interval, Numeric, Scalar, Value } from './model/value.js';

// Diagnostics and errors
export {
  Diagnostics,
  formatDiagnostic,
  UsageError,
  XtcekitError,
  type Diagnostic,
  type Severity,
  type SourceLocation,
} from './model/diagnostics.js';

// Databases
export type { FormatName, XtceVersion } from './registry/types.js';
export { readInputFile, type InputFile } from './io/files.js';
export { convert, type Conversion, type ConvertedFile, type ConvertOptions } from './library/convert.js';
export { writeDictionary } from './library/dictionary.js';
export { loadDatabase, validate, type LoadOptions, type ReadOptions, type ValidateOptions } from './library/load.js';
export { describeDifference, diffDatabases, type Difference } from './compare/diff.js';
export type { ItemKind } from './compare/meaning.js';
export { summarise, type Summary } from './compare/summary.js';
export type { MissionFacts, Rates } from './practices/mission.js';
export type { Input, LoadedDatabase } from './workflows/load.js';
export type { Validation } from './workflows/validate.js';

// Messages
export { withClock, type ClockOptions } from './codec/decode/clock.js';
export {
  createColumnDecoder,
  type Column,
  type ColumnBatch,
  type ColumnDecoder,
  type ColumnTable,
  type ColumnValues,
} from './codec/decode/columns.js';
export { buildCommand, buildCommands, type BuiltCommand } from './codec/encode/commands.js';
export {
  createDecoder,
  type DecodedMessage,
  type Decoder,
  type Findings,
  type GoodMessage,
  type NamedValues,
} from './codec/decode/decoder.js';
export type { DemHeader } from './codec/framing/dem-header.js';
export { createEncoder, type Encoder, type MessageValues } from './codec/encode/encoder.js';
export type { BadMessage, DecoderOptions } from './codec/decode/engine.js';
export type { MessageWarning } from './codec/faults.js';
export { fromJson as parseValues, toJson as stringifyValues } from './codec/output/json.js';
export {
  decodeToJsonLines,
  readMessages,
  type ByteSource,
  type Frame,
  type Place,
  type StreamObserver,
  type StreamOptions,
} from './codec/decode/streams.js';
export type { Damage } from './codec/framing/splitter.js';
export { decodeToTables, type TableOptions, type TablePiece } from './codec/output/decode-tables.js';
export {
  verifyCommand,
  type TimedMessage,
  type Verification,
  type VerifierResult,
  type VerifyOptions,
} from './codec/decode/verifiers.js';
export { transcode, type TranscodeOptions } from './library/transcode.js';

// ASN.1 and unaligned PER
export { loadAsn1, type Asn1Codec, type Asn1Schema } from './library/asn1.js';
export { Asn1ValueError } from './per/errors.js';
export type { Asn1Record, Asn1Value, BitString as Asn1BitString } from './per/types.js';

// C3I's vocabulary
export { cxCuiFaults, cxIdFaults, parseCxCui, parseCxId, type CxCui, type CxIdSection } from './c3i/identifiers.js';
export { parseInteger } from './c3i/integers.js';
export { LEAP_SECONDS_EXPIRE } from './c3i/leap-seconds.js';
export {
  convertTimeScale,
  decodeDemTime,
  decodePField,
  decodeTimeCode,
  encodeDemTime,
  encodePField,
  encodeTimeCode,
  RELATIVE_TIME,
  toAsciiTimeCode,
  type DemTime,
  type TimeCodeFormat,
  type TimeScale,
} from './c3i/time-codes.js';
export { unitConversion, type UnitConversion } from './c3i/unit-conversion.js';
export { allUnits, resolveUnit, type C3iUnit, type UnitResolution } from './c3i/units.js';

// Signing and encrypting
export type { Verified as SignerIdentity } from './c3i/protect.js';
export { decryptFile, encryptFile, signXml, verifyXml, type PrivateKey, type Signer } from './library/protect.js';

// Certification
export type {
  CaseOutcome,
  CaseResult,
  RequirementOutcome,
  RequirementResult,
  Results as CertificationResults,
  Verdict,
} from './conformance/results.js';
export { certify, type CertifyOptions } from './library/certify.js';
