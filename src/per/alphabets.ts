import type { Alphabet } from './types.js';
import { unite } from './runs.js';

export interface StringKind {
  readonly tag: number;
  readonly alphabet: Alphabet;
  /** How a type with no fixed character width becomes octets. PER does not see its constraints (X.691 30). */
  readonly octets?: 'utf8' | 'latin1';
}

export function codePoints(text: string): number[] {
  const codes = [];
  for (let at = 0; at < text.length; at++) {
    const code = text.codePointAt(at) as number;
    codes.push(code);
    if (code > 0xffff) at++;
  }
  return codes;
}

/** From a list of single characters and pairs of ends. */
function alphabetOf(...runs: string[]): Alphabet {
  return unite(runs.map((run) => [run.charCodeAt(0), run.charCodeAt(run.length - 1)]));
}

const VISIBLE: StringKind = { tag: 26, alphabet: [[32, 126]] };
const octetKind = (tag: number): StringKind => ({ tag, alphabet: [[0, 255]], octets: 'latin1' });

export const STRING_KINDS: ReadonlyMap<string, StringKind> = new Map<string, StringKind>([
  ['NumericString', { tag: 18, alphabet: alphabetOf(' ', '09') }],
  ['PrintableString', { tag: 19, alphabet: alphabetOf(' ', "')", '+:', '=', '?', 'AZ', 'az') }],
  ['VisibleString', VISIBLE],
  ['ISO646String', VISIBLE],
  ['IA5String', { tag: 22, alphabet: [[0, 127]] }],
  ['BMPString', { tag: 30, alphabet: [[0, 0xffff]] }],
  ['UniversalString', { tag: 28, alphabet: [[0, 0xffffffff]] }],
  ['UTF8String', { tag: 12, alphabet: [[0, 0x10ffff]], octets: 'utf8' }],
  ['TeletexString', octetKind(20)],
  ['T61String', octetKind(20)],
  ['VideotexString', octetKind(21)],
  ['GraphicString', octetKind(25)],
  ['GeneralString', octetKind(27)],
]);

export function stringKind(keyword: string): StringKind {
  const kind = STRING_KINDS.get(keyword);
  if (!kind) throw new TypeError(`${keyword} is not a character string type`);
  return kind;
}
