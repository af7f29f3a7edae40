import type { Numeric } from '../../model/index.js';
import { windowOf, type Window } from '../values/bits.js';
import type { FrameRule } from './frame-rules.js';

/** Bytes of a stream that are not a whole message. */
export interface Damage {
  readonly offset: number;
  readonly sizeInBytes: number;
  readonly error: string;
}

/** Offsets count bytes from the start of the stream, and include any prefix. */
export interface FrameListener {
  /** The window is valid only during the call. */
  message(window: Window, offset: number): void;
  damage(damage: Damage): void;
}

/** Divides a stream into messages, holding no more of it than it needs to decide. */
export interface Splitter {
  push(chunk: Uint8Array): void;
  end(): void;
}

/** How many well-formed headers in a row are believed, when none of them is of a defined message. */
const TRUSTED_CHAIN = 8;
const BRIDGE_BYTES = 4096;

/** Keeps the bytes from `position` on, until the next chunk comes. */
export abstract class BufferedSplitter implements Splitter {
  protected window = windowOf(new Uint8Array());
  protected length = 0;
  protected position = 0;
  protected ended = false;
  /** Set when a decision looked past the bytes so far, and so must wait. */
  protected starved = false;
  /** Where the buffer lies in the stream. */
  protected base = 0;
  #buffer: Uint8Array = new Uint8Array();

  constructor(
    protected readonly listener: FrameListener,
    protected readonly skip: number,
  ) {}

  push(chunk: Uint8Array): void {
    let fresh = chunk;
    if (this.position < this.length && chunk.length > 2 * BRIDGE_BYTES) {
      // Usually the start of a chunk finishes what was left over, and the rest can be read where it lies.
      this.push(chunk.subarray(0, BRIDGE_BYTES));
      const left = this.length - this.position;
      if (left <= BRIDGE_BYTES) this.#buffer = this.#buffer.subarray(0, this.position);
      fresh = chunk.subarray(left <= BRIDGE_BYTES ? BRIDGE_BYTES - left : BRIDGE_BYTES);
    }
    const rest = this.#buffer.subarray(this.position);
    this.#load(rest.length === 0 ? fresh : Buffer.concat([rest, fresh]));
    this.starved = false;
    this.split();
    // The caller may reuse its chunk.
    if (this.#buffer === fresh) this.#load(new Uint8Array(fresh.subarray(this.position)));
  }

  end(): void {
    this.ended = true;
    this.starved = false;
    this.split();
  }

  /** Takes as many messages as the bytes so far allow. */
  protected abstract split(): void;

  /** Whether the buffer reaches as far as `end`. If it does not, and more may come, the decision must wait. */
  protected reaches(end: number): boolean {
    if (end > this.length && !this.ended) this.starved = true;
    return end <= this.length;
  }

  /** Passes on the message from `position` to `end`. */
  protected accept(end: number): void {
    const { window, position, skip } = this;
    window.start = position + skip;
    window.sizeInBits = 8 * (end - position - skip);
    this.position = end;
    this.listener.message(window, this.base + position);
  }

  protected lose(offset: number, end: number, cause: string): void {
    const sizeInBytes = this.base + end - offset;
    this.position = end;
    const error = `${cause}; ${sizeInBytes} byte${sizeInBytes === 1 ? ' is' : 's are'} skipped`;
    this.listener.damage({ offset, sizeInBytes, error });
  }

  #load(buffer: Uint8Array): void {
    this.base += this.position;
    this.#buffer = buffer;
    this.window = windowOf(buffer);
    this.length = buffer.length;
    this.position = 0;
  }
}

/** For messages that all have one size. */
export class FixedSplitter extends BufferedSplitter {
  constructor(
    listener: FrameListener,
    skip: number,
    readonly sizeInBytes: number,
  ) {
    super(listener, skip);
  }

  protected split(): void {
    const step = this.skip + this.sizeInBytes;
    while (this.position + step <= this.length) this.accept(this.position + step);
    if (this.ended && this.position < this.length) {
      this.lose(
        this.base + this.position,
        this.length,
        `the stream ends inside a message of ${this.sizeInBytes} bytes`,
      );
    }
  }
}

/**
 * For messages that state their size. A size is believed when another header follows where it says. If none does,
 * and a defined message starts inside the stated span, the message was cut short and the stream is taken up there.
 */
export class SizedSplitter extends BufferedSplitter {
  /** The offset of damage whose end is still being sought. */
  #damagedFrom: number | undefined;

  constructor(
    listener: FrameListener,
    skip: number,
    readonly rule: FrameRule,
    readonly defined: ReadonlySet<Numeric>,
  ) {
    super(listener, skip);
  }

