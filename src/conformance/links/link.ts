import { fromJson } from '../../codec/output/json.js';
import { isDeeperThan } from '../../io/json.js';
import { isRecord } from '../../model/index.js';
import type { JsonObject, SystemUnderTest } from '../results.js';

/** Why no usable reply came. `notRun` means that the request was never put. */
export interface Breakdown {
  readonly broken: 'crash' | 'timeout' | 'malformedReply' | 'notRun';
  readonly cause: string;
  readonly stderr?: string;
}

export type Heard = { readonly reply: JsonObject } | Breakdown;

/** A way to put requests to a system, one at a time. */
export interface Link {
  readonly kind: SystemUnderTest['link'];
  /** Starts the system if it is not running. `line` is the request as JSON. */
  ask(id: string, line: string): Promise<Heard>;
  /** Stops the system, at once unless `gently`. */
  stop(gently?: boolean): Promise<void>;
}

const MAX_REPLY_DEPTH = 200;

export function malformed(cause: string): Breakdown {
  return { broken: 'malformedReply', cause };
}

export function excerpt(text: string): string {
  return text.length > 120 ? `${text.slice(0, 117)}...` : text;
}

/** A line's object, if it is one of a sane depth. */
export function objectIn(line: string): JsonObject | undefined {
  try {
    const value = fromJson(line);
    return isRecord(value) && !isDeeperThan(value, MAX_REPLY_DEPTH) ? (value as JsonObject) : undefined;
  } catch {
    return undefined;
  }
}

export function hear(id: string, line: string): Heard {
  const reply = objectIn(line);
  if (!reply) return malformed(`the reply is not a JSON object: ${excerpt(JSON.stringify(line.slice(0, 200)))}`);
  if (reply.id !== id) return malformed(`the reply does not have the request's id, ${id}: ${excerpt(line)}`);
  return 'op' in reply ? malformed('the reply has an "op", as if the request were echoed') : { reply };
}
