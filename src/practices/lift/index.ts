import { ItemReport } from '../../adapt/item-report.js';
import {
  compact,
  isScalarType,
  leafName,
  leafNameOf,
  leavesOf,
  mapOperands,
  qualifiedName,
  UsageError,
  type Command,
  type Database,
  type Diagnostics,
  type Item,
  type Operand,
  type Parameter,
  type SourceLocation,
} from '../../model/index.js';
import { canonical } from '../../compare/meaning.js';
import { MAP_FACTS } from '../capabilities.js';
import { DATABASE_FACETS, restoreItem } from '../map/facets.js';
import type { MappedSource, ProfileMap } from '../map/file.js';
import { isWholeType } from '../map/shape.js';
import { liftCommands, liftSequences } from './commands.js';
import { liftParameters } from './parameters.js';
import { liftContainers } from './telemetry.js';
import { withDemTriggers } from './triggers.js';

export interface LiftedDatabase {
  /** The source's names, layout and meaning, with the edits that were made in the XTCE. */
  readonly database: Database;
  /** The same names and meaning, laid out as the XTCE's DEMs. */
  readonly dems: Database;
}

const placeOf = ({ file }: ProfileMap): SourceLocation | undefined => (file === undefined ? undefined : { file });

function damaged(map: ProfileMap): UsageError {
  const message = 'its "source" part is damaged or was edited; converting the source again rewrites it';
  return new UsageError(MAP_FACTS.damaged.code, message, placeOf(map));
}

/** The map leaves out what the XTCE gives, so only their union shows whether a part is missing. */
function isWhole({ name, parameters, commands, sequences, spareTypes = [] }: Database): boolean {
  const values = [...parameters, ...commands.flatMap((command) => command.arguments)];
  const types = [...values.map(({ type }) => type), ...spareTypes];
  return name !== undefined && types.every(isWholeType) && sequences.every(({ steps }) => steps);
}

function sourceOf(map: ProfileMap, current: Database): MappedSource {
  const { source } = map;
  if (!source) throw damaged(map);
  const ids = new Set([...source.parameters, ...source.containers, ...source.commands].map(({ id }) => id));
  const items = [...current.parameters, ...current.containers, ...current.commands];
  if (items.length > 0 && !items.some(({ name }) => ids.has(name))) {
    const message = 'belongs to another database: it names nothing that the XTCE has';
    throw new UsageError('map-mismatch', message, placeOf(map));
  }
  return source;
}

/** Whatever the map restores must not rest on something that was removed from the XTCE. */
function checkRemovals(database: Database, removed: ReadonlySet<string>, diagnostics: Diagnostics): void {
  const report = (item: Item, name: string): void => {
    const message = `${qualifiedName(item)}: it needs ${name}, which the XTCE no longer has`;
    diagnostics.error('map-conflict', message, item.source);
  };
  for (const item of [...database.parameters, ...database.containers, ...database.commands]) {
    mapOperands(item, (operand) => {
      if (!operand.scope && removed.has(leafNameOf(operand))) report(item, operand.name);
      return operand;
    });
  }
  for (const container of database.containers) {
    for (const entry of container.entries)
      if (entry.kind === 'parameter' && removed.has(entry.parameter)) report(container, entry.parameter);
  }
}

/** A verifier from the XTCE names a member of an aggregate as a parameter of its own. */
function withMemberPaths(commands: readonly Command[], parameters: readonly Parameter[]): readonly Command[] {
  const members = new Map<string, Pick<Operand, 'name' | 'path'>>();
  for (const parameter of parameters.filter(({ type }) => !isScalarType(type))) {
    const name = qualifiedName(parameter);
    for (const { path } of leavesOf(parameter.type))
      if (path.length > 0) members.set(leafName(name, path), { name, path });
  }
  if (members.size === 0) return commands;
  return mapOperands(commands, (operand) => ({ ...operand, ...members.get(operand.name) }));
}

/** The next lowering, and `transcode`, take their topics from the map. */
function checkTopics(current: Database, { topics }: ProfileMap, source: MappedSource, diagnostics: Diagnostics): void {
  const known = new Set(Object.values(topics).map(canonical));
  const parts = source.containers.flatMap(({ parts = [] }) => parts);
  const mapped = new Set([...parts, ...source.commands].map(({ id }) => id));
  const dems = [
    ...current.containers,
    ...current.commands.map((command) => ({ ...command, topic: command.container?.topic })),
  ];
  for (const { name, topic, source: at } of dems) {
    if (!mapped.has(name) || known.has(canonical(topic))) continue;
    const message = `${name}: its topic in the XTCE is not the map's, which converting again and transcode will use`;
    diagnostics.warning('map-edit-unused', message, at);
  }
}

/** Undoes lowering. The XTCE gives all that it can hold, and the map the rest, so an edit to the XTCE comes through. */
export function lift(current: Database, map: ProfileMap, diagnostics: Diagnostics): LiftedDatabase {
  const source = sourceOf(map, current);
  const parameters = liftParameters(current.parameters, source, diagnostics);
  const containers = liftContainers(current, source.containers, parameters, diagnostics);
  const commands = liftCommands(current.commands, source.commands, parameters.sourceNames, diagnostics);
  const sequences = liftSequences(current.sequences, source.sequences, commands, diagnostics);
  const report = ItemReport.named(current.name, current.source, diagnostics);
  const root = restoreItem<Database>(source.database, current, DATABASE_FACETS, report);
  const systems = [...root.systems, ...current.systems];
  const database = {
    ...root,
    systems,
    parameters: parameters.parameters,
    containers: containers.containers,
    commands: withMemberPaths(commands.commands, parameters.parameters),
    sequences: sequences.sequences,
  };
  if (!diagnostics.hasErrors && !isWhole(database)) throw damaged(map);
  if (parameters.removed.size > 0) checkRemovals(database, parameters.removed, diagnostics);
  checkTopics(current, map, source, diagnostics);
  const dems = {
    ...root,
    systems,
    framing: current.framing,
    parameters: withDemTriggers(parameters.inDems, containers.containers, containers.inDems),
    containers: containers.inDems,
    commands: commands.inDems,
    sequences: sequences.inDems,
  };
  if (source.composites.length === 0) return { database, dems };
  const toLeaf = (operand: Operand): Operand => compact({ ...operand, name: leafNameOf(operand), path: undefined });
  return { database, dems: mapOperands(dems, toLeaf) };
}
