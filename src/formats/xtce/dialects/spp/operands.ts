import { conditionIntervals } from '../../../../adapt/conditions.js';
import { listStates } from '../../../../adapt/plain-types.js';
import { encodedRange } from '../../../../adapt/ranges.js';
import { parseDecimal } from '../../../../codec/values/to-eng.js';
import { unsignedOfHex } from '../../../../codec/values/bits.js';
import { joinRuns, rebaseRuns, through } from '../../../../layout/index.js';
import {
  isNumeric,
  unite,
  type Comparison,
  type Condition,
  type Context,
  type IntegerValue,
  type Numeric,
  type Operand,
  type PeriodicCondition,
  type Scalar,
} from '../../../../model/index.js';
import { separateStates } from '../shared/states.js';
import { findValueRuns, planCountReading } from './counts.js';
import {
  ALWAYS,
  compare,
  joinTests,
  listAlternatives,
  negate,
  NEVER,
  spellAlways,
  testWithinAny,
  type ParserTest,
} from './logic.js';
import { buildNumberType } from './numbers.js';
import { nameHelper, type PlacedValue, type ValueReading } from './placed-value.js';
import { advance } from './places.js';
import type { PacketRoute } from './route.js';
import { findNumberEncoding, givesWholeRaw } from './values.js';

/** What the operands of some conditions can reach. */
export interface OperandSource {
  readonly route: PacketRoute;
  /** Undefined when this packet does not hold it. */
  findValue(operand: Operand): PlacedValue | undefined;
  /** The value's own parameter, if that can be declared yet. */
  findReading(value: PlacedValue): ValueReading | undefined;
  /** The outcome of a condition that reads nothing in any packet. */
  judgeConstant(condition: Condition): boolean | undefined;
  /** The number of a parameter that no packet holds. */
  findConstant(operand: Operand): number | undefined;
  /** The test that the packet has so many bits left. */
  testRoom?(sizeInBits: number): ParserTest | undefined;
}

/** The most values that a periodic condition is spelled out as. */
const MAX_PHASE_VALUES = 1024;

const isCalibrated = ({ type }: PlacedValue): boolean => !!(type.calibrator ?? type.contextCalibrators);

/** What the parser can compare in place of a number. A raw operand is always an integer. */
function referToNumber(value: PlacedValue, on: Operand['on'], source: OperandSource): Operand | undefined {
  const { type, report, place } = value;
  const encoding = findNumberEncoding(value);
  const reading = encoding && planCountReading(encoding, value.runs);
  if (!encoding || (on === 'eng' && type.kind.endsWith('Time'))) return undefined;
  const isEng = on === 'eng' && isCalibrated(value);
  const isWhole = !isEng && reading?.encoding.kind === 'integer' && !reading.stretches;
  const own = source.findReading(value);
  if (own && isWhole && givesWholeRaw(own.read, value, reading)) return { name: own.read.name, on: 'raw' };
  if (own?.isComparable && !isWhole && isEng === isCalibrated(value)) return { name: own.read.name, on: 'eng' };

  if (!reading || (isEng && type.contextCalibrators)) return undefined;
  const helper = buildNumberType(type, reading, [{ when: ALWAYS, use: isEng ? type.calibrator : undefined }], report);
  const read = helper && source.route.addRead({ stem: nameHelper(value, 'KEY'), type: helper }, place);
  return read && { name: read.name, on: isWhole ? 'raw' : 'eng' };
}

function asNumber(constant: Scalar, { encoding }: PlacedValue): Numeric | undefined {
  if (typeof constant === 'boolean') return Number(constant);
  if (isNumeric(constant)) return constant;
  if (encoding.kind !== 'binary') return parseDecimal(constant);
  return /^[0-9a-f]+$/i.test(constant) ? unsignedOfHex(constant) : undefined;
}

