import { unlessUsual } from '../../../../adapt/facts.js';
import { NameTable } from '../../../../adapt/names.js';
import { groupBy } from '../../../../model/groups.js';
import { compact, isScalarType, type Assignment, type Command, type CommandSequence } from '../../../../model/index.js';
import { locationOf, type Row } from '../../delivery/index.js';
import { annotate } from '../../facts.js';
import { valueOfData } from './field-type.js';
import { fieldsOfCommand } from './layout.js';
import { pairOf, report, type Source } from './source.js';

type Commands = ReadonlyMap<string | undefined, Command>;

function readChain(
  row: Row<'chain'>,
  links: readonly Row<'chainContents'>[],
  commands: Commands,
  source: Source,
): CommandSequence[] {
  const { CHAIN_NAME: name } = row;
  const stray = links.find((link) => !commands.has(link.CMD_MNEMONIC));
  if (stray) {
    const cause = 'its command was not delivered, so the chain is carried but cannot be built';
    return report(source, 'warning', 'hosc-command-incomplete', ['chainContents', stray], cause) ?? [];
  }
  if (commands.has(name)) {
    report(
      source,
      'warning',
      'hosc-chain-shadowed',
      ['chain', row],
      'a command has the same name, and is built in its place',
    );
  }
  for (const held of [row, ...links]) source.held.add(held);
  const ordered = [...new Map(links.map((link) => [link.CMD_POSITION, link])).values()].sort(
    (a, b) => a.CMD_POSITION - b.CMD_POSITION,
  );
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
  return [
    compact({
      name,
      shortDescription: row.DESCRIPTION,
      steps,
      annotations: annotate(facts),
      source: locationOf(row),
    }),
  ];
}

function readAssignments(rows: readonly Row<'commandDataSetField'>[], command: Command, source: Source): Assignment[] {
  const commandRow = source.commands.get(command.name);
  const fields = new Map(
    commandRow && fieldsOfCommand(commandRow, source)?.map((field) => [field.FIELD_MNEMONIC, field]),
  );
  const byName = new Map(command.arguments.map((argument) => [argument.name, argument]));
  return rows.flatMap((row) => {
    const refuse = (cause: string): undefined =>
      report(source, 'error', 'hosc-field-unknown', ['commandDataSetField', row], cause);
    const [field, type] = [fields.get(row.FIELD_MNEMONIC), byName.get(row.FIELD_MNEMONIC)?.type];
    source.held.add(row);
    if (field?.FIELD_TYPE !== 'M') return refuse('the command has no such modifiable field') ?? [];
    const value = type && isScalarType(type) ? valueOfData(row.DATA ?? '', field, type, refuse) : undefined;
    return value === undefined ? [] : { argument: row.FIELD_MNEMONIC, value };
  });
}

/** Each chain is a sequence, and so is each data set: one step with its values, named `COMMAND.SET`. */
export function readSequences(commands: Commands, source: Source): CommandSequence[] {
  const { chain = [], chainContents, commandDataSet = [], commandDataSetField } = source.delivery;
  const links = groupBy(chainContents, (link) => link.CHAIN_NAME);
  const chains = [...new Map(chain.map((row) => [row.CHAIN_NAME, row])).values()].flatMap((row) =>
    readChain(row, links.get(row.CHAIN_NAME) ?? [], commands, source),
  );
  const names = new NameTable(
    {},
    [...commands.values(), ...chains].map(({ name }) => name),
  );
  const data = groupBy(commandDataSetField, (row) => pairOf(row.CMD_MNEMONIC, row.DATA_SET_NAME));
  const dataSets = commandDataSet.flatMap((row) => {
    const { CMD_MNEMONIC, DATA_SET_NAME } = row;
    const command = commands.get(CMD_MNEMONIC);
    if (!command?.container) return [];
    source.held.add(row);
    const assignments = readAssignments(data.get(pairOf(CMD_MNEMONIC, DATA_SET_NAME)) ?? [], command, source);
    return compact({
      name: names.claim(`${CMD_MNEMONIC}.${DATA_SET_NAME}`),
      steps: [{ command: CMD_MNEMONIC, assignments }],
      annotations: annotate({ dataSet: DATA_SET_NAME }),
      source: locationOf(row),
    });
  });
  return [...chains, ...dataSets];
}
