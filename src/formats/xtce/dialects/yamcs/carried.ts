import { ItemReport } from '../../../../adapt/item-report.js';
import {
  compact,
  groupBy,
  isRecord,
  qualifiedName,
  VERBATIM_KEYS,
  type Annotated,
  type Annotations,
  type Argument,
  type Command,
  type Database,
  type Diagnostics,
  type Item,
} from '../../../../model/index.js';
import { fromXml, toXml } from '../../carry.js';
import type { Node } from '../../node.js';
import { DIALECT_CODES } from '../dialect.js';
import { OPERATORS, reportLack, SCRIPT_LANGUAGES } from './capabilities.js';
import { isBuiltIn } from './conditions.js';
import { ReferenceTable } from './references.js';

// XML that is carried from an XTCE source goes into the file as it is, so it is searched for what Yamcs would refuse.

const CONSTRAINTS = 'xtce.TransmissionConstraintList';

/** Yamcs reads past these, whatever they hold. */
const UNREAD = new Set([
  'StreamSet',
  'MessageSet',
  'ServiceSet',
  'ContextSignificanceList',
  'Interlock',
  'ParameterToSetList',
  'TimeAssociation',
  'CustomAlarm',
]);
const REFUSED = new Set(['OnContainerUpdateTrigger', 'Constant', 'BaseContainer', 'BaseMetaCommand']);
/** Each member of these stands or falls by itself. */
const SETS = new Set(['AlgorithmSet', 'TransmissionConstraintList']);
/** Like a custom algorithm, these must have a text for Yamcs to run. */
const TRANSFORMS = new Set(['FromBinaryTransformAlgorithm', 'ToBinaryTransformAlgorithm']);

/** What the XML of one item may refer to. */
interface KnownNames {
  readonly parameters: ReferenceTable;
  readonly containers: ReferenceTable;
  readonly arguments?: readonly Argument[];
  readonly system?: string | undefined;
}

