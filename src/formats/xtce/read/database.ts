import type { InputFile } from '../../../io/files.js';
import { decodeText } from '../../../io/text.js';
import {
  compact,
  emptyDatabase,
  isRecord,
  nonEmpty,
  qualifiedName,
  type Command,
  type CommandSequence,
  type Container,
  type Database,
  type DataType,
  type Diagnostics,
  type Parameter,
  type SpaceSystem,
} from '../../../model/index.js';
import { HEADER_CONTAINER } from '../dem-header.js';
import { applyFacts } from '../facts/apply.js';
import type { Data } from '../facts/fact.js';
import { restoreEarlierForms } from '../facts/earlier.js';
import { undoRewrites } from '../facts/undo-rewrites.js';
import type { XtceReadOptions } from '../options.js';
import { openDocument, type XtceDocument } from '../parse.js';
import { isOtherSize } from './binary-sizes.js';
import { inheritLayouts } from './command-bases.js';
import { separateNamesakeArguments } from './namesake-arguments.js';
import { commandOf, sequenceOf } from './commands.js';
import { ContainerNames } from './container-names.js';
import { readContainer } from './containers.js';
import { reportContainerCycles } from './cycles.js';
import { declareDocument } from './declare.js';
import { attachDerivations, checkDerivationOrder } from './derivations.js';
import { MadeUpRoots } from './made-up-roots.js';
import { settleOperands } from './operands.js';
import { parameterOf } from './parameters.js';
import { build, modelName, XtceReading, type Declaration, type DeclaredKind } from './scope.js';
import { liftTopic } from './topics.js';
import { markUnsized, reportUnsized, typeOf } from './types.js';
import { chooseDepartures, meetDepartures } from './yamcs/index.js';

/** The root above several files whose own roots differ. */
const JOINT_ROOT = 'Mission';

/** Known before the scan, since the dialect decides how the types ahead of the header are read. */
function definesProfileHeader({ text, version }: XtceDocument): boolean {
  if (version !== '1.1') return false;
  const firstComment = text.indexOf('<!--');
  const outsideComment = (index: number): boolean =>
    firstComment < 0 || text.lastIndexOf('<!--', index) <= text.lastIndexOf('-->', index);
  for (const { index } of text.matchAll(new RegExp(`\\sname\\s*=\\s*["']${HEADER_CONTAINER}["']`, 'g'))) {
    const tag = text.slice(text.lastIndexOf('<', index), index + 1);
    if (/^<([\w.-]+:)?SequenceContainer\s/.test(tag) && outsideComment(index)) return true;
  }
  return false;
}

const all = (reading: XtceReading, kind: DeclaredKind): Declaration[] => [...reading.declared[kind].values()];
const allTypes = (reading: XtceReading): Declaration[] => [
  ...all(reading, 'parameter type'),
  ...all(reading, 'argument type'),
];

const itemsOf = <T>(declarations: readonly Declaration[]): T[] =>
  declarations.flatMap(({ item }) => (item ? [item as T] : []));

function link(reading: XtceReading): Declaration[] {
  const { declared, diagnostics } = reading;
  const shared = all(reading, 'container');
  const owned = all(reading, 'command').flatMap(({ container }) => container ?? []);
  reading.containers = new ContainerNames(shared, owned);
  for (const container of owned) {
    const key = declared.container.has(container.path)
      ? `${container.path}/${declared.container.size}`
      : container.path;
    declared.container.set(key, container);
  }
  allTypes(reading).forEach(typeOf);
  all(reading, 'parameter').forEach(parameterOf);
  for (const container of shared) {
    const { name, scope } = container;
    build(container, (node) => readContainer(node, name, scope.commanding ? 'command' : undefined, scope));
  }
  all(reading, 'command').forEach(commandOf);
  all(reading, 'sequence').forEach(sequenceOf);
  attachDerivations(reading);
  settleOperands(reading);
  markUnsized(reading);

  const containers = [...owned, ...shared].filter(({ item }) => item);
  reportContainerCycles(itemsOf<Container>(containers), diagnostics);
  const headers = new Set(shared.filter(isDemHeader).map(modelName));
  for (const { item, scope } of containers) {
    const container = item as Container;
    if (container.base && headers.has(container.base.container)) liftTopic(container, scope.profile, diagnostics);
  }
  return shared;
}

function isDemHeader({ scope, name, own }: Declaration): boolean {
  return scope.profile ? name === HEADER_CONTAINER : own.synthetic === 'dem';
}

/** Takes out the items that only stand in for something else, unless an edit has left them in use. */
function dropScaffolding(items: Set<object>, scaffolding: ReadonlyMap<string, object>): void {
  if (scaffolding.size === 0) return;
  for (const item of scaffolding.values()) items.delete(item);
  const seen = new Set<object>();
  const keep = (key: string): void => {
    const item = scaffolding.get(key);
    if (item) items.add(item);
  };
  const visit = (data: unknown): void => {
    if (Array.isArray(data)) return data.forEach(visit);
    if (!isRecord(data) || data.kind === 'polynomial' || data.kind === 'spline') return;
    if (typeof data.container === 'string') keep(`container ${data.container}`);
    if (typeof data.parameter === 'string') keep(`parameter ${data.parameter}`);
    if (data.on && typeof data.name === 'string') keep(`parameter ${data.name}`);
    for (const key in data) {
      const value = data[key];
      if (typeof value !== 'object' || !value || key === 'source' || (key === 'type' && seen.has(value))) continue;
      if (key === 'type') seen.add(value);
      visit(value);
    }
  };
  // A set visits what is added while it is being walked.
  for (const item of items) visit(item);
}

