import { commandChain, MAX_CONTAINER_DEPTH } from '../../layout/index.js';
import {
  byQualifiedName,
  compact,
  qualifiedName,
  XtcekitError,
  type Assignment,
  type Command,
  type CommandSequence,
  type Database,
  type Significance,
} from '../../model/index.js';
import { catalogOf, findNamed, type Catalog, type Message } from '../catalog.js';
import type { NamedValues } from '../decode/decoder.js';
import type { DemHeader } from '../framing/dem-header.js';
import { hexOf } from '../values/bits.js';
import { encodeMessage, recipeOf } from './encoder.js';
import { about, badValue, naming, resultOrFault, shown, someOf, type MessageWarning } from '../faults.js';
import { wireForm } from '../per/index.js';
import type { ValueSlot } from '../plan.js';
import { Scope } from '../values/scope.js';
import { findSpelt } from '../values/to-raw.js';

/** Steps in a sequence, with those of the sequences that it holds. */
const MAX_STEPS = 100_000;

/** One command to be sent, by itself or as a step of a sequence. */
export interface CommandStep {
  readonly message: Message;
  /** What the sequence sets. */
  readonly assignments: readonly Assignment[];
  /** The arguments and parameters that it has, hidden ones included. */
  readonly slots: readonly ValueSlot[];
  readonly significance?: Significance;
}

export interface BuiltCommand {
  readonly name: string;
  readonly bytes: Uint8Array;
  /** Absent for a normal command. */
  readonly significance?: Significance;
  /** Such as a value that its conditions needed and did not have, or bits that equal a hazardous command's. */
  readonly warnings?: readonly MessageWarning[];
}

function significanceOf(catalog: Catalog, command: Command): Significance | undefined {
  return commandChain(command, catalog.commands).findLast((link) => link.significance)?.significance;
}

function stepOf(catalog: Catalog, command: Command, assignments: readonly Assignment[]): CommandStep {
  const message = command.abstract ? undefined : catalog.command(command);
  if (!message) {
    const cause = command.abstract ? 'is abstract, so it cannot be sent' : 'has no layout';
    throw new XtcekitError('command-not-sendable', `${qualifiedName(command)} ${cause}`, command.source);
  }
  const significance = significanceOf(catalog, command);
  const slots = [...recipeOf(message, catalog).slots.values()];
  return { message, assignments, slots, significance: significance?.level === 'normal' ? undefined : significance };
}

/** The command of that name, or the steps of the sequence. */
export function stepsNamed(database: Database, name: string): CommandStep[] {
  const catalog = catalogOf(database);
  const all = [...database.commands, ...database.sequences];
  const item = findNamed(all, name, database);
  if (!item) {
    const near = all.filter((one) => one.name.toLowerCase().includes(name.toLowerCase())).map(qualifiedName);
    const hint = near.length > 0 ? `; there is ${someOf(near)}` : '';
    throw new XtcekitError('command-unknown', `no command or sequence is named ${shown(name)}${hint}`);
  }
  if (!('steps' in item)) return [stepOf(catalog, item, [])];
  const sequences = byQualifiedName(database.sequences);
  const steps: CommandStep[] = [];
  let visited = 0;
  const open = (sequence: CommandSequence, given: readonly Assignment[], depth: number): void => {
    for (const { command: step, assignments, source } of sequence.steps) {
      if (++visited > MAX_STEPS || depth > MAX_CONTAINER_DEPTH) {
        const limits = `${MAX_STEPS} steps or ${MAX_CONTAINER_DEPTH} levels`;
        throw new XtcekitError('command-not-sendable', `${item.name} opens out past ${limits}`, item.source);
      }
      const [command, inner] = [catalog.commands.get(step), sequences.get(step)];
      if (command) steps.push(stepOf(catalog, command, [...given, ...assignments]));
      else if (inner) open(inner, [...given, ...assignments], depth + 1);
      else throw new XtcekitError('command-unknown', `${item.name}: no command is named ${shown(step)}`, source);
    }
  };
  open(item, [], 0);
  return steps;
}

