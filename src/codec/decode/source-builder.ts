import { cached } from '../cache.js';

/** The first constants get a variable each, which the optimiser can fold: it then inlines their calls. */
const MAX_NAMED_CONSTANTS = 1000;

/**
 * JavaScript under construction. Its text is made only of the generator's own words and of whole numbers: every name,
 * label and other value of a database is passed in as a constant, and appears as `k7` or `k[7]`.
 */
export class SourceBuilder {
  readonly #lines: string[] = [];
  readonly #constants: unknown[] = [];
  readonly #indices = new Map<unknown, number>();
  readonly #named = new Set<number>();
  #names = 0;

  line(text: string): void {
    this.#lines.push(text);
  }

  indexOf(value: unknown): number {
    return cached(this.#indices, value, () => this.#constants.push(value) - 1);
  }

  constant(value: unknown): string {
    const index = this.indexOf(value);
    if (this.#named.size < MAX_NAMED_CONSTANTS) this.#named.add(index);
    return this.#named.has(index) ? `k${index}` : `k[${index}]`;
  }

  /** A literal where the value is a whole number, whatever the model claims. */
  integer(value: number | bigint): string {
    return Number.isSafeInteger(value) ? `(${value})` : this.constant(value);
  }

  variable(): string {
    return `x${this.#names++}`;
  }

  compile<F>(parameters: string): F {
    const named = [...this.#named].map((at) => `const k${at} = k[${at}];`);
    const body = `'use strict'; ${named.join(' ')} return function (${parameters}) {\n${this.#lines.join('\n')}\n};`;
    return new Function('k', body)(this.#constants) as F;
  }
}