/** Equality with a 32-bit float is with the one that the number is sent as. */
function roundAsSent(number: Numeric, { operator }: Comparison, { encoding }: PlacedValue): Numeric {
  const isSingle = encoding.kind === 'float' && encoding.form === 'ieee754' && encoding.sizeInBits === 32;
  return isSingle && (operator === '==' || operator === '!=') ? Math.fround(Number(number)) : number;
}

function compareWithNumber(comparison: Comparison, operand: Operand, value: PlacedValue): ParserTest | undefined {
  const { operator } = comparison;
  const number = asNumber(comparison.value as Scalar, value);
  if (number === undefined) return undefined;
  if (comparison.operand.on === 'eng' && isCalibrated(value)) {
    if (operator !== '!=') return compare(operand, operator, number);
    // A comparison with no value is false, but the NaN that stands for none is unequal to everything.
    return joinTests('any', [compare(operand, '<', number), compare(operand, '>', number)]);
  }
  if (operand.on === 'eng') return compare(operand, operator, roundAsSent(number, comparison, value));
  if (typeof number === 'bigint' || Number.isSafeInteger(number)) return compare(operand, operator, number);
  // The parser fails when it compares an integer with a fraction.
  return testWithinAny(operand, unite(conditionIntervals({ ...comparison, value: number }, []) ?? [], true));
}

/** A test of a label becomes one of counts, which holds for a count with no label too. */
function compareWithLabel(comparison: Comparison, value: PlacedValue, source: OperandSource): ParserTest | undefined {
  const { type, encoding } = value;
  if (isCalibrated(value) || (type.kind === 'enumerated' && type.contextStates)) return undefined;
  if (comparison.operator === '!=') {
    const equal = compareWithLabel({ ...comparison, operator: '==' }, value, source);
    return equal && negate(equal);
  }
  const operand = referToNumber(value, 'raw', source);
  const states = listStates(type, encoding);
  const label = typeof comparison.value === 'boolean' ? states[Number(comparison.value)]?.label : comparison.value;
  const intervals = conditionIntervals({ ...comparison, value: label ?? comparison.value }, separateStates(states));
  if (!intervals) return comparison.operator === '==' ? NEVER : undefined;
  return operand && testWithinAny(operand, unite(intervals, operand.on === 'raw'));
}

function translateComparison(comparison: Comparison, source: OperandSource): ParserTest | undefined {
  const { operand, operator, value: other } = comparison;
  const value = source.findValue(operand);
  if (!value) return undefined;
  if (typeof other === 'object') {
    const otherValue = source.findValue(other);
    const left = referToNumber(value, operand.on, source);
    const right = otherValue && referToNumber(otherValue, other.on, source);
    // Python's integers do not compare themselves with floats.
    return left && right && (left.on === 'eng' || right.on === 'raw') ? compare(left, operator, right) : undefined;
  }
  if (value.encoding.kind === 'string') {
    const own = source.findReading(value);
    const isText = own?.isComparable && typeof other === 'string' && other !== '';
    return isText ? compare({ name: own.read.name, on: 'eng' }, operator, other) : undefined;
  }
  const hasLabels = value.type.kind === 'enumerated' || value.type.kind === 'boolean';
  if (hasLabels && operand.on === 'eng') return compareWithLabel(comparison, value, source);
  const number = referToNumber(value, operand.on, source);
  return number && compareWithNumber(comparison, number, value);
}

/** A counter modulo a power of two is its low bits. */
function referToLowBits(value: PlacedValue, bits: number, source: OperandSource): Operand | undefined {
  const { encoding, runs } = value;
  if (encoding.kind !== 'integer' || encoding.form !== 'unsigned' || !Number.isInteger(bits)) return undefined;
  const low = [{ offset: encoding.sizeInBits - bits, sizeInBits: bits }];
  const part = rebaseRuns(joinRuns(through(low, findValueRuns(encoding, runs) ?? [])));
  const lowBits: PlacedValue = {
    ...value,
    steps: [...value.steps, `MOD${2 ** bits}`],
    type: { kind: 'integer' },
    encoding: { kind: 'integer', form: 'unsigned', sizeInBits: bits },
    runs: part.runs,
    place: advance(value.place, part.offset),
  };
  return referToNumber(lowBits, 'raw', { ...source, findReading: () => undefined });
}