/** What a user may still set. */
export function openSlots({ slots, assignments }: CommandStep): ValueSlot[] {
  return slots.filter(({ hidden, name }) => !hidden && !assignments.some(({ argument }) => argument === name));
}

/** The one name among `slots` that the user's spelling stands for. */
export function slotNamed(slots: readonly ValueSlot[], name: string): ValueSlot | undefined {
  return findSpelt(slots, (slot) => slot.name, name) ?? slots.find(({ paths }) => paths?.includes(name));
}

export function unknownArgument(steps: readonly CommandStep[], name: string): XtcekitError {
  const isFixed = steps.some(({ slots }) => slotNamed(slots, name));
  const open = [...new Set(steps.flatMap(openSlots).map((slot) => slot.name))];
  const cause = isFixed ? `${name} is fixed, and cannot be set` : `there is no argument ${shown(name)}`;
  return new XtcekitError(
    'command-bad-argument',
    `${cause}; ${open.length > 0 ? `it takes ${someOf(open)}` : 'it takes none'}`,
  );
}

/** The hazardous commands that take no values, by their bytes as hex. No other command may send those unannounced. */
function predefinedHazards(
  catalog: Catalog,
  header: Partial<DemHeader> | undefined,
  onWire: (bytes: Uint8Array) => Uint8Array,
): Map<string, CommandStep> {
  const hazards = new Map<string, CommandStep>();
  for (const command of catalog.database.commands) {
    if (command.abstract || significanceOf(catalog, command)?.level !== 'hazardous') continue;
    // One that needs a value, or cannot be built, has no one pattern of bits.
    resultOrFault(() => {
      const step = stepOf(catalog, command, []);
      const bytes = onWire(encodeMessage(step.message, { header }, catalog, new Scope(catalog)));
      hazards.set(hexOf(bytes), step);
    });
  }
  return hazards;
}

function equalsHazard(subject: string, { message: { name } }: CommandStep): MessageWarning {
  return { code: 'command-equals-hazardous', subject, message: `its bits are those of the hazardous command ${name}` };
}

/**
 * Builds a command, or each step of a sequence, from engineering values. In a sequence, a value goes to every step
 * that leaves that argument open. `header` is for commands that are DEMs.
 */
export function buildCommands(
  database: Database,
  name: string,
  values: NamedValues = {},
  header?: Partial<DemHeader>,
): BuiltCommand[] {
  const catalog = catalogOf(database);
  const steps = stepsNamed(database, name);
  const stray = Object.keys(values).find((key) => !steps.some((step) => slotNamed(openSlots(step), key)));
  if (stray !== undefined) throw about(name, unknownArgument(steps, stray));
  const onWire = wireForm(database);
  const hazards = predefinedHazards(catalog, header, onWire);
  return steps.map((step) => {
    const { message, assignments, significance } = step;
    const scope = new Scope(catalog);
    const bytes = naming(message.name, () => {
      const eng = new Map(assignments.map(({ argument, value }) => [argument, value]));
      for (const [key, value] of Object.entries(values)) {
        const slot = slotNamed(openSlots(step), key);
        if (slot && eng.has(slot.name)) throw badValue(`${slot.name} is given twice`);
        if (slot) eng.set(slot.name, value);
      }
      return onWire(encodeMessage(message, { eng: Object.fromEntries(eng), header }, catalog, scope));
    });
    const twin = significance?.level === 'hazardous' ? undefined : hazards.get(hexOf(bytes));
    const warnings = twin ? [...(scope.warnings ?? []), equalsHazard(message.name, twin)] : scope.warnings;
    return compact({ name: message.name, bytes, significance: twin?.significance ?? significance, warnings });
  });
}

/** Builds one command from engineering values. Names and labels match in any letter case that leaves no doubt. */
export function buildCommand(
  database: Database,
  name: string,
  values: NamedValues = {},
  header?: Partial<DemHeader>,
): Uint8Array {
  const [first, ...rest] = buildCommands(database, name, values, header);
  if (!first || rest.length > 0)
    throw new XtcekitError('command-not-sendable', `${name} is a sequence, not one command`);
  return first.bytes;
}
