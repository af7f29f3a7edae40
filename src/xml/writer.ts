export type XmlAttributes = Readonly<Record<string, string | number | bigint | boolean | undefined>>;

/** An element's text, or a function that writes its children. */
type XmlContent = string | number | bigint | (() => void);

const ESCAPES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#9;',
  '\n': '&#10;',
  '\r': '&#13;',
};
const NOT_XML = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
const PLAIN = /^[ !#-%'-;=?-~]*$/;
const SPECIAL_IN_ATTRIBUTE = /[&<>"\t\n\r]/g;
const SPECIAL_IN_TEXT = /[&<>\r]/g;
const CHUNK_LENGTH = 1 << 16;

/** Writes indented XML into chunks. Attributes that are undefined are left out. */
export class XmlWriter {
  readonly #prefix: string;
  readonly #onUnwritable: (text: string) => void;
  readonly #chunks: Uint8Array[] = [];
  #pending = '<?xml version="1.0" encoding="UTF-8"?>\n';
  #indent = '';

  /** `onUnwritable` hears of text with characters that XML cannot hold, which are written as U+FFFD. */
  constructor(prefix: string, onUnwritable: (text: string) => void) {
    this.#prefix = prefix ? `${prefix}:` : '';
    this.#onUnwritable = onUnwritable;
  }

  element(name: string, attributes?: XmlAttributes, content?: XmlContent): void {
    const tag = this.#prefix + name;
    let start = `${this.#indent}<${tag}`;
    for (const key in attributes) {
      const value = attributes[key];
      if (value === undefined) continue;
      start += ` ${key}="${typeof value === 'string' ? this.#escape(value, SPECIAL_IN_ATTRIBUTE) : value}"`;
    }
    if (content === undefined) this.#write(`${start}/>\n`);
    else if (typeof content !== 'function') {
      this.#write(`${start}>${this.#escape(String(content), SPECIAL_IN_TEXT)}</${tag}>\n`);
    } else {
      const indent = this.#indent;
      this.#write(`${start}>\n`);
      this.#indent += ' ';
      content();
      this.#indent = indent;
      this.#write(`${indent}</${tag}>\n`);
    }
  }

  /** Writes elements with no attributes, each inside the one before. The last holds the content. */
  nest(names: readonly string[], content: XmlContent, depth = 0): void {
    const isLast = depth === names.length - 1;
    this.element(names[depth] ?? '', undefined, isLast ? content : () => this.nest(names, content, depth + 1));
  }

  /** Writes nothing for an empty list, since schemas forbid most empty sets. */
  list<T>(name: string, items: readonly T[] | undefined, write: (item: T) => void): void {
    if (items?.length) this.element(name, undefined, () => items.forEach((item) => write(item)));
  }

  finish(): Uint8Array[] {
    return [...this.#chunks, Buffer.from(this.#pending)];
  }

  #escape(text: string, special: RegExp): string {
    if (PLAIN.test(text)) return text;
    const writable = text.replace(NOT_XML, '\ufffd');
    if (writable !== text) this.#onUnwritable(text);
    return writable.replace(special, (character) => ESCAPES[character] ?? character);
  }

  #write(text: string): void {
    this.#pending += text;
    if (this.#pending.length < CHUNK_LENGTH) return;
    this.#chunks.push(Buffer.from(this.#pending));
    this.#pending = '';
  }
}
