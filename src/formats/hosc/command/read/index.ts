import type { Database, Diagnostics } from '../../../../model/index.js';
import type { HoscReadOptions } from '../../options.js';
import type { Delivery } from '../../delivery/index.js';
import { annotate, formatKeptRows } from '../../facts.js';
import { parseCrcPolynomial } from '../crc-polynomial.js';
import { COMMAND_TABLE_NAMES, distinctRows } from '../facts.js';
import { readCommand } from './command.js';
import { readSequences } from './sequences.js';
import { CmdSource } from './source.js';

export type CommandParts = Pick<Database, 'commands' | 'sequences' | 'annotations'>;

/** The commands of volume 2. Rows with no place in them, such as the destinations, become annotations by table. */
export function readCommands(
  delivery: Delivery,
  telemetry: Pick<Database, 'parameters'>,
  diagnostics: Diagnostics,
  { crcPolynomial }: HoscReadOptions = {},
): CommandParts {
  const polynomial = crcPolynomial === undefined ? undefined : parseCrcPolynomial(crcPolynomial);
  const source = new CmdSource(delivery, diagnostics, telemetry.parameters, polynomial);
  const commands = [...source.commands.values()].map((row) => readCommand(row, source));
  const sequences = readSequences(new Map(commands.map((command) => [command.name, command])), source);
  const tables = COMMAND_TABLE_NAMES.filter((table) => table !== 'command');
  const leftOver = tables.map((table) => [table, formatKeptRows(table, distinctRows(table, source.unused(table)))]);
  return { commands, sequences, annotations: annotate(Object.fromEntries(leftOver)) };
}
