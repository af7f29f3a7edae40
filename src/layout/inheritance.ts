import {
  allOf,
  qualifiedName,
  XtcekitError,
  type Command,
  type Condition,
  type Container,
  type Item,
} from '../model/index.js';

function followBases<T extends Item>(item: T, findBase: (link: T) => T | undefined, kind: string, code: string): T[] {
  const chain = [item];
  for (let base = findBase(item); base; base = findBase(base)) {
    if (chain.includes(base)) {
      throw new XtcekitError(code, `${kind} ${qualifiedName(base)} inherits from itself`, base.source);
    }
    chain.unshift(base);
  }
  return chain;
}

/** A container and its bases, the root first. */
export function inheritanceChain(container: Container, containers: ReadonlyMap<string, Container>): Container[] {
  return followBases(container, ({ base }) => base && containers.get(base.container), 'container', 'container-cycle');
}

/** All that a container's bases demand of a message. */
export function inheritedCriteria(chain: readonly Container[]): Condition | undefined {
  return allOf(chain.flatMap(({ base }) => base?.condition ?? []));
}

/** A command and its bases, the root first. */
export function commandChain(command: Command, commands: ReadonlyMap<string, Command>): Command[] {
  return followBases(command, ({ base }) => base && commands.get(base.command), 'command', 'command-cycle');
}
