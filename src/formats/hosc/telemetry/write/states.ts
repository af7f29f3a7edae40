import { capState, listStates } from '../../../../adapt/plain-types.js';
import type { ScalarType, State } from '../../../../model/index.js';
import { fitProse } from '../../delivery/index.js';
import { columnNames } from '../../shared/index.js';
import { TABLES } from '../../tables/index.js';
import type { MeasurementLeaf } from './leaves.js';

const CODE_COLUMN = TABLES.stateCode.columns.STATE_CODE;
const MAX_STATES = 32;
const MAX_COUNT = 99_999_999;

export interface StateCells {
  readonly LOW_RAW_COUNT: number;
  readonly HIGH_RAW_COUNT: number;
  readonly STATE_CODE: string;
}

/** The default states of an enumeration or a flag. */
export function statesOf(type: ScalarType): readonly State[] {
  if (type.kind !== 'boolean') return listStates(type);
  // A wide flag keeps as many of its true counts as the column holds.
  return listStates(type).map((state) => capState(state, MAX_COUNT));
}

function codesOf({ parameter, report, isNative }: MeasurementLeaf): Map<string, string> {
  const { type } = parameter;
  const switched = type.kind === 'enumerated' ? (type.contextStates ?? []).flatMap(({ use }) => use) : [];
  const labels = [...new Set([...statesOf(type), ...switched].map(({ label }) => label))];
  const legal = (label: string): string =>
    (isNative && !/\p{Cc}/u.test(label) ? label : fitProse(label, CODE_COLUMN)) || ' ';
  const codes = columnNames(CODE_COLUMN.length, legal).claimAll(labels);
  const changes = labels.flatMap((label, at) => (label === codes[at] ? [] : `"${label}" as "${codes[at]}"`));
  if (changes.length > 0) report.warn('hosc-state-renamed', `states are written ${changes.join(', ')}`);
  return new Map(labels.map((label, at) => [label, codes[at] ?? label]));
}

/** Undefined for a label that the measurement does not have, unless a delivery used it so. */
export function codeOf(leaf: MeasurementLeaf, label: string): string | undefined {
  return (leaf.codes ??= codesOf(leaf)).get(label) ?? (leaf.isNative ? label : undefined);
}

/** Negative values as the unsigned numbers that have the same bits. */
function unsignedRanges(
  { sent, encoding, sizeInBits }: MeasurementLeaf,
  low: number,
  high: number,
): [number, number][] {
  if (sent.kind !== 'integer' || encoding.kind !== 'integer' || encoding.form !== 'unsigned') return [[low, high]];
  const size = 2 ** sizeInBits;
  if (sent.form === 'bcd' || sent.form === 'packedBcd') {
    const bits = parseInt([...String(low)].join(sent.form === 'bcd' ? '0' : ''), 16);
    return low === high && bits < size ? [[bits, bits]] : [];
  }
  const half = sent.form === 'unsigned' ? 0 : size / 2;
  const bitsOf = (value: number): number =>
    sent.form === 'signMagnitude' ? half - value : size + value - Number(sent.form === 'onesComplement');
  const [from, to] = [Math.max(low, -half), Math.min(high, (half || size) - 1)];
  const negative = [bitsOf(from), bitsOf(Math.min(to, -1))].sort((a, b) => a - b) as [number, number];
  return [
    ...(from < 0 && from <= to ? [negative] : []),
    ...(to >= 0 && from <= to ? [[Math.max(from, 0), to] as [number, number]] : []),
  ];
}

/** One set of the State Code table: 2 to 32 states, no two with the same counts. */
export function stateCells(leaf: MeasurementLeaf, states: readonly State[]): StateCells[] {
  const cells = new Map<string, StateCells>();
  const lost: string[] = [];
  const room = Math.min(MAX_STATES, 2 ** leaf.sizeInBits);
  for (const [at, { label, value, maxValue = value }] of states.entries()) {
    const [low, high] = [Number(value), Number(maxValue)];
    const ranges = leaf.isNative ? [[low, high] as const] : unsignedRanges(leaf, low, high);
    const fitting = ranges.filter(([, to]) => to <= MAX_COUNT && (leaf.isNative || cells.size < room));
    if (fitting.length < Math.max(1, ranges.length)) lost.push(label);
    for (const [LOW_RAW_COUNT, HIGH_RAW_COUNT] of fitting) {
      const key = leaf.isNative ? String(at) : `${LOW_RAW_COUNT} ${HIGH_RAW_COUNT}`;
      if (cells.has(key) || (!leaf.isNative && cells.size >= room)) lost.push(label);
      else cells.set(key, { LOW_RAW_COUNT, HIGH_RAW_COUNT, STATE_CODE: codeOf(leaf, label) ?? label });
    }
  }
  if (lost.length > 0) {
    const message = `a set holds ${MAX_STATES} distinct states within its bits and 8 digits, so it loses ${lost.join(', ')}`;
    leaf.report.warn('hosc-state-lost', message);
  }
  const rows = [...cells.values()];
  while (rows.length < (leaf.isNative ? 1 : 2)) {
    const [first] = rows;
    const count = !first || first.LOW_RAW_COUNT > 0 ? 0 : Math.min(first.HIGH_RAW_COUNT + 1, 2 ** leaf.sizeInBits - 1);
    rows.push({ LOW_RAW_COUNT: count, HIGH_RAW_COUNT: count, STATE_CODE: 'UNDEFINED' });
    leaf.report.warn('hosc-state-added', `a set needs two states, so ${count} is written as UNDEFINED`);
  }
  return rows;
}
