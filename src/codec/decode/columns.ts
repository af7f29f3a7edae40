import { isScalarType, type Database, type DataType, type Value } from '../../model/index.js';
import { rawKind } from '../output/kinds.js';
import { onlyPolynomial, type Sink } from './compile.js';
import { findingsOf, type Findings } from './decoder.js';
import type { BadMessage } from './engine.js';
import type { ValueSlot } from '../plan.js';
import { decodingSplitter, type Place, type StreamObserver, type StreamOptions } from './streams.js';
import { isAlwaysNumeric } from '../values/to-eng.js';
import type { DecodingSession } from './session.js';

const INTEGER_ARRAYS = [
  [Uint8Array, 0, 2 ** 8],
  [Int8Array, -(2 ** 7), 2 ** 7],
  [Uint16Array, 0, 2 ** 16],
  [Int16Array, -(2 ** 15), 2 ** 15],
  [Uint32Array, 0, 2 ** 32],
  [Int32Array, -(2 ** 31), 2 ** 31],
  [Float64Array, -(2 ** 53), 2 ** 53],
  [BigUint64Array, 0, 2 ** 64],
  [BigInt64Array, -(2 ** 63), 2 ** 63],
] as const;

type TypedArrayClass = (typeof INTEGER_ARRAYS)[number][0] | Float32ArrayConstructor;

/** A typed array where every message has exactly one number; else a plain array, with undefined for an absent value. */
export type ColumnValues = InstanceType<TypedArrayClass> | (Value | undefined)[];

export interface Column {
  readonly name: string;
  readonly type: DataType;
  readonly raw: ColumnValues;
  /** The very same array as `raw` when the values are the same. */
  readonly eng: ColumnValues;
}

/** The messages of one container, a row each. */
export interface ColumnTable {
  readonly container: string;
  readonly rows: number;
  /** Each row's place among all the messages of the stream. */
  readonly index: Float64Array;
  readonly columns: readonly Column[];
  /** By row, for the rows that have an alarm, an invalid sample or a DEM header. */
  readonly findings: ReadonlyMap<number, Findings>;
}

export interface ColumnBatch {
  readonly tables: readonly ColumnTable[];
  readonly errors: readonly (BadMessage & Place)[];
}

/** Decodes a stream into columns. Take a batch as often as memory requires. */
export interface ColumnDecoder {
  push(chunk: Uint8Array): void;
  end(): void;
  /** About how many values wait to be taken. */
  readonly size: number;
  /** The rows since the last batch. The arrays are the caller's to keep. */
  take(): ColumnBatch;
}

/** Rows are staged this many at a time, or fewer where that would be more values than the limit. */
const STAGE_ROWS = 512;
const MAX_STAGE_VALUES = 1 << 13;
const MIN_STAGE_ROWS = 32;
/** An error or a row's findings take about as much memory as this many values. */
const VALUES_PER_OBJECT = 32;

function rawClass({ type, samples, optional }: ValueSlot): TypedArrayClass | undefined {
  if (optional || samples !== 'one' || !isScalarType(type) || !isAlwaysNumeric(type)) return undefined;
  const kind = rawKind(type);
  if (kind.is !== 'integer') return kind.is === 'float32' ? Float32Array : Float64Array;
  return INTEGER_ARRAYS.find(([, least, limit]) => kind.min >= least && kind.max < limit)?.[0];
}

/**
 * The columns of one container as they fill. Generated code writes numbers into small arrays that never change, which
 * the optimiser addresses directly, and these are emptied into the arrays that grow.
 */
class TableBuilder {
  /** Rows in the stages, which is also where the next one is written. */
  staged = 0;
  /** Rows that have already been moved from the stages to the arrays. */
  flushed = 0;
  findings = new Map<number, Findings>();
  readonly stageRows: number;
  /** The index first, then each column's raw and engineering values. */
  readonly stages: ColumnValues[] = [];
  #arrays: ColumnValues[] = [];
  readonly #columns: { readonly slot: ValueSlot; readonly raw: number; readonly eng: number }[] = [];
  #capacity = 0;
  #lastRows = 0;

  constructor(
    readonly container: string,
    readonly session: DecodingSession,
    width: number,
  ) {
    this.stageRows = Math.max(MIN_STAGE_ROWS, Math.min(STAGE_ROWS, Math.floor(MAX_STAGE_VALUES / width)));
    this.#stage(Float64Array);
  }

  get rows(): number {
    return this.flushed + this.staged;
  }

