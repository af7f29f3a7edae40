import { stripAccents } from '../../adapt/names.js';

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
  return stripAccents(text)
    .replace(/[^\S ]+/g, ' ')
    .replace(/[^ -~]/gu, '?')
    .trim();
}
