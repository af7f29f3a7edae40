import { isUtf8 } from 'node:buffer';
import { createEncoder, type Encoder, type MessageValues } from '../codec/encode/encoder.js';
import type { MessageWarning } from '../codec/faults.js';
import { fromJson } from '../codec/output/json.js';
import { openInputStream, pathOf, type Input } from '../io/files.js';
import { decodeText } from '../io/text.js';
import { isRecord, UsageError, XtcekitError, type Diagnostics, type Framing } from '../model/index.js';
import { runJob, type OutputTarget } from './job.js';
import { loadForMessages, type DatabaseJobOptions } from './load.js';
import { reportNotRun } from './not-run/index.js';
import type { DatabaseInput } from './read/database.js';
import { Tally } from './tally.js';

export interface EncodeFileOptions extends DatabaseJobOptions {
  readonly framing?: Framing;
  readonly output: OutputTarget;
}

const MAX_LINE_BYTES = 1 << 28;
const LINE_FEED = 0x0a;
const LINE_KEYS = new Set([
  'index',
  'container',
  'raw',
  'eng',
  'alarms',
  'changeAlarms',
  'changeLevels',
  'invalid',
  'invalidSamples',
  'header',
  'warnings',
]);

/** Text in batches of whole lines. UTF-16 and UTF-32, which hold NULs, cannot be cut at a byte and come whole. */
async function* readLines(
  path: string,
  source: AsyncIterable<Uint8Array>,
  diagnostics: Diagnostics,
): AsyncGenerator<string[]> {
  let pending: Uint8Array[] = [];
  let size = 0;
  let isWide = false;
  let hasWarned = false;
  const linesOf = (pieces: Uint8Array[]): string[] => {
    const bytes = Buffer.concat(pieces);
    const text = decodeText({ path, bytes }, hasWarned ? undefined : diagnostics);
    hasWarned ||= !isUtf8(bytes);
    return text.replace(/\n$/, '').split('\n');
  };
  for await (const chunk of source) {
    isWide ||= chunk.subarray(0, 16).includes(0);
    const cut = isWide ? 0 : chunk.lastIndexOf(LINE_FEED) + 1;
    if (cut > 0) {
      yield linesOf([...pending, chunk.subarray(0, cut)]);
      pending = [];
      size = 0;
    }
    pending.push(chunk.subarray(cut));
    size += chunk.length - cut;
    if (size > MAX_LINE_BYTES)
      throw new UsageError('encode-bad-line', `a line is over ${MAX_LINE_BYTES} bytes`, { file: path });
  }
  if (size > 0) yield linesOf(pending);
}

function parseLine(text: string): Record<string, unknown> {
  let values: unknown;
  try {
    values = fromJson(text);
  } catch (error) {
    throw new XtcekitError('encode-bad-line', `the line is not JSON: ${(error as Error).message}`);
  }
  if (!isRecord(values)) throw new XtcekitError('encode-bad-line', 'each line must be one JSON object');
  if ('error' in values) return values;
  const stray = Object.keys(values).find((key) => !LINE_KEYS.has(key));
  if (stray !== undefined) {
    throw new XtcekitError('encode-bad-line', `a line has no key ${JSON.stringify(stray)}; values go under raw or eng`);
  }
  return values;
}

/** Undefined for a line that gives no message, the reason for which goes to `tally`. `names` gathers what is built. */
function encodeLine(
  encoder: Encoder,
  text: string,
  line: number,
  tally: Tally,
  names: Set<string>,
): Uint8Array | undefined {
  const warn = ({ code, subject, message }: MessageWarning): void =>
    tally.count('warning', code, subject, () => message, line);
  try {
    const values = parseLine(text);
    if (!('error' in values)) {
      const bytes = encoder.encode(values as unknown as MessageValues, warn);
      names.add(String(values.container));
      return bytes;
    }
    warn({ code: 'encode-skipped', subject: '', message: 'the line of a bad message holds no values, and is skipped' });
  } catch (error) {
    if (!(error instanceof XtcekitError)) throw error;
    tally.count('error', error.code, String(line), () => error.message, line);
  }
  return undefined;
}

/** Turns a file of the JSON Lines that decoding gives back into messages, and counts them. It writes all or none. */
export function encodeFile(
  values: Input,
  inputs: DatabaseInput,
  diagnostics: Diagnostics,
  options: EncodeFileOptions,
): Promise<{ messages: number }> {
  return runJob(diagnostics, options, async (job) => {
    const { framing, output } = options;
    const path = pathOf(values);
    const source = openInputStream(values);
    job.protect(values);
    const database = await loadForMessages(job, inputs, options);
    const encoder = createEncoder(framing ? { ...database, framing: { ...database.framing, ...framing } } : database);
    // What a function has been given cannot be taken back, so it waits until every line has been encoded.
    const held: Uint8Array[] = [];
    const write = typeof output === 'string' ? job.outputs.open(output) : (bytes: Uint8Array) => held.push(bytes);
    const tally = new Tally(path);
    const names = new Set<string>();
    let line = 0;
    let count = 0;
    for await (const batch of readLines(path, source, job.diagnostics)) {
      const messages: Uint8Array[] = [];
      for (const text of batch) {
        line++;
        const bytes = text.trim() ? encodeLine(encoder, text, line, tally, names) : undefined;
        if (bytes) messages.push(bytes);
      }
      count += messages.length;
      if (tally.errorCount === 0) write(Buffer.concat(messages));
    }
    if (count + tally.errorCount === 0) job.diagnostics.warning('encode-empty', 'holds no messages', { file: path });
    await reportNotRun(database, job.diagnostics, { job: 'encode', names });
    tally.report('warning', job.diagnostics);
    tally.report('error', job.diagnostics);
    job.stopIfBlocked();
    if (typeof output === 'function') for (const bytes of held) await output(bytes);
    return { messages: count };
  });
}
