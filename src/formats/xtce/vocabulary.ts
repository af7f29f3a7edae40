import type { AlarmLevel, Charset, DataType, FloatForm, IntegerForm, VerifierStage } from '../../model/index.js';

// The model's words, and XTCE's for the same things.

export const LEVELS: Readonly<Record<AlarmLevel, string>> = {
  advisory: 'Watch',
  caution: 'Warning',
  distress: 'Distress',
  warning: 'Critical',
  emergency: 'Severe',
};

export const INTEGER_FORMS: Readonly<Record<IntegerForm, string>> = {
  unsigned: 'unsigned',
  twosComplement: 'twosComplement',
  onesComplement: 'onesComplement',
  signMagnitude: 'signMagnitude',
  bcd: 'BCD',
  packedBcd: 'packedBCD',
};

export const FLOAT_FORMS: Readonly<Partial<Record<FloatForm, string>>> = {
  ieee754: 'IEEE754_1985',
  milStd1750a: 'MILSTD_1750A',
  ibm: 'IBM',
  vax: 'DEC',
};

export const CHARSETS: Readonly<Partial<Record<Charset, string>>> = {
  'utf-8': 'UTF-8',
  'utf-16be': 'UTF-16BE',
  'utf-16le': 'UTF-16LE',
  'utf-32be': 'UTF-32BE',
  'utf-32le': 'UTF-32LE',
  ascii: 'US-ASCII',
  latin1: 'ISO-8859-1',
  'windows-1252': 'Windows-1252',
};

export const STAGES: Readonly<Record<VerifierStage, string>> = {
  transferredToRange: 'TransferredToRangeVerifier',
  sentFromRange: 'SentFromRangeVerifier',
  received: 'ReceivedVerifier',
  accepted: 'AcceptedVerifier',
  queued: 'QueuedVerifier',
  execution: 'ExecutionVerifier',
  complete: 'CompleteVerifier',
  failed: 'FailedVerifier',
};

export const TYPE_KINDS: Readonly<Record<DataType['kind'], string>> = {
  integer: 'Integer',
  float: 'Float',
  string: 'String',
  binary: 'Binary',
  boolean: 'Boolean',
  enumerated: 'Enumerated',
  absoluteTime: 'AbsoluteTime',
  relativeTime: 'RelativeTime',
  array: 'Array',
  aggregate: 'Aggregate',
};

/** The sets whose members are items of the model, and the kind of name that a member has. */
export const ITEM_SETS = new Map<string, 'parameter type' | 'argument type' | 'parameter' | 'container' | 'command'>([
  ['ParameterTypeSet', 'parameter type'],
  ['ArgumentTypeSet', 'argument type'],
  ['ParameterSet', 'parameter'],
  ['ContainerSet', 'container'],
  ['CommandContainerSet', 'container'],
  ['MetaCommandSet', 'command'],
]);

/** XTCE 1.2 demands a size for a string that has none but its terminator or prefix. This is how Yamcs says so. */
export const NO_SIZE_REFERENCE = '_yamcs_ignore';

/** Starts the name of the opaque entry that stands for the entries of a base that is not there. */
export const MISSING_BASE = 'the undefined base container';

/** The names of our own ancillary data. The number is the version of their format. */
export const OWN = {
  prefix: 'xtcekit.',
  name: 'xtcekit.1.name',
  facts: 'xtcekit.1.facts',
  synthetic: 'xtcekit.1.synthetic',
  dialect: 'xtcekit.1.dialect',
  rewrite: 'xtcekit.1.rewrite',
} as const;

/** The model's word for one of XTCE's, in any case. */
export function inverse<Word extends string>(
  table: Readonly<Partial<Record<Word, string>>>,
): (word: string | undefined) => Word | undefined {
  const words = new Map(Object.entries(table).map(([ours, theirs]) => [String(theirs).toLowerCase(), ours as Word]));
  return (word) => words.get(word?.toLowerCase() ?? '');
}
