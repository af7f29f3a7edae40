import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { toJson } from '../../../src/codec/output/json.js';
import { processLink } from '../../../src/conformance/links/process-link.js';
import { ROOT } from '../../support/files.js';

/** The command that starts the adapter, for a shell. */
export const YAMCS_ADAPTER = `'${join(ROOT, 'adapters/yamcs/run').replaceAll("'", "'\\''")}'`;

const TIMEOUT_SECONDS = 240;

/** A file's path, or its name and content. */
export type YamcsFile = string | { readonly name: string; readonly content: string | Uint8Array };

export interface YamcsLoadOptions {
  /** The container that packets start from. By default, Yamcs's own choice. */
  readonly root?: string;
  /** Name everything `/Root/System/Item`, and not only where short names clash. */
  readonly fullPaths?: boolean;
}

interface YamcsReply {
  /** Why Yamcs refused. The answer's keys are then absent. */
  readonly error?: string;
  /** What Yamcs logged on the way. */
  readonly warnings?: readonly string[];
}

/** docs/ground-systems.md says what each key holds. */
export interface YamcsPacket extends YamcsReply {
  readonly container: string;
  readonly containers: readonly string[];
  readonly raw: Readonly<Record<string, unknown>>;
  readonly eng: Readonly<Record<string, unknown>>;
  readonly invalid: readonly string[];
  readonly alarms: Readonly<Record<string, string>>;
  readonly monitoring: Readonly<Record<string, string>>;
}

function encodeFile(file: YamcsFile): { name: string; base64: string } {
  if (typeof file === 'string') return { name: basename(file), base64: readFileSync(file, 'base64') };
  return { name: file.name, base64: Buffer.from(file.content).toString('base64') };
}

/**
 * Real Yamcs, in one JVM that starts with the first request. Make one for a test file, await each call, and `stop` it
 * in `afterAll`. A refusal is a reply with `error`; an adapter that is not set up, or that breaks down, throws.
 */
export class Yamcs {
  readonly #link = processLink(YAMCS_ADAPTER, TIMEOUT_SECONDS);
  #requests = 0;

  /** Replaces the database with these XTCE files, read in order. */
  load(files: readonly YamcsFile[], options: YamcsLoadOptions = {}): Promise<YamcsReply & { root?: string }> {
    return this.ask({ op: 'load', source: { format: 'xtce', files: files.map(encodeFile) }, ...options });
  }

  /** Forgets earlier packets. */
  reset(): Promise<YamcsReply> {
    return this.ask({ op: 'reset' });
  }

  decode(packet: string | Uint8Array): Promise<YamcsPacket> {
    const bytes = typeof packet === 'string' ? packet : Buffer.from(packet).toString('hex');
    return this.ask({ op: 'decode', bytes });
  }

  encodeCommand(name: string, values: object = {}): Promise<YamcsReply & { bytes?: string }> {
    return this.ask({ op: 'encodeCommand', name, arguments: values });
  }

  async ask<Reply>(request: object): Promise<Reply> {
    const id = `r${++this.#requests}`;
    const heard = await this.#link.ask(id, toJson({ id, ...request }));
    if ('broken' in heard) throw new Error(`The Yamcs adapter failed: ${heard.cause}\n${heard.stderr ?? ''}`);
    const { id: _id, ...reply } = heard.reply;
    return reply as Reply;
  }

  stop(): Promise<void> {
    return this.#link.stop(true);
  }
}
