import {
  compact,
  isScalarType,
  qualifiedName,
  sameData,
  type Annotated,
  type Annotations,
  type Command,
  type Container,
  type Database,
  type DataType,
  type Operand,
  type ScalarType,
} from '../../model/index.js';
import { fromXml, remainder } from './carry.js';
import { element, text, type Node } from './node.js';
import { readErrorChecks, type FieldFinder } from './read/error-checks.js';
import { readSizeRange } from './read/size-ranges.js';

// Release 0.1.0 carried checks and size ranges as annotations, and its stored files still hold them so.

const CHECKS_KEY = /^(xtce\.(?:\w+\/)+)ErrorDetectCorrect$/;
const SIZE_RANGE_KEY = 'xtce.SizeRangeInCharacters';
const ANCILLARY_KEY = 'xtce.AncillaryDataSet';

function withAnnotations<T extends Annotated>(item: T, annotations: Annotations): T {
  return compact({ ...item, annotations: Object.keys(annotations).length > 0 ? annotations : undefined });
}

function adoptChecks<T extends ScalarType | Container>(item: T, findField: FieldFinder): T {
  const key = Object.keys(item.annotations ?? {}).find((one) => CHECKS_KEY.test(one));
  if (key === undefined) return item;
  const { [key]: xml = '', ...annotations }: Record<string, string> = item.annotations ?? {};
  const holder = element('', {}, fromXml(xml));
  const checks = readErrorChecks(holder, findField);
  if (!checks) return item;
  for (const [path, value] of Object.entries(remainder(holder) ?? {})) {
    annotations[key.replace(CHECKS_KEY, '$1') + path.slice('xtce.'.length)] = value;
  }
  return withAnnotations({ ...item, checks }, annotations);
}

/**
 * Whether a source fact gives the whole of checks that an older version of XTCE holds only in part. Its digest is of an
 * annotation that is no longer read, so an edit is told by the checks themselves.
 */
export function completesChecks(item: object, set: Readonly<Record<string, unknown>>): boolean {
  const { checks: standard } = item as Pick<Container, 'checks'>;
  const xml = Object.entries(set).find(([key]) => CHECKS_KEY.test(key))?.[1];
  if (!standard || typeof xml !== 'string') return false;
  const whole = readErrorChecks(element('', {}, fromXml(xml)), () => undefined) ?? [];
  return standard.every((part) => whole.some((check) => sameData({ ...check, ...part }, check)));
}

function adoptSizeRange(type: ScalarType): ScalarType {
  if (type.kind !== 'string' && type.kind !== 'binary') return type;
  const { [SIZE_RANGE_KEY]: own = '', ...annotations } = type.annotations ?? {};
  const xml = type.kind === 'string' ? own : annotations[ANCILLARY_KEY];
  const sizeRange = xml ? readSizeRange(element('', {}, fromXml(xml)), type.kind) : undefined;
  if (!sizeRange || (type.sizeRange && !own)) return type;
  return withAnnotations({ ...type, sizeRange: sizeRange }, annotations);
}

/** Follows a reference as far as the names of the model allow. One that leads nowhere stays carried. */
function createFieldFinder(database: Database, system: string | undefined, command?: Command): FieldFinder {
  return (node: Node): Operand | undefined => {
    const [reference = '', ...members] = (node.attributes.parameterRef ?? '').split('/').at(-1)?.split('.') ?? [];
    const named = database.parameters.filter(({ name }) => name === reference);
    const parameter = named.length === 1 ? named[0] : named.find((one) => one.system === system);
    if (!parameter && !command?.arguments.some(({ name }) => name === reference)) return undefined;
    text(node, 'parameterRef');
    const name = parameter ? qualifiedName(parameter) : reference;
    const path = members.length > 0 ? members : undefined;
    return compact<Operand>({ name, scope: parameter ? undefined : 'argument', path, on: 'eng' });
  };
}

/** The same database, with its carried checks and size ranges in the model's own fields. Types that were shared stay so. */
export function adoptEarlierChecks(database: Database): Database {
  const adopted = new Map<DataType, DataType>();
  const convertType = (type: DataType): DataType => {
    if (isScalarType(type)) return adoptSizeRange(adoptChecks(type, createFieldFinder(database, type.system)));
    if (type.kind === 'array') return { ...type, element: adoptType(type.element) };
    return { ...type, members: type.members.map(adoptTyped) };
  };
  const adoptType = (type: DataType): DataType => {
    const result = adopted.get(type) ?? convertType(type);
    adopted.set(type, result);
    return result;
  };
  const adoptTyped = <T extends { readonly type: DataType }>(item: T): T => ({ ...item, type: adoptType(item.type) });
  const adoptCommand = (command: Command): Command => {
    const findField = createFieldFinder(database, command.system, command);
    const container = command.container && adoptChecks(command.container, findField);
    return compact({ ...command, arguments: command.arguments.map(adoptTyped), container });
  };
  return compact({
    ...database,
    parameters: database.parameters.map(adoptTyped),
    containers: database.containers.map((one) => adoptChecks(one, createFieldFinder(database, one.system))),
    commands: database.commands.map(adoptCommand),
    spareTypes: database.spareTypes?.map(adoptType),
  });
}
