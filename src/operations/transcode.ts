import type { ByteSource, StreamObserver, StreamOptions } from '../codec/decode/streams.js';
import { asFile, openInputStream, pathOf, type Input } from '../io/files.js';
import type { Database, Diagnostics } from '../model/index.js';
import { Job, runJob, type JobOptions, type OutputTarget } from './job.js';
import { loadInput } from './load.js';
import { applyMap, isInProfile, type DatabaseInput, type ReadOptions } from './read/database.js';
import { Tally } from './tally.js';

export interface TranscodeOptions extends Omit<StreamOptions, 'select'>, StreamObserver {
  /** `native` turns DEMs, in either form, back into the source's packets. */
  readonly to: 'dem' | 'per' | 'native';
  /** The map that `convert` wrote. Without it the database must be DEMs, and they only change form. */
  readonly map?: Input;
}

export interface TranscodeFileOptions extends Omit<TranscodeOptions, keyof StreamObserver>, ReadOptions, JobOptions {
  readonly output: OutputTarget;
}

async function* rewrite(
  job: Job,
  data: ByteSource,
  database: Database,
  options: TranscodeOptions,
): AsyncGenerator<Uint8Array> {
  const { parseMap } = await import('../practices/map/file.js');
  const { transcodeStream } = await import('../practices/transcode/index.js');
  const map = options.map === undefined ? undefined : parseMap(asFile(options.map), job.diagnostics);
  yield* transcodeStream(data, database, job.diagnostics, { ...options, select: undefined, map });
}

/**
 * Rewrites a stream of a source database's packets as the DEMs that its map gives them, or back. A bad message is left
 * out and goes to `onError`. With no `onError` it is an error, which is thrown once the rest have been yielded.
 */
export async function* transcode(
  data: ByteSource,
  database: Database,
  diagnostics: Diagnostics,
  options: TranscodeOptions,
): AsyncGenerator<Uint8Array> {
  const job = new Job({});
  const warned = new Set<string>();
  const {
    onError = ({ code, error }, { offset }): void => job.diagnostics.error(code, `at byte ${offset}: ${error}`),
    onWarning = ({ code, subject, message }, { offset }): void => {
      const key = `${code} ${subject}`;
      if (!warned.has(key)) job.diagnostics.warning(code, `first at byte ${offset}: ${subject}: ${message}`);
      warned.add(key);
    },
  } = options;
  try {
    yield* rewrite(job, data, database, { ...options, onError, onWarning });
    job.stopOnErrors();
  } finally {
    for (const item of job.diagnostics.items) diagnostics.add(item);
  }
}

/**
 * Transcodes a file, by a source database or by the XTCE that was made from it. A damaged stream loses only its damaged
 * messages: the rest are kept, and the call then rejects.
 */
export function transcodeFile(
  data: Input,
  inputs: DatabaseInput,
  diagnostics: Diagnostics,
  options: TranscodeFileOptions,
): Promise<{ bytes: number; badMessages: number }> {
  return runJob(diagnostics, options, async (job) => {
    const path = pathOf(data);
    const source = openInputStream(data);
    const map = options.map === undefined ? undefined : asFile(options.map);
    job.protect(data, map);
    const loaded = await loadInput(job, inputs, { ...options, map: undefined });
    const { database } = map && isInProfile(loaded) ? await applyMap(loaded, map, job.diagnostics) : loaded;
    job.stopIfBlocked();

    const tally = new Tally(path);
    const { onError, onWarning } = tally;
    const write = job.open(options.output);
    let size = 0;
    for await (const bytes of rewrite(job, source, database, { ...options, map, onError, onWarning })) {
      size += bytes.length;
      await write(bytes);
    }
    if (size + tally.errorCount === 0 && !job.isBlocked) {
      job.diagnostics.warning('decode-empty', 'holds no messages', { file: path });
    }
    tally.report('warning', job.diagnostics);
    if (size > 0) await job.commit();
    tally.report('error', job.diagnostics);
    return { bytes: size, badMessages: tally.errorCount };
  });
}
