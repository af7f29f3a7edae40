import type { ItemReport } from '../../../../adapt/item-report.js';
import type { ValueSlot } from '../../../../codec/plan.js';
import type { BitRun, Encoding, Item, ScalarType } from '../../../../model/index.js';
import type { PacketRead, ValuePath } from './parameters.js';
import type { BitPlace } from './places.js';

/** One sample of one scalar, where a route finds it. */
export interface PlacedValue {
  readonly slot: ValueSlot;
  /** Which of its parameter's samples holds it. */
  readonly sample: number;
  /** Array indices and member names, below the sample. */
  readonly steps: readonly (string | number)[];
  readonly type: ScalarType;
  readonly encoding: Encoding;
  readonly runs: readonly BitRun[] | undefined;
  readonly place: BitPlace;
  readonly about: Item;
  readonly report: ItemReport;
  /** For text and binary data, whose size the layout needs at once: what the parser reads, and where. */
  readonly form?: { readonly type: ScalarType; readonly place: BitPlace };
}

/** How the parser is given a value. */
export interface ValueReading {
  readonly read: PacketRead;
  /** Whether its engineering value is xtcekit's, as a number or as text. */
  readonly isComparable: boolean;
}

/** `isSeries` is whether the message gives its parameter as a list of samples. */
export function findValuePath(
  { slot, sample, steps }: Pick<PlacedValue, 'slot' | 'sample' | 'steps'>,
  isSeries: boolean,
): ValuePath {
  return isSeries ? [slot.name, sample, ...steps] : [slot.name, ...steps];
}

/** The name of a helper that serves a value. */
export function nameHelper(value: Pick<PlacedValue, 'slot' | 'sample' | 'steps'>, role: string): string {
  return [...findValuePath(value, value.slot.samples !== 'one'), role].join('_');
}
