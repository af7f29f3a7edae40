import {
  extentOf,
  flatCommand,
  flatMessage,
  inheritanceChain,
  layoutScope,
  messageContainers,
  type FlatField,
  type FlatMessage,
  type LayoutScope,
} from '../layout/index.js';
import { namespaceOf } from '../model/annotations.js';
import type { Command } from '../model/command.js';
import type { Container } from '../model/container.js';
import type { Database } from '../model/database.js';
import { byQualifiedName, qualifiedName, type Annotated, type Item } from '../model/item.js';
import { isRecord, sameData, toModelJson } from '../model/plain-data.js';

/** What one item means, as data to compare. */
export interface Meaning {
  readonly item: Annotated;
  readonly data: unknown;
  /** A building block, whose meaning already shows in the messages that use it. */
  readonly optional?: boolean;
}

export type ItemKind = 'database' | 'system' | 'parameter' | 'container' | 'command' | 'sequence';

/** Below these keys, `name`, `system` and `host` are labels that carry no meaning. */
const LABELLED = new Set(['type', 'element', 'calibrator', 'alarm', 'use']);
const LABELS = new Set(['name', 'system', 'host']);
/** Users' own values, in which no key is special. */
const VERBATIM = new Set(['initialValue', 'value']);

/** Leaves out source locations, labels, and the annotations of formats that are not in `namespaces`. */
export function withoutPresentation(data: unknown, namespaces: ReadonlySet<string> | 'all', parentKey = ''): unknown {
  if (Array.isArray(data)) return data.map((element) => withoutPresentation(element, namespaces));
  if (!isRecord(data)) return data;
  const result: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(data)) {
    if (value === undefined || key === 'source' || (LABELS.has(key) && LABELLED.has(parentKey))) continue;
    if (key === 'annotations') {
      const kept = Object.entries(value as object).filter(
        ([name]) => namespaces === 'all' || namespaces.has(namespaceOf(name)),
      );
      if (kept.length > 0) result[key] = Object.fromEntries(kept);
    } else result[key] = VERBATIM.has(key) ? value : withoutPresentation(value, namespaces, key);
  }
  return result;
}

/** The same text for equal data, whatever the order of its properties. */
export function canonical(data: unknown): string {
  if (Array.isArray(data)) return `[${data.map(canonical).join()}]`;
  if (!isRecord(data)) return typeof data === 'string' ? JSON.stringify(data) : String(data);
  const keys = Object.keys(data).filter((key) => key !== 'source' && data[key] !== undefined);
  const properties = keys.sort().map((key) => `${key}:${canonical(data[key])}`);
  return `{${properties.join()}}`;
}

interface ComparedPlace extends Record<string, unknown> {
  offset?: number;
  count?: number;
  stride?: number;
}

function placementOf(field: FlatField): ComparedPlace {
  const { entry, offset, count, stride, runs, condition, type, encoding } = field;
  const { position, repeat, shortDescription, longDescription, annotations } = entry;
  const own = entry.kind === 'parameter' || entry.kind === 'argument';
  return {
    ...(own ? { dimensions: count === undefined ? entry.dimensions : undefined } : { ...entry, name: undefined }),
    ...{ runs, condition, shortDescription, longDescription, annotations },
    encoding: sameData(encoding, type?.encoding) ? undefined : encoding,
    position: offset === undefined ? position : undefined,
    repeat: count === undefined || (count > 1 && stride === undefined) ? repeat : undefined,
    ...{ offset, count, stride: count === 1 ? undefined : stride },
  };
}

/** Samples that are listed one by one mean the same as a repeat. */
function extendsRun(run: ComparedPlace, next: ComparedPlace): boolean {
  const rest = ({ offset, count, stride, ...others }: ComparedPlace): string =>
    toModelJson(withoutPresentation(others, 'all'));
  if (run.offset === undefined || next.offset === undefined || !run.count || !next.count) return false;
  const stride = run.stride ?? next.offset - run.offset;
  const continues = next.offset === run.offset + run.count * stride && (next.stride ?? stride) === stride;
  if (!continues || rest(run) !== rest(next)) return false;
  Object.assign(run, { stride, count: run.count + next.count });
  return true;
}

