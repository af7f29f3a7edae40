import { catalogOf, findNamed, type Catalog } from '../../codec/catalog.js';
import { candidatesOf } from '../../codec/decode/dispatch.js';
import { selectedNames } from '../../codec/decode/select.js';
import { listContainers, planDerived } from '../../codec/derive/plan.js';
import { resultOrFault } from '../../codec/faults.js';
import { planMessage, type MessagePlan } from '../../codec/plan.js';
import { commandChain } from '../../layout/index.js';
import { XtcekitError, type Command, type Database, type Item, type Parameter } from '../../model/index.js';

/** What one run did with a database. */
export interface MessageRun {
  /** `encode` may build commands too, where a name is no container's. */
  readonly job: 'decode' | 'encode' | 'command';
  /** The containers, commands and sequences that it decoded or built. */
  readonly names: Iterable<string>;
  /** These two are as the decoder was given them. */
  readonly root?: string | undefined;
  readonly select?: readonly string[] | undefined;
}

/** The items of a database that a run made use of. */
export interface RunReach {
  readonly items: ReadonlySet<Item>;
  /** Among them: the parameters that some message held. */
  readonly held: ReadonlySet<Parameter>;
  /** Among them: the commands, with their bases. */
  readonly commands: ReadonlySet<Command>;
  readonly hasTelemetry: boolean;
}

/** A name that is in doubt here was not in doubt where the run used it, among items of another kind. */
function findClearly<T extends Item>(items: readonly T[], name: string, database: Database): T | undefined {
  const found = resultOrFault(() => findNamed(items, name, database));
  return found instanceof XtcekitError ? undefined : found;
}

/** A container and a command may share a name, and then both count. */
function planNamed(name: string, job: MessageRun['job'], catalog: Catalog): MessagePlan[] {
  const { database } = catalog;
  const container = job === 'command' ? undefined : findClearly(database.containers, name, database);
  const command = findClearly(database.commands, name, database);
  const messages = [container && catalog.telemetry(container), command && catalog.command(command)];
  const plans = messages.map((message) => message && resultOrFault(() => planMessage(message, catalog)));
  return plans.flatMap((plan) => (plan && !(plan instanceof XtcekitError) ? plan : []));
}

/** Finds the containers, parameters, commands and arguments of the messages that a run met. */
export function findReach(database: Database, { job, names, root, select }: MessageRun): RunReach {
  const catalog = catalogOf(database);
  const items = new Set<Item>();
  const held = new Set<Parameter>();
  const commands = new Set<Command>();
  let hasTelemetry = false;
  const selected = select && selectedNames(catalog, candidatesOf(catalog, root), select);
  const distinct = [...new Set(names)];
  for (const name of job === 'command' ? distinct : []) {
    const sequence = findClearly(database.sequences, name, database);
    if (sequence) items.add(sequence);
  }
  for (const plan of distinct.flatMap((name) => planNamed(name, job, catalog))) {
    const { command } = plan.message;
    hasTelemetry ||= !command;
    for (const link of command ? commandChain(command, catalog.commands) : []) commands.add(link);
    for (const container of listContainers(plan, catalog)) items.add(container);
    for (const slot of [...plan.slots, ...planDerived(plan, catalog)]) {
      const parameter = catalog.layout.parameters.get(slot.key);
      if (!parameter || selected?.has(slot.name) === false) continue;
      items.add(parameter);
      if (slot.index < plan.slots.length) held.add(parameter);
    }
  }
  return { items: new Set([...items, ...commands]), held, commands, hasTelemetry };
}
