import { fromJson } from '../../codec/output/json.js';
import { isRecord } from '../../model/index.js';
import type { Json, JsonObject } from '../results.js';
import type { PlainComparison, PlainDatabase, PlainMessage, PlainParameter } from '../shapes/database.js';
import type { Definition } from '../shapes/protocol.js';
import type { Answer, Exchange, Request } from '../shapes/vectors.js';

/** What a scenario's steps have said: what to load, what to ask, and what the answers must be. */
export interface Draft {
  definition?: Definition;
  readonly exchanges: Exchange[];
  /** The names of groups of golden vectors. */
  readonly groups: string[];
  isApproximate?: true;
  note?: string;
}

const SYSTEM = 100;
const CONTENT_MAP_ID = 'c3';

export function required<T>(value: T | undefined, cause: string): T {
  if (value === undefined) throw new Error(cause);
  return value;
}

/** A value as JSON has it. A long integer keeps every digit. */
export function valueOf(text: string): Json {
  try {
    const [value, ...others] = fromJson(`[${text}]`) as Json[];
    if (value !== undefined && others.length === 0) return value;
  } catch {
    // Reported below.
  }
  throw new Error(`${text} is not a JSON value; text goes in double quotes`);
}

export function listOf(text: string): Json[] {
  return valueOf(`[${text}]`) as Json[];
}

/** `A = 1, B = "ON"`, or `nothing`. */
export function assignmentsOf(text: string): JsonObject {
  if (text === 'nothing') return {};
  const members = text.replace(
    /("(?:[^"\\]|\\.)*")|(\w+)\s*=/g,
    (_all, quoted?: string, name?: string) => quoted ?? `"${name}":`,
  );
  try {
    const values = fromJson(`{${members}}`);
    if (isRecord(values)) return values as JsonObject;
  } catch {
    // Reported below.
  }
  throw new Error(`${text} is not a list of NAME = VALUE; text goes in double quotes`);
}

/** Hex in which spaces may separate the fields. */
export function hexIn(text: string): string {
  const hex = text.replace(/\s/g, '').toLowerCase();
  if (!/^([0-9a-f]{2})*$/.test(hex)) throw new Error(`${text} is not whole bytes of hex`);
  return hex;
}

/** Cucumber's world: one scenario's draft, and the steps' place in it. */
export class Drafting {
  readonly draft: Draft = { exchanges: [], groups: [] };
  /** The switch under which the following calibrators and alarms apply. */
  condition: PlainComparison[] | undefined;
  #message: PlainMessage | undefined;

  get database(): PlainDatabase {
    return ((this.draft.definition ??= {}).database ??= {});
  }

  /** The packet or command that was defined last. */
  get message(): PlainMessage {
    return required(this.#message, 'no packet or command has been defined');
  }

  get isCommand(): boolean {
    return this.database.commands?.includes(this.message) ?? false;
  }

  addMessage(side: 'telemetry' | 'commands', name: string, parameters: PlainParameter[]): void {
    const messages = (this.database[side] ??= []);
    this.#message = { name, system: SYSTEM, contentId: messages.length + 1, contentMapId: CONTENT_MAP_ID, parameters };
    messages.push(this.#message);
  }

  parameter(name: string): PlainParameter {
    return required(
      this.message.parameters.find((one) => one.name === name),
      `${this.message.name} has no parameter ${name}`,
    );
  }

  /** A whole DEM around some content, with time 0, source 1 and no flags. */
  dem(content: string, message = this.message): string {
    const { system, contentId, contentMapId } = message;
    const header = Buffer.alloc(16);
    const rest = contentMapId + hexIn(content);
    header.writeUInt16BE(header.length + rest.length / 2, 0);
    header.writeUInt16BE((contentMapId.length / 2) << 6, 2);
    header.writeUInt16BE((system << 5) | (this.database.commands?.includes(message) ? 1 : 2), 4);
    header.writeUInt16BE(contentId, 6);
    header.writeUInt16BE(1, 14);
    return header.toString('hex') + rest;
  }

  ask(request: Request, expect: Answer = {}): void {
    this.draft.exchanges.push({ request, expect });
  }

  get last(): Exchange {
    return required(this.draft.exchanges.at(-1), 'nothing has been asked of the system');
  }

  expect(answer: Answer): void {
    const { last } = this;
    last.expect = answer.rejected ? answer : { ...last.expect, ...answer };
  }
}
