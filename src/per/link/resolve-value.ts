import { Asn1ValueError, notationError, type Asn1NotationError } from '../errors.js';
import { compileType } from '../codec/compile.js';
import { decimalDouble, exactDouble } from '../codec/real.js';
import { MAX_EXPANSION } from '../limits.js';
import type { Reference, ValueSyntax } from '../notation/syntax.js';
import type {
  Asn1Location,
  Asn1Type,
  Asn1Value,
  BitString,
  BitStringType,
  Asn1Field,
  IntegerType,
  StructureType,
} from '../types.js';
import { bitsOfDigits, narrowed } from '../values.js';
import { shortestBits } from '../visible.js';
import { alreadyReported, BROKEN, lookUp, nested, report, typeOfDefinition, type ModuleScope } from './scope.js';

export const ANY_INTEGER: IntegerType = { kind: 'integer', range: { extensible: false }, namedNumbers: [] };

const SPECIAL_REALS: ReadonlyMap<string, number> = new Map([
  ['PLUS-INFINITY', Infinity],
  ['MINUS-INFINITY', -Infinity],
  ['NOT-A-NUMBER', NaN],
]);

type Items = readonly (readonly ValueSyntax[])[];

function invalid(message: string, at: Asn1Location): Asn1NotationError {
  return notationError('asn1-bad-value', message, at);
}

export function resolveInteger(scope: ModuleScope, syntax: ValueSyntax): bigint {
  return BigInt(resolveValue(scope, syntax, ANY_INTEGER) as number | bigint);
}

function singles(items: Items): ValueSyntax[] {
  return items.map(([first, second]) => {
    if (second) throw invalid('expected "," or "}"', second.at);
    return first as ValueSyntax;
  });
}

function namedValues(items: Items): Map<string, ValueSyntax> {
  const values = new Map<string, ValueSyntax>();
  for (const [name, value] of items as readonly (readonly [ValueSyntax, ValueSyntax?])[]) {
    if (name.kind !== 'reference' || !value) throw invalid('expected a name and then its value', name.at);
    if (values.has(name.name)) throw invalid(`${name.name} is given twice`, name.at);
    values.set(name.name, value);
  }
  return values;
}

function fieldNamed(type: StructureType, name: string, at: Asn1Location): Asn1Field {
  const field = type.fields.find((candidate) => candidate.name === name);
  if (!field) throw invalid(`the type has no field called ${name}`, at);
  return field;
}

function realOfParts(scope: ModuleScope, items: Items, at: Asn1Location): number {
  const parts = namedValues(items);
  const [mantissa, base, exponent] = ['mantissa', 'base', 'exponent'].map((name) => {
    const part = parts.get(name);
    if (!part || parts.size !== 3) throw invalid('a REAL in braces has a mantissa, a base and an exponent', at);
    return resolveInteger(scope, part);
  }) as [bigint, bigint, bigint];
  if (base !== 2n && base !== 10n) throw invalid('the base of a REAL is 2 or 10', at);
  return checkedReal(base === 10n ? decimalDouble(`${mantissa}e${exponent}`) : exactDouble(mantissa, exponent), at);
}

function checkedReal(value: number | undefined, at: Asn1Location): number {
  if (value === undefined) throw invalid('this REAL does not fit a 64-bit float', at);
  return value;
}

/** `{column, row}` in the IA5 table, `{group, plane, row, cell}`, or a list of pieces. */
function textOfParts(scope: ModuleScope, items: Items, type: Asn1Type, at: Asn1Location): string {
  const parts = singles(items);
  if (parts[0]?.kind !== 'integer') return parts.map((part) => resolveValue(scope, part, type) as string).join('');
  const cells = parts.map((part) => Number(resolveInteger(scope, part)));
  const radix = cells.length === 2 ? 16 : 256;
  const code = cells.reduce((sum, cell) => sum * radix + cell);
  if (![2, 4].includes(cells.length) || cells.some((cell) => cell < 0 || cell >= radix) || code > 0x10ffff) {
    throw invalid('this is not the position of a character', at);
  }
  return String.fromCodePoint(code);
}

function bitsOfNames(items: Items, type: BitStringType): BitString {
  const digits: string[] = [];
  for (const item of singles(items)) {
    const bit = type.namedBits.find(({ name }) => item.kind === 'reference' && item.name === name);
    if (!bit) throw invalid('expected one of the named bits', item.at);
    digits[Number(bit.value)] = '1';
  }
  return bitsOfDigits(Array.from(digits, (digit) => digit ?? '0').join(''));
}