  /** Returns the column's two stages. */
  addColumn(slot: ValueSlot, isPlain: boolean): (ColumnValues | undefined)[] {
    const kind = rawClass(slot);
    const raw = this.#stage(kind);
    const eng = isPlain ? raw : this.#stage(kind && onlyPolynomial(slot.type) ? Float64Array : undefined);
    this.#columns.push({ slot, raw, eng });
    return [this.stages[raw], this.stages[eng]];
  }

  /** Keeps the row that was last written. */
  keepRow(): void {
    if (this.session.hasFindings) this.findings.set(this.rows, findingsOf(this.session));
    if (++this.staged === this.stageRows) this.#flush(4 * this.rows);
  }

  take(): ColumnTable {
    this.#flush(this.rows);
    const { container, rows, findings } = this;
    const arrays = this.#arrays.map((array) =>
      Array.isArray(array) || array.length === rows ? array : array.subarray(0, rows),
    ) as ColumnValues[];
    const columns = this.#columns.map(({ slot: { name, type }, raw, eng }) => ({
      name,
      type,
      raw: arrays[raw] ?? [],
      eng: arrays[eng] ?? [],
    }));
    this.#lastRows = rows;
    this.flushed = 0;
    this.#capacity = 0;
    this.#arrays = [];
    this.findings = new Map();
    return { container, rows, index: arrays[0] as Float64Array, columns, findings };
  }

  #stage(kind: TypedArrayClass | undefined): number {
    return this.stages.push(kind ? new kind(this.stageRows) : []) - 1;
  }

  #flush(wanted: number): void {
    const { flushed, staged, stages } = this;
    if (this.rows > this.#capacity) this.#grow(Math.max(wanted, this.#lastRows));
    for (let at = 0; at < stages.length; at++) {
      const stage = stages[at] as Float64Array | Value[];
      const array = this.#arrays[at] as Float64Array;
      if (Array.isArray(stage)) {
        for (let row = 0; row < staged; row++) (array as ColumnValues)[flushed + row] = stage[row];
        stage.length = 0;
      } else array.set(staged === stage.length ? stage : stage.subarray(0, staged), flushed);
    }
    this.flushed += staged;
    this.staged = 0;
  }

  #grow(capacity: number): void {
    this.#capacity = capacity;
    this.#arrays = this.stages.map((stage, at) => {
      const old = this.#arrays[at];
      if (Array.isArray(stage)) return old ?? [];
      const array = new (stage.constructor as Float64ArrayConstructor)(capacity);
      if (old) array.set(old as Float64Array);
      return array;
    });
  }
}

function columnSink(builders: TableBuilder[]): Sink {
  return (code, slots, plan, session) => {
    const builder = new TableBuilder(plan.message.name, session, slots.length);
    builders.push(builder);
    const [table, state] = [code.constant(builder), code.constant(session)];
    code.line(`const row = ${table}.staged; ${code.constant(builder.stages[0])}[row] = ${state}.index;`);
    for (const { slot, raw, eng } of slots) {
      const [raws, engs] = builder.addColumn(slot, raw === eng);
      const isBig = raws instanceof BigInt64Array || raws instanceof BigUint64Array;
      code.line(`${code.constant(raws)}[row] = ${isBig ? `BigInt(${raw})` : raw};`);
      if (raw !== eng) code.line(`${code.constant(engs)}[row] = ${eng};`);
    }
    code.line(`return ${table};`);
  };
}

export function createColumnDecoder(
  database: Database,
  options: StreamOptions & Pick<StreamObserver, 'onWarning'> = {},
): ColumnDecoder {
  const builders: TableBuilder[] = [];
  const errors: (BadMessage & Place)[] = [];
  const onError: StreamObserver['onError'] = (bad, place) => errors.push({ ...bad, ...place });
  const splitter = decodingSplitter<TableBuilder>(database, { ...options, onError }, columnSink(builders), (table) =>
    table.keepRow(),
  );
  return {
    push: (chunk) => splitter.push(chunk),
    end: () => splitter.end(),
    get size() {
      const held = ({ rows, stages, findings }: TableBuilder): number =>
        rows * stages.length + findings.size * VALUES_PER_OBJECT;
      return builders.reduce((sum, builder) => sum + held(builder), errors.length * VALUES_PER_OBJECT);
    },
    take: () => ({
      tables: builders.filter(({ rows }) => rows > 0).map((builder) => builder.take()),
      errors: errors.splice(0),
    }),
  };
}
