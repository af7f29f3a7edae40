import { qualifiedName, type Diagnostics, type Item, type Severity, type SourceLocation } from '../model/index.js';

type Listener = (severity: Severity, code: string, message: string, at: SourceLocation | undefined) => void;

/** The findings about one item. Each begins with the item's name, points to its source, and is given once. */
export class ItemReport {
  readonly #listener: Listener;
  readonly #lead: string;
  readonly #at: SourceLocation | undefined;
  #given: Set<string> | undefined;

  private constructor(listener: Listener, lead: string, at: SourceLocation | undefined) {
    this.#listener = listener;
    this.#lead = lead;
    this.#at = at;
  }

  /** A report under an item's qualified name, after a word for its kind if one is given. */
  static about(item: Item, diagnostics: Diagnostics, kind?: string): ItemReport {
    const name = qualifiedName(item);
    return ItemReport.named(kind ? `${kind} ${name}` : name, item.source, diagnostics);
  }

  /** A report on something that is not an item of the database. */
  static named(name: string, at: SourceLocation | undefined, diagnostics: Diagnostics): ItemReport {
    return new ItemReport((severity, ...finding) => diagnostics[severity](...finding), name, at);
  }

  /** A report that waits: for work that may be abandoned, or whose findings belong to several items. */
  static held(): HeldReport {
    const findings: Parameters<Listener>[] = [];
    return {
      report: new ItemReport((...finding) => findings.push(finding), '', undefined),
      passTo(other) {
        for (const [severity, code, text, at] of findings)
          other.#listener(severity, code, other.#lead + text, at ?? other.#at);
      },
    };
  }

  /** A report on a part of this item, such as a field: `PACKET: FIELD: cause`. */
  field(name: string): ItemReport {
    return new ItemReport(this.#listener, `${this.#lead}: ${name}`, this.#at);
  }

  /** A report whose name goes on from this one's: `COMMAND argument NAME: cause`. */
  part(words: string, at?: SourceLocation): ItemReport {
    return new ItemReport(this.#listener, `${this.#lead} ${words}`, at ?? this.#at);
  }

  error(code: string, cause: string): undefined {
    return this.#add('error', code, cause);
  }

  /** It gives undefined, so that a step which gives up can return its warning. */
  warn(code: string, cause: string): undefined {
    return this.#add('warning', code, cause);
  }

  note(code: string, cause: string): undefined {
    return this.#add('note', code, cause);
  }

  #add(severity: Severity, code: string, cause: string): undefined {
    this.#given ??= new Set();
    if (this.#given.has(code + cause)) return;
    this.#given.add(code + cause);
    this.#listener(severity, code, `${this.#lead}: ${cause}`, this.#at);
  }
}

export interface HeldReport {
  readonly report: ItemReport;
  /** Gives each finding so far under another report's name. */
  passTo(other: ItemReport): void;
}