/** Makes an element's references lead to their items, and gives any that leads nowhere. */
function mendReferences({ attributes }: Node, known: KnownNames): string | undefined {
  const tables = {
    parameterRef: known.parameters,
    outputParameterRef: known.parameters,
    containerRef: known.containers,
  };
  for (const [name, table] of Object.entries(tables)) {
    const reference = attributes[name];
    if (reference === undefined || isBuiltIn(reference)) continue;
    attributes[name] = table.resolve(reference, known.system);
    if (attributes[name] === undefined) return reference;
  }
  const { argumentRef, parameterRef } = attributes;
  const argument = (argumentRef ?? /^\/yamcs\/cmd\/arg\/(.*)/.exec(parameterRef ?? '')?.[1])?.split(/[./[]/)[0];
  return known.arguments?.some(({ name }) => name === argument) ? undefined : argument;
}

function findRefusal(node: Node, known: KnownNames): string | undefined {
  const { name, attributes, text, children } = node;
  const { parameterRef, language, dataSource, basis, instance = '0' } = attributes;
  if (UNREAD.has(name)) return undefined;
  const missing = mendReferences(node, known);
  if (missing !== undefined) return `a reference to ${missing}, which it will not have`;
  if (REFUSED.has(name)) return name;
  if (name === 'AlgorithmText' && !SCRIPT_LANGUAGES.test(language ?? ''))
    return `an algorithm in ${language ?? 'no language'}`;
  if (name === 'Operator' && !OPERATORS.has(text)) return `the operator ${text}`;
  if (name === 'Comparison' && (instance !== '0' || !parameterRef)) return 'this comparison';
  if (dataSource === 'ground' || (basis && basis !== 'perSecond')) return `${name} with ${dataSource ?? basis}`;
  const isScript = name === 'CustomAlgorithm' || TRANSFORMS.has(name);
  if (isScript && !children.some((child) => child.name === 'AlgorithmText')) return 'an algorithm with no text';
  return children.map((child) => findRefusal(child, known)).find(Boolean);
}

function keepFirstAliases(set: Node, report: ItemReport): Node {
  const spaces = groupBy(set.children, ({ attributes }) => attributes.nameSpace);
  const children = [...spaces.values()].flatMap((aliases) => aliases.slice(0, 1));
  if (children.length === set.children.length) return set;
  report.note(DIALECT_CODES.note, 'Yamcs takes one alias in each name space, so it will have the first');
  return { ...set, children };
}

function keepLoadable(nodes: readonly Node[], known: KnownNames, report: ItemReport): Node[] {
  return nodes.flatMap((node) => {
    if (SETS.has(node.name)) {
      const children = keepLoadable(node.children, known, report);
      return children.length > 0 ? [{ ...node, children }] : [];
    }
    if (node.name === 'AliasSet') return [keepFirstAliases(node, report)];
    const refusal = findRefusal(node, known);
    if (!refusal) return [node];
    return (
      reportLack(report.part(`${node.name} ${node.attributes.name ?? ''}`.trim()), refusal, 'leave that out') ?? []
    );
  });
}

function fitAnnotation(key: string, text: string, known: KnownNames, report: ItemReport): string | undefined {
  if (!key.startsWith('xtce.')) return text;
  // A reference that led nowhere, or a unit of time that the reader has already applied.
  if (/@(\w+Ref|baseType|units)$/.test(key)) return undefined;
  if (!text.startsWith('<')) return text;
  const nodes = fromXml(text);
  const given = nodes.map(toXml).join('');
  const kept = keepLoadable(nodes, known, report).map(toXml).join('');
  return kept === given ? text : kept || undefined;
}

function fitAnnotations(annotations: Annotations, known: KnownNames, report: ItemReport): Annotations | undefined {
  const fitted = Object.entries(annotations).flatMap(([key, text]) => {
    const kept = fitAnnotation(key, text, known, report);
    return kept === undefined ? [] : [[key, kept] as const];
  });
  const isSame =
    fitted.length === Object.keys(annotations).length && fitted.every(([key, text]) => annotations[key] === text);
  if (isSame) return annotations;
  return fitted.length > 0 ? Object.fromEntries(fitted) : undefined;
}

/** Whatever carries nothing that Yamcs would refuse is returned as it is, not copied. */
function fitWithin<T>(data: T, known: KnownNames, report: ItemReport): T {
  if (Array.isArray(data)) {
    const fitted = data.map((element: unknown) => fitWithin(element, known, report));
    return fitted.some((element, at) => element !== data[at]) ? (fitted as T) : data;
  }
  if (!isRecord(data)) return data;
  let result = data;
  for (const [key, value] of Object.entries(data)) {
    if (typeof value !== 'object' || key === 'source' || (VERBATIM_KEYS.has(key) && key !== 'annotations')) continue;
    const fitted =
      key === 'annotations' ? fitAnnotations(value as Annotations, known, report) : fitWithin(value, known, report);
    if (fitted !== value) result = compact({ ...result, [key]: fitted });
  }
  return result;
}

/** A command's own annotations, with the transmission constraints of all its bases. */
export function joinConstraints(chain: readonly Command[]): Annotations | undefined {
  const own = chain.at(-1)?.annotations;
  const lists = chain.flatMap(({ annotations }) => fromXml(annotations?.[CONSTRAINTS] ?? ''));
  const [first] = lists;
  return first
    ? { ...own, [CONSTRAINTS]: toXml({ ...first, children: lists.flatMap(({ children }) => children) }) }
    : own;
}

/** Takes out the carried XML that would make Yamcs refuse the file. */
export function fitCarried(database: Database, diagnostics: Diagnostics): Database {
  const parameters = new ReferenceTable(database.name, database.parameters);
  const containers = new ReferenceTable(database.name, database.containers);
  const fit = <T extends Annotated & Item>(item: T, more?: Partial<KnownNames>): T => {
    const known = { parameters, containers, system: item.system, ...more };
    return fitWithin(item, known, ItemReport.about(item, diagnostics));
  };
  const commands = database.commands.map((command) => {
    const fitted = fit(command, { arguments: command.arguments });
    const verifiers = fitted.verifiers?.filter(({ condition }) => condition.kind !== 'opaque' || condition.annotations);
    return verifiers?.length === fitted.verifiers?.length
      ? fitted
      : compact({ ...fitted, verifiers: verifiers?.length ? verifiers : undefined });
  });
  const { name, source, annotations } = database;
  return compact({
    ...database,
    annotations: fit({ name, source, annotations }).annotations,
    systems: database.systems.map((system) => fit(system, { system: qualifiedName(system) })),
    parameters: database.parameters.map((parameter) => fit(parameter)),
    containers: database.containers.map((container) => fit(container)),
    commands,
  });
}
