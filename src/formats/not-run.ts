import type { Annotations } from '../model/index.js';

/** A job that may pass over something. `encode` is the building of any message, and `command` that of a command. */
export type SkippingJob = 'decode' | 'encode' | 'command';

/** A kind of thing that a database may declare, and that xtcekit carries and never runs. */
export interface NotRunKind {
  /** A clause in the user's words, which the items' names follow: `interlocks are not enforced`. */
  readonly says: string;
  readonly skippedBy: readonly SkippingJob[];
  /** A warning where a result may mislead, or a safeguard is missing. A note where the result only lacks something. */
  readonly severity: 'warning' | 'note';
  /** It bears on a whole stream, wherever it is declared. Otherwise it matters only in the messages that hold its item. */
  readonly isGlobal?: true;
  /** The code under which its format's reader has said it already, when that was the source. */
  readonly saidAs?: string;
}

/** One thing that is declared and not run. */
export interface NotRunDeclaration {
  readonly kind: NotRunKind;
  /** Absent when it goes by the name of its item. */
  readonly name?: string;
  /** The plain names of the parameters and containers that would set it off. Absent when it needs none of them. */
  readonly triggers?: readonly string[];
}

/** Finds them among a format's own annotations on one part of the model, in whichever format those have arrived. */
export type FindNotRun = (annotations: Annotations) => NotRunDeclaration[];
