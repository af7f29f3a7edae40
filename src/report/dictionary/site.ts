import type { IOptions } from 'sanitize-html';
import {
  flatCommand,
  flatMessage,
  layoutScope,
  messageContainers,
  type FlatCommand,
  type FlatField,
  type FlatMessage,
} from '../../layout/index.js';
import { addTo } from '../../model/groups.js';
import {
  XtcekitError,
  byQualifiedName,
  displayNames,
  mapOperands,
  qualifiedName,
  type Command,
  type CommandSequence,
  type Container,
  type Database,
  type Diagnostics,
  type Item,
  type Parameter,
} from '../../model/index.js';
import { groupByEach } from '../groups.js';
import type { Content } from '../html/markup.js';
import { addressesOf, type Address } from './file-names.js';
import { definedSubsystems, subsystemsOf, systemKey, type Subsystem } from './subsystems.js';

/** Each is also the name of a folder. */
export const KINDS = ['packets', 'parameters', 'commands', 'sequences', 'subsystems'] as const;

export type Kind = (typeof KINDS)[number];

/** An item that has a page. */
export interface Subject<T extends Item = Item> extends Address {
  readonly kind: Kind;
  readonly key: string;
  /** Qualified only where it would clash. */
  readonly title: string;
  readonly item: T;
}

export interface Use {
  readonly carrier: Subject;
  readonly field: FlatField;
}

export interface ListPage {
  readonly file: string;
  readonly title: string;
  readonly content: Content;
}

/** A database, indexed for the links between its pages. Each map of subjects is in order of title. */
export interface Site {
  readonly database: Database;
  readonly diagnostics: Diagnostics;
  readonly sanitise: (markup: string, options: IOptions) => string;
  /** The way from the page being written to the top of the site. */
  readonly root: '' | '../';
  readonly packets: ReadonlyMap<string, Subject<Container>>;
  readonly parameters: ReadonlyMap<string, Subject<Parameter>>;
  readonly commands: ReadonlyMap<string, Subject<Command>>;
  readonly sequences: ReadonlyMap<string, Subject<CommandSequence>>;
  readonly subsystems: ReadonlyMap<string, Subject<Subsystem>>;
  /** Absent for an item that cannot be laid out. */
  readonly layouts: ReadonlyMap<Container, FlatMessage>;
  readonly flatCommands: ReadonlyMap<Command, FlatCommand>;
  /** The containers that are whole messages, rather than parts of others. */
  readonly whole: ReadonlySet<Container>;
  /** These two are by the parameter's key. */
  readonly uses: ReadonlyMap<string, readonly Use[]>;
  readonly readers: ReadonlyMap<string, readonly Subject[]>;
  /** What builds on, includes or sends each packet and command. */
  readonly dependents: ReadonlyMap<Subject | undefined, readonly Subject[]>;
  /** By the subsystem's key. */
  readonly members: ReadonlyMap<string, readonly Subject[]>;
  /** The later pages of long tables, waiting to be written. */
  readonly overflow: ListPage[];
}

const ORDER = new Intl.Collator('en', { numeric: true });

function subjectsOf<T extends Item>(
  kind: Kind,
  items: readonly T[],
  keyOf: (item: T) => string = qualifiedName,
): Map<string, Subject<T>> {
  const titles = displayNames(items);
  const addresses = addressesOf(
    kind,
    items.map((item) => titles.get(qualifiedName(item)) ?? item.name),
  );
  const subjects = addresses.flatMap((address, at) => {
    const item = items[at];
    return item
      ? { ...address, kind, item, key: keyOf(item), title: titles.get(qualifiedName(item)) ?? item.name }
      : [];
  });
  return new Map(subjects.sort((a, b) => ORDER.compare(a.title, b.title)).map((subject) => [subject.key, subject]));
}

