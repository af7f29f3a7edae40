import type { DataType, Diagnostics, SourceLocation } from '../../../../model/index.js';

/** A place where Yamcs reads a document otherwise than the standard does. */
export interface Departure {
  /** What Yamcs does, as words that follow its name. */
  readonly effect: string;
  /** Set where following Yamcs leaves out something that the document defines. */
  readonly isLoss?: boolean;
  /** Set where the two differ only in which values they refuse. */
  readonly isQuiet?: boolean;
  /** Set where following Yamcs would damage a message, so that neither reading does. */
  readonly isFault?: boolean;
}

/** What an element says of its type that the model does not keep, and that Yamcs goes by. */
export interface StatedType {
  readonly isArgument: boolean;
  readonly isLittleEndian: boolean;
  /** Undefined when neither the type nor a base of it says. */
  readonly signed: boolean | undefined;
  readonly hostBits: number;
}

/** One who is writing for Yamcs must not take the option for the cure: it would change what their source means. */
const ADVICE = 'it is read here by the standard, so give --from-dialect yamcs only if this input was written for Yamcs';

interface Finding {
  readonly departure: Departure;
  /** The declaration's kind and name. */
  readonly subject: string;
  readonly at: SourceLocation | undefined;
}

/** Decides between the two readings of a document, and reports where they differ. */
export class Departures {
  /** Whether Yamcs's reading is the one to take. */
  readonly follows: boolean;
  readonly stated: Map<DataType, StatedType>;
  readonly #findings = new Map<string, Finding>();

  constructor(follows: boolean, stated: Map<DataType, StatedType>) {
    this.follows = follows;
    this.stated = stated;
  }

  /** Records a difference, and says whether to take Yamcs's side of it. */
  meet(departure: Departure, subject: string, at: SourceLocation | undefined): boolean {
    const { isLoss, isQuiet, isFault } = departure;
    const isReported = this.follows ? isLoss || isFault : !isQuiet && !isFault;
    const key = `${subject} ${departure.effect}`;
    if (isReported && !this.#findings.has(key)) this.#findings.set(key, { departure, subject, at });
    return this.follows && !isFault;
  }

  /** `users` gives the parameters and arguments that have each type. */
  report(users: () => ReadonlyMap<string, string>, diagnostics: Diagnostics): void {
    if (this.#findings.size === 0) return;
    const usersBySubject = users();
    for (const { departure, subject, at } of this.#findings.values()) {
      const named = usersBySubject.has(subject) ? `${subject} (of ${usersBySubject.get(subject)})` : subject;
      const finding = `${named}: Yamcs ${departure.effect}`;
      if (departure.isFault) diagnostics.warning('xtce-dialect-fault', `${finding}; here it is run`, at);
      else if (this.follows) diagnostics.warning('xtce-dialect-loss', `${finding}, and so does this reading`, at);
      else diagnostics.warning('xtce-dialect', `${finding}; ${ADVICE}`, at);
    }
  }
}
