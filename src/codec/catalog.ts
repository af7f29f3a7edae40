import {
  asFixedBits,
  flatCommand,
  flatMessage,
  inheritanceChain,
  layoutScope,
  messageContainers,
  type FlatMessage,
  type LayoutScope,
} from '../layout/index.js';
import {
  byQualifiedName,
  conjunctsOf,
  displayNames,
  listFullPaths,
  qualifiedName,
  XtcekitError,
  type Argument,
  type BitRun,
  type Command,
  type Condition,
  type Container,
  type Database,
  type DataType,
  type FixedBits,
  type Item,
  type Numeric,
  type Operand,
  type Topic,
  type Value,
} from '../model/index.js';
import { CCSDS_APID, isRun } from './framing/ccsds.js';
import { findDelays, type Delays } from './values/delays.js';
import { contentOffset, topicSignature } from './framing/dem-header.js';
import { MAX_HISTORY, shown, someOf } from './faults.js';
import type { OperandCatalog } from './values/scope.js';
import { named } from './values/to-raw.js';
import { findDerivationRules, type DerivationRules } from './derive/rules.js';
import { cached } from './cache.js';

/** A telemetry container or a command, as a whole message. */
export interface Message {
  /** As decoded lines give it. */
  readonly name: string;
  readonly container: Container;
  /** The container and its bases, the root first. */
  readonly chain: readonly Container[];
  readonly command?: Command;
  readonly arguments: readonly Argument[];
  readonly topic?: Topic;
  /** From the first bit of the message, a DEM's topic included. */
  readonly signature: readonly FixedBits[];
  /** The inherited criteria that the signature does not express. */
  readonly criteria?: Condition;
  /** Bits that the criteria limit to one of several values, as when one layout serves two APIDs. */
  readonly choices: readonly FixedBits[];
}

/** Whether anything tells it from other messages. */
export function isIdentified({ signature, criteria }: Message): boolean {
  return signature.length > 0 || criteria !== undefined;
}

/** The values that a message may have in these bits; none when it may have any. */
export function identityValues({ signature, choices }: Message, run: BitRun): Numeric[] {
  return [...signature, ...choices].filter((bits) => isRun(bits, run)).map(({ value }) => value);
}

/** Parts of the model that hold no operand, or only those that are found another way. */
const NOT_SEARCHED = new Set([
  'initialValue',
  'source',
  'annotations',
  'states',
  'points',
  'coefficients',
  'ranges',
  'base',
]);

function findOperands(data: object, seen: Set<object>, visit: (operand: Operand) => void): void {
  if ('on' in data && 'name' in data) return visit(data as Operand);
  for (const key in data) {
    const value: unknown = data[key as keyof typeof data];
    if (typeof value !== 'object' || value === null || NOT_SEARCHED.has(key)) continue;
    if (key !== 'type' || (!seen.has(value) && seen.add(value))) findOperands(value, seen, visit);
  }
}

/** The alternatives of a criterion, if each is a value for the same bits, which the signature leaves open. */
function findChoices(criterion: Condition, { fields, signature }: FlatMessage): FixedBits[] {
  if (criterion.kind !== 'any') return [];
  const found = criterion.conditions.map((condition) =>
    conjunctsOf(condition)
      .flatMap((part) => asFixedBits(part, fields) ?? [])
      .sort((a, b) => a.offset - b.offset)
      .find((bits) => !signature.some((own) => isRun(own, bits))),
  );
  return found.every((bits): bits is FixedBits => !!bits && isRun(found[0] ?? {}, bits)) ? found : [];
}

function listByPath<T extends Item>(items: readonly T[], path: string, rootName: string): T[] {
  const rooted = named(items, (item) => listFullPaths(qualifiedName(item), rootName)[0] ?? '', path);
  return rooted.length > 0 ? rooted : named(items, qualifiedName, path.slice(1));
}

/** Finds an item by its full path, or its qualified or plain name, in any letter case that leaves no doubt. */
export function findNamed<T extends Item>(items: readonly T[], name: string, database: Database): T | undefined {
  let qualified = named(items, qualifiedName, name);
  if (qualified.length === 0 && name.startsWith('/')) qualified = listByPath(items, name, database.name);
  const exact = items.filter((item) => item.name === name);
  const plain = exact.length > 0 ? exact : items.filter((item) => item.name.toLowerCase() === name.toLowerCase());
  const isExact = qualified[0] && qualifiedName(qualified[0]) === name;
  const matches = isExact || plain.length === 0 ? qualified : plain;
  if (matches.length > 1) {
    throw new XtcekitError('codec-ambiguous-name', `${shown(name)} could be ${someOf(matches.map(qualifiedName))}`);
  }
  return matches[0];
}

