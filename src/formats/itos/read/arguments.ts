import { compact, integerRange, toNumeric, between } from '../../../model/index.js';
import type { Argument, Encoding, Interval, Numeric, ScalarType, State, Value } from '../../../model/index.js';
import { annotate } from '../capabilities.js';
import { MAX_NAMED_STRING_BYTES, isDefault } from '../conventions.js';
import type { DbxCatalog } from '../records/catalog.js';
import type { DbxCells } from '../records/layouts.js';
import { isWhole } from '../records/numbers.js';
import { epochName } from './packets.js';
import { quoted, type DbxRow } from '../records/row.js';
import { encodingOf, isSwapped } from '../type-codes.js';
import type { WordBits } from '../words.js';

const MAX_STRING_VALUE = 16;

type ReadValue = (row: DbxRow) => Numeric | undefined;

interface ArgumentReading extends Pick<Argument, 'initialValue' | 'hidden'> {
  readonly type: ScalarType;
  /** Fields that have no effect on this type. */
  readonly idle?: DbxCells;
}

function statesOf(rows: readonly DbxRow[], catalog: DbxCatalog, valueOf: ReadValue): State[] {
  if (rows[0]) catalog.markUsed('SUB', rows[0].name);
  return rows.flatMap((row) => {
    const value = row.require('label') ? valueOf(row) : undefined;
    const label = catalog.sideFacts.about('value', `${row.name}.${row.text('label')}`).name ?? row.text('label');
    const about = { ...row.descriptions(), annotations: annotate(row.carried()), source: row.at() };
    return value === undefined ? [] : [compact({ label, value, ...about })];
  });
}

function fits(value: Numeric, encoding: Encoding): boolean {
  if (encoding.kind !== 'integer') return true;
  const { min, max } = integerRange(encoding);
  return value >= min && value <= max;
}

function readRange(row: DbxRow, encoding: Encoding): Interval | undefined {
  const [min, max] = (['low', 'high'] as const).map((field) => {
    const value = row.number(field);
    if (value !== undefined && !fits(value, encoding))
      row.breach('itos-value-range', field, `the bound ${value} does not fit the field`);
    return value;
  });
  if (min !== undefined && max !== undefined && min > max)
    row.breach('itos-empty-range', 'low', `its range runs from ${min} down to ${max}, so it holds no value`);
  return between(min, max, 'inclusive');
}

function readNumber(row: DbxRow, encoding: Encoding, catalog: DbxCatalog): ArgumentReading {
  const range = readRange(row, encoding);
  const only = range?.min?.value === range?.max?.value ? range?.min?.value : undefined;
  const rows = catalog.values(row);
  if (rows.length === 0) {
    const kind = encoding.kind === 'float' ? 'float' : 'integer';
    const type = compact<ScalarType>({ kind, encoding, validRanges: range && [{ on: 'eng', ...range }] });
    return { type, initialValue: only, hidden: only === undefined ? undefined : true };
  }
  const states = statesOf(rows, catalog, (value) => (value.require('value') ? value.number('value') : undefined));
  for (const { label, value } of states) {
    const name = `${quoted(label)} of ${rows[0]?.name} is ${value}`;
    if (!fits(value, encoding) || (encoding.kind === 'integer' && !isWhole(value))) {
      row.breach('itos-value-range', 'values', `${name}, which does not fit the field`);
    } else if (value < (range?.min?.value ?? value) || value > (range?.max?.value ?? value)) {
      row.breach('itos-value-range', 'values', `${name}, which is outside the field's range`);
    }
  }
  const validRanges = range && [{ on: 'raw' as const, ...range }];
  return {
    type: compact({ kind: 'enumerated', name: rows[0]?.name, encoding, states, validRanges, open: range && true }),
    initialValue: (states.find(isDefault) ?? states.find(({ value }) => value === only))?.label ?? only,
    hidden: only !== undefined && states.every(({ value }) => value === only) ? true : undefined,
  };
}

/** A state's value is a number, so a named string is held as the unsigned integer that its padded bytes spell. */
function readNamedStrings(row: DbxRow, { code, sizeInBits }: WordBits, catalog: DbxCatalog): ArgumentReading {
  const rows = catalog.values(row);
  const states = statesOf(rows, catalog, (value) => {
    const text = value.verbatim('value');
    if (text.length > MAX_STRING_VALUE) {
      value.breach(
        'itos-text-length',
        'value',
        `its string has ${text.length} characters; the limit is ${MAX_STRING_VALUE}`,
      );
    }
    if (Buffer.byteLength(text) * 8 > sizeInBits) {
      return row.error('itos-value-range', 'values', `${quoted(text)} does not fit its ${sizeInBits / 8} bytes`);
    }
    if (sizeInBits > MAX_NAMED_STRING_BYTES * 8) {
      return row.error(
        'itos-too-large',
        'length',
        `a string with named values is ${MAX_NAMED_STRING_BYTES} bytes at most`,
      );
    }
    const bytes = Buffer.alloc(sizeInBits / 8);
    bytes.write(text);
    return toNumeric(BigInt(`0x${(isSwapped(code) ? bytes.swap16() : bytes).toString('hex')}`));
  });
  const encoding = { kind: 'integer', form: 'unsigned', sizeInBits } as const;
  const annotations = { 'itos.string': code.name };
  return {
    type: { kind: 'enumerated', name: rows[0]?.name, encoding, states, annotations },
    initialValue: states.find(isDefault)?.label,
  };
}

function readScalar(row: DbxRow, slot: WordBits, catalog: DbxCatalog): ArgumentReading {
  const { code } = slot;
  const encoding = encodingOf(code, slot.sizeInBits);
  if (code.kind !== 'string' && code.kind !== 'time') return readNumber(row, encoding, catalog);
  const idle: DbxCells = {};
  for (const field of code.kind === 'time' ? (['low', 'high', 'values'] as const) : (['low', 'high'] as const)) {
    idle[field] = row.text(field);
    if (idle[field])
      row.warning('itos-no-effect', field, `${row.title(field)} is kept, but is not applied to a ${code.kind}`);
  }
  const rows = catalog.values(row);
  if (code.kind === 'time') return { type: { ...catalog.clock(code, row), encoding }, idle };
  if (rows.length === 0) return { type: { kind: 'string', encoding }, idle };
  return { ...readNamedStrings(row, slot, catalog), idle };
}

export function readArgument(row: DbxRow, slot: WordBits, count: number, catalog: DbxCatalog): Argument {
  const { type, initialValue, hidden, idle } = readScalar(row, slot, catalog);
  const key = `${row.text('command')}.${row.name}`;
  const each = count > 1 && initialValue !== undefined ? Array<Value>(count).fill(initialValue) : initialValue;
  return compact({
    name: catalog.sideFacts.identity('field', key, row.name, row.key('command')).name,
    type: count > 1 ? { kind: 'array', element: type, dimensions: [count] } : type,
    initialValue: each,
    hidden,
    ...row.descriptions(),
    annotations: annotate({ ...row.carried(), ...idle, epoch: epochName(row, slot.code, catalog) }),
    source: row.at(),
  });
}
