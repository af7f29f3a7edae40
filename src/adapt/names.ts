import { displayNames, qualifiedName, type Item } from '../model/index.js';

/** What a target allows of the names in one namespace. */
export interface NameRules {
  /** The nearest legal name, of any length. A legal name is returned as it is. Absent when any text will do. */
  readonly legalise?: (wanted: string) => string;
  /** Absent for no limit. */
  readonly maxLength?: number;
  /** For a target that bears a longer name than it asks for: only a name that must change anyway is cut to this. */
  readonly preferredLength?: number;
  /** How a legal name is made to fit. Absent to keep its start. */
  readonly shorten?: (name: string, length: number) => string;
  readonly ignoresCase?: boolean;
  /** What stands between a name and its number. Absent for `_`. */
  readonly separator?: string;
  /** Names that begin alike for this many characters are numbered in one series. Absent for the whole name. */
  readonly seriesLength?: number;
  readonly keywords?: ReadonlySet<string>;
  /** The names that each name brings with it, such as that of its type. */
  readonly companions?: (name: string) => readonly string[];
}

/** Text without its accents, as a first step to a name in ASCII. */
export function stripAccents(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '');
}

/** Hands out the names of one namespace: each legal for the target, and no two alike. */
export class NameTable {
  readonly #rules: NameRules;
  readonly #taken = new Set<string>();
  readonly #reserved = new Set<string>();
  readonly #lastNumbers = new Map<string, number>();
  readonly #aliases = new Map<string, string>();

  constructor(rules: NameRules, taken: Iterable<string> = []) {
    this.#rules = rules;
    for (const name of taken) this.take(name);
  }

  /** The name that `alias` has given for each that it was asked. */
  get aliases(): ReadonlyMap<string, string> {
    return this.#aliases;
  }

  has(name: string): boolean {
    return this.#taken.has(this.#key(name));
  }

  /** Marks a name as used, whether or not it is legal or free. */
  take(name: string): void {
    this.#taken.add(this.#key(name));
  }

  /** Holds a name for whoever asks for exactly that, so that no changed name gets it first. */
  reserve(name: string): void {
    this.#reserved.add(name);
  }

  /** The name itself, if it is legal and free. */
  keep(wanted: string): string | undefined {
    const { legalise, maxLength = Infinity } = this.#rules;
    const isLegal = wanted.length <= maxLength && (!legalise || legalise(wanted) === wanted);
    return isLegal && this.#isFree(wanted, wanted) ? this.#give(wanted) : undefined;
  }

  /** The name made legal and short enough, and numbered if it is taken. */
  claim(wanted: string, maxLength = this.#rules.maxLength ?? Infinity): string {
    const { legalise, shorten, preferredLength = maxLength, separator = '_', seriesLength } = this.#rules;
    const legal = legalise ? legalise(wanted) : wanted;
    const stem = shorten ? shorten(legal, maxLength) : legal.slice(0, maxLength);
    if (this.#isFree(stem, wanted)) return this.#give(stem);

    const room = stem.length <= preferredLength ? Math.min(maxLength, preferredLength) : maxLength;
    const series = this.#key(stem.slice(0, seriesLength));
    for (let number = (this.#lastNumbers.get(series) ?? 1) + 1; ; number++) {
      const ending = `${separator}${number}`;
      const name = stem.slice(0, room - ending.length) + ending;
      if (!this.#isFree(name, wanted)) continue;
      this.#lastNumbers.set(series, number);
      return this.#give(name);
    }
  }

  /** A name for each. Those that are legal already keep theirs, whatever their order. */
  claimAll(wanted: readonly string[]): string[] {
    const kept = wanted.map((name) => this.keep(name));
    return wanted.map((name, at) => kept[at] ?? this.claim(name, this.#rules.preferredLength));
  }

  /** A name for each item: its plain one, or its qualified one where two share that. */
  claimItems(items: readonly Item[]): string[] {
    const shown = displayNames(items);
    return this.claimAll(items.map((item) => shown.get(qualifiedName(item)) ?? item.name));
  }

  /** The same name each time that it is asked for. */
  alias(wanted: string): string {
    const name = this.#aliases.get(wanted) ?? this.claim(wanted);
    this.#aliases.set(wanted, name);
    return name;
  }

  #key(name: string): string {
    return this.#rules.ignoresCase ? name.toUpperCase() : name;
  }

  #isFree(name: string, wanted: string): boolean {
    const { keywords, companions } = this.#rules;
    if (this.has(name) || keywords?.has(name)) return false;
    if (name !== wanted && this.#reserved.has(name)) return false;
    return !companions?.(name).some((companion) => this.has(companion));
  }

  #give(name: string): string {
    this.take(name);
    for (const companion of this.#rules.companions?.(name) ?? []) this.take(companion);
    return name;
  }
}
