import { isDeepStrictEqual } from 'node:util';
import type { InputFile } from '../io/files.js';
import { flatCommands, flatMessages } from '../layout/index.js';
import { qualifiedName, XtcekitError, type Database, type Diagnostics, type Item } from '../model/index.js';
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
