import type { Diagnostics, SourceLocation } from '../../../model/index.js';
import { cellIndex, isTag, keyOf, LAYOUTS } from './layouts.js';
import { Cursor } from './scan-cells.js';

/** A record as it was written: its cells, the tag first, unquoted and unescaped. */
export interface RawRecord {
  readonly tag: string;
  readonly file: string;
  readonly cells: string[];
  /** A line and a column for each cell. */
  readonly places: number[];
  /** Its lines, untouched. */
  text: string;
}

export interface Scan {
  readonly records: RawRecord[];
  /** Whole-line comments that start with `#@`. */
  readonly directives: { readonly text: string; readonly at: SourceLocation }[];
}

interface OpenRecord {
  readonly record: RawRecord;
  readonly delimiter: string;
  readonly from: number;
  /** Whether the last cell has been given text, even the empty text `""`. */
  filled: boolean;
}

const TAGS = Object.keys(LAYOUTS);
const ANY_START = /^\s*("?)(\w+)\1\s*([|,;])/;
const HAS_OPERATION = /[|,;\t] *"?\+"? *(?:[|,;\t]|$)/;
const BLANK_ROW = /^[\s|,;"]*$/;
const QUOTED_COMMENT = /^\s*"#.*"[|,;\t]+$/;
const WHOLE_ROW_QUOTED = /^\s*"[A-Za-z]{3} *\|/;
const FAILED_CELL = /^#(N\/[AVDB]|[A-Z][A-Z\d/]*[!?])\s*$/;
const REC_LANGUAGE = /^[ \t]*[A-Za-z]\w*[ \t]+[\w.]+\s{0,80}\{/m;

/** The delimiter of the record that this line starts; undefined when it continues the one before. */
function startOf(cursor: Cursor, line: string, open: OpenRecord | undefined): string | undefined {
  const known = cursor.knownStart();
  const [, , word, delimiter] = known ? [] : (ANY_START.exec(line) ?? []);
  if (!word) return known;
  const operates = HAS_OPERATION.test(line);
  if (!open) return operates ? delimiter : undefined;
  const { tag, cells } = open.record;
  const awaitsCell = isTag(tag) && !open.filled && cells.length <= LAYOUTS[tag].length + 1;
  if (awaitsCell) return operates && cells.length > cellIndex(tag, 'operation') + 1 ? delimiter : undefined;
  return operates || /^[A-Za-z]{3}$/.test(word) ? delimiter : undefined;
}

function scanLine(cursor: Cursor, open: OpenRecord): void {
  const { record, delimiter } = open;
  const { cells, places } = record;
  for (cursor.skipBlanks(delimiter); cursor.char !== '\n' && cursor.char !== '#'; cursor.skipBlanks(delimiter)) {
    if (cursor.char === delimiter) {
      cursor.at++;
      cells.push('');
      places.push(cursor.line, cursor.column);
      open.filled = false;
    } else if (open.filled) {
      const message = `this line starts no record, so it is read as more of field ${cells.length} of the ${record.tag} above`;
      cursor.diagnostics.warning('itos-continued-text', message, cursor.place, 'ITOS 3.0');
      cells[cells.length - 1] += ` ${cursor.cell(delimiter)}`;
    } else {
      places[places.length - 2] = cursor.line;
      places[places.length - 1] = cursor.column;
      cells[cells.length - 1] = cursor.cell(delimiter);
      open.filled = true;
    }
  }
  record.text = cursor.text.slice(open.from, cursor.at).trim();
  if (cursor.char === '#' && cursor.text[cursor.at - 1] === delimiter) refuseFailedCell(cursor, delimiter);
}

/** It would pass for a comment, and so blank its own field and all that follow. */
function refuseFailedCell(cursor: Cursor, delimiter: string): void {
  const [cell = ''] = cursor.restOfLine().split(delimiter, 1);
  if (!FAILED_CELL.test(cell) && !(delimiter !== '|' && /^#{3,}$/.test(cell))) return;
  const message = `${cell} is what a spreadsheet shows in place of a value; mend the cell, and save the sheet again`;
  cursor.diagnostics.error('itos-spreadsheet-error', message, cursor.place);
}

function continueRecord(cursor: Cursor, open: OpenRecord): void {
  cursor.skipBlanks(open.delimiter);
  if (!open.filled && cursor.char === open.delimiter) {
    const message = 'the delimiter that starts this line and the one that ends the line before count as one';
    cursor.diagnostics.warning('itos-joined-delimiters', message, cursor.place, 'ITOS 3.6');
    cursor.at++;
  }
  scanLine(cursor, open);
}

function startRecord(cursor: Cursor, line: string, delimiter: string): OpenRecord {
  const word = keyOf(/\w+/.exec(line)?.[0] ?? '');
  // The constant itself, since a table is far quicker to index by it than by an equal string.
  const tag = TAGS.find((known) => known === word) ?? word;
  const record = { tag, file: cursor.file, cells: [''], places: [cursor.line, 1], text: '' };
  const open = { record, delimiter, from: cursor.at, filled: false };
  cursor.skipBlanks('');
  scanLine(cursor, open);
  return open;
}

/** Column titles have a word where a record has its operation symbol. */
function isTitleRow({ tag, cells }: RawRecord): boolean {
  return isTag(tag) && !cells.includes('+') && /^(op|add|action)/i.test(cells[cellIndex(tag, 'operation')] ?? '');
}

/** Splits a file into records. Faults of syntax are reported, and the scan goes on. */
export function scan(text: string, file: string, diagnostics: Diagnostics): Scan {
  const { records, directives }: Scan = { records: [], directives: [] };
  const cursor = new Cursor(text, file, diagnostics);
  const titles: SourceLocation[] = [];
  let open: OpenRecord | undefined;
  let oddDelimiter: SourceLocation | undefined;
  for (; cursor.at < text.length; cursor.nextLine()) {
    const line = cursor.restOfLine();
    const at = cursor.place;
    if (line.startsWith('#@')) directives.push({ text: line, at });
    if (BLANK_ROW.test(line) || line.trimStart().startsWith('#') || QUOTED_COMMENT.test(line)) {
      if (open && line.includes(open.delimiter) && /^[\s|,]*$/.test(line)) skipPadding(cursor, open);
      continue;
    }
    const delimiter = startOf(cursor, line, open);
    if (delimiter) {
      if (!'|,'.includes(delimiter)) oddDelimiter ??= at;
      open = startRecord(cursor, line, delimiter);
      if (isTitleRow(open.record)) titles.push(at);
      else records.push(open.record);
    } else if (WHOLE_ROW_QUOTED.test(line) && HAS_OPERATION.test(line)) {
      const message = 'the whole record is in one quoted cell: split the spreadsheet into columns at | before saving';
      diagnostics.error('itos-quoted-record', message, at);
    } else if (open) continueRecord(cursor, open);
    else if (HAS_OPERATION.test(line))
      diagnostics.error('itos-no-tag', 'this record does not start with a tag', at, 'ITOS 3.1');
    else titles.push(at);
  }

  if (titles.length > 0 && !records.some(({ tag }) => isTag(tag))) {
    if (REC_LANGUAGE.test(text)) {
      const message = "is in ITOS's later .rec language, which is a different format: only .dbx records are read";
      diagnostics.error('itos-rec-language', message, { file });
    } else diagnostics.error('itos-no-records', 'holds no ITOS record, such as TLM|NAME|+|...', titles[0], 'ITOS 3.1');
    return { records: [], directives: [] };
  }
  for (const at of titles) diagnostics.warning('itos-title-row', 'is no record, so it is skipped as a title row', at);
  if (oddDelimiter) {
    const message = 'fields are separated by semicolons or tabs, where ITOS needs | or a comma';
    diagnostics.breach('itos-delimiter', message, oddDelimiter, 'ITOS 3.0');
  }
  return { records, directives };
}

/** A row of bare delimiters is a spreadsheet's blank row, or blank fields of a record that goes on below it. */
function skipPadding(cursor: Cursor, open: OpenRecord): void {
  const { text } = open.record;
  cursor.skipBlanks(open.delimiter);
  if (!open.filled && cursor.char === open.delimiter) cursor.at++;
  scanLine(cursor, open);
  open.record.text = text;
}
