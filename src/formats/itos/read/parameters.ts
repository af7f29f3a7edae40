import { unlessUsual } from '../../../adapt/facts.js';
import { compact, nonEmpty, changeBeyond } from '../../../model/index.js';
import type { Alarm, Encoding, Numeric, Parameter, ScalarType, Value } from '../../../model/index.js';
import { annotate } from '../capabilities.js';
import { usualArrayLength } from '../conventions.js';
import type { DbxCatalog } from '../records/catalog.js';
import { parseDate, sameClock } from '../epochs.js';
import { keyOf, MAX_PACKET_ID, type DbxCells } from '../records/layouts.js';
import { parseNumber, whyNotNumber } from '../records/numbers.js';
import type { Mnemonic } from './placements.js';
import type { NamedSets } from './sets.js';
import { quoted, type DbxRow } from '../records/row.js';
import { classOf, destinationOf, encodingOf, widthOf, type TypeCode } from '../type-codes.js';

const NO_ID = MAX_PACKET_ID;

/** Field 11 holds a limit set's name, a delta limit, or both. */
function readLimitField(row: DbxRow, catalog: DbxCatalog): { name?: string; delta?: Numeric } {
  const found: { name?: string; delta?: Numeric } = {};
  for (const word of row.text('limits').split(/\s+/).filter(Boolean)) {
    const delta = parseNumber(word);
    if (delta === undefined && whyNotNumber(word)) {
      row.error('itos-bad-number', 'limits', `the delta limit ${quoted(word)} is not a number${whyNotNumber(word)}`);
    } else if (delta === undefined ? found.name : found.delta !== undefined) {
      row.error('itos-bad-limits', 'limits', `${row.title('limits')} holds one name and one number at most`);
    } else if (delta === undefined) found.name = catalog.follow(row, 'limits', 'LIM', word)?.name;
    else if (delta < 0) row.error('itos-out-of-range', 'limits', `the delta limit ${word} is negative`);
    else found.delta = delta;
  }
  return found;
}

function alarmsOf(row: DbxRow, sets: NamedSets, catalog: DbxCatalog): Pick<ScalarType, 'alarm' | 'contextAlarms'> {
  const { name, delta } = readLimitField(row, catalog);
  if (name) catalog.markUsed('LIM', name);
  const { alarm, contextAlarms = [] } = sets.limits.get(keyOf(name ?? '')) ?? {};
  if (delta === undefined) return { alarm, contextAlarms: nonEmpty(contextAlarms) };
  const change = changeBeyond(delta, 'emergency');
  const withChange = (set: Alarm = { triggerCount: 1 }): Alarm => ({ ...set, change });
  return {
    alarm: withChange(alarm),
    contextAlarms: nonEmpty(contextAlarms.map(({ when, use }) => ({ when, use: withChange(use) }))),
  };
}

function numberType(row: DbxRow, isFloat: boolean, sets: NamedSets, catalog: DbxCatalog): ScalarType {
  const conversion = row.key('conversion');
  const [calibrator, set] = [sets.calibrators.get(conversion), sets.states.get(conversion)];
  if (conversion && !calibrator && !set) {
    row.error('itos-undefined', 'conversion', `no ALG or DSC record defines ${quoted(row.text('conversion'))}`);
  }
  catalog.markUsed(set ? 'DSC' : 'ALG', conversion);
  const alarms = alarmsOf(row, sets, catalog);
  if (!set) return { kind: isFloat || calibrator ? 'float' : 'integer', calibrator, ...alarms };
  const annotations = annotate({ emptyStates: set.emptyStates });
  return { kind: 'enumerated', name: set.name, states: set.states, annotations, ...alarms };
}

/** A mnemonic has one type, so its placements may differ in their bytes but not in what they count. */
function checkPlacements({ code: own, placements }: Mnemonic, code: TypeCode, catalog: DbxCatalog): void {
  const [first] = placements;
  if (first && own && classOf(own) !== classOf(code)) {
    const message = `a ${classOf(code)} is unpacked into a ${classOf(own)}; it is read as a ${classOf(code)}`;
    first.row.warning('itos-wrong-type', 'type', message);
  }
  const clock = first && code.kind === 'time' ? catalog.clock(code, first.row) : undefined;
  for (const { row, code: other } of placements.slice(1)) {
    const same =
      clock && other.kind === 'time' ? sameClock(clock, catalog.clock(other, row)) : classOf(other) === classOf(code);
    if (same) continue;
    const message = `this ${other.name} differs in kind, epoch or ticks from the ${code.name} on line ${first?.row.at().line}; give it a mnemonic of its own`;
    row.error('itos-wrong-type', 'type', message);
  }
}

