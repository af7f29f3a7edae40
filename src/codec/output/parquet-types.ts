import type { ParquetWriter } from 'hyparquet-writer';
import { isNumeric, type Numeric, type Value } from '../../model/index.js';
import { toJson } from './json.js';
import type { ColumnKind } from './kinds.js';

export type SchemaElement = ParquetWriter['schema'][number];

/** How a kind of value is stored. */
export interface Storage {
  readonly element: Omit<SchemaElement, 'name'>;
  /** Undefined for a value that the type cannot hold exactly. */
  readonly store: (value: Value) => unknown;
}

const STRING: Storage = {
  element: { type: 'BYTE_ARRAY', converted_type: 'UTF8', logical_type: { type: 'STRING' } },
  store: (value) => (typeof value === 'object' || Object.is(value, -0) ? toJson(value) : String(value)),
};

function asDouble(value: Value): number | undefined {
  if (typeof value === 'number') return value;
  const double = typeof value === 'bigint' ? Number(value) : NaN;
  return Number.isFinite(double) && BigInt(double) === value ? double : undefined;
}

/** Microseconds from 1970, rounded down. A leap second stays at the end of its own day. */
function asTimestamp(value: Value): bigint | undefined {
  const parts = typeof value === 'string' ? /^(.{16}):(\d\d)(?:\.(\d+))?Z$/.exec(value) : null;
  const [, minute, second = '', fraction = ''] = parts ?? [];
  const start = Date.parse(`${minute}Z`);
  if (Number.isNaN(start)) return undefined;
  return BigInt(start) * 1000n + BigInt(Math.min(59_999_999, Number(second + fraction.padEnd(6, '0').slice(0, 6))));
}

const STORAGE: Readonly<Record<Exclude<ColumnKind['is'], 'integer'>, Storage>> = {
  text: STRING,
  float32: { element: { type: 'FLOAT' }, store: asDouble },
  float64: { element: { type: 'DOUBLE' }, store: asDouble },
  boolean: { element: { type: 'BOOLEAN' }, store: (value) => (typeof value === 'boolean' ? value : undefined) },
  bytes: {
    element: { type: 'BYTE_ARRAY' },
    store: (value) => (typeof value === 'string' && /^[\da-f]*$/.test(value) ? Buffer.from(value, 'hex') : undefined),
  },
  time: {
    element: {
      type: 'INT64',
      converted_type: 'TIMESTAMP_MICROS',
      logical_type: { type: 'TIMESTAMP', isAdjustedToUTC: true, unit: 'MICROS' },
    },
    store: asTimestamp,
  },
};

/** The narrowest integer type, or decimal text past 64 bits. */
function integerStorage(min: Numeric, max: Numeric): Storage {
  const isSigned = min < 0;
  const bitWidth = ([8, 16, 32, 64] as const).find((size) =>
    isSigned ? min >= -(2 ** (size - 1)) && max < 2 ** (size - 1) : max < 2 ** size,
  );
  if (!bitWidth) return STRING;
  return {
    element: {
      type: bitWidth === 64 ? 'INT64' : 'INT32',
      // No logical type: the library writes its width wrongly, and Arrow then refuses the file.
      converted_type: `${isSigned ? 'INT' : 'UINT'}_${bitWidth}`,
    },
    store: (value) => (!isNumeric(value) ? undefined : bitWidth === 64 ? BigInt(value) : Number(value)),
  };
}

export function storageOf(kind: ColumnKind): Storage {
  return kind.is === 'integer' ? integerStorage(kind.min, kind.max) : STORAGE[kind.is];
}
