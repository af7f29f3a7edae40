import { compact, nonEmpty, type DocumentHeader, type SpaceSystem } from '../../../model/index.js';
import { at, peek, take, takeAll, text, type Node } from '../node.js';
import { parseDocument, type XtceDocument } from '../parse.js';
import { ITEM_SETS } from '../vocabulary.js';
import { describe, takeOwnData } from './described.js';
import { modelName, nameSubject, type Declaration, type DeclaredKind, type XtceScope } from './scope.js';
import { standsAlone, typeOf } from './types.js';
import { meetElements } from './yamcs/elements.js';

/** The carried sets whose members must each have a name of their own within a system. */
const KEYED_SETS = new Set(['AlgorithmSet', 'StreamSet', 'MessageSet', 'ServiceSet']);

/** Whether a member of a carried set has the name of an earlier one, and so must be left out. */
function isRepeated(node: Node, set: string, { reading, path }: XtceScope): boolean {
  const { name } = node.attributes;
  const key = `${set} ${path}/${name}`;
  const repeated = name !== undefined && reading.carriedNames.has(key);
  reading.carriedNames.add(key);
  const message = `${name} is defined again in ${set}; this definition is left out, and the first is used`;
  if (repeated) reading.diagnostics.breach('xtce-duplicate-name', message, at(node));
  return repeated;
}

function declaration(kind: DeclaredKind, node: Node, scope: XtceScope, own = takeOwnData(node, scope)): Declaration {
  const written = node.attributes.name ?? '';
  const path = `${scope.path}/${written}`;
  return { kind, path, name: own.name ?? written, own, scope, node, item: undefined, depth: 0 };
}

function declare(stated: DeclaredKind, node: Node, scope: XtceScope): void {
  const { declared, diagnostics } = scope.reading;
  const own = takeOwnData(node, scope);
  const kind = own.synthetic === 'sequence' ? 'sequence' : stated;
  const item = declaration(kind, node, scope, own);
  // Telemetry and commands may each have a container of one name.
  const isOtherSide = kind === 'container' && declared[kind].get(item.path)?.scope.commanding === !scope.commanding;
  const key = isOtherSide ? `${item.path}/` : item.path;
  if (declared[kind].has(key)) {
    const message = `${kind} ${item.name} is defined again; this definition is left out, and the first is used`;
    return diagnostics.breach('xtce-duplicate-name', message, at(node));
  }
  declared[kind].set(key, item);
  if (scope.departures) meetElements(node, nameSubject(item), kind === 'command', scope.departures);
  const layout = kind === 'command' ? peek(node, 'CommandContainer') : undefined;
  if (layout) {
    item.container = declaration('container', layout, scope);
    item.container.statesBase = peek(layout, 'BaseContainer') !== undefined;
  }
  // Types are most of a large file, so they are converted at once and their elements let go.
  if (kind.endsWith('type') && standsAlone(node)) typeOf(item);
}

function readHeader(node: Node | undefined): DocumentHeader | undefined {
  if (!node) return undefined;
  const lines = (set: string): string[] => takeAll(take(node, set)).map((line) => line.text);
  const author = text(node, 'author');
  return compact({
    version: text(node, 'version'),
    date: text(node, 'date'),
    classification: text(node, 'classification'),
    classificationInstructions: text(node, 'classificationInstructions'),
    validationStatus: text(node, 'validationStatus'),
    authors: nonEmpty([...(author ? [author] : []), ...lines('AuthorSet')]),
    notes: nonEmpty(lines('NoteSet')),
    history: nonEmpty(lines('HistorySet')),
  });
}

/** A system that several files define is one system. The first header and descriptions stand; carried sets add up. */
function merge(first: SpaceSystem, later: SpaceSystem): SpaceSystem {
  const annotations = { ...later.annotations, ...first.annotations };
  for (const [key, value] of Object.entries(later.annotations ?? {})) {
    if (annotations[key] !== value && !key.includes('@')) annotations[key] += value;
  }
  return compact({ ...later, ...first, annotations: Object.keys(annotations).length > 0 ? annotations : undefined });
}

function readSystem(system: Declaration, node: Node): void {
  for (const metaData of [...takeAll(node, 'TelemetryMetaData'), ...takeAll(node, 'CommandMetaData')]) {
    for (const set of metaData.children) set.taken = ITEM_SETS.has(set.name);
  }
  text(node, 'name');
  const header = readHeader(take(node, 'Header'));
  const item = describe(node, { name: system.name, system: system.scope.system, header });
  system.item = system.item ? merge(system.item as SpaceSystem, item) : item;
  system.node = undefined;
}

/** Streams one file, declaring each of its items. False when it is not well formed. */
export function declareDocument(
  document: XtceDocument,
  reader: Pick<XtceScope, 'reading' | 'profile' | 'departures'>,
): boolean {
  const { reading } = reader;
  const top: XtceScope = { ...reader, path: '', system: undefined, commanding: false };
  const opened = new Map<Node, { system: Declaration; telemetry: XtceScope; commands: XtceScope }>();
  const enter = (nodes: readonly Node[], depth: number): NonNullable<ReturnType<typeof opened.get>> => {
    const node = nodes[depth] as Node;
    let entered = opened.get(node);
    if (entered) return entered;
    const fresh = declaration('system', node, depth === 0 ? top : enter(nodes, depth - 1).telemetry);
    const system = reading.declared.system.get(fresh.path) ?? fresh;
    reading.declared.system.set(system.path, system);
    const qualified = modelName(system);
    const telemetry = { ...top, path: system.path, system: system.path === reading.rootPath ? undefined : qualified };
    opened.set(node, (entered = { system, telemetry, commands: { ...telemetry, commanding: true } }));
    return entered;
  };
  const root = parseDocument(document, reading.diagnostics, (node, ancestors) => {
    if (node.name === 'SpaceSystem') {
      readSystem(enter([...ancestors, node], ancestors.length).system, node);
      return true;
    }
    const set = ancestors.at(-1)?.name ?? '';
    if (KEYED_SETS.has(set)) {
      const depth = ancestors.findLastIndex(({ name }) => name === 'SpaceSystem');
      const scope = enter(ancestors, depth).telemetry;
      if (isRepeated(node, set, scope)) return true;
      if (node.name === 'MathAlgorithm' && ancestors.at(-2)?.name === 'TelemetryMetaData')
        reading.algorithms.push({ node, scope });
      return false;
    }
    const kind = node.name === 'BlockMetaCommand' ? 'sequence' : ITEM_SETS.get(set);
    // A reference to an item is no item, and is carried on the system.
    if (!kind || node.name.endsWith('Ref')) return false;
    const { telemetry, commands } = enter(ancestors, ancestors.length - 3);
    declare(kind, node, ancestors.at(-2)?.name === 'CommandMetaData' ? commands : telemetry);
    return true;
  });
  return root !== undefined;
}
