import { parseInteger } from '../../c3i/integers.js';
import { isRecord, isScalarType, type DataType, type Numeric, type Value } from '../../model/index.js';
import { parseDecimal } from './to-eng.js';
import { named } from './to-raw.js';

function isLabel(type: DataType, text: string): boolean {
  if (type.kind !== 'enumerated') return false;
  const sets = [type.states, ...(type.contextStates ?? []).map(({ use }) => use)];
  return named(sets.flat(), ({ label }) => label, text).length > 0;
}

/** Text as an integer in a base of Table E1.3-1, with a warning where a leading zero changes its meaning. */
export function readTypedInteger(text: string, onOctal: (message: string) => void): Numeric | undefined {
  const integer = parseInteger(text);
  if (integer !== undefined && Number(parseDecimal(text) ?? integer) !== Number(integer)) {
    onOctal(`${text} has a leading zero, so it is octal, and means ${integer}`);
  }
  return integer;
}

/**
 * A user's value, with any text that is an integer in a base of Table E1.3-1 read as one. A label wins over a number
 * that is spelt the same. Each format's reader has already applied its own rule for a leading zero.
 */
export function withTypedIntegers(
  type: DataType,
  on: 'raw' | 'eng',
  value: Value,
  onOctal: (message: string) => void,
): Value {
  if (typeof value !== 'string' && typeof value !== 'object') return value;
  if (type.kind === 'array') return withTypedIntegers(type.element, on, value, onOctal);
  if (Array.isArray(value)) return (value as Value[]).map((item) => withTypedIntegers(type, on, item, onOctal));
  if (type.kind === 'aggregate' && isRecord(value)) {
    const types = new Map(type.members.map((member) => [member.name, member.type]));
    const members = Object.entries(value as Record<string, Value>).map(([name, item]) => {
      const own = types.get(name);
      return [name, own ? withTypedIntegers(own, on, item, onOctal) : item];
    });
    return Object.fromEntries(members) as Value;
  }
  if (typeof value !== 'string' || !isScalarType(type)) return value;
  const kind = on === 'raw' ? type.encoding?.kind : type.kind;
  if (kind === 'integer' || (kind === 'enumerated' && !isLabel(type, value)))
    return readTypedInteger(value, onOctal) ?? value;
  const integer = kind === 'float' ? parseInteger(value) : undefined;
  return integer === undefined ? value : (parseDecimal(value) ?? integer);
}
