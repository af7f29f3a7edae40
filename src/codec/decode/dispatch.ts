import { commandChain } from '../../layout/index.js';
import { addTo, operandsOf, qualifiedName, UsageError, type BitRun, type Numeric } from '../../model/index.js';
import { readUnsigned, type Window } from '../values/bits.js';
import { findNamed, identityValues, isIdentified, type Catalog, type Message } from '../catalog.js';
import { isRun } from '../framing/ccsds.js';
import { shown } from '../faults.js';
import { cached } from '../cache.js';

function belowRoot(catalog: Catalog, name: string): Message[] {
  const { containers, commands } = catalog.database;
  const container = findNamed(containers, name, catalog.database);
  const isExact = container && qualifiedName(container) === name;
  const command = isExact ? undefined : findNamed(commands, name, catalog.database);
  if (!container && !command)
    throw new UsageError('decode-unknown-root', `no container or command is named ${shown(name)}`);
  if (command && (command.name === name || !container)) {
    return catalog
      .sendableCommands()
      .filter((message) => !!message.command && commandChain(message.command, catalog.commands).includes(command));
  }
  const descends = ({ chain }: Message): boolean => !!container && chain.includes(container);
  const telemetry = containers.filter(({ abstract, role }) => !abstract && !role).map((one) => catalog.telemetry(one));
  const found = telemetry.filter(descends);
  return found.length > 0 ? found : catalog.sendableCommands().filter(descends);
}

/** A container that nothing identifies would claim every stray message, so it counts only among its own kin. */
function withoutStrays(messages: readonly Message[]): readonly Message[] {
  const roots = new Set(messages.filter(isIdentified).map(({ chain }) => chain[0]));
  return roots.size === 0 ? messages : messages.filter(({ chain }) => roots.has(chain[0]));
}

function specificity({ chain, signature, criteria, arguments: all }: Message): number[] {
  const bits = signature.reduce((sum, { sizeInBits }) => sum + sizeInBits, 0);
  const tests = (criteria ? operandsOf(criteria).length : 0) + all.filter(({ hidden }) => hidden).length;
  return [Number(bits > 0 || !!criteria), chain.length, bits, tests];
}

/** The messages to choose among: the most specific first, and otherwise in the database's order. */
export function candidatesOf(catalog: Catalog, root: string | undefined): Message[] {
  const messages = root === undefined ? withoutStrays(catalog.streamMessages()) : belowRoot(catalog, root);
  return messages
    .map((message) => ({ message, ranks: specificity(message) }))
    .sort((a, b) => a.ranks.map((rank, at) => (b.ranks[at] ?? 0) - rank).find(Boolean) ?? 0)
    .map(({ message }) => message);
}

/** The bits whose values best tell the messages apart, among those not yet read. */
function bestKey(messages: readonly Message[], used: readonly BitRun[]): BitRun | undefined {
  const keys = new Map<string, { run: BitRun; values: Set<Numeric> }>();
  for (const { signature, choices } of messages) {
    for (const bits of [...signature, ...choices]) {
      const id = `${bits.offset}+${bits.sizeInBits}`;
      cached(keys, id, () => ({ run: bits, values: new Set<Numeric>() })).values.add(bits.value);
    }
  }
  const open = [...keys.values()].filter(({ run, values }) => values.size > 1 && !used.some((one) => isRun(one, run)));
  return open.sort((a, b) => b.values.size - a.values.size)[0]?.run;
}

export type Dispatch<T> = (window: Window) => readonly T[];

/** Narrows the candidates by table look-ups on their signatures, keeping their order. Tables are built on first use. */
export function createDispatch<T extends { readonly message: Message }>(
  candidates: readonly T[],
  used: readonly BitRun[] = [],
): Dispatch<T> {
  const key = bestKey(
    candidates.map(({ message }) => message),
    used,
  );
  if (!key) return () => candidates;
  const places = new Map<Numeric | undefined, number[]>([[undefined, []]]);
  candidates.forEach(({ message }, at) => {
    const values = identityValues(message, key);
    for (const value of values.length > 0 ? values : [undefined]) addTo(places, value, at);
  });
  const branches = new Map<Numeric | undefined, Dispatch<T>>();
  const branchOf = (value: Numeric | undefined): Dispatch<T> => {
    const members = new Set([...(places.get(value) ?? []), ...(places.get(undefined) ?? [])]);
    const ordered = [...members].sort((a, b) => a - b).flatMap((at) => candidates[at] ?? []);
    const branch = createDispatch(ordered, [...used, key]);
    branches.set(value, branch);
    return branch;
  };
  const { offset, sizeInBits } = key;
  return (window) => {
    const value = offset + sizeInBits <= window.sizeInBits ? readUnsigned(window, offset, sizeInBits) : undefined;
    const branch =
      branches.get(value) ?? (places.has(value) ? branchOf(value) : (branches.get(undefined) ?? branchOf(undefined)));
    return branch(window);
  };
}
