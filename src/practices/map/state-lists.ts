import { cached } from '../../codec/cache.js';
import { isRecord, toModelJson, type State } from '../../model/index.js';
import type { MappedItem, MappedSource } from './file.js';

function withStates(item: MappedItem, replace: (states: unknown) => unknown): MappedItem {
  const { type } = item.rest;
  if (!isRecord(type) || type.states === undefined) return item;
  return { ...item, rest: { ...item.rest, type: { ...type, states: replace(type.states) } } };
}

export function shareStateLists(items: readonly MappedItem[]): Pick<MappedSource, 'parameters' | 'stateLists'> {
  const stateLists: State[][] = [];
  const indexes = new Map<string, number>();
  const indexOf = (states: unknown): number =>
    cached(indexes, toModelJson(states), () => stateLists.push(states as State[]) - 1);
  return { parameters: items.map((item) => withStates(item, indexOf)), stateLists };
}

export function parametersWithStates({ parameters, stateLists }: MappedSource): MappedItem[] {
  return parameters.map((item) => withStates(item, (index) => stateLists[Number(index)]));
}
