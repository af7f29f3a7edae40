import { setFlagsFromString } from 'node:v8';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { UsageError, type Diagnostics } from '../model/diagnostics.js';
import { decodeFile, type DecodeFileOptions } from '../operations/decode.js';
import { chooseOutput, despiteFindings, runAndPrint, subcommand, type Outcome } from './job.js';
import { collect, framingOption, parseCount, withDatabaseOptions, type DatabaseFlags } from './options.js';
import { withProgress } from './progress.js';

type DecodeFlags = DatabaseFlags<DecodeFileOptions>;

function parseInstant(text: string): Date {
  const isIso = /^\d{4}-\d\d-\d\d(T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d))?$/.test(text);
  // Date misreads a long fraction that begins with zeros.
  const instant = new Date(text.replace(/(\.\d{3})\d+/, '$1'));
  if (isIso && Number.isFinite(instant.getTime())) return instant;
  throw new InvalidArgumentError('Give an instant such as 1998-04-17T18:19:00Z.');
}

/**
 * V8 doubles its young generation whenever the bytes that ever survived a collection add up to its size. A stream keeps
 * almost nothing, but a long one would still get there, and use more memory for no gain.
 */
function holdYoungGeneration(): void {
  setFlagsFromString('--semi-space-growth-factor=1');
}

async function run(data: string, diagnostics: Diagnostics, options: DecodeFlags): Promise<Outcome> {
  const { format, output: path = '-' } = options;
  const held: Buffer[] = [];
  const output = chooseOutput(options, format === 'jsonl' ? held : undefined);
  if (format === 'parquet' && path === '-' && process.stdout.isTTY) {
    throw new UsageError('usage', 'Parquet is not text; name a file with -o');
  }
  const watch: DecodeFileOptions['watch'] = (chunks) => {
    if (format !== 'parquet') holdYoungGeneration();
    return withProgress(chunks, data, path);
  };
  const counts = await despiteFindings(decodeFile(data, options.db, diagnostics, { ...options, output, watch }));
  if (path !== '-') return { json: counts };
  const lines = Buffer.concat(held).toString().split('\n').filter(Boolean);
  return { json: { ...counts, messages: lines.map((line): unknown => JSON.parse(line)) } };
}

export function register(program: Command): void {
  const example = 'xtcekit decode packets.bin --db mission.xml -o values.jsonl';
  const description = 'Turn messages into values, as JSON Lines, CSV or Parquet.';
  const values = 'for csv and parquet: which values get columns (default: both)';
  withDatabaseOptions(subcommand(program, 'decode', description, example))
    .argument('<data>', 'a file of messages, or - for standard input')
    .addOption(framingOption())
    .option('--skip-bytes <n>', 'the size of a prefix before each message', parseCount)
    .option('--root <name>', 'consider only this container or command, and its descendants')
    .option('--clock <name>', "the parameter that gives each message's time, for alarms with time windows or delays")
    .option('--epoch <instant>', 'when mission elapsed time was zero', parseInstant)
    .addOption(
      new Option('--format <format>', 'the form of the output').choices(['jsonl', 'csv', 'parquet']).default('jsonl'),
    )
    .option('--select <names>', 'only these parameters: names or globs, with commas between; may be repeated', collect)
    .addOption(new Option('--values <which>', values).choices(['eng', 'raw', 'both']))
    .option('--split', 'for csv and parquet: a file for each container, in the folder that -o names')
    .option('-o, --output <path>', 'where to write (default: standard output)')
    .action((data: string, flags: DecodeFlags) =>
      runAndPrint(flags, (diagnostics, options) => run(data, diagnostics, options)),
    );
}
