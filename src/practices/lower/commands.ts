import { ItemReport } from '../../adapt/item-report.js';
import { listUnsentArguments, type FlatCommand } from '../../layout/index.js';
import {
  atBit,
  compact,
  isScalarType,
  leafSamples,
  mapOperands,
  nonEmpty,
  qualifiedName,
  type Command,
  type CommandSequence,
  type SequenceStep,
} from '../../model/index.js';
import { COMMAND_TYPE, MAX_CONTENT_BITS } from '../dem-header.js';
import { COMMAND_FACETS, fingerprintOf, remainderOf, SEQUENCE_FACETS, VALUE_FACETS } from '../map/facets.js';
import type { MappedCommand, MappedItem } from '../map/file.js';
import { commandFields, type CommandField, type LoweredArgument } from './command-fields.js';
import { placeOf, type Lowering, type LoweredParameters } from './context.js';
import { lowerAccessGroup } from './parameters.js';
import { lowerDescriptions } from './text.js';
import { lowerVerifier } from './verifiers.js';

export interface LoweredCommand {
  readonly command: Command;
  readonly fields: readonly CommandField[];
  readonly arguments: readonly LoweredArgument[];
}

function reportUnheld(flat: FlatCommand, report: ItemReport): void {
  const { significance, message } = flat;
  if (significance && significance.level !== 'normal') {
    report.warn('lower-significance', `the profile cannot mark it ${significance.level}: only the map says so`);
  }
  for (const { name } of listUnsentArguments(flat)) {
    report.warn('lower-field-omitted', `its argument ${name} has no bits, so it stays in the map`);
  }
  if (message?.fields.some(({ entry }) => entry.kind === 'computed' && entry.computation.kind !== 'length')) {
    report.warn('lower-computed', 'its DEM has none of the fields that are computed as it is sent; the map keeps them');
  }
  if (message?.container.checks ?? message?.fields.some(({ type }) => type?.checks)) {
    report.warn('lower-computed', 'in its DEM, a CRC, checksum or parity is not computed, and must be given');
  }
}

export function lowerCommand(flat: FlatCommand, parameters: LoweredParameters, lowering: Lowering): LoweredCommand {
  const { command: source, message } = flat;
  const qualified = qualifiedName(source);
  const report = ItemReport.about(source, lowering.diagnostics);
  reportUnheld(flat, report);
  const names = new Set(flat.arguments.map(({ name }) => name));
  const fields = commandFields({ name: qualified, names, flat, parameters, lowering, report });
  const loweredArguments = fields.flatMap(({ argument }) => argument ?? []);

  let size = 0;
  let sameLayout = fields.length === message?.fields.length;
  const entries = fields.map(({ entry, origin, sourceOffset }) => {
    const position = atBit(size);
    sameLayout &&= sourceOffset === size;
    size += origin.sizeInBits;
    return { ...entry, position };
  });
  if (size > MAX_CONTENT_BITS)
    report.error('lower-too-large', `it takes ${Math.ceil(size / 8)} bytes, more than a DEM holds`);

  const layout = fields.map(({ origin, argument, parameter }) => {
    if (parameter) return [qualifiedName(parameter.source), parameter.encoding];
    const type = argument?.argument.type;
    return type && isScalarType(type) ? [argument.source.name, type.encoding] : [origin.sizeInBits, origin.value];
  });
  const own = message?.topic && { topic: message.topic, sameLayout };
  const topic = lowering.topics.allocate({ key: `command ${qualified}`, type: COMMAND_TYPE, layout, own }, report);
  const letters = loweredArguments.length > 0 ? 'CM' : 'CP';
  const name = lowering.namer.name('command', qualified, source.name, letters, report);
  const command = compact({
    name,
    ...lowerDescriptions(source, report),
    accessGroup: lowerAccessGroup(source.accessGroup, lowering, report),
    arguments: loweredArguments.map(({ argument }) => argument),
    container: { name: `${name}Packet`, topic, entries },
    verifiers: nonEmpty(
      flat.verifiers.flatMap((verifier) => lowerVerifier(verifier, parameters, lowering, report) ?? []),
    ),
    source: source.source,
  });
  return { command, fields, arguments: loweredArguments };
}

/** `sourceNames` gives the source's name of each parameter of the XTCE. */
export function mapCommand(
  source: Command,
  lowered: LoweredCommand | undefined,
  sourceNames: ReadonlyMap<string, string>,
): MappedCommand {
  if (!lowered) return { at: placeOf(source), ...remainderOf(source, undefined, COMMAND_FACETS) };
  const held = new Set(lowered.arguments.map((argument) => argument.source));
  const own = new Set(source.arguments);
  const skeleton = {
    ...source,
    arguments: source.arguments.map((argument) => (held.has(argument) ? { name: argument.name } : argument)),
  };
  const renamed = mapOperands(lowered.command, (operand) => ({
    ...operand,
    name: sourceNames.get(operand.name) ?? operand.name,
  }));
  return {
    id: lowered.command.name,
    at: placeOf(source),
    arguments: lowered.arguments.map(({ source, argument }) => ({
      id: argument.name,
      ...remainderOf(source, argument, VALUE_FACETS),
    })),
    fields: lowered.fields.map(({ origin, argument }) =>
      argument && !own.has(argument.source)
        ? { ...origin, value: fingerprintOf(argument.argument, VALUE_FACETS) }
        : origin,
    ),
    ...remainderOf(skeleton, renamed, COMMAND_FACETS),
  };
}

function lowerStep(step: SequenceStep, lowered: LoweredCommand, report: ItemReport): SequenceStep | undefined {
  const assignments = lowered.arguments.flatMap(({ source, argument, whole, path, sample, value }) => {
    const given = step.assignments.find((assignment) => assignment.argument === whole)?.value;
    const eng = given !== undefined && source.name !== whole ? leafSamples(given, path)[sample] : given;
    const held = eng === undefined ? argument.initialValue : value(eng);
    if (held !== undefined) return [{ argument: argument.name, value: held }];
    report.warn('lower-step-value', `the profile needs a value for ${source.name} of ${step.command}, and has none`);
    return [];
  });
  return assignments.length === lowered.arguments.length ? { command: lowered.command.name, assignments } : undefined;
}

/** A sequence is written whole or not at all: one with a step missing would do something else. */
export function lowerSequence(
  source: CommandSequence,
  commands: ReadonlyMap<string, LoweredCommand>,
  lowering: Lowering,
): CommandSequence | undefined {
  const report = ItemReport.about(source, lowering.diagnostics);
  const steps = source.steps.flatMap((step) => {
    const lowered = commands.get(step.command);
    return (lowered && lowerStep(step, lowered, report)) ?? [];
  });
  if (steps.length === 0 || steps.length < source.steps.length) {
    report.warn(
      'lower-sequence-in-map',
      'it is empty, or has a step that the profile cannot hold; it stays in the map',
    );
    return undefined;
  }
  const name = lowering.namer.name('sequence', qualifiedName(source), source.name, 'GG', report);
  return compact({ name, ...lowerDescriptions(source, report), steps, source: source.source });
}

export function mapSequence(source: CommandSequence, lowered: CommandSequence | undefined): MappedItem {
  return { id: lowered?.name, at: placeOf(source), ...remainderOf(source, lowered, SEQUENCE_FACETS) };
}
