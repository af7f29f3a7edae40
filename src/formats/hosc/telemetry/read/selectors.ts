import { allOf, type Condition, type Context, type Operand } from '../../../../model/index.js';
import { valueOf, type Placed, type Row } from '../../delivery/rows.js';
import { compareWith } from '../../shared/comparisons.js';
import { tableOf } from '../../tables/index.js';
import type { TlmSource } from './source.js';

export type Selector = Pick<Row<'subset'>, 'LOW_RANGE' | 'HIGH_RANGE' | 'STATE_CODE'>;
export type Dependence = Selector & Pick<Row<'subset'>, 'START_COUNTER_VALUE' | 'COUNTER_OFFSET'>;

/** A state, or an engineering value in (low, high]. Undefined if the measurement cannot be compared in that way. */
export function selection(source: TlmSource, name: string | undefined, row: Selector): Condition | undefined {
  const by = source.comparedBy(name);
  if (name === undefined || !by) return undefined;
  const { LOW_RANGE, HIGH_RANGE, STATE_CODE } = row;
  if (by === 'state' && STATE_CODE !== undefined) return allOf(compareWith({ name, on: 'eng' }, { '==': STATE_CODE }));
  const operand: Operand = { name, on: by === 'state' ? 'raw' : 'eng' };
  return allOf(compareWith(operand, { '>': LOW_RANGE, '<=': HIGH_RANGE }));
}

/** The start value, and each multiple of the offset above it. */
function counting(source: TlmSource, name: string | undefined, row: Dependence): Condition | undefined {
  const { START_COUNTER_VALUE: start, COUNTER_OFFSET: period = 0 } = row;
  if (name === undefined || !source.comparedBy(name) || start === undefined || start < 0 || period < 1)
    return undefined;
  const operand: Operand = { name, on: 'raw' };
  const periodic: Condition = { kind: 'periodic', operand, period, phase: start % period };
  return start < period ? periodic : allOf([periodic, ...compareWith(operand, { '>=': start })]);
}

/** When a dependent sample or subset is present. Undefined if it always is, or if its measurement cannot tell. */
export function presenceOf(
  source: TlmSource,
  row: Row<'msidSampling' | 'subset'>,
  { COUNTER_MSID, RANGE_MSID }: Row<'measurement' | 'subset'>,
): Condition | undefined {
  if (row.SAMPLE_COMP === 'C') return counting(source, COUNTER_MSID, row);
  return row.SAMPLE_COMP === 'R' ? selection(source, RANGE_MSID, row) : undefined;
}

/** One numbered set of coefficients, points, states or limits. */
export interface NumberedSet<T> {
  readonly number: number;
  readonly value: T;
  /** Marks its rows as used, and notes what the value leaves out of them. */
  take(): void;
}

export type SetsByNumber<T> = ReadonlyMap<number | undefined, NumberedSet<T>>;

export interface SetChoice<T> extends Context<T> {
  /** Where it came from, for the writer. */
  readonly token: string;
}

/** The contexts that a switch table gives a measurement, by set number. */
export function switchChoices<T>(
  source: TlmSource,
  table: 'calibrationSwitch' | 'limitSwitch' | 'expectedStateSwitch',
  msid: string,
  switchMsid: string | undefined,
  sets: SetsByNumber<T>,
): SetChoice<T>[] {
  const [, setColumn = ''] = tableOf(table).key;
  const setOf = (row: Placed): number => Number(valueOf(row, setColumn));
  return source
    .where(table, 'MSID', msid)
    .toSorted((a, b) => setOf(a) - setOf(b))
    .flatMap((row) => {
      const isEmpty = row.STATE_CODE === undefined && (row.LOW_RANGE ?? NaN) >= (row.HIGH_RANGE ?? NaN);
      const [set, when] = [sets.get(setOf(row)), isEmpty ? undefined : selection(source, switchMsid, row)];
      if (!set || !when) {
        const cause = set
          ? `${switchMsid ?? 'no switch measurement'} can select nothing by it`
          : 'its set is not delivered';
        return source.about(table, row).warn('hosc-switch-unused', `${cause}, so it is not applied`) ?? [];
      }
      set.take();
      source.use([row]);
      return { when, use: set.value, token: String(set.number) };
    });
}

/** The set numbers of the default and of each context. Absent for the usual single set. */
export function setList(standard: number | undefined, choices: readonly SetChoice<unknown>[]): string | undefined {
  if (choices.length === 0 && (standard ?? 1) === 1) return undefined;
  return [standard ?? '-', ...choices.map(({ token }) => token)].join(' ');
}

export function contextsOf<T>(choices: readonly Context<T>[]): Context<T>[] | undefined {
  return choices.length > 0 ? choices.map(({ when, use }) => ({ when, use })) : undefined;
}
