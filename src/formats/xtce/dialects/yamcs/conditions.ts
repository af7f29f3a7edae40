import { encodedRange } from '../../../../adapt/ranges.js';
import {
  isNumeric,
  isScalarType,
  leafName,
  leafNameOf,
  toNumeric,
  type Comparison,
  type Condition,
  type DataType,
  type IntegerValue,
  type Numeric,
  type Operand,
  type Scalar,
  type ScalarType,
} from '../../../../model/index.js';

/** A parameter's type in the source and in the file. */
export interface TypePair {
  readonly source: DataType;
  readonly written: DataType;
  /** The names of its leaves whose raw value is another in Yamcs, since a formula or a table decodes them. */
  readonly recoded: ReadonlySet<string>;
  /** A made-up integer that has its value times a slope, for sizes and counts, which Yamcs takes from no float. */
  readonly whole?: { readonly name: string; readonly slope: number } | undefined;
  /** A made-up integer whose value is its raw one, where it is recoded. */
  readonly rawName?: string | undefined;
}

/** What operands may refer to, by qualified name. */
export type TypePairs = ReadonlyMap<string, TypePair>;

/** Why Yamcs cannot run a condition, a size or a place. The words complete "Yamcs cannot run". */
export class Lack {
  constructor(readonly what: string) {}
}

/** Yamcs defines these parameters itself. */
export const isBuiltIn = (name: string): boolean => name.startsWith('/yamcs/');

export const isCalibrated = (type: ScalarType): boolean => Boolean(type.calibrator ?? type.contextCalibrators);

/** An operand that Yamcs can read, and the types of what it reads. */
interface ReadableOperand {
  readonly operand: Operand;
  readonly source: ScalarType;
  readonly written: ScalarType;
}

function descend(type: DataType | undefined, path: Operand['path'] = []): ScalarType | undefined {
  let found = type;
  for (const step of path) {
    found = found?.kind === 'aggregate' ? found.members.find(({ name }) => name === step)?.type : undefined;
  }
  return found && isScalarType(found) ? found : undefined;
}

export function fitOperand(operand: Operand, types: TypePairs): ReadableOperand | Lack {
  const name = leafNameOf(operand);
  if (operand.scope) return new Lack(`a reference to the ${operand.scope} ${name} here`);
  const pair = types.get(operand.name);
  if (!pair) return new Lack(`a reference to ${name}, which is not defined`);
  const source = descend(pair.source, operand.path);
  const written = descend(pair.written, operand.path);
  if (!source || !written) return new Lack(`a reference to an array or an aggregate, ${name}`);
  const hasRaw = written.encoding && !pair.recoded.has(leafName('', operand.path));
  if (operand.on === 'eng' || hasRaw) return { operand, source, written };
  const isOwnRaw = (source.kind === 'integer' || source.kind === 'float') && !isCalibrated(source);
  if (isOwnRaw) return { operand: { ...operand, on: 'eng' }, source, written };
  if (pair.rawName) return fitOperand({ ...operand, name: pair.rawName, on: 'eng' }, types);
  return new Lack(`a reference to the raw value of ${name}`);
}

/** What Yamcs compares an operand as. Two of different kinds are never equal or ordered. */
function findKind({ operand, written }: ReadableOperand): string {
  return operand.on === 'raw' ? (written.encoding?.kind ?? '') : written.kind;
}

/** Yamcs refuses a literal that its operand cannot take, so a foregone outcome compares the operand with itself. */
function makeForegone(operand: Operand, holds: boolean): Comparison {
  return { kind: 'comparison', operand, operator: holds ? '==' : '!=', value: operand };
}

/** The numbers that Yamcs takes for an integer type. */
function findHostRange(type: ScalarType): { min: Numeric; max: Numeric } {
  const { sizeInBits = 32, signed = true } = (type.kind === 'integer' && type.host) || {};
  const max = 2n ** BigInt(Math.min(sizeInBits, 64) - Number(signed)) - 1n;
  return { min: signed ? toNumeric(-max) : 0, max: toNumeric(max) };
}

function compareWhole(
  comparison: Comparison,
  value: Numeric,
  { operand, written }: ReadableOperand,
): Comparison | Lack {
  const { operator } = comparison;
  const isWhole = typeof value === 'bigint' || Number.isInteger(value);
  if (!isWhole && (operator === '==' || operator === '!=')) return makeForegone(operand, operator === '!=');
  const round = operator === '<' || operator === '>=' ? Math.ceil : Math.floor;
  const whole = isWhole ? value : round(Number(value)) + 0;
  const isEncoded = operand.on === 'raw' || !isCalibrated(written);
  const { min, max } = isEncoded && written.encoding ? encodedRange(written.encoding) : findHostRange(written);
  if (whole < min) return makeForegone(operand, operator === '!=' || operator.startsWith('>'));
  if (whole > max) return makeForegone(operand, operator === '!=' || operator.startsWith('<'));

  // It refuses the least number of a signed type as an engineering value.
  const isLeast = whole === min && min <= -(2 ** 31) && operand.on === 'eng' && isEncoded && written.encoding;
  if (isLeast) return { ...comparison, operand: { ...operand, on: 'raw' }, value: whole };
  // It takes a raw literal for a signed number of 32 or 64 bits.
  const overflows = operand.on === 'raw' && whole >= 2 ** (max < 2 ** 32 ? 31 : 63);
  if (!overflows) return { ...comparison, operand, value: whole };
  if (written.kind !== 'integer' || !isEncoded || isCalibrated(written))
    return new Lack(`a comparison with a raw value as great as ${whole}`);
  return { ...comparison, operand: { ...operand, on: 'eng' }, value: whole };
}

