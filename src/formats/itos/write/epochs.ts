import type { NameTable } from '../../../adapt/names.js';
import type { Annotated, ScalarType, Value } from '../../../model/index.js';
import { factOf } from '../capabilities.js';
import { clockOf, DEFAULT_EPOCH_MNEMONIC, formatDate, parseDate, sameClock, type TimeCount } from '../epochs.js';
import { formatRecord } from '../records/format-record.js';
import { keyOf } from '../records/layouts.js';
import type { TimeCode, TypeCode } from '../type-codes.js';

/** Finds, or adds, the epoch mnemonic that makes a time count as it should. */
export class EpochTable {
  readonly lines: string[] = [];
  readonly #dates = new Map<string, string>();
  readonly #added = new Map<string, string>();
  readonly #names: NameTable;

  constructor(names: NameTable) {
    this.#names = names;
  }

  /** Tells the table of a date mnemonic that the output will hold. */
  offer(mnemonic: string, value: Value | undefined): void {
    const date = typeof value === 'string' ? parseDate(formatDate(value) ?? '') : undefined;
    if (date) this.#dates.set(keyOf(mnemonic), date);
  }

  isUsual(code: TimeCode, clock: TimeCount): boolean {
    return sameClock(clock, clockOf(code, undefined, this.#dates.get(DEFAULT_EPOCH_MNEMONIC)));
  }

  /** Undefined for a value that is no time, and when the default epoch serves. `item` may name the source's choice. */
  mnemonicFor(code: TypeCode, clock: ScalarType, item: Annotated): string | undefined {
    if (code.kind !== 'time' || !('scale' in clock)) return undefined;
    const preferred = factOf(item, 'epoch');
    const date = this.#dates.get(keyOf(preferred ?? ''));
    if (date && sameClock(clock, clockOf(code, date, undefined))) return preferred;
    if (this.isUsual(code, clock)) return undefined;
    const ticks = clock.fine?.ticksPerSecond ?? code.ticksPerSecond;
    const fraction = ticks === code.ticksPerSecond ? '' : `.${String(ticks).padStart(6, '0')}`;
    const initialValue = `${formatDate(clock.epoch ?? '1970-01-01')}${fraction}`;
    let name = this.#added.get(initialValue);
    if (name) return name;
    name = this.#names.claim(`EPOCH_${initialValue.split('-', 1)[0]}`);
    this.#added.set(initialValue, name);
    this.lines.push(formatRecord('TLM', { name, type: 'DATE', initialValue, readOnly: 'F', description: 'An epoch' }));
    return name;
  }
}
