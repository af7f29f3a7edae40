import { NameTable } from '../../../adapt/names.js';
import { commandChain, inheritanceChain, layoutScope } from '../../../layout/index.js';
import {
  byQualifiedName,
  listIncluded,
  mapOperands,
  qualifiedName,
  sameData,
  type Argument,
  type Command,
  type Container,
  type Database,
  type Diagnostics,
} from '../../../model/index.js';

type Containers = ReadonlyMap<string, Container>;

function places({ container }: Command, name: string): boolean {
  return !!container?.entries.some((entry) => entry.kind === 'argument' && entry.argument === name);
}

/** The base commands whose own entries go out as a part of the last command of a chain. */
function listSentBases(chain: readonly Command[], containers: Containers): Command[] {
  const container = chain.findLast((link) => link.container)?.container;
  const layouts = container ? inheritanceChain(container, containers) : [];
  const included = layouts.flatMap(listIncluded).map((name) => containers.get(name));
  const sent = new Set([...layouts, ...included]);
  return chain.slice(0, -1).filter((link) => link.container && sent.has(link.container));
}

/** Whether an argument of a chain's last command would take the place of another in a base's entries. */
function displacesInherited(own: Argument, chain: readonly Command[], containers: Containers): boolean {
  const { name } = own;
  const inherited = chain
    .slice(0, -1)
    .flatMap((link) => link.arguments)
    .findLast((argument) => argument.name === name);
  if (!inherited || !listSentBases(chain, containers).some((base) => places(base, name))) return false;
  const isRestated = sameData([own.type, own.initialValue], [inherited.type, inherited.initialValue]);
  return !isRestated || places(chain.at(-1) as Command, name);
}

/** In place, since other items hold the command and its container. */
function renameUses(command: Command, from: string, to: string): void {
  const renamed = mapOperands(command, (operand) =>
    operand.scope === 'argument' && operand.name === from ? { ...operand, name: to } : operand,
  );
  const { container } = command;
  if (container && renamed.container) {
    const entries = renamed.container.entries.map((entry) =>
      entry.kind === 'argument' && entry.argument === from ? { ...entry, argument: to } : entry,
    );
    Object.assign(container, renamed.container, { entries });
  }
  const all = renamed.arguments.map((argument) => (argument.name === from ? { ...argument, name: to } : argument));
  Object.assign(command, renamed, container && { container }, { arguments: all });
}

function renameAssignments(heir: Command, from: string, to: string): void {
  const { base } = heir;
  const assignments = base?.assignments.map((one) => (one.argument === from ? { ...one, argument: to } : one));
  Object.assign(heir, { base: { ...base, assignments } });
}

/**
 * An entry means the argument that its own command knows by that name. The model has one argument of a name in each
 * command, so a later namesake takes a number.
 */
export function separateNamesakeArguments(database: Database, diagnostics: Diagnostics): void {
  const commands = byQualifiedName(database.commands);
  const { containers } = layoutScope(database);
  const chains = database.commands.map((command) => commandChain(command, commands));
  // The deepest go first, so that what a descendant declares for itself is not renamed with its base's.
  for (const chain of chains.toSorted((a, b) => b.length - a.length)) {
    const command = chain.at(-1) as Command;
    for (const { name, source } of command.arguments.filter((own) => displacesInherited(own, chain, containers))) {
      const family = chains.filter((other) => other.includes(command));
      const taken = family.flat().flatMap((link) => link.arguments.map((argument) => argument.name));
      const unique = new NameTable({ ignoresCase: true }, taken).claim(name);
      for (const member of family.map((other) => other.at(-1) as Command)) {
        renameUses(member, name, unique);
        if (member !== command) renameAssignments(member, name, unique);
      }
      const cause = `it inherits an argument named ${name}, so its own is named ${unique}`;
      diagnostics.warning('xtce-duplicate-name', `${qualifiedName(command)}: ${cause}`, source);
    }
  }
}
