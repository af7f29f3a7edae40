import type { FlatMessage } from '../../layout/index.js';
import {
  findState,
  isNumeric,
  isScalarType,
  type Comparison,
  type Computation,
  type Condition,
  type Curve,
  type DataType,
  type Encoding,
  type IntegerValue,
  type Interval,
  type Numeric,
  type Operand,
  type Unit,
  type Value,
} from '../../model/index.js';
import { h, joined, type Html } from '../html/markup.js';
import { counted } from '../html/parts.js';
import { link } from './links.js';
import type { Website } from './site.js';
import { formatUnits } from '../../codec/output/units.js';

const OPERATORS = { '==': '=', '!=': '≠', '<': '<', '<=': '≤', '>': '>', '>=': '≥' } as const;

const FORMS = {
  unsigned: 'unsigned',
  twosComplement: "two's complement",
  onesComplement: "ones' complement",
  signMagnitude: 'sign and magnitude',
  bcd: 'BCD',
  packedBcd: 'packed BCD',
  ieee754: 'IEEE 754',
  milStd1750a: 'MIL-STD-1750A',
  ibm: 'IBM float',
  vax: 'VAX float',
} as const;

const TYPE_NAMES: Partial<Record<DataType['kind'], string>> = { absoluteTime: 'time', relativeTime: 'duration' };

export function valueText(value: Value): string {
  if (typeof value === 'string') return `“${value}”`;
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) return `[${value.map(valueText).join(', ')}]`;
  const members = Object.entries(value).map(([name, member]) => `${name}: ${valueText(member)}`);
  return `{${members.join(', ')}}`;
}

export function hexText(value: Numeric, sizeInBits = 0): string {
  const digits = value.toString(16).toUpperCase();
  return value < 0 ? String(value) : `0x${digits.padStart(Math.min(16, Math.ceil(sizeInBits / 4)), '0')}`;
}

