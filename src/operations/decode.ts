import { join } from 'node:path';
import { withClock, type ClockOptions } from '../codec/decode/clock.js';
import { lendJsonLines, type StreamOptions } from '../codec/decode/streams.js';
import type { TableOptions } from '../codec/output/decode-tables.js';
import { openInputStream, pathOf, type Input } from '../io/files.js';
import { UsageError, type Diagnostics } from '../model/index.js';
import { runJob, type OutputTarget, type OutputWriter } from './job.js';
import { loadForMessages, type DatabaseJobOptions } from './load.js';
import { reportNotRun } from './not-run/index.js';
import type { DatabaseInput } from './read/database.js';
import { Tally } from './tally.js';

export interface DecodeFileOptions
  extends DatabaseJobOptions, StreamOptions, ClockOptions, Pick<TableOptions, 'values' | 'split'> {
  /** The default is `jsonl`. */
  readonly format?: 'jsonl' | TableOptions['format'];
  /** With `split`, a folder. */
  readonly output: OutputTarget;
  /** Is given the data once the database has loaded, and passes it on, as to show progress. */
  readonly watch?: (chunks: AsyncIterable<Uint8Array>) => AsyncIterable<Uint8Array>;
}

/**
 * Decodes a file of messages to JSON Lines or tables, in flat memory. A bad message has a line or a row of its own, so
 * the output is whole and is kept; the call then rejects.
 */
export function decodeFile(
  data: Input,
  inputs: DatabaseInput,
  diagnostics: Diagnostics,
  options: DecodeFileOptions,
): Promise<{ badMessages: number }> {
  return runJob(diagnostics, options, async (job) => {
    const { format = 'jsonl', output, split, watch } = options;
    if (format === 'jsonl' && (options.values ?? split)) {
      throw new UsageError('usage', '--values and --split go with --format csv or parquet');
    }
    if (split && typeof output !== 'string') throw new UsageError('usage', '--split writes a folder; name it with -o');
    const path = pathOf(data);
    const source = openInputStream(data);
    job.protect(data);
    const database = withClock(await loadForMessages(job, inputs, options), options);

    let isEmpty = true;
    async function* readChunks(): AsyncGenerator<Uint8Array> {
      for await (const chunk of watch ? watch(source) : source) {
        isEmpty = false;
        yield chunk;
      }
    }
    const tally = new Tally(path);
    const names: string[] = [];
    const onNewContainer = (name: string): void => {
      names.push(name);
      options.onNewContainer?.(name);
    };
    const observed = { ...options, onError: tally.onError, onWarning: tally.onWarning, onNewContainer };
    const writers = new Map<string | undefined, OutputWriter>(split ? [] : [[undefined, job.open(output)]]);
    const write = (bytes: Uint8Array, file?: string): unknown => {
      const writer = writers.get(file) ?? job.open(join(String(output), file ?? ''));
      writers.set(file, writer);
      return writer(bytes);
    };
    if (format === 'jsonl') {
      for await (const bytes of lendJsonLines(readChunks(), database, observed)) await write(bytes);
    } else {
      const { decodeToTables } = await import('../codec/output/decode-tables.js');
      const onLoss: TableOptions['onLoss'] = (column, message, index) => {
        const describe = (): string => `message ${index}: ${column}: ${message}, so it is null`;
        tally.count('warning', 'decode-value-lost', column, describe);
      };
      const pieces = decodeToTables(readChunks(), database, job.diagnostics, { ...observed, format, onLoss });
      for await (const { bytes, file } of pieces) await write(bytes, file);
    }
    if (isEmpty) job.diagnostics.warning('decode-empty', 'holds no messages', { file: path });
    await reportNotRun(database, job.diagnostics, { job: 'decode', names, root: options.root, select: options.select });
    tally.report('warning', job.diagnostics);
    await job.commit();
    tally.report('error', job.diagnostics);
    return { badMessages: tally.errorCount };
  });
}
