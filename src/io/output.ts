import {
  closeSync,
  existsSync,
  fstatSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readdirSync,
  realpathSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  writeSync,
} from 'node:fs';
import { hostname } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { UsageError, XtcekitError } from '../model/diagnostics.js';
import { describeSystemError, type OutputFile } from './files.js';

/** A file that is being written is named for the machine and the process that write it, and has a random tag. */
const PARTIAL_PREFIX = `.xtcekit-${hostname().replace(/\W/g, '')}-`;
const PARTIAL = new RegExp(`^\\${PARTIAL_PREFIX}(\\d+)-\\w+\\.partial$`);

/** The same for every name of one file, whether or not it exists yet. */
function identityOf(path: string): string {
  try {
    const { dev, ino } = statSync(path, { bigint: true });
    return `${dev}:${ino}`;
  } catch {
    return dirname(path) === path ? path : `${identityOf(dirname(path))}/${basename(path)}`;
  }
}

/** Whether two paths lead to one file. */
export function isSameFile(path: string, other: string): boolean {
  return identityOf(path) === identityOf(other);
}

/** Standard input counts when it was redirected from a file. */
function inputIdentity(path: string): string[] {
  if (path !== '-') return [identityOf(path)];
  const stats = fstatSync(0, { bigint: true });
  return stats.isFile() ? [`${stats.dev}:${stats.ino}`] : [];
}

const partialName = (): string => `${PARTIAL_PREFIX}${process.pid}-${Math.random().toString(36).slice(2)}.partial`;

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** Tidying up must not hide the fault that led to it, or fail a run that is otherwise sound. */
function quietly(action: () => void): void {
  try {
    action();
  } catch {
    // Whatever could not be removed stays.
  }
}

export function piecesOf(content: OutputFile['content']): Iterable<string | Uint8Array> {
  return typeof content === 'string' || content instanceof Uint8Array ? [content] : content;
}

function attempt<T>(path: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw new XtcekitError('output-unwritable', `cannot be written: ${describeSystemError(error)}`, { file: path });
  }
}

interface StagedFile {
  readonly path: string;
  readonly target: string;
  /** Absent for a device or a pipe, which cannot be replaced and is written directly. */
  readonly temporary?: string;
  descriptor?: number;
}

/**
 * Files that appear together and whole, or not at all. Each is written beside its target under another name,
 * and renamed by `commit`.
 */
export class OutputSet {
  readonly #inputs: Set<string>;
  readonly #targets = new Set<string>();
  /** Parents first. */
  readonly #createdFolders: string[] = [];
  readonly #sweptFolders = new Set<string>();
  #staged: StagedFile[] = [];
  readonly #removals: string[] = [];

  /** No output may replace one of `inputs`. */
  constructor(inputs: readonly string[] = []) {
    this.#inputs = new Set(inputs.flatMap(inputIdentity));
  }

  /** Starts a file, and returns the function that appends to it. */
  open(path: string): (piece: string | Uint8Array) => void {
    // The folder comes first, since a path may lead through a new one and back to an input.
    attempt(path, () => this.#makeFolder(dirname(path)));
    const identity = identityOf(path);
    if (this.#inputs.has(identity)) throw new UsageError('output-is-input', 'is also an input', { file: path });
    if (this.#targets.has(identity)) throw new UsageError('output-twice', 'is named for two outputs', { file: path });
    this.#targets.add(identity);
    const file = attempt(path, () => this.#stage(path));
    return (piece) =>
      attempt(path, () => {
        const bytes = typeof piece === 'string' ? Buffer.from(piece) : piece;
        file.descriptor ??= openSync(file.temporary ?? file.target, 'a');
        for (let done = 0; done < bytes.length;) done += writeSync(file.descriptor, bytes, done);
      });
  }

  add(path: string, content: OutputFile['content']): void {
    const append = this.open(path);
    for (const piece of piecesOf(content)) append(piece);
    this.#close(this.#staged.at(-1));
  }

  /** Has `commit` remove a file, and its folder if that leaves it empty. A link is removed, not what it leads to. */
  remove(path: string): void {
    if (this.#inputs.has(identityOf(path))) {
      throw new UsageError('output-is-input', 'is an input, and would have to be removed', { file: path });
    }
    this.#removals.push(path);
  }

  commit(): void {
    for (const file of this.#staged) this.#close(file);
    // What is to go is first set aside, so that it can be put back if any step fails.
    const setAside = new Map<string, string>();
    try {
      for (const path of this.#removals.splice(0)) {
        const hidden = join(dirname(path), partialName());
        attempt(path, () => renameSync(path, hidden));
        setAside.set(path, hidden);
      }
      for (const { path, temporary, target } of this.#staged) {
        if (temporary) attempt(path, () => renameSync(temporary, target));
      }
    } catch (error) {
      for (const [path, hidden] of setAside) quietly(() => renameSync(hidden, path));
      throw error;
    }
    for (const hidden of setAside.values()) {
      quietly(() => rmSync(hidden));
      quietly(() => rmdirSync(dirname(hidden)));
    }
    this.#staged = [];
    this.#createdFolders.length = 0;
  }

  /** Removes whatever has not been committed. */
  discard(): void {
    for (const { descriptor, temporary } of this.#staged.splice(0)) {
      if (descriptor !== undefined) quietly(() => closeSync(descriptor));
      if (temporary) quietly(() => rmSync(temporary));
    }
    // Only if empty, since another run may be writing there too.
    for (const folder of this.#createdFolders.splice(0).reverse()) quietly(() => rmdirSync(folder));
  }

  #makeFolder(folder: string): void {
    if (existsSync(folder) || dirname(folder) === folder) return;
    this.#makeFolder(dirname(folder));
    if (mkdirSync(folder, { recursive: true })) this.#createdFolders.push(folder);
  }

  /** A run that was killed outright could not remove its own files. */
  #sweep(folder: string): void {
    if (this.#sweptFolders.has(folder)) return;
    this.#sweptFolders.add(folder);
    for (const name of readdirSync(folder)) {
      const [path, pid] = [join(folder, name), PARTIAL.exec(name)?.[1]];
      if (pid && !isRunning(Number(pid)) && !this.#inputs.has(identityOf(path))) rmSync(path, { force: true });
    }
  }

  #stage(path: string): StagedFile {
    const existing = statSync(path, { throwIfNoEntry: false });
    if (existing?.isDirectory()) throw Object.assign(new Error(), { code: 'EISDIR' });
    const direct = existing && !existing.isFile();
    const target = existing && !direct ? realpathSync(path) : path;
    if (!direct) quietly(() => this.#sweep(dirname(target)));
    const temporary = direct ? undefined : join(dirname(target), partialName());
    const descriptor = openSync(temporary ?? target, temporary ? 'wx' : 'w', existing?.mode);
    const file = { path, target, temporary, descriptor };
    this.#staged.push(file);
    return file;
  }

  #close(file: StagedFile | undefined): void {
    const descriptor = file?.descriptor;
    if (!file || descriptor === undefined) return;
    attempt(file.path, () => {
      if (file.temporary) fsyncSync(descriptor);
      file.descriptor = undefined;
      closeSync(descriptor);
    });
  }
}
