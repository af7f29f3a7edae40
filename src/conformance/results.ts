/** The contents of `results.json`, from which every report is rendered. `schemas/results.schema.json` says the same. */
export const RESULTS_VERSION = 1;

/** Integers past 2^53, NaN and the infinities are strings, as in decoded lines. */
export type Json = null | boolean | number | string | readonly Json[] | JsonObject;
export type JsonObject = { readonly [key: string]: Json };

export type Method = 'inspection' | 'test';

/** `unsupported` is no failure: the system did not declare the capability, or said that it lacks it. */
export type CaseOutcome =
  'passed' | 'wrongAnswer' | 'wrongfulRejection' | 'unsupported' | 'crash' | 'timeout' | 'malformedReply' | 'notRun';

/** `notRun` is for a requirement of which this run left out some cases or all, and failed none. */
export type RequirementOutcome = 'passed' | 'failed' | 'notSupported' | 'notApplicable' | 'needsEvidence' | 'notRun';

/** How a requirement's cases went, apart from any inspection. `partial`: some passed, and the rest did not run. */
export type TestOutcome = 'passed' | 'failed' | 'partial' | 'notSupported' | 'notRun' | 'none';

/**
 * `passed`: cases ran, and none failed. It speaks of the tests alone; `summary` says what is still open.
 * `inconclusive`: nothing failed, but nothing passed either, or some selected cases could not be run.
 */
export type Verdict = 'passed' | 'failed' | 'inconclusive';

/** A row of Appendix C. */
export interface Applicability {
  /** Such as `CEV`. */
  readonly system: string;
  /** Design reference missions, as Appendix C abbreviates them: `IC`, `LC`, `LTC`. */
  readonly missions: readonly string[];
}

/** What the user says of a requirement. Nothing checks it, and it never changes an outcome. */
export interface EvidenceClaim {
  readonly claim: string;
  readonly by?: string;
  readonly date?: string;
  /** A document's number or address. Text, not a link. */
  readonly reference?: string;
  /** An attached file, as it was when the run was made. */
  readonly file?: { readonly path: string; readonly sha256: string };
}

export interface RequirementResult {
  /** Such as `C3I-1510`. */
  readonly id: string;
  readonly section: string;
  readonly title: string;
  /** Empty where section 4 gives no verification. */
  readonly methods: readonly Method[];
  readonly applicability: readonly Applicability[];
  readonly outcome: RequirementOutcome;
  /** The outcome in a sentence: what was shown, and what is still needed. */
  readonly reason: string;
  readonly test: TestOutcome;
  /** `total` is the whole suite's cases for it, selected or not. */
  readonly cases: {
    readonly total: number;
    readonly passed: number;
    readonly failed: number;
    readonly unsupported: number;
  };
  readonly evidence: readonly EvidenceClaim[];
}

/** A named run of a message's bits. Bit 0 is the most significant bit of the first byte. */
export interface FieldRun {
  /** Samples are `NAME[0]`, `NAME[1]`... */
  readonly name: string;
  readonly offset: number;
  readonly sizeInBits: number;
  /** Set on bits that are never judged: the inferred and opaque parts of the header, and gaps. */
  readonly ignored?: true;
}

export interface Observation {
  /** The message, as hex. When the system was receiving, `expected` holds the message that it was given. */
  readonly bytes?: string;
  /** The values. When the system was sending, `expected` holds the values that it was given. */
  readonly values?: Json;
  /** Set when the request is, or should have been, refused: the reason. */
  readonly rejected?: string;
}

/** Something that a translation could not say as its source does. */
export interface TranslationWarning {
  readonly code: string;
  readonly message: string;
}

/** The system asked for its databases in a dialect, and xtcekit translated them. */
export interface GivenTranslation {
  readonly dialect: string;
  readonly warnings: readonly TranslationWarning[];
}

