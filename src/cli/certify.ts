import { join } from 'node:path';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { MISSIONS, SYSTEMS } from '../conformance/catalogue.js';
import { isFailure, type Results } from '../conformance/results.js';
import { isAsExpected } from '../conformance/summary.js';
import { UsageError, type Diagnostics } from '../model/diagnostics.js';
import { certify, exportRequests, type CertifyOptions, type ExportRequestsOptions } from '../operations/certify.js';
import { runAndPrint, subcommand, type Flags, type Outcome } from './job.js';
import { collect, keyedOption, parseCount, RESTORING_MAP, withInputOptions } from './options.js';
import { printable } from './print-diagnostics.js';

const FAILURES_SHOWN = 5;

type CertifyFlags = Flags<ExportRequestsOptions> & { readonly exportRequests?: string; readonly output: string };

function render(
  { verdict, system, summary, cases, requirements, staleKnownFailures }: Results,
  folder: string,
): string {
  const failures = cases.filter(({ outcome, knownFailure }) => isFailure(outcome) && knownFailure === undefined);
  const failed = requirements.filter(({ outcome }) => outcome === 'failed').map(({ id }) => id);
  const lines = [
    `${verdict === 'inconclusive' ? 'Inconclusive' : `Tests ${verdict}`}: ${[system.name, system.version].filter(Boolean).join(' ')}`,
    ...summary.map((line) => `  ${line}`),
    ...(failed.length > 0 ? [`Failed: ${failed.join(', ')}`] : []),
    ...failures
      .slice(0, FAILURES_SHOWN)
      .flatMap(({ id, failure }) => [
        `  ${id}: ${failure?.message}`,
        ...(failure?.translationWarnings ?? [])
          .slice(0, 1)
          .map(({ message }) => `    the translation warned: ${message}`),
        ...(failure?.stderr ? [`    its last words: ${failure.stderr.trim().split('\n').at(-1)}`] : []),
        `    ${failure?.rerun}`,
      ]),
    ...(failures.length > FAILURES_SHOWN ? [`  and ${failures.length - FAILURES_SHOWN} more`] : []),
    ...staleKnownFailures.map((id) => `Stale: ${id} is listed as a known failure, and did not fail.`),
    `Report: ${join(folder, 'index.html')}, with results.json and junit.xml beside it`,
  ];
  return `${lines.map(printable).join('\n')}\n`;
}

async function run(diagnostics: Diagnostics, options: CertifyFlags): Promise<Outcome> {
  const { exportRequests: file, output } = options;
  if (file !== undefined) {
    const cases = await exportRequests(file, { ...options, diagnostics });
    return { text: `Wrote the requests of ${cases} cases to ${file}.\n`, json: { cases } };
  }
  if (options.dialect !== undefined) {
    throw new UsageError('usage', '--dialect goes with --export-requests; an adapter asks for its own');
  }
  const results = await certify({ ...options, diagnostics });
  const { verdict, summary, totals } = results;
  return { failed: !isAsExpected(results), text: render(results, output), json: { verdict, summary, totals, output } };
}

function parseShard(text: string): CertifyOptions['shard'] {
  if (!/^[^/]+\/[^/]+$/.test(text)) throw new InvalidArgumentError('Give K/N, with K from 1 to N.');
  const [index = 0, count = 0] = text.split('/').map(parseCount);
  return { index, count };
}

export function register(program: Command): void {
  const example = 'xtcekit certify --adapter "python3 adapter.py" --system MS -o reports';
  const systems = Object.entries(SYSTEMS).map(([code, name]) => `${code} (${name})`);
  const exportHelp = 'write the requests for a lab, and run nothing';
  const caseHelp = 'only this case, or those that begin so if it ends in *; repeat it for several';
  const timeoutHelp = 'how long to wait for each reply (default: 10)';
  const command = subcommand(program, 'certify', "Test a system against C3I's verification requirements.", example)
    .option('--adapter <command>', "the system's adapter, as a shell command (default: xtcekit's own codec)")
    .addOption(new Option('--export-requests <file>', exportHelp).conflicts(['adapter', 'replies', 'merge']))
    .option('--dialect <consumer>', "for --export-requests: the dialect that the lab's adapter asks for")
    .option('--replies <file>', "judge a lab's replies to those requests")
    .option('--system <name>', `only what Appendix C applies to ${systems.join(', ')}`)
    .addOption(
      new Option('--mission <code>', 'only what Appendix C applies to this reference mission').choices(MISSIONS),
    )
    .option('--tags <expression>', 'only these cases, such as "@C3I-1525 or @send"')
    .addOption(keyedOption('cases', '--case <id>', caseHelp).argParser(collect))
    .option('--shard <K/N>', 'only every Nth case, from the Kth', parseShard)
    .option('--merge <results...>', 'join the results.json of every shard into one report, and run nothing')
    .option('--features <folder>', 'add your own feature files', collect)
    .option('--vectors <input>', 'add your own vector file, or a folder of them', collect)
    .option('--db <input>', 'add vectors generated for your own database; repeat it for several files', collect)
    .option('--evidence <file>', 'your claims for the requirements that no run can pass', collect)
    .option('--known-failures <file>', 'the ids of cases that are expected to fail')
    .option('--repeats <n>', 'how many times to put each case (default: 2)', parseCount)
    .addOption(keyedOption('timeoutSeconds', '--timeout <seconds>', timeoutHelp).argParser(Number))
    .option('-o, --output <folder>', 'where to write results.json, index.html and junit.xml', 'reports');
  withInputOptions(command)
    .option('--map <file>', RESTORING_MAP)
    .action((flags: CertifyFlags) => runAndPrint(flags, run));
}
