import type { ByteSource, StreamObserver, StreamOptions } from '../codec/decode/streams.js';
import { Diagnostics, type Database } from '../model/index.js';
import { asFile, type Input } from '../workflows/load.js';
import { refuseErrors } from './checked.js';

export interface TranscodeOptions extends Omit<StreamOptions, 'select'>, StreamObserver {
  /** `native` turns DEMs, in either form, back into the source's packets. */
  readonly to: 'dem' | 'per' | 'native';
  /** The map that `convert` wrote. Without it the database must be DEMs, and they only change form. */
  readonly map?: Input;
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
  const [{ parseMap }, { transcode: rewrite }] = await Promise.all([
    import('../practices/map/file.js'),
    import('../practices/transcode/index.js'),
  ]);
  const own = new Diagnostics();
  const warned = new Set<string>();
  const {
    to,
    root,
    framing,
    skipBytes,
    onError = ({ code, error }, { offset }): void => own.error(code, `at byte ${offset}: ${error}`),
    onWarning = ({ code, subject, message }, { offset }): void => {
      const key = `${code} ${subject}`;
      if (!warned.has(key)) own.warning(code, `first at byte ${offset}: ${subject}: ${message}`);
      warned.add(key);
    },
  } = options;
  const map = options.map === undefined ? undefined : parseMap(asFile(options.map), own);
  try {
    yield* rewrite(data, database, own, { to, root, framing, skipBytes, map, onError, onWarning });
    refuseErrors(own);
  } finally {
    for (const item of own.items) diagnostics.add(item);
  }
}
