import { keyOf, NAME } from '../records/layouts.js';

/** The most characters in a mnemonic, a field's name or a value's name. */
export const MAX_NAME_LENGTH = 16;

function legalName(wanted: string): string {
  if (NAME.test(wanted)) return wanted;
  const plain = wanted.normalize('NFKD').replace(/\p{M}/gu, '').replace(/\W+/g, '_');
  return NAME.test(plain) ? plain : `X${plain}`;
}

/** Names tend to share their start and differ at their end, so more of the end is kept. */
function shortened(name: string, most: number): string {
  const head = Math.ceil(most / 3);
  return name.length <= most ? name : name.slice(0, head) + name.slice(head - most);
}

/** Hands out legal names that differ in more than letter case. */
export class NameTable {
  readonly #taken: Set<string>;
  readonly #lastSuffix = new Map<string, number>();

  constructor(reserved: Iterable<string> = []) {
    this.#taken = new Set([...reserved].map(keyOf));
  }

  claim(wanted: string, most = Infinity): string {
    const base = shortened(legalName(wanted), most);
    const limit = base.length <= MAX_NAME_LENGTH ? Math.min(most, MAX_NAME_LENGTH) : most;
    let [name, suffix] = [base, this.#lastSuffix.get(keyOf(base)) ?? 1];
    while (this.#taken.has(keyOf(name))) {
      name = `${base.slice(0, limit - `_${++suffix}`.length)}_${suffix}`;
      this.#lastSuffix.set(keyOf(base), suffix);
    }
    this.#taken.add(keyOf(name));
    return name;
  }

  /** A name that is already legal is kept whole, and never displaced. One that must change is also made to fit. */
  claimAll(wanted: readonly string[]): string[] {
    const kept = wanted.map((name) =>
      NAME.test(name) && !this.#taken.has(keyOf(name)) ? this.claim(name) : undefined,
    );
    return wanted.map((name, at) => kept[at] ?? this.claim(name, MAX_NAME_LENGTH));
  }
}
