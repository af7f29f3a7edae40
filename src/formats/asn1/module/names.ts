import { NameTable, stripAccents } from '../../../adapt/names.js';
import { RESERVED_WORDS } from '../../../per/index.js';

/** Compilers join the names of nested types, and some allow only 255 characters. */
const MAX_NAME = 64;
/** With the words of ASN.1's 1988 edition that compilers still reserve. */
const RESERVED = new Set([...RESERVED_WORDS, 'ANY', 'DEFINED', 'MACRO']);

function words(text: string): string {
  const plain = stripAccents(text);
  return plain
    .replace(/[^A-Za-z0-9]+/g, '-')
    .slice(0, MAX_NAME)
    .replace(/^-|-$/g, '');
}

const led = (name: string, lead: string): string => (/^[A-Za-z]/.test(name) ? name : name ? `${lead}-${name}` : lead);

/** Gives out legal names, no two of which differ only in letter case, since generated code often folds it. */
export class Names {
  readonly #table: NameTable;

  constructor(taken: readonly string[] = []) {
    this.#table = new NameTable({ ignoresCase: true, separator: '-', keywords: RESERVED }, taken);
  }

  /** For a type or a module. */
  upper(text: string): string {
    const name = led(words(text), 'T');
    return this.#table.claim(name.charAt(0).toUpperCase() + name.slice(1));
  }

  /** For a component or an item. */
  lower(text: string): string {
    const name = led(words(text), 'n');
    return this.#table.claim(
      /[a-z]/.test(words(text)) ? name.charAt(0).toLowerCase() + name.slice(1) : name.toLowerCase(),
    );
  }
}
