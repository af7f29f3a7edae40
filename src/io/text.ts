import { isAscii, isUtf8 } from 'node:buffer';
import { createRequire } from 'node:module';
import type { Diagnostics } from '../model/diagnostics.js';
import { checkInputSize, type InputFile } from './files.js';

type Iconv = typeof import('iconv-lite');

const BYTE_ORDER_MARKS = [
  { mark: [0xef, 0xbb, 0xbf], encoding: 'utf-8' },
  { mark: [0xff, 0xfe, 0, 0], encoding: 'utf-32le' },
  { mark: [0, 0, 0xfe, 0xff], encoding: 'utf-32be' },
  { mark: [0xff, 0xfe], encoding: 'utf-16le' },
  { mark: [0xfe, 0xff], encoding: 'utf-16be' },
];

const CONTROL_Z = '\x1a';
const JOINS = new RegExp(`^[\ufeff${CONTROL_Z}]+`, 'gm');
const NOT_ASCII = /[\x80-\uffff]/;
const HIGH_BYTES = /[\x80-\xff]+/g;
const QUOTED_CHARACTERS = 20;

/** Loaded on demand: most files are UTF-8, and start-up time matters. */
function iconv(): Iconv {
  return createRequire(import.meta.url)('iconv-lite') as Iconv;
}

/** UTF-16 with no mark shows as a NUL in every other byte of mostly-ASCII text. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const pairs = Math.min(bytes.length >> 1, 256);
  let first = 0;
  let second = 0;
  for (let pair = 0; pair < pairs; pair++) {
    if (bytes[2 * pair] === 0) first++;
    if (bytes[2 * pair + 1] === 0) second++;
  }
  if (second > pairs / 2 && first < pairs / 8) return 'utf-16le';
  return first > pairs / 2 && second < pairs / 8 ? 'utf-16be' : undefined;
}

function declaredXmlEncoding(bytes: Buffer): string | undefined {
  const declared = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([\w.-]+)["']/.exec(bytes.toString('latin1', 0, 200))?.[1];
  return declared && !/^(utf|us-ascii|ascii)/i.test(declared) && iconv().encodingExists(declared)
    ? declared
    : undefined;
}

export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) line++;
  return line;
}

/** A program that adds CR before LF twice over still means one line end. */
function withPlainLineEnds(text: string): string {
  if (!text.includes('\r')) return text;
  if (!text.includes('\r\r')) return text.replace(/\r\n?/g, '\n');
  return text.replace(/\r+\n?/g, (run) => (run.endsWith('\n') ? '\n' : '\n'.repeat(run.length)));
}

/** The word at an offset, as it was read, and its line. */
function findWord(text: string, offset: number): { word: string; line: number } {
  const before = /[\p{L}\d_]*$/u.exec(text.slice(Math.max(0, offset - QUOTED_CHARACTERS), offset))?.[0];
  const word = `${before}${/^.[^\s|,;"<]*/su.exec(text.slice(offset, offset + QUOTED_CHARACTERS))?.[0]}`;
  return { word, line: lineAt(withPlainLineEnds(text.slice(0, offset)), Infinity) };
}

/** Bytes that stand for no character would all read alike, and so could make two names one. */
function checkDecoded(
  text: string,
  lost: RegExp,
  encoding: string,
  { path }: InputFile,
  diagnostics?: Diagnostics,
): void {
  const offset = diagnostics ? text.search(lost) : -1;
  if (offset < 0) return;
  const { word, line } = findWord(text, offset);
  const message = `"${word}" has bytes that are not ${encoding}; save the file as UTF-8`;
  diagnostics?.error('text-undecodable', message, { file: path, line });
}

const isUtf8Text = (bytes: string): boolean => isUtf8(Buffer.from(bytes, 'latin1'));

/**
 * Only what is not UTF-8 is taken as Windows-1252, since edits and joins leave files with both. That is judged line by
 * line, unless the file is mostly UTF-8 with stray bytes: in Windows-1252, a pair of bytes can pass for UTF-8 by chance.
 */
