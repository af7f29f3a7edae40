import { UsageError, qualifiedName, type FixedBits, type MajorFrame } from '../../model/index.js';
import { readBits, readBytes, readUnsigned, windowOf } from '../values/bits.js';
import type { Message } from '../catalog.js';
import { BufferedSplitter, type FrameListener, type Splitter } from './splitter.js';

/** The sync pattern of every minor frame, and the count that each has in the first major frame. */
export function framingBits({ minorFrames, minorFrameInBits, sync, counter }: MajorFrame): FixedBits[] {
  return Array.from({ length: minorFrames }, (_, at) => {
    const marks = [sync];
    if (counter) marks.push({ ...counter, value: modulo(counter.first + at * counter.step, 2 ** counter.sizeInBits) });
    return marks.map((mark) => ({ ...mark, offset: mark.offset + at * minorFrameInBits }));
  }).flat();
}

function modulo(value: number, period: number): number {
  return ((value % period) + period) % period;
}

function placeOf(bit: number): string {
  return `byte ${Math.floor(bit / 8)}${bit % 8 ? `, bit ${bit % 8}` : ''}`;
}

interface KnownMajorFrame {
  readonly frame: MajorFrame;
  readonly signature: readonly FixedBits[];
}

interface AssembledFrame {
  readonly bytes: Uint8Array;
  readonly end: number;
}

/**
 * Finds major frames at any bit. One is whole when each of its minor frames has its sync pattern and its count, and
 * follows the last directly or after a packet's header. Places are in bits from the start of the stream.
 */
class TdmSplitter extends BufferedSplitter {
  readonly prefixInBits = 8 * this.skip;
  #position = 0;
  /** The end of the last major frame, and why the first attempt since then failed. */
  #whole = 0;
  #fault: string | undefined;

  constructor(
    listener: FrameListener,
    skip: number,
    readonly candidates: readonly KnownMajorFrame[],
  ) {
    super(listener, skip);
  }

