import { findSendable } from '../../../adapt/curves/index.js';
import { NameTable } from '../../../adapt/names.js';
import { encodedRange } from '../../../adapt/ranges.js';
import { spanIntervals, type EnumeratedType, type Numeric, type State } from '../../../model/index.js';
import { factOf, MAX_NAME_LENGTH, NAME_RULES } from '../capabilities.js';
import { isDefault } from '../conventions.js';
import type { DbxCells } from '../records/layouts.js';
import { formatNumber } from '../records/numbers.js';
import type { Variable } from './plan-command.js';
import { rawValueOf } from './storable.js';
import { carriedCells, type DbxWriter } from './writer.js';

/** One field of a command, whose range and named values are to be written. */
export interface ValueContext extends Pick<Variable, 'argument' | 'type' | 'initialValue' | 'report'> {
  readonly fieldName: string;
  /** Whether its sets were named under ITOS's rules, so that their names are kept however long. */
  readonly native: boolean;
}

/** The least and greatest raw values that a field takes. */
function findFieldRange({ type, report }: ValueContext): { low?: Numeric; high?: Numeric } {
  const sendable = findSendable(type) ?? [];
  const { min, max } = spanIntervals(sendable);
  if (sendable.length !== 1) {
    const checked = (min ?? max) ? 'check only the least and the greatest' : 'not check them';
    report.warn('itos-range-lost', `its valid values are not one range of raw values, so ITOS will ${checked}`);
  }
  for (const bound of [min, max]) {
    if (bound?.inclusive === false)
      report.warn('itos-bound-changed', `a value of exactly ${bound.value} is now allowed`);
  }
  return { low: min?.value, high: max?.value };
}

function writeSet(
  states: readonly State[],
  text: (value: Numeric) => string | undefined,
  context: ValueContext,
  writer: DbxWriter,
): string | undefined {
  const { type, fieldName, native, report } = context;
  if (states.length === 0) return undefined;
  const labels = new NameTable(NAME_RULES).claimAll(states.map(({ label }) => label));
  const records = states.map((state, at): DbxCells => {
    if (state.maxValue !== undefined)
      report.warn(
        'itos-range-lost',
        `${state.label} stands for ${state.value} alone, not for the values up to ${state.maxValue}`,
      );
    const description = writer.description(state, report);
    return { label: labels[at], value: text(state.value), ...carriedCells('SUB', state), description };
  });
  const before = writer.setLines.SUB.length;
  const ownName = type.kind === 'enumerated' ? type.name : undefined;
  const name = writer.defineSet('SUB', records, ownName, fieldName, native ? undefined : MAX_NAME_LENGTH);
  if (writer.setLines.SUB.length === before) return name;
  states.forEach(({ label, source }, at) => {
    const written = labels[at] ?? label;
    writer.setLines.SUB.push(
      ...writer.rename('value', `${name}.${written}`, { name: label, source }, written, report.field(label)),
    );
  });
  return name;
}

/** Turns the integers that the reader made of named strings back into text. */
function stringValues(type: EnumeratedType, swapped: boolean, context: ValueContext, writer: DbxWriter): DbxCells {
  const text = (value: Numeric): string => {
    const bytes = Buffer.from(value.toString(16).padStart(Number(type.encoding?.sizeInBits) / 4, '0'), 'hex');
    return (swapped ? bytes.swap16() : bytes).toString().replace(/\0+$/, '');
  };
  return { values: writeSet(type.states, text, context, writer) };
}

function numberValues(context: ValueContext, writer: DbxWriter): DbxCells {
  const { argument, type, initialValue, report } = context;
  if (type.calibrator ?? type.contextCalibrators) {
    report.warn('itos-conversion-lost', 'ITOS converts no command value, so it must now be given in raw counts');
  }
  if (type.kind === 'enumerated' && type.contextStates)
    report.warn('itos-conversion-lost', 'only its default set of states is kept');
  const initial = rawValueOf(type, initialValue);
  if (initial === undefined && initialValue !== undefined) {
    report.warn('itos-default-lost', 'its default has no raw value that can be worked out, so it must now be given');
  }
  let states = type.kind === 'enumerated' ? type.states : [];
  const closed = type.kind === 'enumerated' && !type.open && states.length > 0;
  let range = findFieldRange(context);
  if (argument.hidden && initial !== undefined) {
    range = { low: initial, high: initial };
    states = states.filter(({ value }) => value === initial);
  } else if (closed) {
    // Each of its states may be sent whatever its range, which in ITOS would let other numbers in.
    range = {};
  }
  if (states.some((state) => isDefault(state) && state.value !== initial)) {
    report.warn('itos-renamed', 'its state named default is not its default, so it is written as default_value');
    states = states.map((state) => (isDefault(state) ? { ...state, label: 'default_value' } : state));
  }
  const supplied = range.low === initial && range.high === initial;
  if (initial !== undefined && !supplied && !states.some(isDefault))
    states = [...states, { label: 'default', value: initial }];
  // Named values with no range would be the only ones allowed.
  if (states.length > 0 && !closed && range.low === undefined && range.high === undefined) {
    const { min, max } = encodedRange(type.encoding.kind === 'integer' ? type.encoding : undefined);
    range = { low: min, high: max };
  }
  return {
    low: formatNumber(range.low),
    high: formatNumber(range.high),
    values: writeSet(states, formatNumber, context, writer),
  };
}

/** The range and the set of named values of a FLD record. */
export function valueCells(context: ValueContext, namedString: 'S1' | 'S21' | undefined, writer: DbxWriter): DbxCells {
  const { argument, type, initialValue, report } = context;
  const idle = { low: factOf(argument, 'low'), high: factOf(argument, 'high'), values: factOf(argument, 'values') };
  if (namedString && type.kind === 'enumerated')
    return { ...idle, ...stringValues(type, namedString === 'S21', context, writer) };
  if (type.kind === 'integer' || type.kind === 'float' || type.kind === 'enumerated')
    return numberValues(context, writer);
  if (type.kind === 'string' && argument.hidden && typeof initialValue === 'string') {
    return { values: writeSet([{ label: 'default', value: 0 }], () => initialValue, context, writer) };
  }
  if (initialValue !== undefined)
    report.warn('itos-default-lost', `ITOS cannot give this ${type.kind} a default, so it must now be given`);
  if (type.validRanges) report.warn('itos-range-lost', `ITOS checks no range on a ${type.kind}`);
  return idle;
}
