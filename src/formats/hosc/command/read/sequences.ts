import { unlessUsual } from '../../../../adapt/facts.js';
import { NameTable } from '../../../../adapt/names.js';
import { compact, isScalarType, type Assignment, type Command, type CommandSequence } from '../../../../model/index.js';
import { locationOf, type Row } from '../../delivery/index.js';
import { annotate } from '../../facts.js';
import { distinctRows } from '../facts.js';
import { valueOfData } from './field-type.js';
import { fieldsOfCommand } from './layout.js';
import type { CmdSource } from './source.js';

type ReadCommands = ReadonlyMap<string | undefined, Command>;

function readChain(row: Row<'chain'>, commands: ReadCommands, source: CmdSource): CommandSequence[] {
  const { CHAIN_NAME: name } = row;
  const links = source.where('chainContents', 'CHAIN_NAME', name);
  const stray = links.find((link) => !commands.has(link.CMD_MNEMONIC));
  if (stray) {
    const cause = 'its command was not delivered, so the chain is carried but cannot be built';
    return source.about('chainContents', stray).warn('hosc-command-incomplete', cause) ?? [];
  }
  if (commands.has(name)) {
    source.about('chain', row).warn('hosc-chain-shadowed', 'a command has the same name, and is built in its place');
  }
  source.use([row, ...links]);
  const ordered = distinctRows('chainContents', links).sort((a, b) => a.CMD_POSITION - b.CMD_POSITION);
  const steps = ordered.map((link, at) =>
    compact({
      command: link.CMD_MNEMONIC ?? '',
      assignments: [],
      annotations: annotate({ position: unlessUsual((ordered[at - 1]?.CMD_POSITION ?? 0) + 1, link.CMD_POSITION) }),
      source: locationOf(link),
    }),
  );
  const facts = {
    owner: row.OWNER_ID,
    chainType: unlessUsual('P', row.CHAIN_TYPE),
    initialState: unlessUsual('E', row.INIT_STATE),
  };
  const annotations = annotate(facts);
  return [compact({ name, shortDescription: row.DESCRIPTION, steps, annotations, source: locationOf(row) })];
}

function readAssignments(
  rows: readonly Row<'commandDataSetField'>[],
  command: Command,
  source: CmdSource,
): Assignment[] {
  const commandRow = source.commands.get(command.name);
  const fields = new Map(
    commandRow && fieldsOfCommand(commandRow, source)?.map((field) => [field.FIELD_MNEMONIC, field]),
  );
  const byName = new Map(command.arguments.map((argument) => [argument.name, argument]));
  return rows.flatMap((row) => {
    const refuse = (cause: string): undefined =>
      source.about('commandDataSetField', row).error('hosc-field-unknown', cause);
    const [field, type] = [fields.get(row.FIELD_MNEMONIC), byName.get(row.FIELD_MNEMONIC)?.type];
    source.use([row]);
    if (field?.FIELD_TYPE !== 'M') return refuse('the command has no such modifiable field') ?? [];
    const value = type && isScalarType(type) ? valueOfData(row.DATA ?? '', field, type, refuse) : undefined;
    return value === undefined ? [] : { argument: row.FIELD_MNEMONIC, value };
  });
}

/** Each chain is a sequence, and so is each data set: one step with its values, named `COMMAND.SET`. */
export function readSequences(commands: ReadCommands, source: CmdSource): CommandSequence[] {
  const { chain = [], commandDataSet = [] } = source.delivery;
  const chains = distinctRows('chain', chain).flatMap((row) => readChain(row, commands, source));
  const taken = [...commands.values(), ...chains].map(({ name }) => name);
  const names = new NameTable({}, taken);
  const dataSets = commandDataSet.flatMap((row) => {
    const { CMD_MNEMONIC, DATA_SET_NAME } = row;
    const command = commands.get(CMD_MNEMONIC);
    if (!command?.container) return [];
    source.use([row]);
    const own = source.where('commandDataSetField', ['CMD_MNEMONIC', 'DATA_SET_NAME'], CMD_MNEMONIC, DATA_SET_NAME);
    const assignments = readAssignments(own, command, source);
    return compact({
      name: names.claim(`${CMD_MNEMONIC}.${DATA_SET_NAME}`),
      steps: [{ command: CMD_MNEMONIC, assignments }],
      annotations: annotate({ dataSet: DATA_SET_NAME }),
      source: locationOf(row),
    });
  });
  return [...chains, ...dataSets];
}