function typesUsedBy(holders: Iterable<{ readonly type: DataType }>, used = new Set<object>()): Set<object> {
  for (const { type } of holders) {
    if (used.has(type)) continue;
    used.add(type);
    if (type.kind === 'array') typesUsedBy([{ type: type.element }], used);
    if (type.kind === 'aggregate') typesUsedBy(type.members, used);
  }
  return used;
}

function assemble(reading: XtceReading, shared: readonly Declaration[], profile: boolean): Database {
  const wrappers = all(reading, 'command').filter(({ own }) => own.synthetic);
  const commands = itemsOf<Command>(all(reading, 'command').filter(({ own }) => !own.synthetic));
  const containers = itemsOf<Container>([...shared, ...wrappers.flatMap(({ container }) => container ?? [])]);
  const parameters = itemsOf<Parameter>(all(reading, 'parameter'));
  const holders = [...parameters, ...commands.flatMap((command) => command.arguments)];
  const used = typesUsedBy(holders);
  const spare = allTypes(reading).filter(({ item, own }) => item && !used.has(item) && !own.synthetic);

  const scaffolding = new Map<string, object>();
  for (const declaration of [...shared, ...all(reading, 'parameter')]) {
    const { kind, own, item } = declaration;
    const isHeader = kind === 'container' && isDemHeader(declaration);
    if (item && (own.synthetic || isHeader)) scaffolding.set(`${kind} ${modelName(declaration)}`, item);
  }
  const headerFields = new Set(
    itemsOf<Container>(shared.filter(isDemHeader)).flatMap(({ entries }) =>
      entries.map((entry) => entry.kind === 'parameter' && entry.parameter),
    ),
  );
  for (const parameter of headerFields.size > 0 ? parameters : []) {
    if (headerFields.has(qualifiedName(parameter))) scaffolding.set(`parameter ${qualifiedName(parameter)}`, parameter);
  }
  const kept = new Set<object>([...parameters, ...containers, ...commands]);
  dropScaffolding(kept, scaffolding);

  const root = reading.declared.system.get(reading.rootPath);
  return compact({
    ...emptyDatabase(JOINT_ROOT),
    ...(profile && { framing: { kind: 'dem' as const } }),
    ...root?.item,
    systems: itemsOf<SpaceSystem>(all(reading, 'system').filter((system) => system !== root && !system.own.synthetic)),
    parameters: parameters.filter((parameter) => kept.has(parameter)),
    containers: containers.filter((container) => kept.has(container)),
    commands,
    sequences: itemsOf<CommandSequence>(all(reading, 'sequence')),
    spareTypes: nonEmpty(itemsOf<DataType>(spare)),
  });
}

/** Reads what the standard XTCE says, before any of our own facts are applied. */
export function readStandard(
  files: readonly InputFile[],
  diagnostics: Diagnostics,
  options: XtceReadOptions = { fromDialect: 'standard' },
): { reading: XtceReading; shared: Declaration[]; profile: boolean } | undefined {
  const documents = files.flatMap((file) => openDocument(file.path, decodeText(file, diagnostics), diagnostics) ?? []);
  const names = new Set(documents.map(({ name }) => name));
  const reading = new XtceReading(diagnostics, names.size === 1 ? `/${documents[0]?.name}` : '');
  const profile = documents.some(definesProfileHeader);
  const sound = documents.filter((document) => {
    const isInProfile = profile && document.version === '1.1';
    const departures = isInProfile ? undefined : chooseDepartures(document, options, reading);
    if (departures) reading.departures.push(departures);
    return declareDocument(document, { reading, profile: isInProfile, departures });
  });
  return sound.length === files.length ? { reading, shared: link(reading), profile } : undefined;
}

function restoreFacts(reading: XtceReading): void {
  const roots = new MadeUpRoots(reading);
  for (const table of Object.values(reading.declared)) {
    for (const declaration of table.values()) {
      const { item, own, name } = declaration;
      if (!item || !own.facts) continue;
      const negativeSize = reading.negativeSizes.get(declaration);
      const isOverruled = (set: Data): boolean => roots.overrule(item, set) || isOtherSize(set, negativeSize);
      applyFacts(item, own.facts, name, reading.diagnostics, isOverruled);
    }
  }
}

/** Undoes what a dialect rewrote. The names in that record count from its own file's root. */
function restoreSource(database: Database, reading: XtceReading): Database {
  let restored = database;
  for (const { own, path, name, item } of all(reading, 'system')) {
    if (!own.rewrites?.length) continue;
    if (path === reading.rootPath) restored = undoRewrites(database, own.rewrites, reading.diagnostics);
    else {
      const message = `${name} is read as a part of another system, so it keeps the dialect's form in place of its source's`;
      reading.diagnostics.warning('xtce-stale-fact', message, (item as SpaceSystem | undefined)?.source);
    }
  }
  return restored;
}

export function readXtce(
  files: readonly InputFile[],
  diagnostics: Diagnostics,
  options: XtceReadOptions = {},
): Database {
  const standard = readStandard(files, diagnostics, options);
  if (!standard) return emptyDatabase(JOINT_ROOT);
  const { reading, shared, profile } = standard;
  restoreEarlierForms(reading);
  restoreFacts(reading);
  inheritLayouts(reading);
  reportUnsized(reading);
  const database = assemble(reading, shared, profile);
  const { parameters, containers, commands, sequences, spareTypes } = database;
  checkDerivationOrder(parameters, reading);
  if (![parameters, containers, commands, sequences, spareTypes].some((items) => items?.length)) {
    const message = 'there is no type, parameter, container or command to import';
    diagnostics.error('xtce-empty', message, { file: files[0]?.path ?? '' });
  }
  if (diagnostics.hasErrors) return database;
  const chosen = meetDepartures(database, reading);
  separateNamesakeArguments(chosen, diagnostics);
  return restoreSource(chosen, reading);
}
