/** How a file separates cells and ends rows. Section 3 knows only commas and semicolons; spreadsheets save the rest. */
export interface Dialect {
  readonly separator: string;
  readonly terminator: ';' | '\n';
  /** The number of cells that a row should have. */
  readonly width: number;
  readonly rowPerLine?: boolean;
  /** The cells in which a semicolon in mid-line can only be text that a spreadsheet saved without its quotes. */
  readonly semicolonIsText?: readonly boolean[];
}

export interface TextRecord {
  /** Without quotes or line breaks. */
  readonly cells: string[];
  /** The offset of each cell's first character. */
  readonly starts: number[];
  /** The offset after the record. */
  end: number;
  terminated: boolean;
  /** Where a quotation opens that does not close at the end of its cell. */
  badQuote?: number;
}

const QUOTE = '"';

function skipBlanks(text: string, from: number, { separator, terminator }: Dialect): number {
  let at = from;
  for (; ; at++) {
    const character = text[at];
    if (character === separator || character === terminator) return at;
    if (character !== ' ' && character !== '\t' && character !== '\n' && character !== '\xa0') return at;
  }
}

/** The start of the next line, if all that is left of this one is empty cells. */
export function afterPadding(text: string, from: number, separator: string): number | undefined {
  let at = from;
  while (text[at] === separator || text[at] === ' ' || text[at] === '\t' || text[at] === '\xa0') at++;
  return at >= text.length ? at : text[at] === '\n' ? at + 1 : undefined;
}

/** The offset of the next record, past blank lines and the padding that follows a semicolon. */
export function nextRecord(text: string, from: number, dialect: Dialect): number {
  let at = from;
  while (at < text.length) {
    const next = afterPadding(text, at, dialect.separator);
    if (next === undefined) return skipBlanks(text, at, dialect);
    at = next;
  }
  return at;
}

function closingQuote(text: string, open: number): number {
  let at = text.indexOf(QUOTE, open + 1);
  while (at >= 0 && text[at + 1] === QUOTE) at = text.indexOf(QUOTE, at + 2);
  return at;
}

function unwrap(value: string): string {
  return value.includes('\n') ? value.replaceAll('\n', '') : value;
}

function lineEnd(text: string, from: number): number {
  const end = text.indexOf('\n', from);
  return end < 0 ? text.length : end;
}

export function scanRecord(text: string, start: number, dialect: Dialect): TextRecord {
  const { separator, terminator } = dialect;
  const record: TextRecord = { cells: [], starts: [], end: start, terminated: false };
  for (let at = start; ; at++) {
    const first = (at = skipBlanks(text, at, dialect));
    record.starts.push(first);
    if (text[at] === QUOTE) {
      const close = closingQuote(text, at);
      at = close < 0 ? first : skipBlanks(text, close + 1, dialect);
      const value = close < 0 ? '' : unwrap(text.slice(first + 1, close)).replaceAll('""', QUOTE);
      // A spreadsheet takes a row's semicolon for part of its last cell, and may save it inside the quotes.
      const isLast = record.cells.length === dialect.width - 1 && value.endsWith(';');
      const endsInside =
        isLast &&
        (terminator === ';' || separator === ';') &&
        text[at] !== ';' &&
        afterPadding(text, close + 1, separator);
      record.cells.push(endsInside ? value.slice(0, -1) : value);
      if (endsInside) return Object.assign(record, { end: close + 1, terminated: true });
      if (at < text.length && text[at] !== separator && text[at] !== terminator) {
        return Object.assign(record, { end: lineEnd(text, first), badQuote: first });
      }
    } else {
      const isText = terminator === ';' && dialect.semicolonIsText?.[record.cells.length];
      for (; at < text.length && text[at] !== separator; at++) {
        if (text[at] === terminator && (!isText || afterPadding(text, at + 1, separator))) break;
      }
      record.cells.push(at === first ? '' : unwrap(text.slice(first, at)).trimEnd());
    }
    if (text[at] !== separator) {
      record.end = at + 1;
      record.terminated = at < text.length;
      return record;
    }
  }
}

/** Enough of a file to tell its dialect by. */
const SAMPLE_SIZE = 65_536;

export function detectDialect(text: string, width: number): Dialect {
  const sample = text.slice(0, SAMPLE_SIZE).replace(/"[^"]*"/g, (quoted) => (quoted.endsWith(';"') ? 'q\0' : 'q'));
  const lines = sample.split('\n').filter((line) => /[^\s,;]/.test(line));
  const count = (pattern: RegExp): number => lines.reduce((sum, line) => sum + (line.match(pattern)?.length ?? 0), 0);
  // A comma between digits may be a decimal comma, so it has no vote.
  const commas = count(/(?<!\d),|,(?!\d)/g);
  const semicolons = count(/;(?=[^,\s]|[ \t][^,\s])/g);
  if (commas < lines.length || lines.length === 1) {
    const tabs = count(/\t/g);
    if (tabs > commas && tabs > count(/,/g))
      return { separator: '\t', terminator: count(/;\s*$/g) ? ';' : '\n', width };
    if (semicolons > commas && semicolons >= lines.length) return { separator: ';', terminator: '\n', width };
  }
  const terminated = /[;\0][, \t]*$/m.test(sample) || (lines.length === 1 && sample.includes(';'));
  if (!terminated && count(/;/g) < lines.length) return { separator: ',', terminator: '\n', width };
  const wholeRow = new RegExp(`^[^,]*(,[^,]*){${Math.max(width - 1, 0)}}[;\\0][, \\t]*$`);
  const whole = text.length > SAMPLE_SIZE ? lines.slice(0, -1) : lines;
  return {
    separator: ',',
    terminator: ';',
    width,
    rowPerLine: whole.length > 0 && whole.every((line) => wholeRow.test(line)),
  };
}

/** Turns rising offsets into lines and columns, in one pass over the text. */
export function positionTracker(text: string): (offset: number) => { line: number; column: number } {
  let line = 1;
  let start = 0;
  let end = lineEnd(text, 0);
  return (offset) => {
    while (end < offset && end < text.length) {
      line++;
      start = end + 1;
      end = lineEnd(text, start);
    }
    return { line, column: offset - start + 1 };
  };
}