  protected split(): void {
    const end = 8 * (this.base + this.length);
    while (this.#position < end) {
      if (this.#position === this.#whole) this.#passHeader();
      const found = this.#majorFrameAt(this.#position);
      if (this.starved) break;
      if (!found) {
        this.#position++;
        continue;
      }
      const skipped = this.#position - this.#whole - this.prefixInBits;
      if (skipped !== 0 && (this.#whole > 0 || skipped >= 8)) this.#lose(this.#position);
      this.listener.message(windowOf(found.bytes), Math.floor(Math.max(0, this.#position - this.prefixInBits) / 8));
      this.#position = this.#whole = found.end;
      this.#fault = undefined;
    }
    this.position = Math.floor(this.#position / 8) - this.base;
    // A stream that does not start on a byte's edge is padded to one.
    if (this.ended && end - this.#whole >= 8) this.#lose(end);
  }

  #passHeader(): void {
    const start = this.#position + this.prefixInBits;
    const frame = this.candidates.find((candidate) => this.#afterHeader(candidate.frame, start) !== undefined)?.frame;
    if (frame?.packetHeader && !this.starved) this.#position = this.#whole += frame.packetHeader.sizeInBits;
  }

  #lose(end: number): void {
    const [from, bits] = [this.#whole, end - this.#whole];
    const [count, unit] = bits % 8 ? [bits, 'bit'] : [bits / 8, 'byte'];
    const doubt = from > 0 ? ', so the end of the major frame before may be damaged' : '';
    const cause = this.#fault ?? `there is no sync pattern at ${placeOf(from)}${doubt}`;
    const error = `${cause}; ${count} ${unit}${count === 1 ? ' is' : 's are'} skipped, up to ${placeOf(end)}`;
    this.listener.damage({ offset: Math.floor(from / 8), sizeInBytes: Math.ceil(bits / 8), error });
  }

  /** A format's own frame if there is one, else any whole frame, which the decoder will report as unrecognised. */
  #majorFrameAt(start: number): AssembledFrame | undefined {
    let other: AssembledFrame | undefined;
    let fault: string | undefined;
    for (const { frame, signature } of this.candidates) {
      if (!this.#hasSync(frame, start)) continue;
      const result = this.#assemble(frame, start);
      if (this.starved) return undefined;
      if (typeof result === 'string') {
        fault ??= result;
        continue;
      }
      const window = windowOf(result.bytes);
      if (signature.every(({ offset, sizeInBits, value }) => readUnsigned(window, offset, sizeInBits) === value))
        return result;
      // With no counter, only its format ID shows that a frame starts with its first minor frame.
      if (frame.counter || frame.minorFrames === 1) other ??= result;
      else fault ??= `the frame at ${placeOf(start)} has no known format ID`;
    }
    const follows = start - this.#whole - this.prefixInBits <= 0 || this.#whole === 0;
    if (!this.starved && follows) this.#fault ??= fault;
    return other;
  }

  /** The frame, or what is wrong with it. */
  #assemble(frame: MajorFrame, start: number): AssembledFrame | string {
    const { minorFrames, minorFrameInBits: size } = frame;
    const starts: number[] = [];
    for (let at: number | undefined = start; starts.length < minorFrames; at = this.#nextAfter(frame, at)) {
      const expected = (starts.at(-1) ?? 0) + size;
      if (!this.#has(at === undefined ? expected + size : at + size)) return 'the stream ends inside a major frame';
      if (at === undefined) return `minor frame ${starts.length} has no sync pattern at ${placeOf(expected)}`;
      const index = this.#indexAt(frame, at) ?? starts.length;
      if (index !== starts.length)
        return `the counter at ${placeOf(at)} gives minor frame ${index}, where ${starts.length} is due`;
      starts.push(at);
    }
    const last = starts.at(-1) ?? start;
    if (this.#nextAfter(frame, last) === undefined && this.#isCutShort(last, last + size)) {
      return `the minor frame at ${placeOf(last)} is cut short`;
    }
    const bytes = Buffer.concat(starts.map((at) => readBytes(this.window, at - 8 * this.base, size)));
    return { bytes, end: last + size };
  }

  #nextAfter(frame: MajorFrame, at: number): number | undefined {
    const next = at + frame.minorFrameInBits + this.prefixInBits;
    return this.#hasSync(frame, next) ? next : this.#afterHeader(frame, next);
  }

  /** Where a minor frame starts, if a carrying packet does at `at`. */
  #afterHeader(frame: MajorFrame, at: number): number | undefined {
    if (!frame.packetHeader) return undefined;
    const { sizeInBits, id } = frame.packetHeader;
    const isHeader = this.#read(at + id.offset, id.sizeInBits) === id.value;
    return isHeader && this.#hasSync(frame, at + sizeInBits) ? at + sizeInBits : undefined;
  }

  /** Whether another major frame surely starts inside a minor frame. */
  #isCutShort(from: number, to: number): boolean {
    for (let at = from + 1; at < to; at++) {
      const startsHere = ({ frame }: KnownMajorFrame): boolean =>
        this.#hasSync(frame, at) && this.#nextAfter(frame, at) !== undefined && !this.#indexAt(frame, at);
      if (this.candidates.some(startsHere)) return true;
    }
    return false;
  }

  /** A counter may run on through several major frames. */
  #indexAt({ counter, minorFrames }: MajorFrame, at: number): number | undefined {
    if (!counter) return undefined;
    const count = this.#read(at + counter.offset, counter.sizeInBits);
    return count === undefined ? undefined : modulo((count - counter.first) / counter.step, minorFrames);
  }

  #hasSync({ sync }: MajorFrame, at: number): boolean {
    return this.#read(at + sync.offset, sync.sizeInBits) === sync.value;
  }

  #read(at: number, size: number): number | undefined {
    return this.#has(at + size) ? readBits(this.window, at - 8 * this.base, size) : undefined;
  }

  #has(end: number): boolean {
    return this.reaches(end / 8 - this.base);
  }
}

/** `skip` is the size of a prefix before each minor frame. */
export function createTdmSplitter(
  frames: readonly MajorFrame[],
  skip: number,
  messages: readonly Message[],
  listener: FrameListener,
): Splitter {
  const candidates = messages.flatMap(({ container, signature }) => {
    const frame = frames.find((one) => one.container === qualifiedName(container));
    return frame ? { frame, signature } : [];
  });
  if (candidates.length === 0)
    throw new UsageError('decode-bad-framing', 'tdm framing needs a major frame, and none is defined');
  const odd = candidates.find(
    ({ frame }) => !(frame.minorFrames >= 1 && frame.minorFrameInBits > 0 && frame.minorFrameInBits % 8 === 0),
  );
  if (odd) throw new UsageError('decode-bad-framing', `the minor frames of ${odd.frame.container} are not whole bytes`);
  return new TdmSplitter(listener, skip, candidates);
}
