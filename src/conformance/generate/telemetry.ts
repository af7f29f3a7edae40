import { catalogOf } from '../../codec/catalog.js';
import { slotsOf } from '../../codec/decode/select.js';
import type { ValueSlot } from '../../codec/plan.js';
import { hexOf } from '../../codec/values/bits.js';
import { CHECK_FAILED } from '../../codec/faults.js';
import { CCSDS_LENGTH, MIN_CCSDS_BYTES } from '../../codec/framing/ccsds.js';
import { contentOffset, demHeaderBits, topicSignature } from '../../codec/framing/dem-header.js';
import { createDecoder, createEncoder, toJson, type Decoder, type GoodMessage } from '../../codec/index.js';
import { whyUnfixed, type FlatMessage } from '../../layout/index.js';
import {
  displayNames,
  leafNameOf,
  mapOperands,
  qualifiedName,
  type BitRun,
  type Database,
  type Numeric,
  type ScalarType,
  type Value,
} from '../../model/index.js';
import { samplesOf } from '../database/layout.js';
import type { Answer, Exchange } from '../shapes/vectors.js';
import { attempt, createPatterns, type PatternSource } from './boundaries.js';

/** Room for the parts of a message whose size it gives itself. */
const SPARE_BYTES = 256;
const MAX_TRIGGER_COUNT = 16;
const RESET: Exchange = { request: { op: 'reset' }, expect: {} };

/** A packet to be sent or received, or a command to be sent, with its right answers. */
export interface Trial {
  readonly kind: 'send' | 'receive' | 'command';
  readonly exchanges: Exchange[];
}

/** The trials of one packet or command, and why any are missing. */
export interface MessageTrials {
  readonly name: string;
  readonly trials: Trial[];
  readonly fault?: string;
}

export const asJson = <T>(value: unknown): T => JSON.parse(toJson(value)) as T;

/** Overwrites, since fields may share bits. */
function paint(bytes: Uint8Array, runs: readonly BitRun[], value: Numeric): void {
  const digits = value.toString(2);
  let next = digits.length;
  for (const { offset, sizeInBits } of runs.toReversed()) {
    for (let bit = offset + sizeInBits - 1; bit >= offset; bit--) {
      const [old = 0, mask] = [bytes[bit >> 3], 128 >> (bit & 7)];
      bytes[bit >> 3] = digits[--next] === '1' ? old | mask : old & ~mask;
    }
  }
}

/** The values that shape or identify the message, and so must not vary: each with the one that it must have, if any. */
function heldValues({ fields, otherCriteria }: FlatMessage): Map<string, Value> {
  const held = new Map<string, Value>();
  mapOperands(
    [otherCriteria, fields.map(({ entry, encoding }) => [entry.position, entry.repeat, encoding])],
    (operand) => {
      held.set(leafNameOf(operand), 1);
      return operand;
    },
  );
  for (const part of otherCriteria?.kind === 'all' ? otherCriteria.conditions : [otherCriteria]) {
    if (part?.kind === 'comparison' && typeof part.value !== 'object') held.set(leafNameOf(part.operand), part.value);
  }
  return held;
}

/** Messages in which each field takes each of its patterns, the nth message having the nth of every field. */
function messagesOf(message: FlatMessage, database: Database, patternsOf: PatternSource): Uint8Array[] {
  const { topic, fields, signature, leastSize } = message;
  const origin = topic ? contentOffset(topic) : 0;
  const held = heldValues(message);
  const columns = fields.map((field) => {
    const { entry, type, encoding, sizeInBits, name } = field;
    const patterns = type && encoding && sizeInBits ? patternsOf(type, encoding, sizeInBits, held.get(name)) : [];
    return { samples: samplesOf(field, origin), patterns: entry.kind === 'fixed' ? [entry.value] : patterns };
  });
  const needed = Math.ceil((origin + leastSize) / 8) + (fields.some(whyUnfixed) ? SPARE_BYTES : 0);
  const isCcsds = !topic && database.framing?.kind === 'ccsds';
  const size = isCcsds ? Math.max(needed, MIN_CCSDS_BYTES) : needed;
  const identity = [
    ...signature,
    ...(topic ? [...topicSignature(topic), ...demHeaderBits({}, size)] : []),
    ...(isCcsds ? [{ ...CCSDS_LENGTH, value: size - MIN_CCSDS_BYTES }] : []),
  ];
  const count = columns.reduce((most, { patterns }) => Math.max(most, patterns.length), 1);
  return Array.from({ length: count }, (_, turn) => {
    const bytes = new Uint8Array(size);
    for (const { samples, patterns } of columns) {
      samples.forEach((runs, sample) => paint(bytes, runs, patterns[(turn + sample) % patterns.length] ?? 0));
    }
    for (const run of identity) paint(bytes, [run], run.value);
    return bytes;
  });
}

