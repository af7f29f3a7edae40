import { ItemReport } from '../../../../adapt/item-report.js';
import { cached } from '../../../../codec/cache.js';
import {
  compact,
  sameData,
  toModelJson,
  type Command,
  type CommandSequence,
  type SequenceStep,
} from '../../../../model/index.js';
import type { Row } from '../../delivery/index.js';
import { factOf, numberFact } from '../../facts.js';
import { legalName, columnNames } from '../../shared/index.js';
import { TABLES } from '../../tables/index.js';
import { ownerOf, type WrittenCommand } from './command.js';
import { NAME_LENGTH, reportName } from './field-rows.js';
import { describe, type CmdWriter } from './writer.js';

const MAX_POSITION = 10 ** TABLES.chainContents.columns.CMD_POSITION.length - 1;

type SequenceTables = { [T in 'chain' | 'chainContents' | 'commandDataSet' | 'commandDataSetField']: Row<T>[] };

export interface WrittenCommands {
  /** By qualified name. */
  readonly written: ReadonlyMap<string, WrittenCommand>;
  /** Writes one more command, under a name like the given one. */
  readonly add: (command: Command, like: string) => WrittenCommand | undefined;
}

/** False when it is no longer one command with data for its modifiable fields. */
function writeDataSet(
  sequence: CommandSequence,
  { written }: WrittenCommands,
  tables: SequenceTables,
  taken: Set<string>,
): boolean {
  const [step, ...others] = sequence.steps;
  const [name, target] = [factOf(sequence, 'dataSet'), step && written.get(step.command)];
  if (!name || !step || !target || others.length > 0) return false;
  const key = { CMD_MNEMONIC: target.row.CMD_MNEMONIC, DATA_SET_NAME: legalName(name).slice(0, NAME_LENGTH) };
  const rows = step.assignments.flatMap(({ argument, value }) => {
    const field = target.fields.find((piece) => piece.argument?.name === argument);
    const DATA = field?.argument?.dataOf(value);
    return field && DATA !== undefined ? { ...key, FIELD_MNEMONIC: field.place.FIELD_MNEMONIC, DATA } : [];
  });
  if (rows.length < step.assignments.length || taken.has(toModelJson(key))) return false;
  taken.add(toModelJson(key));
  tables.commandDataSet.push(key);
  for (const row of rows) tables.commandDataSetField.push(row);
  return true;
}

/** A chain holds no values, so a step that sets some becomes a command of its own with those values predefined. */
function stepWriter(commands: WrittenCommands): (step: SequenceStep, report: ItemReport) => WrittenCommand | undefined {
  const variants = new Map<string, WrittenCommand | undefined>();
  return ({ command: name, assignments }, report) => {
    const plain = commands.written.get(name);
    if (!plain || assignments.length === 0) return plain;
    const all = plain.flat.arguments;
    const defaults = new Map(all.map(({ name, type, initialValue = type.initialValue }) => [name, initialValue]));
    if (assignments.every(({ argument, value }) => sameData(defaults.get(argument), value))) return plain;
    return cached(variants, toModelJson([name, assignments]), () => {
      const { container, verifiers, ...rest } = plain.command;
      const variant = commands.add(
        { ...rest, arguments: [], base: { command: name, assignments } },
        plain.row.CMD_MNEMONIC,
      );
      if (variant)
        report.warn(
          'hosc-step-predefined',
          `a chain holds no values, so ${name} with its values is the command ${variant.row.CMD_MNEMONIC}`,
        );
      return variant;
    });
  };
}

/** A chain is written whole or not at all: one with a step missing would do something else. */
export function writeSequences(
  sequences: readonly CommandSequence[],
  commands: WrittenCommands,
  writer: CmdWriter,
): SequenceTables {
  const tables: SequenceTables = { chain: [], chainContents: [], commandDataSet: [], commandDataSetField: [] };
  const dataSets = new Set<string>();
  const chains = sequences.filter((sequence) => !writeDataSet(sequence, commands, tables, dataSets));
  // A chain that is kept as rows holds on to its name, or its steps would join those of a new chain.
  const table = columnNames(NAME_LENGTH);
  for (const { CHAIN_NAME } of writer.stored.chain ?? []) table.take(CHAIN_NAME);
  const names = table.claimItems(chains);
  const commandOf = stepWriter(commands);
  const isHazardous = ({ command }: SequenceStep): boolean =>
    commands.written.get(command)?.flat.significance?.level === 'hazardous';
  for (const [at, sequence] of chains.entries()) {
    const report = ItemReport.about(sequence, writer.diagnostics, 'sequence');
    const { steps } = sequence;
    const hazard = factOf(sequence, 'owner') === undefined ? steps.find(isHazardous) : undefined;
    const rows = hazard || steps.length > MAX_POSITION ? [] : steps.map((step) => commandOf(step, report)?.row);
    const missing = steps[rows.indexOf(undefined)];
    if (rows.length < steps.length || missing) {
      const cause = hazard
        ? `a chain may not hold the hazardous command ${hazard.command}`
        : missing
          ? `its step ${missing.command} could not be written`
          : `a chain holds at most ${MAX_POSITION} commands`;
      report.warn('hosc-sequence-lost', `it is left out: ${cause}`);
      continue;
    }
    const CHAIN_NAME = names[at] ?? '';
    reportName(sequence.name, CHAIN_NAME, report);
    if (factOf(sequence, 'dataSet'))
      report.warn('hosc-data-set-lost', 'its values no longer suit a data set, so it is written as a chain');
    if (steps.some((step) => describe(step)))
      report.warn('hosc-text-lost', 'the steps of a chain have no descriptions');
    tables.chain.push(
      compact({
        CHAIN_NAME,
        OWNER_ID: ownerOf(factOf(sequence, 'owner'), writer),
        CHAIN_TYPE: factOf(sequence, 'chainType') ?? 'P',
        INIT_STATE: factOf(sequence, 'initialState') ?? 'E',
        DESCRIPTION: describe(sequence),
      }),
    );
    let CMD_POSITION = 0;
    for (const [index, step] of steps.entries()) {
      CMD_POSITION = Math.max(CMD_POSITION + 1, numberFact(step, 'position') ?? 0);
      tables.chainContents.push({ CHAIN_NAME, CMD_POSITION, CMD_MNEMONIC: rows[index]?.CMD_MNEMONIC });
    }
  }
  return tables;
}
