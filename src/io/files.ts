import {
  accessSync,
  closeSync,
  constants,
  createReadStream,
  fstatSync,
  openSync,
  readFileSync,
  readSync,
  statSync,
} from 'node:fs';
import { UsageError } from '../model/diagnostics.js';

/** Just under the longest string that Node can hold. */
export const MAX_INPUT_BYTES = 500 * 2 ** 20;
/** Enough of a file to tell what it is. */
export const HEAD_BYTES = 1 << 16;
const BLOCK_BYTES = 1 << 20;
const PIPE_WAIT_MILLISECONDS = 10;

export interface InputFile {
  /** As the user gave it; diagnostics repeat it. */
  readonly path: string;
  readonly bytes: Uint8Array;
}

/** A path of a file or a folder, or a file that is already in memory. */
export type Input = string | InputFile;

export interface OutputFile {
  /** A plain file name, for a format that writes a folder. */
  readonly name?: string;
  /** Text is written as UTF-8. An iterable is consumed once, piece by piece. */
  readonly content: string | Uint8Array | Iterable<string | Uint8Array>;
}

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'no such file or folder',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EISDIR: 'it is a folder',
  ENOTDIR: 'part of the path is not a folder',
  EEXIST: 'a file is in the way',
  ENOSPC: 'the disk is full',
  EFBIG: 'the file would pass the size limit',
  EDQUOT: 'the disk quota is used up',
  ELOOP: 'it is a link that leads back to itself',
  ENAMETOOLONG: 'the name is too long',
  EMFILE: 'too many files are open',
  EROFS: 'the file system is read-only',
};

export function describeSystemError(error: unknown): string {
  const { code, message } = error as NodeJS.ErrnoException;
  return CAUSES[code ?? ''] ?? message;
}

export function unreadable(path: string, error: unknown): UsageError {
  return new UsageError('input-unreadable', `cannot be read: ${describeSystemError(error)}`, { file: path });
}

export function checkInputSize(path: string, size: number): void {
  if (size <= MAX_INPUT_BYTES) return;
  const message = `is over the limit of ${MAX_INPUT_BYTES / 2 ** 20} MiB for a file that is read whole`;
  throw new UsageError('input-too-large', message, { file: path });
}

/** A pipe that another program left non-blocking says EAGAIN when it merely has nothing yet. */
function readSome(descriptor: number, into: Buffer, at: number): number {
  for (;;) {
    try {
      return readSync(descriptor, into, at, into.length - at, null);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EOF') return 0;
      if (code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PIPE_WAIT_MILLISECONDS);
    }
  }
}

/** A pipe or a device has no size to check first, and may never end. */
function readToEnd(path: string, descriptor: number): Buffer {
  const blocks: Buffer[] = [];
  for (let [block, filled, total] = [Buffer.allocUnsafe(BLOCK_BYTES), 0, 0]; ;) {
    const count = readSome(descriptor, block, filled);
    if (count === 0) return Buffer.concat([...blocks, block], total);
    checkInputSize(path, (total += count));
    if ((filled += count) < BLOCK_BYTES) continue;
    blocks.push(block);
    [block, filled] = [Buffer.allocUnsafe(BLOCK_BYTES), 0];
  }
}

/** Reads a whole file; `-` is standard input. */
export function readInputFile(path: string): InputFile {
  let descriptor: number | undefined;
  try {
    descriptor = path === '-' ? 0 : openSync(path, 'r');
    const stats = fstatSync(descriptor);
    checkInputSize(path, stats.size);
    return { path, bytes: stats.isFile() && stats.size > 0 ? readFileSync(descriptor) : readToEnd(path, descriptor) };
  } catch (error) {
    throw error instanceof UsageError ? error : unreadable(path, error);
  } finally {
    if (descriptor !== undefined && path !== '-') closeSync(descriptor);
  }
}

/** Reads an input, unless it is in memory already. */
export function asFile(input: Input): InputFile {
  return typeof input === 'string' ? readInputFile(input) : input;
}

export function pathOf(input: Input): string {
  return typeof input === 'string' ? input : input.path;
}

/** The start of a file that may be no concern of ours. One that cannot be read is judged by its name alone. */
export function readHead(path: string): InputFile {
  const head = Buffer.allocUnsafe(HEAD_BYTES);
  let descriptor: number | undefined;
  try {
    // What is read from a pipe is gone.
    if (!statSync(path).isFile()) return { path, bytes: new Uint8Array() };
    descriptor = openSync(path, 'r');
    return { path, bytes: Buffer.from(head.subarray(0, readSync(descriptor, head))) };
  } catch {
    return { path, bytes: new Uint8Array() };
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** Checks a file now, so that a wrong name is found before a database loads, and reads it later. `-` is standard input. */
export function openInputStream(input: Input): AsyncIterable<Uint8Array> {
  if (typeof input === 'string' && input !== '-') {
    try {
      accessSync(input, constants.R_OK);
    } catch (error) {
      throw unreadable(input, error);
    }
    if (statSync(input).isDirectory()) throw unreadable(input, { code: 'EISDIR' });
  }
  return readChunks(input);
}

async function* readChunks(input: Input): AsyncGenerator<Uint8Array> {
  try {
    if (typeof input === 'string') yield* input === '-' ? process.stdin : createReadStream(input);
    else if (input.bytes.length > 0) yield input.bytes;
  } catch (error) {
    throw unreadable(pathOf(input), error);
  }
}
