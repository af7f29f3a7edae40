import {
  allOf,
  apidSignature,
  byQualifiedName,
  conjunctsOf,
  isNumeric,
  leafNameOf,
  qualifiedName,
  type Argument,
  type BitRun,
  type Command,
  type Comparison,
  type Condition,
  type Container,
  type Database,
  type FixedBits,
  type Numeric,
  type Significance,
  type Topic,
  type Value,
  type Verifier,
} from '../model/index.js';
import { extentOf, flatFields, type FlatField } from './flat-fields.js';
import { commandChain, inheritanceChain, inheritedCriteria } from './inheritance.js';
import { ifFixed } from './places.js';
import { layoutScope, type LayoutScope } from './planner.js';
import { spanOf } from './runs.js';

/** A whole message, for formats that have no inheritance and no nesting. */
export interface FlatMessage {
  readonly container: Container;
  readonly fields: readonly FlatField[];
  readonly topic?: Topic;
  /** The container's own signature, and each inherited equality that comes down to fixed bits. By offset. */
  readonly signature: readonly FixedBits[];
  /** The inherited criteria that do not. */
  readonly otherCriteria?: Condition;
  /** What its signature gives the bits of a CCSDS APID. A DEM has none. */
  readonly apid?: number;
  /** The bits that its stated size, its signature and its fields with fixed places take. */
  readonly leastSize: number;
}

export interface FlatCommand {
  readonly command: Command;
  /** Inherited ones first. One that a descendant assigns is hidden, with that value. */
  readonly arguments: readonly Argument[];
  readonly verifiers: readonly Verifier[];
  /** These two are its own, or else those of the nearest base that has one. */
  readonly significance?: Significance;
  readonly accessGroup?: string;
  /** Absent when the command has no layout. */
  readonly message?: FlatMessage;
}

/** The value that a signature gives to exactly these bits. */
export function findSignedValue(signature: readonly FixedBits[], run: Partial<BitRun>): Numeric | undefined {
  return signature.find(({ offset, sizeInBits }) => offset === run.offset && sizeInBits === run.sizeInBits)?.value;
}

function rawValueOf({ operand, value }: Comparison, { type }: FlatField): Numeric | undefined {
  if (operand.on === 'raw') return isNumeric(value) ? value : undefined;
  if (!type || type.calibrator || type.contextCalibrators || type.kind.endsWith('Time')) return undefined;
  if (type.kind !== 'enumerated') return isNumeric(value) ? value : undefined;
  const states = type.contextStates ? [] : type.states.filter(({ label }) => label === value);
  return states.length === 1 && states[0]?.maxValue === undefined ? states[0]?.value : undefined;
}

/** The bits that an equality comes down to, if it does. */
export function asFixedBits(condition: Condition, fields: readonly FlatField[]): FixedBits | undefined {
  if (condition.kind !== 'comparison' || condition.operator !== '==' || condition.operand.instance) return undefined;
  const name = leafNameOf(condition.operand);
  const field = fields.find((candidate) => candidate.entry.kind === 'parameter' && candidate.name === name);
  const encoding = field?.encoding;
  if (field?.offset === undefined || field.count !== 1 || field.runs || field.condition) return undefined;
  if (encoding?.kind !== 'integer' || encoding.form !== 'unsigned' || encoding.byteOrder || encoding.bitOrder) {
    return undefined;
  }
  const value = rawValueOf(condition, field);
  if (value === undefined || !Number.isInteger(Number(value)) || value < 0 || value >= 2 ** encoding.sizeInBits)
    return undefined;
  return { offset: field.offset, sizeInBits: encoding.sizeInBits, value };
}

export function flatMessage(container: Container, scope: LayoutScope): FlatMessage {
  const chain = inheritanceChain(container, scope.containers);
  const fields = flatFields(container, scope);
  const signature = chain.flatMap((link) => link.signature ?? []);
  const others: Condition[] = [];
  for (const criterion of conjunctsOf(inheritedCriteria(chain))) {
    const bits = asFixedBits(criterion, fields);
    if (!bits) others.push(criterion);
    else if (!signature.some(({ offset, value }) => offset === bits.offset && value === bits.value))
      signature.push(bits);
  }
  signature.sort((a, b) => a.offset - b.offset);
  const topic = chain.findLast((link) => link.topic)?.topic;
  const signed = topic ? undefined : findSignedValue(signature, apidSignature(0));
  const apid = signed === undefined ? undefined : Number(signed);
  let leastSize = Math.max(ifFixed(container.sizeInBits) ?? 0, spanOf(signature));
  for (const field of fields) leastSize = Math.max(leastSize, extentOf([field]) ?? 0);
  return { container, fields, topic, signature, otherCriteria: allOf(others), apid, leastSize };
}

/** The containers that are whole telemetry messages: not abstract, and not merely a part of another. */
export function messageContainers(database: Database): Container[] {
  const all = [...database.containers, ...database.commands.flatMap(({ container }) => container ?? [])];
  const parts = new Set<string>();
  for (const { entries } of all)
    for (const entry of entries) if (entry.kind === 'container') parts.add(entry.container);
  return database.containers.filter((container) => {
    const identified = container.base?.condition ?? container.signature ?? container.topic;
    return !container.abstract && !container.role && (identified || !parts.has(qualifiedName(container)));
  });
}

export function flatMessages(database: Database): FlatMessage[] {
  const scope = layoutScope(database);
  return messageContainers(database).map((container) => flatMessage(container, scope));
}

export function flatCommand(command: Command, commands: ReadonlyMap<string, Command>, scope: LayoutScope): FlatCommand {
  const chain = commandChain(command, commands);
  const assigned = new Map<string, Value>();
  const declared = new Map<string, Argument>();
  for (const link of chain) {
    for (const { argument, value } of link.base?.assignments ?? []) assigned.set(argument, value);
    for (const argument of link.arguments) declared.set(argument.name, argument);
  }
  const all = [...declared.values()].map((argument): Argument => {
    const initialValue = assigned.get(argument.name);
    return initialValue === undefined ? argument : { ...argument, initialValue, hidden: true };
  });
  const container = chain.findLast((link) => link.container)?.container;
  return {
    command,
    arguments: all,
    verifiers: chain.flatMap((link) => link.verifiers ?? []),
    significance: chain.findLast((link) => link.significance)?.significance,
    accessGroup: chain.findLast((link) => link.accessGroup)?.accessGroup,
    message: container && flatMessage(container, { ...scope, arguments: byQualifiedName(all) }),
  };
}

/** The commands that can be sent. */
export function flatCommands(database: Database): FlatCommand[] {
  const scope = layoutScope(database);
  const commands = byQualifiedName(database.commands);
  return database.commands.filter(({ abstract }) => !abstract).map((command) => flatCommand(command, commands, scope));
}

/** The arguments that no field of a command holds. */
export function listUnsentArguments({ arguments: all, message }: FlatCommand): Argument[] {
  const sent = new Set(message?.fields.map(({ item }) => item));
  return all.filter((argument) => !sent.has(argument));
}