function resolveBraces(scope: ModuleScope, items: Items, type: Asn1Type, at: Asn1Location): Asn1Value | undefined {
  switch (type.kind) {
    case 'real':
      return realOfParts(scope, items, at);
    case 'string':
      return textOfParts(scope, items, type, at);
    case 'bitString':
      return bitsOfNames(items, type);
    case 'sequenceOf':
    case 'setOf':
      // An element may be given with the name that its type gives it.
      return singles(items.map((item) => (item[0]?.kind === 'reference' ? item.slice(-1) : item))).map((item) =>
        resolveValue(scope, item, type.element),
      );
    case 'sequence':
    case 'set':
      return Object.fromEntries(
        [...namedValues(items)].map(([name, part]) => [
          name,
          resolveValue(scope, part, fieldNamed(type, name, part.at).type),
        ]),
      );
    default:
      return undefined;
  }
}

function resolveReference(scope: ModuleScope, reference: Reference, type: Asn1Type): Asn1Value | undefined {
  const { name, module, at } = reference;
  if (module === undefined && type.kind === 'enumerated' && type.items.some((item) => item.name === name)) return name;
  const named = module === undefined && type.kind === 'integer' && type.namedNumbers.find((item) => item.name === name);
  if (named) return narrowed(named.value);
  const definition = lookUp(scope, reference);
  const declared = typeOfDefinition(definition, at);
  if (!definition.syntax.value) throw alreadyReported();
  return declared.kind === type.kind ? resolveValue(definition.scope, definition.syntax.value, declared) : undefined;
}

function resolveForm(scope: ModuleScope, syntax: ValueSyntax, type: Asn1Type): Asn1Value | undefined {
  switch (syntax.kind) {
    case 'reference':
      return resolveReference(scope, syntax, type);
    case 'braces':
      return resolveBraces(scope, syntax.items, type, syntax.at);
    case 'choice':
      if (type.kind !== 'choice') return undefined;
      return { [syntax.name]: resolveValue(scope, syntax.value, fieldNamed(type, syntax.name, syntax.at).type) };
    case 'integer':
    case 'real':
      if (type.kind === 'real') return checkedReal(decimalDouble(syntax.text), syntax.at);
      return type.kind === syntax.kind ? narrowed(BigInt(syntax.text)) : undefined;
    case 'text':
      return type.kind === 'string' ? syntax.text : undefined;
    case 'bits':
      if (type.kind === 'octetString') return bitsOfDigits(syntax.text).bytes;
      return type.kind === 'bitString' ? bitsOfDigits(syntax.text) : undefined;
    case 'keyword':
      if (type.kind === 'real') return SPECIAL_REALS.get(syntax.text);
      if (syntax.text === 'NULL') return type.kind === 'null' ? null : undefined;
      return type.kind === 'boolean' && !SPECIAL_REALS.has(syntax.text) ? syntax.text === 'TRUE' : undefined;
  }
}

/** Reads a value in the shape of its type. `checkValue` then applies the constraints. */
export function resolveValue(scope: ModuleScope, syntax: ValueSyntax, type: Asn1Type): Asn1Value {
  const { linker } = scope;
  if (type === BROKEN || linker.valueParts > MAX_EXPANSION) throw alreadyReported();
  const value = nested(linker, syntax.at, () => resolveForm(scope, syntax, type));
  if (value === undefined) throw invalid(`this is not a value of ${type.name ?? 'its type'}`, syntax.at);
  if (linker.depth > 0) linker.valueParts += 'text' in syntax ? 1 + (syntax.text.length >> 4) : 1;
  if (linker.valueParts > MAX_EXPANSION) {
    throw notationError('asn1-limit', `values are limited to ${MAX_EXPANSION} parts in all`, syntax.at);
  }
  const padded = type.kind === 'bitString' && type.namedBits.length > 0;
  return padded ? shortestBits(type, value as BitString, MAX_EXPANSION) : value;
}

export function checkValue({ linker }: ModuleScope, value: Asn1Value, type: Asn1Type, at: Asn1Location): void {
  linker.checkLater.push(() => {
    try {
      compileType(type).encode(value);
    } catch (error) {
      if (!(error instanceof Asn1ValueError)) throw error;
      report(linker, 'asn1-bad-value', error.message, at);
    }
  });
}
