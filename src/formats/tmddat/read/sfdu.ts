import { lineAt } from '../../../io/text.js';
import type { Diagnostics, SourceLocation } from '../../../model/index.js';
import { HEADER_FACTS, LABEL_FACTS, labelOfName, type Label, type LabelFact } from '../records/labels.js';
import { LENGTH_DIGITS, MARKER_START, PRODUCTS, SFDU_START } from '../records/sfdu.js';
import { TABLE_KINDS, type TableKind } from '../records/tables.js';

const RULE = 'SES-115 4.2.2';

/** The records between an SFDU's markers. */
export interface SfduBody {
  readonly label: Label & { readonly kind: TableKind };
  readonly text: string;
  readonly at: SourceLocation;
  readonly firstLine: number;
}

const KEYWORDS = [
  ...LABEL_FACTS.map((fact) => HEADER_FACTS[fact].keyword),
  ...['PROCESS_TIME', 'DATA_TYPE', 'DATA_SET_NAME', 'DATA_OBJECT_TYPE', 'DECAL_NAME', 'RADAR_MODE'],
  ...['DELIMITER', 'PRODUCT_NAME', 'TYPE', 'PROTOCOL'],
];
const KEYWORD_START = new RegExp(`(?:${KEYWORDS.join('|')})=`, 'gi');
/** The specification itself prints this label with the letter O in one place. */
const KEYWORDS_LABEL = /NJPL1K[0O]{2}KL[0O]{2}/i;
const marker = (delimiter: string, rest: string): RegExp =>
  new RegExp(`${MARKER_START}(.{0,${LENGTH_DIGITS + 4}}?)(DELIMITER=${delimiter}${rest})`, 'i');
const START_MARKER = marker('SMARKER', '(?:\\s*(?:PRODUCT_NAME|TYPE)=\\w+)*(?:\\s*PROTOCOL=NONE)?(?:[ \\t]*\\n)?');
const END_MARKER = marker('EMARKER', '(?:\\s*PRODUCT_NAME=\\w+)?(?:[ \\t]*\\n)?');

const lineEnds = (text: string): number => lineAt(text, text.length) - 1;

function keywordsIn(text: string): Map<string, string> {
  const lines = text.replace(KEYWORD_START, (keyword, at: number) =>
    text.includes('\n') && at > 0 && text[at - 1] === '_' ? keyword : `\n${keyword}`,
  );
  return new Map(
    [...lines.matchAll(/^(\w+)=(.*)$/gm)].map(([, key = '', value = '']) => [key.toUpperCase(), value.trim()]),
  );
}

/** Upper case, with a clock count filled out to `ddddddd:dd:d:d`'s eight leading digits and four parts. */
function normalFact(fact: LabelFact, text: string): string {
  const clock = fact.startsWith('sclk') && /^(\d{1,8})[:.](\d{1,2})[:.](\d)(?:[:.](\d))?$/.exec(text);
  if (!clock) return text.toUpperCase();
  const [, rim = '', mod91 = '', mod10, mod8 = '0'] = clock;
  return [rim.padStart(8, '0'), mod91.padStart(2, '0'), mod10, mod8].join(':');
}

function labelOf(
  keywords: ReadonlyMap<string, string>,
  fromName: Label | undefined,
  at: SourceLocation,
  diagnostics: Diagnostics,
): SfduBody['label'] | undefined {
  const value = (keyword: string): string | undefined => keywords.get(keyword)?.toUpperCase();
  const kind =
    TABLE_KINDS.find((one) => PRODUCTS[one].name === value('PRODUCT_NAME')) ??
    TABLE_KINDS.find((one) => PRODUCTS[one].objectType === value('DATA_OBJECT_TYPE'));
  if (!kind) return undefined;
  const facts: Partial<Record<LabelFact, string>> = {};
  for (const fact of LABEL_FACTS) {
    const { keyword, form } = HEADER_FACTS[fact];
    const text = keywords.get(keyword);
    if (!text) continue;
    const stated = normalFact(fact, text);
    facts[fact] = stated;
    if (form.test(stated)) continue;
    diagnostics.breach('tmddat-sfdu-keyword', `${keyword}=${text} is not in its proper form`, at, RULE);
  }
  for (const [keyword, text] of keywords) {
    if (!KEYWORDS.includes(keyword)) diagnostics.warning('tmddat-sfdu-unknown', `${keyword}=${text} is not kept`, at);
  }
  const mode = value('RADAR_MODE');
  const radarMode = mode === 'MAPPING' ? 'mapping' : mode === 'STANDBY' ? 'standby' : undefined;
  if (mode && !radarMode) {
    diagnostics.breach('tmddat-sfdu-keyword', `RADAR_MODE=${mode} is neither MAPPING nor STANDBY`, at, RULE);
  }
  const named = [labelOfName(value('DATA_SET_NAME') ?? ''), fromName].find((label) => label?.kind === kind);
  return { ...named, ...facts, ...(radarMode && { radarMode }), kind };
}

