import { resultOrFault } from '../../codec/faults.js';
import { encodeValue } from '../../codec/index.js';
import { Scope } from '../../codec/values/scope.js';
import { toRaw } from '../../codec/values/to-raw.js';
import {
  integerRange,
  isNumeric,
  toNumeric,
  XtcekitError,
  type Encoding,
  type Interval,
  type Numeric,
  type ScalarType,
  type Value,
} from '../../model/index.js';

/** Of a long list of states or points, only those at each end are tried. */
const MAX_LISTED = 8;

/** The result, or undefined if the codec refuses. */
export function attempt<T>(action: () => T): T | undefined {
  const result = resultOrFault(action);
  return result instanceof XtcekitError ? undefined : result;
}

export function ends<T>(list: readonly T[]): T[] {
  return list.length <= MAX_LISTED ? [...list] : [...list.slice(0, MAX_LISTED / 2), ...list.slice(-MAX_LISTED / 2)];
}

export const boundsOf = ({ min, max }: Interval): Numeric[] => [min?.value, max?.value].filter(isNumeric);

/** The value, with the nearest on each side that differs in every float form. */
export function around(value: Numeric, isInteger: boolean): Numeric[] {
  if (isInteger && (typeof value === 'bigint' || Number.isInteger(value))) {
    return [-1n, 0n, 1n].map((step) => toNumeric(BigInt(value) + step));
  }
  const step = (Math.abs(Number(value)) || 1) / 1024;
  return [Number(value) - step, value, Number(value) + step];
}

/** The ends of an encoding's range, and a value whose bytes all differ. */
export function extremesOf(encoding: Encoding, sizeInBits: number): Value[] {
  if (encoding.kind === 'float') return [0, 1, -2.5, 0.15625, 1234.5, -65_504];
  if (encoding.kind === 'string') return ['A', 'AZ', 'Text 123'];
  const pattern = BigInt(
    `0x0${'0123456789abcdef'.repeat(Math.ceil(sizeInBits / 64)).slice(0, Math.ceil(sizeInBits / 4))}`,
  );
  if (encoding.kind === 'binary') {
    const digits = 2 * Math.ceil(sizeInBits / 8);
    return [0n, -1n, pattern].map((bits) => BigInt.asUintN(sizeInBits, bits).toString(16).padStart(digits, '0'));
  }
  const { min, max } = integerRange(encoding);
  return [min, max, 1, ...(min < 0 ? [-1, 0] : []), toNumeric(pattern % (BigInt(max) + 1n))];
}

/** The raw values on and around each limit, state and point. C3I is of two minds on an exclusive alarm's top. */
function pointsOfInterest(type: ScalarType, isInteger: boolean): { wanted: Numeric[]; disputed: Numeric[] } {
  const rawOf = (eng: Value): Numeric[] => [attempt(() => toRaw(type, { eng }, new Scope()))].filter(isNumeric);
  const alarms = [type.alarm ?? [], (type.contextAlarms ?? []).map(({ use }) => use)].flat();
  const limits = alarms.flatMap(({ ranges = [], onRaw }) =>
    ranges.map((range) => {
      const raws = (values: Numeric[]): Numeric[] =>
        onRaw || type.kind === 'enumerated' ? values : values.flatMap(rawOf);
      return { all: raws(boundsOf(range)), top: range.when === 'inside' ? raws(boundsOf({ max: range.max })) : [] };
    }),
  );
  const curve = type.calibrator?.toEng;
  const points =
    curve?.kind === 'spline' ? ends(curve.points).map(({ input }) => (isInteger ? Math.round(input) : input)) : [];
  const states = type.kind === 'enumerated' ? ends(type.states).map(({ value }) => value) : [];
  const alarming = alarms.flatMap((alarm) => ends(alarm.states ?? [])).flatMap(({ label }) => rawOf(label));
  const edges = [...limits.flatMap(({ all }) => all), ...points].flatMap((value) => around(value, isInteger));
  return { wanted: [...states, ...alarming, ...edges], disputed: limits.flatMap(({ top }) => top) };
}

/** Gives the bit patterns worth trying in a field, or that of the `only` value that it may have. */
export type PatternSource = (type: ScalarType, encoding: Encoding, sizeInBits: number, only?: Value) => Numeric[];

/** It remembers the patterns of each encoding. */
export function createPatterns(): PatternSource {
  const known = new Map<string, Numeric | undefined>();
  return (type, encoding, sizeInBits, only) => {
    const { wanted, disputed } = pointsOfInterest({ ...type, encoding }, encoding.kind === 'integer');
    const raws =
      only === undefined
        ? [...extremesOf(encoding, sizeInBits), ...wanted].filter((raw) => !disputed.includes(raw as Numeric))
        : [only];
    const { source: _source, annotations: _annotations, ...form } = encoding;
    const patterns = raws.flatMap((raw) => {
      const key = `${JSON.stringify(form)} ${String(raw)}`;
      if (!known.has(key)) known.set(key, attempt(() => encodeValue({ kind: encoding.kind, encoding }, raw))?.bits);
      return known.get(key) ?? [];
    });
    return [...new Set(patterns)];
  };
}
