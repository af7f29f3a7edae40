import { NameTable, stripAccents, type NameRules } from '../../adapt/names.js';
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
  return stripAccents(text)
    .replace(/[^\S ]+/g, ' ')
    .replace(/[^ -~]/gu, '?')
    .trim();
}

function abbreviate(name: string, length: number): string {
  const plain = name.replace(/[ ?]+/g, '_');
  if (plain.length <= length) return plain;
  // Names in a family tend to differ at their ends.
  const bare = plain.replace(/[^A-Za-z0-9]/g, '') || plain;
  return bare.length <= length ? bare : bare.slice(0, length / 2) + bare.slice(-length / 2);
}

const NAME_RULES: NameRules = {
  legalise: (wanted) => toAscii(wanted) || 'X',
  maxLength: WIDTHS.name,
  shorten: abbreviate,
  ignoresCase: true,
  seriesLength: 3,
};

/** The BLOCK_IDs of one set. */
export function createBlockNames(): NameTable {
  return new NameTable(NAME_RULES, [DERIVED, NO_PARENT, 'BLOCK_ID', 'BLOCK-ID']);
}