/** One layout that is circular or too large must not cost the reader every other page. */
function layOut<T extends Item, R>(items: readonly T[], diagnostics: Diagnostics, place: (item: T) => R): Map<T, R> {
  const placed = new Map<T, R>();
  for (const item of items) {
    try {
      placed.set(item, place(item));
    } catch (error) {
      if (!(error instanceof XtcekitError)) throw error;
      diagnostics.warning('dictionary-no-layout', `${item.name} is shown with no layout: ${error.message}`, error.at);
    }
  }
  return placed;
}

function usesOf(carriers: readonly (readonly [Subject, FlatMessage | undefined])[]): Map<string, Use[]> {
  const uses = new Map<string, Use[]>();
  for (const [carrier, message] of carriers) {
    for (const field of message?.fields ?? []) {
      if (field.entry.kind === 'parameter') addTo(uses, field.entry.parameter, { carrier, field });
    }
  }
  return uses;
}

function parametersReadBy({ item }: Subject): Set<string> {
  const names = new Set<string>();
  mapOperands(item, (operand) => {
    if (!operand.scope) names.add(operand.name);
    return operand;
  });
  return names;
}

function containersUsedBy(container: Container | undefined): string[] {
  const included = container?.entries.flatMap((entry) => (entry.kind === 'container' ? entry.container : [])) ?? [];
  return container?.base ? [container.base.container, ...included] : included;
}

export function indexSite(database: Database, diagnostics: Diagnostics, sanitise: Site['sanitise']): Site {
  const packets = subjectsOf('packets', database.containers);
  const parameters = subjectsOf('parameters', database.parameters);
  const commands = subjectsOf('commands', database.commands);
  const sequences = subjectsOf('sequences', database.sequences);
  const everything: Subject[] = [
    ...packets.values(),
    ...parameters.values(),
    ...commands.values(),
    ...sequences.values(),
  ];

  const groups = new Map(definedSubsystems(database).map((subsystem) => [subsystem.key, subsystem]));
  const members = groupByEach(everything, ({ item }) => {
    const own = subsystemsOf(item);
    for (const subsystem of own) if (!groups.has(subsystem.key)) groups.set(subsystem.key, subsystem);
    return new Set(own.map(({ key }) => key));
  });
  const subsystems = subjectsOf('subsystems', [...groups.values()], ({ key }) => key);
  for (const nested of subsystems.values()) {
    if (nested.item.system) addTo(members, systemKey(nested.item.system), nested);
  }

  const scope = layoutScope(database);
  const commandsByName = byQualifiedName(database.commands);
  const layouts = layOut(database.containers, diagnostics, (container) => flatMessage(container, scope));
  const flatCommands = layOut(database.commands, diagnostics, (command) => flatCommand(command, commandsByName, scope));
  const whole = new Set(messageContainers(database));
  const laidOut = [...packets.values()].map((packet) => [packet, layouts.get(packet.item)] as const);
  const sent = [...commands.values()].map((command) => [command, flatCommands.get(command.item)?.message] as const);
  // A part is named as a parameter's carrier only where no whole message is.
  const uses = new Map([
    ...usesOf(laidOut.filter(([{ item }]) => !whole.has(item))),
    ...usesOf([...laidOut.filter(([{ item }]) => whole.has(item)), ...sent]),
  ]);

  const dependents = new Map<Subject | undefined, Subject[]>();
  const note = (dependent: Subject, on: ReadonlyMap<string, Subject>, keys: readonly string[]): void => {
    for (const key of new Set(keys)) addTo(dependents, on.get(key), dependent);
  };
  for (const packet of packets.values()) note(packet, packets, containersUsedBy(packet.item));
  for (const command of commands.values()) {
    note(command, packets, containersUsedBy(command.item.container));
    if (command.item.base) note(command, commands, [command.item.base.command]);
  }
  for (const sequence of sequences.values())
    note(
      sequence,
      commands,
      sequence.item.steps.map((step) => step.command),
    );

  return {
    ...{ database, diagnostics, sanitise, packets, parameters, commands, sequences, subsystems },
    ...{ layouts, flatCommands, whole, uses, dependents, members },
    readers: groupByEach(everything, parametersReadBy),
    root: '../',
    overflow: [],
  };
}