export interface Failure {
  /** One sentence, which names the field if there is one. */
  readonly message: string;
  /** The request that was answered wrongly, without its `id`. */
  readonly request?: Json;
  readonly expected: Observation;
  /** Empty when no usable reply came. */
  readonly actual: Observation;
  /** By ascending offset. It describes `expected.bytes`, and may leave bits out. */
  readonly layout?: readonly FieldRun[];
  /** The first field at fault: a name in `layout` where that has one. */
  readonly field?: string;
  /** The end of what the adapter wrote to standard error. */
  readonly stderr?: string;
  /** The first few warnings of the case's translation that name what failed. */
  readonly translationWarnings?: readonly TranslationWarning[];
  /** A shell command that runs this case alone. */
  readonly rerun: string;
}

export interface CaseResult {
  /** Stable, and unique in the run. */
  readonly id: string;
  readonly feature: string;
  readonly scenario: string;
  /** The feature file and the line of the scenario or example row. */
  readonly location: string;
  readonly requirements: readonly string[];
  readonly outcome: CaseOutcome;
  /** What the system under test does in it. */
  readonly role?: 'send' | 'receive';
  readonly verdict?: 'valid' | 'invalid' | 'acceptable';
  /** How the expected value was obtained. */
  readonly origin?: string;
  /** The fault that it is meant to catch. */
  readonly targets?: string;
  /** Why it is unsupported or was not run, or why either answer is accepted. */
  readonly note?: string;
  /** The reason given in the known-failures list. The case and its requirement still fail. */
  readonly knownFailure?: string;
  /** Present exactly when the case failed. */
  readonly failure?: Failure;
}

export interface SystemUnderTest {
  /** As the handshake gives them. */
  readonly name: string;
  readonly version?: string;
  readonly capabilities: readonly string[];
  readonly dialect?: string;
  /** `builtin` is xtcekit's own codec; `replies` is a file from a lab. */
  readonly link: 'builtin' | 'adapter' | 'replies';
  /** The adapter's command, or the file of replies. */
  readonly source?: string;
  readonly restarts: number;
}

export interface HashedFile {
  readonly path: string;
  readonly sha256: string;
}

export interface Selection {
  /** Whether every case that applies was selected. */
  readonly complete: boolean;
  readonly system?: string;
  readonly mission?: string;
  readonly tags?: string;
  readonly cases?: readonly string[];
  readonly shard?: { readonly index: number; readonly count: number };
  /** The user's own feature folders and database files. */
  readonly features?: readonly string[];
  readonly database?: readonly string[];
}

export interface Results {
  readonly format: 'xtcekit-results';
  readonly version: typeof RESULTS_VERSION;
  readonly tool: { readonly name: string; readonly version: string };
  readonly standard: string;
  /** ISO 8601. */
  readonly date: string;
  readonly system: SystemUnderTest;
  /** Present when the system was given a translation of any database. */
  readonly translation?: GivenTranslation;
  /** `generated` marks vectors whose expected values came from xtcekit's codec. */
  readonly vectors: readonly (HashedFile & { readonly count: number; readonly generated?: true })[];
  readonly features: readonly HashedFile[];
  readonly selection: Selection;
  /** How many times each request was put to the system. */
  readonly repeats: number;
  readonly verdict: Verdict;
  /** Sentences to show with the verdict, in order: what was tested, and what was not. */
  readonly summary: readonly string[];
  readonly totals: {
    readonly requirements: Readonly<Record<RequirementOutcome, number>>;
    readonly cases: Readonly<Record<CaseOutcome, number>>;
  };
  /** In the standard's order. */
  readonly requirements: readonly RequirementResult[];
  /** The selected cases. */
  readonly cases: readonly CaseResult[];
  /** Entries of the known-failures list that no longer fail. Any of them fails the run. */
  readonly staleKnownFailures: readonly string[];
}

export function isFailure(outcome: CaseOutcome): boolean {
  return outcome !== 'passed' && outcome !== 'unsupported' && outcome !== 'notRun';
}
