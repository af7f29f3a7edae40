import type {
  AggregateType,
  Argument,
  BitRun,
  ComputedEntry,
  Condition,
  DataType,
  Encoding,
  Entry,
  ErrorCheck,
  FixedEntry,
  IntegerValue,
  OpaqueEntry,
  Parameter,
  Repeat,
  ScalarType,
} from '../model/index.js';

/** A size, count or place, which is undefined when it depends on the message. */
export type IfFixed = number | undefined;

interface PartBase {
  readonly size: IfFixed;
  /** How many flat fields it opens out to. */
  readonly fieldCount: number;
}

export interface ScalarShape extends PartBase {
  readonly kind: 'scalar';
  /** As it is declared, whatever encoding the entry gives it. */
  readonly type: ScalarType;
  readonly encoding: Encoding | undefined;
  readonly runs: readonly BitRun[] | undefined;
}

/** One dimension of an array. */
export interface ArrayShape extends PartBase {
  readonly kind: 'array';
  readonly count: IntegerValue;
  readonly element: ValueShape;
}

export interface AggregateShape extends PartBase {
  readonly kind: 'aggregate';
  readonly type: AggregateType;
  readonly members: readonly { readonly name: string; readonly shape: ValueShape }[];
}

/** How one sample of a value lies in a message. */
export type ValueShape = ScalarShape | ArrayShape | AggregateShape;

/** One sample of a parameter or an argument. */
export interface PlannedValue extends PartBase {
  readonly kind: 'value';
  readonly item: Parameter | Argument;
  /** With the entry's own encoding and dimensions. */
  readonly type: DataType;
  readonly shape: ValueShape;
}

/** A container's entries, after those of its bases. It is the same wherever the container is included. */
export interface PlannedGroup extends PartBase {
  readonly kind: 'group';
  readonly steps: readonly PlanStep[];
  /** The steps past this many are those of a payload's descendants. */
  readonly ownSteps: number;
  readonly statedSize?: IntegerValue | undefined;
  /** Those of the container and of its bases. */
  readonly checks?: readonly ErrorCheck[] | undefined;
  /** For a group in pieces, whose steps count along the joined runs. */
  readonly runs?: readonly BitRun[] | undefined;
  /** Its steps and all those below, and the levels of containers that it includes. */
  readonly stepCount: number;
  readonly depth: number;
}

/** An entry that holds no value. */
export interface PlannedBits extends PartBase {
  readonly kind: 'bits';
  /** Undefined where it names something that is not defined. */
  readonly entry: FixedEntry | ComputedEntry | OpaqueEntry | undefined;
}

export type PlannedPart = PlannedValue | PlannedGroup | PlannedBits;

/** An entry with its references resolved. Its size is that of all its samples. */
export interface PlanStep extends PartBase {
  readonly entry: Entry;
  /** The name of what it refers to, else its own, or empty. */
  readonly name: string;
  readonly part: PlannedPart;
  readonly from: 'start' | 'previous' | 'end';
  /** From `end`, it counts back to the end of the entry. */
  readonly offset: IntegerValue;
  readonly repeat?: Repeat | undefined;
  readonly condition?: Condition | undefined;
  /** It is present just when the step before it is, since the two have one condition. */
  readonly joinsPrevious?: boolean;
  /** Why no message could say where it starts. */
  readonly obstacle?: string | undefined;
}
