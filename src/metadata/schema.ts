import { schemaText } from '../io/package-files.js';
import {
  findType,
  parseModules,
  type Asn1Module,
  type Asn1Type,
  type Asn1Value,
  type Asn1Field,
  type StructureType,
} from '../per/index.js';

export const SCHEMA_MODULES = ['MetadataFile', 'MetadataMessages', 'MetadataTypes', 'MetadataValues'];

/** The model's spelling of the items whose names ASN.1 does not allow. */
export const ITEM_SPELLINGS: ReadonlyMap<string, string> = new Map([
  ['equal', '=='],
  ['notEqual', '!='],
  ['less', '<'],
  ['lessOrEqual', '<='],
  ['greater', '>'],
  ['greaterOrEqual', '>='],
]);

/** Lists of keys and values, which the model holds as objects. */
export const DICTIONARIES: ReadonlySet<string | undefined> = new Set(['Annotations', 'MemberValues']);

let modules: Asn1Module[] | undefined;

function schema(): Asn1Module[] {
  return (modules ??= parseModules(SCHEMA_MODULES.map((name) => ({ file: `${name}.asn`, text: schemaText(name) }))));
}

export function schemaType(name: string): Asn1Type {
  const type = findType(schema(), name);
  if (!type) throw new Error(`schemas/ has no type ${name}`);
  return type;
}

export function schemaValue(name: string): Asn1Value | undefined {
  return schema()[0]?.values.get(name)?.value;
}

/** Each table's component in `Tables`, with the type of its rows. */
export function schemaTables(): { readonly name: string; readonly row: Asn1Type }[] {
  const { fields } = schemaType('Tables') as StructureType;
  return fields.flatMap(({ name, type }) => (type.kind === 'sequenceOf' ? [{ name, row: type.element }] : []));
}

/** The type of the rows that a reference stands for; undefined for any other type. */
export function rowTypeOf({ name }: Asn1Type): Asn1Type | undefined {
  return name?.endsWith('Ref') ? schemaType(name.slice(0, -'Ref'.length)) : undefined;
}

export function isPart({ type }: Asn1Field): boolean {
  return !!type.name?.endsWith('Part');
}

/** The components of a SEQUENCE that are the model's properties, with its parts opened out. */
export function propertiesOf({ fields }: StructureType): Asn1Field[] {
  return fields.flatMap((field) => (isPart(field) ? propertiesOf(field.type as StructureType) : [field]));
}

/** Whether the model knows an alternative by its `kind`, rather than by what sort of value it is. */
export function isKind({ type }: Asn1Field): boolean {
  return type.kind === 'sequence' && type.name !== 'Operand';
}

export type Sort = 'null' | 'boolean' | 'number' | 'string' | 'array' | 'object';

export function sortOfType(type: Asn1Type): Sort {
  if (type.name === 'Text' || type.kind === 'enumerated') return 'string';
  if (type.name === 'Real' || type.name === 'Numeric' || type.kind === 'integer') return 'number';
  if (type.kind === 'null' || type.kind === 'boolean') return type.kind;
  return type.kind === 'sequenceOf' && !DICTIONARIES.has(type.name) ? 'array' : 'object';
}

export function sortOfData(data: unknown): string {
  if (data === null || Array.isArray(data)) return data ? 'array' : 'null';
  return typeof data === 'bigint' ? 'number' : typeof data;
}

export type Converter<From, To> = (from: From) => To;

/** Builds each type's conversion once, on first use, which lets types recur. */
export function byType<From, To>(
  build: (type: Asn1Type) => Converter<From, To>,
): (type: Asn1Type) => Converter<From, To> {
  const conversions = new Map<Asn1Type, Converter<From, To>>();
  return (type) => {
    let built: Converter<From, To> | undefined;
    const conversion = conversions.get(type) ?? ((from: From): To => (built ??= build(type))(from));
    conversions.set(type, conversion);
    return conversion;
  };
}
