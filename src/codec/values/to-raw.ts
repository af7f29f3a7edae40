import {
  findState,
  isNumeric,
  isRecord,
  isScalarType,
  toNumeric,
  XtcekitError,
  type AggregateType,
  type BooleanType,
  type DataType,
  type Numeric,
  type ScalarType,
  type Value,
} from '../../model/index.js';
import { hexOf, unsignedOfHex } from './bits.js';
import { decalibrate } from './calibrate.js';
import { settleCommanded } from './commanded.js';
import { chosen } from './conditions.js';
import { badValue, naming, outOfRange, shown, someOf } from '../faults.js';
import { roundAway } from './floats.js';
import { rawOfTime } from './times.js';
import { parseDecimal, statesOf, toEng, type ConversionScope } from './to-eng.js';
import { bytesOfHex, sameRaw } from './write-field.js';

/** One sample as a user gives it. The raw value is used where there is one. */
export interface Given {
  readonly raw?: Value | undefined;
  readonly eng?: Value | undefined;
}

/** The item with exactly that name, else those that differ from it only in letter case. */
export function named<T>(items: readonly T[], nameOf: (item: T) => string, name: string): T[] {
  const exact = items.find((item) => nameOf(item) === name);
  return exact ? [exact] : items.filter((item) => nameOf(item).toLowerCase() === name.toLowerCase());
}

/** The item that a user's spelling stands for. Throws where its letter case leaves a doubt. */
export function findSpelt<T>(items: readonly T[], nameOf: (item: T) => string, name: string): T | undefined {
  const matches = named(items, nameOf, name);
  const spellings = [...new Set(matches.map(nameOf))];
  if (spellings.length > 1) throw badValue(`${shown(name)} could be ${spellings.join(' or ')}`);
  return matches[0];
}

function numberFrom(value: Value): Numeric {
  const number = typeof value === 'string' ? parseDecimal(value) : value;
  if (!isNumeric(number)) throw badValue(`${shown(value)} is not a number`);
  return typeof number === 'bigint' ? toNumeric(number) : number;
}

function flagFrom({ trueLabel = 'True', falseLabel = 'False' }: BooleanType, eng: Value): boolean {
  const spellings = [trueLabel, falseLabel, 'true', 'false', '1', '0'];
  const [spelling] = typeof eng === 'object' ? [] : named(spellings, String, String(eng));
  if (typeof eng === 'boolean') return eng;
  if (spelling === undefined) throw badValue(`${shown(eng)} is neither ${trueLabel} nor ${falseLabel}`);
  return spellings.indexOf(spelling) % 2 === 0;
}

/** The number that an engineering value stands for, before any calibration. */
function countFrom(type: ScalarType, eng: Value, scope: ConversionScope): Numeric {
  if (type.kind === 'boolean') return Number(flagFrom(type, eng));
  if (type.kind === 'binary') return unsignedOfHex(hexOf(bytesOfHex(eng)));
  if (type.kind === 'absoluteTime' && typeof eng === 'string' && parseDecimal(eng) === undefined) {
    return rawOfTime(type, eng, scope);
  }
  if (type.kind === 'absoluteTime' || type.kind === 'relativeTime')
    return rawOfTime(type, Number(numberFrom(eng)), scope);
  if (type.kind !== 'enumerated') return numberFrom(eng);
  const states = statesOf(type, scope);
  const state = typeof eng === 'object' ? undefined : findSpelt(states, ({ label }) => label, String(eng));
  const number = typeof eng === 'string' ? parseDecimal(eng) : eng;
  // A range of values is sent as its member nearest to zero, since its end may be the end of all numbers.
  if (state && typeof eng === 'string') {
    const { value, maxValue = value } = state;
    return value > 0 ? value : maxValue < 0 ? maxValue : 0;
  }
  if (isNumeric(number) && (type.open || findState(states, number))) return number;
  throw badValue(`${shown(eng)} is not one of ${someOf([...new Set(states.map(({ label }) => label))])}`);
}

/** A raw value in the one form that the decoder gives. */
function normalRaw({ encoding }: ScalarType, raw: Value): Value {
  if (!encoding || encoding.kind === 'string' || isRecord(raw)) return raw;
  if (encoding.kind === 'binary') return hexOf(bytesOfHex(raw));
  const number = numberFrom(typeof raw === 'boolean' ? Number(raw) : raw);
  if (encoding.kind === 'float') return Number(number);
  if (Number.isSafeInteger(number)) return Number(number) + 0;
  return typeof number === 'number' && Number.isFinite(number) ? toNumeric(BigInt(roundAway(number))) : number;
}