function decodeLegacy(bytes: Buffer, file: InputFile, diagnostics?: Diagnostics): string {
  const [codec, raw] = [iconv(), bytes.toString('latin1')];
  let balance = 0;
  for (const [run] of raw.matchAll(HIGH_BYTES)) balance += isUtf8Text(run) ? 1 : -1;
  let [first, shrinkage] = [-1, 0];
  const text = raw.replace(balance > 0 ? HIGH_BYTES : /[\x80-\xff][^\r\n]*/g, (part, offset: number) => {
    const own = Buffer.from(part, 'latin1');
    const isAssumed = !isUtf8(own);
    if (isAssumed && first < 0) first = offset - shrinkage;
    const decoded = isAssumed ? codec.decode(own, 'windows-1252') : own.toString('utf8');
    shrinkage += part.length - decoded.length;
    return decoded;
  });
  const { word, line } = findWord(text, first);
  const message = `is not UTF-8, so it is read as Windows-1252; if "${word}" is wrong, save it as UTF-8`;
  diagnostics?.warning('text-encoding', message, { file: file.path, line });
  checkDecoded(text, /\ufffd/, 'UTF-8 or Windows-1252', file, diagnostics);
  return text;
}

function decodeWide(bytes: Buffer, encoding: string, file: InputFile, diagnostics?: Diagnostics): string {
  const unit = encoding.startsWith('utf-16') ? 2 : 4;
  const rest = bytes.subarray(bytes.length - (bytes.length % unit));
  const text = iconv().decode(bytes.subarray(0, bytes.length - rest.length), encoding);
  // A tool that knows only bytes may have added a line end or a Control-Z.
  const isCut = rest.some((byte) => ![0x0a, 0x0d, 0x1a].includes(byte));
  const lost = unit === 2 ? /\p{Cs}/u : /[\p{Cs}\ufffd]/u;
  checkDecoded(isCut ? `${text}\ud800` : text, lost, encoding.toUpperCase(), file, diagnostics);
  return text;
}

function decodeDeclared(bytes: Buffer, encoding: string, file: InputFile, diagnostics?: Diagnostics): string {
  const text = iconv().decode(bytes, encoding);
  if (isAscii(bytes)) return text;
  if (!isUtf8(bytes)) checkDecoded(text, /\ufffd/, encoding, file, diagnostics);
  else {
    const { word, line } = findWord(text, text.search(NOT_ASCII));
    const message = `is read as ${encoding}, as it declares, but looks like UTF-8; if "${word}" is wrong, declare UTF-8`;
    diagnostics?.warning('text-encoding', message, { file: file.path, line });
  }
  return text;
}

function decodeBytes(file: InputFile, diagnostics?: Diagnostics): string {
  checkInputSize(file.path, file.bytes.length);
  const all = Buffer.from(file.bytes.buffer, file.bytes.byteOffset, file.bytes.byteLength);
  const marked = BYTE_ORDER_MARKS.find(({ mark }) => mark.every((byte, at) => all[at] === byte));
  const bytes = all.subarray(marked?.mark.length ?? 0);
  const unicode = marked?.encoding ?? unmarkedUtf16(bytes);
  if (unicode && unicode !== 'utf-8') return decodeWide(bytes, unicode, file, diagnostics);
  const declared = unicode ? undefined : declaredXmlEncoding(bytes);
  if (declared) return decodeDeclared(bytes, declared, file, diagnostics);
  return isUtf8(bytes) ? bytes.toString('utf8') : decodeLegacy(bytes, file, diagnostics);
}

/**
 * The one way that any format reads text. Every line end becomes `\n`. Byte-order marks and Control-Z go, at the ends
 * of the file and at the start of a line, where joining files leaves them.
 */
export function decodeText(file: InputFile, diagnostics?: Diagnostics): string {
  const lines = withPlainLineEnds(decodeBytes(file, diagnostics));
  const isJoined = lines.includes('\ufeff') || lines.includes(CONTROL_Z);
  const text = isJoined ? lines.replace(JOINS, '') : lines;
  let end = text.length;
  while (text[end - 1] === CONTROL_Z) end--;
  return text.slice(0, end);
}
