import { NameTable } from '../../../adapt/names.js';
import {
  isScalarType,
  qualifiedName,
  toModelJson,
  withoutSources,
  type Command,
  type CommandSequence,
  type Container,
  type Database,
  type DataType,
  type Described,
  type DocumentHeader,
  type Item,
  type Parameter,
  type SourceLocation,
} from '../../../model/index.js';
import { HEADER_CONTAINER } from '../dem-header.js';
import type { XtceVersion } from '../options.js';
import type { DeclaredKind } from '../read/scope.js';
import type { Standard } from './stand-in-items.js';

/** An item or a type, which may have no name. */
export type Plannable = Described & { readonly name?: string };

/** An item, with the name and place that it has in the document. */
export interface Planned<T extends Plannable = Item> {
  readonly kind: DeclaredKind;
  readonly item: T;
  readonly name: string;
  readonly home: PlannedSystem;
  /** For a type with no place of its own in the source: its first user's. */
  readonly source?: SourceLocation;
  /** For a type: the items that share it, so that a warning can name them. */
  readonly users?: string[];
}

export type TypeSet = 'telemetryTypes' | 'commandTypes' | 'argumentTypes';

export interface PlannedSystem extends Record<TypeSet, Planned<DataType>[]> {
  readonly item: Item & { readonly header?: DocumentHeader };
  readonly name: string;
  readonly path: string;
  readonly qualifiedName: string;
  /** Set when items name a system that the database does not list. */
  readonly implied?: true;
  readonly systems: PlannedSystem[];
  readonly parameters: Planned<Parameter>[];
  readonly containers: Planned<Container>[];
  readonly commands: Planned<Command>[];
  readonly sequences: Planned<CommandSequence>[];
  readonly namers: Readonly<Record<'system' | 'type' | 'parameter' | 'container' | 'command', NameTable>>;
}

export interface Plan {
  readonly standard: Standard;
  readonly root: PlannedSystem;
  /** By qualified name in the model. */
  readonly named: {
    readonly parameter: Map<string, Planned<Parameter>>;
    readonly container: Map<string, Planned<Container>>;
    readonly command: Map<string, Planned>;
  };
  /** Each command's own container. */
  readonly layouts: Map<Command, Planned<Container>>;
  readonly types: Readonly<Record<'parameter' | 'argument', Map<DataType, Planned<DataType>>>>;
  /** For arguments and members, whose names must agree wherever they are inherited or read. */
  readonly localNames: NameTable;
}

/** Each version of XTCE forbids its own characters. */
export function legaliseName(wanted: string, version: XtceVersion = '1.2'): string {
  const illegal = version === '1.1' ? /[^\w-]/gu : /[./:[\]\s\p{C}]/gu;
  return wanted.replace(illegal, '_') || '_';
}

/** One namespace of a document. */
function createNames(version: XtceVersion): NameTable {
  return new NameTable({ legalise: (wanted) => legaliseName(wanted, version) });
}

function newSystem(
  item: PlannedSystem['item'],
  parent: PlannedSystem | undefined,
  version: XtceVersion,
): PlannedSystem {
  const name = (parent?.namers.system ?? createNames(version)).claim(item.name);
  const namer = (): NameTable => createNames(version);
  const namers = { system: namer(), type: namer(), parameter: namer(), container: namer(), command: namer() };
  // A container of this name would make an XTCE 1.1 document read as the Required Practices.
  namers.container.claim(HEADER_CONTAINER);
  const lists = { systems: [], parameters: [], containers: [], commands: [], sequences: [] };
  const types = { telemetryTypes: [], commandTypes: [], argumentTypes: [] };
  const path = `${parent?.path ?? ''}/${name}`;
  return { item, name, path, qualifiedName: parent ? qualifiedName(item) : '', namers, ...lists, ...types };
}

/** A reference that led nowhere in the source is written back as it was, so its stand-in type is not. */
function isDangling({ annotations = {} }: Described): boolean {
  return ['parameterTypeRef', 'argumentTypeRef', 'typeRef', 'arrayTypeRef'].some(
    (name) => `xtce.@${name}` in annotations,
  );
}

