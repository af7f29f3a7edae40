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
export type { Derivation, Trigger } from './model/derivation.js';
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
export type { ChecksumCheck, CrcCheck, ErrorCheck, ParityCheck, XorCheck } from './model/error-check.js';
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

// What all operations share
export { readInputFile, type Input, type InputFile } from './io/files.js';
export { packageVersion } from './io/package-files.js';
export { ReportedError, type JobOptions, type OutputTarget, type OutputWriter } from './operations/job.js';

// Databases
export { listFormats, type FormatSummary } from './registry/index.js';
export type { FormatName, XtceDialect, XtceVersion } from './registry/types.js';
export { convert, convertFiles } from './operations/convert.js';
export type { Conversion, ConvertedFile, ConvertFilesOptions, ConvertOptions } from './operations/convert.js';
export { writeDictionary, writeDictionaryFiles } from './operations/dictionary.js';
export { diffFiles } from './operations/diff.js';
export { loadDatabase, type DatabaseJobOptions } from './operations/load.js';
export type { DatabaseInput, LoadedDatabase, LoadOptions, ReadOptions } from './operations/read/database.js';
export { validate, type ValidateOptions, type Validation, type ValidationReport } from './operations/read/validate.js';
export { describeDifference, diffDatabases, type Difference } from './compare/diff.js';
export type { ItemKind } from './compare/meaning.js';
export { summarise, type Summary } from './compare/summary.js';
export type { MissionFacts, Rates } from './practices/mission.js';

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
export { writeCommand, type WriteCommandOptions } from './operations/command.js';
export { decodeFile, type DecodeFileOptions } from './operations/decode.js';
export { reportNotRun, type MessageRun } from './operations/not-run/index.js';
export { encodeFile, type EncodeFileOptions } from './operations/encode.js';
export { transcode, transcodeFile, type TranscodeFileOptions, type TranscodeOptions } from './operations/transcode.js';

// ASN.1 and unaligned PER
export { loadAsn1, recodeAsn1, type Asn1Codec, type Asn1Schema } from './operations/asn1.js';
export { Asn1ValueError } from './per/errors.js';
export type { Asn1Record, Asn1Value, BitString as Asn1BitString } from './per/types.js';

// C3I's vocabulary
export { cxCuiFaults, parseCxCui, type CxCui } from './c3i/cxcui.js';
export { cxIdFaults, parseCxId, type CxIdSection } from './c3i/cxid.js';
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
export { decryptFile, encryptFile, protectFile, signXml, verifyXml } from './operations/protect.js';
export type { PrivateKey, ProtectOptions, Signer } from './operations/protect.js';

// Certification
export type {
  CaseOutcome,
  CaseResult,
  RequirementOutcome,
  RequirementResult,
  Results as CertificationResults,
  Verdict,
} from './conformance/results.js';
export { MISSIONS as C3I_MISSIONS, SYSTEMS as C3I_SYSTEMS } from './conformance/catalogue.js';
export { isFailure } from './conformance/results.js';
export { isAsExpected } from './conformance/summary.js';
export { writeVectors } from './operations/vectors.js';
export {
  certify,
  exportRequests,
  startAdapter,
  type CertifyOptions,
  type ExportRequestsOptions,
} from './operations/certify.js';