  protected split(): void {
    while (!this.starved && (this.position < this.length || (this.ended && this.#damagedFrom !== undefined))) {
      if (this.#damagedFrom === undefined) this.#takeDefined();
      if (this.#damagedFrom !== undefined) this.#seek(this.#damagedFrom);
      else if (this.position < this.length) this.#judge();
    }
  }

  /** The common case: a defined message, followed by another. */
  #takeDefined(): void {
    const { rule, defined, skip, window, listener, base } = this;
    const { view } = window;
    const { headerBytes } = rule;
    const last = this.length - headerBytes;
    let start = this.position + skip;
    if (start > last) return;
    let identity = rule.identityAt(view, start);
    if (!defined.has(identity)) return;
    for (;;) {
      const size = rule.sizeAt(view, start);
      const following = start + size + skip;
      if (following > last || size < headerBytes) return;
      const next = rule.identityAt(view, following);
      if ((next !== identity && !defined.has(next)) || !rule.isWellFormed(view, following)) return;
      // This is `accept`, with what it would look up already in hand.
      window.start = start;
      window.sizeInBits = 8 * size;
      this.position = start + size;
      listener.message(window, base + start - skip);
      identity = next;
      start = following;
    }
  }

  #judge(): void {
    const { position, length } = this;
    const offset = this.base + position;
    if (!this.#hasHeader(position)) {
      if (this.ended) this.lose(offset, length, 'the stream ends inside a header');
      return;
    }
    const end = this.#endOf(position);
    const size = end - position - this.skip;
    const [isDefined, isWellFormed] = [this.#isDefined(position), this.#isWellFormed(position)];
    const isFollowed = size >= this.rule.headerBytes && (isDefined || isWellFormed) && this.#leadsOn(end, true);
    if (this.starved) return;
    if (isFollowed) return this.accept(end);
    const isCredible = size >= this.rule.headerBytes && (isDefined || (isWellFormed && this.defined.size === 0));
    if (!isCredible && !(isWellFormed && end <= length)) return this.#startSeeking(offset);
    const next = this.#findStart(position + 1, Math.min(end, length));
    if (this.starved) return;
    if (next < Math.min(end, length)) this.lose(offset, next, `a message that states ${size} bytes is cut short`);
    else if (end > length) this.lose(offset, length, `the stream ends inside a message of ${size} bytes`);
    else this.accept(end);
  }

  #startSeeking(offset: number): void {
    this.#damagedFrom = offset;
    this.position++;
  }

  #seek(offset: number): void {
    this.position = this.#findStart(this.position, this.length);
    if (this.position === this.length && !this.ended) this.starved = true;
    if (this.starved) return;
    this.#damagedFrom = undefined;
    this.lose(offset, this.position, 'no whole message starts here');
  }

  /** The first place where a message surely starts, or where that cannot be told yet, else `to`. */
  #findStart(from: number, to: number): number {
    for (let at = from; at < to; at++) {
      if (this.#hasHeader(at) && this.#isWellFormed(at) && (this.defined.size === 0 || this.#isDefined(at))) {
        const end = this.#endOf(at);
        const isTypical = this.rule.isTypical(this.window.view, at + this.skip);
        if (this.#leadsOn(end, false, isTypical || this.defined.size === 0 ? TRUSTED_CHAIN : 0)) return at;
      }
      if (this.starved) return at;
    }
    return to;
  }

  /** Whether headers follow on from here to a defined message or the very end, through at most `hops` others. */
  #leadsOn(from: number, lenient: boolean, hops = TRUSTED_CHAIN): boolean {
    for (let at = from, hop = 0; ; at = this.#endOf(at), hop++) {
      if (at === this.length && this.ended) return true;
      if (!this.#hasHeader(at)) return false;
      const isDefined = this.#isDefined(at);
      if (!this.#isWellFormed(at) && !(lenient && isDefined && hop === 0 && this.#isDefinedAfter(at))) return false;
      if (isDefined || (hop === hops && hops > 0)) return true;
      if (hop === hops) return false;
    }
  }

  /** Vouches for a defined message with an odd header, such as another version number. */
  #isDefinedAfter(at: number): boolean {
    const end = this.#endOf(at);
    return (end === this.length && this.ended) || (end > at && this.#hasHeader(end) && this.#isDefined(end));
  }

  #hasHeader(at: number): boolean {
    return this.reaches(at + this.skip + this.rule.headerBytes);
  }

  #isDefined(at: number): boolean {
    return this.defined.has(this.rule.identityAt(this.window.view, at + this.skip));
  }

  #isWellFormed(at: number): boolean {
    return this.rule.isWellFormed(this.window.view, at + this.skip);
  }

  #endOf(at: number): number {
    return at + this.skip + this.rule.sizeAt(this.window.view, at + this.skip);
  }
}
