import type { IOptions } from 'sanitize-html';
import { resultOrFault } from '../../codec/faults.js';
import type { DictionaryFacts } from '../../formats/format.js';
import {
  flatCommand,
  flatMessage,
  layoutScope,
  messageContainers,
  type FlatCommand,
  type FlatField,
  type FlatMessage,
} from '../../layout/index.js';
import {
  addTo,
  byQualifiedName,
  displayNames,
  groupByEach,
  listParts,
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
import type { Html } from '../html/markup.js';
import { addressesOf, type Address } from './file-names.js';
import { findSubsystems, listSubsystems, type Subsystem } from './subsystems.js';

/** Each is also the name of a folder. */
export const KINDS = ['packets', 'parameters', 'commands', 'sequences', 'subsystems'] as const;

export type PageKind = (typeof KINDS)[number];

interface ItemOfKind {
  readonly packets: Container;
  readonly parameters: Parameter;
  readonly commands: Command;
  readonly sequences: CommandSequence;
  readonly subsystems: Subsystem;
}

interface SubjectOfKind<K extends PageKind> extends Address {
  readonly kind: K;
  readonly key: string;
  /** Qualified only where it would clash. */
  readonly title: string;
  readonly item: ItemOfKind[K];
}

/** An item that has a page. Its `kind` says what the item is. */
export type PageSubject<K extends PageKind = PageKind> = { [Each in K]: SubjectOfKind<Each> }[K];

/** The subjects of each kind by key, in order of title. */
export type PageSubjects = { readonly [K in PageKind]: ReadonlyMap<string, PageSubject<K>> };

export interface ParameterUse {
  readonly carrier: PageSubject;
  readonly field: FlatField;
}

export interface ListPage {
  readonly file: string;
  readonly title: string;
  readonly content: Html;
}

/** A database, indexed for the links between its pages. */
export interface Website extends PageSubjects {
  readonly database: Database;
  readonly diagnostics: Diagnostics;
  readonly sanitise: (markup: string, options: IOptions) => string;
  readonly formats: readonly DictionaryFacts[];
  /** The way from the page being written to the top of the site. */
  readonly root: '' | '../';
  /** The folder from which the relative links in that page's descriptions start. */
  readonly folder: PageKind;
  /** Absent for an item that cannot be laid out. */
  readonly layouts: ReadonlyMap<Container, FlatMessage>;
  readonly flatCommands: ReadonlyMap<Command, FlatCommand>;
  /** The containers that are whole messages, rather than parts of others. */
  readonly whole: ReadonlySet<Container>;
  /** These two are by the parameter's key. */
  readonly uses: ReadonlyMap<string, readonly ParameterUse[]>;
  readonly readers: ReadonlyMap<string, readonly PageSubject[]>;
  /** What builds on, includes or sends each packet and command. */
  readonly dependents: ReadonlyMap<PageSubject | undefined, readonly PageSubject[]>;
  /** By the subsystem's key. */
  readonly members: ReadonlyMap<string, readonly PageSubject[]>;
  /** The later pages of long tables, waiting to be written. */
  readonly overflow: ListPage[];
}

const ORDER = new Intl.Collator('en', { numeric: true });

function subjectsOf<K extends PageKind>(kind: K, items: readonly ItemOfKind[K][]): Map<string, PageSubject<K>> {
  const names = displayNames(items);
  const titles = items.map((item) => names.get(qualifiedName(item)) ?? item.name);
  const subjects = addressesOf(kind, titles).map((address, at): PageSubject<K> => {
    const item = items[at] as ItemOfKind[K];
    const key = 'key' in item ? item.key : qualifiedName(item);
    return { ...address, kind, item, key, title: titles[at] as string };
  });
  return new Map(subjects.sort((a, b) => ORDER.compare(a.title, b.title)).map((subject) => [subject.key, subject]));
}

/** One layout that is circular or too large must not cost the reader every other page. */
function layOut<T extends Item, R>(items: readonly T[], diagnostics: Diagnostics, place: (item: T) => R): Map<T, R> {
  const placed = new Map<T, R>();
  for (const item of items) {
    const fault = resultOrFault(() => void placed.set(item, place(item)));
    if (fault)
      diagnostics.warning('dictionary-no-layout', `${item.name} is shown with no layout: ${fault.message}`, fault.at);
  }
  return placed;
}

function usesOf(carriers: readonly (readonly [PageSubject, FlatMessage | undefined])[]): Map<string, ParameterUse[]> {
  const uses = new Map<string, ParameterUse[]>();
  for (const [carrier, message] of carriers) {
    for (const field of message?.fields ?? []) {
      if (field.entry.kind === 'parameter') addTo(uses, field.entry.parameter, { carrier, field });
    }
  }
  return uses;
}

function parametersReadBy({ item }: PageSubject): Set<string> {
  const names = new Set<string>();
  mapOperands(item, (operand) => {
    if (!operand.scope) names.add(operand.name);
    return operand;
  });
  return names;
}

/** Indexes a database for its pages. */
export function indexSite(given: Pick<Website, 'database' | 'diagnostics' | 'sanitise' | 'formats'>): Website {
  const { database, diagnostics, formats } = given;
  const packets = subjectsOf('packets', database.containers);
  const parameters = subjectsOf('parameters', database.parameters);
  const commands = subjectsOf('commands', database.commands);
  const sequences = subjectsOf('sequences', database.sequences);
  const everything = [packets, parameters, commands, sequences].flatMap((kind): PageSubject[] => [...kind.values()]);

  const groups = new Map(listSubsystems(database, formats).map((subsystem) => [subsystem.key, subsystem]));
  const members = groupByEach(everything, ({ item }) => {
    const own = findSubsystems(item, formats);
    for (const subsystem of own) if (!groups.has(subsystem.key)) groups.set(subsystem.key, subsystem);
    return own.map(({ key }) => key);
  });
  const subsystems = subjectsOf('subsystems', [...groups.values()]);
  for (const nested of subsystems.values()) {
    for (const { key } of findSubsystems(nested.item, [])) addTo(members, key, nested);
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

  const dependents = new Map<PageSubject | undefined, PageSubject[]>();
  const note = (dependent: PageSubject, on: ReadonlyMap<string, PageSubject>, keys: readonly string[]): void => {
    for (const key of new Set(keys)) addTo(dependents, on.get(key), dependent);
  };
  for (const packet of packets.values()) note(packet, packets, listParts(packet.item));
  for (const command of commands.values()) {
    if (command.item.container) note(command, packets, listParts(command.item.container));
    if (command.item.base) note(command, commands, [command.item.base.command]);
  }
  for (const sequence of sequences.values()) {
    const sends = sequence.item.steps.map((step) => step.command);
    note(sequence, commands, sends);
  }

  return {
    ...given,
    ...{ packets, parameters, commands, sequences, subsystems },
    ...{ layouts, flatCommands, whole, uses, dependents, members },
    readers: groupByEach(everything, parametersReadBy),
    root: '../',
    folder: 'subsystems',
    overflow: [],
  };
}
