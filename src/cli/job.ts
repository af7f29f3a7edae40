import type { Command } from 'commander';
import { Diagnostics, UsageError, XtcekitError, type Diagnostic } from '../model/diagnostics.js';
import { ReportedError, type JobOptions, type OutputTarget } from '../operations/job.js';
import { renderDiagnostics } from './print-diagnostics.js';

/** A subcommand's flags. Each has the name of the operation's option, so that they are passed on as they are. */
export type Flags<Options = object> = Omit<Options, 'output'> &
  JobOptions & { readonly json?: boolean; readonly verbose?: boolean; readonly output?: string };

export interface Outcome {
  /** Exit 1 with the outputs kept, as for differences found or a failed certification. */
  readonly failed?: boolean;
  /** For standard output, unless `--json` is given. */
  readonly text?: string;
  /** Printed beside `diagnostics` under `--json`. */
  readonly json?: object;
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Adds a subcommand with the options that all of them take. */
export function subcommand(program: Command, name: string, description: string, example: string): Command {
  return program
    .command(name)
    .description(description)
    .option('--json', 'print one JSON object, which holds the diagnostics')
    .option('--strict', 'treat warnings as errors')
    .option('--verbose', 'list every diagnostic, repeats included')
    .addHelpText('after', `\nExample:\n  ${example}`);
}

/** Ends once standard output is done with the bytes. A failure to write is handled where the program starts. */
export function print(data: string | Uint8Array): Promise<unknown> {
  return new Promise((resolve) => process.stdout.write(data, resolve));
}

/** The path that `-o` names, or else standard output. Under `--json` that is taken, and the output goes to `held`. */
export function chooseOutput({ output = '-', json }: Flags, held?: Buffer[]): OutputTarget {
  if (output !== '-') return output;
  if (!json) return print;
  if (!held) throw new UsageError('usage', '--json takes standard output; name the output with -o');
  return (piece) => held.push(Buffer.from(piece));
}

/** The result of an operation that ran to its end, even if its findings fail the run. */
export async function despiteFindings<T>(operation: Promise<T>): Promise<T> {
  try {
    return await operation;
  } catch (error) {
    if (error instanceof ReportedError && error.result !== undefined) return error.result as T;
    throw error;
  }
}

function asDiagnostic(error: unknown): Diagnostic {
  if (error instanceof XtcekitError) return error.toDiagnostic();
  if (error instanceof Error && /^(Invalid string length|Cannot create a string longer)/.test(error.message)) {
    const message = 'a result is over the 512 MiB that one text can hold';
    return { severity: 'error', code: 'output-too-large', message };
  }
  const detail = error instanceof Error ? (process.env.XTCEKIT_DEBUG ? error.stack : error.message) : String(error);
  const message = `${detail}. This is a fault in xtcekit; XTCEKIT_DEBUG=1 shows where.`;
  return { severity: 'error', code: 'internal', message };
}

/** Not called before there is something to remove: a signal with a listener must wait for the work in hand. */
function onWriting(abandon: () => void): void {
  process.once('exit', abandon);
  for (const signal of SIGNALS) {
    process.once(signal, () => {
      abandon();
      process.kill(process.pid, signal);
    });
  }
}

/** Runs a subcommand's work, then prints its findings and its outcome, and sets the exit status. */
export async function runAndPrint<Options extends Flags>(
  flags: Options,
  work: (diagnostics: Diagnostics, options: Options) => Promise<Outcome | void>,
): Promise<void> {
  const diagnostics = new Diagnostics();
  let outcome: Outcome = {};
  try {
    outcome = (await work(diagnostics, { ...flags, onWriting })) ?? {};
  } catch (error) {
    if (error instanceof UsageError) process.exitCode = 2;
    if (!(error instanceof ReportedError)) diagnostics.add(asDiagnostic(error));
  }
  const findings = diagnostics.items.map((item): Diagnostic =>
    flags.strict && item.severity === 'warning' ? { ...item, severity: 'error' } : item,
  );
  if (outcome.failed || findings.some(({ severity }) => severity === 'error')) process.exitCode ??= 1;
  if (flags.json) await print(`${JSON.stringify({ ...outcome.json, diagnostics: findings })}\n`);
  else {
    process.stderr.write(renderDiagnostics(findings, !!flags.verbose));
    if (outcome.text) await print(outcome.text);
  }
}
