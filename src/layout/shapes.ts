import {
  isScalarType,
  type BitRun,
  type DataType,
  type Encoding,
  type IntegerValue,
  type ScalarType,
} from '../model/index.js';
import { addFixed, ifFixed, measureSamples } from './places.js';
import type { IfFixed, ValueShape } from './plan.js';
import { spanOf } from './runs.js';

/** The type with each scalar in it replaced. */
export function mapScalars<T extends DataType>(type: T, replace: (scalar: ScalarType) => ScalarType): T {
  if (isScalarType(type)) return replace(type) as T;
  if (type.kind === 'array') return { ...type, element: mapScalars(type.element, replace) };
  return { ...type, members: type.members.map((member) => ({ ...member, type: mapScalars(member.type, replace) })) };
}

/** The type with every scalar in it sent in another encoding. */
export function withEncoding<T extends DataType>(type: T, encoding: Encoding | undefined): T {
  return encoding ? mapScalars(type, (scalar) => ({ ...scalar, encoding })) : type;
}

/** A negative size is no width, so nothing after it has a fixed place. */
export function findKnownSize(encoding: Encoding | undefined): IfFixed {
  const size = ifFixed(encoding?.sizeInBits);
  return size !== undefined && size < 0 ? undefined : size;
}

/** Whether it is a scalar, or scalars side by side, so that one flat field holds it. */
function isScalarRow(shape: ValueShape): boolean {
  return shape.kind === 'array' ? isScalarRow(shape.element) : shape.kind === 'scalar';
}

/** The flat fields of samples that are opened out one by one. A count that varies gives those of the first. */
export function countFields(count: IntegerValue, fieldsInEach: number): number {
  return Math.max(1, (ifFixed(count) ?? 1) * fieldsInEach);
}

function shapeArray(element: ValueShape, count: IntegerValue): ValueShape {
  const size = measureSamples(ifFixed(count), element.size, 0);
  const fieldCount = isScalarRow(element) ? 1 : countFields(count, element.fieldCount);
  return { kind: 'array', count, element, size, fieldCount };
}

/** How a type lies in a message. `own` and `runs` apply to each scalar. A type that members share is shaped once. */
export function shapeType(
  type: DataType,
  own?: Encoding,
  runs?: readonly BitRun[],
  shaped?: Map<DataType, ValueShape>,
): ValueShape {
  if (isScalarType(type)) {
    const encoding = own ?? type.encoding;
    const size = runs ? spanOf(runs) : findKnownSize(encoding);
    return { kind: 'scalar', type, encoding, runs, size, fieldCount: 1 };
  }
  if (type.kind === 'array') return type.dimensions.reduceRight(shapeArray, shapeType(type.element, own, runs, shaped));
  shaped ??= new Map();
  const members = [];
  let size: IfFixed = 0;
  let fieldCount = 0;
  for (const member of type.members) {
    const shape = shaped.get(member.type) ?? shapeType(member.type, own, runs, shaped);
    shaped.set(member.type, shape);
    members.push({ name: member.name, shape });
    size = addFixed(size, shape.size);
    fieldCount += shape.fieldCount;
  }
  return { kind: 'aggregate', type: withEncoding(type, own), members, size, fieldCount: Math.max(1, fieldCount) };
}
