import { spawn, spawnSync, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { hear, malformed, type Breakdown, type Heard, type Link } from './link.js';

/** A reply may have this many characters, and so many more for each of its request's: a hex digit may hold four values. */
const REPLY_CHARACTERS = { base: 1 << 20, perRequestCharacter: 512, most: 1 << 27 };
/** Added to the wait for the first reply, so that a short timeout does not count a slow start. */
const STARTUP_SECONDS = 10;
const STDERR_KEPT = 2000;
/** For a last reply to drain after the process has ended, and for it to end by itself once its input has. */
const GRACE_MILLISECONDS = 1000;
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const IS_WINDOWS = process.platform === 'win32';

/** One run of the user's command, in a process group of its own so that its children end with it. */
class Adapter {
  readonly #child: ChildProcessWithoutNullStreams;
  #partial = '';
  #longest = REPLY_CHARACTERS.base;
  #stderr = '';
  #pending: { readonly id: string; settle(heard: Heard): void } | undefined;
  /** Once set, it answers every request. */
  #breakdown: Breakdown | undefined;
  #isKilled = false;
  readonly #closed: Promise<void>;

  constructor(command: string) {
    const child = (this.#child = spawn(command, { shell: true, detached: !IS_WINDOWS }));
    child.stdout.setEncoding('utf8').on('data', (text: string) => this.#read(text));
    child.stderr.setEncoding('utf8').on('data', (text: string) => {
      this.#stderr = (this.#stderr + text).slice(-STDERR_KEPT);
    });
    // A closed input shows as the end of the process, or as a timeout.
    child.stdin.on('error', () => undefined);
    this.#closed = new Promise((resolve) => {
      const ended = (cause: string): void => {
        this.#break({ broken: 'crash', cause });
        resolve();
      };
      child.once('error', ({ message }) => ended(`the adapter could not be started: ${message}`));
      child.once('exit', (status, signal) => {
        const cause = `the adapter ended with ${signal ? `signal ${signal}` : `status ${status}`}`;
        // A child of the adapter may hold its output open.
        const timer = setTimeout(() => ended(cause), GRACE_MILLISECONDS);
        child.once('close', () => (clearTimeout(timer), ended(cause)));
      });
    });
    process.prependListener('exit', this.#kill);
    for (const signal of SIGNALS) process.prependListener(signal, this.#interrupt);
  }

  ask(id: string, line: string, timeoutSeconds: number): Promise<Heard> {
    if (this.#breakdown) return Promise.resolve(this.#breakdown);
    const { base, perRequestCharacter, most } = REPLY_CHARACTERS;
    this.#longest = Math.min(most, base + perRequestCharacter * line.length);
    return new Promise((resolve) => {
      const late = (): void => this.#break({ broken: 'timeout', cause: `no reply came within ${timeoutSeconds} s` });
      const timer = setTimeout(late, 1000 * timeoutSeconds);
      const settle = (heard: Heard): void => {
        clearTimeout(timer);
        this.#pending = undefined;
        resolve(heard);
      };
      this.#pending = { id, settle };
      this.#child.stdin.write(`${line}\n`);
    });
  }

  async stop(gently: boolean): Promise<void> {
    this.#child.stdin.end();
    const timer = setTimeout(this.#kill, gently ? GRACE_MILLISECONDS : 0);
    await this.#closed;
    clearTimeout(timer);
    this.#kill();
  }

  #read(text: string): void {
    const pieces = text.split('\n');
    for (const piece of pieces.slice(0, -1)) {
      const line = (this.#partial + piece).trim();
      this.#partial = '';
      if (!line || this.#breakdown) continue;
      if (this.#pending) this.#pending.settle(hear(this.#pending.id, line));
      else this.#break(malformed('the adapter wrote a line that answers no request'));
    }
    this.#partial += pieces.at(-1);
    if (this.#partial.length > this.#longest) this.#break(malformed(`a reply passed ${this.#longest} characters`));
    if (this.#breakdown) this.#child.stdout.destroy();
  }

  #break(breakdown: Breakdown): void {
    this.#breakdown ??= { ...breakdown, ...(this.#stderr && { stderr: this.#stderr }) };
    this.#pending?.settle(this.#breakdown);
  }

  readonly #kill = (): void => {
    const { pid, stdin, stdout, stderr } = this.#child;
    if (this.#isKilled) return;
    this.#isKilled = true;
    process.off('exit', this.#kill);
    for (const signal of SIGNALS) process.off(signal, this.#interrupt);
    for (const stream of [stdin, stdout, stderr]) stream.destroy();
    if (pid === undefined) return;
    try {
      if (IS_WINDOWS) spawnSync('taskkill', ['/pid', String(pid), '/t', '/f']);
      else process.kill(-pid, 'SIGKILL');
    } catch {
      // The whole group has already ended.
    }
  };

  readonly #interrupt = (signal: NodeJS.Signals): void => {
    this.#kill();
    if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
  };
}

/** A link to the user's own command, which the shell runs. */
export function processLink(command: string, timeoutSeconds: number): Link {
  let adapter: Adapter | undefined;
  return {
    kind: 'adapter',
    ask(id, line) {
      const seconds = timeoutSeconds + (adapter ? 0 : STARTUP_SECONDS);
      return (adapter ??= new Adapter(command)).ask(id, line, seconds);
    },
    async stop(gently = false) {
      await adapter?.stop(gently);
      adapter = undefined;
    },
  };
}