/** Yamcs orders states by their labels, and has no order for flags. Those comparisons go to the raw value. */
function restateOnRaw(
  comparison: Comparison,
  value: Scalar,
  { source, written }: ReadableOperand,
): Comparison | undefined {
  const { operand, operator } = comparison;
  const isEquality = operator === '==' || operator === '!=';
  const raw = { ...operand, on: 'raw' } as const;
  if (operand.on === 'raw') return undefined;
  if (source.kind === 'boolean' && (written.kind !== 'boolean' || typeof value !== 'boolean')) {
    const isTrue = typeof value === 'string' ? value === (source.trueLabel ?? 'True') : Boolean(value);
    if (!isEquality) return { ...comparison, operand: raw, value: Number(isTrue) };
    return { ...comparison, operand: raw, operator: isTrue === (operator === '==') ? '!=' : '==', value: 0 };
  }
  if (source.kind !== 'enumerated' || (isEquality && typeof value === 'string')) return undefined;
  return { ...comparison, operand: raw, value: source.states.find(({ label }) => label === value)?.value ?? value };
}

function fitComparison(comparison: Comparison, types: TypePairs): Comparison | Lack {
  const { operand, operator, value } = comparison;
  if (isBuiltIn(operand.name)) return comparison;
  const left = fitOperand(operand, types);
  if (left instanceof Lack) return left;
  const name = leafNameOf(operand);
  if (operand.instance) return new Lack(`a condition on an earlier sample of ${name}`);
  const kind = findKind(left);
  if (kind === 'absoluteTime' || (left.source.kind === 'absoluteTime' && typeof value === 'string'))
    return new Lack(`a condition on the time ${name}`);
  if (typeof value === 'object') {
    const right = fitOperand(value, types);
    if (right instanceof Lack) return right;
    if (value.instance || findKind(right) !== kind) return new Lack(`a comparison of ${name} with ${value.name}`);
    return { ...comparison, operand: left.operand, value: right.operand };
  }

  const onRaw = restateOnRaw(comparison, value, left);
  if (onRaw) return fitComparison(onRaw, types);
  if (kind !== 'integer' && kind !== 'float') return { ...comparison, operand: left.operand };
  const isHex = left.source.encoding?.kind === 'binary' && typeof value === 'string' && /^[\da-f]+$/.test(value);
  const number = isHex ? toNumeric(BigInt(`0x${value}`)) : value;
  if (!isNumeric(number) || Number.isNaN(number)) return makeForegone(left.operand, operator === '!=');
  if (kind === 'integer') return compareWhole(comparison, number, left);
  return { ...comparison, operand: left.operand, value: number };
}

const CONDITION_NAMES = { window: 'a condition on the time', room: 'a condition on the room left in a message' };

/** A condition in terms that Yamcs loads and tests rightly. */
export function fitCondition(condition: Condition, types: TypePairs): Condition | Lack {
  switch (condition.kind) {
    case 'comparison':
      return fitComparison(condition, types);
    case 'all':
    case 'any': {
      if (condition.conditions.length === 0) return new Lack('an empty condition');
      const parts = condition.conditions.map((part) => fitCondition(part, types));
      return parts.find((part) => part instanceof Lack) ?? { ...condition, conditions: parts as Condition[] };
    }
    case 'periodic': {
      const read = fitOperand(condition.operand, types);
      return read instanceof Lack ? read : { ...condition, operand: read.operand };
    }
    case 'sustained': {
      const inner = fitCondition(condition.condition, types);
      return inner instanceof Lack ? inner : { ...condition, condition: inner };
    }
    case 'opaque':
      return new Lack(condition.what);
    default:
      return new Lack(CONDITION_NAMES[condition.kind]);
  }
}

/** A size or a count in terms that Yamcs works out rightly: a whole multiple of an integer parameter. */
export function fitInteger(value: IntegerValue, types: TypePairs): IntegerValue | Lack {
  if (typeof value === 'number') return value;
  if (value.kind === 'lookup') return new Lack('a size or a count that is looked up');
  const { operand, slope, intercept } = value;
  const name = leafNameOf(operand);
  const read = fitOperand(operand, types);
  if (read instanceof Lack) return read;
  if (operand.path || operand.instance) return new Lack(`a size or a count from a part or a past sample of ${name}`);
  const whole = operand.on === 'eng' ? types.get(operand.name)?.whole : undefined;
  if (whole?.slope === slope)
    return fitInteger({ ...value, slope: 1, operand: { name: whole.name, on: 'eng' } }, types);
  const isOwnRaw = !isCalibrated(read.written) && read.written.encoding?.kind === 'integer';
  const side = read.written.kind !== 'integer' && isOwnRaw ? { ...read.operand, on: 'raw' as const } : read.operand;
  const isWhole = findKind({ ...read, operand: side }) === 'integer' && [slope, intercept].every(Number.isInteger);
  return isWhole ? { ...value, operand: side } : new Lack(`a size or a count from ${name} that may have a fraction`);
}
