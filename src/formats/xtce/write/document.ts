import { groupBy, type Container, type Diagnostics, type DocumentHeader } from '../../../model/index.js';
import { XmlWriter } from '../../../xml/writer.js';
import { reach } from '../carry.js';
import type { DialectWriter } from '../dialects/dialect.js';
import type { XtceDialect, XtceVersion } from '../options.js';
import { jsonForXml } from '../facts/fact.js';
import { NAMESPACES } from '../grammar/rules.js';
import { VALUE_KINDS } from '../grammar/values.js';
import { element, listOf, peek, type Node } from '../node.js';
import type { DeclaredKind, OwnData } from '../read/scope.js';
import { OWN } from '../vocabulary.js';
import { commandElement, sequenceElement } from './commands.js';
import { conform, type Conformed, type LazySet } from './conform.js';
import { containerElement } from './containers.js';
import { addAlgorithms } from './derivations.js';
import type { Plan, Plannable, Planned, PlannedSystem } from './plan.js';
import { describedElement, type Site } from './site.js';
import { parameterElement, typeElement } from './types.js';

/** Gives the facts to write on the item that has this kind and path in the document. */
export type FindItemFacts = (kind: DeclaredKind, path: string, source: Plannable) => string | undefined;

/** Which XTCE a document is, and for a dialect, the way back to its source. */
export interface DocumentForm {
  readonly version: XtceVersion;
  readonly dialect?: { readonly name: XtceDialect; readonly writer: DialectWriter };
  readonly rewrites?: readonly string[];
}

const MAX_NAMED_USERS = 5;

function ownerOf({ item, name, users = [] }: Planned<Plannable>): string {
  const distinct = [...new Set(users)];
  if (distinct.length === 0) return item.name ?? name;
  const more = distinct.length > MAX_NAMED_USERS ? ` and ${distinct.length - MAX_NAMED_USERS} more` : '';
  const lead = item.name === undefined ? '' : `${item.name}, `;
  return `${lead}the type of ${distinct.slice(0, MAX_NAMED_USERS).join(', ')}${more}`;
}

function addOwnData(node: Node, name: string, text: string): void {
  reach(node, ['AncillaryDataSet']).children.push(element('AncillaryData', { name }, text));
}

function withOwnData(node: Node, own: OwnData): Node {
  const written = node.attributes.name;
  const renaming = own.name !== undefined && own.name !== written ? `${written} ${jsonForXml(own.name)}` : undefined;
  for (const key of ['name', 'synthetic', 'facts'] as const) {
    const text = key === 'name' ? renaming : own[key];
    if (text !== undefined) addOwnData(node, OWN[key], text);
  }
  return node;
}

function headerElement(header: DocumentHeader, site: Site): Node {
  const { authors = [], notes = [], history = [], validationStatus = '', ...attributes } = header;
  const sets = Object.entries({ Author: authors, Note: notes, History: history }).map(([name, texts]) => {
    const lines = texts.map((text) => element(name, {}, text));
    return listOf(`${name}Set`, lines);
  });
  const status = VALUE_KINDS.status?.write(validationStatus, site.version) ?? 'Unknown';
  return element('Header', { ...attributes, validationStatus: status }, sets);
}

