import type { Condition, IntegerValue, Opaque } from './condition.js';
import type { Encoding } from './encoding.js';
import type { ErrorCheck } from './error-check.js';
import type { Described, Item } from './item.js';
import type { Numeric } from './value.js';

/** Bit 0 is the most significant bit of the first byte. */
export interface BitRun {
  readonly offset: number;
  readonly sizeInBits: number;
}

/** Bits whose unsigned value identifies a message, whether or not a parameter names them. */
export interface FixedBits extends BitRun {
  readonly value: Numeric;
}

/**
 * Where an entry starts, in bits. `containerStart` is the start of the message, or of the including entry when its
 * container is included in another; in a container with a topic, it is the end of the content map ID.
 * `containerEnd` and `nextEntry` count backwards, as in XTCE.
 */
export interface Position {
  readonly from: 'containerStart' | 'previousEntry' | 'containerEnd' | 'nextEntry';
  readonly offset: IntegerValue;
}

export interface Repeat {
  /** All the samples, the first included. */
  readonly count: IntegerValue;
  /** Bits from the end of one sample (its furthest run) to the start of the next. Negative where they interleave. */
  readonly gap: IntegerValue;
}

interface EntryBase extends Described {
  /** Absent when it follows the previous entry directly. */
  readonly position?: Position;
  readonly repeat?: Repeat;
  /** The entry is present only when this holds. It may read any unconditional field of the message. */
  readonly condition?: Condition;
}

interface FieldBase extends EntryBase {
  /** Takes the place of the type's encoding, here only. */
  readonly encoding?: Encoding;
  /** For a value in pieces: its runs, most significant first, at offsets from the entry's position, the least being 0. */
  readonly runs?: readonly BitRun[];
  /** Takes the place of an array type's dimensions, here only. */
  readonly dimensions?: readonly IntegerValue[];
}

/** Several entries of one parameter are its samples, in the order of the entries. */
export interface ParameterEntry extends FieldBase {
  readonly kind: 'parameter';
  readonly parameter: string;
}

export interface ArgumentEntry extends FieldBase {
  readonly kind: 'argument';
  readonly argument: string;
}

export interface ContainerEntry extends EntryBase {
  readonly kind: 'container';
  readonly container: string;
  /** For a container in pieces: its runs in order, at offsets from the entry's position. */
  readonly runs?: readonly BitRun[];
}

export interface FixedEntry extends EntryBase {
  readonly kind: 'fixed';
  readonly name?: string;
  readonly sizeInBits: number;
  /** The bits as sent, read as an unsigned integer. */
  readonly value: Numeric;
}

/** The size of the message, divided by `unitInBits`, plus `adjustment`. */
export interface LengthComputation {
  readonly kind: 'length';
  readonly unitInBits: number;
  readonly adjustment: number;
}

/** Makes the number of ones odd, in the bits that it covers and itself together. */
export interface ParityComputation {
  readonly kind: 'parity';
  readonly covers: BitRun;
}

/** Combines the bits from `from` up to the field, in units of the field's size. A sum drops its carries. */
export interface ChecksumComputation {
  readonly kind: 'checksum';
  readonly method: 'xor' | 'sum';
  readonly from: number;
}

/** The CRC of all the bits before the field, taken in order: it starts at zero and is not inverted. */
export interface CrcComputation {
  readonly kind: 'crc';
  /** A bit for each term, the highest included. Absent when the source does not give it, so nothing can be sent. */
  readonly polynomial?: number;
}

export type Computation = LengthComputation | ParityComputation | ChecksumComputation | CrcComputation;

/** A field that the encoder fills once the rest of the message is in place. */
export interface ComputedEntry extends EntryBase {
  readonly kind: 'computed';
  readonly name?: string;
  readonly sizeInBits: number;
  readonly computation: Computation;
}

/** An entry that is carried but cannot be decoded. */
export interface OpaqueEntry extends EntryBase, Opaque {}

export type Entry = ParameterEntry | ArgumentEntry | ContainerEntry | FixedEntry | ComputedEntry | OpaqueEntry;

/** What identifies a Data Exchange Message. */
export interface Topic {
  readonly system: number;
  /** 1 for a command, 2 for telemetry. */
  readonly type: number;
  readonly contentId: number;
  /** Hex, 1 to 15 bytes. */
  readonly contentMapId: string;
}

/** Whether a DEM's header can hold it. */
export function isSoundTopic({ system, type, contentId, contentMapId }: Topic): boolean {
  const fits = (value: number, bits: number): boolean => Number.isInteger(value) && value >= 0 && value < 2 ** bits;
  return fits(system, 11) && fits(type, 5) && fits(contentId, 16) && /^([0-9a-f]{2}){1,15}$/.test(contentMapId);
}

export interface Container extends Item {
  /** A message that matches none of its descendants is unrecognised. */
  readonly abstract?: true;
  /** Set on a container that only commands build on. */
  readonly role?: 'command';
  /** The base's entries come first. In a command, the condition's equalities assign values. */
  readonly base?: { readonly container: string; readonly condition?: Condition };
  /** Identifies a message with no base: a CCSDS APID is 11 bits at offset 5. The encoder writes these bits. */
  readonly signature?: readonly FixedBits[];
  /** Bits that the encoder sends where no value is given for them, such as a header's flag. The decoder ignores them. */
  readonly presets?: readonly FixedBits[];
  /** Makes it a DEM: the header is implied, and the entries are the content. */
  readonly topic?: Topic;
  readonly entries: readonly Entry[];
  /** The size of the whole message, where the source states one. Absent in a DEM. */
  readonly sizeInBits?: IntegerValue;
  /** They hold for its descendants too. One that names no field cannot be computed. */
  readonly checks?: readonly ErrorCheck[];
  /** Messages a second. */
  readonly nominalRate?: number;
  readonly maximumRate?: number;
}

/** The containers that a container's own entries include, by qualified name. */
export function listIncluded({ entries }: Container): string[] {
  return entries.flatMap((entry) => (entry.kind === 'container' ? [entry.container] : []));
}

/** The containers that a container is built from: its base, then those that it includes. */
export function listParts(container: Container): string[] {
  const included = listIncluded(container);
  return container.base ? [container.base.container, ...included] : included;
}

export function apidSignature(apid: number): FixedBits {
  return { offset: 5, sizeInBits: 11, value: apid };
}

export function atBit(offset: number): Position {
  return { from: 'containerStart', offset };
}
