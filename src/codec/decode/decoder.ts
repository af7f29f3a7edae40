import type { AlarmLevel, Database, Value } from '../../model/index.js';
import { windowOf } from '../values/bits.js';
import type { Sink } from './compile.js';
import type { DemHeader } from '../framing/dem-header.js';
import type { BadMessage, DecoderOptions } from './engine.js';
import type { MessageWarning } from '../faults.js';
import { createEngine } from '../per/engine.js';
import type { DecodingSession } from './session.js';

export type NamedValues = Readonly<Record<string, Value>>;

/** What a message's alarms and header add to its values. */
export interface Findings {
  /** Only the parameters that are in alarm. */
  readonly alarms: Readonly<Record<string, AlarmLevel>>;
  /** The parameters whose change is in alarm. */
  readonly changeAlarms?: readonly string[];
  /** The level of each change alarm that is not `emergency`. */
  readonly changeLevels?: Readonly<Record<string, AlarmLevel>>;
  /** The parameters with a sample that is invalid, or derived from one that is. Such a sample raises no alarm. */
  readonly invalid?: readonly string[];
  /** For each of those that has valid samples too: which are invalid, counting from 0. */
  readonly invalidSamples?: Readonly<Record<string, readonly number[]>>;
  readonly header?: DemHeader;
}

export interface GoodMessage extends Findings {
  readonly container: string;
  readonly raw: NamedValues;
  readonly eng: NamedValues;
  readonly warnings?: readonly MessageWarning[];
}

export type DecodedMessage = GoodMessage | BadMessage;

/** Remembers what conditions and alarms need from one message to the next. */
export interface Decoder {
  /** `seconds` is when the message was made, for limits on a rate of change. A DEM gives its own. */
  decode(bytes: Uint8Array, seconds?: number): DecodedMessage;
}

function describeInvalid(
  invalid: ReadonlyMap<string, readonly boolean[]>,
): Pick<Findings, 'invalid' | 'invalidSamples'> {
  const mixed = [...invalid]
    .filter(([, flags]) => flags.includes(false))
    .map(([name, flags]) => [name, [...flags.keys()].filter((at) => flags[at])] as const);
  return { invalid: [...invalid.keys()], ...(mixed.length > 0 && { invalidSamples: Object.fromEntries(mixed) }) };
}

export function findingsOf({ alarms, changes, invalid, header }: DecodingSession): Findings {
  const lesser = changes?.filter(([, level]) => level !== 'emergency');
  return {
    alarms: alarms ? Object.fromEntries(alarms) : {},
    ...(changes && { changeAlarms: changes.map(([name]) => name) }),
    ...(lesser?.length ? { changeLevels: Object.fromEntries(lesser) } : undefined),
    ...(invalid && describeInvalid(invalid)),
    ...(header && { header }),
  };
}

function define(object: object, name: string, value: Value): void {
  Object.defineProperty(object, name, { value, enumerable: true, writable: true, configurable: true });
}

const objectSink: Sink = (code, slots, plan, session) => {
  // Copying an object that already has the keys keeps it in the engine's fast form.
  const firstOptional = slots.findIndex(({ slot }) => slot.optional);
  const always = firstOptional < 0 ? slots : slots.slice(0, firstOptional);
  const template = code.constant(Object.fromEntries(always.map(({ slot }) => [slot.name, null])));
  code.line(`const raw = { ...${template} }, eng = { ...${template} };`);
  for (const { slot, raw, eng } of slots) {
    const name = code.constant(slot.name);
    const put = (object: string, value: string): string =>
      slot.name === '__proto__'
        ? `${code.constant(define)}(${object}, ${name}, ${value});`
        : `${object}[${name}] = ${value};`;
    code.line(`${slot.optional ? `if (${raw} !== undefined)` : ''} { ${put('raw', raw)} ${put('eng', eng)} }`);
  }
  const finish = (raw: NamedValues, eng: NamedValues): GoodMessage => {
    const { warnings } = session.scope;
    return { container: plan.message.name, raw, eng, ...findingsOf(session), ...(warnings && { warnings }) };
  };
  code.line(`return ${code.constant(finish)}(raw, eng);`);
};

export function createDecoder(database: Database, options: DecoderOptions = {}): Decoder {
  const engine = createEngine<GoodMessage>(database, options, objectSink);
  return { decode: (bytes, seconds) => engine.decode(windowOf(bytes), seconds) ?? engine.failure };
}
