import { abbreviated, notationError, notSupported, type Asn1NotationError, type NotationProblem } from '../errors.js';
import { MAX_NOTATION_DEPTH } from '../limits.js';
import { UNSUPPORTED } from './keywords.js';
import type { Token } from './tokens.js';

const FOUND: Partial<Record<Token['kind'], string>> = {
  end: 'the end of the file',
  text: 'a string',
  bits: 'a string',
};

export class TokenCursor {
  readonly problems: NotationProblem[];
  position = 0;
  readonly #tokens: readonly Token[];
  #depth = 0;

  constructor(tokens: readonly Token[], problems: NotationProblem[]) {
    this.#tokens = tokens;
    this.problems = problems;
  }

  peek(ahead = 0): Token {
    return this.#tokens[Math.max(0, Math.min(this.position + ahead, this.#tokens.length - 1))] as Token;
  }

  next(): Token {
    const token = this.peek();
    if (token.kind !== 'end') this.position++;
    return token;
  }

  /** Whether a keyword or symbol comes next. */
  sees(text: string, ahead = 0): boolean {
    const token = this.peek(ahead);
    return token.text === text && (token.kind === 'keyword' || token.kind === 'symbol');
  }

  accept(text: string): boolean {
    const seen = this.sees(text);
    if (seen) this.position++;
    return seen;
  }

  expect(text: string): void {
    if (!this.accept(text)) throw this.unexpected(`"${text}"`);
  }

  take(kind: Token['kind'], expected: string): Token {
    if (this.peek().kind !== kind) throw this.unexpected(expected);
    return this.next();
  }

  unexpected(expected: string): Asn1NotationError {
    const { kind, text, at } = this.peek();
    if (kind === 'invalid') return notationError('asn1-syntax', text, at);
    const unsupported = this.sees(text) && UNSUPPORTED.get(text);
    if (unsupported) return notSupported(unsupported, at);
    return notationError('asn1-syntax', `expected ${expected}, found ${FOUND[kind] ?? `"${abbreviated(text)}"`}`, at);
  }

  nested<T>(parse: () => T): T {
    if (this.#depth >= MAX_NOTATION_DEPTH) {
      throw notationError('asn1-limit', `nesting is limited to ${MAX_NOTATION_DEPTH} levels`, this.peek().at);
    }
    this.#depth++;
    try {
      return parse();
    } finally {
      this.#depth--;
    }
  }

  /** Claims the comments above what was read since `start`, and those within it that no inner item has claimed. */
  commentsSince(start: number): string[] {
    const comments: string[] = [];
    for (const token of this.#tokens.slice(start, this.position + (this.sees(',') ? 1 : 0))) {
      for (const comment of token.above ?? []) comments.push(comment);
      for (const comment of token.after ?? []) comments.push(comment);
      token.above = token.after = undefined;
    }
    return comments;
  }
}
