import { ItemReport } from '../../adapt/item-report.js';
import { decodeValue } from '../../codec/decode/single-value.js';
import { commandChain } from '../../layout/index.js';
import {
  between,
  byQualifiedName,
  compact,
  isNumeric,
  isScalarType,
  mapOperands,
  qualifiedName,
  type Argument,
  type Command,
  type CommandSequence,
  type Diagnostics,
  type Entry,
  type FixedEntry,
  type SequenceStep,
} from '../../model/index.js';
import { onlyValidValue } from '../lower/command-fields.js';
import { carrierOf } from '../lower/encoding.js';
import {
  COMMAND_FACETS,
  fingerprint,
  fingerprintOf,
  restoreItem,
  SEQUENCE_FACETS,
  VALUE_FACETS,
} from '../map/facets.js';
import type { FieldOrigin, MappedCommand, MappedItem } from '../map/file.js';
import { withSourceNames } from './telemetry.js';
import { liftValue, normalised, reportUnheld, reportRemoved, type Lifted } from './values.js';

const CANNOT_FOLLOW = "the source's layout cannot follow; edit the source, or convert without the map";

export interface LiftedCommands {
  readonly commands: Command[];
  readonly inDems: Command[];
  /** By the name in the XTCE: the source's name of the command, and of each of its arguments. */
  readonly sourceNames: Map<string, { readonly command: string; readonly arguments: ReadonlyMap<string, string> }>;
}

/** A fixed value that was edited in the XTCE goes back to the entry or the hidden argument that it came from. */
function withFixedValue(command: Command, origin: FieldOrigin, { value }: FixedEntry, report: ItemReport): Command {
  const { container } = command;
  if (container && origin.entry !== undefined) {
    const entries = container.entries.map((entry, index): Entry =>
      index === origin.entry && entry.kind === 'fixed' ? { ...entry, value } : entry,
    );
    return { ...command, container: { ...container, entries } };
  }
  const hidden = command.arguments.find(({ name }) => name === origin.argument);
  const type = hidden && isScalarType(hidden.type) ? hidden.type : undefined;
  const encoding = type && carrierOf(type, [], report).encoding;
  const initialValue =
    type && encoding?.sizeInBits === origin.sizeInBits ? decodeValue({ ...type, encoding }, value) : null;
  if (!hidden || !type || initialValue === null) {
    report.error('map-conflict', `a fixed value was edited in the XTCE, and ${CANNOT_FOLLOW}`);
    return command;
  }
  const isOnly = isNumeric(initialValue) && onlyValidValue(type) !== undefined;
  const only = isOnly && between(initialValue, initialValue, 'inclusive');
  const validRanges = only ? [{ on: 'eng' as const, ...only }] : type.validRanges;
  const edited = { ...hidden, initialValue, type: compact({ ...type, validRanges }) };
  return { ...command, arguments: command.arguments.map((argument) => (argument === hidden ? edited : argument)) };
}

function withEditedFields(
  command: Command,
  origins: readonly FieldOrigin[],
  entries: readonly Entry[],
  report: ItemReport,
): Command {
  const idOf = (entry: Entry): string | undefined =>
    entry.kind === 'argument' ? entry.argument : entry.kind === 'parameter' ? entry.parameter : undefined;
  let next = 0;
  const offsets = origins.map(({ sizeInBits }) => (next += sizeInBits) - sizeInBits);
  const matches = (entry: Entry, index: number): boolean =>
    idOf(entry) === origins[index]?.id &&
    entry.position?.offset === offsets[index] &&
    !entry.repeat &&
    (entry.kind !== 'fixed' || entry.sizeInBits === origins[index]?.sizeInBits);
  if (entries.length !== origins.length || !entries.every(matches)) {
    report.error('map-conflict', `its fields were added, removed or moved in the XTCE, and ${CANNOT_FOLLOW}`);
    return command;
  }
  let edited = command;
  for (const [index, origin] of origins.entries()) {
    const entry = entries[index];
    if (entry?.kind !== 'fixed' || fingerprint(entry.value) === origin.value) continue;
    edited = withFixedValue(edited, origin, entry, report);
  }
  return edited;
}

function liftArguments(record: MappedCommand, current: Command, report: ItemReport): Map<string, Lifted<Argument>> {
  const remainders = new Map(record.arguments?.map((remainder) => [remainder.id, remainder]));
  const origins = new Map(record.fields?.map((origin) => [origin.id, origin]));
  const lifted = new Map<string, Lifted<Argument>>();
  for (const argument of current.arguments) {
    const remainder = remainders.get(argument.name);
    const sizeInBits = isScalarType(argument.type) ? argument.type.encoding?.sizeInBits : undefined;
    const origin = origins.get(argument.name);
    const name = String(remainder?.rest.name);
    if (remainder && sizeInBits !== origin?.sizeInBits) {
      report.error('map-conflict', `${name} was resized in the XTCE, and ${CANNOT_FOLLOW}`);
    } else if (origin?.value !== undefined && origin.value !== fingerprintOf(normalised(argument), VALUE_FACETS)) {
      const cause = 'in the source it is inherited or part of a larger argument';
      report.error('map-conflict', `${name} was edited in the XTCE, but ${cause}`);
    }
    if (!remainder) continue;
    lifted.set(argument.name, liftValue(remainder, argument, report.part(name, argument.source)));
  }
  if (lifted.size !== remainders.size || lifted.size !== current.arguments.length) {
    report.error('map-conflict', `its arguments were added or removed in the XTCE, and ${CANNOT_FOLLOW}`);
  }
  return lifted;
}

