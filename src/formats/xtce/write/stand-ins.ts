import { NameTable } from '../../../adapt/names.js';
import { contentOffset } from '../../../codec/framing/dem-header.js';
import { commandChain, inheritanceChain, layoutScope } from '../../../layout/index.js';
import {
  allOf,
  atBit,
  byQualifiedName,
  compact,
  qualifiedName,
  type Command,
  type Condition,
  type Container,
  type Database,
  type DataType,
  type Diagnostics,
  type Entry,
  type FixedBits,
  type Scalar,
  type Topic,
} from '../../../model/index.js';
import { HEADER_PARAMETERS, MAP_ID_SIZE } from '../dem-header.js';
import type { XtceVersion } from '../options.js';
import { moveEntries } from '../read/topics.js';
import { leadWith, reporter, standardEntries } from './stand-in-entries.js';
import { madeUpParameter, unsigned, type StandIns, type Standard } from './stand-in-items.js';

function madeUpRoot(
  stem: string,
  purpose: string,
  entries: Entry[],
  standIns: StandIns,
): Container & { entries: Entry[] } {
  const root = { name: standIns.names.claim(stem), abstract: true as const, entries };
  standIns.containers.push(root);
  standIns.synthetic.set(root, purpose);
  return root;
}

const equals = (name: string, value: Scalar): Condition => ({
  kind: 'comparison',
  operand: { name, on: 'eng' },
  operator: '==',
  value,
});

/** One abstract root lays a parameter over each run of bits that identifies any message. */
function baseForSignature(signature: readonly FixedBits[], standIns: StandIns): Container['base'] {
  const root = (standIns.roots.identified ??= madeUpRoot('Packet', 'identity', [], standIns));
  const criteria = signature.map(({ offset, sizeInBits, value }) => {
    const key = `identity ${offset} ${sizeInBits}`;
    const stem = offset === 5 && sizeInBits === 11 ? 'CCSDS_APID' : `ID_AT_${offset}_${sizeInBits}`;
    const isNew = !standIns.made.has(key);
    const parameter = madeUpParameter(key, stem, 'identity', () => unsigned(sizeInBits), standIns);
    if (isNew) root.entries.push({ kind: 'parameter', parameter, position: atBit(offset) });
    return equals(parameter, value);
  });
  return { container: root.name, condition: allOf(criteria) };
}

function mapIdType({ made }: StandIns): DataType {
  const operand = { name: made.get(MAP_ID_SIZE) ?? MAP_ID_SIZE, on: 'eng' } as const;
  const sizeInBits = { kind: 'dynamic', operand, slope: 8, intercept: 0 } as const;
  return { kind: 'binary', encoding: { kind: 'binary', sizeInBits } };
}

function baseForTopic(topic: Topic, standIns: StandIns): Container['base'] {
  const entries: Entry[] = [];
  const criteria = HEADER_PARAMETERS.map(({ name, offset, sizeInBits, readValue }) => {
    const make = (): DataType => (sizeInBits ? unsigned(sizeInBits) : mapIdType(standIns));
    const parameter = madeUpParameter(name, name, 'dem', make, standIns);
    entries.push({ kind: 'parameter', parameter, position: atBit(offset) });
    return equals(parameter, readValue(topic));
  });
  standIns.roots.dem ??= madeUpRoot('DEMHeader', 'dem', entries, standIns);
  return { container: standIns.roots.dem.name, condition: allOf(criteria) };
}

/** `command` is the one that owns the container, where its fixed values and arguments can be written. */
function standardContainer(source: Container, command: Command | undefined, standIns: StandIns): Container {
  const { signature, topic } = source;
  const report = reporter(source, standIns);
  let { base } = source;
  let entries = standardEntries(source, command, standIns);
  if (base && (topic ?? signature?.length)) report('identifying bits on a container that also has a base');
  else if (topic) {
    base = baseForTopic(topic, standIns);
    if (command) report("a DEM's size, time and source", 'other tools will send zeros there');
  } else if (signature?.length && command) {
    const fixed = signature.map(({ offset, ...bits }): Entry => ({ kind: 'fixed', ...bits, position: atBit(offset) }));
    entries = leadWith(fixed, entries, report);
  } else if (signature?.length) {
    base = baseForSignature(signature, standIns);
    entries = leadWith([], entries, report);
  }
  const inherited = inheritanceChain(source, standIns.scope.containers)[0]?.topic;
  if (inherited) entries = moveEntries(entries, contentOffset(inherited));
  const container = compact({ ...source, base, entries });
  standIns.originals.set(container, source);
  return container;
}

/** With no `BaseContainer`, a command's layout would start with its base command's, so it names an empty one. */
function keepFromInheriting(container: Container, standIns: StandIns): void {
  standIns.roots.empty ??= Object.assign(madeUpRoot('NoEntries', 'empty', [], standIns), { role: 'command' });
  Object.assign(container, { base: { container: standIns.roots.empty.name } });
  const effect = "tools that follow BaseMetaCommand alone will send the base's entries first";
  reporter(container, standIns)("a command that leaves out its base command's entries", effect);
}

export function toStandard(database: Database, version: XtceVersion, diagnostics: Diagnostics): Standard {
  const scope = layoutScope(database);
  const names = new NameTable({}, [
    ...scope.parameters.keys(),
    ...scope.containers.keys(),
    ...database.commands.map(qualifiedName),
  ]);
  const commands = byQualifiedName(database.commands);
  const standIns: StandIns = {
    argumentsOf: (command) => byQualifiedName(commandChain(command, commands).flatMap((link) => link.arguments)),
    ...{ version, diagnostics, scope, names, made: new Map(), roots: {} },
    ...{
      parameters: [...database.parameters],
      containers: [],
      commands: [],
      synthetic: new Map(),
      originals: new Map(),
    },
  };
  const underCommands = new Set(
    database.commands.flatMap(({ container }) => (container ? inheritanceChain(container, scope.containers) : [])),
  );
  for (const container of database.containers) {
    const sent = container.role ?? underCommands.has(container);
    const commandOnly =
      container.signature ?? container.entries.some(({ kind }) => /^(fixed|argument|computed)$/.test(kind));
    if (sent && commandOnly) {
      // Only a command's own container may hold fixed values and arguments.
      const name = standIns.names.claim(`${container.name}_Base`);
      const empty: Command = compact({ name, system: container.system, abstract: true, arguments: [] });
      const holder = { ...empty, container: standardContainer(container, empty, standIns) };
      standIns.commands.push(holder);
      standIns.synthetic.set(holder, 'holder');
    } else standIns.containers.push(standardContainer(container, undefined, standIns));
  }
  for (const source of database.commands) {
    const container = source.container && standardContainer(source.container, source, standIns);
    const bases = commandChain(source, commands).slice(0, -1);
    if (container && !container.base && bases.some((base) => base.container)) keepFromInheriting(container, standIns);
    standIns.commands.push(container ? { ...source, container } : source);
  }
  return standIns;
}
