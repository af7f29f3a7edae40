import { MAX_DECIMAL_BYTES, writeDecimal } from './decimal.js';

/** Room for the end of a last word, which is written whole. */
const SLACK_BYTES = 4;
/** Up to this, a loop is quicker than a call to the runtime. */
const SHORT_BYTES = 64;

/** Text that is written often, encoded once. */
export interface Phrase {
  readonly sizeInBytes: number;
  /** Little-endian, with the last one padded. */
  readonly words: readonly number[];
}

export function phraseOf(text: string): Phrase {
  const sizeInBytes = Buffer.byteLength(text);
  const bytes = Buffer.from(`${text}\0\0\0`);
  const words: number[] = [];
  for (let at = 0; at < sizeInBytes; at += 4) words.push(bytes.readInt32LE(at));
  return { sizeInBytes, words };
}

/** Text gathered as UTF-8, with no string made for a whole line. */
export class TextBuffer {
  /** Lowering it takes back what was written. */
  length = 0;
  #bytes = Buffer.alloc(0);
  #view = new DataView(this.#bytes.buffer);
  #capacity = 0;

  text(text: string): void {
    this.#reserve(3 * text.length);
    const bytes = this.#bytes;
    const start = this.length;
    let at = 0;
    if (text.length <= SHORT_BYTES) {
      for (; at < text.length && text.charCodeAt(at) < 0x80; at++) bytes[start + at] = text.charCodeAt(at);
    }
    this.length = start + (at === text.length ? at : bytes.write(text, start));
  }

  phrase({ sizeInBytes, words }: Phrase): void {
    this.#reserve(sizeInBytes);
    const view = this.#view;
    const start = this.length;
    for (let at = 0; at < words.length; at++) view.setInt32(start + 4 * at, words[at] as number, true);
    this.length = start + sizeInBytes;
  }

  /** As `String` gives it. */
  number(value: number): void {
    this.#reserve(MAX_DECIMAL_BYTES);
    const end = writeDecimal(this.#bytes, this.length, value);
    if (end > this.length) this.length = end;
    else this.text(`${value}`);
  }

  /** Writes again what lies between two earlier lengths. */
  repeat(from: number, to: number): void {
    this.#reserve(to - from);
    const view = this.#view;
    const start = this.length;
    if (to - from > SHORT_BYTES) this.#bytes.copyWithin(start, from, to);
    else for (let at = 0; at < to - from; at += 4) view.setInt32(start + at, view.getInt32(from + at, true), true);
    this.length = start + to - from;
  }

  fill(byte: number, count: number): void {
    this.#reserve(count);
    const start = this.length;
    this.length += count;
    if (count > SHORT_BYTES) this.#bytes.fill(byte, start, this.length);
    else for (let at = start; at < this.length; at++) this.#bytes[at] = byte;
  }

  replace(at: number, byte: number): void {
    this.#bytes[at] = byte;
  }

  /** The bytes so far. Whatever is written next overwrites them. */
  take(): Uint8Array {
    const taken = this.#bytes.subarray(0, this.length);
    this.length = 0;
    return taken;
  }

  #reserve(size: number): void {
    if (this.length + size + SLACK_BYTES > this.#capacity) this.#grow(2 * (this.length + size + SLACK_BYTES));
  }

  #grow(capacity: number): void {
    const bytes = Buffer.alloc(capacity);
    this.#bytes.copy(bytes, 0, 0, this.length);
    [this.#bytes, this.#view, this.#capacity] = [bytes, new DataView(bytes.buffer), capacity];
  }
}
