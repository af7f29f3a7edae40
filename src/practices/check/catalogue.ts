import { HEADER_CONTAINER } from '../../formats/xtce/dem-header.js';
import { ITEM_SETS } from '../../formats/xtce/vocabulary.js';
import { childNamed, childrenNamed, type XmlElement } from '../../xml/tree.js';
import { isHeader, label, nameOf, quote, type FindingLog } from './findings.js';
import type { XtceSide } from './rows.js';
import { typeFacts, type TypeFacts } from './type-facts.js';

/** The areas in which a name is looked up (I1.6), and the attribute that refers to each. */
const REFERENCE_ATTRIBUTES = {
  'parameter type': 'parameterTypeRef',
  'argument type': 'argumentTypeRef',
  parameter: 'parameterRef',
  container: 'containerRef',
  command: 'metaCommandRef',
};

type Area = keyof typeof REFERENCE_ATTRIBUTES;

export interface System {
  readonly element: XmlElement;
  readonly parent: System | undefined;
  readonly children: Map<string, System>;
  readonly names: Map<Area, Map<string, XtceItem>>;
}

export interface XtceItem {
  readonly element: XmlElement;
  readonly area: Area;
  readonly system: System;
  readonly side: XtceSide;
  /** For a type that the profile allows. */
  readonly facts?: TypeFacts;
}

export interface Catalogue {
  /** Parents before their children. */
  readonly systems: System[];
  /** In document order. */
  readonly items: XtceItem[];
  /** The sets and kinds of member that occur, and the header's name if telemetry defines it. */
  readonly present: Set<string>;
}

function addSet({ items, present }: Catalogue, system: System, side: XtceSide, set: XmlElement): void {
  const area = ITEM_SETS.get(set.name);
  if (!area) return;
  const names = system.names.get(area) ?? new Map<string, XtceItem>();
  system.names.set(area, names);
  present.add(set.name);
  for (const element of set.children) {
    present.add(element.name);
    if (set.name === 'ContainerSet' && isHeader(element)) present.add(HEADER_CONTAINER);
    if (element.name.endsWith('Ref')) continue;
    const item = { element, area, system, side, facts: area.endsWith('type') ? typeFacts(element, side) : undefined };
    items.push(item);
    if (!names.has(nameOf(element))) names.set(nameOf(element), item);
  }
}

export function catalogueOf(root: XmlElement): Catalogue {
  const catalogue: Catalogue = { systems: [], items: [], present: new Set() };
  const add = (element: XmlElement, parent: System | undefined): void => {
    const system: System = { element, parent, children: new Map(), names: new Map() };
    catalogue.systems.push(system);
    if (!parent?.children.has(nameOf(element))) parent?.children.set(nameOf(element), system);
    for (const set of childNamed(element, 'TelemetryMetaData')?.children ?? [])
      addSet(catalogue, system, 'telemetry', set);
    for (const set of childNamed(element, 'CommandMetaData')?.children ?? []) addSet(catalogue, system, 'command', set);
    for (const child of childrenNamed(element, 'SpaceSystem')) add(child, system);
  };
  add(root, undefined);
  return catalogue;
}

function followPath(from: System, steps: string[]): System | undefined {
  let system: System | undefined = from;
  let rest = steps;
  if (steps[0] === '') {
    while (system.parent) system = system.parent;
    if (steps[1] !== nameOf(system.element)) return undefined;
    rest = steps.slice(2);
  }
  for (const step of rest) {
    if (step === '..') system = system?.parent;
    else if (step !== '.' && step !== '') system = system?.children.get(step);
  }
  return system;
}

/** A plain name is sought here and then upwards. A path leads to one system only (I1.6). */
export function lookUp(from: System, area: Area, reference: string | undefined): XtceItem | undefined {
  if (reference === undefined) return undefined;
  if (reference.includes('/')) {
    const steps = reference.split('/');
    const name = steps.pop() ?? '';
    return followPath(from, steps)?.names.get(area)?.get(name);
  }
  for (let system: System | undefined = from; system; system = system.parent) {
    const item = system.names.get(area)?.get(reference);
    if (item) return item;
  }
  return undefined;
}

/** Follows an element's reference into an area, and reports one that leads nowhere. */
export function resolve(from: System, area: Area, element: XmlElement, findings: FindingLog): XtceItem | undefined {
  const reference = element.attributes[REFERENCE_ATTRIBUTES[area]];
  const item = lookUp(from, area, reference);
  if (!item && reference !== undefined) {
    const message = `${label(element)} refers to the ${area} ${quote(reference)}, which is not defined within its reach`;
    findings.error('profile-unresolved', element, message, 'I1.6');
  }
  return item;
}

export function typeOfParameter(parameter: XtceItem | undefined): XtceItem | undefined {
  return parameter && lookUp(parameter.system, 'parameter type', parameter.element.attributes.parameterTypeRef);
}

export function argumentsOf(command: XmlElement): XmlElement[] {
  return childrenNamed(childNamed(command, 'ArgumentList'), 'Argument');
}

export function typeOfArgument(command: XtceItem, argument: XmlElement | undefined): XtceItem | undefined {
  return lookUp(command.system, 'argument type', argument?.attributes.argumentTypeRef);
}
