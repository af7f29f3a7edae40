import { parseInteger } from '../../c3i/integers.js';
import {
  isScalarType,
  XtcekitError,
  type Database,
  type DataType,
  type Diagnostics,
  type Value,
} from '../../model/index.js';
import { openSlots, slotNamed, stepsNamed, unknownArgument } from './commands.js';
import type { NamedValues } from '../decode/decoder.js';
import { badValue, naming, shown, someOf } from '../faults.js';
import { fromJson } from '../output/json.js';
import type { ValueSlot } from '../plan.js';
import { parseDecimal } from '../values/to-eng.js';
import { named } from '../values/to-raw.js';
import { readTypedInteger } from '../values/typed-integers.js';

function labelsOf(type: DataType): string[] {
  if (type.kind === 'boolean') return [type.trueLabel ?? [], type.falseLabel ?? []].flat();
  return type.kind === 'enumerated' ? type.states.map(({ label }) => label) : [];
}

function hasLabel(type: DataType, text: string): boolean {
  return named(labelsOf(type), String, text).length > 0;
}

/** What typed text means for a slot. A label wins over a number that is spelt the same. */
function valueOf({ type, samples, name }: ValueSlot, text: string, diagnostics?: Diagnostics): Value {
  if (!isScalarType(type) || (samples !== 'one' && text.startsWith('['))) {
    try {
      return fromJson(text) as Value;
    } catch {
      throw badValue(`${shown(text)} is not JSON, as an array or an aggregate must be`);
    }
  }
  if (type.kind === 'string' || type.kind === 'binary' || hasLabel(type, text)) return text;
  if (type.kind !== 'integer' && type.kind !== 'enumerated') return parseDecimal(text) ?? parseInteger(text) ?? text;
  return readTypedInteger(text, (message) => diagnostics?.warning('command-octal', `${name}: ${message}`)) ?? text;
}

/** Splits at the commas that separate arguments, but not at those inside a text or a list. */
function itemsOf(words: readonly string[], slots: readonly ValueSlot[]): string[] {
  const slotOf = (item: string): ValueSlot | undefined =>
    item.includes('=') ? slotNamed(slots, item.split('=', 1)[0]?.trim() ?? '') : undefined;
  return words.flatMap((word, at) => {
    const items: string[] = [];
    for (const piece of (at < words.length - 1 ? word.replace(/,$/, '') : word).split(',')) {
      const open = slotOf(items.at(-1) ?? '');
      const continues = open && (open.type.kind === 'string' || !isScalarType(open.type) || open.samples !== 'one');
      if (continues && !slotOf(piece)) items.push(`${items.pop()},${piece}`);
      else if (piece.trim()) items.push(piece.trimStart());
    }
    return items;
  });
}

/**
 * Reads arguments as an operator types them: `NAME=VALUE`, or a bare label that only one argument has.
 * Commas between them are optional.
 */
export function parseCommandWords(
  database: Database,
  name: string,
  words: readonly string[],
  diagnostics?: Diagnostics,
): NamedValues {
  const steps = stepsNamed(database, name);
  const slots = [...new Map(steps.flatMap(openSlots).map((slot) => [slot.name, slot])).values()];
  const values = new Map<string, Value>();
  const assignmentOf = (item: string): [ValueSlot, string] => {
    const split = item.indexOf('=');
    const key = split < 0 ? item : item.slice(0, split).trim();
    const slot = slotNamed(slots, key);
    if (split >= 0 && !slot) throw unknownArgument(steps, key);
    if (split >= 0 && slot) return [slot, item.slice(split + 1)];
    const owners = slots.filter(({ type }) => hasLabel(type, item));
    if (owners[0] && owners.length === 1 && !slot) return [owners[0], item];
    const cause = slot
      ? 'is an argument, and needs a value'
      : owners.length > 0
        ? `is a state of ${someOf(owners.map((one) => one.name))}`
        : 'is not a state of any argument';
    throw new XtcekitError('command-bad-argument', `${shown(item)} ${cause}; write NAME=VALUE`);
  };
  naming(name, () => {
    for (const [slot, text] of itemsOf(words, slots).map(assignmentOf)) {
      if (values.has(slot.name)) throw new XtcekitError('command-bad-argument', `${slot.name} is given twice`);
      const value = naming(slot.name, () => valueOf(slot, text, diagnostics));
      values.set(slot.name, value);
    }
  });
  return Object.fromEntries(values);
}
