import { setImmediate } from 'node:timers/promises';
import { pathOf, type Input } from '../io/files.js';
import { OutputSet } from '../io/output.js';
import { Diagnostics, XtcekitError, type Diagnostic } from '../model/diagnostics.js';

/** What every operation takes. */
export interface JobOptions {
  /** Treat warnings as errors: the call rejects, and saves nothing. */
  readonly strict?: boolean;
  /** Called before the first file is begun, with a function that removes the unfinished ones, for a signal handler. */
  readonly onWriting?: (abandon: () => void) => void;
}

/** Takes output piece by piece, and is awaited. A piece is valid only until then, so copy what you keep. */
export type OutputWriter = (piece: string | Uint8Array) => unknown;

/** A path, where files appear whole or not at all, or a function that takes the bytes. */
export type OutputTarget = string | OutputWriter;

/** The first of the errors that a call added to its diagnostics. */
export class ReportedError extends XtcekitError {
  /** What the call would have returned, if it ran to its end, as after bad messages or warnings under `strict`. */
  readonly result: unknown;

  constructor({ code, message, file, line, column }: Diagnostic, count: number, result?: unknown) {
    const more = count > 1 ? ` (and ${count - 1} more in the diagnostics)` : '';
    super(code, message + more, file === undefined ? undefined : { file, line, column });
    this.result = result;
  }
}

/** One call of an operation: its findings, and the files that it is writing. */
export class Job {
  /** Work goes on past an error and then skips steps, so each call needs findings that are clear of earlier calls'. */
  readonly diagnostics: Diagnostics;
  /** The paths that no output may replace. */
  readonly inputs: string[] = [];
  readonly #options: JobOptions;
  #outputs: OutputSet | undefined;

  constructor(options: JobOptions, validating = false) {
    this.#options = options;
    this.diagnostics = new Diagnostics({ validating });
  }

  /** Whether the findings so far rule out any output, which under `strict` includes warnings. */
  get isBlocked(): boolean {
    return this.#findFailures(this.#options.strict).length > 0;
  }

  get outputs(): OutputSet {
    if (!this.#outputs) {
      this.#outputs = new OutputSet(this.inputs);
      this.#options.onWriting?.(() => this.abandon());
    }
    return this.#outputs;
  }

  /** Keeps the outputs off these files. Call it before the first output. */
  protect(...inputs: (Input | undefined)[]): void {
    for (const input of inputs) if (input !== undefined) this.inputs.push(pathOf(input));
  }

  open(target: OutputTarget): OutputWriter {
    return typeof target === 'string' ? this.outputs.open(target) : target;
  }

  /** Lets warnings pass even under `strict`, so that one run reports those of every step. */
  stopOnErrors(): void {
    this.#stop(false);
  }

  stopIfBlocked(result?: unknown): void {
    this.#stop(this.#options.strict, result);
  }

  /** Puts the files in place, unless the findings rule that out. */
  async commit(): Promise<void> {
    if (!this.#outputs || this.isBlocked) return;
    // Two turns of the event loop let a signal that came during the work be heard, while the old outputs still stand.
    await setImmediate();
    await setImmediate();
    this.#outputs.commit();
  }

  abandon(): void {
    this.#outputs?.discard();
  }

  #findFailures(strict = false): Diagnostic[] {
    return this.diagnostics.items.filter(({ severity }) => severity === 'error' || (strict && severity === 'warning'));
  }

  #stop(strict = false, result?: unknown): void {
    const failures = this.#findFailures(strict);
    const first = failures.find(({ severity }) => severity === 'error') ?? failures[0];
    if (first) throw new ReportedError(first, failures.length, result);
  }
}

/** Runs an operation's work, saves its files and passes its findings on. It rejects if they hold an error. */
export async function runJob<T>(
  diagnostics: Diagnostics,
  options: JobOptions,
  work: (job: Job) => T | Promise<T>,
): Promise<T> {
  const job = new Job(options, diagnostics.validating);
  try {
    const result = await work(job);
    job.stopIfBlocked(result);
    await job.commit();
    return result;
  } finally {
    job.abandon();
    for (const item of job.diagnostics.items) diagnostics.add(item);
  }
}
