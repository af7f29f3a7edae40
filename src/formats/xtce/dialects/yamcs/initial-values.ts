import { encodedRange } from '../../../../adapt/ranges.js';
import { isNumeric, isRecord, type DataType, type Value } from '../../../../model/index.js';

/** Whether Yamcs loads a value as the initial one of a type. It refuses the whole file for one that it cannot. */
export function isLoadable(value: Value | undefined, type: DataType): boolean {
  if (value === undefined) return true;
  switch (type.kind) {
    case 'integer': {
      const { min, max } = encodedRange(type.calibrator ? undefined : type.encoding);
      const bits = (type.host?.sizeInBits ?? (max >= 2 ** 32 ? 64 : 32)) - Number(type.host?.signed ?? min < 0);
      const isWhole = typeof value === 'bigint' || (typeof value === 'number' && Number.isInteger(value));
      return isWhole && value >= min && value <= max && value < 2 ** bits && value > -(2 ** bits);
    }
    case 'float':
      return isNumeric(value) && Number.isFinite(Number(value));
    case 'boolean':
      return typeof value === 'boolean';
    case 'enumerated':
      return type.states.some(({ label }) => label === value);
    case 'binary':
      return typeof value === 'string' && /^([\da-f]{2})*$/.test(value);
    case 'absoluteTime':
      return typeof value === 'string' && /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d{1,9})?Z$/.test(value);
    case 'array':
      return Array.isArray(value) && value.every((element: Value) => isLoadable(element, type.element));
    case 'aggregate':
      return isRecord(value) && type.members.every((member) => isLoadable(value[member.name] ?? null, member.type));
    default:
      return typeof value === 'string';
  }
}