function scalarToRaw(type: ScalarType, eng: Value, scope: ConversionScope): Value {
  const { kind, encoding } = type;
  if (encoding?.kind === 'string' || !encoding) {
    if (kind === 'string' || kind === 'binary' || (kind === 'absoluteTime' && encoding && !type.epoch)) return eng;
    if (encoding && kind === 'boolean')
      return flagFrom(type, eng) ? (type.trueLabel ?? 'True') : (type.falseLabel ?? 'False');
    if (encoding && kind === 'enumerated')
      return findState(statesOf(type, scope), countFrom(type, eng, scope))?.label ?? eng;
  } else if (encoding.kind === 'binary' && (kind === 'binary' || kind === 'string')) return normalRaw(type, eng);
  const count = countFrom(type, eng, scope);
  const calibrator = chosen(type.contextCalibrators, scope) ?? type.calibrator;
  const raw = calibrator ? decalibrate(type, calibrator, Number(count), scope) : count;
  if (encoding?.kind === 'string') return String(raw);
  if (encoding?.kind !== 'binary') return normalRaw(type, raw);
  if (!(raw >= 0 && raw < Infinity)) throw outOfRange(`${raw} cannot be sent as binary data`);
  const digits = typeof encoding.sizeInBits === 'number' ? 2 * Math.ceil(encoding.sizeInBits / 8) : 0;
  const whole = BigInt(typeof raw === 'number' ? roundAway(raw) : raw);
  return normalRaw(type, whole.toString(16).padStart(digits, '0'));
}

/** A raw value takes the place of an engineering one, which a command must not drop unless the two are one value. */
function checkAgreement(type: ScalarType, raw: Value, eng: Value, scope: ConversionScope): void {
  const { aggregates } = scope;
  const meant = toEng(type, raw, { aggregates, read: (operand) => scope.read(operand), warn: () => null });
  if (Object.is(meant, eng) || String(meant) === String(eng)) return;
  if (sameRaw(type, raw, toRaw(type, { eng }, scope, true))) return;
  const message = `its raw value ${shown(raw)} is not its engineering value ${shown(eng)}; leave one out`;
  throw new XtcekitError('encode-conflict', message);
}

/** How many levels of list lie around a value. */
export function listDepth(value: Value | undefined): number {
  return Array.isArray(value) ? 1 + listDepth((value as Value[])[0]) : 0;
}

/** How many levels of array lie around a type's elements, or around those of the member at `path`. */
export function arrayDepth(type: DataType, path: readonly string[] = []): number {
  if (type.kind === 'array') return type.dimensions.length + arrayDepth(type.element, path);
  const member = type.kind === 'aggregate' && type.members.find(({ name }) => name === path[0]);
  return member ? arrayDepth(member.type, path.slice(1)) : 0;
}

/** Whether a value is a list of samples, rather than one. */
export function isSampleList(type: DataType, value: Value | undefined): value is readonly Value[] {
  return listDepth(value) > arrayDepth(type);
}

export function listFrom({ raw, eng }: Given): Given[] {
  const list = raw ?? eng;
  if (!Array.isArray(list)) throw badValue(`${shown(list)} is not a list`);
  const item = (values: Value | undefined, at: number): Value | undefined =>
    Array.isArray(values) ? (values as Value[])[at] : undefined;
  return Array.from(list, (_, at) => ({ raw: item(raw, at), eng: item(eng, at) }));
}

export function memberOf(record: unknown, name: string): Value | undefined {
  return isRecord(record) && Object.hasOwn(record, name) ? (record[name] as Value) : undefined;
}

function aggregateToRaw(type: AggregateType, given: Given, scope: ConversionScope, commanded: boolean): Value {
  for (const record of [given.raw ?? {}, given.eng ?? {}]) {
    if (!isRecord(record)) throw badValue(`${shown(record)} is not an object of members`);
    const stray = Object.keys(record).find((key) => !type.members.some(({ name }) => name === key));
    if (stray !== undefined) throw badValue(`it has no member ${shown(stray)}`);
  }
  const raw = Object.create(null) as Record<string, Value>;
  scope.aggregates.push({ type, raw });
  for (const { name, type: own, initialValue } of type.members) {
    const fallback = isScalarType(own) && own.checks ? undefined : (initialValue ?? own.initialValue);
    const member = {
      raw: memberOf(given.raw, name),
      eng: memberOf(given.eng, name) ?? fallback,
    };
    raw[name] = naming(name, () => toRaw(own, member, scope, commanded));
  }
  scope.aggregates.pop();
  return { ...raw };
}

/** The raw value of one sample. Valid ranges bind only what is `commanded`: telemetry may well be invalid. */
export function toRaw(type: DataType, given: Given, scope: ConversionScope, commanded = false): Value {
  if (type.kind === 'aggregate') return aggregateToRaw(type, given, scope, commanded);
  if (!isScalarType(type)) {
    const walk = (value: Given, depth: number): Value =>
      depth === 0 ? toRaw(type.element, value, scope, commanded) : listFrom(value).map((item) => walk(item, depth - 1));
    return walk(given, type.dimensions.length);
  }
  const raw = given.raw ?? undefined;
  const eng = given.eng ?? undefined;
  const result =
    raw !== undefined ? normalRaw(type, raw) : eng !== undefined ? scalarToRaw(type, eng, scope) : undefined;
  // A check is computed once the rest of the message is in place.
  if (result === undefined && type.checks) return null;
  if (result === undefined) throw badValue('it has no value');
  if (!commanded) return result;
  const sent = settleCommanded(type, { raw: result, eng: raw === undefined ? eng : undefined }, scope);
  if (raw !== undefined && eng !== undefined) checkAgreement(type, sent, eng, scope);
  return sent;
}
