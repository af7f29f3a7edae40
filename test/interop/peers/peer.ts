import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { toJson } from '../../../src/codec/output/json.js';
import { processLink } from '../../../src/conformance/links/process-link.js';
import { ROOT } from '../../support/files.js';

const TIMEOUT_SECONDS = 240;

/** A file's path, or its name and content. */
export type PeerFile = string | { readonly name: string; readonly content: string | Uint8Array };

export interface PeerReply {
  /** Why the system refused. The answer's keys are then absent. */
  readonly error?: string;
  /** What it logged on the way. */
  readonly warnings?: readonly string[];
}

/** The command that starts one of the adapters, for a shell. */
export function quoteAdapter(folder: string): string {
  return `'${join(ROOT, 'adapters', folder, 'run').replaceAll("'", "'\\''")}'`;
}

function encodeFile(file: PeerFile): { name: string; base64: string } {
  if (typeof file === 'string') return { name: basename(file), base64: readFileSync(file, 'base64') };
  return { name: file.name, base64: Buffer.from(file.content).toString('base64') };
}

/**
 * A real system, in one process that starts with the first request. Make one for a test file, await each call, and
 * `stop` it in `afterAll`. A refusal is a reply with `error`; an adapter that is not set up, or that breaks down, throws.
 */
export class Peer<LoadOptions extends object, Packet> {
  readonly #link;
  #requests = 0;

  constructor(readonly command: string) {
    this.#link = processLink(command, TIMEOUT_SECONDS);
  }

  /** Replaces the database with these XTCE files, read in order. */
  load(files: readonly PeerFile[], options?: LoadOptions): Promise<PeerReply & { root?: string }> {
    return this.ask({ op: 'load', source: { format: 'xtce', files: files.map(encodeFile) }, ...options });
  }

  /** Forgets earlier packets. */
  reset(): Promise<PeerReply> {
    return this.ask({ op: 'reset' });
  }

  decode(packet: string | Uint8Array): Promise<Packet> {
    const bytes = typeof packet === 'string' ? packet : Buffer.from(packet).toString('hex');
    return this.ask({ op: 'decode', bytes });
  }

  async ask<Reply>(request: object): Promise<Reply> {
    const id = `r${++this.#requests}`;
    const heard = await this.#link.ask(id, toJson({ id, ...request }));
    if ('broken' in heard) throw new Error(`${this.command} failed: ${heard.cause}\n${heard.stderr ?? ''}`);
    const { id: _id, ...reply } = heard.reply;
    return reply as Reply;
  }

  stop(): Promise<void> {
    return this.#link.stop(true);
  }
}
