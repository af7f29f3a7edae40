import { commandChain, extentOf, flatCommand, layoutScope } from '../../../../layout/index.js';
import {
  byQualifiedName,
  compact,
  isScalarType,
  listParts,
  qualifiedName,
  type Command,
  type Container,
  type Database,
  type DataType,
  type Diagnostics,
  type Entry,
} from '../../../../model/index.js';
import { listInheritedLayouts } from '../command-bases.js';
import { modelName, nameSubject, type Declaration, type Mutable, type XtceReading } from '../scope.js';
import { BitFieldPacker } from './bit-fields.js';
import type { Departure, StatedType } from './departures.js';

const FOLLOWS_BASE: Departure = {
  effect: "starts a command with its base command's entries, whatever its container says",
};
const ENDS_AT_LAST_ENTRY: Departure = {
  effect: 'ends a command at its last entry, short of its stated size',
  isLoss: true,
};
const DECODES_ABSTRACT: Departure = { effect: 'decodes an abstract container', isQuiet: true };
const PACKS_LOW_FIRST = 'packs little-endian fields from the least significant bit';

/** A name is not enough, since a shared container may have that of a command's own. */
function isBuiltOn({ base }: Container, layout: Declaration, { declared }: XtceReading): boolean {
  if (base?.container !== modelName(layout)) return false;
  const namesake = declared.container.get(layout.path);
  return !namesake || namesake === layout || modelName(namesake) !== base.container;
}

/** Yamcs goes by `BaseMetaCommand` alone. */
export function meetCommandBase(command: Declaration, reading: XtceReading): void {
  const container = command.container?.item as Mutable<Container> | undefined;
  const [nearest] = listInheritedLayouts(command);
  if (!container || !nearest || isBuiltOn(container, nearest, reading)) return;
  if (!command.scope.departures?.meet(FOLLOWS_BASE, nameSubject(command), container.source)) return;
  container.base = { ...container.base, container: modelName(reading.containers?.share(nearest) ?? nearest) };
}

export function meetCommandSizes(declarations: readonly Declaration[], database: Database): void {
  const sized = declarations.filter(({ item }) => (item as Command | undefined)?.container?.sizeInBits !== undefined);
  if (sized.length === 0) return;
  const commands = byQualifiedName(database.commands);
  const scope = layoutScope(database);
  for (const declaration of sized) {
    const command = declaration.item as Command;
    const container = command.container as Mutable<Container>;
    const extent = extentOf(flatCommand(command, commands, scope).message?.fields ?? []);
    const { sizeInBits } = container;
    if (typeof sizeInBits === 'number' && extent !== undefined && Math.ceil(extent / 8) * 8 >= sizeInBits) continue;
    if (declaration.scope.departures?.meet(ENDS_AT_LAST_ENTRY, nameSubject(declaration), container.source))
      delete container.sizeInBits;
  }
}

/** Yamcs takes no notice of `abstract`. Where nothing builds on such a container, it is the only packet that there is. */
export function meetLoneAbstracts({ declared }: XtceReading, { containers }: Database): void {
  const parts = new Set(containers.flatMap(listParts));
  for (const declaration of declared.container.values()) {
    const { item, scope } = declaration;
    const container = item as Mutable<Container> | undefined;
    if (!container?.abstract || scope.commanding || parts.has(modelName(declaration))) continue;
    if (scope.departures?.meet(DECODES_ABSTRACT, nameSubject(declaration), container.source)) delete container.abstract;
  }
}

function createPacker(database: Database, stated: ReadonlyMap<DataType, StatedType>): BitFieldPacker {
  const { parameters, containers } = layoutScope(database);
  const commands = byQualifiedName(database.commands);
  const owners = new Map(database.commands.map((command) => [command.container, command]));
  const findType = (entry: Entry, container: Container): DataType | undefined => {
    if (entry.kind === 'parameter') return parameters.get(entry.parameter)?.type;
    const owner = owners.get(container);
    if (entry.kind !== 'argument' || !owner) return undefined;
    const all = commandChain(owner, commands).flatMap((link) => link.arguments);
    return all.findLast(({ name }) => name === entry.argument)?.type;
  };
  const isSent = (container: Container): boolean => owners.has(container) || container.role === 'command';
  return new BitFieldPacker({ containers, stated, findType, isSent });
}

function nameEntries(entries: readonly Entry[]): string {
  const names = entries.map((entry) => {
    if (entry.kind === 'parameter') return entry.parameter;
    return entry.kind === 'argument' ? entry.argument : 'a fixed value';
  });
  return [...new Set(names)].join(', ');
}

/** The runs now say where the bits of such a type lie, the most significant first. */
function dropOddByteOrders(stated: ReadonlyMap<DataType, StatedType>): void {
  for (const [type, { isLittleEndian }] of stated) {
    if (!isLittleEndian || !isScalarType(type) || typeof type.encoding?.sizeInBits !== 'number') continue;
    if (type.encoding.sizeInBits % 8 === 0) continue;
    Object.assign(type, { encoding: compact({ ...type.encoding, byteOrder: undefined }) });
  }
}

export function meetBitFields(reading: XtceReading, database: Database, diagnostics: Diagnostics): void {
  const { statedTypes, declared } = reading;
  if (![...statedTypes.values()].some(({ isLittleEndian }) => isLittleEndian)) return;
  const packer = createPacker(database, statedTypes);
  const declarations = [...declared.container.values()].filter(({ item, scope }) => item && scope.departures);
  const results = declarations.map((declaration) => ({ declaration, ...packer.pack(declaration.item as Container) }));
  for (const { declaration, entries, moved, unplaced } of results) {
    const { departures } = declaration.scope;
    const container = declaration.item as Mutable<Container>;
    const departure = { effect: `${PACKS_LOW_FIRST}, which moves ${nameEntries(moved)}` };
    if (moved.length > 0) departures?.meet(departure, nameSubject(declaration), moved[0]?.source);
    if (!departures?.follows) continue;
    container.entries = entries;
    if (unplaced.length === 0) continue;
    const cause = `the little-endian bit fields of ${nameEntries(unplaced)} have no fixed place in their bytes`;
    const message = `${qualifiedName(container)}: ${cause}, so they, and what follows, cannot be decoded or encoded`;
    diagnostics.warning('xtce-not-run', message, unplaced[0]?.source);
  }
  if (declarations.some(({ scope }) => scope.departures?.follows)) dropOddByteOrders(statedTypes);
}
