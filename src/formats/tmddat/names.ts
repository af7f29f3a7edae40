import { WIDTHS } from './records/tables.js';

/** The counter of minor frames that chooses a deck's slot. */
export const DECK_COUNTER = 'MOD_91';
export const FRAMES_PER_CYCLE = 91;
export const DERIVED = 'DERIVED';
/** A PARENT that marks a root, as a blank does. */
export const NO_PARENT = 'NULL';

/** Names match in any letter case. */
export function keyOf(name = ''): string {
  return name.toUpperCase();
}

/** Whether a name has the form of a retrievable channel, such as `E-0107` or `E-0107/1`. */
export function isChannelName(name: string): boolean {
  return /^[A-Z]-\d{4}(\/\w+)?$/i.test(name);
}

/** The slots in the deck of a record with this FREQUENCY, if it is one that divides the cycle. */
export function deckLength(frequency: number): number | undefined {
  const divides = frequency > 0 && frequency < FRAMES_PER_CYCLE && FRAMES_PER_CYCLE % frequency === 0;
  return divides ? FRAMES_PER_CYCLE / frequency : undefined;
}

/** Printable ASCII, so that a character is one byte of a record. */
export function toAscii(text: string): string {
  if (/^[ -~]*$/.test(text)) return text.trim();
  return text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[^\S ]+/g, ' ')
    .replace(/[^ -~]/gu, '?')
    .trim();
}

function abbreviate(wanted: string): string {
  const plain = toAscii(wanted).replace(/[ ?]+/g, '_') || 'X';
  if (plain.length <= WIDTHS.name) return plain;
  // Names in a family tend to differ at their ends.
  const bare = plain.replace(/[^A-Za-z0-9]/g, '') || plain;
  return bare.length <= WIDTHS.name ? bare : bare.slice(0, WIDTHS.name / 2) + bare.slice(-WIDTHS.name / 2);
}

/** Hands out BLOCK_IDs that fit their column and differ in more than letter case. */
export class BlockNames {
  readonly #taken = new Set([DERIVED, NO_PARENT, 'BLOCK_ID', 'BLOCK-ID']);
  readonly #lastSuffix = new Map<string, number>();

  /** The name itself, if it is legal and free. */
  keep(wanted: string): string | undefined {
    const legal = wanted !== '' && wanted.length <= WIDTHS.name && toAscii(wanted) === wanted;
    if (!legal || this.#taken.has(keyOf(wanted))) return undefined;
    this.#taken.add(keyOf(wanted));
    return wanted;
  }

  claim(wanted: string): string {
    const base = abbreviate(wanted);
    const family = keyOf(base.slice(0, 3));
    let [name, suffix] = [this.keep(base), this.#lastSuffix.get(family) ?? 1];
    while (name === undefined) {
      const ending = `_${++suffix}`;
      name = this.keep(base.slice(0, WIDTHS.name - ending.length) + ending);
    }
    this.#lastSuffix.set(family, suffix);
    return name;
  }
}