export function operandPhrase(site: Website, { name, scope, path = [], on, instance }: Operand): Html {
  const subject = scope ? undefined : site.parameters.get(name);
  const below = path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${step}`));
  const type = subject?.item.type;
  const isPlain = (type?.kind === 'integer' || type?.kind === 'float') && !type.calibrator && !type.contextCalibrators;
  return [
    on === 'raw' && !isPlain && 'raw ',
    subject ? link(site, subject) : name,
    below,
    !!instance && ` (sample ${instance})`,
  ];
}

/** The label of the state that a comparison names by its number. */
function stateNote(site: Website, { operand, value }: Comparison): Html {
  const type = operand.scope ? undefined : site.parameters.get(operand.name)?.item.type;
  const state = type?.kind === 'enumerated' && !type.contextStates && isNumeric(value) && findState(type.states, value);
  return state && ` (${state.label})`;
}

export function conditionPhrase(site: Website, condition: Condition, nested = false): Html {
  switch (condition.kind) {
    case 'comparison': {
      const { operand, operator, value } = condition;
      const other = typeof value === 'object' ? operandPhrase(site, value) : valueText(value);
      return [operandPhrase(site, operand), ` ${OPERATORS[operator]} `, other, stateNote(site, condition)];
    }
    case 'periodic':
      return [operandPhrase(site, condition.operand), ` mod ${condition.period} = ${condition.phase}`];
    case 'opaque':
      return `${condition.what} (not evaluated)`;
    case 'room':
      return `the message has ${sizeText(condition.sizeInBits)} left`;
    case 'sustained':
      return [conditionPhrase(site, condition.condition, true), ` has held for ${condition.seconds} s`];
    case 'window': {
      const { scale, from, until } = condition;
      const time = (seconds: number): string =>
        (scale === 'utc' && new Date(seconds * 1000).toJSON()) || `${seconds} s`;
      return `the ${scale === 'utc' ? '' : 'elapsed '}time is ${time(from)} or later${until === undefined ? '' : `, and before ${time(until)}`}`;
    }
    case 'all':
    case 'any': {
      const parts = condition.conditions.map((part) => conditionPhrase(site, part, true));
      if (parts.length === 0) return condition.kind === 'all' ? 'always' : 'never';
      return [nested && '(', joined(parts, condition.kind === 'all' ? ' and ' : ' or '), nested && ')'];
    }
  }
}

function signed(value: number): string {
  return value < 0 ? ` − ${-value}` : ` + ${value}`;
}

export function integerPhrase(site: Website, value: IntegerValue): Html {
  if (typeof value === 'number') return value;
  if (value.kind === 'lookup') {
    const cases = value.cases.map(({ when, use }) => [use, ' if ', conditionPhrase(site, when)]);
    return joined(cases, '; ');
  }
  const { operand, slope, intercept } = value;
  return [operandPhrase(site, operand), slope !== 1 && ` × ${slope}`, intercept !== 0 && signed(intercept)];
}

export function insideText({ min, max }: Interval, name: string): string {
  if (min && max && min.value === max.value && min.inclusive && max.inclusive) return `${name} = ${min.value}`;
  if (!max) return min ? `${name} ${min.inclusive ? '≥' : '>'} ${min.value}` : `any ${name}`;
  return `${min ? `${min.value} ${min.inclusive ? '≤' : '<'} ` : ''}${name} ${max.inclusive ? '≤' : '<'} ${max.value}`;
}

export function outsideText({ min, max }: Interval, name: string): string {
  const below = min && `${name} ${min.inclusive ? '<' : '≤'} ${min.value}`;
  const above = max && `${name} ${max.inclusive ? '>' : '≥'} ${max.value}`;
  return [below, above].filter(Boolean).join(' or ') || 'never';
}

export function sizeText(sizeInBits: number): string {
  return sizeInBits % 8 === 0 ? counted(sizeInBits / 8, 'byte') : counted(sizeInBits, 'bit');
}

function describeForm(encoding: Encoding): (string | 0 | undefined)[] {
  if (encoding.kind === 'binary') return ['binary'];
  if (encoding.kind !== 'string') return [FORMS[encoding.form]];
  const { charset, terminator, lengthPrefixInBits, maxSizeInBits } = encoding;
  return [
    `${charset.toUpperCase()} text`,
    terminator && `ended by 0x${terminator}`,
    lengthPrefixInBits && `after a ${lengthPrefixInBits}-bit length`,
    maxSizeInBits && `at most ${sizeText(maxSizeInBits)}`,
  ];
}

/** How the bits stand for a value, without their number. */
export function encodingText(encoding: Encoding): string {
  const { byteOrder, bitOrder } = encoding;
  const parts = describeForm(encoding);
  if (byteOrder === 'littleEndian') parts.push('little-endian');
  else if (byteOrder) parts.push(`byte order ${byteOrder.map((rank) => rank + 1).join('-')}`);
  if (bitOrder) parts.push('least significant bit first');
  return parts.filter(Boolean).join(', ');
}

export function typeText(type: DataType): string {
  if (type.kind !== 'array') return TYPE_NAMES[type.kind] ?? type.kind;
  return typeText(type.element) + type.dimensions.map((size) => `[${typeof size === 'number' ? size : 'n'}]`).join('');
}

/** The name to show, and the other one. C3I's qualified names are long, and their descriptions hold the symbol. */
export function unitNames({ text, description }: Unit): readonly [shown: string, other?: string] {
  return text.startsWith('units:') && description && description.length < text.length
    ? [description, text]
    : [text, description];
}

export function unitsText(type: DataType): string {
  if (!isScalarType(type)) return type.kind === 'array' ? unitsText(type.element) : '';
  const named = type.units?.map((unit) => ({ ...unit, text: unitNames(unit)[0] }));
  return formatUnits(named, '·');
}

export function computationText(computation: Computation): string {
  switch (computation.kind) {
    case 'length':
      return `the length in ${computation.unitInBits}-bit units${computation.adjustment ? signed(computation.adjustment) : ''}`;
    case 'parity':
      return `odd parity of ${counted(computation.covers.sizeInBits, 'bit')} from bit ${computation.covers.offset}`;
    case 'checksum':
      return `${computation.method === 'xor' ? 'exclusive-or' : 'sum'} of the message from bit ${computation.from}`;
    case 'crc':
      return `CRC, polynomial ${computation.polynomial === undefined ? 'not given' : hexText(computation.polynomial)}`;
  }
}

export function curvePhrase(site: Website, curve: Curve, input: string): Html {
  switch (curve.kind) {
    case 'polynomial': {
      const terms = [...curve.coefficients.entries()].filter(([, coefficient]) => coefficient !== 0);
      if (terms.length === 0) return 0;
      return terms.map(([power, factor], at) => [
        at === 0 ? factor : signed(factor),
        power > 0 && `·${input}`,
        power > 1 && h('sup', power),
      ]);
    }
    case 'spline': {
      const shape =
        curve.order === 0 ? 'steps' : (curve.order ?? 1) === 1 ? 'line segments' : `a spline of order ${curve.order}`;
      return `${shape} through ${counted(curve.points.length, 'point')}, ${curve.extrapolate ? 'extended' : 'undefined'} beyond them`;
    }
    case 'math': {
      const steps = curve.steps.map((step) => {
        if (step.kind === 'operand') return operandPhrase(site, step.operand);
        return step.kind === 'input' ? input : step.kind === 'constant' ? step.value : step.operator;
      });
      return [joined(steps, ' '), ' (postfix)'];
    }
    case 'opaque':
      return `${curve.what} (not evaluated)`;
  }
}

/** The same 11 bits are an APID only in a CCSDS packet. */
export function apidOf({ database: { framing } }: Website, message: FlatMessage | undefined): Numeric | undefined {
  return framing && framing.kind !== 'ccsds' ? undefined : message?.apid;
}

/** A byte, and a bit within it counted from the most significant. */
export function placeText(offset: number): string {
  return `${Math.floor(offset / 8)}:${((offset % 8) + 8) % 8}`;
}
