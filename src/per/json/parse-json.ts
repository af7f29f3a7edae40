import { notationError, type Asn1NotationError } from '../errors.js';
import { MAX_VALUE_DEPTH } from '../limits.js';

/** A number as written: JSON.parse would round it, and would let a repeated key hide another. */
export interface JsonNumber {
  readonly digits: string;
}

export type ExactJson = null | boolean | string | JsonNumber | ExactJson[] | Map<string, ExactJson>;

const SPACE = /[ \t\r\n]*/y;
const SCALAR = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?|true|false|null/y;
const WORDS: ReadonlyMap<string, ExactJson> = new Map([
  ['true', true],
  ['false', false],
  ['null', null],
]);

export function parseJson(text: string, file: string): ExactJson {
  let position = 0;

  function fault(message: string): Asn1NotationError {
    const lines = text.slice(0, position).split('\n');
    return notationError('asn1-json', message, { file, line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 });
  }

  function peek(): string | undefined {
    SPACE.lastIndex = position;
    SPACE.test(text);
    return text[(position = SPACE.lastIndex)];
  }

  function accept(symbol: string): boolean {
    const seen = peek() === symbol;
    if (seen) position++;
    return seen;
  }

  function string(): string {
    if (peek() !== '"') throw fault('expected a name in double quotes');
    let end = position + 1;
    while (end < text.length && text[end] !== '"') end += text[end] === '\\' ? 2 : 1;
    try {
      const value = JSON.parse(text.slice(position, end + 1)) as string;
      position = end + 1;
      return value;
    } catch {
      throw fault('this string is not closed, or holds a bad escape or a control character');
    }
  }

  function members(close: string, member: () => void): void {
    if (accept(close)) return;
    do member();
    while (accept(','));
    if (!accept(close)) throw fault(`expected "," or "${close}"`);
  }

  function value(depth: number): ExactJson {
    if (depth > MAX_VALUE_DEPTH + 1) throw fault(`nesting is limited to ${MAX_VALUE_DEPTH} levels`);
    if (peek() === '"') return string();
    if (accept('[')) {
      const list: ExactJson[] = [];
      members(']', () => list.push(value(depth + 1)));
      return list;
    }
    if (accept('{')) {
      const object = new Map<string, ExactJson>();
      members('}', () => {
        const name = string();
        if (object.has(name)) throw fault(`${JSON.stringify(name)} is given twice`);
        if (!accept(':')) throw fault('expected ":"');
        object.set(name, value(depth + 1));
      });
      return object;
    }
    SCALAR.lastIndex = position;
    const digits = SCALAR.exec(text)?.[0];
    if (digits === undefined) throw fault('expected a JSON value');
    position += digits.length;
    return WORDS.has(digits) ? (WORDS.get(digits) as ExactJson) : { digits };
  }

  const result = value(0);
  if (peek() !== undefined) throw fault('expected nothing after the value');
  return result;
}