/** Field 13 is a raw value, and the model's is an engineering one. Undefined where the two cannot be matched. */
function initialValueOf(row: DbxRow, type: ScalarType): Value | undefined {
  const text = row.verbatim('initialValue');
  if (!text || type.kind === 'string') return text || undefined;
  if (type.kind === 'absoluteTime') return parseDate(text.trim());
  const value = type.calibrator ? undefined : parseNumber(text.trim());
  if (type.kind !== 'enumerated') return value;
  const label = type.states.find((state) => state.value === value)?.label;
  return type.states.find((state) => state.label === label)?.value === value ? label : undefined;
}

/** What the writer could not work out again from the model. */
function factsOf(mnemonic: Mnemonic, type: ScalarType, encoding: Encoding): DbxCells {
  const { row, code, arrayLength, placements } = mnemonic;
  const derived = destinationOf(type, encoding);
  const size = mnemonic.size ?? (code && code.kind !== 'string' ? widthOf(code) : derived.size);
  const readOnly = row.flag('readOnly');
  const id = row.number('id');
  if (id !== undefined && !(Number.isInteger(id) && id >= 0 && id <= NO_ID)) {
    row.breach('itos-out-of-range', 'id', `the mnemonic ID ${id} is not a whole number from 0 to ${NO_ID}`);
  }
  return Object.assign(row.carried(), {
    id: unlessUsual(NO_ID, id),
    type: unlessUsual(derived.type, code?.name),
    size: unlessUsual(derived.size, size),
    arrayLength: unlessUsual(usualArrayLength(placements), arrayLength),
    readOnly: readOnly === undefined || readOnly === placements.length > 0 ? undefined : readOnly ? 'T' : 'F',
  });
}

/** Returns the reader of one mnemonic. Mnemonics that are alike share one type. */
export function parameterReader(
  sets: NamedSets,
  catalog: DbxCatalog,
): (mnemonic: Mnemonic, identity: Pick<Parameter, 'name' | 'system'>) => Parameter | undefined {
  const types = new Map<string, ScalarType>();
  return (mnemonic, identity) => {
    const { row, size, placements } = mnemonic;
    const [first] = placements;
    const code = first?.code ?? mnemonic.code;
    if (!code) return void row.require('type');
    if (!first && code.kind === 'string' && !size) {
      return row.error('itos-missing-field', 'size', 'a string has no default size, so it needs one in bytes');
    }
    checkPlacements(mnemonic, code, catalog);
    const encoding = encodingOf(code, first?.sizeInBits ?? (size ?? widthOf(code)) * (code.kind === 'string' ? 8 : 1));
    const idle: DbxCells = {};
    let base: ScalarType;
    if (classOf(code) === 'number') {
      const isFloat = [mnemonic, ...placements].some((it) => it.code?.kind === 'float');
      base = numberType(row, isFloat, sets, catalog);
    } else {
      base = code.kind === 'time' ? catalog.clock(code, first?.row ?? row) : { kind: 'string' };
      for (const field of ['limits', 'conversion'] as const) {
        idle[field] = row.text(field);
        if (idle[field]) row.breach('itos-no-effect', field, `${row.title(field)} has no effect on a ${code.kind}`);
      }
    }
    const units = row.verbatim('units');
    const likeness = JSON.stringify([
      classOf(code) === 'time' ? base : base.kind,
      encoding,
      units,
      row.key('limits'),
      row.key('conversion'),
    ]);
    const type =
      types.get(likeness) ??
      compact(Object.assign({}, base, { encoding, units: units ? [{ text: units }] : undefined }));
    types.set(likeness, type);
    const initialValue = initialValueOf(row, type);
    if (initialValue === undefined) idle.initialValue = row.verbatim('initialValue');
    const annotations = annotate(Object.assign(factsOf(mnemonic, type, encoding), idle));
    const { shortDescription, longDescription } = row.descriptions();
    const own = { type, initialValue, shortDescription, longDescription, annotations, source: row.at() };
    return compact(Object.assign({}, identity, own));
  };
}