function readOne(
  text: string,
  at: SourceLocation,
  fromName: Label | undefined,
  diagnostics: Diagnostics,
): SfduBody | undefined {
  const start = START_MARKER.exec(text);
  if (!start) {
    diagnostics.error('tmddat-sfdu-marker', 'the SFDU has no start marker (DELIMITER=SMARKER)', at, RULE);
    return undefined;
  }
  const lineOf = (offset: number): number => (at.line ?? 1) + lineEnds(text.slice(0, offset));
  const checkLength = (what: string, offset: number, end: number): void => {
    const stated = text.slice(offset, offset + LENGTH_DIGITS);
    const value = text.slice(offset + LENGTH_DIGITS, end);
    // Each line end was two bytes when the label was made, whatever a transfer has made of it since.
    const length = value.length + lineEnds(value);
    if (Number(stated) === length) return;
    const message = `the ${what} label gives a length of ${stated}, and holds ${length} bytes; the markers are followed`;
    diagnostics.warning('tmddat-sfdu-length', message, { file: at.file, line: lineOf(offset) }, RULE);
  };
  const bodyStart = start.index + start[0].length;
  const keywordsLabel = KEYWORDS_LABEL.exec(text.slice(0, start.index));
  const keywordsAt = keywordsLabel ? keywordsLabel.index + keywordsLabel[0].length : SFDU_START.length;
  const keywords = keywordsIn(`${text.slice(keywordsAt, start.index)}${start[2]}`);
  const label = labelOf(keywords, fromName, at, diagnostics);
  if (!label) {
    const message = `the SFDU of ${keywords.get('PRODUCT_NAME') ?? 'no named product'} is no TMDDAT table, and is not read`;
    diagnostics.warning('tmddat-sfdu-unknown', message, at);
    return undefined;
  }
  checkLength('outer', SFDU_START.length, bodyStart);
  if (keywordsLabel) checkLength('keyword', keywordsAt, start.index);
  checkLength('start marker', start.index + MARKER_START.length, bodyStart);

  const end = END_MARKER.exec(text.slice(bodyStart));
  if (!end) {
    const message = 'the SFDU has no end marker (DELIMITER=EMARKER), so it may have been cut short';
    diagnostics.error('tmddat-sfdu-marker', message, at, RULE);
    return undefined;
  }
  const [bodyEnd, last] = [bodyStart + end.index, bodyStart + end.index + end[0].length];
  if (end[0].endsWith('\n')) checkLength('end marker', bodyEnd + MARKER_START.length, last);
  reportStray(text.slice(last), { file: at.file, line: lineOf(last) }, diagnostics);
  return { label, text: text.slice(bodyStart, bodyEnd), at, firstLine: lineOf(bodyStart) };
}

function reportStray(text: string, at: SourceLocation, diagnostics: Diagnostics): void {
  // Tape records are filled out with NULs or carets.
  if (/[^\s\0^]/.test(text)) diagnostics.warning('tmddat-sfdu-unknown', 'text outside the markers is not read', at);
}

export function isSfdu(text: string): boolean {
  return START_MARKER.test(text) || text.trimStart().slice(0, SFDU_START.length).toUpperCase() === SFDU_START;
}

/** The tables in a file of one SFDU or several. They are found by their markers, since archives' lengths are wrong. */
export function readSfdus(
  text: string,
  file: string,
  fromName: Label | undefined,
  diagnostics: Diagnostics,
): SfduBody[] {
  const pieces = text.split(new RegExp(`(?=${SFDU_START}.{0,${LENGTH_DIGITS + 4}}NJPL)`, 'i'));
  let line = 1;
  return pieces.flatMap((piece, index) => {
    const at = { file, line };
    line += lineEnds(piece);
    if (index > 0 || isSfdu(piece)) return readOne(piece, at, fromName, diagnostics) ?? [];
    reportStray(piece, at, diagnostics);
    return [];
  });
}
