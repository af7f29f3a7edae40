import { resultOrFault } from '../../codec/faults.js';
import {
  createDecoder,
  createEncoder,
  readMessages,
  type ByteSource,
  type Decoder,
  type MessageValues,
  type Place,
  type StreamObserver,
  type StreamOptions,
} from '../../codec/index.js';
import { CHECK_FAILED } from '../../codec/faults.js';
import { hasDems } from '../../codec/per/index.js';
import { UsageError, type Database, type Diagnostics } from '../../model/index.js';
import type { ProfileMap } from '../map/file.js';
import { routesOf } from './routes.js';
import { toDems, type Regrouper } from './to-dems.js';
import { toNative } from './to-native.js';

export interface TranscodeSettings extends StreamOptions, StreamObserver {
  /** `native` turns DEMs, in either form, back into the source's packets. */
  readonly to: 'dem' | 'per' | 'native';
  /** Without it the source must be DEMs, and they only change form. */
  readonly map?: ProfileMap;
}

interface Course {
  readonly from: Database;
  readonly to: Database;
  readonly regrouper: Regrouper;
}

const AS_THEY_ARE: Regrouper = { push: ({ container, raw, header }) => [{ container, raw, header }], flush: () => [] };

function courseOf(source: Database, { to, map }: TranscodeSettings, diagnostics: Diagnostics): Course {
  if (!map) {
    if (to === 'native' || !hasDems(source))
      throw new UsageError('usage', 'name the map file that convert wrote, with --map');
    return { from: source, to: { ...source, framing: { kind: to } }, regrouper: AS_THEY_ARE };
  }
  const { dems, messages } = routesOf(source, map, diagnostics);
  return to === 'native'
    ? { from: dems, to: source, regrouper: toNative(messages, ['dem', 'per'].includes(source.framing?.kind ?? '')) }
    : { from: source, to: { ...dems, framing: { kind: to } }, regrouper: toDems(messages) };
}

const BATCH_BYTES = 1 << 16;
/** Other warnings concern engineering values, and it is the raw ones that travel. */
const UNREAD_BITS = 'decode-trailing-bits';

/** In its new form, nothing would show that a message had failed its check. */
function refuseCorrupt(message: ReturnType<Decoder['decode']>): ReturnType<Decoder['decode']> {
  if ('error' in message) return message;
  const { container, warnings } = message;
  const failure = warnings?.find(({ code }) => code === CHECK_FAILED);
  return failure ? { code: failure.code, error: `${container}: ${failure.message}`, container } : message;
}

/**
 * Rewrites a stream of a source database's packets as the DEMs that its map gives them, or back.
 * A bad message goes to `onError`, and the rest go on.
 */
export async function* transcodeStream(
  data: ByteSource,
  source: Database,
  diagnostics: Diagnostics,
  options: TranscodeSettings,
): AsyncGenerator<Uint8Array> {
  const { from, to, regrouper } = courseOf(source, options, diagnostics);
  if (diagnostics.hasErrors) return;
  const back = options.to === 'native';
  const reading = back ? { ...options, root: undefined } : options;
  const [decoder, encoder] = [createDecoder(from, reading), createEncoder(to)];

  let batch: Uint8Array[] = [];
  let batchSize = 0;
  let place: Place = { index: -1, offset: 0 };
  const reporting = (action: () => void): void => {
    const fault = resultOrFault(action);
    if (fault) options.onError?.({ code: fault.code, error: fault.message }, place);
  };
  // The DEMs of one packet are written together or not at all.
  const write = (values: readonly MessageValues[]): void => {
    for (const bytes of values.map((one) => encoder.encode(one, (warning) => options.onWarning?.(warning, place)))) {
      batch.push(bytes);
      batchSize += bytes.length;
    }
  };
  const emit = (values: readonly MessageValues[]): void => {
    for (const group of back ? values.map((one) => [one]) : [values]) reporting(() => write(group));
  };

  for await (const frame of readMessages(data, from, reading)) {
    place = { index: place.index + 1, offset: frame.offset };
    const message =
      'bytes' in frame ? refuseCorrupt(decoder.decode(frame.bytes)) : { code: 'decode-damaged', error: frame.error };
    if ('error' in message) {
      // What follows a lost DEM must not be taken for a part of the packet before it.
      emit(regrouper.flush());
      options.onError?.(message, place);
      continue;
    }
    for (const warning of message.warnings ?? []) if (warning.code === UNREAD_BITS) options.onWarning?.(warning, place);
    reporting(() => emit(regrouper.push(message)));
    if (batchSize < BATCH_BYTES) continue;
    yield Buffer.concat(batch);
    [batch, batchSize] = [[], 0];
  }
  emit(regrouper.flush());
  if (batchSize > 0) yield Buffer.concat(batch);
}