export function liftCommands(
  current: readonly Command[],
  mapped: readonly MappedCommand[],
  parameterNames: ReadonlyMap<string, string>,
  diagnostics: Diagnostics,
): LiftedCommands {
  const rename = (command: Command): Command => {
    const renamed = mapOperands(command, (operand) => ({
      ...operand,
      name: parameterNames.get(operand.name) ?? operand.name,
    }));
    return renamed.container ? { ...renamed, container: withSourceNames(renamed.container, parameterNames) } : renamed;
  };
  const unclaimed = new Map(current.map((command) => [command.name, command]));
  const result: LiftedCommands = { commands: [], inDems: [], sourceNames: new Map() };
  const reverified: [Command, ItemReport][] = [];

  for (const record of mapped) {
    const stored = record.rest as unknown as Command;
    const found = unclaimed.get(record.id ?? '');
    const report = ItemReport.named(qualifiedName(stored), found?.source, diagnostics);
    if (!found) {
      if (record.id === undefined) result.commands.push(stored);
      else reportRemoved('command', report);
      continue;
    }
    unclaimed.delete(found.name);
    if (found.significance) reportUnheld('a significance', report);
    const renamed = rename(found);
    const lifted = liftArguments(record, found, report);
    const byName = new Map([...lifted.values()].map(({ item }) => [item.name, item]));
    const restored = restoreItem<Command>(record, renamed, COMMAND_FACETS, report);
    const filled = {
      ...restored,
      arguments: restored.arguments.flatMap((argument) =>
        'type' in argument ? argument : (byName.get((argument as Argument).name) ?? []),
      ),
      source: found.source,
    };
    const command = withEditedFields(filled, record.fields ?? [], found.container?.entries ?? [], report);
    const argumentNames = new Map([...lifted].map(([id, { item }]) => [id, item.name]));
    const entries = renamed.container?.entries.map((entry) =>
      entry.kind === 'argument' ? { ...entry, argument: argumentNames.get(entry.argument) ?? entry.argument } : entry,
    );
    const container = renamed.container && { ...renamed.container, entries: entries ?? [] };
    const expected = record.lowered?.verifiers;
    if (expected && expected !== fingerprint([renamed.verifiers])) reverified.push([command, report]);
    result.commands.push(command);
    result.inDems.push(
      compact({ ...command, base: undefined, arguments: [...lifted.values()].map(({ inDem }) => inDem), container }),
    );
    result.sourceNames.set(qualifiedName(found), { command: qualifiedName(command), arguments: argumentNames });
  }
  const byName = byQualifiedName(result.commands);
  for (const [command, report] of reverified) {
    if (commandChain(command, byName).some((link) => link !== command && link.verifiers)) {
      report.error('map-conflict', 'its verifiers were edited in the XTCE, but in the source it inherits some');
    }
  }
  const added = [...unclaimed.values()].map(rename);
  return { ...result, commands: [...result.commands, ...added], inDems: [...result.inDems, ...added] };
}

/** The source's steps assign whole arguments, and the XTCE's their elements and members. */
function checkAssignments(step: SequenceStep, commands: ReadonlyMap<string, Command>, report: ItemReport): void {
  const command = commands.get(step.command);
  const chain = command ? commandChain(command, commands) : [];
  const declared = new Set(chain.flatMap((link) => link.arguments.map(({ name }) => name)));
  for (const { argument } of step.assignments.filter((assignment) => !declared.has(assignment.argument))) {
    const cause = `in the source ${argument} is part of a larger argument`;
    report.error('map-conflict', `its steps were edited in the XTCE, but ${cause}`);
  }
}

export function liftSequences(
  current: readonly CommandSequence[],
  mapped: readonly MappedItem[],
  { sourceNames, commands }: LiftedCommands,
  diagnostics: Diagnostics,
): { sequences: CommandSequence[]; inDems: CommandSequence[] } {
  const rename = (sequence: CommandSequence): CommandSequence => ({
    ...sequence,
    steps: sequence.steps.map((step) => {
      const names = sourceNames.get(step.command);
      const assignments = step.assignments.map(({ argument, value }) => ({
        argument: names?.arguments.get(argument) ?? argument,
        value,
      }));
      return { ...step, command: names?.command ?? step.command, assignments };
    }),
  });
  const records = new Map(mapped.map((record) => [record.id, record]));
  const byName = byQualifiedName(commands);
  const inDems: CommandSequence[] = [];
  const sequences = current.map((sequence) => {
    const record = records.get(sequence.name);
    records.delete(sequence.name);
    const report = ItemReport.named(String(record?.rest.name ?? sequence.name), sequence.source, diagnostics);
    const restored = record ? restoreItem<CommandSequence>(record, sequence, SEQUENCE_FACETS, report) : sequence;
    const { steps } = rename(sequence);
    inDems.push({ ...restored, steps });
    const fromMap = record?.lowered?.steps === fingerprint([sequence.steps]);
    if (!fromMap) for (const step of steps) checkAssignments(step, byName, report);
    return { ...restored, steps: fromMap ? restored.steps : steps, source: sequence.source };
  });
  for (const { id, rest } of records.values()) {
    if (id !== undefined) reportRemoved('sequence', ItemReport.named(String(rest.name), undefined, diagnostics));
  }
  const unheld = mapped.filter(({ id }) => id === undefined).map(({ rest }) => rest as unknown as CommandSequence);
  return { sequences: [...sequences, ...unheld], inDems };
}