/** What the codec looks up in a database. Everything but the names is worked out on first use. */
export class Catalog implements OperandCatalog {
  readonly layout: Required<Omit<LayoutScope, 'arguments'>>;
  readonly commands: ReadonlyMap<string, Command>;
  readonly parameterNames: ReadonlyMap<string, string>;
  readonly hasDems: boolean;
  readonly hasValidityConditions: boolean;
  readonly #containerNames: ReadonlyMap<string, string>;
  readonly #commandNames: ReadonlyMap<string, string>;
  readonly #telemetry = new Map<Container, Message>();
  readonly #commanded = new Map<Command, Message | undefined>();
  #delays: Delays | undefined;
  #derivationRules: DerivationRules | undefined;
  #watched: Map<string, number> | undefined;
  #placed: Set<string> | undefined;

  constructor(readonly database: Database) {
    this.layout = layoutScope(database);
    this.commands = byQualifiedName(database.commands);
    this.parameterNames = displayNames(database.parameters);
    this.hasDems = [...this.layout.containers.values()].some(({ topic }) => topic);
    this.hasValidityConditions = database.parameters.some(({ validWhen }) => validWhen);
    this.#containerNames = displayNames(database.containers);
    this.#commandNames = displayNames(database.commands);
  }

  get watched(): ReadonlyMap<string, number> {
    if (this.#watched) return this.#watched;
    const watched = (this.#watched = new Map<string, number>());
    const { parameters, containers, commands } = this.database;
    const criteria = containers.map((container) =>
      container.base?.condition ? this.telemetry(container).criteria : null,
    );
    const choosers = [...this.layout.payloads.keys()].map(({ base }) => base?.condition);
    findOperands([parameters, containers, commands, criteria, choosers], new Set(), ({ name, scope, instance = 0 }) => {
      if (!scope) watched.set(name, Math.min(MAX_HISTORY, Math.max(watched.get(name) ?? 1, 1 - instance)));
    });
    return watched;
  }

  get delays(): Delays {
    return (this.#delays ??= findDelays(this.database));
  }

  get derivationRules(): DerivationRules {
    return (this.#derivationRules ??= findDerivationRules(this.database));
  }

  constantOf(name: string): { type: DataType; eng: Value } | undefined {
    const parameter = this.layout.parameters.get(name);
    const eng = parameter?.initialValue ?? parameter?.type.initialValue;
    if (!parameter || eng === undefined) return undefined;
    this.#placed ??= new Set(
      this.database.containers.flatMap(({ entries, role }) =>
        role ? [] : entries.flatMap((entry) => (entry.kind === 'parameter' ? entry.parameter : [])),
      ),
    );
    return this.#placed.has(name) ? undefined : { type: parameter.type, eng };
  }

  telemetry(container: Container): Message {
    const key = qualifiedName(container);
    return cached(this.#telemetry, container, () =>
      this.#describe(this.#containerNames.get(key) ?? key, container, []),
    );
  }

  /** Undefined when the command has no layout. */
  command(command: Command): Message | undefined {
    return cached(this.#commanded, command, () => {
      const key = qualifiedName(command);
      const { message: flat, arguments: all } = flatCommand(command, this.commands, this.layout);
      return flat && { ...this.#describe(this.#commandNames.get(key) ?? key, flat.container, all), command };
    });
  }

  /** The commands that are not abstract, and have a layout. */
  sendableCommands(): Message[] {
    return this.database.commands.flatMap((one) => (one.abstract ? [] : (this.command(one) ?? [])));
  }

  /** The messages that a stream may hold when no root is named: all telemetry, and the commands that are DEMs. */
  streamMessages(): Message[] {
    const commands = this.hasDems ? this.sendableCommands() : [];
    // A payload's criteria count from its own start, so it is a message too only when it is a whole packet.
    const telemetry = messageContainers(this.database)
      .map((container) => this.telemetry(container))
      .filter(
        ({ container, signature }) =>
          !this.layout.payloads.has(container) || signature.some((bits) => isRun(bits, CCSDS_APID)),
      );
    return [...telemetry, ...commands.filter(({ topic }) => topic)];
  }

  #describe(name: string, container: Container, all: readonly Argument[]): Message {
    const chain = inheritanceChain(container, this.layout.containers);
    // Its own entries are left out unless they place a base's, so that only the messages that occur are ever opened out.
    const needsOwn = chain.slice(0, -1).some(({ entries }) => entries.at(-1)?.position?.from === 'nextEntry');
    const head = needsOwn ? container : { ...container, entries: [] };
    const flat = flatMessage(head, { ...this.layout, arguments: byQualifiedName(all) });
    const { topic, otherCriteria: criteria } = flat;
    const origin = topic ? contentOffset(topic) : 0;
    const placed = (bits: FixedBits): FixedBits => ({ ...bits, offset: origin + bits.offset });
    const signature = [...(topic ? topicSignature(topic) : []), ...flat.signature.map(placed)];
    const choices = conjunctsOf(criteria)
      .flatMap((part) => findChoices(part, flat))
      .map(placed);
    return { name, container, chain, arguments: all, topic, signature, criteria, choices };
  }
}

const catalogs = new WeakMap<Database, Catalog>();

/** A database never changes, so all its decoders and encoders share one catalog. */
export function catalogOf(database: Database): Catalog {
  return cached(catalogs, database, () => new Catalog(database));
}
