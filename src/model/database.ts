import type { Command, CommandSequence } from './command.js';
import type { Condition } from './condition.js';
import type { BitRun, Container, FixedBits } from './container.js';
import type { DataType } from './data-type.js';
import type { Derivation } from './derivation.js';
import type { Described, Item } from './item.js';
import type { Value } from './value.js';

export interface Parameter extends Item {
  readonly type: DataType;
  /** An engineering value, which takes the place of the type's. */
  readonly initialValue?: Value;
  /** Set on a value that the ground system supplies to commands. */
  readonly role?: 'command';
  readonly accessGroup?: string;
  readonly confidential?: boolean;
  /** How the ground works it out. Of several that fire on one message, the last gives the value. */
  readonly derivations?: readonly Derivation[];
  /** A sample is invalid while this does not hold. */
  readonly validWhen?: Condition;
}

export interface DocumentHeader {
  readonly version?: string;
  readonly date?: string;
  readonly classification?: string;
  readonly classificationInstructions?: string;
  readonly validationStatus?: string;
  readonly authors?: readonly string[];
  readonly notes?: readonly string[];
  readonly history?: readonly string[];
}

export interface SpaceSystem extends Item {
  readonly header?: DocumentHeader;
}

/** A container that is sent as minor frames, each with a sync pattern. Offsets are within a minor frame. */
export interface MajorFrame {
  readonly container: string;
  readonly minorFrames: number;
  readonly minorFrameInBits: number;
  readonly sync: FixedBits;
  /** It reads `first` in a first minor frame, and may run on through several major frames. */
  readonly counter?: BitRun & { readonly first: number; readonly step: number };
  /** What lies before the minor frames in a packet that carries them, and the bits that identify it. */
  readonly packetHeader?: { readonly sizeInBits: number; readonly id: FixedBits };
}

/** How a byte stream divides into messages. A database of packets may have major frames too. */
export type Framing = { readonly majorFrames?: readonly MajorFrame[] } & (
  | { readonly kind: 'ccsds' }
  | { readonly kind: 'dem' }
  | { readonly kind: 'per' }
  | { readonly kind: 'tdm' }
  | { readonly kind: 'fixed'; readonly sizeInBytes: number }
);

/**
 * A mission's telemetry and command definitions, in no particular format.
 * It is plain, immutable data. A property that has its default value is absent, so equal meanings are equal data.
 */
export interface Database extends Described {
  /** The root system's name. */
  readonly name: string;
  readonly header?: DocumentHeader;
  /** The systems below the root, parents first. */
  readonly systems: readonly SpaceSystem[];
  readonly parameters: readonly Parameter[];
  readonly containers: readonly Container[];
  readonly commands: readonly Command[];
  readonly sequences: readonly CommandSequence[];
  /** Named types that nothing uses. */
  readonly spareTypes?: readonly DataType[];
  /** Absent when the source does not say. */
  readonly framing?: Framing;
}

export function emptyDatabase(name: string): Database {
  return { name, systems: [], parameters: [], containers: [], commands: [], sequences: [] };
}