function translatePeriodic(
  { operand, period, phase }: PeriodicCondition,
  source: OperandSource,
): ParserTest | undefined {
  const value = source.findValue(operand);
  if (value?.encoding.kind !== 'integer' || (operand.on === 'eng' && isCalibrated(value))) return undefined;
  if (period === 1) return phase === 0 ? ALWAYS : NEVER;
  const range = encodedRange(value.encoding);
  const isLong = value.encoding.sizeInBits > 8 && period < range.max;
  const lowBits = isLong ? referToLowBits(value, Math.log2(period), source) : undefined;
  if (lowBits) return compare(lowBits, '==', phase);

  const first = phase + Math.ceil((Number(range.min) - phase) / period) * period;
  const count = Math.floor((Number(range.max) - first) / period) + 1;
  const counter = count <= MAX_PHASE_VALUES ? referToNumber(value, 'raw', source) : undefined;
  return (
    counter &&
    joinTests(
      'any',
      Array.from({ length: count }, (_, turn) => compare(counter, '==', first + turn * period)),
    )
  );
}

/** A condition of the source as the parser can judge it. Undefined when it cannot. */
export function translateCondition(condition: Condition, source: OperandSource): ParserTest | undefined {
  const constant = source.judgeConstant(condition);
  if (constant !== undefined) return constant ? ALWAYS : NEVER;
  switch (condition.kind) {
    case 'comparison':
      return translateComparison(condition, source);
    case 'periodic':
      return translatePeriodic(condition, source);
    case 'room':
      return source.testRoom?.(condition.sizeInBits);
    case 'all':
    case 'any': {
      const parts = condition.conditions.map((part) => translateCondition(part, source));
      const joined = joinTests(
        condition.kind,
        parts.filter((part) => part !== undefined),
      );
      const isSettled = joined === (condition.kind === 'all' ? NEVER : ALWAYS);
      return isSettled || !parts.includes(undefined) ? joined : undefined;
    }
    default:
      return undefined;
  }
}

/** A size that the first test to hold chooses. Undefined when the parser cannot look it up. */
export function buildLookup(
  choices: readonly { when: ParserTest | undefined; use: number }[],
): IntegerValue | undefined {
  const cases: Context<number>[] = [];
  let anyOperand: Operand | undefined;
  for (const { when, use } of choices) {
    const alternatives = when && listAlternatives(when);
    if (!alternatives) return undefined;
    for (const test of alternatives) {
      const first = test.kind === 'comparison' ? test : test.conditions[0];
      if (first?.kind === 'comparison') anyOperand ??= first.operand;
      if (!anyOperand) return use;
      cases.push(...spellAlways(test, anyOperand).map((spelled) => ({ when: spelled, use })));
      if (test === ALWAYS) return { kind: 'lookup', cases };
    }
  }
  return cases.length > 0 ? { kind: 'lookup', cases } : undefined;
}

/** A size, count or offset of the source, as the parser can work it out. Undefined when it cannot. */
export function translateInteger(integer: IntegerValue, source: OperandSource): IntegerValue | undefined {
  if (typeof integer === 'number') return integer;
  if (integer.kind === 'lookup') {
    return buildLookup(integer.cases.map(({ when, use }) => ({ when: translateCondition(when, source), use })));
  }
  const constant = source.findConstant(integer.operand);
  if (constant !== undefined) return constant * integer.slope + integer.intercept;
  const value = source.findValue(integer.operand);
  const on = value?.type.kind === 'enumerated' ? 'raw' : integer.operand.on;
  const operand = value && referToNumber(value, on, source);
  return operand && { ...integer, operand };
}
