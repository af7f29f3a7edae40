import { isScalarType, type DataType, type Operand, type Scalar } from '../../../model/index.js';
import { parseHex, parseNumeric } from '../grammar/values.js';
import { at, type Node } from '../node.js';
import { parameterOf } from './parameters.js';
import {
  lookUp,
  modelName,
  reportDangling,
  type Declaration,
  type Mutable,
  type XtceReading,
  type XtceScope,
} from './scope.js';
import { sizeOperands } from './types.js';
import { parseValue } from './values.js';

type Path = (string | number)[];

const STEPS = /[^./[\]]+/g;

/** Follows member names and indices down a type. */
function descend(type: DataType | undefined, steps: readonly string[]): { type: DataType; path: Path } | undefined {
  const path: Path = [];
  let indices = 0;
  for (const step of steps) {
    if (type?.kind === 'array' && /^\d+$/.test(step)) {
      path.push(Number(step));
      if (++indices < type.dimensions.length) continue;
      [type, indices] = [type.element, 0];
    } else {
      path.push(step);
      type = type?.kind === 'aggregate' ? type.members.find(({ name }) => name === step)?.type : undefined;
    }
  }
  return type && { type, path };
}

interface FoundParameter {
  readonly declaration: Declaration;
  readonly type: DataType;
  readonly path: Path;
}

/** A parameter's name may itself hold dots, so the longest name that is defined wins. */
export function findParameter(reference: string, scope: XtceScope): FoundParameter | undefined {
  for (let end = reference.length; end > 0; end--) {
    if (end < reference.length && !'./['.includes(reference.charAt(end))) continue;
    const declaration = lookUp('parameter', reference.slice(0, end), scope);
    const found = declaration && descend(parameterOf(declaration)?.type, reference.slice(end).match(STEPS) ?? []);
    if (declaration && found) return { declaration, ...found };
  }
  return undefined;
}

/** Whether a size names, by way of its parameter, a member of the very aggregate that it is in. */
function isSibling(operand: Operand, { declaration, path }: FoundParameter, scope: XtceScope): boolean {
  if (path.length === 0) return false;
  const holder = descend(parameterOf(declaration)?.type, path.slice(0, -1).map(String))?.type;
  if (holder?.kind !== 'aggregate' || scope.reading.uses.get(holder) !== 1 || operand.instance) return false;
  return holder.members.some(({ type }) => sizeOperands(type).includes(operand));
}

function resolve(operand: Mutable<Operand>, node: Node, scope: XtceScope): void {
  const { reading } = scope;
  const reference = operand.name;
  const settle = (name: string, { type, path }: { type: DataType; path: Path }): void => {
    operand.name = name;
    if (path.length > 0) operand.path = path;
    reading.typeOfOperand.set(operand, type);
  };
  const parameter = operand.scope ? undefined : findParameter(reference, scope);
  if (parameter && isSibling(operand, parameter, scope)) {
    operand.scope = 'member';
    return settle(String(parameter.path.at(-1)), { ...parameter, path: [] });
  }
  if (parameter) return settle(modelName(parameter.declaration), parameter);

  // Before XTCE 1.2 had ArgumentInstanceRef, and still for a sibling member, a parameter reference stands in.
  const [first = '', ...steps] = reference.match(STEPS) ?? [];
  const places = {
    argument: scope.commanding ? (scope.arguments ?? reading.arguments) : undefined,
    member: reading.members,
  };
  for (const place of operand.scope ? [operand.scope] : (['argument', 'member'] as const)) {
    const direct = places[place]?.get(reference);
    const found = direct ? { type: direct, path: [] } : descend(places[place]?.get(first), steps);
    if (!found) continue;
    operand.scope = place;
    return settle(direct ? reference : first, found);
  }
  const effect = 'what depends on its value cannot be worked out';
  reportDangling(operand.scope ?? 'parameter', reference, effect, node, scope);
}

/** The same text is a number, a label or bytes, according to what it is compared with. */
function typedValue(written: string, operand: Mutable<Operand>, node: Node, { reading }: XtceScope): Scalar {
  const type = reading.typeOfOperand.get(operand);
  const numeric = parseNumeric(written);
  if (!type || !isScalarType(type)) return numeric ?? written;
  const rawKind = type.encoding?.kind ?? type.kind;
  if (operand.on === 'raw' && rawKind === 'string') return written;
  if (operand.on === 'raw') {
    const raw = rawKind === 'binary' ? parseHex(written) : numeric;
    if (raw !== undefined) return raw;
  } else if (
    type.kind === 'enumerated' &&
    numeric !== undefined &&
    !type.states.some(({ label }) => label === written)
  ) {
    operand.on = 'raw';
    return numeric;
  }
  const value = parseValue(written, type) as Scalar | undefined;
  if (value !== undefined) operand.on = 'eng';
  else {
    const message = `"${written}" is not a value of ${operand.name}, so the two are never equal`;
    reading.diagnostics.breach('xtce-comparison-value', message, at(node));
  }
  return value ?? written;
}

/** Gives each operand its name in the model, and each comparison a value of its operand's type. */
export function settleOperands({ unsettled }: XtceReading): void {
  for (const use of unsettled) {
    if ('operand' in use) resolve(use.operand, use.node, use.scope);
    else use.comparison.value = typedValue(String(use.comparison.value), use.comparison.operand, use.node, use.scope);
  }
}
