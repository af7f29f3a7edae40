import { flatCommands, flatMessages } from '../layout/index.js';
import { qualifiedName, type Database, type Item } from '../model/index.js';
import type { MappedItem, ProfileMap } from '../practices/map/file.js';

/** Whether a database is DEMs already, so that its ASN.1 module needs no lowering. */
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
