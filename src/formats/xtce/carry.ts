import { reportDamaged, restoreFact } from '../../adapt/carried.js';
import type { ItemReport } from '../../adapt/item-report.js';
import { Diagnostics, type Annotated, type Annotations } from '../../model/index.js';
import { parseXmlText, type XmlElement } from '../../xml/tree.js';
import { XTCE_FACTS } from './capabilities.js';
import { element, type Node } from './node.js';
import { toNeutralShape } from './reshape.js';

/*
 * What the reader leaves of an element is carried in annotations, keyed by the path from the item's own element:
 * `xtce.AliasSet` holds XML, and `xtce.UnitSet/Unit[2]/@form` an attribute's value.
 */

const PREFIX = 'xtce.';
const STEP = /^([A-Z]\w*)(?:\[(\d{1,6})\])?$/;

const escape = (text: string): string => text.replace(/[&<>"\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`);

/** The same text for the same content, whatever the version, prefix and order of attributes. */
export function toXml(node: Node): string {
  const { name, attributes, children, text } = toNeutralShape(node);
  let start = name;
  for (const key of Object.keys(attributes).sort()) {
    const value = attributes[key];
    if (value !== undefined) start += ` ${key}="${escape(value)}"`;
  }
  const content = escape(text) + children.map(toXml).join('');
  return content ? `<${start}>${content}</${name}>` : `<${start}/>`;
}

function toNode({ name, prefix, attributes, children, text }: XmlElement): Node {
  return { ...element(prefix ? `${prefix}:${name}` : name, attributes, children.map(toNode)), text };
}

/** Empty when the text is not XML. */
export function fromXml(xml: string): Node[] {
  return parseXmlText(`<all>${xml}</all>`, '', new Diagnostics())?.children.map(toNode) ?? [];
}

function isBlank({ name, attributes, children, text }: Node): boolean {
  // With all its attributes at their defaults, an interlock still holds back the next command.
  if (name === 'Interlock') return false;
  return !text && children.length === 0 && Object.values(attributes).every((value) => value === undefined);
}

function hasRemainder({ attributes, children }: Node): boolean {
  for (const key in attributes) if (attributes[key] !== undefined) return true;
  return children.some((child) => !child.taken || hasRemainder(child));
}

function collect(node: Node, path: string, into: Record<string, string>): void {
  for (const key in node.attributes) {
    const value = node.attributes[key];
    if (value !== undefined) into[`${path}@${key}`] = value;
  }
  const seen = new Map<string, number>();
  for (const child of node.children) {
    const nth = (seen.get(child.name) ?? 0) + 1;
    seen.set(child.name, nth);
    if (child.taken) collect(child, `${path}${child.name}${nth > 1 ? `[${nth}]` : ''}/`, into);
    else if (!isBlank(child)) into[path + child.name] = (into[path + child.name] ?? '') + toXml(child);
  }
}

/** Everything in an element that has not been taken. */
export function remainder(node: Node): Annotations | undefined {
  if (!hasRemainder(node)) return undefined;
  const annotations: Record<string, string> = {};
  collect(node, PREFIX, annotations);
  return Object.keys(annotations).length > 0 ? annotations : undefined;
}

/** For an element that is carried whole, as an opaque part of the model. */
export function whole(node: Node): Annotations {
  return { [`${PREFIX}element`]: toXml(node) };
}

export function carriedWhole(annotations: Annotations | undefined): Node | undefined {
  const xml = annotations?.[`${PREFIX}element`];
  return xml === undefined ? undefined : fromXml(xml)[0];
}

/** The elements that an item carries at a path from its own. */
export function listCarried({ annotations }: Annotated, path: string): Node[] {
  const xml = annotations?.[PREFIX + path];
  return xml === undefined ? [] : fromXml(xml);
}

/** Takes some children out of the elements that an item carries at a path, in place. */
export function dropCarried(item: Annotated, path: string, isDropped: (child: Node) => boolean): void {
  const kept = listCarried(item, path)
    .map((node) => ({ ...node, children: node.children.filter((child) => !isDropped(child)) }))
    .filter((node) => !isBlank(node));
  const annotations: Record<string, string> = { ...item.annotations, [PREFIX + path]: kept.map(toXml).join('') };
  if (kept.length === 0) delete annotations[PREFIX + path];
  if (Object.keys(annotations).length > 0) Object.assign(item, { annotations });
  else Reflect.deleteProperty(item, 'annotations');
}

/** The element that a path of steps leads to. Any that is missing is added. */
export function reach(root: Node, steps: readonly string[]): Node {
  let node = root;
  for (const step of steps) {
    const [, name = '', nth = '1'] = STEP.exec(step) ?? [];
    const existing = node.children.filter((child) => child.name === name)[Number(nth) - 1];
    const next = existing ?? element(name);
    if (!existing) node.children.push(next);
    node = next;
  }
  return node;
}

/** Puts back what `remainder` carried. `adapt` sees each element that is put back. */
export function graft(root: Node, annotations: Annotations, adapt: (node: Node) => void, report: ItemReport): Node {
  for (const [key, value] of Object.entries(annotations)) {
    if (!key.startsWith(PREFIX)) continue;
    const steps = key.slice(PREFIX.length).split('/');
    const last = steps.pop() ?? '';
    if (!/^[@A-Z]/.test(last) || !steps.every((step) => STEP.test(step))) continue;
    const node = reach(root, steps);
    if (last.startsWith('@')) {
      const name = last.slice(1);
      const written = node.attributes[name];
      // A reference that led nowhere was read as a stand-in, whose name is no edit.
      const holds = written === undefined || written === value || name.endsWith('Ref');
      node.attributes[name] = restoreFact(XTCE_FACTS, { what: `${name}="${value}"`, value, holds }, report) ?? written;
      continue;
    }
    const children = fromXml(value);
    if (children.length === 0) reportDamaged(XTCE_FACTS, key, report);
    for (const child of children) {
      adapt(child);
      node.children.push(child);
    }
  }
  return root;
}