function layoutOf(message: FlatMessage): object {
  const { container, signature, otherCriteria, topic } = message;
  const fields = new Map<string, ComparedPlace[]>();
  let previous: string | undefined;
  for (const field of message.fields) {
    const named = field.entry.kind === 'parameter' || field.entry.kind === 'argument';
    const key = named ? field.name : `${field.entry.kind} bits at ${field.offset ?? `the end of ${previous}`}`;
    const placements = fields.get(key) ?? [];
    const placement = { ...placementOf(field), after: field.offset === undefined ? previous : undefined };
    const last = placements.at(-1);
    if (!last || !extendsRun(last, placement)) placements.push(placement);
    fields.set(key, placements);
    previous = key;
  }
  const { name, system, base, entries, sizeInBits, ...rest } = container;
  const extent = extentOf(message.fields);
  const implied = extent !== undefined && sizeInBits === Math.ceil(extent / 8) * 8;
  return {
    ...rest,
    ...{ signature, otherCriteria, topic, sizeInBits: implied ? undefined : sizeInBits },
    // Prefixed, so that a field's name is never taken for a key of the model.
    fields: Object.fromEntries([...fields].map(([key, placements]) => [`[${key}]`, placements])),
  };
}

function containerMeaning(container: Container, scope: LayoutScope, used: ReadonlySet<string>): Meaning {
  const optional = used.has(qualifiedName(container));
  return { item: container, data: layoutOf(flatMessage(container, scope)), optional };
}

function commandMeaning(command: Command, commands: ReadonlyMap<string, Command>, scope: LayoutScope): Meaning {
  const { arguments: all, verifiers, message } = flatCommand(command, commands, scope);
  const { name, system, base, container, ...rest } = command;
  const named = all.map((argument) => [`[${argument.name}]`, withInitialValue(argument)]);
  const data = { ...rest, arguments: Object.fromEntries(named), verifiers, layout: message && layoutOf(message) };
  return { item: command, data, optional: command.abstract };
}

function withInitialValue<T extends { initialValue?: unknown; type: { initialValue?: unknown } }>(item: T): object {
  const initialValue = item.initialValue ?? item.type.initialValue;
  return { ...item, initialValue, type: { ...item.type, initialValue: undefined } };
}

function partsOfMessages(database: Database, scope: LayoutScope): Set<string> {
  const parts = new Set<string>();
  for (const container of scope.containers.values()) {
    for (const base of inheritanceChain(container, scope.containers).slice(0, -1)) parts.add(qualifiedName(base));
    for (const entry of container.entries) if (entry.kind === 'container') parts.add(entry.container);
  }
  for (const message of messageContainers(database)) parts.delete(qualifiedName(message));
  return parts;
}

/** The meaning of each item, by kind and qualified name. Layouts are flattened, so how they are built is no difference. */
export function meaningsOf(database: Database): Record<ItemKind, Map<string, Meaning>> {
  const scope = layoutScope(database);
  const commands = byQualifiedName(database.commands);
  const parts = partsOfMessages(database, scope);
  const each = <T extends Item>(items: readonly T[], meaning: (item: T) => Meaning): Map<string, Meaning> =>
    new Map(items.map((item) => [qualifiedName(item), meaning(item)]));
  const { shortDescription, longDescription, annotations, header, framing } = database;
  const frames =
    framing?.majorFrames && Object.fromEntries(framing.majorFrames.map((frame) => [`[${frame.container}]`, frame]));
  return {
    database: new Map([
      ['', { item: database, data: { shortDescription, longDescription, annotations, header, frames } }],
    ]),
    system: each(database.systems, (item) => ({ item, data: item })),
    parameter: each(database.parameters, (item) => ({ item, data: withInitialValue(item) })),
    container: each(database.containers, (item) => containerMeaning(item, scope, parts)),
    command: each(database.commands, (item) => commandMeaning(item, commands, scope)),
    sequence: each(database.sequences, (item) => ({ item, data: item })),
  };
}
