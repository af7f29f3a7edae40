import { isDeepStrictEqual } from 'node:util';
import type { InputFile } from '../io/files.js';
import { flatCommands, flatMessages } from '../layout/index.js';
import { qualifiedName, UsageError, XtcekitError, type Database, type Diagnostics, type Item } from '../model/index.js';
import type { MappedItem, ProfileMap } from '../practices/map/file.js';

/** Whether a database is DEMs already, so that describing them needs no lowering. */
export function isDems(database: Database): boolean {
  const { framing, containers, commands } = database;
  if (framing) return framing.kind === 'dem' || framing.kind === 'per';
  if (![...containers, ...commands.map(({ container }) => container)].some((one) => one?.topic)) return false;
  const messages = [...flatMessages(database), ...flatCommands(database).flatMap(({ message }) => message ?? [])];
  return messages.every(({ topic }) => topic);
}

/** The source's name of each item that has another in the XTCE. */
export function sourceNamesOf({ source }: ProfileMap): Map<string, string> {
  if (!source) return new Map();
  const { parameters, containers, commands } = source;
  const items: MappedItem[] = [
    ...parameters,
    ...containers.flatMap(({ rest, parts = [] }) => parts.map(({ id }) => ({ id, rest }))),
    ...commands.flatMap((command) => [command, ...(command.arguments ?? [])]),
  ];
  const pairs = items.map(({ id = '', rest }) => [id, qualifiedName(rest as unknown as Item)] as const);
  return new Map(pairs.filter(([id, name]) => id && id !== name));
}

function usesMappedNames({ parameters, containers, commands }: Database, map: ProfileMap): boolean {
  const names = new Set([...parameters, ...containers, ...commands].map(qualifiedName));
  // Spares the usual conversion the cost of checking the map's source.
  if (!Object.values(map.identifiers).some((id) => names.has(id))) return false;
  const renamed = [...sourceNamesOf(map)];
  // A new revision of the source may have adopted a few of its identifiers.
  return renamed.filter(([id]) => names.has(id)).length > renamed.filter(([, name]) => names.has(name)).length;
}

function usesMappedTopics({ framing, containers, commands }: Database, map: ProfileMap): boolean {
  const mapped = new Set(Object.values(map.topics).map(({ contentMapId }) => contentMapId));
  const all = [...containers, ...commands.map(({ container }) => container)];
  if (!all.some((one) => one?.topic && mapped.has(one.topic.contentMapId))) return false;
  // A source that is DEMs itself has these topics too.
  return map.source !== undefined && !isDeepStrictEqual(map.source.database.rest.framing, framing);
}

/** Refuses to let something that was made from a map's DEMs, such as their module, take the place of their source. */
export function checkSourceKept(database: Database, map: ProfileMap): void {
  if (!usesMappedNames(database, map) && !usesMappedTopics(database, map)) return;
  const message =
    'holds the source of the DEMs that the input describes, and would lose it. Convert that source, or its XTCE with --map, or name a new map file';
  throw new UsageError('map-source-lost', message, { file: map.file ?? 'the map' });
}

/** Lowering profile XTCE again must go through its source, or the new map would forget what the old one held. */
export async function restoreSource(database: Database, file: InputFile, diagnostics: Diagnostics): Promise<Database> {
  const { lift, parseMap } = await import('../practices/index.js');
  // Its text is judged when it is reused.
  const map = parseMap(file);
  try {
    return lift(database, map, diagnostics).database;
  } catch (error) {
    // DEMs that the map knows only by their names in its source are that source, being converted once more.
    const isMismatch = error instanceof XtcekitError && error.code === 'map-mismatch';
    if (isMismatch && isDeepStrictEqual(map.source?.database.rest.framing, database.framing)) return database;
    throw error;
  }
}