/** A derived value has no bits, so it is never sent, and only its engineering value is judged. */
function omitDerived(raw: GoodMessage['raw'], derived: readonly ValueSlot[]): GoodMessage['raw'] {
  return Object.fromEntries(Object.entries(raw).filter(([name]) => !derived.some((slot) => slot.name === name)));
}

/** An alarm may need several messages in a row, so the same one is received as often as any trigger count asks. */
function receiving(
  decoder: Decoder,
  message: FlatMessage,
  bytes: Uint8Array,
  derived: readonly ValueSlot[],
): Exchange[] {
  const types = [...message.fields.map(({ type }) => type), ...derived.map(({ type }) => type as ScalarType)];
  const judgesAlarms = types.some((type) => type?.alarm ?? type?.contextAlarms);
  const triggers = types.reduce((most, type) => Math.max(most, type?.alarm?.triggerCount ?? 1), 1);
  const request = { op: 'decode', bytes: hexOf(bytes) } as const;
  const exchanges = Array.from({ length: judgesAlarms ? Math.min(triggers, MAX_TRIGGER_COUNT) : 1 }, (_, turn) => {
    const { container, raw: all, eng, alarms } = decoder.decode(bytes) as GoodMessage;
    const raw = omitDerived(all, derived);
    // The standard leaves a value with no label, or beyond its line segments, to each system.
    const defined = Object.fromEntries(Object.entries(eng).filter(([, value]) => ![value].flat().includes(null)));
    return {
      request,
      expect: asJson<Answer>({ container, ...(turn === 0 && { raw, eng: defined }), ...(judgesAlarms && { alarms }) }),
    };
  });
  return [RESET, ...exchanges];
}

/** Gives the trials of each packet of a database. */
export function createTelemetryTrials(database: Database): (message: FlatMessage) => MessageTrials {
  const patternsOf = createPatterns();
  const names = displayNames(database.containers);
  const catalog = catalogOf(database);
  const recogniser = createDecoder(database);
  return (message) => {
    const name = names.get(qualifiedName(message.container)) ?? message.container.name;
    const derived = slotsOf(catalog.telemetry(message.container), catalog).filter((slot) => 'derivations' in slot);
    // Each vector starts from a reset, so its answers must owe nothing to an earlier message.
    const fresh = (): Decoder => createDecoder(database, { root: name });
    const trials: Trial[] = [];
    let fault: string | undefined;
    const decode = (bytes: Uint8Array): GoodMessage | undefined => {
      const recognised = recogniser.decode(bytes);
      const decoded = 'error' in recognised || recognised.container !== name ? recognised : fresh().decode(bytes);
      if (!('error' in decoded) && decoded.container === name) return decoded;
      fault ??= 'error' in decoded ? decoded.error : `its messages decode as ${decoded.container}`;
      return undefined;
    };
    for (const painted of messagesOf(message, database, patternsOf)) {
      const decoded = decode(painted);
      if (!decoded) continue;
      const wrong = decoded.warnings?.filter(({ code }) => code === CHECK_FAILED).map(({ subject }) => subject);
      const raw = Object.fromEntries(
        Object.entries(omitDerived(decoded.raw, derived)).filter(([key]) => !wrong?.includes(key)),
      );
      // Encoding fills in any length and checksum.
      const sent = attempt(() => createEncoder(database).encode({ container: name, raw }));
      if (sent) {
        const request = asJson<Exchange['request']>({ op: 'encode', container: name, raw });
        trials.push({ kind: 'send', exchanges: [RESET, { request, expect: { bytes: hexOf(sent) } }] });
      }
      const received = sent && decode(sent) ? sent : painted;
      trials.push({ kind: 'receive', exchanges: receiving(fresh(), message, received, derived) });
    }
    return { name, trials, fault };
  };
}
