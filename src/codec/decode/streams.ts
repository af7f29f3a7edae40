import type { Database } from '../../model/index.js';
import { createSplitter } from '../framing/choose-splitter.js';
import { readBytes } from '../values/bits.js';
import { catalogOf } from '../catalog.js';
import type { Sink } from './compile.js';
import { candidatesOf } from './dispatch.js';
import type { BadMessage, DecoderOptions } from './engine.js';
import type { MessageWarning } from '../faults.js';
import { jsonSink } from '../output/json.js';
import { createEngine } from '../per/engine.js';
import { type Damage, type Splitter } from '../framing/splitter.js';
import { selectedNames } from './select.js';
import { TextBuffer } from '../output/text-buffer.js';

export interface StreamOptions extends DecoderOptions {
  /** The size of a prefix before each message. */
  readonly skipBytes?: number | undefined;
  /** Names or globs. Only these values are decoded, and a container that holds none of them gives no result. */
  readonly select?: readonly string[] | undefined;
}

export type ByteSource = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/** `offset` counts bytes from the start of the stream. */
export type Frame = { readonly offset: number; readonly bytes: Uint8Array } | Damage;

/** Where a message lies: its number among all of a stream's, good and bad, and its byte offset. */
export interface Place {
  readonly index: number;
  readonly offset: number;
}

/** Hears of each fault and warning as it is found, so that none need be kept. */
export interface StreamObserver {
  onError?(error: BadMessage, place: Place): void;
  onWarning?(warning: MessageWarning, place: Place): void;
}

/** Feeds a splitter, and after each chunk yields whatever `take` has gathered. */
async function* drain<T>(source: ByteSource, splitter: Splitter, take: () => Iterable<T>): AsyncGenerator<T> {
  for await (const chunk of source) {
    splitter.push(chunk);
    yield* take();
  }
  splitter.end();
  yield* take();
}

/** Divides a stream into messages, and the damaged stretches between them. */
export function readMessages(
  source: ByteSource,
  database: Database,
  options: StreamOptions = {},
): AsyncGenerator<Frame> {
  const catalog = catalogOf(database);
  const messages = candidatesOf(catalog, options.root);
  const frames: Frame[] = [];
  const splitter = createSplitter(catalog, messages, options, {
    message: (window, offset) => frames.push({ offset, bytes: readBytes(window, 0, window.sizeInBits).slice() }),
    damage: (damage) => frames.push(damage),
  });
  return drain(source, splitter, () => frames.splice(0));
}

/** A splitter that decodes each message through a sink. */
export function decodingSplitter<Result>(
  database: Database,
  options: StreamOptions & StreamObserver,
  sink: Sink,
  onResult: (result: Result) => void,
): Splitter {
  const { select } = options;
  const engine = createEngine<Result | null>(database, options, (code, slots, ...rest) =>
    select && slots.length === 0 ? code.line('return null;') : sink(code, slots, ...rest),
  );
  const { session } = engine;
  const { catalog, scope } = session;
  session.selected = select && selectedNames(catalog, engine.messages, select);
  let next = 0;
  return createSplitter(catalog, engine.messages, options, {
    message(window, offset) {
      const index = (session.index = next++);
      const result = engine.decode(window);
      if (result === undefined) return options.onError?.(engine.failure, { index, offset });
      if (result !== null) onResult(result);
      if (scope.warnings) for (const warning of scope.warnings) options.onWarning?.(warning, { index, offset });
    },
    damage({ error, offset }) {
      const index = next++;
      options.onError?.({ error, code: 'decode-damaged' }, { index, offset });
    },
  });
}

/**
 * As `decodeToJsonLines`, but each piece is valid only until the next is asked for. Lines are many times the size of
 * their messages, and pieces left for the garbage collector would make peak memory depend on when it runs.
 */
export function lendJsonLines(
  source: ByteSource,
  database: Database,
  options: StreamOptions & StreamObserver = {},
): AsyncGenerator<Uint8Array> {
  const lines = new TextBuffer();
  const onError: StreamObserver['onError'] = (bad, place) => {
    lines.text(`${JSON.stringify({ ...place, container: bad.container, error: bad.error })}\n`);
    options.onError?.(bad, place);
  };
  const keep = (end: number): void => void (lines.length = end);
  const splitter = decodingSplitter(database, { ...options, onError }, jsonSink(lines), keep);
  return drain(source, splitter, () => (lines.length > 0 ? [lines.take()] : []));
}

async function* copies(pieces: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  for await (const piece of pieces) yield Buffer.from(piece);
}

/** Decodes a stream into JSON Lines, yielding whole lines as UTF-8. A bad message gives a line with `error`. */
export function decodeToJsonLines(
  source: ByteSource,
  database: Database,
  options: StreamOptions & StreamObserver = {},
): AsyncGenerator<Uint8Array> {
  return copies(lendJsonLines(source, database, options));
}
