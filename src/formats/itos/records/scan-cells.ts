import type { Diagnostics, SourceLocation } from '../../../model/index.js';
import { LAYOUTS } from './layouts.js';

const QUOTES = '"“”';
const ESCAPABLE = `\\|,;#${QUOTES}`;
const TAGS = [...Object.keys(LAYOUTS), 'MAP', 'SEL'].join('|');
const KNOWN_START = new RegExp(`[ \\t]*(?:${TAGS}|"(?:${TAGS})") *(?:\\t*([|,;])|(\\t))`, 'iy');

/** Walks one file's text, a cell at a time. */
export class Cursor {
  at = 0;
  line = 1;
  #lineStart = 0;

  constructor(
    readonly text: string,
    readonly file: string,
    readonly diagnostics: Diagnostics,
  ) {}

  get column(): number {
    return this.at - this.#lineStart + 1;
  }

  get place(): SourceLocation {
    return { file: this.file, line: this.line, column: this.column };
  }

  get char(): string {
    return this.text[this.at] ?? '\n';
  }

  restOfLine(): string {
    const end = this.text.indexOf('\n', this.at);
    return this.text.slice(this.at, end < 0 ? undefined : end);
  }

  nextLine(): void {
    this.at = this.#lineStart = this.at + this.restOfLine().length + 1;
    this.line++;
  }

  /** The delimiter after a known tag, if one starts here. */
  knownStart(at = this.at): string | undefined {
    KNOWN_START.lastIndex = at;
    const match = KNOWN_START.exec(this.text);
    return match?.[1] ?? match?.[2];
  }

  /** Stops at a delimiter, a comment, the line's end or a cell's text. */
  skipBlanks(delimiter: string): void {
    while (this.char !== delimiter && ' \t\u00a0\f'.includes(this.char)) this.at++;
  }

  cell(delimiter: string): string {
    return QUOTES.includes(this.char) ? this.#quoted(delimiter) : this.#bare(delimiter);
  }

  #escaped(): boolean {
    return this.char === '\\' && ESCAPABLE.includes(this.text[this.at + 1] ?? '\n');
  }

  #bare(delimiter: string): string {
    let [text, from] = ['', this.at];
    for (let char = this.char; char !== delimiter && char !== '#' && char !== '\n'; char = this.char) {
      if (this.#escaped()) [text, from] = [text + this.text.slice(from, this.at), ++this.at];
      this.at++;
    }
    return (text + this.text.slice(from, this.at)).trim();
  }

  #endsCell(delimiter: string): boolean {
    const quote = this.at++;
    this.skipBlanks(delimiter);
    const ends = this.char === delimiter || this.char === '#' || this.char === '\n';
    this.at = quote;
    return ends;
  }

  #straightQuoteFollows(): boolean {
    for (let at = this.at; at < this.text.length && this.text[at] !== '\n'; at++)
      if (this.text[at] === '"') return true;
    return false;
  }

  #quoted(delimiter: string): string {
    const start = this.place;
    const straight = this.char === '"';
    let [text, from] = ['', ++this.at];
    let stray: SourceLocation | undefined;
    let straightAhead = false;
    for (; ; this.at++) {
      const char = this.char;
      if (char === '\n') {
        // A new record ends the search, so that one missing quote does not swallow the rest of the file.
        if (this.at + 1 >= this.text.length || this.knownStart(this.at + 1) === delimiter) {
          this.diagnostics.error('itos-open-quote', 'this quote is never closed', start, 'ITOS 3.7');
          return text + this.text.slice(from, this.at);
        }
        this.nextLine();
        this.at--;
      } else if (this.#escaped() || (char === '"' && this.text[this.at + 1] === '"')) {
        [text, from] = [text + this.text.slice(from, this.at), ++this.at];
        straightAhead = false;
      } else if (QUOTES.includes(char)) {
        const decorative: boolean = straight && char !== '"' && (straightAhead ||= this.#straightQuoteFollows());
        if (!decorative && this.#endsCell(delimiter)) break;
        if (char === '"') [stray, straightAhead] = [stray ?? this.place, false];
      }
    }
    if (stray) this.diagnostics.breach('itos-stray-quote', 'a quote inside quoted text needs a \\', stray, 'ITOS 3.7');
    return text + this.text.slice(from, this.at++);
  }
}