function planTypes(plan: Plan, spare: readonly DataType[], systems: ReadonlyMap<string, PlannedSystem>): void {
  const byContent = new Map<string, Planned<DataType>>();
  const add = (
    type: DataType,
    set: TypeSet,
    user: Pick<Item, 'name' | 'source'> & { readonly title?: string },
    near: PlannedSystem,
    madeUp = false,
  ): void => {
    const kind = set === 'argumentTypes' ? 'argument' : 'parameter';
    const known = plan.types[kind].get(type);
    const titles = user.title === undefined ? [] : [user.title];
    if (known) return void known.users?.push(...titles);
    const home = systems.get(type.system ?? '\0') ?? (type.name === undefined ? near : plan.root);
    const shareable = type.name === undefined && isScalarType(type) && !madeUp;
    const content = shareable ? `${kind}${home.path}${toModelJson(withoutSources(type))}` : '';
    const twin = byContent.get(content);
    twin?.users?.push(...titles);
    if (twin) return void plan.types[kind].set(type, twin);
    if (type.kind === 'array' && !isDangling(type))
      add(type.element, set, { ...user, name: `${user.name}_Element` }, home);
    for (const member of type.kind === 'aggregate' ? type.members : []) {
      if (!isDangling(member)) add(member.type, set, { ...user, name: `${user.name}_${member.name}` }, home);
    }
    const name = home.namers.type.claim(type.name ?? `${user.name}_Type`);
    const planned = { kind: `${kind} type` as const, item: type, name, home, source: user.source, users: titles };
    plan.types[kind].set(type, planned);
    if (content) byContent.set(content, planned);
    home[set].push(planned);
  };
  for (const system of new Set([plan.root, ...systems.values()])) {
    for (const { item } of system.parameters) {
      const set = item.role ? 'commandTypes' : 'telemetryTypes';
      if (!isDangling(item))
        add(
          item.type,
          set,
          { name: item.name, source: item.source, title: item.name },
          system,
          plan.standard.synthetic.has(item),
        );
    }
    for (const { item } of system.commands) {
      for (const argument of item.arguments) {
        const user = { name: argument.name, source: argument.source, title: `${item.name} argument ${argument.name}` };
        if (!isDangling(argument)) add(argument.type, 'argumentTypes', user, system);
      }
    }
  }
  for (const type of spare) {
    const sends =
      isScalarType(type) && ((type.calibrator && !type.calibrator.toEng) || (type.validRanges?.length ?? 0) > 1);
    if (!plan.types.argument.has(type))
      add(type, sends ? 'argumentTypes' : 'telemetryTypes', { name: 'Spare' }, plan.root);
  }
}

export function planDocument(database: Database, standard: Standard, version: XtceVersion): Plan {
  const { name, shortDescription, longDescription, annotations, source, header, framing } = database;
  const top = { name, shortDescription, longDescription, annotations, source, header, framing };
  const root = newSystem(top, undefined, version);
  const systems = new Map<string, PlannedSystem>();
  const homeOf = ({ system }: Item): PlannedSystem => {
    let home = system ? systems.get(system) : root;
    if (home) return home;
    home = { ...newSystem({ name: system ?? '' }, root, version), implied: true };
    root.systems.push(home);
    systems.set(home.qualifiedName, home);
    return home;
  };
  for (const item of database.systems) {
    const parent = homeOf(item);
    const system = newSystem(item, parent, version);
    parent.systems.push(system);
    systems.set(system.qualifiedName, system);
  }

  const plan: Plan = {
    standard,
    root,
    named: { parameter: new Map(), container: new Map(), command: new Map() },
    layouts: new Map(),
    types: { parameter: new Map(), argument: new Map() },
    localNames: createNames(version),
  };
  const place = <T extends Item>(
    kind: 'parameter' | 'container' | 'command',
    item: T,
    home = homeOf(item),
  ): Planned<T> => {
    const planned = { kind, item, name: home.namers[kind].claim(item.name), home };
    const named = plan.named[kind] as Map<string, Planned>;
    if (!named.has(qualifiedName(item))) named.set(qualifiedName(item), planned);
    return planned;
  };
  const { parameters, containers, commands } = standard;
  for (const item of parameters) homeOf(item).namers.parameter.reserve(item.name);
  for (const item of containers) homeOf(item).namers.container.reserve(item.name);
  for (const item of commands) homeOf(item).namers.command.reserve(item.name);
  for (const item of parameters) homeOf(item).parameters.push(place('parameter', item));
  for (const item of containers) homeOf(item).containers.push(place('container', item));
  for (const item of commands) {
    homeOf(item).commands.push(place('command', item));
    if (item.container) plan.layouts.set(item, place('container', item.container, homeOf(item)));
  }
  for (const item of database.sequences) homeOf(item).sequences.push({ ...place('command', item), kind: 'sequence' });
  planTypes(plan, database.spareTypes ?? [], systems);
  return plan;
}
