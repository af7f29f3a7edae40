import { join } from 'node:path';
import { Option, type Command } from 'commander';
import { decodeToTables, type StreamOptions, type TableOptions, type TablePiece } from '../codec/index.js';
import { lendJsonLines } from '../codec/decode/streams.js';
import type { OutputSet } from '../io/output.js';
import { UsageError, type Database, type Diagnostics } from '../model/index.js';
import { collect } from './database-options.js';
import type { CommonOptions } from './job.js';
import type { Tally } from './message-io.js';

export interface OutputOptions extends Pick<TableOptions, 'select' | 'values' | 'split'> {
  readonly format: 'jsonl' | TableOptions['format'];
  readonly output?: string;
}

export function withOutputOptions(command: Command): Command {
  const values = 'for csv and parquet: which values get columns (default: both)';
  return command
    .addOption(
      new Option('--format <format>', 'the form of the output').choices(['jsonl', 'csv', 'parquet']).default('jsonl'),
    )
    .option('--select <names>', 'only these parameters: names or globs, with commas between; may be repeated', collect)
    .addOption(new Option('--values <which>', values).choices(['eng', 'raw', 'both']))
    .option('--split', 'for csv and parquet: a file for each container, in the folder that -o names')
    .option('-o, --output <path>', 'where to write (default: standard output)');
}

export function checkOutputOptions({ format, values, split, output = '-', json }: OutputOptions & CommonOptions): void {
  const refuse = (message: string): never => {
    throw new UsageError('usage', message);
  };
  if (format === 'jsonl' && (values ?? split)) refuse('--values and --split go with --format csv or parquet');
  if (format === 'jsonl' || output !== '-') return;
  if (split) refuse('--split writes a folder; name it with -o');
  if (json) refuse('--json takes standard output; name the output with -o');
  if (format === 'parquet' && process.stdout.isTTY) refuse('Parquet is not text; name a file with -o');
}

/** The output in whichever format was asked for. A piece is valid only until the next is asked for. */
export async function* decodedPieces(
  source: AsyncIterable<Uint8Array>,
  database: Database,
  options: OutputOptions & StreamOptions,
  tally: Tally,
  diagnostics: Diagnostics,
): AsyncGenerator<TablePiece> {
  const { format } = options;
  const observed = { ...options, onError: tally.onError, onWarning: tally.onWarning };
  if (format === 'jsonl') {
    for await (const bytes of lendJsonLines(source, database, observed)) yield { file: undefined, bytes };
    return;
  }
  const onLoss: TableOptions['onLoss'] = (column, message, index) =>
    tally.count('warning', 'decode-value-lost', column, () => `message ${index}: ${column}: ${message}, so it is null`);
  yield* decodeToTables(source, database, diagnostics, { ...observed, format, onLoss });
}

/** Ends once standard output is done with the bytes. A failure to write is handled where the program starts. */
export function printPiece({ bytes }: TablePiece): Promise<unknown> {
  return new Promise((resolve) => process.stdout.write(bytes, resolve));
}

/** Writes pieces to the file `output`, or when they are split, to their own files in that folder. */
export function fileWriter(outputs: OutputSet, output: string, split = false): (piece: TablePiece) => void {
  const files = new Map<string | undefined, (bytes: Uint8Array) => void>(
    split ? [] : [[undefined, outputs.open(output)]],
  );
  return ({ file, bytes }) => {
    const append = files.get(file) ?? outputs.open(join(output, file ?? ''));
    files.set(file, append);
    append(bytes);
  };
}