function systemElement(system: PlannedSystem, outer: Site, form: DocumentForm, factsOf: FindItemFacts): Node {
  const { plan } = outer;
  const { synthetic, originals, argumentsOf } = plan.standard;
  const site = { ...outer, system, owner: system.item.name, source: system.item.source };
  const itemElement = <T extends Planned<Plannable>>(
    planned: T,
    write: (planned: T, site: Site) => Node,
  ): [Node, Site] => {
    const { kind, item, name } = planned;
    const own = { ...site, owner: ownerOf(planned), source: item.source ?? planned.source };
    const purpose = synthetic.get(item);
    const facts = purpose ? undefined : factsOf(kind, `${system.path}/${name}`, originals.get(item) ?? item);
    const node = write(planned, own);
    form.dialect?.writer.respell?.(node);
    const role = kind === 'sequence' && node.name === 'MetaCommand' ? 'sequence' : purpose;
    return [withOwnData(node, { name: item.name, synthetic: role, facts }), own];
  };
  const set = <T extends Planned<Plannable>>(
    name: string,
    items: readonly T[] = [],
    write: (planned: T, site: Site) => Node,
  ): LazySet | false =>
    items.length > 0 && {
      ...element(name),
      *members() {
        for (const planned of items) yield itemElement(planned, write);
      },
    };
  const command = (planned: PlannedSystem['commands' | 'sequences'][number], own: Site): Node => {
    if (!('arguments' in planned.item)) return sequenceElement({ ...planned, item: planned.item }, own);
    const known = argumentsOf(planned.item);
    const layout = plan.layouts.get(planned.item);
    const container =
      layout && itemElement(layout, (inner, at) => containerElement('CommandContainer', inner, known, at))[0];
    return commandElement({ ...planned, item: planned.item }, container, own);
  };
  const shared = (planned: Planned<Container>, own: Site): Node =>
    containerElement(planned.item.role ? 'CommandContainer' : 'SequenceContainer', planned, undefined, own);
  const parameters = groupBy(system.parameters, ({ item }) => item.role);
  const containers = groupBy(system.containers, ({ item }) => item.role);

  const telemetry = [
    set('ParameterTypeSet', system.telemetryTypes, typeElement),
    set('ParameterSet', parameters.get(undefined), parameterElement),
    set('ContainerSet', containers.get(undefined), shared),
  ];
  const commanding = [
    set('ParameterTypeSet', system.commandTypes, typeElement),
    set('ParameterSet', parameters.get('command'), parameterElement),
    set('ArgumentTypeSet', system.argumentTypes, typeElement),
    set('MetaCommandSet', [...system.commands, ...system.sequences], command),
    set('CommandContainerSet', containers.get('command'), shared),
  ];
  const children = [
    system.item.header && headerElement(system.item.header, site),
    listOf('TelemetryMetaData', telemetry),
    listOf('CommandMetaData', commanding),
    ...system.systems.map((child) => systemElement(child, site, form, factsOf)),
  ];
  const node = describedElement('SpaceSystem', system.item, { name: system.name }, children, site);
  addAlgorithms(node, site);
  const metaData = peek(node, 'CommandMetaData');
  if (site.version === '1.1' && metaData && !peek(metaData, 'MetaCommandSet')) {
    // XTCE 1.1 allows no command data without a command.
    const filler = element('MetaCommand', { name: 'NoCommand', abstract: true });
    metaData.children.push(element('MetaCommandSet', {}, [withOwnData(filler, { synthetic: 'filler' })]));
  }
  const facts = system.implied ? undefined : factsOf('system', system.path, system.item);
  return withOwnData(node, { name: system.item.name, synthetic: system.implied && 'system', facts });
}

function emit(writer: XmlWriter, { name, attributes, text, children, members }: Conformed): void {
  if (children.length === 0 && !members) return writer.element(name, attributes, text || undefined);
  writer.element(name, attributes, () => {
    for (const member of members?.() ?? []) emit(writer, member);
    for (const child of children) emit(writer, child);
  });
}

export function writeDocument(
  plan: Plan,
  form: DocumentForm,
  diagnostics: Diagnostics,
  factsOf: FindItemFacts,
): Uint8Array[] {
  const { root } = plan;
  const { version, dialect, rewrites = [] } = form;
  const site: Site = { version, diagnostics, plan, system: root, owner: root.item.name, source: root.item.source };
  const writer = new XmlWriter('xtce', (text) => {
    const message = `XML cannot hold some characters of ${JSON.stringify(text.slice(0, 60))}, so other tools will see U+FFFD`;
    diagnostics.warning('xtce-not-expressible', message);
  });
  const top = systemElement(root, site, form, factsOf);
  if (dialect) addOwnData(top, OWN.dialect, dialect.name);
  for (const rewrite of rewrites) addOwnData(top, OWN.rewrite, rewrite);
  const document = conform(top, 'SpaceSystem', 'SpaceSystem', site);
  if (document)
    emit(writer, { ...document, attributes: { 'xmlns:xtce': NAMESPACES[version], ...document.attributes } });
  return writer.finish();
}
