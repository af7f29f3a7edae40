import { isRecord, type Value } from '../../model/index.js';
import { memberOf, type Given } from '../values/to-raw.js';

/** Member names and array indices below a parameter or an argument. */
export type MemberPath = readonly (string | number)[];

function descendValue(value: Value | undefined, step: string | number): Value | undefined {
  return Array.isArray(value) ? (value as Value[])[Number(step)] : memberOf(value, String(step));
}

/** What the user gave at a path, as a raw value or else as an engineering one. */
export function findGivenAt({ raw, eng }: Given, path: MemberPath): Value | undefined {
  return path.reduce(descendValue, raw) ?? path.reduce(descendValue, eng) ?? undefined;
}

function withMember(record: Value | undefined, [step, ...rest]: MemberPath, value: Value): Value {
  if (step === undefined) return value;
  const isAbsent = record === undefined || record === null;
  if (!isAbsent && !isRecord(record)) return record;
  const members = (record ?? {}) as Record<string, Value>;
  return { ...members, [step]: withMember(memberOf(record, String(step)), rest, value) };
}

/** Supplies a value at a path, unless the user gave one there. */
export function withValueAt(given: Given, on: 'raw' | 'eng', path: MemberPath, value: Value): Given {
  if (findGivenAt(given, path) !== undefined) return given;
  return { ...given, [on]: withMember(given[on], path, value) };
}
