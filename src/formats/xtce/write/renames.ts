import { displayNames, mapOperands, qualifiedName, type Database } from '../../../model/index.js';
import type { Rename } from '../../format.js';
import type { Plan, Planned } from './plan.js';

function listItemRenames(kind: Rename['kind'], planned: readonly Planned[], root: string): Rename[] {
  const pairs = planned.map(({ item, name, home }) => {
    const written = { name, system: home.path.slice(root.length + 1) };
    return { item, written };
  });
  const sourceNames = displayNames(pairs.map(({ item }) => item));
  const writtenNames = displayNames(pairs.map(({ written }) => written));
  return pairs.map(({ item, written }) => ({
    kind,
    from: sourceNames.get(qualifiedName(item)) ?? item.name,
    to: writtenNames.get(qualifiedName(written)) ?? written.name,
  }));
}

/** The names that a document, once written, spells otherwise than its source. */
export function listRenames({ named, localNames, root }: Plan): Rename[] {
  const kinds = ['parameter', 'container', 'command'] as const;
  const items = kinds.flatMap((kind) => listItemRenames(kind, [...named[kind].values()], root.path));
  const locals = Array.from(localNames.aliases, ([from, to]): Rename => ({ kind: 'local', from, to }));
  return [...items, ...locals].filter(({ from, to }) => from !== to);
}

/** The parameters that a rewrite added to compare one of the source's with an earlier sample of itself. */
export function listChangeStandIns(source: Database, rewritten: Database): Rename[] {
  const sourceNames = displayNames(source.parameters);
  const writtenNames = displayNames(rewritten.parameters);
  const added = rewritten.parameters.filter((parameter) => !sourceNames.has(qualifiedName(parameter)));
  return added.flatMap((parameter): Rename[] => {
    const watched: string[] = [];
    mapOperands(parameter.derivations, (operand) => {
      const name = sourceNames.get(operand.name);
      if (name !== undefined && (operand.instance ?? 0) < 0) watched.push(name);
      return operand;
    });
    const to = writtenNames.get(qualifiedName(parameter)) ?? parameter.name;
    return watched.map((from) => ({ kind: 'change', from, to }));
  });
}
